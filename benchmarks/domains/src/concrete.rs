//! The concrete types: each is small enough to list in full.

use fastrand::Rng;

pub trait Concrete: Copy + Ord {
    fn all() -> Vec<Self>;

    /// One to four values, such as a variable might take.
    fn few(rng: &mut Rng) -> Vec<Self>;
}

/// Terms of a progression that starts in `near` three times in four, and else at any byte.
fn progression(rng: &mut Rng, near: std::ops::Range<i32>) -> impl Iterator<Item = i32> {
    let start = if rng.u8(..4) > 0 {
        rng.i32(near)
    } else {
        rng.i32(0..256)
    };
    let step = if rng.bool() { 1 } else { rng.i32(2..=8) };
    (0..rng.u8(1..=4)).map(move |_| start + step * rng.i32(0..10))
}

impl Concrete for bool {
    fn all() -> Vec<Self> {
        vec![false, true]
    }

    fn few(rng: &mut Rng) -> Vec<Self> {
        vec![rng.bool(), rng.bool()]
    }
}

impl Concrete for u8 {
    fn all() -> Vec<Self> {
        (Self::MIN..=Self::MAX).collect()
    }

    fn few(rng: &mut Rng) -> Vec<Self> {
        progression(rng, 0..12).map(|n| n as Self).collect()
    }
}

impl Concrete for i8 {
    fn all() -> Vec<Self> {
        (Self::MIN..=Self::MAX).collect()
    }

    fn few(rng: &mut Rng) -> Vec<Self> {
        progression(rng, -20..8).map(|n| n as Self).collect()
    }
}

impl Concrete for char {
    fn all() -> Vec<Self> {
        (Self::MIN..=Self::MAX).collect()
    }

    fn few(rng: &mut Rng) -> Vec<Self> {
        progression(rng, 32..120)
            .map(|n| Self::from(n as u8))
            .collect()
    }
}

impl Concrete for Option<i8> {
    fn all() -> Vec<Self> {
        i8::all().into_iter().map(Some).chain([None]).collect()
    }

    fn few(rng: &mut Rng) -> Vec<Self> {
        let numbers = i8::few(rng).into_iter();
        numbers.map(|n| (rng.u8(..5) > 0).then_some(n)).collect()
    }
}

impl Concrete for (i8, i8) {
    fn all() -> Vec<Self> {
        crate::byte_pairs()
            .map(|[x, y]| (x as i8, y as i8))
            .collect()
    }

    fn few(rng: &mut Rng) -> Vec<Self> {
        let seconds = i8::few(rng).into_iter().cycle();
        i8::few(rng).into_iter().zip(seconds).collect()
    }
}
