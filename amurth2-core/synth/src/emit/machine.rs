//! Prints the integer terms that Rust has a word for: wrapping, checked and saturating arithmetic,
//! and the operators on bits.

use amurth2_ir::spec::{IntType, Op, Sort, Term};
use num_bigint::BigInt;
use num_traits::Euclid;

use super::Unprintable;
use super::code::Id;
use super::printer::{Demand, Printed, Printer, oriented, rounded};

impl Printer<'_> {
    /// `term` as one checked, saturating or rounding call, if it is one.
    pub fn idiom(&mut self, term: &Term) -> Option<(Id, IntType)> {
        if let (Op::Text(op), [text]) = (term.op(), term.operands()) {
            return self.text_number(op, text).ok();
        }
        let Some((value, ty, fallback)) = rounded(term) else {
            return self.saturating(term);
        };
        let (test, fallback) = (&term.operands()[0], self.exactly(fallback, ty).ok()?);
        if *test.op() == Op::Stores(IntType::I64)
            && let Ok(value) = self.exactly(value, IntType::I128)
            && let Ok(id) = self.builtin("fit", &[value, fallback])
        {
            return Some((id, ty));
        }
        if let Some(checked) = self.checked(value, ty) {
            let id = self.method(value.op(), "$.unwrap_or($)", &[checked, fallback]);
            return Some((id, ty));
        }
        let (test, value) = (self.condition(test).ok()?, self.wrapped(value, ty).ok()?);
        Some((self.code.branch(test, value, fallback), ty))
    }

    /// `a.checked_add(b)`, if `term` is such an operation on values of `ty`.
    pub fn checked(&mut self, term: &Term, ty: IntType) -> Option<Id> {
        self.in_type("checked", term, ty)
    }

    /// Arithmetic on values of one type, clamped at each end of that type which it can pass.
    fn saturating(&mut self, term: &Term) -> Option<(Id, IntType)> {
        let (mut inner, mut limits) = (term, Vec::new());
        while matches!(inner.op(), Op::Min | Op::Max) && limits.len() < 2 {
            let (operand, limit) = oriented(inner);
            limits.push((inner.op(), limit.as_constant()?.integer()?));
            inner = operand;
        }
        if limits.is_empty() || !matches!(inner.op(), Op::Add | Op::Sub | Op::Mul) {
            return None;
        }
        let ty = self.integer(oriented(inner).0).ok()?.1;
        let is_end = |(op, n): &(&Op, &BigInt)| match op {
            Op::Min => **n == ty.greatest(),
            _ => **n == ty.least(),
        };
        if !limits.iter().all(is_end) || !self.is_within(term, ty) {
            return None;
        }
        Some((self.in_type("saturating", inner, ty)?, ty))
    }

    fn in_type(&mut self, family: &str, term: &Term, ty: IntType) -> Option<Id> {
        if term.sort() != Sort::Int {
            return None;
        }
        let (verb, terms) = ring_operation(term)?;
        let operands = terms.iter().map(|operand| {
            let is_native = self.is_untyped(operand) || self.integer(operand).ok()?.1 == ty;
            is_native.then(|| self.exactly(operand, ty).ok())?
        });
        let operands: Vec<_> = operands.collect::<Option<_>>()?;
        Some(self.method(term.op(), &format!("$.{family}_{verb}"), &operands))
    }

    /// The low bits of `term`, as a `ty`.
    pub fn wrapped(&mut self, term: &Term, ty: IntType) -> Printed {
        self.remember(term, Demand::Wrapped(ty), |this| {
            if let Some(n) = term.as_constant().and_then(|constant| constant.integer()) {
                return Ok(this.literal(&ty.wrap(n), ty));
            }
            let exact = this.integer(term);
            if this.is_untyped(term) && this.is_within(term, ty) {
                return this.exactly(term, ty);
            }
            if let Ok((id, from)) = exact
                && from == ty
            {
                return Ok(id);
            }
            if let Some((verb, terms)) = ring_operation(term) {
                let operands = terms.iter().map(|operand| this.wrapped(operand, ty));
                let operands = operands.collect::<Printed<Vec<_>>>()?;
                return Ok(this.method(term.op(), &format!("$.wrapping_{verb}"), &operands));
            }
            match (term.op(), term.operands()) {
                (Op::Div | Op::DivEuclid, [a, b])
                    if this.is_within(a, ty) && this.is_within(b, ty) =>
                {
                    this.division(term, ty)
                }
                (Op::Ite, [test, a, b]) if exact.is_err() => {
                    let test = this.condition(test)?;
                    let (a, b) = (this.wrapped(a, ty)?, this.wrapped(b, ty)?);
                    let a = this.typed(a);
                    Ok(this.code.branch(test, a, b))
                }
                _ => exact.map(|(id, from)| this.convert(id, from, ty)),
            }
        })
    }

    pub fn bitwise(&mut self, term: &Term) -> Printed<(Id, IntType)> {
        let op = term.op();
        let (template, ty) = match *op {
            Op::Wrap(ty) => return Ok((self.wrapped(&term.operands()[0], ty)?, ty)),
            Op::Shl(ty) => return Ok((self.shift(term, ["<<", "wrapping_shl"], ty)?, ty)),
            Op::Shr(ty) => return Ok((self.shift(term, [">>", "wrapping_shr"], ty)?, ty)),
            Op::BitNot(ty) => ("!$", ty),
            Op::BitAnd(ty) => ("$ & $", ty),
            Op::BitOr(ty) => ("$ | $", ty),
            Op::BitXor(ty) => ("$ ^ $", ty),
            Op::CountOnes(ty) => ("$.count_ones()", ty),
            Op::LeadingZeros(ty) => ("$.leading_zeros()", ty),
            Op::TrailingZeros(ty) => ("$.trailing_zeros()", ty),
            _ => return Err(Unprintable::TooWide),
        };
        let operands = if let [a] = term.operands() {
            vec![self.bits(a, ty)?]
        } else {
            let (a, b) = oriented(term);
            vec![self.bits(a, ty)?, self.bits(b, ty)?]
        };
        let is_count = template.ends_with("()");
        let result = if is_count { IntType::U32 } else { ty };
        Ok((self.method(op, template, &operands), result))
    }

    fn bits(&mut self, term: &Term, ty: IntType) -> Printed {
        match term.as_constant().and_then(|constant| constant.integer()) {
            Some(n) => Ok(self.mask(&ty.wrap(n), ty)),
            None => self.wrapped(term, ty),
        }
    }

    fn shift(&mut self, term: &Term, [symbol, method]: [&str; 2], ty: IntType) -> Printed {
        let (value, amount) = oriented(term);
        let (value, width) = (self.bits(value, ty)?, BigInt::from(ty.bits));
        let amount = match amount.as_constant().and_then(|constant| constant.integer()) {
            Some(n) => Term::int(n.rem_euclid(&width)),
            None => amount.clone(),
        };
        let is_short = (self.bounds(&amount))
            .is_ok_and(|range| range.least >= BigInt::ZERO && range.greatest < width);
        let (template, amount) = if is_short {
            (format!("$ {symbol} $"), self.integer(&amount)?.0)
        } else {
            let amount = self.wrapped(&amount, IntType::U32)?;
            (format!("$.{method}($)"), amount)
        };
        Ok(self.method(term.op(), &template, &[value, amount]))
    }
}

/// The method and the operands of an operation that commutes with wrapping.
fn ring_operation(term: &Term) -> Option<(&'static str, Vec<&Term>)> {
    let verb = match term.op() {
        Op::Neg => return Some(("neg()", vec![&term.operands()[0]])),
        Op::Add => "add($)",
        Op::Sub => "sub($)",
        Op::Mul => "mul($)",
        _ => return None,
    };
    let (a, b) = oriented(term);
    Some((verb, vec![a, b]))
}
