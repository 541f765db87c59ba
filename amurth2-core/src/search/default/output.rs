//! The fields and variants of one output component, from the bounds of the result.

use super::fit::{DEEP, Fit, Stage};
use super::hull::Hulls;
use super::piece::{self, Piece};
use super::vocabulary::{Vocabulary, combine, is_number, number, round_outward, to_sort};
use crate::search::landmarks::Landmarks;
use crate::search::literal::Target;
use crate::search::samples::{Order, uses};
use crate::search::word::{self, Word};
use crate::search::{RowSet, Table};
use crate::spec::{Component, Leaf, Op, Range, Scalar, Sort, Term, Value};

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
    output
        .unordered
        .clone()
        .into_iter()
        .for_each(|leaf| output.exact_number(leaf));
    numbers().for_each(|leaf| {
        orders[leaf]
            .into_iter()
            .for_each(|order| output.bound(leaf, order))
    });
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
        let limits = problem
            .result
            .ty
            .leaves()
            .into_iter()
            .filter_map(|leaf| leaf.scalar.storage())
            .map(word::limits);
        vocabulary.add_constants(limits.flat_map(<[Word; 2]>::from));
    }
    vocabulary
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
    /// An unordered leaf. It is right only where the condition of its variant holds, or that of
    /// the whole component, so it has no claim of its own.
    fn exact_number(&mut self, leaf: usize) {
        let (index, mut vocabulary) = (self.index, self.vocabulary.clone());
        vocabulary.add_curves(&self.fit.table.space.landmarks);
        self.fit
            .table
            .problem
            .args
            .iter()
            .for_each(|arg| vocabulary.add_fields(&arg.input));
        vocabulary.add_division(2);
        let earlier = self.unordered.iter().filter(|&&other| other < leaf);
        vocabulary.add_atoms(earlier.map(|&other| self.value.leaves[other].clone()));
        let loosest = self.fit.table.abstraction(index).top[leaf];
        let stage = Stage {
            name: self.name(leaf),
            vocabulary: &vocabulary,
            levels: &DEEP[..6],
            loosest,
            given: &[],
            target: &|table| table.target(index, leaf),
            claim: &|_| Term::bool(true),
        };
        let term = piece::any(&self.fit.pieces(&stage), loosest);
        self.value.leaves[leaf] = stored(self.leaves[leaf].scalar, self.limits(leaf), &term);
    }

    fn bound(&mut self, leaf: usize, order: Order) {
        let (index, hulls) = (self.index, self.hulls);
        let abstraction = self.fit.table.abstraction(index);
        let (base, is_always_used) = (
            abstraction.loosest_with(leaf).to_vec(),
            abstraction.loosest_with(leaf) == abstraction.top,
        );
        let (loosest, stride) = (base[leaf], self.stride(leaf));
        if stride.is_some() && is_always_used && self.plain_bound(leaf, order, loosest) {
            return;
        }
        let round = |term: &Term| {
            stride.map_or(term.clone(), |[modulus, residue]| {
                round_outward(term, order, &number(modulus), &number(residue))
            })
        };
        let target = &|table: &mut Table| {
            let mut target = match stride {
                Some([modulus, _]) => table.target(index, leaf).with_slack(modulus - 1),
                None => table
                    .target(index, leaf)
                    .with_validity(table.validity(index, leaf)),
            };
            // Where the result's bounds are loose, a larger bank has already failed.
            target.wanted = target.wanted.and(&hulls.exact_rows(table));
            target
        };
        let (probe, problem) = (self.probe(&base, leaf), self.fit.table.problem);
        let (component, scalar, limits) =
            (self.component, self.leaves[leaf].scalar, self.limits(leaf));
        let has_own_claim = is_always_used && self.unordered.is_empty();
        let claim = &|piece: &Piece| {
            let mut probe = probe.clone();
            probe.leaves[leaf] = stored(scalar, limits, &round(&piece.value(loosest)));
            let holds = component
                .is_valid(&probe)
                .and(&component.contains(&probe, &problem.result));
            if has_own_claim {
                problem.returns.implies(&holds)
            } else {
                Term::bool(true)
            }
        };
        let mut vocabulary = self.vocabulary.clone();
        vocabulary.prefer(self.hulls.of_result());
        vocabulary.add_atoms(
            self.unordered
                .iter()
                .map(|&other| self.value.leaves[other].clone()),
        );
        let pieces = self.fit.pieces(&Stage {
            name: self.name(leaf),
            vocabulary: &vocabulary,
            levels: DEEP,
            loosest,
            given: &[],
            target,
            claim,
        });
        let term = piece::meet(&pieces, order, loosest, self.fit.table);
        let columns = self.fit.table.columns();
        let rounded = round(&term);
        let is_round = columns.of(&term) == columns.of(&rounded)
            && self.fit.upholds(&combine(Op::Eq, &term, &rounded));
        self.value.leaves[leaf] = stored(scalar, limits, if is_round { &term } else { &rounded });
    }

    /// Tries for a bound that is valid without rounding, as `e.l + 1` is odd. That reads better and
    /// proves sooner. It is used only if it is as tight as can be on every row.
    fn plain_bound(&mut self, leaf: usize, order: Order, loosest: Word) -> bool {
        let mut vocabulary = Vocabulary::new();
        self.fit
            .table
            .problem
            .args
            .iter()
            .for_each(|arg| vocabulary.add_fields(&arg.input));
        let target = self
            .fit
            .table
            .target(self.index, leaf)
            .with_validity(self.fit.table.validity(self.index, leaf));
        let Some(pieces) = self.fit.exact_pieces(&vocabulary, &target, loosest) else {
            return false;
        };
        let term = stored(
            self.leaves[leaf].scalar,
            self.limits(leaf),
            &piece::meet(&pieces, order, loosest, self.fit.table),
        );
        let (problem, mut probe) = (self.fit.table.problem, self.component.top.clone());
        probe.leaves[leaf] = term.clone();
        let holds = self
            .component
            .is_valid(&probe)
            .and(&self.component.contains(&probe, &problem.result));
        let is_upheld = self.fit.upholds(&problem.returns.implies(&holds));
        if is_upheld {
            self.value.leaves[leaf] = term;
        }
        is_upheld
    }

    /// A tag or a flag: a chain of conditions, from the tightest choice to the loosest.
    fn variant(&mut self, leaf: usize) {
        let (index, leaves, problem) = (self.index, self.leaves, self.fit.table.problem);
        let base = self
            .fit
            .table
            .abstraction(index)
            .loosest_with(leaf)
            .to_vec();
        let (_, last) = self.fit.table.space.limits(leaves[leaf].scalar);
        let constant = |choice| word::to_term(leaves[leaf].scalar.sort(), choice);
        let mut choices = Vec::new();
        for choice in (0..=last).filter(|&choice| choice != base[leaf]) {
            let mut probe = self.probe(&base, leaf);
            probe.leaves[leaf] = constant(choice);
            let probe = probe.normalized();
            choices.push((
                self.fit.table.sound_rows(index, &probe).count(),
                choice,
                probe,
            ));
        }
        choices.sort_by_key(|&(sound, choice, _)| (sound, choice));
        let mut chain = Vec::new();
        for (_, choice, probe) in choices {
            let target = &|table: &mut Table| {
                let is_best = |best: &[Word]| best[leaf] == choice && uses(best, &leaves[leaf]);
                let wanted = table.rows_where(|_, row| is_best(&row.best[index].value));
                only_where(table.sound_rows(index, &probe), wanted, table)
            };
            let holds = self
                .component
                .is_valid(&probe)
                .and(&self.component.contains(&probe, &problem.result));
            let name = format!("{}={choice}", self.name(leaf));
            chain.push((
                self.fit.condition(
                    name,
                    &self.vocabulary,
                    target,
                    &problem.returns.implies(&holds),
                    &[],
                ),
                choice,
            ));
        }
        self.value.leaves[leaf] = chain
            .iter()
            .rev()
            .fold(constant(base[leaf]), |rest, (condition, choice)| {
                condition.ite(&constant(*choice), &rest)
            });
    }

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
            let is_sound = self.fit.condition(
                format!("{index} is sound"),
                &self.vocabulary,
                target,
                &holds,
                &[],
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

    /// The modulus and the residue that every finite valid value of a leaf has, if there are any.
    fn stride(&self, leaf: usize) -> Option<[Word; 2]> {
        let validity = self.fit.table.validity(self.index, leaf)?;
        let this = Value::variable("a", &self.component.ty, self.fit.table.space.reading);
        let landmarks = Landmarks::of([&self.component.is_valid(&this)]);
        let large = landmarks
            .constants
            .iter()
            .flat_map(|&constant| [constant, constant + 1]);
        let mut moduli = landmarks
            .periods()
            .into_iter()
            .chain(large)
            .filter(|modulus| (2..=1 << 16).contains(modulus));
        moduli.find_map(|modulus| {
            let valid: Vec<_> = (0..3 * modulus)
                .filter(|&word| validity.admits(word))
                .take(4)
                .collect();
            matches!(valid[..], [a, b, c] if b - a == modulus && c - b == modulus)
                .then(|| [modulus, valid[0]])
        })
    }

    /// The least and the greatest value that a leaf may be given, if it has them.
    fn limits(&self, leaf: usize) -> Option<(Word, Word)> {
        let (space, scalar) = (&self.fit.table.space, self.leaves[leaf].scalar);
        (scalar != Scalar::Bound && !space.is_unbounded(scalar)).then(|| space.limits(scalar))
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

/// `term` as a leaf of this kind, clamped where it may pass the limits.
fn stored(scalar: Scalar, limits: Option<(Word, Word)>, term: &Term) -> Term {
    let mut term = term.clone();
    if let Some((least, greatest)) = limits {
        let range = Range::of_all([&term])[&term]
            .clone()
            .filter(|_| term.sort() == Sort::Int);
        if range
            .as_ref()
            .is_none_or(|range| range.least < least.into())
        {
            term = combine(Op::Max, &term, &number(least));
        }
        if range.is_none_or(|range| range.greatest > greatest.into()) {
            term = combine(Op::Min, &term, &number(greatest));
        }
    }
    to_sort(scalar.sort(), &term)
}
