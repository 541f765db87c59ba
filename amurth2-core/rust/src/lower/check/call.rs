//! Calls of helpers, constructors, methods and closures.

use std::rc::Rc;

use proc_macro2::Span;
use syn::{Error, Result};

use super::Checker;
use super::consult::Site;
use super::path::Named;
use super::solve::Goal;
use crate::lower::advice;
use crate::lower::library::{self, Request};
use crate::lower::reliance::Claim;
use crate::lower::scope::Scope;
use crate::lower::source;
use crate::lower::tree::{Closure, Expr, Kind, Pattern};
use crate::lower::ty::Ty;
use crate::syntax::ItemId;

impl Checker<'_> {
    pub(super) fn call(&mut self, call: &syn::ExprCall, span: Span) -> Result<Expr> {
        let syn::Expr::Path(path) = source::peel(&call.func) else {
            return Err(Error::new_spanned(
                &call.func,
                "only a name can be called; bind this with `let` first",
            ));
        };
        let args = self.exprs(&call.args)?;
        self.apply(path, args, span)
    }

    /// Checks a key that is the path of a function. Its parameters become those of the body.
    pub fn path_key(&mut self, path: &syn::ExprPath, params: &[Ty]) -> Result<Expr> {
        let (patterns, call) = self.forward(path, params)?;
        self.params.extend(patterns);
        Ok(call)
    }

    /// The parameters and the body of `|a, b| path(a, b)`.
    fn forward(&mut self, path: &syn::ExprPath, params: &[Ty]) -> Result<(Vec<Pattern>, Expr)> {
        let span = source::path_span(&path.path);
        let (patterns, args) = params
            .iter()
            .map(|ty| {
                let slot = self.slot();
                (
                    Pattern::variable(slot),
                    Expr::new(Kind::Local(slot), ty.clone(), span),
                )
            })
            .unzip();
        Ok((patterns, self.apply(path, args, span)?))
    }

    fn apply(&mut self, path: &syn::ExprPath, args: Vec<Expr>, span: Span) -> Result<Expr> {
        match self.resolve(path.qself.as_ref(), &path.path)? {
            Named::Helper(id) => self.helper(id, &path.path, args),
            Named::Constructor(ty, variant) => self.construct(ty, variant, args, span),
            Named::Associated(owner, name) => self.associated(owner, name, args, span),
            Named::Function(request) if !args.is_empty() => {
                if let Some(last) = path.path.segments.last()
                    && let [ty] = &self.scope.arguments(&last.arguments, &mut self.table)?[..]
                {
                    self.expect(&args[0].ty, ty, span)?;
                }
                let result = self.fresh();
                self.builtin(request, args, result, span)
            }
            Named::Local(local) => {
                let (params, result): (Vec<_>, _) = (
                    args.iter().map(|arg| arg.ty.clone()).collect(),
                    self.fresh(),
                );
                if let Some((_, declared)) = self.table.resolve(&local.ty).parts().split_last() {
                    self.pass(&args, declared, span)?;
                }
                self.expect(&local.ty, &Ty::closure(&params, &result), span)?;
                Ok(Expr::new(Kind::Invoke(local.slot, args), result, span))
            }
            Named::Value(_) | Named::Function(_) => {
                Err(Error::new(span, "expected a function and its arguments"))
            }
        }
    }

    pub(super) fn pass(&mut self, args: &[Expr], params: &[Ty], span: Span) -> Result<()> {
        if args.len() != params.len() {
            return Err(Error::new(
                span,
                format!("expected {} arguments, found {}", params.len(), args.len()),
            ));
        }
        args.iter()
            .zip(params)
            .try_for_each(|(arg, param)| self.expect(&arg.ty, param, arg.span))
    }

    pub(super) fn helper(&mut self, id: ItemId, path: &syn::Path, args: Vec<Expr>) -> Result<Expr> {
        let span = source::path_span(path);
        let (scope, prototype) = Scope::of_helper(self.scope.program, id, &mut self.table, span)?;
        if let Some(last) = path.segments.last() {
            for (written, arg) in self
                .scope
                .arguments(&last.arguments, &mut self.table)?
                .iter()
                .zip(&scope.args)
            {
                self.expect(written, arg, span)?;
            }
        }
        self.pass(&args, &prototype.params, span)?;
        for inferred in scope
            .inferred
            .iter()
            .filter(|inferred| !inferred.args.is_empty())
        {
            let name = inferred.key.rsplit("::").next().unwrap_or_default();
            self.require(
                Goal::Arguments(name.into()),
                inferred.args.clone(),
                inferred.ty.clone(),
                span,
            )?;
        }
        // The length of a slice has no name.
        for inferred in scope.inferred.iter().filter(|name| !name.key.is_empty()) {
            let claim = Claim::Named(id, inferred.key.clone());
            self.notes.rely(claim, &inferred.ty, self.scope.item, span);
        }
        self.notes.callees.push(scope.callee());
        self.sites.push(Site {
            helper: id,
            unknowns: scope.unknowns(),
            span,
        });
        Ok(Expr::new(
            Kind::Call(scope.callee(), args),
            prototype.result,
            span,
        ))
    }

    /// `Type::name(args)`.
    fn associated(&mut self, owner: Ty, name: String, args: Vec<Expr>, span: Span) -> Result<Expr> {
        if let Some((request, result)) = library::associated(&owner, &name, args.len()) {
            return self.builtin(request, args, result, span);
        }
        if self.table.class(&owner).is_some()
            || !args
                .first()
                .is_some_and(|receiver| self.table.unify(&receiver.ty, &owner))
        {
            return Err(Error::new(
                span,
                format!(
                    "`{}::{name}` is not understood with these arguments; {}",
                    self.show(&owner),
                    advice::for_method(&self.table.resolve(&owner), &name)
                ),
            ));
        }
        let result = self.fresh();
        self.builtin(Request::Method(name), args, result, span)
    }

    pub(super) fn method_call(&mut self, call: &syn::ExprMethodCall) -> Result<Expr> {
        source::refuse_own_bounds(
            &self.scope.program.items[self.scope.item],
            call.method.span(),
        )?;
        if let Some(checked) = self.string_call(call)? {
            return Ok(checked);
        }
        let (mut name, span) = (call.method.to_string(), call.method.span());
        let mut operands = vec![self.expr(&call.receiver)?];
        for (index, arg) in call.args.iter().enumerate() {
            match (source::peel(arg), library::callback_arity(&name, index)) {
                (syn::Expr::Lit(_), _) if name == "expect" => name = "unwrap".into(),
                (syn::Expr::Path(path), Some(arity)) => {
                    operands.push(self.function_value(path, arity, span)?)
                }
                _ if library::takes_pattern(&name) => operands.push(self.value_or_predicate(arg)?),
                _ => operands.push(self.expr(arg)?),
            }
        }
        let result = match &call.turbofish {
            None => self.fresh(),
            Some(list) => match list.args.first() {
                Some(syn::GenericArgument::Type(ty)) if name == "sum" || name == "product" => {
                    self.ty(ty)?
                }
                _ => {
                    return Err(Error::new_spanned(
                        list,
                        "these arguments are not understood; give the type in a `let` instead",
                    ));
                }
            },
        };
        self.builtin(Request::Method(name), operands, result, span)
    }

    /// A path where a method takes a closure.
    pub(super) fn function_value(
        &mut self,
        path: &syn::ExprPath,
        arity: usize,
        span: Span,
    ) -> Result<Expr> {
        let types: Vec<_> = (0..arity).map(|_| self.fresh()).collect();
        let (params, body) = self.forward(path, &types)?;
        let ty = Ty::closure(&types, &body.ty);
        Ok(Expr::new(
            Kind::Closure(Rc::new(Closure { params, body })),
            ty,
            span,
        ))
    }

    pub(super) fn closure_expr(&mut self, closure: &syn::ExprClosure, span: Span) -> Result<Expr> {
        let (types, result): (Vec<_>, _) = (
            closure.inputs.iter().map(|_| self.fresh()).collect(),
            self.fresh(),
        );
        self.declared_result(closure, &result)?;
        let checked = self.isolated(Some(result.clone()), |this| {
            let params = closure
                .inputs
                .iter()
                .zip(&types)
                .map(|(input, ty)| this.pattern(input, ty));
            Ok(Closure {
                params: params.collect::<Result<_>>()?,
                body: this.typed(&closure.body, &result)?,
            })
        })?;
        Ok(Expr::new(
            Kind::Closure(Rc::new(checked)),
            Ty::closure(&types, &result),
            span,
        ))
    }

    pub(super) fn declared_result(
        &mut self,
        closure: &syn::ExprClosure,
        result: &Ty,
    ) -> Result<()> {
        if let Some(token) = &closure.asyncness {
            return Err(Error::new(
                token.span,
                "`async` is not understood; remove it",
            ));
        }
        if let syn::ReturnType::Type(_, written) = &closure.output {
            let ty = self.ty(written)?;
            self.expect(&ty, result, syn::spanned::Spanned::span(written))?;
        }
        Ok(())
    }
}
