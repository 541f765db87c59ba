//! The methods of one component's lattice, as the transformers of made-up operations.
//!
//! A product needs no search of its own. Once σ has made each component as tight as the whole
//! allows, the best join and the exact order are those of the components.

mod order;
mod release;
mod thresholds;
mod witnesses;

use std::sync::Arc;

pub use self::order::{disjoint, is_bottom, leq};
pub use self::release::{Part, parts, spelled_like_top};
use amurth2_check::solver::Solver;
use amurth2_ir::spec::{
    Component, Domain, Failure, Function, Operation, Outcome, Reading, Refusal, Requirement,
    Signature, Term, Type, Value,
};

use super::Transformer;

/// The identity, from a domain in which each value stands for itself.
pub fn constant(domain: &Arc<Domain>) -> Signature {
    let [a, x] = ["a", "x"].map(|name| member(name, domain));
    let itself = Component::new(&a, &x, a.equals(&x), Value::zero(&a.ty));
    Signature {
        args: vec![("x".into(), Arc::new(itself.into_domain()))],
        output: domain.clone(),
        concrete: Function::total(vec![x.clone()], x),
    }
}

/// Either argument, as a third one chooses, of which nothing is known.
pub fn join(domain: &Arc<Domain>) -> Signature {
    let [x, y] = ["x", "y"].map(|name| member(name, domain));
    let side = Value::variable("side", &Type::Bool, Reading::Machine);
    let unit = Value::zero(&Type::UNIT);
    let unknown = Component::new(&unit, &side, Term::bool(true), unit.clone());
    let chosen = Value::ite(side.term(), &x, &y);
    Signature {
        args: vec![
            ("a".into(), domain.clone()),
            ("b".into(), domain.clone()),
            ("side".into(), Arc::new(unknown.into_domain())),
        ],
        output: domain.clone(),
        concrete: Function::total(vec![x, y, side], chosen),
    }
}

/// The guard `x == y`.
pub fn meet(domain: &Arc<Domain>) -> Signature {
    let [x, y] = ["x", "y"].map(|name| member(name, domain));
    let body = Outcome {
        failure: Failure::panics(x.equals(&y).not()),
        value: x.clone(),
    };
    Signature {
        args: ["a", "b"].map(|name| (name.into(), domain.clone())).into(),
        output: domain.clone(),
        concrete: Function {
            params: vec![x, y],
            body,
        },
    }
}

/// The transformer of a made-up operation, in the default grammar and with a budget of its own.
pub fn transformer(signature: Signature) -> Result<Transformer, Refusal> {
    let operation = Operation {
        name: "method".into(),
        grammars: vec![None; signature.output.components.len()],
        signature,
        direct: false,
        k: 1,
        require: Requirement::Sound,
        budget: 1.0,
        positive: Vec::new(),
        negative: Vec::new(),
    };
    super::operation(&mut Solver::new(operation.budget), &operation)
}

fn member(name: &str, domain: &Domain) -> Value {
    Value::variable(name, &domain.concrete, Reading::Mathematical)
}
