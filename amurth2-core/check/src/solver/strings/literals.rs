//! What a model needs of its strings: the few tests that make the formula true in it.

use amurth2_ir::automata::{Placement, Positions};
use amurth2_ir::spec::{Constant, Op, Pattern, Sort, Term, TermMap, TextOp};
use num_bigint::BigInt;
use num_traits::ToPrimitive;

/// Positions from this one on are treated alike.
pub const FAR: usize = 64;

/// A test on strings, and its answer in the model.
#[derive(Clone)]
pub struct Literal {
    /// With each `if` replaced by the branch that the model takes.
    pub atom: Term,
    pub holds: bool,
    /// Where the model puts each position that `atom` reads.
    pub positions: Vec<(Term, Positions)>,
    /// A formula that is true in the model, and implies all of the above.
    pub reason: Term,
}

impl Literal {
    /// The string that a pattern tests, or else the test itself.
    pub fn subject(&self) -> &Term {
        match self.atom.text_op() {
            Some(TextOp::Matches(_)) => &self.atom.operands()[0],
            _ => &self.atom,
        }
    }

    pub fn is_relation(&self) -> bool {
        relation(&self.atom).is_some()
    }
}

/// The placement, the whole and the part of a test between two strings.
pub fn relation(atom: &Term) -> Option<(Placement, &Term, &Term)> {
    match (atom.op(), atom.operands()) {
        (Op::Eq, [a, b]) if a.sort() == Sort::Str => Some((Placement::Whole, a, b)),
        (Op::Text(TextOp::Holds(placement)), [whole, part]) => Some((*placement, whole, part)),
        _ => None,
    }
}

/// No string is longer than `isize::MAX`.
pub fn locate(position: &BigInt) -> Positions {
    match position.to_i64().and_then(|n| n.to_u64()) {
        None => Positions::Outside,
        Some(n) if n < FAR as u64 => Positions::At(n as usize),
        Some(_) => Positions::From(FAR),
    }
}

/// Whether `position` is one of `positions`.
pub fn lies_in(position: &Term, positions: Positions) -> Term {
    let from = |first| {
        Term::int(first)
            .le(position)
            .and(&position.le(&Term::int(i64::MAX)))
    };
    match positions {
        Positions::Outside => from(0).not(),
        Positions::At(n) => position.equals(&Term::int(n)),
        Positions::From(first) => from(first),
    }
}

/// Literals that make `formula` true, given the `values` of everything but strings.
pub fn justifying(formula: &Term, values: &TermMap<Constant>) -> Vec<Literal> {
    let holds = |term: &Term| values[term].is_true();
    let has_text = Term::fold([formula], |term, parts: Vec<bool>| {
        term.sort() == Sort::Str || parts.contains(&true)
    });
    let (mut stack, mut seen) = (vec![formula], TermMap::default());
    let mut literals = Vec::new();
    while let Some(term) = stack.pop() {
        if !has_text[term] || seen.insert(term.clone(), ()).is_some() {
            continue;
        }
        match (term.op(), term.operands()) {
            (Op::And | Op::Or, sides) if holds(term) == (*term.op() == Op::Or) => {
                let enough = sides.iter().filter(|side| holds(side) == holds(term));
                stack.extend(enough.min_by_key(|side| has_text[side] && !seen.contains(side)));
            }
            (Op::Ite, [test, a, b]) => stack.extend([test, if holds(test) { a } else { b }]),
            (_, operands) => stack.extend(operands),
        }
        if relation(term).is_some() || matches!(term.text_op(), Some(TextOp::Matches(_))) {
            literals.extend(resolve(term, values));
        }
    }
    literals
}

/// Literals that give each variable of `formula` the lengths that it has in `values`.
pub fn lengths(formula: &Term, values: &TermMap<Constant>) -> Vec<Literal> {
    let mut literals = Vec::new();
    for term in Term::subterms([formula]) {
        if let (Some(&TextOp::Length(unit)), [text]) = (term.text_op(), term.operands())
            && text.as_var().is_some()
            && let Some(length) = values[term].integer().and_then(BigInt::to_usize)
        {
            literals.extend([(length, false), (length + 1, true)].map(|(limit, holds)| {
                let atom = text.matches(Pattern::Shorter(unit, limit));
                Literal {
                    reason: atom.equals(&Term::bool(holds)),
                    positions: Vec::new(),
                    atom,
                    holds,
                }
            }));
        }
    }
    literals
}

/// `atom` along the branches that the model takes.
fn resolve(atom: &Term, values: &TermMap<Constant>) -> Option<Literal> {
    let answer = |test: &Term| test.equals(&Term::constant(values[test].clone()));
    let (mut reason, mut positions) = (answer(atom), Vec::new());
    let (mut stack, mut taken) = (vec![atom], TermMap::default());
    while let Some(term) = stack.pop() {
        let is_string = |operand: &&Term| operand.sort() == Sort::Str;
        match (term.op(), term.operands()) {
            _ if taken.insert(term.clone(), ()).is_some() => {}
            (Op::Ite, [test, a, b]) => {
                reason = reason.and(&answer(test));
                stack.push(if values[test].is_true() { a } else { b });
            }
            (Op::Text(TextOp::CharAt), [text, position]) => {
                let located = locate(values[position].integer()?);
                reason = reason.and(&lies_in(position, located));
                positions.push((position.clone(), located));
                stack.push(text);
            }
            (_, operands) => stack.extend(operands.iter().filter(is_string)),
        }
    }
    let resolved = Term::fold([atom], |term, operands: Vec<Term>| match term.op() {
        _ if !taken.contains(term) || operands == term.operands() && *term.op() != Op::Ite => {
            term.clone()
        }
        Op::Ite => operands[2 - usize::from(values[&term.operands()[0]].is_true())].clone(),
        op => Term::apply(op.clone(), operands),
    });
    Some(Literal {
        atom: resolved[atom].clone(),
        holds: values[atom].is_true(),
        positions,
        reason,
    })
}
