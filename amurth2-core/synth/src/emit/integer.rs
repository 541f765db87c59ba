//! Prints terms of sort `Int` exactly, each in a machine type that holds all its values.

use amurth2_ir::spec::{IntType, Op, Range, Term, Type, Value};
use num_bigint::BigInt;

use super::Unprintable;
use super::bound::WIDE;
use super::code::{Form, Id};
use super::printer::{Demand, Printed, Printer, oriented, rounded, with_positive_constant};

/// The types to try when those of the operands are too narrow.
const ROOMY: [IntType; 4] = [
    IntType::I64,
    IntType::U64,
    IntType::I128,
    IntType::unsigned(128),
];

impl Printer<'_> {
    /// `term` in the type that suits it best.
    pub fn integer(&mut self, term: &Term) -> Printed<(Id, IntType)> {
        if let Some(printed) = self.integers.get(term) {
            return printed.clone();
        }
        let printed = match self.idiom(term) {
            Some(idiom) => Ok(idiom),
            None => self.exact(term),
        };
        self.integers.insert(term.clone(), printed.clone());
        printed
    }

    /// `term` as a `ty`, which must hold it.
    pub fn exactly(&mut self, term: &Term, ty: IntType) -> Printed {
        self.remember(term, Demand::Exactly(ty), |this| {
            if !this.bounds(term)?.within(ty) {
                return Err(Unprintable::TooWide);
            }
            if this.is_untyped(term) {
                return this.constants(term, ty);
            }
            let (id, from) = this.integer(term)?;
            if this.is_idealized && (from, ty) == (IntType::I128, IntType::I64) {
                let zero = this.literal(&BigInt::ZERO, ty);
                return this.builtin("fit", &[id, zero]);
            }
            Ok(this.convert(id, from, ty))
        })
    }

    /// The range of `term`, cut down to what its text can hold.
    pub fn bounds(&mut self, term: &Term) -> Printed<Range> {
        let ty = match term.op() {
            _ if self.is_untyped(term) => return self.range(term).ok_or(Unprintable::TooWide),
            Op::Integer => WIDE,
            _ => self.integer(term)?.1,
        };
        let range = self.range(term).unwrap_or_else(|| Range::of_type(ty));
        Ok(Range {
            least: range.least.max(ty.least()),
            greatest: range.greatest.min(ty.greatest()),
        })
    }

    /// A type for all of `operands` and for a `result`: one of their own, if that is enough.
    pub fn common_type(&mut self, operands: &[&Term], result: Option<Range>) -> Printed<IntType> {
        let mut ranges = Vec::from_iter(result);
        let mut types = Vec::new();
        for operand in operands {
            ranges.push(self.bounds(operand)?);
            if !self.is_untyped(operand) {
                types.push(self.integer(operand)?.1);
            }
        }
        types.sort_by_key(|ty| std::cmp::Reverse(ty.bits));
        let holds = |ty: &IntType| ranges.iter().all(|range| range.within(*ty));
        (types.into_iter().chain(ROOMY).find(holds)).ok_or(Unprintable::TooWide)
    }

    pub fn is_untyped(&mut self, term: &Term) -> bool {
        if let Some(&known) = self.untyped.get(term) {
            return known;
        }
        let is_untyped = match (term.op(), term.operands()) {
            (Op::Const(_), _) => true,
            (Op::Ite, [_, a, b]) => {
                rounded(term).is_none() && self.is_untyped(a) && self.is_untyped(b)
            }
            _ => self.tags_of(term).is_some() && term.as_var().is_some(),
        };
        self.untyped.insert(term.clone(), is_untyped);
        is_untyped
    }

    /// A term that [`Printer::is_untyped`].
    fn constants(&mut self, term: &Term, ty: IntType) -> Printed {
        if let Some(n) = term.as_constant().and_then(|constant| constant.integer()) {
            return Ok(self.literal(n, ty));
        }
        let table = self.table(term, &Value::scalar(Type::Int(ty), term.clone()))?;
        let id = match (table, term.operands()) {
            (Some(table), _) => table,
            (_, [test, a, b]) => {
                let test = self.condition(test)?;
                let (a, b) = (self.exactly(a, ty)?, self.exactly(b, ty)?);
                self.code.branch(test, a, b)
            }
            _ => return Err(Unprintable::Unbound(format!("{term:?}"))),
        };
        if self.code.nodes[id].form == Form::Choice {
            self.code.nodes[id].annotation = Some(ty.to_string());
        }
        Ok(id)
    }

    fn exact(&mut self, term: &Term) -> Printed<(Id, IntType)> {
        if self.is_untyped(term) {
            let ty = self.common_type(&[term], None)?;
            return Ok((self.exactly(term, ty)?, ty));
        }
        if let Some(term) = with_positive_constant(term) {
            return self.integer(&term);
        }
        let result = self.range(term).ok_or(Unprintable::TooWide);
        match (term.op(), term.operands()) {
            (Op::Integer, [a]) => {
                let operand = self.wide(a)?;
                let id = self.method(term.op(), "$.integer()", &[operand]);
                Ok((id, IntType::I128))
            }
            (Op::Ite, [test, a, b]) => {
                let (test, ty) = (self.condition(test)?, self.common_type(&[a, b], None)?);
                let (a, b) = (self.exactly(a, ty)?, self.exactly(b, ty)?);
                Ok((self.code.branch(test, a, b), ty))
            }
            (Op::Neg, [a]) => {
                // `-` needs a signed type, even for 0.
                let mut result = result?;
                result.least = result.least.min(BigInt::from(-1));
                let ty = self.common_type(&[a], Some(result))?;
                let operand = self.exactly(a, ty)?;
                Ok((self.arithmetic(&Op::Neg, &[operand]), ty))
            }
            (Op::Div | Op::DivEuclid | Op::Rem | Op::RemEuclid, [a, b]) => {
                let is_quotient = matches!(term.op(), Op::Div | Op::DivEuclid);
                let may_overflow = is_quotient && self.bounds(b)?.least < BigInt::ZERO;
                let ty = self.common_type(&[a, b], may_overflow.then_some(result).transpose()?)?;
                Ok((self.division(term, ty)?, ty))
            }
            (op @ (Op::Add | Op::Sub | Op::Mul | Op::Min | Op::Max), _) => {
                let (a, b) = oriented(term);
                let grows = !matches!(op, Op::Min | Op::Max);
                let ty = self.common_type(&[a, b], grows.then_some(result).transpose()?)?;
                let operands = [self.exactly(a, ty)?, self.exactly(b, ty)?];
                Ok((self.arithmetic(op, &operands), ty))
            }
            (Op::Gcd, [a, b]) if result.is_ok_and(|range| range.within(IntType::I128)) => {
                let ty = IntType::I128;
                let operands = [self.exactly(a, ty)?, self.exactly(b, ty)?];
                Ok((self.builtin("gcd", &operands)?, ty))
            }
            (Op::Var(_), _) => {
                let id = self.variable(term)?;
                Ok(match self.place_of(term)?.value.ty {
                    Type::Int(ty) => (id, ty),
                    _ => (self.method(term.op(), "u32::from($)", &[id]), IntType::U32),
                })
            }
            _ => self.bitwise(term),
        }
    }

    /// A quotient or a remainder that cannot panic. Only `MIN / -1` is not exact, but wrapped.
    pub fn division(&mut self, term: &Term, ty: IntType) -> Printed {
        let (op, (a, b)) = (term.op(), oriented(term));
        let (dividend, divisor) = (self.bounds(a)?, self.bounds(b)?);
        let may_be = |n: i8| divisor.least <= n.into() && divisor.greatest >= n.into();
        let operands = [self.exactly(a, ty)?, self.exactly(b, ty)?];
        let id = if ty.signed && dividend.least == ty.least() && may_be(-1) {
            let template = match op {
                Op::Div => "$.wrapping_div($)",
                Op::DivEuclid => "$.wrapping_div_euclid($)",
                Op::Rem => "$.wrapping_rem($)",
                _ => "$.wrapping_rem_euclid($)",
            };
            self.method(op, template, &operands)
        } else {
            self.arithmetic(op, &operands)
        };
        if !may_be(0) {
            return Ok(id);
        }
        let zero = self.literal(&BigInt::ZERO, ty);
        let by_zero = match op {
            Op::Div | Op::DivEuclid => zero,
            _ => operands[0],
        };
        // rustc rejects a division by a literal 0, even where it cannot be reached.
        if operands[1] == zero {
            return Ok(by_zero);
        }
        let is_zero = self
            .code
            .operation("is_zero", "$ == $", &[operands[1], zero]);
        Ok(self.code.branch(is_zero, by_zero, id))
    }
}
