//! Draws the examples that the search learns from, at the real width.
//!
//! Most sets drawn are small, so that brute force gives their best output even at 64 bits. They
//! lie where words behave oddly: near zero, near powers of two, and near the problem's constants.

use amurth2_ir::spec::{Fact, Facts, IntType, Order, Term};
use fastrand::Rng;

use super::{Hull, Program, Word};

/// Values for the variables of a search, and facts about the words that they can give.
#[derive(Clone)]
pub struct Row {
    pub inputs: Vec<i128>,
    /// The strongest facts about the words that were seen. A stronger fact is unsound.
    pub best: Hull,
    /// Whether every word was seen, so that `best` is sound too.
    pub is_complete: bool,
}

impl Row {
    /// How far `answer` is from the best in the `measured` facts: 1 for each that is loose, and up to
    /// 1 more by the number of bits that it is off by.
    pub fn loss(&self, facts: &Facts, measured: &[Fact], answer: Hull) -> f64 {
        let word = Word(facts.word);
        if !self.is_complete || (self.best.is_empty(word) && answer.is_empty(word)) {
            return 0.0;
        }
        let loss = |&fact: &Fact| {
            let (best, given) = (self.best.get(fact), answer.get(fact));
            let bits = match fact.order() {
                Order::Bitwise => (best & !given).count_ones(),
                _ => 64 - best.saturating_sub(given).leading_zeros(),
            };
            f64::from(bits.min(1)) + f64::from(bits) / f64::from(word.0.bits)
        };
        measured.iter().map(loss).sum()
    }
}

pub struct Sampler {
    pub rng: Rng,
    /// Whether sets often end just where another does, or at a landmark or an end of their type.
    pub touches: bool,
    word: Word,
    landmarks: Vec<u64>,
}

impl Sampler {
    /// Its landmarks are the constants in `terms`.
    pub fn new(word: Word, terms: &[Term]) -> Self {
        Self {
            rng: Rng::with_seed(0xb175),
            touches: false,
            word,
            landmarks: super::seeds::constants(word, terms),
        }
    }

    /// A number below 2ᵏ, for a random k up to `bits`.
    fn short(&mut self, bits: u32) -> u64 {
        let kept = self.rng.u32(..=bits);
        self.rng.u64(..).checked_shr(64 - kept).unwrap_or(0)
    }

    /// A position in a word of this many bits, more often a low one.
    fn position(&mut self, bits: u32) -> u32 {
        match self.rng.u8(..4) {
            0 => self.rng.u32(..bits),
            1 if bits > 8 => bits - 1 - self.rng.u32(..4),
            _ => self.rng.u32(..bits.min(8)),
        }
    }

    /// A value of `ty`, as a word.
    pub fn word(&mut self, ty: IntType) -> u64 {
        let any = self.rng.u64(..) >> (64 - ty.bits);
        let near = self.short(4).wrapping_sub(self.short(4));
        let bits = match self.rng.u8(..12) {
            0..=2 => any,
            3 | 4 => any >> self.position(ty.bits),
            5 => any << self.position(ty.bits),
            6 | 7 => self.short(ty.bits.min(8)),
            8 => !self.short(ty.bits.min(8) - 1),
            9 => (1u64 << self.position(ty.bits)).wrapping_add(near),
            10 if !self.landmarks.is_empty() => {
                let landmark = self.landmarks[self.rng.usize(..self.landmarks.len())];
                landmark.wrapping_add(near)
            }
            _ => any >> self.rng.u32(..ty.bits),
        };
        self.embed(ty, bits)
    }

    fn embed(&self, ty: IntType, bits: u64) -> u64 {
        Word::read(ty, bits) as u64 & self.word.mask()
    }

    /// The facts about a set of values of `ty` that holds `base`.
    pub fn hull(&mut self, ty: IntType, base: u64) -> Hull {
        let mut points = vec![base];
        let kind = self.rng.u8(..16);
        let start = base.wrapping_sub(self.short(5));
        match kind {
            0 | 1 => {}
            2..=5 => points.extend([0; 2].map(|_| start.wrapping_add(self.short(6)))),
            6..=8 => {
                let flips = 1 + self.rng.u8(..4);
                let bits = (0..flips).fold(0, |bits, _| bits | 1 << self.position(ty.bits));
                points.push(base ^ bits);
            }
            9..=13 => points.push(base.wrapping_add(self.short(ty.bits.min(7)))),
            _ => points.push(self.word(ty)),
        }
        let points: Vec<u64> = points.iter().map(|&x| self.embed(ty, x)).collect();
        let mut hull = Hull::of(self.word, &points);
        if kind >= 9 {
            // A range, with some of its bits fixed or none.
            let fixed = self.rng.u64(..) & (self.rng.u64(..) * u64::from(self.rng.bool()));
            let differing = points[0] ^ points[1];
            let open = u64::MAX.checked_shr(differing.leading_zeros()).unwrap_or(0);
            let known = self.word.mask() & (fixed | !open);
            hull.set(Fact::Zeros, known & !base);
            hull.set(Fact::Ones, known & base);
        }
        hull.tightest(self.word)
    }

    /// A value of `ty` at or beside an end of `others`, a landmark, or an end of an order.
    fn edge(&mut self, ty: IntType, others: &[i128]) -> u64 {
        let sign = 1 << (ty.bits - 1);
        let ends = [others.iter().min(), others.iter().max()];
        let edge = match (self.rng.u8(..4), ends[self.rng.usize(..2)]) {
            (1.., Some(&end)) => end as u64,
            (0 | 1, _) if !self.landmarks.is_empty() => {
                self.landmarks[self.rng.usize(..self.landmarks.len())]
            }
            _ => [0, 0, u64::MAX, u64::MAX, sign, sign - 1][self.rng.usize(..6)],
        };
        let offset = [0, 0, 0, 0, 1, -1][self.rng.usize(..6)];
        self.embed(ty, edge.wrapping_add_signed(offset))
    }

    /// The facts about `end` alone, or about a few values of `ty` to one side of it.
    fn ending_at(&mut self, ty: IntType, end: u64) -> Hull {
        let (side, mut points) = (self.rng.i64(-1..=1), vec![end]);
        for _ in 0..2 {
            let point = end.wrapping_add_signed(side * self.short(4) as i64);
            points.push(self.embed(ty, point));
        }
        Hull::of(self.word, &points)
    }

    /// A row for a function of words of these `types`. Its inputs are one struct of `facts` for each
    /// argument. `function` gives whether there is a result, and the result. At most about `limit`
    /// tuples of members are tried.
    pub fn row(&mut self, facts: &Facts, types: &[IntType], function: &Program, limit: u64) -> Row {
        let (word, mut inputs, mut is_complete) = (self.word, Vec::new(), true);
        let (mut sets, mut room, mut last) = (Vec::<Vec<i128>>::new(), limit, None);
        for (index, &ty) in types.iter().enumerate() {
            // Arguments that overlap show comparisons at work.
            let mut base = match last {
                Some(last) if self.rng.u8(..5) == 0 => self.embed(ty, last),
                _ => self.word(ty),
            };
            let hull = if self.touches && self.rng.u8(..5) < 2 + index as u8 {
                base = self.edge(ty, sets.last().map_or(&[], Vec::as_slice));
                self.ending_at(ty, base)
            } else {
                self.hull(ty, base)
            };
            let hull = hull.only(&facts.fields);
            last = Some(base);
            let share = room >> (2 * (types.len() - 1 - index));
            let (mut members, all) = hull.members(word, share.max(4), &mut self.rng);
            members.retain(|&x| self.embed(ty, x) == x);
            if !all {
                members.push(base);
            }
            room /= members.len().max(1) as u64;
            is_complete &= all;
            inputs.extend(hull.fields(facts));
            sets.push(members.iter().map(|&x| Word::read(ty, x)).collect());
        }
        Row {
            inputs,
            best: results(word, function, &sets, &mut Vec::new()),
            is_complete,
        }
    }

    /// Weakens one fact in the inputs of `row`. A transformer must be sound on inputs that are not
    /// tight, too.
    pub fn loosen(&mut self, facts: &Facts, row: &mut Row) {
        let index = self.rng.usize(..row.inputs.len());
        let fields = &mut row.inputs[index - index % facts.fields.len()..][..facts.fields.len()];
        let (fact, mut hull) = (
            facts.fields[index % fields.len()],
            Hull::read(facts, fields),
        );
        hull.set(fact, hull.get(fact) & self.rng.u64(..));
        fields.copy_from_slice(&hull.fields(facts));
        row.is_complete = false;
    }

    /// `count` such rows, of which few are without a result.
    pub fn rows(
        &mut self,
        facts: &Facts,
        types: &[IntType],
        function: &Program,
        (count, limit): (usize, u64),
    ) -> Vec<Row> {
        let (mut rows, mut barren) = (Vec::new(), 0);
        for _ in 0..8 * count {
            let row = self.row(facts, types, function, limit);
            let is_barren = row.best.is_empty(self.word);
            barren += usize::from(is_barren);
            if !is_barren || barren <= count / if self.touches { 4 } else { 12 } {
                rows.push(row);
            }
            if rows.len() == count {
                break;
            }
        }
        rows
    }
}

/// The facts about all results on the `chosen` first arguments and any members of the other `sets`.
fn results(word: Word, function: &Program, sets: &[Vec<i128>], chosen: &mut Vec<i128>) -> Hull {
    let mut hull = Hull::empty(word);
    let Some((set, rest)) = sets.split_first() else {
        let outcome = function.run(chosen);
        return match outcome[0] {
            0 => hull,
            _ => Hull::point(word, outcome[1] as u64 & word.mask()),
        };
    };
    for &member in set {
        chosen.push(member);
        hull = hull.join(results(word, function, rest, chosen));
        chosen.pop();
    }
    hull
}
