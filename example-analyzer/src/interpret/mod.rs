//! Runs a body on abstract values.

mod borrow;
mod eval;
mod findings;
mod loops;
mod range;
mod state;

use std::collections::BTreeMap;

use self::eval::Evaluator;
use self::findings::Findings;
use self::state::State;
use crate::Options;
use crate::ir::{self, Body, Label, Stmt, Var};
use crate::report::Function;
use crate::value::Value;

/// The cost of a nest of loops is exponential in its height. An attempt that spends its steps is
/// made again, with only the loops up to the next of these heights iterated.
const HEIGHTS: [usize; 3] = [6, 3, 1];
const STEPS: usize = 50_000;
const STEPS_PER_STATEMENT: usize = 20;

pub fn run(name: String, body: &Body, options: Options) -> Function {
    let steps = STEPS + STEPS_PER_STATEMENT * ir::flatten(&body.code).count();
    let attempt = |height, steps| {
        let evaluator = &Evaluator { body, options };
        let mut machine = Machine {
            evaluator,
            findings: Findings::new(evaluator),
            recording: true,
            jumps: Jumps::new(),
            height,
            steps,
        };
        machine.code(&body.code, Some(State::default()));
        (machine.findings.report(name.clone()), machine.steps > 0)
    };
    let mut attempts = HEIGHTS.into_iter().map(|height| attempt(height, steps));
    let finished = attempts.find(|(_, is_finished)| *is_finished);
    finished.unwrap_or_else(|| attempt(0, usize::MAX)).0
}

/// The states that have jumped to labels not yet reached.
type Jumps = BTreeMap<Label, State>;

struct Machine<'a> {
    evaluator: &'a Evaluator<'a>,
    findings: Findings<'a>,
    /// False while an enclosing loop still seeks its invariant.
    recording: bool,
    jumps: Jumps,
    /// Of the highest loop to iterate.
    height: usize,
    /// How many are left. At zero the results mean nothing.
    steps: usize,
}

impl Machine<'_> {
    fn code(&mut self, code: &[Stmt], mut state: Option<State>) -> Option<State> {
        for stmt in code {
            self.steps = self.steps.checked_sub(1)?;
            if let Stmt::Label(label) = stmt {
                self.jump(*label, state);
                state = self.jumps.remove(label);
            } else if let Some(before) = state {
                if self.recording {
                    self.findings.record(stmt, &before);
                }
                state = self.stmt(stmt, before);
            }
        }
        state
    }

    fn stmt(&mut self, stmt: &Stmt, mut state: State) -> Option<State> {
        let evaluator = self.evaluator;
        let ty = |var: &Var| evaluator.body.variables[var.0].ty;
        match stmt {
            Stmt::Declare(var) => state.declare(*var),
            Stmt::Escape(var, _) => state.escape(*var),
            Stmt::Forget(dead) => state.forget(dead.clone()),
            Stmt::Copy(var, operand) => {
                let value = evaluator.operand(&state, operand);
                state.set(*var, value.filter(|_| operand.ty.is_like(ty(var))));
            }
            Stmt::Cast(var, operand) => state.set(*var, evaluator.cast(&state, operand, ty(var))),
            Stmt::Apply {
                target,
                op,
                left,
                right,
                span,
            } => {
                let value = evaluator.apply(&state, *op, left, right);
                let value = value.map(|value| evaluator.restrict(value, ty(target)));
                if value.as_ref().is_some_and(Value::is_bottom) {
                    return None;
                }
                if value.is_none() && self.recording {
                    let message = "this is not modelled for these operands, so its value is ⊤";
                    self.findings.note(span, message, Some(*target));
                }
                state.set(*target, value);
            }
            Stmt::Require(test, otherwise) => {
                let refuted = evaluator.assume(state.clone(), test, test.comparison.negated());
                self.jump(*otherwise, refuted);
                return evaluator.assume(state, test, test.comparison);
            }
            Stmt::Fork(label) => self.jump(*label, Some(state.clone())),
            Stmt::Jump(label) => {
                self.jump(*label, Some(state));
                return None;
            }
            Stmt::Stop => return None,
            Stmt::Loop(inner) => {
                self.run_loop(inner, &state);
                return None;
            }
            Stmt::Label(_)
            | Stmt::Reach(_)
            | Stmt::Fail(_)
            | Stmt::Divide { .. }
            | Stmt::Observe(_) => {}
        }
        Some(state)
    }

    fn jump(&mut self, label: Label, state: Option<State>) {
        if let Some(state) = state {
            let joined = match self.jumps.remove(&label) {
                Some(earlier) => earlier.join(&state),
                None => state,
            };
            self.jumps.insert(label, joined);
        }
    }
}
