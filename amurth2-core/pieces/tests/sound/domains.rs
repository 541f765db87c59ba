//! Domains of 8-bit values, each stated twice: as an entry would, and in plain Rust.

use amurth2_pieces::{
    BOOL, ClearBits, Domain, I8, Int, Lower, Move, Offer, Part, Raise, Scope, SetBits, Steps,
    TryAll, U8, Wanted, Word,
};
use fastrand::Rng;

use crate::formulas::pick;

/// The fields of an abstract value. Those that a domain does not use are 0.
pub type Value = [i16; 4];
/// The scalars of a concrete value.
pub type Member = Vec<i16>;

pub struct Kind {
    pub name: &'static str,
    pub domain: Domain,
    pub top: Value,
    pub universe: fn() -> Vec<Member>,
    pub holds: fn(Value, &[i16]) -> bool,
    pub is_valid: fn(Value) -> bool,
    /// A valid value, most often with few members.
    pub random: fn(&mut Rng) -> Value,
}

pub const KINDS: [&Kind; 7] = [
    &INTERVAL,
    &KNOWN_BITS,
    &STRIDED,
    &ARC,
    &TWO_RUNS,
    &OPTIONAL,
    &ZONE,
];

const fn domain(member: &'static [Word], parts: &'static [Part<'static>]) -> Domain {
    Domain {
        member,
        observe: &|s| s.observe(s.member(0)),
        parts,
        bottom: None,
        wanted: Wanted {
            bits: true,
            step: true,
            gaps: true,
        },
    }
}

fn signed() -> Vec<Member> {
    (-128..128).map(|x| vec![x]).collect()
}

fn unsigned() -> Vec<Member> {
    (0..256).map(|x| vec![x]).collect()
}

/// Two bounds, which are sometimes crossed.
fn bounds(random: &mut Rng, least: i16) -> (i16, i16) {
    let anywhere = random.i16(least..least + 256);
    let lo = pick(
        random,
        &[least, least + 120, least + 250, anywhere, anywhere],
    );
    let width = pick(random, &[-2, 0, 1, 3, 7, 12, 20, 40, 255]);
    (lo, (lo + width).clamp(least, least + 255))
}

const BOUNDS: Part = Part {
    fields: &[0, 1],
    gamma: &|s| s.field(0).le(s.member(0)) & s.member(0).le(s.field(1)),
    valid: Some(&|s| s.field(0).fits(I8) & s.field(1).fits(I8)),
    back: &[Offer(&|s| {
        s.answer([s.seen(0).least(), s.seen(0).greatest()]);
    })],
};

pub const INTERVAL: Kind = Kind {
    name: "interval",
    domain: Domain {
        bottom: Some(&|s| s.answer([1, 0, 0, 0])),
        wanted: Wanted {
            bits: false,
            step: false,
            gaps: false,
        },
        ..domain(&[I8], &[BOUNDS])
    },
    top: [-128, 127, 0, 0],
    universe: signed,
    holds: |[lo, hi, ..], x| lo <= x[0] && x[0] <= hi,
    is_valid: |[lo, hi, ..]| i8::try_from(lo).is_ok() && i8::try_from(hi).is_ok(),
    random: |random| {
        let (lo, hi) = bounds(random, -128);
        [lo, hi, 0, 0]
    },
};

const KNOWN_BITS: Kind = Kind {
    name: "known bits",
    domain: domain(
        &[U8],
        &[Part {
            fields: &[0, 1],
            gamma: &|s| {
                let ([zeros, ones], x) = (s.fields(), s.member(0));
                x.bit_and(zeros, U8).eq(0) & x.bit_and(ones, U8).eq(ones)
            },
            valid: Some(&|s| s.field(0).fits(U8) & s.field(1).fits(U8)),
            back: &[SetBits(0), SetBits(1)],
        }],
    ),
    top: [0; 4],
    universe: unsigned,
    holds: |[zeros, ones, ..], x| x[0] & zeros == 0 && x[0] & ones == ones,
    is_valid: |[zeros, ones, ..]| (zeros | ones) >> 8 == 0,
    random: |random| {
        let [word, some, more] = [(); 3].map(|()| random.i16(0..256));
        let conflict = i16::from(random.u8(..10) == 0);
        [!word & (some | more) | conflict, word & (some | more), 0, 0]
    },
};

/// A product, of bounds and a congruence.
const STRIDED: Kind = Kind {
    name: "strided",
    domain: domain(
        &[I8],
        &[
            BOUNDS,
            Part {
                fields: &[2, 3],
                gamma: &|s| ((s.member(0) - s.field(1)) % s.field(0)).eq(0),
                valid: Some(&|s| s.field(0).fits(U8) & s.field(1).fits(I8)),
                back: &[Offer(&|s| {
                    s.answer([s.seen(0).step(), s.seen(0).least()]);
                })],
            },
        ],
    ),
    top: [-128, 127, 1, 0],
    universe: signed,
    holds: |value @ [.., step, member], x| {
        let gap = i32::from(x[0]) - i32::from(member);
        (INTERVAL.holds)(value, x) && gap.checked_rem(step.into()).unwrap_or(gap) == 0
    },
    is_valid: |value @ [.., step, member]| {
        (INTERVAL.is_valid)(value) && step >> 8 == 0 && i8::try_from(member).is_ok()
    },
    random: |random| {
        let (lo, hi) = bounds(random, -128);
        [lo, hi, random.i16(0..13), random.i16(-9..9)]
    },
};

/// An interval that may go round the end of the type.
const ARC: Kind = Kind {
    name: "arc",
    domain: domain(
        &[U8],
        &[Part {
            fields: &[0, 1],
            gamma: &|s| {
                (s.member(0) - s.field(0))
                    .wrap(U8)
                    .le((s.field(1) - s.field(0)).wrap(U8))
            },
            valid: Some(&|s| s.field(0).fits(U8) & s.field(1).fits(U8)),
            back: &[
                Offer(&|s| {
                    let end = s.seen(0).gap(0, 1);
                    s.answer([s.seen(0).after(end), end]);
                }),
                Raise(0, None),
                Lower(1, None),
            ],
        }],
    ),
    top: [0, 255, 0, 0],
    universe: unsigned,
    holds: |[from, to, ..], x| match from <= to {
        true => from <= x[0] && x[0] <= to,
        false => from <= x[0] || x[0] <= to,
    },
    is_valid: |[from, to, ..]| (from | to) >> 8 == 0,
    random: |random| {
        let (from, _) = bounds(random, 0);
        [from, (from + random.i16(0..30)) % 256, 0, 0]
    },
};

const TWO_RUNS: Kind = Kind {
    name: "two runs",
    domain: domain(
        &[I8],
        &[Part {
            fields: &[0, 1, 2, 3],
            gamma: &|s| {
                let ([a, b, c, d], x) = (s.fields(), s.member(0));
                x.ge(a) & x.le(b) | x.ge(c) & x.le(d)
            },
            valid: None,
            back: &[Offer(&|s| {
                let (seen, end) = (s.seen(0), s.seen(0).gap(0, 1));
                let ends = [seen.least(), end, seen.after(end), seen.greatest()];
                s.answer(ends);
            })],
        }],
    ),
    top: [-128, 127, 1, 0],
    universe: signed,
    holds: |[a, b, c, d], x| (a..=b).contains(&x[0]) || (c..=d).contains(&x[0]),
    is_valid: |_| true,
    random: |random| {
        let [(a, b), (c, d)] = [(); 2].map(|()| bounds(random, -128));
        [a, b, c, d]
    },
};

/// Of an `Option<u8>`: bounds on its number, and whether it may be `None`.
const OPTIONAL: Kind = Kind {
    name: "optional",
    domain: Domain {
        observe: &|s| {
            let [is_some, x] = s.members();
            s.assume(is_some | x.eq(0));
            s.observe_if(is_some, x);
            s.observe(is_some);
        },
        ..domain(
            &[BOOL, U8],
            &[Part {
                fields: &[0, 1, 2],
                gamma: &|s| {
                    let ([lo, hi, may_be_none], [is_some, x]) = (s.fields(), s.members());
                    is_some.select(lo.le(x) & x.le(hi), may_be_none.eq(1))
                },
                valid: Some(&|s| s.field(2).fits(BOOL)),
                back: &[Raise(0, None), Lower(1, None), TryAll(2, 2, None)],
            }],
        )
    },
    top: [0, 255, 1, 0],
    universe: || (0..256).map(|x| vec![1, x]).chain([vec![0, 0]]).collect(),
    holds: |[lo, hi, may_be_none, _], x| match x[0] {
        0 => may_be_none == 1,
        _ => lo <= x[1] && x[1] <= hi,
    },
    is_valid: |value| value[2] >> 1 == 0,
    random: |random| {
        let (lo, hi) = bounds(random, 0);
        [lo, hi, random.i16(0..2), 0]
    },
};

/// Of a pair of numbers below 16: bounds on the first, and on their difference.
const ZONE: Kind = Kind {
    name: "zone",
    domain: Domain {
        observe: &|s| {
            let [x, y] = s.members();
            s.assume(x.lt(16) & y.lt(16));
            s.observe(x);
            s.observe(x - y);
        },
        ..domain(
            &[U8, U8],
            &[
                BOUNDS,
                Part {
                    fields: &[2, 3],
                    gamma: &|s| {
                        let gap = s.member(0) - s.member(1);
                        s.field(0).le(gap) & gap.le(s.field(1))
                    },
                    valid: None,
                    back: &[Offer(&|s| {
                        s.answer([s.seen(1).least(), s.seen(1).greatest()]);
                    })],
                },
            ],
        )
    },
    top: [0, 15, -15, 15],
    universe: || (0..256).map(|n| vec![n / 16, n % 16]).collect(),
    holds: |[a, b, c, d], x| (a..=b).contains(&x[0]) && (c..=d).contains(&(x[0] - x[1])),
    is_valid: INTERVAL.is_valid,
    random: |random| {
        let (lo, gap) = (random.i16(0..16), random.i16(-8..8));
        [lo, lo + random.i16(-1..8), gap, gap + random.i16(0..5)]
    },
};

impl Kind {
    pub fn members(&self, value: Value) -> Vec<Member> {
        let mut all = (self.universe)();
        all.retain(|member| (self.holds)(value, member));
        all
    }

    /// The same domain, with nonsense in all that needs no trust.
    pub fn garbled(&self, random: &mut Rng) -> Domain {
        let garbled = |part: &Part<'static>| {
            let mut moves = Vec::from_iter(part.back.iter().copied().filter(|_| random.bool()));
            moves.extend((0..3).map(|_| nonsense_move(random)));
            random.shuffle(&mut moves);
            Part {
                back: moves.leak(),
                ..*part
            }
        };
        Domain {
            parts: Vec::from_iter(self.domain.parts.iter().map(garbled)).leak(),
            bottom: random.bool().then(|| nonsense(random)),
            wanted: Wanted {
                bits: random.bool(),
                step: random.bool(),
                gaps: random.bool(),
            },
            ..self.domain
        }
    }
}

fn nonsense_move(random: &mut Rng) -> Move<'static> {
    let (place, steps) = (random.usize(..5), random.bool().then(|| nonsense(random)));
    match random.u8(..10) {
        0 => Lower(place, steps),
        1 => Raise(place, steps),
        2 => TryAll(place, random.u16(..6), steps),
        3 => ClearBits(place),
        4 => SetBits(place),
        _ => Offer(nonsense(random)),
    }
}

/// Any number of answers, many of them close to right.
fn nonsense(random: &mut Rng) -> Steps<'static> {
    let seed = random.u64(..);
    Box::leak(Box::new(move |s: Scope| {
        let random = &mut Rng::with_seed(seed);
        for place in 0..random.usize(..6) {
            let (seen, field) = (s.seen(pick(random, &[0, 0, 0, 1, 20])), s.field(place));
            let answer = match random.u8(..14) {
                0..2 => seen.least(),
                2..4 => seen.greatest(),
                4 => seen.step(),
                5 => seen.ones().wrap(U8),
                6 => seen.zeros().wrap(U8),
                7 => seen.after(field),
                8 => seen.before(field),
                9 => seen.gap(random.usize(..10), random.usize(..10)),
                10 => seen.occurs(),
                11 => {
                    seen.after(s.number(Int::from_words([(); 3].map(|()| random.u128(..)))))
                        / s.member(0)
                }
                12 => s.unsigned(u128::MAX) * i128::MIN * i128::MIN,
                _ => field,
            };
            s.answer([answer + pick(random, &[0, 0, 1, -1])]);
        }
    }))
}
