//! A signature spelled out over variables: the vocabulary of every query and every candidate.

use std::sync::Arc;

use super::{Domain, Reading, Signature, Term, Value};

/// One argument of a [`Problem`].
#[derive(Clone, Debug, PartialEq)]
pub struct Argument {
    pub name: String,
    pub domain: Arc<Domain>,
    /// The abstract input: variables called by the argument's name.
    pub input: Value,
    /// A concrete input: variables too.
    pub member: Value,
}

impl Argument {
    /// The member lies in the input.
    pub fn is_inhabited(&self) -> Term {
        (self.member.well_formed()).and(&self.domain.contains(&self.input, &self.member))
    }
}

/// The search for a transformer, as formulas. A transformer is a value over the `input`s.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub reading: Reading,
    pub args: Vec<Argument>,
    pub output: Arc<Domain>,
    /// Every input is valid.
    pub valid: Term,
    /// Each member lies in its input, which is therefore not empty.
    pub inhabited: Term,
    /// The concrete function returns on the members.
    pub returns: Term,
    /// What it returns.
    pub result: Value,
}

impl Problem {
    pub fn new(signature: &Signature, reading: Reading) -> Self {
        let argument = |(name, domain): &(String, Arc<Domain>)| Argument {
            name: name.clone(),
            domain: domain.clone(),
            input: Value::variable(name, &domain.ty, reading),
            member: Value::variable(&format!("{name}'"), &domain.concrete, reading),
        };
        let args: Vec<_> = signature.args.iter().map(argument).collect();
        let outcome = signature.concrete.call(
            &args
                .iter()
                .map(|arg| arg.member.clone())
                .collect::<Vec<_>>(),
        );
        Self {
            reading,
            output: signature.output.clone(),
            valid: Term::all(args.iter().map(|arg| arg.domain.is_valid(&arg.input))),
            inhabited: Term::all(args.iter().map(Argument::is_inhabited)),
            returns: outcome.failure.occurs(reading).not(),
            result: outcome.value,
            args,
        }
    }

    pub fn inputs(&self) -> Vec<Value> {
        self.args.iter().map(|arg| arg.input.clone()).collect()
    }

    pub fn members(&self) -> Vec<Value> {
        self.args.iter().map(|arg| arg.member.clone()).collect()
    }
}
