//! The proof of a domain's entry: `top`, `bottom`, `is_bottom` and, for a product, `reduce`.

use std::slice;

use amurth2_ir::spec::{
    Assignment, Declaration, Domain, Function, Op, Precision, Reading, Refusal, Scalar, Term, Type,
    Value,
};

use amurth2_rust::lower::floor::quick;

use super::{Proved, Text, check_layered_domain, floor, lattice};
use crate::prover::{self, Contract, Unsound, Verdict};
use crate::solver::{Answer, Effort, Solver};

/// Reads `code`, and proves it a sound entry for `declaration`, with its lattice if it has one.
pub fn domain(
    solver: &mut Solver,
    declaration: &Declaration,
    code: &str,
) -> Result<Proved, Refusal> {
    super::text::require_normal_names(code)?;
    let domain = prover::declared(solver, declaration)?;
    let text = Text::read(code, &domain.types())?;
    check_basics(solver, &domain, &text)?;
    if declaration.lattice().is_some() {
        lattice::prove(solver, &domain, &text)?;
    }
    Ok(Proved {
        code: code.into(),
        precision: Precision::Unproved,
    })
}

/// Proves the functions that every domain has.
pub fn check_basics(solver: &mut Solver, domain: &Domain, text: &Text) -> Result<(), Refusal> {
    prove_constant(solver, domain, text, "top", true)?;
    if text.defines("bottom") {
        prove_constant(solver, domain, text, "bottom", false)?;
    }
    if let Some(verdict) = check_layered_domain(solver, domain, text.code(), None) {
        return verdict;
    }
    for (basic, contract) in [
        (Basic::IsBottom, Contract::IsBottom),
        (Basic::Reduce, Contract::Reduce),
    ] {
        let name = basic.name();
        if text.is_on_floor(name) {
            floor::method(solver, domain, text, contract)?;
        } else if domain.is_product() || contract == Contract::IsBottom {
            basic.prove(solver, domain, text)?;
        }
        if text.defines(&quick(name)) {
            let (params, result) = contract.types(domain);
            let function = text.function(&quick(name), &params, &result)?;
            basic.check(solver, domain, function, Reading::Machine)?;
        }
    }
    Ok(())
}

/// The function `name` returns a valid value that holds every concrete value, or none.
pub(super) fn prove_constant(
    solver: &mut Solver,
    domain: &Domain,
    text: &Text,
    name: &str,
    holds: bool,
) -> Result<(), Refusal> {
    let (body, constants) = (
        &text.function(name, &[], &domain.ty)?.body,
        Assignment::default(),
    );
    let value = constants.eval_value(&body.value);
    let unsound = |complaint: String| Err(Refusal::new(format!("unsound: `{name}` {complaint}")));
    if constants.holds(&body.failure.occurs(Reading::Machine)) {
        return unsound("panics".into());
    }
    if !constants.holds(&fits(&value)) || !constants.holds(&domain.is_valid(&value)) {
        return unsound(format!("is {value}, which is not valid"));
    }
    let x = Value::variable("#x", &domain.concrete, Reading::Machine);
    let is_wrong = domain.contains(&value, &x).equals(&Term::bool(!holds));
    match solver.check(&x.well_formed().and(&is_wrong), Effort::Final) {
        Answer::Unsat => Ok(()),
        Answer::Sat(model) => {
            let verb = if holds { "misses" } else { "holds" };
            unsound(format!("is {value}, which {verb} {}", model.eval_value(&x)))
        }
        Answer::Unknown => Err(gave_up(name)),
    }
}

/// That each number in `value` is one that its field can hold.
fn fits(value: &Value) -> Term {
    let leaves = value.ty.leaves();
    Term::all(leaves.iter().zip(&value.leaves).filter_map(|(leaf, term)| {
        let is_number = matches!(leaf.scalar, Scalar::Int(_) | Scalar::Bound);
        Some(term.unary(Op::Fits(leaf.scalar.storage().filter(|_| is_number)?)))
    }))
}

/// A function of one value of the domain.
#[derive(Clone, Copy)]
pub enum Basic {
    IsBottom,
    Reduce,
}

impl Basic {
    pub fn name(self) -> &'static str {
        match self {
            Self::IsBottom => "is_bottom",
            Self::Reduce => "reduce",
        }
    }

    pub fn read<'t>(self, domain: &Domain, text: &'t Text) -> Result<&'t Function, Refusal> {
        let result = match self {
            Self::IsBottom => &Type::Bool,
            Self::Reduce => &domain.ty,
        };
        text.function(self.name(), slice::from_ref(&domain.ty), result)
    }

    pub fn check(
        self,
        solver: &mut Solver,
        domain: &Domain,
        function: &Function,
        reading: Reading,
    ) -> Result<(), Refusal> {
        let verdict: Verdict<Unsound> = match self {
            Self::IsBottom => {
                prover::check_is_bottom(solver, domain, function, reading, Effort::Final)
            }
            Self::Reduce => {
                prover::check_reduction(solver, domain, function, reading, Effort::Final)
            }
        };
        match verdict {
            Verdict::Proved => Ok(()),
            Verdict::Refuted(unsound) => Err(Refusal::new(unsound.message_for_key(self.name()))),
            Verdict::Unknown => Err(gave_up(self.name())),
        }
    }

    pub fn prove(self, solver: &mut Solver, domain: &Domain, text: &Text) -> Result<(), Refusal> {
        self.check(solver, domain, self.read(domain, text)?, Reading::Machine)
    }
}

fn gave_up(name: &str) -> Refusal {
    Refusal::new(format!(
        "could not prove `{name}` as it will run: the solver gave up"
    ))
}
