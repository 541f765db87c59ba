//! Sets of rows, as bits.

/// A subset of the rows of one table.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct RowSet(Box<[u128]>);

impl RowSet {
    pub fn none(rows: usize) -> Self {
        Self(vec![0; rows.div_ceil(128)].into())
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

    /// Adds the rows whose bits are set in `bits`, counted from `first`, a multiple of 128.
    #[inline(always)]
    pub fn insert_block(&mut self, first: usize, bits: u128) {
        self.0[first >> 7] |= bits;
    }

    #[inline(always)]
    pub fn insert(&mut self, row: usize) {
        self.0[row >> 7] |= 1 << (row & 127);
    }

    #[inline(always)]
    pub fn contains(&self, row: usize) -> bool {
        self.0[row >> 7] >> (row & 127) & 1 != 0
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
        if let ([a, b], [x, y]) = (&*self.0, &*other.0) {
            return ((*a & *x).count_ones() + (*b & *y).count_ones()) as usize;
        }
        let (mut index, mut count, words) = (0, 0, self.0.len());
        while index < words {
            count += (self.0[index] & other.0[index]).count_ones();
            index += 1;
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
        2 * self.0.len() + 3
    }

    fn zip(&self, other: &Self, combine: fn(u128, u128) -> u128) -> Self {
        let mut words = self.0.clone();
        let (mut index, count) = (0, words.len());
        while index < count {
            words[index] = combine(words[index], other.0[index]);
            index += 1;
        }
        Self(words)
    }
}
