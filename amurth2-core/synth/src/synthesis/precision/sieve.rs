//! Tests the terms of a grammar on one lesson, without building them.
//!
//! At fixed inputs, a million terms take only a few hundred values. So values are numbered, and
//! each production remembers what it gave for each tuple of operands.

use std::collections::HashMap;
use std::rc::Rc;

use amurth2_ir::spec::{Outcome, Production, Term, TermMap};

use super::distinct::parts;
use super::language::Numbering;

/// Evaluating a production costs about this many look-ups.
const EVALUATION: u64 = 100;

pub(super) struct Sieve {
    place: TermMap<Term>,
    test: Rc<Production>,
    /// One for each layer, and the last for the test.
    tables: Vec<Table>,
    work: u64,
}

/// The values that one layer has taken.
#[derive(Clone, Default)]
struct Table {
    values: Vec<Outcome>,
    numbers: HashMap<Vec<Term>, usize>,
    /// Tries, with one level for each hole. Row `p` is the root for production `p`. A slot holds
    /// the next row, or in the last level a value.
    rows: Vec<Vec<Option<usize>>>,
}

impl Table {
    fn number(&mut self, value: Outcome) -> usize {
        *self.numbers.entry(parts(&value)).or_insert_with(|| {
            self.values.push(value);
            self.values.len() - 1
        })
    }

    fn slot(&mut self, row: usize, column: usize) -> &mut Option<usize> {
        let row = &mut self.rows[row];
        if row.len() <= column {
            row.resize(column + 1, None);
        }
        &mut row[column]
    }

    fn descend(&mut self, row: usize, column: usize) -> usize {
        let fresh = self.rows.len();
        let next = *self.slot(row, column).get_or_insert(fresh);
        if next == fresh {
            self.rows.push(Vec::new());
        }
        next
    }
}

impl Sieve {
    /// `test` gives a `bool`, and `place` puts constants for the inputs.
    pub fn new(numbering: &Numbering, place: TermMap<Term>, test: Production) -> Self {
        let roots = numbering.layers.iter().map(|layer| layer.productions.len());
        let table = |roots| Table {
            rows: vec![Vec::new(); roots],
            ..Table::default()
        };
        Self {
            place,
            test: Rc::new(test),
            tables: roots.chain([1]).map(table).collect(),
            work: 0,
        }
    }

    /// Whether the test fails when its holes are filled in this way.
    pub fn rejects(&mut self, numbering: &Numbering, filling: usize) -> bool {
        let (last, test) = (numbering.layers.len(), self.test.clone());
        let verdict = self.apply(numbering, last, 0, &test, filling);
        self.tables[last].values[verdict].value.term().as_bool() == Some(false)
    }

    /// The work since the last call, in the solver's units.
    pub fn take_work(&mut self) -> u64 {
        std::mem::take(&mut self.work)
    }

    /// The number of the value of a layer's term.
    pub fn value(&mut self, numbering: &Numbering, layer: usize, term: usize) -> usize {
        self.work += 1;
        let Some(listed) = &numbering.layers[layer].listed else {
            let (index, filling) = numbering.locate(layer, term);
            let production = &numbering.layers[layer].productions[index];
            return self.apply(numbering, layer, index, production, filling);
        };
        match *self.tables[layer].slot(0, term) {
            Some(known) => known,
            None => self.record(layer, 0, term, &listed[term]),
        }
    }

    fn apply(
        &mut self,
        numbering: &Numbering,
        layer: usize,
        root: usize,
        production: &Production,
        filling: usize,
    ) -> usize {
        let (mut row, mut column, mut rest) = (root, 0, filling);
        // This loop is hot, and iterators are slow in an unoptimized build.
        let (holes, mut index) = (production.holes.as_slice(), 0);
        while index < holes.len() {
            if index > 0 {
                row = self.tables[layer].descend(row, column);
            }
            let child = holes[index].nonterminal;
            let count = numbering.counts[child];
            column = self.value(numbering, child, rest % count);
            rest /= count;
            index += 1;
        }
        if let Some(known) = *self.tables[layer].slot(row, column) {
            return known;
        }
        let operands = numbering.digits(production, filling).map(|(child, term)| {
            let value = self.value(numbering, child, term);
            self.tables[child].values[value].clone()
        });
        let term = production.fill(&operands.collect::<Vec<_>>());
        self.record(layer, row, column, &term)
    }

    fn record(&mut self, layer: usize, row: usize, column: usize, term: &Outcome) -> usize {
        self.work += EVALUATION;
        let table = &mut self.tables[layer];
        let number = table.number(term.substitute(&self.place));
        *table.slot(row, column) = Some(number);
        number
    }
}
