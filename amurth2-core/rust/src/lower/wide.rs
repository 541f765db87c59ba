//! Reads emitted code back. It is the understood Rust, with `Wide` in place of `Bound`.

use std::collections::BTreeMap;

use amurth2_ir::spec::{Function, IntType, Op, Term, Type};
use syn::ext::IdentExt;
use syn::{Error, Result};

use super::library::{Builtin, Lookup};
use super::program::Program;
use super::run::Profile;
use super::ty::Ty;
use super::{floor, function};
use crate::syntax::{Item, Keys, Source};

/// The finite values of a `Wide`.
const STORAGE: IntType = IntType::signed(127);

/// The free functions that an entry can call, besides `min`, `max` and its own.
pub const FUNCTIONS: [&str; 3] = ["fit", "fits", "gcd"];

/// The attributes that cannot change what a function does.
const INERT: [&str; 5] = ["doc", "allow", "expect", "inline", "must_use"];

/// Each function in `code`, by its name with no `r#`. `types`, and the structs and enums in them, are in scope by name.
/// One that reaches the floor is no formula, and is left out.
pub fn entry(code: &str, types: &[Type]) -> Result<BTreeMap<String, Function>> {
    let (items, declared) = items(code, types)?;
    let program = Program::entry(&items, &[types, declared.as_slice()].concat());
    let on_floor = floor::users(items.iter().filter_map(|item| match &item.source {
        Source::Fn(function) => Some(function),
        _ => None,
    }));
    // A function of a slice has no meaning until a call gives the length.
    let plain = items.iter().enumerate().filter(|(_, item)| {
        let name = item.source.ident().unraw().to_string();
        !takes_slice(&item.source) && !on_floor.iter().any(|names| names.contains(&name))
    });
    let functions = plain.map(|(id, item)| {
        Ok((
            item.source.ident().unraw().to_string(),
            function::of_item(&program, id, Profile::Debug)?,
        ))
    });
    functions.collect()
}

/// The functions in `code`, and the struct that it declares, if any.
pub fn items(code: &str, types: &[Type]) -> Result<(Vec<Item>, Option<Type>)> {
    let file = syn::parse_file(code)?;
    let (mut functions, mut links) = (Vec::new(), BTreeMap::new());
    let mut declared = None;
    for item in file.items {
        if let (syn::Item::Struct(item), None) = (&item, &declared) {
            declared = Some(super::layers::declared(item, types)?);
            continue;
        }
        let syn::Item::Fn(function) = item else {
            return Err(Error::new_spanned(item, "an entry holds only functions"));
        };
        // To rustc, `r#max` and `max` are one name.
        let name = function.sig.ident.unraw();
        links.insert(format!("r#{name}"), functions.len());
        if links.insert(name.to_string(), functions.len()).is_some() {
            return Err(Error::new(
                function.sig.ident.span(),
                "an entry defines this function twice",
            ));
        }
        functions.push(function);
    }
    let mut attrs = file
        .attrs
        .iter()
        .chain(functions.iter().flat_map(|function| &function.attrs));
    if let Some(attr) = attrs.find(|attr| !INERT.iter().any(|name| attr.path().is_ident(name))) {
        return Err(Error::new_spanned(
            attr,
            "an entry cannot hold this attribute",
        ));
    }
    let item = |function| Item {
        source: Source::Fn(function),
        keys: Keys::default(),
        links: links.clone(),
        basics: None,
    };
    Ok((functions.into_iter().map(item).collect(), declared))
}

pub fn arithmetic(op: Op, params: &[Ty]) -> Builtin {
    Builtin::pure(params, &Ty::Bound, move |x| {
        Term::apply(op.clone(), x.iter().map(Term::to_bound).collect()).unary(Op::Saturate(STORAGE))
    })
}

/// `Wide::from`.
pub fn from(int: IntType) -> Builtin {
    Builtin::pure(&[Ty::Int(int)], &Ty::Bound, move |x| {
        let bound = x[0].to_bound();
        if int.bits < STORAGE.bits {
            bound
        } else {
            bound.unary(Op::Saturate(STORAGE))
        }
    })
}

pub fn method(name: &str, lookup: &Lookup) -> Option<Builtin> {
    let divisor = if lookup.operand(1) == Ty::Bound {
        Ty::Bound
    } else {
        Ty::I64
    };
    Some(match name {
        "div_euclid" => arithmetic(Op::DivEuclid, &[Ty::Bound, divisor]),
        "rem_euclid" => arithmetic(Op::RemEuclid, &[Ty::Bound, divisor]),
        "is_finite" => Builtin::pure(&[Ty::Bound], &Ty::Bool, |x| x[0].unary(Op::IsFinite)),
        "integer" => Builtin::pure(&[Ty::Bound], &Ty::Int(IntType::I128), |x| x[0].to_int()),
        _ => return None,
    })
}

/// One of [`FUNCTIONS`]. `None` while the type of its first argument is unknown.
pub fn function(name: &str, lookup: &Lookup) -> Option<Builtin> {
    if name == "gcd" {
        let ty = Ty::Int(IntType::I128);
        return Some(Builtin::pure(&[ty.clone(), ty.clone()], &ty, |x| {
            x[0].binary(Op::Gcd, &x[1]).unary(Op::Wrap(IntType::I128))
        }));
    }
    let (wide, narrow) = match lookup.operand(0) {
        Ty::Bound => (Ty::Bound, Ty::Bound),
        open @ Ty::Var(_) if !lookup.table.is_literal(&open) => return None,
        _ => (Ty::Int(IntType::I128), Ty::I64),
    };
    let fits = |x: &[Term]| x[0].unary(Op::Stores(IntType::I64));
    Some(match name {
        "fits" => Builtin::pure(&[wide], &Ty::Bool, fits),
        _ => Builtin::pure(&[wide, narrow.clone()], &narrow, move |x| {
            fits(x).ite(&x[0], &x[1])
        }),
    })
}

fn takes_slice(source: &Source) -> bool {
    let is_slice = |input: &syn::FnArg| {
        matches!(input, syn::FnArg::Typed(typed)
            if matches!(&*typed.ty, syn::Type::Reference(to) if matches!(*to.elem, syn::Type::Slice(_))))
    };
    matches!(source, Source::Fn(function) if function.sig.inputs.iter().any(is_slice))
}
