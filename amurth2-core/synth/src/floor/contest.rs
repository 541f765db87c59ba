//! Compares the floor's answers with those of a formula, on sample inputs. This is a measurement,
//! which only chooses between two sound answers.

use amurth2_ir::spec::Scalar;
use amurth2_pieces::engine::{Region, Results, Way, way_back};
use amurth2_pieces::{Argument, Description, Int, Numbers};

use super::draw::{Draw, Point};
use super::model::Model;

/// On how many samples each side was the tighter.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Score {
    pub floor: usize,
    pub formula: usize,
}

/// A domain, ready to run.
#[derive(Clone, Copy)]
pub struct Arena<'a> {
    pub model: &'a Model,
    pub region: Region<'a>,
}

/// A formula on `Bound`s speaks of all integers, and the floor of those in `i64`. So the two are
/// compared on numbers of this many bits, and a larger bound counts as infinite.
const HORIZON: u32 = 30;
const BLIND_DRAWS: usize = 16;

/// An input for each of `arenas`. Operations turn on how their inputs meet, so one in three is drawn
/// around a number in the one before it.
pub fn arguments<'a>(arenas: &[Arena<'a>], draw: &mut Draw, is_near: bool) -> Vec<Argument<'a>> {
    let mut args: Vec<Argument> = Vec::new();
    for arena in arenas {
        let mut first = Numbers::from_iter(arena.point(draw, is_near));
        let member = &arena.model.member;
        let before = args.last().filter(|_| draw.rng.u8(..3) == 0);
        let numbers = before.iter().flat_map(|before| before.value.iter());
        let numbers = numbers.filter(|n| **n != 0 && !(is_near && n.bits() >= HORIZON / 3));
        let places = (0..member.width()).filter(|&place| !member.is_choice(place));
        let shared = draw.rng.choice(Vec::from_iter(numbers));
        if let (Some(&n), Some(place)) = (shared, draw.rng.choice(Vec::from_iter(places))) {
            let mut moved = first;
            moved[place] = n;
            first = member.normalized(&moved).unwrap_or(first);
        }
        args.push(Argument {
            value: arena.value(draw, &first.to_vec(), is_near),
            domain: *arena.region.domain,
        });
    }
    args
}

impl Arena<'_> {
    pub fn normalize(&self) -> impl Fn(&Numbers) -> Option<Numbers> {
        |numbers| self.model.fields.normalized(numbers)
    }

    pub fn is_valid(&self, value: &Numbers) -> bool {
        (self.region.domain.parts.iter()).all(|part| self.region.is_valid(part, value))
    }

    pub fn holds(&self, value: &Numbers, point: &[Int]) -> bool {
        (self.region.domain.parts.iter()).all(|part| self.region.holds(part, value, point))
    }

    /// What the way back makes of some points.
    fn covering(&self, set: &[Point]) -> Numbers {
        let results = &mut Results::new(true);
        (set.iter()).for_each(|point| self.region.point(point, results));
        let way = Way {
            region: self.region,
            results,
            normalize: &self.normalize(),
            best: self.model.top,
            only_shrinks: false,
        };
        way_back(way, &[])
    }

    pub fn constant(&self, point: &Point) -> Numbers {
        self.covering(std::slice::from_ref(point))
    }

    /// A point from which to draw a value.
    pub fn point(&self, draw: &mut Draw, is_near: bool) -> Point {
        let mut points = std::iter::repeat_with(|| draw.point(&self.model.member));
        let is_small = |point: &Point| point.iter().all(|n| n.bits() < HORIZON / 3);
        points
            .find(|point| !is_near || is_small(point))
            .unwrap_or_default()
    }

    /// A valid value that holds `first`, as an analysis would have it. Some are not reduced.
    pub fn value(&self, draw: &mut Draw, first: &Point, is_near: bool) -> Numbers {
        let mut value = self.around(draw, first, is_near);
        if draw.rng.u8(..3) == 0 {
            self.mix(&mut value, &self.around(draw, first, is_near), draw);
        }
        value
    }

    /// Takes some components from `other`.
    pub fn mix(&self, value: &mut Numbers, other: &Numbers, draw: &mut Draw) {
        let taken = draw.rng.u8(..);
        for part in (self.model.parts.iter()).filter(|part| taken >> part.component & 1 == 1) {
            (part.fields.iter()).for_each(|&field| value[field] = other[field]);
        }
    }

    fn around(&self, draw: &mut Draw, first: &Point, is_near: bool) -> Numbers {
        let layout = &self.model.member;
        let mut set = draw.set(layout, first.clone());
        if is_near {
            set.retain(|point| point.iter().all(|n| n.bits() < HORIZON / 3));
            // These are in step with every small modulus.
            for far in [720_720 << 16, -720_720 << 16].map(Int::new) {
                let moved = (0..layout.width()).map(|place| match layout.is_choice(place) {
                    true => first[place],
                    false => first[place] + far,
                });
                let moved = layout
                    .normalized(&moved.collect())
                    .filter(|_| draw.rng.u8(..6) == 0);
                set.extend(moved.map(|point| point.to_vec()));
            }
        }
        let mut value = self.unbounded(&self.covering(&set));
        // Some domains can say little but a single value.
        if value == self.model.top && draw.rng.u8(..3) > 0 {
            set = vec![first.clone()];
            value = self.covering(&set);
        }
        // Where the way back finds nothing, a user's code still may.
        if value == self.model.top {
            let fields = Vec::from_iter(0..self.model.fields.width());
            let blind = (0..BLIND_DRAWS.min(BLIND_DRAWS * fields.len())).filter_map(|_| {
                self.normalize()(&draw.variation(&self.model.fields, &fields, &value))
            });
            let mut valid = blind.filter(|value| self.is_valid(value));
            value = (valid.find(|value| set.iter().all(|point| self.holds(value, point))))
                .unwrap_or(value);
        }
        let is_far = is_near && value.iter().any(|n| n.bits() > HORIZON);
        if is_far || draw.rng.u8(..20) == 0 {
            self.model.top
        } else {
            value
        }
    }

    /// `value`, with each bound past the horizon made infinite, if that is valid.
    pub fn unbounded(&self, value: &Numbers) -> Numbers {
        let (mut changed, mut place) = (*value, 0);
        for leaf in self.model.fields.ty.leaves() {
            if leaf.scalar == Scalar::Bound {
                place += 1;
                if value[place].bits() > HORIZON {
                    changed[place - 1] = Int::new(if value[place] < 0 { 0 } else { 2 });
                    changed[place] = Int::ZERO;
                }
            }
            place += 1;
        }
        if changed == *value || self.is_valid(&changed) {
            changed
        } else {
            *value
        }
    }

    /// Counts one pair of answers. A side wins where one of its components is the smaller.
    pub fn compare(&self, floor: &Numbers, formula: &Numbers, score: &mut Score) {
        let (floor, formula) = (self.unbounded(floor), self.unbounded(formula));
        if floor == formula {
            return;
        }
        let (mut floor_wins, mut formula_wins) = match self.region.is_empty(&floor) {
            true if self.region.is_empty(&formula) => return,
            is_empty => (is_empty, false),
        };
        let mut parts = self.region.domain.parts;
        for component in self.model.parts.chunk_by(|a, b| a.component == b.component) {
            let own;
            (own, parts) = parts.split_at(component.len());
            let domain = &Description {
                parts: own,
                ..*self.region.domain
            };
            let region = Region {
                domain,
                ..self.region
            };
            let within = [
                region.is_within(&floor, &formula),
                region.is_within(&formula, &floor),
            ];
            floor_wins |= within == [true, false];
            formula_wins |= within == [false, true];
        }
        score.count(floor_wins, formula_wins);
    }
}

impl Score {
    pub fn count(&mut self, floor_wins: bool, formula_wins: bool) {
        self.floor += usize::from(floor_wins);
        self.formula += usize::from(formula_wins);
    }
}
