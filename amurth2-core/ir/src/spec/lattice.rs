//! What the key `lattice` asks for.

use std::collections::BTreeMap;

use super::{Domain, Function, Type};

/// A method of `amurth2::Lattice` that only a lattice's entry defines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Method {
    Constant,
    Join,
    Meet,
    Leq,
    Widen,
}

impl Method {
    /// Each may call those before it.
    pub const ALL: [Self; 5] = [
        Self::Constant,
        Self::Join,
        Self::Meet,
        Self::Leq,
        Self::Widen,
    ];

    /// The name of the method, of its key, and of its function in an entry.
    pub fn name(self) -> &'static str {
        match self {
            Self::Constant => "constant",
            Self::Join => "join",
            Self::Meet => "meet",
            Self::Leq => "leq",
            Self::Widen => "widen",
        }
    }

    /// The name and the type of each parameter, in an entry.
    pub fn params(self, domain: &Domain) -> Vec<(&'static str, Type)> {
        match self {
            Self::Constant => vec![("x", domain.concrete.clone())],
            _ => vec![("a", domain.ty.clone()), ("b", domain.ty.clone())],
        }
    }

    pub fn result(self, domain: &Domain) -> Type {
        match self {
            Self::Leq => Type::Bool,
            _ => domain.ty.clone(),
        }
    }
}

/// The parts of a lattice that were given as keys. The others are derived.
#[derive(Clone, Debug, Default)]
pub struct Lattice {
    pub bottom: Option<Function>,
    pub is_bottom: Option<Function>,
    pub methods: BTreeMap<Method, Function>,
}
