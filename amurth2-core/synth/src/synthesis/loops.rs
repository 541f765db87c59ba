//! The soundness and precision loops of each component, answered from the term bank.
//!
//! A counterexample to soundness adds a positive example, which every component shares. One to
//! precision adds a negative example for its own component. Each component keeps its last sound
//! answer, so a spent budget still has one.

use std::ops::Range;

use amurth2_check::prover::{self, Ideal, Loose, Verdict};
use amurth2_check::solver::{Answer, Effort, Ration, Solver};
use amurth2_ir::spec::{Example, Outcome, Problem, Sort, Term, Value};

use super::precision;
use super::referee::Prover;
use super::task::Task;
use crate::search::default::{Referee, Ruling, Trusting};
use crate::search::{Order, RowSet, Table, Work, default, written};

/// The most turns of each loop, for one component.
const ROUNDS: usize = 24;
/// After this many unsound candidates, each clause is proved by itself.
const TRUST: usize = 2;
/// A candidate with more subterms than this is tested on fresh rows before the solver sees it.
const INTRICATE: usize = 28;
/// The most such tests.
const TESTS: usize = 10;
/// How many more rows test a candidate that cannot be proved ideal.
const FRESH_ROWS: usize = 256;
/// The search dwells on the rows where it is loose if they are this few.
const FEW_ROWS: usize = 12;

/// The budget for the search among small terms, and for the proof of a last candidate.
const RESERVE: f64 = 0.25;

/// What the loops found for one component.
pub struct Answered {
    /// A sound value, unless a written grammar gave none.
    pub output: Option<Outcome>,
    pub ideal: Option<Ideal>,
}

/// The sound value that a component must not be looser than, if there is one. It is asked for only
/// when a candidate is not ideal, since an ideal one lies within every sound value.
pub type Start<'a> = &'a dyn Fn(usize) -> Option<Outcome>;

pub struct Loops<'a> {
    pub learner: default::Learner,
    solver: &'a mut Solver,
    task: &'a Task,
    /// For each component that has a written grammar.
    written: Vec<Option<written::Learner>>,
    table: Table<'a>,
    work: Work,
    unsound: usize,
    /// For each component, whether its small clauses have been proved.
    is_prepared: Vec<bool>,
    /// For each component, whether its last sound candidate was the best on every row.
    is_tight: Vec<bool>,
    tests: Range<usize>,
}

impl<'a> Loops<'a> {
    pub fn new(solver: &'a mut Solver, task: &'a Task) -> Self {
        let grammars = task.grammars.iter().enumerate();
        Self {
            work: Work::new(solver.budget()),
            table: Table::new(&task.problem, task.inputs),
            learner: default::Learner::default(),
            written: grammars
                .map(|(index, grammar)| Some(written::Learner::new(grammar.as_ref()?, index)))
                .collect(),
            unsound: 0,
            is_prepared: vec![false; task.grammars.len()],
            is_tight: vec![false; task.grammars.len()],
            tests: 0..Work::new(solver.budget()).scaled(TESTS),
            solver,
            task,
        }
    }

    pub fn bootstrap(&mut self, example: &Example) {
        self.table.add(&example.inputs, &[]);
    }

    /// Improves on each component of `start`. All are made sound before any budget goes to precision.
    pub fn all(&mut self, start: Start) -> Vec<Answered> {
        let sound: Vec<_> = (0..self.written.len())
            .map(|index| self.soundness_loop(index))
            .collect();

        let answers = sound
            .into_iter()
            .enumerate()
            .map(|(index, sound)| self.precision_loop(index, sound, start))
            .collect();
        if self.is_tight.contains(&false) {
            Ration::end_if_spent();
        }
        answers
    }

    /// Synthesizes candidates until CheckSoundness proves one.
    pub fn soundness_loop(&mut self, index: usize) -> Option<Outcome> {
        let mut last = None;
        for _ in 0..self.work.scaled(ROUNDS) {
            let candidate = self.synthesize(index)?;
            let is_intricate =
                Term::subterms(&candidate.value.leaves).len() > INTRICATE || self.unsound > 0;
            if is_intricate
                && !self.work.is_spent()
                && self.tests.next().is_some()
                && !self.table.test(index, &candidate.value, &self.work)
            {
                continue;
            }
            let attempt = Some((candidate.clone(), self.unsound < TRUST));
            if std::mem::replace(&mut last, attempt.clone()) == attempt {
                return None;
            }
            match prover::check_soundness(
                self.solver,
                &self.task.problem,
                index,
                &candidate,
                Effort::Normal,
            ) {
                Verdict::Proved => {
                    self.appraise(index, &candidate.value);
                    return Some(candidate);
                }
                Verdict::Refuted(unsound) => {
                    self.table.add(&unsound.inputs, &unsound.members);
                    self.unsound += 1;
                }
                Verdict::Unknown if self.solver.is_spent() => return self.last_chance(index),
                Verdict::Unknown => self.unsound += TRUST,
            }
        }
        None
    }

    /// A product that is the best on every row may be ideal, which is worth more work.
    fn appraise(&mut self, index: usize, candidate: &Value) {
        let tight = self.table.tight_rows(index, candidate);
        self.is_tight[index] = self.table.all_rows().without(&tight).is_empty();
        if !self.is_tight.contains(&false) {
            // With σ in each formula a unit of work takes longer, and a hard proof seldom ends.
            Ration::earn_reward((self.is_tight.len() as u64).pow(2));
        }
    }

    /// Once the budget is spent, the clauses that were proved before are still worth having.
    fn last_chance(&mut self, index: usize) -> Option<Outcome> {
        if self.written[index].is_some() || !self.is_prepared[index] {
            return None;
        }
        let (candidate, reserve) = (self.synthesize(index)?, &mut Solver::new(RESERVE));
        let verdict = prover::check_soundness(
            reserve,
            &self.task.problem,
            index,
            &candidate,
            Effort::Normal,
        );
        verdict.is_proved().then_some(candidate)
    }

    /// Adds negative examples until a sound candidate is ideal, or until they teach nothing.
    fn precision_loop(
        &mut self,
        index: usize,
        mut sound: Option<Outcome>,
        start: Start,
    ) -> Answered {
        // A proof that has given up once seldom succeeds on the next candidate.
        let (mut best, mut effort) = (None, Effort::Normal);
        let (mut dwellings, mut draws) = (0..self.work.scaled(3), 0..self.work.scaled(1));
        for _ in 0..self.work.scaled(ROUNDS) {
            let Some(candidate) = sound else { break };
            let loose = self
                .table
                .all_rows()
                .without(&self.table.tight_rows(index, &candidate.value));
            let (version, doubtful) =
                (self.table.version(), loose.and(&self.table.doubtful_rows()));
            if !doubtful.is_empty() && loose.count() <= 4 * FEW_ROWS {
                self.weed(index, &doubtful);
            } else if !loose.is_empty() {
                if loose.count() <= FEW_ROWS && !self.work.is_spent() && dwellings.next().is_some()
                {
                    self.table.dwell_on(&loose);
                }
            } else {
                let verdict = prover::prove_ideal(
                    self.solver,
                    &self.task.problem,
                    index,
                    &candidate.value,
                    effort,
                );
                if matches!(verdict, Err(None)) {
                    effort = Effort::Glance;
                }
                match verdict {
                    Ok(ideal) => {
                        return Answered {
                            output: Some(candidate),
                            ideal: Some(ideal),
                        };
                    }
                    Err(Some(loose)) => self.exclude(index, &candidate.value, &loose),
                    Err(None) if draws.next().is_some() => self.table.draw(FRESH_ROWS),
                    Err(None) => {}
                }
            }
            let has_learned = version != self.table.version();
            best = Some(self.better(index, candidate.clone(), best.or_else(|| start(index))));
            let goes_on =
                has_learned || best.as_ref() != Some(&candidate) && version != self.table.version();
            sound = if goes_on && !self.solver.is_spent() {
                self.soundness_loop(index)
            } else {
                None
            };
        }
        Answered {
            output: best.or_else(|| start(index)),
            ideal: None,
        }
    }

    /// The paper's Synthesize: a candidate that agrees with the examples.
    fn synthesize(&mut self, index: usize) -> Option<Outcome> {
        let problem = &self.task.problem;
        let candidate = match &mut self.written[index] {
            Some(learner) => learner.propose(&mut self.table, &self.work)?,
            None => {
                let prover = &mut Prover {
                    solver: self.solver,
                    problem,
                };
                let referee: &mut dyn Referee = if self.unsound < TRUST {
                    &mut Trusting
                } else {
                    if !std::mem::replace(&mut self.is_prepared[index], true) {
                        let work = &Work::new(RESERVE);
                        self.learner.prepare(&mut self.table, index, work, prover);
                    }
                    prover
                };
                Outcome::of(
                    self.learner
                        .propose(&mut self.table, index, &self.work, referee),
                )
            }
        };
        let rounded = precision::rounded(
            &problem.output.components[index],
            problem.reading,
            candidate,
        );
        Some(rounded.map(Term::narrowed))
    }

    /// Adds a negative example. If α had not seen that the candidate is loose there, it is told.
    fn exclude(&mut self, index: usize, candidate: &Value, loose: &Loose) {
        let (problem, row) = (&self.task.problem, self.table.add(&loose.inputs, &[]));
        if self.table.tight_rows(index, candidate).contains(row) {
            let is_within = is_within(problem, index, &loose.tighter, &loose.output);
            if matches!(
                self.solver.decide(&is_within.not(), Effort::Glance),
                Answer::Unsat
            ) {
                self.table.correct(row, index, &loose.tighter);
            }
        }
    }

    /// The paper's CheckPos, for whole rows: drops those whose negative examples include a result.
    fn weed(&mut self, index: usize, suspects: &RowSet) {
        let (problem, solver) = (&self.task.problem, &mut *self.solver);
        self.table.weed(index, suspects, |inputs, best| {
            let escapes = problem.output.components[index]
                .contains(best, &problem.result)
                .not();
            let escapes = Term::all([problem.inhabited.clone(), problem.returns.clone(), escapes]);
            let at_inputs = escapes.substitute(&Value::bind(&problem.inputs(), inputs));
            !matches!(solver.decide(&at_inputs, Effort::Glance), Answer::Unsat)
        });
    }

    /// Takes `new` unless it is looser than `old` somewhere. That input becomes an example, and in
    /// the default grammar the two are met.
    fn better(&mut self, index: usize, new: Outcome, old: Option<Outcome>) -> Outcome {
        let Some(old) = old.filter(|old| *old != new) else {
            return new;
        };
        let problem = &self.task.problem;
        match (Prover {
            solver: self.solver,
            problem,
        })
        .judge(&is_within(problem, index, &new.value, &old.value))
        {
            Ruling::Upheld => return new,
            Ruling::Refuted { inputs, members } => {
                self.table.add(&inputs, &members);
                if self.written[index].is_some() {
                    return old;
                }
                let top = &problem.output.components[index].top;
                let met = Outcome::of(meet(self.table.orders(index), top, &new.value, &old.value));
                if prover::check_soundness(self.solver, problem, index, &met, Effort::Glance)
                    .is_proved()
                {
                    return met;
                }
            }
            Ruling::Undecided => {}
        }
        let mut tight = |outcome: &Outcome| self.table.tight_rows(index, &outcome.value).count();
        if tight(&new) > tight(&old) { new } else { old }
    }
}

/// That the value `#z` is in `outer` if it is in `inner`, for two values of an output component.
fn is_within(problem: &Problem, index: usize, inner: &Value, outer: &Value) -> Term {
    let component = &problem.output.components[index];
    let z = Value::variable("#z", &problem.output.concrete, problem.reading);
    z.well_formed()
        .and(&component.contains(inner, &z))
        .implies(&component.contains(outer, &z))
}

/// The tighter of each bound, or for a component with other leaves, `a` unless it is top.
fn meet(orders: &[Option<Order>], top: &Value, a: &Value, b: &Value) -> Value {
    let leaves = orders.iter().zip(a.leaves.iter().zip(&b.leaves));
    let bounds = leaves
        .map(|(order, (a, b))| Some(a.binary(order.filter(|_| a.sort() != Sort::Bool)?.meet(), b)));
    bounds.collect::<Option<_>>().map_or_else(
        || Value::ite(&a.equals(top), b, a),
        |leaves| a.with_leaves(leaves),
    )
}
