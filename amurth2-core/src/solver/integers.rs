//! The encoding as mathematical integers.

use z3_sys::*;

use super::arithmetic::{self, Arithmetic};
use super::lemmas;
use super::residues::Residues;
use super::z3::{Ast, Context, Kind};
use crate::spec::{Constant, Op, Sort, Term, TermMap};

/// Encodes the terms of [`arithmetic`]. It keeps its results for the life of one context.
pub struct Integers {
    residues: Option<Residues>,
    asts: TermMap<Option<Ast>>,
    facts: TermMap<Ast>,
}

impl Integers {
    /// With a base above 1, integers are split by it.
    pub fn new(base: u32) -> Self {
        Self {
            residues: (base > 1).then(|| Residues::new(base)),
            asts: TermMap::default(),
            facts: TermMap::default(),
        }
    }

    /// Variables and opaque terms become constants, which nothing constrains yet.
    pub fn encode(&mut self, z3: &Context, term: &Term) -> Option<Ast> {
        let term = self
            .residues
            .as_mut()
            .map_or_else(|| term.clone(), |residues| residues.rewrite(term));
        self.asts.fill(&term, |term, operands| {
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

    /// What holds of a variable or an opaque term in every query.
    pub fn facts(&mut self, z3: &Context, term: &Term, arithmetic: &mut Arithmetic) -> Option<Ast> {
        if !self.facts.contains(term) {
            let facts = match term
                .as_var()
                .and_then(|var| var.range)
                .filter(|_| term.sort() == Sort::Int)
            {
                Some(ty) => Term::int(ty.least())
                    .le(term)
                    .and(&term.le(&Term::int(ty.greatest()))),
                None => lemmas::basic(term, arithmetic),
            };
            let facts = self.encode(z3, &facts)?;
            self.facts.insert(term.clone(), facts);
        }
        Some(self.facts[term])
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
