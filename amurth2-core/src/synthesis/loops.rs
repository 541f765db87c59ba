//! The soundness and precision loops of each component, answered from the term bank.
//!
//! A counterexample to soundness adds a positive example, which every component shares. One to
//! precision adds a negative example for its own component. Each component keeps its last sound
//! answer, so a spent budget still has one.

use super::precision::{self, Examples, Search};
use super::referee::Prover;
use super::task::Task;
use crate::prover::{self, Verdict};
use crate::search::default::{Referee, Ruling, Trusting};
use crate::search::{Table, Work, default, written};
use crate::solver::{Answer, Effort, Solver};
use crate::spec::{Outcome, Refusal, Term, Value};

/// The most candidates for one component.
const ROUNDS: usize = 32;
/// After this many unsound candidates, each clause is proved by itself.
const TRUST: usize = 2;
/// How many more rows test a candidate that cannot be proved ideal.
const FRESH_ROWS: usize = 256;

/// A sound answer for each output component.
pub struct Product {
    pub outputs: Vec<Outcome>,
    /// Which were proved ideal.
    pub ideal: Vec<bool>,
    pub names: Vec<(String, Term)>,
}

/// Improves each component of `start`, or of top, as far as the bank reaches.
pub fn run(
    solver: &mut Solver,
    task: &Task,
    start: Option<Vec<Outcome>>,
    examples: &mut Examples,
) -> Result<Product, Refusal> {
    let mut loops = Loops::new(solver, task, Aim::Ideal);
    for example in examples.positive() {
        loops.table.add(&example.inputs, &[]);
    }
    let mut product = Product {
        outputs: Vec::new(),
        ideal: Vec::new(),
        names: Vec::new(),
    };
    for (index, grammar) in task.grammars.iter().enumerate() {
        let (mut best, mut is_ideal) =
            loops.component(index, start.as_ref().map(|start| start[index].clone()));
        if let (None, Some(grammar)) = (&best, grammar) {
            // A spent budget must not pass for a grammar with no sound term.
            let solver = &mut Solver::new(loops.solver.budget().max(1.0));
            let found = precision::first_sound(solver, &task.problem, index, grammar, examples);
            let Search::Found(sound) = found else {
                return Err(no_sound_term(task, index, &found));
            };
            is_ideal =
                prover::check_ideal(solver, &task.problem, index, &sound.value, Effort::Glance)
                    .is_proved();
            best = Some(sound);
        }
        product.outputs.push(
            best.unwrap_or_else(|| Outcome::of(task.problem.output.components[index].top.clone())),
        );
        product.ideal.push(is_ideal);
        product.names.extend(loops.learner.names());
    }
    Ok(product)
}

/// When to stop.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Aim {
    /// At the first sound candidate.
    Sound,
    Ideal,
}

pub struct Loops<'a> {
    pub solver: &'a mut Solver,
    pub learner: default::Learner,
    task: &'a Task,
    aim: Aim,
    table: Table<'a>,
    work: Work,
    unsound: usize,
}

impl<'a> Loops<'a> {
    pub fn new(solver: &'a mut Solver, task: &'a Task, aim: Aim) -> Self {
        Self {
            work: Work::new(solver.budget()),
            table: Table::new(&task.problem, task.inputs),
            learner: default::Learner::default(),
            unsound: 0,
            solver,
            task,
            aim,
        }
    }

    /// The best sound answer found for one component, and whether it is ideal.
    pub fn component(
        &mut self,
        index: usize,
        mut best: Option<Outcome>,
    ) -> (Option<Outcome>, bool) {
        let mut written = self.task.grammars[index]
            .as_ref()
            .map(|grammar| written::Learner::new(grammar, index));
        let (mut is_weeded, mut is_tested) = (false, false);
        for _ in 0..self.work.scaled(ROUNDS) {
            let Some(candidate) = self.synthesize(index, written.as_mut()) else {
                break;
            };
            let state = (self.table.version(), self.unsound.min(TRUST));
            if std::env::var("AMURTH2_TRACE").is_ok() {
                eprintln!(
                    "  [{index}] {:.600}",
                    format!("{:?}", candidate.value.leaves)
                );
            }
            if self.check_soundness(index, &candidate) {
                let loose = self
                    .table
                    .all_rows()
                    .without(&self.table.tight_rows(index, &candidate.value));
                if std::env::var("AMURTH2_TRACE").is_ok() {
                    eprintln!(
                        "  sound; loose on {} of {}; z3 {:?}",
                        loose.count(),
                        self.table.all_rows().count(),
                        self.solver.statistics()
                    );
                }
                if self.aim == Aim::Sound {
                    return (Some(candidate), false);
                }
                let effort = if loose.is_empty() {
                    Effort::Normal
                } else {
                    Effort::Glance
                };
                let verdict = prover::check_ideal(
                    self.solver,
                    &self.task.problem,
                    index,
                    &candidate.value,
                    effort,
                );
                if std::env::var("AMURTH2_TRACE").is_ok() {
                    eprintln!(
                        "  ideal: {} z3 {:?}",
                        match &verdict {
                            Verdict::Refuted(l) => l.message("", &self.task.signature),
                            v => format!("{v:?}"),
                        },
                        self.solver.statistics()
                    );
                }
                match verdict {
                    Verdict::Proved => return (Some(candidate), true),
                    _ if !loose.is_empty() && !std::mem::replace(&mut is_weeded, true) => {
                        self.weed(index, &loose)
                    }
                    _ if !loose.is_empty() => {}
                    Verdict::Refuted(loose) => self.exclude(index, &candidate.value, &loose),
                    Verdict::Unknown if !std::mem::replace(&mut is_tested, true) => {
                        self.table.draw(FRESH_ROWS)
                    }
                    Verdict::Unknown => {}
                }
                best = Some(self.better(index, candidate, best));
            }
            if state == (self.table.version(), self.unsound.min(TRUST)) || self.solver.is_spent() {
                break;
            }
        }
        (best, false)
    }

    /// The paper's Synthesize: a candidate that agrees with the examples.
    fn synthesize(
        &mut self,
        index: usize,
        written: Option<&mut written::Learner>,
    ) -> Option<Outcome> {
        let problem = &self.task.problem;
        let candidate = match written {
            Some(learner) => learner.propose(&mut self.table, &self.work)?,
            None => {
                let prover = &mut Prover {
                    solver: self.solver,
                    problem,
                };
                let referee: &mut dyn Referee = if self.unsound < TRUST {
                    &mut Trusting
                } else {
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

    fn check_soundness(&mut self, index: usize, candidate: &Outcome) -> bool {
        match prover::check_soundness(
            self.solver,
            &self.task.problem,
            index,
            candidate,
            Effort::Normal,
        ) {
            Verdict::Proved => return true,
            Verdict::Refuted(unsound) => {
                if std::env::var("AMURTH2_TRACE").is_ok() {
                    eprintln!("  {}", unsound.message(&self.task.signature));
                }
                self.table.add(&unsound.inputs, &unsound.members);
                self.unsound += 1;
            }
            Verdict::Unknown => self.unsound += TRUST,
        }
        false
    }

    /// Adds a negative example. If α had not seen that the candidate is loose there, it is told.
    fn exclude(&mut self, index: usize, candidate: &Value, loose: &prover::Loose) {
        let row = self.table.add(&loose.inputs, &[]);
        if self.table.tight_rows(index, candidate).contains(row) {
            let component = &self.task.problem.output.components[index];
            let z = Value::variable(
                "#z",
                &self.task.problem.output.concrete,
                self.task.problem.reading,
            );
            let gains = Term::all([
                z.well_formed(),
                component.contains(&loose.tighter, &z),
                component.contains(&loose.output, &z).not(),
            ]);
            if matches!(self.solver.decide(&gains, Effort::Glance), Answer::Unsat) {
                self.table.correct(row, index, &loose.tighter);
            }
        }
    }

    /// The paper's CheckPos, for whole rows: drops those whose negative examples include a result.
    fn weed(&mut self, index: usize, suspects: &crate::search::RowSet) {
        let (problem, solver) = (&self.task.problem, &mut *self.solver);
        self.table.weed(index, suspects, |inputs, best| {
            let escapes = problem.output.components[index]
                .contains(best, &problem.result)
                .not();
            let escapes = Term::all([problem.inhabited.clone(), problem.returns.clone(), escapes]);
            matches!(
                solver.decide(
                    &escapes.substitute(&Value::bind(&problem.inputs(), inputs)),
                    Effort::Glance
                ),
                Answer::Sat(_)
            )
        });
    }

    /// Takes `new` unless it is looser than `old` somewhere. That input becomes an example, and in
    /// the default grammar the two are met.
    fn better(&mut self, index: usize, new: Outcome, old: Option<Outcome>) -> Outcome {
        let Some(old) = old.filter(|old| *old != new) else {
            return new;
        };
        let problem = &self.task.problem;
        let component = &problem.output.components[index];
        let z = Value::variable("#z", &problem.output.concrete, problem.reading);
        let is_within = z
            .well_formed()
            .and(&component.contains(&new.value, &z))
            .implies(&component.contains(&old.value, &z));
        let ruling = Prover {
            solver: self.solver,
            problem,
        }
        .judge(&is_within);
        if let Ruling::Refuted { inputs, members } = &ruling {
            self.table.add(inputs, members);
        }
        let is_default = self.task.grammars[index].is_none();
        match ruling {
            Ruling::Upheld => return new,
            Ruling::Refuted { .. } if !is_default => return old,
            Ruling::Refuted { .. } => {
                let orders = self
                    .table
                    .orders(index)
                    .iter()
                    .zip(new.value.leaves.iter().zip(&old.value.leaves));
                let leaves = orders.map(|(order, (a, b))| {
                    Some(
                        a.binary(
                            order
                                .filter(|_| a.sort() != crate::spec::Sort::Bool)?
                                .meet(),
                            b,
                        ),
                    )
                });
                let either =
                    || Value::ite(&new.value.equals(&component.top), &old.value, &new.value);
                let met = Outcome::of(
                    leaves
                        .collect::<Option<_>>()
                        .map_or_else(either, |leaves| new.value.with_leaves(leaves)),
                );
                if prover::check_soundness(self.solver, problem, index, &met, Effort::Normal)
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

fn no_sound_term(task: &Task, index: usize, search: &Search) -> Refusal {
    let ty = &task.problem.output.components[index].ty;
    let advice = "add productions that can say \"any value\", such as the fields of its top";
    Refusal::at(
        "grammar",
        match search {
            Search::Impossible => {
                format!("this grammar has no sound term for `{ty}`: {advice}, or raise `depth`")
            }
            _ => format!(
                "no sound term for `{ty}` was found in this grammar within the budget: {advice}, or raise `budget`"
            ),
        },
    )
}
