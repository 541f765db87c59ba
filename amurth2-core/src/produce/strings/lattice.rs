//! The operations on a domain's own values: σ, and those of a lattice.
//!
//! Each works on members while they are few, and on classes otherwise. A component that has other
//! cases than those is kept as it is wherever that is sound.

use super::writer::{Function, Writer, Written, assemble, condition, field, hint, list};
use crate::emit::{self, Local};
use crate::spec::{Reading, Type, Value};
use crate::synthesis::strings::{self, View};

/// How much σ attempts.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    Classes,
    Members,
    Nothing,
}

impl Writer {
    pub fn is_bottom(&mut self, view: &View) -> Written<Function> {
        let body = format!("!{}(a).contains(&true)", self.classes(view)?);
        Function::new(&[("a", &view.domain.ty)], &Type::Bool, body)
    }

    pub fn reduce(&mut self, view: &View, reach: Reach) -> Written<Function> {
        let (domain, mut body) = (&view.domain, String::new());
        if let Some(bottom) = &domain.bottom
            && (reach != Reach::Classes || !view.is_exact())
        {
            body += &format!(
                "if is_bottom(a) {{ return {}; }}",
                super::writer::constant(bottom)?
            );
        }
        if reach != Reach::Nothing && view.capacity() > 0 {
            let value = self.tightened(view, |this, index| {
                this.component_of(view, index, "&members")
            })?;
            body += &format!(
                "if let Some(members) = {}(a) {{ return {value}; }}",
                self.members(view)?
            );
        }
        if reach == Reach::Classes {
            let value = self.tightened(view, |this, index| {
                this.component_of_classes(view, index, "&classes")
            })?;
            let classes = super::writer::binding("classes", &value);
            body += &format!("let {classes} = {}(a); {value}", self.classes(view)?);
        } else {
            body += "a.clone()";
        }
        Function::new(&[("a", &domain.ty)], &domain.ty, body)
    }

    /// The name of a function that gives the common values of two.
    pub fn define_meet(&mut self, view: &View) -> Written {
        let function = self.meet(view)?;
        Ok(self.define(
            &hint(&view.domain.ty, "meet"),
            "Holds the values in both.",
            &function,
        ))
    }

    pub fn meet(&mut self, view: &View) -> Written<Function> {
        let (domain, mut body) = (&view.domain, String::new());
        for (one, other) in [("a", "b"), ("b", "a")]
            .into_iter()
            .filter(|_| view.lists_strings())
        {
            body += &format!(
                "if let Some(members) = {}({one}) {{
                    let common: {} = members.each(|s| ({}).then(|| s.to_owned()));
                    return {};
                }}",
                self.members(view)?,
                emit::type_name(&strings::list(&view.member.ty, view.capacity()))?,
                self.holds(view, other, None)?,
                self.value_of(view, "&common")?,
            );
        }
        let b = Value::variable("b", &domain.ty, Reading::Machine);
        let mut parts = Vec::new();
        for (index, component) in domain.components.iter().enumerate() {
            parts.push(if view.shapes[index].is_exact() {
                self.component_of_classes(view, index, "&classes")?
            } else {
                let is_top = condition(
                    &[Local::reference("b", &b)],
                    &component.of(&b).equals(&component.top),
                )?;
                let [a, b] = [copy(view, index, "a")?, copy(view, index, "b")?];
                format!("if {is_top} {{ {a} }} else {{ {b} }}")
            });
        }
        body += &self.combined(view, "&&", &assemble(domain, &parts)?)?;
        Function::new(&[("a", &domain.ty), ("b", &domain.ty)], &domain.ty, body)
    }

    /// `value`, after `classes` is bound to the flags of `a` and `b` combined by `operator`.
    fn combined(&mut self, view: &View, operator: &str, value: &str) -> Written {
        if super::writer::binding("classes", value) != "classes" {
            return Ok(value.into());
        }
        let classes = self.classes(view)?;
        let flags = list(0..view.classes.len(), |class| {
            format!("classes[{class}] {operator} others[{class}]")
        });
        Ok(format!(
            "let (classes, others) = ({classes}(a), {classes}(b)); let classes = [{flags}]; {value}"
        ))
    }

    /// `a`, with `tighten` of each component that it cannot make looser.
    fn tightened(&mut self, view: &View, tighten: impl Fn(&mut Self, usize) -> Written) -> Written {
        let part = |index: usize| match view.shapes[index].is_exact() {
            true => tighten(self, index),
            false => copy(view, index, "a"),
        };
        assemble(
            &view.domain,
            &(0..view.shapes.len())
                .map(part)
                .collect::<Written<Vec<_>>>()?,
        )
    }
}

fn copy(view: &View, index: usize, whole: &str) -> Written {
    Ok(format!(
        "{}.clone()",
        field(&view.domain, index, whole)?.trim_start_matches('&')
    ))
}
