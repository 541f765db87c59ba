//! Scores literals by the examples that they keep.

/// A term or a condition of the bank, negated or not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Literal {
    Word(usize, bool),
    Guard(usize, bool),
}

/// The examples that a rule still covers in one row.
#[derive(Clone, Copy)]
pub struct Bits {
    pub row: usize,
    pub bits: u64,
}

/// How well a literal does that keeps these shares of the positive and the negative examples.
fn separation([positive, negative]: [f64; 2], cost: u32) -> f64 {
    if positive == 0.0 || negative == 1.0 {
        return f64::MIN;
    }
    positive.sqrt() - negative.sqrt() - 0.01 * f64::from(cost)
}

/// The best few literals so far, best first.
pub struct Ranking<'a> {
    pub best: Vec<(f64, Literal)>,
    wanted: usize,
    banned: &'a [Literal],
    /// How many positive and how many negative examples there are.
    totals: [u32; 2],
    pub is_lossless: bool,
}

impl<'a> Ranking<'a> {
    pub fn new(wanted: usize, banned: &'a [Literal], totals: [u32; 2]) -> Self {
        Self {
            best: Vec::new(),
            wanted,
            banned,
            totals,
            is_lossless: false,
        }
    }

    /// Considers a literal that keeps this many examples, and its negation.
    pub fn offer(&mut self, literal: impl Fn(bool) -> Literal, kept: [u32; 2], cost: u32) {
        let share = |side: usize| f64::from(kept[side]) / f64::from(self.totals[side].max(1));
        let (positive, negative) = (share(0), share(1));
        let negated = negative > positive;
        let shares = if negated {
            [1.0 - positive, 1.0 - negative]
        } else {
            [positive, negative]
        };
        let score = separation(shares, cost);
        let bar = self
            .best
            .get(self.wanted - 1)
            .map_or(f64::MIN, |last| last.0);
        let keeps_enough = self.totals[0] > 0 && (!self.is_lossless || shares[0] == 1.0);
        if score > bar && keeps_enough && !self.banned.contains(&literal(negated)) {
            let place = self.best.partition_point(|better| better.0 >= score);
            self.best.insert(place, (score, literal(negated)));
            self.best.truncate(self.wanted);
        }
    }
}

// The search spends its time in the loops below. They avoid iterators, which are slow where the
// macro is built unoptimized.

/// The size of the intersection of two sets of rows.
pub fn count(a: &[u64], b: &[u64]) -> u32 {
    let (mut total, mut index) = (0, 0);
    while index < a.len() {
        if a[index] != 0 {
            total += (a[index] & b[index]).count_ones();
        }
        index += 1;
    }
    total
}

pub fn count_bits(values: &[u64], examples: &[Bits]) -> u32 {
    let (mut total, mut index) = (0, 0);
    while index < examples.len() {
        total += (values[examples[index].row] & examples[index].bits).count_ones();
        index += 1;
    }
    total
}

pub fn count_rows(truth: &[u64], weights: &[(usize, u32)]) -> u32 {
    let (mut total, mut index) = (0, 0);
    while index < weights.len() {
        let (row, weight) = weights[index];
        total += (truth[row / 64] >> (row % 64)) as u32 % 2 * weight;
        index += 1;
    }
    total
}

/// Whether a bound is sound, and at least half of the way from `now` to the best.
#[inline(always)]
pub fn is_near(strength: u64, now: u64, best: u64) -> bool {
    strength <= best && best - strength <= (best - now) / 2
}

/// In how many of `rows` a bound is the best, is near it, and is unsound.
pub fn tally(values: &[u64], flip: u64, rows: &[usize], now: &[u64], best: &[u64]) -> [u32; 3] {
    let (mut tally, mut index) = ([0; 3], 0);
    while index < rows.len() {
        let row = rows[index];
        let strength = values[row] ^ flip;
        tally[0] += (strength == best[row]) as u32;
        tally[1] += (strength != best[row] && is_near(strength, now[row], best[row])) as u32;
        tally[2] += (strength > best[row]) as u32;
        index += 1;
    }
    tally
}
