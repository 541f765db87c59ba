//! Synthesis for problems about the bits of words, where the user wrote no grammar.
//!
//! ```text
//! input ─view→ facts ─estimate→ facts ─way back→ output
//! ```
//!
//! It finds short formulas on one order of words, and σ on several. `docs/bits.md` has the method.

mod back;
mod bridge;
mod cover;
mod domain;
mod estimate;
mod lattice;
mod operation;
mod routines;
mod tighten;
mod view;

pub use self::domain::reduction;
pub use self::lattice::Pair;
pub use self::operation::{Plan, plan};

use amurth2_ir::spec::{Op, Term};

/// Whether any of `terms` looks at the bits of a word, or wraps.
fn is_about_bits(terms: &[Term]) -> bool {
    let terms = Term::narrowed(terms);
    Term::subterms(&terms).iter().any(|term| {
        use Op::*;
        matches!(
            term.op(),
            Wrap(_)
                | BitNot(_)
                | BitAnd(_)
                | BitOr(_)
                | BitXor(_)
                | Shl(_)
                | Shr(_)
                | CountOnes(_)
                | LeadingZeros(_)
                | TrailingZeros(_)
        )
    })
}
