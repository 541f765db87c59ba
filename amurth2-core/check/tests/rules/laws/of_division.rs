//! Lemmas on divisibility, from the meaning of a quotient up to the least common multiple.

use super::terms::{is_factor, is_large, is_number, is_product};
use crate::int::{Int, gcd};
use crate::rules::class::divides;

pub fn division_of_naturals(n: Int, d: Int) -> bool {
    !(is_large(n) && is_large(d) && n >= 0 && d > 0)
        || is_product(n - n.rem_euclid(d), d, n.div_euclid(d))
}

/// The solver finds that equal polynomials are equal only modulo some unknown. So each lemma of
/// algebra takes a zero, and tests a remainder by it.
fn is_zero(zero: Int) -> bool {
    zero == 0 && divides(zero, zero)
}

pub fn distributed(d: Int, a: Int, b: Int, da: Int, db: Int, zero: Int) -> bool {
    let are_large = is_large(a) && is_large(b) && is_large(da) && is_large(db);
    !(are_large && is_zero(zero) && is_product(da, d, a) && is_product(db, d, b))
        || is_product(da - db, d, a - b)
}

pub fn regrouped(a: Int, b: Int, c: Int, ab: Int, zero: Int) -> bool {
    let are_factors = is_factor(a) && is_factor(b) && is_factor(c) && is_factor(ab);
    !(are_factors && is_zero(zero) && is_product(ab, a, b)) || is_product(ab * c, a, c * b)
}

pub fn crossed(g: Int, a: Int, b: Int, ga: Int, gb: Int, zero: Int) -> bool {
    let are_factors = is_factor(a) && is_factor(b) && is_factor(ga) && is_factor(gb);
    !(are_factors && is_zero(zero) && is_product(ga, g, a) && is_product(gb, g, b))
        || a * gb == ga * b
}

pub fn division(n: Int, d: Int) -> bool {
    !(is_large(n) && is_large(d) && d > 0) || is_product(n - n.rem_euclid(d), d, n.div_euclid(d))
}

pub fn division_lemmas(n: Int, d: Int) -> bool {
    let (zero, mirror) = (Int::from(0), -n - 1);
    let (multiple, times) = (mirror - mirror.rem_euclid(d), mirror.div_euclid(d));
    division_of_naturals(n, d)
        && division_of_naturals(mirror, d)
        && distributed(d, Int::from(-1), times, -d, multiple, zero)
}

pub fn exact(n: Int, d: Int) -> bool {
    !(is_large(n) && is_large(d) && n >= 0 && d > 0 && divides(d, n)) || is_product(n, d, n / d)
}

pub fn exact_lemmas(n: Int, d: Int) -> bool {
    division(n, d)
}

pub fn transitive(a: Int, b: Int, c: Int) -> bool {
    !(is_large(a) && is_large(b) && is_large(c) && divides(a, b) && divides(b, c)) || divides(a, c)
}

/// `c·a` divides `c·b` just where `a` divides `b`.
pub fn scaled(c: Int, a: Int, b: Int, ca: Int, cb: Int) -> bool {
    let are_large = is_large(a) && is_large(b) && is_large(ca) && is_large(cb);
    !(are_large && c > 0 && a >= 0 && is_product(ca, c, a) && is_product(cb, c, b)) || {
        let is_rest = |rest: Int| rest < ca && divides(ca, rest);
        (!divides(a, b) || divides(ca, cb))
            && (a == 0 || !divides(ca, cb) || c.checked_mul(b.rem_euclid(a)).is_some_and(is_rest))
            && (!divides(ca, cb) || divides(a, b))
    }
}

/// Numbers that are congruent have congruent quotients by a divisor of the modulus.
pub fn quotients(modulus: Int, d: Int, x: Int, y: Int) -> bool {
    let are_numbers = is_number(modulus) && is_number(d) && is_number(x) && is_number(y);
    !(are_numbers && modulus >= 0 && d > 0 && divides(d, modulus) && divides(modulus, x - y)) || {
        let gap = x.div_euclid(d) - y.div_euclid(d);
        x.rem_euclid(d) == y.rem_euclid(d) && is_product(x - y, d, gap) && divides(modulus / d, gap)
    }
}

pub fn quotients_lemmas(modulus: Int, d: Int, x: Int, y: Int) -> bool {
    let (a, b) = (x.div_euclid(d), y.div_euclid(d));
    division(x, d)
        && division(y, d)
        && exact(modulus, d)
        && distributed(
            d,
            a,
            b,
            x - x.rem_euclid(d),
            y - y.rem_euclid(d),
            Int::from(0),
        )
        && scaled(d, modulus / d, a - b, modulus, x - y)
}

/// What is left of two numbers without their gcd has no common divisor.
pub fn coprime(m: Int, n: Int) -> bool {
    !(is_factor(m) && is_factor(n) && m > 0 && n > 0) || {
        let g = gcd(m, n);
        let h = gcd(m / g, n / g);
        (divides(g, m) && divides(g, n))
            && (h > 0 && divides(h, m / g) && divides(h, n / g))
            && (divides(g * h, m) && divides(g * h, n) && divides(g * h, g))
            && h == 1
    }
}

pub fn coprime_lemmas(m: Int, n: Int) -> bool {
    let g = gcd(m, n);
    let h = gcd(m / g, n / g);
    exact(m, g) && exact(n, g) && scaled(g, h, m / g, g * h, m) && scaled(g, h, n / g, g * h, n)
}

/// Euclid's lemma: if `q` divides `s·p` and shares nothing with `p`, it divides `s`.
pub fn euclid(p: Int, q: Int, s: Int) -> bool {
    let are_factors = is_factor(p) && is_factor(q) && is_factor(s);
    !(are_factors && p > 0 && q > 0 && s > 0 && gcd(p, q) == 1 && divides(q, s * p)) || {
        let g = gcd(s * p, s * q);
        (divides(s, g) && divides(q, g) && divides(g, s * p) && divides(g, s * q))
            && (g > 0 && is_product(g, s, g / s) && g / s > 0)
            && (divides(g / s, p) && divides(g / s, q) && g / s == 1)
            && g == s
            && divides(q, s)
    }
}

pub fn euclid_lemmas(p: Int, q: Int, s: Int) -> bool {
    let g = gcd(s * p, s * q);
    exact(g, s) && scaled(s, g / s, p, g, s * p) && scaled(s, g / s, q, g, s * q)
}

/// No positive multiple of `m` that `n` divides is less than `m / gcd(m, n) * n`.
pub fn least_multiple(m: Int, n: Int, s: Int) -> bool {
    let are_factors = is_factor(m) && is_factor(n) && is_factor(s);
    !(are_factors && m > 0 && n > 0 && s > 0 && divides(n, m * s)) || {
        let g = gcd(m, n);
        let (p, q) = (m / g, n / g);
        (divides(g, m) && divides(g, n) && p > 0 && q > 0)
            && (divides(q, s * p) && divides(q, s) && q <= s)
            && (p * n == m * q && m * q <= m * s && p * n <= m * s)
    }
}

pub fn least_multiple_lemmas(m: Int, n: Int, s: Int) -> bool {
    let g = gcd(m, n);
    let (p, q) = (m / g, n / g);
    exact(m, g)
        && exact(n, g)
        && coprime(m, n)
        && regrouped(g, p, s, m, Int::from(0))
        && crossed(g, p, q, m, n, Int::from(0))
        && scaled(g, q, s * p, n, m * s)
        && euclid(p, q, s)
}

/// The least common multiple divides every other.
pub fn common_multiple(m: Int, n: Int, x: Int) -> bool {
    let are_small = is_factor(m) && is_factor(n) && is_large(x);
    !(are_small && m > 0 && n > 0 && divides(m, x) && divides(n, x)) || {
        let (least, (rest, s)) = (m / gcd(m, n) * n, past_a_multiple(m, n, x));
        (divides(gcd(m, n), m) && divides(gcd(m, n), n))
            && (least > 0 && least <= m * n && divides(m, least) && divides(n, least))
            && (divides(m, rest) && divides(n, rest))
            && (is_product(rest, m, rest / m) && s == rest / m && rest == m * s)
            && rest == 0
            && divides(least, x)
    }
}

pub fn common_multiple_lemmas(m: Int, n: Int, x: Int) -> bool {
    let (g, (rest, s)) = (gcd(m, n), past_a_multiple(m, n, x));
    exact(m, g) && exact(n, g) && exact(rest, m) && least_multiple(m, n, s)
}

/// The remainder of `x` by the least common multiple, and how often `m` goes into it. The clamps
/// change nothing, and make it plain that nothing fails.
fn past_a_multiple(m: Int, n: Int, x: Int) -> (Int, Int) {
    let rest = x.rem_euclid((m / gcd(m, n) * n).max(Int::from(1)));
    (rest, (rest / m).max(Int::from(0)).min(n))
}
