//! Runs a [`Backend`] on a thread of its own.
//!
//! The `z3` crate keeps one context for each thread, and panics on Z3's errors. A new thread has a
//! fresh context, so that no answer depends on earlier expansions, and its panic is only a missing
//! reply.

use std::cell::RefCell;
use std::sync::mpsc::{self, Sender};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};
use std::thread::{self, JoinHandle};

use super::backend::Backend;
use super::clock::Clock;

/// Z3 recurses over expressions, and an unrolled loop makes a deep one.
pub const STACK_BYTES: usize = 256 << 20;

type Job = Box<dyn FnOnce(&mut Backend) + Send>;

/// Where a worker is kept between jobs.
#[derive(Clone, Default)]
pub struct Seat(Arc<Mutex<Option<Worker>>>);

thread_local! {
    static SHARED: RefCell<Weak<Mutex<Option<Worker>>>> = const { RefCell::new(Weak::new()) };
}

impl Seat {
    /// The seat of the solvers that are alive on this thread. They take turns with one context,
    /// since making one costs more than most queries do.
    pub fn shared() -> Self {
        SHARED
            .with_borrow(Weak::upgrade)
            .map_or_else(Self::newly_shared, Self)
    }

    /// An empty seat, which is the shared one from now on.
    pub fn newly_shared() -> Self {
        let seat = Self::default();
        SHARED.set(Arc::downgrade(&seat.0));
        seat
    }

    /// The worker that sits here, or else a new one.
    pub fn take(&self) -> Option<Worker> {
        self.worker().take().or_else(Worker::start)
    }

    pub fn put(&self, worker: Worker) {
        *self.worker() = Some(worker);
    }

    /// Tells the worker to stop, and does not wait.
    pub fn dismiss(&self) {
        self.worker().iter().for_each(Worker::stop);
    }

    fn worker(&self) -> MutexGuard<'_, Option<Worker>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

pub struct Worker {
    /// `None` tells the thread to stop.
    jobs: Sender<Option<Job>>,
    thread: Option<JoinHandle<()>>,
}

impl Worker {
    fn start() -> Option<Self> {
        let (jobs, queue) = mpsc::channel::<Option<Job>>();
        let serve = move || {
            Clock::watching(|clock| {
                let mut backend = Backend::new(clock);
                while let Ok(Some(job)) = queue.recv() {
                    job(&mut backend);
                }
            });
        };
        let builder = thread::Builder::new().name("z3".into());
        let thread = Some(builder.stack_size(STACK_BYTES).spawn(serve).ok()?);
        Some(Self { jobs, thread })
    }

    fn stop(&self) {
        let _ = self.jobs.send(None);
    }

    /// What `job` returns. After a `None` this worker answers nothing more.
    pub fn run<T: Send + 'static>(
        &self,
        job: impl FnOnce(&mut Backend) -> T + Send + 'static,
    ) -> Option<T> {
        let (reply, replies) = mpsc::channel();
        let job = move |backend: &mut Backend| drop(reply.send(job(backend)));
        self.jobs.send(Some(Box::new(job))).ok()?;
        replies.recv().ok()
    }
}

/// Waits, since Z3's globals must not be destroyed at exit while a context still is.
impl Drop for Worker {
    fn drop(&mut self) {
        self.stop();
        let _ = self.thread.take().map(JoinHandle::join);
    }
}
