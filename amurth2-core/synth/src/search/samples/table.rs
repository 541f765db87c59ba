//! The examples that the search learns from.
//!
//! A row's results are positive examples, shared by all components. Whatever lies outside a
//! component's best value for the row is a negative example of that component.

use std::rc::Rc;

use amurth2_ir::spec::{Domain, Problem, Scalar, Sort, Term, TermMap, Value};
use fastrand::Rng;

use super::abstraction::{Abstraction, Best, uses};
use super::order::Order;
use super::points::Points;
use super::sampler::{Sample, Sampler};
use super::space::Space;
use crate::search::column::{Column, Columns};
use crate::search::landmarks::Landmarks;
use crate::search::literal::{Target, Validity};
use crate::search::program::Program;
use crate::search::row_set::RowSet;
use crate::search::word::{self, Word};

const ROWS: usize = 192;
/// The most concrete argument lists tried for one row.
const MOST_TUPLES: usize = 1000;

/// The inputs that a transformer will see.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Inputs {
    /// Values that are not empty, after σ.
    Reduced,
    /// Values that are not empty, as they come.
    Unreduced,
    /// Every valid value.
    Any,
}

pub struct Row {
    pub args: Vec<Rc<Sample>>,
    pub results: Points,
    /// For each output component.
    pub best: Vec<Best>,
    /// Whether a candidate was shown to be loose here, so that the row deserves a clause of its own.
    pub is_negative: bool,
    /// Whether a result may be missing, because an argument was too large to list.
    pub is_doubtful: bool,
}

pub struct Table<'p> {
    pub problem: &'p Problem,
    pub(in crate::search) rows: Vec<Row>,
    pub(in crate::search) space: Rc<Space>,
    pub(super) inputs: Inputs,
    pub(super) samplers: Vec<Rc<Sampler>>,
    pub(super) output: Rc<Sampler>,
    /// Whether the operation returns, and then its result.
    pub(super) operation: Program,
    pub(super) columns: Option<Columns>,
    pub(super) extremes: TermMap<Vec<Option<[Word; 2]>>>,
    pub(super) version: usize,
    pub(super) rng: Rng,
}

impl<'p> Table<'p> {
    pub fn new(problem: &'p Problem, inputs: Inputs) -> Self {
        let outputs = [&[problem.returns.clone()][..], &problem.result.leaves].concat();
        let output = Value::variable("output", &problem.output.ty, problem.reading);
        let meanings = [
            problem.valid.clone(),
            problem.inhabited.clone(),
            problem.output.is_valid(&output),
            problem.output.contains(&output, &problem.result),
        ];
        let space = Space::new(
            problem.reading,
            Landmarks::of(outputs.iter().chain(&meanings)),
            Landmarks::of([&problem.inhabited]),
        );
        let members = problem.args.iter().flat_map(|arg| arg.member.ty.leaves());
        let space = Rc::new(space.reaching(members.map(|leaf| leaf.scalar)));
        let mut known: Vec<(&Domain, Rc<Sampler>)> = Vec::new();
        let mut sampler = |domain: &'p Domain| {
            let index = known
                .iter()
                .position(|(other, _)| *other == domain)
                .unwrap_or_else(|| {
                    known.push((domain, Rc::new(Sampler::new(domain, &space))));
                    known.len() - 1
                });
            known[index].1.clone()
        };
        let mut table = Self {
            problem,
            rows: Vec::new(),
            inputs,
            samplers: problem
                .args
                .iter()
                .map(|arg| sampler(&arg.domain))
                .collect(),
            output: sampler(&problem.output),
            operation: Program::new(
                problem.args.iter().flat_map(|arg| &arg.member.leaves),
                &outputs,
            ),
            columns: None,
            extremes: TermMap::default(),
            version: 0,
            rng: Rng::with_seed(0),
            space,
        };
        table.draw(ROWS);
        table
    }

    /// A number that changes whenever the rows do.
    pub fn version(&self) -> usize {
        self.version
    }

    /// Makes `value`, which the prover found, the best value of a component on a row.
    pub fn correct(&mut self, row: usize, component: usize, value: &Value) {
        let value = word::of_value(value);
        let leaves = self.abstraction(component).leaves.iter().zip(&value);
        let limits = leaves
            .map(|(leaf, &word)| uses(&value, leaf).then_some(word))
            .collect();
        self.rows[row].best[component] = Best { value, limits };
        self.version += 1;
    }

    /// The rows that may lack a result.
    pub fn doubtful_rows(&self) -> RowSet {
        self.rows_where(|_, row| row.is_doubtful)
    }

    /// The rows on which the best output is not top.
    pub fn telling_rows(&self) -> RowSet {
        let tops = || {
            self.output
                .components
                .iter()
                .map(|component| &component.top)
        };
        self.rows_where(|_, row| {
            row.best
                .iter()
                .zip(tops())
                .any(|(best, top)| best.value != *top)
        })
    }

    pub fn all_rows(&self) -> RowSet {
        self.rows_where(|_, _| true)
    }

    /// The order of each leaf of a component.
    pub fn orders(&self, component: usize) -> &[Option<Order>] {
        &self.abstraction(component).orders
    }

    /// Whether the output has a field that is a bound. Variants need only rough bounds of the result.
    pub(in crate::search) fn has_bounds(&self) -> bool {
        let components = self.output.components.iter();
        let mut leaves = components.flat_map(|c| c.leaves.iter().zip(&c.orders));
        leaves.any(|(leaf, order)| {
            !matches!(leaf.scalar, Scalar::Bool | Scalar::Tag(_)) && order.is_some()
        })
    }

    /// Whether size tells nothing here, since the ends of a progression lie near those of its type.
    pub(in crate::search) fn has_only_progressions(&self) -> bool {
        self.space.stays_small && !self.has_bounds()
    }

    /// What one leaf of a component should be.
    pub(in crate::search) fn target(&self, component: usize, leaf: usize) -> Target {
        let abstraction = self.abstraction(component);
        let best: Vec<_> = self
            .rows
            .iter()
            .map(|row| row.best[component].limits[leaf])
            .collect();
        Target::new(
            abstraction.orders[leaf],
            &best,
            abstraction.loosest_with(leaf)[leaf],
        )
    }

    /// What each leaf of a component should be if the result were `step`, a number.
    pub(in crate::search) fn step_targets(&mut self, component: usize, step: &Term) -> Vec<Target> {
        let extremes = self.extremes(step, &Term::bool(true));
        let (abstraction, far) = (self.abstraction(component), self.space.horizon << 10);
        let best = |ends: &Option<[Word; 2]>| {
            Some(abstraction.best(&Points::new(
                1,
                (*ends)?.map(|end| end.clamp(-far, far)).into(),
            )))
        };
        let best: Vec<_> = extremes.iter().map(best).collect();
        let target = |leaf: usize| {
            let limits: Vec<_> = best
                .iter()
                .map(|best| best.as_ref()?.limits[leaf])
                .collect();
            Target::new(
                abstraction.orders[leaf],
                &limits,
                abstraction.loosest_with(leaf)[leaf],
            )
        };
        (0..abstraction.leaves.len()).map(target).collect()
    }

    /// Which values of a leaf keep a component valid, unless all seem to.
    pub(in crate::search) fn validity(&self, component: usize, leaf: usize) -> Option<Validity> {
        let output = self.output.clone();
        let loosest = self.abstraction(component).loosest_with(leaf).to_vec();
        let scalar = self.abstraction(component).leaves[leaf].scalar;
        let (least, greatest) = self.space.extremes(scalar);
        let is_valid = move |word: Word| {
            let mut value = loosest.clone();
            value[leaf] = word.clamp(least, greatest);
            output.components[component].is_valid(&value)
        };
        let probes = self.space.around(scalar, self.space.centres(scalar), 4);
        (!probes.into_iter().all(&is_valid)).then(|| Validity::new(is_valid))
    }

    /// The rows on which `output` is as tight as the best value of its component.
    pub fn tight_rows(&mut self, component: usize, output: &Value) -> RowSet {
        let values = self.values(output);
        let abstraction = self.abstraction(component);
        self.rows_where(|index, row| {
            let best = &row.best[component].value;
            values[index] == *best || abstraction.excess(&values[index], best, &row.results) == 0
        })
    }

    /// Those of `rows` on which `output` holds all that the best value does, and more.
    pub fn wider_rows(&mut self, component: usize, output: &Value, rows: &RowSet) -> RowSet {
        let values = self.values(output);
        let abstraction = self.abstraction(component);
        self.rows_where(|index, row| {
            let best = &row.best[component].value;
            rows.contains(index)
                && abstraction.holds(&values[index], &row.results)
                && abstraction.is_wider(&values[index], best, &row.results)
        })
    }

    /// The rows on which `output` is valid and holds every result.
    pub fn sound_rows(&mut self, component: usize, output: &Value) -> RowSet {
        let values = self.values(output);
        let abstraction = self.abstraction(component);
        self.rows_where(|index, row| {
            let value = &values[index];
            *value == row.best[component].value
                || (abstraction.is_valid(value) && abstraction.holds(value, &row.results))
        })
    }

    pub(in crate::search) fn abstraction(&self, component: usize) -> &Abstraction {
        &self.output.components[component]
    }

    pub(in crate::search) fn rows_where(&self, holds: impl Fn(usize, &Row) -> bool) -> RowSet {
        RowSet::from_fn(self.rows.len(), |index| holds(index, &self.rows[index]))
    }

    pub(in crate::search) fn columns(&mut self) -> &mut Columns {
        let (problem, rows) = (self.problem, &self.rows);
        self.columns.get_or_insert_with(|| {
            let variables = problem.args.iter().enumerate().flat_map(|(arg, argument)| {
                let column = move |leaf: usize| -> Column {
                    rows.iter().map(|row| row.args[arg].value[leaf]).collect()
                };
                argument
                    .input
                    .leaves
                    .iter()
                    .enumerate()
                    .map(move |(leaf, variable)| (variable.clone(), column(leaf)))
            });
            Columns::new(rows.len(), variables)
        })
    }

    /// For each row, the least and the greatest value of a term over the members, among those
    /// that satisfy `condition`.
    pub(in crate::search) fn extremes(
        &mut self,
        term: &Term,
        condition: &Term,
    ) -> Vec<Option<[Word; 2]>> {
        let key = condition.ite(&term.to_bound(), &word::to_term(Sort::Bound, word::POS_INF));
        let mut found = self.extremes.get(&key).cloned().unwrap_or_default();
        let variables = Term::variables([&key]);
        let is_read = |&arg: &usize| {
            self.problem.args[arg]
                .member
                .leaves
                .iter()
                .any(|leaf| variables.contains(&leaf))
        };
        let read: Vec<_> = (0..self.problem.args.len()).filter(is_read).collect();
        let program = Program::new(
            read.iter()
                .flat_map(|&arg| &self.problem.args[arg].member.leaves),
            std::slice::from_ref(&key),
        );
        let result = self
            .problem
            .result
            .leaves
            .iter()
            .position(|leaf| leaf == term)
            .filter(|_| *condition == self.problem.returns);
        for row in &self.rows[found.len()..] {
            let (mut least, mut greatest) = (word::POS_INF, word::NEG_INF);
            let mut note = |value: Word| {
                if value != word::POS_INF {
                    least = if value < least { value } else { least };
                    greatest = if value > greatest { value } else { greatest };
                }
            };
            if let Some(leaf) = result {
                row.results.leaf(leaf).for_each(note);
            } else {
                for_each_tuple(
                    &read
                        .iter()
                        .map(|&arg| row.args[arg].clone())
                        .collect::<Vec<_>>(),
                    |tuple| note(program.value(tuple, &[])),
                );
            }
            found.push(
                (least <= greatest).then(|| [self.space.seen(least), self.space.seen(greatest)]),
            );
        }
        self.extremes.insert(key, found.clone());
        found
    }

    /// The leaves of `value` on each row.
    fn values(&mut self, value: &Value) -> Vec<Vec<Word>> {
        let columns: Vec<_> = value
            .leaves
            .iter()
            .map(|leaf| self.columns().of(leaf))
            .collect();
        (0..self.rows.len())
            .map(|row| columns.iter().map(|column| column[row]).collect())
            .collect()
    }
}

/// Visits lists of concrete arguments, and answers whether it left none out.
pub(super) fn for_each_tuple(args: &[Rc<Sample>], visit: impl FnMut(&[Word])) -> bool {
    let lists: Vec<_> = args.iter().map(|arg| &arg.members.points).collect();
    let tuples = |most: usize| {
        lists
            .iter()
            .map(|list| list.len().min(most))
            .fold(1, usize::saturating_mul)
    };
    if tuples(usize::MAX) <= MOST_TUPLES {
        Points::for_each_tuple(&lists, visit);
        return true;
    }
    let most = (4..MOST_TUPLES)
        .take_while(|&most| tuples(most) <= MOST_TUPLES)
        .last()
        .unwrap_or(4);
    let thinned: Vec<_> = lists.iter().map(|list| list.thinned(most)).collect();
    Points::for_each_tuple(&thinned.iter().collect::<Vec<_>>(), visit);
    false
}
