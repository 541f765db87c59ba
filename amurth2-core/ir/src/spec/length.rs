//! What each operator on strings does to a length.

use super::{Op, Term, TextOp, Unit};
use crate::automata::CaseMap;

/// The most bytes in a character.
const WIDEST: usize = 4;

/// Gives the length of an operand.
pub type Ruler<'a> = &'a mut dyn FnMut(&Term) -> Term;

impl Term {
    pub fn length(&self, unit: Unit) -> Self {
        self.unary(Op::Text(TextOp::Length(unit)))
    }
}

impl Unit {
    /// The length of `text`, if those of its operands settle it.
    pub fn exact_length(self, text: &Term, of: Ruler) -> Option<Term> {
        if let Some(literal) = text.as_text() {
            return Some(Term::int(self.length(literal)));
        }
        Some(match (text.text_op(), text.operands(), self) {
            (None, [test, a, b], _) => test.ite(&of(a), &of(b)),
            (Some(TextOp::Concat), [a, b], _) => of(a).binary(Op::Add, &of(b)),
            (Some(TextOp::Map(CaseMap::AsciiLower | CaseMap::AsciiUpper)), [a], _) => of(a),
            (Some(TextOp::FromCode), _, Self::Chars) => Term::int(1),
            (Some(TextOp::CharAt), [a, position], Self::Chars) => {
                let is_inside = Term::int(0).le(position).and(&position.lt(&of(a)));
                is_inside.ite(&Term::int(1), &Term::int(0))
            }
            _ => return None,
        })
    }

    /// What holds of `own`, the length of `text`, where there is no [`Unit::exact_length`].
    pub fn length_bounds(self, text: &Term, own: &Term, of: Ruler) -> Term {
        let is_one = own.le(&Term::int(WIDEST));
        match (text.text_op(), text.operands()) {
            (Some(TextOp::TrimStart(_) | TextOp::TrimEnd(_)), _) => own.le(&of(untrimmed(text))),
            (Some(TextOp::Common(_)), [a, b]) => own.le(&of(a)).and(&own.le(&of(b))),
            (Some(TextOp::CharAt), [a, _]) => is_one.and(&own.le(&of(a))),
            (Some(TextOp::FromCode), _) => is_one.and(&Term::int(0).lt(own)),
            (Some(TextOp::Map(map)), [a]) => {
                let ([shrinks, grows], old) = (map.factors(|text| self.length(text)), of(a));
                old.le(&times(shrinks, own))
                    .and(&own.le(&times(grows, &old)))
            }
            _ => Term::bool(true),
        }
    }

    /// What holds of the two lengths of any string.
    pub fn relate(chars: &Term, bytes: &Term) -> Term {
        chars.le(bytes).and(&bytes.le(&times(WIDEST, chars)))
    }
}

fn times(factor: usize, length: &Term) -> Term {
    length.binary(Op::Mul, &Term::int(factor))
}

fn untrimmed(mut text: &Term) -> &Term {
    while let Some(TextOp::TrimStart(_) | TextOp::TrimEnd(_)) = text.text_op() {
        text = &text.operands()[0];
    }
    text
}
