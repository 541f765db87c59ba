//! Runs a cache miss: asks each proposer in turn, has the checker prove what it offers, and keeps the
//! best.
//!
//! The floor is asked first, since it is cheap and nearly always applies. The searches for a formula
//! then run on a ration. A formula is short and quick, so it is kept unless the floor is tighter.
//! The driver knows nothing of a problem's shape.

use amurth2_check::entry::{self, Claim, Proved};
use amurth2_check::solver::{Ration, Solver};
use amurth2_ir::spec::{Declaration, Operation, Precision, Refusal};

use crate::proposers::{PROPOSERS, floor};

/// What the search for an operation's formula may spend where the floor applies, at a budget of 1.
const RATION: Ration = Ration {
    search: 3_000_000,
    reward: 4_500_000,
    proofs: 2_000_000,
};

/// The same for all the functions of a domain, of which the last may be loose and the others not.
const DOMAIN_RATION: Ration = Ration {
    search: 6_000_000,
    reward: 0,
    proofs: 13_000_000,
};

/// For its σ alone, once that has run out.
const BASICS_RATION: Ration = Ration {
    proofs: 3_000_000,
    ..DOMAIN_RATION
};

/// One way to find entries. The checker goes on with the `solver` that a proposer leaves, so what
/// was proved with it is not proved twice.
pub trait Proposer {
    /// A transformer for `operation`. The solver is new.
    fn operation(&self, solver: &mut Solver, operation: &Operation) -> Result<Candidate, NoOffer>;

    /// The code of a domain's entry. All proposers share the solver, and so its budget.
    fn domain(&self, solver: &mut Solver, declaration: &Declaration) -> Result<String, NoOffer>;
}

/// The code of an operation's entry, not yet proved.
pub struct Candidate {
    pub code: String,
    pub claim: Claim,
}

/// Why a proposer does not apply, as a sentence for the user.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Declined(pub String);

#[derive(Debug)]
pub enum NoOffer {
    /// The next proposer is asked.
    Declined(Declined),
    /// The user's input is in error, so no other is asked.
    Refused(Refusal),
}

/// The entry of an operation, and how its search ended.
pub struct Found {
    pub proved: Proved,
    pub stop: Stop,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    Spent,
    /// It had nothing more to try.
    Finished,
}

/// The first formula that a proposer finds and the checker proves.
pub fn formula(operation: &Operation) -> Result<Found, Refusal> {
    let mut stop = Stop::Finished;
    let proved = first_proved(|proposer| {
        let solver = &mut Solver::new(operation.budget);
        let candidate = proposer.operation(solver, operation)?;
        stop = if solver.is_spent() {
            Stop::Spent
        } else {
            Stop::Finished
        };
        Ok(prove(solver, operation, &candidate))
    })?;
    Ok(Found { proved, stop })
}

/// The better of a formula and the floor.
pub fn operation(operation: &Operation) -> Result<Found, Refusal> {
    let search = || formula(operation);
    let floor = match floor::OfOperation::new(operation) {
        Ok(floor) => floor,
        Err(NoOffer::Declined(_)) => return search(),
        Err(NoOffer::Refused(refusal)) => return Err(refusal),
    };
    let (formula, stop) = match RATION.times(operation.budget).run(search) {
        Some(Ok(Found { proved, stop })) => (Some(proved), stop),
        Some(Err(_)) => (None, Stop::Finished),
        None => (None, Stop::Spent),
    };
    let better = match &formula {
        Some(certified) if certified.precision() != Precision::Unproved => None,
        formula => floor.beating(formula.as_ref()).ok().flatten(),
    };
    let floor =
        better.and_then(|it| prove(&mut Solver::new(operation.budget), operation, &it).ok());
    (floor.or(formula)).map_or_else(search, |proved| Ok(Found { proved, stop }))
}

/// The entry of a domain.
pub fn domain(declaration: &Declaration) -> Result<Proved, Refusal> {
    let search = |declaration: &Declaration| {
        let solver = &mut Solver::new(1.0);
        first_proved(|proposer| {
            let code = proposer.domain(solver, declaration)?;
            Ok(entry::domain(solver, declaration, &code))
        })
    };
    let declared = floor::declared(&mut Solver::apart(1.0), declaration);
    let Ok(Ok(floor)) = (declared.as_ref()).map(|domain| floor::OfDomain::new(declaration, domain))
    else {
        return search(declaration);
    };
    let within = |ration: Ration, declaration| ration.run(|| search(declaration))?.ok();
    let formulas = within(DOMAIN_RATION, declaration);
    let better = floor.better_than(formulas.as_ref().map_or("", Proved::code));
    let basics = match formulas {
        Some(formulas) if better.is_empty() => return Ok(formulas),
        None if declaration.lattice().is_some() => {
            within(BASICS_RATION, &declaration.without_methods())
        }
        formulas => formulas,
    };
    let code = floor.code(basics.as_ref().map(Proved::code))?;
    entry::domain(&mut Solver::new(1.0), declaration, &code)
}

/// `ask` gives the checker's answer to one proposer's offer.
fn first_proved(
    mut ask: impl FnMut(&dyn Proposer) -> Result<Result<Proved, Refusal>, NoOffer>,
) -> Result<Proved, Refusal> {
    let (mut reasons, mut rejection) = (Vec::new(), None);
    for &proposer in PROPOSERS {
        match ask(proposer) {
            Ok(Ok(proved)) => return Ok(proved),
            Ok(Err(refusal)) => rejection = Some(refusal),
            Err(NoOffer::Declined(Declined(reason))) => reasons.push(reason),
            Err(NoOffer::Refused(refusal)) => return Err(refusal),
        }
    }
    Err(rejection.unwrap_or_else(|| Refusal::new(reasons.join("\n"))))
}

/// Proves a candidate sound, and certifies its claim if it can. The result must meet `require`.
pub(crate) fn prove(
    solver: &mut Solver,
    operation: &Operation,
    candidate: &Candidate,
) -> Result<Proved, Refusal> {
    let sound = entry::operation(solver, operation, &candidate.code)?;
    let proved = (sound.certify(solver, &candidate.claim)).unwrap_or_else(|_| sound.uncertified());
    if !proved.precision().meets(operation.require) {
        return Err(Refusal::at(
            "require",
            "a precise enough transformer was found, but not proved so once its numbers are \
             rounded to fit their fields; raise `budget`, or require less",
        ));
    }
    Ok(proved)
}

impl Declined {
    pub fn new(reason: impl Into<String>) -> Self {
        Self(reason.into())
    }
}

impl From<Declined> for NoOffer {
    fn from(declined: Declined) -> Self {
        Self::Declined(declined)
    }
}

impl From<Refusal> for NoOffer {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}
