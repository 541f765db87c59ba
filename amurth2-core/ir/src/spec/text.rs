//! The operators on strings: what each means, and the normal form that they are built in.
//!
//! Every test of one string against constants becomes a [`Pattern`], since that is what automata
//! decide.

use std::sync::Arc;

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::{CharClass, Constant, IntType, Op, Pattern, Property, Sort, Term, Type, Unit, Value};
use crate::automata::{CaseMap, Placement};

/// A length is compared with constants up to this as a pattern, which takes a state for each unit.
const LONGEST_COUNT: usize = 512;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum TextOp {
    Concat,
    Map(CaseMap),
    TrimStart(CharClass),
    TrimEnd(CharClass),
    /// The longest string that lies at the start of both, or at the end.
    Common(Placement),
    /// The character at an `Int` position, as a string. It is empty out of range.
    CharAt,
    /// The character with this code, or U+0000 if there is none.
    FromCode,
    /// The code of the first character, or 0.
    Code,
    Length(Unit),
    /// Whether the second string lies there in the first.
    Holds(Placement),
    Matches(Arc<Pattern>),
    /// Of a code, read as by `FromCode`.
    Is(Property),
}

impl TextOp {
    pub(super) fn sort(&self) -> Sort {
        match self {
            Self::Holds(_) | Self::Matches(_) | Self::Is(_) => Sort::Bool,
            Self::Code | Self::Length(_) => Sort::Int,
            _ => Sort::Str,
        }
    }

    /// A condition under which this operator's result on `part` lies in its result on any string
    /// that holds `part`, and at the same place.
    pub fn keeps_part(&self, part: &Term) -> Term {
        match self {
            // How a capital sigma is lowered depends on its neighbours.
            Self::Map(CaseMap::Lower) => part.holds(Placement::Anywhere, &Term::text("Σ")).not(),
            Self::Map(_) | Self::TrimStart(_) | Self::TrimEnd(_) => Term::bool(true),
            _ => Term::bool(false),
        }
    }

    pub(super) fn apply(&self, operands: &[&Constant]) -> Constant {
        let text = |index: usize| operands[index].text().unwrap_or_default();
        let number = |index: usize| operands[index].integer();
        let character = || (number(0).and_then(BigInt::to_u32)).and_then(char::from_u32);
        let string = |text: &str| Constant::Str(text.into());
        match self {
            Self::Concat => string(&[text(0), text(1)].concat()),
            Self::Map(map) => string(&map.apply(text(0))),
            Self::TrimStart(class) => string(text(0).trim_start_matches(|c| class.set.contains(c))),
            Self::TrimEnd(class) => string(text(0).trim_end_matches(|c| class.set.contains(c))),
            Self::Common(at) => {
                let (a, b) = (text(0), text(1));
                let cuts = (0..=a.len()).filter(|&cut| a.is_char_boundary(cut));
                let parts = cuts.flat_map(|cut| <[&str; 2]>::from(a.split_at(cut)));
                let lies_in = |whole: &str, part: &str| at.holds(whole.as_bytes(), part.as_bytes());
                let shared = parts.filter(|part| lies_in(a, part) && lies_in(b, part));
                string(shared.max_by_key(|part| part.len()).unwrap_or_default())
            }
            Self::CharAt => {
                let position = number(1).and_then(BigInt::to_usize);
                let found = position.and_then(|position| text(0).chars().nth(position));
                string(&String::from_iter(found))
            }
            Self::FromCode => string(&character().unwrap_or_default().to_string()),
            Self::Code => Constant::Int(text(0).chars().next().map_or(0, u32::from).into()),
            Self::Length(unit) => Constant::Int(unit.length(text(0)).into()),
            Self::Holds(placement) => {
                Constant::Bool(placement.holds(text(0).as_bytes(), text(1).as_bytes()))
            }
            Self::Matches(pattern) => Constant::Bool(pattern.is_match(text(0))),
            Self::Is(property) => Constant::Bool(property.method().1(character().unwrap_or('\0'))),
        }
    }
}

impl Term {
    pub fn text(text: &str) -> Self {
        Self::constant(Constant::Str(text.into()))
    }

    pub fn as_text(&self) -> Option<&str> {
        self.as_constant()?.text()
    }

    pub fn text_op(&self) -> Option<&TextOp> {
        match self.op() {
            Op::Text(op) => Some(op),
            _ => None,
        }
    }

    pub fn concat(&self, other: &Term) -> Self {
        self.binary(Op::Text(TextOp::Concat), other)
    }

    pub fn matches(&self, pattern: Pattern) -> Self {
        self.unary(Op::Text(TextOp::Matches(Arc::new(pattern))))
    }

    /// Whether `part` lies at `placement` in this string.
    pub fn holds(&self, placement: Placement, part: &Term) -> Self {
        match placement {
            Placement::Whole => self.equals(part),
            _ => self.binary(Op::Text(TextOp::Holds(placement)), part),
        }
    }

    pub fn is_empty_text(&self) -> Self {
        self.equals(&Self::text(""))
    }

    /// Whether any of `roots` has a string or an operator of this module in it.
    pub fn mention_text<'a>(roots: impl IntoIterator<Item = &'a Term>) -> bool {
        let is_text = |term: &&Term| term.sort() == Sort::Str || term.text_op().is_some();
        Self::subterms(roots).iter().any(is_text)
    }
}

impl Type {
    pub fn holds_text(&self) -> bool {
        (self.leaves().iter()).any(|leaf| leaf.scalar.sort() == Sort::Str)
    }
}

impl Value {
    pub fn text(term: Term) -> Self {
        Self::scalar(Type::Str, term)
    }
}

pub(super) fn simplify(op: &Op, operands: &[Term]) -> Option<Term> {
    match (op, operands) {
        (Op::Text(TextOp::Concat), [a, b]) if a.as_text() == Some("") => Some(b.clone()),
        (Op::Text(TextOp::Concat), [a, b]) if b.as_text() == Some("") => Some(a.clone()),
        (Op::Text(TextOp::Common(_)), [a, b]) if a == b || a.as_text() == Some("") => {
            Some(a.clone())
        }
        (Op::Text(TextOp::Common(_)), [_, b]) if b.as_text() == Some("") => Some(b.clone()),
        (Op::Text(TextOp::Holds(_)), [a, b]) if a == b || b.as_text() == Some("") => {
            Some(Term::bool(true))
        }
        (Op::Text(TextOp::Holds(placement)), [a, b]) => literal(*placement, a, b),
        (Op::Eq, [a, b]) if a.sort() == Sort::Str => {
            literal(Placement::Whole, a, b).or_else(|| literal(Placement::Whole, b, a))
        }
        (Op::Or, [a, b]) => alternatives(a, b),
        (Op::Text(TextOp::FromCode), [code]) => from_code(code),
        (Op::Text(TextOp::Is(_)), [code]) => measure(code, &|code| code.unary(op.clone())),
        (Op::Eq | Op::Lt | Op::Le, [a, b]) if b.as_constant().is_some() => {
            measure(a, &|a| a.binary(op.clone(), b))
        }
        (Op::Eq | Op::Lt | Op::Le, [a, b]) if a.as_constant().is_some() => {
            measure(b, &|b| a.binary(op.clone(), b))
        }
        (Op::Ite, [test, a, b]) if a.sort() == Sort::Str => choice(test, a, b),
        _ => None,
    }
}

fn literal(placement: Placement, whole: &Term, part: &Term) -> Option<Term> {
    Some(whole.matches(Pattern::Literals(placement, vec![part.as_text()?.into()])))
}

/// A list of keywords is one class, not one class each.
fn alternatives(a: &Term, b: &Term) -> Option<Term> {
    let (TextOp::Matches(left), TextOp::Matches(right)) = (a.text_op()?, b.text_op()?) else {
        return None;
    };
    let (Pattern::Literals(placement, left), Pattern::Literals(other, right)) = (&**left, &**right)
    else {
        return None;
    };
    (placement == other && a.operands() == b.operands()).then(|| {
        let new = right.iter().filter(|part| !left.contains(part));
        let parts = left.iter().chain(new).cloned().collect();
        a.operands()[0].matches(Pattern::Literals(*placement, parts))
    })
}

/// Whether `number` is a length or a code, on some branch not far down.
fn is_measure(number: &Term, depth: usize) -> bool {
    match (number.op(), number.operands()) {
        (Op::Text(_), _) => number.sort() == Sort::Int,
        (Op::Ite, [_, a, b]) => depth > 0 && (is_measure(a, depth - 1) || is_measure(b, depth - 1)),
        _ => false,
    }
}

/// `test` of a length or a code, where `test` compares with a constant or asks for a property.
fn measure(number: &Term, test: &dyn Fn(&Term) -> Term) -> Option<Term> {
    if !is_measure(number, 3) {
        return None;
    }
    let holds_at = |n: usize| test(&Term::int(n));
    match (number.op(), number.operands()) {
        (Op::Ite, [condition, a, b]) => Some(condition.ite(&test(a), &test(b))),
        (Op::Text(TextOp::Code), [text]) => {
            let class = CharClass::new(test(CharClass::variable().term()))?;
            let first = text.matches(Pattern::Char(Placement::Start, class));
            Some(first.or(&text.is_empty_text().and(&holds_at(0))))
        }
        (Op::Text(TextOp::Length(unit)), [text]) => {
            let probe = test(CharClass::variable().term());
            let limit = (probe.operands().iter()).find_map(|side| side.as_constant()?.integer());
            let limit = limit?.to_usize().filter(|n| *n <= LONGEST_COUNT)?;
            let shorter = |n| match n {
                0 => Term::bool(false),
                1 => text.is_empty_text(),
                _ => text.matches(Pattern::Shorter(*unit, n)),
            };
            let from_limit = shorter(limit + 1).ite(&holds_at(limit), &holds_at(limit + 1));
            Some(match limit.checked_sub(1).map(holds_at) {
                Some(below) if below != holds_at(limit) => shorter(limit).ite(&below, &from_limit),
                _ => from_limit,
            })
        }
        _ => None,
    }
}

/// A character that came out of a string goes back into one.
fn from_code(code: &Term) -> Option<Term> {
    let convert = |code: &Term| code.unary(Op::Text(TextOp::FromCode));
    match (code.op(), code.operands()) {
        (Op::Ite, [test, a, b]) if is_measure(code, 3) => Some(test.ite(&convert(a), &convert(b))),
        (Op::Text(TextOp::Code), [text]) if text.text_op() == Some(&TextOp::CharAt) => {
            Some(text.is_empty_text().ite(&Term::text("\0"), text))
        }
        _ => None,
    }
}

/// Undoes the detour through `Option<char>` in `nth(i).map(String::from).unwrap_or_default()`.
fn choice(test: &Term, a: &Term, b: &Term) -> Option<Term> {
    let known = test.flatten(&Op::And);
    if let (Op::Ite, [inner, then, otherwise]) = (a.op(), a.operands()) {
        if known.contains(inner) {
            return Some(test.ite(then, b));
        } else if known.contains(&inner.not()) {
            return Some(test.ite(otherwise, b));
        }
    }
    if let (Op::Not, [opposite]) = (test.op(), test.operands()) {
        return (*opposite == a.equals(b)).then(|| a.clone());
    }
    if let (Some(TextOp::CharAt), [_, position], Some("")) =
        (a.text_op(), a.operands(), b.as_text())
        && [
            position.unary(Op::Fits(IntType::USIZE)),
            Term::int(0).le(position),
        ]
        .contains(test)
    {
        return Some(a.clone());
    }
    let differs = a.equals(b).not();
    (b.as_text().is_some() && a.as_text().is_none() && known.contains(&differs))
        .then(|| Term::all(known.into_iter().filter(|part| *part != differs)).ite(a, b))
}
