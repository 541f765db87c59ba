//! Which domain each type has, and which synthesized function each operation is.

mod bits;
mod integers;
mod strings;

use amurth2::domains::Truth;

use crate::domains::bits8::Bits8;
use crate::domains::bits64::Bits64;
use crate::domains::interval_parity::IntervalParity;
use crate::domains::jsai::Jsai;
use crate::domains::odd_even::OddEven;
use crate::domains::safe::Safe;
use crate::types::IntType;
use crate::value::{Combine, Comparison, Op, Transformer, Value, Wired};
use crate::{Integers, Options, Strings};

pub fn integer(ty: IntType, options: Options) -> Value {
    match options.integers {
        _ if ty == IntType::U8 => Value::top::<Bits8>(options.mode),
        _ if ty == IntType::U64 => Value::top::<Bits64>(options.mode),
        Integers::IntervalParity => Value::top::<IntervalParity>(options.mode),
        Integers::OddEven => Value::top::<OddEven>(options.mode),
    }
}

/// Whether a type's domain is known bits × range, and not one over `i64`.
pub fn has_bits(ty: IntType) -> bool {
    matches!(ty, IntType::U8 | IntType::U64)
}

/// Whether the top of a type's domain holds no value that the type lacks.
pub fn fills_domain(ty: IntType) -> bool {
    has_bits(ty) || (ty.signed && ty.bits >= 64)
}

pub fn text(options: Options) -> Value {
    match options.strings {
        Strings::Safe => Value::top::<Safe>(options.mode),
        Strings::Jsai => Value::top::<Jsai>(options.mode),
    }
}

impl Wired for Truth {
    fn transformer(op: Op) -> Option<Transformer<Self>> {
        use crate::domains::truth::abstract_unequal;
        (op == Op::Guard(Comparison::Ne)).then_some(Transformer::Binary([abstract_unequal; 2]))
    }

    fn componentwise(&self, how: Combine, other: &Self) -> Self {
        how.of(self, other)
    }

    fn show(&self) -> String {
        let text = match self {
            Self::Bottom => "⊥",
            Self::False => "false",
            Self::True => "true",
            Self::Top => "⊤",
        };
        text.to_owned()
    }
}
