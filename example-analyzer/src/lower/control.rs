//! Branches, loops, and the jumps out of them.

use syn::{Block, Expr, Lifetime, RangeLimits};

use super::builder::Builder;
use super::tokens::{self, has_cfg, span};
use crate::ir::{Label, Operand, Stmt, Var};
use crate::source::Span;
use crate::types::Ty;
use crate::value::Comparison;

/// A loop or a labeled block.
#[derive(Clone)]
pub struct Target {
    name: Option<String>,
    pub exit: Label,
    /// Where `continue` goes. A block has none.
    pub again: Option<Label>,
    pub result: Var,
}

impl Builder<'_> {
    pub fn if_else(&mut self, it: &syn::ExprIf) -> Operand {
        let result = self.temporary(Ty::Pending);
        self.skippable(|this, end| {
            this.negated(end, |this, otherwise| {
                this.scoped(|this| {
                    this.condition(&it.cond, otherwise);
                    let value = this.block(&it.then_branch);
                    this.deliver(result, value);
                });
            });
            let value = match &it.else_branch {
                Some((_, otherwise)) => this.expr(otherwise),
                None => Operand::UNIT,
            };
            this.deliver(result, value);
        });
        self.read(result)
    }

    pub fn match_arms(&mut self, it: &syn::ExprMatch) -> Operand {
        let value = self.scrutinee(&it.expr, it.arms.iter().map(|arm| &arm.pat));
        let result = self.temporary(Ty::Pending);
        self.skippable(|this, end| {
            for arm in &it.arms {
                this.negated(end, |this, next| {
                    if has_cfg(&arm.attrs) {
                        this.emit(Stmt::Fork(next));
                    }
                    this.scoped(|this| {
                        this.pattern(&arm.pat, value.clone(), next);
                        let value = this.expr(&arm.body);
                        this.deliver(result, value);
                    });
                });
            }
            // rustc has checked that some arm matches.
            this.emit(Stmt::Stop);
        });
        self.read(result)
    }

    /// Gives a branch's value to the expression that it is a branch of.
    pub fn deliver(&mut self, result: Var, value: Operand) {
        let is_silent = |stmt: &&Stmt| matches!(stmt, Stmt::Observe(_) | Stmt::Forget(_));
        let last = self.body.code.iter().rfind(|stmt| !is_silent(stmt));
        if let Some(Stmt::Stop | Stmt::Jump(_)) = last {
            // The branch never ends, but Rust may still infer from its value.
            if value.ty != Ty::Unknown {
                self.assign(result, value);
            }
            return;
        }
        // A reference to a string may be coerced to the type of another branch.
        let ty = &mut self.body.variables[result.0].ty;
        if *ty == Ty::Text && value.ty != Ty::Text {
            *ty = Ty::Unknown;
        }
        self.assign(result, value);
    }

    pub fn labeled_block(&mut self, it: &syn::ExprBlock) -> Operand {
        if it.label.is_none() {
            return self.block(&it.block);
        }
        self.breakable(it.label.as_ref(), None, |this, target| {
            let value = this.block(&it.block);
            this.deliver(target.result, value);
        })
    }

    pub fn plain_loop(&mut self, it: &syn::ExprLoop) -> Operand {
        self.looping(it.label.as_ref(), span(&it.loop_token), &it.body, |_, _| {})
    }

    pub fn while_loop(&mut self, it: &syn::ExprWhile) -> Operand {
        let head = |this: &mut Self, exit| this.condition(&it.cond, exit);
        self.looping(it.label.as_ref(), span(&it.while_token), &it.body, head)
    }

    /// Any number of rounds, each with any element. For a range, that is as much as a domain that
    /// relates no two variables can say, and it is true of `rev` and `step_by` too.
    pub fn for_loop(&mut self, it: &syn::ExprForLoop) -> Operand {
        let range = self.range(&it.expr);
        let head = |this: &mut Self, exit| {
            this.emit(Stmt::Fork(exit));
            let element = match range {
                Some((start, comparison, end)) => {
                    let element = this.copy(Operand::any(start.ty));
                    this.assume(Comparison::Ge, element.clone(), start);
                    this.assume(comparison, element.clone(), end);
                    element
                }
                None => this.unknown(Ty::Unknown, span(&it.pat), "an element of this iterator"),
            };
            this.bind(&it.pat, element);
        };
        self.looping(it.label.as_ref(), span(&it.for_token), &it.body, head)
    }

    /// Evaluates an iterator. Of a range of integers, it returns the start, how each element
    /// compares with the end, and the end.
    fn range(&mut self, iterator: &Expr) -> Option<(Operand, Comparison, Operand)> {
        match iterator {
            Expr::Paren(it) => self.range(&it.expr),
            Expr::MethodCall(it) if self.is_range(iterator) => {
                let range = self.range(&it.receiver);
                it.args.iter().for_each(|step| self.effect(step));
                range
            }
            Expr::Range(syn::ExprRange {
                start: Some(start),
                end,
                limits,
                ..
            }) => {
                let (start, end) = match end {
                    Some(end) => self.pair(start, end),
                    None => {
                        let start = self.expr(start);
                        (start.clone(), Operand::any(start.ty))
                    }
                };
                let ty = [start.ty, end.ty].into_iter().find(|ty| ty.is_integer())?;
                let [start, end] = [start, end].map(|value| {
                    let value = self.coerce(value, ty);
                    self.copy(value)
                });
                Some(match limits {
                    RangeLimits::HalfOpen(_) => (start, Comparison::Lt, end),
                    RangeLimits::Closed(_) => (start, Comparison::Le, end),
                })
            }
            _ => {
                self.effect(iterator);
                None
            }
        }
    }

    fn is_range(&self, iterator: &Expr) -> bool {
        match iterator {
            Expr::Paren(it) => self.is_range(&it.expr),
            Expr::MethodCall(it) => {
                let name = tokens::name(&it.method);
                matches!(name.as_str(), "rev" | "step_by")
                    && !self.names.declares_trait_method(&name)
                    && self.is_range(&it.receiver)
            }
            _ => matches!(iterator, Expr::Range(_)),
        }
    }

    fn looping(
        &mut self,
        label: Option<&syn::Label>,
        span: Span,
        body: &Block,
        head: impl FnOnce(&mut Self, Label),
    ) -> Operand {
        let again = self.label();
        self.breakable(label, Some(again), |this, target| {
            this.repeat(span, |this| {
                let first = this.next_variable();
                this.scoped(|this| {
                    head(this, target.exit);
                    let value = this.block(body);
                    this.discard(value);
                });
                this.emit(Stmt::Label(again));
                this.emit(Stmt::Forget(first..this.next_variable()));
            });
        })
    }

    fn breakable(
        &mut self,
        label: Option<&syn::Label>,
        again: Option<Label>,
        lower: impl FnOnce(&mut Self, &Target),
    ) -> Operand {
        let target = Target {
            name: label.map(|label| tokens::name(&label.name.ident)),
            exit: self.label(),
            again,
            result: self.temporary(Ty::Pending),
        };
        self.targets.push(target.clone());
        lower(self, &target);
        self.targets.pop();
        self.emit(Stmt::Label(target.exit));
        self.read(target.result)
    }

    fn target(&self, label: Option<&Lifetime>) -> Option<Target> {
        let name = label.map(|label| tokens::name(&label.ident));
        let is_meant = |target: &&Target| match name {
            Some(_) => target.name == name,
            None => target.again.is_some(),
        };
        self.targets.iter().rfind(is_meant).cloned()
    }

    pub fn break_out(&mut self, it: &syn::ExprBreak) -> Operand {
        let value = (it.expr.as_ref()).map_or(Operand::UNIT, |value| self.expr(value));
        if let Some(target) = self.target(it.label.as_ref()) {
            self.deliver(target.result, value);
            self.emit(Stmt::Jump(target.exit));
        }
        Operand::UNIT
    }

    pub fn continue_with(&mut self, it: &syn::ExprContinue) -> Operand {
        if let Some(again) = self.target(it.label.as_ref()).and_then(|it| it.again) {
            self.emit(Stmt::Jump(again));
        }
        Operand::UNIT
    }

    pub fn return_from(&mut self, it: &syn::ExprReturn) -> Operand {
        if let Some(value) = &it.expr {
            let value = self.expr(value);
            self.body.types.unify(value.ty, self.output);
        }
        self.emit(Stmt::Stop);
        Operand::UNIT
    }
}
