//! Seeded samples for the floor: sets of concrete values, and abstract values.

use amurth2_ir::spec::Term;
use amurth2_pieces::{Int, Numbers};
use fastrand::Rng;

use super::layout::{Layout, int};

/// The numbers of one concrete value.
pub type Point = Vec<Int>;

pub struct Draw {
    pub rng: Rng,
    /// The constants of the specification.
    landmarks: Vec<Int>,
}

impl Draw {
    pub fn new<'a>(terms: impl IntoIterator<Item = &'a Term>) -> Self {
        let constants = Term::subterms(terms)
            .into_iter()
            .filter_map(Term::as_constant);
        let numbers = constants.filter_map(|constant| Some(int(constant.integer()?)));
        Self {
            rng: Rng::with_seed(1),
            landmarks: numbers.chain([Int::ZERO]).collect(),
        }
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.rng.usize(..items.len())]
    }

    /// A number of up to `most` bits.
    fn magnitude(&mut self, most: u32) -> Int {
        let bits = self.rng.u32(0..=most.min(128));
        self.rng.u128(..).unbounded_shr(128 - bits).into()
    }

    /// A value for the number at `place`: most often a small one.
    pub fn number(&mut self, layout: &Layout, place: usize) -> Int {
        let (least, greatest) = layout.ends[place];
        let (near, bits) = (self.rng.i32(-2..=2), (greatest - least).bits());
        let n = match self.rng.u8(..12) {
            _ if layout.is_choice(place) => self.rng.u32(..).into(),
            0 => self.pick(&[least, greatest, (least + greatest) / Int::new(2)]) + near,
            1 => self.landmarks[self.rng.usize(..self.landmarks.len())] + near,
            2 => Int::from(1_u128 << self.rng.u32(..bits)) - self.rng.i32(0..=1),
            3 => self.rng.u128(..).into(),
            4 if least < 0 => -self.magnitude(bits),
            4 | 5 => self.magnitude(bits),
            6 => self.rng.i32(0..=3).into(),
            _ => self.rng.i32(if least < 0 { -16 } else { 0 }..=16).into(),
        };
        layout.wrapped(place, n)
    }

    pub fn point(&mut self, layout: &Layout) -> Point {
        loop {
            let numbers = (0..layout.width()).map(|place| self.number(layout, place));
            if let Some(point) = layout.normalized(&numbers.collect()) {
                return point.to_vec();
            }
        }
    }

    /// A few values, from `first` on: in step with it, or anywhere.
    pub fn set(&mut self, layout: &Layout, first: Point) -> Vec<Point> {
        let (count, is_scattered) = (self.pick(&[1, 2, 2, 2, 3, 3, 4, 5]), self.rng.u8(..3) == 0);
        let steps = Vec::from_iter(
            first
                .iter()
                .map(|_| self.pick(&[1, 1, 1, -1, 2, 3, 4, 6, 8])),
        );
        let mut set = vec![first];
        for index in 1..count {
            let mut numbers = Numbers::from_iter(self.point(layout));
            let times = if self.rng.bool() {
                index
            } else {
                self.rng.i32(1..10)
            };
            for place in (0..layout.width()).filter(|&p| !is_scattered && !layout.is_choice(p)) {
                numbers[place] = layout.wrapped(place, set[0][place] + steps[place] * times);
            }
            set.extend(layout.normalized(&numbers).map(|point| point.to_vec()));
        }
        set.sort();
        set.dedup();
        set
    }

    /// Up to `count` values beside those of `set`, and none of them: those in its gaps come first.
    pub fn probes(&mut self, layout: &Layout, set: &[Point], count: usize) -> Vec<Point> {
        let mut probes: Vec<Point> = Vec::new();
        for attempt in 0..4 * count {
            let (turn, is_next_door) = (attempt / 2, attempt < 2 * set.len());
            let mut numbers = Numbers::from_iter(set[turn % set.len()].iter().copied());
            let place = self.rng.usize(..layout.width());
            let (old, (least, greatest)) = (numbers[place], layout.ends[place]);
            let sign = Int::new(if attempt % 2 == 0 { 1 } else { -1 });
            let other = set[self.rng.usize(..set.len())][place];
            let new = match self.rng.u8(..8) {
                _ if is_next_door => old + sign,
                0 => old + sign * Int::from(self.rng.i32(1..=12)),
                1 => {
                    old + sign
                        * Int::from(1_u128 << self.rng.u32(..(greatest - least).bits().max(1)))
                }
                2 => old + sign * self.magnitude(old.bits() + 2),
                3 => (old + other) / Int::new(2),
                4 => old + old - other,
                5 => self.pick(&[old + old, -old, old / Int::new(2)]),
                _ => self.number(layout, place),
            };
            numbers[place] = layout.wrapped(place, new);
            if layout.width() > 1 && self.rng.u8(..4) == 0 {
                let place = self.rng.usize(..layout.width());
                numbers[place] = layout.wrapped(place, numbers[place] + new - old);
            }
            let is_new = |point: &Point| !set.contains(point) && !probes.contains(point);
            probes.extend(
                layout
                    .normalized(&numbers)
                    .map(|n| n.to_vec())
                    .filter(is_new),
            );
            if probes.len() == count {
                break;
            }
        }
        probes
    }

    /// `from`, with new numbers in some of `fields`. It may not be valid.
    pub fn variation(&mut self, layout: &Layout, fields: &[usize], from: &Numbers) -> Numbers {
        let (mut numbers, share) = (*from, self.pick(&[1.0, 1.0, 0.5, 0.2]));
        let surely = self.pick(fields);
        for &field in fields {
            if field == surely || self.rng.f32() < share {
                numbers[field] = self.number(layout, field);
            }
        }
        // Many invariants put fields in order.
        if self.rng.bool() {
            let is_alike =
                |&f: &usize| layout.ends[f] == layout.ends[surely] && layout.uses(&numbers, f);
            let alike = Vec::from_iter(fields.iter().copied().filter(is_alike));
            let mut sorted = Vec::from_iter(alike.iter().map(|&field| numbers[field]));
            sorted.sort();
            (alike.into_iter().zip(sorted)).for_each(|(field, n)| numbers[field] = n);
        }
        numbers
    }
}
