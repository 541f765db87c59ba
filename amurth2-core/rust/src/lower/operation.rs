//! Annotated functions: operations to abstract, and hand-written transformers to check.

use std::rc::Rc;
use std::sync::Arc;

use amurth2_ir::spec::{
    Domain, Example, Function, Grammar, IntType, Op, Operation, Signature, Term, Verification,
};
use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Error, Result};

use super::check::Checker;
use super::grammar::{self, Input};
use super::infer::{Class, Table};
use super::program::Program;
use super::run::{Profile, payload};
use super::scope::Scope;
use super::tree::Body;
use super::ty::{Former, Ty};
use super::{Interface, advice, domain, function, limits, source};
use crate::syntax::{ExampleSyntax, Item, ItemId};

/// A domain, and where it was named.
type Named = (Ty, Span);

/// An annotated function with the domains of its arguments and of its result.
pub struct Header<'a> {
    scope: Scope<'a>,
    item: &'a Item,
    names: Vec<String>,
    args: Vec<Named>,
    output: Named,
}

impl<'a> Header<'a> {
    /// The domains come from the keys.
    pub fn of_operation(program: &'a Program<'a>, id: ItemId) -> Result<Self> {
        let item = &program.items[id];
        let (mut scope, keys, count) = (
            Scope::instance(program, id, &[])?,
            &item.keys,
            function::parameters(item).len(),
        );
        let mut named = |ty: Option<&syn::Type>, key: &str| match ty.or(keys.domain.as_ref()) {
            Some(ty) => Ok((scope.ty(ty, &mut Table::default())?, ty.span())),
            None => Err(Error::new(
                item.source.ident().span(),
                format!("a domain is missing; add `domain = …` or `{key} = …`"),
            )),
        };
        if let Some(args) = keys.args.as_ref().filter(|args| args.len() != count) {
            return Err(Error::new(
                source::key_span(item, "args"),
                format!(
                    "the function takes {count} arguments, but this lists {}; give one domain for each",
                    args.len()
                ),
            ));
        }
        let args = (0..count)
            .map(|index| named(keys.args.as_ref().map(|args| &args[index]), "args"))
            .collect::<Result<_>>()?;
        let output = named(keys.output.as_ref(), "output")?;
        Self::new(scope, args, output)
    }

    /// The domains come from the function's own signature.
    pub fn of_transformer(program: &'a Program<'a>, id: ItemId) -> Result<Self> {
        let (item, mut scope) = (&program.items[id], Scope::instance(program, id, &[])?);
        let prototype = scope.prototype(&mut Table::default())?;
        let spans = function::parameters(item)
            .into_iter()
            .map(|typed| typed.ty.span());
        Self::new(
            scope,
            prototype.params.into_iter().zip(spans).collect(),
            (prototype.result, function::result_span(item)),
        )
    }

    fn new(scope: Scope<'a>, args: Vec<Named>, output: Named) -> Result<Self> {
        let item = &scope.program.items[scope.item];
        limits::ARGUMENTS.check(args.len(), item.source.ident().span())?;
        for (ty, span) in args.iter().chain([&output]) {
            domain::parts(scope.program, ty, *span)?;
        }
        Ok(Self {
            scope,
            item,
            names: function::parameter_names(item),
            args,
            output,
        })
    }

    pub fn interface(&self) -> Result<Interface> {
        let layout = |(ty, span): &Named| self.scope.program.layout(ty, *span);
        let args = self
            .names
            .iter()
            .zip(&self.args)
            .map(|(name, arg)| Ok((name.clone(), layout(arg)?)));
        Ok(Interface {
            args: args.collect::<Result<_>>()?,
            output: layout(&self.output)?,
        })
    }

    pub fn operation(&self) -> Result<Operation> {
        let (keys, signature) = (&self.item.keys, self.signature(self.concrete_operation()?)?);
        let examples = |examples: &[ExampleSyntax]| {
            examples
                .iter()
                .map(|example| self.example(example))
                .collect::<Result<_>>()
        };
        Ok(Operation {
            name: keys.name.as_ref().map_or_else(
                || format!("abstract_{}", self.item.source.ident().unraw()),
                ToString::to_string,
            ),
            grammars: self.grammars(&signature)?,
            signature,
            direct: keys.direct,
            k: keys.k.unwrap_or(1),
            require: keys.require.unwrap_or_default(),
            budget: keys.budget.unwrap_or(1.0),
            positive: examples(&keys.positive)?,
            negative: examples(&keys.negative)?,
        })
    }

    pub fn verification(&self) -> Result<Verification> {
        Ok(Verification {
            signature: self.signature(self.concrete_key()?)?,
            transformer: function::of_item(self.scope.program, self.scope.item, Profile::Debug)?,
            require: self.item.keys.require.unwrap_or_default(),
            budget: self.item.keys.budget.unwrap_or(1.0),
        })
    }

    fn signature(&self, mut concrete: Function) -> Result<Signature> {
        let mut known: Vec<(Ty, Arc<Domain>)> = Vec::new();
        let mut shared = |(ty, span): &Named| {
            if let Some((_, domain)) = known.iter().find(|(other, _)| other == ty) {
                return Ok(domain.clone());
            }
            let domain = Arc::new(domain::domain(self.scope.program, ty, *span)?);
            known.push((ty.clone(), domain.clone()));
            Ok::<_, Error>(domain)
        };
        let args = self
            .names
            .iter()
            .zip(&self.args)
            .map(|(name, arg)| Ok((name.clone(), shared(arg)?)))
            .collect::<Result<_>>()?;
        let output = shared(&self.output)?;
        if known.iter().any(|(_, domain)| domain.is_built_on_bound()) {
            concrete.body = concrete.body.map(widthless);
        }
        Ok(Signature {
            args,
            output,
            concrete,
        })
    }

    fn concrete_type(&self, (ty, span): &Named) -> Result<Ty> {
        domain::concrete(self.scope.program, ty, *span)
    }

    /// `remedy` says where to write the name of a domain that suits `found`.
    fn mismatch(
        &self,
        domain: &Named,
        found: &Ty,
        span: Span,
        remedy: fn(&str) -> String,
    ) -> Result<Error> {
        let remedy = remedy(&advice::domain_of(found).unwrap_or_else(|| "…".into()));
        let show = |ty: &Ty| self.scope.program.show(ty);
        let (expected, found, name) = (
            show(&self.concrete_type(domain)?),
            show(found),
            show(&domain.0),
        );
        Ok(Error::new(
            span,
            format!(
                "`{name}` stands for values of `{expected}`, but this is `{found}`; change the type, or {remedy}"
            ),
        ))
    }

    /// The annotated function itself.
    fn concrete_operation(&self) -> Result<Function> {
        let prototype = self.scope.clone().prototype(&mut Table::default())?;
        for ((param, arg), typed) in prototype
            .params
            .iter()
            .zip(&self.args)
            .zip(function::parameters(self.item))
        {
            if *param != self.concrete_type(arg)? {
                let remedy = |domain: &str| {
                    format!(
                        "list a domain for each argument, with `{domain}` for this one, in `args = (…)`"
                    )
                };
                return Err(self.mismatch(arg, param, typed.ty.span(), remedy)?);
            }
        }
        let result = self.concrete_type(&self.output)?;
        if prototype.result != result && prototype.result != result.optional() {
            return Err(self.mismatch(
                &self.output,
                &prototype.result,
                function::result_span(self.item),
                |domain| format!("give the result a domain of its own with `output = {domain}`"),
            )?);
        }
        let function = function::of_item(self.scope.program, self.scope.item, Profile::Release)?;
        Ok(if prototype.result == result {
            function
        } else {
            partial(function)
        })
    }

    /// The closure or the helper in `verify = …`.
    fn concrete_key(&self) -> Result<Function> {
        let (body, params, is_partial) = self.checked_key()?;
        let params: Vec<_> = self.names.iter().cloned().zip(params).collect();
        let function = function::of_body(
            self.scope.program,
            &Rc::new(body),
            &params,
            Profile::Release,
        )?;
        Ok(if is_partial {
            partial(function)
        } else {
            function
        })
    }

    /// The body of `verify = …`, the types of its parameters, and whether it is partial.
    pub fn checked_key(&self) -> Result<(Body, Vec<Ty>, bool)> {
        let params = self
            .args
            .iter()
            .map(|arg| self.concrete_type(arg))
            .collect::<Result<Vec<_>>>()?;
        let mut checker = Checker::new(self.scope.clone(), Table::default());
        let (returned, span) = (
            checker.table.fresh(Class::Any),
            source::key_span(self.item, "verify"),
        );
        let root = match self.item.keys.verify.as_ref().map(source::peel) {
            Some(syn::Expr::Closure(closure)) if closure.inputs.len() == params.len() => {
                checker.closure_key(closure, &params, &returned)?
            }
            Some(syn::Expr::Path(path)) => checker.path_key(path, &params)?,
            _ => {
                return Err(Error::new(
                    span,
                    format!(
                        "expected a closure of {} arguments, or the path of a helper",
                        params.len()
                    ),
                ));
            }
        };
        checker.solve()?;
        let result = self.concrete_type(&self.output)?;
        let found = checker.table.resolve(&root.ty);
        if found.is_known() && found != result && found != result.optional() {
            let remedy = |domain: &str| {
                format!("have the transformer return a domain of it, as in `-> {domain}`")
            };
            return Err(self.mismatch(&self.output, &found, root.span, remedy)?);
        }
        let is_partial = options(&found) > options(&result);
        checker.expect(
            &root.ty,
            &if is_partial {
                result.optional()
            } else {
                result
            },
            root.span,
        )?;
        Ok((checker.finish(root)?, params, is_partial))
    }

    fn grammars(&self, signature: &Signature) -> Result<Vec<Option<Grammar>>> {
        let (program, keys) = (self.scope.program, &self.item.keys);
        let parts = domain::parts(program, &self.output.0, self.output.1)?;
        let covers = |member: &syn::Member, part: &domain::Part| {
            part.field.split('.').next() == Some(&source::member_name(member))
        };
        if let Some((member, _)) = keys
            .field_grammars
            .iter()
            .find(|(member, _)| !parts.iter().any(|part| covers(member, part)))
        {
            let (output, field) = (program.show(&self.output.0), source::member_name(member));
            return Err(Error::new_spanned(
                member,
                format!(
                    "`{output}` has no component `{field}`; name a field of the product, or write `grammar = {{…}}`"
                ),
            ));
        }
        let inputs = signature
            .args
            .iter()
            .zip(&self.args)
            .map(|((name, domain), (ty, _))| Input { name, ty, domain });
        let inputs: Vec<_> = inputs.collect();
        let depth = grammar::depth(&[self.item]);
        let grammar = |part: &domain::Part| {
            let for_field = keys
                .field_grammars
                .iter()
                .find(|(member, _)| covers(member, part))
                .map(|(_, syntax)| syntax);
            let component = &program.items[part.item];
            match (for_field.or(keys.grammar.as_ref()), &component.keys.grammar) {
                (Some(syntax), _) => {
                    let mut scope = self.scope.clone();
                    scope.this = Some(part.ty.clone());
                    grammar::lower(&scope, syntax, &inputs, depth).map(Some)
                }
                (None, Some(syntax)) => grammar::lower(
                    &part.scope(program)?,
                    syntax,
                    &inputs,
                    grammar::depth(&[self.item, component]),
                )
                .map(Some),
                (None, None) => Ok(None),
            }
        };
        parts.iter().map(grammar).collect()
    }

    fn example(&self, example: &ExampleSyntax) -> Result<Example> {
        if example.inputs.len() != self.args.len() {
            let first = example.inputs.first().unwrap_or(&example.output);
            return Err(Error::new_spanned(
                first,
                format!(
                    "this example needs {} abstract inputs, one for each argument",
                    self.args.len()
                ),
            ));
        }
        let inputs = example
            .inputs
            .iter()
            .zip(&self.args)
            .map(|(input, (ty, _))| function::constant(&self.scope, input, ty));
        Ok(Example {
            inputs: inputs.collect::<Result<_>>()?,
            output: function::constant(
                &self.scope,
                &example.output,
                &self.concrete_type(&self.output)?,
            )?,
        })
    }
}

/// How many `Option`s are nested at the top of `ty`.
fn options(ty: &Ty) -> usize {
    if let Ty::Of(Former::Option, inner) = ty {
        1 + options(&inner[0])
    } else {
        0
    }
}

/// Spells `!x` and `x >> n` of `i64` as arithmetic. That is the same within `i64`. Past it, where
/// an infinite bound has members, it keeps their order in place of wrapping them.
fn widthless(terms: &[Term]) -> Vec<Term> {
    Term::rewrite(terms, |term, operands| match (term.op(), operands) {
        (Op::BitNot(IntType::I64), [x]) => Some(Term::int(-1).binary(Op::Sub, x)),
        (Op::Shr(IntType::I64), [x, amount]) if amount.as_constant().is_some() => {
            let divisor = Term::int(1).binary(Op::Shl(IntType::U64), amount);
            Some(x.binary(Op::DivEuclid, &divisor))
        }
        _ => None,
    })
}

/// Treats `None` as a panic: both are no result.
fn partial(mut function: Function) -> Function {
    let body = &mut function.body;
    body.failure.panics = body.failure.panics.or(&body.value.is_variant(1).not());
    body.value = payload(&body.value, 1).remove(0);
    function
}
