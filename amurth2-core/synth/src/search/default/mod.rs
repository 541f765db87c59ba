//! The default grammar, and the search in it.
//!
//! It is searched in stages, each small enough for a small bank:
//!
//! 1. the least and the greatest member of each argument, whatever its fields are;
//! 2. from those, the least and the greatest value of each step of the operation, and of its result;
//! 3. from those, each field and variant of the output.
//!
//! Each stage is a meet of clauses, and a clause is a join of arithmetic terms under a condition.

mod fit;
mod hull;
mod output;
mod piece;
mod shelf;
mod vocabulary;

use std::collections::BTreeMap;

use amurth2_ir::spec::{Term, Value};

use self::fit::{Fit, Fitted};
use self::hull::Hulls;
use super::{Table, Work};

/// The size of a small term, such as `a + b`.
const SMALL: u32 = 3;

/// Judges claims about the inputs and their members.
pub trait Referee {
    fn judge(&mut self, claim: &Term) -> Ruling;
}

pub enum Ruling {
    Upheld,
    Refuted {
        inputs: Vec<Value>,
        members: Vec<Value>,
    },
    Undecided,
}

/// Upholds every claim, for a caller that will check the whole answer at once.
pub struct Trusting;

impl Referee for Trusting {
    fn judge(&mut self, _: &Term) -> Ruling {
        Ruling::Upheld
    }
}

/// Searches for one problem. It remembers each stage, and fits it again only when new rows ask.
#[derive(Default)]
pub struct Learner {
    memory: BTreeMap<String, Fitted>,
    hulls: Hulls,
}

impl Learner {
    /// A value for one output component that is sound on every row.
    pub fn propose(
        &mut self,
        table: &mut Table,
        component: usize,
        work: &Work,
        referee: &mut dyn Referee,
    ) -> Value {
        let mut fit = Fit::new(table, work, referee, &mut self.memory);
        self.hulls = Hulls::fit(&mut fit);
        output::component(&mut fit, &self.hulls, component)
    }

    /// Like [`Learner::propose`], from small terms only. Those that `referee` upholds are kept for later
    /// proposals, whose large terms may fit the rows by chance and use up the budget.
    pub fn prepare(
        &mut self,
        table: &mut Table,
        component: usize,
        work: &Work,
        referee: &mut dyn Referee,
    ) {
        let mut found = BTreeMap::new();
        let mut fit = Fit::new(table, work, referee, &mut found);
        fit.largest = SMALL;
        let hulls = Hulls::fit(&mut fit);
        output::component(&mut fit, &hulls, component);
        for (name, found) in found {
            self.memory.entry(name).or_default().keep_spare(found);
        }
    }

    /// A condition under which the operation has no result. It builds on the last proposal.
    pub fn no_result(&mut self, table: &mut Table, work: &Work, referee: &mut dyn Referee) -> Term {
        output::no_result(
            &mut Fit::new(table, work, referee, &mut self.memory),
            &self.hulls,
        )
    }

    /// Names for the stages of the last proposal.
    pub fn names(&self) -> Vec<(String, Term)> {
        self.hulls.names()
    }
}
