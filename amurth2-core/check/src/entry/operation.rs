//! The proof that an operation's entry is sound.

use amurth2_ir::spec::{Function, Operation, Precision, Refusal};

use super::layers::check_layered_operation;
use super::{Proved, Text, floor};
use crate::prover::{self, Staged, Unsound, Verdict};
use crate::solver::Solver;

/// An operation's entry that is proved sound, and has no certificate yet.
pub struct Sound<'a> {
    pub(super) operation: &'a Operation,
    pub(super) code: &'a str,
    /// What the text computes. `None` if that is no single formula.
    pub(super) function: Option<Function>,
}

impl Sound<'_> {
    pub fn uncertified(&self) -> Proved {
        Proved {
            code: self.code.into(),
            precision: Precision::Unproved,
        }
    }
}

/// Reads `code`, and proves it a sound transformer for `operation`.
pub fn operation<'a>(
    solver: &mut Solver,
    operation: &'a Operation,
    code: &'a str,
) -> Result<Sound<'a>, Refusal> {
    super::text::require_normal_names(code)?;
    let function = match check_layered_operation(solver, operation, code) {
        Some(verdict) => verdict.map(|()| None)?,
        None => {
            let text = &Text::read(code, &operation.signature.types())?;
            match text.is_on_floor(&operation.name) {
                true => floor::operation(solver, operation, text).map(|()| None)?,
                false => Some(prove_formula(solver, operation, text, &operation.name)?),
            }
        }
    };
    Ok(Sound {
        operation,
        code,
        function,
    })
}

/// Proves the function called `name`, which is a formula, a sound transformer for `operation`.
pub(super) fn prove_formula(
    solver: &mut Solver,
    operation: &Operation,
    text: &Text,
    name: &str,
) -> Result<Function, Refusal> {
    let operation = &Operation {
        name: name.into(),
        ..operation.clone()
    };
    let signature = &operation.signature;
    match first_failure(solver, operation, text)? {
        None => function(operation, text).cloned(),
        Some((_, Verdict::Refuted(unsound))) => Err(Refusal::new(unsound.message(signature))),
        Some(_) => Err(Refusal::new(
            "could not prove the entry sound: the solver gave up",
        )),
    }
}

/// The first component that the final proof does not prove.
pub fn first_failure(
    solver: &mut Solver,
    operation: &Operation,
    text: &Text,
) -> Result<Option<(usize, Verdict<Unsound>)>, Refusal> {
    let (signature, function) = (&operation.signature, function(operation, text)?);
    let whole = |solver: &mut Solver, &index: &usize| {
        let verdict = prover::check_transformer(solver, signature, function, index);
        (!verdict.is_proved()).then_some((index, verdict))
    };
    let components = Vec::from_iter(0..signature.output.components.len());
    // One solver keeps the automata that all components need.
    if signature.mentions_text() {
        return Ok(components.iter().find_map(|index| whole(solver, index)));
    }
    let layer = text.in_stages(&operation.name, &signature.types());
    let staged =
        layer.and_then(|layer| Staged::new(solver, signature, &layer, |name| text.get(name)));
    Ok(solver.find_map(&components, |solver, index| match &staged {
        Some(staged) if staged.proves(solver, *index) => None,
        _ => whole(solver, index),
    }))
}

fn function<'t>(operation: &Operation, text: &'t Text) -> Result<&'t Function, Refusal> {
    let signature = &operation.signature;
    let args = &signature.types()[..signature.args.len()];
    text.function(&operation.name, args, &signature.output.ty)
}
