//! Runs the engine for one item, without taking rustc down with it.

use std::collections::BTreeMap;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use amurth2_check::entry;
use amurth2_ir::spec::{Assessment, Declaration, Operation, Precision, Refusal, Verification};
use amurth2_rust::lower;
use amurth2_rust::syntax::Bundle;
use amurth2_synth::{assess, audit, driver};
use proc_macro2::Span;
use syn::{Error, Result};

use super::context::detached;
use super::explain;
use super::progress::Progress;
use super::subject::Subject;
use crate::cache::{Entry, Kind};

/// Terms are walked recursively. Only the pages that are used cost memory.
const STACK: usize = 256 << 20;
const PATIENCE: Duration = Duration::from_secs(3);

enum Request {
    Domain(Declaration),
    Transformer(Operation),
    Verification(Verification),
}

pub struct Engine {
    /// Where the item's name and each of its keys were written.
    name: Span,
    keys: BTreeMap<String, Span>,
    request: Request,
    /// What to call the work, if it takes long.
    notice: Option<String>,
}

impl Engine {
    pub fn new(
        subject: &Subject,
        kind: Kind,
        bundle: &Bundle,
        notice: Option<String>,
    ) -> Result<Self> {
        let request = match kind {
            Kind::Domain => Request::Domain(lower::declaration(bundle)?),
            Kind::Transformer => Request::Transformer(lower::operation(bundle)?),
            Kind::Verification => Request::Verification(lower::verification(bundle)?),
        };
        Ok(Self {
            name: subject.source.ident().span(),
            keys: subject.keys.spans.clone(),
            request,
            notice,
        })
    }

    pub fn produce(&self) -> Result<(Precision, Assessment, String)> {
        let (assessment, proved) = self.run(|request| match request {
            Request::Domain(declaration) => {
                Ok((Assessment::default(), driver::domain(declaration)?))
            }
            Request::Transformer(operation) => {
                let found = driver::operation(operation)?;
                Ok((assess::operation(operation, &found), found.proved))
            }
            Request::Verification(verification) => {
                let proved = entry::verification(verification)?;
                Ok((
                    assess::verification(verification, proved.precision()),
                    proved,
                ))
            }
        })?;
        Ok((proved.precision(), assessment, proved.code().into()))
    }

    /// Proves an entry again from its text.
    pub fn audit(&self, entry: &Entry) -> Result<()> {
        let (code, claimed) = (&entry.code, entry.precision);
        self.run(|request| match request {
            Request::Domain(declaration) => audit::domain(declaration, code, claimed).map(drop),
            Request::Transformer(operation) => audit::operation(operation, code, claimed).map(drop),
            Request::Verification(verification) => {
                match entry::verification(verification)?.precision() {
                    found if found == claimed || claimed == Precision::Unproved => Ok(()),
                    found => Err(Refusal::new(format!("all that can be proved is `{found}`"))),
                }
            }
        })
    }

    /// Says how good a transformer is, and what helps.
    pub fn explain(&self, entry: &Entry) -> Result<String> {
        self.run(|request| {
            Ok(match request {
                Request::Transformer(operation) => explain::operation(operation, entry),
                Request::Verification(verification) => explain::verification(verification, entry),
                Request::Domain(_) => String::new(),
            })
        })
    }

    fn run<T: Send>(
        &self,
        work: impl FnOnce(&Request) -> std::result::Result<T, Refusal> + Send,
    ) -> Result<T> {
        let request = &self.request;
        let progress = Progress::start(self.notice.as_deref());
        let outcome = detached(|| apart(|| work(request), PATIENCE, || progress.announce()));
        progress.end(outcome.is_ok());
        outcome.map_err(|Refusal { key, message }| {
            let span = key.and_then(|key| self.keys.get(key));
            Error::new(*span.unwrap_or(&self.name), message)
        })
    }
}

/// Does `work` on a thread of its own, and calls `announce` if that outlasts `patience`.
fn apart<T: Send>(
    work: impl FnOnce() -> std::result::Result<T, Refusal> + Send,
    patience: Duration,
    announce: impl FnOnce(),
) -> std::result::Result<T, Refusal> {
    thread::scope(|scope| {
        let (running, ended) = mpsc::channel::<()>();
        let builder = thread::Builder::new().name("amurth2".into());
        let worker = builder.stack_size(STACK).spawn_scoped(scope, move || {
            let _running = running;
            work()
        });
        let worker = worker
            .map_err(|error| Refusal::new(format!("amurth2 cannot start a thread: {error}")))?;
        if ended.recv_timeout(patience) == Err(RecvTimeoutError::Timeout) {
            announce();
        }
        worker.join().map_err(|panic| {
            let text = panic.downcast_ref::<String>().map(String::as_str);
            let text = text.or(panic.downcast_ref::<&str>().copied());
            Refusal::new(format!(
                "amurth2 failed on this item, which is a bug in amurth2: {}",
                text.unwrap_or("it panicked")
            ))
        })?
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_long_work_is_announced_and_while_it_runs() {
        let (announce, announced) = mpsc::channel();
        let work = move || Ok(announced.recv().is_ok());
        assert_eq!(
            apart(work, Duration::ZERO, move || announce.send(()).unwrap()),
            Ok(true)
        );
        assert_eq!(
            apart(|| Ok(1), Duration::from_secs(3600), || panic!("announced")),
            Ok(1)
        );
    }

    #[test]
    fn a_panic_becomes_a_refusal() {
        let refusal = apart::<()>(|| panic!("lost"), PATIENCE, || {}).unwrap_err();
        assert!(refusal.message.ends_with("a bug in amurth2: lost"));
    }
}
