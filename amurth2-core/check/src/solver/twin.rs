//! Asks independent questions side by side.
//!
//! Which solver gets a question depends only on the question's place, and never on the machine or
//! on which finished first. So the answers are the same on any number of cores.

use std::{panic, thread};

use super::worker::{STACK_BYTES, Seat};
use super::{Ration, Solver};

#[derive(Default)]
pub(super) enum Twin {
    #[default]
    Unborn,
    Idle(Box<Solver>),
    /// This solver is one of a pair that is at work, so it takes its questions in turn.
    Busy,
}

impl Solver {
    /// Like [`Solver::new`], for work that is sure to use the twin. Its context is made meanwhile.
    pub fn paired(budget: f64) -> Self {
        let (mut solver, seat) = (Self::new(budget), Seat::default());
        seat.take().into_iter().for_each(|worker| seat.put(worker));
        solver.twin = Twin::Idle(Box::new(Self::seated(budget, seat)));
        solver
    }

    /// Runs `first` with this solver, and meanwhile `second` with its twin. Each may spend all that
    /// is left of the budget, and this solver is charged for both.
    pub fn both<A, B: Send>(
        &mut self,
        first: impl FnOnce(&mut Self) -> A,
        second: impl Fn(&mut Self) -> B + Sync,
    ) -> (A, B) {
        let mut twin = match std::mem::replace(&mut self.twin, Twin::Busy) {
            Twin::Busy => return (first(self), second(self)),
            Twin::Idle(twin) => twin,
            Twin::Unborn => Box::new(Self::seated(self.budget, Seat::default())),
        };
        let (spent, before) = (self.spent, self.statistics);
        (twin.spent, twin.statistics, twin.twin) = (spent, before, Twin::Busy);
        let ration = Ration::current();
        let (a, b) = thread::scope(|scope| {
            let builder = thread::Builder::new().name("amurth2 twin".into());
            let work = || Ration::with(ration, || second(&mut twin));
            let other = builder.stack_size(STACK_BYTES).spawn_scoped(scope, work);
            let a = first(self);
            let b = other.ok().map(|other| other.join());
            (
                a,
                b.map(|b| b.unwrap_or_else(|panic| panic::resume_unwind(panic))),
            )
        });
        let (b, left) = b.unwrap_or_else(|| Ration::with(ration, || second(&mut twin)));
        if let (Some(before), Some(left)) = (ration, left) {
            Ration::settle(before, left);
        }
        self.spent += twin.spent - spent;
        self.statistics.work += twin.statistics.work - before.work;
        self.statistics.stalls += twin.statistics.stalls - before.stalls;
        self.twin = Twin::Idle(twin);
        (a, b)
    }

    /// The answer for the first of `questions` that has one. The twin takes every second question.
    pub fn find_map<Q: Sync, T: Send>(
        &mut self,
        questions: &[Q],
        ask: impl Fn(&mut Self, &Q) -> Option<T> + Sync,
    ) -> Option<T> {
        if questions.len() < 2 || matches!(self.twin, Twin::Busy) {
            return questions.iter().find_map(|question| ask(self, question));
        }
        let share = |solver: &mut Self, start: usize| {
            let mut own = questions.iter().enumerate().skip(start).step_by(2);
            own.find_map(|(place, question)| Some((place, ask(solver, question)?)))
        };
        let (even, odd) = self.both(|solver| share(solver, 0), |twin| share(twin, 1));
        let first = even.into_iter().chain(odd).min_by_key(|(place, _)| *place);
        first.map(|(_, answer)| answer)
    }
}

/// Lets the two contexts be taken down side by side too.
impl Drop for Solver {
    fn drop(&mut self) {
        if let Twin::Idle(twin) = &self.twin {
            twin.seat.dismiss();
        }
    }
}
