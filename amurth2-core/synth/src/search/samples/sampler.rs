//! Draws valid abstract values of one domain.

use std::rc::Rc;

use amurth2_ir::spec::{Domain, Leaf, Scalar, Value};
use fastrand::Rng;

use super::abstraction::{Abstraction, uses};
use super::members::Members;
use super::points::Points;
use super::space::Space;
use crate::search::program::Program;
use crate::search::word::{self, Word};

/// An abstract value and its members.
pub struct Sample {
    pub value: Vec<Word>,
    pub members: Members,
}

pub struct Sampler {
    pub components: Vec<Abstraction>,
    pub leaves: Vec<Leaf>,
    /// The leaves that γ divides by.
    moduli: Vec<usize>,
    concrete: Vec<Scalar>,
    gamma: Program,
    reduce: Program,
    space: Rc<Space>,
}

impl Sampler {
    pub fn new(domain: &Domain, space: &Rc<Space>) -> Self {
        let this = Value::variable("a", &domain.ty, space.reading);
        let point = Value::variable("x", &domain.concrete, space.reading);
        let is_member = point.well_formed().and(&domain.contains(&this, &point));
        Self {
            components: domain
                .components
                .iter()
                .map(|component| Abstraction::new(component, space.clone()))
                .collect(),
            leaves: domain.ty.leaves(),
            moduli: (domain.components.iter())
                .filter_map(|component| Some(component.offset + component.modulus()?))
                .collect(),
            concrete: domain
                .concrete
                .leaves()
                .iter()
                .map(|leaf| leaf.scalar)
                .collect(),
            gamma: Program::new(this.leaves.iter().chain(&point.leaves), &[is_member]),
            reduce: Program::new(
                &this.leaves,
                &domain.reduce.value(std::slice::from_ref(&this)).leaves,
            ),
            space: space.clone(),
        }
    }

    pub fn reduce(&self, value: &[Word]) -> Vec<Word> {
        self.reduce.run(value)
    }

    /// `value` with its members, which are also sought near the `hints`.
    pub fn sample(&self, value: Vec<Word>, hints: &[Word]) -> Sample {
        let is_number =
            |(leaf, _): &(&Leaf, &Word)| !matches!(leaf.scalar, Scalar::Tag(_) | Scalar::Bool);
        let mut hints: Vec<_> = self
            .leaves
            .iter()
            .zip(&value)
            .filter(is_number)
            .map(|(_, &word)| word)
            .chain(hints.iter().copied())
            .collect();
        let has_offsets = self
            .components
            .iter()
            .any(|component| component.orders.len() > 1 && component.orders.contains(&None));
        if let (true, &[a, b, ..]) = (has_offsets, hints.as_slice()) {
            hints.extend([word::add(a, b), word::add(a, -b)]);
        }
        for &leaf in &self.moduli {
            hints.extend(self.in_step(&hints, value[leaf]));
        }
        let members = Members::of(&value, &hints, &self.gamma, &self.concrete, &self.space);
        Sample { value, members }
    }

    /// Numbers a multiple of `modulus` away from `starts`: the nearest, and some past the horizon.
    fn in_step(&self, starts: &[Word], modulus: Word) -> Vec<Word> {
        let unbounded = self
            .concrete
            .iter()
            .filter(|&&s| self.space.is_unbounded(s));
        let ends = Vec::from_iter(unbounded.flat_map(|&scalar| self.space.ends(scalar)));
        let mut words = Vec::new();
        for &start in starts
            .iter()
            .filter(|&&start| word::is_finite(start) && modulus != 0)
        {
            words.extend([-1, 1, 2].map(|steps| word::add(start, word::mul(steps, modulus))));
            words.extend(
                ends.iter()
                    .map(|end| end - (end - start).rem_euclid(modulus)),
            );
        }
        words
    }

    /// The tightest value that holds a few concrete values, and those values.
    pub fn draw_tight(&self, rng: &mut Rng) -> (Vec<Word>, Vec<Word>) {
        let points = self.draw_points(rng);
        let value = self
            .components
            .iter()
            .flat_map(|component| component.best(&points).value)
            .collect();
        (value, points.iter().flatten().copied().collect())
    }

    /// A value whose components are drawn apart, and may disagree or be empty.
    pub fn draw_loose(&self, rng: &mut Rng) -> Vec<Word> {
        let shared = self.draw_points(rng);
        let draw = |component: &Abstraction| {
            let points = match rng.u8(..8) {
                0..3 => shared.clone(),
                3 => self.draw_points(rng),
                4 if self.components.len() > 1 => return component.top.clone(),
                _ => shared.with(
                    &self
                        .draw_points(rng)
                        .iter()
                        .flatten()
                        .copied()
                        .collect::<Vec<_>>(),
                ),
            };
            let value = component.best(&points).value;
            (0..rng.u8(..5).saturating_sub(1))
                .fold(value, |value, _| self.mutate(component, value, rng))
        };
        self.components.iter().flat_map(draw).collect()
    }

    /// `value` with `offset` added to the numbers of each component that stays valid.
    pub fn shifted(&self, value: &[Word], offset: Word) -> Vec<Word> {
        let mut rest = value;
        let component = |component: &Abstraction| {
            let own;
            (own, rest) = rest.split_at(component.leaves.len());
            let shift = |(leaf, &word): (&Leaf, &Word)| match leaf.scalar {
                Scalar::Tag(_) | Scalar::Bool => word,
                scalar if word::is_finite(word) && uses(own, leaf) => {
                    self.space.nearest(scalar, word + offset)
                }
                _ => word,
            };
            let moved: Vec<_> = component.leaves.iter().zip(own).map(shift).collect();
            if component.is_valid(&moved) {
                moved
            } else {
                own.to_vec()
            }
        };
        self.components.iter().flat_map(component).collect()
    }

    /// `value` with one leaf changed, if that leaves it valid.
    pub fn neighbour(&self, value: &[Word], rng: &mut Rng) -> Vec<Word> {
        let (changed, mut rest) = (rng.usize(..self.components.len()), value);
        let component = |(index, component): (usize, &Abstraction)| {
            let own;
            (own, rest) = rest.split_at(component.leaves.len());
            if index == changed {
                self.mutate(component, own.to_vec(), rng)
            } else {
                own.to_vec()
            }
        };
        self.components
            .iter()
            .enumerate()
            .flat_map(component)
            .collect()
    }

    fn mutate(&self, component: &Abstraction, value: Vec<Word>, rng: &mut Rng) -> Vec<Word> {
        for _ in 0..if value.is_empty() { 0 } else { 6 } {
            let (index, mut changed) = (rng.usize(..value.len()), value.clone());
            let scalar = component.leaves[index].scalar;
            let other = value[rng.usize(..value.len())];
            let stride = if rng.bool() { self.space.period } else { 1 };
            changed[index] = match rng.u8(..8) {
                0 if scalar == Scalar::Bound => [word::NEG_INF, word::POS_INF][rng.usize(..2)],
                0..5 if word::is_finite(other)
                    && scalar.storage().is_some()
                    && !matches!(scalar, Scalar::Tag(_)) =>
                {
                    self.space
                        .nearest(scalar, other + stride * rng.i128(-2..=2))
                }
                _ => self.space.draw(scalar, rng),
            };
            for (index, leaf) in component.leaves.iter().enumerate() {
                match (uses(&value, leaf), uses(&changed, leaf)) {
                    (_, false) => changed[index] = 0,
                    (false, true) => changed[index] = self.space.draw(leaf.scalar, rng),
                    (true, true) => {}
                }
            }
            if component.is_valid(&changed) {
                return changed;
            }
        }
        value
    }

    fn draw_points(&self, rng: &mut Rng) -> Points {
        let space = &self.space;
        let first: Vec<_> = self
            .concrete
            .iter()
            .map(|&scalar| space.draw(scalar, rng))
            .collect();
        let moduli = &space.landmarks.moduli;
        let stride = if moduli.is_empty() || rng.bool() {
            1
        } else {
            [moduli[rng.usize(..moduli.len())], space.period][rng.usize(..2)]
        };
        let mut words = first.clone();
        for _ in 0..[0, 1, 1, 1, 2, 2][rng.usize(..6)] {
            for (&scalar, &start) in self.concrete.iter().zip(&first) {
                let toward = |goal: Word| start + (goal - start) / stride * stride;
                let word = match rng.u8(..16) {
                    0..3 if !space.stays_small => toward(space.ends(scalar)[rng.usize(..2)]),
                    0..9 => toward(space.draw(scalar, rng)),
                    9..12 => start + stride * [-1, 1][rng.usize(..2)],
                    _ => start + stride * rng.i128(-4..=4),
                };
                words.push(if space.admits(scalar, word) {
                    word
                } else {
                    space.draw(scalar, rng)
                });
            }
        }
        Points::new(first.len(), words)
    }
}
