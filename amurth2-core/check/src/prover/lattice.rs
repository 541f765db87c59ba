//! The obligations of a lattice's methods. They speak of all valid values, empty ones too.

use std::sync::Arc;

use amurth2_ir::spec::{
    Call, Component, Domain, Function, Layer, Method, Outcome, Problem, Reading, Signature, Term,
    Type, Value,
};

use super::soundness::{Case, is_storable, rule_out};
use super::{Contract, Fault, Unsound, Verdict, check_ideal, check_reduction};
use crate::solver::{Effort, Solver};

/// `function` returns, and is sound as `method`:
///
/// | method | for every `x` |
/// | --- | --- |
/// | `constant(x)` | it is valid, and holds `x` |
/// | `join(a, b)`, `widen(a, b)` | it is valid, and holds `x` if `a` or `b` does |
/// | `meet(a, b)` | it is valid, and holds `x` if `a` and `b` do |
/// | `leq(a, b)` | if it is true and `a` holds `x`, then `b` does |
pub fn check_method(
    solver: &mut Solver,
    domain: &Domain,
    method: Method,
    function: &Function,
    reading: Reading,
    effort: Effort,
) -> Verdict<Unsound> {
    check_with_calls(
        solver,
        domain,
        method,
        (function, &[], Callees::Total),
        reading,
        effort,
    )
}

/// The same, as it will run, where σ is large: each call in `layer` is proved to keep γ, and is then
/// known by that alone. `callee` gives a whole function by its name. This can prove but not refute.
pub fn proves_method_in_stages<'f>(
    solver: &mut Solver,
    domain: &Domain,
    method: Method,
    layer: &Layer,
    callee: impl Fn(&str) -> Option<&'f Function>,
) -> bool {
    let (reading, effort) = (Reading::Machine, Effort::Final);
    let mut keeps_gamma = |call: &Call| {
        let is_on_domain = matches!(&call.args[..], [arg] if arg.ty == domain.ty);
        let reduce = callee(&call.callee).filter(|_| is_on_domain && call.result.ty == domain.ty);
        reduce.is_some_and(|f| check_reduction(solver, domain, f, reading, effort).is_proved())
    };
    let calls = layer.calls.iter().map(|call| (call, Contract::Reduce));
    let code = (
        &layer.function,
        &Vec::from_iter(calls)[..],
        Callees::Partial,
    );
    layer.calls.iter().all(&mut keeps_gamma)
        && check_with_calls(solver, domain, method, code, reading, effort).is_proved()
}

/// The same, where each call is to the floor, and is proved to meet the contract of its name.
pub fn proves_method_on_floor(
    solver: &mut Solver,
    domain: &Domain,
    method: Method,
    layer: &Layer,
) -> bool {
    let is_typed = |function: (&[Value], &Value), contract: Contract| {
        let (params, result) = contract.types(domain);
        function.0.iter().map(|arg| &arg.ty).eq(&params) && function.1.ty == result
    };
    let calls = layer.calls.iter().map(|call| {
        let contract = Contract::named(&call.callee)?;
        is_typed((&call.args, &call.result), contract).then_some((call, contract))
    });
    let function = &layer.function;
    let is_method = is_typed(
        (&function.params, &function.body.value),
        Contract::Method(method),
    );
    Option::<Vec<_>>::from_iter(calls).is_some_and(|calls| {
        let code = (function, &calls[..], Callees::Total);
        is_method
            && check_with_calls(
                solver,
                domain,
                method,
                code,
                Reading::Machine,
                Effort::Final,
            )
            .is_proved()
    })
}

/// Whether the functions that are called return on values that are not valid.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Callees {
    Partial,
    Total,
}

/// `function` also reads the result of each call, which meets its contract.
fn check_with_calls(
    solver: &mut Solver,
    domain: &Domain,
    method: Method,
    (function, calls, callees): (&Function, &[(&Call, Contract)], Callees),
    reading: Reading,
    effort: Effort,
) -> Verdict<Unsound> {
    let x = Value::variable("#x", &domain.concrete, reading);
    let [a, b] = ["self", "other"].map(|name| Value::variable(name, &domain.ty, reading));
    let (in_a, in_b) = (domain.contains(&a, &x), domain.contains(&b, &x));
    let always = Term::bool(true);
    let (inputs, mut assumed) = match method {
        Method::Constant => (vec![x.clone()], always.clone()),
        _ => (
            vec![a.clone(), b.clone()],
            domain.is_valid(&a).and(&domain.is_valid(&b)),
        ),
    };
    let Outcome { value, failure } = function.call(&inputs);
    let mut cases = Vec::from(Case::failures(&always, &failure, reading));
    if method == Method::Leq {
        let claimed = value.term().and(&in_a);
        cases.push(Case::unless(Fault::NotIncluded, &claimed, &in_b));
    } else {
        if reading == Reading::Machine {
            cases.push(Case::unstorable(&always, &value));
        }
        let sources = match method {
            Method::Constant => vec![always.clone()],
            Method::Meet => vec![in_a.and(&in_b)],
            _ => vec![in_a, in_b],
        };
        let holds = domain.contains(&value, &x);
        cases.extend((sources.iter()).map(|source| Case::unless(Fault::Misses, source, &holds)));
        cases.push(Case::unless(
            Fault::Invalid,
            &always,
            &domain.is_valid(&value),
        ));
    }
    assumed = assumed.and(&x.well_formed());
    for (Call { args, result, .. }, contract) in calls {
        let map = Value::bind(&function.params, &inputs);
        let args = Vec::from_iter(args.iter().map(|arg| arg.substitute(&map)));
        let are_stored = Term::all(args.iter().map(is_storable));
        let is_valid = |arg: &Value| match contract {
            Contract::Method(Method::Constant) => arg.well_formed(),
            _ => domain.is_valid(arg),
        };
        let are_fit = Term::all(args.iter().map(is_valid)).and(&are_stored);
        assumed = assumed.and(&are_fit.implies(&contract.holds(domain, &args, result, &x)));
        let needed = if callees == Callees::Total {
            &are_stored
        } else {
            &are_fit
        };
        cases.push(Case::unless(Fault::Panics, &always, needed));
    }
    rule_out(solver, &assumed, &cases, effort, |model, fault| {
        let is_constant = method == Method::Constant;
        let has_member = is_constant || matches!(fault, Fault::Misses | Fault::NotIncluded);
        let member = has_member.then(|| model.eval_value(&x));
        let shown = inputs.iter().filter(|_| !is_constant);
        Unsound {
            inputs: shown.map(|input| model.eval_value(input)).collect(),
            members: member.iter().cloned().collect(),
            result: member,
            output: model.eval_value(&value),
            fault,
        }
    })
}

/// Whether a sound `is_bottom` (of one value) or `leq` (of two) is also true wherever it may be. A
/// counterexample is its arguments.
///
/// That is `Ideal` of a partial operation, which has a result for each value that justifies `false`.
pub fn check_exact(
    solver: &mut Solver,
    domain: &Domain,
    test: &Function,
    reading: Reading,
) -> Verdict<Vec<Value>> {
    let types = vec![domain.ty.clone(); test.params.len()];
    let whole = Value::variable("a", &Type::Tuple(types), reading);
    let (args, x) = (
        whole.fields(0),
        Value::variable("x", &domain.concrete, reading),
    );
    let valid = Term::all(args.iter().map(|arg| domain.is_valid(arg)));
    let any = Component::new(&whole, &x, Term::bool(true), Value::zero(&whole.ty));
    let signature = Signature {
        args: vec![("a".into(), Arc::new(any.into_domain()))],
        output: Arc::new(Component::reached().into_domain()),
        concrete: Function::total(vec![x], Value::zero(&Type::Bool)),
    };
    let mut problem = Problem::new(&signature, reading);
    let member = &problem.args[0].member;
    let outside = args[1..].iter().map(|b| domain.contains(b, member).not());
    problem.returns = domain.contains(&args[0], member).and(&Term::all(outside));
    problem.valid = valid;
    let is_reached = Value::scalar(Type::Bool, test.value(&args).term().not());
    match check_ideal(solver, &problem, 0, &is_reached, Effort::Normal) {
        Verdict::Proved => Verdict::Proved,
        Verdict::Refuted(loose) => Verdict::Refuted(loose.inputs[0].fields(0)),
        Verdict::Unknown => Verdict::Unknown,
    }
}
