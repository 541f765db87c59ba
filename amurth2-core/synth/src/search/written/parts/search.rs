//! The search for one part, among the terms of a bank.

use std::collections::BTreeMap;

use super::Part;
use crate::search::bank::Bank;
use crate::search::column::Column;
use crate::search::literal::{Literal, Source};
use crate::search::samples::Order;
use crate::search::word::{self, Word};
use crate::search::written::draft::{Derivation, Draft};
use crate::search::written::lattice::Lattice;
use crate::search::written::tree::Trees;
use crate::search::{RowSet, Table, Work};

/// The most terms that are judged by running γ.
const MOST_JUDGED: usize = 600;

pub(super) struct Search<'a> {
    pub part: &'a Part,
    pub bank: &'a Bank,
    pub size: u32,
    pub component: usize,
    pub work: &'a Work,
}

impl Search<'_> {
    /// Searches for one leaf in which γ is monotone.
    pub fn bound(&self, leaf: usize, order: Order, table: &mut Table) -> Option<Draft> {
        let Self { bank, work, .. } = *self;
        let exact = table
            .target(self.component, leaf)
            .with_validity(table.validity(self.component, leaf));
        let best: Vec<_> = table
            .rows
            .iter()
            .map(|row| row.best[self.component].limits[leaf])
            .collect();
        let draft = |derivation: Derivation, table: &mut Table| {
            let column = table.columns().of(derivation.outcome(bank).value.term());
            let literal = exact.literal(&column, 0, Source::Term(0));
            let gaps = best.iter().zip(&*column).filter_map(|(best, &value)| {
                Some(word::add((*best)?, -value).abs().min(1 << 12) as u64)
            });
            let missed = exact.wanted.without(&literal.tight).count();
            exact.checked.is_within(&literal.sound).then(|| Draft {
                derivation,
                missed,
                excess: gaps.sum(),
            })
        };
        let mut target = exact.clone();
        let mut drafts: Vec<Draft> = Vec::new();
        // First for the best values, and then for the best that some sound term reaches.
        for is_relaxed in [false, true] {
            let literal = |index: usize| {
                work.spend(table.rows.len());
                target.literal(
                    &bank.entries[index].values,
                    bank.entries[index].size,
                    Source::Term(index),
                )
            };
            let mut literals: Vec<_> = bank
                .up_to(self.part.nonterminal, self.size)
                .map(literal)
                .collect();
            let sound: Vec<_> = literals
                .iter()
                .filter(|literal| target.checked.is_within(&literal.sound))
                .cloned()
                .collect();
            let single = sound
                .iter()
                .min_by_key(|literal| std::cmp::Reverse(literal.tight.common(&target.wanted)));
            let mut found: Vec<_> = single
                .map(|literal| Derivation::Entry(literal.source.index()))
                .into_iter()
                .collect();
            if single.is_none_or(|single| !target.wanted.is_within(&single.tight)) {
                literals.retain(|literal| target.is_hit_by(literal) || literal.cost == 1);
                found.extend(
                    Lattice {
                        bank,
                        nonterminal: self.part.nonterminal,
                        order,
                        work,
                    }
                    .candidates(&literals, &target),
                );
                found.extend(self.tree(&literals, [&target.checked, &target.wanted], table));
            }
            drafts.extend(
                found
                    .into_iter()
                    .filter_map(|derivation| draft(derivation, table)),
            );
            drafts.sort_by_key(Draft::rank);
            let first = drafts.first()?;
            if first.missed == 0 || is_relaxed {
                break;
            }
            let column = table
                .columns()
                .of(first.derivation.outcome(bank).value.term());
            let missed = exact
                .wanted
                .without(&exact.literal(&column, 0, Source::Term(0)).tight);
            let sound = sound
                .iter()
                .map(|literal| &*bank.entries[literal.source.index()].values);
            target = exact.relaxed(&missed, sound.chain([&*column]));
        }
        drafts.into_iter().next()
    }

    /// Searches for any leaves, with the others at their best.
    pub fn by_gamma(&self, table: &mut Table) -> Option<Draft> {
        let (rows, all) = (table.rows.len(), table.all_rows());
        let mut memo = BTreeMap::new();
        let mut judge = |columns: &[&[Word]], table: &Table, source| {
            let abstraction = table.abstraction(self.component);
            let (mut sound, mut tight, mut total) = (RowSet::none(rows), RowSet::none(rows), 0);
            self.work.spend(40 * rows);
            for (index, row) in table.rows.iter().enumerate() {
                let best = &row.best[self.component].value;
                let mut value = best.clone();
                self.part
                    .leaves
                    .iter()
                    .zip(columns)
                    .for_each(|(&leaf, column)| value[leaf] = column[index]);
                let excess = *memo.entry((index, value)).or_insert_with_key(|(_, value)| {
                    self.work.spend(400);
                    let is_sound =
                        abstraction.is_valid(value) && abstraction.holds(value, &row.results);
                    is_sound.then(|| {
                        if value == best {
                            0
                        } else {
                            abstraction.excess(value, best, &row.results)
                        }
                    })
                });
                if let Some(excess) = excess {
                    sound.insert(index);
                    total += excess as u64;
                    if excess == 0 {
                        tight.insert(index);
                    }
                }
            }
            (
                Literal {
                    sound,
                    tight,
                    cost: 0,
                    source,
                },
                total,
            )
        };
        let mut drafts = Vec::new();
        let mut note = |derivation, literal: &Literal, excess| {
            if literal.sound == all {
                drafts.push(Draft {
                    derivation,
                    missed: rows - literal.tight.count(),
                    excess,
                });
            }
        };
        let mut literals = Vec::new();
        for index in self
            .bank
            .up_to(self.part.nonterminal, self.size)
            .take(self.work.scaled(MOST_JUDGED))
        {
            let entry = &self.bank.entries[index];
            let (literal, excess) = judge(
                &entry.values.chunks(rows.max(1)).collect::<Vec<_>>(),
                table,
                Source::Term(index),
            );
            note(Derivation::Entry(index), &literal, excess);
            literals.push(Literal {
                cost: entry.size,
                ..literal
            });
        }
        if let Some(tree) = self.tree(&literals, [&all, &all], table) {
            let columns: Vec<Column> = tree
                .outcome(self.bank)
                .value
                .leaves
                .iter()
                .map(|leaf| table.columns().of(leaf))
                .collect();
            let (literal, excess) = judge(
                &columns.iter().map(|column| &**column).collect::<Vec<_>>(),
                table,
                Source::Term(0),
            );
            note(tree, &literal, excess);
        }
        drafts.into_iter().min_by_key(Draft::rank)
    }

    fn tree(&self, literals: &[Literal], rows: [&RowSet; 2], table: &Table) -> Option<Derivation> {
        let trees = Trees::new(
            self.bank,
            self.part.nonterminal,
            self.size,
            literals,
            rows,
            self.work,
        )?;
        Some(
            trees
                .grow(&table.all_rows(), self.bank.grammar.depth.min(6))?
                .0,
        )
    }
}
