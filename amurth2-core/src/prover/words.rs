//! Proves claims about words one piece at a time.
//!
//! A bound is a meet of several rules. Each has a short proof, but the solver finds none for all of
//! them at once. And a claim that only passes bounds along needs no bits at all.

use super::Verdict;
use super::ranks::ranked;
use crate::solver::{Answer, Effort, Solver};
use crate::spec::{Assignment, IntType, Op, Range, Sort, Term, TermMap, Var};

/// The work for a claim without its bits.
const LOGIC_WORK: u64 = 200_000;
/// The work for a claim whose numbers are replaced by their ranks.
const RANKED_WORK: u64 = 5_000_000;
/// A claim is not taken apart deeper than this.
const DEEPEST: u32 = 12;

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

fn is_disjoint(word: IntType, a: &Term, b: &Term) -> Term {
    a.binary(Op::BitAnd(word), b).equals(&Term::int(0))
}

/// The two words that `claim` says have no bit in common, if it says that.
fn disjoint(claim: &Term) -> Option<(IntType, &Term, &Term)> {
    let (Op::Eq, [masked, zero]) = (claim.op(), claim.operands()) else {
        return None;
    };
    match (masked.op(), masked.operands()) {
        (&Op::BitAnd(word), [a, b]) if *zero == Term::int(0) => Some((word, a, b)),
        _ => None,
    }
}

/// A claim in terms of two smaller ones.
enum Parts {
    /// It says that both hold.
    Both(Term, Term),
    /// It says that one of them holds.
    Either(Term, Term),
    /// It follows from either.
    FollowsFrom(Term, Term),
    /// It says the second where the first holds, and the third elsewhere.
    Branch(Term, Term, Term),
}

fn parts(claim: &Term) -> Option<Parts> {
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

/// Forgets what comparisons mean, so that only Boolean structure is left.
#[derive(Default)]
struct Logic {
    /// A variable for each comparison.
    atoms: TermMap<Term>,
    count: usize,
    /// Weaker, then stronger.
    skeletons: [TermMap<Term>; 2],
}

impl Logic {
    /// With each variable read as its comparison, the skeleton implies `formula` if `stronger`, and
    /// else follows from it. `depth` counts the comparisons that are taken apart.
    fn skeleton(&mut self, formula: &Term, stronger: bool, depth: u32) -> Term {
        if let Some(known) = self.skeletons[usize::from(stronger)].get(formula) {
            return known.clone();
        }
        let mut of = |part: &Term| self.skeleton(part, stronger, depth.saturating_sub(1));
        let skeleton = match (formula.op(), formula.operands()) {
            (Op::Const(_), _) => formula.clone(),
            (Op::Not, [a]) => self.skeleton(a, !stronger, depth).not(),
            (Op::Lt, _) => self.skeleton(&formula.not(), !stronger, depth).not(),
            (op @ (Op::And | Op::Or), [a, b]) => {
                let [a, b] = [a, b].map(|part| self.skeleton(part, stronger, depth));
                a.binary(op.clone(), &b)
            }
            _ => match parts(formula).filter(|_| depth > 0) {
                Some(Parts::Both(a, b)) => of(&a).and(&of(&b)),
                Some(Parts::Either(a, b)) => of(&a).or(&of(&b)),
                Some(Parts::FollowsFrom(a, b)) if stronger => {
                    of(&a).or(&of(&b)).or(&self.atom(formula))
                }
                Some(Parts::Branch(condition, a, b)) => {
                    let (a, b) = (of(&a), of(&b));
                    self.exact(&condition).ite(&a, &b)
                }
                _ => self.atom(formula),
            },
        };
        self.skeletons[usize::from(stronger)].insert(formula.clone(), skeleton.clone());
        skeleton
    }

    /// A skeleton that says just what `formula` does.
    fn exact(&mut self, formula: &Term) -> Term {
        let [weaker, stronger] = [false, true].map(|side| self.skeleton(formula, side, DEEPEST));
        if weaker == stronger {
            weaker
        } else {
            self.atom(formula)
        }
    }

    fn atom(&mut self, formula: &Term) -> Term {
        if !self.atoms.contains(formula) {
            self.count += 1;
            let variable = Term::var(Var {
                name: format!("#atom{}", self.count).into(),
                sort: Sort::Bool,
                range: None,
            });
            let swapped = disjoint(formula).map(|(word, a, b)| is_disjoint(word, b, a));
            let spellings = swapped.into_iter().chain([formula.clone()]);
            self.atoms
                .extend(spellings.map(|spelling| (spelling, variable.clone())));
        }
        self.atoms[formula].clone()
    }
}
