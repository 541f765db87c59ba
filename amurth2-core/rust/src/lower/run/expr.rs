//! Each kind of expression.

use std::rc::Rc;

use amurth2_ir::spec::{Term, Type, Value};
use proc_macro2::Span;
use syn::Error;

use super::{Content, Flow, Machine, Profile, Stream};
use crate::lower::library::{Call, Meaning};
use crate::lower::limits;
use crate::lower::tree::{Arm, Callee, Expr, Kind, Label, Pattern, Resolution, Slot};
use crate::lower::ty::Ty;

pub fn unit() -> Value {
    Value::zero(&Type::UNIT)
}

impl Machine<'_> {
    pub(super) fn eval(&mut self, expr: &Expr) -> Flow<Value> {
        self.count_step(expr.span)?;
        limits::INLINED_NESTING.check(self.depth, expr.span)?;
        self.depth += 1;
        let value = self.dispatch(expr);
        self.depth -= 1;
        let value = value?;
        self.check_size(&value, expr.span)?;
        Ok(value)
    }

    fn dispatch(&mut self, expr: &Expr) -> Flow<Value> {
        match &expr.kind {
            Kind::Literal(constant) => self.literal(expr, Term::constant(constant.clone())),
            Kind::Local(slot) => self.load(*slot, expr),
            Kind::Hole(index) => Ok(self.hole(*index)),
            Kind::Construct {
                variant,
                fields,
                rest,
            } => self.construct(expr, *variant, fields, rest.as_deref()),
            Kind::Field(base, name) => self.field(base, name),
            Kind::Index(array, index) => self.element(array, index),
            Kind::Builtin(resolution, operands) => self.builtin(resolution, operands, expr),
            Kind::Call(callee, args) => self.call_expr(callee, args, expr.span),
            Kind::Closure(_) => Err(self.not_a_value(expr)),
            Kind::Invoke(slot, args) => self.invoke_local(*slot, args, expr.span),
            Kind::Block(steps) => steps.iter().try_fold(unit(), |_, step| self.eval(step)),
            Kind::Let(pattern, value) => self.binding(pattern, value),
            Kind::Define(slot, closure) => {
                self.slots[*slot] = Content::Closure(self.callback(closure));
                Ok(unit())
            }
            Kind::Assign {
                place,
                operator,
                value,
            } => self.assign(place, operator.as_ref(), value, expr.span),
            Kind::If(condition, then, otherwise) => self.if_else(condition, then, otherwise),
            Kind::Match(value, arms) => self.match_arms(value, arms),
            Kind::For {
                label,
                pattern,
                items,
                body,
            } => self.for_loop(*label, pattern, items, body),
            Kind::Exit(label, value) => self.eval(value).and_then(|value| self.exit(*label, value)),
            Kind::Panic => self.panic(),
            Kind::Debug(assertion) if self.profile == Profile::Debug => self.eval(assertion),
            Kind::Debug(_) => Ok(unit()),
        }
    }

    fn literal(&self, expr: &Expr, term: Term) -> Flow<Value> {
        let ty = self.layout(expr)?;
        let term = if ty == Type::Bound {
            term.to_bound()
        } else {
            term
        };
        Ok(Value::scalar(ty, term))
    }

    pub(super) fn load(&self, slot: Slot, expr: &Expr) -> Flow<Value> {
        match &self.slots[slot] {
            Content::Value(value) => Ok(Value::clone(value)),
            _ => Err(self.not_a_value(expr)),
        }
    }

    /// A closure or an iterator has no layout, and the error for that says why.
    fn not_a_value(&self, expr: &Expr) -> super::Stop {
        let unset = || {
            Error::new(
                expr.span,
                "this has no value yet; give it one before it is used",
            )
        };
        self.layout(expr).err().unwrap_or_else(unset).into()
    }

    pub(super) fn store(&mut self, slot: Slot, value: Value) {
        self.slots[slot] = Content::Value(Rc::new(value));
    }

    fn hole(&mut self, index: usize) -> Value {
        let hole = &self.holes[index];
        self.panic_if(&hole.panics);
        hole.value.clone()
    }

    fn construct(
        &mut self,
        expr: &Expr,
        variant: usize,
        fields: &[(usize, Expr)],
        rest: Option<&Expr>,
    ) -> Flow<Value> {
        let given = fields
            .iter()
            .map(|(index, field)| Ok((*index, self.eval(field)?)))
            .collect::<Flow<Vec<_>>>()?;
        let ty = self.layout(expr)?;
        let mut values = match rest {
            Some(rest) => self.eval(rest)?.fields(variant),
            None => vec![unit(); given.len()],
        };
        for (index, value) in given {
            values[index] = value;
        }
        Ok(Value::construct(&ty, variant, &values))
    }

    fn eval_all(&mut self, exprs: &[Expr]) -> Flow<Vec<Value>> {
        exprs.iter().map(|expr| self.eval(expr)).collect()
    }

    fn builtin(&mut self, resolution: &Resolution, operands: &[Expr], expr: &Expr) -> Flow<Value> {
        let result = self.layout(expr)?;
        let receiver = operands
            .first()
            .map_or(Ty::UNIT, |first| self.body.table.resolve(&first.ty));
        let mut call = Call {
            values: Vec::new(),
            callbacks: Vec::new(),
            stream: Stream::default(),
            receiver,
            result,
            span: expr.span,
        };
        let consumes = matches!(resolution.get(), Some(Meaning::Consumer(_)));
        for (index, operand) in operands.iter().enumerate() {
            match &operand.kind {
                _ if consumes && index == 0 => call.stream = self.stream(operand)?,
                Kind::Closure(closure) if index > 0 => call.callbacks.push(self.callback(closure)),
                _ => call.values.push(self.eval(operand)?),
            }
        }
        self.apply(resolution, &call)
    }

    pub(super) fn apply(&mut self, resolution: &Resolution, call: &Call) -> Flow<Value> {
        match resolution.get() {
            Some(Meaning::Value(run)) => Ok(Value {
                ty: call.result.clone(),
                leaves: run(self, call)?,
            }),
            Some(Meaning::Consumer(run)) => run(self, call),
            _ => Err(Error::new(call.span, "this has no value; consume the iterator here").into()),
        }
    }

    fn call_expr(&mut self, callee: &Callee, args: &[Expr], span: Span) -> Flow<Value> {
        let args = self.eval_all(args)?;
        let mut callee = callee.clone();
        let (Callee::Helper(_, types) | Callee::Gamma(_, types) | Callee::Valid(_, types)) =
            &mut callee;
        for ty in types {
            *ty = self.body.table.resolve(ty);
        }
        self.call(&callee, &args, span)
    }

    fn invoke_local(&mut self, slot: Slot, args: &[Expr], span: Span) -> Flow<Value> {
        let args = self.eval_all(args)?;
        match self.slots[slot].clone() {
            Content::Closure(callback) => self.invoke(&callback, &args),
            _ => Err(Error::new(
                span,
                "only a closure that `let` binds directly can be called; write a helper instead",
            )
            .into()),
        }
    }

    fn binding(&mut self, pattern: &Pattern, expr: &Expr) -> Flow<Value> {
        let value = self.eval(expr)?;
        Ok(Value::scalar(
            Type::Bool,
            self.test(pattern, &value, None, expr.span)?,
        ))
    }

    fn if_else(&mut self, condition: &Expr, then: &Expr, otherwise: &Expr) -> Flow<Value> {
        let condition = self.eval(condition)?;
        self.branch(
            condition.term(),
            |machine| machine.eval(then),
            |machine| machine.eval(otherwise),
        )
    }

    /// A `match` is exhaustive, so its last arm needs no test.
    fn match_arms(&mut self, scrutinee: &Expr, arms: &[Arm]) -> Flow<Value> {
        let value = self.eval(scrutinee)?;
        let Some((last, arms)) = arms.split_last() else {
            return self.panic();
        };
        self.labelled(Label::Found, |machine| {
            for arm in arms {
                let matches =
                    machine.test(&arm.pattern, &value, arm.guard.as_ref(), scrutinee.span)?;
                let run = |machine: &mut Self| {
                    machine
                        .eval(&arm.body)
                        .and_then(|result| machine.exit(Label::Found, result))
                };
                machine.branch(&matches, run, |_| Ok(unit()))?;
            }
            machine.test(&last.pattern, &value, last.guard.as_ref(), scrutinee.span)?;
            machine.eval(&last.body)
        })
    }

    fn for_loop(
        &mut self,
        label: usize,
        pattern: &Pattern,
        items: &Expr,
        body: &Expr,
    ) -> Flow<Value> {
        let stream = self.stream(items)?;
        self.labelled(Label::Break(label), |machine| {
            machine.fold(&stream, unit(), |machine, _, item| {
                machine.test(pattern, &item, None, items.span)?;
                machine.labelled(Label::Continue(label), |machine| machine.eval(body))
            })
        })
    }
}
