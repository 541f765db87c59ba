//! Unary and binary operators.

use amurth2_ir::spec::{Extended, IntType, Op, Term};
use syn::{BinOp, Result};

use super::arithmetic::{self, Arithmetic, Flavor};
use super::{Builtin, Lookup, integer, order};
use crate::lower::advice;
use crate::lower::ty::Ty;
use crate::lower::wide;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    BitAnd,
    BitOr,
    BitXor,
    Shl,
    Shr,
    Eq,
    Ne,
    Lt,
    Le,
    Gt,
    Ge,
}

impl Operator {
    /// The operator, and whether it also assigns.
    pub fn of(op: &BinOp) -> Option<(Self, bool)> {
        use BinOp as B;
        let operator = match op {
            B::Add(_) | B::AddAssign(_) => Self::Add,
            B::Sub(_) | B::SubAssign(_) => Self::Sub,
            B::Mul(_) | B::MulAssign(_) => Self::Mul,
            B::Div(_) | B::DivAssign(_) => Self::Div,
            B::Rem(_) | B::RemAssign(_) => Self::Rem,
            B::BitAnd(_) | B::BitAndAssign(_) => Self::BitAnd,
            B::BitOr(_) | B::BitOrAssign(_) => Self::BitOr,
            B::BitXor(_) | B::BitXorAssign(_) => Self::BitXor,
            B::Shl(_) | B::ShlAssign(_) => Self::Shl,
            B::Shr(_) | B::ShrAssign(_) => Self::Shr,
            B::Eq(_) => Self::Eq,
            B::Ne(_) => Self::Ne,
            B::Lt(_) => Self::Lt,
            B::Le(_) => Self::Le,
            B::Gt(_) => Self::Gt,
            B::Ge(_) => Self::Ge,
            _ => return None,
        };
        let assigns = matches!(
            op,
            B::AddAssign(_)
                | B::SubAssign(_)
                | B::MulAssign(_)
                | B::DivAssign(_)
                | B::RemAssign(_)
                | B::BitAndAssign(_)
                | B::BitOrAssign(_)
                | B::BitXorAssign(_)
                | B::ShlAssign(_)
                | B::ShrAssign(_)
        );
        Some((operator, assigns))
    }

    pub fn compares(self) -> bool {
        matches!(
            self,
            Self::Eq | Self::Ne | Self::Lt | Self::Le | Self::Gt | Self::Ge
        )
    }

    fn arithmetic(self) -> Option<Op> {
        Some(match self {
            Self::Add => Op::Add,
            Self::Sub => Op::Sub,
            Self::Mul => Op::Mul,
            Self::Div => Op::Div,
            Self::Rem => Op::Rem,
            _ => return None,
        })
    }
}

pub fn binary(operator: Operator, lookup: &mut Lookup) -> Result<Option<Builtin>> {
    let (left, right) = (lookup.operand(0), lookup.operand(1));
    let is_integer = |ty: &Ty| matches!(ty, Ty::Int(_)) || lookup.table.is_literal(ty);
    let is_open = |ty: &Ty| matches!(ty, Ty::Var(_)) && !is_integer(ty);
    let is_number = |ty: &Ty| is_integer(ty) || *ty == Ty::Bound;
    // A number can meet a number of another type, so it says nothing of its partner.
    if [(&left, &right), (&right, &left)]
        .iter()
        .any(|(one, other)| is_open(one) && (is_open(other) || is_number(other)))
    {
        return Ok(None);
    }
    if (left == Ty::Bound || right == Ty::Bound) && is_number(&left) && is_number(&right) {
        return of_bounds(operator, lookup).map(Some);
    }
    if operator.compares() {
        return Ok(Some(order::comparison(operator, &left)));
    }
    if operator == Operator::Add && left == Ty::Str {
        return Ok((!is_open(&right)).then(|| super::text::concat(&right)));
    }
    if is_open(&left) && matches!(right, Ty::Str | Ty::Char) {
        return Ok(None);
    }
    let shifts = matches!(operator, Operator::Shl | Operator::Shr);
    if is_integer(&left) && is_integer(&right) {
        // rustc links the types of literals before it knows them. A clash is reported later.
        let _ = (shifts || lookup.table.unify(&left, &right))
            && lookup.table.unify(&left, lookup.result);
        return Ok(match (lookup.operand(0), lookup.operand(1)) {
            (Ty::Int(int), Ty::Int(amount)) => Some(of_integers(operator, int, amount)),
            (Ty::Bound, _) => Some(of_bounds(operator, lookup)?),
            _ => None,
        });
    }
    let connective: fn(&[Term]) -> Term = match (operator, left == Ty::Bool || right == Ty::Bool) {
        (Operator::BitAnd, true) => |x| x[0].and(&x[1]),
        (Operator::BitOr, true) => |x| x[0].or(&x[1]),
        (Operator::BitXor, true) => |x| x[0].equals(&x[1]).not(),
        _ => return Err(unsupported(lookup)),
    };
    Ok(Some(Builtin::pure(
        &[Ty::Bool, Ty::Bool],
        &Ty::Bool,
        connective,
    )))
}

fn of_integers(operator: Operator, int: IntType, amount: IntType) -> Builtin {
    let ty = Ty::Int(int);
    let op = match (operator, operator.arithmetic()) {
        (_, Some(op)) => {
            return arithmetic::builtin(
                Arithmetic::Binary(op),
                Flavor::Plain,
                int,
                &[ty.clone(), ty],
            );
        }
        (Operator::Shl, _) => return integer::shift(Op::Shl(int), int, amount),
        (Operator::Shr, _) => return integer::shift(Op::Shr(int), int, amount),
        (Operator::BitAnd, _) => Op::BitAnd(int),
        (Operator::BitOr, _) => Op::BitOr(int),
        _ => Op::BitXor(int),
    };
    Builtin::pure(&[ty.clone(), ty.clone()], &ty, move |x| {
        x[0].binary(op.clone(), &x[1])
    })
}

/// At least one operand is a `Bound`, and the other may be an `i64`.
fn of_bounds(operator: Operator, lookup: &Lookup) -> Result<Builtin> {
    let is_offered = matches!(operator.arithmetic(), Some(Op::Add | Op::Sub | Op::Mul));
    for index in [0, 1] {
        if let Ty::Int(int) = lookup.operand(index)
            && (is_offered || operator.compares())
            && int != IntType::I64
            && !lookup.program.is_entry
        {
            return Err(lookup.error(advice::refusal_beside_bound(int)));
        }
    }
    let params = [0, 1].map(|index| {
        if lookup.operand(index) == Ty::Bound {
            Ty::Bound
        } else {
            Ty::I64
        }
    });
    if operator.compares() {
        return Ok(Builtin::pure(&params, &Ty::Bool, move |x| {
            order::compare(operator, &[x[0].to_bound()], &[x[1].to_bound()])
        }));
    }
    let op = match operator.arithmetic() {
        Some(op) if lookup.program.is_entry => return Ok(wide::arithmetic(op, &params)),
        Some(op @ (Op::Add | Op::Sub | Op::Mul)) => op,
        _ => return Err(lookup.error(
            "`Bound` has only `+`, `-`, `*` and comparisons; `match` on `Bound::Finite(n)` first"
                .into(),
        )),
    };
    Ok(Builtin::new(&params, &Ty::Bound, move |machine, call| {
        let (a, b) = (
            call.values[0].term().to_bound(),
            call.values[1].term().to_bound(),
        );
        let infinities = [Extended::NegInf, Extended::PosInf].map(Term::bound);
        let both = |i: usize, j: usize| a.equals(&infinities[i]).and(&b.equals(&infinities[j]));
        match op {
            Op::Add => machine.panic_if(&both(0, 1).or(&both(1, 0))),
            Op::Sub => machine.panic_if(&both(0, 0).or(&both(1, 1))),
            _ => {}
        }
        Ok(vec![machine.stored_bound(a.binary(op.clone(), &b))])
    }))
}

pub fn negation(lookup: &Lookup) -> Result<Option<Builtin>> {
    Ok(Some(match lookup.operand(0) {
        Ty::Var(_) => return Ok(None),
        Ty::Int(int) if int.signed => {
            arithmetic::builtin(Arithmetic::Neg, Flavor::Plain, int, &[Ty::Int(int)])
        }
        Ty::Bound if lookup.program.is_entry => wide::arithmetic(Op::Neg, &[Ty::Bound]),
        Ty::Bound => Builtin::new(&[Ty::Bound], &Ty::Bound, |machine, call| {
            Ok(vec![
                machine.stored_bound(call.values[0].term().unary(Op::Neg)),
            ])
        }),
        Ty::Int(int) => {
            return Err(lookup.error(format!(
                "`{int}` cannot be negated; write `.wrapping_neg()`"
            )));
        }
        _ => return Err(unsupported(lookup)),
    }))
}

pub fn complement(lookup: &Lookup) -> Result<Option<Builtin>> {
    let ty = lookup.operand(0);
    let op = match ty {
        Ty::Var(_) => return Ok(None),
        Ty::Bool => Op::Not,
        Ty::Int(int) => Op::BitNot(int),
        _ => return Err(unsupported(lookup)),
    };
    Ok(Some(Builtin::pure(
        std::slice::from_ref(&ty),
        &ty,
        move |x| x[0].unary(op.clone()),
    )))
}

fn unsupported(lookup: &Lookup) -> syn::Error {
    let types: Vec<_> = lookup
        .operands
        .iter()
        .map(|ty| format!("`{}`", lookup.show(ty)))
        .collect();
    lookup.error(format!(
        "this operator is not understood on {}; {}",
        types.join(" and "),
        advice::for_code_of(&[lookup.operand(0), lookup.operand(1)])
    ))
}
