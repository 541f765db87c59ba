//! The methods of integers that cannot overflow, and shifts.

use amurth2_ir::spec::{IntType, Op, Term};
use num_bigint::BigInt;

use super::arithmetic::{Flavor, absolute, flavor};
use super::{Builtin, between, optional};
use crate::lower::ty::Ty;

/// `<<` or `>>`.
pub fn shift(op: Op, int: IntType, amount: IntType) -> Builtin {
    Builtin::new(
        &[Ty::Int(int), Ty::Int(amount)],
        &Ty::Int(int),
        move |machine, call| {
            let x = call.terms();
            let in_range = if amount.signed {
                between(&x[1], 0, int.bits - 1)
            } else {
                x[1].lt(&Term::int(int.bits))
            };
            machine.panic_if(&in_range.not());
            Ok(vec![x[0].binary(op.clone(), &x[1])])
        },
    )
}

pub fn method(name: &str, int: IntType) -> Option<Builtin> {
    numeric(name, int)
        .or_else(|| bitwise(name, int))
        .or_else(|| shifting(name, int))
}

fn numeric(name: &str, int: IntType) -> Option<Builtin> {
    let (this, unsigned) = (
        Ty::Int(int),
        Ty::Int(IntType {
            signed: false,
            ..int
        }),
    );
    let (one, two) = ([this.clone()], [this.clone(), this.clone()]);
    let zero = || Term::int(0);
    let log =
        move |x: &Term| Term::int(int.bits - 1).binary(Op::Sub, &x.unary(Op::LeadingZeros(int)));
    Some(match (name, int.signed) {
        ("unsigned_abs", true) => Builtin::pure(&one, &unsigned, |x| absolute(&x[0])),
        ("abs_diff", _) => Builtin::pure(&two, &unsigned, |x| {
            x[0].binary(Op::Sub, &x[1])
                .binary(Op::Max, &x[1].binary(Op::Sub, &x[0]))
        }),
        ("signum", true) => Builtin::pure(&one, &this, |x| {
            x[0].binary(Op::Min, &Term::int(1))
                .binary(Op::Max, &Term::int(-1))
        }),
        ("is_positive", true) => Builtin::pure(&one, &Ty::Bool, move |x| zero().lt(&x[0])),
        ("is_negative", true) => Builtin::pure(&one, &Ty::Bool, move |x| x[0].lt(&zero())),
        ("midpoint", _) => Builtin::pure(&two, &this, |x| {
            x[0].binary(Op::Add, &x[1]).binary(Op::Div, &Term::int(2))
        }),
        // `Rem` leaves its dividend when it divides by zero, and only zero is a multiple of zero.
        ("is_multiple_of", false) => Builtin::pure(&two, &Ty::Bool, move |x| {
            x[0].binary(Op::Rem, &x[1]).equals(&zero())
        }),
        ("div_ceil", false) => Builtin::new(&two, &this, move |machine, call| {
            let x = call.terms();
            machine.panic_if(&x[1].equals(&zero()));
            Ok(vec![
                x[0].binary(Op::Add, &x[1].binary(Op::Sub, &Term::int(1)))
                    .binary(Op::Div, &x[1]),
            ])
        }),
        ("ilog2", _) => Builtin::new(&one, &Ty::U32, move |machine, call| {
            machine.panic_if(&call.values[0].term().le(&zero()));
            Ok(vec![log(call.values[0].term())])
        }),
        ("checked_ilog2", _) => Builtin::new(&one, &Ty::U32.optional(), move |_, call| {
            let x = call.values[0].term();
            Ok(optional(&zero().lt(x), &[log(x)]))
        }),
        ("cast_signed", false) | ("cast_unsigned", true) => {
            let twin = IntType {
                signed: !int.signed,
                ..int
            };
            Builtin::pure(&one, &Ty::Int(twin), move |x| x[0].unary(Op::Wrap(twin)))
        }
        _ => return None,
    })
}

fn bitwise(name: &str, int: IntType) -> Option<Builtin> {
    let (this, one) = (Ty::Int(int), [Ty::Int(int)]);
    let count = |op: Op, of_complement: bool| {
        Builtin::pure(&one, &Ty::U32, move |x| {
            if of_complement {
                x[0].unary(Op::BitNot(int))
            } else {
                x[0].clone()
            }
            .unary(op.clone())
        })
    };
    Some(match name {
        "count_ones" | "count_zeros" => count(Op::CountOnes(int), name == "count_zeros"),
        "leading_zeros" | "leading_ones" => count(Op::LeadingZeros(int), name == "leading_ones"),
        "trailing_zeros" | "trailing_ones" => {
            count(Op::TrailingZeros(int), name == "trailing_ones")
        }
        "is_power_of_two" if !int.signed => Builtin::pure(&one, &Ty::Bool, move |x| {
            x[0].unary(Op::CountOnes(int)).equals(&Term::int(1))
        }),
        "reverse_bits" => Builtin::pure(&one, &this, move |x| reverse(&x[0], int, 1)),
        "swap_bytes" => Builtin::pure(&one, &this, move |x| reverse(&x[0], int, 8)),
        _ => return None,
    })
}

/// Reverses the order of the groups of `group` bits, by swapping ever larger neighbours.
fn reverse(x: &Term, int: IntType, group: u32) -> Term {
    let sizes = (group.ilog2()..int.bits.ilog2()).map(|log| 1_u32 << log);
    sizes.fold(x.clone(), |x, size| {
        let lower_of_each_pair: BigInt = (0..int.bits)
            .filter(|bit| bit & size == 0)
            .map(|bit| BigInt::from(1) << bit)
            .sum();
        let (mask, size) = (Term::int(lower_of_each_pair), Term::int(size));
        let raised = x.binary(Op::BitAnd(int), &mask).binary(Op::Shl(int), &size);
        raised.binary(
            Op::BitOr(int),
            &x.binary(Op::Shr(int), &size).binary(Op::BitAnd(int), &mask),
        )
    })
}

fn shifting(name: &str, int: IntType) -> Option<Builtin> {
    let (this, params) = (Ty::Int(int), [Ty::Int(int), Ty::U32]);
    let in_range = move |amount: &Term| amount.lt(&Term::int(int.bits));
    let rotate = move |x: &Term, left: &Term, right: &Term| {
        let logical = Op::Shr(IntType {
            signed: false,
            ..int
        });
        x.binary(Op::Shl(int), left)
            .binary(Op::BitOr(int), &x.binary(logical, right))
    };
    let rest = move |amount: &Term| Term::int(int.bits).binary(Op::Sub, amount);
    let op = if name.ends_with("shl") {
        Op::Shl(int)
    } else {
        Op::Shr(int)
    };
    let shifted = move |x: &[Term]| x[0].binary(op.clone(), &x[1]);
    Some(match flavor(name) {
        (Flavor::Plain, "rotate_left") => {
            Builtin::pure(&params, &this, move |x| rotate(&x[0], &x[1], &rest(&x[1])))
        }
        (Flavor::Plain, "rotate_right") => {
            Builtin::pure(&params, &this, move |x| rotate(&x[0], &rest(&x[1]), &x[1]))
        }
        (Flavor::Plain, "unbounded_shr") if int.signed => Builtin::pure(&params, &this, move |x| {
            x[0].binary(
                Op::Shr(int),
                &x[1].binary(Op::Min, &Term::int(int.bits - 1)),
            )
        }),
        (Flavor::Plain, "unbounded_shl" | "unbounded_shr") => {
            Builtin::pure(&params, &this, move |x| {
                in_range(&x[1]).ite(&shifted(x), &Term::int(0))
            })
        }
        (Flavor::Wrapping, "shl" | "shr") => Builtin::pure(&params, &this, shifted),
        (Flavor::Checked, "shl" | "shr") => {
            Builtin::new(&params, &this.optional(), move |_, call| {
                Ok(optional(
                    &in_range(call.values[1].term()),
                    &[shifted(&call.terms())],
                ))
            })
        }
        (Flavor::Overflowing, "shl" | "shr") => {
            Builtin::new(&params, &Ty::tuple([this, Ty::Bool]), move |_, call| {
                Ok(vec![
                    shifted(&call.terms()),
                    in_range(call.values[1].term()).not(),
                ])
            })
        }
        _ => return None,
    })
}
