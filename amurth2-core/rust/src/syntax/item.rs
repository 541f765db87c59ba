//! The parsed form of an annotated item. It keeps the user's own nodes, for their spans.

use std::collections::BTreeMap;

use amurth2_ir::spec::{Method, Requirement};
use proc_macro2::Span;
use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::{Expr, ExprClosure, Ident, Token};

/// An item and everything that it names, directly or not.
pub struct Bundle {
    /// Each item comes after those that it links to. The last is the one being expanded.
    pub items: Vec<Item>,
}

/// The methods of traits that are understood on an annotated type. One of the user's own would win.
pub const TRAIT_METHODS: [&str; 4] = ["clone", "contains", "is_valid", "top"];

/// A position in [`Bundle::items`].
pub type ItemId = usize;

/// In the `basics` of a generic component, each instance's entry follows this and its name.
pub const INSTANCE_HEADING: &str = "// instance ";

/// `KnownBits<u8>` is `KnownBitsU8`.
pub fn instance_name(generic: &str, argument: &proc_macro2::TokenTree) -> String {
    let mut suffix = argument.to_string();
    suffix[..1].make_ascii_uppercase();
    format!("{generic}{suffix}")
}

pub struct Item {
    pub source: Source,
    pub keys: Keys,
    /// The annotated item that each path names, by [`path_key`]. `Sign::Neg` is linked as `Sign`.
    ///
    /// A helper's links leave out the types in its signature: a type's γ may call it, and each
    /// would wait for the other. Those types are inferred from each call. A type's own name is
    /// not a link either.
    pub links: BTreeMap<String, ItemId>,
    /// The code of a domain's cache entry, once it has one.
    pub basics: Option<String>,
}

#[derive(Clone)]
pub enum Source {
    Struct(syn::ItemStruct),
    Enum(syn::ItemEnum),
    Fn(syn::ItemFn),
    Const(syn::ItemConst),
    Alias(syn::ItemType),
}

impl Source {
    pub fn ident(&self) -> &Ident {
        match self {
            Self::Struct(item) => &item.ident,
            Self::Enum(item) => &item.ident,
            Self::Fn(item) => &item.sig.ident,
            Self::Const(item) => &item.ident,
            Self::Alias(item) => &item.ident,
        }
    }

    pub fn visibility(&self) -> &syn::Visibility {
        match self {
            Self::Struct(item) => &item.vis,
            Self::Enum(item) => &item.vis,
            Self::Fn(item) => &item.vis,
            Self::Const(item) => &item.vis,
            Self::Alias(item) => &item.vis,
        }
    }

    pub fn generics(&self) -> &syn::Generics {
        match self {
            Self::Struct(item) => &item.generics,
            Self::Enum(item) => &item.generics,
            Self::Fn(item) => &item.sig.generics,
            Self::Const(item) => &item.generics,
            Self::Alias(item) => &item.generics,
        }
    }

    pub fn attributes(&self) -> &[syn::Attribute] {
        match self {
            Self::Struct(item) => &item.attrs,
            Self::Enum(item) => &item.attrs,
            Self::Fn(item) => &item.attrs,
            Self::Const(item) => &item.attrs,
            Self::Alias(item) => &item.attrs,
        }
    }

    /// Whether it is a function or a const whose types are known without a call.
    pub fn has_closed_signature(&self) -> bool {
        struct Finder(bool);

        impl Visit<'_> for Finder {
            fn visit_type(&mut self, ty: &syn::Type) {
                self.0 &= !matches!(ty, syn::Type::Slice(_));
                visit::visit_type(self, ty);
            }

            fn visit_path_segment(&mut self, part: &syn::PathSegment) {
                self.0 &= part.arguments.is_none() || !part.ident.to_string().starts_with("Range");
                visit::visit_path_segment(self, part);
            }
        }

        let generics = self.generics();
        let mut finder = Finder(generics.lifetimes().count() == generics.params.len());
        match self {
            Self::Fn(item) => finder.visit_signature(&item.sig),
            Self::Const(item) => finder.visit_type(&item.ty),
            _ => return false,
        }
        finder.0
    }

    /// Whether it is a struct or an enum.
    pub fn is_data(&self) -> bool {
        matches!(self, Self::Struct(_) | Self::Enum(_))
    }
}

impl TryFrom<syn::Item> for Source {
    type Error = syn::Error;

    fn try_from(item: syn::Item) -> syn::Result<Self> {
        match item {
            syn::Item::Struct(item) => Ok(Self::Struct(item)),
            syn::Item::Enum(item) => Ok(Self::Enum(item)),
            syn::Item::Fn(item) => Ok(Self::Fn(item)),
            syn::Item::Const(item) => Ok(Self::Const(item)),
            syn::Item::Type(item) => Ok(Self::Alias(item)),
            _ => Err(syn::Error::new(
                Span::call_site(),
                "`#[reduced_transformer]` goes on a struct, an enum, a free function, a const or \
                 a type alias",
            )),
        }
    }
}

/// The keys of one attribute, already checked to suit the item and each other.
#[derive(Clone, Default)]
pub struct Keys {
    /// Where each key was written.
    pub spans: BTreeMap<String, Span>,

    pub helper: bool,
    pub product: bool,
    pub gamma: Option<ExprClosure>,
    pub valid: Option<Expr>,
    pub top: Option<Expr>,
    pub bottom: Option<Expr>,
    pub reduce: Option<Expr>,
    /// The arguments that a generic component is expanded for.
    pub instances: Vec<proc_macro2::TokenTree>,

    pub lattice: bool,
    pub is_bottom: Option<Expr>,
    pub methods: BTreeMap<Method, ExprClosure>,

    pub grammar: Option<GrammarSyntax>,
    pub field_grammars: Vec<(syn::Member, GrammarSyntax)>,
    pub depth: Option<u32>,

    pub domain: Option<syn::Type>,
    pub args: Option<Vec<syn::Type>>,
    pub output: Option<syn::Type>,
    pub name: Option<Ident>,
    pub direct: bool,
    pub k: Option<u32>,
    pub require: Option<Requirement>,
    pub budget: Option<f64>,
    pub positive: Vec<ExampleSyntax>,
    pub negative: Vec<ExampleSyntax>,
    /// A closure, or the path of a helper.
    pub verify: Option<Expr>,
}

#[derive(Clone)]
pub struct GrammarSyntax {
    pub nonterminals: Vec<NonterminalSyntax>,
    pub start: Expr,
}

/// `let name: ty = [productions];`
#[derive(Clone)]
pub struct NonterminalSyntax {
    pub name: Ident,
    pub ty: syn::Type,
    pub productions: Vec<Expr>,
}

/// `((inputs), output)`
#[derive(Clone)]
pub struct ExampleSyntax {
    pub inputs: Vec<Expr>,
    pub output: Expr,
}

/// The first `segments` segments of a path as text, without generic arguments.
pub fn path_key(path: &syn::Path, segments: usize) -> String {
    let names: Vec<_> = path
        .segments
        .iter()
        .take(segments)
        .map(|segment| segment.ident.to_string())
        .collect();
    format!(
        "{}{}",
        if path.leading_colon.is_some() {
            "::"
        } else {
            ""
        },
        names.join("::")
    )
}

/// The last segment of a path that is bare, or that starts in the standard library.
pub fn standard_name(path: &syn::Path) -> Option<String> {
    let (first, last) = (path.segments.first()?, path.segments.last()?);
    (path.segments.len() == 1 || first.ident == "std" || first.ident == "core")
        .then(|| last.ident.to_string())
}

/// The derived traits that can be `std`'s own. Lowering and the digest must agree on them.
pub fn derives(attrs: &[syn::Attribute]) -> Vec<String> {
    let lists = attrs.iter().filter(|attr| attr.path().is_ident("derive"));
    let paths = lists.filter_map(|attr| {
        attr.parse_args_with(Punctuated::<syn::Path, Token![,]>::parse_terminated)
            .ok()
    });
    paths
        .flatten()
        .filter_map(|path| standard_name(&path))
        .collect()
}
