//! Prints terms of sort `Bound`, as `Wide`s.

use amurth2_ir::spec::{Constant, Extended, IntType, Op, Sort, Term};

use super::Unprintable;
use super::printer::{Demand, Printed, Printer, oriented, rounded, with_positive_constant};

/// The finite values of a `Wide`.
pub const WIDE: IntType = IntType::signed(127);

impl Printer<'_> {
    pub fn wide(&mut self, term: &Term) -> Printed {
        self.remember(term, Demand::Plain, |this| this.bound(term))
    }

    fn bound(&mut self, term: &Term) -> Printed {
        if let Some(term) = with_positive_constant(term) {
            return self.wide(&term);
        }
        if let Some((value, IntType::I64, fallback)) = rounded(term)
            && matches!(term.operands()[0].op(), Op::Stores(_))
            && !self.is_hidden("fit")
        {
            let operands = [self.wide(value)?, self.wide(fallback)?];
            return self.builtin("fit", &operands);
        }
        let operands = match (term.op(), term.operands()) {
            (Op::Const(Constant::Bound(Extended::Finite(_))) | Op::Finite, _) => {
                return self.finite(&term.to_int());
            }
            (Op::Const(infinity), _) => return Ok(self.code.atom(&format!("Wide::{infinity}"))),
            (Op::Ite, [test, a, b]) => {
                let (test, a, b) = (self.condition(test)?, self.wide(a)?, self.wide(b)?);
                return Ok(self.code.branch(test, a, b));
            }
            (Op::Saturate(ty), [a]) if ty.signed && ty.bits >= WIDE.bits => return self.wide(a),
            (Op::Saturate(ty), [a]) => {
                let [below, above] = [Extended::NegInf, Extended::PosInf].map(Term::bound);
                let infinity = a.lt(&Term::number(Sort::Bound, 0)).ite(&below, &above);
                return self.wide(&a.unary(Op::Stores(*ty)).ite(a, &infinity));
            }
            (Op::Neg, [a]) => vec![self.wide(a)?],
            (Op::Min | Op::Max, [a, b]) => vec![self.wide(a)?, self.wide(b)?],
            (_, [_, _]) => {
                let (a, b) = oriented(term);
                vec![self.wide(a)?, self.right_of_wide(b)?]
            }
            _ => return self.variable(term),
        };
        Ok(self.arithmetic(term.op(), &operands))
    }

    fn finite(&mut self, integer: &Term) -> Printed {
        if !self.bounds(integer)?.within(WIDE) {
            return Err(Unprintable::TooWide);
        }
        let ty = match self.integer(integer)?.1 {
            ty if ty == IntType::unsigned(128) => IntType::I128,
            ty => ty,
        };
        let operand = self.exactly(integer, ty)?;
        if integer.as_constant().is_none() {
            return Ok(self.code.operation("bound", "Wide::from($)", &[operand]));
        }
        // With no type of its own, a literal is an `i32`.
        let is_small = self.is_within(integer, IntType::I32);
        let literal = if is_small {
            operand
        } else {
            self.typed(operand)
        };
        let text = format!("Wide::from({})", self.code.nodes[literal].template);
        Ok(self.code.atom(&text))
    }

    /// On the right of an operator, an `i64` needs no conversion.
    pub fn right_of_wide(&mut self, term: &Term) -> Printed {
        let is_finite =
            *term.op() == Op::Finite || term.as_constant().is_some_and(|c| c.integer().is_some());
        let integer = term.to_int();
        if is_finite && self.integer(&integer)?.1 == IntType::I64 {
            self.exactly(&integer, IntType::I64)
        } else {
            self.wide(term)
        }
    }
}
