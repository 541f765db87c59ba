//! Facts as numbers: the examples' side of [`Facts`].

use amurth2_ir::spec::{Fact, Facts, Order};
use fastrand::Rng;

use super::Word;

/// A bound for every fact, each stored as a *strength*: a word that grows as the bound says more.
/// Zero says nothing, so a meet is an `|` or a `max`, and a join is an `&` or a `min`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Hull([u64; 6]);

/// The words that have the bits of `ones`, any of `open`, and no other.
#[derive(Clone, Copy)]
struct Cube {
    ones: u64,
    open: u64,
}

/// What to xor with a bound to get its strength, or with a strength to get the bound.
pub fn polarity(word: Word, fact: Fact) -> u64 {
    match fact {
        Fact::Zeros | Fact::Ones | Fact::Lo => 0,
        Fact::Hi => word.mask(),
        Fact::SignedLo => word.sign(),
        Fact::SignedHi => word.mask() ^ word.sign(),
    }
}

/// Whether one strength of `fact` says no more than another.
pub fn is_weaker(fact: Fact, a: u64, b: u64) -> bool {
    if fact.order() == Order::Bitwise {
        a & !b == 0
    } else {
        a <= b
    }
}

impl Hull {
    pub fn empty(word: Word) -> Self {
        Self([word.mask(); 6])
    }

    pub fn point(word: Word, x: u64) -> Self {
        let (rest, sign) = (x ^ word.mask(), word.sign());
        Self([rest, x, x, rest, x ^ sign, rest ^ sign])
    }

    pub fn of(word: Word, words: &[u64]) -> Self {
        let points = words.iter().map(|&x| Self::point(word, x));
        points.fold(Self::empty(word), Self::join)
    }

    /// From the fields of a struct of `facts`.
    pub fn read(facts: &Facts, fields: &[i128]) -> Self {
        let (word, mut hull) = (Word(facts.word), Self::default());
        for (&fact, &bound) in facts.fields.iter().zip(fields) {
            hull.set(fact, (bound as u64 & word.mask()) ^ polarity(word, fact));
        }
        hull
    }

    pub fn fields(self, facts: &Facts) -> Vec<i128> {
        let bound = |&fact: &Fact| {
            let bits = self.get(fact) ^ polarity(Word(facts.word), fact);
            Word::read(fact.ty(facts.word), bits)
        };
        facts.fields.iter().map(bound).collect()
    }

    #[inline(always)]
    pub fn get(&self, fact: Fact) -> u64 {
        self.0[fact as usize]
    }

    pub fn set(&mut self, fact: Fact, strength: u64) {
        self.0[fact as usize] = strength;
    }

    /// Forgets every other fact.
    pub fn only(self, facts: &[Fact]) -> Self {
        let mut hull = Self::default();
        for &fact in facts {
            hull.set(fact, self.get(fact));
        }
        hull
    }

    pub fn join(self, other: Self) -> Self {
        let (mut a, b, mut index) = (self.0, other.0, 2);
        (a[0], a[1]) = (a[0] & b[0], a[1] & b[1]);
        while index < 6 {
            if b[index] < a[index] {
                a[index] = b[index];
            }
            index += 1;
        }
        Self(a)
    }

    pub fn strengthen(&mut self, fact: Fact, strength: u64) {
        let old = self.get(fact);
        let is_bitwise = fact.order() == Order::Bitwise;
        self.set(
            fact,
            if is_bitwise {
                old | strength
            } else {
                old.max(strength)
            },
        );
    }

    /// Whether the two facts of some order contradict each other.
    pub fn is_empty(self, word: Word) -> bool {
        let [zeros, ones, lo, hi, signed_lo, signed_hi] = self.0;
        zeros & ones != 0 || lo > hi ^ word.mask() || signed_lo > signed_hi ^ word.mask()
    }

    /// Disjoint cubes that make up the words that these facts hold of.
    fn cubes(self, word: Word) -> Vec<Cube> {
        let [zeros, ones, lo, hi, signed_lo, signed_hi] = self.0;
        let (hi, signed_hi, sign) = (hi ^ word.mask(), signed_hi ^ word.mask(), word.sign());
        let open = word.mask() & !(zeros | ones);
        let mut cubes = Vec::new();
        let mut stack = Vec::from_iter((!self.is_empty(word)).then_some(Cube { ones, open }));
        while let Some(cube @ Cube { ones, open }) = stack.pop() {
            let (least, greatest) = (ones, ones | open);
            let (signed_least, signed_greatest) = ((ones ^ sign) & !open, (ones ^ sign) | open);
            if greatest < lo
                || hi < least
                || signed_greatest < signed_lo
                || signed_hi < signed_least
            {
                continue;
            }
            if lo <= least
                && greatest <= hi
                && signed_lo <= signed_least
                && signed_greatest <= signed_hi
            {
                cubes.push(cube);
                continue;
            }
            let bit = 1 << open.ilog2();
            let open = open ^ bit;
            stack.extend([ones | bit, ones].map(|ones| Cube { ones, open }));
        }
        cubes
    }

    /// The strongest facts about the same words.
    pub fn tightest(self, word: Word) -> Self {
        let hulls = self.cubes(word).into_iter().map(|Cube { ones, open }| {
            let sign = open & word.sign();
            Self::of(
                word,
                &[ones, ones | open, ones | sign, (ones | open) ^ sign],
            )
        });
        hulls.fold(Self::empty(word), Self::join)
    }

    /// The words that these facts hold of, and `true`. If there are over `limit`, some of them
    /// with a bias toward extremes, and `false`.
    pub fn members(self, word: Word, limit: u64, rng: &mut Rng) -> (Vec<u64>, bool) {
        let cubes = self.cubes(word);
        let count: u128 = cubes.iter().map(|cube| 1 << cube.open.count_ones()).sum();
        let mut members = Vec::new();
        if count <= limit.into() {
            for Cube { ones, open } in cubes {
                let next = |&some: &u64| (some != 0).then(|| (some - 1) & open);
                members.extend(std::iter::successors(Some(open), next).map(|some| ones | some));
            }
            return (members, true);
        }
        let (first, last) = (cubes[0], cubes[cubes.len() - 1]);
        members.extend([first.ones, last.ones | last.open]);
        for _ in 2..limit.min(12) {
            let Cube { ones, open } = cubes[rng.usize(..cubes.len())];
            let some = [0, u64::MAX, rng.u64(..), rng.u64(..)][rng.usize(..4)];
            members.push(ones | (open & some));
        }
        (members, false)
    }
}
