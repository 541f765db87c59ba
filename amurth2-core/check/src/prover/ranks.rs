//! Replaces comparisons of wide numbers by comparisons of their ranks.
//!
//! As bit-vectors, each step from `a ≤ b ≤ c` to `a ≤ c` costs a 64-bit argument. But any 256
//! numbers are ordered like some bytes. Every model of a formula thus gives a model of its ranked
//! form, in which the rank of a number is a new variable that knows nothing of its bits.

use amurth2_ir::spec::{IntType, Op, Range, Sort, Term, TermMap, Var};

/// With fewer numbers than this, there is too little to gain.
const FEWEST: usize = 12;
const MOST: usize = 256;

/// A formula that has a model if `formula` has one. `None` where ranks do not help.
pub fn ranked(formula: &Term) -> Option<Term> {
    let mut ranks = Ranks::default();
    for term in Term::subterms([formula]) {
        let new = match (term.op(), term.operands()) {
            (Op::Mul | Op::Div | Op::Rem | Op::DivEuclid | Op::RemEuclid, _) => return None,
            (op @ (Op::Le | Op::Lt), [a, b]) if a.sort() == Sort::Int => {
                ranks.of(a).binary(op.clone(), &ranks.of(b))
            }
            (_, []) => term.clone(),
            (op, operands) => Term::apply(
                op.clone(),
                operands
                    .iter()
                    .map(|a| ranks.rewritten[a].clone())
                    .collect(),
            ),
        };
        ranks.rewritten.insert(term.clone(), new);
    }
    if !(FEWEST..=MOST).contains(&ranks.numbers.len()) {
        return None;
    }
    let ranges = Range::of_all(&ranks.numbers);
    let mut known = ranks.rewritten[formula].clone();
    for (a, b) in ranks
        .numbers
        .iter()
        .flat_map(|a| ranks.numbers.iter().map(move |b| (a, b)))
    {
        if let (Some(low), Some(high)) = (&ranges[a], &ranges[b])
            && low.greatest <= high.least
        {
            known = known.and(&ranks.ranks[a].le(&ranks.ranks[b]));
        }
    }
    Some(known)
}

#[derive(Default)]
struct Ranks {
    rewritten: TermMap<Term>,
    ranks: TermMap<Term>,
    /// The terms whose ranks are variables.
    numbers: Vec<Term>,
}

impl Ranks {
    /// The rank of a term whose subterms are rewritten already.
    fn of(&mut self, term: &Term) -> Term {
        if let Some(rank) = self.ranks.get(term) {
            return rank.clone();
        }
        let rank = match (term.op(), term.operands()) {
            (op @ (Op::Min | Op::Max), [a, b]) => self.of(a).binary(op.clone(), &self.of(b)),
            (Op::Ite, [condition, a, b]) => {
                let (a, b) = (self.of(a), self.of(b));
                self.rewritten[condition].ite(&a, &b)
            }
            _ => {
                self.numbers.push(term.clone());
                Term::var(Var {
                    name: format!("#rank{}", self.numbers.len()).into(),
                    sort: Sort::Int,
                    range: Some(IntType::U8),
                })
            }
        };
        self.ranks.insert(term.clone(), rank.clone());
        rank
    }
}
