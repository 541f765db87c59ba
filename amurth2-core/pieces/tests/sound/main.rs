//! Tests what an entry calls against brute force: no answer may lose a member, or be invalid.

mod domains;
mod formulas;

use std::collections::BTreeSet;

use amurth2_pieces::{
    Domain, I8, Int, Scope, U8, argument, constant, is_bottom, join, leq, meet, reduce, transform,
};
use fastrand::Rng;
use num_traits::{ToPrimitive, Zero};

use domains::{INTERVAL, KINDS, Kind, Member, Value};
use formulas::{Formula, pick};

/// The most choices of the arguments' members for which an operation is tested.
const MOST_CHOICES: usize = 600;

fn described(random: &mut Rng, kind: &Kind, is_garbled: bool) -> Domain {
    if is_garbled {
        kind.garbled(random)
    } else {
        kind.domain
    }
}

/// Some abstract arguments, and every choice of their members.
fn arguments(random: &mut Rng) -> (Vec<(&'static Kind, Value)>, Vec<Member>) {
    loop {
        let one = |_| {
            let kind = pick(random, &KINDS);
            (kind, (kind.random)(random))
        };
        let mut args = Vec::from(std::array::from_fn::<_, 3, _>(one));
        args.truncate(pick(random, &[1, 2, 2, 3]));
        let members = Vec::from_iter(args.iter().map(|(kind, value)| kind.members(*value)));
        if members.iter().map(Vec::len).product::<usize>() <= MOST_CHOICES {
            let extend = |choices: Vec<Member>, next: &Vec<Member>| {
                let longer = |choice: &Member| {
                    Vec::from_iter(next.iter().map(|x| [&choice[..], x].concat()))
                };
                choices.iter().flat_map(longer).collect()
            };
            return (args, members.iter().fold(vec![vec![]], extend));
        }
    }
}

/// Answers how many of the random operations had results, and yet came out tighter than top.
fn assert_transforms_soundly(seed: u64, rounds: usize, is_garbled: bool) -> usize {
    let (random, mut useful) = (&mut Rng::with_seed(seed), 0);
    for _ in 0..rounds {
        let ((args, choices), output) = (arguments(random), pick(random, &KINDS));
        let scalars = args.iter().map(|(kind, _)| kind.domain.member.len()).sum();
        let guard = (random.u8(..3) == 0).then(|| Formula::truth(random, scalars, 3));
        let answer = |&word| {
            let depth = random.u32(1..5);
            let number = Formula::number(random, scalars, depth);
            // An answer that does not fit its type is no result.
            if random.u8(..4) == 0 {
                number
            } else {
                Formula::Apply("wrap", word, vec![number])
            }
        };
        let answers = Vec::from_iter(output.domain.member.iter().map(answer));
        let operation = |s: Scope| {
            guard.iter().for_each(|guard| s.assume(guard.expr(s)));
            s.answer(answers.iter().map(|answer| answer.expr(s)));
        };
        let given = Vec::from_iter(
            args.iter()
                .map(|(kind, value)| argument(value, kind.domain)),
        );
        let domain = described(random, output, is_garbled);
        let found = transform(&given, domain, output.top, &operation);

        let named = Vec::from_iter(args.iter().map(|(kind, value)| (kind.name, value)));
        let case = format!(
            "{answers:?} if {guard:?}, of {named:?}, is {} {found:?}",
            output.name
        );
        assert!((output.is_valid)(found), "{case}");
        let (universe, mut has_results) = (BTreeSet::from_iter((output.universe)()), false);
        for choice in &choices {
            let passes = guard.iter().all(|guard| !guard.value(choice).is_zero());
            let result = answers.iter().map(|answer| answer.value(choice).to_i16());
            if let Some(result) = result.collect::<Option<Member>>()
                && passes
                && universe.contains(&result)
            {
                assert!(
                    (output.holds)(found, &result),
                    "{choice:?} gives {result:?}: {case}"
                );
                has_results = true;
            }
        }
        useful += usize::from(has_results && output.members(found).len() < universe.len());
    }
    useful
}

#[test]
fn a_transformer_holds_every_result() {
    assert!(assert_transforms_soundly(1, 1000, false) > 400);
}

#[test]
fn a_transformer_holds_every_result_whatever_the_moves() {
    assert!(assert_transforms_soundly(2, 500, true) > 100);
}

/// With nothing unknown, a formula is its value, so this also pins the meaning of each method.
#[test]
fn a_formula_of_constants_is_exact() {
    let (random, mut exact) = (&mut Rng::with_seed(3), 0);
    for _ in 0..3000 {
        let formula = Formula::number(random, 0, 2);
        let by = random.i128(1..128);
        let rest = Formula::Apply("rem_euclid", I8, vec![formula, Formula::Signed(by)]);
        let operation = |s: Scope| s.answer([rest.expr(s)]);
        let [lo, hi, ..] = transform(&[], INTERVAL.domain, INTERVAL.top, &operation);
        let value = rest.value(&[]).to_i16().unwrap();
        assert!(lo <= value && value <= hi, "{rest:?}");
        exact += usize::from(lo == hi);
    }
    // The others have products past the size of a piece.
    assert!(exact > 2900, "{exact}");
}

#[test]
fn the_methods_of_a_lattice_lose_no_member() {
    let (random, mut bottoms, mut orders) = (&mut Rng::with_seed(4), 0, 0);
    for (round, kind) in KINDS.iter().cycle().take(420).enumerate() {
        let domain = described(random, kind, round % 2 == 1);
        let [a, b] = [(); 2].map(|()| (kind.random)(random));
        let case = format!("{} {a:?} and {b:?}, in round {round}", kind.name);
        let members = |value| {
            assert!((kind.is_valid)(value), "{value:?} from {case}");
            BTreeSet::from_iter(kind.members(value))
        };
        let (joined, met) = (join(&a, &b, domain, kind.top), meet(&a, &b, domain));
        assert!(
            members(joined).is_superset(&(&members(a) | &members(b))),
            "{case}"
        );
        assert!(
            members(met).is_superset(&(&members(a) & &members(b))),
            "{case}"
        );
        assert_eq!(members(reduce(&a, domain)), members(a), "{case}");
        for (inner, outer) in [(a, b), (a, joined), (joined, a), (met, b), (b, met)] {
            if leq(&inner, &outer, domain) {
                assert!(members(inner).is_subset(&members(outer)), "{case}");
                orders += 1;
            }
        }
        for value in [a, met]
            .into_iter()
            .filter(|value| is_bottom(value, domain))
        {
            assert!(members(value).is_empty(), "{case}");
            bottoms += 1;
        }
        let x = pick(random, &(kind.universe)());
        let around = match x[..] {
            [x, y] => constant(&(x, y), domain, kind.top),
            _ => constant(&x[0], domain, kind.top),
        };
        assert!(members(around).contains(&x), "{x:?}: {case}");
    }
    assert!(bottoms > 100 && orders > 400, "{bottoms} and {orders}");
}

/// Each of these fills a network. The first two then fit a larger one.
#[test]
fn a_long_formula_is_sound() {
    for (steps, is_useful) in [(20, true), (100, true), (600, false)] {
        let operation = |s: Scope| {
            s.answer([(0..steps)
                .fold(s.member(0), |x, n| (x + n % 3 + 1).bit_xor(5, I8))
                .max(0)]);
        };
        let args = [argument(&[3_i16, 5, 0, 0], INTERVAL.domain)];
        let found = transform(&args, INTERVAL.domain, INTERVAL.top, &operation);
        for x in 3..=5_i8 {
            let result = (0..steps)
                .fold(x, |x, n| x.wrapping_add((n % 3 + 1) as i8) ^ 5)
                .max(0);
            assert!((INTERVAL.holds)(found, &[result.into()]), "{steps} steps");
        }
        assert_eq!(found != INTERVAL.top, is_useful, "{steps} steps");
    }
}

/// What must be added to this sum to wrap it is too large for a piece.
#[test]
fn the_bits_of_a_number_at_the_size_limit_are_counted() {
    let limit = Int::from_words([0, 0, 1 << 14]);
    let operation = |s: Scope| {
        let [x, y] = s.members();
        let sum = x.rem_euclid(4) + s.number(Int::ONE - limit);
        s.assume(sum.wrap(U8).eq(y));
        s.answer([sum.leading_zeros(U8)]);
    };
    let args = [[0_i16, 3, 0, 0], [-5, 10, 0, 0]].map(|value| argument(&value, INTERVAL.domain));
    let [lo, hi, ..] = transform(&args, INTERVAL.domain, INTERVAL.top, &operation);
    assert!(lo <= 5 && 7 <= hi, "{lo} to {hi}");
}
