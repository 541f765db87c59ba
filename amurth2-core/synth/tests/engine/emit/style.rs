//! What printed code looks like.

use amurth2_ir::spec::{
    AdtKind, Extended, IntType, Listing, Op, Reading, Routine, Sort, Step, Term, Type, Value,
};
use amurth2_synth::emit::{Unprintable, print};

use super::random::{adt, saturated, sign};
use super::text;

fn pair(name: &str, ty: &Type) -> Type {
    let fields = [("lo", ty.clone()), ("hi", ty.clone())];
    adt(name, AdtKind::Struct, &[(name, &fields)])
}

/// `fn name(x: &ty, y: &ty)`, with the result that `body` gives.
fn routine(name: &str, ty: &Type, body: impl FnOnce(&Value, &Value) -> Value) -> Routine {
    let [x, y] = ["x", "y"].map(|name| Value::variable(name, ty, Reading::Machine));
    Routine {
        name: name.into(),
        result: body(&x, &y),
        params: vec![("x".into(), x), ("y".into(), y)],
        steps: Vec::new(),
        names: Vec::new(),
    }
}

#[track_caller]
fn assert_prints(routine: &Routine, expected: &str) {
    assert_eq!(text(routine).unwrap(), expected.trim_start());
}

#[test]
fn a_shared_term_is_bound_in_the_branch_that_uses_it() {
    let routine = routine("f", &pair("Span", &Type::Bound), |x, y| {
        let sum = x.leaves[0].binary(Op::Add, &y.leaves[0]);
        let before = sum.binary(Op::Add, &Term::number(Sort::Bound, -1));
        let stored = before.unary(Op::Stores(IntType::I64));
        let lo = stored.ite(&before, &Term::bound(Extended::NegInf));
        let is_positive = Term::number(Sort::Bound, 0).lt(&x.leaves[0]);
        Value::ite(
            &is_positive,
            &x.with_leaves(vec![lo, sum.unary(Op::Neg)]),
            y,
        )
    });
    assert_prints(
        &routine,
        "
fn f(x: &Span, y: &Span) -> Span {
    if x.lo > 0 {
        let lo_sum = x.lo + y.lo;
        Span {
            lo: fit(lo_sum - 1, Wide::NegInf),
            hi: -lo_sum,
        }
    } else {
        *y
    }
}
",
    );
}

#[test]
fn machine_arithmetic_is_called_by_name() {
    let ty = IntType::U64;
    let routine = routine("f", &pair("Span", &Type::Int(ty)), |x, y| {
        let [lo, hi] = [0, 1].map(|leaf| x.leaves[leaf].binary(Op::Add, &y.leaves[leaf]));
        let masked = lo.binary(Op::BitAnd(ty), &Term::int(0xff_ff00));
        x.with_leaves(vec![
            masked.binary(Op::BitOr(ty), &x.leaves[1]),
            saturated(&hi, ty),
        ])
    });
    assert_prints(
        &routine,
        "
fn f(x: &Span, y: &Span) -> Span {
    Span {
        lo: (x.lo.wrapping_add(y.lo) & 0xff_ff00) | x.hi,
        hi: x.hi.saturating_add(y.hi),
    }
}
",
    );
}

#[test]
fn a_table_over_tags_is_a_match() {
    let routine = routine("f", &sign(), |x, y| {
        let top = Value::construct(&x.ty, 3, &[]);
        let same = Value::ite(&x.equals(y), x, &top);
        Value::ite(&x.is_variant(1), y, &Value::ite(&y.is_variant(1), x, &same))
    });
    assert_prints(
        &routine,
        "
fn f(x: &Sign, y: &Sign) -> Sign {
    match (x, y) {
        (Sign::Neg, Sign::Neg | Sign::Zero) | (Sign::Zero, Sign::Neg) => Sign::Neg,
        (Sign::Zero, Sign::Zero) => Sign::Zero,
        (Sign::Zero, Sign::Pos) | (Sign::Pos, Sign::Zero | Sign::Pos) => Sign::Pos,
        _ => Sign::Top,
    }
}
",
    );
}

#[test]
fn a_call_shadows_its_argument_and_a_hidden_max_is_a_method() {
    let ty = pair("Span", &Type::Bound);
    let reduced = Value::variable("reduced", &ty, Reading::Machine);
    let mut caller = routine("max", &ty, |_, _| {
        let (lo, hi) = (&reduced.leaves[0], &reduced.leaves[1]);
        reduced.with_leaves(vec![lo.clone(), lo.binary(Op::Max, hi)])
    });
    caller.steps.push(Step::Call {
        name: "x".into(),
        callee: "reduce".into(),
        args: vec![caller.params[0].1.clone()],
        result: reduced,
    });
    assert_prints(
        &caller,
        "
fn max(x: &Span, _y: &Span) -> Span {
    let x = reduce(x);
    Span {
        lo: x.lo,
        hi: x.lo.max(x.hi),
    }
}
",
    );
}

#[test]
fn a_value_that_its_field_may_not_hold_is_refused() {
    let routine = routine("f", &Type::Int(IntType::I64), |x, y| {
        x.with_leaves(vec![x.term().binary(Op::Add, y.term())])
    });
    assert_eq!(text(&routine), Err(Unprintable::TooWide));
}

#[test]
fn a_deep_term_needs_no_deep_stack() {
    let ty = IntType::U8;
    let routine = routine("f", &Type::Int(ty), |x, y| {
        let step = |bits: Term, n: u32| {
            let flipped = bits.binary(Op::BitXor(ty), y.term());
            x.term()
                .lt(&Term::int(n % 200 + 1))
                .ite(&flipped, &Term::int(n % 7))
        };
        x.with_leaves(vec![(0..500).fold(x.term().clone(), step)])
    });
    let routines = vec![routine];
    assert_eq!(
        print(&Listing { routines }).unwrap().matches(" ^ ").count(),
        500
    );
}

#[test]
fn a_comparison_with_a_variant_reads_no_other_variant() {
    let routine = routine("f", &Type::option(Type::Bound), |x, _| {
        Value::scalar(Type::Bool, x.equals(&Value::zero(&x.ty)))
    });
    let expected =
        "fn f(x: &Option<Wide>, _y: &Option<Wide>) -> bool {\n    matches!(x, None)\n}\n";
    assert_prints(&routine, expected);
}
