//! The sizes past which code is refused, so that no input can hang the build or exhaust its stack.
//! `docs/understood-rust.md` lists them.

use proc_macro2::Span;

/// A limit, and what it counts.
#[derive(Clone, Copy)]
pub struct Limit {
    pub most: usize,
    unit: &'static str,
    advice: &'static str,
}

const fn limit(most: usize, unit: &'static str, advice: &'static str) -> Limit {
    Limit { most, unit, advice }
}

pub const NESTING: Limit = limit(128, "levels of nesting", "name some parts with `let`");
pub const INLINED_NESTING: Limit = limit(
    256,
    "levels of nesting, with helpers inlined",
    "name some parts with `let`",
);
pub const ITERATIONS: Limit = limit(1024, "iterations of one loop", "use a shorter range");
pub const STEPS: Limit = limit(
    100_000,
    "expressions, with loops unrolled and helpers inlined",
    "use shorter loops or fewer calls",
);
pub const HEIGHT: Limit = limit(
    2048,
    "operations that each depend on the last",
    "use shorter loops",
);
pub const CONSTANT_BITS: Limit = limit(512, "bits in a constant", "use wrapping arithmetic");
pub const EXPONENT: Limit = limit(128, "as an exponent", "use a smaller one");
pub const ALTERNATIVES: Limit = limit(
    64,
    "ways to bind the variables of one pattern",
    "split the arm",
);
pub const TYPE_SIZE: Limit = limit(512, "parts in one type", "use a smaller type");
pub const TYPE_NESTING: Limit = limit(32, "levels of nesting in a type", "use a flatter type");
pub const PRODUCTIONS: Limit = limit(256, "productions in one grammar", "remove some");
pub const HOLES: Limit = limit(32, "nonterminals in one production", "split it");
pub const COMPONENTS: Limit = limit(8, "components in a product", "split the product");
pub const ARGUMENTS: Limit = limit(3, "arguments", "split the operation");

impl Limit {
    pub fn check(self, count: usize, span: Span) -> syn::Result<()> {
        if count <= self.most {
            return Ok(());
        }
        let Self { most, unit, advice } = self;
        Err(syn::Error::new(
            span,
            format!("this passes the limit of {most} {unit}; {advice}"),
        ))
    }
}
