//! Finds an expression for each part of a parameter or of a call's result.

use amurth2_ir::spec::{Term, Type, Value};

use super::code::{Form, Id};
use super::names::{identifier, member, variant_path};
use super::printer::{Printed, Printer};
use super::{Local, Unprintable};

/// A value whose leaves are variables, and how the text reaches it.
#[derive(Clone)]
pub struct Place {
    pub value: Value,
    /// Its path as one word, such as `x_lo`.
    pub name: String,
    /// Its expression, which is a reference for a whole parameter.
    pub path: Id,
    pub is_reference: bool,
}

impl Printer<'_> {
    pub fn parameter(&mut self, name: &str, value: &Value) -> Printed {
        let unique = self.places.len().to_string();
        let path = self.code.add(Form::Parameter, name, &unique, &[]);
        self.declare(name, value, path, true)?;
        Ok(path)
    }

    pub fn local(&mut self, local: &Local) -> Printed<()> {
        let path = self.code.atom(&local.name);
        self.declare(&local.name, &local.value, path, local.is_reference)
    }

    pub fn call(
        &mut self,
        name: &str,
        callee: &str,
        args: &[Value],
        result: &Value,
    ) -> Printed<()> {
        let mut template = identifier(callee)? + "(";
        let mut operands = Vec::new();
        for arg in args {
            self.prepare(&arg.leaves);
            let place = self.place(arg).filter(|place| place.is_reference);
            template += if place.is_some() { "$," } else { "&$," };
            operands.push(match place {
                Some(place) => place.path,
                None => self.value(arg)?,
            });
        }
        let form = match result.ty {
            Type::Tuple(_) | Type::Array(..) | Type::Adt(_) if !args.is_empty() => Form::Binding,
            _ => Form::Operation,
        };
        let path = self.code.add(form, name, &(template + ")"), &operands);
        self.declare(name, result, path, false)
    }

    /// Brings `value` and all its parts into scope.
    fn declare(&mut self, name: &str, value: &Value, path: Id, is_reference: bool) -> Printed<()> {
        let place = Place {
            value: value.clone(),
            name: name.into(),
            path,
            is_reference,
        };
        // A struct shares its first leaf with its first field, which is declared later and wins.
        if let Some(first) = value.leaves.first() {
            self.variables.insert(first.clone(), self.places.len());
        }
        self.places.push(place.clone());
        match &value.ty {
            Type::Tuple(_) => {
                for (index, item) in value.fields(0).iter().enumerate() {
                    self.declare_field(name, &index.to_string(), item, path)?;
                }
            }
            Type::Array(..) => {
                for (index, item) in value.fields(0).iter().enumerate() {
                    let path = (self.code).add(Form::Atom, "", &format!("$[{index}]"), &[path]);
                    self.declare(&format!("{name}_{index}"), item, path, false)?;
                }
            }
            Type::Adt(adt) if !value.ty.has_tag() => {
                for (field, part) in adt.variants[0].fields.iter().zip(value.fields(0)) {
                    self.declare_field(name, &field.name, &part, path)?;
                }
            }
            Type::Adt(_) => self.declare_payloads(&place)?,
            _ => {}
        }
        Ok(())
    }

    fn declare_field(&mut self, name: &str, field: &str, part: &Value, whole: Id) -> Printed<()> {
        let path = self.code.field(whole, &member(field)?);
        self.declare(&format!("{name}_{field}"), part, path, false)
    }

    /// The field of a variant is zero while another variant is in use, as it is in a term.
    fn declare_payloads(&mut self, place: &Place) -> Printed<()> {
        let Type::Adt(adt) = &place.value.ty else {
            return Ok(());
        };
        let name = &place.name;
        let (scrutinee, payload) = match (place.value.ty.holds_text(), place.is_reference) {
            (false, _) => (self.read(place), "payload"),
            (true, true) => (place.path, "payload.clone()"),
            (true, false) => (
                self.code.add(Form::Atom, "", "&$", &[place.path]),
                "payload.clone()",
            ),
        };
        for (index, variant) in adt.variants.iter().enumerate() {
            let parts = place.value.fields(index);
            for (position, (field, part)) in variant.fields.iter().zip(&parts).enumerate() {
                let constructor = variant_path(adt, index)?;
                let rest = if position + 1 < parts.len() {
                    ", .."
                } else {
                    ""
                };
                let pattern = if variant.is_tuple() {
                    format!("{constructor}({}payload{rest})", "_,".repeat(position))
                } else {
                    let rest = if parts.len() > 1 { ", .." } else { "" };
                    format!(
                        "{constructor} {{ {}: payload{rest} }}",
                        member(&field.name)?
                    )
                };
                let name = match (variant.is_tuple(), parts.len()) {
                    (true, 1) => format!("{name}_{}", variant.name),
                    (true, _) => format!("{name}_{}_{position}", variant.name),
                    (false, _) => format!("{name}_{}", field.name),
                };
                let path = if adt.variants.len() == 1 {
                    let template = format!("match $ {{ {pattern} => {payload} }}");
                    self.code.add(Form::Binding, &name, &template, &[scrutinee])
                } else {
                    let template = format!("if let {pattern} = $ {{ {payload} }} else @");
                    let operands = [scrutinee, self.value(&Value::zero(&part.ty))?];
                    self.code.add(Form::Binding, &name, &template, &operands)
                };
                self.declare(&name, part, path, false)?;
            }
        }
        Ok(())
    }

    /// The place that holds exactly `value`, if there is one.
    pub fn place(&self, value: &Value) -> Option<Place> {
        value.leaves.first()?.as_var()?;
        (self.places.iter().find(|place| place.value == *value)).cloned()
    }

    /// The scalar that `variable` is, or the enum whose tag it is.
    pub fn place_of(&self, variable: &Term) -> Printed<Place> {
        let index = self.variables.get(variable);
        let index = index.ok_or_else(|| Unprintable::Unbound(format!("{variable:?}")))?;
        Ok(self.places[*index].clone())
    }

    /// A copy of what is in `place`.
    pub fn read(&mut self, place: &Place) -> Id {
        if place.value.ty.holds_text() {
            self.code.owned(place.path)
        } else if place.is_reference {
            self.code.add(Form::Atom, "", "*$", &[place.path])
        } else {
            place.path
        }
    }

    pub fn variable(&mut self, variable: &Term) -> Printed {
        Ok(self.read(&self.place_of(variable)?))
    }
}
