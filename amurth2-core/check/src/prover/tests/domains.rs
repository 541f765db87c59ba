//! Domains and signatures for the tests, and a short notation for terms.

use std::sync::Arc;

use amurth2_ir::spec::*;

use crate::prover::component;
use crate::solver::Solver;

pub const I64: IntType = IntType::I64;

macro_rules! operators {
    ($($name:ident $op:ident),*) => {$(
        pub fn $name(a: &Term, b: &Term) -> Term {
            match a.sort() == b.sort() {
                true => a.binary(Op::$op, b),
                false => a.to_bound().binary(Op::$op, &b.to_bound()),
            }
        }
    )*};
}

operators!(add Add, sub Sub, mul Mul, div Div, rem Rem, modulo RemEuclid, min Min, max Max, le Le, lt Lt, eq Eq);

pub fn int(n: i64) -> Term {
    Term::int(n)
}

pub fn neg(a: &Term) -> Term {
    a.unary(Op::Neg)
}

pub fn abs(a: &Term) -> Term {
    max(a, &neg(a))
}

pub fn infinity() -> Term {
    Term::bound(Extended::PosInf)
}

pub fn record(name: &str, fields: &[Type]) -> Type {
    let field = |(index, ty): (usize, &Type)| Field {
        name: index.to_string(),
        ty: ty.clone(),
    };
    let variants = vec![Variant {
        name: name.into(),
        fields: fields.iter().enumerate().map(field).collect(),
    }];
    Type::Adt(Arc::new(Adt {
        written: Default::default(),
        name: name.into(),
        kind: AdtKind::Struct,
        variants,
    }))
}

pub fn choice(name: &str, variants: usize) -> Type {
    let variants = (0..variants)
        .map(|index| Variant {
            name: format!("V{index}"),
            fields: Vec::new(),
        })
        .collect();
    Type::Adt(Arc::new(Adt {
        written: Default::default(),
        name: name.into(),
        kind: AdtKind::Enum,
        variants,
    }))
}

pub fn declare(
    ty: Type,
    concrete: Type,
    gamma: impl Fn(&[Term], &Term) -> Term,
    valid: impl Fn(&[Term]) -> Term,
) -> Arc<Domain> {
    let (a, x) = (
        Value::variable("self", &ty, Reading::Machine),
        Value::variable("x", &concrete, Reading::Machine),
    );
    let declaration = Declaration::Component {
        lattice: None,
        ty: ty.clone(),
        gamma: Function::total(
            vec![a.clone(), x.clone()],
            Value::scalar(Type::Bool, gamma(&a.leaves, x.term())),
        ),
        valid: Function::total(vec![a.clone()], Value::scalar(Type::Bool, valid(&a.leaves))),
        top: None,
        bottom: None,
    };
    Arc::new(Domain::unreduced(
        ty,
        vec![component(&mut Solver::new(1.0), &declaration).unwrap()],
    ))
}

fn between(a: &[Term], x: &Term) -> Term {
    le(&a[0], x).and(&le(x, &a[1]))
}

fn always(_: &[Term]) -> Term {
    Term::bool(true)
}

pub fn interval() -> Arc<Domain> {
    declare(
        record("Interval", &[Type::Bound, Type::Bound]),
        Type::Int(I64),
        between,
        always,
    )
}

/// Intervals whose finite bounds have this parity.
pub fn aligned(parity: i64) -> Arc<Domain> {
    let fits = |bound: &Term| {
        bound
            .unary(Op::IsFinite)
            .implies(&eq(&abs(&rem(&bound.to_int(), &int(2))), &int(parity)))
    };
    declare(
        record("Aligned", &[Type::Bound, Type::Bound]),
        Type::Int(I64),
        between,
        |a| fits(&a[0]).and(&fits(&a[1])),
    )
}

pub fn range(ty: IntType) -> Arc<Domain> {
    declare(
        record("Range", &[Type::Int(ty), Type::Int(ty)]),
        Type::Int(ty),
        between,
        always,
    )
}

pub fn known_bits(ty: IntType) -> Arc<Domain> {
    let and = |a: &Term, b: &Term| a.binary(Op::BitAnd(ty), b);
    let gamma = |a: &[Term], x: &Term| eq(&and(x, &a[0]), &int(0)).and(&eq(&and(x, &a[1]), &a[1]));
    declare(
        record("Known", &[Type::Int(ty), Type::Int(ty)]),
        Type::Int(ty),
        gamma,
        always,
    )
}

/// One variant for each residue, then top, then bottom.
pub fn residue(modulus: i64) -> Arc<Domain> {
    let gamma = |a: &[Term], x: &Term| {
        let classes =
            (0..modulus).map(|r| eq(&a[0], &int(r)).and(&eq(&modulo(x, &int(modulus)), &int(r))));
        eq(&a[0], &int(modulus)).or(&Term::any(classes))
    };
    declare(
        choice("Residue", modulus as usize + 2),
        Type::Int(I64),
        gamma,
        always,
    )
}

/// False, true, top and bottom.
pub fn truth() -> Arc<Domain> {
    let gamma = |a: &[Term], x: &Term| eq(&a[0], &int(2)).or(&eq(&a[0], &x.ite(&int(1), &int(0))));
    declare(choice("Truth", 4), Type::Bool, gamma, always)
}

pub fn product(a: &Domain, b: &Domain) -> Arc<Domain> {
    let second = Component {
        offset: a.ty.width(),
        ..b.components[0].clone()
    };
    Arc::new(Domain::unreduced(
        record("Product", &[a.ty.clone(), b.ty.clone()]),
        vec![a.components[0].clone(), second],
    ))
}

/// `concrete` gives the result, and the condition on which there is one.
pub fn signature(
    domain: &Arc<Domain>,
    arity: usize,
    output: &Arc<Domain>,
    concrete: impl Fn(&[Term]) -> (Term, Term),
) -> Signature {
    let names = &["x", "y", "w"][..arity];
    let params: Vec<Value> = names
        .iter()
        .map(|name| Value::variable(name, &domain.concrete, Reading::Machine))
        .collect();
    let (result, returns) = concrete(
        &params
            .iter()
            .map(|param| param.term().clone())
            .collect::<Vec<_>>(),
    );
    let mut failure = Failure::panics(returns.not());
    if output.concrete == Type::Int(I64) {
        failure.overflows_i64 = result.unary(Op::Fits(I64)).not();
    }
    Signature {
        args: names
            .iter()
            .map(|name| (name.to_string(), domain.clone()))
            .collect(),
        output: output.clone(),
        concrete: Function {
            params,
            body: Outcome {
                value: Value::scalar(output.concrete.clone(), result),
                failure,
            },
        },
    }
}

pub fn total(result: Term) -> (Term, Term) {
    (result, Term::bool(true))
}
