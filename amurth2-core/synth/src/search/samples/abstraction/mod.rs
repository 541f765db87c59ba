//! α: the tightest value of a component that holds some concrete values, from γ and `valid` alone.
//!
//! Each *shape*, a choice of variants, is tried. A leaf in which γ is monotone is tightened by
//! bisection, and any other is picked from a few measures of the values. The answer is a good
//! guess, which the prover's counterexamples correct.

mod guesses;
mod shapes;

use std::rc::Rc;

use amurth2_ir::spec::{Component, Leaf, Scalar, Value};

use super::order::Order;
use super::points::Points;
use super::space::Space;
use crate::search::program::Program;
use crate::search::word::{self, Word};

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

    /// Whether `value` seems to hold all that `best` does, and more.
    pub fn is_wider(&self, value: &[Word], best: &[Word], points: &Points) -> bool {
        let near = self.near(points);
        let keeps = |point| !self.gamma.holds(best, point) || self.gamma.holds(value, point);
        self.probes.iter().chain(near.iter()).all(keeps) && self.excess(value, best, points) > 0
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
                .map(|&leaf| self.guesses(leaf, &shape.loosest, points))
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
            // γ may not consult this bound for any of the points.
            value[leaf] = sign * word::POS_INF;
            let is_bound = self.leaves[leaf].scalar == Scalar::Bound;
            if is_bound && self.holds(value, points) && self.is_valid(value) {
                continue;
            }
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
