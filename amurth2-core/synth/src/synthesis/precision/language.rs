//! The written grammars, unrolled to their depth so that no production recurses.
//!
//! A *layer* is one nonterminal with some depth left. Its productions have holes that name earlier
//! layers, so each layer derives finitely many terms, and they can be numbered.

use std::collections::BTreeMap;
use std::rc::Rc;

use amurth2_ir::spec::{Grammar, Nonterminal, Outcome, Production};

#[derive(Default)]
pub(super) struct Language {
    layers: Vec<Layer>,
    /// The distinct lists of nonterminals. Components with the same list share their layers.
    rules: Vec<Rc<[Nonterminal]>>,
    /// The layer of each list, nonterminal and depth, or `None` if it derives nothing.
    unrolled: BTreeMap<(usize, usize, u32), Option<usize>>,
}

#[derive(Clone)]
pub(super) struct Layer {
    pub productions: Rc<[Production]>,
    /// Once known, one term for each function that the layer derives.
    pub listed: Option<Rc<[Outcome]>>,
}

impl Language {
    pub fn layer(&self, index: usize) -> &Layer {
        &self.layers[index]
    }

    pub fn list(&mut self, index: usize, terms: Vec<Outcome>) {
        self.layers[index].listed = Some(terms.into());
    }

    /// The start expression of a grammar, with holes that name layers of this `depth` at most.
    /// `None` if it derives nothing.
    pub fn start(&mut self, grammar: &Grammar, depth: u32) -> Option<Production> {
        let known = self
            .rules
            .iter()
            .position(|rules| **rules == grammar.nonterminals);
        let rules = known.unwrap_or_else(|| {
            self.rules.push(grammar.nonterminals.clone().into());
            self.rules.len() - 1
        });
        self.resolve(rules, &grammar.start, depth.min(grammar.depth))
    }

    fn resolve(&mut self, rules: usize, production: &Production, depth: u32) -> Option<Production> {
        let mut resolved = production.clone();
        for hole in &mut resolved.holes {
            hole.nonterminal = self.unroll(rules, hole.nonterminal, depth)?;
        }
        Some(resolved)
    }

    fn unroll(&mut self, rules: usize, nonterminal: usize, depth: u32) -> Option<usize> {
        let key = (rules, nonterminal, depth);
        if let Some(&known) = self.unrolled.get(&key) {
            return known;
        }
        let productions: Rc<[_]> = (self.rules[rules].clone()[nonterminal].productions.iter())
            .filter_map(|production| {
                let left = depth.checked_sub(production.recursive.into())?;
                self.resolve(rules, production, left)
            })
            .collect();
        let index = (!productions.is_empty()).then_some(self.layers.len());
        self.layers.extend(index.map(|_| Layer {
            productions,
            listed: None,
        }));
        self.unrolled.insert(key, index);
        index
    }
}

/// The depth past which a grammar derives nothing new.
pub(super) fn reach(grammar: &Grammar) -> u32 {
    let mut productions = grammar.nonterminals.iter().flat_map(|n| &n.productions);
    if productions.any(|production| production.recursive) {
        grammar.depth
    } else {
        0
    }
}

/// Numbers the terms of each layer from 0. A count too large for a `usize` saturates.
pub(super) struct Numbering {
    pub layers: Vec<Layer>,
    /// How many terms each layer has.
    pub counts: Vec<usize>,
    /// How many of them each of its productions gives.
    shares: Vec<Vec<usize>>,
}

impl Numbering {
    pub fn new(language: &Language) -> Self {
        let mut numbering = Self {
            layers: language.layers.clone(),
            counts: Vec::new(),
            shares: Vec::new(),
        };
        for layer in &language.layers {
            let shares: Vec<_> = layer
                .productions
                .iter()
                .map(|p| numbering.count(p))
                .collect();
            let all = shares.iter().copied().fold(0, usize::saturating_add);
            (numbering.counts).push(layer.listed.as_ref().map_or(all, |terms| terms.len()));
            numbering.shares.push(shares);
        }
        numbering
    }

    /// The number of ways to fill a production.
    pub fn count(&self, production: &Production) -> usize {
        let counts = production
            .holes
            .iter()
            .map(|hole| self.counts[hole.nonterminal]);
        counts.fold(1, usize::saturating_mul)
    }

    /// For a layer that is not listed: which production gives this term, and by which filling.
    pub fn locate(&self, layer: usize, mut number: usize) -> (usize, usize) {
        let (shares, mut production) = (&self.shares[layer], 0);
        while number >= shares[production] {
            number -= shares[production];
            production += 1;
        }
        (production, number)
    }

    pub fn term(&self, layer: usize, number: usize) -> Outcome {
        if let Some(terms) = &self.layers[layer].listed {
            return terms[number].clone();
        }
        let (production, filling) = self.locate(layer, number);
        self.fill(&self.layers[layer].productions[production], filling)
    }

    pub fn fill(&self, production: &Production, filling: usize) -> Outcome {
        let terms = self
            .digits(production, filling)
            .map(|(layer, term)| self.term(layer, term));
        production.fill(&terms.collect::<Vec<_>>())
    }

    /// The layer and the term for each hole. A filling is a numeral with one digit for each, the
    /// least significant first.
    pub fn digits(
        &self,
        production: &Production,
        mut filling: usize,
    ) -> impl Iterator<Item = (usize, usize)> {
        production.holes.iter().map(move |hole| {
            let count = self.counts[hole.nonterminal];
            let digit = filling % count;
            filling /= count;
            (hole.nonterminal, digit)
        })
    }
}
