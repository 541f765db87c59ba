//! Shortens a list of terms to one for each function, so that the layer above it stays small.
//!
//! Samples only suggest which terms are equal. A term is dropped once the solver has proved it equal
//! to an earlier one, in its value and its panics, on every valid input that is not empty.

use std::collections::BTreeMap;

use amurth2_check::solver::{Answer, Effort, Solver};
use amurth2_ir::spec::{Assignment, Outcome, Problem, Term, TermMap};

/// How many equalities one query proves.
const BATCH: usize = 48;

/// `samples` are valid inputs that are not empty. Those found here are added for the next list.
pub(super) fn distinct(
    solver: &mut Solver,
    problem: &Problem,
    samples: &mut Vec<Assignment>,
    terms: Vec<Outcome>,
) -> Vec<Outcome> {
    let mut spelling = Spelling::default();
    let mut terms: Vec<_> = terms.into_iter().filter(|t| spelling.is_new(t)).collect();
    terms.sort_by_cached_key(|term| Term::subterms(&term.value.leaves).len());

    // For each term, the first that agrees with it on all the samples.
    let mut twins = vec![0; terms.len()];
    for sample in samples.iter() {
        split(&terms, sample, &mut twins);
    }
    let matters = problem.valid.and(&problem.inhabited);
    let mut proved = 0;
    loop {
        let doubtful = (proved..terms.len()).filter(|&index| twins[index] != index);
        let batch: Vec<_> = doubtful.take(BATCH).collect();
        let Some(last) = batch.last() else { break };
        let differ = Term::any(batch.iter().map(|&i| differs(&terms[i], &terms[twins[i]])));
        let question = matters.and(&differ);
        match solver.check(&question, Effort::Glance) {
            Answer::Unsat => proved = last + 1,
            Answer::Sat(sample) if sample.holds(&question) => {
                split(&terms, &sample, &mut twins);
                samples.push(sample);
            }
            _ => break,
        }
    }
    let kept = terms.into_iter().enumerate();
    kept.filter(|&(index, _)| index >= proved || twins[index] == index)
        .map(|(_, term)| term)
        .collect()
}

fn differs(a: &Outcome, b: &Outcome) -> Term {
    let (panics, also) = (&a.failure.panics, &b.failure.panics);
    (panics
        .equals(also)
        .and(&panics.or(&a.value.equals(&b.value))))
    .not()
}

/// Parts the twins that `sample` tells apart.
fn split(terms: &[Outcome], sample: &Assignment, twins: &mut [usize]) {
    let roots: Vec<_> = terms.iter().flat_map(parts).collect();
    let values = sample.eval_all(&roots);
    let mut first = BTreeMap::new();
    for (index, values) in values.chunks(roots.len() / terms.len()).enumerate() {
        let seen = if values[0].is_true() { &[] } else { values };
        twins[index] = *first.entry((twins[index], seen)).or_insert(index);
    }
}

/// Whether a term panics, and then its leaves.
pub(super) fn parts(term: &Outcome) -> Vec<Term> {
    [
        std::slice::from_ref(&term.failure.panics),
        &term.value.leaves,
    ]
    .concat()
}

/// Recognizes terms that were seen before, up to the order of commutative operands.
#[derive(Default)]
pub(super) struct Spelling {
    /// Ranks subterms by when they were first seen, which gives the operands an order.
    ranks: TermMap<usize>,
    ranked: usize,
    seen: std::collections::BTreeSet<Vec<usize>>,
}

impl Spelling {
    pub fn is_new(&mut self, term: &Outcome) -> bool {
        let sorted = Term::rewrite(&parts(term), |term, operands| match operands {
            [a, b] if term.op().is_commutative() && self.rank(a) > self.rank(b) => {
                Some(b.binary(term.op().clone(), a))
            }
            _ => None,
        });
        let ranks = sorted.iter().map(|term| self.rank(term)).collect();
        self.seen.insert(ranks)
    }

    fn rank(&mut self, term: &Term) -> usize {
        if !self.ranks.contains(term) {
            self.ranks.insert(term.clone(), self.ranked);
            self.ranked += 1;
        }
        self.ranks[term]
    }
}
