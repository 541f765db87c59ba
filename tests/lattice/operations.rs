//! Operations on the ready-made domains, with no grammar given.

use amurth2::domains::{Interval, Parity, Sign, Truth};
use amurth2::{Bound, Domain, Precision, reduced_transformer};

use crate::domains::*;
use crate::oracle::*;

#[reduced_transformer(gamma = |x: i64| match self {
    Self::Nothing => false,
    Self::Zero => x.rem_euclid(3) == 0,
    Self::One => x.rem_euclid(3) == 1,
    Self::Two => x.rem_euclid(3) == 2,
    Self::Any => true,
})]
#[derive(Clone, Copy, Debug, PartialEq)]
enum Residue {
    Nothing,
    Zero,
    One,
    Two,
    Any,
}

#[reduced_transformer(product, lattice)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Thirds {
    range: Interval,
    residue: Residue,
}

fn thirds(numbers: &[i64]) -> Vec<Thirds> {
    use Residue::*;
    let residues = [Nothing, Zero, One, Two, Any];
    pairs(&intervals(numbers), &residues, |range, residue| Thirds {
        range,
        residue,
    })
}

#[reduced_transformer(domain = Interval, name = add_interval)]
#[reduced_transformer(domain = OddEven, name = add_odd_even)]
#[reduced_transformer(domain = IntervalParity, name = add_with_parity)]
#[reduced_transformer(domain = Thirds, name = add_thirds)]
fn add(x: i64, y: i64) -> i64 {
    x + y
}

#[reduced_transformer(domain = Interval, name = sub_interval)]
#[reduced_transformer(domain = OddEven, name = sub_odd_even)]
#[reduced_transformer(domain = IntervalParity, name = sub_with_parity)]
#[reduced_transformer(domain = Thirds, name = sub_thirds)]
fn sub(x: i64, y: i64) -> i64 {
    x - y
}

#[reduced_transformer(domain = Interval, name = neg_interval)]
#[reduced_transformer(domain = OddEven, name = neg_odd_even)]
#[reduced_transformer(domain = IntervalParity, name = neg_with_parity)]
fn neg(x: i64) -> i64 {
    -x
}

#[reduced_transformer(domain = Interval, name = abs_interval)]
#[reduced_transformer(domain = OddEven, name = abs_odd_even)]
fn abs(x: i64) -> i64 {
    x.abs()
}

#[reduced_transformer(domain = Interval, name = least_interval)]
#[reduced_transformer(domain = OddEven, name = least_odd_even)]
fn least(x: i64, y: i64) -> i64 {
    x.min(y)
}

#[reduced_transformer(domain = Interval, name = greatest_interval)]
#[reduced_transformer(domain = OddEven, name = greatest_odd_even)]
fn greatest(x: i64, y: i64) -> i64 {
    x.max(y)
}

#[reduced_transformer(domain = Interval, output = Truth, name = less_interval)]
#[reduced_transformer(domain = OddEven, output = Truth, name = less_odd_even)]
fn less(x: i64, y: i64) -> bool {
    x < y
}

#[reduced_transformer(domain = Interval, output = Truth, name = same_interval)]
#[reduced_transformer(domain = OddEven, output = Truth, name = same_odd_even)]
fn same(x: i64, y: i64) -> bool {
    x == y
}

#[reduced_transformer(domain = Interval, name = mul_interval)]
#[reduced_transformer(domain = Sign, name = mul_sign)]
#[reduced_transformer(domain = Parity, name = mul_parity)]
fn mul(x: i64, y: i64) -> i64 {
    x * y
}

#[reduced_transformer(domain = Interval)]
fn div(x: i64, y: i64) -> i64 {
    x / y
}

#[reduced_transformer(domain = Interval)]
fn rem(x: i64, y: i64) -> i64 {
    x % y
}

#[test]
fn linear_operations_and_comparisons_are_ideal() {
    let certificates = [
        ADD_INTERVAL,
        ADD_ODD_EVEN,
        ADD_WITH_PARITY,
        SUB_INTERVAL,
        SUB_ODD_EVEN,
        SUB_WITH_PARITY,
        NEG_INTERVAL,
        NEG_ODD_EVEN,
        NEG_WITH_PARITY,
        ABS_INTERVAL,
        ABS_ODD_EVEN,
        LEAST_INTERVAL,
        LEAST_ODD_EVEN,
        GREATEST_INTERVAL,
        GREATEST_ODD_EVEN,
        LESS_INTERVAL,
        LESS_ODD_EVEN,
        SAME_INTERVAL,
        SAME_ODD_EVEN,
    ];
    for (index, certificate) in certificates.iter().enumerate() {
        assert_eq!(certificate.precision, Precision::Ideal, "number {index}");
    }
}

/// The values that are neither empty nor infinite.
fn finite<D: Subject>(mut values: Vec<D>) -> Vec<D> {
    values.retain(|value| set(value) != 0 && members(value).iter().all(|x| x.abs() < 9));
    values
}

fn is_best<D: Subject>(
    values: fn(&[i64]) -> Vec<D>,
    concrete: fn(i64, i64) -> i64,
    transformer: fn(&D, &D) -> D,
) {
    let sets = Sets::of(&values(&Vec::from_iter(-17..=17)));
    for [a, b] in picks(&finite(values(SMALL)), 500) {
        let best = sets.best(set_of(pairs(&members(&a), &members(&b), concrete)));
        assert_eq!(set(&transformer(&a, &b)), best, "{a:?}, {b:?}");
    }
}

#[test]
fn arithmetic_is_the_best_on_small_inputs() {
    is_best(intervals, add, add_interval);
    is_best(odd_evens, add, add_odd_even);
    is_best(interval_parities, add, add_with_parity);
    is_best(thirds, add, add_thirds);
    is_best(intervals, sub, sub_interval);
    is_best(odd_evens, sub, sub_odd_even);
    is_best(interval_parities, sub, sub_with_parity);
    is_best(thirds, sub, sub_thirds);
    is_best(intervals, |x, _| neg(x), |a, _| neg_interval(a));
    is_best(odd_evens, |x, _| neg(x), |a, _| neg_odd_even(a));
    is_best(interval_parities, |x, _| neg(x), |a, _| neg_with_parity(a));
    is_best(intervals, |x, _| abs(x), |a, _| abs_interval(a));
    is_best(odd_evens, |x, _| abs(x), |a, _| abs_odd_even(a));
    is_best(intervals, least, least_interval);
    is_best(odd_evens, least, least_odd_even);
    is_best(intervals, greatest, greatest_interval);
    is_best(odd_evens, greatest, greatest_odd_even);
    is_best(intervals, mul, mul_interval);
}

#[test]
fn comparisons_are_exact() {
    fn check<D: Subject>(
        values: Vec<D>,
        concrete: fn(i64, i64) -> bool,
        transformer: fn(&D, &D) -> Truth,
    ) {
        for [a, b] in picks(&finite(values), 500) {
            let (seen, output) = (
                pairs(&members(&a), &members(&b), concrete),
                transformer(&a, &b),
            );
            for answer in [false, true] {
                assert_eq!(
                    output.contains(&answer),
                    seen.contains(&answer),
                    "{a:?}, {b:?}"
                );
            }
        }
    }
    check(intervals(SMALL), less, less_interval);
    check(intervals(SMALL), same, same_interval);
    check(odd_evens(SMALL), less, less_odd_even);
    check(odd_evens(SMALL), same, same_odd_even);
}

#[test]
fn products_of_signs_and_of_parities_are_the_best() {
    fn check<D: Subject>(values: &[D], transformer: fn(&D, &D) -> D) {
        let small = |value: &D| Vec::from_iter((-4..=4).filter(|x| value.contains(x)));
        for (a, b) in pairs(values, values, |a, b| (a, b)) {
            let best = Sets::of(values).best(set_of(pairs(&small(&a), &small(&b), mul)));
            assert_eq!(set(&transformer(&a, &b)), best, "{a:?}, {b:?}");
        }
    }
    check(&SIGNS, mul_sign);
    check(&PARITIES, mul_parity);
}

#[test]
fn a_divisor_of_one_sign_gives_the_best_quotient() {
    let values = finite(intervals(&Vec::from_iter(-8..=8)));
    for (a, b) in pairs(&values, &values, |a, b| (a, b)) {
        if !b.contains(&0) {
            let results = pairs(&members(&a), &members(&b), div);
            let [lo, hi] = [results.iter().min(), results.iter().max()].map(|end| *end.unwrap());
            assert_eq!(abstract_div(&a, &b), Interval::new(lo, hi), "{a:?}, {b:?}");
        }
    }
}

#[test]
fn a_remainder_is_no_wider_than_its_divisor_allows() {
    let divisors = finite(intervals(SMALL));
    for (a, b) in pairs(
        &intervals(&[-30, -7, -1, 0, 2, 9, 30]),
        &divisors,
        |a, b| (a, b),
    ) {
        let (output, mut divisors) = (abstract_rem(&a, &b), members(&b));
        divisors.retain(|&y| y != 0);
        assert_eq!(
            set_of(pairs(&members(&a), &divisors, rem)) & !set(&output),
            0,
            "{a:?}, {b:?}"
        );
        if let Some(limit) = divisors.iter().map(|y| y.abs() - 1).max() {
            assert!(
                output.lo >= Bound::Finite(-limit) && output.hi <= limit,
                "{a:?}, {b:?}: {output:?}"
            );
        }
    }
}

#[test]
fn a_range_with_a_residue_is_a_lattice() {
    matches_brute_force(&thirds(SMALL));
    assert_eq!(most_changes::<Thirds>(), 1);
}

#[reduced_transformer(gamma = |n: u32| self.lo <= n && n <= self.hi)]
struct Count {
    lo: u32,
    hi: u32,
}

#[reduced_transformer(args = (Interval, Count), output = Interval, require = ideal)]
fn rewind(position: i64, count: u32) -> i64 {
    position - i64::from(count)
}

#[test]
fn a_large_machine_integer_is_not_infinite() {
    let count = Count {
        lo: 7,
        hi: u32::MAX,
    };
    let expected = Interval::new(1 - i64::from(u32::MAX), 93);
    assert_eq!(abstract_rewind(&Interval::new(1, 100), &count), expected);
}
