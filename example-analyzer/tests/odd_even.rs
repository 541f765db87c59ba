//! The synthesized transformers of odd × even, against brute force.

use amurth2::Bound::{self, Finite, NegInf, PosInf};
use amurth2::{Domain, Precision};
use example_analyzer::domains::odd_even::*;

type Abstract1 = fn(&OddEven) -> OddEven;
type Abstract2 = fn(&OddEven, &OddEven) -> OddEven;

/// The reduced transformer, the direct one, and the operation with `None` for an overflow.
type Unary = (Abstract1, Abstract1, fn(i64) -> Option<i64>);
type Binary = (Abstract2, Abstract2, fn(i64, i64) -> Option<i64>);

const UNARY: [Unary; 2] = [
    (abstract_inc, direct_inc, |x| x.checked_add(1)),
    (abstract_abs, direct_abs, i64::checked_abs),
];
const BINARY: [Binary; 2] = [
    (abstract_add, direct_add, i64::checked_add),
    (abstract_sub, direct_sub, i64::checked_sub),
];

/// Stands in for an infinite end. Only results that follow from it come near it.
const FAR: i64 = 1000;

fn value(o: (i64, i64), e: (i64, i64)) -> OddEven {
    OddEven {
        o: Odd {
            l: Finite(o.0),
            r: Finite(o.1),
        },
        e: Even {
            l: Finite(e.0),
            r: Finite(e.1),
        },
    }
}

/// Every valid value whose finite ends are among `numbers`: empty and unreduced ones too.
fn values(numbers: &[i64]) -> Vec<OddEven> {
    let intervals = |parity: i64| {
        let finite = numbers.iter().filter(|n| n.rem_euclid(2) == parity);
        let ends: Vec<_> = finite.map(|&n| Finite(n)).chain([NegInf, PosInf]).collect();
        Vec::from_iter(ends.iter().flat_map(|&l| ends.iter().map(move |&r| (l, r))))
    };
    let evens = intervals(0);
    let pairs = intervals(1).into_iter().flat_map(|(l, r)| {
        (evens.iter()).map(move |e| OddEven {
            o: Odd { l, r },
            e: Even { l: e.0, r: e.1 },
        })
    });
    pairs.collect()
}

fn holds(a: &OddEven, x: i64) -> bool {
    [(a.o.l, a.o.r), (a.e.l, a.e.r)]
        .iter()
        .all(|&(l, r)| l <= Finite(x) && Finite(x) <= r)
}

fn members(a: &OddEven, candidates: &[i64]) -> Vec<i64> {
    candidates
        .iter()
        .copied()
        .filter(|&x| holds(a, x))
        .collect()
}

fn small_members(a: &OddEven) -> Vec<i64> {
    members(a, &Vec::from_iter((-6..=6).chain([-FAR, FAR])))
}

/// The tightest value that holds `results`, if there are any.
fn best(results: impl Iterator<Item = i64> + Clone) -> Option<OddEven> {
    let (least, greatest) = (results.clone().min()?, results.max()?);
    let end = |mut n: i64, parity: i64, step: i64| -> Bound {
        while n.rem_euclid(2) != parity {
            n += step;
        }
        match n {
            n if n < -FAR / 2 => NegInf,
            n if n > FAR / 2 => PosInf,
            n => Finite(n),
        }
    };
    Some(OddEven {
        o: Odd {
            l: end(least, 1, -1),
            r: end(greatest, 1, 1),
        },
        e: Even {
            l: end(least, 0, -1),
            r: end(greatest, 0, 1),
        },
    })
}

#[test]
fn all_four_are_certified_ideal() {
    for certificate in [ABSTRACT_INC, ABSTRACT_ADD, ABSTRACT_SUB, ABSTRACT_ABS] {
        assert_eq!(certificate.precision, Precision::Ideal);
    }
}

#[test]
fn the_examples_of_the_paper_hold() {
    assert_eq!(value((3, 9), (-2, 6)).reduce(), value((3, 7), (2, 6)));
    assert_eq!(abstract_inc(&value((5, 5), (4, 6))), value((5, 7), (6, 6)));
    assert_eq!(direct_inc(&value((5, 5), (4, 6))), value((5, 7), (4, 8)));
}

#[test]
fn reduce_inc_and_abs_are_the_best_on_every_small_input() {
    for x in values(&Vec::from_iter(-5..=5)) {
        let xs = small_members(&x);
        let Some(reduced) = best(xs.iter().copied()) else {
            continue;
        };
        assert_eq!(x.reduce(), reduced, "{x}");
        for (transformer, _, concrete) in UNARY {
            assert_eq!(
                Some(transformer(&x)),
                best(xs.iter().filter_map(|&x| concrete(x))),
                "{x}"
            );
        }
    }
}

#[test]
fn add_and_sub_are_the_best_on_every_small_input() {
    let inputs = values(&Vec::from_iter(-3..=3))
        .into_iter()
        .map(|a| (a, small_members(&a)));
    let inputs: Vec<_> = inputs.filter(|(_, members)| !members.is_empty()).collect();
    for ((x, xs), (y, ys)) in inputs
        .iter()
        .flat_map(|x| inputs.iter().map(move |y| (x, y)))
    {
        for (transformer, _, concrete) in BINARY {
            let results = xs
                .iter()
                .flat_map(|&x| ys.iter().filter_map(move |&y| concrete(x, y)));
            assert_eq!(Some(transformer(x, y)), best(results), "{x} and {y}");
        }
    }
}

const ENDS: [i64; 6] = [i64::MIN, i64::MIN + 1, 0, 1, i64::MAX - 1, i64::MAX];

fn members_near_ends(a: &OddEven) -> Vec<i64> {
    members(
        a,
        &[&ENDS[..], &[i64::MIN + 2, -1, 2, i64::MAX - 2]].concat(),
    )
}

#[track_caller]
fn assert_sound(output: &OddEven, mut results: impl Iterator<Item = i64>, inputs: &[&OddEven]) {
    let has_parity = |end, parity| !matches!(end, Finite(n) if n & 1 != parity);
    let ends = [
        (output.o.l, 1),
        (output.o.r, 1),
        (output.e.l, 0),
        (output.e.r, 0),
    ];
    assert!(
        ends.iter().all(|&(end, parity)| has_parity(end, parity)),
        "{output} of {inputs:?}"
    );
    assert!(
        results.all(|result| holds(output, result)),
        "{output} of {inputs:?}"
    );
}

#[test]
fn reduce_inc_and_abs_are_sound_and_valid_at_the_ends_of_i64() {
    for x in values(&ENDS) {
        let xs = members_near_ends(&x);
        assert_sound(&x.reduce(), xs.iter().copied(), &[&x]);
        assert_eq!(members_near_ends(&x.reduce()), xs, "{x}");
        for (reduced, direct, concrete) in UNARY {
            for output in [reduced(&x), direct(&x)] {
                assert_sound(&output, xs.iter().filter_map(|&x| concrete(x)), &[&x]);
            }
        }
    }
}

#[test]
fn add_and_sub_are_sound_and_valid_at_the_ends_of_i64() {
    let inputs = Vec::from_iter(
        values(&ENDS)
            .into_iter()
            .map(|a| (a, members_near_ends(&a))),
    );
    for ((x, xs), (y, ys)) in inputs
        .iter()
        .flat_map(|x| inputs.iter().map(move |y| (x, y)))
    {
        for (reduced, direct, concrete) in BINARY {
            let results = xs
                .iter()
                .flat_map(|&x| ys.iter().filter_map(move |&y| concrete(x, y)));
            for output in [reduced(x, y), direct(x, y)] {
                assert_sound(&output, results.clone(), &[x, y]);
            }
        }
    }
}
