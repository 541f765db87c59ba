//! Stops a call to Z3 that stalls.
//!
//! Z3's own `timeout` spins on a timer thread in every call, and counts time that a busy machine
//! gave to other programs. This clock costs nothing until it is needed, and counts CPU time too.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use cpu_time::ProcessTime;
use z3::Context;

const TICK: Duration = Duration::from_millis(250);

#[derive(Clone, Default)]
pub struct Clock(Arc<Mutex<Option<Call>>>);

struct Call {
    start: Instant,
    /// The CPU time of the process, as first seen during this call.
    cpu: Option<ProcessTime>,
    limit: Duration,
    is_stopped: bool,
}

impl Clock {
    /// Runs `work` with a clock that watches the context of this thread.
    pub fn watching(work: impl FnOnce(Self)) {
        let (clock, context) = (Self::default(), Context::thread_local());
        let (watched, handle) = (clock.clone(), context.handle());
        thread::scope(|scope| {
            let (_running, ended) = mpsc::channel::<()>();
            let watch = move || {
                while ended.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                    let mut call = watched.call();
                    if call.as_mut().is_some_and(Call::must_stop) {
                        handle.interrupt();
                    }
                }
            };
            let builder = thread::Builder::new().name("z3 clock".into());
            if builder.spawn_scoped(scope, watch).is_ok() {
                work(clock);
            }
        });
    }

    /// What `call` returns, unless it was stopped after `limit`.
    pub fn within<T>(&self, limit: Duration, call: impl FnOnce() -> T) -> Option<T> {
        *self.call() = Some(Call {
            start: Instant::now(),
            cpu: None,
            limit,
            is_stopped: false,
        });
        let result = call();
        let ended = self.call().take()?;
        (!ended.is_stopped).then_some(result)
    }

    fn call(&self) -> MutexGuard<'_, Option<Call>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Call {
    fn must_stop(&mut self) -> bool {
        self.cpu = self.cpu.or_else(|| ProcessTime::try_now().ok());
        let used = self.cpu.and_then(|cpu| cpu.try_elapsed().ok());
        self.is_stopped |=
            self.start.elapsed() >= self.limit && used.is_none_or(|used| used >= self.limit);
        self.is_stopped
    }
}

#[cfg(test)]
mod tests {
    use z3::ast::Int;

    use super::*;

    #[test]
    fn a_call_with_no_end_is_stopped_and_a_short_one_is_not() {
        Clock::watching(|clock| {
            assert_eq!(clock.within(Duration::from_secs(3600), || 1), Some(1));
            // Thirteen pigeons in twelve holes take Z3 hours.
            let solver = z3::Solver::new();
            let pigeons = Vec::from_iter((0..13).map(|_| Int::fresh_const("pigeon")));
            for (index, pigeon) in pigeons.iter().enumerate() {
                solver.assert(pigeon.ge(0) & pigeon.lt(12));
                (pigeons[..index].iter()).for_each(|other| solver.assert(pigeon.eq(other).not()));
            }
            assert_eq!(clock.within(Duration::ZERO, || solver.check()), None);
        });
    }
}
