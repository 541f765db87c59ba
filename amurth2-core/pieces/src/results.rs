//! What is known of the results of an operation.
//!
//! It is a few *rows*, each with a piece for every quantity that the output's domain observes. Each
//! result lies in all the pieces of some row.

use crate::domain::Wanted;
use crate::formula::MOST_OBSERVED;
use crate::int::Int;
use crate::piece::Piece;
use crate::rules::range;

const MOST_PIECES: usize = 64;
const MOST_ROWS: usize = 24;

#[derive(Clone)]
pub struct Results {
    pieces: [Piece; MOST_PIECES],
    /// For each row, a bit for each quantity that means nothing there, as the number in a `None`.
    absent: [u16; MOST_ROWS + 1],
    width: usize,
    len: usize,
    keeps_gaps: bool,
    turn: usize,
}

impl Results {
    /// With no rows. Unless it `keeps_gaps`, rows are joined wherever the same quantities are absent.
    pub fn new(keeps_gaps: bool) -> Self {
        Self {
            pieces: [Piece::FALSE; MOST_PIECES],
            absent: [0; MOST_ROWS + 1],
            width: 0,
            len: 0,
            keeps_gaps,
            turn: 0,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[Piece]> + Clone {
        (0..self.len).map(|index| self.row(index))
    }

    /// The pieces of one quantity, in the rows where it means something.
    pub fn column(&self, quantity: usize) -> impl Iterator<Item = &Piece> + Clone {
        let rows = self.rows().zip(&self.absent);
        rows.filter_map(move |(row, absent)| {
            (row.get(quantity)).filter(|_| absent >> quantity & 1 == 0)
        })
    }

    /// Whether one row holds all of `row`.
    pub fn hold(&self, row: &[Piece]) -> bool {
        (self.rows()).any(|known| row.iter().zip(known).all(|(a, b)| a.is_within(b)))
    }

    /// Every row must be equally long, and at most [`MOST_OBSERVED`].
    pub fn add(&mut self, row: &[Piece], absent: u16) {
        self.width = row.len().min(MOST_OBSERVED);
        let (last, width) = (self.len, self.width);
        self.pieces[last * width..][..width].copy_from_slice(&row[..width]);
        (self.absent[last], self.len) = (absent, last + 1);
        let mut newest = last;
        while let Some(other) = (0..self.len).find(|&other| self.belong_together(newest, other)) {
            newest = self.merge(newest, other);
        }
        if self.len > MOST_ROWS.min(MOST_PIECES / width.max(1) - 1) {
            let (a, b) = self.nearest(newest);
            self.merge(a, b);
        }
    }

    /// The same results, with only the facts that are `wanted`.
    pub fn keeping(&self, wanted: Wanted) -> Self {
        let mut kept = Self::new(wanted.gaps);
        (self.rows().zip(self.absent)).for_each(|(row, absent)| kept.add(row, absent));
        for piece in &mut kept.pieces[..kept.len * kept.width] {
            let bits = if wanted.bits { *piece } else { Piece::ANY }.bits;
            let class = if wanted.step { *piece } else { Piece::ANY }.class;
            *piece = Piece::new(piece.range, bits, class).unwrap_or(*piece);
        }
        kept
    }

    fn row(&self, index: usize) -> &[Piece] {
        &self.pieces[index * self.width..][..self.width]
    }

    /// Puts the join of two rows in place of both, and answers where it is.
    fn merge(&mut self, a: usize, b: usize) -> usize {
        let (kept, dropped, last, width) = (a.min(b), a.max(b), self.len - 1, self.width);
        for column in 0..width {
            let joined = self.row(kept)[column].join(&self.row(dropped)[column]);
            self.pieces[kept * width + column] = joined;
            self.pieces[dropped * width + column] = self.pieces[last * width + column];
        }
        self.absent[kept] &= self.absent[dropped];
        (self.absent[dropped], self.len) = (self.absent[last], last);
        kept
    }

    /// Whether the join of two rows loses nothing that is wanted.
    fn belong_together(&self, a: usize, b: usize) -> bool {
        let pairs = || self.row(a).iter().zip(self.row(b));
        let is_seamless = |a: &Piece, b: &Piece| {
            let joined = a.join(b);
            let step = (a.class.modulus.max(b.class.modulus)).max(Int::ONE);
            let is_whole = |piece: &Piece| {
                let bare = Piece::new(piece.range, joined.bits, joined.class);
                bare.is_some_and(|bare| bare.is_within(piece))
            };
            joined.class.modulus == step && gap(a, b) <= step && is_whole(a) && is_whole(b)
        };
        let continues = || {
            let mut differing = pairs().filter(|(a, b)| a != b);
            differing.next().is_some_and(|(a, b)| is_seamless(a, b)) && differing.next().is_none()
        };
        a != b
            && self.absent[a] == self.absent[b]
            && (!self.keeps_gaps
                || pairs().all(|(a, b)| a.is_within(b))
                || pairs().all(|(a, b)| b.is_within(a))
                || continues())
    }

    /// Two rows with little between them, each quantity measured against its whole spread. One is the
    /// `newest`, or else the one whose turn it is, so that a new row far from all others stays apart.
    fn nearest(&mut self, newest: usize) -> (usize, usize) {
        self.turn = (self.turn + 1) % self.len;
        let mut losses = [[0.0; MOST_ROWS + 1]; 2];
        for column in 0..self.width {
            let ranges = self.rows().map(|row| row[column].range);
            let spread = ranges
                .reduce(range::join)
                .map_or(1.0, |all| 1.0 + roughly(all.hi - all.lo));
            for (losses, anchor) in losses.iter_mut().zip([newest, self.turn]) {
                for (loss, row) in losses.iter_mut().zip(self.rows()) {
                    *loss += roughly(gap(&self.row(anchor)[column], &row[column])) / spread;
                }
            }
        }
        let pairs = losses
            .iter()
            .zip([newest, self.turn])
            .flat_map(|(losses, anchor)| {
                let others = (0..self.len).filter(move |&other| other != anchor);
                others.map(move |other| (losses[other], anchor, other))
            });
        // Numbers that are not negative are ordered as their bits are.
        let least =
            pairs.min_by_key(|&(loss, a, b)| (self.absent[a] != self.absent[b], loss.to_bits()));
        least.map_or((0, 1), |(_, a, b)| (a, b))
    }
}

/// How far it is from one piece to the other, or 0 if their ranges overlap.
fn gap(a: &Piece, b: &Piece) -> Int {
    (a.lo() - b.hi()).max(b.lo() - a.hi()).max(Int::ZERO)
}

fn roughly(n: Int) -> f64 {
    n.to_u128().unwrap_or(u128::MAX) as f64
}
