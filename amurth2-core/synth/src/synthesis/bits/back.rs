//! The way back from facts to a component's value.
//!
//! Each *shape* of the component, which is a choice of its variants and flags, gets a candidate
//! whose fields are small terms over the facts. The answer is the first candidate that the facts
//! imply, from the most specific to the least.

use amurth2_check::prover::check_words;
use amurth2_check::solver::{Effort, Solver};
use amurth2_ir::spec::{
    Component, Facts, Function, IntType, Op, Order, Reading, Scalar, Term, Value,
};

use super::view::View;
use crate::search::bits::{Program, Row, Word, choices, ends};

const MOST_SHAPES: usize = 16;
/// How many terms are tried for each field, in all combinations up to `MOST_CANDIDATES`.
const TERMS_PER_FIELD: usize = 3;
const MOST_CANDIDATES: usize = 81;

struct Candidate {
    value: Value,
    /// It is valid, and the facts imply it.
    applies: Term,
    /// On how many samples it says just what the facts do, and on how many it applies.
    score: [usize; 2],
}

/// From a struct of the view's facts that is not empty, to a valid value that holds their words.
pub fn way_back(solver: &mut Solver, component: &Component, view: &View) -> Function {
    let (facts, known) = (&view.facts, view.facts.variable("facts"));
    let word = Word(facts.word);
    let rows: Vec<&Row> = view
        .rows
        .iter()
        .filter(|row| !row.best.is_empty(word))
        .collect();
    let samples: Vec<Vec<i128>> = rows.iter().map(|row| row.best.fields(facts)).collect();
    let leaves = component.ty.leaves();
    let shape = |row: &Row| -> Vec<i128> {
        let values = leaves.iter().zip(&row.inputs);
        values
            .map(|(leaf, &n)| {
                if let Scalar::Int(_) = leaf.scalar {
                    0
                } else {
                    n
                }
            })
            .collect()
    };
    let mut shapes: Vec<Vec<i128>> = rows.iter().map(|row| shape(row)).collect();
    shapes.sort();
    shapes.dedup();
    let mut chain = Vec::new();
    for own in shapes.iter().take(MOST_SHAPES) {
        let rows: Vec<&Row> = rows
            .iter()
            .copied()
            .filter(|row| shape(row) == *own)
            .collect();
        let lists = leaves
            .iter()
            .enumerate()
            .map(|(index, leaf)| match leaf.scalar {
                Scalar::Int(ty) => likeliest(facts, &known, ty, &rows, index),
                Scalar::Bool => vec![Term::bool(own[index] != 0)],
                _ => vec![Term::int(own[index])],
            });
        let mut lists: Vec<Vec<Term>> = lists.collect();
        while lists.iter().map(Vec::len).fold(1, usize::saturating_mul) > MOST_CANDIDATES {
            lists
                .iter_mut()
                .max_by_key(|list| list.len())
                .and_then(Vec::pop);
        }
        let candidates = choices(&lists).into_iter().rev().map(|leaves| {
            let value = component.top.with_leaves(leaves).normalized();
            Candidate::new(component, view, &known, value, &samples)
        });
        chain.extend(candidates.max_by_key(|candidate| candidate.score));
    }
    chain.sort_by_key(|candidate| candidate.score[1]);
    let x = Value::variable("#x", &component.gamma.params[1].ty, Reading::Machine);
    let mut answer = component.top.clone();
    for Candidate {
        value,
        applies,
        score,
    } in chain.into_iter().rev()
    {
        let holds = facts
            .holds(&known, x.term())
            .implies(&component.contains(&value, &x));
        let claim = component.is_valid(&value).and(&holds);
        let mut proves = |guard: &Term| {
            let given = facts.is_empty(&known).not().and(guard);
            check_words(solver, &given, &claim, Effort::Normal).is_proved()
        };
        if score[1] == samples.len() && proves(&Term::bool(true)) {
            answer = value;
        } else if proves(&applies) {
            answer = Value::ite(&applies, &value, &answer);
        }
    }
    Function::total(
        vec![known],
        answer.with_leaves(Term::narrowed(&answer.leaves)),
    )
}

impl Candidate {
    fn new(
        component: &Component,
        view: &View,
        known: &Value,
        value: Value,
        samples: &[Vec<i128>],
    ) -> Self {
        let (facts, stated) = (&view.facts, view.of(&value, &view.facts));
        let applies = component
            .is_valid(&value)
            .and(&facts.implies(known, &stated));
        let tests = [applies.and(&stated.equals(known)), applies.clone()];
        let (program, mut score) = (Program::new(&known.leaves, &tests), [0; 2]);
        for sample in samples {
            for (count, holds) in score.iter_mut().zip(program.run(sample)) {
                *count += usize::from(holds != 0);
            }
        }
        Self {
            value,
            applies,
            score,
        }
    }
}

/// The terms over `known` that most often give field `index` of a row back from that row's facts.
fn likeliest(facts: &Facts, known: &Value, ty: IntType, rows: &[&Row], index: usize) -> Vec<Term> {
    let terms = field_terms(facts, known, ty);
    let program = Program::new(&known.leaves, &terms);
    let mut hits: Vec<_> = terms.into_iter().map(|term| (0, term)).collect();
    for row in rows {
        let values = program.run(&row.best.fields(facts));
        for ((hits, _), value) in hits.iter_mut().zip(values) {
            *hits += usize::from(value == row.inputs[index]);
        }
    }
    hits.sort_by_key(|(hits, _)| std::cmp::Reverse(*hits));
    hits.into_iter()
        .take(TERMS_PER_FIELD)
        .map(|(_, term)| term)
        .collect()
}

fn field_terms(facts: &Facts, known: &Value, ty: IntType) -> Vec<Term> {
    let (word, mut terms) = (Word(facts.word), Vec::new());
    for order in facts.orders() {
        let ends = ends(facts, known, order);
        if order == Order::Bitwise {
            let masks = [ends[0].clone(), ends[1].clone(), word.unknown(facts, known)];
            for mask in masks.into_iter().flat_map(|mask| [word.not(&mask), mask]) {
                let counts = [Op::TrailingZeros(word.0), Op::LeadingZeros(word.0)];
                terms.extend(
                    [mask.clone()]
                        .into_iter()
                        .chain(counts.map(|op| mask.unary(op))),
                );
            }
            continue;
        }
        let bounds = order.facts().map(|fact| facts.get(known, fact));
        if ty.bits < word.0.bits {
            let [least, greatest] = [ty.least(), ty.greatest()].map(Term::int);
            terms.extend(
                bounds
                    .iter()
                    .map(|b| b.binary(Op::Min, &greatest).binary(Op::Max, &least)),
            );
        }
        let (one, span) = (Term::int(1), word.sub(&ends[1], &ends[0]));
        terms.extend(bounds);
        terms.extend([word.add(&ends[1], &one), word.add(&span, &one), span]);
        let zeros = ends[1].unary(Op::LeadingZeros(word.0));
        terms.extend([Term::int(word.0.bits).binary(Op::Sub, &zeros), zeros]);
    }
    terms.extend([Term::int(0), word.all_ones()]);
    terms.iter().map(|term| term.cast(ty)).collect()
}
