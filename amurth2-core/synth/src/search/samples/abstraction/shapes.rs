//! The shapes of a component: its choices of variants and flags, each with its loosest value.

use amurth2_ir::spec::Scalar;

use super::{Abstraction, Shape, uses};
use crate::search::samples::order::Order;
use crate::search::word::Word;

const MOST_SHAPES: usize = 256;
const MOST_FLAGS: usize = 2;

impl Abstraction {
    pub(super) fn shapes(&self) -> Vec<Shape> {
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
    pub(super) fn is_choice(&self, leaf: usize) -> bool {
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

    pub(super) fn shape(&self, mut loosest: Vec<Word>) -> Shape {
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
