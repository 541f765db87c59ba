//! A bound, as a `max` of `min`s or a `min` of `max`es that fits the grammar's depth.

use super::draft::{Derivation, ProductionId, production_of};
use crate::search::Work;
use crate::search::bank::Bank;
use crate::search::cover::{Clause, Cover, Covering};
use crate::search::literal::{Literal, Source, Target};
use crate::search::samples::Order;

pub struct Lattice<'a> {
    pub bank: &'a Bank,
    pub nonterminal: usize,
    pub order: Order,
    pub work: &'a Work,
}

impl Lattice<'_> {
    /// Sound derivations, the most promising of each kind of cover.
    pub fn candidates(&self, literals: &[Literal], target: &Target) -> Vec<Derivation> {
        let [meet, join] = [self.order.meet(), self.order.join()]
            .map(|op| production_of(&op, self.nonterminal, self.bank));
        let mut found = Vec::new();
        if meet.is_none() && join.is_none() {
            return found;
        }
        let depth = |literal: &Literal| self.bank.entries[literal.source.index()].depth;
        let by_size: Vec<_> = literals
            .iter()
            .filter(|literal| depth(literal) < self.bank.grammar.depth)
            .cloned()
            .collect();
        // A term of depth d takes up 2ᵈ of the leaves that the depth allows.
        let by_depth: Vec<_> = by_size
            .iter()
            .map(|literal| Literal {
                cost: (2 << depth(literal).min(8)) + literal.cost / 4,
                ..literal.clone()
            })
            .collect();
        for literals in [by_size, by_depth] {
            let covering = |inner: Option<_>| Covering {
                literals: &literals,
                checked: &target.checked,
                wanted: &target.wanted,
                negative: &target.wanted,
                most_terms: if inner.is_some() { usize::MAX } else { 1 },
                work: self.work,
            };
            let cover = covering(join).solve();
            let whole = self.assemble(&cover.clauses, meet, join);
            let dual = || self.assemble(&covering(meet).solve_dual()?.clauses, join, meet);
            if let Some(exact) = whole
                .clone()
                .filter(|_| cover.missed.is_empty())
                .or_else(dual)
            {
                return vec![exact];
            }
            let is_too_deep = !cover.clauses.is_empty() && whole.is_none();
            found.extend(self.trimmed(cover.clauses, meet, join));
            if !is_too_deep {
                break;
            }
        }
        found
    }

    /// Drops the clauses that do least until the rest fit.
    fn trimmed(
        &self,
        mut clauses: Vec<Clause>,
        meet: Option<ProductionId>,
        join: Option<ProductionId>,
    ) -> Option<Derivation> {
        clauses.retain(|clause| {
            self.assemble(std::slice::from_ref(clause), meet, join)
                .is_some()
        });
        loop {
            if let Some(derivation) = self.assemble(&clauses, meet, join) {
                return Some(derivation);
            }
            let worth = |&index: &usize| {
                Cover::own_rows(&clauses, index).count() as u32 * 16 / clauses[index].cost
            };
            let least = (0..clauses.len()).min_by_key(worth)?;
            clauses.remove(least);
        }
    }

    fn assemble(
        &self,
        clauses: &[Clause],
        outer: Option<ProductionId>,
        inner: Option<ProductionId>,
    ) -> Option<Derivation> {
        let clause = |clause: &Clause| {
            Derivation::combine(
                clause
                    .literals
                    .iter()
                    .copied()
                    .map(Source::index)
                    .map(Derivation::Entry)
                    .collect(),
                inner,
                self.bank,
            )
        };
        let whole = Derivation::combine(
            clauses.iter().map(clause).collect::<Option<_>>()?,
            outer,
            self.bank,
        )?;
        (whole.depth(self.bank) <= self.bank.grammar.depth).then_some(whole)
    }
}
