//! What the way back may ask about the results. A wrong answer here costs only precision.

use crate::formula::{Expr, Operand, Scope};
use crate::int::Int;
use crate::piece::Piece;
use crate::results::Results;

/// The most gaps that can be asked for.
const MOST_GAPS: usize = 8;

/// The values that one observed quantity takes. Where there are none, the least is 1 and the
/// greatest is 0.
#[derive(Clone, Copy)]
pub struct Seen<'a> {
    scope: Scope<'a>,
    results: Option<&'a Results>,
    quantity: usize,
}

impl<'a> Seen<'a> {
    pub(crate) fn new(scope: Scope<'a>, results: Option<&'a Results>, quantity: usize) -> Self {
        Self {
            scope,
            results,
            quantity,
        }
    }

    /// Whether there are any.
    pub fn occurs(self) -> Expr<'a> {
        self.scope.truth(self.pieces().next().is_some())
    }

    pub fn least(self) -> Expr<'a> {
        self.fact(Int::ONE, Piece::lo)
    }

    pub fn greatest(self) -> Expr<'a> {
        self.fact(Int::ZERO, Piece::hi)
    }

    /// The greatest number that divides the distance between any two.
    pub fn step(self) -> Expr<'a> {
        self.fact(Int::ZERO, |hull| hull.class.modulus)
    }

    /// The bits that are set in all, out of 128.
    pub fn ones(self) -> Expr<'a> {
        self.fact(Int::ZERO, |hull| hull.bits.ones.into())
    }

    /// The bits that are clear in all, out of 128.
    pub fn zeros(self) -> Expr<'a> {
        self.fact(Int::ZERO, |hull| hull.bits.zeros.into())
    }

    /// The first that is greater than `n`, or else the least.
    pub fn after(self, n: impl Operand<'a>) -> Expr<'a> {
        let next = self.next((self.scope.int(0) + n).value());
        next.map_or_else(|| self.least(), |n| self.scope.number(n))
    }

    /// The last that is less than `n`, or else the greatest.
    pub fn before(self, n: impl Operand<'a>) -> Expr<'a> {
        let limit = (self.scope.int(0) + n).value() - 1;
        let below = self.pieces().filter_map(|piece| piece.at_most(limit));
        let last = below.map(|piece| piece.hi()).max();
        last.map_or_else(|| self.greatest(), |n| self.scope.number(n))
    }

    /// Takes the `count` widest gaps from left to right, and gives the value just below the one at
    /// `place`. With too few gaps, it is the greatest.
    pub fn gap(self, place: usize, count: usize) -> Expr<'a> {
        let mut found = [None; MOST_GAPS];
        let count = count.min(MOST_GAPS);
        for index in 0..count {
            let starts = self.pieces().flat_map(|piece| {
                let steps = (0..count).map(|n| piece.lo() + piece.class.modulus * Int::from(n));
                steps.filter(|n| *n < piece.hi()).chain([piece.hi()])
            });
            let fresh = starts.filter(|start| !found.contains(&Some(*start)));
            let gaps = fresh.filter_map(|start| Some((self.next(start)? - start, -start)));
            found[index] = (gaps.max()).and_then(|(width, start)| (width > 1).then(|| -start));
        }
        found.sort_unstable_by_key(|start| (start.is_none(), *start));
        let start = found.get(place).copied().flatten();
        start.map_or_else(|| self.greatest(), |n| self.scope.number(n))
    }

    fn next(self, n: Int) -> Option<Int> {
        let above = self.pieces().filter_map(|piece| piece.at_least(n + 1));
        above.map(|piece| piece.lo()).min()
    }

    fn pieces(self) -> impl Iterator<Item = &'a Piece> {
        (self.results.into_iter()).flat_map(move |results| results.column(self.quantity))
    }

    fn fact(self, otherwise: Int, of: impl Fn(&Piece) -> Int) -> Expr<'a> {
        let hull = self.pieces().copied().reduce(|a, b| a.join(&b));
        self.scope.number(hull.as_ref().map_or(otherwise, of))
    }
}
