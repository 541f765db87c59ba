//! The laws of the rules for congruences.

use super::of_division;
use super::terms::{is_class, is_class_of_factors, is_factor, is_number};
use crate::int::Int;
use crate::rules::class::{self, Class};

/// Each multiple is one that `divides` accepts.
pub fn divides_multiples(divisor: Int, times: Int) -> bool {
    !(is_factor(divisor) && is_factor(times)) || class::divides(divisor, divisor * times)
}

pub fn of(modulus: Int, member: Int, x: Int) -> bool {
    !(is_number(modulus) && modulus >= 0 && is_number(member) && is_number(x)) || {
        let a = class::of(modulus, member);
        a.modulus == modulus
            && (modulus == 0 || a.residue >= 0 && a.residue < modulus)
            && class::holds(a, x) == class::divides(modulus, x - member)
    }
}

pub fn join(a: Class, b: Class, x: Int) -> bool {
    !(is_class(a) && is_class(b) && is_number(x)) || {
        let both = class::join(a, b);
        both.modulus >= 0
            && (!class::holds(a, x) || class::holds(both, x))
            && (!class::holds(b, x) || class::holds(both, x))
    }
}

pub fn are_disjoint(a: Class, b: Class, x: Int) -> bool {
    !(is_class(a) && is_class(b) && is_number(x))
        || !(class::are_disjoint(a, b) && class::holds(a, x) && class::holds(b, x))
}

/// How `Piece::is_within` compares two classes.
pub fn is_within(a: Class, b: Class, x: Int) -> bool {
    !(is_class(a) && is_class(b) && is_number(x)) || {
        let is_within = class::divides(b.modulus, a.modulus) && class::holds(b, a.residue);
        !(is_within && class::holds(a, x)) || class::holds(b, x)
    }
}

pub fn add(a: Class, b: Class, x: Int, y: Int) -> bool {
    !(is_class(a) && is_class(b) && is_number(x) && is_number(y)) || {
        let sums = class::add(a, b);
        sums.modulus >= 0
            && (!(class::holds(a, x) && class::holds(b, y)) || class::holds(sums, x + y))
    }
}

pub fn sub(a: Class, b: Class, x: Int, y: Int) -> bool {
    !(is_class(a) && is_class(b) && is_number(x) && is_number(y)) || {
        let differences = class::sub(a, b);
        differences.modulus >= 0
            && (!(class::holds(a, x) && class::holds(b, y)) || class::holds(differences, x - y))
    }
}

pub fn mul(a: Class, b: Class, x: Int, y: Int) -> bool {
    !(is_class_of_factors(a) && is_class_of_factors(b) && is_factor(x) && is_factor(y)) || {
        let products = class::mul(a, b);
        products.modulus >= 0
            && (!(class::holds(a, x) && class::holds(b, y)) || class::holds(products, x * y))
    }
}

pub fn quotient(a: Class, divisor: Int, x: Int) -> bool {
    !(is_class(a) && is_number(divisor) && divisor > 0 && is_number(x)) || {
        let quotients = class::quotient(a, divisor);
        quotients.modulus >= 0
            && (!class::holds(a, x) || class::holds(quotients, x.div_euclid(divisor)))
    }
}

pub fn quotient_lemmas(a: Class, divisor: Int, x: Int) -> bool {
    of_division::quotients(a.modulus, divisor, x, a.residue)
}

pub fn remainder(a: Class, b: Class, x: Int, y: Int) -> bool {
    !(is_class(a) && is_class(b) && is_number(x) && is_number(y) && y > 0) || {
        let rests = class::remainder(a, b);
        rests.modulus >= 0
            && (!(class::holds(a, x) && class::holds(b, y)) || class::holds(rests, x.rem_euclid(y)))
    }
}

pub fn meet(a: Class, b: Class, guess: Int, x: Int) -> bool {
    !(is_class_of_factors(a) && is_class_of_factors(b) && is_number(guess) && is_number(x)) || {
        let common = class::meet(a, b, guess);
        common.modulus >= 0
            && (!(class::holds(a, x) && class::holds(b, x)) || class::holds(common, x))
    }
}

pub fn meet_lemmas(a: Class, b: Class, guess: Int, x: Int) -> bool {
    of_division::common_multiple(a.modulus, b.modulus, x - guess)
}
