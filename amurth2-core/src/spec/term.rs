//! Terms: immutable expression graphs with shared subterms.
//!
//! A term is identified by a 128-bit fingerprint of its structure, so comparing two takes constant
//! time. Traversals are iterative, because an unrolled loop makes a deep graph.

use std::collections::HashMap;
use std::fmt;
use std::hash::{BuildHasherDefault, Hash, Hasher};
use std::sync::Arc;

use super::{Constant, Op, Sort, Var};

/// An expression of one [`Sort`]. Cloning is cheap.
#[derive(Clone)]
pub struct Term(Arc<Node>);

struct Node {
    op: Op,
    operands: Vec<Term>,
    sort: Sort,
    height: u32,
    fingerprint: u128,
}

impl Term {
    /// Builds exactly this node. [`Term::apply`] is the simplifying constructor.
    pub(super) fn node(op: Op, operands: Vec<Term>) -> Self {
        let mut hasher = Fingerprint::default();
        op.hash(&mut hasher);
        let mut height = 0;
        for operand in &operands {
            hasher.write_u128(operand.0.fingerprint);
            height = height.max(operand.0.height + 1);
        }
        let sort = op.sort(operands.last().map(Term::sort));
        Self(Arc::new(Node {
            op,
            operands,
            sort,
            height,
            fingerprint: hasher.0,
        }))
    }

    pub fn op(&self) -> &Op {
        &self.0.op
    }

    pub fn operands(&self) -> &[Term] {
        &self.0.operands
    }

    pub fn sort(&self) -> Sort {
        self.0.sort
    }

    /// The length of the longest path to a variable or a constant.
    pub fn height(&self) -> u32 {
        self.0.height
    }

    pub fn as_var(&self) -> Option<&Var> {
        if let Op::Var(var) = self.op() {
            Some(var)
        } else {
            None
        }
    }

    pub fn as_constant(&self) -> Option<&Constant> {
        if let Op::Const(constant) = self.op() {
            Some(constant)
        } else {
            None
        }
    }

    pub fn as_bool(&self) -> Option<bool> {
        if let Op::Const(Constant::Bool(b)) = self.op() {
            Some(*b)
        } else {
            None
        }
    }

    /// Each distinct subterm of `roots` once, operands before the terms that use them.
    pub fn subterms<'a>(roots: impl IntoIterator<Item = &'a Term>) -> Vec<&'a Term> {
        let mut seen = HashMap::<u128, (), BuildHasherDefault<LowBits>>::default();
        let mut order = Vec::new();
        let mut stack = Vec::new();
        for root in roots {
            if seen.insert(root.0.fingerprint, ()).is_none() {
                stack.push((root, 0));
            }
            while let Some((term, next)) = stack.pop() {
                let Some(operand) = term.operands().get(next) else {
                    order.push(term);
                    continue;
                };
                stack.push((term, next + 1));
                if seen.insert(operand.0.fingerprint, ()).is_none() {
                    stack.push((operand, 0));
                }
            }
        }
        order
    }

    /// The variables in `roots`, in order of first use.
    pub fn variables<'a>(roots: impl IntoIterator<Item = &'a Term>) -> Vec<&'a Term> {
        let mut terms = Self::subterms(roots);
        terms.retain(|term| term.as_var().is_some());
        terms
    }

    /// Computes something for each subterm from the results for its operands.
    pub fn fold<'a, T: Clone>(
        roots: impl IntoIterator<Item = &'a Term>,
        mut visit: impl FnMut(&Term, Vec<T>) -> T,
    ) -> TermMap<T> {
        let mut results = TermMap::<T>::default();
        for term in Self::subterms(roots) {
            let operands = term
                .operands()
                .iter()
                .map(|operand| results[operand].clone())
                .collect();
            results.insert(term.clone(), visit(term, operands));
        }
        results
    }

    /// Rebuilds `roots` from the bottom up. `replace` gets each old term and its new operands, and
    /// answers `None` to keep the operator.
    pub fn rewrite(
        roots: &[Term],
        mut replace: impl FnMut(&Term, &[Term]) -> Option<Term>,
    ) -> Vec<Term> {
        let results = Self::fold(roots, |term, operands: Vec<Term>| {
            match replace(term, &operands) {
                Some(replacement) => replacement,
                None if operands == term.operands() => term.clone(),
                None => Self::apply(term.op().clone(), operands),
            }
        });
        roots.iter().map(|root| results[root].clone()).collect()
    }

    /// Replaces each key of `map` by its value, all at once.
    pub fn substitute_all(roots: &[Term], map: &TermMap<Term>) -> Vec<Term> {
        Self::rewrite(roots, |term, _| map.get(term).cloned())
    }

    pub fn substitute(&self, map: &TermMap<Term>) -> Term {
        Self::substitute_all(std::slice::from_ref(self), map).remove(0)
    }

    /// The meaning of emitted code over mathematical integers, where every number can be stored.
    pub fn idealized(roots: &[Term]) -> Vec<Term> {
        Self::rewrite(roots, |term, operands| match term.op() {
            Op::Stores(_) => Some(Self::bool(true)),
            Op::Saturate(_) => Some(operands[0].clone()),
            _ => None,
        })
    }
}

impl PartialEq for Term {
    fn eq(&self, other: &Self) -> bool {
        self.0.fingerprint == other.0.fingerprint
    }
}

impl Eq for Term {}

impl Hash for Term {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u128(self.0.fingerprint);
    }
}

impl fmt::Debug for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.op() {
            Op::Var(var) => f.write_str(&var.name),
            Op::Const(constant) => write!(f, "{constant}"),
            op => write!(f, "{op:?}{:?}", self.operands()),
        }
    }
}

/// A map keyed by terms. It cannot be iterated, so hash order is never observed.
#[derive(Clone)]
pub struct TermMap<T>(HashMap<Term, T, BuildHasherDefault<LowBits>>);

impl<T> TermMap<T> {
    pub fn get(&self, term: &Term) -> Option<&T> {
        self.0.get(term)
    }

    pub fn get_mut(&mut self, term: &Term) -> Option<&mut T> {
        self.0.get_mut(term)
    }

    pub fn contains(&self, term: &Term) -> bool {
        self.0.contains_key(term)
    }

    pub fn insert(&mut self, term: Term, value: T) -> Option<T> {
        self.0.insert(term, value)
    }
}

impl<T: Clone> TermMap<T> {
    /// Like [`Term::fold`], but visits only the subterms that are not in this map yet.
    pub fn fill(&mut self, root: &Term, mut visit: impl FnMut(&Term, Vec<T>) -> T) -> T {
        let mut stack = vec![(root, false)];
        while let Some((term, is_ready)) = stack.pop() {
            if is_ready {
                let operands = term.operands().iter().map(|operand| self[operand].clone());
                let result = visit(term, operands.collect());
                self.insert(term.clone(), result);
            } else if !self.contains(term) {
                stack.push((term, true));
                stack.extend(term.operands().iter().rev().map(|operand| (operand, false)));
            }
        }
        self[root].clone()
    }
}

impl<T> Default for TermMap<T> {
    fn default() -> Self {
        Self(HashMap::default())
    }
}

impl<T> std::ops::Index<&Term> for TermMap<T> {
    type Output = T;

    fn index(&self, term: &Term) -> &T {
        &self.0[term]
    }
}

impl<T> FromIterator<(Term, T)> for TermMap<T> {
    fn from_iter<I: IntoIterator<Item = (Term, T)>>(pairs: I) -> Self {
        Self(pairs.into_iter().collect())
    }
}

impl<T> Extend<(Term, T)> for TermMap<T> {
    fn extend<I: IntoIterator<Item = (Term, T)>>(&mut self, pairs: I) {
        self.0.extend(pairs);
    }
}

/// Hashes a fingerprint, which is mixed already.
#[derive(Default)]
struct LowBits(u64);

impl Hasher for LowBits {
    fn write(&mut self, bytes: &[u8]) {
        self.0 = bytes
            .iter()
            .fold(self.0, |hash, &byte| hash.rotate_left(8) ^ u64::from(byte));
    }

    fn write_u128(&mut self, fingerprint: u128) {
        self.0 = fingerprint as u64;
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

/// Absorbs words into 128 bits, through a permutation that spreads each bit over all the others.
#[derive(Default)]
struct Fingerprint(u128);

impl Hasher for Fingerprint {
    fn write(&mut self, bytes: &[u8]) {
        for chunk in bytes.chunks(15) {
            let mut word = [chunk.len() as u8; 16];
            word[..chunk.len()].copy_from_slice(chunk);
            self.write_u128(u128::from_le_bytes(word));
        }
    }

    fn write_u128(&mut self, word: u128) {
        const ODD: u128 = 0x9e37_79b9_7f4a_7c15_f39c_c060_5ced_c835;
        let mut state = (self.0.rotate_left(29) ^ word).wrapping_add(ODD);
        state = (state ^ (state >> 64)).wrapping_mul(ODD);
        state = (state ^ (state >> 61)).wrapping_mul(ODD);
        state = (state ^ (state >> 67)).wrapping_mul(ODD);
        self.0 = state ^ (state >> 64);
    }

    fn finish(&self) -> u64 {
        self.0 as u64
    }
}
