//! Rules for congruences.

use crate::int::{Int, gcd, low};

/// The integers that differ from `residue` by a multiple of `modulus`, which is not negative.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Class {
    pub modulus: Int,
    pub residue: Int,
}

pub fn holds(a: Class, x: Int) -> bool {
    divides(a.modulus, x - a.residue)
}

pub fn divides(divisor: Int, n: Int) -> bool {
    if divisor == 0 {
        n == 0
    } else {
        n % divisor == 0
    }
}

/// The class of `member`, spelled with its least residue.
pub fn of(modulus: Int, member: Int) -> Class {
    let residue = if modulus == 0 {
        member
    } else {
        member.rem_euclid(modulus)
    };
    Class { modulus, residue }
}

pub fn join(a: Class, b: Class) -> Class {
    let modulus = gcd(gcd(a.modulus, b.modulus), a.residue - b.residue);
    of(modulus, a.residue)
}

pub fn are_disjoint(a: Class, b: Class) -> bool {
    !divides(gcd(a.modulus, b.modulus), a.residue - b.residue)
}

/// The common members, if `guess` is one of them. Otherwise it is all of `a`.
pub fn meet(a: Class, b: Class, guess: Int) -> Class {
    if b.modulus > 0 && holds(a, guess) && holds(b, guess) {
        of(a.modulus / gcd(a.modulus, b.modulus) * b.modulus, guess)
    } else {
        a
    }
}

pub fn add(a: Class, b: Class) -> Class {
    of(gcd(a.modulus, b.modulus), a.residue + b.residue)
}

pub fn sub(a: Class, b: Class) -> Class {
    of(gcd(a.modulus, b.modulus), a.residue - b.residue)
}

pub fn mul(a: Class, b: Class) -> Class {
    let crossed = gcd(a.modulus * b.residue, b.modulus * a.residue);
    of(gcd(a.modulus * b.modulus, crossed), a.residue * b.residue)
}

/// `x.div_euclid(divisor)`, for a positive divisor.
pub fn quotient(a: Class, divisor: Int) -> Class {
    if divides(divisor, a.modulus) {
        of(a.modulus / divisor, a.residue.div_euclid(divisor))
    } else {
        of(Int::from(1), a.residue)
    }
}

/// `x` less any multiple of `y`, as every kind of remainder is.
pub fn remainder(a: Class, b: Class) -> Class {
    of(gcd(a.modulus, gcd(b.modulus, b.residue)), a.residue)
}

/// The low bits in which all members agree with the residue.
pub fn fixed_bits(a: Class) -> u128 {
    let word = low(a.modulus);
    !word & word.wrapping_sub(1)
}
