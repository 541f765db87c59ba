//! The search in a grammar that the user wrote.
//!
//! Fields that share no hole are searched apart. Large terms are assembled from the bank only
//! through the grammar's own `min`, `max` and `if` productions, and only within its depth.

mod draft;
mod lattice;
mod parts;
mod seeds;
mod tree;

use amurth2_ir::spec::{Grammar, Outcome};

use self::draft::Draft;
use self::parts::Part;
use super::bank::{Bank, Seed};
use super::{Table, Work};

/// The largest term in each bank to try.
const SIZES: [u32; 7] = [1, 3, 4, 5, 6, 7, 9];
/// If terms of this size fall short, the bank is seeded.
const SMALL: u32 = 4;

/// Searches for one component.
pub struct Learner {
    grammar: Grammar,
    parts: Vec<Part>,
    component: usize,
    /// For each part, the largest bank still worth building.
    reach: Vec<u32>,
    /// Sought once small terms have failed.
    seeds: Option<Vec<Seed>>,
}

impl Learner {
    pub fn new(grammar: &Grammar, component: usize) -> Self {
        let mut grammar = grammar.clone();
        let parts = Part::split(&mut grammar);
        Self {
            seeds: None,
            reach: vec![u32::MAX; parts.len()],
            grammar,
            parts,
            component,
        }
    }

    /// A term of the grammar that is sound on every row, if the bank leads to one.
    pub fn propose(&mut self, table: &mut Table, work: &Work) -> Option<Outcome> {
        let mut bank = self.bank(table);
        let mut fillings = vec![None; self.grammar.start.holes.len()];
        for index in 0..self.parts.len() {
            let mut best = self.search(index, &mut bank, SMALL, table, work);
            let is_exact = |best: &Option<(Draft, u32)>| {
                best.as_ref().is_some_and(|(draft, _)| draft.missed == 0)
            };
            if !is_exact(&best) {
                if let (None, Some(nonterminal)) =
                    (&self.seeds, self.parts[index].bound_nonterminal())
                {
                    self.seeds = Some(seeds::of_steps(&self.grammar, nonterminal, table, work));
                    bank = self.bank(table);
                }
                best = self.search(index, &mut bank, self.reach[index], table, work);
            }
            let (draft, size) = best?;
            if draft.missed > 0 {
                self.reach[index] = size.max(SMALL + 1);
            }
            let part = &self.parts[index];
            for (&hole, filling) in part.holes.iter().zip(part.fillings(&draft, &bank)) {
                fillings[hole] = Some(filling);
            }
        }
        Some(
            self.grammar
                .start
                .fill(&fillings.into_iter().collect::<Option<Vec<_>>>()?),
        )
    }

    fn bank(&self, table: &mut Table) -> Bank {
        Bank::new(
            self.grammar.clone(),
            self.seeds.as_deref().unwrap_or_default(),
            table.columns(),
        )
    }

    /// The best draft for one part from terms up to `reach`, and the size that gave it.
    fn search(
        &self,
        index: usize,
        bank: &mut Bank,
        reach: u32,
        table: &mut Table,
        work: &Work,
    ) -> Option<(Draft, u32)> {
        let mut best: Option<(Draft, u32)> = None;
        for size in SIZES.into_iter().filter(|&size| size <= reach) {
            let is_whole = bank.grow(size, work);
            let draft = self.parts[index].search(bank, size, table, self.component, work);
            if let Some(draft) = draft.filter(|draft| {
                best.as_ref()
                    .is_none_or(|(best, _)| draft.rank() < best.rank())
            }) {
                best = Some((draft, size));
            }
            if !is_whole || best.as_ref().is_some_and(|(best, _)| best.missed == 0) {
                break;
            }
        }
        best
    }
}
