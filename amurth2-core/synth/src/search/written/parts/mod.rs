//! The parts of a start expression that can be searched apart, and the search for one.

mod search;

use amurth2_ir::spec::{Grammar, Nonterminal, Outcome, Production, Scalar, Term};

use self::search::Search;
use super::draft::{Derivation, Draft};
use crate::search::bank::Bank;
use crate::search::{Table, Work};

/// Leaves of the output, and the holes of the start expression that they read.
pub struct Part {
    pub leaves: Vec<usize>,
    pub holes: Vec<usize>,
    /// Derives the leaves. It is the hole's own, or else one made for this part.
    nonterminal: usize,
    is_one_hole: bool,
}

impl Part {
    /// Splits the start expression, and adds the nonterminals that the parts need.
    pub fn split(grammar: &mut Grammar) -> Vec<Self> {
        let start = grammar.start.clone();
        let mut groups: Vec<(Vec<usize>, Vec<usize>)> = (0..start.holes.len())
            .map(|hole| (Vec::new(), vec![hole]))
            .collect();
        for (leaf, term) in start.value.leaves.iter().enumerate() {
            let variables = Term::variables([term]);
            let is_read = |&hole: &usize| {
                start.holes[hole]
                    .value
                    .leaves
                    .iter()
                    .any(|leaf| variables.contains(&leaf))
            };
            let (read, mut others): (Vec<_>, Vec<_>) = groups
                .into_iter()
                .partition(|(_, holes)| holes.iter().any(is_read));
            let (leaves, holes): (Vec<_>, Vec<_>) = read.into_iter().unzip();
            if !holes.is_empty() {
                others.push(([leaves.concat(), vec![leaf]].concat(), holes.concat()));
            }
            groups = others;
        }
        let part = |(mut leaves, holes): (Vec<usize>, Vec<usize>)| {
            leaves.sort_unstable();
            let value = start.value.with_leaves(
                leaves
                    .iter()
                    .map(|&leaf| start.value.leaves[leaf].clone())
                    .collect(),
            );
            if let [hole] = holes[..]
                && start.holes[hole].value.leaves == value.leaves
            {
                return Self {
                    nonterminal: start.holes[hole].nonterminal,
                    is_one_hole: true,
                    leaves,
                    holes,
                };
            }
            let own = holes
                .iter()
                .map(|&hole| start.holes[hole].clone())
                .collect();
            let productions = vec![Production {
                holes: own,
                value,
                panics: Term::bool(false),
                recursive: false,
            }];
            grammar.nonterminals.push(Nonterminal {
                name: "Self".into(),
                ty: start.value.ty.clone(),
                productions,
            });
            Self {
                nonterminal: grammar.nonterminals.len() - 1,
                is_one_hole: false,
                leaves,
                holes,
            }
        };
        groups.into_iter().map(part).collect()
    }

    /// The part's nonterminal, if the part is one number in one hole.
    pub fn bound_nonterminal(&self) -> Option<usize> {
        (self.is_one_hole && self.leaves.len() == 1).then_some(self.nonterminal)
    }

    /// What fills each of the part's holes.
    pub fn fillings(&self, draft: &Draft, bank: &Bank) -> Vec<Outcome> {
        match &draft.derivation {
            Derivation::Entry(entry) if !self.is_one_hole => bank.entries[*entry]
                .children
                .iter()
                .map(|&child| bank.outcome(child))
                .collect(),
            derivation => vec![derivation.outcome(bank)],
        }
    }

    /// The best that the terms up to `size` lead to.
    pub fn search(
        &self,
        bank: &Bank,
        size: u32,
        table: &mut Table,
        component: usize,
        work: &Work,
    ) -> Option<Draft> {
        let abstraction = table.abstraction(component);
        let is_bound = |leaf: usize| {
            abstraction.leaves[leaf].scalar != Scalar::Bool
                && abstraction.leaves[leaf].active.is_empty()
        };
        let search = Search {
            part: self,
            bank,
            size,
            component,
            work,
        };
        match self.leaves[..] {
            [leaf] if is_bound(leaf) && abstraction.orders[leaf].is_some() => {
                search.bound(leaf, abstraction.orders[leaf]?, table)
            }
            _ => search.by_gamma(table),
        }
    }
}
