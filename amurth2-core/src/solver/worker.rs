//! Runs a [`Backend`] on a thread of its own.
//!
//! The `z3` crate keeps one context for each thread, and panics on Z3's errors. A new thread has a
//! fresh context, so that no answer depends on earlier expansions, and its panic is only a missing
//! reply.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};
use std::sync::mpsc::{self, Sender};
use std::thread::{self, JoinHandle};

use super::backend::Backend;
use super::clock::Clock;

/// Z3 recurses over expressions, and an unrolled loop makes a deep one.
const STACK_BYTES: usize = 256 << 20;

type Job = Box<dyn FnOnce(&mut Backend) + Send>;

/// Where a worker is kept between jobs.
pub type Seat = Rc<Cell<Option<Worker>>>;

thread_local! {
    static SEAT: RefCell<Weak<Cell<Option<Worker>>>> = const { RefCell::new(Weak::new()) };
}

/// The seat of the solvers that are alive on this thread. They take turns with one context, since
/// making one costs more than most queries do.
pub fn shared_seat() -> Seat {
    SEAT.with_borrow(Weak::upgrade).unwrap_or_else(new_seat)
}

/// An empty seat, which is the shared one from now on.
pub fn new_seat() -> Seat {
    let seat = Seat::default();
    SEAT.set(Rc::downgrade(&seat));
    seat
}

pub struct Worker {
    /// `None` tells the thread to stop.
    jobs: Sender<Option<Job>>,
    thread: Option<JoinHandle<()>>,
}

impl Worker {
    pub fn start() -> Option<Self> {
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
        let _ = self.jobs.send(None);
        let _ = self.thread.take().map(JoinHandle::join);
    }
}
