//! Holds every verdict on small random problems to brute force.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::super::engine::Engine;
use super::super::rounds::Climb;
use super::oracle::{self, Case, Sets};
use super::*;
use crate::synthesis;

/// Random cases in which every component has a few sound terms, with those terms.
fn solvable(seed: u64, count: usize) -> impl Iterator<Item = (Case, Vec<BTreeSet<Sets>>)> {
    let mut rng = Rng::with_seed(seed);
    std::iter::repeat_with(move || Case::draw(&mut rng))
        .map(|case| (case.sound(), case))
        .filter(|(sound, _)| sound.iter().all(|terms| (2..100).contains(&terms.len())))
        .map(|(sound, case)| (case, sound))
        .take(count)
}

/// What each component of `product` stands for. Each must be a sound term of its grammar.
fn meaning(case: &Case, sound: &[BTreeSet<Sets>], run: &Run, product: &Value) -> Vec<Sets> {
    let answers = case.inputs().into_iter().map(|(a, b)| {
        let input = run.problem.args[0]
            .input
            .with_leaves(vec![Term::int(a), Term::int(b)]);
        product
            .substitute(&Value::bind(&run.problem.inputs(), &[input]))
            .leaves
    });
    let answers: Vec<_> = answers.collect();
    let number = |leaf: &Term| leaf.as_constant().unwrap().to_string().parse().unwrap();
    let component = |index: usize| {
        let fields = answers
            .iter()
            .map(|leaves| (number(&leaves[2 * index]), number(&leaves[2 * index + 1])));
        let sets = case.meaning(index, &fields.collect::<Vec<_>>());
        sets.filter(|sets| sound[index].contains(sets))
            .unwrap_or_else(|| panic!("component {index} is not a sound term:\n{}", case.source(1)))
    };
    (0..sound.len()).map(component).collect()
}

fn check_certificate(
    case: &Case,
    sound: &[BTreeSet<Sets>],
    found: &[Sets],
    claim: Precision,
    k: u32,
) {
    let is_true = match claim {
        Precision::Ideal => found
            .iter()
            .enumerate()
            .all(|(i, sets)| case.is_ideal(i, sets)),
        Precision::BestInGrammar { k: proved } => proved == k && oracle::is_best(sound, found, k),
        Precision::Unproved => false,
    };
    assert!(is_true, "{claim:?} of\n{}", case.source(k));
}

#[test]
fn a_grammar_is_impossible_exactly_when_it_has_no_sound_term() {
    let mut rng = Rng::with_seed(1);
    let mut verdicts = BTreeSet::new();
    for _ in 0..25 {
        let case = Case::draw(&mut rng);
        let mut run = Run::new(&case.source(1));
        for (index, sound) in case.sound().iter().enumerate() {
            let is_found = match run.first_sound(index) {
                Search::Found(_) => true,
                Search::Impossible => false,
                Search::GaveUp => panic!("gave up on\n{}", case.source(1)),
            };
            assert_eq!(
                is_found,
                !sound.is_empty(),
                "{index} of\n{}",
                case.source(1)
            );
            verdicts.insert(is_found);
        }
    }
    assert_eq!(verdicts.len(), 2);
}

#[test]
fn certificates_are_true_and_no_step_loses_precision() {
    for ((case, sound), k) in solvable(2, 12).zip([1, 2].into_iter().cycle()) {
        let mut run = Run::new(&case.source(k));
        run.start();
        let first = oracle::meet(&meaning(&case, &sound, &run, &run.value()));
        let claim = run.improve();
        let found = meaning(&case, &sound, &run, &run.value());
        check_certificate(&case, &sound, &found, claim, k);

        let last = oracle::meet(&found);
        assert!(last == first || oracle::is_strictly_within(&last, &first));
        for (sound, own) in sound.iter().zip(&found) {
            let is_tighter = |other| oracle::is_strictly_within(other, own);
            assert!(
                !sound.iter().any(is_tighter),
                "a tie is lost in\n{}",
                case.source(k)
            );
        }
    }
}

#[test]
fn certificates_are_true_when_the_term_bank_goes_first() {
    for ((case, sound), k) in solvable(5, 16).zip([1, 2].into_iter().cycle()) {
        let mut run = Run::new(&case.source(k));
        let transformer =
            synthesis::operation(&mut run.solver, &operation(&case.source(k))).unwrap();
        let product = transformer.function.value(&run.problem.inputs());
        let found = meaning(&case, &sound, &run, &product);
        check_certificate(&case, &sound, &found, transformer.precision, k);
    }
}

#[test]
fn certify_agrees_with_brute_force() {
    let mut verdicts = BTreeSet::new();
    for (case, sound) in solvable(3, 8) {
        let mut run = Run::new(&case.source(1));
        run.start();
        for k in [1, 2] {
            let is_best = oracle::is_best(&sound, &meaning(&case, &sound, &run, &run.value()), k);
            assert_eq!(run.certify(k), is_best, "k = {k} of\n{}", case.source(k));
            verdicts.insert(is_best);
            if k == 1 {
                run.improve();
            }
        }
    }
    assert_eq!(verdicts.len(), 2);
}

#[test]
fn what_sketches_alone_settle_is_best() {
    let mut settled = 0;
    for ((case, sound), k) in solvable(4, 6).zip([1, 2].into_iter().cycle()) {
        let mut run = Run::new(&case.source(k));
        run.start();
        let mut climb = Climb {
            product: run.value(),
            open: (0..sound.len()).collect(),
            settled: 0,
        };
        let mut engine = Engine::new(
            &mut run.solver,
            &run.problem,
            &run.grammars,
            &mut run.examples,
        );
        engine.most_enumerated = 0;
        engine.climb(&mut climb, k as usize);
        let found = meaning(&case, &sound, &run, &climb.product);
        assert!(
            oracle::is_best(&sound, &found, climb.settled as u32),
            "{}",
            case.source(k)
        );
        settled += usize::from(climb.settled == sound.len().min(k as usize));
    }
    assert!(settled >= 4, "only {settled} were settled");
}
