//! The entry of a domain.

use std::sync::Arc;

use amurth2_check::entry::{self, Text};
use amurth2_check::prover;
use amurth2_check::solver::Solver;
use amurth2_ir::spec::{self, Declaration, Domain, Method, Reading, Refusal, Type, Value};

use super::lattice::{Reach, signature};
use super::length::Lengths;
use super::unprintable;
use super::writer::{Function, Writer, Written, constant};
use crate::draft::lattice;
use crate::emit::{self, Local};
use crate::synthesis;
use crate::synthesis::strings::{Shadow, View};

pub fn code(solver: &mut Solver, declaration: &Declaration) -> Result<String, Refusal> {
    let domain = Arc::new(checked(solver, declaration)?);
    let mut view = View::new(solver, &domain)?;
    proved(solver, &view, declaration).or_else(|refusal| match view.make_plain() {
        true => proved(solver, &view, declaration),
        false => Err(refusal),
    })
}

fn proved(solver: &mut Solver, view: &View, declaration: &Declaration) -> Result<String, Refusal> {
    let domain = &view.domain;
    let methods: &[Method] = match declaration.lattice() {
        Some(_) => &Method::ALL,
        None if domain.is_product() && view.lists_strings() => &Lengths::ALPHA,
        None => &[],
    };
    let lengths = Lengths::search([view], methods);
    let mut attempt = |reach| {
        let code = entry(view, &lengths, declaration, reach).map_err(unprintable)?;
        let text = Text::read(&code, &domain.types())?;
        entry::check_basics(solver, domain, &text)?;
        Ok(text)
    };
    let text = attempt(Reach::Classes)
        .or_else(|_: Refusal| attempt(Reach::Members))
        .or_else(|_| attempt(Reach::Nothing))?;
    if let Some(keys) = declaration.lattice() {
        entry::lattice::prove(solver, domain, &text)?;
        // Members and classes decide inclusion, wherever they are all that a value has.
        if !view.is_exact() {
            lattice::require_exact(domain, keys, text.code())?;
        }
    }
    Ok(text.code().into())
}

/// The domain, with each key that was given proved.
fn checked(solver: &mut Solver, declaration: &Declaration) -> Result<Domain, Refusal> {
    let mut domain = match declaration {
        Declaration::Component { .. } => {
            let mut component = prover::component(solver, declaration)?;
            if let Some(Shadow { domain, .. }) = Shadow::of(&component) {
                let domain = Arc::unwrap_or_clone(domain);
                component.is_bottom = synthesis::completed(solver, domain, None)?.is_bottom;
            }
            component.into_domain()
        }
        Declaration::Product {
            ty,
            components,
            reduce,
            ..
        } => {
            let mut domain = Domain::unreduced(ty.clone(), components.clone());
            domain.bottom = prover::find_bottom(solver, &domain);
            if let Some(given) = reduce {
                domain.reduce =
                    synthesis::checked_reduction(solver, &domain, given, Reading::Machine)?;
            }
            domain
        }
    };
    if let Some(keys) = declaration.lattice() {
        domain = lattice::with_given(solver, domain, keys)?;
        for (&method, given) in &keys.methods {
            lattice::check_given(solver, &domain, method, given)?;
        }
    }
    Ok(domain)
}

fn entry(view: &View, lengths: &Lengths, declaration: &Declaration, reach: Reach) -> Written {
    let (domain, keys) = (&view.domain, declaration.lattice());
    let names = [
        &["top", "bottom", "is_bottom", "reduce"][..],
        &Method::ALL.map(Method::name),
    ];
    let mut writer = Writer::new(&names.concat());
    writer.lengths = lengths.clone();
    for (name, value) in [
        ("top", Some(&domain.top())),
        ("bottom", domain.bottom.as_ref()),
    ] {
        if let Some(value) = value {
            writer.export(name, &Function::new(&[], &domain.ty, constant(value)?)?)?;
        }
    }
    let this = [("a", &domain.ty)];
    let of_this = |given: &spec::Function| {
        Function::new(
            &this,
            &given.body.value.ty,
            written(given, &[("a", domain.ty.clone())])?,
        )
    };
    let is_bottom = match keys.and_then(|keys| keys.is_bottom.as_ref()) {
        Some(given) => of_this(given)?,
        None => writer.is_bottom(view)?,
    };
    writer.export("is_bottom", &is_bottom)?;
    if let Declaration::Product { reduce, .. } = declaration {
        let reduce = match reduce {
            Some(given) => of_this(given)?,
            None => writer.reduce(view, reach)?,
        };
        writer.export("reduce", &reduce)?;
    }
    for (keys, method) in keys
        .iter()
        .flat_map(|keys| Method::ALL.map(|method| (keys, method)))
    {
        let function = match keys.methods.get(&method) {
            Some(given) => signature(domain, method, written(given, &method.params(domain))?)?,
            None => writer.method(view, method)?,
        };
        writer.export(method.name(), &function)?;
    }
    writer.finish()
}

/// The body of a key, over these parameters.
fn written(key: &spec::Function, params: &[(&str, Type)]) -> Written {
    let values = params
        .iter()
        .map(|(name, ty)| Value::variable(name, ty, Reading::Machine));
    let values: Vec<_> = values.collect();
    let locals = params
        .iter()
        .zip(&values)
        .map(|((name, _), value)| Local::reference(name, value));
    emit::expression(&locals.collect::<Vec<_>>(), &key.value(&values))
}
