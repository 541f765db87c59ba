//! Constant folding: where each argument has one member, the operation is its own transformer.

use amurth2_ir::spec::{Op, Problem, Term, TermMap};

use super::{Hulls, is_only_wrapped, is_product};
use crate::search::default::piece::Piece;
use crate::search::default::vocabulary::combine;

/// What the operation itself counts as in a cover.
pub(super) const COST_OF_FOLDING: u32 = 8;

impl Hulls {
    /// The condition that the arguments are single values, on which the operation has no result.
    pub fn constant_failure(&self, problem: &Problem) -> Option<Piece> {
        let (are_single, returns) = self.on_constants(problem, &problem.returns)?;
        Some(Piece {
            guard: are_single.and(&returns.not()),
            term: None,
            cost: COST_OF_FOLDING,
        })
    }

    /// Constant folding: the condition that each argument of `term` has one member, and its value
    /// there. `None` if a product in it might pass the widest integers.
    pub(super) fn on_constants(&self, problem: &Problem, term: &Term) -> Option<(Term, Term)> {
        let parts = Term::subterms([term]);
        if parts
            .iter()
            .any(|&part| is_product(part) && (part == term || !is_only_wrapped(part, &parts)))
        {
            return None;
        }
        let (mut are_single, mut values) = (Term::bool(true), TermMap::default());
        let members = problem.args.iter().flat_map(|arg| &arg.member.leaves);
        for member in members.filter(|member| parts.contains(member)) {
            let [lo, hi] = &self.args.iter().find(|hull| hull.of == *member)?.bounds;
            are_single = are_single.and(&combine(Op::Le, hi, lo));
            values.insert(member.clone(), lo.to_int());
        }
        Some((are_single, term.substitute(&values)))
    }
}
