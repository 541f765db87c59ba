//! The term bank for bits: small terms with their values on every row, and small conditions.
//!
//! Terms are kept once for each column of values. They stay small because the seeds already hold
//! the large ones, and because a rule joins several of them.

use std::collections::HashSet;

use amurth2_ir::spec::{Op, Term};

use super::{Program, Row, Seeds, Word};

/// The greatest cost of a term.
pub const GREATEST_COST: u32 = 3;

#[derive(Clone, Copy)]
enum Operator {
    Not,
    Neg,
    Next,
    Previous,
    FillDown,
    FillUp,
    And,
    Or,
    Xor,
    Add,
    Sub,
    Min,
    Max,
    SaturatingSub,
    /// The bits from the highest in which two words differ, downward.
    Spread,
}

use Operator::*;

const UNARY: [Operator; 6] = [Not, Neg, Next, Previous, FillDown, FillUp];
const SYMMETRIC: [Operator; 7] = [And, Or, Xor, Add, Min, Max, Spread];

impl Operator {
    #[inline(always)]
    fn apply(self, a: u64, b: u64) -> u64 {
        let fill_down = |a: u64| {
            if a == 0 {
                0
            } else {
                u64::MAX >> a.leading_zeros()
            }
        };
        match self {
            Not => !a,
            Neg => a.wrapping_neg(),
            Next => a.wrapping_add(1),
            Previous => a.wrapping_sub(1),
            FillDown => fill_down(a),
            FillUp => a | a.wrapping_neg(),
            And => a & b,
            Or => a | b,
            Xor => a ^ b,
            Add => a.wrapping_add(b),
            Sub => a.wrapping_sub(b),
            Min if a < b => a,
            Max if a > b => a,
            Min | Max => b,
            SaturatingSub => a.saturating_sub(b),
            Spread => fill_down(a ^ b),
        }
    }

    fn term(self, word: Word, a: &Term, b: &Term) -> Term {
        let one = Term::int(1);
        match self {
            Not => word.not(a),
            Neg => word.neg(a),
            Next => word.add(a, &one),
            Previous => word.sub(a, &one),
            FillDown => word.fill_down(a),
            FillUp => word.fill_up(a),
            And => word.and(a, b),
            Or => word.or(a, b),
            Xor => word.xor(a, b),
            Add => word.add(a, b),
            Sub => word.sub(a, b),
            Min => a.binary(Op::Min, b),
            Max => a.binary(Op::Max, b),
            SaturatingSub => a.binary(Op::Sub, b).binary(Op::Max, &Term::int(0)),
            Spread => word.fill_down(&word.xor(a, b)),
        }
    }
}

#[derive(Clone, Copy)]
enum Source {
    /// An output of the seeds' program.
    Seed(usize),
    Apply(Operator, usize, usize),
}

pub struct Entry {
    source: Source,
    pub cost: u32,
    /// Its value on each row.
    pub values: Vec<u64>,
}

#[derive(Clone, Copy)]
enum Test {
    Seed(usize),
    IsZero(usize),
    Equal(usize, usize),
    Less(usize, usize),
    SignedLess(usize, usize),
}

pub struct Condition {
    test: Test,
    pub cost: u32,
    /// One bit for each row.
    pub truth: Vec<u64>,
}

pub struct Bank {
    pub word: Word,
    /// By rising cost.
    pub entries: Vec<Entry>,
    pub conditions: Vec<Condition>,
    /// The seeds' words, and then their conditions.
    seeds: Vec<Term>,
    program: Program,
    rows: usize,
}

impl Bank {
    pub fn new(word: Word, inputs: &[Term], seeds: &Seeds, rows: &[Row]) -> Self {
        let words = seeds.words.iter().map(|(term, _)| term.clone());
        let terms: Vec<Term> = words.chain(seeds.conditions.clone()).collect();
        let program = Program::new(inputs, &terms);
        let table: Vec<_> = rows.iter().map(|row| program.run(&row.inputs)).collect();
        let mut bank = Self {
            word,
            entries: Vec::new(),
            conditions: Vec::new(),
            seeds: terms,
            program,
            rows: rows.len(),
        };
        bank.enumerate(seeds, &table);
        bank.compare(seeds, &table);
        bank
    }

    fn enumerate(&mut self, seeds: &Seeds, table: &[Vec<i128>]) {
        let mut seen = HashSet::new();
        for cost in 1..=GREATEST_COST {
            let costing = |cost: u32| -> Vec<usize> {
                let indices = 0..self.entries.len();
                indices.filter(|&a| self.entries[a].cost == cost).collect()
            };
            let of_cost = (0..seeds.words.len()).filter(|&index| seeds.words[index].1 == cost);
            let mut sources: Vec<Source> = of_cost.map(Source::Seed).collect();
            for a in costing(cost - 1) {
                sources.extend(UNARY.map(|op| Source::Apply(op, a, a)));
            }
            let operands = costing(cost.saturating_sub(2));
            for (&a, &b) in operands
                .iter()
                .flat_map(|a| operands.iter().map(move |b| (a, b)))
            {
                if a < b {
                    sources.extend(SYMMETRIC.map(|op| Source::Apply(op, a, b)));
                }
                sources.extend([Sub, SaturatingSub].map(|op| Source::Apply(op, a, b)));
            }
            for source in sources {
                let values = self.values(source, table, 0);
                if seen.insert(digest(&values, 0)) {
                    self.entries.push(Entry {
                        source,
                        cost,
                        values,
                    });
                }
            }
        }
    }

    fn compare(&mut self, seeds: &Seeds, table: &[Vec<i128>]) {
        let cost = |a: usize| self.entries[a].cost;
        let given = seeds.words.len()..self.seeds.len();
        let mut tests: Vec<_> = given.map(|index| (Test::Seed(index), 1)).collect();
        let simple = |&a: &usize| matches!(self.entries[a].source, Source::Seed(_)) && cost(a) < 3;
        let simple: Vec<usize> = (0..self.entries.len()).filter(simple).collect();
        tests.extend((0..self.entries.len()).map(|a| (Test::IsZero(a), cost(a))));
        for (&a, &b) in simple
            .iter()
            .flat_map(|a| simple.iter().map(move |b| (a, b)))
        {
            let cost = cost(a) + cost(b);
            tests.extend((a < b).then_some((Test::Equal(a, b), cost)));
            tests.push((Test::Less(a, b), cost));
            tests.extend(seeds.is_signed.then_some((Test::SignedLess(a, b), cost)));
        }
        tests.retain(|&(_, cost)| cost <= GREATEST_COST);
        tests.sort_by_key(|&(_, cost)| cost);
        let mut seen = HashSet::new();
        for (test, cost) in tests {
            let mut truth = Vec::new();
            self.decide(test, table, 0, &mut truth);
            let trues: u32 = truth.iter().map(|bits| bits.count_ones()).sum();
            // A condition and its negation count as one.
            let first = truth.first().map_or(0, |bits| (bits & 1).wrapping_neg());
            let whole = &truth[..self.rows / 64];
            if trues != 0 && trues as usize != self.rows && seen.insert(digest(whole, first)) {
                self.conditions.push(Condition { test, cost, truth });
            }
        }
    }

    /// The values on the rows from `start` on, where the seeds have the values in `table`.
    fn values(&self, source: Source, table: &[Vec<i128>], start: usize) -> Vec<u64> {
        let mask = self.word.mask();
        let (op, a, b) = match source {
            Source::Seed(seed) => return table.iter().map(|row| row[seed] as u64 & mask).collect(),
            Source::Apply(op, a, b) => (op, &self.entries[a], &self.entries[b]),
        };
        let (mut values, b) = (a.values[start..].to_vec(), &b.values[start..]);
        let (a, mut row) = (&mut values[..], 0);
        while row < a.len() {
            a[row] = op.apply(a[row], b[row]) & mask;
            row += 1;
        }
        values
    }

    /// Extends `truth` likewise.
    fn decide(&self, test: Test, table: &[Vec<i128>], start: usize, truth: &mut Vec<u64>) {
        let (end, sign) = (start + table.len(), self.word.sign());
        truth.resize(end.div_ceil(64), 0);
        let (a, b): (&[u64], &[u64]) = match test {
            Test::Seed(_) => (&[], &[]),
            Test::IsZero(a) => (&self.entries[a].values, &[]),
            Test::Equal(a, b) | Test::Less(a, b) | Test::SignedLess(a, b) => {
                (&self.entries[a].values, &self.entries[b].values)
            }
        };
        let (truth, mut row) = (&mut truth[..], start);
        while row < end {
            let holds = match test {
                Test::Seed(seed) => table[row - start][seed] != 0,
                Test::IsZero(_) => a[row] == 0,
                Test::Equal(..) => a[row] == b[row],
                Test::Less(..) => a[row] < b[row],
                Test::SignedLess(..) => a[row] ^ sign < b[row] ^ sign,
            };
            truth[row / 64] |= (holds as u64) << (row % 64);
            row += 1;
        }
    }

    pub fn extend(&mut self, rows: &[Row]) {
        let table: Vec<_> = rows
            .iter()
            .map(|row| self.program.run(&row.inputs))
            .collect();
        for index in 0..self.entries.len() {
            let values = self.values(self.entries[index].source, &table, self.rows);
            self.entries[index].values.extend(values);
        }
        let mut conditions = std::mem::take(&mut self.conditions);
        for condition in &mut conditions {
            self.decide(condition.test, &table, self.rows, &mut condition.truth);
        }
        (self.conditions, self.rows) = (conditions, self.rows + rows.len());
    }

    pub fn term(&self, entry: usize) -> Term {
        match self.entries[entry].source {
            Source::Seed(seed) => self.seeds[seed].clone(),
            Source::Apply(op, a, b) => op.term(self.word, &self.term(a), &self.term(b)),
        }
    }

    pub fn formula(&self, condition: usize) -> Term {
        let signed = |a| self.word.signed(&self.term(a));
        match self.conditions[condition].test {
            Test::Seed(seed) => self.seeds[seed].clone(),
            Test::IsZero(a) => self.term(a).equals(&Term::int(0)),
            Test::Equal(a, b) => self.term(a).equals(&self.term(b)),
            Test::Less(a, b) => self.term(a).lt(&self.term(b)),
            Test::SignedLess(a, b) => signed(a).lt(&signed(b)),
        }
    }
}

/// A hash of `words`, each xored with `flip`.
fn digest(words: &[u64], flip: u64) -> u64 {
    let (mut hash, mut index) = (0u64, 0);
    while index < words.len() {
        let mixed = u128::from(hash ^ words[index] ^ flip ^ 0x5bd1_e995) * 0x9e37_79b9_7f4a_7c15;
        hash = mixed as u64 ^ (mixed >> 64) as u64;
        index += 1;
    }
    hash
}
