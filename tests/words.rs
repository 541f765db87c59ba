//! Bit-level domains, ready-made and the user's own, against brute force.

use std::collections::BTreeMap;
use std::fmt::Debug;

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
    D: Domain<Concrete = u8> + PartialEq + Debug,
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

/// The most times that each field changes along any chain from `value` that adds one of `words` at
/// each step, with σ between steps.
fn most_changes<D: Lattice<Concrete: Sized>, const N: usize>(
    value: &D,
    words: &[D::Concrete],
    fields: fn(&D) -> [u64; N],
    known: &mut BTreeMap<[u64; N], [usize; N]>,
) -> [usize; N] {
    let old = fields(value);
    if let Some(&most) = known.get(&old) {
        return most;
    }
    let mut most = [0; N];
    for word in words.iter().filter(|word| !value.contains(word)) {
        let next = value.widen(&D::constant(word)).reduce();
        let (new, later) = (fields(&next), most_changes(&next, words, fields, known));
        most = std::array::from_fn(|i| most[i].max(later[i] + usize::from(new[i] != old[i])));
    }
    known.insert(old, most);
    most
}

/// The same over chains that start from any two of `words`.
fn worst<D: Lattice<Concrete: Sized>, const N: usize>(
    words: &[D::Concrete],
    fields: fn(&D) -> [u64; N],
) -> [usize; N] {
    let (mut known, mut worst) = (BTreeMap::new(), [0; N]);
    for (x, y) in words.iter().flat_map(|x| words.iter().map(move |y| (x, y))) {
        let start = D::constant(x).join(&D::constant(y));
        let most = most_changes(&start, words, fields, &mut known);
        worst = std::array::from_fn(|i| worst[i].max(most[i]));
    }
    worst
}

/// The words that are constant on each run of bits between two `cuts`.
fn patterns(cuts: &[u32]) -> Vec<u64> {
    let from = |cut: u32| u64::MAX.checked_shl(cut).unwrap_or(0);
    let runs = cuts.windows(2).map(|run| from(run[0]) ^ from(run[1]));
    runs.fold(vec![0], |words, run| {
        words.iter().flat_map(|&word| [word, word | run]).collect()
    })
}

#[test]
fn a_field_changes_no_more_often_than_documented() {
    let words = patterns(&[0, 1, 2, 3, 30, 62, 63, 64]);
    let masks = |a: &KnownBits<u64>| [a.zeros, a.ones];
    assert_eq!(worst(&words, masks), [3, 3]);
    let fields = |a: &Pair| [a.bits.zeros, a.bits.ones, a.range.lo, a.range.hi];
    assert_eq!(worst(&words, fields), [4, 4, 5, 5]);

    let bytes = patterns(&[0, 1, 2, 6, 7, 8]).into_iter().map(|x| x as u8);
    let fields = |Triple {
                      bits,
                      unsigned,
                      signed,
                  }: &Triple| {
        [
            bits.zeros,
            bits.ones,
            unsigned.lo,
            unsigned.hi,
            signed.lo,
            signed.hi,
        ]
        .map(u64::from)
    };
    let most = worst(&Vec::from_iter(bytes), fields);
    assert!(most.iter().all(|&changes| changes <= 5), "{most:?}");
}

#[reduced_transformer(domain = Pair, name = pair_below)]
#[reduced_transformer(domain = KnownBits<u64>, name = bits_below)]
fn below(x: u64, y: u64) -> Option<u64> {
    if x < y { Some(x) } else { None }
}

#[reduced_transformer(domain = Pair, name = pair_at_most)]
#[reduced_transformer(domain = KnownBits<u64>, name = bits_at_most)]
fn at_most(x: u64, y: u64) -> Option<u64> {
    if x <= y { Some(x) } else { None }
}

#[reduced_transformer(domain = Pair, name = pair_equal)]
#[reduced_transformer(domain = KnownBits<u64>, name = bits_equal)]
fn equal(x: u64, y: u64) -> Option<u64> {
    if x == y { Some(x) } else { None }
}

#[reduced_transformer(domain = Pair, name = pair_unequal)]
#[reduced_transformer(domain = KnownBits<u64>, name = bits_unequal)]
fn unequal(x: u64, y: u64) -> Option<u64> {
    if x != y { Some(x) } else { None }
}

/// Checks `<`, `<=`, `==` and `!=` on small sets at the ends and in the middle of the words.
fn guards_are_best<D: Lattice<Concrete = u64> + PartialEq + Debug>(guards: [fn(&D, &D) -> D; 4]) {
    let hull = |words: &[u64]| (words.iter()).fold(D::bottom(), |all, x| all.join(&D::constant(x)));
    let rng = &mut Rng::with_seed(7);
    for _ in 0..1500 {
        let base = [0, 1 << 63, !31][rng.usize(..3)];
        let [a, b] = [(); 2].map(|()| {
            let words = [(); 3].map(|()| base + rng.u64(..32));
            let ends = [base, base + 31];
            hull(match rng.usize(..5) {
                count @ 1..=3 => &words[..count],
                end => &ends[end / 4..][..1],
            })
        });
        let members = |value: &D| Vec::from_iter((base..=base + 31).filter(|x| value.contains(x)));
        for (transformer, guard) in guards.iter().zip([below, at_most, equal, unequal]) {
            let (mut passed, others) = (members(&a), members(&b));
            passed.retain(|&x| others.iter().any(|&y| guard(x, y).is_some()));
            assert_eq!(transformer(&a, &b), hull(&passed), "{a:?} and {b:?}");
        }
    }
}

#[test]
fn guards_at_64_bits_match_brute_force() {
    guards_are_best([pair_below, pair_at_most, pair_equal, pair_unequal]);
    guards_are_best([bits_below, bits_at_most, bits_equal, bits_unequal]);
}

/// Known bits and a range as one component, as the eBPF verifier keeps them.
#[reduced_transformer(
    gamma = |x: u8| x & !self.mask == self.value && self.min <= x && x <= self.max,
    lattice,
)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Register {
    value: u8,
    mask: u8,
    min: u8,
    max: u8,
}

#[test]
fn a_component_with_two_orders_has_an_exact_lattice() {
    let register = |bits: KnownBits<u8>, range: UnsignedRange<u8>| Register {
        value: bits.ones,
        mask: !(bits.zeros | bits.ones),
        min: range.lo,
        max: range.hi,
    };
    let tightest = |words: &[u8]| match words {
        [] => Register::bottom(),
        _ => register(bits(words), range(words)),
    };
    let rng = &mut Rng::with_seed(8);
    for _ in 0..1000 {
        let [a, b] = [(); 2]
            .map(|()| any_triple(rng))
            .map(|t| register(t.bits, t.unsigned));
        let (left, right) = (members(&a), members(&b));
        let common = Vec::from_iter(left.iter().copied().filter(|x| b.contains(x)));
        assert_eq!(
            (a.is_bottom(), a.leq(&b)),
            (left.is_empty(), common == left)
        );
        assert_eq!(a.meet(&b), tightest(&common), "{a:?} and {b:?}");
        assert_eq!(
            a.join(&b),
            tightest(&[left, right].concat()),
            "{a:?} and {b:?}"
        );
    }
}

#[reduced_transformer(
    gamma = |x: u8| self.0.is_some_and(|zeros| x.trailing_zeros() >= zeros),
    valid = self.0.is_none_or(|zeros| zeros <= 8),
)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Alignment(Option<u32>);

#[reduced_transformer(product, lattice)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Aligned(UnsignedRange<u8>, Alignment);

#[test]
fn a_component_that_holds_few_facts_is_reduced_exactly() {
    let rng = &mut Rng::with_seed(9);
    for _ in 0..1000 {
        let a = Aligned(range(&near(rng)), Alignment(Some(rng.u32(..=8))));
        let words = members(&a);
        let best = match words.iter().map(|x| x.trailing_zeros()).min() {
            None => Aligned::bottom(),
            zeros => Aligned(range(&words), Alignment(zeros)),
        };
        assert_eq!(a.reduce(), best, "{a:?}");
    }
}

#[reduced_transformer(domain = SignedRange<u32>)]
fn quotient(x: u32, y: u32) -> u32 {
    (x as i32 / y as i32) as u32
}

#[test]
fn signed_division_follows_the_signs_of_its_operands() {
    let between = |[lo, hi]: [i32; 2]| SignedRange {
        lo: lo.cast_unsigned(),
        hi: hi.cast_unsigned(),
    };
    for [x, y, best] in [
        [[-1000, 1000], [4, 9], [-250, 250]],
        [[-100, -9], [-5, -2], [1, 50]],
        [[-7, 20], [-3, 2], [-20, 20]],
    ] {
        assert_eq!(abstract_quotient(&between(x), &between(y)), between(best));
    }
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
