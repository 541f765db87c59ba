//! What an operation gives on each choice of a class for each argument.
//!
//! The table starts empty, and only ever grows by a result that the operation really gave. Sample
//! strings fill most of it. The solver then looks for a result that is missing, until there is none.

mod search;

use std::collections::BTreeMap;

use amurth2_check::solver::Solver;
use amurth2_ir::spec::{Function, Refusal, Type};

use self::search::Search;
use super::view::View;

const MOST_CELLS: usize = 4096;

#[derive(Clone, PartialEq)]
pub struct Cell {
    /// For each class of the output, whether a result can be in it.
    pub classes: Vec<bool>,
    /// All the results, if they are few enough for the output to list.
    pub literals: Option<Vec<String>>,
}

pub struct Table {
    /// Keyed by a class of each argument.
    pub cells: BTreeMap<Vec<usize>, Cell>,
    /// Whether a result was seen for all that the cells allow.
    pub is_exact: bool,
    /// Whether the operation always returns.
    pub is_total: bool,
}

impl Table {
    /// It may cut the classes of numeric `args`.
    pub fn search(
        solver: &mut Solver,
        operation: &Function,
        args: &mut [View],
        output: &View,
    ) -> Result<Self, Refusal> {
        let is_only = args.iter().filter(|arg| arg.member.ty != Type::Str).count() == 1;
        args.iter_mut()
            .for_each(|arg| arg.cut(solver, operation, is_only));
        if args.iter().map(|arg| arg.classes.len()).product::<usize>() > MOST_CELLS {
            return Err(Refusal::new(format!(
                "the classes of these arguments pass the limit of {MOST_CELLS} combinations; \
                 use domains with fewer classes, or split the operation"
            )));
        }
        let mut search = Search::new(operation, args, output);
        search.sample(solver);
        search.complete(solver);
        let mut table = search.table;
        for (index, arg) in args.iter_mut().enumerate() {
            let slice = |class: usize| {
                let cells = table
                    .cells
                    .iter()
                    .filter(move |(key, _)| key[index] == class);
                cells.map(|(_, cell)| cell)
            };
            let kept = arg.join(|a, b| slice(a).eq(slice(b)));
            let renumbered = table.cells.into_iter().filter_map(|(mut key, cell)| {
                key[index] = kept.iter().position(|&class| class == key[index])?;
                Some((key, cell))
            });
            table.cells = renumbered.collect();
        }
        Ok(table)
    }

    /// Allows every result everywhere.
    pub fn abandon(&mut self) {
        self.is_exact = false;
        for cell in self.cells.values_mut() {
            cell.classes.fill(true);
            cell.literals = None;
        }
    }
}

/// Each way to take one item from each pool.
fn choices<T: Clone>(pools: &[Vec<T>]) -> Vec<Vec<T>> {
    pools.iter().fold(vec![Vec::new()], |choices, pool| {
        let extend = |choice: Vec<T>| {
            (pool.iter()).map(move |item| [&choice[..], std::slice::from_ref(item)].concat())
        };
        choices.into_iter().flat_map(extend).collect()
    })
}
