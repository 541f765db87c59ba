//! The operations on a domain's own values: σ, and those of a lattice.
//!
//! Each works on members while they are few, and otherwise on classes, affixes and lengths. A
//! component that has other cases than those is kept as it is wherever that is sound.

use amurth2_ir::spec::{Domain, Method, Reading, Term, Type, Value};

use super::writer::{
    Function, Writer, Written, all, assemble, binding, condition, constant, field, hint, list,
};
use crate::emit::{self, Local};
use crate::synthesis::strings::{self, Shape, View};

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
            body += &format!("if is_bottom(a) {{ return {}; }}", constant(bottom)?);
        }
        if reach != Reach::Nothing && view.capacity() > 0 {
            let is_understood = |shape: &Shape| shape.is_exact() || shape.has_own_code();
            let value = self.tightened(view, is_understood, |this, index| {
                this.component_of(view, index, "&members")
            })?;
            body += &format!(
                "if let Some(members) = {}(a) {{ return {value}; }}",
                self.members(view)?
            );
        }
        if reach == Reach::Classes {
            let value = self.tightened(view, Shape::is_exact, |this, index| {
                this.component_of_classes(view, index, "&classes")
            })?;
            let classes = binding("classes", &value);
            body += &format!("let {classes} = {}(a); {value}", self.classes(view)?);
        } else {
            body += "a.clone()";
        }
        Function::new(&[("a", &domain.ty)], &domain.ty, body)
    }

    pub fn method(&mut self, view: &View, method: Method) -> Written<Function> {
        let domain = &view.domain;
        let body = match method {
            Method::Constant => {
                let value = self.value_of(view, "&results")?;
                format!("let results = [Some(x.to_owned())]; {value}")
            }
            Method::Join => self.join(view)?,
            Method::Meet => self.meet(view)?,
            Method::Leq => self.leq(view)?,
            Method::Widen => self.widen(view)?,
        };
        signature(domain, method, body)
    }

    /// A set grows only until it is full, an affix only shrinks, and there are only so many classes.
    /// So nothing but a length needs more than the join.
    fn widen(&mut self, view: &View) -> Written {
        if view.shapes.iter().all(|shape| shape.shadow.is_none()) {
            return Ok("join(a, b)".into());
        }
        let mut parts = Vec::new();
        for (index, shape) in view.shapes.iter().enumerate() {
            parts.push(match &shape.shadow {
                Some(shadow) => {
                    // A set may have several spellings. This is the one that `join` would keep.
                    let old = self.length(view, index, "a")?;
                    let join = self.length_method(shadow, Method::Join)?;
                    let joined = field(&view.domain, index, "joined")?;
                    let widen = self.length_method(shadow, Method::Widen)?;
                    format!("{widen}(&{join}({old}, {old}), {joined})")
                }
                None => copy(view, index, "joined")?,
            });
        }
        Ok(format!(
            "if leq(b, a) {{ return a.clone(); }} if is_bottom(a) {{ return b.clone(); }}
             let joined = &join(a, b); {}",
            assemble(&view.domain, &parts)?
        ))
    }

    /// A call of the `method` of a component that is a length, on its shares of `a` and `b`.
    fn on_shadows(&mut self, view: &View, index: usize, method: Method) -> Written<Option<String>> {
        let Some(shadow) = &view.shapes[index].shadow else {
            return Ok(None);
        };
        // Only a join is reached with an argument that lists its strings.
        let mut share = |whole| match method {
            Method::Join => self.length(view, index, whole),
            _ => field(&view.domain, index, whole),
        };
        let (a, b) = (share("a")?, share("b")?);
        Ok(Some(format!(
            "{}({a}, {b})",
            self.length_method(shadow, method)?
        )))
    }

    fn join(&mut self, view: &View) -> Written {
        let mut body = String::new();
        if view.domain.is_product() {
            body += "if is_bottom(a) { return reduce(b); } if is_bottom(b) { return reduce(a); }";
        } else if !view.is_exact() {
            body += "if is_bottom(a) { return b.clone(); } if is_bottom(b) { return a.clone(); }";
        }
        if view.capacity() > 0 {
            let members = self.members(view)?;
            body += &format!(
                "if let (Some(members), Some(others)) = ({members}(a), {members}(b)) {{
                    let results: {} = members.chain(&others);
                    return {};
                }}",
                emit::type_name(&strings::list(&view.member.ty, 2 * view.capacity()))?,
                self.value_of(view, "&results")?,
            );
        }
        let mut parts = Vec::new();
        for index in 0..view.shapes.len() {
            if let Some(part) = self.on_shadows(view, index, Method::Join)? {
                parts.push(part);
                continue;
            }
            let part = self.component_of_classes(view, index, "&classes")?;
            parts.push(if view.shapes[index].is_exact() {
                part
            } else if view.shapes[index].affixes.is_some() {
                self.join_affixes(view, index, &part)?
            } else {
                let is_same = compared(view, index, |a, b, _| a.equals(b))?;
                format!(
                    "if {is_same} {{ {} }} else {{ {part} }}",
                    copy(view, index, "a")?
                )
            });
        }
        Ok(body + &self.combined(view, "||", &assemble(&view.domain, &parts)?)?)
    }

    fn leq(&mut self, view: &View) -> Written {
        let (mut body, classes) = (String::new(), self.classes(view)?);
        if view.capacity() > 0 {
            let (members, holds) = (self.members(view)?, self.holds(view, "b", None)?);
            body += &format!(
                "if let Some(members) = {members}(a) {{ return members.all(|s| {holds}); }}
                 if {members}(b).is_some() {{ return is_bottom(a); }}"
            );
        }
        let flags =
            (0..view.classes.len()).map(|class| format!("(others[{class}] || !classes[{class}])"));
        let mut tests: Vec<_> = flags.collect();
        for index in (0..view.shapes.len()).filter(|&index| !view.shapes[index].is_exact()) {
            let is_above = match self.on_shadows(view, index, Method::Leq)? {
                Some(test) => test,
                None if view.shapes[index].affixes.is_some() => self.leq_affixes(view, index)?,
                None => compared(view, index, |a, b, top| b.equals(top).or(&a.equals(b)))?,
            };
            tests.push(format!("({is_above} || is_bottom(a))"));
        }
        Ok(format!(
            "{body} let (classes, others) = ({classes}(a), {classes}(b)); {}",
            all(tests)
        ))
    }

    /// The name of a function that gives the common values of two.
    pub fn define_meet(&mut self, view: &View) -> Written {
        let function = self.method(view, Method::Meet)?;
        Ok(self.define(
            &hint(&view.domain.ty, "meet"),
            "Holds the values in both.",
            &function,
        ))
    }

    fn meet(&mut self, view: &View) -> Written {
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
        let mut parts = Vec::new();
        for index in 0..view.shapes.len() {
            parts.push(if view.shapes[index].is_exact() {
                self.component_of_classes(view, index, "&classes")?
            } else if let Some(part) = self.on_shadows(view, index, Method::Meet)? {
                part
            } else if view.shapes[index].affixes.is_some() {
                let part = self.component_of_classes(view, index, "&classes")?;
                self.meet_affixes(view, index, &part)?
            } else {
                let is_top = compared(view, index, |_, b, top| b.equals(top))?;
                let [a, b] = [copy(view, index, "a")?, copy(view, index, "b")?];
                format!("if {is_top} {{ {a} }} else {{ {b} }}")
            });
        }
        let value = self.unless_empty(view, assemble(domain, &parts)?)?;
        Ok(body + &self.combined(view, "&&", &value)?)
    }

    /// `value`, or bottom if no flag in `classes` is set. Affixes and lengths do not read them.
    pub fn unless_empty(&self, view: &View, value: String) -> Written {
        Ok(match &view.domain.bottom {
            Some(bottom) if view.shapes.iter().any(Shape::has_own_code) => {
                let bottom = constant(bottom)?;
                format!("if !classes.contains(&true) {{ return {bottom}; }} {value}")
            }
            _ => value,
        })
    }

    /// `value`, after `classes` is bound to the flags of `a` and `b` combined by `operator`.
    fn combined(&mut self, view: &View, operator: &str, value: &str) -> Written {
        if binding("classes", value) != "classes" {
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
    fn tightened(
        &mut self,
        view: &View,
        is_safe: fn(&Shape) -> bool,
        tighten: impl Fn(&mut Self, usize) -> Written,
    ) -> Written {
        let part = |index: usize| match is_safe(&view.shapes[index]) {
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

pub fn copy(view: &View, index: usize, whole: &str) -> Written {
    Ok(format!(
        "{}.clone()",
        field(&view.domain, index, whole)?.trim_start_matches('&')
    ))
}

/// A `test` of one component of `a`, of the same of `b`, and of its top.
fn compared(view: &View, index: usize, test: impl Fn(&Value, &Value, &Value) -> Term) -> Written {
    let component = &view.domain.components[index];
    let locals = ["a", "b"].map(|name| {
        Local::reference(
            name,
            &Value::variable(name, &view.domain.ty, Reading::Machine),
        )
    });
    let [a, b] = locals.each_ref().map(|local| component.of(&local.value));
    Ok(format!(
        "({})",
        condition(&locals, &test(&a, &b, &component.top))?
    ))
}

pub fn signature(domain: &Domain, method: Method, body: String) -> Written<Function> {
    let params = method.params(domain);
    let params = Vec::from_iter(params.iter().map(|(name, ty)| (*name, ty)));
    Function::new(&params, &method.result(domain), body)
}
