//! What the analyzer found.

use std::fmt;

use crate::source::Span;
use crate::value::Value;

/// A function, or the initializer of a constant or a static.
pub struct Function {
    pub name: String,
    /// Every assertion and division, in the order of the source.
    pub checks: Vec<Check>,
    /// Every statement, if [`Options::statements`](crate::Options::statements) asks for them.
    pub statements: Vec<Statement>,
    /// Everything that is not modelled, in the order of the source.
    pub notes: Vec<Note>,
}

pub struct Check {
    pub kind: Kind,
    pub span: Span,
    pub verdict: Verdict,
    /// The variables that it names, as they are just before it.
    pub facts: Vec<Fact>,
    /// The unmodelled code that may be why it is not proved.
    pub causes: Vec<Note>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Assertion,
    Division,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    Proved,
    PossiblyFailing(Failure),
    Unreachable,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Failure {
    False,
    Zero,
    Overflow,
}

pub struct Statement {
    pub span: Span,
    /// The variables after it, or `None` if it never completes.
    pub facts: Option<Vec<Fact>>,
}

#[derive(Clone)]
pub struct Fact {
    pub name: String,
    pub value: Value,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Note {
    pub span: Span,
    pub message: String,
}

impl Verdict {
    pub fn may_fail(self) -> bool {
        matches!(self, Self::PossiblyFailing(_))
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Assertion => "assertion",
            Self::Division => "division",
        })
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Proved => "proved",
            Self::PossiblyFailing(_) => "possibly failing",
            Self::Unreachable => "unreachable",
        })
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::False => "this may be false",
            Self::Zero => "the divisor may be zero",
            Self::Overflow => "this may be `MIN / -1`, which overflows",
        })
    }
}
