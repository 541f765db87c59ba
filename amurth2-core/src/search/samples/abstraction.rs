//! α: the tightest value of a component that holds some concrete values, from γ and `valid` alone.
//!
//! Each *shape*, a choice of variants, is tried. A leaf in which γ is monotone is tightened by
//! bisection, and any other is picked from a few measures of the values. The answer is a good
//! guess, which the prover's counterexamples correct.

use std::rc::Rc;

use super::order::Order;
use super::points::Points;
use super::space::Space;
use crate::search::landmarks::add;
use crate::search::program::Program;
use crate::search::word::{self, Word};
use crate::spec::{Component, Leaf, Scalar, Value};

const MOST_SHAPES: usize = 256;
const MOST_FLAGS: usize = 2;
const MOST_GUESSES: usize = 600;

pub struct Abstraction {
    pub leaves: Vec<Leaf>,
    pub orders: Vec<Option<Order>>,
    pub top: Vec<Word>,
    gamma: Program,
    valid: Program,
    concrete: Vec<Scalar>,
    shapes: Vec<Shape>,
    /// Concrete values by which the sizes of two abstract values are compared.
    probes: Points,
    space: Rc<Space>,
}

struct Shape {
    loosest: Vec<Word>,
    ordered: Vec<(usize, Order)>,
    unordered: Vec<usize>,
    /// How many of the probes `loosest` holds.
    size: usize,
}

/// The answer of α.
#[derive(Clone)]
pub struct Best {
    pub value: Vec<Word>,
    /// For each leaf, its value in the best of the shapes that use it, if one holds the values.
    pub limits: Vec<Option<Word>>,
}

impl Abstraction {
    pub fn new(component: &Component, space: Rc<Space>) -> Self {
        let point = &component.gamma.params[1];
        let this = Value::variable("a", &component.ty, space.reading);
        let gamma = Program::new(
            this.leaves.iter().chain(&point.leaves),
            &[component.contains(&this, point)],
        );
        let valid = Program::new(&this.leaves, &[component.is_valid(&this)]);
        let (leaves, top) = (component.ty.leaves(), word::of_value(&component.top));
        let concrete: Vec<_> = point.ty.leaves().iter().map(|leaf| leaf.scalar).collect();
        let orders = (0..leaves.len())
            .map(|index| Order::of(index, &leaves, &top, &concrete, &gamma, &space))
            .collect();
        let probes = |&scalar| {
            space.around(
                scalar,
                space.centres(scalar).into_iter().chain(space.ends(scalar)),
                space.period.max(4),
            )
        };
        let probes = Points::grid(concrete.iter().map(probes).collect(), 128);
        let mut abstraction = Self {
            leaves,
            orders,
            top,
            gamma,
            valid,
            concrete,
            shapes: Vec::new(),
            probes,
            space,
        };
        abstraction.shapes = abstraction.shapes();
        abstraction
    }

    pub fn holds(&self, value: &[Word], points: &Points) -> bool {
        points
            .ends_first()
            .all(|point| self.gamma.holds(value, point))
    }

    pub fn is_valid(&self, value: &[Word]) -> bool {
        self.valid.holds(value, &[])
    }

    /// A measure of how much more `value` holds than `best`, the abstraction of `points`.
    pub fn excess(&self, value: &[Word], best: &[Word], points: &Points) -> usize {
        let near = self.near(points);
        self.size(value, &near)
            .saturating_sub(self.size(best, &near))
    }

    /// How many of the probes, and of the points `near`, `value` holds.
    fn size(&self, value: &[Word], near: &Points) -> usize {
        self.probes
            .iter()
            .chain(near.iter())
            .filter(|point| self.gamma.holds(value, point))
            .count()
    }

    /// Concrete values around the ends of `points`, which tell their abstractions apart.
    fn near(&self, points: &Points) -> Points {
        let around = |(index, &scalar)| {
            let ends = [points.leaf(index).min(), points.leaf(index).max()];
            self.space
                .around(scalar, ends.into_iter().flatten(), self.space.period.max(3))
        };
        Points::grid(self.concrete.iter().enumerate().map(around).collect(), 64)
    }

    /// The loosest value in which `leaf` is in use.
    pub fn loosest_with(&self, leaf: usize) -> &[Word] {
        let shapes = self
            .shapes
            .iter()
            .filter(|shape| shape.sets(leaf, &self.leaves[leaf]));
        shapes
            .max_by_key(|shape| (shape.loosest == self.top, shape.size))
            .map_or(&self.top, |shape| &shape.loosest)
    }

    pub fn best(&self, points: &Points) -> Best {
        let mut found: Vec<(&Shape, Vec<Word>)> = Vec::new();
        for shape in &self.shapes {
            let guesses = shape
                .unordered
                .iter()
                .map(|&leaf| self.guesses(leaf, points))
                .collect();
            let mut try_guess = |guess: &[Word]| {
                let mut value = shape.loosest.clone();
                for (&leaf, &word) in shape.unordered.iter().zip(guess) {
                    value[leaf] = word;
                }
                if self.holds(&value, points) && self.tighten(&mut value, shape, points) {
                    found.push((shape, value));
                }
            };
            if shape.unordered.is_empty() {
                try_guess(&[]);
            } else {
                Points::grid(guesses, MOST_GUESSES)
                    .iter()
                    .for_each(try_guess);
            }
        }
        let numbers = |shape: &Shape| shape.ordered.len() + shape.unordered.len();
        if found.iter().all(|(shape, _)| numbers(shape) == 0) {
            found.sort_by_key(|(shape, _)| shape.size);
        } else if found.len() > 1 {
            let near = self.near(points);
            let magnitude = |value: &[Word]| {
                value
                    .iter()
                    .fold(0, |sum: Word, word| sum.saturating_add(word.abs()))
            };
            found.sort_by_cached_key(|(shape, value)| {
                (self.size(value, &near), numbers(shape), magnitude(value))
            });
        }
        let limit = |(index, leaf)| {
            found
                .iter()
                .find(|(shape, _)| shape.sets(index, leaf))
                .map(|(_, value): &(_, Vec<_>)| value[index])
        };
        Best {
            limits: self.leaves.iter().enumerate().map(limit).collect(),
            value: found.first().map_or(&self.top, |(_, value)| value).clone(),
        }
    }

    /// Moves each ordered leaf as far as it can go, and answers whether the result is valid.
    fn tighten(&self, value: &mut [Word], shape: &Shape, points: &Points) -> bool {
        for &(leaf, order) in &shape.ordered {
            let (sign, loosest) = (order.sign(), value[leaf]);
            let (least, greatest) = self.space.limits(self.leaves[leaf].scalar);
            let (floor, mut limit) = if sign > 0 {
                (least, greatest)
            } else {
                (-greatest, -least)
            };
            for point in points.ends_first() {
                let mut holds = |word: Word| {
                    value[leaf] = sign * word;
                    self.gamma.holds(value, point)
                };
                if limit >= floor && !holds(limit) {
                    limit = last_true(floor, limit, sign * point[0], holds);
                }
            }
            let is_valid = |&word: &Word| {
                value[leaf] = sign * word;
                self.is_valid(value)
            };
            let valid = self
                .at_most(limit)
                .take_while(|&word| word >= floor.max(sign * loosest))
                .find(is_valid);
            value[leaf] = valid.map_or(loosest, |word| sign * word);
        }
        self.is_valid(value)
    }

    /// Values from `limit` down that a valid leaf is likely to take.
    fn at_most(&self, limit: Word) -> impl Iterator<Item = Word> {
        let dense = limit - self.space.period.max(8);
        let sparse = std::iter::once_with(move || {
            let constants = self
                .space
                .landmarks
                .constants
                .iter()
                .copied()
                .filter(|&constant| constant > 1);
            let multiples = constants.flat_map(|c| {
                [
                    c,
                    -c,
                    limit - limit.rem_euclid(c),
                    limit - limit.rem_euclid(c) + c,
                    limit - limit.rem_euclid(c) - c,
                ]
            });
            let round = (0..64)
                .flat_map(|power| [1 << power, -1 << power])
                .chain(multiples)
                .chain(self.space.landmarks.constants.iter().flat_map(|&c| [c, -c]));
            let mut words: Vec<_> = round
                .flat_map(|word| [word - 1, word, word + 1])
                .filter(|&word| word < dense)
                .collect();
            words.sort_unstable_by(|a, b| b.cmp(a));
            words
        });
        (dense..=limit).rev().chain(sparse.flatten())
    }

    /// Measures of `points` that an unordered leaf may stand for.
    fn guesses(&self, leaf: usize, points: &Points) -> Vec<Word> {
        let mut guesses = vec![0, 1, self.top[leaf]];
        for index in 0..points.width() {
            let (Some(lo), Some(hi)) = (points.leaf(index).min(), points.leaf(index).max()) else {
                continue;
            };
            let (ones, any) = points
                .leaf(index)
                .fold((-1, 0), |(ones, any), word| (ones & word, any | word));
            let step = points
                .leaf(index)
                .fold(0, |step, word| gcd(step, word - lo));
            let span = hi - lo;
            guesses.extend([
                lo,
                hi,
                -lo,
                -hi,
                lo.abs(),
                span,
                span + 1,
                lo + span / 2,
                (span + 1) / 2,
                step,
                gcd(step, lo),
                ones,
                any,
                ones ^ any,
            ]);
            for modulus in self
                .space
                .landmarks
                .moduli
                .iter()
                .copied()
                .chain((step > 0).then_some(step))
            {
                guesses.extend([
                    lo.rem_euclid(modulus),
                    lo % modulus,
                    points
                        .leaf(index)
                        .fold(0, |set, word| set | 1 << word.rem_euclid(modulus.min(64))),
                ]);
            }
        }
        let (least, greatest) = self.space.limits(self.leaves[leaf].scalar);
        let mut distinct = Vec::new();
        for guess in guesses {
            if guess == self.top[leaf] || (least..=greatest).contains(&guess) {
                add(&mut distinct, guess);
            }
        }
        distinct
    }

    fn shapes(&self) -> Vec<Shape> {
        let mut values = vec![vec![0; self.leaves.len()]];
        for (index, leaf) in self.leaves.iter().enumerate() {
            let (least, greatest) = self.space.extremes(leaf.scalar);
            let choices = match (leaf.scalar, self.orders[index]) {
                (Scalar::Tag(_) | Scalar::Bool, _) if self.is_choice(index) => {
                    (least..=greatest).collect()
                }
                _ if uses(&self.top, leaf) => vec![self.top[index]],
                (_, Some(Order::Falling)) => vec![greatest],
                _ => vec![least],
            };
            let extend = |value: Vec<Word>| {
                let choices = if uses(&value, leaf) {
                    choices.clone()
                } else {
                    vec![0]
                };
                choices
                    .into_iter()
                    .map(move |choice| [&value[..index], &[choice], &value[index + 1..]].concat())
            };
            values = values
                .into_iter()
                .flat_map(extend)
                .take(MOST_SHAPES)
                .collect();
        }
        values.into_iter().map(|value| self.shape(value)).collect()
    }

    /// Whether each value of a leaf makes a shape. Many flags are tightened one by one instead.
    fn is_choice(&self, leaf: usize) -> bool {
        let flags = self
            .leaves
            .iter()
            .filter(|leaf| leaf.scalar == Scalar::Bool)
            .count();
        match self.leaves[leaf].scalar {
            Scalar::Tag(_) => true,
            Scalar::Bool => self.orders[leaf].is_none() || flags <= MOST_FLAGS,
            _ => false,
        }
    }

    fn shape(&self, mut loosest: Vec<Word>) -> Shape {
        let size = |value: &[Word]| {
            self.probes
                .iter()
                .filter(|point| self.gamma.holds(value, point))
                .count()
        };
        let with = |value: &[Word], leaf: usize, word| {
            [&value[..leaf], &[word], &value[leaf + 1..]].concat()
        };
        let free: Vec<_> = (0..self.leaves.len())
            .filter(|&leaf| uses(&loosest, &self.leaves[leaf]) && !self.is_choice(leaf))
            .collect();
        let ends = |leaf: usize, order| match (order, self.space.extremes(self.leaves[leaf].scalar))
        {
            (Order::Rising, (least, greatest)) => [least, greatest],
            (Order::Falling, (least, greatest)) => [greatest, least],
        };
        let mut ordered: Vec<_> = free
            .iter()
            .filter_map(|&leaf| Some((leaf, self.orders[leaf]?)))
            .collect();
        let tightest = ordered
            .iter()
            .fold(loosest.clone(), |value, &(leaf, order)| {
                with(&value, leaf, ends(leaf, order)[1])
            });
        // A flag such as `is_top` overrides the bounds, so those of top need not be loose.
        if size(&tightest) == self.probes.len() {
            ordered.clear();
        } else if loosest != self.top {
            for &(leaf, order) in &ordered {
                let looser = with(&loosest, leaf, ends(leaf, order)[0]);
                if self.is_valid(&looser) {
                    loosest = looser;
                }
            }
        }
        let unordered = free
            .into_iter()
            .filter(|&leaf| self.orders[leaf].is_none())
            .collect();
        Shape {
            size: size(&loosest),
            ordered,
            unordered,
            loosest,
        }
    }
}

impl Shape {
    /// Whether the value of a leaf is this shape's to choose, or is part of the shape.
    fn sets(&self, index: usize, leaf: &Leaf) -> bool {
        let is_number = self.unordered.contains(&index)
            || self.ordered.iter().any(|&(other, _)| other == index);
        is_number
            || matches!(leaf.scalar, Scalar::Tag(_) | Scalar::Bool) && uses(&self.loosest, leaf)
    }
}

/// Whether `leaf` belongs to the variants that `value` uses.
pub fn uses(value: &[Word], leaf: &Leaf) -> bool {
    leaf.active
        .iter()
        .all(|&(tag, variant)| value[tag] == variant as Word)
}

/// The greatest word below `failed` that `holds`, searching outward from `guess`. It is less than
/// `floor` if there is none.
fn last_true(
    floor: Word,
    mut failed: Word,
    guess: Word,
    mut holds: impl FnMut(Word) -> bool,
) -> Word {
    if !holds(floor) {
        return floor - 1;
    }
    let (mut held, mut next, mut step) = (floor, guess.clamp(floor, failed), 1);
    while failed - held > 1 {
        if next <= held || next >= failed {
            next = held + (failed - held) / 2;
        }
        if holds(next) {
            held = next;
            next += step;
        } else {
            failed = next;
            next -= step;
        }
        step = (step * 2).min(failed - held);
    }
    held
}

fn gcd(a: Word, b: Word) -> Word {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}
