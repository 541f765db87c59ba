//! The keys that stand for methods of `Lattice`.

use std::rc::Rc;

use amurth2_ir::spec::{Lattice, Method};
use syn::Result;

use super::check::Checker;
use super::function;
use super::infer::Table;
use super::run::Profile;
use super::scope::Scope;
use super::ty::Ty;

/// What the domain `this`, whose scope this is, asks for with `lattice`.
pub fn lattice(scope: &Scope, this: &Ty, concrete: &Ty) -> Result<Option<Box<Lattice>>> {
    let keys = &scope.program.items[scope.item].keys;
    if !keys.lattice {
        return Ok(None);
    }
    let (mut lattice, receiver) = (Lattice::default(), ("self".to_owned(), this.clone()));
    if let Some(key) = keys.bottom.as_ref().filter(|_| keys.product) {
        lattice.bottom = Some(function::of_key(scope, key, &[], this)?);
    }
    if let Some(key) = &keys.is_bottom {
        let params = std::slice::from_ref(&receiver);
        lattice.is_bottom = Some(function::of_key(scope, key, params, &Ty::Bool)?);
    }
    for (&method, key) in &keys.methods {
        let mut checker = Checker::new(scope.clone(), Table::default());
        let mut params = Vec::new();
        let argument = if method == Method::Constant {
            concrete
        } else {
            checker.parameter("self", this);
            params.push(receiver.clone());
            this
        };
        params.push(("other".into(), argument.clone()));
        let result = if method == Method::Leq {
            &Ty::Bool
        } else {
            this
        };
        let root = checker.closure_key(key, std::slice::from_ref(argument), result)?;
        let body = Rc::new(checker.finish(root)?);
        let function = function::of_body(scope.program, &body, &params, Profile::Debug)?;
        lattice.methods.insert(method, function);
    }
    Ok(Some(Box::new(lattice)))
}
