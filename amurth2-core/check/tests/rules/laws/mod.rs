//! The laws. Each public function of an `of_` module must be `true` on all inputs.
//!
//! Most read `!(sizes) || { let result = rule(..); !(members) || claim }`. The rule thus runs on all
//! inputs of the right size, even those with no member, and must not fail on any.
//!
//! A function called `name_lemmas` is no law. It has the parameters of the law `name`, and lists
//! instances of earlier laws, which that law's proof may use.

pub mod of_bits;
pub mod of_class;
pub mod of_counts;
pub mod of_division;
pub mod of_pieces;
pub mod of_range;
pub mod of_words;
mod terms;

use crate::int::Int;

impl Int {
    /// Lets rustc check the laws. The solver gives it the meaning that it has on any integer type.
    fn checked_mul(self, other: Self) -> Option<Self> {
        let product = self * other;
        (self == 0 || product / self == other).then_some(product)
    }
}
