//! The words of a language, and real strings for them.

use super::{Alphabet, Dfa, Symbol};

impl Dfa {
    /// Every word once, the shortest first.
    pub fn words(&self) -> impl Iterator<Item = Vec<Symbol>> {
        Words {
            dfa: self,
            viable: vec![self.accepts.clone()],
            stack: if self.accepts(0) {
                vec![(0, Vec::new())]
            } else {
                Vec::new()
            },
        }
    }

    /// Every string once, the shortest first.
    pub fn strings(&self, alphabet: &Alphabet) -> impl Iterator<Item = String> {
        self.words().flat_map(move |word| {
            let start: Box<dyn Iterator<Item = String>> = Box::new([String::new()].into_iter());
            word.into_iter().fold(start, |prefixes, symbol| {
                Box::new(prefixes.flat_map(move |prefix| {
                    alphabet.chars(symbol).map(move |c| format!("{prefix}{c}"))
                }))
            })
        })
    }

    /// A string that takes `detour` random steps and then a shortest way to acceptance. With no
    /// detour it is the plainest of the shortest.
    pub fn pick(
        &self,
        alphabet: &Alphabet,
        detour: usize,
        random: &mut fastrand::Rng,
    ) -> Option<String> {
        let dead = self.dead();
        let (mut state, mut word) = (0, Vec::new());
        for _ in 0..detour {
            let live = (0..self.symbols).filter(|&symbol| Some(self.step(state, symbol)) != dead);
            let Some(symbol) = random.choice(live.collect::<Vec<_>>()) else {
                break;
            };
            state = self.step(state, symbol);
            word.push(symbol);
        }
        word.extend(self.shortest_from(state)?);
        let choices = if detour == 0 { 1 } else { 8 };
        let spell =
            |symbol| random.choice(alphabet.chars(symbol).take(choices).collect::<Vec<_>>());
        word.into_iter().map(spell).collect()
    }

    fn shortest_from(&self, start: usize) -> Option<Vec<Symbol>> {
        let mut seen = vec![false; self.states()];
        let mut queue = std::collections::VecDeque::from([(start, Vec::new())]);
        while let Some((state, word)) = queue.pop_front() {
            if self.accepts(state) {
                return Some(word);
            }
            for (symbol, &to) in self.row(state).iter().enumerate() {
                if !std::mem::replace(&mut seen[to as usize], true) {
                    queue.push_back((to as usize, [&word[..], &[symbol]].concat()));
                }
            }
        }
        None
    }
}

/// A depth-first search for each length in turn, which never enters a dead end.
struct Words<'a> {
    dfa: &'a Dfa,
    /// For each length up to the current one, the states that accept a word of that length.
    viable: Vec<Vec<bool>>,
    stack: Vec<(usize, Vec<Symbol>)>,
}

impl Iterator for Words<'_> {
    type Item = Vec<Symbol>;

    fn next(&mut self) -> Option<Vec<Symbol>> {
        loop {
            let length = self.viable.len() - 1;
            let Some((state, word)) = self.stack.pop() else {
                let last = &self.viable[length];
                let leads_on = |state| self.dfa.row(state).iter().any(|&to| last[to as usize]);
                let next: Vec<_> = (0..self.dfa.states()).map(leads_on).collect();
                if !next.contains(&true) {
                    return None;
                }
                self.stack.extend(next[0].then(|| (0, Vec::new())));
                self.viable.push(next);
                continue;
            };
            if word.len() == length {
                return Some(word);
            }
            let viable = &self.viable[length - word.len() - 1];
            for (symbol, &to) in self.dfa.row(state).iter().enumerate().rev() {
                if viable[to as usize] {
                    (self.stack).push((to as usize, [&word[..], &[symbol]].concat()));
                }
            }
        }
    }
}
