//! The entries of domains and operations with strings in them.
//!
//! They are written from what `synthesis::strings` found, and are trusted no more than any other:
//! the text is read back and proved.

mod affix;
mod arguments;
mod building;
mod domain;
mod lattice;
mod length;
mod operation;
mod reading;
mod transformer;
mod writer;

use amurth2_check::entry::Claim;
use amurth2_check::solver::Solver;
use amurth2_ir::spec::{Declaration, Operation, Refusal};

use crate::driver::{Candidate, Declined, NoOffer, Proposer};
use crate::emit::Unprintable;

pub struct Strings;

impl Proposer for Strings {
    fn operation(&self, solver: &mut Solver, operation: &Operation) -> Result<Candidate, NoOffer> {
        if !operation.signature.mentions_text() {
            return Err(Declined::new("The operation has no strings in it.").into());
        }
        *solver = Solver::apart(operation.budget);
        Ok(operation::candidate(solver, operation)?)
    }

    fn domain(&self, solver: &mut Solver, declaration: &Declaration) -> Result<String, NoOffer> {
        let mentions_text = match declaration {
            Declaration::Component { gamma, .. } => gamma.mentions_text(),
            Declaration::Product { components, .. } => {
                components.iter().any(|c| c.gamma.mentions_text())
            }
        };
        if !mentions_text {
            return Err(Declined::new("The domain has no strings in it.").into());
        }
        Ok(domain::code(solver, declaration)?)
    }
}

/// What can be claimed of a cached `code`, if the operation has strings in it. `Ideal` rests on the
/// search, so it stands only for the text that the search gives again.
pub fn claim_again(operation: &Operation, code: &str) -> Result<Option<Claim>, Refusal> {
    match Strings.operation(&mut Solver::new(operation.budget), operation) {
        Ok(found) if found.code == code => Ok(Some(found.claim)),
        Ok(_) => Ok(Some(Claim::NOTHING)),
        Err(NoOffer::Declined(_)) => Ok(None),
        Err(NoOffer::Refused(refusal)) => Err(refusal),
    }
}

fn unprintable(error: Unprintable) -> Refusal {
    Refusal::new(format!("the result cannot be emitted: {error}"))
}
