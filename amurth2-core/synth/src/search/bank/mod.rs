//! The term bank: the terms of a grammar, smallest first, with one kept for each column of values.

mod recipe;

use std::collections::HashMap;

use amurth2_ir::spec::{Grammar, Outcome, Production, Term};

use self::recipe::Recipe;
use super::column::{self, Columns};
use super::word::Word;
use super::work::Work;

/// The most words that one bank holds: 128 MiB at the default budget.
const MOST_WORDS: usize = 8 << 20;

pub struct Bank {
    pub grammar: Grammar,
    pub entries: Vec<Entry>,
    /// For each nonterminal and size, its entries.
    by_size: Vec<Vec<Vec<usize>>>,
    /// The least depth at which each nonterminal has each column.
    seen: HashMap<(usize, u64), u32>,
    recipes: Vec<Vec<Recipe>>,
    /// What each production adds to the depth.
    depths: Vec<Vec<u32>>,
    rows: usize,
    words: usize,
}

pub struct Entry {
    pub nonterminal: usize,
    pub size: u32,
    pub depth: u32,
    /// The column of each leaf, one after another.
    pub values: Box<[Word]>,
    production: usize,
    pub children: Vec<usize>,
}

/// A term of the grammar that is likely to be part of the answer, however large it is.
#[derive(Clone)]
pub struct Seed {
    pub nonterminal: usize,
    pub outcome: Outcome,
    pub depth: u32,
}

impl Bank {
    /// Each seed counts as one production of its nonterminal, at its own depth.
    pub fn new(mut grammar: Grammar, seeds: &[Seed], columns: &mut Columns) -> Self {
        let mut depths: Vec<Vec<u32>> = (grammar.nonterminals.iter())
            .map(|nonterminal| {
                nonterminal
                    .productions
                    .iter()
                    .map(|production| production.recursive.into())
                    .collect()
            })
            .collect();
        for Seed {
            nonterminal,
            outcome,
            depth,
        } in seeds
        {
            let (value, panics) = (outcome.value.clone(), outcome.failure.panics.clone());
            grammar.nonterminals[*nonterminal]
                .productions
                .push(Production {
                    holes: Vec::new(),
                    value,
                    panics,
                    recursive: false,
                });
            depths[*nonterminal].push(*depth);
        }

        let recipes = grammar.nonterminals.iter().map(|nonterminal| {
            nonterminal
                .productions
                .iter()
                .map(|production| Recipe::new(production, columns))
                .collect()
        });
        Self {
            recipes: recipes.collect(),
            depths,
            entries: Vec::new(),
            by_size: vec![vec![Vec::new()]; grammar.nonterminals.len()],
            seen: HashMap::new(),
            rows: columns.rows(),
            words: 0,
            grammar,
        }
    }

    /// The entries of a nonterminal up to `size`, smallest first, as far as they have been grown.
    pub fn up_to(&self, nonterminal: usize, size: u32) -> impl Iterator<Item = usize> {
        self.by_size[nonterminal]
            .iter()
            .take(size as usize + 1)
            .flatten()
            .copied()
    }

    pub fn outcome(&self, entry: usize) -> Outcome {
        let entry = &self.entries[entry];
        let children: Vec<_> = entry
            .children
            .iter()
            .map(|&child| self.outcome(child))
            .collect();
        self.grammar.nonterminals[entry.nonterminal].productions[entry.production].fill(&children)
    }

    /// The only leaf of an entry.
    pub fn term(&self, entry: usize) -> Term {
        self.outcome(entry).value.term().clone()
    }

    /// Adds the terms up to `size`, where each production counts one. The answer is false if the
    /// bank is full or the work is spent, so that some are missing.
    pub fn grow(&mut self, size: u32, work: &Work) -> bool {
        // The smallest terms are always built, so that a spent budget still has an answer.
        let is_stopped = |bank: &Self, size: usize| {
            size > 3 && work.is_spent() || bank.words > work.scaled(MOST_WORDS)
        };
        while let Some(next) = self
            .by_size
            .first()
            .map(Vec::len)
            .filter(|&next| next <= size as usize)
        {
            if is_stopped(self, next) {
                return false;
            }
            self.by_size
                .iter_mut()
                .for_each(|sizes| sizes.push(Vec::new()));
            for nonterminal in 0..self.recipes.len() {
                for production in 0..self.recipes[nonterminal].len() {
                    let mut visit = |bank: &mut Self, children: &[usize]| {
                        bank.try_add(nonterminal, production, children, next, work);
                        !is_stopped(bank, next)
                    };
                    if !self.fill(
                        nonterminal,
                        production,
                        next - 1,
                        &mut Vec::new(),
                        &mut visit,
                    ) {
                        return false;
                    }
                }
            }
        }
        true
    }

    /// Visits each way to fill the remaining holes with entries of `size` in all, until `visit`
    /// answers false.
    fn fill(
        &mut self,
        nonterminal: usize,
        index: usize,
        size: usize,
        children: &mut Vec<usize>,
        visit: &mut dyn FnMut(&mut Self, &[usize]) -> bool,
    ) -> bool {
        let production = &self.grammar.nonterminals[nonterminal].productions[index];
        let Some(hole) = production.holes.get(children.len()) else {
            return size > 0 || visit(self, children);
        };
        let (from, later) = (
            hole.nonterminal,
            production.holes.len() - children.len() - 1,
        );
        let Some(deepest) = self.grammar.depth.checked_sub(production.recursive.into()) else {
            return true;
        };
        let is_symmetric = self.recipes[nonterminal][index].is_symmetric;
        for own in if later == 0 { size } else { 1 }..=size.saturating_sub(later) {
            for position in 0..self.by_size[from][own].len() {
                let child = self.by_size[from][own][position];
                if self.entries[child].depth > deepest
                    || is_symmetric && children.first().is_some_and(|&first| first > child)
                {
                    continue;
                }
                children.push(child);
                let goes_on = self.fill(nonterminal, index, size - own, children, visit);
                children.pop();
                if !goes_on {
                    return false;
                }
            }
        }
        true
    }

    fn try_add(
        &mut self,
        nonterminal: usize,
        production: usize,
        children: &[usize],
        size: usize,
        work: &Work,
    ) {
        let recipe = &self.recipes[nonterminal][production];
        work.spend((recipe.steps.len() + 1) * self.rows + 64);
        let Some(values) = recipe.run(children, &self.entries, self.rows) else {
            return;
        };
        let deepest = children
            .iter()
            .map(|&child| self.entries[child].depth)
            .max()
            .unwrap_or(0);
        let depth = deepest + self.depths[nonterminal][production];
        let least = self
            .seen
            .entry((nonterminal, column::fingerprint(&values)))
            .or_insert(u32::MAX);
        if depth < *least {
            *least = depth;
            self.words += values.len() + 8;
            self.by_size[nonterminal][size].push(self.entries.len());
            self.entries.push(Entry {
                nonterminal,
                size: size as u32,
                depth,
                values: values.into(),
                production,
                children: children.to_vec(),
            });
        }
    }
}
