//! The item being expanded.

use amurth2_rust::syntax::{Keys, Outline, Role, Source, check_nesting};
use proc_macro2::TokenStream;
use syn::{Error, Result};

use super::neighbours::Neighbours;

/// Each link is one level of macro recursion, and rustc allows 128.
const LINKS: usize = 48;

pub struct Subject {
    pub key_tokens: TokenStream,
    pub item_tokens: TokenStream,
    pub stage: Stage,
    pub keys: Keys,
    pub source: Source,
    pub role: Role,
    pub outline: Outline,
    pub neighbours: Neighbours,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stage {
    /// A transformer's function is first made a helper, without its keys. Its carrier then does
    /// not wait for its domain, whose γ may call it.
    AsHelper,
    Whole,
    /// A helper that calls methods is read once more after its carrier is defined. Only then can
    /// it wait for the types in its signature, and tell whose methods they are.
    Typed,
}

impl Subject {
    pub fn parse(key_tokens: TokenStream, item_tokens: TokenStream, stage: Stage) -> Result<Self> {
        check_nesting(&key_tokens)?;
        check_nesting(&item_tokens)?;
        Self::parse_again(key_tokens, item_tokens, stage)
    }

    /// For tokens that are known to be within the limits.
    pub fn parse_again(
        key_tokens: TokenStream,
        item_tokens: TokenStream,
        stage: Stage,
    ) -> Result<Self> {
        let source = Source::try_from(syn::parse2::<syn::Item>(item_tokens.clone())?)?;
        Self::new(key_tokens, item_tokens, source, stage)
    }

    fn new(
        key_tokens: TokenStream,
        item_tokens: TokenStream,
        source: Source,
        stage: Stage,
    ) -> Result<Self> {
        let (keys, role) = match stage {
            Stage::AsHelper => (Keys::of_helper(), Role::Helper),
            Stage::Typed => (Keys::default(), Role::Helper),
            Stage::Whole => {
                let mut keys: Keys = syn::parse2(key_tokens.clone())?;
                let role = keys.check(&source)?;
                (keys, role)
            }
        };
        let neighbours = Neighbours::of(&source);
        let outline = Outline::of(&keys, &source, &|name| neighbours.has_own(name))?;
        if let Some(link) = outline.links.get(LINKS) {
            let message = format!("an item may name {LINKS} others: move a part into a helper");
            return Err(Error::new_spanned(&link.path, message));
        }
        neighbours.check(&outline.links)?;
        super::standard::refuse_links(&neighbours, &outline.links)?;
        Ok(Self {
            key_tokens,
            item_tokens,
            stage,
            keys,
            source,
            role,
            outline,
            neighbours,
        })
    }

    pub fn at(&self, stage: Stage) -> Result<Self> {
        Self::new(
            self.key_tokens.clone(),
            self.item_tokens.clone(),
            self.source.clone(),
            stage,
        )
    }

    /// Whether [`Stage::Typed`] follows.
    pub fn needs_types(&self) -> bool {
        let is_helper = self.stage == Stage::Whole && self.role == Role::Helper;
        is_helper && self.outline.assumptions.methods && self.source.has_closed_signature()
    }

    /// The name of its entry.
    pub fn name(&self) -> syn::Ident {
        match self.role {
            Role::Operation | Role::Verify => self.keys.transformer_name(self.source.ident()),
            _ => self.source.ident().clone(),
        }
    }
}
