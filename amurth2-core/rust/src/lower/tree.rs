//! The typed tree: what the checker makes of the user's Rust, with every name resolved.

use std::cell::OnceCell;
use std::rc::Rc;

use amurth2_ir::spec::Constant;
use proc_macro2::Span;

use super::infer::Table;
use super::library::Meaning;
use super::ty::Ty;
use crate::syntax::ItemId;

/// A variable, by its position among those of one [`Body`].
pub type Slot = usize;

/// A checked function, const or key.
pub struct Body {
    pub params: Vec<Pattern>,
    pub root: Expr,
    /// Resolves every type in the tree.
    pub table: Table,
    pub slots: usize,
    /// The variables that are assigned to. Only these can differ between two branches.
    pub assigned: Vec<Slot>,
    /// The nonterminal of each [`Kind::Hole`].
    pub holes: Vec<usize>,
}

/// Code that can be called, with the types that select one instance of it.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Callee {
    Helper(ItemId, Vec<Ty>),
    Gamma(ItemId, Vec<Ty>),
    Valid(ItemId, Vec<Ty>),
}

pub struct Expr {
    pub kind: Kind,
    pub ty: Ty,
    pub span: Span,
}

/// What an operator or a method does. It is filled in once the types of its operands are known.
pub type Resolution = Rc<OnceCell<Meaning>>;

pub enum Kind {
    Literal(Constant),
    Local(Slot),
    Hole(usize),
    /// A struct, a tuple or an array (all variant 0) or a variant, with the fields in written order.
    Construct {
        variant: usize,
        fields: Vec<(usize, Expr)>,
        rest: Option<Box<Expr>>,
    },
    Field(Box<Expr>, String),
    Index(Box<Expr>, Box<Expr>),
    Builtin(Resolution, Vec<Expr>),
    Call(Callee, Vec<Expr>),
    Closure(Rc<Closure>),
    /// Calls the closure in a variable.
    Invoke(Slot, Vec<Expr>),
    /// The value is that of the last expression.
    Block(Vec<Expr>),
    /// Tests a value, and binds the pattern's variables.
    Let(Pattern, Box<Expr>),
    /// `let name = closure;`
    Define(Slot, Rc<Closure>),
    Assign {
        place: Box<Expr>,
        operator: Option<Resolution>,
        value: Box<Expr>,
    },
    If(Box<Expr>, Box<Expr>, Box<Expr>),
    Match(Box<Expr>, Vec<Arm>),
    /// `label` counts the loops around this one.
    For {
        label: usize,
        pattern: Pattern,
        items: Box<Expr>,
        body: Box<Expr>,
    },
    Exit(Label, Box<Expr>),
    Panic,
    /// Runs only where debug assertions are on.
    Debug(Box<Expr>),
}

/// A place that control can leave early.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Label {
    Return,
    Break(usize),
    Continue(usize),
    /// The end of a `match`, or of a search through an iterator.
    Found,
}

pub struct Arm {
    pub pattern: Pattern,
    pub guard: Option<Expr>,
    pub body: Expr,
}

pub struct Closure {
    pub params: Vec<Pattern>,
    pub body: Expr,
}

pub enum Pattern {
    Any,
    Bind(Slot, Box<Pattern>),
    /// Numbered like [`Kind::Construct`]. Those of `Bound` are in the order of its declaration.
    Variant(usize, Vec<(usize, Pattern)>),
    Equal(Box<Expr>),
    Range {
        start: Option<Box<Expr>>,
        end: Option<Box<Expr>>,
        inclusive: bool,
    },
    Or(Vec<Pattern>),
}

impl Expr {
    pub fn new(kind: Kind, ty: Ty, span: Span) -> Self {
        Self { kind, ty, span }
    }

    pub fn unit(span: Span) -> Self {
        Self::variant(0, Vec::new(), Ty::UNIT, span)
    }

    pub fn bool(b: bool, span: Span) -> Self {
        Self::new(Kind::Literal(Constant::Bool(b)), Ty::Bool, span)
    }

    pub fn variant(variant: usize, fields: Vec<Expr>, ty: Ty, span: Span) -> Self {
        Self::new(
            Kind::Construct {
                variant,
                fields: fields.into_iter().enumerate().collect(),
                rest: None,
            },
            ty,
            span,
        )
    }

    /// `if self { then } else { otherwise }`, of the type of `then`.
    pub fn select(self, then: Expr, otherwise: Expr, span: Span) -> Self {
        let ty = then.ty.clone();
        Self::new(
            Kind::If(self.into(), then.into(), otherwise.into()),
            ty,
            span,
        )
    }
}

impl Pattern {
    pub fn variable(slot: Slot) -> Self {
        Self::Bind(slot, Box::new(Self::Any))
    }
}
