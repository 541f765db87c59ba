//! The functions that build an abstract value: α of some results, and α of some classes.

use amurth2_ir::spec::{Reading, Type, Value};

use super::reading::flags;
use super::writer::{
    Function, Writer, Written, all, assemble, condition, constant, hint, list, locals, spell_case,
};
use crate::emit::{self, Local};
use crate::synthesis::strings::{self, Builder, Kind, View};

impl Writer {
    /// The least value that holds the list which `results` refers to.
    pub fn value_of(&mut self, view: &View, results: &str) -> Written {
        let parts = (0..view.shapes.len()).map(|index| self.component_of(view, index, results));
        assemble(&view.domain, &parts.collect::<Written<Vec<_>>>()?)
    }

    pub fn component_of(&mut self, view: &View, index: usize, results: &str) -> Written {
        let (component, shape) = (&view.domain.components[index], &view.shapes[index]);
        let mut body = String::new();
        for builder in &shape.builders {
            if shape
                .affixes
                .as_ref()
                .is_none_or(|own| own.case != builder.case)
            {
                body += &attempt(view, index, builder)?;
            }
        }
        if let Some(shadow) = &shape.shadow {
            body += &self.length_of_results(shadow)?;
        } else if shape.affixes.is_some() {
            body += &self.affixes_of_results(view, index)?;
        }
        let mut rungs = Vec::new();
        for (value, inside) in view.ladder(shape) {
            let test = if inside.contains(&false) && inside.contains(&true) {
                format!(
                    "results.all(|s| {}(&{}, s))",
                    self.contains(view, index)?,
                    constant(value)?
                )
            } else if inside.contains(&true) {
                "true".into()
            } else if shape
                .builders
                .iter()
                .any(|builder| takes_list(view, index, builder))
            {
                continue;
            } else {
                "!results.any(|_| true)".into()
            };
            rungs.push((test, constant(value)?));
        }
        if shape.shadow.is_some() {
            // Only an empty list comes this far.
            rungs.truncate(1);
        }
        let mut function = Function::new(&[], &component.ty, body + &first_of(&rungs))?;
        let list = format!("[Option<{}>]", emit::type_name(&view.member.ty)?);
        function.params.push(("results".into(), list));
        let doc = "α: the least value that holds `results`.";
        Ok(format!(
            "{}({results})",
            self.define(&hint(&component.ty, "of"), doc, &function)
        ))
    }

    pub fn component_of_classes(&mut self, view: &View, index: usize, classes: &str) -> Written {
        let (component, ladder) = (
            &view.domain.components[index],
            view.ladder(&view.shapes[index]),
        );
        let mut names = Writer::new(&[]).names;
        let names = super::reading::class_names(view)
            .into_iter()
            .map(|name| names.fresh(&name));
        let (names, mut rungs): (Vec<_>, _) = (names.collect(), Vec::new());
        for (value, inside) in ladder {
            let outside = names.iter().zip(inside).filter(|(_, is_inside)| !is_inside);
            rungs.push((
                all(outside.map(|(name, _)| format!("!{name}")).collect()),
                constant(value)?,
            ));
        }
        let choice = first_of(&rungs);
        if rungs.len() == 1 {
            return Ok(choice);
        }
        let names = list(&names, |name| super::writer::binding(name, &choice));
        let body = format!("let [{names}] = *classes; {choice}");
        let function = Function::new(&[("classes", &flags(view))], &component.ty, body)?;
        let doc = "α: the least value that holds every member of these classes.";
        Ok(format!(
            "{}({classes})",
            self.define(&hint(&component.ty, "of_classes"), doc, &function)
        ))
    }
}

/// The first value whose test holds. The last needs none.
fn first_of(rungs: &[(String, String)]) -> String {
    match rungs {
        [] => String::new(),
        [(_, value)] => value.clone(),
        [(test, value), rest @ ..] => {
            format!("if {test} {{ {value} }} else {{ {} }}", first_of(rest))
        }
    }
}

/// Whether `builder` fills a list, which may then be empty.
fn takes_list(view: &View, index: usize, builder: &Builder) -> bool {
    let case = &view.shapes[index].cases[builder.case];
    case.kind == Kind::Listed && case.fields[0].ty != Type::Str && !builder.is_guarded
}

/// Statements that return the value which `builder` makes of `results`, if it can make one.
fn attempt(view: &View, index: usize, builder: &Builder) -> Written {
    let (component, case) = (
        &view.domain.components[index],
        &view.shapes[index].cases[builder.case],
    );
    let mut parts: Vec<_> = locals(case).into_iter().map(|local| local.name).collect();
    let opening = match (builder.strings, &case.kind) {
        (Some(count), _) => {
            let few = emit::type_name(&Type::option(strings::list(&Type::Str, count)))?;
            let pattern = match case.fields[0].ty {
                Type::Str => format!("[{}]", list(&parts, |part| format!("Some({part})"))),
                _ => parts.concat(),
            };
            format!("let few: {few} = results.distinct(); if let Some({pattern}) = few")
        }
        (None, kind) => {
            for (part, field) in parts.iter_mut().zip(&case.fields) {
                let is_least = matches!(kind, Kind::Between([least, _]) if least == field.term());
                let end = if is_least { "least" } else { "greatest" };
                *part = if field.ty == Type::Bound {
                    format!("Wide::from({end})")
                } else {
                    end.into()
                };
            }
            "let least = results.iter().flatten().copied().min();
             let greatest = results.iter().flatten().copied().max();
             if let (Some(least), Some(greatest)) = (least, greatest)"
                .into()
        }
    };
    let value = spell_case(case, &parts)?;
    if !builder.is_guarded {
        return Ok(format!("{opening} {{ return {value}; }}"));
    }
    let candidate = Value::variable("candidate", &component.ty, Reading::Machine);
    let is_valid = component.valid.value(std::slice::from_ref(&candidate));
    let is_valid = condition(&[Local::copy("candidate", &candidate)], is_valid.term())?;
    Ok(format!(
        "{opening} {{ let candidate = {value}; if {is_valid} {{ return candidate; }} }}"
    ))
}
