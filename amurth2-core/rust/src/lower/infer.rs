//! Unification, with rustc's rule for integer literals: one that nothing constrains is an `i32`.

use std::rc::Rc;

use amurth2_ir::spec::IntType;
use proc_macro2::Span;

use super::limits;
use super::ty::Ty;

/// What an unknown type may turn out to be, from the loosest to the strictest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    Any,
    /// An integer or a `Bound`: the type of a literal in a grammar.
    Number,
    Integer,
}

/// A type that rustc knows by a name which a macro cannot follow. To default it would be a guess.
pub struct Hidden {
    pub name: String,
    pub span: Span,
}

#[derive(Clone)]
enum Entry {
    Known(Ty),
    Unknown(Class, Option<Rc<Hidden>>),
}

/// What is known so far of each [`Ty::Var`].
#[derive(Default)]
pub struct Table(Vec<Entry>);

impl Table {
    pub fn fresh(&mut self, class: Class) -> Ty {
        self.0.push(Entry::Unknown(class, None));
        Ty::Var(self.0.len() - 1)
    }

    pub fn hidden(&mut self, name: String, span: Span) -> Ty {
        self.0.push(Entry::Unknown(
            Class::Any,
            Some(Rc::new(Hidden { name, span })),
        ));
        Ty::Var(self.0.len() - 1)
    }

    /// `ty`, with its outermost part as known as it can be.
    pub fn head<'a>(&'a self, mut ty: &'a Ty) -> &'a Ty {
        while let Ty::Var(index) = ty
            && let Entry::Known(known) = &self.0[*index]
        {
            ty = known;
        }
        ty
    }

    /// `ty`, with every part as known as it can be.
    pub fn resolve(&self, ty: &Ty) -> Ty {
        match self.head(ty) {
            Ty::Of(former, parts) => Ty::Of(
                *former,
                parts.iter().map(|part| self.resolve(part)).collect(),
            ),
            head => head.clone(),
        }
    }

    /// `None` if the outermost part of `ty` is known.
    pub fn class(&self, ty: &Ty) -> Option<Class> {
        match self.head(ty) {
            Ty::Var(index) => match self.0[*index] {
                Entry::Unknown(class, _) => Some(class),
                Entry::Known(_) => None,
            },
            _ => None,
        }
    }

    /// Whether `ty` is the type of a literal, and not yet known.
    pub fn is_literal(&self, ty: &Ty) -> bool {
        self.class(ty) > Some(Class::Any)
    }

    /// The parts of `ty`, or more than [`limits::TYPE_SIZE`] of them.
    fn parts<'a>(&'a self, ty: &'a Ty) -> Vec<&'a Ty> {
        let mut parts = vec![self.head(ty)];
        let mut next = 0;
        while next < parts.len() && parts.len() <= limits::TYPE_SIZE.most {
            let inner = parts[next].parts();
            parts.extend(inner.iter().map(|part| self.head(part)));
            next += 1;
        }
        parts
    }

    pub fn check_size(&self, ty: &Ty, span: Span) -> syn::Result<()> {
        limits::TYPE_SIZE.check(self.parts(ty).len(), span)
    }

    /// Makes two types equal, if they can be.
    #[must_use]
    pub fn unify(&mut self, a: &Ty, b: &Ty) -> bool {
        match (self.head(a).clone(), self.head(b).clone()) {
            (a, b) if a == b => true,
            // The newer variable points to the older, which keeps chains short.
            (Ty::Var(a), Ty::Var(b)) => self.bind(a.max(b), Ty::Var(a.min(b))),
            (Ty::Var(index), other) | (other, Ty::Var(index)) => self.bind(index, other),
            (Ty::Of(f, a), Ty::Of(g, b)) => {
                f == g && a.len() == b.len() && a.iter().zip(&b).all(|(a, b)| self.unify(a, b))
            }
            _ => false,
        }
    }

    fn bind(&mut self, index: usize, ty: Ty) -> bool {
        let Entry::Unknown(class, hidden) = self.0[index].clone() else {
            return false;
        };
        let allowed = match (&ty, class) {
            (Ty::Var(other), _) => {
                if let Entry::Unknown(other_class, other_hidden) = &mut self.0[*other] {
                    *other_class = class.max(*other_class);
                    *other_hidden = other_hidden.take().or(hidden);
                }
                true
            }
            (Ty::Int(_), _) | (Ty::Bound, Class::Number) => true,
            (_, Class::Any) => {
                let parts = self.parts(&ty);
                parts.len() <= limits::TYPE_SIZE.most && !parts.contains(&&Ty::Var(index))
            }
            _ => false,
        };
        if allowed {
            self.0[index] = Entry::Known(ty);
        }
        allowed
    }

    /// Gives each literal that is still free the type `i32`.
    pub fn default_literals(&mut self) {
        for entry in &mut self.0 {
            if let Entry::Unknown(Class::Number | Class::Integer, None) = entry {
                *entry = Entry::Known(Ty::Int(IntType::I32));
            }
        }
    }

    /// What is still free is the type of no value, such as that of `return`.
    pub fn default_rest(&mut self) {
        for entry in &mut self.0 {
            if let Entry::Unknown(_, None) = entry {
                *entry = Entry::Known(Ty::UNIT);
            }
        }
    }

    pub fn first_hidden(&self) -> Option<&Hidden> {
        self.0.iter().find_map(|entry| match entry {
            Entry::Unknown(_, hidden) => hidden.as_deref(),
            Entry::Known(_) => None,
        })
    }
}
