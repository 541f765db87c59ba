//! Learns from γ which facts a component's value states: its *view*.
//!
//! A value and a mask, a pair of masks and an enum of parities all come down to known bits. Names
//! play no part: the orders are those whose bounds explain γ on samples, and each bound is searched
//! for and proved.

use amurth2_check::prover::check_words;
use amurth2_check::solver::{Effort, Solver};
use amurth2_ir::spec::{
    Component, Fact, Facts, Function, IntType, Op, Order, Reading, Scalar, Sort, Term, Type, Value,
};

use super::cover::Goal;
use crate::search::bits::{Hull, Program, Row, Sampler, Seeds, Word};

const ROWS: usize = 192;
/// How many values may be drawn for each valid one that is wanted.
const DRAWS: usize = 40;

#[derive(Clone)]
pub struct View {
    pub facts: Facts,
    /// From the component's value to its facts.
    pub function: Function,
    /// The same, and simpler, for a value that is not empty.
    inhabited: Function,
    /// Whether the facts about a value contradict each other, with no help from σ.
    pub is_empty: Function,
    /// Whether the facts say all that the value does.
    pub is_exact: bool,
    /// Valid values, with the facts about their members.
    pub rows: Vec<Row>,
}

/// The type of the words that stand for the values of a concrete type.
pub fn word_type(ty: &Type) -> Option<IntType> {
    match *ty {
        Type::Int(ty) if ty.bits <= 64 => Some(ty),
        Type::Bool => Some(IntType::unsigned(1)),
        _ => None,
    }
}

impl View {
    pub fn find(solver: &mut Solver, component: &Component, word: Word) -> Option<Self> {
        let this = Value::variable("self", &component.ty, Reading::Machine);
        let concrete = &component.gamma.params[1].ty;
        let x = Value::variable("#x", concrete, Reading::Machine);
        let (valid, contains) = (component.is_valid(&this), component.contains(&this, &x));
        let ty = word_type(concrete)?;
        let seeds = seeds(word, &this, &contains, ty)?;
        let samples = samples(word, (&this, &valid), (x.term(), ty, &contains), &seeds);
        let facts = Facts::new("View", word.0, &orders(word, ty, &samples));
        let rows: Vec<Row> = samples.into_iter().map(|(row, _)| row).collect();
        if rows.len() < ROWS / 3 {
            return None;
        }
        let cover = Goal {
            facts: &facts,
            inputs: this.leaves.clone(),
            given: valid.and(&contains),
            subject: x.term().clone(),
            seeds,
            rows: rows.clone(),
            tests: &[],
            start: facts.top(),
            targets: facts
                .fields
                .iter()
                .copied()
                .map(Some)
                .chain([None])
                .collect(),
            measured: facts.fields.clone(),
        }
        .solve(solver);
        let value = cover.merged(&facts);
        let described = valid.and(&facts.holds(&value, x.term()));
        let (mut is_empty, clashes) = (cover.is_empty, facts.is_empty(&cover.value));
        if !check_words(solver, &valid.and(&clashes), &is_empty, Effort::Glance).is_proved() {
            is_empty = is_empty.or(&clashes);
        }
        Some(Self {
            is_exact: check_words(solver, &described, &contains, Effort::Normal).is_proved(),
            function: Function::total(vec![this.clone()], value),
            inhabited: Function::total(vec![this.clone()], cover.value),
            is_empty: Function::total(vec![this], Value::scalar(Type::Bool, is_empty)),
            facts,
            rows,
        })
    }

    /// The facts about `value`, in a struct that has at least this view's orders.
    pub fn of(&self, value: &Value, facts: &Facts) -> Value {
        let own = self.function.value(std::slice::from_ref(value));
        facts.build(|fact| self.facts.get(&own, fact))
    }

    /// Like [`View::of`], where `value` is known not to be empty.
    pub fn of_inhabited(&self, value: &Value, facts: &Facts) -> Value {
        let own = self.inhabited.value(std::slice::from_ref(value));
        facts.build(|fact| self.facts.get(&own, fact))
    }
}

/// The fields, and whatever γ computes from them alone. `None` if a field is no machine word.
fn seeds(word: Word, this: &Value, contains: &Term, ty: IntType) -> Option<Seeds> {
    let mut seeds = Seeds::constants(word, true, std::slice::from_ref(contains));
    let ends = [ty.least(), ty.greatest()].map(|end| (Term::int(end).cast(word.0), 1));
    seeds.words.extend(ends);
    for (leaf, term) in this.ty.leaves().iter().zip(&this.leaves) {
        match leaf.scalar {
            Scalar::Int(own) if own.bits <= 64 => {
                seeds.words.push((term.cast(word.0), 1));
                // It may count bits.
                let is_short = term.lt(&Term::int(word.0.bits));
                for op in [Op::Shl(word.0), Op::Shr(word.0)] {
                    let shifted = word.all_ones().binary(op, term);
                    seeds.words.push((is_short.ite(&shifted, &Term::int(0)), 3));
                }
            }
            Scalar::Bool => seeds.conditions.push(term.clone()),
            Scalar::Tag(variants) => {
                let tests = (0..variants).map(|variant| term.equals(&Term::int(variant)));
                seeds.conditions.extend(tests);
            }
            _ => return None,
        }
    }
    for term in Term::subterms([contains]) {
        let variables = Term::variables([term]);
        if !variables.is_empty() && variables.iter().all(|v| this.leaves.contains(v)) {
            match term.sort() {
                Sort::Bool => seeds.conditions.push(term.clone()),
                _ => seeds.words.push((term.to_int().cast(word.0), 2)),
            }
        }
    }
    Some(seeds)
}

/// Valid values, each with some words that it does not stand for.
///
/// Random words would hardly ever be members. So each sample cuts the word into four runs of bits,
/// and draws from the sixteen words that are constant on each run.
fn samples(
    word: Word,
    (this, valid): (&Value, &Term),
    (x, ty, contains): (&Term, IntType, &Term),
    seeds: &Seeds,
) -> Vec<(Row, Vec<u64>)> {
    let mut rng = Sampler::new(word, &[]).rng;
    let is_valid = Program::new(&this.leaves, std::slice::from_ref(valid));
    let variables = [&this.leaves[..], std::slice::from_ref(x)].concat();
    let is_member = Program::new(&variables, std::slice::from_ref(contains));
    let landmarks: Vec<Term> = seeds.words.iter().map(|(term, _)| term.clone()).collect();
    let landmarks = Program::new(&this.leaves, &landmarks);
    let (leaves, mut samples) = (this.ty.leaves(), Vec::new());
    for _ in 0..ROWS * DRAWS {
        let mut cuts = [ty.bits, ty.bits, ty.bits.min(4)].map(|end| rng.u32(..end));
        cuts.sort_unstable();
        let [a, b, c] = cuts.map(|cut| u64::MAX << cut);
        let runs = [!a, a ^ b, b ^ c, c];
        let pattern =
            |code: u8| (0..4).fold(0, |w, run| w | (runs[run] * u64::from(code >> run & 1)));
        let mut inputs: Vec<i128> = Vec::new();
        for leaf in &leaves {
            let is_used = leaf
                .active
                .iter()
                .all(|&(tag, variant)| inputs[tag] == variant as i128);
            inputs.push(match leaf.scalar {
                _ if !is_used => 0,
                Scalar::Int(own) if rng.u8(..5) == 0 => {
                    Word::read(own, rng.u64(..=u64::from(ty.bits)))
                }
                Scalar::Int(own) => Word::read(own, pattern(rng.u8(..16))),
                Scalar::Tag(variants) => rng.usize(..variants.max(1)) as i128,
                _ => rng.bool().into(),
            });
        }
        if is_valid.run(&inputs)[0] == 0 {
            continue;
        }
        let mut tried: Vec<u64> = (0..16).map(pattern).collect();
        for n in landmarks.run(&inputs).into_iter().map(|n| n as u64) {
            tried.extend([n, !n, n.wrapping_add(1), n.wrapping_sub(1)]);
        }
        let (members, others): (Vec<u64>, _) = (tried.iter())
            .map(|&bits| Word::read(ty, bits) as u64 & word.mask())
            .partition(|&x| is_member.run(&[&inputs[..], &[Word::read(ty, x)]].concat())[0] != 0);
        let row = Row {
            inputs,
            best: Hull::of(word, &members),
            is_complete: true,
        };
        samples.push((row, others));
        if samples.len() == ROWS {
            break;
        }
    }
    samples
}

/// The fewest orders whose bounds tell members from other words in every sample.
fn orders(word: Word, ty: IntType, samples: &[(Row, Vec<u64>)]) -> Vec<Order> {
    let (own, other) = if ty.signed {
        (Order::Signed, Order::Unsigned)
    } else {
        (Order::Unsigned, Order::Signed)
    };
    let bits = Order::Bitwise;
    let candidates: [&[Order]; 7] = [
        &[own],
        &[bits],
        &[other],
        &[bits, own],
        &[bits, other],
        &[own, other],
        &Order::ALL,
    ];
    let explains = |orders: &&[Order]| {
        let facts: Vec<Fact> = orders.iter().flat_map(|order| order.facts()).collect();
        samples.iter().all(|(row, others)| {
            let hull = row.best.only(&facts);
            others
                .iter()
                .all(|&x| hull.join(Hull::point(word, x)) != hull)
        })
    };
    (candidates.into_iter().find(explains)).map_or(vec![bits, own], <[Order]>::to_vec)
}
