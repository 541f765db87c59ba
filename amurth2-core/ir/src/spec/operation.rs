//! What an annotated function asks for, and the answers that it can get.

use std::sync::Arc;

use super::{Domain, Function, Grammar, Type, Value};

/// A concrete function and the domains that abstract it.
#[derive(Clone, Debug)]
pub struct Signature {
    /// The name and the domain of each argument. Names are distinct identifiers.
    pub args: Vec<(String, Arc<Domain>)>,
    pub output: Arc<Domain>,
    /// Returns the output's concrete type. A partial function's `None` counts as a panic.
    pub concrete: Function,
}

impl Signature {
    /// The domains of the arguments, and then of the output.
    pub fn domains(&self) -> impl Iterator<Item = &Arc<Domain>> {
        let args = self.args.iter().map(|(_, domain)| domain);
        args.chain([&self.output])
    }

    /// The types of the arguments, and then of the output.
    pub fn types(&self) -> Vec<Type> {
        self.domains().map(|domain| domain.ty.clone()).collect()
    }

    /// Whether the operation or some γ speaks of strings.
    pub fn mentions_text(&self) -> bool {
        let gammas = self.domains().flat_map(|d| &d.components).map(|c| &c.gamma);
        gammas.chain([&self.concrete]).any(Function::mentions_text)
    }

    /// The product whose components `direct` keeps apart: the output's, or else the first among the arguments.
    pub fn product(&self) -> Option<&Arc<Domain>> {
        let mut products = self
            .args
            .iter()
            .map(|(_, domain)| domain)
            .filter(|domain| domain.is_product());
        products
            .clone()
            .find(|&domain| *domain == self.output)
            .or(products.next())
    }
}

/// A request to synthesize a transformer.
#[derive(Clone, Debug)]
pub struct Operation {
    /// The name of the emitted function.
    pub name: String,
    pub signature: Signature,
    /// For each output component, the grammar written for it, if any.
    pub grammars: Vec<Option<Grammar>>,
    pub direct: bool,
    pub k: u32,
    pub require: Requirement,
    /// A multiple of the default effort.
    pub budget: f64,
    pub positive: Vec<Example>,
    pub negative: Vec<Example>,
}

/// A request to check a hand-written transformer.
#[derive(Clone, Debug)]
pub struct Verification {
    pub signature: Signature,
    pub transformer: Function,
    pub require: Requirement,
    pub budget: f64,
}

/// Abstract inputs and a concrete output, all constant: the paper's ⟨⟨a₁, …, aₙ⟩, c′⟩.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Example {
    pub inputs: Vec<Value>,
    pub output: Value,
}

/// The least certificate that compiles.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Requirement {
    #[default]
    Sound,
    Best,
    Ideal,
}

/// What was proved of a sound transformer. `amurth2::Precision` is its run-time twin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    Ideal,
    BestInGrammar { k: u32 },
    Unproved,
}

impl Precision {
    pub fn meets(self, requirement: Requirement) -> bool {
        match self {
            Self::Ideal => true,
            Self::BestInGrammar { .. } => requirement <= Requirement::Best,
            Self::Unproved => requirement == Requirement::Sound,
        }
    }
}

/// As Rust writes the variant, which is how entries, messages and rustdoc spell a certificate.
impl std::fmt::Display for Precision {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{self:?}")
    }
}

/// Why the engine has no result. It becomes a compile error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal {
    /// The attribute key to point at. The item's name stands in when there is no such key.
    pub key: Option<&'static str>,
    pub message: String,
}

impl Refusal {
    pub fn new(message: impl Into<String>) -> Self {
        Self {
            key: None,
            message: message.into(),
        }
    }

    pub fn at(key: &'static str, message: impl Into<String>) -> Self {
        Self {
            key: Some(key),
            message: message.into(),
        }
    }
}
