//! An abstract value of any domain, so that one interpreter serves them all.
//!
//! Nothing here computes with a domain's fields. Each method calls what `amurth2` derived.

use std::any::Any;
use std::fmt;
use std::sync::Arc;

use amurth2::Lattice;
use amurth2::domains::{Interval, Truth};

/// A concrete value.
#[derive(Clone, Debug, PartialEq)]
pub enum Constant {
    Integer(i128),
    Bool(bool),
    Text(String),
}

/// Whether the components of a product inform each other.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Mode {
    #[default]
    Reduced,
    Direct,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Op {
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    And,
    Or,
    Xor,
    Shl,
    Shr,
    WrappingAdd,
    WrappingSub,
    WrappingMul,
    SaturatingAdd,
    SaturatingSub,
    Concat,
    Trim,
    ToLower,
    ToUpper,
    Contains,
    /// The character at an index, as a string that is empty past the end.
    CharAt,
    /// Keeps the values of the left operand that compare so with some value of the right.
    Guard(Comparison),
    KeepEven,
    KeepOdd,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Comparison {
    Lt,
    Le,
    Gt,
    Ge,
    Eq,
    Ne,
}

impl Comparison {
    pub fn negated(self) -> Self {
        match self {
            Self::Lt => Self::Ge,
            Self::Le => Self::Gt,
            Self::Gt => Self::Le,
            Self::Ge => Self::Lt,
            Self::Eq => Self::Ne,
            Self::Ne => Self::Eq,
        }
    }

    /// The same comparison, with its operands exchanged.
    pub fn mirrored(self) -> Self {
        match self {
            Self::Lt => Self::Gt,
            Self::Le => Self::Ge,
            Self::Gt => Self::Lt,
            Self::Ge => Self::Le,
            Self::Eq | Self::Ne => self,
        }
    }
}

#[derive(Clone, Copy)]
pub enum Combine {
    Join,
    Meet,
    Widen,
}

impl Combine {
    pub fn of<D: Lattice>(self, a: &D, b: &D) -> D {
        match self {
            Self::Join => a.join(b),
            Self::Meet => a.meet(b),
            Self::Widen => a.widen(b),
        }
    }
}

/// A synthesized transformer: the reduced one, and then its direct twin.
pub enum Transformer<D> {
    Unary([fn(&D) -> D; 2]),
    Binary([fn(&D, &D) -> D; 2]),
    Predicate([fn(&D, &D) -> Truth; 2]),
    Indexed([fn(&D, &Interval) -> D; 2]),
}

/// What the analyzer needs of a domain.
pub trait Wired: Lattice<Concrete: Scalar> + Clone + PartialEq + Send + Sync + 'static {
    /// `None` leaves the operation unmodelled.
    fn transformer(op: Op) -> Option<Transformer<Self>>;

    /// A lattice operation of the direct product.
    fn componentwise(&self, how: Combine, other: &Self) -> Self;

    fn show(&self) -> String;
}

/// A type whose values a domain stands for.
pub trait Scalar {
    /// Calls `f` on the constant, if it has this type.
    fn with<R>(constant: &Constant, f: impl FnOnce(&Self) -> R) -> Option<R>;
}

#[derive(Clone)]
pub struct Value(Arc<dyn Erased>);

impl Value {
    /// Whether the analyzer allows that the variable has this value.
    pub fn holds(&self, constant: &Constant) -> bool {
        self.0.holds(constant)
    }

    pub(crate) fn top<D: Wired>(mode: Mode) -> Self {
        Self(Arc::new(Held(D::top(), mode)))
    }

    /// A constant in the domain of `self`.
    pub(crate) fn constant(&self, constant: &Constant) -> Self {
        self.0.constant(constant)
    }

    /// The bottom of the domain of `self`.
    pub(crate) fn bottom(&self) -> Self {
        self.0.bottom()
    }

    pub(crate) fn is_bottom(&self) -> bool {
        self.0.is_bottom()
    }

    pub(crate) fn leq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0.leq(other)
    }

    pub(crate) fn combine(&self, how: Combine, other: &Self) -> Self {
        if Arc::ptr_eq(&self.0, &other.0) {
            return self.clone();
        }
        self.0.combine(how, other)
    }

    pub(crate) fn apply(&self, op: Op, other: &Self) -> Option<Self> {
        self.0.apply(op, other)
    }

    pub(crate) fn apply_at(&self, op: Op, index: &Interval) -> Option<Self> {
        self.0.apply_at(op, index)
    }

    /// Whether no values of the two compare so. It asks about γ, so the direct product has the
    /// same answer as the reduced one, and loses a check only by what it has forgotten.
    pub(crate) fn refutes(&self, comparison: Comparison, other: &Self) -> bool {
        let (x, y) = (self.0.in_reduced_mode(), other.0.in_reduced_mode());
        x.guard(comparison, &y).is_bottom() || y.guard(comparison.mirrored(), &x).is_bottom()
    }

    /// A guard that the domain lacks is made of those that it has.
    pub(crate) fn guard(&self, comparison: Comparison, other: &Self) -> Self {
        use Comparison::{Eq, Ge, Gt, Le, Lt, Ne};
        let part = |part| self.guard(part, other);
        let either = |a, b| part(a).combine(Combine::Join, &part(b));
        let kept = self.apply(Op::Guard(comparison), other);
        let kept = kept.unwrap_or_else(|| match comparison {
            Lt | Gt => self.clone(),
            Eq => other.clone(),
            Le => either(Lt, Eq),
            Ge => either(Gt, Eq),
            Ne => either(Lt, Gt),
        });
        // A transformer that is not ideal may add values, which a guard has no need to.
        self.combine(Combine::Meet, &kept)
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0.show())
    }
}

trait Erased: Any + Send + Sync {
    fn holds(&self, constant: &Constant) -> bool;
    fn constant(&self, constant: &Constant) -> Value;
    fn in_reduced_mode(&self) -> Value;
    fn bottom(&self) -> Value;
    fn is_bottom(&self) -> bool;
    fn leq(&self, other: &Value) -> bool;
    fn combine(&self, how: Combine, other: &Value) -> Value;
    fn apply(&self, op: Op, other: &Value) -> Option<Value>;
    fn apply_at(&self, op: Op, index: &Interval) -> Option<Value>;
    fn show(&self) -> String;
}

struct Held<D>(D, Mode);

impl<D: Wired> Held<D> {
    fn wrap<E: Wired>(&self, value: E) -> Value {
        Value(Arc::new(Held(value, self.1)))
    }

    /// Operands differ in domain only in a program that rustc rejects.
    fn peer(other: &Value) -> Option<&D> {
        let other: &dyn Any = &*other.0;
        other.downcast_ref::<Self>().map(|held| &held.0)
    }
}

impl<D: Wired> Erased for Held<D> {
    fn holds(&self, constant: &Constant) -> bool {
        D::Concrete::with(constant, |x| self.0.contains(x)).unwrap_or(false)
    }

    fn constant(&self, constant: &Constant) -> Value {
        self.wrap(D::Concrete::with(constant, D::constant).unwrap_or_else(D::top))
    }

    fn bottom(&self) -> Value {
        self.wrap(D::bottom())
    }

    fn in_reduced_mode(&self) -> Value {
        Value(Arc::new(Self(self.0.clone(), Mode::Reduced)))
    }

    fn is_bottom(&self) -> bool {
        self.0.is_bottom()
    }

    fn leq(&self, other: &Value) -> bool {
        Self::peer(other).is_some_and(|other| self.0 == *other || self.0.leq(other))
    }

    fn combine(&self, how: Combine, other: &Value) -> Value {
        self.wrap(match (Self::peer(other), self.1) {
            (Some(other), Mode::Reduced) => how.of(&self.0, other),
            (Some(other), Mode::Direct) => self.0.componentwise(how, other),
            (None, _) => D::top(),
        })
    }

    fn apply(&self, op: Op, other: &Value) -> Option<Value> {
        let (x, y, twin) = (&self.0, Self::peer(other)?, self.1 as usize);
        Some(match D::transformer(op)? {
            Transformer::Unary(twins) => self.wrap(twins[twin](x)),
            Transformer::Binary(twins) => self.wrap(twins[twin](x, y)),
            Transformer::Predicate(twins) => self.wrap(twins[twin](x, y)),
            Transformer::Indexed(_) => return None,
        })
    }

    fn apply_at(&self, op: Op, index: &Interval) -> Option<Value> {
        match D::transformer(op)? {
            Transformer::Indexed(twins) => Some(self.wrap(twins[self.1 as usize](&self.0, index))),
            _ => None,
        }
    }

    fn show(&self) -> String {
        match self.1 {
            Mode::Reduced => self.0.reduce().show(),
            Mode::Direct => self.0.show(),
        }
    }
}

/// An integer past `i64` stands as the nearest `i64`.
impl Scalar for i64 {
    fn with<R>(constant: &Constant, f: impl FnOnce(&Self) -> R) -> Option<R> {
        let &Constant::Integer(n) = constant else {
            return None;
        };
        Some(f(&(n.clamp(i64::MIN.into(), i64::MAX.into()) as i64)))
    }
}

impl Scalar for u64 {
    fn with<R>(constant: &Constant, f: impl FnOnce(&Self) -> R) -> Option<R> {
        match *constant {
            Constant::Integer(n) => Some(f(&n.try_into().ok()?)),
            _ => None,
        }
    }
}

impl Scalar for u8 {
    fn with<R>(constant: &Constant, f: impl FnOnce(&Self) -> R) -> Option<R> {
        u64::with(constant, |&n| Some(f(&n.try_into().ok()?)))?
    }
}

impl Scalar for bool {
    fn with<R>(constant: &Constant, f: impl FnOnce(&Self) -> R) -> Option<R> {
        match constant {
            Constant::Bool(value) => Some(f(value)),
            _ => None,
        }
    }
}

impl Scalar for str {
    fn with<R>(constant: &Constant, f: impl FnOnce(&Self) -> R) -> Option<R> {
        match constant {
            Constant::Text(text) => Some(f(text)),
            _ => None,
        }
    }
}
