//! Structs and enums: their fields, the traits that they visibly derive, and their names.

use std::collections::{BTreeMap, BTreeSet};

use amurth2_ir::spec::AdtKind;
use num_bigint::BigInt;
use syn::ext::IdentExt;
use syn::{Error, Result};

use super::infer::Table;
use super::program::Program;
use super::scope::{self, Scope};
use super::source;
use super::ty::{Former, Ty};
use crate::syntax::{Item, ItemId, Source, derives};

pub struct Definition {
    /// As its author wrote it.
    pub name: String,
    pub kind: AdtKind,
    /// A struct has one.
    pub variants: Vec<Case>,
    pub derives: Vec<String>,
}

pub struct Case {
    pub name: String,
    pub fields: Vec<(String, Ty)>,
    /// `None` if it is not written as a literal.
    pub discriminant: Option<BigInt>,
}

impl Definition {
    pub fn read(program: &Program, id: ItemId) -> Result<Self> {
        let item = &program.items[id];
        source::refuse_cfg_in(item)?;
        let params: Vec<_> = (0..source::parameters(item).len()).map(Ty::Param).collect();
        let mut scope = Scope::instance(program, id, &params)?;
        let mut case = |ident: &syn::Ident, fields: &syn::Fields, discriminant| {
            let fields = fields.iter().zip(fields.members()).map(|(field, member)| {
                let ty = scope.ty(&field.ty, &mut Table::default())?;
                if !is_storable(&ty) {
                    return Err(Error::new_spanned(&field.ty, "a field cannot have this type; use integers, `bool`, `char`, `Bound`, `String`, `Option`, tuples, arrays or annotated types"));
                }
                Ok((source::member_name(&member), ty))
            });
            Ok(Case {
                name: ident.to_string(),
                fields: fields.collect::<Result<_>>()?,
                discriminant,
            })
        };
        let (kind, attrs, variants) = match &item.source {
            Source::Struct(item) => (
                AdtKind::Struct,
                &item.attrs,
                vec![case(&item.ident, &item.fields, None)?],
            ),
            Source::Enum(item) if !item.variants.is_empty() => {
                let mut last = Some(BigInt::from(-1));
                let variants = item.variants.iter().map(|variant| {
                    last = match &variant.discriminant {
                        Some((_, value)) => scope::integer_literal(value),
                        None => last.take().map(|n| n + 1),
                    };
                    case(&variant.ident, &variant.fields, last.clone())
                });
                (AdtKind::Enum, &item.attrs, variants.collect::<Result<_>>()?)
            }
            _ => {
                return Err(Error::new(
                    item.source.ident().span(),
                    "expected a struct, or an enum with at least one variant",
                ));
            }
        };
        Ok(Self {
            name: instance(attrs).unwrap_or_else(|| item.source.ident().unraw().to_string()),
            kind,
            variants,
            derives: derives(attrs),
        })
    }
}

/// What the stand-in for an instance of a generic type says that it is, as in `KnownBits<u8>`.
fn instance(attrs: &[syn::Attribute]) -> Option<String> {
    let attr = attrs
        .iter()
        .find(|attr| attr.path().is_ident("amurth2_instance"))?;
    Some(attr.parse_args::<syn::LitStr>().ok()?.value())
}

fn is_storable(ty: &Ty) -> bool {
    match ty {
        Ty::Of(Former::Tuple | Former::Array | Former::Option | Former::Named(_), parts) => {
            parts.iter().all(is_storable)
        }
        Ty::Of(..) | Ty::Var(_) | Ty::Ordering => false,
        _ => true,
    }
}

/// A distinct identifier for each struct and enum that `root` reaches.
///
/// The order of a walk from `root` settles clashes. A domain's cache entry was written with the
/// domain as the root, so its names can be found again inside any bundle that holds it.
pub fn distinct_names(items: &[Item], root: ItemId) -> BTreeMap<ItemId, String> {
    let mut taken: BTreeSet<String> = [
        "Bound", "Option", "Ordering", "Wide", "String", "Some", "None",
    ]
    .map(String::from)
    .into();
    let (mut names, mut seen, mut stack) = (BTreeMap::new(), BTreeSet::new(), vec![root]);
    while let Some(id) = stack.pop() {
        if !seen.insert(id) {
            continue;
        }
        stack.extend(items[id].links.values().rev());
        if matches!(items[id].source, Source::Struct(_) | Source::Enum(_)) {
            let ident = items[id].source.ident();
            let (mut name, mut count) = (ident.to_string(), 1);
            while !taken.insert(name.clone()) {
                count += 1;
                name = format!("{}{count}", ident.unraw());
            }
            names.insert(id, name);
        }
    }
    names
}
