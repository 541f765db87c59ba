//! The obligations of a lattice's methods. They speak of all valid values, empty ones too.

use std::sync::Arc;

use amurth2_ir::spec::{
    Call, Component, Domain, Function, Layer, Method, Outcome, Problem, Reading, Signature, Term,
    Type, Value,
};

use super::soundness::{Case, is_storable, rule_out};
use super::{Fault, Unsound, Verdict, check_ideal, check_reduction};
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
    check_with_calls(solver, domain, method, (function, &[]), reading, effort)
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
    let code = (&layer.function, &layer.calls[..]);
    layer.calls.iter().all(&mut keeps_gamma)
        && check_with_calls(solver, domain, method, code, reading, effort).is_proved()
}

/// `function` also reads the result of each call, which keeps the γ of a valid argument.
fn check_with_calls(
    solver: &mut Solver,
    domain: &Domain,
    method: Method,
    (function, calls): (&Function, &[Call]),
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
    for Call { args, result, .. } in calls {
        let arg = args[0].substitute(&Value::bind(&function.params, &inputs));
        let is_fit = domain.is_valid(&arg).and(&is_storable(&arg));
        let keeps = domain
            .contains(result, &x)
            .equals(&domain.contains(&arg, &x));
        assumed = assumed.and(&is_fit.implies(&domain.is_valid(result).and(&keeps)));
        cases.push(Case::unless(Fault::Panics, &always, &is_fit));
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
