//! Both stages together: from a function or a key to a [`Function`].

use std::rc::Rc;

use amurth2_ir::spec::{Function, Reading, Value};
use syn::ext::IdentExt;
use syn::{Error, Result};

use super::check::Checker;
use super::infer::Table;
use super::program::Program;
use super::run::{self, Profile};
use super::scope::Scope;
use super::tree::Body;
use super::ty::Ty;
use crate::syntax::{Item, ItemId, Source};

/// Runs `body` on variables. They are mathematical, as a function serves in both readings.
pub fn of_body(
    program: &Program,
    body: &Rc<Body>,
    params: &[(String, Ty)],
    profile: Profile,
) -> Result<Function> {
    let variable = |(name, ty): &(String, Ty)| {
        Ok(Value::variable(
            name,
            &program.layout(ty, body.root.span)?,
            Reading::Mathematical,
        ))
    };
    let params = params.iter().map(variable).collect::<Result<Vec<_>>>()?;
    Ok(Function {
        body: run::run(program, body, &params, &[], profile)?,
        params,
    })
}

/// A function whose signature names only types that are linked.
pub fn of_item(program: &Program, id: ItemId, profile: Profile) -> Result<Function> {
    let (mut scope, mut table) = (Scope::instance(program, id, &[])?, Table::default());
    let prototype = scope.prototype(&mut table)?;
    let mut checker = Checker::new(scope, table);
    let root = checker.item(&prototype)?;
    let params: Vec<_> = parameter_names(&program.items[id])
        .into_iter()
        .zip(prototype.params)
        .collect();
    of_body(program, &Rc::new(checker.finish(root)?), &params, profile)
}

/// The expression of a key, which can name `params`.
pub fn of_key(
    scope: &Scope,
    expr: &syn::Expr,
    params: &[(String, Ty)],
    result: &Ty,
) -> Result<Function> {
    let mut checker = Checker::new(scope.clone(), Table::default());
    for (name, ty) in params {
        checker.parameter(name, ty);
    }
    let root = checker.key(expr, result)?;
    of_body(
        scope.program,
        &Rc::new(checker.finish(root)?),
        params,
        Profile::Debug,
    )
}

/// The value of an expression with no variables.
pub fn constant(scope: &Scope, expr: &syn::Expr, ty: &Ty) -> Result<Value> {
    let outcome = of_key(scope, expr, &[], ty)?.body;
    if outcome.failure.occurs(Reading::Machine).as_bool() != Some(false) {
        return Err(Error::new_spanned(
            expr,
            "this panics or overflows; write a constant",
        ));
    }
    Ok(outcome.value)
}

pub fn parameters(item: &Item) -> Vec<&syn::PatType> {
    let Source::Fn(function) = &item.source else {
        return Vec::new();
    };
    function
        .sig
        .inputs
        .iter()
        .filter_map(|input| {
            if let syn::FnArg::Typed(typed) = input {
                Some(typed)
            } else {
                None
            }
        })
        .collect()
}

/// A distinct identifier for each parameter: its own, or else one made from its position.
pub fn parameter_names(item: &Item) -> Vec<String> {
    fn written(pattern: &syn::Pat) -> Option<&syn::Ident> {
        match pattern {
            syn::Pat::Ident(pattern) => Some(&pattern.ident),
            syn::Pat::Reference(pattern) => written(&pattern.pat),
            _ => None,
        }
    }
    let idents: Vec<_> = parameters(item)
        .into_iter()
        .map(|typed| written(&typed.pat))
        .collect();
    let name = |(index, ident): (usize, &Option<&syn::Ident>)| match ident {
        Some(ident) if !idents[..index].contains(&Some(*ident)) => ident.to_string(),
        _ => {
            let mut name = format!("arg{index}");
            while idents.iter().flatten().any(|other| other.unraw() == name) {
                name.push('_');
            }
            name
        }
    };
    idents.iter().enumerate().map(name).collect()
}

/// Where the result's type is written, or else the function's name.
pub fn result_span(item: &Item) -> proc_macro2::Span {
    match &item.source {
        Source::Fn(syn::ItemFn {
            sig:
                syn::Signature {
                    output: syn::ReturnType::Type(_, ty),
                    ..
                },
            ..
        }) => syn::spanned::Spanned::span(ty),
        _ => item.source.ident().span(),
    }
}
