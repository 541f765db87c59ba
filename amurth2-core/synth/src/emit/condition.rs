//! Prints terms of sort `Bool`.

use amurth2_ir::spec::{Constant, IntType, Op, Range, Sort, Term, Type, Value};

use super::bound::WIDE;
use super::code::Id;
use super::place::Place;
use super::printer::{Demand, Printed, Printer};

impl Printer<'_> {
    pub fn condition(&mut self, term: &Term) -> Printed {
        self.remember(term, Demand::Plain, |this| match this.matches(term)? {
            Some(test) => Ok(test),
            None => this.formula(term),
        })
    }

    fn formula(&mut self, term: &Term) -> Printed {
        match (term.op(), term.operands()) {
            (Op::Const(constant), _) => Ok(self.code.atom(&constant.to_string())),
            (Op::Not, [a]) if *a.op() == Op::Eq => {
                self.comparison(["!=", "!="], &a.operands()[0], &a.operands()[1])
            }
            (Op::Not, [a]) => {
                let operand = self.condition(a)?;
                Ok(self.code.operation("fails", "!$", &[operand]))
            }
            (Op::And, [a, b]) if self.is_unused_zero(b, a) => self.condition(a),
            (Op::And, [a, b]) => self.connective("all_hold", "$ && $", a, b),
            (Op::Or, [a, b]) => self.connective("any_holds", "$ || $", a, b),
            (Op::Ite, [test, a, b]) => {
                let (test, a, b) = (
                    self.condition(test)?,
                    self.condition(a)?,
                    self.condition(b)?,
                );
                Ok(self.code.branch(test, a, b))
            }
            (Op::Eq, [a, b]) => self.comparison(["==", "=="], a, b),
            (Op::Lt, [a, b]) => self.comparison(["<", ">"], a, b),
            (Op::Le, [a, b]) => self.comparison(["<=", ">="], a, b),
            (Op::Text(op), operands) => self.text_test(op, operands),
            (Op::IsFinite, [a]) => {
                let operand = self.wide(a)?;
                Ok((self.code).operation("is_finite", "$.is_finite()", &[operand]))
            }
            (Op::Stores(IntType::I64), [a]) => {
                self.stores(a).or_else(|_| self.fits(a, IntType::I64))
            }
            (Op::Fits(ty) | Op::Stores(ty), [a]) => self.fits(a, *ty),
            _ => self.variable(term),
        }
    }

    /// Whether `test` says that a field is zero, and `known` that another variant is in use.
    fn is_unused_zero(&self, test: &Term, known: &Term) -> bool {
        let (Op::Eq, [field, zero]) = (test.op(), test.operands()) else {
            return false;
        };
        if field.as_var().is_none() || zero.as_constant() != Some(&Constant::zero(zero.sort())) {
            return false;
        }
        let known = known.flatten(&Op::And);
        self.places
            .iter()
            .any(|Place { value, .. }| match &value.ty {
                Type::Adt(adt) if value.ty.has_tag() && value.leaves[1..].contains(field) => {
                    (0..adt.variants.len()).any(|index| {
                        let has_field = |part: &Value| part.leaves.contains(field);
                        known.contains(&value.is_variant(index))
                            && !value.fields(index).iter().any(has_field)
                    })
                }
                _ => false,
            })
    }

    fn connective(&mut self, hint: &str, template: &str, a: &Term, b: &Term) -> Printed {
        let operands = [self.condition(a)?, self.condition(b)?];
        Ok(self.code.operation(hint, template, &operands))
    }

    /// `symbols` are the operator and its mirror image, since a constant reads best on the right.
    fn comparison(&mut self, symbols: [&str; 2], a: &Term, b: &Term) -> Printed {
        let is_plain = |term: &Term| term.as_constant().is_some() || *term.op() == Op::Finite;
        let (symbol, a, b) = if is_plain(a) && b.as_constant().is_none() {
            (symbols[1], b, a)
        } else {
            (symbols[0], a, b)
        };
        let operands = match a.sort() {
            Sort::Str => return self.text_equality(symbol, a, b),
            Sort::Bool => [self.condition(a)?, self.condition(b)?],
            Sort::Bound => [self.wide(a)?, self.right_of_wide(b)?],
            Sort::Int if self.is_char(a) && self.is_char(b) => {
                [self.character(a)?, self.character(b)?]
            }
            Sort::Int => {
                let ty = self.common_type(&[a, b], None)?;
                let operands = [self.exactly(a, ty)?, self.exactly(b, ty)?];
                if let Some(truth) = self.trivial(symbol, operands, ty) {
                    return Ok(self.code.atom(&truth.to_string()));
                }
                operands
            }
        };
        let hint = match symbol {
            "==" => "is_equal",
            "!=" => "differs",
            "<" | "<=" => "is_below",
            _ => "is_above",
        };
        Ok((self.code).operation(hint, &format!("$ {symbol} $"), &operands))
    }

    fn stores(&mut self, term: &Term) -> Printed {
        let operand = match term.sort() {
            Sort::Bound => self.wide(term)?,
            _ => self.exactly(term, IntType::I128)?,
        };
        self.builtin("fits", &[operand])
    }

    pub fn fits(&mut self, term: &Term, ty: IntType) -> Printed {
        if let Some(checked) = self.checked(term, ty) {
            return Ok(self.code.operation("in_range", "$.is_some()", &[checked]));
        }
        let range = match term.sort() {
            Sort::Int => self.bounds(term)?,
            _ => Range::of_type(WIDE),
        };
        let number = |n| Term::number(term.sort(), n);
        let above = (range.least < ty.least()).then(|| number(ty.least()).le(term));
        let below = (range.greatest > ty.greatest()).then(|| term.le(&number(ty.greatest())));
        let inside = Term::all(above.into_iter().chain(below));
        self.condition(&match term.sort() {
            Sort::Bound => term.unary(Op::IsFinite).implies(&inside),
            _ => inside,
        })
    }

    /// The truth of a comparison with an end of its type, which rustc would call useless.
    fn trivial(&mut self, symbol: &str, [a, b]: [Id; 2], ty: IntType) -> Option<bool> {
        let [least, greatest] = [ty.least(), ty.greatest()].map(|n| self.literal(&n, ty));
        match symbol {
            "<" | ">=" if b == least || a == greatest => Some(symbol == ">="),
            ">" | "<=" if a == least || b == greatest => Some(symbol == "<="),
            _ => None,
        }
    }
}
