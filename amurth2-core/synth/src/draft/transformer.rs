//! Builds the functions of an operation's entry around a synthesized transformer.
//!
//! The entry has its own copies of σ and `is_bottom`, so that its proof rests on no other file.
//! That σ does not round a `Bound`: only the output must fit.

use std::slice;

use amurth2_ir::spec::{
    Domain, IntType, Op, Operation, Reading, Routine, Sort, Step, Term, TermMap, Value,
};

use super::saturation::saturating;
use super::seal::{Rounding, Seal};
use super::text::routine;
use crate::synthesis::Transformer;

/// An entry whose output is still exact.
pub struct Draft<'a> {
    output: &'a Domain,
    callees: Vec<Routine>,
    transformer: Routine,
}

impl<'a> Draft<'a> {
    pub fn new(operation: &'a Operation, transformer: &Transformer) -> Self {
        let signature = &operation.signature;
        let mut draft = Self {
            output: &signature.output,
            callees: Vec::new(),
            transformer: routine(&operation.name, None, signature.output.top()),
        };
        let (mut arguments, mut is_empty) = (Vec::new(), Vec::new());
        for (index, (name, domain)) in signature.args.iter().enumerate() {
            let mut argument = Value::variable(&format!("#{index}"), &domain.ty, Reading::Machine);
            draft
                .transformer
                .params
                .push((name.clone(), argument.clone()));
            if !operation.direct {
                argument = draft.reduced(name, domain, argument);
                is_empty.push(draft.is_bottom(name, domain, &argument));
            }
            arguments.push(argument);
        }
        if let Some(bottom) = &signature.output.bottom {
            draft.return_bottom(Term::any(is_empty), bottom);
        }

        let map = Value::bind(&transformer.function.params, &arguments);
        let place = |terms: &[Term]| stored(&saturating(&Term::substitute_all(terms, &map)));
        let result = &transformer.function.body.value;
        let (names, terms): (Vec<_>, Vec<_>) = transformer.names.iter().cloned().unzip();
        draft.transformer.result = result.with_leaves(place(&result.leaves));
        draft.transformer.names = names.into_iter().zip(place(&terms)).collect();
        draft
    }

    /// The entry's functions, with one seal for each component of the output.
    pub fn sealed(&self, seals: &[Seal]) -> Vec<Routine> {
        let components = self.output.components.iter().zip(seals);
        let sealed = components.map(|(c, seal)| seal.apply(c, &c.of(&self.transformer.result)));
        let mut draft = Self {
            output: self.output,
            callees: self.callees.clone(),
            transformer: Routine {
                result: self.output.assemble(sealed),
                ..self.transformer.clone()
            },
        };
        draft.drop_unused_calls();
        draft.callees.push(draft.transformer);
        draft.callees
    }

    fn reduced(&mut self, name: &str, domain: &Domain, argument: Value) -> Value {
        let a = Value::variable("a", &domain.ty, Reading::Machine);
        let exact = domain.reduce.value(slice::from_ref(&a));
        if exact == a {
            return argument;
        }
        let body = Rounding::Whole.of_integers(&exact, &a);
        self.call(name, routine("reduce", Some(&a), body), vec![argument])
    }

    fn is_bottom(&mut self, name: &str, domain: &Domain, argument: &Value) -> Term {
        let a = argument.wide_variable("a");
        let body = domain.is_bottom.value(slice::from_ref(&a));
        if self.output.bottom.is_none() || body.term().as_bool() == Some(false) {
            return Term::bool(false);
        }
        let name = format!("{name}_is_bottom");
        self.call(
            &name,
            routine("is_bottom", Some(&a), body),
            vec![argument.clone()],
        )
        .term()
        .clone()
    }

    fn return_bottom(&mut self, condition: Term, bottom: &Value) {
        if condition.as_bool() == Some(false) {
            return;
        }
        // A variant is as short as a call.
        let value = match bottom.leaves.len() {
            1 => bottom.clone(),
            _ => self.call("least", routine("bottom", None, bottom.clone()), Vec::new()),
        };
        self.transformer
            .steps
            .push(Step::Return { condition, value });
    }

    /// Calls `callee`, which is defined unless an equal function is, and binds the result to `name`.
    fn call(&mut self, name: &str, mut callee: Routine, args: Vec<Value>) -> Value {
        let (unique, body) = (
            format!("#call{}", self.transformer.steps.len()),
            &callee.result,
        );
        let result = body.wide_variable(&unique);
        let is_same = |other: &&Routine| other.params == callee.params && other.result == *body;
        match self.callees.iter().find(is_same) {
            Some(other) => callee.name = other.name.clone(),
            None => {
                callee.name = self.unused_name(&callee.name);
                self.callees.push(callee.clone());
            }
        }
        self.transformer.steps.push(Step::Call {
            name: name.into(),
            callee: callee.name,
            args,
            result: result.clone(),
        });
        result
    }

    fn unused_name(&self, verb: &str) -> String {
        let routines = || self.callees.iter().chain([&self.transformer]);
        let (mut name, mut count) = (verb.to_owned(), 1);
        while routines().any(|routine| routine.name.trim_start_matches("r#") == name) {
            count += 1;
            name = format!("{verb}_{count}");
        }
        name
    }

    /// An argument that the output does not depend on need not be reduced.
    fn drop_unused_calls(&mut self) {
        let mut used = TermMap::default();
        let mark = |used: &mut TermMap<()>, terms: &[Term]| {
            used.extend(Term::variables(terms).into_iter().map(|v| (v.clone(), ())));
        };
        mark(&mut used, &self.transformer.result.leaves);
        let mut callees = Vec::new();
        self.transformer.steps.reverse();
        self.transformer.steps.retain(|step| match step {
            Step::Return { condition, value } => {
                mark(&mut used, &value.leaves);
                mark(&mut used, slice::from_ref(condition));
                true
            }
            Step::Call {
                callee,
                args,
                result,
                ..
            } => {
                let is_used = result.leaves.iter().any(|leaf| used.contains(leaf));
                if is_used {
                    args.iter().for_each(|arg| mark(&mut used, &arg.leaves));
                    callees.push(callee.clone());
                }
                is_used
            }
        });
        self.transformer.steps.reverse();
        self.callees.retain(|callee| callees.contains(&callee.name));
    }
}

/// Spells the rounding of a `Bound` that synthesis did itself as `fit`.
pub fn stored(terms: &[Term]) -> Vec<Term> {
    Term::rewrite(terms, |term, operands| match (term.op(), operands) {
        (Op::Fits(IntType::I64), [a]) if a.sort() == Sort::Bound => {
            Some(a.unary(Op::Stores(IntType::I64)))
        }
        _ => None,
    })
}
