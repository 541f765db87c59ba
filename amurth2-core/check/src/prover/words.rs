//! Proves claims about words one piece at a time.
//!
//! A bound is a meet of several rules. Each has a short proof, but the solver finds none for all of
//! them at once. And a claim that only passes bounds along needs no bits at all.

use amurth2_ir::spec::{Assignment, IntType, Op, Range, Term, TermMap};

use super::Verdict;
use super::ranks::ranked;
use super::skeleton::{DEEPEST, Logic};
use crate::solver::{Answer, Effort, Solver};

/// The work for a claim without its bits.
const LOGIC_WORK: u64 = 200_000;
/// The work for a claim whose numbers are replaced by their ranks.
const RANKED_WORK: u64 = 5_000_000;

/// Whether `claim` holds wherever `given` does.
pub fn check_words(
    solver: &mut Solver,
    given: &Term,
    claim: &Term,
    effort: Effort,
) -> Verdict<Assignment> {
    let [given, claim] = [given, claim].map(canonical);
    let mut logic = Logic::default();
    let known = logic.skeleton(&given, false, DEEPEST);
    let mut is_impossible = |solver: &mut Solver, breach: &Term| {
        let formula = known.and(&logic.skeleton(breach, false, DEEPEST));
        matches!(
            solver.decide_words(&formula, effort, LOGIC_WORK),
            Answer::Unsat
        )
    };
    if is_impossible(solver, &claim.not()) {
        return Verdict::Proved;
    }
    if let Some(ranked) = ranked(&given.and(&claim.not()))
        && let Answer::Unsat = solver.decide_words(&ranked, effort, RANKED_WORK)
    {
        return Verdict::Proved;
    }
    let ways = breaches(&claim, DEEPEST);
    for way in &ways {
        if ways.len() > 1 && is_impossible(solver, way) {
            continue;
        }
        match solver.decide_words(&given.and(way), effort, solver.allowance(effort)) {
            Answer::Sat(model) => return Verdict::Refuted(model),
            Answer::Unsat => {}
            Answer::Unknown => return Verdict::Unknown,
        }
    }
    Verdict::Proved
}

/// The same formula, with "has these bits" spelled as facts spell it, and with no needless cast.
fn canonical(formula: &Term) -> Term {
    let ranges = Range::of_all([formula]);
    let is_word = |term: &Term, word| {
        ranges[term]
            .as_ref()
            .is_some_and(|range| range.within(word))
    };
    let mut casts = TermMap::default();
    let respelled = Term::rewrite(std::slice::from_ref(formula), |term, operands| {
        let (masked, mask) = match (term.op(), operands) {
            (Op::Wrap(ty), [a]) => return Some(recast(a, *ty, &mut casts)),
            (Op::Eq, [masked, mask]) if mask.as_constant().is_none() => (masked, mask),
            _ => return None,
        };
        let (&Op::BitAnd(word), [a, b]) = (masked.op(), masked.operands()) else {
            return None;
        };
        let other = [(a, b), (b, a)].into_iter().find(|pair| pair.0 == mask)?.1;
        is_word(&term.operands()[1], word)
            .then(|| is_disjoint(word, mask, &other.unary(Op::BitNot(word))))
    });
    Term::narrowed(&respelled).remove(0)
}

/// `term` as a `ty`, with the cast moved into the arms of a branch, where it may undo another.
fn recast(term: &Term, ty: IntType, known: &mut TermMap<Term>) -> Term {
    let ([condition, a, b], cast) = (term.operands(), term.unary(Op::Wrap(ty))) else {
        return term.cast(ty);
    };
    if !known.contains(&cast) {
        let moved = condition.ite(&recast(a, ty, known), &recast(b, ty, known));
        known.insert(cast.clone(), moved);
    }
    known[&cast].clone()
}

pub(super) fn is_disjoint(word: IntType, a: &Term, b: &Term) -> Term {
    a.binary(Op::BitAnd(word), b).equals(&Term::int(0))
}

/// The two words that `claim` says have no bit in common, if it says that.
pub(super) fn disjoint(claim: &Term) -> Option<(IntType, &Term, &Term)> {
    let (Op::Eq, [masked, zero]) = (claim.op(), claim.operands()) else {
        return None;
    };
    match (masked.op(), masked.operands()) {
        (&Op::BitAnd(word), [a, b]) if *zero == Term::int(0) => Some((word, a, b)),
        _ => None,
    }
}

/// A claim in terms of two smaller ones.
pub(super) enum Parts {
    /// It says that both hold.
    Both(Term, Term),
    /// It says that one of them holds.
    Either(Term, Term),
    /// It follows from either.
    FollowsFrom(Term, Term),
    /// It says the second where the first holds, and the third elsewhere.
    Branch(Term, Term, Term),
}

pub(super) fn parts(claim: &Term) -> Option<Parts> {
    // `with` gives the claim with another term in place of `bound`.
    let of = |bound: &Term, [meet, join]: [Op; 2], with: &dyn Fn(&Term) -> Term| {
        Some(match (bound.op(), bound.operands()) {
            (op, [a, b]) if *op == meet => Parts::Both(with(a), with(b)),
            (op @ Op::BitAnd(_), [a, b]) if *op == join => Parts::FollowsFrom(with(a), with(b)),
            (op, [a, b]) if *op == join => Parts::Either(with(a), with(b)),
            (Op::Ite, [condition, a, b]) => Parts::Branch(condition.clone(), with(a), with(b)),
            _ => return None,
        })
    };
    match (claim.op(), claim.operands()) {
        (Op::And | Op::Or | Op::Ite, _) => of(claim, [Op::And, Op::Or], &Term::clone),
        (Op::Le, [a, b]) => of(a, [Op::Max, Op::Min], &|a| a.le(b))
            .or_else(|| of(b, [Op::Min, Op::Max], &|b| a.le(b))),
        (Op::Eq, _) => {
            let (word, a, b) = disjoint(claim)?;
            let ops = || [Op::BitOr(word), Op::BitAnd(word)];
            of(a, ops(), &|a| is_disjoint(word, a, b))
                .or_else(|| of(b, ops(), &|b| is_disjoint(word, a, b)))
        }
        _ => None,
    }
}

/// Formulas of which one holds exactly where `claim` does not.
fn breaches(claim: &Term, depth: u32) -> Vec<Term> {
    let within = |condition: &Term, part: &Term| {
        let ways = breaches(part, depth - 1);
        ways.iter()
            .map(|way| condition.and(way))
            .collect::<Vec<_>>()
    };
    let always = Term::bool(true);
    match parts(claim).filter(|_| depth > 0) {
        Some(Parts::Both(a, b)) => [within(&always, &a), within(&always, &b)].concat(),
        // Only a guard is worth a query of its own.
        Some(Parts::Branch(c, a, b)) if [&a, &b].iter().any(|arm| has_constant_bound(arm)) => {
            [within(&c, &a), within(&c.not(), &b)].concat()
        }
        _ if *claim == always => Vec::new(),
        _ => vec![claim.not()],
    }
}

fn has_constant_bound(claim: &Term) -> bool {
    let sides = disjoint(claim).map_or(Vec::from_iter(claim.operands()), |(_, a, b)| vec![a, b]);
    claim.as_bool().is_some() || sides.iter().any(|side| side.as_constant().is_some())
}
