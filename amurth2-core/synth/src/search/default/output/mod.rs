//! The fields and variants of one output component, from the bounds of the result.

mod numbers;
mod variants;

use amurth2_ir::spec::{Component, Leaf, Op, Problem, Term, Value};

use super::fit::Fit;
use super::hull::Hulls;
use super::vocabulary::{Vocabulary, is_number};
use crate::search::literal::Target;
use crate::search::samples::uses;
use crate::search::word::{self, Word};
use crate::search::{RowSet, Table};

/// Learns a value for a component.
pub fn component(fit: &mut Fit, hulls: &Hulls, index: usize) -> Value {
    let component = &fit.table.problem.output.components[index];
    let leaves = component.ty.leaves();
    let orders = fit.table.orders(index).to_vec();
    let numbers = || (0..leaves.len()).filter(|&leaf| is_number(leaves[leaf].scalar));
    let mut output = Output {
        vocabulary: vocabulary(fit.table, hulls),
        unordered: numbers().filter(|&leaf| orders[leaf].is_none()).collect(),
        leaves: &leaves,
        value: component.top.clone(),
        fit,
        hulls,
        index,
        component,
    };
    for leaf in output.unordered.clone() {
        output.exact_number(leaf);
    }
    for leaf in numbers() {
        if let Some(order) = orders[leaf] {
            output.bound(leaf, order);
        }
    }
    // A variant is chosen after those inside it.
    (0..leaves.len())
        .rev()
        .filter(|&leaf| !is_number(leaves[leaf].scalar))
        .for_each(|leaf| output.variant(leaf));
    output.finish()
}

/// Learns a condition under which there is no result.
pub fn no_result(fit: &mut Fit, hulls: &Hulls) -> Term {
    let target = &|table: &mut Table| {
        Target::condition(
            with_result(table),
            table.all_rows().without(&with_result(table)),
        )
    };
    fit.condition(
        "no result".into(),
        &vocabulary(fit.table, hulls),
        target,
        &fit.table.problem.returns.not(),
        hulls.constant_failure(fit.table.problem).as_slice(),
    )
}

fn vocabulary(table: &Table, hulls: &Hulls) -> Vocabulary {
    let problem = table.problem;
    let mut vocabulary = Vocabulary::new();
    vocabulary.add_atoms(hulls.atoms());
    for arg in &problem.args {
        vocabulary.add_tests(&arg.input);
        if vocabulary.atoms.len() + arg.input.leaves.len() <= 12 || problem.args.len() == 1 {
            vocabulary.add_fields(&arg.input);
        }
    }
    vocabulary.add_landmarks(&table.space.landmarks);
    if Term::subterms([&problem.returns])
        .iter()
        .any(|term| matches!(term.op(), Op::Fits(_)))
    {
        vocabulary.add_constants(limits(problem));
    }
    vocabulary
}

/// The ends of the result's type.
fn limits(problem: &Problem) -> impl Iterator<Item = Word> {
    let leaves = problem.result.ty.leaves().into_iter();
    let types = leaves.filter_map(|leaf| leaf.scalar.storage());
    types.flat_map(|ty| <[Word; 2]>::from(word::limits(ty)))
}

struct Output<'o, 'a, 'p> {
    fit: &'o mut Fit<'a, 'p>,
    hulls: &'o Hulls,
    vocabulary: Vocabulary,
    index: usize,
    component: &'o Component,
    leaves: &'o [Leaf],
    /// The numeric leaves in which γ is not monotone.
    unordered: Vec<usize>,
    /// The leaves learned so far, and those of top.
    value: Value,
}

impl Output<'_, '_, '_> {
    /// Falls back on top where the leaves do not fit together, and gives bottom for no result.
    fn finish(self) -> Value {
        let (index, component, problem) = (self.index, self.component, self.fit.table.problem);
        let mut value = self.value.normalized();
        let holds = problem.returns.implies(
            &component
                .is_valid(&value)
                .and(&component.contains(&value, &problem.result)),
        );
        if !with_result(self.fit.table).is_within(&self.fit.table.sound_rows(index, &value))
            || !self.unordered.is_empty() && !self.fit.upholds(&holds)
        {
            let target = &|table: &mut Table| {
                only_where(table.sound_rows(index, &value), table.telling_rows(), table)
            };
            let given = self.by_gamma(&value);
            let is_sound = self.fit.condition(
                format!("{index} is sound"),
                &self.vocabulary,
                target,
                &holds,
                given.as_slice(),
            );
            value = Value::ite(&is_sound, &value, &component.top);
        }
        let without = self
            .fit
            .table
            .all_rows()
            .without(&with_result(self.fit.table));
        if let Some(bottom) = component.bottom.as_ref().filter(|_| !without.is_empty())
            && !without.is_within(
                &self
                    .fit
                    .table
                    .tight_rows(index, &value)
                    .and(&self.fit.table.sound_rows(index, &value)),
            )
        {
            value = Value::ite(&no_result(self.fit, self.hulls), bottom, &value);
        }
        if self.fit.table.sound_rows(index, &value) != self.fit.table.all_rows() {
            value = Value::ite(&component.is_valid(&value), &value, &component.top);
        }
        value
    }

    /// A value that rests on one leaf alone: the rest are as loose as in `base`, but for those that
    /// lie inside it and the numbers that top does not set.
    fn probe(&self, base: &[Word], leaf: usize) -> Value {
        let abstraction = self.fit.table.abstraction(self.index);
        let mut probe = word::to_value(&self.component.top, base);
        for (other, layout) in self.leaves.iter().enumerate() {
            let is_inside = layout.active.iter().any(|&(tag, _)| tag == leaf);
            let is_own = self.unordered.contains(&other)
                || abstraction.loosest_with(other) != abstraction.top;
            if is_inside || is_own && is_number(layout.scalar) && uses(base, layout) {
                probe.leaves[other] = self.value.leaves[other].clone();
            }
        }
        probe
    }

    fn name(&self, leaf: usize) -> String {
        format!("{}.{leaf}", self.index)
    }
}

fn with_result(table: &Table) -> RowSet {
    table.rows_where(|_, row| !row.results.is_empty())
}

/// The target of a condition that, where there is a result, may hold on the `sound` rows only.
fn only_where(sound: RowSet, wanted: RowSet, table: &Table) -> Target {
    let rows = with_result(table);
    Target::condition(rows.without(&sound), rows.and(&wanted).and(&sound))
}
