//! The entry of an operation, around a synthesized transformer.

use amurth2_check::entry::{self, Claim, Text, Wrapping};
use amurth2_check::solver::{Effort, Solver};
use amurth2_ir::spec::{Operation, Precision, Refusal};

use super::seal::Seal;
use super::text::read_back;
use super::transformer::Draft;
use crate::driver::Candidate;
use crate::synthesis::{Transformer, precision};

/// Seals and prints `transformer`.
pub fn candidate(
    solver: &mut Solver,
    operation: &Operation,
    transformer: Transformer,
) -> Result<Candidate, Refusal> {
    let (text, seals) = seal(solver, operation, &Draft::new(operation, &transformer))?;
    Ok(Candidate {
        code: text.code().into(),
        claim: claim(operation, transformer, &seals),
    })
}

/// What to claim of a text that was printed from `transformer` under `seals`.
pub fn claim(operation: &Operation, transformer: Transformer, seals: &[Seal]) -> Claim {
    let signature = &operation.signature;
    let components = signature.output.components.iter().zip(seals);
    let wrapping = Wrapping {
        is_bottom: Vec::from_iter(signature.args.iter().map(|(_, d)| d.is_bottom.clone())),
        fallbacks: Vec::from_iter(components.map(|(c, seal)| seal.fallback(c).cloned())),
    };
    match transformer.precision {
        _ if seals.contains(&Seal::Abandoned) => Claim::NOTHING,
        Precision::Unproved => Claim::NOTHING,
        Precision::Ideal if transformer.evidence.is_empty() => Claim::ideal(Effort::Final),
        Precision::Ideal => Claim::ideal_by(transformer.evidence, wrapping),
        Precision::BestInGrammar { k } => {
            let found = (transformer.reading, transformer.function, wrapping);
            Claim::trusting_complete_search(k, Some(found), precision::certify)
        }
    }
}

/// Strengthens the seal of each component until the whole text is proved.
fn seal(
    solver: &mut Solver,
    operation: &Operation,
    draft: &Draft,
) -> Result<(Text, Vec<Seal>), Refusal> {
    let signature = &operation.signature;
    let print = |seals: &[Seal]| read_back(draft.sealed(seals), &signature.types());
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
        let Some((index, verdict)) = entry::first_failure(solver, operation, &text)? else {
            return Ok((text, seals));
        };
        seals[index] = seals[index].stronger(&verdict).ok_or_else(|| {
            Refusal::new("could not prove any transformer sound, even top: the solver gave up")
        })?;
    }
}
