//! The last proof in two stages, for an entry whose σ is large.
//!
//! First σ is proved to return a valid value that loses no member. Then the transformer is proved
//! with each call of σ as an unknown value of which only that is known. This knows less than
//! [`check_transformer`](super::check_transformer) does, so it can prove but never refute.

use std::slice;

use amurth2_ir::spec::{
    Argument, Function, Layer, Op, Outcome, Problem, Reading, Signature, Term, Value,
};

use super::Fault;
use super::soundness::{Case, rule_out, transformer_cases};
use crate::solver::{Effort, Solver};

/// A transformer whose arguments are reduced by proved calls.
pub struct Staged {
    problem: Problem,
    /// What is known of the inputs and of the calls' results.
    assumed: Term,
    outcome: Outcome,
}

impl Staged {
    /// Proves each call in `transformer`. `callee` gives a whole function by its name. `None` unless
    /// each call takes one argument of the transformer, and is proved.
    pub fn new<'f>(
        solver: &mut Solver,
        signature: &Signature,
        transformer: &Layer,
        callee: impl Fn(&str) -> Option<&'f Function>,
    ) -> Option<Self> {
        let problem = Problem::new(signature, Reading::Machine);
        let params = &transformer.function.params;
        let (mut map, mut assumed) = (
            Value::bind(params, &problem.inputs()),
            problem.valid.clone(),
        );
        for (number, call) in transformer.calls.iter().enumerate() {
            let place = (params.iter()).position(|param| slice::from_ref(param) == call.args)?;
            let arg = problem
                .args
                .get(place)
                .filter(|arg| arg.input.ty == call.result.ty)?;
            let reduced = proved_result(solver, arg, callee(&call.callee)?, number)?;
            assumed = assumed.and(&contract(arg, &reduced));
            map.extend(call.result.leaves.iter().cloned().zip(reduced.leaves));
        }
        let outcome = transformer.function.body.substitute(&map);
        Some(Self {
            problem,
            assumed,
            outcome,
        })
    }

    /// Whether all that `check_transformer` asks of a component is proved.
    pub fn proves(&self, solver: &mut Solver, component: usize) -> bool {
        let cases = transformer_cases(&self.problem, &self.outcome, component);
        rule_out(solver, &self.assumed, &cases, Effort::Final, |_, _| ()).is_proved()
    }
}

/// Variables that can hold what `reduce` returns on `arg`, if it returns and meets its contract.
fn proved_result(
    solver: &mut Solver,
    arg: &Argument,
    reduce: &Function,
    number: usize,
) -> Option<Value> {
    // The names are the same for every argument, so that two of one domain share the proof.
    let any = Argument {
        input: Value::variable("#a", &arg.input.ty, Reading::Machine),
        member: Value::variable("#x", &arg.member.ty, Reading::Machine),
        ..arg.clone()
    };
    let Outcome { value, failure } = reduce.call(slice::from_ref(&any.input));
    let result = value.wide_variable(&format!("#reduced {number}"));
    let fits =
        |(variable, leaf): (&Term, &Term)| Some(leaf.unary(Op::Fits(variable.as_var()?.range?)));
    let fits = Term::all(result.leaves.iter().zip(&value.leaves).filter_map(fits));
    let always = Term::bool(true);
    let mut cases = Vec::from(Case::failures(&always, &failure, Reading::Machine));
    cases.extend([
        Case::unless(Fault::Unstorable, &always, &fits),
        Case::unless(Fault::Invalid, &always, &any.domain.is_valid(&value)),
        Case::unless(
            Fault::Misses,
            &any.is_inhabited(),
            &any.domain.contains(&value, &any.member),
        ),
    ]);
    let assumed = any.domain.is_valid(&any.input);
    let verdict = rule_out(solver, &assumed, &cases, Effort::Final, |_, _| ());
    verdict.is_proved().then_some(result)
}

fn contract(arg: &Argument, reduced: &Value) -> Term {
    let keeps = arg
        .is_inhabited()
        .implies(&arg.domain.contains(reduced, &arg.member));
    arg.domain.is_valid(reduced).and(&keeps)
}
