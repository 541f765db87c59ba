//! A decision tree over terms that are each right somewhere, where the grammar has an `if`.

use std::cmp::Reverse;

use amurth2_ir::spec::{Production, Type, Value};

use super::draft::{Derivation, ProductionId};
use crate::search::bank::Bank;
use crate::search::literal::Literal;
use crate::search::{RowSet, Work};

const MOST_TERMS: usize = 64;
const MOST_CONDITIONS: usize = 300;

pub struct Trees<'a> {
    bank: &'a Bank,
    production: ProductionId,
    /// Each term, and the rows on which it is just right.
    terms: Vec<(&'a Literal, RowSet)>,
    /// Entries of the bank, and the rows on which each holds.
    conditions: Vec<(usize, RowSet)>,
    checked: &'a RowSet,
    wanted: &'a RowSet,
    work: &'a Work,
}

impl<'a> Trees<'a> {
    /// `None` if the nonterminal has no production of the form `if C { N } else { N }`.
    pub fn new(
        bank: &'a Bank,
        nonterminal: usize,
        size: u32,
        literals: &'a [Literal],
        [checked, wanted]: [&'a RowSet; 2],
        work: &'a Work,
    ) -> Option<Self> {
        let productions = &bank.grammar.nonterminals[nonterminal].productions;
        let position = productions
            .iter()
            .position(|production| is_branch(production, nonterminal))?;
        let holds = |condition: usize| {
            let values = &bank.entries[condition].values;
            (
                condition,
                RowSet::from_fn(values.len(), |row| values[row] != 0),
            )
        };
        let mut terms: Vec<_> = literals
            .iter()
            .map(|term| (term, term.sound.and(&term.tight)))
            .collect();
        terms.sort_by_cached_key(|(term, exact)| {
            (
                term.cost > 1,
                Reverse(exact.common(wanted) * 8 / (term.cost as usize + 4)),
            )
        });
        terms.truncate(MOST_TERMS);
        let conditions = bank
            .up_to(productions[position].holes[0].nonterminal, size)
            .take(MOST_CONDITIONS)
            .map(holds)
            .collect();
        Some(Self {
            bank,
            production: (nonterminal, position),
            terms,
            conditions,
            checked,
            wanted,
            work,
        })
    }

    /// A sound tree for these rows, and on how many it is tight.
    pub fn grow(&self, rows: &RowSet, depth: u32) -> Option<(Derivation, usize)> {
        let (checked, wanted) = (rows.and(self.checked), rows.and(self.wanted));
        let leaf = self.leaf(&checked, &wanted, depth);
        if depth == 0
            || leaf
                .as_ref()
                .is_some_and(|(_, tight)| *tight == wanted.count())
        {
            return leaf;
        }
        let splits = self.conditions.iter().filter(|(condition, holds)| {
            self.bank.entries[*condition].depth < depth
                && (1..rows.count()).contains(&holds.common(rows))
        });
        let score = |side: RowSet| {
            let (checked, wanted) = (side.and(&checked), side.and(&wanted));
            let exact = self
                .terms
                .iter()
                .map(|(_, exact)| exact.common(&wanted))
                .max()
                .unwrap_or(0);
            self.work.spend(6 * self.terms.len() * rows.work());
            exact
                + self
                    .leaf(&checked, &wanted, depth - 1)
                    .map_or(0, |(_, tight)| tight)
        };
        let best = splits
            .min_by_key(|(_, holds)| Reverse(score(rows.and(holds)) + score(rows.without(holds))));
        let branch = best.and_then(|(condition, holds)| {
            let (then, otherwise) = (
                self.grow(&rows.and(holds), depth - 1)?,
                self.grow(&rows.without(holds), depth - 1)?,
            );
            Some((
                Derivation::Apply(
                    self.production,
                    vec![Derivation::Entry(*condition), then.0, otherwise.0],
                ),
                then.1 + otherwise.1,
            ))
        });
        branch
            .into_iter()
            .chain(leaf)
            .max_by_key(|(_, tight)| *tight)
    }

    fn leaf(&self, checked: &RowSet, wanted: &RowSet, depth: u32) -> Option<(Derivation, usize)> {
        let count = checked.count();
        let terms = self.terms.iter().map(|(term, _)| term);
        let sound = terms.filter(|term| {
            self.bank.entries[term.source.index()].depth <= depth
                && term.sound.common(checked) == count
        });
        let best = sound.min_by_key(|term| (Reverse(term.tight.common(wanted)), term.cost))?;
        Some((
            Derivation::Entry(best.source.index()),
            best.tight.common(wanted),
        ))
    }
}

fn is_branch(production: &Production, nonterminal: usize) -> bool {
    let [condition, then, otherwise] = production.holes.as_slice() else {
        return false;
    };
    condition.value.ty == Type::Bool
        && [then.nonterminal, otherwise.nonterminal] == [nonterminal; 2]
        && production.value == Value::ite(condition.value.term(), &then.value, &otherwise.value)
}
