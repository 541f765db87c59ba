//! Odd × even `add`: from the macro, and written by hand in two ways.
//!
//! Each hand-written one promises what the emitted one does. It reduces both arguments, gives
//! bottom for an empty one, never panics, and rounds a bound past `i64` outward.

use amurth2::{Bound, reduced_transformer};

pub mod by_formula;
pub mod by_hulls;

include!("../../studies/odd_even.rs");

const BOTTOM: OddEven = OddEven {
    o: Odd {
        l: Bound::PosInf,
        r: Bound::NegInf,
    },
    e: Even {
        l: Bound::PosInf,
        r: Bound::NegInf,
    },
};
