//! The terms and conditions of one vocabulary, evaluated on the rows as they now stand.

use std::collections::BTreeSet;

use amurth2_ir::spec::{Op, Sort, Term};

use super::vocabulary::{EXTRA, NUMBER, Vocabulary, combine, number};
use crate::search::bank::Bank;
use crate::search::literal::{Literal, Source, Target};
use crate::search::word::{NEG_INF, POS_INF, Word};
use crate::search::{RowSet, Table, Work};

const MOST_GUARDS: usize = 6000;
const COST_OF_AN_EXTRA: u32 = 3;

/// Which conditions a clause may have. Each kind includes those before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Guards {
    /// Tests of variants and flags.
    Variants,
    /// Comparisons and residues of atoms.
    Atoms,
    /// Comparisons of a small term with an atom.
    Terms,
}

pub struct Shelf {
    pub vocabulary: Vocabulary,
    pub version: usize,
    bank: Bank,
    guards: Vec<Guard>,
    /// How many of the guards each kind has, for the kinds built so far.
    counts: Vec<usize>,
    seen: BTreeSet<RowSet>,
    all: RowSet,
}

struct Guard {
    holds: RowSet,
    cost: u32,
    test: Test,
    is_negated: bool,
}

#[derive(Clone)]
enum Test {
    Given(Term),
    /// A comparison of two entries of the bank.
    Compare(Op, usize, usize),
}

impl Shelf {
    pub fn new(vocabulary: Vocabulary, table: &mut Table) -> Self {
        let all = table.all_rows();
        Self {
            bank: Bank::new(vocabulary.grammar(), &[], table.columns()),
            version: table.version(),
            guards: Vec::new(),
            counts: Vec::new(),
            seen: [all.without(&all), all.clone()].into(),
            vocabulary,
            all,
        }
    }

    /// The terms up to `size` that are exact somewhere. The flag is false if some were left out.
    pub fn terms(&mut self, size: u32, target: &Target, work: &Work) -> (Vec<Literal>, bool) {
        let is_whole = self.bank.grow(size, work);
        let extras = self
            .bank
            .up_to(EXTRA, 1)
            .filter(|_| size >= COST_OF_AN_EXTRA);
        let mut entries: Vec<_> = self
            .bank
            .up_to(NUMBER, size)
            .map(|index| (self.bank.entries[index].size, index))
            .collect();
        entries.extend(extras.map(|index| (COST_OF_AN_EXTRA, index)));
        entries.sort_unstable();
        let (mut literals, mut seen) = (Vec::new(), BTreeSet::new());
        for (cost, index) in entries {
            let values = &self.bank.entries[index].values;
            work.spend(values.len());
            let literal = target.literal(values, cost, Source::Term(index));
            if target.is_hit_by(&literal)
                && seen.insert((literal.sound.clone(), literal.tight.clone()))
            {
                literals.push(literal);
            }
        }
        (literals, is_whole)
    }

    pub fn guards(&mut self, kind: Guards, table: &mut Table, work: &Work) -> Vec<Literal> {
        for next in [Guards::Variants, Guards::Atoms, Guards::Terms]
            .into_iter()
            .take(kind as usize + 1)
            .skip(self.counts.len())
        {
            match next {
                Guards::Variants => self.add_given(self.vocabulary.tests.clone(), 1, table),
                Guards::Atoms => {
                    self.add_comparisons(1, work);
                    self.add_given(self.tests_of_atoms(), 3, table);
                }
                Guards::Terms => self.add_comparisons(3, work),
            }
            self.counts.push(self.guards.len());
        }
        let literal = |(index, guard): (usize, &Guard)| Literal {
            sound: self.all.without(&guard.holds),
            tight: guard.holds.clone(),
            cost: guard.cost,
            source: Source::Guard(index),
        };
        self.guards[..self.counts[kind as usize]]
            .iter()
            .enumerate()
            .map(literal)
            .collect()
    }

    /// The terms and the conditions among `sources`.
    pub fn read(&self, sources: &[Source]) -> (Vec<Term>, Vec<Term>) {
        let (mut terms, mut conditions) = (Vec::new(), Vec::new());
        for &source in sources {
            match source {
                Source::Term(entry) => terms.push(self.bank.term(entry)),
                Source::Guard(guard) => {
                    let Guard {
                        test, is_negated, ..
                    } = &self.guards[guard];
                    let test = match test {
                        Test::Given(test) => test.clone(),
                        Test::Compare(op, a, b) => {
                            self.bank.term(*a).binary(op.clone(), &self.bank.term(*b))
                        }
                    };
                    conditions.push(if *is_negated { test.not() } else { test });
                }
            }
        }
        (terms, conditions)
    }

    fn tests_of_atoms(&self) -> Vec<Term> {
        let mut tests = Vec::new();
        for atom in &self.vocabulary.atoms {
            if atom.sort() == Sort::Bound {
                tests.extend([NEG_INF, POS_INF].map(|infinity| atom.equals(&number(infinity))));
            }
            for &modulus in &self.vocabulary.moduli {
                let remainder = combine(Op::RemEuclid, atom, &number(modulus));
                tests.extend(
                    (0..modulus).map(|residue| combine(Op::Eq, &remainder, &number(residue))),
                );
            }
        }
        tests
    }

    fn add_given(&mut self, tests: Vec<Term>, cost: u32, table: &mut Table) {
        let holds = |test: Term| {
            let column = table.columns().of(&test);
            (
                RowSet::from_fn(column.len(), |row| column[row] != 0),
                Test::Given(test),
            )
        };
        let tests: Vec<_> = tests.into_iter().map(holds).collect();
        // Every plain test comes before any negation, since it reads better.
        for is_negated in [false, true] {
            tests
                .iter()
                .for_each(|(holds, test)| self.add(holds, cost, test, is_negated));
        }
    }

    /// Compares each term of up to `size` with each atom and constant.
    fn add_comparisons(&mut self, size: u32, work: &Work) {
        self.bank.grow(size, work);
        let leaves: Vec<_> = self.bank.up_to(NUMBER, 1).collect();
        for a in self
            .bank
            .up_to(NUMBER, size)
            .skip(if size > 1 { leaves.len() } else { 0 })
            .collect::<Vec<_>>()
        {
            for &b in leaves.iter().filter(|&&b| b < a) {
                let (left, right): (&[Word], &[Word]) =
                    (&self.bank.entries[a].values, &self.bank.entries[b].values);
                if self.guards.len() > work.scaled(MOST_GUARDS) {
                    return;
                }
                work.spend(3 * left.len());
                let (mut less, mut greater) = (RowSet::none(left.len()), RowSet::none(left.len()));
                let mut row = 0;
                while row < left.len() {
                    if left[row] < right[row] {
                        less.insert(row);
                    } else if left[row] > right[row] {
                        greater.insert(row);
                    }
                    row += 1;
                }
                let equal = self.all.without(&less).without(&greater);
                let cost = self.bank.entries[a].size + 2;
                for (holds, test) in [
                    (less, Test::Compare(Op::Lt, a, b)),
                    (greater, Test::Compare(Op::Lt, b, a)),
                    (equal, Test::Compare(Op::Eq, a, b)),
                ] {
                    self.add(&holds, cost, &test, false);
                    self.add(&holds, cost, &test, true);
                }
            }
        }
    }

    fn add(&mut self, holds: &RowSet, cost: u32, test: &Test, is_negated: bool) {
        let holds = if is_negated {
            self.all.without(holds)
        } else {
            holds.clone()
        };
        if self.seen.insert(holds.clone()) {
            self.guards.push(Guard {
                holds,
                cost,
                test: test.clone(),
                is_negated,
            });
        }
    }
}
