//! Consequences of "no result escapes `b`", for the proof of `Ideal`.
//!
//! Any instance of that formula follows from it, whatever terms stand for the members. The useful
//! terms need two kinds of new variable, which are constrained here. Each constraint can be met
//! whatever the inputs, their members, `b` and `z` are, so it rules out no counterexample:
//!
//! - The *horizon* is any number far larger than the members, `b` and `z`. It stands in for infinity.
//! - An argument's *ends* are its least and greatest members within the horizon, or within their
//!   type. They exist because the argument's given member lies there.

use amurth2_ir::spec::{Argument, Constant, Op, Problem, Sort, Term, TermMap, Type, Value, Var};
use num_bigint::BigInt;
use num_traits::Signed;

use super::bounds::{Side, bounds_in};

/// How many times larger than everything else the horizon is.
const DISTANCE: u32 = 16;
/// The longest period of residues that is followed.
const LONGEST_PERIOD: u32 = 32;

pub struct Instances {
    /// The members lie in the inputs, and give a result outside `b`.
    escapes: Term,
    /// The leaves of the members.
    members: Vec<Term>,
    definitions: Term,
    pub horizon: Term,
    /// For each argument, its ends if it has them.
    pub ends: Vec<Option<[Term; 2]>>,
    /// Unproved claims that an argument's ends lie at its bounds, each with the variables that its
    /// proof would need.
    pub guesses: Vec<(Vec<Term>, Term)>,
}

impl Instances {
    pub fn new(problem: &Problem, escapes: Term, b: &Value, z: &Value) -> Self {
        let horizon = Term::var(Var {
            name: "#horizon".into(),
            sort: Sort::Int,
            range: None,
        });
        let members: Vec<Term> = problem
            .members()
            .into_iter()
            .flat_map(|member| member.leaves)
            .collect();
        let mut formula = Term::bool(true);
        if members.iter().any(is_unbounded) {
            formula = is_far(
                &horizon,
                members.iter().chain(&b.leaves).chain(&z.leaves),
                &escapes,
            );
        }
        let mut ends = Vec::new();
        for arg in &problem.args {
            let found = ends_of(arg, &horizon);
            formula = Term::all(
                [formula]
                    .into_iter()
                    .chain(found.iter().flatten().map(|(_, facts)| facts.clone())),
            );
            ends.push(found.map(|pair| pair.map(|(end, _)| end)));
        }
        let guesses = problem.args.iter().zip(&ends);
        let guesses = guesses.filter_map(|(arg, ends)| Some(guess(arg, ends.as_ref()?, &horizon)));
        Self {
            guesses: guesses.collect(),
            escapes,
            members,
            definitions: formula,
            horizon,
            ends,
        }
    }

    pub fn escapes(&self) -> &Term {
        &self.escapes
    }

    /// The constraints on the horizon and the ends.
    pub fn definitions(&self) -> &Term {
        &self.definitions
    }

    /// The instance in which `terms` are the leaves of the members.
    pub fn at(&self, terms: &[Term]) -> Term {
        let pairs = self.members.iter().zip(terms);
        let in_range = pairs
            .clone()
            .filter_map(|(member, term)| Some(term.unary(Op::Fits(member.as_var()?.range?))));
        let map: TermMap<Term> = pairs
            .map(|(member, term)| (member.clone(), term.clone()))
            .collect();
        let escapes = Term::all(in_range).and(&self.escapes.substitute(&map));
        escapes.not()
    }
}

fn is_unbounded(term: &Term) -> bool {
    term.as_var()
        .is_some_and(|var| var.sort != Sort::Bool && var.range.is_none())
}

fn radius() -> Term {
    Term::var(Var {
        name: "#radius".into(),
        sort: Sort::Int,
        range: None,
    })
}

fn is_far<'a>(horizon: &Term, leaves: impl Iterator<Item = &'a Term>, formula: &Term) -> Term {
    let constants = Term::subterms([formula])
        .into_iter()
        .filter_map(|term| term.as_constant().and_then(Constant::integer));
    let largest = constants.map(BigInt::abs).max().unwrap_or_default();
    let radius = radius();
    let numbers = leaves.filter(|leaf| is_unbounded(leaf)).map(Term::to_int);
    let within = numbers.map(|n| n.le(&radius).and(&radius.unary(Op::Neg).le(&n)));
    let beyond = Term::int(DISTANCE).binary(Op::Mul, &radius).le(horizon);
    Term::all(within)
        .and(&Term::int(largest + 2).le(&radius))
        .and(&beyond)
}

/// The least and the greatest member, each with some of what follows from its being that. There
/// are none where γ speaks of bits, since its fields then serve better.
fn ends_of(arg: &Argument, horizon: &Term) -> Option<[(Term, Term); 2]> {
    let Type::Int(_) = arg.member.ty else {
        return None;
    };
    let given = arg.member.term();
    let holds = |x: &Term| {
        arg.domain
            .contains(&arg.input, &arg.member.with_leaves(vec![x.clone()]))
    };
    let gamma = holds(given);
    if is_bitwise(&gamma) {
        return None;
    }
    let range = given.as_var()?.range;
    let [floor, ceiling] = limits(given, horizon);
    let is_member = |x: &Term| floor.le(x).and(&x.le(&ceiling)).and(&holds(x));
    let period = i64::from(period(&[gamma]));
    Some(
        [("least", &floor, 1), ("greatest", &ceiling, -1)].map(|(name, limit, inward)| {
            let end = Term::var(Var {
                name: format!("#{name} {}", arg.name).into(),
                sort: Sort::Int,
                range,
            });
            let step = |from: &Term, by: i64| from.binary(Op::Add, &Term::int(by * inward));
            let mut rivals = vec![given.clone()];
            rivals.extend((1..=period).flat_map(|by| [step(&end, -by), step(limit, by - 1)]));
            let beats = |rival: &Term| {
                if inward > 0 {
                    end.le(rival)
                } else {
                    rival.le(&end)
                }
            };
            let facts = Term::all(
                rivals
                    .iter()
                    .map(|rival| is_member(rival).implies(&beats(rival))),
            );
            (end.clone(), is_member(&end).and(&facts))
        }),
    )
}

/// The least and the greatest value that an end of `member` may have.
fn limits(member: &Term, horizon: &Term) -> [Term; 2] {
    match member.as_var().and_then(|var| var.range) {
        Some(ty) => [Term::int(ty.least()), Term::int(ty.greatest())],
        None => [horizon.unary(Op::Neg), horizon.clone()],
    }
}

/// Each end lies at the tightest of its bounds, or else within a period of its limit.
fn guess(arg: &Argument, ends: &[Term; 2], horizon: &Term) -> (Vec<Term>, Term) {
    let (gamma, member) = (
        arg.domain.contains(&arg.input, &arg.member),
        arg.member.term(),
    );
    let period = period(std::slice::from_ref(&gamma));
    let sides = Side::BOTH
        .into_iter()
        .zip(ends)
        .zip(limits(member, horizon));
    let claims = sides.map(|((side, end), limit)| {
        let mut bounds = bounds_in(&gamma, member, side);
        bounds.push(side.inward(&limit, period - 1));
        Term::any(bounds.iter().map(|bound| side.admits(end, bound)))
    });
    let variables = [
        &arg.input.leaves[..],
        ends,
        &[member.clone(), horizon.clone(), radius()],
    ];
    (variables.concat(), Term::all(claims))
}

pub fn is_bitwise(formula: &Term) -> bool {
    Term::subterms([formula]).iter().any(|term| {
        matches!(term.op(), Op::BitAnd(_) | Op::BitOr(_) | Op::BitXor(_))
            && term
                .operands()
                .iter()
                .all(|operand| operand.as_constant().is_none())
    })
}

/// The distance at which the residues that these terms test come round again.
pub fn period(roots: &[Term]) -> u32 {
    Term::period(
        Term::subterms(roots).into_iter().filter_map(Term::modulus),
        LONGEST_PERIOD,
    )
}
