//! Has the checker prove a cached entry again, for `cargo amurth2 check`.
//!
//! The proofs are those of a miss. A certificate that the text alone does not settle needs the
//! search to find its grounds again, which is why this is no part of the checker.

use amurth2_check::entry::{self, Claim, Doubt, Proved};
use amurth2_check::prover;
use amurth2_check::solver::{Effort, Solver};
use amurth2_ir::spec::{Declaration, Operation, Precision, Refusal};

use crate::draft::seal::Seal;
use crate::draft::{self, lattice};
use crate::proposers::strings;
use crate::synthesis::{self, precision};

/// Proves an operation's entry, and that it has the `claimed` precision.
pub fn operation(operation: &Operation, code: &str, claimed: Precision) -> Result<Proved, Refusal> {
    let solver = &mut Solver::new(operation.budget);
    let sound = entry::operation(solver, operation, code)?;
    if !claimed.meets(operation.require) {
        let message = "the entry's certificate is weaker than this";
        return Err(Refusal::at("require", message));
    }
    let from_text = match claimed {
        Precision::Unproved => return Ok(sound.uncertified()),
        Precision::Ideal => Claim::ideal(Effort::Normal),
        Precision::BestInGrammar { k } => {
            Claim::trusting_complete_search(k, None, precision::certify)
        }
    };
    let unknown =
        || Refusal::new("the entry is sound, but its certificate could not be proved again");
    let certified = match strings::claim_again(operation, code)? {
        Some(claim) => sound.certify(solver, &claim),
        None => match sound.certify(solver, &from_text) {
            Err(Doubt::Unknown) => {
                let solver = &mut Solver::apart(operation.budget);
                let found = synthesis::operation(solver, operation).map_err(|_| unknown())?;
                let seals = vec![Seal::LIGHTEST; operation.signature.output.components.len()];
                sound.certify(solver, &draft::operation::claim(operation, found, &seals))
            }
            settled => settled,
        },
    };
    match certified {
        Ok(proved) if proved.precision() == claimed => Ok(proved),
        Err(Doubt::Refuted(refusal)) => Err(refusal),
        _ => Err(unknown()),
    }
}

/// Proves a domain's entry, which can claim no precision.
pub fn domain(
    declaration: &Declaration,
    code: &str,
    claimed: Precision,
) -> Result<Proved, Refusal> {
    if claimed != Precision::Unproved {
        let message = "the entry of a domain cannot certify a precision";
        return Err(Refusal::new(message));
    }
    let solver = &mut Solver::new(1.0);
    let proved = entry::domain(solver, declaration, code)?;
    if let Some(keys) = declaration.lattice() {
        lattice::require_exact(&prover::declared(solver, declaration)?, keys, code)?;
    }
    Ok(proved)
}
