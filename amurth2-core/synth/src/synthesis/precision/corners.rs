//! Good guesses for the concrete inputs that give the most extreme results.
//!
//! Soundness speaks of every member of the inputs, and queries have no quantifiers. A corner is one
//! instance of that "every", with members picked from the inputs' own fields. Each is guarded by
//! the test that its picks are members, so a bad guess says nothing.

use amurth2_ir::spec::{
    Argument, Assignment, Constant, Op, Problem, Scalar, Sort, Term, TermMap, Type, Value, Var,
};

const MOST_CORNERS: usize = 256;

/// How many times further out than every finite number the pick for an infinite bound lies.
const BEYOND: i64 = 12;

/// Where `applies` holds, `result` is a result of the operation on the inputs.
pub(super) struct Corner {
    pub applies: Term,
    pub result: Value,
}

/// The corners of `anchors`, which are the arguments as the grammars see them.
pub(super) fn corners(problem: &Problem, anchors: &[Value]) -> Vec<Corner> {
    let mut choices = vec![Vec::new()];
    for (arg, anchor) in problem.args.iter().zip(anchors) {
        let picks = picks(arg, anchor);
        let extended = choices.iter().flat_map(|chosen: &Vec<(Term, Term)>| {
            let pair = |pick: &Term| (arg.member.term().clone(), pick.clone());
            picks
                .iter()
                .map(move |pick| [chosen.clone(), vec![pair(pick)]].concat())
        });
        choices = extended.take(MOST_CORNERS).collect();
    }
    let gives_result = problem.inhabited.and(&problem.returns);
    let corner = |chosen: Vec<(Term, Term)>| {
        let fit = Term::all(
            chosen
                .iter()
                .filter_map(|(member, pick)| Some(pick.unary(Op::Fits(member.as_var()?.range?)))),
        );
        let members: TermMap<Term> = chosen.into_iter().collect();
        Corner {
            applies: fit.and(&gives_result.substitute(&members)),
            result: problem.result.substitute(&members),
        }
    };
    choices.into_iter().map(corner).collect()
}

fn picks(arg: &Argument, anchor: &Value) -> Vec<Term> {
    match arg.member.ty {
        Type::Bool => vec![Term::bool(false), Term::bool(true)],
        Type::Int(_) => {
            let far = horizon().binary(Op::Mul, &Term::int(BEYOND));
            let fields = anchor.ty.leaves().into_iter().zip(&anchor.leaves);
            let fields = fields.filter_map(|(leaf, term)| match leaf.scalar {
                Scalar::Int(_) => Some(term.clone()),
                Scalar::Bound => {
                    let is_negative = term.lt(&Term::number(Sort::Bound, 0));
                    let far = is_negative.ite(&far.unary(Op::Neg), &far);
                    Some(term.unary(Op::IsFinite).ite(&term.to_int(), &far))
                }
                _ => None,
            });
            fields.chain([0, 1, -1].map(Term::int)).collect()
        }
        _ => Vec::new(),
    }
}

fn horizon() -> Term {
    Term::var(Var {
        name: "#horizon".into(),
        sort: Sort::Int,
        range: None,
    })
}

/// Pushes the picks for infinite bounds past the inputs and past `output`. It can always be met.
pub(super) fn beyond(problem: &Problem, output: &Value) -> Term {
    let leaves: Vec<_> = problem
        .args
        .iter()
        .flat_map(|arg| &arg.input.leaves)
        .collect();
    if leaves.iter().all(|leaf| leaf.sort() != Sort::Bound) {
        return Term::bool(true);
    }
    let numbers = (leaves.into_iter().chain(&output.leaves))
        .filter(|leaf| matches!(leaf.sort(), Sort::Int | Sort::Bound))
        .map(Term::to_int);
    Term::all(numbers.flat_map(|n| [n.lt(&horizon()), n.unary(Op::Neg).lt(&horizon())]))
}

/// The least and the greatest result that the corners give at some constant inputs.
pub(super) fn extremes(corners: &[Corner], mut inputs: Assignment) -> Vec<Value> {
    inputs.set(&horizon(), Constant::Int(1000.into()));
    let tests: Vec<_> = corners
        .iter()
        .map(|corner| corner.applies.clone())
        .collect();
    let mut results: Vec<_> = (corners.iter().zip(inputs.eval_all(&tests)))
        .filter(|(_, applies)| applies.is_true())
        .map(|(corner, _)| (inputs.eval_all(&corner.result.leaves), &corner.result))
        .collect();
    results.sort_by(|a, b| a.0.cmp(&b.0));
    let ends = results.first().into_iter().chain(results.last());
    ends.map(|(_, result)| inputs.eval_value(result)).collect()
}
