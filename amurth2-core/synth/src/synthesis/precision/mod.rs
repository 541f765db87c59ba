//! Finds the best transformer in a written grammar that cannot reach `Ideal`, and proves it best.
//!
//! | in the paper | here |
//! | --- | --- |
//! | Algorithm 1 | [`improve`], and `rounds.rs` |
//! | positive, negative and bootstrap examples | [`Examples`] |
//! | satI⁺, satI⁻ | `Goal::obeys` |
//! | Synthesize | `Engine::synthesize` |
//! | MaxSynth, surely negative examples | `Engine::max_synth` |
//! | CheckPrecision | `Engine::check_precision` |
//! | CheckSoundness, CheckPos | [`prover::check_soundness`], [`prover::check_pos`] |
//!
//! Unlike the term bank, this folder is trusted: `BestInGrammar` rests on its finding nothing.
//! `docs/guarantees.md` gives the argument.

mod corners;
mod distinct;
mod engine;
mod examples;
mod fields;
mod goal;
mod language;
mod rounds;
mod sieve;
mod sketch;
mod survivors;
mod synthesize;
mod template;
#[cfg(test)]
mod tests;

pub use self::examples::Examples;
pub use self::template::rounded;

use amurth2_check::prover::{self, Ideal, Verdict};
use amurth2_check::solver::{Effort, Solver};
use amurth2_ir::spec::{Grammar, Outcome, Precision, Problem, Value};

use self::engine::{Engine, GaveUp};
use self::rounds::{Aim, Climb};

/// The end of a search for a sound term.
#[derive(Clone, Debug)]
pub enum Search {
    Found(Outcome),
    /// Proved: the grammar has no sound term.
    Impossible,
    GaveUp,
}

/// Some sound term of `grammar`, [`rounded`], for one component of the output.
pub fn first_sound(
    solver: &mut Solver,
    problem: &Problem,
    component: usize,
    grammar: &Grammar,
    examples: &mut Examples,
) -> Search {
    let mut grammars = vec![None; problem.output.components.len()];
    grammars[component] = Some(grammar.clone());
    match Engine::new(solver, problem, &grammars, examples).first_sound(component) {
        Ok(Some(product)) => Search::Found(Outcome::of(
            problem.output.components[component].of(&product),
        )),
        Ok(None) => Search::Impossible,
        Err(GaveUp) => Search::GaveUp,
    }
}

/// Improves a sound `product`, and says what was proved of the result. If only a smaller `k` could
/// be proved, the certificate has that one. The evidence is of the components that it made ideal.
///
/// Each component is a [`rounded`] term of its grammar, and `ideal` marks those proved ideal. The
/// product gets no worse on any input, unless the user's negative examples ask for another best
/// answer. Even then it stays within `direct`.
#[expect(
    clippy::too_many_arguments,
    reason = "these are the inputs of the paper's algorithm"
)]
pub fn improve(
    solver: &mut Solver,
    problem: &Problem,
    grammars: &[Option<Grammar>],
    product: &mut [Outcome],
    ideal: &[bool],
    direct: Option<&[Outcome]>,
    k: u32,
    examples: &mut Examples,
) -> (Precision, Vec<Ideal>) {
    let mut evidence = Vec::new();
    if ideal.iter().all(|&ideal| ideal) {
        return (Precision::Ideal, evidence);
    }
    let (open, unbounded): (Vec<_>, Vec<_>) = (0..product.len())
        .filter(|&index| !ideal[index])
        .partition(|&index| grammars[index].is_some());
    let (first, sought) = (assemble(problem, product), open.len().min(k as usize));
    let mut best = Climb {
        product: first.clone(),
        open,
        settled: 0,
    };
    let mut is_product_ideal = is_ideal_product(solver, problem, &first, Effort::Glance);
    let mut engine = Engine::new(solver, problem, grammars, examples);
    if !is_product_ideal {
        engine.climb(&mut best, sought);
        let mut wished = Climb {
            product: engine.max_synth(&best, direct.map(|direct| assemble(problem, direct))),
            settled: 0,
            ..best.clone()
        };
        if wished.product != best.product {
            engine.climb(&mut wished, sought);
            if wished.settled >= best.settled.max(1) {
                best = wished;
            }
        }
    }
    if problem.output.is_product() {
        break_ties(
            &mut engine,
            &mut best,
            if is_product_ideal { 0 } else { sought },
        );
    }

    let mut is_all_ideal = unbounded.is_empty();
    for &index in &best.open {
        let value = problem.output.components[index].of(&best.product);
        let is_changed = value != product[index].value;
        if is_all_ideal
            && is_changed
            && let Ok(ideal) = prover::prove_ideal(solver, problem, index, &value, Effort::Normal)
        {
            evidence.push(ideal);
        } else {
            is_all_ideal = false;
        }
        if is_changed {
            product[index] = Outcome::of(value);
        }
    }
    let settled = if unbounded.is_empty() {
        best.settled
    } else {
        0
    };
    let is_settled = unbounded.is_empty() && settled == sought;
    if !is_all_ideal && !is_settled && !is_product_ideal {
        is_product_ideal = is_ideal_product(solver, problem, &best.product, Effort::Normal);
    }
    let precision = match settled as u32 {
        _ if is_all_ideal => Precision::Ideal,
        _ if is_settled || is_product_ideal => Precision::BestInGrammar { k },
        0 => Precision::Unproved,
        k => Precision::BestInGrammar { k },
    };
    (precision, evidence)
}

/// Proves `BestInGrammar { k }` of a sound product that was found earlier.
pub fn certify(
    solver: &mut Solver,
    problem: &Problem,
    grammars: &[Option<Grammar>],
    product: &[Outcome],
    k: u32,
) -> bool {
    let whole = assemble(problem, product);
    if is_ideal_product(solver, problem, &whole, Effort::Glance) {
        return true;
    }
    let open: Vec<_> = (0..product.len())
        .filter(|&index| !is_ideal(solver, problem, index, &product[index].value))
        .collect();
    let examples = &mut Examples::default();
    let is_bounded = open.iter().all(|&index| grammars[index].is_some());
    is_bounded
        && Engine::new(solver, problem, grammars, examples).is_best(&whole, &open, k as usize)
        || is_ideal_product(solver, problem, &whole, Effort::Normal)
}

/// Tightens each component by itself. That can open the way to a better product, so the proof is
/// made again. If it cannot be, the product that had the better certificate stays.
fn break_ties(engine: &mut Engine, best: &mut Climb, sought: usize) {
    loop {
        let mut tighter = best.clone();
        let ended = engine.rounds(&mut tighter, Aim::Component);
        if tighter.product == best.product {
            return;
        }
        let tied = tighter.product.clone();
        engine.climb(&mut tighter, sought);
        if tighter.settled < best.settled {
            return;
        }
        *best = tighter;
        if ended.is_err() || best.product == tied {
            return;
        }
    }
}

fn assemble(problem: &Problem, components: &[Outcome]) -> Value {
    (problem.output).assemble(components.iter().map(|outcome| outcome.value.clone()))
}

/// An ideal component lies within every sound rival, so a change to it never helps.
fn is_ideal(solver: &mut Solver, problem: &Problem, component: usize, value: &Value) -> bool {
    let verdict = prover::check_ideal(solver, problem, component, value, Effort::Normal);
    matches!(verdict, Verdict::Proved)
}

/// This settles every `k`, in any grammar.
fn is_ideal_product(solver: &mut Solver, problem: &Problem, value: &Value, effort: Effort) -> bool {
    problem.output.is_product()
        && matches!(
            prover::check_product_ideal(solver, problem, value, effort),
            Verdict::Proved
        )
}
