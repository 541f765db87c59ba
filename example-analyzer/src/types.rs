//! The types that are modelled, and the inference of the type of an integer literal.
//!
//! The analyzer sees one file and no trait, so it infers only what cannot be otherwise. An unknown
//! type stays unknown: in `x + 1` it may be a reference, or a user's type with its own `+`.

use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ty {
    /// A primitive integer. Which one is known only once the whole body has been read.
    Integer(Class),
    Bool,
    /// `String`, `str`, or a shared reference to one.
    Text,
    /// Not modelled, but its division cannot fail.
    Float,
    /// Of a variable that has no annotation and has not been assigned yet.
    Pending,
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IntType {
    pub signed: bool,
    pub bits: u32,
}

impl IntType {
    pub const U8: Self = Self::new(false, 8);
    pub const U32: Self = Self::new(false, 32);
    pub const U64: Self = Self::new(false, 64);
    const I32: Self = Self::new(true, 32);
    /// Stands for a type that unmodelled code decides. Its range is the widest.
    pub const UNDETERMINED: Self = Self::new(true, 129);

    const fn new(signed: bool, bits: u32) -> Self {
        Self { signed, bits }
    }

    /// `usize` and `isize` are those of a 64-bit target.
    pub fn named(name: &str) -> Option<Self> {
        let bits = match name.strip_prefix(['i', 'u'])? {
            "8" => 8,
            "16" => 16,
            "32" => 32,
            "64" | "size" => 64,
            "128" => 128,
            _ => return None,
        };
        Some(Self::new(name.starts_with('i'), bits))
    }

    /// Its values, as far as an `i128` goes.
    pub fn range(self) -> RangeInclusive<i128> {
        let magnitude = self.bits - u32::from(self.signed);
        let greatest = i128::MAX >> 127_u32.saturating_sub(magnitude);
        (if self.signed { !greatest } else { 0 })..=greatest
    }

    /// Whether no domain holds all its values.
    pub fn is_wide(self) -> bool {
        self.bits > 64
    }
}

/// Integers that have the same type.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Class(usize);

#[derive(Clone, Copy)]
enum Knowledge {
    Same(Class),
    Named(IntType),
    /// Nothing constrains it, so it is `i32`.
    Free,
    /// It met unmodelled code, which may constrain it.
    Leaked,
}

/// A union-find over the integers of one body.
#[derive(Default)]
pub struct Inference(Vec<Knowledge>);

impl Inference {
    pub fn integer(&mut self, ty: Option<IntType>) -> Ty {
        self.0.push(ty.map_or(Knowledge::Free, Knowledge::Named));
        Ty::Integer(Class(self.0.len() - 1))
    }

    /// Records that Rust gives both the same type.
    pub fn unify(&mut self, a: Ty, b: Ty) {
        let (Ty::Integer(a), Ty::Integer(b)) = (a, b) else {
            self.leak(a);
            return self.leak(b);
        };
        let (a, b) = (self.root(a), self.root(b));
        // The older class stays the root, which keeps paths short.
        let (old, new) = (a.0.min(b.0), a.0.max(b.0));
        if old != new {
            if let (Knowledge::Free, _) | (_, Knowledge::Named(_)) = (self.0[old], self.0[new]) {
                self.0[old] = self.0[new];
            }
            self.0[new] = Knowledge::Same(Class(old));
        }
    }

    /// Records that unmodelled code may decide the type.
    pub fn leak(&mut self, ty: Ty) {
        if let Ty::Integer(class) = ty {
            let root = self.root(class).0;
            if let Knowledge::Free = self.0[root] {
                self.0[root] = Knowledge::Leaked;
            }
        }
    }

    /// The type of an integer, which is final once the whole body has been read.
    pub fn resolve(&self, ty: Ty) -> Option<IntType> {
        let Ty::Integer(class) = ty else { return None };
        Some(match self.0[self.root(class).0] {
            Knowledge::Named(ty) => ty,
            Knowledge::Free => IntType::I32,
            Knowledge::Leaked | Knowledge::Same(_) => IntType::UNDETERMINED,
        })
    }

    fn root(&self, mut class: Class) -> Class {
        while let Knowledge::Same(parent) = self.0[class.0] {
            class = parent;
        }
        class
    }
}

impl Ty {
    pub fn is_integer(self) -> bool {
        matches!(self, Self::Integer(_))
    }

    /// Whether both are modelled, and of one kind.
    pub fn is_like(self, other: Self) -> bool {
        matches!(
            (self, other),
            (Self::Integer(_), Self::Integer(_))
                | (Self::Bool, Self::Bool)
                | (Self::Text, Self::Text)
        )
    }
}
