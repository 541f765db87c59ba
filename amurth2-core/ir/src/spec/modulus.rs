//! Components whose γ divides by a field, as that of a congruence or a strided range does.
//!
//! What is read off here only guides the search and the choice of witnesses. No proof assumes it.

use super::{Component, Op, Sort, Term, Type};

impl Component {
    /// The integer leaf that γ takes a remainder by, in a component over integers.
    pub fn modulus(&self) -> Option<usize> {
        let Type::Int(_) = self.gamma.params[1].ty else {
            return None;
        };
        let terms = Term::subterms(&self.gamma.body.value.leaves);
        let divides = |field: &Term| {
            terms.iter().any(|term| match (term.op(), term.operands()) {
                (Op::Rem | Op::RemEuclid, [_, divisor]) => match divisor.op() {
                    Op::Max | Op::Wrap(_) => divisor.operands().contains(field),
                    _ => divisor == field,
                },
                _ => false,
            })
        };
        (self.gamma.params[0].leaves.iter())
            .position(|leaf| leaf.sort() == Sort::Int && divides(leaf))
    }
}
