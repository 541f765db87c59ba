//! `Int` against `num-bigint`.

use fastrand::Rng;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Euclid, Signed, ToPrimitive, Zero};

use super::samples::{Vec, big, int, number, two_to, word};
use crate::int::{Int, gcd, low, power};

/// The numbers around each edge of a word, as far as they fit.
fn edges() -> Vec<BigInt> {
    let powers = [0, 63, 64, 127, 128, 255, 256, 383].map(two_to);
    let near = powers.iter().flat_map(|n| [n - 1, n.clone(), n + 1]);
    let signed = near.flat_map(|n| [-&n, n]);
    signed.filter(|n| big(int(n)) == *n).collect()
}

fn randoms(count: usize) -> Vec<BigInt> {
    let random = &mut Rng::with_seed(1);
    let one = |_| {
        let bits = random.u32(..384);
        number(random, bits)
    };
    (0..count).map(one).collect()
}

fn assert_agree(a: &BigInt, b: &BigInt) {
    let (x, y) = (int(a), int(b));
    let same = |found: Int, exact: BigInt, op| assert_eq!(found, int(&exact), "{a} {op} {b}");
    same(x + y, a + b, "+");
    same(x - y, a - b, "-");
    same(x * y, a * b, "*");
    assert_eq!((x.cmp(&y), x == y), (a.cmp(b), a == b), "{a} and {b}");
    if b.is_zero() {
        assert_eq!([x / y, x.div_euclid(y), x % y], [Int::ZERO, Int::ZERO, x]);
        same(x.rem_euclid(y), a.clone(), "rem_euclid");
    } else {
        same(x / y, a / b, "/");
        same(x % y, a % b, "%");
        same(x.div_euclid(y), a.div_euclid(b), "div_euclid");
        same(x.rem_euclid(y), a.rem_euclid(b), "rem_euclid");
    }
    same(gcd(x, y), a.gcd(b), "gcd");
}

#[test]
fn operators_agree_at_the_edges() {
    let edges = edges();
    for a in &edges {
        edges.iter().for_each(|b| assert_agree(a, b));
    }
}

#[test]
fn operators_agree_on_random_numbers() {
    let edges = edges();
    for (pair, edge) in randoms(2000).chunks(2).zip(edges.iter().cycle()) {
        assert_agree(&pair[0], &pair[1]);
        assert_agree(&pair[0], edge);
        assert_agree(edge, &pair[1]);
        // These two have a large common divisor.
        let common = &pair[0] >> 8;
        assert_agree(&(&common * 12), &(&common * -90));
    }
}

#[test]
fn functions_of_one_number_agree() {
    for a in edges().iter().chain(&randoms(500)) {
        let x = int(a);
        assert_eq!([-x, !x, x.abs()], [-a, !a, a.abs()].map(|n| int(&n)), "{a}");
        assert_eq!((u64::from(x.bits()), low(x)), (a.bits(), word(a)), "{a}");
        assert_eq!((x.to_i128(), x.to_u128()), (a.to_i128(), a.to_u128()));
        for n in [i32::MIN, -1, 0, 1, i32::MAX] {
            assert_eq!([x + n, x - n], [int(&(a + n)), int(&(a - n))], "{a}");
            let exact = BigInt::from(n);
            assert_eq!(
                (x.partial_cmp(&n), x == n),
                (a.partial_cmp(&exact), *a == exact)
            );
        }
    }
}

#[test]
fn conversions_and_powers_agree() {
    macro_rules! assert_converts {
        ($($ty:ty)*) => {$(
            for n in [<$ty>::MIN, 0, 1, <$ty>::MAX] {
                assert_eq!(big(Int::from(n)), BigInt::from(n));
            }
        )*};
    }
    assert_converts!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
    assert_eq!([false, true].map(Int::from), [Int::ZERO, Int::ONE]);
    (0..600).for_each(|exponent| assert_eq!(power(exponent), int(&two_to(exponent))));
    assert_eq!(power(u32::MAX), Int::ZERO);
}
