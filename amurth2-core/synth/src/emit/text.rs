//! Prints strings, and the tests and numbers that come of them.
//!
//! A string that is computed is a `String`. A literal or a parameter is a `&str` until it is stored.

use amurth2_ir::automata::{CaseMap, Placement};
use amurth2_ir::spec::{
    CharClass, IntType, Op, Pattern, Property, Term, TextOp, Type, Unit, Value,
};

use super::code::Id;
use super::printer::{Demand, Printed, Printer};
use super::{Local, Unprintable};

impl Printer<'_> {
    /// `term` as something that derefs to `str`.
    pub fn text(&mut self, term: &Term) -> Printed {
        self.remember(term, Demand::Plain, |this| {
            let id = match (term.op(), term.operands()) {
                (Op::Const(literal), _) => return Ok(this.code.atom(&literal.to_string())),
                (Op::Text(op), operands) => this.computed(op, operands)?,
                (Op::Ite, [test, a, b]) => {
                    let (test, a, b) = (this.condition(test)?, this.string(a)?, this.string(b)?);
                    this.code.branch(test, a, b)
                }
                _ => return Ok(this.place_of(term)?.path),
            };
            this.code.nodes[id].is_owned = true;
            Ok(id)
        })
    }

    /// `term` as a `String`.
    pub fn string(&mut self, term: &Term) -> Printed {
        let id = self.text(term)?;
        Ok(match term.op() {
            _ if term.as_text() == Some("") => self.code.atom("String::new()"),
            Op::Const(_) | Op::Var(_) => self.code.owned(id),
            _ => id,
        })
    }

    fn computed(&mut self, op: &TextOp, operands: &[Term]) -> Printed {
        let (hint, template, operands) = match (op, operands) {
            (TextOp::Concat, [a, b]) => {
                let template = if b.as_text().is_some() {
                    "$ + $"
                } else {
                    "$ + &$"
                };
                (
                    "joined",
                    template.into(),
                    vec![self.string(a)?, self.text(b)?],
                )
            }
            (TextOp::Common(at), [a, b]) => {
                let template = match at {
                    Placement::End => "$.common_suffix(&$)",
                    _ => "$.common_prefix(&$)",
                };
                (
                    "common",
                    template.into(),
                    vec![self.text(a)?, self.text(b)?],
                )
            }
            (TextOp::Map(map), [text]) => {
                let method = match map {
                    CaseMap::Lower => "to_lowercase",
                    CaseMap::Upper => "to_uppercase",
                    CaseMap::AsciiLower => "to_ascii_lowercase",
                    CaseMap::AsciiUpper => "to_ascii_uppercase",
                };
                ("mapped", format!("$.{method}()"), vec![self.text(text)?])
            }
            (TextOp::TrimEnd(class), [inner])
                if inner.text_op() == Some(&TextOp::TrimStart(class.clone())) =>
            {
                return self.trimmed("trim", class, &inner.operands()[0]);
            }
            (TextOp::TrimEnd(class), [text]) => return self.trimmed("trim_end", class, text),
            (TextOp::TrimStart(class), [text]) => return self.trimmed("trim_start", class, text),
            (TextOp::CharAt, [text, position]) => {
                let operands = vec![self.text(text)?, self.exactly(position, IntType::I128)?];
                ("character", "$.char_at($)".into(), operands)
            }
            (_, [code]) => (
                "character",
                "String::from($)".into(),
                vec![self.character(code)?],
            ),
            _ => return Err(Unprintable::Unbound(format!("{op:?}"))),
        };
        Ok(self.code.operation(hint, &template, &operands))
    }

    fn trimmed(&mut self, method: &str, class: &CharClass, text: &Term) -> Printed {
        let mut operands = vec![self.text(text)?];
        let template = if class.test.text_op() == Some(&TextOp::Is(Property::Whitespace)) {
            format!("$.{method}().to_owned()")
        } else {
            operands.push(self.class(class)?);
            format!("$.{method}_matches($).to_owned()")
        };
        Ok(self.code.operation("trimmed", &template, &operands))
    }

    /// A closure that tests a `char`.
    fn class(&mut self, class: &CharClass) -> Printed {
        let test = Value::scalar(Type::Bool, class.test.clone());
        let body = super::expression(&[Local::copy("c", &CharClass::variable())], &test)?;
        Ok(self.code.atom(&format!("|c: char| {body}")))
    }

    pub fn text_equality(&mut self, symbol: &str, a: &Term, b: &Term) -> Printed<Id> {
        let operands = [self.text(a)?, self.text(b)?];
        Ok((self.code).operation("is_equal", &format!("*$ {symbol} *$"), &operands))
    }

    pub fn text_test(&mut self, op: &TextOp, operands: &[Term]) -> Printed {
        let (template, operands) = match (op, operands) {
            (TextOp::Matches(pattern), [text]) => return self.pattern_test(pattern, text),
            (TextOp::Holds(placement), [whole, part]) => {
                let template = format!("$.{}(&*$)", search_method(*placement));
                (template, vec![self.text(whole)?, self.text(part)?])
            }
            (TextOp::Is(property), [code]) => {
                let template = format!("$.{}()", property.method().0);
                (template, vec![self.character(code)?])
            }
            _ => return Err(Unprintable::Unbound(format!("{op:?}"))),
        };
        Ok(self.code.operation("holds", &template, &operands))
    }

    fn pattern_test(&mut self, pattern: &Pattern, text: &Term) -> Printed {
        let text = self.text(text)?;
        let (template, other) = match pattern {
            Pattern::Regex(compiled) => {
                let operands = [self.code.atom(&raw(&compiled.source)), text];
                return Ok((self.code).operation("is_match", "is_match!($, $)", &operands));
            }
            Pattern::Literals(Placement::Whole, parts) => {
                let list = Vec::from_iter(parts.iter().map(|part| format!("{part:?}"))).join(", ");
                let (template, list) = match &parts[..] {
                    [only] if only.is_empty() => {
                        return Ok(self.code.operation("is_empty", "$.is_empty()", &[text]));
                    }
                    [_] => ("$ == $", list),
                    _ => ("$.is_one_of($)", format!("[{list}]")),
                };
                (template.into(), self.code.atom(&list))
            }
            Pattern::Literals(placement, parts) => {
                let template = format!("$.{}($)", search_method(*placement));
                let mut tests = Vec::new();
                for part in parts {
                    let part = self.code.atom(&format!("{part:?}"));
                    tests.push(self.code.operation("holds", &template, &[text, part]));
                }
                let template = vec!["$"; tests.len()].join(" || ");
                return Ok(self.code.operation("holds", &template, &tests));
            }
            Pattern::Char(at, class) => {
                (format!("$.{}($)", search_method(*at)), self.class(class)?)
            }
            Pattern::Shorter(unit, limit) => {
                let limit = self.code.atom(&limit.to_string());
                (format!("{} < $", length(*unit)), limit)
            }
        };
        Ok(self.code.operation("is_match", &template, &[text, other]))
    }

    /// A length or a code.
    pub fn text_number(&mut self, op: &TextOp, text: &Term) -> Printed<(Id, IntType)> {
        let (hint, template, ty) = match op {
            TextOp::Length(unit) => ("length", length(*unit), IntType::USIZE),
            _ => (
                "code",
                "$.chars().next().map_or(0, u32::from)",
                IntType::U32,
            ),
        };
        let text = self.text(text)?;
        Ok((self.code.operation(hint, template, &[text]), ty))
    }
}

/// The method of `str` that looks for a part there.
pub fn search_method(placement: Placement) -> &'static str {
    match placement {
        Placement::Start => "starts_with",
        Placement::End => "ends_with",
        Placement::Whole | Placement::Anywhere => "contains",
    }
}

fn length(unit: Unit) -> &'static str {
    match unit {
        Unit::Bytes => "$.len()",
        Unit::Chars => "$.chars().count()",
    }
}

/// A literal that keeps its backslashes, where that is safe.
fn raw(source: &str) -> String {
    if source.chars().all(|c| c != '"' && (' '..='~').contains(&c)) {
        format!("r\"{source}\"")
    } else {
        format!("{source:?}")
    }
}
