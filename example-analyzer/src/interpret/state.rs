//! What is known at one point of a body.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use crate::ir::Var;
use crate::value::{Combine, Value};

/// Code that cannot be reached has no state, so it is an `Option<State>` that flows.
#[derive(Clone, Default)]
pub struct State {
    /// A variable that is absent is ⊤.
    values: BTreeMap<Var, Value>,
    /// These stay ⊤, whatever is assigned to them or learned of them.
    escaped: BTreeSet<Var>,
}

impl State {
    pub fn get(&self, var: Var) -> Option<&Value> {
        self.values.get(&var)
    }

    pub fn set(&mut self, var: Var, value: Option<Value>) {
        match value {
            Some(value) if !self.escaped.contains(&var) => self.values.insert(var, value),
            _ => self.values.remove(&var),
        };
    }

    pub fn declare(&mut self, var: Var) {
        self.values.remove(&var);
        self.escaped.remove(&var);
    }

    pub fn escape(&mut self, var: Var) {
        self.values.remove(&var);
        self.escaped.insert(var);
    }

    pub fn forget(&mut self, dead: Range<Var>) {
        let values = self.values.range(dead.clone()).map(|(var, _)| var);
        for var in Vec::from_iter(values.chain(self.escaped.range(dead)).copied()) {
            self.declare(var);
        }
    }

    pub fn leq(&self, other: &Self) -> bool {
        let holds = |(&var, theirs)| self.get(var).is_some_and(|ours| ours.leq(theirs));
        self.escaped.is_subset(&other.escaped) && other.values.iter().all(holds)
    }

    pub fn join(self, other: &Self) -> Self {
        self.merge(other, |a, b| Some(a.combine(Combine::Join, b)))
    }

    /// Holds both, given a `merge` that holds both values or gives up on the variable.
    pub fn merge(mut self, other: &Self, merge: impl Fn(&Value, &Value) -> Option<Value>) -> Self {
        self.escaped.extend(&other.escaped);
        self.values.retain(|&var, ours| {
            let merged = other.get(var).and_then(|theirs| merge(ours, theirs));
            merged.map(|merged| *ours = merged).is_some()
        });
        self
    }
}
