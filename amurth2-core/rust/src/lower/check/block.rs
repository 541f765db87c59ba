//! Statements and control flow.

use amurth2_ir::spec::IntType;
use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::{Error, Result, Stmt};

use super::{Checker, Local};
use crate::lower::library::Request;
use crate::lower::source;
use crate::lower::tree::{Arm, Expr, Kind, Label, Pattern};
use crate::lower::ty::{Former, Ty};

impl Checker<'_> {
    pub(super) fn block(&mut self, block: &syn::Block, cast: Option<IntType>) -> Result<Expr> {
        let outer = self.locals.len();
        let mut steps = self.local_consts(block)?;
        let mut has_tail = false;
        for (index, stmt) in block.stmts.iter().enumerate() {
            has_tail = index + 1 == block.stmts.len()
                && matches!(
                    stmt,
                    Stmt::Expr(_, None)
                        | Stmt::Macro(syn::StmtMacro {
                            semi_token: None,
                            ..
                        })
                );
            steps.extend(match stmt {
                Stmt::Local(local) => self.binding(local)?,
                Stmt::Expr(expr, _) => Some(self.hinted(expr, cast.filter(|_| has_tail))?),
                Stmt::Macro(stmt) => Some(self.invocation(&stmt.mac)?),
                Stmt::Item(_) => None,
            });
        }
        self.locals.truncate(outer);
        let (ty, span) = match steps.last() {
            Some(tail) if has_tail => (tail.ty.clone(), tail.span),
            _ => {
                let span = block.brace_token.span.join();
                steps.push(Expr::unit(span));
                (
                    if self.diverges {
                        self.fresh()
                    } else {
                        Ty::UNIT
                    },
                    span,
                )
            }
        };
        Ok(Expr::new(Kind::Block(steps), ty, span))
    }

    /// A const is in scope in the whole of its block, so each is bound before the first statement.
    fn local_consts(&mut self, block: &syn::Block) -> Result<Vec<Expr>> {
        let mut consts = Vec::new();
        for stmt in &block.stmts {
            match stmt {
                Stmt::Item(syn::Item::Const(item)) => {
                    let local = Local {
                        name: item.ident.unraw().to_string(),
                        slot: self.slot(),
                        ty: self.ty(&item.ty)?,
                        is_const: true,
                    };
                    self.locals.push(local.clone());
                    consts.push((local, item));
                }
                Stmt::Item(syn::Item::Use(item)) => {
                    return Err(Error::new_spanned(
                        item,
                        "a `use` inside an annotated item cannot be followed; write full paths, such as `Sign::Neg`",
                    ));
                }
                Stmt::Item(item) => {
                    return Err(Error::new_spanned(
                        item,
                        "a nested item is not understood; move it out, and annotate it with `#[reduced_transformer(helper)]`",
                    ));
                }
                _ => {}
            }
        }
        let bindings = consts.into_iter().map(|(local, item)| {
            let value = self.isolated(None, |this| this.typed(&item.expr, &local.ty))?;
            Ok(Expr::new(
                Kind::Let(Pattern::variable(local.slot), value.into()),
                Ty::Bool,
                item.ident.span(),
            ))
        });
        bindings.collect()
    }

    fn binding(&mut self, local: &syn::Local) -> Result<Option<Expr>> {
        let span = local.let_token.span;
        let Some(init) = &local.init else {
            let ty = self.fresh();
            return self.pattern(&local.pat, &ty).map(|_| None);
        };
        let value = self.expr(&init.expr)?;
        // The `else` block does not see the pattern's variables.
        let otherwise = match &init.diverge {
            Some((token, block)) => match self.conditional(|this| this.expr(block))? {
                (block, true) => Some(block),
                _ => {
                    return Err(Error::new(
                        token.span,
                        "this `else` must end in `return`, `break`, `continue` or `panic!`",
                    ));
                }
            },
            None => None,
        };
        let pattern = self.pattern(&local.pat, &value.ty)?;
        if let (Pattern::Bind(slot, _), Kind::Closure(closure)) = (&pattern, &value.kind) {
            return Ok(Some(Expr::new(
                Kind::Define(*slot, closure.clone()),
                Ty::UNIT,
                span,
            )));
        }
        let test = Expr::new(Kind::Let(pattern, value.into()), Ty::Bool, span);
        Ok(Some(match otherwise {
            Some(otherwise) => test.select(Expr::unit(span), otherwise, span),
            None => test,
        }))
    }

    pub(super) fn test(&mut self, test: &syn::ExprLet, span: Span) -> Result<Expr> {
        let value = self.expr(&test.expr)?;
        let pattern = self.pattern(&test.pat, &value.ty)?;
        Ok(Expr::new(Kind::Let(pattern, value.into()), Ty::Bool, span))
    }

    pub(super) fn if_else(&mut self, branch: &syn::ExprIf, span: Span) -> Result<Expr> {
        let outer = self.locals.len();
        let condition = self.typed(&branch.cond, &Ty::Bool)?;
        let (then, then_diverges) =
            self.conditional(|this| this.block(&branch.then_branch, None))?;
        self.locals.truncate(outer);
        let (otherwise, else_diverges) = self.conditional(|this| match &branch.else_branch {
            Some((_, otherwise)) => this.expr(otherwise),
            None => Ok(Expr::unit(span)),
        })?;
        self.expect(&otherwise.ty, &then.ty, otherwise.span)?;
        self.diverges |= then_diverges && else_diverges;
        Ok(condition.select(then, otherwise, span))
    }

    pub(super) fn match_arms(&mut self, matching: &syn::ExprMatch, span: Span) -> Result<Expr> {
        let (value, ty) = (self.expr(&matching.expr)?, self.fresh());
        let (mut arms, mut all_diverge) = (Vec::new(), true);
        for arm in &matching.arms {
            let (pattern, guard) = match &arm.pat {
                syn::Pat::Guard(guarded) => (&*guarded.pat, Some(&*guarded.guard)),
                pattern => (pattern, None),
            };
            let (arm, diverges) = self.conditional(|this| {
                this.arm(pattern, guard, &value.ty, |this| this.typed(&arm.body, &ty))
            })?;
            arms.push(arm);
            all_diverge &= diverges;
        }
        self.diverges |= all_diverge;
        Ok(Expr::new(Kind::Match(value.into(), arms), ty, span))
    }

    pub(super) fn arm(
        &mut self,
        pattern: &syn::Pat,
        guard: Option<&syn::Expr>,
        ty: &Ty,
        body: impl FnOnce(&mut Self) -> Result<Expr>,
    ) -> Result<Arm> {
        self.scoped(|this| {
            let pattern = this.pattern(pattern, ty)?;
            let (guard, _) = this
                .conditional(|this| guard.map(|guard| this.typed(guard, &Ty::Bool)).transpose())?;
            Ok(Arm {
                pattern,
                guard,
                body: body(this)?,
            })
        })
    }

    pub(super) fn for_loop(&mut self, each: &syn::ExprForLoop, span: Span) -> Result<Expr> {
        let (items, item) = (self.expr(&each.expr)?, self.fresh());
        let items = self.builtin(
            Request::Method("into_iter".into()),
            vec![items],
            item.inside(Former::Iterator),
            source::anchor(&each.expr),
        )?;
        let (outer, label) = (self.locals.len(), self.enclosing.loops.len());
        let pattern = self.pattern(&each.pat, &item)?;
        self.enclosing
            .loops
            .push(each.label.as_ref().map(|label| plain(&label.name)));
        let (body, _) = self.conditional(|this| this.block(&each.body, None))?;
        self.enclosing.loops.pop();
        self.locals.truncate(outer);
        self.expect(&body.ty, &Ty::UNIT, body.span)?;
        Ok(Expr::new(
            Kind::For {
                label,
                pattern,
                items: items.into(),
                body: body.into(),
            },
            Ty::UNIT,
            span,
        ))
    }

    /// `break` or `continue`.
    pub(super) fn jump(
        &mut self,
        label: Option<&syn::Lifetime>,
        breaks: bool,
        span: Span,
    ) -> Result<Expr> {
        let name = label.map(plain);
        let Some(index) = self
            .enclosing
            .loops
            .iter()
            .rposition(|other| name.is_none() || *other == name)
        else {
            return Err(Error::new(
                span,
                "there is no such loop to leave; use `return`",
            ));
        };
        // In the output of a `macro_rules!`, hygiene may make it mean the outer one.
        if let Some(label) = label.filter(|_| self.enclosing.loops[..index].contains(&name)) {
            let message = format!("two loops around this are both called `{label}`; rename one");
            return Err(Error::new_spanned(label, message));
        }
        let label = if breaks {
            Label::Break(index)
        } else {
            Label::Continue(index)
        };
        Ok(self.diverging(Kind::Exit(label, Expr::unit(span).into()), span))
    }

    pub(super) fn early_return(&mut self, value: Option<&syn::Expr>, span: Span) -> Result<Expr> {
        let value = value.map_or_else(|| Ok(Expr::unit(span)), |value| self.expr(value))?;
        self.returning(value, span)
    }

    fn returning(&mut self, value: Expr, span: Span) -> Result<Expr> {
        let Some(result) = self.enclosing.result.clone() else {
            return Err(Error::new(
                span,
                "the function cannot be left from here; bind this value with `let` first",
            ));
        };
        self.expect(&value.ty, &result, value.span)?;
        Ok(self.diverging(Kind::Exit(Label::Return, value.into()), span))
    }

    pub(super) fn question_mark(&mut self, option: &syn::Expr, span: Span) -> Result<Expr> {
        let (ty, slot) = (self.fresh(), self.slot());
        let option = self.typed(option, &ty.optional())?;
        let none = Expr::variant(0, Vec::new(), self.fresh().optional(), span);
        let (leave, _) = self.conditional(|this| this.returning(none, span))?;
        let some = Pattern::Variant(1, vec![(0, Pattern::variable(slot))]);
        let test = Expr::new(Kind::Let(some, option.into()), Ty::Bool, span);
        Ok(test.select(Expr::new(Kind::Local(slot), ty, span), leave, span))
    }

    /// An expression that never gives a value, and so has any type.
    pub(super) fn diverging(&mut self, kind: Kind, span: Span) -> Expr {
        self.diverges = true;
        Expr::new(kind, self.fresh(), span)
    }
}

/// To rustc, `'r#outer` and `'outer` are one label.
fn plain(label: &syn::Lifetime) -> String {
    label.to_string().replacen("r#", "", 1)
}
