//! Finds a top and a bottom from γ alone.
//!
//! A domain often has many, and the one found shows up in emitted code. So the values that a person
//! would write are tried first, in a fixed order, before the solver is asked for any at all.

use amurth2_ir::spec::{
    Assignment, Constant, Domain, Extended, IntType, Op, Reading, Scalar, Term, Type, Value,
};
use num_bigint::BigInt;
use num_traits::Signed;

use crate::solver::{Answer, Effort, Solver};

/// How many values made of extreme constants are tried.
const CANDIDATES: usize = 1500;
/// How many values the solver may propose.
const PROPOSALS: usize = 24;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Extreme {
    Top,
    Bottom,
}

impl Extreme {
    /// Whether `a` treats `x` as this extreme must.
    pub fn agrees(self, domain: &Domain, a: &Value, x: &Value) -> Term {
        domain.contains(a, x).equals(&Term::bool(self == Self::Top))
    }
}

/// A valid constant that stands for nothing, if one is known or can be found.
pub fn find_bottom(solver: &mut Solver, domain: &Domain) -> Option<Value> {
    domain
        .bottom
        .clone()
        .or_else(|| find(solver, domain, Extreme::Bottom))
}

/// Prefers a value that is the extreme over mathematical integers too.
pub(super) fn find(solver: &mut Solver, domain: &Domain, extreme: Extreme) -> Option<Value> {
    let [exact, stored] = [Reading::Mathematical, Reading::Machine]
        .map(|reading| Value::variable("#x", &domain.concrete, reading));
    let members = if exact == stored {
        vec![stored]
    } else {
        vec![exact, stored]
    };
    let candidates = candidates(domain, extreme);
    members.into_iter().find_map(|x| {
        let a = Value::variable("self", &domain.ty, Reading::Machine);
        let mut search = Search {
            required: domain.is_valid(&a),
            domain,
            extreme,
            a,
            x,
        };
        search.learn_from_integers();
        let canonical = candidates
            .iter()
            .find(|candidate| search.accepts(solver, candidate));
        canonical.cloned().or_else(|| search.propose(solver))
    })
}

struct Search<'a> {
    domain: &'a Domain,
    extreme: Extreme,
    a: Value,
    x: Value,
    /// What the counterexamples so far require of `a`.
    required: Term,
}

impl Search<'_> {
    fn learn(&mut self, x: &Value) {
        self.required = self
            .required
            .and(&self.extreme.agrees(self.domain, &self.a, x));
    }

    /// A solver's counterexamples creep outward one at a time. The ends of the type and the value's
    /// own fields settle most cases at once.
    fn learn_from_integers(&mut self) {
        let Type::Int(ty) = self.x.ty else {
            return;
        };
        let range = self
            .x
            .term()
            .as_var()
            .and_then(|var| var.range)
            .unwrap_or(IntType::I128);
        let mut members = vec![Term::int(range.least()), Term::int(range.greatest())];
        let fields = self
            .a
            .leaves
            .iter()
            .filter(|leaf| leaf.as_var().is_some_and(|var| var.range == Some(ty)));
        members.extend(fields.map(Term::to_int));
        for member in members {
            self.learn(&Value::scalar(Type::Int(ty), member));
        }
    }

    fn accepts(&mut self, solver: &mut Solver, candidate: &Value) -> bool {
        let mut assignment = Assignment::default();
        assignment.bind(&self.a, candidate);
        if !assignment.holds(&self.required) {
            return false;
        }
        let refutes = self.extreme.agrees(self.domain, candidate, &self.x).not();
        match solver.decide(&self.x.well_formed().and(&refutes), Effort::Normal) {
            Answer::Unsat => return true,
            Answer::Sat(model) => self.learn(&model.eval_value(&self.x)),
            Answer::Unknown => {}
        }
        false
    }

    fn propose(&mut self, solver: &mut Solver) -> Option<Value> {
        for _ in 0..PROPOSALS {
            let Answer::Sat(model) = solver.check(&self.required, Effort::Normal) else {
                return None;
            };
            let candidate = model.eval_value(&self.a);
            if self.accepts(solver, &candidate) {
                return Some(candidate);
            }
        }
        None
    }
}

/// Values made of extreme constants: those with the fewest fields in use first, and then those
/// that stray least from each leaf's first choice.
fn candidates(domain: &Domain, extreme: Extreme) -> Vec<Value> {
    let (leaves, top) = (domain.ty.leaves(), domain.top());
    let mut partial = vec![((0, 0), Value::zero(&domain.ty))];
    for (index, leaf) in leaves.iter().enumerate() {
        let mut choices = constants(leaf.scalar);
        if matches!(leaf.scalar, Scalar::Int(_)) && is_computed_with(domain, index) {
            // At an end of its type it would make γ overflow, as `Domain::contains` runs it.
            choices.sort_by_key(|n| n.as_constant().and_then(Constant::integer).map(BigInt::abs));
        } else if extreme == Extreme::Bottom && !matches!(leaf.scalar, Scalar::Tag(_)) {
            // The mirror image of top is the emptiest bottom: it is neutral for joins.
            let is_greatest = top.leaves[index] == choices[1];
            choices.swap(0, usize::from(!is_greatest));
        }
        let mut extended = Vec::new();
        for ((fields, strayed), value) in partial {
            if value.uses(leaf).as_bool() != Some(true) {
                extended.push(((fields, strayed), value));
                continue;
            }
            for (rank, choice) in choices.iter().enumerate() {
                let mut value = value.clone();
                value.leaves[index] = choice.clone();
                extended.push(((fields + 1, strayed + rank), value));
            }
        }
        extended.sort_by_key(|(cost, _)| *cost);
        extended.truncate(CANDIDATES);
        partial = extended;
    }
    partial.into_iter().map(|(_, value)| value).collect()
}

/// Whether γ adds, subtracts, multiplies or negates a leaf.
fn is_computed_with(domain: &Domain, leaf: usize) -> bool {
    let a = Value::variable("self", &domain.ty, Reading::Machine);
    let gamma = domain.contains(
        &a,
        &Value::variable("#x", &domain.concrete, Reading::Machine),
    );
    Term::subterms([&gamma]).iter().any(|term| {
        matches!(term.op(), Op::Add | Op::Sub | Op::Mul | Op::Neg)
            && term.operands().contains(&a.leaves[leaf])
    })
}

/// The least value of a leaf, the greatest, and then the simplest.
fn constants(scalar: Scalar) -> Vec<Term> {
    match scalar {
        Scalar::Bool => vec![Term::bool(false), Term::bool(true)],
        Scalar::Tag(variants) => (0..variants).map(Term::int).collect(),
        Scalar::Str => vec![Term::text(""), Term::text("a")],
        Scalar::Char => vec![Term::int(0), Term::int(u32::from(char::MAX))],
        Scalar::Bound => {
            let small = [0, 1, -1].map(|n| Extended::Finite(n.into()));
            [Extended::NegInf, Extended::PosInf]
                .into_iter()
                .chain(small)
                .map(Term::bound)
                .collect()
        }
        Scalar::Int(ty) => {
            let small = [0, 1, -1]
                .map(BigInt::from)
                .into_iter()
                .filter(|n| ty.least() < *n);
            [ty.least(), ty.greatest()]
                .into_iter()
                .chain(small)
                .map(Term::int)
                .collect()
        }
    }
}
