//! Prints structs, tuples and enums from their leaves.

use amurth2_ir::spec::{IntType, Op, Sort, Term, Type, Value};
use num_traits::ToPrimitive;

use super::Unprintable;
use super::code::{Form, Id};
use super::names::{member, variant_path};
use super::printer::{Demand, Printed, Printer, rounded};

impl Printer<'_> {
    /// An integer field. It may fit only because of a test around it, which its range cannot show.
    fn field(&mut self, term: &Term, ty: IntType) -> Printed {
        self.exactly(term, ty).or_else(|_| match ty {
            IntType::I64 => self.exactly(&term.unary(Op::Stores(ty)).ite(term, &Term::int(0)), ty),
            _ => self.wrapped(term, ty),
        })
    }

    pub fn value(&mut self, value: &Value) -> Printed {
        match value.ty {
            Type::Bool => self.condition(value.term()),
            Type::Bound => self.wide(value.term()),
            Type::Int(ty) => self.exactly(value.term(), ty),
            Type::Char => self.character(value.term()),
            Type::Str => self.string(value.term()),
            Type::Tuple(_) | Type::Array(..) | Type::Adt(_) => {
                let mut known = self.aggregates.get(&value.leaves).into_iter().flatten();
                if let Some(&(_, id)) = known.find(|(ty, _)| *ty == value.ty) {
                    return Ok(id);
                }
                let id = self.aggregate(value)?;
                self.code.nodes[id].is_owned = value.ty.holds_text();
                let known = self.aggregates.entry(value.leaves.clone()).or_default();
                known.push((value.ty.clone(), id));
                Ok(id)
            }
        }
    }

    fn aggregate(&mut self, value: &Value) -> Printed {
        if let Some(place) = self.place(value) {
            return Ok(self.read(&place));
        }
        let (Type::Adt(adt), true) = (&value.ty, value.ty.has_tag()) else {
            return match common_condition(value) {
                Some(condition) => self.split(value, condition),
                None => self.construct(value, 0),
            };
        };
        let tag = value.term();
        if let Some(table) = self.table(tag, value)? {
            return Ok(table);
        }
        if *tag.op() == Op::Ite {
            return self.split(value, &tag.operands()[0]);
        }
        let last = adt.variants.len().checked_sub(1);
        let last = last.ok_or(Unprintable::TooWide)?;
        if let Some(index) = tag.as_constant().and_then(|tag| tag.integer()) {
            let index = index.to_usize().filter(|index| *index <= last);
            return self.construct(value, index.ok_or(Unprintable::TooWide)?);
        }
        let mut chain = self.construct(value, last)?;
        for index in (0..last).rev() {
            let condition = self.condition(&value.is_variant(index))?;
            let then = self.construct(value, index)?;
            chain = self.code.branch(condition, then, chain);
        }
        Ok(chain)
    }

    /// One `if` around the whole value, in place of one in each leaf.
    fn split(&mut self, value: &Value, condition: &Term) -> Printed {
        let side = |operand: usize| {
            let leaves = value.leaves.iter().map(|leaf| match test_of(leaf) {
                Some(test) if test == condition => leaf.operands()[operand].clone(),
                _ => leaf.clone(),
            });
            value.with_leaves(leaves.collect())
        };
        let test = self.condition(condition)?;
        let (then, otherwise) = (self.value(&side(1))?, self.value(&side(2))?);
        Ok(self.code.branch(test, then, otherwise))
    }

    fn construct(&mut self, value: &Value, index: usize) -> Printed {
        let parts = value.fields(index);
        let operands = parts.iter().map(|part| match part.ty {
            Type::Int(ty) => self.field(part.term(), ty),
            _ => self.value(part),
        });
        let operands = operands.collect::<Printed<Vec<Id>>>()?;
        let positional = format!("({})", "$,".repeat(parts.len()));
        if let Type::Array(..) = value.ty {
            let template = format!("[{}]", "$,".repeat(parts.len()));
            return Ok((self.code).add(Form::Aggregate, "array", &template, &operands));
        }
        let Type::Adt(adt) = &value.ty else {
            return Ok((self.code).add(Form::Aggregate, "tuple", &positional, &operands));
        };
        let (path, variant) = (variant_path(adt, index)?, &adt.variants[index]);
        let template = if parts.is_empty() {
            return Ok(self.code.atom(&path));
        } else if variant.is_tuple() {
            path + &positional
        } else {
            let fields = variant.fields.iter();
            let fields = fields.map(|field| Ok(member(&field.name)? + ": $,"));
            format!("{path} {{ {} }}", fields.collect::<Printed<String>>()?)
        };
        for (field, &operand) in variant.fields.iter().zip(&operands) {
            let node = &mut self.code.nodes[operand];
            if !variant.is_tuple() && matches!(node.form, Form::Operation | Form::Choice) {
                node.hint.clone_from(&field.name);
            }
        }
        Ok((self.code).add(Form::Aggregate, &adt.name, &template, &operands))
    }

    /// An integer that is no `char` becomes `'\0'`.
    pub fn character(&mut self, term: &Term) -> Printed {
        self.remember(term, Demand::Char, |this| {
            if let Some(c) = as_char(term) {
                return Ok(this.code.atom(&format!("{c:?}")));
            }
            if this.is_char_variable(term) {
                return this.variable(term);
            }
            if let (Op::Ite, [test, then, otherwise]) = (term.op(), term.operands()) {
                let test = this.condition(test)?;
                let (then, otherwise) = (this.character(then)?, this.character(otherwise)?);
                return Ok(this.code.branch(test, then, otherwise));
            }
            if let (Op::Min | Op::Max, [a, b]) = (term.op(), term.operands())
                && this.is_char(a)
                && this.is_char(b)
            {
                let operands = [this.character(a)?, this.character(b)?];
                return Ok(this.arithmetic(term.op(), &operands));
            }
            let code = this.wrapped(term, IntType::U32)?;
            let template = r"char::from_u32($).unwrap_or('\0')";
            Ok(this.code.operation("character", template, &[code]))
        })
    }

    pub fn is_char_variable(&self, term: &Term) -> bool {
        term.as_var().is_some() && (self.place_of(term)).is_ok_and(|p| p.value.ty == Type::Char)
    }

    /// Whether `term` is plainly a `char`.
    pub fn is_char(&self, term: &Term) -> bool {
        as_char(term).is_some() || self.is_char_variable(term)
    }
}

fn as_char(term: &Term) -> Option<char> {
    char::from_u32(term.as_constant()?.integer()?.to_u32()?)
}

fn test_of(leaf: &Term) -> Option<&Term> {
    (*leaf.op() == Op::Ite).then(|| &leaf.operands()[0])
}

/// The condition that most of the leaves which vary begin by testing, if several do.
fn common_condition(value: &Value) -> Option<&Term> {
    let varying = value.leaves.iter().filter(|leaf| leaf.height() > 0).count();
    let tests = || value.leaves.iter().filter_map(test_of);
    // An integer has the type of its field only beside the test that it fits.
    let is_rounding = |test| {
        value.leaves.iter().any(|leaf| {
            let is_bare = |(exact, ..): (&Term, _, _)| *exact == leaf.operands()[1];
            leaf.sort() == Sort::Int && test_of(leaf) == test && rounded(leaf).is_some_and(is_bare)
        })
    };
    // A condition that only one field tests is left to that field.
    let is_shared = |test| {
        let has_test = |field: &&Value| field.leaves.iter().any(|leaf| test_of(leaf) == test);
        value.fields(0).iter().filter(has_test).count() > 1
    };
    tests().find(|&test| {
        let count = tests().filter(|&other| other == test).count();
        2 * count > varying && is_shared(Some(test)) && !is_rounding(Some(test))
    })
}
