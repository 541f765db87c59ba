//! Values as the floor sees them: with each `Bound` spelled as the enum that it is.

use std::sync::Arc;

use super::{Adt, AdtKind, Extended, Field, IntType, Op, Scalar, Term, Type, Value, Variant};

impl Type {
    /// This type, with an enum of `NegInf`, `Finite(i64)` and `PosInf` in place of each `Bound`.
    pub fn without_bound(&self) -> Self {
        let variant = |name: &str, fields| Variant {
            name: name.into(),
            fields,
        };
        match self {
            Self::Bound => {
                let (name, ty) = ("0".into(), Self::Int(IntType::I64));
                let finite = variant("Finite", vec![Field { name, ty }]);
                Self::Adt(Arc::new(Adt {
                    written: Default::default(),
                    name: "Bound".into(),
                    kind: AdtKind::Enum,
                    variants: vec![variant("NegInf", vec![]), finite, variant("PosInf", vec![])],
                }))
            }
            Self::Tuple(items) => Self::Tuple(items.iter().map(Self::without_bound).collect()),
            Self::Array(item, length) => Self::Array(item.without_bound().into(), *length),
            Self::Adt(adt) => {
                let mut adt = Adt::clone(adt);
                for field in adt.variants.iter_mut().flat_map(|v| &mut v.fields) {
                    field.ty = field.ty.without_bound();
                }
                Self::Adt(adt.into())
            }
            scalar => scalar.clone(),
        }
    }
}

impl Scalar {
    /// The type that the floor gives it, in which a `bool` has one bit and a `usize` is a `u64`.
    pub fn word(self) -> IntType {
        let pointer_sized = false;
        (self.storage()).map_or(IntType::unsigned(1), |ty| IntType {
            pointer_sized,
            ..ty
        })
    }
}

impl Value {
    /// The same value, as one of [`Type::without_bound`].
    pub fn without_bound(&self) -> Self {
        let mut leaves = Vec::new();
        for (leaf, term) in self.ty.leaves().iter().zip(&self.leaves) {
            if leaf.scalar != Scalar::Bound {
                leaves.push(term.clone());
                continue;
            }
            let [first, second, third] = [0, 1, 2].map(Term::int);
            let infinite = (term.equals(&Term::bound(Extended::NegInf))).ite(&first, &third);
            let tag = term.unary(Op::IsFinite).ite(&second, &infinite);
            leaves.extend([self.uses(leaf).ite(&tag, &first), term.to_int()]);
        }
        let ty = self.ty.without_bound();
        Self { ty, leaves }
    }

    /// The inverse: this value, which is one of `ty.without_bound()`, as one of `ty`.
    pub fn with_bound(&self, ty: &Type) -> Self {
        let (layout, mut own) = (self.ty.leaves(), 0);
        let leaves = ty.leaves().into_iter().map(|leaf| {
            let (place, term) = (own, &self.leaves[own]);
            own += 1;
            if leaf.scalar != Scalar::Bound {
                return term.clone();
            }
            own += 1;
            let finite = self.leaves[place + 1].to_bound();
            let unless = |tag: u8, infinity, otherwise: &Term| {
                let is_so = self.uses(&layout[place]).and(&term.equals(&Term::int(tag)));
                is_so.ite(&Term::bound(infinity), otherwise)
            };
            unless(0, Extended::NegInf, &unless(2, Extended::PosInf, &finite))
        });
        Self {
            ty: ty.clone(),
            leaves: leaves.collect(),
        }
    }
}

impl Term {
    /// Formulas that all hold exactly when this one does.
    pub fn conjuncts(&self) -> Vec<Term> {
        let of = |part: Term| match (part.op(), part.operands()) {
            (Op::Not, [any]) if *any.op() == Op::Or => Vec::from_iter(
                any.flatten(&Op::Or)
                    .iter()
                    .flat_map(|way| way.not().conjuncts()),
            ),
            _ if part.as_bool() == Some(true) => Vec::new(),
            _ => vec![part],
        };
        self.flatten(&Op::And).into_iter().flat_map(of).collect()
    }

    /// The same terms, with no `usize` or `isize` and no test or wrap that ranges make needless.
    pub fn on_words(roots: &[Term]) -> Vec<Term> {
        Self::rewrite(&Self::narrowed(roots), |term, operands| {
            let mut op = term.op().clone();
            op.word_mut()?.pointer_sized = false;
            Some(Self::apply(op, operands.to_vec()))
        })
    }
}

impl Op {
    /// The type at which it works, if it has one.
    pub fn word(&self) -> Option<IntType> {
        self.clone().word_mut().copied()
    }

    fn word_mut(&mut self) -> Option<&mut IntType> {
        use Op::*;
        match self {
            Wrap(ty) | Fits(ty) | BitNot(ty) | BitAnd(ty) | BitOr(ty) | BitXor(ty) | Shl(ty)
            | Shr(ty) | CountOnes(ty) | LeadingZeros(ty) | TrailingZeros(ty) => Some(ty),
            _ => None,
        }
    }
}
