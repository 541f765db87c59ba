//! What the bounds of an argument or of a step may be built from.

use amurth2_ir::spec::{Argument, Op, Sort, Term};

use super::Hulls;
use crate::search::Table;
use crate::search::default::vocabulary::{Vocabulary, combine, number, round_outward};
use crate::search::landmarks::Landmarks;
use crate::search::samples::Order;
use crate::search::word::{self, Word};

impl Hulls {
    /// What the bounds of `term` may be built from: the bounds of its parts, and its own operators.
    pub(super) fn vocabulary(&self, table: &Table, term: &Term, condition: &Term) -> Vocabulary {
        let parts = Term::subterms([term, condition]);
        let bounds_of = |part: &Term| {
            self.args
                .iter()
                .chain(&self.steps)
                .find(|hull| hull.of == *part)
                .map(|hull| hull.bounds.clone())
        };
        let mut vocabulary = Vocabulary::new();
        let variables = parts.iter().filter(|part| part.as_var().is_some());
        let arguments: Vec<_> = variables
            .filter_map(|part| bounds_of(part))
            .flatten()
            .collect();
        vocabulary.add_atoms(arguments.iter().cloned());
        let inner = parts
            .iter()
            .rev()
            .copied()
            .filter(|&part| !term.operands().contains(part));
        let nearest = term
            .operands()
            .iter()
            .chain(inner)
            .filter(|part| !part.operands().is_empty());
        vocabulary.add_atoms(nearest.filter_map(bounds_of).take(3).flatten());

        let landmarks = Landmarks::of([term, condition]);
        vocabulary.add_landmarks(&landmarks);
        vocabulary.add_curves(&landmarks);
        for part in &parts {
            match part.op() {
                // A quotient is largest where its divisor is nearest to zero.
                Op::Div | Op::DivEuclid => {
                    let divisor = bounds_of(&part.operands()[1]).into_iter();
                    vocabulary.add_atoms(divisor.flat_map(|[lo, hi]| {
                        [
                            combine(Op::Max, &lo, &number(1)),
                            combine(Op::Min, &hi, &number(-1)),
                        ]
                    }));
                }
                Op::Fits(ty) => vocabulary.add_constants(<[Word; 2]>::from(word::limits(*ty))),
                _ => {}
            }
        }
        if crosses_itself(term) {
            vocabulary.add_division(2);
        }
        for arg in table
            .problem
            .args
            .iter()
            .filter(|arg| arg.member.leaves.iter().any(|leaf| parts.contains(&leaf)))
        {
            vocabulary.add_tests(&arg.input);
            let meaning = Landmarks::of([&arg.domain.contains(&arg.input, &arg.member)]);
            vocabulary.add_constants(
                meaning
                    .moduli
                    .iter()
                    .flat_map(|&modulus| [modulus, -modulus]),
            );
            if vocabulary.extras.is_empty() {
                vocabulary.add_roundings(&arguments, &meaning);
            }
        }
        vocabulary
    }
}

/// What the bounds of an argument may be built from: its own fields, and what its γ mentions.
pub(super) fn own_vocabulary(arg: &Argument) -> Vocabulary {
    let gamma = arg.domain.contains(&arg.input, &arg.member);
    let landmarks = Landmarks::of([&gamma]);
    let mut vocabulary = Vocabulary::new();
    vocabulary.add_fields(&arg.input);
    vocabulary.add_tests(&arg.input);
    vocabulary.add_landmarks(&landmarks);
    let fields = vocabulary.atoms.clone();
    vocabulary.add_roundings(&fields, &landmarks);
    // The residue, and the modulus too, may be fields.
    let remainders = Term::subterms([&gamma])
        .into_iter()
        .filter(|term| matches!(term.op(), Op::Rem | Op::RemEuclid));
    let moduli = remainders
        .map(|remainder| &remainder.operands()[1])
        .filter(|modulus| modulus.as_constant().is_some() || fields.contains(modulus));
    for modulus in moduli {
        for (field, residue) in fields
            .iter()
            .flat_map(|field| fields.iter().map(move |residue| (field, residue)))
        {
            if field != residue && residue.sort() == Sort::Int && vocabulary.extras.len() < 400 {
                vocabulary.extras.extend(
                    [Order::Rising, Order::Falling]
                        .map(|order| round_outward(field, order, modulus, residue)),
                );
            }
        }
    }
    vocabulary
}

/// Whether two branches of a `min` or a `max` read one argument, and so can cross between bounds.
fn crosses_itself(term: &Term) -> bool {
    Term::subterms([term])
        .iter()
        .any(|part| match (part.op(), part.operands()) {
            (Op::Min | Op::Max, [a, b]) if *b != a.unary(Op::Neg) => {
                let left = Term::variables([a]);
                Term::variables([b])
                    .iter()
                    .any(|variable| left.contains(variable))
            }
            _ => false,
        })
}

/// The constants that many rows of `best` agree on.
pub(super) fn common_constants(best: impl Iterator<Item = Word>) -> Vec<Word> {
    let mut words: Vec<_> = best.filter(|&word| word::is_finite(word)).collect();
    words.sort_unstable();
    let mut runs: Vec<_> = words
        .chunk_by(|a, b| a == b)
        .filter(|run| run.len() * 8 > words.len().max(24))
        .collect();
    runs.sort_by_key(|run| std::cmp::Reverse(run.len()));
    runs.iter().take(2).map(|run| run[0]).collect()
}
