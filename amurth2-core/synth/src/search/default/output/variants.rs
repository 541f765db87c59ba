//! The tags and flags of an output component.

use amurth2_ir::spec::{Op, Term, Value};

use super::{Output, limits, only_where};
use crate::search::Table;
use crate::search::default::piece::Piece;
use crate::search::samples::uses;
use crate::search::word::{self, Word};

/// What a condition that asks γ counts as in a cover.
const COST_OF_GAMMA: u32 = 6;

impl Output<'_, '_, '_> {
    /// A chain of conditions, from the choice that is most seldom sound to the loosest.
    pub(super) fn variant(&mut self, leaf: usize) {
        let (index, layout, table) = (self.index, &self.leaves[leaf], &*self.fit.table);
        let base = table.abstraction(index).loosest_with(leaf).to_vec();
        let (problem, (_, last)) = (table.problem, table.space.limits(layout.scalar));
        let constant = |choice| word::to_term(layout.scalar.sort(), choice);
        let mut choices = Vec::new();
        for choice in (0..=last).filter(|&choice| choice != base[leaf]) {
            let mut probe = self.probe(&base, leaf);
            probe.leaves[leaf] = constant(choice);
            choices.push((choice, probe.normalized()));
        }
        choices.sort_by_cached_key(|(_, probe)| self.fit.table.sound_rows(index, probe).count());

        let best_in = |table: &Table, choices: &[(Word, Value)]| {
            table.rows_where(|_, row| {
                let best = &row.best[index].value;
                uses(best, layout) && choices.iter().any(|(choice, _)| best[leaf] == *choice)
            })
        };
        // A variant with a number, such as "at least", may be sound where a later one is tighter.
        let outdone = |table: &mut Table, position: usize| {
            let later = best_in(table, &choices[position + 1..]);
            table.wider_rows(index, &choices[position].1, &later)
        };
        let overlap = (0..choices.len()).any(|at| !outdone(self.fit.table, at).is_empty());
        let mut vocabulary = self.vocabulary.clone();
        vocabulary.add_constants(limits(problem).filter(|_| overlap));

        let mut chain = Vec::new();
        for (position, (choice, probe)) in choices.iter().enumerate() {
            let target = &|table: &mut Table| {
                let mut allowed = table.sound_rows(index, probe);
                if overlap {
                    let is_base = table.rows_where(|_, row| row.best[index].value == base);
                    allowed = allowed.without(&outdone(table, position).or(&is_base));
                }
                only_where(
                    allowed,
                    best_in(table, &choices[position..=position]),
                    table,
                )
            };
            let holds = (self.component.is_valid(probe))
                .and(&self.component.contains(probe, &problem.result));
            let (name, given) = (
                format!("{}={choice}", self.name(leaf)),
                self.by_gamma(probe),
            );
            let claim = problem.returns.implies(&holds);
            let condition = self
                .fit
                .condition(name, &vocabulary, target, &claim, given.as_slice());
            chain.push((condition, constant(*choice)));
        }
        let choose = |rest, (condition, choice): &(Term, Term)| condition.ite(choice, &rest);
        self.value.leaves[leaf] = chain.iter().rev().fold(constant(base[leaf]), choose);
    }

    /// The condition that `value`, if it has a number to get right, holds both ends of the result.
    /// That is all it takes where γ has no gaps.
    pub(super) fn by_gamma(&self, value: &Value) -> Option<Piece> {
        let (component, result) = (self.component, &self.fit.table.problem.result);
        let holds = |end: Term| {
            let member = result.with_leaves(vec![end.to_int()]);
            (end.to_bound().unary(Op::IsFinite)).and(&component.contains(value, &member))
        };
        let is_one_number = result.leaves.len() == 1 && self.hulls.of_result().count() == 2;
        let has_number = value.leaves.iter().any(|leaf| leaf.as_constant().is_none());
        (is_one_number && has_number).then(|| Piece {
            guard: (component.is_valid(value)).and(&Term::all(self.hulls.of_result().map(holds))),
            term: None,
            cost: COST_OF_GAMMA,
        })
    }
}
