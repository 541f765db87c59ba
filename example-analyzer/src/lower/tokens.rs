//! Questions that the tokens of a node answer more surely than its syntax tree.

use std::collections::BTreeSet;

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::spanned::Spanned;
use syn::visit::Visit;
use syn::{Attribute, Ident};

use crate::source::Span;

pub fn span(node: &impl Spanned) -> Span {
    node.span().byte_range()
}

/// `r#x` and `x` are one name.
pub fn name(ident: &Ident) -> String {
    ident.unraw().to_string()
}

/// Every identifier and keyword in a node.
pub fn words(node: &impl ToTokens) -> BTreeSet<String> {
    let mut words = BTreeSet::new();
    let mut groups = vec![node.to_token_stream()];
    while let Some(tokens) = groups.pop() {
        for token in tokens {
            match token {
                TokenTree::Ident(ident) => drop(words.insert(name(&ident))),
                TokenTree::Group(group) => groups.push(group.stream()),
                _ => {}
            }
        }
    }
    words
}

pub fn has_cfg(attributes: &[Attribute]) -> bool {
    attributes.iter().any(|attribute| {
        let path = attribute.path();
        path.is_ident("cfg") || path.is_ident("cfg_attr")
    })
}

/// Whether `#[cfg]` may remove the node. The parser hangs the attributes of a statement on
/// whichever of its nodes comes first.
pub fn may_be_removed<'a, N: ToTokens>(node: &'a N, visit: fn(&mut HasAttribute, &'a N)) -> bool {
    let mut found = HasAttribute(false);
    visit(&mut found, node);
    let leading = |input: ParseStream| {
        let attributes = Attribute::parse_outer(input)?;
        input.parse::<TokenStream>()?;
        Ok(has_cfg(&attributes))
    };
    found.0 && leading.parse2(node.to_token_stream()).unwrap_or(true)
}

/// Spares most nodes the cost of being turned into tokens.
pub struct HasAttribute(bool);

impl Visit<'_> for HasAttribute {
    fn visit_attribute(&mut self, _: &Attribute) {
        self.0 = true;
    }
}
