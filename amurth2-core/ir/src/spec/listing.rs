//! The code of one cache entry, before it is printed.

use super::{Function, Term, Value};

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

/// One function of an entry, read back with some of its calls left in place.
#[derive(Clone, Debug)]
pub struct Layer {
    pub name: String,
    /// Its body also reads the results of `calls`.
    pub function: Function,
    /// They are listed whether or not the path to them is taken.
    pub calls: Vec<Call>,
    /// Whether calls to this function are left in place.
    pub is_opaque: bool,
}

#[derive(Clone, Debug)]
pub struct Call {
    pub callee: String,
    pub args: Vec<Value>,
    /// Fresh variables.
    pub result: Value,
}
