//! The values that a leaf is likely to take, where bisection alone cannot find one.

use num_integer::gcd;

use super::Abstraction;
use crate::search::landmarks::add;
use crate::search::samples::points::Points;
use crate::search::word::Word;

impl Abstraction {
    /// Values from `limit` down that a valid leaf is likely to take.
    pub(super) fn at_most(&self, limit: Word) -> impl Iterator<Item = Word> {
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

    /// Whether a leaf names the one number that a value like `loosest` leaves out.
    fn is_hole(&self, leaf: usize, loosest: &[Word]) -> bool {
        let mut value = loosest.to_vec();
        let mut leaves_out = |hole: Word| {
            value[leaf] = hole;
            (0..4).all(|x| self.gamma.holds(&value, &[x]) == (x != hole))
        };
        self.concrete.len() == 1 && leaves_out(1) && leaves_out(2)
    }

    /// Measures of `points` that an unordered leaf may stand for.
    pub(super) fn guesses(&self, leaf: usize, loosest: &[Word], points: &Points) -> Vec<Word> {
        // Of all the values that a hole could leave out, only one amid the points follows a rule.
        if self.is_hole(leaf, loosest) {
            let pairs = points.leaf(0).zip(points.leaf(0).skip(1));
            return Vec::from_iter(pairs.filter(|(a, b)| a + 2 == *b).map(|(a, _)| a + 1));
        }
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
}
