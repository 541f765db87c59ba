//! Tells the user of work that takes long.
//!
//! Cargo prints these notes again in each build until it next compiles the crate. So they are in
//! the past tense, and each beginning has its end.

use std::cell::Cell;
use std::time::Instant;

use super::resolve::say;

pub struct Progress<'a> {
    /// Such as "synthesizing `f` at src/lib.rs:3". With none, nothing is said.
    work: Option<&'a str>,
    start: Instant,
    is_announced: Cell<bool>,
}

impl<'a> Progress<'a> {
    pub fn start(work: Option<&'a str>) -> Self {
        Self {
            work,
            start: Instant::now(),
            is_announced: Cell::new(false),
        }
    }

    pub fn announce(&self) {
        if let Some(work) = self.work {
            say(&format!("note: amurth2 began {work}"));
            self.is_announced.set(true);
        }
    }

    pub fn end(self, has_succeeded: bool) {
        let Some(work) = self.work.filter(|_| self.is_announced.get()) else {
            return;
        };
        let seconds = self.start.elapsed().as_secs();
        say(&match has_succeeded {
            true => format!(
                "note: amurth2 finished {work} in {seconds} s (Cargo repeats these notes until it \
                 next compiles the crate)"
            ),
            false => format!("note: amurth2 stopped {work} after {seconds} s"),
        });
    }
}
