//! The laws by which `piece.rs` and `operator.rs` carry a fact of one kind over to another.

use super::terms::{is_class, is_factor, is_large, is_number, is_part, is_range, mask};
use super::{of_bits, of_class, of_counts, of_division};
use crate::int::{Int, gcd, low, power};
use crate::piece;
use crate::rules::bits::{self, Bits};
use crate::rules::class::{self, Class, divides};
use crate::rules::range::{self, Range};

pub fn word_of_sum(x: Int, y: Int) -> bool {
    !(is_large(x) && is_large(y)) || low(x + y) == low(x).wrapping_add(low(y))
}

pub fn word_of_difference(x: Int, y: Int) -> bool {
    !(is_large(x) && is_large(y)) || low(x - y) == low(x).wrapping_sub(low(y))
}

pub fn word_of_word(x: u128) -> bool {
    low(Int::from(x)) == x
}

/// `Piece::mul`, by a power of two.
pub fn word_of_product(x: Int, k: u32) -> bool {
    !(is_factor(x) && k < 128) || low(x * power(k)) == low(x) << k
}

/// `Piece::quotient`, by a power of two. The law of `bits::shr` allows any bits above these.
pub fn word_of_quotient(x: Int, k: u32) -> bool {
    !(is_number(x) && k < 128) || {
        let (quotient, above) = (x.div_euclid(power(k)), x.div_euclid(power(128)));
        quotient == above * power(128 - k) + Int::from(low(x) >> k)
            && quotient.rem_euclid(power(128 - k)) == Int::from(low(x) >> k)
            && low(quotient) & mask(128 - k) == low(x) >> k
    }
}

/// What `Op::backward` learns of a dividend from its quotient by a power of two.
pub fn bits_of_dividend(result: Bits, quotient: u128, x: u128, k: u32) -> bool {
    !(k < 128 && quotient & mask(128 - k) == x >> k && bits::holds(result, quotient))
        || bits::holds(bits::only(bits::shl(result, k), u128::MAX << k), x)
}

/// A power of two divides a number just where the low bits of its word are clear.
pub fn twos(n: Int, k: u32) -> bool {
    !(is_large(n) && k <= 128)
        || power(k) > 0 && is_number(power(k)) && divides(power(k), n) == (low(n) & mask(k) == 0)
}

/// Words agree on their low bits just where those of their difference are clear.
pub fn agreement(x: u128, y: u128, gap: u128, count: u32) -> bool {
    gap != x.wrapping_sub(y) || (gap & mask(count) == 0) == (x & mask(count) == y & mask(count))
}

/// Numbers that differ by a multiple of `modulus` agree on the low bits that are clear in it.
pub fn congruent_words(modulus: Int, x: Int, y: Int, count: u32) -> bool {
    let are_numbers = is_number(modulus) && is_number(x) && is_number(y);
    !(are_numbers && count <= 128 && low(modulus) & mask(count) == 0 && divides(modulus, x - y))
        || low(x) & mask(count) == low(y) & mask(count)
}

pub fn congruent_words_lemmas(modulus: Int, x: Int, y: Int, count: u32) -> bool {
    twos(modulus, count)
        && twos(x - y, count)
        && of_division::transitive(power(count), modulus, x - y)
        && word_of_difference(x, y)
        && agreement(low(x), low(y), low(x - y), count)
}

pub fn fixed_run(a: Class) -> bool {
    let fixed = mask(low(a.modulus).trailing_zeros());
    low(a.modulus).trailing_zeros() <= 128
        && class::fixed_bits(a) == fixed
        && low(a.modulus) & fixed == 0
}

/// `Piece::new`, from a class to bits.
pub fn fixed_bits(a: Class, x: Int) -> bool {
    !(is_class(a) && is_number(x) && class::holds(a, x))
        || low(x) & class::fixed_bits(a) == low(a.residue) & class::fixed_bits(a)
}

pub fn fixed_bits_lemmas(a: Class, x: Int) -> bool {
    fixed_run(a) && congruent_words(a.modulus, x, a.residue, low(a.modulus).trailing_zeros())
}

/// `Piece::new`, from bits to a class.
pub fn known_run(a: Bits, x: Int) -> bool {
    !(is_number(x) && bits::holds(a, low(x)))
        || class::holds(class::of(power(bits::known_run(a)), Int::from(a.ones)), x)
}

pub fn known_run_lemmas(a: Bits, x: Int) -> bool {
    let (run, ones) = (bits::known_run(a), Int::from(a.ones));
    of_bits::known_run(a, low(x))
        && agreement(low(x), a.ones, low(x - ones), run)
        && word_of_difference(x, ones)
        && twos(x - ones, run)
        && of_class::of(power(run), ones, x)
}

/// Words are no farther apart than their numbers, either way round.
pub fn gap(lo: Int, hi: Int) -> bool {
    !(is_number(lo) && is_number(hi) && lo <= hi) || {
        let gap = low(hi).wrapping_sub(low(lo));
        Int::from(gap) <= hi - lo && (!low(lo)).wrapping_sub(!low(hi)) == gap
    }
}

/// `Piece::new`, from bits to bounds.
pub fn distance(bounds: Range, a: Bits, x: Int) -> bool {
    !(is_range(bounds) && is_number(x) && range::holds(bounds, x) && bits::holds(a, low(x)))
        || bounds.lo + Int::from(bits::distance(a, low(bounds.lo))) <= x
            && x <= bounds.hi - Int::from(bits::distance(bits::not(a), !low(bounds.hi)))
}

pub fn distance_lemmas(bounds: Range, a: Bits, x: Int) -> bool {
    of_bits::distance(a, low(bounds.lo), low(x))
        && of_bits::distance(bits::not(a), !low(bounds.hi), !low(x))
        && of_bits::not(a, low(x))
        && gap(bounds.lo, x)
        && gap(x, bounds.hi)
}

/// From bounds to words.
pub fn words_of(a: Range, x: Int) -> bool {
    !is_range(a) || {
        let words = piece::words_of(a);
        !range::holds(a, x) || words.is_none_or(|words| words.lo <= low(x) && low(x) <= words.hi)
    }
}

/// Values of one type and one sign have words, which `Op::Length` and the gates rely on.
pub fn has_words(a: Range) -> bool {
    let is_natural = a.lo >= 0 && a.hi < power(128);
    let is_negative = a.lo >= -power(128) && a.hi < 0;
    !(a.lo <= a.hi && (is_natural || is_negative)) || piece::words_of(a).is_some()
}

/// `Piece::low_mask`.
fn low_mask(a: Bits) -> u128 {
    bits::before_trailing_zeros(bits::trailing_zeros(a).0, 128).zeros
}

pub fn clear_run(a: Bits, y: u128) -> bool {
    let count = bits::trailing_zeros(a).0;
    count <= 128 && low_mask(a) == mask(count) && (!bits::holds(a, y) || y & mask(count) == 0)
}

pub fn rest(x: Int, y: Int) -> bool {
    !(is_number(x) && is_number(y) && y > 0)
        || is_number(x.rem_euclid(y)) && divides(y, x - x.rem_euclid(y))
}

/// `Piece::remainder` and `Piece::with_remainder`: a number and its remainder share their low bits.
pub fn word_of_remainder(divisor: Bits, x: Int, y: Int) -> bool {
    !(is_number(x) && is_number(y) && y > 0 && bits::holds(divisor, low(y)))
        || low(x) & low_mask(divisor) == low(x.rem_euclid(y)) & low_mask(divisor)
}

pub fn word_of_remainder_lemmas(divisor: Bits, x: Int, y: Int) -> bool {
    clear_run(divisor, low(y))
        && rest(x, y)
        && congruent_words(y, x, x.rem_euclid(y), bits::trailing_zeros(divisor).0)
}

/// `Rounding::divide` takes each kind of division from the Euclidean one by a positive number.
pub fn signs_of_division(x: Int, y: Int) -> bool {
    !(is_number(x) && is_number(y) && y > 0) || {
        let (quotient, rest) = (x.div_euclid(y), x.rem_euclid(y));
        (x.div_euclid(-y) == -quotient && x.rem_euclid(-y) == rest)
            && (x < 0 || x / y == quotient && x % y == rest)
            && (-x / y == -(x / y) && -x % y == -(x % y))
            && (x / -y == -(x / y) && x % -y == x % y)
    }
}

/// `Gate::forward`: the signs of the operands give that of the result, and their words its word.
pub fn signs_of_gates(x: i128, y: i128) -> bool {
    let is = |n: i128, is_negative: bool, word: u128| (n < 0) == is_negative && n as u128 == word;
    let (a, b) = (x as u128, y as u128);
    is(x & y, x < 0 && y < 0, a & b)
        && is(x | y, x < 0 || y < 0, a | b)
        && is(x ^ y, (x < 0) != (y < 0), a ^ b)
}

/// `Op::Gcd`.
pub fn size_of_gcd(x: Int, y: Int) -> bool {
    !(is_number(x) && is_number(y)) || gcd(x, y) >= 0 && gcd(x, y) <= x.abs().max(y.abs())
}

/// `Op::Power`, both ways.
pub fn length_of_power(exponent: u32, lo: u128, hi: u128) -> bool {
    !(exponent < 128 && lo > 0 && lo <= 1 << exponent && 1 << exponent <= hi)
        || (1_u128 << exponent).trailing_zeros() == exponent
            && 128 - (lo - 1).leading_zeros() <= exponent
            && exponent < 128 - hi.leading_zeros()
}

/// `Op::TrailingZeros` and `Op::CountOnes`, of a word that is not 0.
pub fn counts_of_positive(x: u128, hi: u128) -> bool {
    (x == 0) == (x.trailing_zeros() == 128)
        && (x == 0) == (x.count_ones() == 0)
        && (!(x > 0 && x <= hi) || x.trailing_zeros() < 128 - hi.leading_zeros())
}

pub fn run_of_ones(x: u128, k: u32) -> bool {
    k > 128
        || is_number(power(k))
            && mask(k).count_ones() == k
            && Int::from(mask(k)) + 1 == power(k)
            && (x > mask(k) || is_part(x, mask(k)))
}

/// `Op::CountOnes`, backward: the least word with so many ones.
pub fn least_with_ones(x: u128, least: u32) -> bool {
    !(least <= 128 && least <= x.count_ones()) || Int::from(x) + 1 >= power(least)
}

pub fn least_with_ones_lemmas(x: u128, least: u32) -> bool {
    run_of_ones(x, least) && of_counts::part(x, mask(least))
}
