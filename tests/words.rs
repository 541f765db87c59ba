//! Bit-level domains, ready-made and the user's own, against brute force.

use amurth2::domains::{KnownBits, SignedRange, UnsignedRange};
use amurth2::{Domain, Lattice, reduced_transformer};
use fastrand::Rng;

/// The eBPF verifier's form of known bits.
#[reduced_transformer(gamma = |x: u64| x & !self.mask == self.value, valid = self.value & self.mask == 0)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Tristate {
    value: u64,
    mask: u64,
}

#[reduced_transformer(product, lattice)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Triple {
    bits: KnownBits<u8>,
    unsigned: UnsignedRange<u8>,
    signed: SignedRange<u8>,
}

#[reduced_transformer(product, lattice)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Pair {
    bits: KnownBits<u64>,
    range: UnsignedRange<u64>,
}

#[reduced_transformer(domain = KnownBits<u8>, name = bits_add, require = ideal)]
#[reduced_transformer(domain = UnsignedRange<u8>, name = range_add, require = ideal)]
#[reduced_transformer(domain = Triple, name = triple_add)]
fn add(x: u8, y: u8) -> u8 {
    x.wrapping_add(y)
}

#[reduced_transformer(domain = KnownBits<u8>, name = bits_sub, require = ideal)]
#[reduced_transformer(domain = UnsignedRange<u8>, name = range_sub, require = ideal)]
fn sub(x: u8, y: u8) -> u8 {
    x.wrapping_sub(y)
}

#[reduced_transformer(domain = KnownBits<u8>, name = bits_and, require = ideal)]
fn and(x: u8, y: u8) -> u8 {
    x & y
}

#[reduced_transformer(domain = KnownBits<u8>, name = bits_or, require = ideal)]
fn or(x: u8, y: u8) -> u8 {
    x | y
}

#[reduced_transformer(domain = KnownBits<u8>, name = bits_xor, require = ideal)]
#[reduced_transformer(domain = UnsignedRange<u8>, name = range_xor)]
fn xor(x: u8, y: u8) -> u8 {
    x ^ y
}

#[reduced_transformer(domain = UnsignedRange<u8>, name = range_min, require = ideal)]
fn umin(x: u8, y: u8) -> u8 {
    x.min(y)
}

#[reduced_transformer(domain = UnsignedRange<u8>, name = range_max, require = ideal)]
fn umax(x: u8, y: u8) -> u8 {
    x.max(y)
}

#[reduced_transformer(domain = Tristate, name = tristate_add, require = ideal)]
fn add64(x: u64, y: u64) -> u64 {
    x.wrapping_add(y)
}

fn members(a: &impl Domain<Concrete = u8>) -> Vec<u8> {
    (0..=u8::MAX).filter(|x| a.contains(x)).collect()
}

fn results<D: Domain<Concrete = u8>>(f: fn(u8, u8) -> u8, a: &D, b: &D) -> Vec<u8> {
    let right = members(b);
    let row = |x| right.iter().map(move |&y| f(x, y));
    members(a).into_iter().flat_map(row).collect()
}

fn bits(words: &[u8]) -> KnownBits<u8> {
    KnownBits {
        zeros: !words.iter().fold(0, |any, x| any | x),
        ones: words.iter().fold(u8::MAX, |all, x| all & x),
    }
}

fn range(words: &[u8]) -> UnsignedRange<u8> {
    UnsignedRange {
        lo: *words.iter().min().unwrap(),
        hi: *words.iter().max().unwrap(),
    }
}

fn triple(words: &[u8]) -> Triple {
    let signed = || words.iter().map(|x| x.cast_signed());
    Triple {
        bits: bits(words),
        unsigned: range(words),
        signed: SignedRange {
            lo: signed().min().unwrap().cast_unsigned(),
            hi: signed().max().unwrap().cast_unsigned(),
        },
    }
}

fn near(rng: &mut Rng) -> [u8; 2] {
    let first = rng.u8(..);
    [first, first.wrapping_add(rng.u8(..) >> rng.u8(..8))]
}

type Case<D> = (fn(&D, &D) -> D, fn(u8, u8) -> u8);

fn assert_best<D>(cases: &[Case<D>], tightest: fn(&[u8]) -> D)
where
    D: Domain<Concrete = u8> + PartialEq + std::fmt::Debug,
{
    let rng = &mut Rng::with_seed(1);
    for (index, &(transformer, f)) in cases.iter().enumerate() {
        for _ in 0..300 {
            let (a, b) = (tightest(&near(rng)), tightest(&near(rng)));
            let best = tightest(&results(f, &a, &b));
            assert_eq!(transformer(&a, &b), best, "case {index} of {a:?} and {b:?}");
        }
    }
}

#[test]
fn lone_components_get_the_best_transformers() {
    let on_bits: [Case<_>; 5] = [
        (bits_add, add),
        (bits_sub, sub),
        (bits_and, and),
        (bits_or, or),
        (bits_xor, xor),
    ];
    assert_best(&on_bits, bits);
    assert_best(
        &[
            (range_add, add),
            (range_sub, sub),
            (range_min, umin),
            (range_max, umax),
        ],
        range,
    );
}

#[test]
fn a_lone_range_gains_from_bits_on_the_way() {
    assert_eq!(range_xor(&range(&[0, 50]), &range(&[63])), range(&[13, 63]));
}

#[test]
fn a_value_and_a_mask_get_the_best_addition_at_64_bits() {
    let rng = &mut Rng::with_seed(2);
    let mut draw = || {
        let bits = [0; 3].map(|_| 1u64 << rng.u32(..64));
        let mask = bits[0] | bits[1] | bits[2];
        let value = (rng.u64(..) | rng.u64(..)) & !mask;
        let member =
            |code: usize| (0..3).fold(value, |x, i| x | (bits[i] * (code >> i & 1) as u64));
        (
            Tristate { value, mask },
            std::array::from_fn::<_, 8, _>(member),
        )
    };
    for _ in 0..2000 {
        let ((a, left), (b, right)) = (draw(), draw());
        let sums = || left.into_iter().flat_map(|x| right.map(|y| add64(x, y)));
        let value = sums().fold(u64::MAX, |all, z| all & z);
        let mask = sums().fold(0, |any, z| any | z) ^ value;
        assert_eq!(tristate_add(&a, &b), Tristate { value, mask });
    }
}

fn any_triple(rng: &mut Rng) -> Triple {
    Triple {
        bits: bits(&[rng.u8(..), rng.u8(..), rng.u8(..)]),
        unsigned: range(&[rng.u8(..), rng.u8(..)]),
        signed: triple(&[rng.u8(..), rng.u8(..)]).signed,
    }
}

#[test]
fn all_three_orders_reduce_exactly() {
    let rng = &mut Rng::with_seed(3);
    for _ in 0..20_000 {
        let a = any_triple(rng);
        match members(&a) {
            none if none.is_empty() => assert_eq!(members(&a.reduce().unsigned), [], "{a:?}"),
            some => assert_eq!(a.reduce(), triple(&some), "{a:?}"),
        }
    }
}

#[test]
fn addition_on_all_three_orders_is_sound() {
    let rng = &mut Rng::with_seed(4);
    for _ in 0..2000 {
        let (a, b) = (any_triple(rng), any_triple(rng));
        let output = triple_add(&a, &b);
        assert!(
            results(add, &a, &b).iter().all(|z| output.contains(z)),
            "{a:?} and {b:?}"
        );
    }
}

#[test]
fn the_lattice_of_all_three_orders_matches_brute_force() {
    let rng = &mut Rng::with_seed(5);
    let tightest = |words: Vec<u8>| {
        if words.is_empty() {
            Triple::bottom()
        } else {
            triple(&words)
        }
    };
    for _ in 0..3000 {
        let (a, b, x) = (any_triple(rng), any_triple(rng), rng.u8(..));
        let (left, right) = (members(&a), members(&b));
        let common: Vec<u8> = left.iter().copied().filter(|x| b.contains(x)).collect();
        assert_eq!(a.is_bottom(), left.is_empty(), "{a:?}");
        assert_eq!(a.leq(&b), common == left, "{a:?} and {b:?}");
        assert_eq!(a.meet(&b), tightest(common), "{a:?} and {b:?}");
        assert_eq!(
            a.join(&b),
            tightest([left, right].concat()),
            "{a:?} and {b:?}"
        );
        assert!(a.join(&b).leq(&a.widen(&b)), "{a:?} and {b:?}");
        assert_eq!(Triple::constant(&x), triple(&[x]));
    }
}

/// The length of a chain of widenings, in which each step adds a word that is only just outside.
fn chain<D: Lattice<Concrete = u64>>(rng: &mut Rng) -> usize {
    let mut seen = vec![rng.u64(..) >> rng.u32(..64) << rng.u32(..32)];
    let mut value = D::constant(&seen[0]);
    loop {
        let near = |x: u64, bit: u32| {
            [
                x ^ 1 << bit,
                x.wrapping_add(1 << bit),
                x.wrapping_sub(1 << bit),
            ]
        };
        let mut bits: Vec<u32> = (0..64).collect();
        bits.rotate_left(if rng.bool() { 0 } else { rng.usize(..64) });
        let mut words = bits
            .iter()
            .flat_map(|&bit| seen.iter().flat_map(move |&x| near(x, bit)));
        let Some(outside) = words.find(|x| !value.contains(x)) else {
            return seen.len() - 1;
        };
        seen.push(outside);
        value = value.widen(&value.join(&D::constant(&outside))).reduce();
        assert!(seen.iter().all(|x| value.contains(x)));
    }
}

#[test]
fn widening_does_not_take_a_step_for_each_bit() {
    let rng = &mut Rng::with_seed(6);
    let longest =
        |chain: fn(&mut Rng) -> usize, rng: &mut Rng| (0..500).map(|_| chain(rng)).max().unwrap();
    let lengths = [
        longest(chain::<KnownBits<u64>>, rng),
        longest(chain::<Pair>, rng),
    ];
    assert!(lengths[0] <= 4 && lengths[1] <= 12, "{lengths:?}");
}

#[test]
fn widening_keeps_the_alignment_and_the_start_of_a_counter() {
    let mut counter = Pair::constant(&16);
    for next in [20, 24, 32, 1 << 40] {
        counter = counter.widen(&Pair::constant(&next)).reduce();
    }
    assert_eq!(counter.bits, KnownBits { zeros: 3, ones: 0 });
    assert_eq!(counter.range, UnsignedRange { lo: 16, hi: !3 });
}
