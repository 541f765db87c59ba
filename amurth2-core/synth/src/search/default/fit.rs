//! Fits one stage: covers its target from ever larger banks, and keeps the clauses that stand up.

use std::collections::BTreeMap;

use amurth2_ir::spec::Term;

use super::piece::Piece;
use super::shelf::{Guards, Shelf};
use super::vocabulary::Vocabulary;
use super::{Referee, Ruling};
use crate::search::cover::{Clause, Cover, Covering};
use crate::search::literal::Target;
use crate::search::word::Word;
use crate::search::{Table, Work};

/// How often a stage is fitted again after the referee refutes a clause.
const ROUNDS: usize = 6;
/// A cover that costs more is compared with its dual.
const LARGE_COVER: u32 = 14;
/// Two small sums, or three smaller terms.
const SMALL_COVER: u32 = 9;

/// The largest term, and the kind of guard, in each bank to try.
pub type Levels = &'static [(u32, Guards)];

pub const SHALLOW: Levels = &[
    (1, Guards::Variants),
    (3, Guards::Variants),
    (3, Guards::Atoms),
];
pub const DEEP: Levels = &[
    (1, Guards::Variants),
    (3, Guards::Variants),
    (4, Guards::Variants),
    (3, Guards::Atoms),
    (5, Guards::Variants),
    (5, Guards::Atoms),
    (3, Guards::Terms),
    (7, Guards::Variants),
];
const CONDITIONS: Levels = &[
    (0, Guards::Variants),
    (0, Guards::Atoms),
    (0, Guards::Terms),
];

/// One thing to learn.
pub struct Stage<'s> {
    /// Identifies it from one proposal to the next.
    pub name: String,
    pub vocabulary: &'s Vocabulary,
    pub levels: Levels,
    /// The value that says nothing.
    pub loosest: Word,
    /// Pieces to use where the search leaves a gap.
    pub given: &'s [Piece],
    pub target: &'s dyn Fn(&mut Table) -> Target,
    /// What must be true for a piece to be sound.
    pub claim: &'s dyn Fn(&Piece) -> Term,
}

#[derive(Clone, Default)]
pub struct Fitted {
    pieces: Vec<Piece>,
    /// How much the rows weighed that the last search left loose, if there was one.
    missed: Option<usize>,
    /// Pieces that the referee would not uphold.
    barred: Vec<Piece>,
    /// Small pieces that it did uphold. They fill the gaps that barred ones leave.
    spare: Vec<Piece>,
}

impl Fitted {
    /// Keeps as spares the pieces that a search with only small banks `found`.
    pub fn keep_spare(&mut self, found: Self) {
        self.spare = found.pieces;
    }
}

pub struct Fit<'a, 'p> {
    pub table: &'a mut Table<'p>,
    pub work: &'a Work,
    referee: &'a mut dyn Referee,
    memory: &'a mut BTreeMap<String, Fitted>,
    shelf: Option<Shelf>,
    /// The largest terms that any stage may use.
    pub largest: u32,
}

impl<'a, 'p> Fit<'a, 'p> {
    pub fn new(
        table: &'a mut Table<'p>,
        work: &'a Work,
        referee: &'a mut dyn Referee,
        memory: &'a mut BTreeMap<String, Fitted>,
    ) -> Self {
        Self {
            table,
            work,
            referee,
            memory,
            shelf: None,
            largest: u32::MAX,
        }
    }

    /// A condition that fails on the rows that `target` forbids, and that implies `claim`.
    pub fn condition(
        &mut self,
        name: String,
        vocabulary: &Vocabulary,
        target: &dyn Fn(&mut Table) -> Target,
        claim: &Term,
        given: &[Piece],
    ) -> Term {
        let claim = &|piece: &Piece| piece.guard.implies(claim);
        let pieces = self.pieces(&Stage {
            name,
            vocabulary,
            levels: match self.table.has_only_progressions() {
                true => &CONDITIONS[..1],
                false => CONDITIONS,
            },
            loosest: 0,
            given,
            target,
            claim,
        });
        Term::any(pieces.into_iter().map(|piece| piece.guard))
    }

    /// Pieces that the referee upholds.
    pub fn pieces(&mut self, stage: &Stage) -> Vec<Piece> {
        let mut fitted = self.memory.remove(&stage.name).unwrap_or_default();
        for _ in 0..self.work.scaled(ROUNDS) {
            self.refit(stage, &mut fitted);
            let version = self.table.version();
            let (upheld, barred): (Vec<_>, Vec<_>) = fitted
                .pieces
                .drain(..)
                .partition(|piece| self.upholds(&(stage.claim)(piece)));
            if !barred.is_empty() && version != self.table.version() {
                fitted.missed = None;
            }
            fitted.pieces = upheld;
            fitted.barred.extend(barred);
            if fitted.missed.is_some() {
                break;
            }
        }
        let mut pieces = fitted.pieces.clone();
        if !fitted.spare.is_empty() && fitted.missed != Some(0) {
            fitted
                .spare
                .retain(|piece| self.upholds(&(stage.claim)(piece)));
            let target = (stage.target)(self.table);
            pieces = self
                .prune(&[pieces, fitted.spare.clone()].concat(), &target)
                .0;
        }
        self.memory.insert(stage.name.clone(), fitted);
        pieces
    }

    /// A few small terms whose meet is exact on every row, if there are such. They are not judged.
    pub fn exact_pieces(
        &mut self,
        vocabulary: &Vocabulary,
        target: &Target,
        loosest: Word,
    ) -> Option<Vec<Piece>> {
        let pieces = self.search(vocabulary, &SHALLOW[..2], target, loosest);
        let (pieces, cover) = self.prune(&pieces, target);
        (cover.missed.is_empty() && cover.cost() <= SMALL_COVER).then_some(pieces)
    }

    /// Asks the referee. A counterexample becomes a row.
    pub fn upholds(&mut self, claim: &Term) -> bool {
        match self.referee.judge(claim) {
            Ruling::Upheld => return true,
            Ruling::Refuted { inputs, members } => _ = self.table.add(&inputs, &members),
            Ruling::Undecided => {}
        }
        false
    }

    fn refit(&mut self, stage: &Stage, fitted: &mut Fitted) {
        let target = (stage.target)(self.table);
        let (old, old_cover) = self.prune(&fitted.pieces, &target);
        let missed = |cover: &Cover, table: &Table| {
            let weight = |row: usize| {
                1 + usize::from(!table.rows[row].is_doubtful)
                    + usize::from(table.rows[row].is_negative)
            };
            (0..table.rows.len())
                .filter(|&row| cover.missed.contains(row))
                .map(weight)
                .sum::<usize>()
        };
        if missed(&old_cover, self.table) <= fitted.missed.unwrap_or(0) {
            (fitted.pieces, fitted.missed) = (old, Some(missed(&old_cover, self.table)));
            return;
        }
        let mut new = self.search(stage.vocabulary, stage.levels, &target, stage.loosest);
        new.retain(|piece| !fitted.barred.contains(piece));
        if !self.prune(&new, &target).1.missed.is_empty() {
            new.extend(
                stage
                    .given
                    .iter()
                    .filter(|piece| !fitted.barred.contains(piece))
                    .cloned(),
            );
        }
        let (both, alone) = (
            self.prune(&[new.clone(), old].concat(), &target),
            self.prune(&new, &target),
        );
        let (pieces, cover) = if alone.1.rank() <= both.1.rank() {
            alone
        } else {
            both
        };
        (fitted.pieces, fitted.missed) = (pieces, Some(missed(&cover, self.table)));
    }

    /// The pieces that are sound on every row and add something.
    fn prune(&mut self, pieces: &[Piece], target: &Target) -> (Vec<Piece>, Cover) {
        let clauses = pieces
            .iter()
            .enumerate()
            .filter_map(|(index, piece)| piece.clause(index, target, self.table));
        let cover = Cover::new(clauses.collect(), &target.wanted);
        (
            cover
                .clauses
                .iter()
                .map(|clause: &Clause| pieces[clause.literals[0].index()].clone())
                .collect(),
            cover,
        )
    }

    fn search(
        &mut self,
        vocabulary: &Vocabulary,
        levels: Levels,
        target: &Target,
        loosest: Word,
    ) -> Vec<Piece> {
        let shelf = self.shelf.take().filter(|shelf| {
            shelf.version == self.table.version() && shelf.vocabulary == *vocabulary
        });
        let mut shelf = shelf.unwrap_or_else(|| Shelf::new(vocabulary.clone(), self.table));
        let negative = self.table.rows_where(|_, row| row.is_negative);
        let doubtful = self.table.doubtful_rows();
        let mut best: Option<((usize, u32), Vec<Piece>)> = None;
        let largest = self.largest;
        let is_allowed = |&&(size, guards): &&(u32, Guards)| {
            size.max(if guards == Guards::Terms { 4 } else { 0 }) <= largest
        };
        for &(size, guards) in levels.iter().filter(is_allowed) {
            let (mut literals, is_whole) = shelf.terms(size, target, self.work);
            literals.extend(shelf.guards(guards, self.table, self.work));
            let covering = Covering {
                literals: &literals,
                checked: &target.checked,
                wanted: &target.wanted,
                negative: &negative,
                most_terms: if target.order.is_some() {
                    usize::MAX
                } else {
                    usize::from(size > 0)
                },
                work: self.work,
            };
            let mut cover = covering.solve();
            let mut pieces: Vec<_> = cover
                .clauses
                .iter()
                .map(|clause| Piece::new(shelf.read(&clause.literals), target.order, clause.cost))
                .collect();
            if let Some(order) = target.order
                && size > 1
                && (!cover.is_convincing(&doubtful) || cover.cost() > LARGE_COVER)
                && let Some(dual) = covering
                    .solve_dual()
                    .filter(|dual| dual.is_convincing(&doubtful) && dual.rank() < cover.rank())
            {
                let clauses = dual
                    .clauses
                    .iter()
                    .map(|clause| shelf.read(&clause.literals))
                    .collect();
                (pieces, cover) = (
                    vec![Piece::of_dual(clauses, order, loosest, dual.cost())],
                    dual,
                );
            }
            if best.as_ref().is_none_or(|(rank, _)| cover.rank() < *rank) {
                best = Some((cover.rank(), pieces));
            }
            let is_last =
                self.work.is_spent() && guards > Guards::Variants || !is_whole && size > 5;
            if is_last
                || cover.is_convincing(&doubtful)
                    && (size != 1 || cover.missed.is_empty() && cover.cost() <= LARGE_COVER)
            {
                break;
            }
        }
        self.shelf = Some(shelf);
        best.map(|(_, pieces)| pieces).unwrap_or_default()
    }
}
