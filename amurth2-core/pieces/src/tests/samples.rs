//! Random numbers and pieces, and what they mean in terms that share no code with the crate.

use fastrand::Rng;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

pub use super::std::{vec, vec::Vec};
use crate::int::Int;
use crate::piece::Piece;
use crate::rules::{bits::Bits, class::Class, range::Range};

/// Where words, factors and pieces end.
const EDGES: [u32; 14] = [7, 8, 16, 31, 32, 63, 64, 127, 128, 130, 131, 256, 269, 270];

pub fn two_to(exponent: u32) -> BigInt {
    BigInt::from(1) << exponent
}

pub fn big(n: Int) -> BigInt {
    BigInt::from_signed_bytes_le(n.words().map(u128::to_le_bytes).as_flattened())
}

/// The `Int` with the low 384 bits of `n`.
pub fn int(n: &BigInt) -> Int {
    Int::from_words([0, 128, 256].map(|place| word(&(n >> place))))
}

pub fn word(n: &BigInt) -> u128 {
    (n & BigInt::from(u128::MAX)).to_u128().unwrap()
}

pub fn pick<T: Clone>(random: &mut Rng, all: &[T]) -> T {
    all[random.usize(..all.len())].clone()
}

/// A number of either sign, with at most so many bits.
pub fn number(random: &mut Rng, bits: u32) -> BigInt {
    let words = (0..4).fold(BigInt::ZERO, |n, _| (n << 128) + random.u128(..));
    (words >> (512 - bits)) * pick(random, &[1, -1])
}

/// A number that is small, near an edge, or anywhere.
pub fn landmark(random: &mut Rng) -> BigInt {
    match random.u8(..8) {
        0..4 => random.i32(-20..20).into(),
        4..7 => two_to(pick(random, &EDGES)) * pick(random, &[1, -1]) + random.i32(-12..12),
        _ => {
            let bits = pick(random, &EDGES);
            number(random, bits)
        }
    }
}

/// Three facts, which need not agree.
#[derive(Clone, Copy, Debug)]
pub struct Facts(pub Range, pub Bits, pub Class);

impl Facts {
    /// At most 25 integers around `centre`, which they often hold.
    pub fn near(random: &mut Rng, centre: &BigInt) -> Self {
        let (lo, hi) = (centre - random.i32(-1..12), centre + random.i32(-1..12));
        let like: BigInt = centre + pick(random, &[0, 0, 0, 1, -3]);
        let sparse = random.u128(..) & random.u128(..);
        let known = pick(random, &[0, 0, 1, 3, sparse, sparse & 31, sparse << 3]);
        let stray = u128::from(random.u8(..16) == 0) << random.u32(..8);
        let modulus = match random.u8(..12) {
            0..5 => BigInt::from(1),
            5..11 => random.u8(..10).into(),
            _ => landmark(random).abs(),
        };
        let residue = if modulus.is_zero() {
            like.clone()
        } else {
            like.mod_floor(&modulus)
        };
        Self(
            Range {
                lo: int(&lo),
                hi: int(&hi),
            },
            Bits {
                zeros: !word(&like) & known | stray,
                ones: word(&like) & known,
            },
            Class {
                modulus: int(&modulus),
                residue: int(&residue),
            },
        )
    }

    pub fn hold(&self, n: &BigInt) -> bool {
        let Self(range, bits, class) = self;
        let (modulus, gap) = (big(class.modulus), n - big(class.residue));
        (big(range.lo) <= *n && *n <= big(range.hi))
            && (word(n) & bits.zeros == 0 && word(n) & bits.ones == bits.ones)
            && (gap.is_zero() || !modulus.is_zero() && (gap % modulus).is_zero())
    }

    /// Every integer that they hold, and then the others up to two past the bounds.
    pub fn census(&self) -> (Vec<BigInt>, Vec<BigInt>) {
        let (lo, hi) = (big(self.0.lo), big(self.0.hi));
        let all = (-2..).map(|step| &lo + step).take_while(|n| *n <= &hi + 2);
        all.partition(|n| self.hold(n))
    }
}

pub fn holds(piece: Option<Piece>, n: &BigInt) -> bool {
    piece.is_some_and(|p| p == Piece::ANY || Facts(p.range, p.bits, p.class).hold(n))
}

/// Asserts what the laws of the rules take for granted of every piece.
pub fn assert_well_formed(piece: Option<Piece>) {
    let Some(piece) = piece.filter(|piece| *piece != Piece::ANY) else {
        return;
    };
    let [lo, hi] = [piece.range.lo, piece.range.hi].map(big);
    let [modulus, residue] = [piece.class.modulus, piece.class.residue].map(big);
    let is_spelled_well = match lo == hi {
        true => modulus.is_zero() && residue == lo,
        false => !residue.is_negative() && residue < modulus && modulus <= &hi - &lo,
    };
    assert!(
        is_spelled_well && lo.bits().max(hi.bits()) <= 270,
        "{piece:?}"
    );
    assert_eq!(piece.bits.zeros & piece.bits.ones, 0, "{piece:?}");
}

/// A piece, and some of its members. A small piece comes with all of them.
#[derive(Clone, Debug)]
pub struct Sample {
    pub piece: Piece,
    pub members: Vec<BigInt>,
}

impl Sample {
    pub fn any(random: &mut Rng) -> Self {
        let centre = landmark(random);
        Self::around(random, &centre)
    }

    pub fn around(random: &mut Rng, centre: &BigInt) -> Self {
        match random.u8(..20) {
            _ if centre.bits() > 280 => Self::of(vec![centre.clone()]),
            0 => Self::of(vec![centre.clone(), landmark(random), number(random, 400)]),
            1..4 => Self::of(vec![centre.clone()]),
            4 => Self::of(vec![two_to(random.u32(..130))]),
            5..7 => Self::of(vec![centre.clone(), landmark(random), landmark(random)]),
            7..10 => {
                let step = landmark(random);
                Self::of((-1..3).map(|n| centre + &step * n).collect())
            }
            _ => loop {
                let facts = Facts::near(random, centre);
                let (members, _) = facts.census();
                if !members.is_empty() {
                    let piece = Piece::new(facts.0, facts.1, facts.2).expect("it has members");
                    return Self { piece, members };
                }
            },
        }
    }

    /// A sample that lies from `lo` to `hi`.
    pub fn between(random: &mut Rng, lo: &BigInt, hi: &BigInt) -> Self {
        loop {
            let centre = (landmark(random) - lo).mod_floor(&(hi - lo + 1)) + lo;
            let sample = Self::around(random, &centre);
            if *lo <= big(sample.piece.range.lo) && big(sample.piece.range.hi) <= *hi {
                return sample;
            }
        }
    }

    /// The join of some numbers, of any size.
    pub fn of(members: Vec<BigInt>) -> Self {
        let point = |n: &BigInt| {
            if n.bits() < 384 {
                Piece::point(int(n))
            } else {
                Piece::ANY
            }
        };
        let piece = members.iter().map(point).reduce(|a, b| a.join(&b)).unwrap();
        assert!(members.iter().all(|n| holds(Some(piece), n)), "{members:?}");
        Self { piece, members }
    }
}
