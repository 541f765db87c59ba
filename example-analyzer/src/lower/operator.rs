//! Operators, casts and assignments.

use quote::ToTokens;
use syn::{BinOp, Expr, ExprAssign, ExprBinary, ExprUnary, UnOp};

use super::builder::Builder;
use super::condition::comparison;
use super::tokens::span;
use crate::ir::{Operand, Source, Stmt};
use crate::report::Kind;
use crate::source::Span;
use crate::types::Ty;
use crate::value::{Comparison, Constant, Op};

/// The operation, and whether it assigns to its left operand.
fn arithmetic(op: &BinOp) -> Option<(Op, bool)> {
    Some(match op {
        BinOp::Add(_) => (Op::Add, false),
        BinOp::Sub(_) => (Op::Sub, false),
        BinOp::Mul(_) => (Op::Mul, false),
        BinOp::Div(_) => (Op::Div, false),
        BinOp::Rem(_) => (Op::Rem, false),
        BinOp::BitAnd(_) => (Op::And, false),
        BinOp::BitOr(_) => (Op::Or, false),
        BinOp::BitXor(_) => (Op::Xor, false),
        BinOp::Shl(_) => (Op::Shl, false),
        BinOp::Shr(_) => (Op::Shr, false),
        BinOp::AddAssign(_) => (Op::Add, true),
        BinOp::SubAssign(_) => (Op::Sub, true),
        BinOp::MulAssign(_) => (Op::Mul, true),
        BinOp::DivAssign(_) => (Op::Div, true),
        BinOp::RemAssign(_) => (Op::Rem, true),
        BinOp::BitAndAssign(_) => (Op::And, true),
        BinOp::BitOrAssign(_) => (Op::Or, true),
        BinOp::BitXorAssign(_) => (Op::Xor, true),
        BinOp::ShlAssign(_) => (Op::Shl, true),
        BinOp::ShrAssign(_) => (Op::Shr, true),
        _ => return None,
    })
}

pub fn integer(n: i128, ty: Ty) -> Operand {
    Operand::constant(Constant::Integer(n), ty)
}

impl Builder<'_> {
    pub fn apply(&mut self, op: Op, left: Operand, right: Operand, span: Span) -> Operand {
        let ty = if op == Op::Contains {
            Ty::Bool
        } else {
            left.ty
        };
        let target = self.temporary(ty);
        self.emit(Stmt::Apply {
            target,
            op,
            left,
            right,
            span,
        });
        self.read(target)
    }

    pub fn unary(&mut self, unary: &ExprUnary) -> Operand {
        if let (UnOp::Neg(_), Expr::Lit(it)) = (&unary.op, &*unary.expr) {
            return self.literal(&it.lit, -1);
        }
        let (value, at) = (self.expr(&unary.expr), span(&unary.op));
        match (&unary.op, value.ty) {
            (UnOp::Neg(_), ty @ Ty::Integer(_)) => self.apply(Op::Sub, integer(0, ty), value, at),
            (UnOp::Not(_), ty @ Ty::Integer(_)) => {
                let source = Source::AllOnes;
                self.apply(Op::Xor, value, Operand { source, ty }, at)
            }
            (UnOp::Not(_), Ty::Bool) => self.truth(|this, otherwise| {
                this.require(Comparison::Eq, value, Operand::bool(false), otherwise);
            }),
            (UnOp::Neg(_), Ty::Float) | (UnOp::Deref(_), Ty::Text) => value,
            _ => {
                self.discard(value);
                self.unknown(Ty::Unknown, at, "an operator on this type")
            }
        }
    }

    pub fn binary(&mut self, binary: &ExprBinary) -> Operand {
        match arithmetic(&binary.op) {
            Some((op, false)) => {
                let (left, right) = self.pair(&binary.left, &binary.right);
                self.operate(op, left, right, binary)
            }
            Some((op, true)) => self.compound(op, binary),
            None if comparison(&binary.op).is_some()
                || matches!(binary.op, BinOp::And(_) | BinOp::Or(_)) =>
            {
                self.truth(|this, otherwise| this.binary_condition(binary, otherwise))
            }
            None => self.opaque(binary.to_token_stream(), span(binary), "this operator"),
        }
    }

    fn operate(&mut self, op: Op, left: Operand, right: Operand, binary: &ExprBinary) -> Operand {
        let at = span(&binary.op);
        if matches!(op, Op::Div | Op::Rem) {
            self.division(&left, &right, binary);
        }
        match (left.ty, op, right.ty) {
            (Ty::Integer(_), Op::Shl | Op::Shr, Ty::Integer(_)) => {
                let amount = self.temporary(left.ty);
                self.emit(Stmt::Cast(amount, right));
                self.apply(op, left, self.read(amount), at)
            }
            (Ty::Integer(_), _, Ty::Integer(_)) => {
                self.body.types.unify(left.ty, right.ty);
                self.apply(op, left, right, at)
            }
            (Ty::Text, Op::Add, Ty::Text) => self.apply(Op::Concat, left, right, at),
            (Ty::Bool, Op::Xor, Ty::Bool) => {
                self.truth(|this, otherwise| this.require(Comparison::Ne, left, right, otherwise))
            }
            (Ty::Bool, Op::And | Op::Or, Ty::Bool) => {
                let neutral = Operand::bool(op == Op::And);
                self.select(Comparison::Eq, (left.clone(), neutral), right, left)
            }
            (Ty::Float, _, Ty::Float) => Operand::any(Ty::Float),
            _ => {
                self.discard(left);
                self.discard(right);
                self.unknown(Ty::Unknown, at, "an operator on this type")
            }
        }
    }

    pub fn division(&mut self, dividend: &Operand, divisor: &Operand, node: &impl ToTokens) {
        if dividend.ty == Ty::Float || divisor.ty == Ty::Float {
            return;
        }
        let site = self.site(Kind::Division, span(node), self.mentions(node));
        self.emit(Stmt::Divide {
            site,
            dividend: dividend.clone(),
            divisor: divisor.clone(),
        });
        // A user's own `/` may return from a division by zero.
        if dividend.ty.is_integer() && divisor.ty.is_integer() {
            self.assume(Comparison::Ne, divisor.clone(), integer(0, divisor.ty));
        }
    }

    fn compound(&mut self, op: Op, binary: &ExprBinary) -> Operand {
        if let Some(var) = self.local(&binary.left) {
            // A primitive's `+=` reads its variable last. No other can have it changed meanwhile.
            let right = self.expr(&binary.right);
            let result = self.operate(op, self.read(var), right, binary);
            self.assign(var, result);
        } else {
            // The types decide which side Rust evaluates first, so neither may rely on the other.
            self.unordered(span(&binary.op), |this| {
                this.maybe(|this| this.effect(&binary.left));
                this.maybe(|this| {
                    let right = this.expr(&binary.right);
                    let result = this.operate(op, Operand::UNIT, right, binary);
                    this.discard(result);
                });
            });
            self.escape_place(&binary.left, span(&binary.op));
        }
        Operand::UNIT
    }

    pub fn assignment(&mut self, assignment: &ExprAssign) -> Operand {
        let value = self.expr(&assignment.right);
        self.store(&assignment.left, value);
        Operand::UNIT
    }

    fn store(&mut self, place: &Expr, value: Operand) {
        if let Some(var) = self.local(place) {
            return self.assign(var, value);
        }
        self.discard(value);
        let parts: Vec<_> = match place {
            Expr::Infer(_) | Expr::Range(_) => return,
            Expr::Paren(it) => vec![&*it.expr],
            Expr::Tuple(it) => it.elems.iter().collect(),
            Expr::Array(it) => it.elems.iter().collect(),
            Expr::Call(it) => it.args.iter().collect(),
            Expr::Struct(it) => it.fields.iter().map(|field| &field.expr).collect(),
            _ => {
                self.effect(place);
                return self.escape_place(place, span(place));
            }
        };
        for part in parts {
            let value = self.unknown(Ty::Unknown, span(part), "a destructuring assignment");
            self.store(part, value);
        }
    }

    pub fn cast(&mut self, value: Operand, ty: Ty, span: Span) -> Operand {
        match (value.ty, ty) {
            (Ty::Integer(_), Ty::Integer(_)) => {
                // The target is a hint for a literal's type, so it is not surely `i32`.
                self.body.types.leak(value.ty);
                let var = self.temporary(ty);
                self.emit(Stmt::Cast(var, value));
                self.read(var)
            }
            (Ty::Bool, Ty::Integer(_)) => {
                let test = (value, Operand::bool(true));
                self.select(Comparison::Eq, test, integer(1, ty), integer(0, ty))
            }
            _ => {
                self.discard(value);
                self.unknown(ty, span, "this conversion")
            }
        }
    }
}
