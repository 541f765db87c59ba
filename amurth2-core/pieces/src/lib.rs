//! The run-time half of amurth2's *floor*: a sound transformer for any operation on any domain of
//! integers. Cache entries call this crate by the name `floor`. Depend on `amurth2` instead.
//!
//! ```text
//! abstract inputs ─ γ, run backward → pieces ─ the operators' rules → pieces ─ way back → output
//! ```
//!
//! A [`Piece`](engine::Piece) is a set of integers: two bounds, known bits and a congruence. An entry states γ and
//! the operation as formulas ([`Expr`]). They become a network, in which `rules` narrow each
//! node's piece, and which is split into cases where one piece is too coarse. The way back then
//! proposes abstract values, and keeps one only if the same rules show that it holds every result.
//!
//! | module | job | trusted |
//! | --- | --- | --- |
//! | `int` | Integers of 384 bits | yes |
//! | `rules` | What each operator does to bounds, to bits and to congruences | proved |
//! | `piece`, `operator` | The same for whole pieces, forward and backward | yes |
//! | `formula`, `network` | Builds the nodes, narrows them, and visits each case | yes |
//! | `cases`, `facts` | Where to split, and what the way back may ask | no |
//! | `witness` | Finds solutions, for measurements at build time | no |
//! | `results`, `domain`, `back`, `transfer` | Collects the results, and tests each proposal | yes |
//!
//! What an entry names here must keep its meaning in every later release.

#![no_std]
#![forbid(unsafe_code)]

mod back;
mod cases;
mod circuit;
mod domain;
mod facts;
mod fields;
mod formula;
mod int;
mod network;
mod operator;
mod piece;
mod results;
mod rules;
#[cfg(test)]
mod tests;
mod transfer;
mod witness;

pub use back::Move::{self, ClearBits, Lower, Offer, Raise, SetBits, TryAll};
pub use domain::{Description, Domain, Part, Steps, Test, Wanted};
pub use facts::Seen;
pub use fields::{Fields, MOST_FIELDS, Numbers, Reader};
pub use formula::{Expr, Operand, Scope};
pub use int::Int;
pub use operator::{BOOL, I8, I16, I32, I64, I128, U8, U16, U32, U64, U128, Word};
pub use transfer::{Argument, argument, constant, is_bottom, join, leq, meet, reduce, transform};

/// What the synthesizer needs, to run an entry before it is written. No entry calls these.
pub mod engine {
    pub use crate::back::{Normalize, Way, way_back};
    pub use crate::circuit::{Step, compile};
    pub use crate::domain::Region;
    pub use crate::formula::MOST_OBSERVED;
    pub use crate::network::{MOST_NODES, Network, with_network, with_nodes};
    pub use crate::piece::Piece;
    pub use crate::results::Results;
    pub use crate::transfer::{joined, met, reduced, transformed};
    pub use crate::witness::{holds_members, holds_results};
}
