//! The encoding as mathematical integers.

use z3_sys::*;

use super::arithmetic::{self, Arithmetic};
use super::z3::{Ast, Context, Kind};
use crate::spec::{Constant, Op, Range, Sort, Term, TermMap};

/// Keeps its results for the life of one context.
#[derive(Default)]
pub struct Integers {
    rewritten: TermMap<Term>,
    asts: TermMap<Option<Ast>>,
}

impl Integers {
    /// An equal term that [`Integers::encode`] accepts, from one with no `Bound` in it.
    pub fn rewrite(&mut self, term: &Term, ranges: &mut TermMap<Option<Range>>) -> Term {
        self.rewritten
            .fill(term, |term, operands| match operands.len() {
                0 => term.clone(),
                _ => Arithmetic(ranges).apply(term.op(), operands),
            })
    }

    /// Variables and opaque terms become constants, which nothing constrains yet.
    pub fn encode(&mut self, z3: &Context, term: &Term) -> Option<Ast> {
        self.asts.fill(term, |term, operands| {
            let operands: Vec<Ast> = operands.into_iter().collect::<Option<_>>()?;
            match term.op() {
                Op::Var(var) if var.sort == Sort::Bool => z3.fresh(Kind::Bool),
                Op::Const(Constant::Int(n)) => z3.numeral(n, Kind::Int),
                op if matches!(op, Op::Var(_)) || arithmetic::is_opaque(term) => {
                    z3.fresh(Kind::Int)
                }
                op => operator(z3, op, &operands),
            }
        })
    }

    /// The meaning of an opaque term in Z3's nonlinear arithmetic, or `true` if it has none.
    pub fn definition(&mut self, z3: &Context, term: &Term) -> Option<Ast> {
        let (Op::Mul | Op::DivEuclid | Op::RemEuclid, [a, b]) = (term.op(), term.operands()) else {
            return z3.bool(true);
        };
        let operands = [self.encode(z3, a)?, self.encode(z3, b)?];
        let exact = operator(z3, term.op(), &operands)?;
        let defined = z3.binary(Z3_mk_eq, self.encode(z3, term)?, exact)?;
        // SMT-LIB leaves division by 0 open. The basic lemmas cover that case.
        z3.pair(
            Z3_mk_or,
            self.encode(z3, &b.equals(&Term::int(0)))?,
            defined,
        )
    }
}

fn operator(z3: &Context, op: &Op, operands: &[Ast]) -> Option<Ast> {
    match (op, operands) {
        (Op::Const(Constant::Bool(b)), _) => z3.bool(*b),
        (Op::Not, &[a]) => z3.unary(Z3_mk_not, a),
        (Op::And, &[a, b]) => z3.pair(Z3_mk_and, a, b),
        (Op::Or, &[a, b]) => z3.pair(Z3_mk_or, a, b),
        (Op::Ite, &[condition, a, b]) => z3.ite(condition, a, b),
        (Op::Eq, &[a, b]) => z3.binary(Z3_mk_eq, a, b),
        (Op::Lt, &[a, b]) => z3.binary(Z3_mk_lt, a, b),
        (Op::Le, &[a, b]) => z3.binary(Z3_mk_le, a, b),
        (Op::Neg, &[a]) => z3.unary(Z3_mk_unary_minus, a),
        (Op::Add, &[a, b]) => z3.pair(Z3_mk_add, a, b),
        (Op::Sub, &[a, b]) => z3.pair(Z3_mk_sub, a, b),
        (Op::Mul, &[a, b]) => z3.pair(Z3_mk_mul, a, b),
        (Op::DivEuclid, &[a, b]) => z3.binary(Z3_mk_div, a, b),
        (Op::RemEuclid, &[a, b]) => z3.binary(Z3_mk_mod, a, b),
        (Op::Min, &[a, b]) => z3.ite(z3.binary(Z3_mk_le, a, b)?, a, b),
        (Op::Max, &[a, b]) => z3.ite(z3.binary(Z3_mk_le, a, b)?, b, a),
        _ => None,
    }
}
