//! Conditions become jumps, so that each branch keeps only the values that take it.

use syn::{BinOp, Expr, ExprBinary, UnOp};

use super::builder::Builder;
use super::tokens::span;
use crate::ir::{Label, Operand, Source, Stmt, Test};
use crate::types::Ty;
use crate::value::{Comparison, Constant, Op};

pub fn comparison(op: &BinOp) -> Option<Comparison> {
    Some(match op {
        BinOp::Lt(_) => Comparison::Lt,
        BinOp::Le(_) => Comparison::Le,
        BinOp::Gt(_) => Comparison::Gt,
        BinOp::Ge(_) => Comparison::Ge,
        BinOp::Eq(_) => Comparison::Eq,
        BinOp::Ne(_) => Comparison::Ne,
        _ => return None,
    })
}

impl Builder<'_> {
    /// Goes on if the condition holds, and to `otherwise` if not. A `let` in it stays in scope.
    pub fn condition(&mut self, expr: &Expr, otherwise: Label) {
        match expr {
            Expr::Paren(it) => self.condition(&it.expr, otherwise),
            Expr::Unary(it) if matches!(it.op, UnOp::Not(_)) => {
                self.negated(otherwise, |this, holds| this.condition(&it.expr, holds));
            }
            Expr::Binary(it)
                if comparison(&it.op).is_some()
                    || matches!(it.op, BinOp::And(_) | BinOp::Or(_)) =>
            {
                self.binary_condition(it, otherwise);
            }
            Expr::Let(it) => {
                let value = self.scrutinee(&it.expr, [&*it.pat]);
                self.pattern(&it.pat, value, otherwise);
            }
            Expr::Macro(it) if self.matches_condition(&it.mac, otherwise) => {}
            _ => {
                let value = self.expr(expr);
                self.require(Comparison::Eq, value, Operand::bool(true), otherwise);
            }
        }
    }

    pub fn binary_condition(&mut self, binary: &ExprBinary, otherwise: Label) {
        if let Some(comparison) = comparison(&binary.op) {
            let (left, right) = self.pair(&binary.left, &binary.right);
            let is_order = !matches!(comparison, Comparison::Eq | Comparison::Ne);
            if !left.ty.is_like(right.ty) || (is_order && !left.ty.is_integer()) {
                let message = "this comparison is not modelled for these types";
                self.note(span(&binary.op), message);
            }
            return self.require(comparison, left, right, otherwise);
        }
        if let BinOp::Or(_) = binary.op {
            self.skippable(|this, holds| {
                this.negated(holds, |this, next| this.condition(&binary.left, next));
                this.condition(&binary.right, otherwise);
            });
        } else {
            self.condition(&binary.left, otherwise);
            self.condition(&binary.right, otherwise);
        }
    }

    /// Goes to `target` if the condition holds, and on if not.
    pub fn negated(&mut self, target: Label, condition: impl FnOnce(&mut Self, Label)) {
        self.skippable(|this, next| {
            condition(this, next);
            this.emit(Stmt::Jump(target));
        });
    }

    pub fn require(
        &mut self,
        comparison: Comparison,
        left: Operand,
        right: Operand,
        otherwise: Label,
    ) {
        self.body.types.unify(left.ty, right.ty);
        if !left.ty.is_like(right.ty) {
            return self.emit(Stmt::Fork(otherwise));
        }
        let test = Test {
            comparison,
            halved: self.halved(&left),
            left,
            right,
        };
        self.emit(Stmt::Require(test, otherwise));
    }

    /// `x`, if the operand has just been computed as `x % 2`.
    fn halved(&self, remainder: &Operand) -> Option<Operand> {
        match self.body.code.last()? {
            Stmt::Apply {
                target,
                op: Op::Rem,
                left,
                right,
                ..
            } if remainder.variable() == Some(*target)
                && right.source == Source::Constant(Constant::Integer(2)) =>
            {
                Some(left.clone())
            }
            _ => None,
        }
    }

    /// Ends the runs in which the comparison is false.
    pub fn assume(&mut self, comparison: Comparison, left: Operand, right: Operand) {
        self.skippable(|this, holds| {
            this.require(comparison.negated(), left, right, holds);
            this.emit(Stmt::Stop);
        });
    }

    /// A condition as a value.
    pub fn truth(&mut self, condition: impl FnOnce(&mut Self, Label)) -> Operand {
        self.choose(condition, Operand::bool(true), Operand::bool(false))
    }

    /// `if left comparison right { then } else { otherwise }`
    pub fn select(
        &mut self,
        comparison: Comparison,
        (left, right): (Operand, Operand),
        then: Operand,
        otherwise: Operand,
    ) -> Operand {
        let test = |this: &mut Self, label| this.require(comparison, left, right, label);
        self.choose(test, then, otherwise)
    }

    fn choose(
        &mut self,
        condition: impl FnOnce(&mut Self, Label),
        then: Operand,
        otherwise: Operand,
    ) -> Operand {
        let result = self.temporary(Ty::Pending);
        self.skippable(|this, end| {
            this.negated(end, |this, next| {
                this.scoped(|this| condition(this, next));
                this.assign(result, then);
            });
            this.assign(result, otherwise);
        });
        self.read(result)
    }
}
