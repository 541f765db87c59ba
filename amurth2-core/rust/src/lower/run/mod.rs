//! The second stage: runs a typed tree on symbolic values.
//!
//! Both sides of each branch are run and their states merged. Loops are unrolled and helpers are
//! inlined, so what is left is a term for each leaf of the result, and the conditions of failure.

mod control;
mod expr;
mod pattern;
mod place;
mod stream;

use std::rc::Rc;

use num_bigint::BigInt;
use proc_macro2::Span;
use syn::{Error, Result};

pub use pattern::payload;
pub use stream::Stream;

use amurth2_ir::spec::{Failure, Hole, IntType, Op, Outcome, Reading, Term, Type, Value};

use super::infer::Table;
use super::limits;
use super::program::Program;
use super::scope::Scope;
use super::tree::{Body, Callee, Closure, Expr, Label, Pattern};
use super::ty::Ty;
use crate::syntax::ItemId;

/// Why code gave no value.
pub enum Stop {
    /// Control has left on every path: by a panic, or to an enclosing label.
    Left,
    Refused(Error),
}

pub type Flow<T> = std::result::Result<T, Stop>;

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

/// What `debug_assert!` does. It panics in one profile only, so each client takes its worst case.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Profile {
    /// For code that must not fail.
    Debug,
    /// For a concrete operation, whose every result has to be covered.
    Release,
}

pub struct Machine<'a> {
    pub program: &'a Program<'a>,
    profile: Profile,
    holes: &'a [Hole],
    body: Rc<Body>,
    slots: Vec<Content>,
    /// The branches and labels around the current point, through every call, outermost first.
    context: Vec<control::Enclosure>,
    failure: Failure,
    calls: Vec<Callee>,
    steps: usize,
    depth: usize,
}

/// What a variable holds.
#[derive(Clone)]
enum Content {
    Nothing,
    Value(Rc<Value>),
    Closure(Callback),
}

/// The content of each variable in [`Body::assigned`].
type State = Vec<Content>;

/// A closure, with the variables as they were when it was made.
#[derive(Clone)]
pub struct Callback {
    closure: Rc<Closure>,
    captured: Rc<State>,
}

/// What `body` comes to on `args`.
pub fn run(
    program: &Program,
    body: &Rc<Body>,
    args: &[Value],
    holes: &[Hole],
    profile: Profile,
) -> Result<Outcome> {
    let mut machine = Machine {
        program,
        profile,
        holes,
        body: body.clone(),
        slots: vec![Content::Nothing; body.slots],
        context: Vec::new(),
        failure: Failure::never(),
        calls: Vec::new(),
        steps: 0,
        depth: 0,
    };
    let value = match machine.enter(&body.params, &body.root, args) {
        Ok(value) => value,
        Err(Stop::Left) => Value::zero(&machine.layout(&body.root)?),
        Err(Stop::Refused(error)) => return Err(error),
    };
    machine.check_size(&value, body.root.span)?;
    Ok(Outcome {
        value,
        failure: machine.failure,
    })
}

/// The value of a `helper` const that is used in a type.
pub fn integer_constant(program: &Program, id: ItemId, span: Span) -> Result<BigInt> {
    let (scope, prototype) = Scope::of_helper(
        program,
        id,
        &mut Table::default(),
        program.items[id].source.ident().span(),
    )?;
    if let Ty::Int(_) = prototype.result {
        let outcome = run(
            program,
            &program.body(&scope.callee())?,
            &[],
            &[],
            Profile::Debug,
        )?;
        if outcome.failure.occurs(Reading::Machine).as_bool() == Some(false)
            && let Some(value) = outcome
                .value
                .term()
                .as_constant()
                .and_then(|value| value.integer())
        {
            return Ok(value.clone());
        }
    }
    Err(Error::new(
        span,
        "expected a const of a primitive integer type",
    ))
}

impl Machine<'_> {
    pub fn panic_if(&mut self, condition: &Term) {
        self.fail(condition, |failure| &mut failure.panics);
    }

    pub fn panic(&mut self) -> Flow<Value> {
        self.panic_if(&Term::bool(true));
        Err(Stop::Left)
    }

    pub fn overflow_if(&mut self, int: IntType, condition: &Term) {
        if int == IntType::I64 {
            self.fail(condition, |failure| &mut failure.overflows_i64);
        } else {
            self.fail(condition, |failure| &mut failure.overflows);
        }
    }

    /// The result of one of `Bound`'s operators, which fails if it passes `i64`.
    ///
    /// `verify` excuses that failure alone, so it counts only where nothing has failed before it.
    pub fn stored_bound(&mut self, bound: Term) -> Term {
        let mut passes = bound.unary(Op::Fits(IntType::I64)).not();
        if self.profile == Profile::Debug {
            let earlier = self.failure.occurs(Reading::Mathematical);
            passes = passes.and(&earlier.or(&self.failure.overflows_i64).not());
        }
        self.fail(&passes, |failure| &mut failure.overflows_bound);
        bound
    }

    fn fail(&mut self, condition: &Term, kind: fn(&mut Failure) -> &mut Term) {
        if condition.as_bool() != Some(false) {
            let here = self.reached_from(0).and(condition);
            let known = kind(&mut self.failure);
            *known = known.or(&here);
        }
    }

    /// Runs a helper, γ or an invariant in place.
    pub fn call(&mut self, callee: &Callee, args: &[Value], span: Span) -> Flow<Value> {
        if let Some(result) = self.program.opaque.call(callee, args) {
            return Ok(result);
        }
        if self.calls.contains(callee) {
            return Err(Error::new(
                span,
                "recursion is not understood; write a `for` loop over a constant range",
            )
            .into());
        }
        let body = self.program.body(callee)?;
        let slots = std::mem::replace(&mut self.slots, vec![Content::Nothing; body.slots]);
        let caller = std::mem::replace(&mut self.body, body.clone());
        self.calls.push(callee.clone());
        let value = self.enter(&body.params, &body.root, args);
        self.calls.pop();
        (self.body, self.slots) = (caller, slots);
        value
    }

    pub fn invoke(&mut self, callback: &Callback, args: &[Value]) -> Flow<Value> {
        let current = self.state();
        self.restore(callback.captured.to_vec());
        let value = self.enter(&callback.closure.params, &callback.closure.body, args);
        self.restore(current);
        value
    }

    /// What a closure gives wherever it is called. `None` if it can fail.
    pub fn invoke_total(&mut self, callback: &Callback, args: &[Value]) -> Flow<Option<Value>> {
        let outer = std::mem::replace(&mut self.failure, Failure::never());
        let value = self.invoke(callback, args);
        let is_total = std::mem::replace(&mut self.failure, outer) == Failure::never();
        match value {
            Err(Stop::Left) => Ok(None),
            value => Ok(Some(value?).filter(|_| is_total)),
        }
    }

    fn enter(&mut self, params: &[Pattern], body: &Expr, args: &[Value]) -> Flow<Value> {
        for (param, arg) in params.iter().zip(args) {
            self.test(param, arg, None, body.span)?;
        }
        self.labelled(Label::Return, |machine| machine.eval(body))
    }

    fn callback(&self, closure: &Rc<Closure>) -> Callback {
        Callback {
            closure: closure.clone(),
            captured: Rc::new(self.state()),
        }
    }

    fn layout(&self, expr: &Expr) -> Result<Type> {
        self.layout_of(&expr.ty, expr.span)
    }

    fn layout_of(&self, ty: &Ty, span: Span) -> Result<Type> {
        self.body.table.check_size(ty, span)?;
        self.program.layout(&self.body.table.resolve(ty), span)
    }

    fn count_step(&mut self, span: Span) -> Result<()> {
        self.steps += 1;
        limits::STEPS.check(self.steps, span)
    }

    fn check_size(&self, value: &Value, span: Span) -> Result<()> {
        let Failure {
            panics,
            overflows,
            overflows_i64,
            overflows_bound,
        } = &self.failure;
        for term in value
            .leaves
            .iter()
            .chain([panics, overflows, overflows_i64, overflows_bound])
        {
            limits::HEIGHT.check(term.height() as usize, span)?;
            if let Some(n) = term.as_constant().and_then(|constant| constant.integer()) {
                limits::CONSTANT_BITS.check(n.bits() as usize, span)?;
            }
        }
        Ok(())
    }
}
