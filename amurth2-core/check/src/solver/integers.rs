//! The encoding as mathematical integers.

use amurth2_ir::spec::{Constant, Op, Sort, Term, TermMap};
use num_bigint::BigInt;
use z3::Model;
use z3::ast::{Bool, Int};

use super::arithmetic::{self, Arithmetic};
use super::engine::numeral;
use super::lemmas;
use super::residues::Residues;

#[derive(Clone)]
enum Ast {
    Bool(Bool),
    Int(Int),
}

/// Encodes the terms of [`arithmetic`]. It keeps its results for the life of one context.
pub struct Integers {
    residues: Option<Residues>,
    asts: TermMap<Option<Ast>>,
    facts: TermMap<Bool>,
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
    pub fn formula(&mut self, term: &Term) -> Option<Bool> {
        match self.encode(term)? {
            Ast::Bool(formula) => Some(formula),
            Ast::Int(_) => None,
        }
    }

    fn integer(&mut self, term: &Term) -> Option<Int> {
        match self.encode(term)? {
            Ast::Int(integer) => Some(integer),
            Ast::Bool(_) => None,
        }
    }

    /// The value of an integer in `model`.
    pub fn number(&mut self, model: &Model, term: &Term) -> Option<BigInt> {
        let value = model.eval(&self.integer(term)?, true)?;
        value
            .as_i128()
            .map(BigInt::from)
            .or_else(|| numeral(&value))
    }

    fn encode(&mut self, term: &Term) -> Option<Ast> {
        let term = self
            .residues
            .as_mut()
            .map_or_else(|| term.clone(), |residues| residues.rewrite(term));
        self.asts.fill(&term, |term, operands| {
            let operands: Vec<Ast> = operands.into_iter().collect::<Option<_>>()?;
            match term.op() {
                Op::Var(var) if var.sort == Sort::Bool => Some(Ast::Bool(Bool::fresh_const("v"))),
                Op::Const(Constant::Int(n)) => n.to_string().parse().ok().map(Ast::Int),
                op if matches!(op, Op::Var(_)) || arithmetic::is_opaque(term) => {
                    Some(Ast::Int(Int::fresh_const("v")))
                }
                op if term.sort() == Sort::Bool => predicate(op, &operands).map(Ast::Bool),
                op => function(op, &operands).map(Ast::Int),
            }
        })
    }

    /// What holds of a variable or an opaque term in every query.
    pub fn facts(&mut self, term: &Term, arithmetic: &mut Arithmetic) -> Option<&Bool> {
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
            let facts = self.formula(&facts)?;
            self.facts.insert(term.clone(), facts);
        }
        self.facts.get(term)
    }

    /// The meaning of an opaque term in Z3's nonlinear arithmetic, or `true` if it has none.
    pub fn definition(&mut self, term: &Term) -> Option<Bool> {
        let (Op::Mul | Op::DivEuclid | Op::RemEuclid, [a, b]) = (term.op(), term.operands()) else {
            return Some(Bool::from_bool(true));
        };
        let exact = function(term.op(), &[self.encode(a)?, self.encode(b)?])?;
        let defined = self.integer(term)?.eq(exact);
        // SMT-LIB leaves division by 0 open. The basic lemmas cover that case.
        let by_zero = self.formula(&b.equals(&Term::int(0)))?;
        Some(Bool::or(&[by_zero, defined]))
    }
}

fn predicate(op: &Op, operands: &[Ast]) -> Option<Bool> {
    Some(match (op, operands) {
        (Op::Const(Constant::Bool(b)), _) => Bool::from_bool(*b),
        (Op::Not, [Ast::Bool(a)]) => a.not(),
        (Op::And, [Ast::Bool(a), Ast::Bool(b)]) => Bool::and(&[a, b]),
        (Op::Or, [Ast::Bool(a), Ast::Bool(b)]) => Bool::or(&[a, b]),
        (Op::Ite, [Ast::Bool(condition), Ast::Bool(a), Ast::Bool(b)]) => condition.ite(a, b),
        (Op::Eq, [Ast::Bool(a), Ast::Bool(b)]) => a.iff(b),
        (Op::Eq, [Ast::Int(a), Ast::Int(b)]) => a.eq(b),
        (Op::Lt, [Ast::Int(a), Ast::Int(b)]) => a.lt(b),
        (Op::Le, [Ast::Int(a), Ast::Int(b)]) => a.le(b),
        _ => return None,
    })
}

fn function(op: &Op, operands: &[Ast]) -> Option<Int> {
    Some(match (op, operands) {
        (Op::Ite, [Ast::Bool(condition), Ast::Int(a), Ast::Int(b)]) => condition.ite(a, b),
        (Op::Neg, [Ast::Int(a)]) => a.unary_minus(),
        (_, [Ast::Int(a), Ast::Int(b)]) => match op {
            Op::Add => Int::add(&[a, b]),
            Op::Sub => Int::sub(&[a, b]),
            Op::Mul => Int::mul(&[a, b]),
            Op::DivEuclid => a.div(b),
            Op::RemEuclid => a.modulo(b),
            Op::Min => a.le(b).ite(a, b),
            Op::Max => a.le(b).ite(b, a),
            _ => return None,
        },
        _ => return None,
    })
}
