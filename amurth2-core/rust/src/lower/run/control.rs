//! Branches and early exits.
//!
//! A label collects its exits in order, and the first whose condition holds wins. So an exit's
//! condition need not deny the earlier ones, and `if a { return x } y` is just `Ite(a, x, y)`.

use std::rc::Rc;

use amurth2_ir::spec::{Term, Value};

use super::{Content, Flow, Machine, State, Stop};
use crate::lower::tree::Label;

pub enum Enclosure {
    Branch(Term),
    Label {
        label: Label,
        /// An exit has been taken. It may also hold where control had left for an outer label.
        left: Term,
        exits: Vec<(Term, Arrival)>,
    },
}

/// What one path brings to a place where paths meet.
pub struct Arrival {
    value: Value,
    state: State,
}

impl Arrival {
    fn select(self, condition: &Term, otherwise: Self) -> Self {
        let contents = self
            .state
            .into_iter()
            .zip(otherwise.state)
            .map(|pair| match pair {
                (Content::Value(a), Content::Value(b)) if !Rc::ptr_eq(&a, &b) => {
                    Content::Value(Rc::new(Value::ite(condition, &a, &b)))
                }
                (Content::Nothing, content) | (content, _) => content,
            });
        Self {
            value: Value::ite(condition, &self.value, &otherwise.value),
            state: contents.collect(),
        }
    }
}

impl Machine<'_> {
    pub(super) fn state(&self) -> State {
        self.body
            .assigned
            .iter()
            .map(|&slot| self.slots[slot].clone())
            .collect()
    }

    pub(super) fn restore(&mut self, state: State) {
        for (&slot, content) in self.body.assigned.iter().zip(state) {
            self.slots[slot] = content;
        }
    }

    /// The condition under which control gets here from this depth of the context.
    pub(super) fn reached_from(&self, depth: usize) -> Term {
        Term::all(
            self.context[depth..]
                .iter()
                .map(|enclosure| match enclosure {
                    Enclosure::Branch(condition) => condition.clone(),
                    Enclosure::Label { left, .. } => left.not(),
                }),
        )
    }

    pub fn branch(
        &mut self,
        condition: &Term,
        then: impl FnOnce(&mut Self) -> Flow<Value>,
        otherwise: impl FnOnce(&mut Self) -> Flow<Value>,
    ) -> Flow<Value> {
        match condition.as_bool() {
            Some(true) => return then(self),
            Some(false) => return otherwise(self),
            None => {}
        }
        let before = self.state();
        self.context.push(Enclosure::Branch(condition.clone()));
        let first = then(self);
        let (first, _) = (self.arrival(first)?, self.context.pop());
        self.restore(before);
        self.context.push(Enclosure::Branch(condition.not()));
        let second = otherwise(self);
        let (second, _) = (self.arrival(second)?, self.context.pop());
        self.resume(
            first
                .map(|first| (condition.clone(), first))
                .into_iter()
                .collect(),
            second,
        )
    }

    /// Runs code that [`Machine::exit`] can leave.
    pub fn labelled(
        &mut self,
        label: Label,
        run: impl FnOnce(&mut Self) -> Flow<Value>,
    ) -> Flow<Value> {
        self.context.push(Enclosure::Label {
            label,
            left: Term::bool(false),
            exits: Vec::new(),
        });
        let end = run(self);
        match self.context.pop() {
            Some(Enclosure::Label { exits, .. }) if !exits.is_empty() => {
                let end = self.arrival(end)?;
                self.resume(exits, end)
            }
            _ => end,
        }
    }

    pub fn exit(&mut self, target: Label, value: Value) -> Flow<Value> {
        let is_target = |enclosure: &Enclosure| matches!(enclosure, Enclosure::Label { label, .. } if *label == target);
        if let Some(depth) = self.context.iter().rposition(is_target) {
            let (condition, state) = (self.reached_from(depth + 1), self.state());
            if let Enclosure::Label { left, exits, .. } = &mut self.context[depth] {
                *left = left.or(&condition);
                exits.push((condition, Arrival { value, state }));
                crate::lower::limits::HEIGHT.check(exits.len(), self.body.root.span)?;
            }
        }
        Err(Stop::Left)
    }

    fn arrival(&self, flow: Flow<Value>) -> Flow<Option<Arrival>> {
        match flow {
            Ok(value) => Ok(Some(Arrival {
                value,
                state: self.state(),
            })),
            Err(Stop::Left) => Ok(None),
            Err(refusal) => Err(refusal),
        }
    }

    /// Goes on from the first of `cases` whose condition holds. Where none does and there is no
    /// `otherwise`, control has left, and any value will do.
    fn resume(
        &mut self,
        mut cases: Vec<(Term, Arrival)>,
        otherwise: Option<Arrival>,
    ) -> Flow<Value> {
        let last = otherwise
            .or_else(|| cases.pop().map(|(_, arrival)| arrival))
            .ok_or(Stop::Left)?;
        let Arrival { value, state } =
            cases.into_iter().rfold(last, |rest, (condition, arrival)| {
                arrival.select(&condition, rest)
            });
        self.restore(state);
        Ok(value)
    }
}
