//! Derivations that join entries of the bank through the grammar's own productions.

use amurth2_ir::spec::{Op, Outcome};

use crate::search::bank::Bank;

/// A production, by its nonterminal and its position there.
pub type ProductionId = (usize, usize);

#[derive(Clone)]
pub enum Derivation {
    Entry(usize),
    /// A recursive production, and what fills its holes.
    Apply(ProductionId, Vec<Derivation>),
}

/// A derivation that is sound on every row.
#[derive(Clone)]
pub struct Draft {
    pub derivation: Derivation,
    /// On how many rows it is loose.
    pub missed: usize,
    /// By how much, in some measure that is zero where it is tight.
    pub excess: u64,
}

impl Draft {
    /// Lower is better.
    pub fn rank(&self) -> (usize, u64) {
        (self.missed, self.excess)
    }
}

impl Derivation {
    pub fn outcome(&self, bank: &Bank) -> Outcome {
        match self {
            Self::Entry(entry) => bank.outcome(*entry),
            Self::Apply((nonterminal, production), children) => {
                let children: Vec<_> = children.iter().map(|child| child.outcome(bank)).collect();
                bank.grammar.nonterminals[*nonterminal].productions[*production].fill(&children)
            }
        }
    }

    pub fn depth(&self, bank: &Bank) -> u32 {
        match self {
            Self::Entry(entry) => bank.entries[*entry].depth,
            Self::Apply(_, children) => {
                1 + children
                    .iter()
                    .map(|child| child.depth(bank))
                    .max()
                    .unwrap_or(0)
            }
        }
    }

    /// Combines `parts` by an associative production, as shallowly as possible. `None` if there is
    /// no part, or if there are several and no production.
    pub fn combine(
        mut parts: Vec<Self>,
        production: Option<ProductionId>,
        bank: &Bank,
    ) -> Option<Self> {
        while parts.len() > 1 {
            parts.sort_by_cached_key(|part| part.depth(bank));
            let pair = parts.drain(..2).collect();
            parts.push(Self::Apply(production?, pair));
        }
        parts.pop()
    }
}

/// The production that applies `op` to two of a nonterminal's own terms.
pub fn production_of(op: &Op, nonterminal: usize, bank: &Bank) -> Option<ProductionId> {
    let productions = &bank.grammar.nonterminals[nonterminal].productions;
    let wanted = Some((op, vec![nonterminal; 2]));
    Some((
        nonterminal,
        productions
            .iter()
            .position(|production| production.operator() == wanted)?,
    ))
}
