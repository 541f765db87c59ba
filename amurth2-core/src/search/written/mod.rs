//! The search in a grammar that the user wrote.
//!
//! Fields that share no hole are searched apart. Large terms are assembled from the bank only
//! through the grammar's own `min`, `max` and `if` productions, and only within its depth.

mod draft;
mod lattice;
mod parts;
mod tree;

use self::draft::Draft;
use self::parts::Part;
use super::bank::Bank;
use super::{Table, Work};
use crate::spec::{Grammar, Outcome};

/// The largest term in each bank to try.
const SIZES: [u32; 7] = [1, 3, 4, 5, 6, 7, 9];

/// Searches for one component.
pub struct Learner {
    grammar: Grammar,
    parts: Vec<Part>,
    component: usize,
    /// For each part, the largest bank still worth building.
    reach: Vec<u32>,
}

impl Learner {
    pub fn new(grammar: &Grammar, component: usize) -> Self {
        let mut grammar = grammar.clone();
        let parts = Part::split(&mut grammar);
        Self {
            reach: vec![u32::MAX; parts.len()],
            grammar,
            parts,
            component,
        }
    }

    /// A term of the grammar that is sound on every row, if the bank leads to one.
    pub fn propose(&mut self, table: &mut Table, work: &Work) -> Option<Outcome> {
        let mut bank = Bank::new(self.grammar.clone(), table.columns());
        let mut fillings = vec![None; self.grammar.start.holes.len()];
        for (part, reach) in self.parts.iter().zip(&mut self.reach) {
            let mut best: Option<(Draft, u32)> = None;
            for size in SIZES.into_iter().filter(|size| size <= reach) {
                let is_whole = bank.grow(size, work);
                let draft = part.search(&bank, size, table, self.component, work);
                if std::env::var("AMURTH2_TRACE").is_ok() {
                    eprintln!(
                        "    part {:?} size {size} bank {} rank {:?}",
                        part.leaves,
                        bank.entries.len(),
                        draft.as_ref().map(Draft::rank)
                    );
                }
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
            let (draft, size) = best?;
            if draft.missed > 0 {
                *reach = size.max(3);
            }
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
}
