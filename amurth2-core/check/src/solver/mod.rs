//! Decides formulas with Z3, and keeps the budget.
//!
//! ```text
//! formula → finite ─┬→ arithmetic → (residues) → integers ⇄ lemmas, divisors
//!                   └→ bits
//! ```
//!
//! An encoding may allow more than the formula does, never less, so `Unsat` can be trusted. Every
//! model is replayed by the exact evaluator, so `Sat` can be too. Effort is counted by Z3's
//! `rlimit` and no context outlives its item, so answers repeat from run to run.

mod arithmetic;
mod backend;
mod bits;
mod clock;
mod divisors;
mod engine;
mod finite;
mod integers;
mod lemmas;
mod query;
mod ration;
mod residues;
mod strings;
#[cfg(test)]
mod tests;
mod totals;
mod twin;
mod words;
mod worker;

use std::collections::VecDeque;

pub use self::finite::without_bounds;
pub use self::ration::Ration;
pub use self::strings::{FAR, telling};
pub use self::totals::Totals;

use amurth2_ir::spec::{Assignment, Term, TermMap};

use self::backend::Backend;
use self::query::{Query, TURN};
use self::twin::Twin;
use self::worker::Seat;

/// The work that a budget of 1 buys.
const BUDGET: f64 = 20e6;
/// When the clock has stopped this many calls, their question ends and the budget counts as spent.
const STALLS: u64 = 2;
/// How many times longer each turn of a tactic is than its last.
const GROWTH: u64 = 5;

#[derive(Clone)]
pub enum Answer {
    Sat(Assignment),
    Unsat,
    /// Proves nothing.
    Unknown,
}

/// How hard to try.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effort {
    /// For a question that can go unanswered.
    Glance,
    Normal,
    /// For a proof that the build fails without. It does not draw on the budget.
    Final,
}

/// What a solver has done so far.
#[derive(Clone, Copy, Debug, Default)]
pub struct Statistics {
    /// A million is about 0.4 s of one core, whatever the tactic.
    pub work: u64,
    /// The calls that the clock stopped.
    pub stalls: u64,
}

pub struct Solver {
    /// Its worker is started by the first query that needs it.
    seat: Seat,
    twin: Twin,
    statistics: Statistics,
    budget: f64,
    spent: u64,
    /// Each answer, and the most work that was allowed for it.
    answers: TermMap<(Answer, u64)>,
    small_models: TermMap<Assignment>,
    strings: strings::Theory,
}

impl Solver {
    /// The work of [`Effort::Glance`].
    pub const GLANCE: u64 = 500_000;

    /// `budget` is a multiple of the default effort.
    pub fn new(budget: f64) -> Self {
        Self::seated(budget, Seat::shared())
    }

    fn seated(budget: f64, seat: Seat) -> Self {
        Self {
            seat,
            twin: Twin::Unborn,
            statistics: Statistics::default(),
            budget,
            spent: 0,
            answers: TermMap::default(),
            small_models: TermMap::default(),
            strings: strings::Theory::default(),
        }
    }

    /// Like [`Solver::new`], with the answers that it would have if no other solver were alive.
    pub fn apart(budget: f64) -> Self {
        Self::seated(budget, Seat::newly_shared())
    }

    /// The multiple of the default effort, for clients that count work of their own.
    pub fn budget(&self) -> f64 {
        self.budget
    }

    /// Whether only [`Effort::Final`] still gets answers.
    pub fn is_spent(&self) -> bool {
        self.left() == 0
    }

    pub fn statistics(&self) -> Statistics {
        self.statistics
    }

    /// The work that one question may take.
    pub fn allowance(&self, effort: Effort) -> u64 {
        let scaled = |work: f64| (work * self.budget.max(1.0)) as u64;
        match effort {
            Effort::Glance => self.left().min(Self::GLANCE),
            Effort::Normal => self.left().min(scaled(5e6)),
            Effort::Final => scaled(100e6).min(Ration::left(effort)),
        }
    }

    /// Decides `formula`. A model has small numbers where it can.
    pub fn check(&mut self, formula: &Term, effort: Effort) -> Answer {
        let model = match self.decide(formula, effort) {
            Answer::Sat(model) if !Term::mention_text([formula]) => model,
            answer => return answer,
        };
        if !self.small_models.contains(formula) {
            let asked = (formula.clone(), model.clone());
            let small = self.charged(effort, move |backend| shrink(backend, &asked.0, &asked.1));
            self.small_models
                .insert(formula.clone(), small.unwrap_or(model));
        }
        Answer::Sat(self.small_models[formula].clone())
    }

    /// Like [`Solver::check`], but quicker, since any model will do.
    pub fn decide(&mut self, formula: &Term, effort: Effort) -> Answer {
        self.decide_within(formula, effort, u64::MAX)
    }

    /// Like [`Solver::decide`], for one step of a question that has `limit` work left.
    pub fn decide_within(&mut self, formula: &Term, effort: Effort, limit: u64) -> Answer {
        self.answer(formula, effort, limit, false)
    }

    /// Like [`Solver::decide_within`], for a formula that will be asked again with more conjuncts.
    pub fn decide_growing(&mut self, formula: &Term, effort: Effort, limit: u64) -> Answer {
        self.answer(formula, effort, limit, true)
    }

    fn answer(&mut self, formula: &Term, effort: Effort, limit: u64, grows: bool) -> Answer {
        let limit = limit.min(self.allowance(effort));
        match (formula.as_bool(), self.answers.get(formula)) {
            (Some(true), _) => return Answer::Sat(Assignment::default()),
            (Some(false), _) => return Answer::Unsat,
            (_, Some((Answer::Unknown, tried))) if *tried < limit => {}
            (_, Some((answer, _))) => return answer.clone(),
            (_, None) => {}
        }
        let answer = if Term::mention_text([formula]) {
            Some(totals::timed(|| {
                self.decide_strings(formula, effort, limit)
            }))
        } else {
            let asked = formula.clone();
            self.charged(effort, move |backend| {
                let query = Query::new(&asked, grows, &mut backend.finite);
                Some(take_turns(backend, &query, limit))
            })
        };
        let answer = answer.unwrap_or(Answer::Unknown);

        self.answers
            .insert(formula.clone(), (answer.clone(), limit));
        answer
    }

    fn left(&self) -> u64 {
        if self.statistics.stalls >= STALLS {
            return 0;
        }
        let own = ((self.budget * BUDGET) as u64).saturating_sub(self.spent);
        own.min(Ration::left(Effort::Normal))
    }

    /// Runs `job` on the backend's thread, so it must own what it uses.
    fn charged<T: Send + 'static>(
        &mut self,
        effort: Effort,
        job: impl FnOnce(&mut Backend) -> Option<T> + Send + 'static,
    ) -> Option<T> {
        let allowance = self.allowance(effort);
        if allowance == 0 {
            return None;
        }
        let before = self.statistics;
        let worker = self.seat.take()?;
        let reply = worker.run(move |backend| {
            backend.statistics = before;
            (totals::timed(|| job(backend)), backend.statistics)
        });
        let result = if let Some((result, after)) = reply {
            // An interrupt can linger in a context.
            if after.stalls == before.stalls {
                self.seat.put(worker);
            }
            self.statistics = after;
            result
        } else {
            // The backend is lost, and the next question starts another.
            self.statistics.work += allowance;
            None
        };
        Ration::spend(effort, self.statistics.work - before.work);
        if effort != Effort::Final {
            self.spent += self.statistics.work - before.work;
        }
        result
    }
}

/// Gives the tactics ever longer turns, since none is best on every formula.
fn take_turns(backend: &mut Backend, query: &Query, limit: u64) -> Answer {
    let deadline = backend.statistics.work.saturating_add(limit);
    let stalls = backend.statistics.stalls;
    let mut waiting = VecDeque::from(query.plan.clone());
    while let Some((tactic, turn)) = waiting.pop_front() {
        let start = backend.statistics.work;
        let left = deadline.saturating_sub(start);
        let allowed = if waiting.is_empty() {
            left
        } else {
            left.min(turn)
        };
        if allowed == 0 {
            break;
        }
        match backend.attempt(query, &Term::bool(true), tactic, allowed) {
            // It gave up with work to spare, so more would not help.
            Answer::Unknown if backend.statistics.work - start < allowed => {}
            Answer::Unknown if backend.statistics.stalls - stalls >= STALLS => break,
            Answer::Unknown => waiting.push_back((tactic, turn.saturating_mul(GROWTH))),
            answer => return answer,
        }
    }
    Answer::Unknown
}

/// A model that is easier to read than `model`, if a short search finds one.
fn shrink(backend: &mut Backend, formula: &Term, model: &Assignment) -> Option<Assignment> {
    let values: Vec<Term> = Term::variables([formula]).into_iter().cloned().collect();
    let values = model.eval_all(&values);
    if values
        .iter()
        .filter_map(|value| value.integer())
        .all(|n| n.magnitude() <= &8u8.into())
    {
        return None;
    }
    let query = Query::new(formula, false, &mut backend.finite);
    query.neighbourhoods().find_map(|region| {
        match backend.attempt(&query, &region, query.finder, TURN) {
            Answer::Sat(model) => Some(model),
            _ => None,
        }
    })
}
