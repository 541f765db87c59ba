//! What a term is worth to a cover: the rows on which it is sound, and those on which it is tight.

use std::rc::Rc;

use super::row_set::RowSet;
use super::samples::Order;
use super::word::{NEG_INF, POS_INF, Word};

/// A term or a condition that a clause may use. A clause is sound on a row when one of its literals
/// is, and tight when all are.
#[derive(Clone)]
pub struct Literal {
    pub sound: RowSet,
    pub tight: RowSet,
    pub cost: u32,
    pub source: Source,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Source {
    /// An entry of a bank.
    Term(usize),
    /// A condition. Where it fails, its clause says nothing, which is sound.
    Guard(usize),
}

impl Source {
    pub fn index(self) -> usize {
        let (Self::Term(index) | Self::Guard(index)) = self;
        index
    }
}

/// What one numeric leaf should be on each row.
#[derive(Clone)]
pub struct Target {
    /// `None` if only the exact value will do.
    pub order: Option<Order>,
    /// The tightest sound value and the loosest tight one, each times the order's sign.
    limits: Vec<Word>,
    goals: Vec<Word>,
    /// The rows on which a value can be unsound.
    pub checked: RowSet,
    /// The rows on which a value can be loose.
    pub wanted: RowSet,
    validity: Option<Validity>,
}

/// Tells which values of a leaf are valid.
#[derive(Clone)]
pub struct Validity {
    /// The answers for the words near zero.
    small: Rc<[bool]>,
    is_valid: Rc<dyn Fn(Word) -> bool>,
}

impl Validity {
    const REACH: Word = 128;

    pub fn new(is_valid: impl Fn(Word) -> bool + 'static) -> Self {
        let words = (-Self::REACH..=Self::REACH).chain([NEG_INF, POS_INF]);
        Self {
            small: words.map(&is_valid).collect(),
            is_valid: Rc::new(is_valid),
        }
    }

    #[inline(always)]
    pub fn admits(&self, word: Word) -> bool {
        match word {
            NEG_INF => self.small[2 * Self::REACH as usize + 1],
            POS_INF => self.small[2 * Self::REACH as usize + 2],
            _ if word < -Self::REACH || word > Self::REACH => (self.is_valid)(word),
            _ => self.small[(word + Self::REACH) as usize],
        }
    }
}

impl Target {
    /// `best` is the tightest value on each row where it matters, and `loosest` needs no term.
    pub fn new(order: Option<Order>, best: &[Option<Word>], loosest: Word) -> Self {
        let sign = order.map_or(1, Order::sign);
        let goals: Vec<_> = best
            .iter()
            .map(|best| best.map_or(NEG_INF, |word| sign * word))
            .collect();
        Self {
            order,
            limits: best
                .iter()
                .map(|best| best.map_or(POS_INF, |word| sign * word))
                .collect(),
            checked: RowSet::from_fn(best.len(), |row| best[row].is_some()),
            wanted: RowSet::from_fn(best.len(), |row| {
                best[row].is_some() && (order.is_none() || goals[row] > sign * loosest)
            }),
            goals,
            validity: None,
        }
    }

    /// The target of a condition that must fail on the `forbidden` rows.
    pub fn condition(forbidden: RowSet, wanted: RowSet) -> Self {
        Self {
            order: None,
            limits: Vec::new(),
            goals: Vec::new(),
            checked: forbidden,
            wanted,
            validity: None,
        }
    }

    /// Counts an invalid value as unsound, on any row.
    pub fn with_validity(mut self, validity: Option<Validity>) -> Self {
        if validity.is_some() {
            self.checked = RowSet::from_fn(self.goals.len(), |_| true);
        }
        Self { validity, ..self }
    }

    /// Allows values up to `slack` too tight, for a leaf that is rounded outward afterwards.
    pub fn with_slack(mut self, slack: Word) -> Self {
        self.limits
            .iter_mut()
            .for_each(|limit| *limit = super::word::add(*limit, slack));
        self
    }

    /// Settles for the tightest of the `sound` columns on the `missed` rows.
    pub fn relaxed<'a>(
        &self,
        missed: &RowSet,
        sound: impl IntoIterator<Item = &'a [Word]>,
    ) -> Self {
        let sign = self.order.map_or(1, Order::sign);
        let missed: Vec<_> = (0..self.goals.len())
            .filter(|&row| missed.contains(row))
            .collect();
        let mut goals = self.goals.clone();
        missed.iter().for_each(|&row| goals[row] = NEG_INF);
        for values in sound {
            missed
                .iter()
                .for_each(|&row| goals[row] = goals[row].max(sign * values[row]));
        }
        let wanted = RowSet::from_fn(goals.len(), |row| {
            self.wanted.contains(row) && goals[row] > NEG_INF
        });
        Self {
            goals,
            wanted,
            ..self.clone()
        }
    }

    /// The literal for a column of values.
    pub fn literal(&self, values: &[Word], cost: u32, source: Source) -> Literal {
        let (limits, goals, rows) = (self.limits.as_slice(), self.goals.as_slice(), values.len());
        let (mut sound, mut tight) = (RowSet::none(rows), RowSet::none(rows));
        let (is_ordered, is_falling) = (self.order.is_some(), self.order == Some(Order::Falling));
        let validity = self.validity.as_ref();
        let mut row = 0;
        while row < rows {
            let (first, mut bit, mut sounds, mut tights) = (row, 1u128, 0, 0);
            while row < rows && bit != 0 {
                let (word, limit) = (values[row], limits[row]);
                let value = if is_falling { -word } else { word };
                let (is_sound, is_tight) = (value <= limit, value >= goals[row]);
                let is_valid = match validity {
                    Some(validity) if value < limit => validity.admits(word),
                    _ => true,
                };
                if is_sound && is_valid && (is_tight || is_ordered) {
                    sounds |= bit;
                }
                if is_tight && (is_sound || is_ordered) {
                    tights |= bit;
                }
                (row, bit) = (row + 1, bit << 1);
            }
            sound.insert_block(first, sounds);
            tight.insert_block(first, tights);
        }
        Literal {
            sound,
            tight,
            cost,
            source,
        }
    }

    /// Whether a literal is just right on some row, and so can be part of an exact answer.
    pub fn is_hit_by(&self, literal: &Literal) -> bool {
        literal.sound.and(&literal.tight).common(&self.wanted) > 0
    }
}
