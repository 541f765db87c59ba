//! The values that samples are drawn from.

use amurth2_ir::spec::{IntType, Op, Reading, Scalar, Term};
use fastrand::Rng;

use crate::search::landmarks::{Landmarks, add};
use crate::search::word::{self, NEG_INF, POS_INF, Word};

/// The horizon is at most 2 to this power, so that the points past it are still exact words.
const FARTHEST_BITS: u32 = 80;

/// The ranges of scalars in one reading, and the places in them where something happens.
pub struct Space {
    pub reading: Reading,
    pub landmarks: Landmarks,
    /// A mathematical integer past this counts as infinitely large.
    pub horizon: Word,
    pub period: Word,
    /// The factors by which some γ scales its fields.
    pub scales: Vec<Word>,
    /// Whether abstract values are drawn near zero only. Where γ divides by a field, a huge one leaves
    /// a member or two, whose best results follow no rule that is worth learning.
    pub stays_small: bool,
    /// Whether some γ counts bits, so that members are sought with each count.
    pub counts_bits: bool,
}

impl Space {
    /// `landmarks` are those of the whole problem, and `gamma` those of the arguments' γ.
    pub fn new(reading: Reading, landmarks: Landmarks, gamma: Landmarks) -> Self {
        let divides_by_field = |curve: &Term| {
            matches!(curve.op(), Op::Rem | Op::RemEuclid)
                && curve.operands()[1].as_constant().is_none()
        };
        Self {
            reading,
            stays_small: gamma.curves.iter().any(divides_by_field),
            counts_bits: gamma.counts_bits,
            scales: gamma.factors,
            horizon: landmarks.horizon(),
            period: landmarks.period(),
            landmarks,
        }
    }

    /// Moves the horizon past all that members with these leaves can give: a machine integer is
    /// finite, however large.
    pub fn reaching(mut self, leaves: impl IntoIterator<Item = Scalar>) -> Self {
        for ty in leaves.into_iter().filter_map(Scalar::storage) {
            if self.reading == Reading::Mathematical && ty != IntType::I64 && ty.bits > 8 {
                let bits = (2 * ty.bits + 8).min(FARTHEST_BITS);
                self.horizon = self.horizon.max(1 << bits);
            }
        }
        self
    }

    pub fn is_unbounded(&self, scalar: Scalar) -> bool {
        self.reading == Reading::Mathematical && scalar.storage() == Some(IntType::I64)
    }

    /// The least and the greatest finite value of a leaf.
    pub fn limits(&self, scalar: Scalar) -> (Word, Word) {
        match scalar {
            _ if self.is_unbounded(scalar) => (-self.horizon, self.horizon),
            Scalar::Tag(variants) => (0, variants as Word - 1),
            Scalar::Char => (0, Word::from(u32::from(char::MAX))),
            _ => scalar.storage().map_or((0, 1), word::limits),
        }
    }

    /// The least and the greatest value of a leaf.
    pub fn extremes(&self, scalar: Scalar) -> (Word, Word) {
        if scalar == Scalar::Bound {
            (NEG_INF, POS_INF)
        } else {
            self.limits(scalar)
        }
    }

    /// The two ends of a concrete leaf: the limits of its type, or points past the horizon.
    pub fn ends(&self, scalar: Scalar) -> [Word; 2] {
        if self.is_unbounded(scalar) {
            [-self.horizon << 10, self.horizon << 10]
        } else {
            self.limits(scalar).into()
        }
    }

    /// `word`, or an infinity if it lies past the horizon.
    pub fn seen(&self, word: Word) -> Word {
        let is_far = self.reading == Reading::Mathematical && word.abs() > self.horizon;
        if is_far {
            word.signum() * POS_INF
        } else {
            word
        }
    }

    /// Whether a concrete leaf can hold `word`.
    pub fn admits(&self, scalar: Scalar, word: Word) -> bool {
        let (least, greatest) = self.limits(scalar);
        let is_surrogate = scalar == Scalar::Char && (0xd800..0xe000).contains(&word);
        self.is_unbounded(scalar) || (least <= word && word <= greatest && !is_surrogate)
    }

    /// The values of a concrete leaf within `margin` of each centre.
    pub fn around(
        &self,
        scalar: Scalar,
        centres: impl IntoIterator<Item = Word>,
        margin: Word,
    ) -> Vec<Word> {
        let mut centres: Vec<_> = centres.into_iter().collect();
        centres.sort_unstable();
        let (least, greatest) = if self.is_unbounded(scalar) {
            (NEG_INF, POS_INF)
        } else {
            self.limits(scalar)
        };
        let (mut words, has_gaps) = (Vec::<Word>::new(), scalar == Scalar::Char);
        for centre in centres {
            let start = centre.saturating_sub(margin).max(least);
            let start = words.last().map_or(start, |last| start.max(*last));
            for word in start..=centre.saturating_add(margin).min(greatest) {
                if words.last() != Some(&word) && (!has_gaps || self.admits(scalar, word)) {
                    words.push(word);
                }
            }
        }
        words
    }

    /// Zero, and the constants of the specification that lie away from it.
    pub fn centres(&self, scalar: Scalar) -> Vec<Word> {
        let mut centres = vec![0];
        for &constant in self
            .landmarks
            .constants
            .iter()
            .filter(|constant| constant.abs() > 4)
        {
            for centre in [constant, -constant] {
                if self.admits(scalar, centre) {
                    add(&mut centres, centre);
                }
            }
        }
        centres
    }

    /// A finite value of a leaf: small, or near a centre or a limit.
    pub fn draw(&self, scalar: Scalar, rng: &mut Rng) -> Word {
        let (least, greatest) = self.limits(scalar);
        if matches!(scalar, Scalar::Bool | Scalar::Tag(_)) {
            return rng.i128(least..=greatest);
        }
        let centres = self.centres(scalar);
        let centre = match rng.u8(..20) {
            0..4 if !self.is_unbounded(scalar) && !self.stays_small => {
                [least, greatest, (least + greatest) / 2, greatest / 2][rng.usize(..4)]
            }
            4..13 => centres[rng.usize(..centres.len())],
            _ => 0,
        };
        let spread = [2, 5, 9, 9, 14 + self.period][rng.usize(..5)];
        self.nearest(scalar, centre + rng.i128(-spread..=spread))
    }

    /// `word`, reflected into the range of a leaf.
    pub fn nearest(&self, scalar: Scalar, word: Word) -> Word {
        let (least, greatest) = self.limits(scalar);
        let reflected = if word < least {
            2 * least - word - 1
        } else {
            word.min(2 * greatest - word + 1)
        };
        if self.admits(scalar, reflected) {
            reflected
        } else {
            least
        }
    }
}
