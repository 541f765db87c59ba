//! Spells the user's names, and finds names for locals that hide nothing.

use std::collections::BTreeSet;

use amurth2_ir::spec::{Adt, AdtKind, Listing, Step, Type};

use super::Unprintable;

/// The names in use in one function.
#[derive(Clone)]
pub struct Names(BTreeSet<String>);

impl Names {
    /// A local may not hide a function that is called, nor spell a tuple struct or a unit struct.
    pub fn avoiding(listing: &Listing) -> Self {
        let mut names = Self(
            ["fit", "fits", "gcd", "max", "min"]
                .map(String::from)
                .into(),
        );
        for routine in &listing.routines {
            names.0.insert(unraw(&routine.name).into());
            let calls = routine.steps.iter().filter_map(|step| match step {
                Step::Call { callee, result, .. } => Some((callee, result)),
                Step::Return { .. } => None,
            });
            calls.clone().for_each(|(callee, _)| names.reserve(callee));
            let steps = calls.map(|(_, result)| result);
            let params = routine.params.iter().map(|(_, value)| value);
            for value in params.chain(steps).chain([&routine.result]) {
                names.avoid_types(&value.ty);
            }
        }
        names
    }

    pub fn reserve(&mut self, name: &str) {
        self.0.insert(unraw(name).into());
    }

    fn avoid_types(&mut self, ty: &Type) {
        match ty {
            Type::Tuple(items) => items.iter().for_each(|item| self.avoid_types(item)),
            Type::Array(item, _) => self.avoid_types(item),
            Type::Adt(adt) => {
                self.0.insert(unraw(&adt.name).into());
                let fields = adt.variants.iter().flat_map(|variant| &variant.fields);
                fields.for_each(|field| self.avoid_types(&field.ty));
            }
            _ => {}
        }
    }

    /// An unused identifier in snake case, as near to `hint` as can be.
    pub fn fresh(&mut self, hint: &str) -> String {
        let hint = hint.replace("r#", "").to_ascii_lowercase();
        let words = hint.split(|c: char| !c.is_ascii_alphanumeric());
        let mut base = Vec::from_iter(words.filter(|word| !word.is_empty())).join("_");
        if !base.starts_with(|c: char| c.is_ascii_alphabetic()) {
            base.insert_str(0, "value");
        }
        let (mut name, mut count) = (base.clone(), 1);
        while !is_plain(&name) || !self.0.insert(name.clone()) {
            count += 1;
            name = format!("{base}_{count}");
        }
        name
    }
}

pub fn unraw(name: &str) -> &str {
    name.strip_prefix("r#").unwrap_or(name)
}

/// Whether `name` is an identifier in every edition.
fn is_plain(name: &str) -> bool {
    // No keyword has one letter or an underscore inside, and parsing is slow.
    let is_snake = name.starts_with(|c: char| c.is_ascii_lowercase())
        && name.bytes().all(|c| c.is_ascii_alphanumeric() || c == b'_');
    is_snake && (name.len() == 1 || name.contains('_'))
        || name != "gen" && syn::parse_str::<syn::Ident>(name).is_ok_and(|ident| ident == name)
}

/// `name`, raw if it is a keyword.
pub fn identifier(name: &str) -> Result<String, Unprintable> {
    let name = unraw(name);
    [name.to_owned(), format!("r#{name}")]
        .into_iter()
        .find(|spelling| is_plain(spelling))
        .ok_or_else(|| Unprintable::Name(name.into()))
}

/// A field's identifier or position.
pub fn member(name: &str) -> Result<String, Unprintable> {
    match name.parse::<u32>() {
        Ok(position) => Ok(position.to_string()),
        Err(_) => identifier(name),
    }
}

pub fn type_name(ty: &Type) -> Result<String, Unprintable> {
    Ok(match (ty, ty.option_inner()) {
        (_, Some(inner)) => format!("Option<{}>", type_name(inner)?),
        (Type::Adt(adt), _) => identifier(&adt.name)?,
        (Type::Tuple(items), _) => {
            let items = items.iter().map(|item| Ok(type_name(item)? + ","));
            format!("({})", items.collect::<Result<String, _>>()?)
        }
        (Type::Array(item, length), _) => format!("[{}; {length}]", type_name(item)?),
        (Type::Bound, _) => "Wide".into(),
        (scalar, _) => scalar.to_string(),
    })
}

/// The path that constructs or matches a variant.
pub fn variant_path(adt: &Adt, variant: usize) -> Result<String, Unprintable> {
    let name = || identifier(&adt.variants[variant].name);
    match adt.kind {
        AdtKind::Struct => identifier(&adt.name),
        AdtKind::Enum => Ok(format!("{}::{}", identifier(&adt.name)?, name()?)),
        AdtKind::Option => name(),
    }
}
