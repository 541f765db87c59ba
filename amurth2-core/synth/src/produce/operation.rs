//! The entry of an operation.

use amurth2_check::prover::{self, Staged, Unsound, Verdict};
use amurth2_check::solver::Solver;
use amurth2_ir::spec::{Function, Operation, Precision, Refusal, Signature, Type};

use super::seal::Seal;
use super::text::Text;
use super::transformer::Draft;
use super::{Proved, bits, certificate, emptiness};
use crate::synthesis::{self, Transformer};

/// Synthesizes a transformer, and proves its text.
pub fn operation(operation: &Operation) -> Result<Proved, Refusal> {
    if synthesis::strings::applies(&operation.signature) {
        return super::strings::operation(operation);
    }
    if let Some(proved) = bits::operation(operation)? {
        return Ok(proved);
    }
    let solver = &mut Solver::paired(operation.budget);
    let transformer = synthesis::operation(solver, operation)?;
    let operation = &emptiness::after_reduction(solver, operation);
    finish(solver, operation, &transformer)
}

pub(super) fn finish(
    solver: &mut Solver,
    operation: &Operation,
    transformer: &Transformer,
) -> Result<Proved, Refusal> {
    let (text, seals) = seal(solver, operation, &Draft::new(operation, transformer))?;
    let precision = if seals.contains(&Seal::Abandoned) {
        Precision::Unproved
    } else {
        certificate::transfer(operation, transformer, &seals, function(operation, &text)?)
    };
    if !precision.meets(operation.require) {
        return Err(Refusal::at(
            "require",
            "a precise enough transformer was found, but not proved so once its numbers are \
             rounded to fit their fields; raise `budget`, or require less",
        ));
    }
    Ok(Proved {
        code: text.code,
        precision,
    })
}

/// Proves an operation's entry and its certificate again, from its text.
pub fn audit_operation(operation: &Operation, proved: &Proved) -> Result<(), Refusal> {
    let solver = &mut Solver::new(operation.budget);
    if let Some(verdict) = bits::audit_operation(solver, operation, proved) {
        return verdict;
    }
    let text = prove_sound(solver, operation, &proved.code)?;
    if !proved.precision.meets(operation.require) {
        return Err(Refusal::at(
            "require",
            "the entry's certificate is weaker than this",
        ));
    }
    if synthesis::strings::applies(&operation.signature) {
        return super::strings::audit(operation, proved);
    }
    certificate::audit(operation, function(operation, &text)?, proved.precision)
}

/// Reads `code`, and gives it the final proof.
pub(super) fn prove_sound(
    solver: &mut Solver,
    operation: &Operation,
    code: &str,
) -> Result<Text, Refusal> {
    let signature = &operation.signature;
    let text = Text::read(code, &types(signature))?;
    match first_failure(solver, operation, &text)? {
        None => Ok(text),
        Some((_, Verdict::Refuted(unsound))) => Err(Refusal::new(unsound.message(signature))),
        Some(_) => Err(Refusal::new(
            "could not prove the entry sound: the solver gave up",
        )),
    }
}

/// Strengthens the seal of each component until the whole text is proved.
fn seal(
    solver: &mut Solver,
    operation: &Operation,
    draft: &Draft,
) -> Result<(Text, Vec<Seal>), Refusal> {
    let signature = &operation.signature;
    let print = |seals: &[Seal]| Text::print(draft.sealed(seals), &types(signature));
    let mut seals = vec![Seal::LIGHTEST; signature.output.components.len()];
    loop {
        let text = match print(&seals) {
            Ok(text) => text,
            Err(refusal) => {
                let is_unprintable = |&index: &usize| {
                    let mut alone = vec![Seal::Abandoned; seals.len()];
                    alone[index] = seals[index];
                    seals[index] != Seal::Abandoned && print(&alone).is_err()
                };
                let index = (0..seals.len()).find(is_unprintable).ok_or(refusal)?;
                seals[index] = Seal::Abandoned;
                continue;
            }
        };
        let Some((index, verdict)) = first_failure(solver, operation, &text)? else {
            return Ok((text, seals));
        };
        seals[index] = seals[index].stronger(&verdict).ok_or_else(|| {
            Refusal::new("could not prove any transformer sound, even top: the solver gave up")
        })?;
    }
}

/// The first component that the final proof does not prove.
fn first_failure(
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
    if synthesis::strings::applies(signature) {
        return Ok(components.iter().find_map(|index| whole(solver, index)));
    }
    let layer = text.in_stages(&operation.name, &types(signature));
    let staged =
        layer.and_then(|layer| Staged::new(solver, signature, &layer, |name| text.get(name)));
    Ok(solver.find_map(&components, |solver, index| match &staged {
        Some(staged) if staged.proves(solver, *index) => None,
        _ => whole(solver, index),
    }))
}

/// The types of the arguments, and then of the output.
pub(super) fn types(signature: &Signature) -> Vec<Type> {
    let domains = signature.args.iter().map(|(_, domain)| domain);
    (domains.chain([&signature.output]))
        .map(|domain| domain.ty.clone())
        .collect()
}

fn function<'t>(operation: &Operation, text: &'t Text) -> Result<&'t Function, Refusal> {
    let signature = &operation.signature;
    let args = &types(signature)[..signature.args.len()];
    text.function(&operation.name, args, &signature.output.ty)
}
