//! Checks that every `add` gives the same answers, then prints a line of JSON for each kind of
//! input, with the nanoseconds that a call takes. `benchmarks/run emitted` calls this.

use std::hint::black_box;
use std::time::{Duration, Instant};

use amurth2::{Bound, Domain};
use emitted_benchmark::{Even, Odd, OddEven, abstract_add, by_formula, by_hulls};
use fastrand::Rng;

type Add = fn(&OddEven, &OddEven) -> OddEven;
type Pair = (OddEven, OddEven);

const SIDES: [(&str, Add); 3] = [
    ("emitted", abstract_add),
    ("by_formula", by_formula::add),
    ("by_hulls", by_hulls::add),
];

/// Too many for a branch predictor to learn.
const PAIRS: usize = 1 << 15;
const ROUNDS: usize = 300;

/// A value that need not be reduced. `end` may replace each bound, given its infinity.
fn value(rng: &mut Rng, mut end: impl FnMut(&mut Rng, i64, Bound) -> Bound) -> OddEven {
    let lo = rng.i64(-1000..1000);
    let hi = lo + rng.i64(0..1000);
    let mut interval = |parity: i64| {
        let l = lo - ((lo ^ parity) & 1) - 2 * rng.i64(0..3);
        let r = hi + ((hi ^ parity) & 1) + 2 * rng.i64(0..3);
        (end(rng, l, Bound::NegInf), end(rng, r, Bound::PosInf))
    };
    let ((ol, or), (el, er)) = (interval(1), interval(0));
    OddEven {
        o: Odd { l: ol, r: or },
        e: Even { l: el, r: er },
    }
}

fn finite(_: &mut Rng, n: i64, _: Bound) -> Bound {
    Bound::Finite(n)
}

/// One bound in four is infinite.
fn mixed(rng: &mut Rng, n: i64, infinity: Bound) -> Bound {
    if rng.u8(..4) == 0 { infinity } else { n.into() }
}

/// Either infinity, or near an end of `i64`, so that many values are empty and many sums overflow.
fn extreme(rng: &mut Rng, n: i64, infinity: Bound) -> Bound {
    match rng.u8(..8) {
        0 => -infinity,
        1 | 2 => infinity,
        3 => Bound::Finite(i64::MIN + (n & 3)),
        4 => Bound::Finite(i64::MAX - (!n & 3)),
        _ => Bound::Finite(n % 4),
    }
}

fn pairs(end: fn(&mut Rng, i64, Bound) -> Bound) -> Vec<Pair> {
    let rng = &mut Rng::with_seed(1);
    let pair = |_| (value(rng, end), value(rng, end));
    (0..PAIRS).map(pair).collect()
}

fn check(pairs: &[Pair]) {
    for (x, y) in pairs {
        assert!(x.is_valid() && y.is_valid(), "{x:?} or {y:?} is invalid");
        for (name, add) in SIDES {
            assert_eq!(add(x, y), abstract_add(x, y), "{name} on {x:?} and {y:?}");
        }
    }
}

/// Calls through a pointer, so that no side is inlined into the loop.
fn time(add: Add, pairs: &[Pair]) -> Duration {
    let (add, start) = (black_box(add), Instant::now());
    for (x, y) in pairs {
        black_box(&add(x, y));
    }
    start.elapsed()
}

fn main() {
    check(&pairs(extreme));
    for (inputs, pairs) in [("finite", pairs(finite)), ("mixed", pairs(mixed))] {
        check(&pairs);
        // The sides take turns, and so meet the same noise.
        let mut best = [Duration::MAX; SIDES.len()];
        for _ in 0..ROUNDS {
            for (best, (_, add)) in best.iter_mut().zip(SIDES) {
                *best = time(add, &pairs).min(*best);
            }
        }
        print!(r#"{{"inputs": "{inputs}""#);
        for (best, (name, _)) in best.iter().zip(SIDES) {
            print!(r#", "{name}": {}"#, best.as_secs_f64() * 1e9 / PAIRS as f64);
        }
        println!("}}");
    }
}
