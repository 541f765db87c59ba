//! Where the rows of a table come from: chance, counterexamples, and the inputs near those.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use amurth2_ir::spec::{Component, Scalar, TermMap, Value};

use super::abstraction::{Abstraction, Best};
use super::points::Points;
use super::sampler::{Sample, Sampler};
use super::table::{Inputs, Row, Table, for_each_tuple};
use crate::search::word::{self, Word};
use crate::search::{RowSet, Work};

/// How many values of each domain are drawn for an operation with several arguments.
const VALUES: usize = 96;
/// Every choice of variants gets a row, if there are no more choices than this.
const MOST_CASES: usize = 700;
const NEIGHBOURS: usize = 5;
const TEST_ROWS: usize = 640;
const WORK_OF_A_ROW: usize = 16_000;
const MOST_FAILURES: usize = 6;

impl Table<'_> {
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

    /// Tries a candidate on fresh rows, which costs far less than a query, and keeps a few on which
    /// it fails. Being loose counts only if it was tight until now. The answer is whether it passed.
    pub fn test(&mut self, component: usize, candidate: &Value, work: &Work) -> bool {
        work.spend(TEST_ROWS * WORK_OF_A_ROW);
        let known = std::mem::take(&mut self.rows);
        let (version, extremes, columns) = (
            self.version,
            std::mem::take(&mut self.extremes),
            self.columns.take(),
        );
        self.draw(TEST_ROWS);
        let (sound, tight) = (
            self.sound_rows(component, candidate),
            self.tight_rows(component, candidate),
        );
        let fresh = std::mem::replace(&mut self.rows, known);
        (self.version, self.extremes, self.columns) = (version, extremes, columns);

        let was_tight = self
            .all_rows()
            .without(&self.doubtful_rows())
            .is_within(&self.tight_rows(component, candidate));
        let fails = |(index, row): &(usize, Row)| {
            !sound.contains(*index) || was_tight && !row.is_doubtful && !tight.contains(*index)
        };
        for (index, row) in fresh
            .into_iter()
            .enumerate()
            .filter(fails)
            .take(MOST_FAILURES)
        {
            self.push(Row {
                is_negative: sound.contains(index),
                ..row
            });
            self.add_neighbours(self.rows.len() - 1);
        }
        self.version == version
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
            is_negative: members.is_empty(),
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
        self.add_neighbours(index);
        index
    }

    /// Removes each doubtful row among `suspects` that lacks a result, and trusts the others. `lacks`
    /// is given the inputs and the supposed best value of a component.
    pub fn weed(
        &mut self,
        component: usize,
        suspects: &RowSet,
        mut lacks: impl FnMut(&[Value], &Value) -> bool,
    ) {
        let (problem, mut index) = (self.problem, 0);
        self.rows.retain_mut(|row| {
            index += 1;
            !suspects.contains(index - 1) || !std::mem::take(&mut row.is_doubtful) || {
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
        (self.columns, self.extremes) = (None, TermMap::default());
        self.version += 1;
    }

    /// Treats `rows` as negative examples, so that a rare case has enough rows to be learned from.
    pub fn dwell_on(&mut self, rows: &RowSet) {
        for index in (0..self.rows.len()).filter(|&index| rows.contains(index)) {
            self.rows[index].is_negative = true;
            self.add_neighbours(index);
        }
        self.version += 1;
    }

    /// Adds rows that differ from one in a single leaf, or by a shift of whole arguments.
    fn add_neighbours(&mut self, index: usize) {
        let args = self.rows[index].args.clone();
        for turn in 0..if args.is_empty() { 0 } else { NEIGHBOURS } {
            let (changed, offset) = (
                self.rng.usize(..args.len()),
                self.rng.i128(-4..=4) * if turn == 0 { 1 } else { self.space.period },
            );
            let mut near = Vec::new();
            for (position, (arg, sampler)) in args.iter().zip(&self.samplers).enumerate() {
                let value = match turn {
                    0 | 1 => sampler.shifted(&arg.value, offset),
                    _ if position != changed => arg.value.clone(),
                    2 => sampler.shifted(&arg.value, offset),
                    _ => sampler.neighbour(&arg.value, &mut self.rng),
                };
                near.extend(if value == arg.value {
                    Some(arg.clone())
                } else {
                    self.admit(sampler, value, &[])
                });
            }
            if near.len() == args.len()
                && near
                    .iter()
                    .zip(&args)
                    .any(|(new, old)| new.value != old.value)
            {
                self.push(self.row(near));
            }
        }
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
            is_negative: false,
            is_doubtful: !is_complete,
        }
    }

    fn best(&self, results: &Points) -> Vec<Best> {
        let best = |(abstraction, component): (&Abstraction, &Component)| match &component.bottom {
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
