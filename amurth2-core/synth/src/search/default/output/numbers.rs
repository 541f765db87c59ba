//! The numeric fields of an output component.

use amurth2_ir::spec::{Op, Range, Scalar, Sort, Term, TermMap, Value};

use super::Output;
use crate::search::Table;
use crate::search::default::fit::{DEEP, Stage};
use crate::search::default::piece::{self, Piece};
use crate::search::default::vocabulary::{Vocabulary, combine, number, round_outward, to_sort};
use crate::search::landmarks::Landmarks;
use crate::search::samples::{Order, uses};
use crate::search::word::Word;

impl Output<'_, '_, '_> {
    /// An unordered leaf. It is right only where the condition of its variant holds, or that of
    /// the whole component, so it has no claim of its own.
    pub(super) fn exact_number(&mut self, leaf: usize) {
        let (index, mut vocabulary) = (self.index, self.vocabulary.clone());
        vocabulary.add_curves(&self.fit.table.space.landmarks);
        self.add_fields(&mut vocabulary);
        vocabulary.add_division(2);
        vocabulary.add_atoms(self.measures());
        let earlier = self.unordered.iter().take_while(|&&other| other != leaf);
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
        self.value.leaves[leaf] = self.stored(leaf, &term);
    }

    pub(super) fn stored(&self, leaf: usize, term: &Term) -> Term {
        stored(self.leaves[leaf].scalar, self.limits(leaf), term)
    }

    pub(super) fn bound(&mut self, leaf: usize, order: Order) {
        let (index, hulls, leaves) = (self.index, self.hulls, self.leaves);
        let unordered = self.unordered.clone();
        let abstraction = self.fit.table.abstraction(index);
        let (base, is_always_used) = (
            abstraction.loosest_with(leaf).to_vec(),
            abstraction.loosest_with(leaf) == abstraction.top,
        );
        let (loosest, stride) = (base[leaf], self.stride(leaf));
        if stride.is_some() && is_always_used && self.plain_bound(leaf, order, loosest) {
            return;
        }
        let is_char = self.leaves[leaf].scalar == Scalar::Char;
        let round = |term: &Term| {
            if is_char && stride.is_none() {
                return past_surrogates(term, order);
            }
            stride.map_or(term.clone(), |[modulus, residue]| {
                round_outward(term, order, &number(modulus), &number(residue))
            })
        };
        let target = &|table: &mut Table| {
            let mut target = match stride {
                Some([modulus, _]) => table.target(index, leaf).with_slack(modulus - 1),
                None if is_char => table.target(index, leaf),
                None => table
                    .target(index, leaf)
                    .with_validity(table.validity(index, leaf)),
            };
            // A variant for exact values has these rows to itself.
            let others = table.rows_where(|_, row| {
                let best = &row.best[index].value;
                !uses(best, &leaves[leaf])
                    && unordered.iter().any(|&exact| uses(best, &leaves[exact]))
            });
            (target.checked, target.wanted) = (
                target.checked.without(&others),
                target.wanted.without(&others),
            );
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
        vocabulary.add_atoms(self.measures());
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
    pub(super) fn plain_bound(&mut self, leaf: usize, order: Order, loosest: Word) -> bool {
        let mut vocabulary = Vocabulary::new();
        self.add_fields(&mut vocabulary);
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

    /// Each count of bits that γ takes of a member, taken of the ends of the result.
    fn measures(&self) -> Vec<Term> {
        let gamma = &self.component.gamma;
        let [member] = &gamma.params[1].leaves[..] else {
            return Vec::new();
        };
        let mut counts = Term::subterms(&gamma.body.value.leaves);
        counts.retain(|term| term.op().counts_bits() && Term::variables([*term]) == [member]);
        let of = |end: Term| {
            let at_end = TermMap::from_iter([(member.clone(), end.to_int())]);
            Vec::from_iter(counts.iter().map(|count| count.substitute(&at_end)))
        };
        self.hulls.of_result().flat_map(of).collect()
    }

    fn add_fields(&self, vocabulary: &mut Vocabulary) {
        for arg in &self.fit.table.problem.args {
            vocabulary.add_fields(&arg.input);
        }
    }

    /// The modulus and the residue that every finite valid value of a leaf has, if there are any.
    pub(super) fn stride(&self, leaf: usize) -> Option<[Word; 2]> {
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
    pub(super) fn limits(&self, leaf: usize) -> Option<(Word, Word)> {
        let (space, scalar) = (&self.fit.table.space, self.leaves[leaf].scalar);
        (scalar != Scalar::Bound && !space.is_unbounded(scalar)).then(|| space.limits(scalar))
    }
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

/// The bound that admits the same `char`s as `term`, and is not a surrogate.
fn past_surrogates(term: &Term, order: Order) -> Term {
    let (before, after) = (number(0xd7ff), number(0xe000));
    let is_surrogate = combine(Op::Lt, &before, term).and(&combine(Op::Lt, term, &after));
    let edge = if order == Order::Rising {
        after
    } else {
        before
    };
    is_surrogate.ite(&edge, &to_sort(Sort::Int, term))
}
