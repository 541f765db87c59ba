//! Maps keyed by terms.
//!
//! Every stage looks terms up, and macros are built unoptimized, where `HashMap` costs several times
//! what this plain table does. A fingerprint is mixed already, so it is its own hash.

use super::Term;

/// Numbers terms from 0, in the order in which they are added.
#[derive(Clone, Default)]
pub(super) struct Places {
    fingerprints: Box<[u128]>,
    /// Beside each fingerprint, its number plus 1. An empty slot has 0. At most half are full.
    numbers: Box<[usize]>,
    count: usize,
}

impl Places {
    /// Whether `term` is new.
    pub fn add(&mut self, term: &Term) -> bool {
        let count = self.count;
        self.number(term) == count
    }

    fn find(&self, term: &Term) -> Option<usize> {
        if self.count == 0 {
            return None;
        }
        match self.numbers[self.slot(term.fingerprint())] {
            0 => None,
            number => Some(number - 1),
        }
    }

    /// The number of `term`, which is added if it is new.
    fn number(&mut self, term: &Term) -> usize {
        if 2 * self.count >= self.numbers.len() {
            self.grow();
        }
        let fingerprint = term.fingerprint();
        let slot = self.slot(fingerprint);
        if self.numbers[slot] == 0 {
            self.count += 1;
            (self.fingerprints[slot], self.numbers[slot]) = (fingerprint, self.count);
        }
        self.numbers[slot] - 1
    }

    #[inline(always)]
    fn slot(&self, fingerprint: u128) -> usize {
        let mask = self.numbers.len() - 1;
        let mut slot = fingerprint as usize & mask;
        while self.numbers[slot] != 0 && self.fingerprints[slot] != fingerprint {
            slot = (slot + 1) & mask;
        }
        slot
    }

    fn grow(&mut self) {
        let size = (4 * self.numbers.len()).max(32);
        let fingerprints = std::mem::replace(&mut self.fingerprints, vec![0; size].into());
        let numbers = std::mem::replace(&mut self.numbers, vec![0; size].into());
        let mut old = 0;
        while old < numbers.len() {
            if numbers[old] != 0 {
                let slot = self.slot(fingerprints[old]);
                (self.fingerprints[slot], self.numbers[slot]) = (fingerprints[old], numbers[old]);
            }
            old += 1;
        }
    }
}

/// A map keyed by terms. It cannot be iterated, so hash order is never observed.
#[derive(Clone)]
pub struct TermMap<T> {
    places: Places,
    values: Vec<T>,
}

impl<T> TermMap<T> {
    pub fn get(&self, term: &Term) -> Option<&T> {
        self.places.find(term).map(|place| &self.values[place])
    }

    pub fn get_mut(&mut self, term: &Term) -> Option<&mut T> {
        self.places.find(term).map(|place| &mut self.values[place])
    }

    pub fn contains(&self, term: &Term) -> bool {
        self.places.find(term).is_some()
    }

    pub fn insert(&mut self, term: Term, value: T) -> Option<T> {
        self.set(&term, value)
    }

    fn set(&mut self, term: &Term, value: T) -> Option<T> {
        let count = self.places.count;
        let place = self.places.number(term);
        if place < count {
            return Some(std::mem::replace(&mut self.values[place], value));
        }
        self.values.push(value);
        None
    }
}

impl<T: Clone> TermMap<T> {
    /// Like [`Term::fold`], but visits only the subterms that are not in this map yet.
    pub fn fill(&mut self, root: &Term, mut visit: impl FnMut(&Term, Vec<T>) -> T) -> T {
        if let Some(known) = self.get(root) {
            return known.clone();
        }
        let start = |term: &Term| Vec::with_capacity(term.operands().len());
        let (mut term, mut results, mut stack) = (root, start(root), Vec::new());
        loop {
            if let [operand, ..] = &term.operands()[results.len()..] {
                match self.places.find(operand) {
                    Some(place) => results.push(self.values[place].clone()),
                    None => {
                        stack.push((term, results));
                        (term, results) = (operand, start(operand));
                    }
                }
                continue;
            }
            let result = visit(term, results);
            self.set(term, result.clone());
            let Some(user) = stack.pop() else {
                return result;
            };
            (term, results) = user;
            results.push(result);
        }
    }
}

impl<T> Default for TermMap<T> {
    fn default() -> Self {
        Self {
            places: Places::default(),
            values: Vec::new(),
        }
    }
}

impl<T> std::ops::Index<&Term> for TermMap<T> {
    type Output = T;

    fn index(&self, term: &Term) -> &T {
        self.get(term).expect("the term is in the map")
    }
}

impl<T> FromIterator<(Term, T)> for TermMap<T> {
    fn from_iter<I: IntoIterator<Item = (Term, T)>>(pairs: I) -> Self {
        let mut map = Self::default();
        map.extend(pairs);
        map
    }
}

impl<T> Extend<(Term, T)> for TermMap<T> {
    fn extend<I: IntoIterator<Item = (Term, T)>>(&mut self, pairs: I) {
        for (term, value) in pairs {
            self.set(&term, value);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;

    #[test]
    fn it_agrees_with_a_map_from_the_standard_library() {
        let mut rng = fastrand::Rng::with_seed(1);
        let (mut map, mut oracle) = (TermMap::default(), BTreeMap::new());
        for value in 0..5000 {
            let (key, other) = (rng.i32(0..3000), rng.i32(0..3000));
            assert_eq!(map.insert(Term::int(key), value), oracle.insert(key, value));
            assert_eq!(map.get(&Term::int(other)), oracle.get(&other));
        }
    }
}
