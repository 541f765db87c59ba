//! σ for a struct of facts: the strongest facts about the same words.
//!
//! It is too large to find at once, so it is found in stages. Each stage is a cover for the facts of
//! one order, and reads what the stages before it have made of the others.

use amurth2_check::solver::Solver;
use amurth2_ir::spec::{Fact, Facts, Order, Reading, Routine, Type, Value};

use super::cover::Goal;
use super::routines::{Draft, named};
use crate::search::bits::{Hull, Program, Row, Sampler, Seeds, Word};

const ROWS: usize = 256;
/// Bits come last, because they follow from the final bounds.
const STAGES: [(Order, &str); 3] = [
    (Order::Unsigned, "tighten_range"),
    (Order::Signed, "tighten_signed_range"),
    (Order::Bitwise, "tighten_bits"),
];

/// The routine `tighten`, after its stages.
pub fn tightening(solver: &mut Solver, facts: &Facts) -> Vec<Routine> {
    let (known, word) = (facts.variable("facts"), Word(facts.word));
    let x = Value::variable("#v", &Type::Int(word.0), Reading::Machine);
    let params = [("facts".to_string(), known.clone())];
    let mut sampler = Sampler::new(word, &[]);
    let mut rows: Vec<Row> = (0..ROWS).map(|_| row(facts, &mut sampler)).collect();
    // A stage is sound by itself, whatever came before it.
    let tests: Vec<Row> = (0..2 * ROWS).map(|_| row(facts, &mut sampler)).collect();
    let (mut routines, mut whole) = (Vec::new(), Draft::new("tighten", &params));
    let mut value = known.clone();
    for (order, name) in STAGES {
        let measured = order.facts().to_vec();
        let is_loose = |row: &Row| row.loss(facts, &measured, Hull::read(facts, &row.inputs)) > 0.0;
        if !facts.has(order) || !rows.iter().any(is_loose) {
            continue;
        }
        let cover = Goal {
            facts,
            inputs: known.leaves.clone(),
            given: facts.holds(&known, x.term()),
            subject: x.term().clone(),
            seeds: Seeds::of_tightening(facts, &known, order),
            rows: rows.clone(),
            tests: &tests,
            start: known.clone(),
            targets: measured.iter().copied().map(Some).collect(),
            measured,
        }
        .solve(solver);
        if cover.value == known {
            continue;
        }
        let stage = Program::new(&known.leaves, &cover.value.leaves);
        // A numeric bound that one order moves may land outside the other, and then outside the
        // first again.
        let goes_back_and_forth = order != Order::Bitwise && facts.orders().len() > 2;
        for _ in 0..if goes_back_and_forth { 3 } else { 1 } {
            for row in &mut rows {
                row.inputs = stage.run(&row.inputs);
            }
            value = whole.call("facts", name, &[value], &facts.ty);
        }
        routines.push(named(Draft::new(name, &params).finish(cover.value), facts));
    }
    whole.return_if(facts.is_empty(&value), facts.empty());
    routines.push(whole.finish(value));
    routines
}

/// Facts that hold of some word, each order's drawn apart from the others'.
fn row(facts: &Facts, sampler: &mut Sampler) -> Row {
    let (word, mut hull) = (Word(facts.word), Hull::default());
    let base = sampler.word(word.0);
    // Two numeric orders together can describe a pair of ranges, one of each sign.
    let is_pair = facts.has(Order::Unsigned) && facts.has(Order::Signed) && sampler.rng.bool();
    for order in facts.orders() {
        let mut drawn = sampler.hull(word.0, base);
        if is_pair {
            drawn = drawn.join(sampler.hull(word.0, base ^ word.sign()));
        }
        for _ in 0..if is_pair { 0 } else { sampler.rng.u8(..3) } {
            drawn = drawn.join(Hull::point(word, sampler.word(word.0)));
        }
        for fact in order.facts() {
            let kept = match fact {
                Fact::Zeros | Fact::Ones if sampler.rng.bool() => sampler.rng.u64(..),
                _ => u64::MAX,
            };
            hull.set(fact, drawn.get(fact) & kept);
        }
    }
    Row {
        inputs: hull.fields(facts),
        best: hull.tightest(word),
        is_complete: true,
    }
}
