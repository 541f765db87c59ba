//! The code of one cache entry, before it is printed.

use super::{Term, Value};

/// Functions that may call those before them.
#[derive(Clone, Debug, Default)]
pub struct Listing {
    pub routines: Vec<Routine>,
}

/// One function. Its terms are total, so they may be evaluated in any order.
#[derive(Clone, Debug)]
pub struct Routine {
    pub name: String,
    /// Each value's leaves are variables.
    pub params: Vec<(String, Value)>,
    pub steps: Vec<Step>,
    pub result: Value,
    /// Names for the terms that are worth one, such as `x_lo`.
    pub names: Vec<(String, Term)>,
}

#[derive(Clone, Debug)]
pub enum Step {
    /// `let name = callee(args);`. Later terms read the result through the variables in `result`.
    Call {
        name: String,
        callee: String,
        args: Vec<Value>,
        result: Value,
    },
    /// `if condition { return value; }`.
    Return { condition: Term, value: Value },
}
