//! Clauses as terms, and how they are put together.

use amurth2_ir::spec::Term;

use super::vocabulary::{choose, combine, number};
use crate::search::cover::Clause;
use crate::search::literal::{Source, Target};
use crate::search::samples::Order;
use crate::search::word::{POS_INF, Word};
use crate::search::{RowSet, Table};

/// A clause that outlives its bank: where `guard` holds, `term` is sound.
#[derive(Clone, PartialEq)]
pub struct Piece {
    pub guard: Term,
    /// `None` in a condition.
    pub term: Option<Term>,
    pub cost: u32,
}

impl Piece {
    pub fn new((terms, guards): (Vec<Term>, Vec<Term>), order: Option<Order>, cost: u32) -> Self {
        let join = order.unwrap_or(Order::Rising).join();
        Self {
            guard: Term::all(guards),
            term: terms
                .into_iter()
                .reduce(|a, b| combine(join.clone(), &a, &b)),
            cost,
        }
    }

    /// The join of the clauses of a dual cover.
    pub fn of_dual(
        clauses: Vec<(Vec<Term>, Vec<Term>)>,
        order: Order,
        loosest: Word,
        cost: u32,
    ) -> Self {
        let clauses = clauses.into_iter().map(|(terms, guards)| {
            let meet = terms
                .into_iter()
                .reduce(|a, b| combine(order.meet(), &a, &b))
                .unwrap_or_else(|| number(loosest));
            if guards.is_empty() {
                meet
            } else {
                choose(&Term::any(guards), &number(order.sign() * POS_INF), &meet)
            }
        });
        Self::new((clauses.collect(), Vec::new()), Some(order), cost)
    }

    /// The piece as a clause of a cover, unless it is unsound on some row. Its one literal is
    /// `index`, by which the caller finds it again.
    pub fn clause(&self, index: usize, target: &Target, table: &mut Table) -> Option<Clause> {
        let guard = table.columns().of(&self.guard);
        let holds = RowSet::from_fn(guard.len(), |row| guard[row] != 0);
        let (mut unsound, mut tight) = (target.checked.and(&holds), target.wanted.and(&holds));
        if let Some(term) = &self.term {
            let literal = target.literal(&table.columns().of(term), 0, Source::Term(index));
            (unsound, tight) = (unsound.without(&literal.sound), tight.and(&literal.tight));
        }
        unsound.is_empty().then(|| Clause {
            literals: vec![Source::Term(index)],
            tight,
            cost: self.cost,
        })
    }

    /// What this piece alone says of a leaf.
    pub fn value(&self, loosest: Word) -> Term {
        self.or_else(&number(loosest))
    }

    fn or_else(&self, otherwise: &Term) -> Term {
        match &self.term {
            Some(term) if self.guard.as_bool() == Some(true) => term.clone(),
            Some(term) => choose(&self.guard, term, otherwise),
            None => otherwise.clone(),
        }
    }
}

/// The meet of the pieces. Each is sound by itself, so it may be written as a chain of `if`s
/// wherever that loses nothing on the rows.
pub fn meet(pieces: &[Piece], order: Order, loosest: Word, table: &mut Table) -> Term {
    let meet = |terms: Vec<Term>| {
        terms
            .into_iter()
            .reduce(|a, b| combine(order.meet(), &a, &b))
            .unwrap_or_else(|| number(loosest))
    };
    let (plain, mut guarded): (Vec<_>, Vec<_>) = pieces
        .iter()
        .partition(|piece| piece.guard.as_bool() == Some(true));
    let plain: Vec<_> = plain.iter().map(|piece| piece.value(loosest)).collect();
    let exact = meet(
        plain
            .iter()
            .cloned()
            .chain(guarded.iter().map(|piece| piece.value(loosest)))
            .collect(),
    );
    guarded.sort_by_cached_key(|piece| table.columns().of(&piece.guard).iter().sum::<Word>());
    let chain = |last: Term| {
        guarded
            .iter()
            .rev()
            .fold(last, |rest, piece| piece.or_else(&rest))
    };
    let forms = [
        chain(meet(plain.clone())),
        meet(
            plain
                .iter()
                .cloned()
                .chain([chain(number(loosest))])
                .collect(),
        ),
    ];
    let column = table.columns().of(&exact);
    forms
        .into_iter()
        .filter(|_| !guarded.is_empty())
        .find(|form| table.columns().of(form) == column)
        .unwrap_or(exact)
}

/// The term of some piece whose guard holds, or else that of the first piece.
pub fn any(pieces: &[Piece], otherwise: Word) -> Term {
    let last = pieces
        .first()
        .and_then(|piece| piece.term.clone())
        .unwrap_or_else(|| number(otherwise));
    pieces
        .iter()
        .skip(1)
        .fold(last, |rest, piece| piece.or_else(&rest))
}
