//! The small language that the interpreter runs.
//!
//! All of Rust's control flow becomes forward jumps and loops, and each operand is a variable or a
//! constant. What is not modelled is already gone: an unknown value is [`Source::Unknown`], an
//! unknown condition is a [`Stmt::Fork`], and an unknown writer is a [`Stmt::Escape`].

use std::iter;
use std::ops::Range;

use crate::report::{Kind, Note};
use crate::source::Span;
use crate::types::{Inference, Ty};
use crate::value::{Comparison, Constant, Op};

/// An index into [`Body::variables`]. Variables are numbered in the order of their creation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Var(pub usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Label(pub usize);

/// An index into [`Body::notes`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct NoteId(pub usize);

/// An index into [`Body::sites`].
#[derive(Clone, Copy, Debug)]
pub struct SiteId(pub usize);

/// A function, or the initializer of a constant.
#[derive(Default)]
pub struct Body {
    pub code: Vec<Stmt>,
    pub variables: Vec<Variable>,
    pub types: Inference,
    pub sites: Vec<Site>,
    pub points: Vec<Point>,
    pub notes: Vec<Note>,
}

pub struct Variable {
    /// Empty for a temporary.
    pub name: String,
    pub ty: Ty,
    pub mutable: bool,
    /// The variable that was innermost before this one. A scope is a chain of these.
    pub outer: Option<Var>,
}

/// An assertion or a division.
pub struct Site {
    pub kind: Kind,
    pub span: Span,
    pub mentions: Vec<Var>,
}

/// The end of a statement of the source.
pub struct Point {
    pub span: Span,
    pub scope: Option<Var>,
}

#[derive(Clone, Debug)]
#[must_use = "an operand that goes into unmodelled code must be discarded"]
pub struct Operand {
    pub source: Source,
    pub ty: Ty,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    Variable(Var),
    Constant(Constant),
    /// `!0`, whose value depends on a type that may be inferred later.
    AllOnes,
    Unknown(Option<NoteId>),
}

pub struct Test {
    pub comparison: Comparison,
    pub left: Operand,
    pub right: Operand,
    /// `x`, if `left` is `x % 2`.
    pub halved: Option<Operand>,
}

pub enum Stmt {
    /// Gives the variable new storage, which holds ⊤ and to which nothing points.
    Declare(Var),
    Copy(Var, Operand),
    Cast(Var, Operand),
    /// A unary operation ignores `right`.
    Apply {
        target: Var,
        op: Op,
        left: Operand,
        right: Operand,
        span: Span,
    },
    /// From here on, unmodelled code may write to the variable at any time.
    Escape(Var, NoteId),
    /// These variables are dead.
    Forget(Range<Var>),
    /// Goes on if the test holds, and to the label if not.
    Require(Test, Label),
    /// Goes on, or to the label.
    Fork(Label),
    Jump(Label),
    Label(Label),
    /// A return or a panic.
    Stop,
    /// Repeats until a jump leaves it.
    Loop(Loop),
    Reach(SiteId),
    Fail(SiteId),
    /// Reaches a division, and fails it if these operands may make it panic.
    Divide {
        site: SiteId,
        dividend: Operand,
        divisor: Operand,
    },
    /// Records the state at an index into [`Body::points`].
    Observe(usize),
}

pub struct Loop {
    pub code: Vec<Stmt>,
    /// 1 for an innermost loop.
    pub height: usize,
    pub span: Span,
}

impl Body {
    /// The variables of a scope, innermost first. Shadowed ones are among them.
    pub fn chain(&self, scope: Option<Var>) -> impl Iterator<Item = Var> {
        iter::successors(scope, |var| self.variables[var.0].outer)
    }
}

impl Operand {
    pub const UNIT: Self = Self::any(Ty::Unknown);

    /// Any value of a type.
    pub const fn any(ty: Ty) -> Self {
        let source = Source::Unknown(None);
        Self { source, ty }
    }

    pub fn constant(constant: Constant, ty: Ty) -> Self {
        let source = Source::Constant(constant);
        Self { source, ty }
    }

    pub fn bool(value: bool) -> Self {
        Self::constant(Constant::Bool(value), Ty::Bool)
    }

    pub fn text(value: impl Into<String>) -> Self {
        Self::constant(Constant::Text(value.into()), Ty::Text)
    }

    pub fn variable(&self) -> Option<Var> {
        match self.source {
            Source::Variable(var) => Some(var),
            _ => None,
        }
    }
}

impl Stmt {
    /// The variable that it may change.
    pub fn target(&self) -> Option<Var> {
        match *self {
            Self::Declare(var)
            | Self::Copy(var, _)
            | Self::Cast(var, _)
            | Self::Apply { target: var, .. }
            | Self::Escape(var, _) => Some(var),
            _ => None,
        }
    }
}

/// Every statement of `code` and of the loops in it, in order.
pub fn flatten(code: &[Stmt]) -> impl Iterator<Item = &Stmt> {
    let mut open = vec![code.iter()];
    iter::from_fn(move || {
        loop {
            let Some(stmt) = open.last_mut()?.next() else {
                open.pop();
                continue;
            };
            if let Stmt::Loop(inner) = stmt {
                open.push(inner.code.iter());
            }
            return Some(stmt);
        }
    })
}
