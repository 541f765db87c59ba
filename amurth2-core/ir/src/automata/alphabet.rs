//! A partition of all characters into symbols.

use std::collections::BTreeMap;

use super::CharSet;
use super::charset::pieces;

/// A set of characters that are treated alike, by its number in an [`Alphabet`].
pub type Symbol = usize;

/// Witnesses are read by people, so they are spelled with these where they can be.
const PLAIN: &str = "abcxyz1023ABCXYZ _-./defghijklmnopqrstuvwDEFGHIJKLMNOPQRSTUVW456789";

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Alphabet {
    /// Where each run of characters starts, and its symbol.
    runs: Vec<(char, Symbol)>,
    /// The characters of each symbol. Symbols with plain characters come first.
    sets: Vec<CharSet>,
}

impl Alphabet {
    /// The coarsest alphabet in which each of `sets` is a union of symbols.
    pub fn separating<'a>(sets: impl IntoIterator<Item = &'a CharSet>) -> Self {
        let mut sets: Vec<_> = sets.into_iter().collect();
        sets.sort();
        sets.dedup();
        let pieces = pieces(sets.iter().flat_map(|set| set.edges()));
        let mut signatures = vec![Vec::new(); pieces.len()];
        for (index, set) in sets.iter().enumerate() {
            for &(first, last) in set.ranges() {
                let start = pieces.partition_point(|piece| piece.0 < first);
                let end = pieces.partition_point(|piece| piece.0 <= last);
                signatures[start..end]
                    .iter_mut()
                    .for_each(|signature| signature.push(index));
            }
        }
        let mut groups = BTreeMap::<_, Vec<_>>::new();
        for (signature, piece) in signatures.into_iter().zip(pieces) {
            groups.entry(signature).or_default().push(piece);
        }
        let mut sets: Vec<_> = groups.into_values().map(CharSet::of).collect();
        sets.sort_by_cached_key(|set| {
            let plain = PLAIN.chars().position(|c| set.contains(c));
            (plain.unwrap_or(usize::MAX), set.chars().next())
        });
        let mut runs: Vec<_> = (sets.iter().enumerate())
            .flat_map(|(symbol, set)| set.ranges().iter().map(move |range| (range.0, symbol)))
            .collect();
        runs.sort_unstable();
        Self { runs, sets }
    }

    /// The number of symbols.
    pub fn size(&self) -> usize {
        self.sets.len()
    }

    pub fn sets(&self) -> &[CharSet] {
        &self.sets
    }

    pub fn runs(&self) -> &[(char, Symbol)] {
        &self.runs
    }

    pub fn symbol(&self, c: char) -> Symbol {
        self.runs[self.runs.partition_point(|run| run.0 <= c) - 1].1
    }

    pub fn word(&self, text: &str) -> Vec<Symbol> {
        text.chars().map(|c| self.symbol(c)).collect()
    }

    /// One character of `symbol`.
    pub fn sample(&self, symbol: Symbol) -> char {
        self.sets[symbol].ranges()[0].0
    }

    /// Each character of `symbol` once, the plainest first.
    pub fn chars(&self, symbol: Symbol) -> impl Iterator<Item = char> {
        let set = &self.sets[symbol];
        let plain = PLAIN.chars().filter(|&c| set.contains(c));
        let visible = ('!'..='~').filter(|&c| set.contains(c) && !PLAIN.contains(c));
        let rest = set.chars().filter(|c| !(' '..='~').contains(c));
        plain.chain(visible).chain(rest)
    }

    /// Whether `symbol` is one character.
    pub fn is_single(&self, symbol: Symbol) -> bool {
        matches!(self.sets[symbol].ranges(), [(first, last)] if first == last)
    }

    /// For each symbol, whether it lies in `set`, which must be a union of symbols.
    pub fn within(&self, set: &CharSet) -> Vec<bool> {
        (0..self.size())
            .map(|symbol| set.contains(self.sample(symbol)))
            .collect()
    }
}
