//! Annotated items as the user wrote them, and the links between them.

mod digest;
mod file;
mod item;
mod keys;
mod lex;
mod limits;
mod names;
mod outline;
mod receiver;
mod role;
#[cfg(test)]
mod tests;

pub use digest::Digest;
pub use item::{
    Bundle, ExampleSyntax, GrammarSyntax, INSTANCE_HEADING, Item, ItemId, Keys, NonterminalSyntax,
    Source, TRAIT_METHODS, derives, instance_name, path_key, standard_name,
};
pub use lex::lex;
pub use limits::check_nesting;
pub use names::{Known, is_known_trait, is_primitive};
pub use outline::{Assumptions, Link, Outline, matches_arguments, read_arguments};
pub use receiver::{Receiver, is_function_of_a_type, is_of_integers};
pub use role::Role;
