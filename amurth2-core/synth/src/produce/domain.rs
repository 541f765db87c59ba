//! The entry of a domain: `top`, `bottom`, `is_bottom` and, for a product, `reduce`.

use std::slice;

use amurth2_check::prover::{self, Unsound, Verdict};
use amurth2_check::solver::{Answer, Effort, Solver};
use amurth2_ir::spec::{
    Assignment, Declaration, Domain, Function, Precision, Reading, Refusal, Routine, Term, Type,
    Value,
};

use super::equality::are_equal;
use super::seal::Rounding;
use super::text::{Text, routine};
use super::{Proved, bits, lattice};
use crate::synthesis;

/// Finds what `declaration` leaves out, and proves the text of it all.
pub fn domain(declaration: &Declaration) -> Result<Proved, Refusal> {
    if synthesis::strings::declares(declaration) {
        return super::strings::domain(declaration);
    }
    let solver = &mut Solver::new(1.0);
    let (mut domain, layers) = match bits::domain(solver, declaration) {
        Some((domain, layers)) => (domain, Some(layers)),
        None => (synthesis::domain(solver, declaration)?, None),
    };
    if let Some(keys) = declaration.lattice() {
        domain = lattice::with_given(solver, domain, keys)?;
    }

    let mut routines = vec![routine("top", None, domain.top())];
    routines.extend((domain.bottom.clone()).map(|bottom| routine("bottom", None, bottom)));

    routines.extend(match layers {
        Some(layers) => layers,
        None => reduction(solver, declaration, &domain)?,
    });

    if let Some(keys) = declaration.lattice() {
        lattice::complete(solver, &domain, keys, &mut routines)?;
    }

    let text = Text::print(routines, &domain.types())?;
    prove(solver, &domain, &text)?;
    if let Some(keys) = declaration.lattice() {
        lattice::prove(solver, &domain, &text)?;
        lattice::require_exact(&domain, keys, &text)?;
    }
    Ok(Proved {
        code: text.code,
        precision: Precision::Unproved,
    })
}

/// `is_bottom` and, for a product, `reduce`.
fn reduction(
    solver: &mut Solver,
    declaration: &Declaration,
    domain: &Domain,
) -> Result<Vec<Routine>, Refusal> {
    let a = Value::variable("a", &domain.ty, Reading::Machine);
    let exact = domain.is_bottom.value(slice::from_ref(&a));
    let is_bottom = Method::IsBottom.first_proved(solver, domain, &a, vec![exact]);
    let never = |_| routine("is_bottom", Some(&a), Value::zero(&Type::Bool));
    let mut routines = vec![is_bottom.unwrap_or_else(never)];

    if let Declaration::Product { reduce: key, .. } = declaration {
        // σ only tightens, so a field that does not fit is best left as it was.
        let exact = domain.reduce.value(slice::from_ref(&a));
        let sealed = [Rounding::Field, Rounding::Whole].map(|rounding| rounding.apply(&exact, &a));
        routines.push(
            match Method::Reduce.first_proved(solver, domain, &a, sealed.into()) {
                Ok(reduce) => reduce,
                Err(refusal) if key.is_some() => {
                    return Err(Refusal::at("reduce", refusal.message));
                }
                Err(_) => routine("reduce", Some(&a), a.clone()),
            },
        );
    }

    Ok(routines)
}

/// Proves a domain's entry again, from its text.
pub fn audit_domain(declaration: &Declaration, proved: &Proved) -> Result<(), Refusal> {
    if proved.precision != Precision::Unproved {
        return Err(Refusal::new(
            "the entry of a domain cannot certify a precision",
        ));
    }
    let solver = &mut Solver::new(1.0);
    let domain = match declaration {
        Declaration::Product { ty, components, .. } => {
            Domain::unreduced(ty.clone(), components.clone())
        }
        Declaration::Component { ty, .. } => {
            Domain::unreduced(ty.clone(), vec![prover::component(solver, declaration)?])
        }
    };
    let text = Text::read(&proved.code, &domain.types())?;
    prove(solver, &domain, &text)?;
    if let Some(keys) = declaration.lattice() {
        lattice::prove(solver, &domain, &text)?;
        lattice::require_exact(&domain, keys, &text)?;
    }
    Ok(())
}

pub(super) fn prove(solver: &mut Solver, domain: &Domain, text: &Text) -> Result<(), Refusal> {
    prove_constant(solver, domain, text, "top", true)?;
    if text.defines("bottom") {
        prove_constant(solver, domain, text, "bottom", false)?;
    }
    if let Some(verdict) = bits::audit_domain(solver, domain, &text.code, None) {
        return verdict;
    }
    Method::IsBottom.prove(solver, domain, text)?;
    if domain.is_product() {
        Method::Reduce.prove(solver, domain, text)?;
    }
    Ok(())
}

/// The function `name` returns a valid value that holds every concrete value, or none.
fn prove_constant(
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
    let is_stored = Rounding::Whole.apply(&value, &domain.top()) == value;
    if !is_stored || !constants.holds(&domain.is_valid(&value)) {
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

/// A function of one value of the domain.
#[derive(Clone, Copy)]
enum Method {
    IsBottom,
    Reduce,
}

impl Method {
    fn name(self) -> &'static str {
        match self {
            Self::IsBottom => "is_bottom",
            Self::Reduce => "reduce",
        }
    }

    /// The function that synthesis found.
    fn of(self, domain: &Domain) -> &Function {
        match self {
            Self::IsBottom => &domain.is_bottom,
            Self::Reduce => &domain.reduce,
        }
    }

    fn read<'t>(self, domain: &Domain, text: &'t Text) -> Result<&'t Function, Refusal> {
        let result = &self.of(domain).body.value.ty;
        text.function(self.name(), slice::from_ref(&domain.ty), result)
    }

    fn check(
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

    fn prove(self, solver: &mut Solver, domain: &Domain, text: &Text) -> Result<(), Refusal> {
        self.check(solver, domain, self.read(domain, text)?, Reading::Machine)
    }

    /// The first of `bodies`, over the parameter `a`, whose text is proved.
    fn first_proved(
        self,
        solver: &mut Solver,
        domain: &Domain,
        a: &Value,
        bodies: Vec<Value>,
    ) -> Result<Routine, Refusal> {
        let mut refusal = gave_up(self.name());
        for body in bodies {
            let routine = routine(self.name(), Some(a), body);
            let proof =
                Text::print(vec![routine.clone()], slice::from_ref(&domain.ty)).and_then(|text| {
                    self.prove(solver, domain, &text)?;
                    self.prove_idealized(solver, domain, self.read(domain, &text)?)
                });
            match proof {
                Ok(()) => return Ok(routine),
                Err(reason) => refusal = reason,
            }
        }
        Err(refusal)
    }

    /// Operations read this text over mathematical integers, so what synthesis proved there must
    /// carry over to it.
    fn prove_idealized(
        self,
        solver: &mut Solver,
        domain: &Domain,
        function: &Function,
    ) -> Result<(), Refusal> {
        let reading = Reading::Mathematical;
        let a = Value::variable("a", &domain.ty, reading);
        let [found, read] = [self.of(domain), function].map(|f| f.value(slice::from_ref(&a)));
        if !domain.is_built_on_bound()
            || are_equal(solver, reading, &domain.is_valid(&a), [&found, &read])
        {
            return Ok(());
        }
        self.check(solver, domain, &function.idealized(), reading)
    }
}

fn gave_up(name: &str) -> Refusal {
    Refusal::new(format!(
        "could not prove `{name}` as it will run: the solver gave up"
    ))
}
