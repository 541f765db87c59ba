//! How each field of a component bears on its γ, found by trying values.

use amurth2_ir::spec::{Leaf, Op, Scalar};
use fastrand::Rng;

use super::space::Space;
use crate::search::program::Program;
use crate::search::word::Word;

const TRIALS: usize = 160;

/// The direction in which a leaf gets tighter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// As a lower bound does.
    Rising,
    /// As an upper bound does.
    Falling,
}

impl Order {
    /// The factor that makes a tighter value a greater one.
    #[inline(always)]
    pub fn sign(self) -> Word {
        match self {
            Self::Rising => 1,
            Self::Falling => -1,
        }
    }

    /// The operator that picks the tighter of two values.
    pub fn meet(self) -> Op {
        if self == Self::Rising {
            Op::Max
        } else {
            Op::Min
        }
    }

    /// The operator that picks the looser of two values.
    pub fn join(self) -> Op {
        if self == Self::Rising {
            Op::Min
        } else {
            Op::Max
        }
    }

    /// The order of one leaf, or `None` if γ is not monotone in it. `top` fills most other leaves,
    /// so that they seldom hide its effect.
    pub(super) fn of(
        index: usize,
        leaves: &[Leaf],
        top: &[Word],
        concrete: &[Scalar],
        gamma: &Program,
        space: &Space,
    ) -> Option<Self> {
        let leaf = &leaves[index];
        if matches!(leaf.scalar, Scalar::Tag(_)) {
            return None;
        }
        let mut rng = Rng::with_seed(0);
        let (mut rises, mut falls) = (false, false);
        for trial in 0..TRIALS {
            let point: Vec<_> = concrete
                .iter()
                .map(|&scalar| space.draw(scalar, &mut rng))
                .collect();
            let mut value = top.to_vec();
            if trial % 2 == 0 {
                value = leaves
                    .iter()
                    .map(|leaf| space.draw(leaf.scalar, &mut rng))
                    .collect();
            }
            for &(tag, variant) in &leaf.active {
                value[tag] = variant as Word;
            }
            let (least, greatest) = space.extremes(leaf.scalar);
            let near = space.nearest(leaf.scalar, point.first().copied().unwrap_or(0));
            let mut choices = [
                least,
                space.draw(leaf.scalar, &mut rng),
                space.draw(leaf.scalar, &mut rng),
                near,
                greatest,
            ];
            choices.sort_unstable();
            let holds = choices.map(|choice| {
                value[index] = choice;
                gamma.holds(&value, &point)
            });
            rises |= holds.windows(2).any(|pair| pair[0] && !pair[1]);
            falls |= holds.windows(2).any(|pair| !pair[0] && pair[1]);
            if rises && falls {
                return None;
            }
        }
        (rises || falls).then_some(if rises { Self::Rising } else { Self::Falling })
    }
}
