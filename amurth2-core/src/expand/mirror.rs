//! The module in which an entry is compiled: mirrors of the user's types, and adapters that take
//! and return their parts. It is written as text, which rustc reads faster than `quote!` builds it.

use std::fmt::Write;

use amurth2_ir::spec::{Adt, AdtKind, Type, Variant};
use amurth2_rust::syntax::lex;
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use syn::{Error, Result};

use super::parts::{route, tree};

/// The mirrors that the functions of one entry need.
pub struct Mirrors<'a> {
    runtime: &'a str,
    adts: Vec<&'a Adt>,
    adapters: String,
    visibility: &'static str,
}

impl<'a> Mirrors<'a> {
    pub fn new(runtime: &'a str) -> Self {
        Self {
            runtime,
            adts: Vec::new(),
            adapters: String::new(),
            visibility: "",
        }
    }

    pub fn names(&self) -> Vec<&'a str> {
        self.adts.iter().map(|adt| adt.name.as_str()).collect()
    }

    /// Adds `pub(super) fn adapter`, which calls the entry's `function`.
    pub fn adapt(&mut self, adapter: &str, function: &str, params: &[&'a Type], result: &'a Type) {
        params
            .iter()
            .chain([&result])
            .for_each(|ty| self.include(ty));
        let inputs = list(params.iter().enumerate(), |(n, ty)| {
            format!("p{n}: {}", parts(ty, self.runtime))
        });
        let arguments = list(params.iter().enumerate(), |(n, ty)| {
            format!("&{}", assemble(ty, &format!("p{n}")))
        });
        let _ = write!(
            self.adapters,
            "#[inline] pub(super) fn {adapter}({inputs}) -> {} {{ let m = {function}({arguments}); {} }}",
            parts(result, self.runtime),
            take_apart(result, "m"),
        );
    }

    pub fn include(&mut self, ty: &'a Type) {
        match ty {
            Type::Tuple(items) => items.iter().for_each(|item| self.include(item)),
            Type::Array(item, _) => self.include(item),
            Type::Adt(adt) => {
                let fields = adt.variants.iter().flat_map(|variant| &variant.fields);
                fields.for_each(|field| self.include(&field.ty));
                if adt.kind != AdtKind::Option && self.adts.iter().all(|a| a.name != adt.name) {
                    self.adts.push(adt);
                }
            }
            _ => {}
        }
    }

    /// Lets other modules use the mirrors in `domain`, which is the first type that was included.
    pub fn expose(&mut self, domain: &Type) {
        let runtime = self.runtime;
        let (parts, whole, apart) = (
            parts(domain, runtime),
            assemble(domain, "p"),
            take_apart(domain, "m"),
        );
        let _ = write!(
            self.adapters,
            "#[inline] pub(super) fn __assemble(p: {parts}) -> {domain} {{ {whole} }}
             #[inline] pub(super) fn __take_apart(m: {domain}) -> {parts} {{ {apart} }}"
        );
        let own = domain.to_string();
        let inner = self.adts.iter().take_while(|adt| adt.name != own);
        for (index, Adt { name, .. }) in inner.enumerate() {
            let _ = write!(
                self.adapters,
                "#[doc(hidden)] impl ::{runtime}::__private::Holds<{index}> for {own} {{ type Mirror = {name}; }}"
            );
        }
        self.visibility = "pub ";
    }

    /// An alias is no constructor of a struct with no names for its fields.
    pub fn can_be_aliased(&self) -> bool {
        let structs = self.adts.iter().filter(|adt| adt.kind == AdtKind::Struct);
        let mut variants = structs.flat_map(|adt| &adt.variants);
        variants.all(|only| !only.fields.is_empty() && !only.is_tuple())
    }

    /// The mirrors and the adapters, as the items of a module. If it `has_fields`, the floor can read them.
    pub fn items(&self, has_fields: bool) -> String {
        let (mut text, visibility) = (String::new(), self.visibility);
        for adt in &self.adts {
            let Adt {
                name,
                kind,
                variants,
                ..
            } = adt;
            let mut held = variants.iter().flat_map(|variant| &variant.fields);
            let is_copy = !held.any(|field| field.ty.holds_text());
            if !is_copy {
                text += "#[derive(::core::clone::Clone)]";
            }
            text += visibility;
            let _ = match (kind, &variants[..]) {
                (AdtKind::Struct, [only]) if only.fields.is_empty() || only.is_tuple() => {
                    write!(text, "struct {name}{};", fields(only, visibility))
                }
                (AdtKind::Struct, [only]) => {
                    write!(text, "struct {name}{}", fields(only, visibility))
                }
                _ => {
                    let variants = list(variants, |v| format!("{}{}", v.name, fields(v, "")));
                    write!(text, "enum {name} {{ {variants} }}")
                }
            };
            if !is_copy {
                continue;
            }
            let _ = write!(
                text,
                "impl ::core::marker::Copy for {name} {{}} impl ::core::clone::Clone for {name} \
                 {{ #[inline] fn clone(&self) -> Self {{ *self }} }}"
            );
            if has_fields {
                text += &super::fields::implement(self.runtime, adt);
            }
        }
        text + &self.adapters
    }
}

/// The module called `name`, in which an entry's `code` follows `items`.
pub fn module(runtime: &str, name: &str, items: &str, code: TokenStream) -> Result<TokenStream> {
    let mut module = tokens(&format!(
        "#[allow(clippy::all, clippy::pedantic, clippy::nursery)] mod {name}"
    ))?;
    let mut body = tokens(&format!("use ::{runtime}::__private::dialect::*; {items}"))?;
    body.extend([code]);
    module.extend([TokenTree::from(Group::new(Delimiter::Brace, body))]);
    Ok(module)
}

pub fn tokens(text: &str) -> Result<TokenStream> {
    let message = "the mirrors cannot be written, which is a bug in amurth2";
    lex(text).ok_or_else(|| Error::new(Span::call_site(), message))
}

/// Each item with a comma after it, so that one item in parentheses is a tuple.
fn list<T>(items: impl IntoIterator<Item = T>, show: impl Fn(T) -> String) -> String {
    items.into_iter().map(|item| show(item) + ",").collect()
}

fn fields(variant: &Variant, visibility: &str) -> String {
    if variant.fields.is_empty() {
        String::new()
    } else if variant.is_tuple() {
        format!(
            "({})",
            list(&variant.fields, |f| format!("{visibility}{}", spell(&f.ty)))
        )
    } else {
        format!(
            "{{{}}}",
            list(&variant.fields, |f| format!(
                "{visibility}{}: {}",
                f.name,
                spell(&f.ty)
            ))
        )
    }
}

/// The mirror of a type.
fn spell(ty: &Type) -> String {
    match (ty, ty.option_inner()) {
        (_, Some(inner)) => format!("Option<{}>", spell(inner)),
        (Type::Bound, _) => "Wide".into(),
        (Type::Tuple(items), _) => format!("({})", list(items, spell)),
        (Type::Array(item, length), _) => format!("[{}; {length}]", spell(item)),
        _ => ty.to_string(),
    }
}

/// The `Plain::Parts` of a type, in words that mean the same in any scope.
pub fn parts(ty: &Type, runtime: &str) -> String {
    let inner = |ty| parts(ty, runtime);
    match (ty, ty.option_inner()) {
        (_, Some(payload)) => format!("::core::option::Option<{}>", inner(payload)),
        (Type::Bound, _) => format!("::{runtime}::__private::Wide"),
        (Type::Tuple(items), _) => format!("({})", list(items, inner)),
        (Type::Array(item, length), _) => format!("[{}; {length}]", inner(item)),
        (Type::Str, _) => format!("::{runtime}::__private::dialect::String"),
        (Type::Adt(adt), _) => {
            let tuple = |variant: &Variant| {
                format!("({})", list(&variant.fields, |f| parts(&f.ty, runtime)))
            };
            let variants: Vec<_> = adt.variants.iter().map(tuple).collect();
            tree(&variants, &|a, b| {
                format!("::{runtime}::__private::Either<{a}, {b}>")
            })
        }
        _ => format!("::core::primitive::{ty}"),
    }
}

pub fn constructor(adt: &Adt, variant: &Variant) -> String {
    match adt.kind {
        AdtKind::Struct => adt.name.clone(),
        _ => format!("{}::{}", adt.name, variant.name),
    }
}

/// A pattern or an expression for the parts of one variant.
fn in_tree(adt: &Adt, variant: usize, tuple: String) -> String {
    let turns = route(variant, adt.variants.len()).into_iter().rev();
    turns.fold(tuple, |inner, is_second| {
        format!(
            "__Either::{}({inner})",
            if is_second { "Second" } else { "First" }
        )
    })
}

/// The mirror value whose parts are at `place`.
fn assemble(ty: &Type, place: &str) -> String {
    let record = |adt, variant: &Variant, place: &str| {
        let fields = list(variant.fields.iter().enumerate(), |(n, field)| {
            format!(
                "{}: {}",
                field.name,
                assemble(&field.ty, &format!("{place} . {n}"))
            )
        });
        format!("{} {{ {fields} }}", constructor(adt, variant))
    };
    match (ty, ty.option_inner()) {
        (_, Some(inner)) => format!("{place} .map(|p| {})", assemble(inner, "p")),
        (Type::Array(item, _), _) => format!("{place} .map(|p| {})", assemble(item, "p")),
        (Type::Tuple(items), _) => {
            let items = list(items.iter().enumerate(), |(n, ty)| {
                assemble(ty, &format!("{place} . {n}"))
            });
            format!("({items})")
        }
        (Type::Adt(adt), _) if adt.variants.len() == 1 => record(adt, &adt.variants[0], place),
        (Type::Adt(adt), _) => {
            let arms = list(adt.variants.iter().enumerate(), |(n, variant)| {
                format!(
                    "{} => {}",
                    in_tree(adt, n, "_p".into()),
                    record(adt, variant, "_p")
                )
            });
            format!("match {place} {{ {arms} }}")
        }
        _ => place.into(),
    }
}

/// The parts of the mirror value at `place`.
fn take_apart(ty: &Type, place: &str) -> String {
    match (ty, ty.option_inner()) {
        (_, Some(inner)) => format!("{place} .map(|m| {})", take_apart(inner, "m")),
        (Type::Array(item, _), _) => format!("{place} .map(|m| {})", take_apart(item, "m")),
        (Type::Tuple(items), _) => {
            let items = list(items.iter().enumerate(), |(n, ty)| {
                take_apart(ty, &format!("{place} . {n}"))
            });
            format!("({items})")
        }
        (Type::Adt(adt), _) if adt.kind == AdtKind::Struct => {
            let fields = adt.variants.iter().flat_map(|variant| &variant.fields);
            format!(
                "({})",
                list(fields, |f| take_apart(
                    &f.ty,
                    &format!("{place} . {}", f.name)
                ))
            )
        }
        (Type::Adt(adt), _) => {
            let arms = list(adt.variants.iter().enumerate(), |(index, variant)| {
                let fields = || variant.fields.iter().enumerate();
                let pattern = list(fields(), |(n, field)| format!("{}: m{n}", field.name));
                let tuple = list(fields(), |(n, field)| {
                    take_apart(&field.ty, &format!("m{n}"))
                });
                let parts = in_tree(adt, index, format!("({tuple})"));
                format!("{} {{ {pattern} }} => {parts}", constructor(adt, variant))
            });
            format!("match {place} {{ {arms} }}")
        }
        _ => place.into(),
    }
}
