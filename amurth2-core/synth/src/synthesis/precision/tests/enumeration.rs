//! The shortcuts of enumeration, each against the long way round.

use std::collections::BTreeSet;

use amurth2_ir::spec::{Op, Production, Sort, Type};

use super::super::distinct::distinct;
use super::super::language::{Language, Numbering};
use super::super::sieve::Sieve;
use super::super::survivors::Survivors;
use super::named::{source, spans};
use super::*;

#[test]
fn survivors_are_exactly_the_fillings_that_pass() {
    let run = Run::new(&source(
        &spans("inputs, -E, E - E, min(E, E)", 2),
        "(x: i64) -> i64 { x }",
    ));
    let mut language = Language::default();
    let start = language
        .start(run.grammars[0].as_ref().unwrap(), 2)
        .unwrap();
    let (numbering, hole) = (Numbering::new(&language), &start.holes[0]);
    let number = |n: i64| Term::number(Sort::Bound, n);
    let test = |wanted: i64| Production {
        holes: vec![hole.clone()],
        value: Value::scalar(Type::Bool, hole.value.term().equals(&number(wanted))),
        panics: Term::bool(false),
        recursive: false,
    };
    let input = &run.problem.args[0].input;
    let lessons = [(2, 5, 3), (-4, 9, 13)].map(|(lo, hi, wanted)| {
        let place = input.leaves.iter().cloned().zip([lo, hi].map(number));
        (place.collect::<amurth2_ir::spec::TermMap<_>>(), wanted)
    });

    let mut survivors = Survivors::new(&numbering, &test(0));
    for (place, wanted) in &lessons {
        survivors.add(Sieve::new(&numbering, place.clone(), test(*wanted)));
    }
    let mut found: Vec<_> = std::iter::from_fn(|| survivors.next(Ok).unwrap()).collect();
    found.sort_unstable();

    let count = numbering.counts[hole.nonterminal];
    let passes = |&filling: &usize| {
        let term = numbering.term(hole.nonterminal, filling);
        (lessons.iter())
            .all(|(place, wanted)| term.value.term().substitute(place) == number(*wanted))
    };
    assert!(count > 2000 && found.len() > 5);
    assert_eq!(found, (0..count).filter(passes).collect::<Vec<_>>());
}

#[test]
fn terms_that_differ_on_one_rare_input_are_both_kept() {
    let mut run = Run::new(&source("domain = Plain", "(x: i64) -> i64 { x }"));
    let [lo, hi] = &run.problem.args[0].input.leaves[..] else {
        panic!("a span has two fields");
    };
    let is_rare = lo.equals(&Term::int(123_456_789));
    let term = |term: Term| {
        Outcome::of(Value::scalar(
            Type::Int(amurth2_ir::spec::IntType::I64),
            term,
        ))
    };
    let mut panicking = term(lo.clone());
    panicking.failure.panics = is_rare.clone();
    let terms = vec![
        term(lo.clone()),
        term(lo.binary(Op::Min, hi)),
        term(is_rare.ite(hi, lo)),
        panicking,
    ];
    let kept = distinct(
        &mut run.solver,
        &run.problem,
        &mut Vec::new(),
        terms.clone(),
    );
    let kept: BTreeSet<_> = (0..4)
        .filter(|&index| kept.contains(&terms[index]))
        .collect();
    assert_eq!(kept, [0, 2, 3].into());
}
