//! Annotated items as the user wrote them, and the links between them.

mod item;

pub use item::{
    Bundle, ExampleSyntax, GrammarSyntax, Item, ItemId, Keys, NonterminalSyntax, Source, path_key,
};
