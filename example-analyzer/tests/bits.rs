//! Known bits × unsigned range, against compiled Rust.

use amurth2::Domain;
use amurth2::domains::{KnownBits, UnsignedRange};
use example_analyzer::domains::bits8::Bits8;
use example_analyzer::domains::bits64::Bits64;
use fastrand::Rng;

/// Each operation's name, its transformer, and its meaning with `None` for no result.
macro_rules! operations {
    ($module:ident, $domain:ty, $word:ty) => {{
        use example_analyzer::domains::$module::*;
        type Transformer = fn(&$domain, &$domain) -> $domain;
        let all: [(&str, Transformer, fn($word, $word) -> Option<$word>); 14] = [
            ("add", abstract_add, |x, y| Some(x.wrapping_add(y))),
            ("sub", abstract_sub, |x, y| Some(x.wrapping_sub(y))),
            ("mul", abstract_mul, |x, y| Some(x.wrapping_mul(y))),
            ("and", abstract_and, |x, y| Some(x & y)),
            ("or", abstract_or, |x, y| Some(x | y)),
            ("xor", abstract_xor, |x, y| Some(x ^ y)),
            ("shl", abstract_shl, |x, y| {
                x.checked_shl(u64::from(y).min(64) as u32)
            }),
            ("lshr", abstract_lshr, |x, y| {
                x.checked_shr(u64::from(y).min(64) as u32)
            }),
            ("udiv", abstract_udiv, <$word>::checked_div),
            ("urem", abstract_urem, <$word>::checked_rem),
            ("umin", abstract_umin, |x, y| Some(x.min(y))),
            ("umax", abstract_umax, |x, y| Some(x.max(y))),
            ("uadd_sat", abstract_uadd_sat, |x, y| {
                Some(x.saturating_add(y))
            }),
            ("usub_sat", abstract_usub_sat, |x, y| {
                Some(x.saturating_sub(y))
            }),
        ];
        all
    }};
}

fn hull8(words: impl Iterator<Item = u8> + Clone) -> Option<Bits8> {
    Some(Bits8 {
        bits: KnownBits {
            zeros: words.clone().fold(u8::MAX, |zeros, x| zeros & !x),
            ones: words.clone().fold(u8::MAX, |ones, x| ones & x),
        },
        range: UnsignedRange {
            lo: words.clone().min()?,
            hi: words.max()?,
        },
    })
}

/// Any value: reduced or not, empty or not.
fn any8(rng: &mut Rng, greatest: u8) -> Bits8 {
    let (known, lo) = (rng.u8(..) & rng.u8(..), rng.u8(..=greatest));
    let ones = known & rng.u8(..=greatest);
    Bits8 {
        bits: KnownBits {
            zeros: known & !ones | u8::from(rng.u8(..16) == 0),
            ones,
        },
        range: UnsignedRange {
            lo,
            hi: lo.wrapping_add(rng.u8(..) >> rng.u8(1..8)),
        },
    }
}

fn members8(a: &Bits8) -> Vec<u8> {
    (0..=u8::MAX).filter(|x| a.contains(x)).collect()
}

#[test]
fn at_8_bits_each_operation_is_sound_and_mostly_the_best() {
    let rng = &mut Rng::with_seed(8);
    for (name, transformer, concrete) in operations!(bits8, Bits8, u8) {
        let (mut rows, mut best) = (0, 0);
        for _ in 0..1500 {
            let greatest = if name.contains("sh") { 9 } else { u8::MAX };
            let (a, b) = (any8(rng, u8::MAX), any8(rng, greatest));
            let (output, right) = (transformer(&a, &b), members8(&b));
            let left = members8(&a).into_iter();
            let results = left.flat_map(|x| right.iter().filter_map(move |&y| concrete(x, y)));
            let results: Vec<u8> = results.collect();
            assert!(
                results.iter().all(|z| output.contains(z)),
                "{name} of {a:?} and {b:?}"
            );
            match hull8(results.iter().copied()) {
                Some(hull) => (rows, best) = (rows + 1, best + u32::from(output == hull)),
                None => assert_eq!(members8(&output), [], "{name} of {a:?} and {b:?}"),
            }
        }
        assert!(
            rows > 200 && 10 * best >= 9 * rows,
            "{name}: best on {best} of {rows}"
        );
    }
}

#[test]
fn at_8_bits_reduction_is_exact() {
    let rng = &mut Rng::with_seed(9);
    for _ in 0..20_000 {
        let a = any8(rng, u8::MAX);
        match hull8(members8(&a).into_iter()) {
            Some(hull) => assert_eq!(a.reduce(), hull),
            None => assert!(a.reduce().range.lo > a.reduce().range.hi, "{a:?}"),
        }
    }
}

/// A word that is often small, or near a power of two, or near the top.
fn word(rng: &mut Rng) -> u64 {
    let scaled = rng.u64(..) >> rng.u32(..64);
    let near = (1u64 << rng.u32(..64)).wrapping_sub(rng.u64(..4));
    [scaled, !scaled, near, rng.u64(..70)][rng.usize(..4)]
}

/// Some words, and a value that holds them and is seldom reduced.
fn any64(rng: &mut Rng) -> ([u64; 3], Bits64) {
    let first = word(rng);
    let words = [
        first,
        first ^ (word(rng) & word(rng)),
        first.wrapping_add(rng.u64(..3)),
    ];
    let mut kept = || if rng.bool() { u64::MAX } else { rng.u64(..) };
    let value = Bits64 {
        bits: KnownBits {
            zeros: words.iter().fold(kept(), |zeros, x| zeros & !x),
            ones: words.iter().fold(kept(), |ones, x| ones & x),
        },
        range: UnsignedRange {
            lo: words.into_iter().fold(kept(), u64::min),
            hi: words.into_iter().fold(!kept(), u64::max),
        },
    };
    (words, value)
}

#[test]
fn at_64_bits_each_operation_is_sound_and_exact_on_constants() {
    let rng = &mut Rng::with_seed(64);
    let constant = |x: u64| Bits64 {
        bits: KnownBits { zeros: !x, ones: x },
        range: UnsignedRange { lo: x, hi: x },
    };
    for (name, transformer, concrete) in operations!(bits64, Bits64, u64) {
        for _ in 0..2000 {
            let ((left, a), (right, b)) = (any64(rng), any64(rng));
            let output = transformer(&a, &b);
            for (x, y) in left.into_iter().flat_map(|x| right.map(|y| (x, y))) {
                let holds = concrete(x, y).is_none_or(|z| output.contains(&z));
                assert!(holds, "{name} of {x} in {a:?} and {y} in {b:?}");
            }
            if let Some(z) = concrete(left[0], right[0]) {
                let output = transformer(&constant(left[0]), &constant(right[0]));
                assert_eq!(
                    output,
                    constant(z),
                    "{name} of {} and {}",
                    left[0],
                    right[0]
                );
            }
        }
    }
}

/// Through known bits alone, the answer is [0, 63].
#[test]
fn xor_with_a_constant_keeps_the_range() {
    use example_analyzer::domains::{bits8, bits64};
    macro_rules! range {
        ($domain:ident, $lo:literal, $hi:literal) => {
            $domain {
                range: UnsignedRange { lo: $lo, hi: $hi },
                ..$domain::top()
            }
        };
    }
    let narrow = bits8::abstract_xor(&range!(Bits8, 0, 50), &range!(Bits8, 63, 63));
    assert_eq!(narrow.range, UnsignedRange { lo: 13, hi: 63 });
    let wide = bits64::abstract_xor(&range!(Bits64, 0, 50), &range!(Bits64, 63, 63));
    assert_eq!(wide.range, UnsignedRange { lo: 13, hi: 63 });
}
