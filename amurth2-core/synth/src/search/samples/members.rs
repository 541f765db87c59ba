//! The concrete values that an abstract value stands for: all of them if they are few, and
//! otherwise the ones most likely to give extreme results.

use amurth2_ir::spec::Scalar;

use super::points::Points;
use super::space::Space;
use crate::search::program::Program;
use crate::search::word::{self, Word};

/// A run of values this long is listed in full.
const LONGEST_RUN: Word = 48;
/// Every value this close to zero is tried.
const REACH: Word = 10;

#[derive(Clone)]
pub struct Members {
    pub points: Points,
    /// Whether no member is missing, as far as probing can tell.
    pub is_complete: bool,
}

impl Members {
    /// `gamma` takes `value` and a concrete value, whose leaves are `concrete`. Members are sought
    /// near the `hints`.
    pub fn of(
        value: &[Word],
        hints: &[Word],
        gamma: &Program,
        concrete: &[Scalar],
        space: &Space,
    ) -> Self {
        let margin = space.period.max(2);
        let candidates = |&scalar: &Scalar| {
            let mut words = space.around(scalar, [0], REACH.max(margin));
            let hints = hints.iter().copied().filter(|&hint| word::is_finite(hint));
            let scaled = |hint| {
                space
                    .scales
                    .iter()
                    .map(move |&factor| word::mul(hint, factor))
            };
            let hints = hints.flat_map(|hint| scaled(hint).chain([hint, -hint]));
            words.extend(space.around(scalar, hints.chain(space.centres(scalar)), margin));
            words.extend(space.around(scalar, space.ends(scalar), margin / 2));
            if space.is_unbounded(scalar) {
                // A second scale, for results that grow only while one argument outruns another.
                words.extend(space.around(scalar, space.ends(scalar).map(|end| end << 4), 0));
            }
            if space.counts_bits {
                let runs = (0..=64).flat_map(|bit| [(1 << bit) - 1, 1 << bit]);
                words.extend(space.around(scalar, runs, 0));
            }
            words.sort_unstable();
            words.dedup();
            words
        };
        let is_member = |point: &[Word]| gamma.holds(value, point);
        let points = Points::grid(concrete.iter().map(candidates).collect(), 900).filter(is_member);
        let (&[scalar], Some(first), Some(last)) =
            (concrete, points.leaf(0).next(), points.leaf(0).last())
        else {
            return Self {
                points,
                is_complete: false,
            };
        };

        let is_member = |word: Word| space.admits(scalar, word) && is_member(&[word]);
        let end = |mut end: Word, step: Word| {
            for _ in 0..if word::is_finite(space.seen(end)) {
                LONGEST_RUN
            } else {
                0
            } {
                match (1..=margin)
                    .map(|gap| end + step * gap)
                    .find(|&word| is_member(word))
                {
                    Some(next) => end = next,
                    None => break,
                }
            }
            end
        };
        let (first, last) = (end(first, -1), end(last, 1));
        if last - first > LONGEST_RUN {
            return Self {
                points: points.with(&[first, last]),
                is_complete: false,
            };
        }
        Self {
            points: Points::new(1, (first..=last).filter(|&word| is_member(word)).collect()),
            is_complete: true,
        }
    }
}
