//! Reads one closure of the floor's formulas into terms.

use std::collections::BTreeMap;

use amurth2_ir::spec::{Op, Sort, Term, Var};
use num_bigint::BigInt;
use syn::ext::IdentExt;
use syn::{BinOp, Expr, ExprMethodCall, Lit, Pat, Result, Stmt, UnOp};

use super::{name, unexpected, word};

/// What a closure is for, which decides what it may state.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// It ends in a formula.
    Test,
    Observe,
    Operation,
    Proposal,
}

#[derive(Clone, Copy)]
pub struct Inputs<'a> {
    fields: &'a [Term],
    members: &'a [Term],
}

impl<'a> Inputs<'a> {
    pub fn of(fields: &'a [Term], members: &'a [Term]) -> Self {
        Self { fields, members }
    }
}

#[derive(Default)]
pub struct Stated {
    /// By `assume` or by `know`.
    pub assumed: Vec<Term>,
    /// What it answers, observes or ends in.
    pub answers: Vec<Term>,
}

/// What a name stands for.
#[derive(Clone)]
enum Local {
    Formula(Term),
    /// A quantity on the way back.
    Seen,
}

struct Reader<'a> {
    /// The closure's parameter.
    scope: String,
    kind: Kind,
    inputs: Inputs<'a>,
    locals: BTreeMap<String, Local>,
    stated: Stated,
}

/// Reads `&|v| …`.
pub fn read(expr: &Expr, kind: Kind, inputs: Inputs) -> Result<Stated> {
    let Expr::Reference(reference) = expr else {
        return Err(unexpected(expr));
    };
    let closure = match &*reference.expr {
        Expr::Closure(closure) if closure.inputs.len() == 1 => closure,
        _ => return Err(unexpected(expr)),
    };
    let mut reader = Reader {
        scope: binding(&closure.inputs[0])?,
        kind,
        inputs,
        locals: BTreeMap::new(),
        stated: Stated::default(),
    };
    let alone = [Stmt::Expr(Expr::clone(&closure.body), None)];
    let statements = match &*closure.body {
        Expr::Block(block) if block.label.is_none() => &block.block.stmts[..],
        _ => &alone,
    };
    (statements.iter()).try_for_each(|statement| reader.statement(statement))?;
    match kind {
        Kind::Test if reader.stated.answers.len() != 1 => Err(unexpected(expr)),
        _ => Ok(reader.stated),
    }
}

/// The name in a pattern that is only a name. One with a capital could be a constant.
pub fn binding(pattern: &Pat) -> Result<String> {
    match pattern {
        Pat::Ident(plain) if plain.by_ref.is_none() && plain.subpat.is_none() => {
            let name = plain.ident.unraw().to_string();
            (!name.starts_with(char::is_uppercase)).then_some(name)
        }
        _ => None,
    }
    .ok_or_else(|| unexpected(pattern))
}

pub fn truth(expr: &Expr) -> Result<bool> {
    match expr {
        Expr::Lit(syn::ExprLit {
            lit: Lit::Bool(truth),
            ..
        }) => Ok(truth.value),
        _ => Err(unexpected(expr)),
    }
}

pub fn count(expr: &Expr) -> Result<usize> {
    let count = literal(expr).and_then(|n| u16::try_from(n).ok());
    count.map(usize::from).ok_or_else(|| unexpected(expr))
}

fn literal(expr: &Expr) -> Option<BigInt> {
    match expr {
        Expr::Unary(unary) if matches!((&unary.op, &*unary.expr), (UnOp::Neg(_), Expr::Lit(_))) => {
            Some(-literal(&unary.expr)?)
        }
        Expr::Lit(syn::ExprLit {
            lit: Lit::Int(n), ..
        }) if n.suffix().is_empty() => n.base10_digits().parse().ok(),
        _ => None,
    }
}

impl Reader<'_> {
    fn statement(&mut self, statement: &Stmt) -> Result<()> {
        match statement {
            Stmt::Local(local) => match &local.init {
                Some(init) if init.diverge.is_none() => self.bind(&local.pat, &init.expr),
                _ => Err(unexpected(statement)),
            },
            Stmt::Expr(expr, None) if self.kind == Kind::Test => {
                self.stated.answers.push(self.of_sort(expr, Sort::Bool)?);
                Ok(())
            }
            Stmt::Expr(Expr::MethodCall(call), _) if self.is_on_scope(call) => self.state(call),
            _ => Err(unexpected(statement)),
        }
    }

    fn bind(&mut self, pattern: &Pat, value: &Expr) -> Result<()> {
        let pairs = match (pattern, value) {
            (Pat::Slice(names), Expr::MethodCall(call)) if self.is_on_scope(call) => {
                let formulas = |terms: &[Term]| terms.iter().cloned().map(Local::Formula).collect();
                let values: Vec<Local> = match call.method.to_string().as_str() {
                    "fields" => formulas(self.inputs.fields),
                    "members" => formulas(self.inputs.members),
                    "observed" if self.kind == Kind::Proposal => {
                        vec![Local::Seen; names.elems.len()]
                    }
                    _ => return Err(unexpected(value)),
                };
                if values.len() < names.elems.len() || !call.args.is_empty() {
                    return Err(unexpected(pattern));
                }
                Vec::from_iter(names.elems.iter().zip(values))
            }
            _ => vec![(pattern, Local::Formula(self.formula(value)?))],
        };
        for (pattern, local) in pairs {
            if !matches!(pattern, Pat::Wild(_)) {
                let name = Some(binding(pattern)?).filter(|name| *name != self.scope);
                (self.locals).insert(name.ok_or_else(|| unexpected(pattern))?, local);
            }
        }
        Ok(())
    }

    fn state(&mut self, call: &ExprMethodCall) -> Result<()> {
        use Kind::*;
        let args = Vec::from_iter(&call.args);
        match (self.kind, call.method.to_string().as_str(), &args[..]) {
            (Observe | Operation, "assume" | "know", [condition]) => {
                (self.stated.assumed).push(self.of_sort(condition, Sort::Bool)?);
            }
            (Observe, "observe", [quantity]) => self.stated.answers.push(self.formula(quantity)?),
            (Observe, "observe_if", [condition, quantity]) => {
                self.of_sort(condition, Sort::Bool)?;
                self.stated.answers.push(self.formula(quantity)?);
            }
            (Operation | Proposal, "answer", [Expr::Array(scalars)]) => {
                for scalar in &scalars.elems {
                    self.stated.answers.push(self.operand(scalar)?);
                }
            }
            _ => return Err(unexpected(call)),
        }
        Ok(())
    }

    fn is_on_scope(&self, call: &ExprMethodCall) -> bool {
        call.turbofish.is_none() && name(&call.receiver).is_ok_and(|name| name == self.scope)
    }

    fn local(&self, expr: &Expr) -> Option<&Local> {
        self.locals.get(&name(expr).ok()?)
    }

    /// A formula, or a literal that stands for one.
    fn operand(&self, expr: &Expr) -> Result<Term> {
        match literal(expr) {
            Some(n) if i128::try_from(&n).is_ok() => Ok(Term::int(n)),
            _ => self.formula(expr),
        }
    }

    fn of_sort(&self, expr: &Expr, sort: Sort) -> Result<Term> {
        let formula = Some(self.formula(expr)?).filter(|term| term.sort() == sort);
        formula.ok_or_else(|| unexpected(expr))
    }

    fn formula(&self, expr: &Expr) -> Result<Term> {
        let term = match expr {
            Expr::Paren(inner) => return self.formula(&inner.expr),
            Expr::Path(_) => match self.local(expr) {
                Some(Local::Formula(term)) => Some(term.clone()),
                _ => None,
            },
            Expr::Unary(unary) => match unary.op {
                UnOp::Not(_) => applied(Op::Not, vec![self.formula(&unary.expr)?]),
                UnOp::Neg(_) => applied(Op::Neg, vec![self.formula(&unary.expr)?]),
                _ => None,
            },
            Expr::Binary(binary) => {
                let operands = vec![self.formula(&binary.left)?, self.operand(&binary.right)?];
                operator(&binary.op).and_then(|op| applied(op, operands))
            }
            Expr::MethodCall(call) if self.is_on_scope(call) => constant(call),
            Expr::MethodCall(call) if call.turbofish.is_none() => {
                match self.local(&call.receiver) {
                    Some(Local::Seen) => self.fact(call)?,
                    _ => self.method(call)?,
                }
            }
            _ => None,
        };
        term.ok_or_else(|| unexpected(expr))
    }

    fn method(&self, call: &ExprMethodCall) -> Result<Option<Term>> {
        let (name, mut args) = (call.method.to_string(), Vec::from_iter(&call.args));
        let typed = match (typed_operator(&name), args.last()) {
            (Some(operator), Some(last)) => Some(operator(word(last)?)),
            _ => None,
        };
        args.truncate(args.len() - usize::from(typed.is_some()));
        let mut operands = vec![self.formula(&call.receiver)?];
        for arg in args {
            operands.push(self.operand(arg)?);
        }
        if matches!(name.as_str(), "ge" | "gt") {
            operands.reverse();
        }
        let op = match name.as_str() {
            "ne" => return Ok(applied(Op::Eq, operands).map(|equal| equal.not())),
            "eq" => Some(Op::Eq),
            "le" | "ge" => Some(Op::Le),
            "lt" | "gt" => Some(Op::Lt),
            "select" => Some(Op::Ite),
            "min" => Some(Op::Min),
            "max" => Some(Op::Max),
            "gcd" => Some(Op::Gcd),
            "div_euclid" => Some(Op::DivEuclid),
            "rem_euclid" => Some(Op::RemEuclid),
            _ => typed,
        };
        Ok(op.and_then(|op| applied(op, operands)))
    }

    /// A question about the results. Its answer is any number.
    fn fact(&self, call: &ExprMethodCall) -> Result<Option<Term>> {
        let args = Vec::from_iter(&call.args);
        let sort = match (call.method.to_string().as_str(), &args[..]) {
            ("occurs", []) => Sort::Bool,
            ("least" | "greatest" | "step" | "ones" | "zeros", []) => Sort::Int,
            ("after" | "before", [n]) => self.operand(n).map(|_| Sort::Int)?,
            ("gap", [place, of]) => count(place).and(count(of)).map(|_| Sort::Int)?,
            _ => return Ok(None),
        };
        let (name, range) = ("#fact".into(), None);
        Ok(Some(Term::var(Var { name, sort, range })))
    }
}

fn constant(call: &ExprMethodCall) -> Option<Term> {
    let arg = call.args.first().filter(|_| call.args.len() == 1)?;
    match call.method.to_string().as_str() {
        "truth" => Some(Term::bool(truth(arg).ok()?)),
        "int" => Some(Term::int(i128::try_from(literal(arg)?).ok()?)),
        "unsigned" => Some(Term::int(u128::try_from(literal(arg)?).ok()?)),
        _ => None,
    }
}

fn operator(op: &BinOp) -> Option<Op> {
    Some(match op {
        BinOp::Add(_) => Op::Add,
        BinOp::Sub(_) => Op::Sub,
        BinOp::Mul(_) => Op::Mul,
        BinOp::Div(_) => Op::Div,
        BinOp::Rem(_) => Op::Rem,
        BinOp::BitAnd(_) => Op::And,
        BinOp::BitOr(_) => Op::Or,
        _ => return None,
    })
}

fn typed_operator(name: &str) -> Option<fn(amurth2_ir::spec::IntType) -> Op> {
    Some(match name {
        "fits" => Op::Fits,
        "wrap" => Op::Wrap,
        "bit_not" => Op::BitNot,
        "bit_and" => Op::BitAnd,
        "bit_or" => Op::BitOr,
        "bit_xor" => Op::BitXor,
        "shl" => Op::Shl,
        "shr" => Op::Shr,
        "count_ones" => Op::CountOnes,
        "leading_zeros" => Op::LeadingZeros,
        "trailing_zeros" => Op::TrailingZeros,
        _ => return None,
    })
}

/// `None` unless the operands have the sorts that `op` takes.
fn applied(op: Op, operands: Vec<Term>) -> Option<Term> {
    use {Op::*, Sort::*};
    let is_sorted = match (&op, &Vec::from_iter(operands.iter().map(Term::sort))[..]) {
        (Not, sorts) => sorts == [Bool],
        (And | Or, sorts) => sorts == [Bool; 2],
        (Eq, [a, b]) | (Ite, [Bool, a, b]) => a == b,
        (Ite, _) => false,
        (Neg | Fits(_) | Wrap(_) | BitNot(_), sorts) => sorts == [Int],
        (op, sorts) if op.counts_bits() => sorts == [Int],
        (_, sorts) => sorts == [Int; 2],
    };
    is_sorted.then(|| Term::apply(op, operands))
}
