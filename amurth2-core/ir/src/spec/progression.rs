//! Components whose γ divides by a field, as that of a congruence or a strided range does.
//!
//! What is read off here only guides the search and the choice of witnesses. No proof assumes it.

use super::{Component, Domain, Op, Scalar, Sort, Term, Type, Value};

/// Terms for one member of a value, and for the distance between its members.
pub struct Progression {
    pub origin: Term,
    pub modulus: Term,
}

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

    /// The first number of the variant that `value` is in, other than the modulus.
    pub fn origin(&self, value: &Value) -> Term {
        let (leaves, modulus) = (self.ty.leaves(), self.modulus());
        let mut firsts = Vec::from_iter((0..leaves.len()).filter(|&leaf| {
            matches!(leaves[leaf].scalar, Scalar::Int(_) | Scalar::Bound) && Some(leaf) != modulus
        }));
        firsts.dedup_by_key(|leaf| &leaves[*leaf].active);
        // The fields of the other variants are 0.
        let add = |sum: Term, leaf: usize| sum.binary(Op::Add, &value.leaves[leaf].to_int());
        firsts.into_iter().fold(Term::int(0), add)
    }
}

impl Domain {
    /// That of the first component of `value` which has a modulus.
    pub fn progression(&self, value: &Value) -> Option<Progression> {
        self.components.iter().find_map(|component| {
            let (leaf, value) = (component.modulus()?, component.of(value));
            Some(Progression {
                origin: component.origin(&value),
                modulus: value.leaves[leaf].clone(),
            })
        })
    }
}

impl Progression {
    /// The origin and its two neighbours. One of those fits any type that the fields fit.
    pub fn members(&self) -> [Term; 3] {
        let [next, last] = [Op::Add, Op::Sub].map(|op| self.origin.binary(op, &self.modulus));
        [self.origin.clone(), next, last]
    }

    pub fn is_single(&self) -> Term {
        self.modulus.equals(&Term::int(0))
    }

    /// Whether the two have a member in common, if nothing bounds them.
    pub fn meets(&self, other: &Self) -> Term {
        let distance = self.origin.binary(Op::Sub, &other.origin);
        let divisor = self.modulus.binary(Op::Gcd, &other.modulus);
        (distance.binary(Op::RemEuclid, &divisor)).equals(&Term::int(0))
    }
}
