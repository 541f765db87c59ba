//! Expressions that compute a value.

use amurth2_ir::spec::{Constant, IntType};
use num_bigint::BigInt;
use proc_macro2::Span;
use syn::{BinOp, Error, Lit, Result, UnOp};

use super::Checker;
use super::solve::Goal;
use crate::lower::infer::Class;
use crate::lower::library::{Operator, Request};
use crate::lower::tree::{Expr, Kind, Resolution};
use crate::lower::ty::{Former, Ty};
use crate::lower::{NO_MUTABLE_REFERENCES, limits, source};

impl Checker<'_> {
    pub(super) fn expr(&mut self, expr: &syn::Expr) -> Result<Expr> {
        self.hinted(expr, None)
    }

    pub(super) fn typed(&mut self, expr: &syn::Expr, ty: &Ty) -> Result<Expr> {
        let checked = self.expr(expr)?;
        self.expect(&checked.ty, ty, checked.span)?;
        Ok(checked)
    }

    pub(super) fn exprs<'e>(
        &mut self,
        exprs: impl IntoIterator<Item = &'e syn::Expr>,
    ) -> Result<Vec<Expr>> {
        exprs.into_iter().map(|expr| self.expr(expr)).collect()
    }

    /// `cast` is the target of a cast around `expr`. In rustc it types a literal that it reaches
    /// through blocks and unary operators, and nothing else.
    pub(super) fn hinted(&mut self, expr: &syn::Expr, cast: Option<IntType>) -> Result<Expr> {
        let span = source::anchor(expr);
        self.depth += 1;
        limits::NESTING.check(self.depth, span)?;
        let checked = self.dispatch(source::peel(expr), cast, span)?;
        self.depth -= 1;
        self.table.check_size(&checked.ty, span)?;
        Ok(checked)
    }

    fn dispatch(&mut self, expr: &syn::Expr, cast: Option<IntType>, span: Span) -> Result<Expr> {
        use syn::Expr as E;
        match expr {
            E::Lit(e) => self.literal(&e.lit, false, cast),
            E::Path(e) => self.path(e),
            E::Unary(e) => self.unary(e, cast, span),
            E::Binary(e) => self.binary(e, span),
            E::Assign(e) => self.assign(&e.left, None, &e.right, span),
            E::Cast(e) => self.cast(e, span),
            E::Reference(e) if e.mutability.is_none() => self.expr(&e.expr),
            E::Field(e) => self.field(e, span),
            E::Index(e) => self.index(e, span),
            E::Tuple(e) => self.tuple(e, span),
            E::Array(e) => self.array(e, span),
            E::Repeat(e) => self.repeat(e, span),
            E::Range(e) => self.range(e, span),
            E::Struct(e) => self.structure(e, span),
            E::Call(e) => self.call(e, span),
            E::MethodCall(e) => self.method_call(e),
            E::Closure(e) => self.closure_expr(e, span),
            E::Macro(e) => self.invocation(&e.mac),
            E::Block(e) if e.label.is_none() => self.block(&e.block, cast),
            E::Const(e) => self.block(&e.block, None),
            E::If(e) => self.if_else(e, span),
            E::Let(e) => self.test(e, span),
            E::Match(e) => self.match_arms(e, span),
            E::ForLoop(e) => self.for_loop(e, span),
            E::Break(e) if e.expr.is_none() => self.jump(e.label.as_ref(), true, span),
            E::Continue(e) => self.jump(e.label.as_ref(), false, span),
            E::Return(e) => self.early_return(e.expr.as_deref(), span),
            E::Try(e) => self.question_mark(&e.expr, span),
            _ => Err(not_understood(expr)),
        }
    }

    pub(super) fn literal(
        &mut self,
        lit: &Lit,
        negated: bool,
        cast: Option<IntType>,
    ) -> Result<Expr> {
        let span = lit.span();
        let refusal = || {
            Error::new(
                span,
                "this literal is not understood; use an integer, a `bool`, a `char` or a string",
            )
        };
        let (value, ty): (BigInt, _) = match lit {
            Lit::Bool(b) if !negated => return Ok(Expr::bool(b.value, span)),
            Lit::Char(c) if !negated => {
                return Ok(Expr::new(
                    Kind::Literal(Constant::Int(u32::from(c.value()).into())),
                    Ty::Char,
                    span,
                ));
            }
            Lit::Str(text) if !negated => return Ok(super::text::literal(&text.value(), span)),
            Lit::Byte(byte) => (byte.value().into(), Ty::U8),
            Lit::Int(int) => {
                let ty = match (int.suffix(), cast) {
                    ("", Some(target)) => Ty::Int(target),
                    ("", None) if self.nonterminals.is_some() => self.table.fresh(Class::Number),
                    ("", None) => self.table.fresh(Class::Integer),
                    (suffix, _) => Ty::Int(IntType::named(suffix).ok_or_else(refusal)?),
                };
                (int.base10_digits().parse().map_err(|_| refusal())?, ty)
            }
            _ => return Err(refusal()),
        };
        let value = if negated { -value } else { value };
        self.literals.push((value.clone(), ty.clone(), span));
        Ok(Expr::new(Kind::Literal(Constant::Int(value)), ty, span))
    }

    fn unary(&mut self, unary: &syn::ExprUnary, cast: Option<IntType>, span: Span) -> Result<Expr> {
        let request = match (&unary.op, source::peel(&unary.expr)) {
            (UnOp::Deref(_), operand) => return self.expr(operand),
            // `-128_i8` does not overflow.
            (UnOp::Neg(_), syn::Expr::Lit(operand)) => {
                return self.literal(&operand.lit, true, cast);
            }
            (UnOp::Neg(_), _) => Request::Neg,
            _ => Request::Not,
        };
        let operand = self.hinted(&unary.expr, cast)?;
        let ty = operand.ty.clone();
        self.builtin(request, vec![operand], ty, span)
    }

    fn binary(&mut self, binary: &syn::ExprBinary, span: Span) -> Result<Expr> {
        if let BinOp::And(_) | BinOp::Or(_) = binary.op {
            return self.short_circuit(binary, span);
        }
        let Some((operator, assigns)) = Operator::of(&binary.op) else {
            return Err(Error::new(span, "this operator is not understood"));
        };
        if assigns {
            return self.assign(&binary.left, Some(operator), &binary.right, span);
        }
        let operands = vec![self.expr(&binary.left)?, self.expr(&binary.right)?];
        let result = if operator.compares() {
            Ty::Bool
        } else {
            self.fresh()
        };
        self.builtin(Request::Binary(operator), operands, result, span)
    }

    fn short_circuit(&mut self, binary: &syn::ExprBinary, span: Span) -> Result<Expr> {
        let left = self.typed(&binary.left, &Ty::Bool)?;
        let (right, _) = self.conditional(|this| this.typed(&binary.right, &Ty::Bool))?;
        Ok(match binary.op {
            BinOp::And(_) => left.select(right, Expr::bool(false, span), span),
            _ => left.select(Expr::bool(true, span), right, span),
        })
    }

    pub(super) fn assign(
        &mut self,
        place: &syn::Expr,
        operator: Option<Operator>,
        value: &syn::Expr,
        span: Span,
    ) -> Result<Expr> {
        let value = self.expr(value)?;
        if let syn::Expr::Infer(_) = place {
            return Ok(Expr::new(
                Kind::Block(vec![value, Expr::unit(span)]),
                Ty::UNIT,
                span,
            ));
        }
        let place = self.expr(place)?;
        self.mark_assigned(&place, operator.is_none())?;
        let resolution = match operator {
            Some(operator) => {
                let resolution = Resolution::default();
                let goal = Goal::Builtin(Request::Binary(operator), resolution.clone());
                self.require(
                    goal,
                    vec![place.ty.clone(), value.ty.clone()],
                    place.ty.clone(),
                    span,
                )?;
                Some(resolution)
            }
            None => {
                self.expect(&value.ty, &place.ty, value.span)?;
                None
            }
        };
        Ok(Expr::new(
            Kind::Assign {
                place: place.into(),
                operator: resolution,
                value: value.into(),
            },
            Ty::UNIT,
            span,
        ))
    }

    fn mark_assigned(&mut self, place: &Expr, may_destructure: bool) -> Result<()> {
        match &place.kind {
            Kind::Local(slot) if *slot < self.enclosing.first_slot => Err(Error::new(
                place.span,
                "a variable from outside cannot be changed here; return the new value instead",
            )),
            Kind::Local(slot) => {
                self.assigned.insert(*slot);
                Ok(())
            }
            Kind::Field(base, _) | Kind::Index(base, _) => self.mark_assigned(base, false),
            Kind::Construct {
                variant: 0,
                fields,
                rest: None,
            } if may_destructure => fields
                .iter()
                .try_for_each(|(_, field)| self.mark_assigned(field, true)),
            _ => Err(Error::new(
                place.span,
                "only a variable, or a field or an element of one, can be assigned to",
            )),
        }
    }

    fn cast(&mut self, cast: &syn::ExprCast, span: Span) -> Result<Expr> {
        let target = self.ty(&cast.ty)?;
        let hint = match self.table.head(&target) {
            Ty::Int(int) => Some(*int),
            Ty::Char => Some(IntType::U8),
            _ => None,
        };
        let operand = self.hinted(&cast.expr, hint)?;
        self.builtin(Request::Cast, vec![operand], target, span)
    }

    fn field(&mut self, field: &syn::ExprField, span: Span) -> Result<Expr> {
        let (base, name, ty) = (
            self.expr(&field.base)?,
            source::member_name(&field.member),
            self.fresh(),
        );
        self.require(
            Goal::Field(name.clone()),
            vec![base.ty.clone()],
            ty.clone(),
            span,
        )?;
        Ok(Expr::new(Kind::Field(base.into(), name), ty, span))
    }

    fn index(&mut self, index: &syn::ExprIndex, span: Span) -> Result<Expr> {
        let (element, length) = (self.fresh(), self.fresh());
        let array = self.typed(
            &index.expr,
            &Ty::Of(Former::Array, vec![element.clone(), length]),
        )?;
        let position = self.typed(&index.index, &Ty::USIZE)?;
        Ok(Expr::new(
            Kind::Index(array.into(), position.into()),
            element,
            span,
        ))
    }

    fn tuple(&mut self, tuple: &syn::ExprTuple, span: Span) -> Result<Expr> {
        let items = self.exprs(&tuple.elems)?;
        let ty = Ty::Of(
            Former::Tuple,
            items.iter().map(|item| item.ty.clone()).collect(),
        );
        Ok(Expr::variant(0, items, ty, span))
    }

    fn array(&mut self, array: &syn::ExprArray, span: Span) -> Result<Expr> {
        let element = self.fresh();
        let items = array
            .elems
            .iter()
            .map(|item| self.typed(item, &element))
            .collect::<Result<_>>()?;
        Ok(Expr::variant(
            0,
            items,
            Ty::array(element, array.elems.len()),
            span,
        ))
    }

    fn repeat(&mut self, repeat: &syn::ExprRepeat, span: Span) -> Result<Expr> {
        let element = self.expr(&repeat.expr)?;
        let length = self.scope.constant(&repeat.len, &mut self.table)?;
        let ty = Ty::Of(Former::Array, vec![element.ty.clone(), length]);
        self.builtin(Request::Repeat, vec![element], ty, span)
    }

    fn range(&mut self, range: &syn::ExprRange, span: Span) -> Result<Expr> {
        let ty = self.fresh();
        let mut fields = Vec::new();
        for end in [&range.start, &range.end] {
            let end: Vec<_> = end
                .iter()
                .map(|end| self.typed(end, &ty))
                .collect::<Result<_>>()?;
            fields.push(Expr::variant(end.len(), end, ty.optional(), span));
        }
        fields.push(Expr::bool(
            matches!(range.limits, syn::RangeLimits::Closed(_)),
            span,
        ));
        Ok(Expr::variant(0, fields, ty.inside(Former::Range), span))
    }

    fn structure(&mut self, literal: &syn::ExprStruct, span: Span) -> Result<Expr> {
        let (ty, variant) = self.constructor(literal.qself.as_ref(), &literal.path)?;
        let declared = self.scope.program.fields(&ty, variant)?;
        let mut fields: Vec<(usize, Expr)> = Vec::new();
        for field in &literal.fields {
            let at = syn::spanned::Spanned::span(&field.member);
            let index =
                self.field_index(&ty, &declared, &source::member_name(&field.member), at)?;
            if fields.iter().any(|(other, _)| *other == index) {
                return Err(Error::new(at, "this field is given twice; remove one"));
            }
            fields.push((index, self.typed(&field.expr, &declared[index].1)?));
        }
        let rest = literal
            .rest
            .as_ref()
            .map(|rest| self.typed(rest, &ty).map(Box::new))
            .transpose()?;
        let missing =
            (0..declared.len()).find(|index| fields.iter().all(|(given, _)| given != index));
        if let (Some(index), None) = (missing, &rest) {
            return Err(Error::new(
                span,
                format!(
                    "the field `{}` of `{}` is missing; give it a value",
                    declared[index].0,
                    self.show(&ty)
                ),
            ));
        }
        Ok(Expr::new(
            Kind::Construct {
                variant,
                fields,
                rest,
            },
            ty,
            span,
        ))
    }
}

fn not_understood(expr: &syn::Expr) -> Error {
    const UNBOUNDED: &str =
        "a loop needs a constant bound; write `for _ in 0..N` and leave it with `break`";
    match expr {
        syn::Expr::While(e) => Error::new(e.while_token.span, UNBOUNDED),
        syn::Expr::Loop(e) => Error::new(e.loop_token.span, UNBOUNDED),
        syn::Expr::Reference(_) => Error::new_spanned(expr, NO_MUTABLE_REFERENCES),
        syn::Expr::Block(e) => Error::new_spanned(
            &e.label,
            "a labelled block is not understood; move it into a helper, and use `return`",
        ),
        _ => Error::new_spanned(
            expr,
            "this expression is not understood; use `let`, `if`, `match`, `for`, operators and helpers",
        ),
    }
}
