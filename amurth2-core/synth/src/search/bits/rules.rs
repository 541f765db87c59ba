//! Proposes one rule for a fact: `if c₁ && c₂ { t₁ & t₂ }`, sound on every row.
//!
//! This is rule learning. What the facts so far miss are the positive examples, and what would be
//! unsound are the negative ones. Literals are added, each the best at telling the two apart, until
//! no negative example is left. A numeric bound has one term, and its examples are rows. A bitwise
//! bound may have several, and its examples are single bits.

use amurth2_ir::spec::{Fact, Order, Term};

use super::bank::{Bank, GREATEST_COST};
use super::hull::polarity;
use super::ranking::{Bits, Literal, Ranking, count, count_bits, count_rows, is_near, tally};
use super::{Hull, Row};

const MOST_BITWISE_LITERALS: usize = 5;
const MOST_GUARDS: usize = 3;
/// How many terms get a search for their guards.
const HEADS: usize = 10;
/// Terms are ranked on this many of the rows that have examples.
const SAMPLE: usize = 64;

/// One way to grow a bitwise rule.
#[derive(Clone, Copy)]
struct Style {
    /// The greatest cost of a literal. Costly ones can separate well by chance.
    limit: u32,
    /// Whether each literal must keep every positive example. That finds a lone exact rule.
    is_lossless: bool,
    /// How many first literals are tried.
    starts: usize,
}

const STYLES: [Style; 4] = [
    Style {
        limit: 2,
        is_lossless: true,
        starts: 1,
    },
    Style {
        limit: GREATEST_COST,
        is_lossless: true,
        starts: 1,
    },
    Style {
        limit: 2,
        is_lossless: false,
        starts: 3,
    },
    Style {
        limit: GREATEST_COST,
        is_lossless: false,
        starts: 3,
    },
];

pub struct Proposal {
    literals: Vec<Literal>,
    /// How many rows it improves. One that stays loose counts for a third.
    pub gain: f64,
    cost: u32,
}

pub struct Learner<'a> {
    pub bank: &'a Bank,
    pub rows: &'a [Row],
    /// What is known of each row so far.
    pub current: &'a [Hull],
    pub banned: &'a [Literal],
}

impl Proposal {
    /// Its guards, and the meet of its terms.
    pub fn terms(&self, bank: &Bank) -> (Term, Term) {
        let (word, mut guard, mut value) = (bank.word, Term::bool(true), None);
        for &literal in &self.literals {
            match literal {
                Literal::Guard(c, true) => guard = guard.and(&bank.formula(c).not()),
                Literal::Guard(c, false) => guard = guard.and(&bank.formula(c)),
                Literal::Word(entry, negated) => {
                    let term = bank.term(entry);
                    let term = if negated { word.not(&term) } else { term };
                    value = Some(value.map_or(term.clone(), |rest| word.and(&rest, &term)));
                }
            }
        }
        (guard, value.unwrap_or_else(|| word.all_ones()))
    }

    /// The literal to do without, if the rule cannot be proved.
    pub fn suspect(&self, bank: &Bank) -> Option<Literal> {
        let literals = self.literals.iter().copied();
        literals.max_by_key(|&literal| cost(bank, literal))
    }

    /// Between rules of about the same gain, the shorter is likelier to be true and to be proved.
    pub fn merit(&self) -> f64 {
        self.gain / (1.0 + 0.04 * f64::from(self.cost))
    }
}

fn cost(bank: &Bank, literal: Literal) -> u32 {
    match literal {
        Literal::Word(entry, _) => bank.entries[entry].cost,
        Literal::Guard(condition, _) => bank.conditions[condition].cost,
    }
}

fn spaced<T: Copy>(items: &[T]) -> Vec<T> {
    let step = items.len().div_ceil(SAMPLE).max(1);
    items.iter().copied().step_by(step).collect()
}

fn best_of(proposals: impl Iterator<Item = Proposal>) -> Option<Proposal> {
    let better = |best: Proposal, next: Proposal| {
        if next.merit() > best.merit() {
            next
        } else {
            best
        }
    };
    proposals.filter(|p| p.gain > 0.0).reduce(better)
}

impl Learner<'_> {
    /// The best rule found for `fact`, or with `None` for when there is no word at all.
    pub fn propose(&self, fact: Option<Fact>) -> Option<Proposal> {
        match fact {
            None => self.emptiness(),
            Some(fact) if fact.order() == Order::Bitwise => self.bitwise(fact),
            Some(fact) => self.numeric(fact),
        }
    }

    /// Whether a rule for some fact has anything to win in this row.
    fn is_open(&self, row: usize) -> bool {
        self.rows[row].is_complete && !self.rows[row].best.is_empty(self.bank.word)
    }

    /// The word that a literal stands for in a row. A guard is all ones where it holds.
    fn value(&self, literal: Literal, row: usize) -> u64 {
        let (value, negated) = match literal {
            Literal::Word(entry, negated) => (self.bank.entries[entry].values[row], negated),
            Literal::Guard(condition, negated) => {
                let truth = self.bank.conditions[condition].truth[row / 64] >> (row % 64);
                ((truth & 1).wrapping_neg(), negated)
            }
        };
        (value ^ u64::from(negated).wrapping_neg()) & self.bank.word.mask()
    }

    fn proposal(&self, literals: Vec<Literal>, gain: f64) -> Proposal {
        let cost = literals.iter().map(|&l| cost(self.bank, l)).sum();
        Proposal {
            literals,
            gain,
            cost,
        }
    }

    fn set(&self, test: impl Fn(usize) -> bool) -> Vec<u64> {
        let mut set = vec![0; self.rows.len().div_ceil(64)];
        for row in (0..self.rows.len()).filter(|&row| test(row)) {
            set[row / 64] |= 1 << (row % 64);
        }
        set
    }

    fn emptiness(&self) -> Option<Proposal> {
        let word = self.bank.word;
        let is_barren = |row: usize| self.rows[row].best.is_empty(word);
        let positive = self.set(|row| {
            is_barren(row) && self.rows[row].is_complete && !self.current[row].is_empty(word)
        });
        let (guards, won) = self.guards(positive, self.set(|row| !is_barren(row)))?;
        Some(self.proposal(guards, count(&won, &won).into()))
    }

    /// Guards that hold on no `negative` row, and the `positive` rows that they hold on.
    fn guards(
        &self,
        mut positive: Vec<u64>,
        mut negative: Vec<u64>,
    ) -> Option<(Vec<Literal>, Vec<u64>)> {
        let mut guards = Vec::new();
        loop {
            let totals = [&positive, &negative].map(|set| count(set, set));
            if totals[0] == 0 || (totals[1] > 0 && guards.len() == MOST_GUARDS) {
                return None;
            }
            if totals[1] == 0 {
                return Some((guards, positive));
            }
            let mut ranking = Ranking::new(1, self.banned, totals);
            for (index, condition) in self.bank.conditions.iter().enumerate() {
                let truth = &condition.truth;
                let kept = [count(&positive, truth), count(&negative, truth)];
                ranking.offer(
                    |negated| Literal::Guard(index, negated),
                    kept,
                    condition.cost,
                );
            }
            let guard @ Literal::Guard(index, negated) = ranking.best.pop()?.1 else {
                return None;
            };
            for (at, truth) in self.bank.conditions[index].truth.iter().enumerate() {
                positive[at] &= truth ^ u64::from(negated).wrapping_neg();
                negative[at] &= truth ^ u64::from(negated).wrapping_neg();
            }
            guards.push(guard);
        }
    }

    fn numeric(&self, fact: Fact) -> Option<Proposal> {
        let flip = polarity(self.bank.word, fact);
        let best: Vec<u64> = self.rows.iter().map(|row| row.best.get(fact)).collect();
        let now: Vec<u64> = self.current.iter().map(|hull| hull.get(fact)).collect();
        let is_loose = |row: usize| self.is_open(row) && now[row] < best[row];
        let loose: Vec<usize> = (0..best.len()).filter(|&row| is_loose(row)).collect();
        let (sample, mut heads) = (spaced(&loose), Vec::new());
        for (index, entry) in self.bank.entries.iter().enumerate() {
            let [exact, closer, wrong] = tally(&entry.values, flip, &sample, &now, &best);
            if exact + closer > 0 && !self.banned.contains(&Literal::Word(index, false)) {
                // A term that is merely closer is worth nothing unless it is always right.
                let score = 3 * exact + if wrong == 0 { closer } else { 0 };
                heads.push((f64::from(score) / f64::from(20 + entry.cost), wrong, index));
            }
        }
        heads.sort_by(|a, b| b.0.total_cmp(&a.0));
        let cautious = heads.iter().skip(HEADS).filter(|head| head.1 == 0);
        let heads = heads.iter().take(HEADS).chain(cautious.take(HEADS / 2));
        best_of(heads.filter_map(|&(_, _, index)| {
            let strength = |row: usize| self.bank.entries[index].values[row] ^ flip;
            let gains = |row| is_loose(row) && is_near(strength(row), now[row], best[row]);
            let exact = self.set(|row| is_loose(row) && strength(row) == best[row]);
            let unsound = self.set(|row| strength(row) > best[row]);
            let (mut literals, won) = self.guards(self.set(gains), unsound)?;
            literals.push(Literal::Word(index, false));
            let gain = f64::from(count(&won, &won) + 2 * count(&won, &exact)) / 3.0;
            Some(self.proposal(literals, gain))
        }))
    }

    fn bitwise(&self, fact: Fact) -> Option<Proposal> {
        let examples = |bits: &dyn Fn(usize) -> u64| -> Vec<Bits> {
            let all = (0..self.rows.len()).map(|row| Bits {
                row,
                bits: bits(row),
            });
            all.filter(|example| example.bits != 0).collect()
        };
        let best = |row: usize| self.rows[row].best.get(fact);
        let missed = |row: usize| best(row) & !self.current[row].get(fact);
        let positive = examples(&|row| if self.is_open(row) { missed(row) } else { 0 });
        let negative = examples(&|row| !best(row) & self.bank.word.mask());
        let mut proposals = Vec::new();
        for style in STYLES {
            for start in self.rank(&positive, &negative, style, style.starts) {
                let Some(literals) = self.grow(start, &positive, &negative, style) else {
                    continue;
                };
                let won = self.covered(&positive, &literals);
                let exact = won.iter().filter(|won| won.bits == missed(won.row)).count();
                proposals.push(self.proposal(literals, (won.len() + 2 * exact) as f64 / 3.0));
            }
            if proposals.iter().any(|p| p.gain >= positive.len() as f64) {
                break;
            }
        }
        best_of(proposals.into_iter())
    }

    fn covered(&self, examples: &[Bits], literals: &[Literal]) -> Vec<Bits> {
        let mut examples = examples.to_vec();
        for &literal in literals {
            examples.retain_mut(|example| {
                example.bits &= self.value(literal, example.row);
                example.bits != 0
            });
        }
        examples
    }

    /// Literals that cover no negative example, none of them needless.
    fn grow(
        &self,
        start: Literal,
        positive: &[Bits],
        negative: &[Bits],
        style: Style,
    ) -> Option<Vec<Literal>> {
        let mut literals = vec![start];
        loop {
            let wrong = self.covered(negative, &literals);
            if wrong.is_empty() {
                break;
            }
            if literals.len() == MOST_BITWISE_LITERALS {
                return None;
            }
            let right = self.covered(positive, &literals);
            literals.push(self.rank(&right, &wrong, style, 1).pop()?);
        }
        for literal in literals.clone() {
            let others: Vec<_> = literals.iter().copied().filter(|l| *l != literal).collect();
            if self.covered(negative, &others).is_empty() {
                literals = others;
            }
        }
        Some(literals)
    }

    /// The `wanted` literals that best tell the examples apart.
    fn rank(
        &self,
        positive: &[Bits],
        negative: &[Bits],
        style: Style,
        wanted: usize,
    ) -> Vec<Literal> {
        let samples = [spaced(positive), spaced(negative)];
        let [positive, negative] = samples.each_ref().map(|sample| {
            let weights = sample.iter().map(|e| (e.row, e.bits.count_ones()));
            weights.collect::<Vec<_>>()
        });
        let totals = [&positive, &negative].map(|rows| rows.iter().map(|row| row.1).sum());
        let mut ranking = Ranking::new(wanted, self.banned, totals);
        ranking.is_lossless = style.is_lossless;
        let entries = self
            .bank
            .entries
            .iter()
            .take_while(|e| e.cost <= style.limit);
        for (index, entry) in entries.enumerate() {
            let kept = [0, 1].map(|side| count_bits(&entry.values, &samples[side]));
            ranking.offer(|negated| Literal::Word(index, negated), kept, entry.cost);
        }
        let conditions = self
            .bank
            .conditions
            .iter()
            .take_while(|c| c.cost < style.limit);
        for (index, condition) in conditions.enumerate() {
            let kept = [&positive, &negative].map(|rows| count_rows(&condition.truth, rows));
            let cost = condition.cost + 1;
            ranking.offer(|negated| Literal::Guard(index, negated), kept, cost);
        }
        ranking.best.into_iter().map(|(_, l)| l).collect()
    }
}
