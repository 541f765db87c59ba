//! The search's share of the budget, counted in values computed so that every run agrees.

use std::cell::Cell;

use amurth2_check::solver::{Effort, Ration};

/// How many values take as long as one unit of the solver's work.
const VALUES_PER_UNIT: u64 = 100;

/// About three seconds of an unoptimized build.
const DEFAULT: f64 = 250e6;

/// What is left of the effort for one item. Once it is spent, only the smallest banks are built.
pub struct Work {
    left: Cell<u64>,
    budget: f64,
}

impl Work {
    pub fn new(budget: f64) -> Self {
        Self {
            left: Cell::new((DEFAULT * budget) as u64),
            budget,
        }
    }

    pub fn spend(&self, values: usize) {
        Ration::spend(Effort::Normal, values as u64 / VALUES_PER_UNIT);
        self.left.set(self.left.get().saturating_sub(values as u64));
    }

    pub fn is_spent(&self) -> bool {
        self.left.get() == 0 || Ration::left(Effort::Normal) == 0
    }

    /// A default count, such as a number of rounds, under this budget.
    pub fn scaled(&self, count: usize) -> usize {
        (count as f64 * self.budget.sqrt()).ceil() as usize
    }
}
