//! Finds the invariant of a loop: a state that holds every state at its head.

use std::mem;

use super::state::State;
use super::{Jumps, Machine};
use crate::ir::{self, Loop, Stmt};
use crate::value::Combine;

/// The first rounds join, which keeps a flag or a small set of strings exact.
const JOINS: usize = 2;
/// After this many rounds a variable that still grows becomes ⊤. Widening alone ends too, but an
/// order that errs toward false might never say so.
const ROUNDS: usize = 12;
const NARROWINGS: usize = 2;

/// One run of a loop's body.
struct Round {
    /// The state on entry, joined with that at the end of the body.
    next: State,
    exits: Jumps,
}

impl Machine<'_> {
    pub(super) fn run_loop(&mut self, inner: &Loop, entry: &State) {
        let round = if inner.height > self.height {
            if self.recording {
                let message = "this loop is too costly to iterate, so what it changes is ⊤";
                self.findings.note(&inner.span, message, None);
            }
            self.round(inner, entry, &unchanged_by(inner, entry.clone()))
        } else {
            let recording = mem::replace(&mut self.recording, false);
            let (invariant, last) = self.iterate(inner, entry);
            self.recording = recording;
            if recording {
                self.round(inner, entry, &invariant)
            } else {
                last
            }
        };
        for (label, state) in round.exits {
            self.jump(label, Some(state));
        }
    }

    /// The invariant, and the round that starts from it.
    fn iterate(&mut self, inner: &Loop, entry: &State) -> (State, Round) {
        let mut head = entry.clone();
        let mut round = self.round(inner, entry, &head);
        let mut count = 0;
        while !round.next.leq(&head) && self.steps > 0 {
            head = head.merge(&round.next, |old, new| match count {
                _ if new.leq(old) => Some(old.clone()),
                ..JOINS => Some(old.combine(Combine::Join, new)),
                JOINS..ROUNDS => Some(old.combine(Combine::Widen, new)),
                _ => None,
            });
            round = self.round(inner, entry, &head);
            count += 1;
        }
        // A round that starts from an invariant ends in one, whether or not it is monotone.
        for _ in 0..NARROWINGS {
            if head.leq(&round.next) {
                break;
            }
            head = round.next;
            round = self.round(inner, entry, &head);
        }
        (head, round)
    }

    fn round(&mut self, inner: &Loop, entry: &State, head: &State) -> Round {
        let outer = mem::take(&mut self.jumps);
        let end = self.code(&inner.code, Some(head.clone()));
        Round {
            next: end.map_or_else(|| entry.clone(), |end| end.join(entry)),
            exits: mem::replace(&mut self.jumps, outer),
        }
    }
}

/// An invariant that takes no iteration: all that is known of what the loop leaves alone.
fn unchanged_by(inner: &Loop, mut state: State) -> State {
    for stmt in ir::flatten(&inner.code) {
        match (stmt, stmt.target()) {
            (Stmt::Escape(var, _), _) => state.escape(*var),
            (_, Some(var)) => state.set(var, None),
            (_, None) => {}
        }
    }
    state
}
