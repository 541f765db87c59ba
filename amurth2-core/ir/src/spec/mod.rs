//! What the user asked for, with no Rust syntax left in it.
//!
//! γ, invariants, operations, productions and transformers are all [`Term`]s over scalars. A struct
//! or an enum is a [`Value`]: a flat list of terms, laid out by its [`Type`].

mod assessment;
mod build;
mod constant;
mod domain;
mod eval;
mod facts;
mod function;
mod grammar;
mod int_type;
mod lattice;
mod length;
mod listing;
mod modulus;
mod op;
mod operation;
mod pattern;
mod period;
mod plain;
mod problem;
mod range;
mod term;
mod term_map;
mod text;
mod ty;
mod value;

pub use assessment::{Assessment, Complaint, Figure};
pub use constant::{Constant, Extended};
pub use domain::{Component, Declaration, Domain};
pub use eval::Assignment;
pub use facts::{Fact, Facts, Order};
pub use function::{Failure, Function, Outcome};
pub use grammar::{Grammar, Hole, Nonterminal, Production};
pub use int_type::IntType;
pub use lattice::{Lattice, Method};
pub use listing::{Call, Layer, Listing, Routine, Step};
pub use op::{Op, Sort, Var};
pub use operation::{Example, Operation, Precision, Refusal, Requirement, Signature, Verification};
pub use pattern::{CharClass, Compiled, Pattern, Property, Unit};
pub use problem::{Argument, Problem};
pub use range::Range;
pub use term::Term;
pub use term_map::TermMap;
pub use text::TextOp;
pub use ty::{Adt, AdtKind, Field, Leaf, Scalar, Type, Variant, Written};
pub use value::{Reading, Value};
