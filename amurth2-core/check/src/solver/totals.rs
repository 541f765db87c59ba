//! What all the solvers of this process have done, for the benchmark. No result depends on it.

use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

use cpu_time::ThreadTime;

static CALLS: AtomicU64 = AtomicU64::new(0);
static NANOSECONDS: AtomicU64 = AtomicU64::new(0);

#[derive(Clone, Copy, Debug)]
pub struct Totals {
    /// Calls to Z3.
    pub calls: u64,
    /// CPU time spent deciding formulas, added up over threads.
    pub time: Duration,
}

impl Totals {
    pub fn so_far() -> Self {
        Self {
            calls: CALLS.load(Ordering::Relaxed),
            time: Duration::from_nanos(NANOSECONDS.load(Ordering::Relaxed)),
        }
    }
}

pub(super) fn count_call() {
    CALLS.fetch_add(1, Ordering::Relaxed);
}

thread_local! {
    static IS_TIMING: std::cell::Cell<bool> = const { std::cell::Cell::new(false) };
}

/// Adds the CPU time that `work` takes, unless this thread is being timed already.
pub(super) fn timed<T>(work: impl FnOnce() -> T) -> T {
    if IS_TIMING.replace(true) {
        return work();
    }
    let start = ThreadTime::try_now();
    let result = work();
    if let Ok(time) = start.and_then(|start| start.try_elapsed()) {
        NANOSECONDS.fetch_add(time.as_nanos() as u64, Ordering::Relaxed);
    }
    IS_TIMING.set(false);
    result
}
