//! Sees an argument whose γ is one range as just that range.
//!
//! A product of ranges stands for `max(lower bounds) ..= min(upper bounds)`. If a claim reads the
//! argument only through those two terms, they become variables, and all else that is known of the
//! argument is forgotten. The claim then covers more inputs, and is far cheaper to prove.

use std::sync::Arc;

use amurth2_ir::spec::{
    Argument, Component, Domain, Function, Op, Problem, Term, Type, Value, Var,
};

use super::bounds::{Side, bound_in, bounds_in, mentions};

/// A problem and a term over its inputs, of which `problem` and `term` are a special case.
pub fn generalized(problem: &Problem, term: &Term) -> (Problem, Term) {
    let (mut problem, mut term) = (problem.clone(), term.clone());
    for arg in &mut problem.args {
        if let Some((range, over_range)) = as_range(arg, &term) {
            let known = problem.valid.flatten(&Op::And).into_iter();
            problem.valid = Term::all(known.filter(|fact| !mentions(fact, &arg.input.leaves)));
            (*arg, term) = (range, over_range);
        }
    }
    problem.inhabited = Term::all(problem.args.iter().map(Argument::is_inhabited));
    (problem, term)
}

fn as_range(arg: &Argument, term: &Term) -> Option<(Argument, Term)> {
    let [member] = &arg.member.leaves[..] else {
        return None;
    };
    let gamma = arg.domain.contains(&arg.input, &arg.member);
    let is_bound = |demand: &Term| bound_in(demand, member).is_some();
    if !gamma.flatten(&Op::And).iter().all(is_bound) {
        return None;
    }
    // Ends that share a field are related, which is too much to forget.
    let [lower, upper] = Side::BOTH.map(|side| bounds_in(&gamma, member, side));
    if (Term::variables(&lower).iter()).any(|field| Term::variables(&upper).contains(field)) {
        return None;
    }
    let (mut term, mut ends, mut holds) = (term.clone(), Vec::new(), Term::bool(true));
    for (side, bounds) in Side::BOTH.into_iter().zip([lower, upper]) {
        let range = |bound: &Term| bound.as_var()?.range;
        let first = bounds.first()?;
        let end = Term::var(Var {
            name: format!("#hull {} {}", arg.name, ends.len()).into(),
            sort: first.sort(),
            range: range(first).filter(|ty| bounds.iter().all(|bound| range(bound) == Some(*ty))),
        });
        if bounds.iter().any(|bound| bound.sort() != end.sort()) {
            return None;
        }
        term = with_meet_named(&term, &side.meet(), &bounds, &end);
        holds = holds.and(&side.admits(&end, member));
        ends.push(end);
    }
    if mentions(&term, &arg.input.leaves) {
        return None;
    }
    // Of this domain, a proof reads only γ.
    let ty = Type::Tuple(vec![Type::Bound; 2]);
    let input = Value {
        ty: ty.clone(),
        leaves: ends,
    };
    let component = Component {
        gamma: Function::total(
            vec![input.clone(), arg.member.clone()],
            Value::scalar(Type::Bool, holds),
        ),
        valid: Function::total(
            vec![input.clone()],
            Value::scalar(Type::Bool, Term::bool(true)),
        ),
        is_bottom: Function::total(
            vec![input.clone()],
            Value::scalar(Type::Bool, Term::bool(false)),
        ),
        top: input.clone(),
        bottom: None,
        field: String::new(),
        offset: 0,
        ty: ty.clone(),
    };
    let domain = Arc::new(Domain::unreduced(ty, vec![component]));
    Some((
        Argument {
            domain,
            input,
            ..arg.clone()
        },
        term,
    ))
}

/// `term`, with `name` wherever it takes the `meet` of all of `bounds`, in any order.
fn with_meet_named(term: &Term, meet: &Op, bounds: &[Term], name: &Term) -> Term {
    let rewritten = Term::rewrite(std::slice::from_ref(term), |old, operands| {
        if bounds == std::slice::from_ref(old) {
            return Some(name.clone());
        }
        let parts = operands.iter().filter(|_| old.op() == meet);
        let parts: Vec<Term> = parts.flat_map(|operand| operand.flatten(meet)).collect();
        let others = parts.iter().filter(|part| !bounds.contains(part));
        (bounds.iter().all(|bound| parts.contains(bound)))
            .then(|| others.fold(name.clone(), |all, part| all.binary(meet.clone(), part)))
    });
    rewritten[0].clone()
}
