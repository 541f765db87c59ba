//! Removes `Bound`, so that the encodings see only integers and Booleans.
//!
//! A `Bound` becomes two flags and an integer. `Fits`, `Stores` and `Saturate` become comparisons,
//! and tests and wraps that the ranges of the variables make needless are dropped.

use amurth2_ir::spec::{
    Assignment, Constant, Extended, IntType, Op, Range, Sort, Term, TermMap, Var,
};

/// A term without `Bound`s. At most one flag holds, and then `value` means nothing.
#[derive(Clone)]
struct Split {
    below: Term,
    above: Term,
    value: Term,
}

/// Keeps its results, since the queries about one operation share most of their terms.
#[derive(Default)]
pub struct Finite {
    splits: TermMap<Split>,
    pub ranges: TermMap<Option<Range>>,
}

/// Booleans and integers as the same terms with no `Bound` inside.
pub fn without_bounds(terms: &[Term]) -> Vec<Term> {
    let mut finite = Finite::default();
    terms.iter().map(|term| finite.lower(term)).collect()
}

impl Finite {
    /// A Boolean or an integer with no `Bound` inside; the finite part of a `Bound`.
    pub fn lower(&mut self, term: &Term) -> Term {
        let ranges = &mut self.ranges;
        self.splits
            .fill(term, |term, operands| split(term, &operands, ranges))
            .value
    }

    /// The values of the original `variables`, given those of the variables that replaced them.
    pub fn raise(&self, variables: &[Term], lowered: &Assignment) -> Assignment {
        let mut model = Assignment::default();
        for variable in variables {
            let Some(Split {
                below,
                above,
                value,
            }) = self.splits.get(variable)
            else {
                continue;
            };
            let constant = match (variable.sort(), lowered.eval(value)) {
                (Sort::Bound, _) if lowered.holds(below) => Constant::Bound(Extended::NegInf),
                (Sort::Bound, _) if lowered.holds(above) => Constant::Bound(Extended::PosInf),
                (Sort::Bound, Constant::Int(n)) => Constant::Bound(Extended::Finite(n)),
                (_, constant) => constant,
            };
            model.set(variable, constant);
        }
        model
    }
}

fn split(term: &Term, operands: &[Split], ranges: &mut TermMap<Option<Range>>) -> Split {
    let mut outside = |value: &Term, ty: IntType| {
        let range = Range::of(value, ranges);
        let (least, greatest) = (ty.least(), ty.greatest());
        let may_be_below = range.as_ref().is_none_or(|range| range.least < least);
        let may_be_above = range.as_ref().is_none_or(|range| range.greatest > greatest);
        (
            Term::bool(may_be_below).and(&value.lt(&Term::int(least))),
            Term::bool(may_be_above).and(&Term::int(greatest).lt(value)),
        )
    };
    let on_bounds = term
        .operands()
        .last()
        .is_some_and(|last| last.sort() == Sort::Bound);
    match (term.op(), operands) {
        (Op::Var(var), _) if var.sort == Sort::Bound => Split::variable(var),
        (Op::Const(Constant::Bound(bound)), _) => Split {
            below: Term::bool(*bound == Extended::NegInf),
            above: Term::bool(*bound == Extended::PosInf),
            value: Term::int(bound.finite().cloned().unwrap_or_default()),
        },
        (_, []) => Split::plain(term.clone()),
        (Op::Finite, [a]) => a.clone(),
        (Op::Integer, [a]) => Split::plain(a.integer()),
        (Op::IsFinite, [a]) => Split::plain(a.is_infinite().not()),
        (Op::Fits(ty) | Op::Stores(ty), [a]) => {
            let (below, above) = outside(&a.value, *ty);
            Split::plain(a.is_infinite().or(&below.or(&above).not()))
        }
        (Op::Saturate(ty), [a]) => {
            let (below, above) = outside(&a.value, *ty);
            Split {
                below: a.below.or(&a.above.not().and(&below)),
                above: a.above.or(&a.below.not().and(&above)),
                value: a.value.clone(),
            }
        }
        (Op::Wrap(ty), [a]) => match outside(&a.value, *ty) {
            (below, above) if below.or(&above).as_bool() == Some(false) => a.clone(),
            _ => Split::plain(a.value.unary(Op::Wrap(*ty))),
        },
        (Op::Ite, [condition, a, b]) if on_bounds => Split::ite(&condition.value, a, b),
        (Op::Neg, [a]) if on_bounds => Split {
            value: a.value.unary(Op::Neg),
            ..a.mirrored()
        },
        (op, [a, b]) if on_bounds => extended(op, a, b),
        (op, _) => {
            let values = operands.iter().map(|operand| operand.value.clone());
            Split::plain(Term::apply(op.clone(), values.collect()))
        }
    }
}

fn extended(op: &Op, a: &Split, b: &Split) -> Split {
    let zero = Term::int(0);
    let exact = || a.value.binary(op.clone(), &b.value);
    let with_signs = |is_infinite: Term, value| {
        let (a, b) = (a.signs(), b.signs());
        Split {
            below: is_infinite.and(&a.0.and(&b.1).or(&a.1.and(&b.0))),
            above: is_infinite.and(&a.0.and(&b.0).or(&a.1.and(&b.1))),
            value,
        }
    };
    match op {
        Op::Eq => {
            let same_flags = a.below.equals(&b.below).and(&a.above.equals(&b.above));
            Split::plain(same_flags.and(&a.is_infinite().or(&b.is_infinite()).or(&exact())))
        }
        Op::Le => Split::plain(a.le(b)),
        Op::Lt => Split::plain(b.le(a).not()),
        Op::Min => Split {
            below: a.below.or(&b.below),
            above: a.above.and(&b.above),
            value: a.above.ite(&b.value, &b.above.ite(&a.value, &exact())),
        },
        Op::Max => Split {
            below: a.below.and(&b.below),
            above: a.above.or(&b.above),
            value: a.below.ite(&b.value, &b.below.ite(&a.value, &exact())),
        },
        Op::Add | Op::Sub => {
            let b = if *op == Op::Sub {
                b.mirrored()
            } else {
                b.clone()
            };
            Split {
                below: a.below.and(&b.above.not()).or(&b.below.and(&a.above.not())),
                above: a.above.and(&b.below.not()).or(&b.above.and(&a.below.not())),
                value: a.is_infinite().and(&b.is_infinite()).ite(&zero, &exact()),
            }
        }
        // With an infinite operand the result is finite only by a factor or a divisor of 0, which
        // makes `exact` 0 too.
        Op::Mul => with_signs(a.is_infinite().or(&b.is_infinite()), exact()),
        Op::Div | Op::DivEuclid => with_signs(
            a.is_infinite().and(&b.is_infinite().not()),
            b.is_infinite().ite(&zero, &exact()),
        ),
        _ => Split::plain(
            a.is_infinite()
                .ite(&zero, &b.is_infinite().ite(&a.value, &exact())),
        ),
    }
}

impl Split {
    fn plain(value: Term) -> Self {
        let no = Term::bool(false);
        Self {
            below: no.clone(),
            above: no,
            value,
        }
    }

    fn variable(var: &Var) -> Self {
        // Variables that differ only in their range are distinct, so their flags must be.
        let part = |role: &str, sort, range| {
            let name = format!("{}#{role}{:?}", var.name, var.range).into();
            Term::var(Var { name, sort, range })
        };
        let below = part("below", Sort::Bool, None);
        Self {
            above: part("above", Sort::Bool, None).and(&below.not()),
            below,
            value: part("value", Sort::Int, var.range),
        }
    }

    fn ite(condition: &Term, a: &Self, b: &Self) -> Self {
        let value = match (a.is_infinite().as_bool(), b.is_infinite().as_bool()) {
            (Some(true), _) => b.value.clone(),
            (_, Some(true)) => a.value.clone(),
            _ => condition.ite(&a.value, &b.value),
        };
        Self {
            below: condition.ite(&a.below, &b.below),
            above: condition.ite(&a.above, &b.above),
            value,
        }
    }

    fn is_infinite(&self) -> Term {
        self.below.or(&self.above)
    }

    fn integer(&self) -> Term {
        self.is_infinite().ite(&Term::int(0), &self.value)
    }

    /// With the infinities exchanged.
    fn mirrored(&self) -> Self {
        Self {
            below: self.above.clone(),
            above: self.below.clone(),
            value: self.value.clone(),
        }
    }

    fn le(&self, other: &Self) -> Term {
        let neither = self.above.or(&other.below).not();
        self.below
            .or(&other.above)
            .or(&neither.and(&self.value.le(&other.value)))
    }

    /// Whether it is negative, and whether it is positive.
    fn signs(&self) -> (Term, Term) {
        let zero = Term::int(0);
        (
            self.below.or(&self.above.not().and(&self.value.lt(&zero))),
            self.above.or(&self.below.not().and(&zero.lt(&self.value))),
        )
    }
}
