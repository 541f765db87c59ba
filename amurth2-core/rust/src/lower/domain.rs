//! Annotated structs and enums as domains.

use std::collections::BTreeMap;

use amurth2_ir::spec::{
    Component, Declaration, Domain, Function, Outcome, Reading, Term, Type, Value,
};
use proc_macro2::Span;
use syn::spanned::Spanned;
use syn::{Error, Result};

use super::infer::Table;
use super::library::{Builtin, Lookup};
use super::program::Program;
use super::run::{Machine, Profile};
use super::scope::Scope;
use super::tree::Callee;
use super::ty::{Former, Ty};
use super::{advice, floor, function, grammar, lattice, limits, source, wide};
use crate::syntax::{INSTANCE_HEADING, ItemId, Source};

/// One component of a domain, after a product of products is flattened.
pub struct Part {
    /// As in [`Component::field`].
    pub field: String,
    pub item: ItemId,
    pub ty: Ty,
}

impl Part {
    pub fn scope<'a>(&self, program: &'a Program<'a>) -> Result<Scope<'a>> {
        Scope::instance(program, self.item, self.ty.parts())
    }

    fn gamma(&self) -> Callee {
        Callee::Gamma(self.item, self.ty.parts().to_vec())
    }

    fn valid(&self) -> Callee {
        Callee::Valid(self.item, self.ty.parts().to_vec())
    }
}

/// The components of `ty`, in the order of their leaves.
pub fn parts(program: &Program, ty: &Ty, span: Span) -> Result<Vec<Part>> {
    // The limits on a layout also bound the recursion below.
    program.layout(ty, span)?;
    let id = item(program, ty, span)?;
    let keys = &program.items[id].keys;
    let (Source::Struct(product), true) = (&program.items[id].source, keys.product) else {
        return Ok(vec![Part {
            field: String::new(),
            item: id,
            ty: ty.clone(),
        }]);
    };
    let mut all = Vec::new();
    for ((name, ty), field) in program.fields(ty, 0)?.into_iter().zip(&product.fields) {
        all.extend(
            parts(program, &ty, field.ty.span())?
                .into_iter()
                .map(|part| Part {
                    field: if part.field.is_empty() {
                        name.clone()
                    } else {
                        format!("{name}.{}", part.field)
                    },
                    ..part
                }),
        );
    }
    if all.len() < 2 {
        return Err(Error::new(
            product.ident.span(),
            "a product needs two or more components; add a field",
        ));
    }
    limits::COMPONENTS.check(all.len(), product.ident.span())?;
    Ok(all)
}

fn item(program: &Program, ty: &Ty, span: Span) -> Result<ItemId> {
    if let Ty::Of(Former::Named(id), _) = ty
        && program
            .items
            .get(*id)
            .is_some_and(|item| item.keys.product || item.keys.gamma.is_some())
    {
        return Ok(*id);
    }
    let concrete = match ty {
        Ty::Of(Former::Option, inner) => &inner[0],
        other => other,
    };
    let example = advice::domain_of(concrete).map(|domain| format!(", such as `{domain}`"));
    let example = example.unwrap_or_default();
    Err(Error::new(
        span,
        format!(
            "`{}` is not a domain; use a type annotated with `gamma = …` or `product`{example}",
            program.show(ty)
        ),
    ))
}

/// The type of the values that the domain `ty` stands for.
pub fn concrete(program: &Program, ty: &Ty, span: Span) -> Result<Ty> {
    let parts = parts(program, ty, span)?;
    let first = parameter_of_gamma(program, &parts[0])?;
    for part in &parts[1..] {
        let other = parameter_of_gamma(program, part)?;
        if other != first {
            let describe =
                |part: &Part, ty| format!("`{}` stands for `{}`", part.field, program.show(ty));
            return Err(Error::new(
                span,
                format!(
                    "{} but {}; the components of a product need one concrete type",
                    describe(&parts[0], &first),
                    describe(part, &other)
                ),
            ));
        }
    }
    Ok(first)
}

fn parameter_of_gamma(program: &Program, part: &Part) -> Result<Ty> {
    let item = &program.items[part.item];
    let inputs: Vec<_> = item
        .keys
        .gamma
        .iter()
        .flat_map(|gamma| &gamma.inputs)
        .collect();
    let [syn::Pat::Type(input)] = inputs[..] else {
        return Err(Error::new(
            source::key_span(item, "gamma"),
            "`gamma` takes one parameter with its type; write `|x: i64| …`",
        ));
    };
    let ty = part.scope(program)?.ty(&input.ty, &mut Table::default())?;
    program.layout(&ty, input.ty.span())?;
    Ok(ty)
}

/// γ and the invariant of a component.
fn predicates(program: &Program, part: &Part) -> Result<(Function, Function)> {
    let params = [
        ("self".into(), part.ty.clone()),
        ("x".into(), parameter_of_gamma(program, part)?),
    ];
    let lower = |callee, params| {
        function::of_body(program, &program.body(&callee)?, params, Profile::Debug)
    };
    Ok((
        lower(part.gamma(), &params)?,
        lower(part.valid(), &params[..1])?,
    ))
}

pub fn declaration(program: &Program, id: ItemId) -> Result<Declaration> {
    let (item, scope) = (&program.items[id], Scope::instance(program, id, &[])?);
    let (this, span) = (
        Ty::Of(Former::Named(id), Vec::new()),
        item.source.ident().span(),
    );
    let (parts, ty) = (parts(program, &this, span)?, program.layout(&this, span)?);
    let lattice = lattice::lattice(&scope, &this, &concrete(program, &this, span)?)?;
    let key = |expr: &Option<syn::Expr>, params: &[(String, Ty)]| {
        expr.as_ref()
            .map(|expr| function::of_key(&scope, expr, params, &this))
            .transpose()
    };
    if item.keys.product {
        let reduce = key(&item.keys.reduce, &[("self".into(), this.clone())])?;
        return Ok(Declaration::Product {
            ty,
            components: components(program, &parts)?,
            reduce,
            lattice,
        });
    }
    let (gamma, valid) = predicates(program, &parts[0])?;
    let (top, bottom) = (
        key(&item.keys.top, &[])?.map(Box::new),
        key(&item.keys.bottom, &[])?.map(Box::new),
    );
    grammar::check_declared(&scope)?;
    Ok(Declaration::Component {
        ty,
        gamma,
        valid,
        top,
        bottom,
        lattice,
    })
}

pub fn domain(program: &Program, ty: &Ty, span: Span) -> Result<Domain> {
    concrete(program, ty, span)?;
    let mut domain = Domain::unreduced(
        program.layout(ty, span)?,
        components(program, &parts(program, ty, span)?)?,
    );
    if domain.is_product()
        && let Some(basics) = Basics::of(program, ty, span)?
    {
        domain.bottom = basics.constant("bottom")?;
        domain.is_bottom = basics.function("is_bottom", &Type::Bool)?;
        domain.reduce = basics.function("reduce", &domain.ty)?;
    }
    Ok(domain)
}

fn components(program: &Program, parts: &[Part]) -> Result<Vec<Component>> {
    let mut offset = 0;
    let component = |part: &Part| {
        let item = &program.items[part.item];
        let span = item.source.ident().span();
        let (ty, (gamma, valid)) = (program.layout(&part.ty, span)?, predicates(program, part)?);
        let (top, bottom, is_bottom) = match Basics::of(program, &part.ty, span)? {
            Some(basics) => (
                basics.constant("top")?,
                basics.constant("bottom")?,
                basics.function("is_bottom", &Type::Bool)?,
            ),
            None => {
                let key = |expr: &Option<syn::Expr>| {
                    expr.as_ref()
                        .map(|expr| function::constant(&part.scope(program)?, expr, &part.ty))
                        .transpose()
                };
                (
                    key(&item.keys.top)?,
                    key(&item.keys.bottom)?,
                    Function::total(valid.params.clone(), Value::zero(&Type::Bool)),
                )
            }
        };
        let top = top.ok_or_else(|| {
            Error::new(
                span,
                format!(
                    "the top of `{}` is not known; give it as `top = …`",
                    program.show(&part.ty)
                ),
            )
        })?;
        let start = offset;
        offset += ty.width();
        Ok(Component {
            field: part.field.clone(),
            ty,
            offset: start,
            gamma,
            valid,
            top,
            bottom,
            is_bottom,
        })
    };
    parts.iter().map(component).collect()
}

/// The functions in a domain's cache entry.
struct Basics {
    ty: Type,
    /// The same type, under the names that the entry uses.
    mirror: Type,
    functions: BTreeMap<String, Function>,
    span: Span,
}

impl Basics {
    fn of(program: &Program, ty: &Ty, span: Span) -> Result<Option<Self>> {
        let id = item(program, ty, span)?;
        let Some(mut code) = program.items[id].basics.as_deref() else {
            return Ok(None);
        };
        let own = Program::new(program.items, id);
        let mirror = own.layout(ty, span)?;
        let member = own.layout(&concrete(&own, ty, span)?, span)?;
        if !ty.parts().is_empty() {
            let mut sections = code.split(INSTANCE_HEADING);
            let own = sections.find_map(|section| section.strip_prefix(&format!("{mirror}\n")));
            code = own.ok_or_else(|| {
                let listed = program.items[id]
                    .keys
                    .instances
                    .iter()
                    .map(ToString::to_string);
                let (name, listed) = (program.show(ty), Vec::from_iter(listed).join(", "));
                Error::new(
                    span,
                    format!("`{name}` is no domain; use one of the instances {listed}"),
                )
            })?;
        }
        let functions = wide::entry(code, &[mirror.clone(), member])
            .map_err(|error| damaged(&mirror, &error.to_string(), span))?;
        Ok(Some(Self {
            ty: program.layout(ty, span)?,
            mirror,
            functions,
            span,
        }))
    }

    fn constant(&self, name: &str) -> Result<Option<Value>> {
        match self.functions.get(name) {
            None => Ok(None),
            Some(function)
                if function.params.is_empty() && function.body.value.ty == self.mirror =>
            {
                Ok(Some(Value {
                    ty: self.ty.clone(),
                    leaves: function.body.value.leaves.clone(),
                }))
            }
            Some(_) => Err(damaged(
                &self.ty,
                &format!("`{name}` has the wrong signature"),
                self.span,
            )),
        }
    }

    /// A function of `self`, over mathematical integers.
    fn function(&self, name: &str, result: &Type) -> Result<Function> {
        let expected = if *result == self.ty {
            &self.mirror
        } else {
            result
        };
        let fits = |function: &&Function| {
            function
                .params
                .iter()
                .map(|param| &param.ty)
                .eq([&self.mirror])
                && function.body.value.ty == *expected
        };
        let formula = (self.functions.get(&floor::quick(name))).or(self.functions.get(name));
        let Some(function) = formula.filter(fits) else {
            return Err(damaged(
                &self.ty,
                &format!("it has no `{name}` of the right signature"),
                self.span,
            ));
        };
        let this = Value::variable("self", &self.ty, Reading::Mathematical);
        let Outcome { value, failure } = function.idealized().call(std::slice::from_ref(&this));
        Ok(Function {
            params: vec![this],
            body: Outcome {
                value: Value {
                    ty: result.clone(),
                    leaves: value.leaves,
                },
                failure,
            },
        })
    }
}

fn damaged(ty: &Type, reason: &str, span: Span) -> Error {
    Error::new(
        span,
        format!(
            "the cache entry of `{ty}` cannot be read: {reason}; build again with AMURTH2_MODE=refresh"
        ),
    )
}

/// `contains` and `is_valid`, of the trait `Domain`.
pub fn method(lookup: &Lookup, receiver: &Ty, name: &str) -> Result<Option<Builtin>> {
    let (params, predicate): (_, fn(&Part) -> Callee) = match name {
        "contains" => (
            vec![
                receiver.clone(),
                concrete(lookup.program, receiver, lookup.span)?,
            ],
            Part::gamma,
        ),
        "is_valid" => (vec![receiver.clone()], Part::valid),
        _ => return Ok(None),
    };
    Ok(Some(Builtin::new(
        &params,
        &Ty::Bool,
        move |machine, call| {
            let (mut all, mut offset) = (Term::bool(true), 0);
            for part in parts(machine.program, &call.receiver, call.span)? {
                let ty = machine.program.layout(&part.ty, call.span)?;
                let args = [
                    &[call.values[0].part(&ty, offset..offset + ty.width())],
                    &call.values[1..],
                ]
                .concat();
                let holds =
                    |machine: &mut Machine| machine.call(&predicate(&part), &args, call.span);
                all = machine
                    .branch(&all, holds, |_| Ok(Value::zero(&Type::Bool)))?
                    .term()
                    .clone();
                offset += ty.width();
            }
            Ok(vec![all])
        },
    )))
}

/// `top()`, of the trait `Domain`.
pub fn function(lookup: &Lookup, owner: &Ty, name: &str) -> Result<Option<Builtin>> {
    if name != "top" {
        return Ok(None);
    }
    let owner = lookup.table.resolve(owner);
    let Some(top) = Basics::of(lookup.program, &owner, lookup.span)?
        .map(|basics| basics.constant(name))
        .transpose()?
        .flatten()
    else {
        return Err(Error::new(
            lookup.span,
            "`top()` is not known yet here; write the value out",
        ));
    };
    Ok(Some(Builtin::new(&[], &owner, move |_, _| {
        Ok(top.leaves.clone())
    })))
}
