//! The two products over `i64`.

use amurth2::domains::{Interval, Parity};

use crate::domains::interval_parity::{self, IntervalParity};
use crate::domains::odd_even::{self, OddEven};
use crate::value::Comparison::{Eq, Ge, Gt, Le, Lt, Ne};
use crate::value::Transformer::{Binary, Unary};
use crate::value::{Combine, Op, Transformer, Wired};

impl Wired for OddEven {
    fn transformer(op: Op) -> Option<Transformer<Self>> {
        use odd_even::*;
        Some(match op {
            Op::Add => Binary([abstract_add, direct_add]),
            Op::Sub => Binary([abstract_sub, direct_sub]),
            Op::Guard(Lt) => Binary([abstract_below, direct_below]),
            Op::Guard(Le) => Binary([abstract_at_most, direct_at_most]),
            Op::Guard(Gt) => Binary([abstract_above, direct_above]),
            Op::Guard(Ge) => Binary([abstract_at_least, direct_at_least]),
            _ => return None,
        })
    }

    fn componentwise(&self, how: Combine, other: &Self) -> Self {
        let (o, e) = (how.of(&self.o, &other.o), how.of(&self.e, &other.e));
        Self { o, e }
    }

    fn show(&self) -> String {
        self.to_string()
    }
}

impl Wired for IntervalParity {
    fn transformer(op: Op) -> Option<Transformer<Self>> {
        use interval_parity::*;
        Some(match op {
            Op::Add => Binary([abstract_add, direct_add]),
            Op::Sub => Binary([abstract_sub, direct_sub]),
            Op::Mul => Binary([abstract_mul, direct_mul]),
            Op::Div => Binary([abstract_div, direct_div]),
            Op::Rem => Binary([abstract_rem, direct_rem]),
            Op::Guard(Lt) => Binary([abstract_below, direct_below]),
            Op::Guard(Le) => Binary([abstract_at_most, direct_at_most]),
            Op::Guard(Gt) => Binary([abstract_above, direct_above]),
            Op::Guard(Ge) => Binary([abstract_at_least, direct_at_least]),
            Op::Guard(Eq) => Binary([abstract_equal, direct_equal]),
            Op::Guard(Ne) => Binary([abstract_unequal, direct_unequal]),
            Op::KeepEven => Unary([abstract_even, direct_even]),
            Op::KeepOdd => Unary([abstract_odd, direct_odd]),
            _ => return None,
        })
    }

    fn componentwise(&self, how: Combine, other: &Self) -> Self {
        Self {
            interval: how.of(&self.interval, &other.interval),
            parity: how.of(&self.parity, &other.parity),
        }
    }

    fn show(&self) -> String {
        let Interval { lo, hi } = self.interval;
        let parity = match self.parity {
            Parity::Bottom => "⊥",
            Parity::Even => "even",
            Parity::Odd => "odd",
            Parity::Top => "⊤",
        };
        format!("⟨[{lo},{hi}],{parity}⟩")
    }
}
