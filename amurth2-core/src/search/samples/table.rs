//! The examples that the search learns from.
//!
//! A row's results are positive examples, shared by all components. Whatever lies outside a
//! component's best value for the row is a negative example of that component.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use fastrand::Rng;

use super::abstraction::{Abstraction, Best};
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
use crate::spec::{Domain, Problem, Scalar, Term, TermMap, Value};

const ROWS: usize = 192;
const VALUES: usize = 96;
/// Every choice of variants gets a row, if there are no more choices than this.
const MOST_CASES: usize = 700;
/// The most concrete argument lists tried for one row.
const MOST_TUPLES: usize = 1000;
const NEIGHBOURS: usize = 3;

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
    /// Whether the prover supplied it.
    pub is_counterexample: bool,
    /// Whether no result is missing.
    is_complete: bool,
}

pub struct Table<'p> {
    pub problem: &'p Problem,
    pub(in crate::search) rows: Vec<Row>,
    pub(in crate::search) space: Rc<Space>,
    inputs: Inputs,
    samplers: Vec<Rc<Sampler>>,
    output: Rc<Sampler>,
    /// Whether the operation returns, and then its result.
    operation: Program,
    columns: Option<Columns>,
    extremes: TermMap<Vec<Option<[Word; 2]>>>,
    version: usize,
    rng: Rng,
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
        let space = Rc::new(Space::new(
            problem.reading,
            Landmarks::of(outputs.iter().chain(&meanings)),
        ));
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

    /// Draws about `count` more rows, and one for each choice of variants.
    pub fn draw(&mut self, count: usize) {
        let values = if self.samplers.len() == 1 {
            count
        } else {
            VALUES
        };
        let mut pools: Vec<Vec<Rc<Sample>>> = Vec::new();
        for (index, sampler) in self.samplers.clone().iter().enumerate() {
            let same = self.samplers[..index]
                .iter()
                .position(|other| Rc::ptr_eq(other, sampler));
            pools.push(same.map_or_else(|| self.pool(sampler, values), |same| pools[same].clone()));
        }
        if pools.iter().any(Vec::is_empty) {
            return;
        }
        let cases: Vec<_> = pools
            .iter()
            .zip(&self.samplers)
            .map(|(pool, sampler)| by_variants(pool, sampler))
            .collect();
        let combinations = cases
            .iter()
            .map(Vec::len)
            .fold(1, usize::saturating_mul)
            .min(MOST_CASES);
        let mut seen: BTreeSet<Vec<Word>> = self.rows.iter().map(Row::inputs).collect();
        let singles = if pools.len() == 1 {
            pools[0].len()
        } else {
            count
        };
        for index in 0..combinations + singles {
            let mut case = index;
            let choose = |(pool, cases): (&Vec<Rc<Sample>>, &Vec<Vec<Rc<Sample>>>)| {
                let from = if index < combinations {
                    &cases[case % cases.len()]
                } else {
                    pool
                };
                case /= cases.len();
                let is_single = pools.len() == 1 && index >= combinations;
                from[if is_single {
                    index - combinations
                } else {
                    self.rng.usize(..from.len())
                }]
                .clone()
            };
            let args: Vec<_> = pools.iter().zip(&cases).map(choose).collect();
            if seen.insert(args.iter().flat_map(|arg| arg.value.clone()).collect()) {
                self.push(self.row(args));
            }
        }
    }

    /// Adds a counterexample and a few inputs like it. `members` are concrete arguments that the
    /// row must include, if any. The answer is the row.
    pub fn add(&mut self, inputs: &[Value], members: &[Value]) -> usize {
        let members: Vec<_> = members.iter().map(word::of_value).collect();
        let values: Vec<_> = inputs.iter().map(word::of_value).collect();
        let flat = values.concat();
        let old = self.rows.iter().position(|row| row.inputs() == flat);
        // Extreme results often lie where one argument meets another.
        let hints: Vec<_> = flat
            .iter()
            .chain(members.iter().flatten())
            .copied()
            .collect();
        let sample = |(index, value): (usize, Vec<Word>)| {
            let mut sample = self.samplers[index].sample(value, &hints);
            let kept = old
                .iter()
                .flat_map(|&row| self.rows[row].args[index].members.points.iter().flatten());
            let known: Vec<_> = kept
                .chain(members.get(index).into_iter().flatten())
                .copied()
                .collect();
            sample.members.points = sample.members.points.with(&known);
            Rc::new(sample)
        };
        let args: Vec<_> = values.into_iter().enumerate().map(sample).collect();
        let mut row = Row {
            is_counterexample: true,
            ..self.row(args.clone())
        };
        if members.len() == args.len()
            && let [1, result @ ..] = self.operation.run(&members.concat()).as_slice()
        {
            row.results = row.results.with(result);
            row.best = self.best(&row.results);
        }
        if let Some(old) = old {
            self.rows[old] = row;
            self.extremes = TermMap::default();
            self.version += 1;
            return old;
        }
        self.push(row);
        let index = self.rows.len() - 1;
        for _ in 0..if args.is_empty() { 0 } else { NEIGHBOURS } {
            let (mut args, changed) = (args.clone(), self.rng.usize(..args.len()));
            let sampler = self.samplers[changed].clone();
            let value = sampler.neighbour(&args[changed].value, &mut self.rng);
            if let Some(sample) = self.admit(&sampler, value, &[]) {
                args[changed] = sample;
                self.push(self.row(args));
            }
        }
        index
    }

    /// Makes `value`, which the prover found, the best value of a component on a row.
    pub fn correct(&mut self, row: usize, component: usize, value: &Value) {
        let value = word::of_value(value);
        let leaves = self.abstraction(component).leaves.iter().zip(&value);
        let limits = leaves
            .map(|(leaf, &word)| super::abstraction::uses(&value, leaf).then_some(word))
            .collect();
        self.rows[row].best[component] = Best { value, limits };
        self.version += 1;
    }

    /// Removes each row among `suspects` that lacks a result. `lacks` is given the inputs and the
    /// supposed best value of a component, for rows whose arguments were too large to list.
    pub fn weed(
        &mut self,
        component: usize,
        suspects: &RowSet,
        mut lacks: impl FnMut(&[Value], &Value) -> bool,
    ) {
        let (problem, mut index) = (self.problem, 0);
        let before = self.rows.len();
        self.rows.retain(|row| {
            index += 1;
            row.is_complete || !suspects.contains(index - 1) || {
                let inputs = problem
                    .args
                    .iter()
                    .zip(&row.args)
                    .map(|(arg, sample)| word::to_value(&arg.input, &sample.value));
                let best = word::to_value(
                    &problem.output.components[component].top,
                    &row.best[component].value,
                );
                !lacks(&inputs.collect::<Vec<_>>(), &best)
            }
        });
        if self.rows.len() < before {
            (self.columns, self.extremes) = (None, TermMap::default());
            self.version += 1;
        }
    }

    pub fn all_rows(&self) -> RowSet {
        self.rows_where(|_, _| true)
    }

    /// The order of each leaf of a component.
    pub fn orders(&self, component: usize) -> &[Option<Order>] {
        &self.abstraction(component).orders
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
        let key = condition.ite(
            &term.to_bound(),
            &word::to_term(crate::spec::Sort::Bound, word::POS_INF),
        );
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

    fn pool(&mut self, sampler: &Sampler, count: usize) -> Vec<Rc<Sample>> {
        let mut seen = BTreeSet::new();
        let mut pool = Vec::new();
        for attempt in 0..2 * count {
            let is_tight = attempt % 4 < if self.inputs == Inputs::Reduced { 3 } else { 1 };
            let (value, hints) = if is_tight {
                sampler.draw_tight(&mut self.rng)
            } else {
                (sampler.draw_loose(&mut self.rng), Vec::new())
            };
            if seen.insert(value.clone()) {
                pool.extend(self.admit(sampler, value, &hints));
            }
            if pool.len() == count {
                break;
            }
        }
        pool
    }

    /// A drawn value as the transformer will see it, unless it never will.
    fn admit(&self, sampler: &Sampler, value: Vec<Word>, hints: &[Word]) -> Option<Rc<Sample>> {
        let sample = sampler.sample(
            if self.inputs == Inputs::Reduced {
                sampler.reduce(&value)
            } else {
                value
            },
            hints,
        );
        (self.inputs == Inputs::Any || !sample.members.points.is_empty()).then(|| Rc::new(sample))
    }

    fn row(&self, args: Vec<Rc<Sample>>) -> Row {
        let (mut results, mut outcome) = (Vec::new(), Vec::new());
        let width = self.problem.result.leaves.len();
        let saw_all = for_each_tuple(&args, |tuple| {
            outcome.clear();
            self.operation.run_into(tuple, &mut outcome);
            if let [1, result @ ..] = outcome.as_slice() {
                results.extend_from_slice(if width == 0 { &[0] } else { result });
            }
        });
        let results = Points::new(width, results);
        let is_complete = saw_all && args.iter().all(|arg| arg.members.is_complete);
        Row {
            best: self.best(&results),
            args,
            results,
            is_counterexample: false,
            is_complete,
        }
    }

    fn best(&self, results: &Points) -> Vec<Best> {
        let best =
            |(abstraction, component): (&Abstraction, &crate::spec::Component)| match &component
                .bottom
            {
                _ if !results.is_empty() => abstraction.best(results),
                bottom => Best {
                    value: word::of_value(bottom.as_ref().unwrap_or(&component.top)),
                    limits: vec![None; abstraction.leaves.len()],
                },
            };
        self.output
            .components
            .iter()
            .zip(&self.problem.output.components)
            .map(best)
            .collect()
    }

    fn push(&mut self, row: Row) {
        self.rows.push(row);
        self.columns = None;
        self.version += 1;
    }
}

impl Row {
    fn inputs(&self) -> Vec<Word> {
        self.args
            .iter()
            .flat_map(|arg| arg.value.iter().copied())
            .collect()
    }
}

/// Visits lists of concrete arguments, and answers whether it left none out.
fn for_each_tuple(args: &[Rc<Sample>], visit: impl FnMut(&[Word])) -> bool {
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

/// The pool, grouped by the variants and flags of its values.
fn by_variants(pool: &[Rc<Sample>], sampler: &Sampler) -> Vec<Vec<Rc<Sample>>> {
    let mut groups = BTreeMap::<Vec<Word>, Vec<_>>::new();
    for sample in pool {
        let leaves = sampler.leaves.iter().zip(&sample.value);
        let variants = leaves
            .filter(|(leaf, _)| matches!(leaf.scalar, Scalar::Tag(_) | Scalar::Bool))
            .map(|(_, &word)| word);
        groups
            .entry(variants.collect())
            .or_default()
            .push(sample.clone());
    }
    groups.into_values().collect()
}
