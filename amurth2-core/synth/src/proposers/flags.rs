//! Operations on a word of flags, which is searched as a `bool` for each of its bits.

use amurth2_check::solver::Solver;
use amurth2_ir::spec::{Declaration, Operation};

use crate::draft::{self, emptiness};
use crate::driver::{Candidate, Declined, NoOffer, Proposer};
use crate::synthesis::flags;

pub struct Flags;

impl Proposer for Flags {
    fn operation(&self, solver: &mut Solver, operation: &Operation) -> Result<Candidate, NoOffer> {
        let Some(transformer) = flags::operation(solver, operation)? else {
            return Err(Declined::new(
                "The search on flags needs a word of flags, and no `grammar`.",
            )
            .into());
        };
        let operation = &emptiness::after_reduction(solver, operation);
        Ok(draft::operation::candidate(solver, operation, transformer)?)
    }

    fn domain(&self, _: &mut Solver, _: &Declaration) -> Result<String, NoOffer> {
        Err(Declined::new("The search on flags leaves domains to the general search.").into())
    }
}
