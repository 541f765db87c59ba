//! Cuts the classes of a numeric argument into ranges, such as the positions in a string.
//!
//! The search starts with a range for each number that might matter, and then joins the neighbours
//! that it found no reason to tell apart.

use amurth2_check::solver::{Answer, Effort, FAR, Solver};
use amurth2_ir::spec::{Function, Range, Term, TextOp, Value};
use num_bigint::BigInt;

use super::case::Kind;
use super::view::{Class, View};

/// The most constants of an operation that ranges are cut at.
const MOST_CONSTANTS: usize = 16;

impl View {
    /// Does nothing unless some case lies between two fields.
    pub(super) fn cut(&mut self, solver: &mut Solver, operation: &Function, is_only: bool) {
        let mut cases = self.shapes.iter().flat_map(|shape| &shape.cases);
        let has_ends = cases.any(|case| matches!(case.kind, Kind::Between(_)));
        let variable = self.member.leaves.first().and_then(Term::as_var);
        let Some(ty) = variable
            .and_then(|variable| variable.range)
            .filter(|_| has_ends)
        else {
            return;
        };
        let Range { least, greatest } = Range::of_type(ty);
        let body = &operation.body;
        let terms = Term::subterms(body.value.leaves.iter().chain([&body.failure.panics]));
        let constants = terms
            .iter()
            .filter_map(|term| term.as_constant()?.integer());
        let mut starts = vec![least.clone(), BigInt::ZERO];
        starts.extend(
            constants
                .take(MOST_CONSTANTS)
                .flat_map(|n| [n.clone(), n + 1]),
        );
        if is_only
            && terms
                .iter()
                .any(|term| term.text_op() == Some(&TextOp::CharAt))
        {
            starts.extend((1..=FAR).map(BigInt::from));
        }
        starts.retain(|start| ty.holds(start));
        starts.sort();
        starts.dedup();
        let lasts = starts[1..].iter().map(|next| next - 1).chain([greatest]);
        let ranges: Vec<[BigInt; 2]> = starts.iter().cloned().zip(lasts).map(Into::into).collect();
        for class in std::mem::take(&mut self.classes) {
            for ends in &ranges {
                let piece = Class {
                    ends: Some(ends.clone()),
                    ..class.clone()
                };
                let witness = self.witness(solver, &piece, ends);
                (self.classes).extend(witness.map(|witness| Class { witness, ..piece }));
            }
        }
    }

    /// Joins each run of neighbours for which `same` holds, and returns those that are left.
    pub(super) fn join(&mut self, same: impl Fn(usize, usize) -> bool) -> Vec<usize> {
        let tests = |class: &Class| {
            let answers = class.answers.iter();
            Vec::from_iter(answers.map(|(test, answer)| (test.holds.clone(), *answer)))
        };
        let mut kept: Vec<usize> = Vec::new();
        for (index, class) in std::mem::take(&mut self.classes).into_iter().enumerate() {
            if let (Some(last), Some(&first)) = (self.classes.last_mut(), kept.last())
                && tests(last) == tests(&class)
                && let (Some([_, end]), Some([_, later])) = (&mut last.ends, &class.ends)
                && same(first, index)
            {
                end.clone_from(later);
            } else {
                kept.push(index);
                self.classes.push(class);
            }
        }
        kept
    }

    /// The member of `piece` that is nearest to 0, or else any. `None` only if there is none.
    fn witness(&self, solver: &mut Solver, piece: &Class, ends: &[BigInt; 2]) -> Option<Value> {
        let near = BigInt::ZERO.clamp(ends[0].clone(), ends[1].clone());
        let near = Class {
            witness: self.member.with_leaves(vec![Term::int(near)]),
            ..piece.clone()
        };
        let holds = piece.holds(&self.member).and(&self.member.well_formed());
        if self.passes(&near, &holds) {
            return Some(near.witness);
        } else if ends[0] == ends[1] {
            return None;
        }
        match solver.decide(&holds, Effort::Final) {
            Answer::Sat(model) => Some(model.eval_value(&self.member)),
            Answer::Unsat => None,
            Answer::Unknown => Some(piece.witness.clone()),
        }
    }
}
