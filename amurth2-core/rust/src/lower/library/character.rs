//! `char`, and the ASCII methods that it shares with `u8`. None rests on Unicode's tables.

use amurth2_ir::spec::{Op, Term};

use super::{Builtin, between, optional};
use crate::lower::ty::Ty;

const UPPER: (u8, u8) = (b'A', b'Z');
const LOWER: (u8, u8) = (b'a', b'z');
const DIGITS: (u8, u8) = (b'0', b'9');

fn among(x: &Term, ranges: &[(u8, u8)]) -> Term {
    Term::any(ranges.iter().map(|&(start, end)| between(x, start, end)))
}

fn plus(x: &Term, offset: i32) -> Term {
    x.binary(
        if offset < 0 { Op::Sub } else { Op::Add },
        &Term::int(offset.abs()),
    )
}

fn lowercase(x: &Term) -> Term {
    among(x, &[UPPER]).ite(&plus(x, 32), x)
}

pub fn is_scalar_value(x: &Term) -> Term {
    x.lt(&Term::int(0xd800))
        .or(&between(x, 0xe000, u32::from(char::MAX)))
}

pub fn ascii(name: &str, ty: &Ty) -> Option<Builtin> {
    if *ty != Ty::Char && *ty != Ty::U8 {
        return None;
    }
    let (one, two) = ([ty.clone()], [ty.clone(), ty.clone()]);
    let ranges: &[(u8, u8)] = match name {
        "to_ascii_lowercase" => return Some(Builtin::pure(&one, ty, |x| lowercase(&x[0]))),
        "to_ascii_uppercase" => {
            return Some(Builtin::pure(&one, ty, |x| {
                among(&x[0], &[LOWER]).ite(&plus(&x[0], -32), &x[0])
            }));
        }
        "eq_ignore_ascii_case" => {
            return Some(Builtin::pure(&two, &Ty::Bool, |x| {
                lowercase(&x[0]).equals(&lowercase(&x[1]))
            }));
        }
        "is_ascii" => &[(0, 0x7f)],
        "is_ascii_uppercase" => &[UPPER],
        "is_ascii_lowercase" => &[LOWER],
        "is_ascii_alphabetic" => &[UPPER, LOWER],
        "is_ascii_digit" => &[DIGITS],
        "is_ascii_alphanumeric" => &[DIGITS, UPPER, LOWER],
        "is_ascii_hexdigit" => &[DIGITS, (b'A', b'F'), (b'a', b'f')],
        "is_ascii_punctuation" => &[(b'!', b'/'), (b':', b'@'), (b'[', b'`'), (b'{', b'~')],
        "is_ascii_graphic" => &[(b'!', b'~')],
        "is_ascii_whitespace" => &[(b'\t', b'\n'), (0x0c, b'\r'), (b' ', b' ')],
        "is_ascii_control" => &[(0, 0x1f), (0x7f, 0x7f)],
        _ => return None,
    };
    Some(Builtin::pure(&one, &Ty::Bool, |x| among(&x[0], ranges)))
}

pub fn method(name: &str) -> Option<Builtin> {
    Some(match name {
        "to_digit" | "is_digit" => {
            let tests = name == "is_digit";
            let result = if tests { Ty::Bool } else { Ty::U32.optional() };
            Builtin::new(&[Ty::Char, Ty::U32], &result, move |machine, call| {
                let (c, radix) = (call.values[0].term(), call.values[1].term());
                machine.panic_if(&between(radix, 2, 36).not());
                let digit = among(c, &[DIGITS]).ite(&plus(c, -48), &plus(&lowercase(c), -87));
                let is_digit = among(c, &[DIGITS, UPPER, LOWER]).and(&digit.lt(radix));
                Ok(if tests {
                    vec![is_digit]
                } else {
                    optional(&is_digit, &[digit])
                })
            })
        }
        "len_utf8" => Builtin::pure(&[Ty::Char], &Ty::USIZE, |x| {
            let below = |limit: u32, length: u32, rest: Term| {
                x[0].lt(&Term::int(limit)).ite(&Term::int(length), &rest)
            };
            below(0x80, 1, below(0x800, 2, below(0x1_0000, 3, Term::int(4))))
        }),
        _ => return None,
    })
}

pub fn function(name: &str) -> Option<Builtin> {
    let result = Ty::Char.optional();
    Some(match name {
        "from_u32" => Builtin::new(&[Ty::U32], &result, |_, call| {
            Ok(optional(
                &is_scalar_value(call.values[0].term()),
                &call.terms(),
            ))
        }),
        "from_digit" => Builtin::new(&[Ty::U32, Ty::U32], &result, |machine, call| {
            let (digit, radix) = (call.values[0].term(), call.values[1].term());
            machine.panic_if(&Term::int(36).lt(radix));
            Ok(optional(
                &digit.lt(radix),
                &[digit
                    .lt(&Term::int(10))
                    .ite(&plus(digit, 48), &plus(digit, 87))],
            ))
        }),
        _ => return None,
    })
}
