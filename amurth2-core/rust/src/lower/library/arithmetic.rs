//! Integer arithmetic: each exact operation, under each way of treating its overflow.

use amurth2_ir::spec::{IntType, Op, Term};
use num_bigint::Sign;
use num_traits::ToPrimitive;
use syn::Error;

use super::{Builtin, Call, optional};
use crate::lower::limits;
use crate::lower::ty::Ty;

#[derive(Clone)]
pub enum Arithmetic {
    Binary(Op),
    Neg,
    Abs,
    Pow,
    NextPowerOfTwo,
    NextMultiple,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Flavor {
    Plain,
    Checked,
    Wrapping,
    Saturating,
    Overflowing,
}

struct Exact {
    value: Term,
    /// It divides by zero.
    undefined: Term,
    overflows: Term,
    /// Whether the value can lie under the type's least, and over its greatest.
    can_pass: (bool, bool),
}

/// Splits `checked_add` into its flavor and `add`.
pub fn flavor(name: &str) -> (Flavor, &str) {
    match name.split_once('_') {
        Some(("checked", rest)) => (Flavor::Checked, rest),
        Some(("wrapping", rest)) => (Flavor::Wrapping, rest),
        Some(("saturating", rest)) => (Flavor::Saturating, rest),
        Some(("overflowing", rest)) => (Flavor::Overflowing, rest),
        _ => (Flavor::Plain, name),
    }
}

pub fn method(name: &str, int: IntType) -> Option<Builtin> {
    let (flavor, name) = flavor(name);
    let (this, twin) = (
        Ty::Int(int),
        Ty::Int(IntType {
            signed: !int.signed,
            ..int
        }),
    );
    let binary = |op, operand: &Ty| (Arithmetic::Binary(op), Some(operand.clone()));
    // `x.add(y)` is a trait's method, which might be anyone's.
    let is_inherent = flavor != Flavor::Plain;
    let std_lacks_it = match name {
        "rem" | "div_euclid" | "rem_euclid" => flavor == Flavor::Saturating,
        "neg" => flavor == Flavor::Saturating && !int.signed,
        "next_power_of_two" | "next_multiple_of" => is_inherent && flavor != Flavor::Checked,
        _ => false,
    };
    let (arithmetic, operand) = match (name, int.signed) {
        _ if std_lacks_it => return None,
        ("add", _) if is_inherent => binary(Op::Add, &this),
        ("sub", _) if is_inherent => binary(Op::Sub, &this),
        ("mul", _) if is_inherent => binary(Op::Mul, &this),
        ("div", _) if is_inherent => binary(Op::Div, &this),
        ("rem", _) if is_inherent => binary(Op::Rem, &this),
        ("neg", _) if is_inherent => (Arithmetic::Neg, None),
        ("add_signed", false) | ("add_unsigned", true) if is_inherent => binary(Op::Add, &twin),
        ("sub_signed", false) | ("sub_unsigned", true) if is_inherent => binary(Op::Sub, &twin),
        ("div_euclid", _) => binary(Op::DivEuclid, &this),
        ("rem_euclid", _) => binary(Op::RemEuclid, &this),
        ("abs", true) => (Arithmetic::Abs, None),
        ("pow", _) => (Arithmetic::Pow, Some(Ty::U32)),
        ("next_power_of_two", false) => (Arithmetic::NextPowerOfTwo, None),
        ("next_multiple_of", false) => (Arithmetic::NextMultiple, Some(this.clone())),
        _ => return None,
    };
    let params: Vec<_> = [this].into_iter().chain(operand).collect();
    Some(builtin(arithmetic, flavor, int, &params))
}

pub fn builtin(arithmetic: Arithmetic, flavor: Flavor, int: IntType, params: &[Ty]) -> Builtin {
    let result = match flavor {
        Flavor::Checked => Ty::Int(int).optional(),
        Flavor::Overflowing => Ty::tuple([Ty::Int(int), Ty::Bool]),
        _ => Ty::Int(int),
    };
    let operand_is_signed = matches!(params.last(), Some(Ty::Int(operand)) if operand.signed);
    Builtin::new(params, &result, move |machine, call| {
        let Exact {
            mut value,
            undefined,
            overflows,
            can_pass: (under, over),
        } = exact(&arithmetic, int, operand_is_signed, call)?;
        if flavor == Flavor::Checked {
            return Ok(optional(&undefined.not().and(&overflows.not()), &[value]));
        }
        machine.panic_if(&undefined);
        match flavor {
            Flavor::Plain => machine.overflow_if(int, &overflows),
            Flavor::Saturating => {
                if over {
                    value = value.binary(Op::Min, &Term::int(int.greatest()));
                }
                if under {
                    value = value.binary(Op::Max, &Term::int(int.least()));
                }
            }
            _ if under || over => value = value.unary(Op::Wrap(int)),
            _ => {}
        }
        Ok(if flavor == Flavor::Overflowing {
            vec![value, overflows]
        } else {
            vec![value]
        })
    })
}

fn exact(
    arithmetic: &Arithmetic,
    int: IntType,
    operand_is_signed: bool,
    call: &Call,
) -> syn::Result<Exact> {
    let terms = call.terms();
    let (a, b) = (&terms[0], &terms[terms.len() - 1]);
    let sign = b.as_constant().and_then(|b| b.integer()).map(|b| b.sign());
    let (may_be_negative, may_be_positive) = (
        operand_is_signed && sign != Some(Sign::Plus),
        sign != Some(Sign::Minus),
    );
    let mut undefined = Term::bool(false);
    let (value, can_pass) = match arithmetic {
        Arithmetic::Binary(Op::Add) => (a.binary(Op::Add, b), (may_be_negative, may_be_positive)),
        Arithmetic::Binary(Op::Sub) => (a.binary(Op::Sub, b), (may_be_positive, may_be_negative)),
        Arithmetic::Binary(Op::Mul) => (a.binary(Op::Mul, b), (int.signed, true)),
        Arithmetic::Binary(op) => return Ok(division(op, int, a, b)),
        Arithmetic::Neg => (a.unary(Op::Neg), (!int.signed, int.signed)),
        Arithmetic::Abs => (absolute(a), (false, true)),
        Arithmetic::Pow => (power(a, b, call)?, (int.signed, true)),
        Arithmetic::NextPowerOfTwo => (next_power_of_two(a, int), (false, true)),
        Arithmetic::NextMultiple => {
            undefined = b.equals(&Term::int(0));
            (
                a.binary(Op::Add, &a.unary(Op::Neg).binary(Op::RemEuclid, b)),
                (false, true),
            )
        }
    };
    Ok(Exact {
        overflows: value.unary(Op::Fits(int)).not(),
        value,
        undefined,
        can_pass,
    })
}

/// `MIN % -1` overflows like `MIN / -1`, although its value fits.
fn division(op: &Op, int: IntType, a: &Term, b: &Term) -> Exact {
    let overflows = Term::bool(int.signed)
        .and(&b.equals(&Term::int(-1)))
        .and(&a.equals(&Term::int(int.least())));
    let over = matches!(op, Op::Div | Op::DivEuclid) && overflows.as_bool() != Some(false);
    Exact {
        value: a.binary(op.clone(), b),
        undefined: b.equals(&Term::int(0)),
        overflows,
        can_pass: (false, over),
    }
}

pub fn absolute(a: &Term) -> Term {
    a.binary(Op::Max, &a.unary(Op::Neg))
}

fn power(base: &Term, exponent: &Term, call: &Call) -> syn::Result<Term> {
    let Some(exponent) = exponent
        .as_constant()
        .and_then(|exponent| exponent.integer()?.to_usize())
    else {
        return Err(Error::new(
            call.span,
            "the exponent must be a constant; for a power of two, write `1 << n`",
        ));
    };
    limits::EXPONENT.check(exponent, call.span)?;
    Ok((0..exponent).fold(Term::int(1), |product, _| product.binary(Op::Mul, base)))
}

fn next_power_of_two(a: &Term, int: IntType) -> Term {
    let one = Term::int(1);
    let zeros = a.binary(Op::Sub, &one).unary(Op::LeadingZeros(int));
    let half = one.binary(
        Op::Shl(int),
        &Term::int(int.bits - 1).binary(Op::Sub, &zeros),
    );
    a.le(&one).ite(&one, &half.binary(Op::Add, &half))
}
