//! A production, compiled to run on the columns of a bank.

use amurth2_ir::spec::{Op, Production, Sort, Term, TermMap};

use super::Entry;
use crate::search::column::{self, Column, Columns};
use crate::search::word::Word;

/// A production, compiled to run on columns.
pub(super) struct Recipe {
    pub steps: Vec<(Op, [Source; 3])>,
    leaves: Vec<Source>,
    /// `None` where the only panic is ∞ − ∞, which the steps report themselves.
    panics: Option<Source>,
    pub is_symmetric: bool,
}

#[derive(Clone)]
pub(super) enum Source {
    Fixed(Column),
    Hole { hole: usize, leaf: usize },
    Step(usize),
}

impl Recipe {
    pub fn new(production: &Production, columns: &mut Columns) -> Self {
        let calm = production
            .holes
            .iter()
            .map(|hole| (hole.panics.clone(), Term::bool(false)));
        let panics = Some(production.panics.substitute(&calm.collect()))
            .filter(|panics| !is_only_clash(panics, production));
        let mut sources = TermMap::<Source>::default();
        for (hole, place) in production.holes.iter().enumerate() {
            sources.extend(
                place
                    .value
                    .leaves
                    .iter()
                    .enumerate()
                    .map(|(leaf, term)| (term.clone(), Source::Hole { hole, leaf })),
            );
        }
        let mut source = |sources: &TermMap<Source>, term: &Term| {
            sources
                .get(term)
                .cloned()
                .unwrap_or_else(|| Source::Fixed(columns.of(term)))
        };
        let mut steps = Vec::new();
        for term in Term::subterms(production.value.leaves.iter().chain(&panics)) {
            let operands = term.operands();
            if operands.iter().any(|operand| sources.contains(operand)) {
                steps.push((
                    term.op().clone(),
                    std::array::from_fn(|index| {
                        source(&sources, operands.get(index).unwrap_or(&operands[0]))
                    }),
                ));
                sources.insert(term.clone(), Source::Step(steps.len() - 1));
            }
        }
        Self {
            leaves: production
                .value
                .leaves
                .iter()
                .map(|leaf| source(&sources, leaf))
                .collect(),
            panics: panics.map(|panics| source(&sources, &panics)),
            is_symmetric: production
                .operator()
                .is_some_and(|(op, holes)| op.is_commutative() && holes[0] == holes[1]),
            steps,
        }
    }

    /// The columns of the result, unless it panics on some row.
    pub fn run(&self, children: &[usize], entries: &[Entry], rows: usize) -> Option<Vec<Word>> {
        fn read<'a>(
            source: &'a Source,
            done: &'a [Vec<Word>],
            children: &[usize],
            entries: &'a [Entry],
            rows: usize,
        ) -> &'a [Word] {
            match source {
                Source::Fixed(column) => column,
                Source::Hole { hole, leaf } => {
                    &entries[children[*hole]].values[leaf * rows..][..rows]
                }
                Source::Step(step) => &done[*step],
            }
        }
        let mut done: Vec<Vec<Word>> = Vec::with_capacity(self.steps.len());
        for (op, [a, b, c]) in &self.steps {
            let mut values = vec![0; rows];
            let read = |source| read(source, &done, children, entries, rows);
            if !column::apply(op, [read(a), read(b), read(c)], &mut values) && self.panics.is_none()
            {
                return None;
            }
            done.push(values);
        }
        let read = |source| read(source, &done, children, entries, rows);
        if self
            .panics
            .as_ref()
            .is_some_and(|panics| read(panics).contains(&1))
        {
            return None;
        }
        match self.leaves.as_slice() {
            [Source::Step(step)] => Some(done.swap_remove(*step)),
            leaves => Some(leaves.iter().map(read).collect::<Vec<_>>().concat()),
        }
    }
}

/// Whether a production can panic only by computing ∞ − ∞ from its holes.
fn is_only_clash(panics: &Term, production: &Production) -> bool {
    let is_sum = production
        .operator()
        .is_some_and(|(op, _)| matches!(op, Op::Add | Op::Sub));
    let bounds = Term::variables([panics])
        .into_iter()
        .filter(|variable| variable.sort() == Sort::Bound);
    let finite = bounds
        .map(|variable| (variable.clone(), variable.to_int().to_bound()))
        .collect();
    panics.as_bool() == Some(false) || is_sum && panics.substitute(&finite).as_bool() == Some(false)
}
