//! The text for a component that holds [`Affixes`].

use amurth2_ir::automata::Placement;
use amurth2_ir::spec::{Reading, Term, Type, Value};

use super::writer::{
    Function, Writer, Written, all, by_cases, constant, field, hint, list, locals,
};
use crate::emit::{self, Local, Unprintable};
use crate::synthesis::strings::{self, Affixes, View};

pub fn noun(at: Placement) -> &'static str {
    match at {
        Placement::Start => "prefix",
        Placement::End => "suffix",
        Placement::Whole | Placement::Anywhere => "part",
    }
}

fn string(name: &str) -> Local {
    Local::reference(name, &Value::variable(name, &Type::Str, Reading::Machine))
}

/// Whether the `String` called `part` lies in `whole`.
fn holds(at: Placement, whole: &str, part: &str) -> String {
    format!("{whole}.{}(&{part})", emit::search_method(at))
}

/// One field of a component's affixed case.
#[derive(Clone, Copy)]
pub struct Slot {
    component: usize,
    field: usize,
}

impl Slot {
    pub fn first(view: &View, at: Placement) -> Option<Self> {
        view.shapes
            .iter()
            .enumerate()
            .find_map(|(component, shape)| {
                let field = shape.places().iter().position(|&place| place == at)?;
                Some(Self { component, field })
            })
    }
}

/// The string in `slot` of `a`, or the empty one if `a` is of another case.
fn read(view: &View, slot: Slot) -> Written {
    let shape = &view.shapes[slot.component];
    let arms = shape
        .cases
        .iter()
        .enumerate()
        .map(|(index, case)| match &shape.affixes {
            Some(own) if own.case == index => format!("{}.clone()", locals(case)[slot.field].name),
            _ => "String::new()".into(),
        });
    let choice = by_cases(&shape.cases, arms.collect())?;
    Ok(match &*field(&view.domain, slot.component, "a")? {
        "a" => choice,
        component => format!("let a = {component}; {choice}"),
    })
}

impl Writer {
    /// Statements that bind these affixes, and then an `Option` of the component's value with them.
    pub fn with_affixes(
        &mut self,
        view: &View,
        index: usize,
        texts: &[String],
    ) -> Written<(String, String)> {
        let (component, shape) = (&view.domain.components[index], &view.shapes[index]);
        let Some(Affixes { case, places }) = &shape.affixes else {
            return Err(Unprintable::Unbound(hint(&component.ty, "with")));
        };
        let (case, mut names) = (&shape.cases[*case], self.names.clone());
        let locals = places.iter().zip(&case.fields);
        let locals = locals.map(|(&at, field)| Local::reference(&names.fresh(noun(at)), field));
        let (locals, ty) = (Vec::from_iter(locals), Type::option(component.ty.clone()));
        let says_much = Term::any(case.fields.iter().map(|f| f.term().is_empty_text().not()));
        let is_valid = component.valid.value(std::slice::from_ref(&case.value));
        let value = Value::ite(
            &says_much.and(is_valid.term()),
            &Value::construct(&ty, 1, std::slice::from_ref(&case.value)),
            &Value::zero(&ty),
        );
        let params = Vec::from_iter(locals.iter().map(|l| (l.name.as_str(), &Type::Str)));
        let function = Function::new(&params, &ty, emit::expression(&locals, &value)?)?;
        let doc = "The value with these affixes, unless they say nothing.";
        let name = self.define(&hint(&component.ty, "with"), doc, &function);
        let lets = locals
            .iter()
            .zip(texts)
            .map(|(local, text)| format!("let {} = {text};", local.name));
        let args = list(&locals, |local| format!("&{}", local.name));
        Ok((lets.collect(), format!("{name}({args})")))
    }

    /// An affix of every string that has `a` or `b`, which are `String`s.
    fn common(&mut self, at: Placement, a: &str, b: &str) -> Written {
        if at != Placement::Anywhere {
            return Ok(format!("{a}.common_{}(&{b})", noun(at)));
        }
        let locals = ["s", "t"].map(string);
        let common = strings::common(at, locals[0].value.term(), locals[1].value.term());
        let body = emit::expression(&locals, &Value::text(common))?;
        let function = Function::new(&[("s", &Type::Str), ("t", &Type::Str)], &Type::Str, body)?;
        let name = self.define("common_part", "The one that lies in both.", &function);
        Ok(format!("{name}(&{a}, &{b})"))
    }

    /// The affix of the strings in a list.
    fn affix_of_list(&mut self, at: Placement, list: &str) -> Written {
        let common = self.common(at, "s", "t")?;
        Ok(format!(
            "{list}.iter().flatten().cloned().reduce(|s, t| {common}).unwrap_or_default()"
        ))
    }

    /// The affix of the members of `whole`. Unless it lists them, that is the string in `slot`.
    pub fn affix(
        &mut self,
        view: &View,
        at: Placement,
        slot: Option<Slot>,
        whole: &str,
    ) -> Written {
        let mut body = match slot {
            Some(slot) => read(view, slot)?,
            None => "String::new()".into(),
        };
        if view.lists_strings() {
            let (members, common) = (self.members(view)?, self.affix_of_list(at, "members")?);
            body = format!("if let Some(members) = {members}(a) {{ return {common}; }} {body}");
        }
        let function = Function::new(&[("a", &view.domain.ty)], &Type::Str, body)?;
        let doc = format!("A {} of every member.", noun(at));
        let name = self.define(&hint(&view.domain.ty, noun(at)), &doc, &function);
        Ok(format!("{name}({whole})"))
    }

    /// For each affix of one component: its place, and its text in `a` and in `b`.
    fn affix_pairs(&mut self, view: &View, index: usize) -> Written<Vec<(Placement, [String; 2])>> {
        let mut pairs = Vec::new();
        for (field, &at) in view.shapes[index].places().iter().enumerate() {
            let slot = Some(Slot {
                component: index,
                field,
            });
            pairs.push((
                at,
                [
                    self.affix(view, at, slot, "a")?,
                    self.affix(view, at, slot, "b")?,
                ],
            ));
        }
        Ok(pairs)
    }

    /// A statement that returns the value with the affixes of `results`, if they have any.
    pub fn affixes_of_results(&mut self, view: &View, index: usize) -> Written {
        let places = view.shapes[index].places().iter();
        let texts = places.map(|&at| self.affix_of_list(at, "results"));
        let texts = texts.collect::<Written<Vec<_>>>()?;
        let (lets, value) = self.with_affixes(view, index, &texts)?;
        Ok(format!(
            "{lets} if let Some(candidate) = {value} {{ return candidate; }}"
        ))
    }

    /// One component of the join of `a` and `b`. It is `otherwise` if they share no affix.
    pub fn join_affixes(&mut self, view: &View, index: usize, otherwise: &str) -> Written {
        let pairs = self.affix_pairs(view, index)?;
        let texts = pairs.iter().map(|(at, [a, b])| self.common(*at, a, b));
        let texts = texts.collect::<Written<Vec<_>>>()?;
        let (lets, value) = self.with_affixes(view, index, &texts)?;
        Ok(format!("{{ {lets} {value}.unwrap_or({otherwise}) }}"))
    }

    /// One component of their meet. It returns early if no string can have both affixes.
    pub fn meet_affixes(&mut self, view: &View, index: usize, otherwise: &str) -> Written {
        let mut texts = Vec::new();
        for (at, [a, b]) in self.affix_pairs(view, index)? {
            let rest = match &view.domain.bottom {
                Some(bottom) if at != Placement::Anywhere => {
                    let (is_longer, bottom) = (holds(at, "s", "t"), constant(bottom)?);
                    format!("if {is_longer} {{ s }} else {{ return {bottom}; }}")
                }
                _ => "{ s }".into(),
            };
            let is_longer = holds(at, "t", "s");
            texts.push(format!(
                "{{ let (s, t) = ({a}, {b}); if {is_longer} {{ t }} else {rest} }}"
            ));
        }
        let (lets, value) = self.with_affixes(view, index, &texts)?;
        Ok(format!("{{ {lets} {value}.unwrap_or({otherwise}) }}"))
    }

    /// Whether the members of `a` have the affixes of one component of `b`.
    pub fn leq_affixes(&mut self, view: &View, index: usize) -> Written {
        let pairs = self.affix_pairs(view, index)?;
        Ok(all(pairs
            .iter()
            .map(|(at, [a, b])| holds(*at, a, b))
            .collect()))
    }
}
