//! The transformers of an operation's own steps, as ready-made parts for its transformer.
//!
//! The bounds of `|x| - |y|` are far too large to enumerate, but small in terms of those of `|x|`
//! and `|y|`.

use amurth2_ir::spec::{Grammar, Op, Sort, Term};

use super::draft::Derivation;
use super::lattice::Lattice;
use crate::search::bank::{Bank, Seed};
use crate::search::literal::Source;
use crate::search::{Table, Work};

const MOST_STEPS: usize = 8;
const LARGEST_TERM: u32 = 3;

/// The bounds of each step, in each output component, that `nonterminal` can give exactly.
pub fn of_steps(
    grammar: &Grammar,
    nonterminal: usize,
    table: &mut Table,
    work: &Work,
) -> Vec<Seed> {
    let problem = table.problem;
    let [result] = problem.result.leaves.as_slice() else {
        return Vec::new();
    };
    let mut steps = Term::subterms([result]);
    // A sum of arguments is small enough as it is.
    let has_branch = |step: &Term| {
        Term::subterms([step])
            .iter()
            .any(|part| matches!(part.op(), Op::Min | Op::Max | Op::Ite))
    };
    steps.retain(|&step| {
        step != result && step.sort() == Sort::Int && result.sort() == Sort::Int && has_branch(step)
    });
    let mut seeds = Vec::new();
    for step in steps.into_iter().take(MOST_STEPS) {
        let mut bank = Bank::new(grammar.clone(), &seeds, table.columns());
        bank.grow(LARGEST_TERM, work);
        for component in 0..problem.output.components.len() {
            for target in table.step_targets(component, step) {
                let Some(order) = target.order else { continue };
                let literal = |entry: usize| {
                    target.literal(
                        &bank.entries[entry].values,
                        bank.entries[entry].size,
                        Source::Term(entry),
                    )
                };
                let literals: Vec<_> = bank
                    .up_to(nonterminal, LARGEST_TERM)
                    .map(literal)
                    .filter(|literal| target.is_hit_by(literal))
                    .collect();
                let mut is_exact = |derivation: &Derivation| {
                    let column = table.columns().of(derivation.outcome(&bank).value.term());
                    let literal = target.literal(&column, 0, Source::Term(0));
                    target
                        .wanted
                        .without(&literal.tight)
                        .is_within(&table.doubtful_rows())
                };
                let exact = Lattice {
                    bank: &bank,
                    nonterminal,
                    order,
                    work,
                }
                .candidates(&literals, &target)
                .into_iter()
                .find(&mut is_exact);
                let seed = |derivation: Derivation| Seed {
                    nonterminal,
                    outcome: derivation.outcome(&bank),
                    depth: derivation.depth(&bank),
                };
                seeds.extend(exact.map(seed).filter(|seed| seed.depth < grammar.depth));
            }
        }
    }
    seeds
}
