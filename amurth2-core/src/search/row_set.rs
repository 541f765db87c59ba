//! Sets of rows, as bits.

/// A subset of the rows of one table.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct RowSet(Box<[u64]>);

impl RowSet {
    pub fn none(rows: usize) -> Self {
        Self(vec![0; rows.div_ceil(64)].into())
    }

    #[inline(always)]
    pub fn from_fn(rows: usize, mut holds: impl FnMut(usize) -> bool) -> Self {
        let mut set = Self::none(rows);
        let mut row = 0;
        while row < rows {
            if holds(row) {
                set.insert(row);
            }
            row += 1;
        }
        set
    }

    #[inline(always)]
    pub fn insert(&mut self, row: usize) {
        self.0[row >> 6] |= 1 << (row & 63);
    }

    #[inline(always)]
    pub fn contains(&self, row: usize) -> bool {
        self.0[row >> 6] >> (row & 63) & 1 != 0
    }

    pub fn count(&self) -> usize {
        self.common(self)
    }

    pub fn is_empty(&self) -> bool {
        self.count() == 0
    }

    /// The size of the intersection.
    #[inline(always)]
    pub fn common(&self, other: &Self) -> usize {
        let (mut a, mut b, mut count) = (&*self.0, &*other.0, 0);
        while let ([x, xs @ ..], [y, ys @ ..]) = (a, b) {
            count += (*x & *y).count_ones();
            (a, b) = (xs, ys);
        }
        count as usize
    }

    pub fn is_within(&self, other: &Self) -> bool {
        self.common(other) == self.count()
    }

    pub fn and(&self, other: &Self) -> Self {
        self.zip(other, |a, b| a & b)
    }

    pub fn or(&self, other: &Self) -> Self {
        self.zip(other, |a, b| a | b)
    }

    pub fn without(&self, other: &Self) -> Self {
        self.zip(other, |a, b| a & !b)
    }

    /// The cost of one pass over a set of this size, in values computed.
    pub fn work(&self) -> usize {
        self.0.len() + 4
    }

    fn zip(&self, other: &Self, combine: fn(u64, u64) -> u64) -> Self {
        let mut words = self.0.clone();
        let (mut index, count) = (0, words.len());
        while index < count {
            words[index] = combine(words[index], other.0[index]);
            index += 1;
        }
        Self(words)
    }
}
