//! Component domains and their products.

use std::ops::Range;

use super::{Function, Lattice, Op, Reading, Scalar, Term, Type, Value};

/// A component domain: a type with a concretization.
///
/// γ and `valid` are read with exact arithmetic. That they do not panic is proved once, when the
/// component is declared.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Component {
    /// Its field in the product, such as `o`, or `a.o` in a product of products. It is empty for
    /// a component that is a domain by itself.
    pub field: String,
    pub ty: Type,
    /// Where its leaves start in a value of the domain.
    pub offset: usize,
    /// `(self, x) -> bool`.
    pub gamma: Function,
    /// `(self) -> bool`.
    pub valid: Function,
    /// A valid constant that stands for every value.
    pub top: Value,
    /// A valid constant that stands for none, if there is one.
    pub bottom: Option<Value>,
    /// `(self) -> bool`: true only of values that stand for nothing.
    pub is_bottom: Function,
}

impl Component {
    /// A made-up component with no invariant, in which `a` holds `x` where `holds` is true.
    pub fn new(a: &Value, x: &Value, holds: Term, top: Value) -> Self {
        let truth = |term| Value::scalar(Type::Bool, term);
        Self {
            field: String::new(),
            ty: a.ty.clone(),
            offset: 0,
            gamma: Function::total(vec![a.clone(), x.clone()], truth(holds)),
            valid: Function::total(vec![a.clone()], truth(Term::bool(true))),
            top,
            bottom: None,
            is_bottom: Function::total(vec![a.clone()], truth(Term::bool(false))),
        }
    }

    /// A `bool` that says only whether there is any value at all.
    pub fn reached() -> Self {
        let [a, x] = ["a", "x"].map(|name| Value::variable(name, &Type::Bool, Reading::Machine));
        let top = Value::scalar(Type::Bool, Term::bool(true));
        Self {
            bottom: Some(Value::zero(&Type::Bool)),
            ..Self::new(&a, &x, a.term().clone(), top)
        }
    }

    pub fn into_domain(self) -> Domain {
        Domain::unreduced(self.ty.clone(), vec![self])
    }

    pub fn place(&self) -> Range<usize> {
        self.offset..self.offset + self.ty.width()
    }

    /// This component of a value of the whole domain.
    pub fn of(&self, product: &Value) -> Value {
        product.part(&self.ty, self.place())
    }

    /// `x ∈ γ(a)`, for a value `a` of this component.
    pub fn contains(&self, a: &Value, x: &Value) -> Term {
        self.gamma.value(&[a.clone(), x.clone()]).term().clone()
    }

    /// Whether `a` is well formed and holds the invariant.
    pub fn is_valid(&self, a: &Value) -> Term {
        a.well_formed()
            .and(self.valid.value(std::slice::from_ref(a)).term())
    }
}

/// A product, which stands for the intersection of its components, or a single component.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Domain {
    pub ty: Type,
    /// The type of the values that it stands for.
    pub concrete: Type,
    pub components: Vec<Component>,
    /// A valid constant that stands for nothing, if one is known.
    pub bottom: Option<Value>,
    /// `(self) -> bool`: true only of values that stand for nothing.
    pub is_bottom: Function,
    /// σ, `(self) -> Self`, over mathematical integers.
    pub reduce: Function,
}

impl Domain {
    /// The direct product of `components`, whose leaves make up `ty`: σ is the identity, and a
    /// value is bottom when a component is.
    pub fn unreduced(ty: Type, components: Vec<Component>) -> Self {
        let this = Value::variable("self", &ty, Reading::Mathematical);
        let is_bottom = Term::any(
            components
                .iter()
                .map(|c| c.is_bottom.value(&[c.of(&this)]).term().clone()),
        );
        let least = components
            .iter()
            .flat_map(|c| c.bottom.as_ref().unwrap_or(&c.top).leaves.clone());
        Self {
            concrete: components[0].gamma.params[1].ty.clone(),
            bottom: components
                .iter()
                .any(|c| c.bottom.is_some())
                .then(|| this.with_leaves(least.collect())),
            is_bottom: Function::total(vec![this.clone()], Value::scalar(Type::Bool, is_bottom)),
            reduce: Function::total(vec![this.clone()], this),
            ty,
            components,
        }
    }

    pub fn top(&self) -> Value {
        self.assemble(
            self.components
                .iter()
                .map(|component| component.top.clone()),
        )
    }

    /// The types that its entry may name.
    pub fn types(&self) -> [Type; 2] {
        [self.ty.clone(), self.concrete.clone()]
    }

    /// σ on values that are not empty. It keeps γ, so it takes no branch to bottom on those.
    pub fn reduction_of_inhabited(&self) -> Function {
        let (params, value) = (self.reduce.params.clone(), &self.reduce.body.value);
        let given = |condition: &Term, truth| {
            value.substitute(
                &[(condition.clone(), Term::bool(truth))]
                    .into_iter()
                    .collect(),
            )
        };
        let mut conditions = value
            .leaves
            .iter()
            .filter(|leaf| *leaf.op() == Op::Ite)
            .map(|leaf| &leaf.operands()[0]);
        let guard = conditions.find(|condition| Some(given(condition, true)) == self.bottom);
        Function::total(
            params,
            guard.map_or_else(|| value.clone(), |guard| given(guard, false)),
        )
    }

    pub fn is_product(&self) -> bool {
        self.components.len() > 1
    }

    pub fn is_built_on_bound(&self) -> bool {
        self.ty
            .leaves()
            .iter()
            .any(|leaf| leaf.scalar == Scalar::Bound)
    }

    /// `x ∈ γ(a)`.
    pub fn contains(&self, a: &Value, x: &Value) -> Term {
        Term::all(
            self.components
                .iter()
                .map(|component| component.contains(&component.of(a), x)),
        )
    }

    pub fn is_valid(&self, a: &Value) -> Term {
        Term::all(
            self.components
                .iter()
                .map(|component| component.is_valid(&component.of(a))),
        )
    }

    /// A value of the domain from one value for each component.
    pub fn assemble(&self, components: impl IntoIterator<Item = Value>) -> Value {
        Value {
            ty: self.ty.clone(),
            leaves: components
                .into_iter()
                .flat_map(|value| value.leaves)
                .collect(),
        }
    }

    /// One component as a domain by itself.
    pub fn component(&self, index: usize) -> Domain {
        let component = Component {
            field: String::new(),
            offset: 0,
            ..self.components[index].clone()
        };
        Self::unreduced(component.ty.clone(), vec![component])
    }
}

/// An annotated struct or enum, before anything is proved or synthesized for it.
#[derive(Clone, Debug)]
pub enum Declaration {
    /// `top` and `bottom` are the keys of those names, as functions with no parameters.
    Component {
        ty: Type,
        gamma: Function,
        valid: Function,
        top: Option<Box<Function>>,
        bottom: Option<Box<Function>>,
        lattice: Option<Box<Lattice>>,
    },
    /// `reduce` is the key of that name.
    Product {
        ty: Type,
        components: Vec<Component>,
        reduce: Option<Function>,
        lattice: Option<Box<Lattice>>,
    },
}

impl Declaration {
    /// The same, without the key `lattice`.
    pub fn without_methods(&self) -> Self {
        let mut plain = self.clone();
        let (Self::Component { lattice, .. } | Self::Product { lattice, .. }) = &mut plain;
        *lattice = None;
        plain
    }

    /// `None` without the key `lattice`.
    pub fn lattice(&self) -> Option<&Lattice> {
        let (Self::Component { lattice, .. } | Self::Product { lattice, .. }) = self;
        lattice.as_deref()
    }
}
