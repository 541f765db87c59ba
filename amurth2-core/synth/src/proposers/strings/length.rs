//! The text for a component that has a [`Shadow`]. Its code is found over integers.

use std::collections::BTreeMap;

use amurth2_check::entry::Text;
use amurth2_ir::spec::{self, Method, Operation, Reading, Requirement, Signature, Type, Value};

use super::writer::{Function, Writer, Written, field, hint};
use crate::draft::lattice;
use crate::driver;
use crate::emit::{self, Local, Unprintable};
use crate::synthesis::strings::{Plan, Shadow, View, shadow_operation};

/// The methods that were found for each shadow. `widen` takes a value and its join with the next.
#[derive(Clone, Default)]
pub struct Lengths(Vec<(Type, BTreeMap<Method, spec::Function>)>);

impl Lengths {
    /// What α needs.
    pub const ALPHA: [Method; 2] = [Method::Constant, Method::Join];

    pub fn search<'a>(views: impl IntoIterator<Item = &'a View>, wanted: &[Method]) -> Self {
        let mut found = Self::default();
        let shapes = views.into_iter().flat_map(|view| &view.shapes);
        for Shadow { domain, .. } in shapes.filter_map(|shape| shape.shadow.as_ref()) {
            if found.0.iter().all(|known| known.0 != domain.ty) {
                let methods = lattice::of_component(domain, wanted);
                found.0.push((domain.ty.clone(), methods));
            }
        }
        found
    }

    fn get(&self, ty: &Type, method: Method) -> Option<&spec::Function> {
        self.0.iter().find(|known| known.0 == *ty)?.1.get(&method)
    }
}

/// The transformer of an operation's shadow.
pub struct Answer {
    /// The component of the output that it gives, or `None` for the whole of one that is no string.
    pub output: Option<usize>,
    /// For each argument that it takes: its position, and its component if it is a string.
    args: Vec<(usize, Option<usize>)>,
    function: spec::Function,
}

impl Answer {
    /// One for each part of the output of which lengths may say something.
    pub fn search(signature: &Signature, plan: &Plan, budget: f64) -> Vec<Self> {
        let shadows = |view: &View| {
            let shapes = view.shapes.iter().enumerate();
            Vec::from_iter(shapes.filter_map(|(index, shape)| Some((index, shape.shadow.clone()?))))
        };
        let outputs = if plan.output.member.ty == Type::Str {
            let own = shadows(&plan.output).into_iter();
            Vec::from_iter(own.map(|(index, shadow)| (Some(index), shadow.unit, shadow.domain)))
        } else {
            let first = plan.args.iter().flat_map(shadows).next();
            Vec::from_iter(first.map(|(_, shadow)| (None, shadow.unit, signature.output.clone())))
        };
        let answers = outputs.into_iter().filter_map(|(output, unit, domain)| {
            let (mut args, mut domains) = (Vec::new(), Vec::new());
            for (position, (view, (name, _))) in plan.args.iter().zip(&signature.args).enumerate() {
                let source = match view.member.ty {
                    Type::Str => (shadows(view).into_iter())
                        .find(|(_, shadow)| shadow.unit == unit)
                        .map(|(index, shadow)| (Some(index), shadow.domain)),
                    _ => Some((None, view.domain.clone())),
                };
                args.extend(source.as_ref().map(|source| (position, source.0)));
                domains.push(source.map(|source| (name.clone(), source.1)));
            }
            let shadow = shadow_operation(&signature.concrete, unit, &domains, &domain)?;
            Some(Self {
                function: transformer(shadow, args.len(), budget)?,
                output,
                args,
            })
        });
        answers.collect()
    }
}

/// Only the first `count` arguments hold anything. `None` if the answer is always top.
fn transformer(signature: Signature, count: usize, budget: f64) -> Option<spec::Function> {
    if signature.mentions_text() {
        return None;
    }
    let operation = Operation {
        name: "on_lengths".into(),
        grammars: vec![None; signature.output.components.len()],
        signature,
        direct: false,
        k: 1,
        require: Requirement::Sound,
        budget,
        positive: Vec::new(),
        negative: Vec::new(),
    };
    let proved = driver::formula(&operation).ok()?.proved;
    let text = Text::read(proved.code(), &operation.signature.types()).ok()?;
    let mut function = text.get(&operation.name)?.clone();
    function.params.truncate(count);
    (function.body.value != operation.signature.output.top()).then_some(function)
}

impl Writer {
    /// The name of a function that is one method of a component.
    pub fn length_method(&mut self, shadow: &Shadow, method: Method) -> Written {
        let ty = &shadow.domain.ty;
        let missing = || Unprintable::Unbound(hint(ty, method.name()));
        let found = self.lengths.get(ty, method).ok_or_else(missing)?;
        let local = |name, ty| Local::reference(name, &Value::variable(name, ty, Reading::Machine));
        let (locals, args) = if method == Method::Constant {
            let s = local("s", &Type::Str);
            (vec![s.clone()], vec![shadow.measure(s.value.term())])
        } else {
            let locals = ["a", "b"].map(|name| local(name, ty));
            (locals.to_vec(), locals.map(|local| local.value).into())
        };
        let doc = match method {
            Method::Constant => "The least value that holds the length of `s`.",
            Method::Join => "Holds the lengths in either.",
            Method::Meet => "Holds the lengths in both.",
            Method::Leq => "Whether `b` holds each length in `a`.",
            Method::Widen => "`b`, less each part that differs from `a`.",
        };
        let function = printed(&locals, &found.value(&args))?;
        Ok(self.define(&hint(ty, method.name()), doc, &function))
    }

    /// A statement that returns the value that holds the lengths of `results`, if there are any.
    pub fn length_of_results(&mut self, shadow: &Shadow) -> Written {
        let constant = self.length_method(shadow, Method::Constant)?;
        let join = self.length_method(shadow, Method::Join)?;
        Ok(format!(
            "let lengths = results.iter().flatten().map(|s| {constant}(s)).reduce(|a, b| {join}(&a, &b));
             if let Some(candidate) = lengths {{ return candidate; }}"
        ))
    }

    /// A reference to one component of `whole`, as σ would leave it.
    pub fn length(&mut self, view: &View, index: usize, whole: &str) -> Written {
        if !view.lists_strings() {
            return field(&view.domain, index, whole);
        }
        let (members, ty) = (self.members(view)?, &view.domain.components[index].ty);
        let body = format!(
            "if let Some(members) = {members}(a) {{ return {}; }} {}",
            self.component_of(view, index, "&members")?,
            super::lattice::copy(view, index, "a")?,
        );
        let function = Function::new(&[("a", &view.domain.ty)], ty, body)?;
        let doc = "The lengths of the members.";
        let name = self.define(&hint(&view.domain.ty, "lengths"), doc, &function);
        Ok(format!("&{name}({whole})"))
    }

    /// A call of `answer` on the arguments called `names`.
    pub fn on_lengths(&mut self, answer: &Answer, names: &[String], plan: &Plan) -> Written {
        let (mut locals, mut args) = (Vec::new(), Vec::new());
        for (&(position, component), param) in answer.args.iter().zip(&answer.function.params) {
            let name = &names[position];
            let value = Value::variable(name, &param.ty, Reading::Machine);
            locals.push(Local::reference(name, &value));
            args.push(match component {
                Some(index) => self.length(&plan.args[position], index, name)?,
                None => name.clone(),
            });
        }
        let values = Vec::from_iter(locals.iter().map(|local| local.value.clone()));
        let function = printed(&locals, &answer.function.value(&values))?;
        let name = self.define(
            "on_lengths",
            "What the lengths say of the result.",
            &function,
        );
        Ok(format!("{name}({})", args.join(", ")))
    }
}

fn printed(locals: &[Local], result: &Value) -> Written<Function> {
    let params = Vec::from_iter(locals.iter().map(|l| (l.name.as_str(), &l.value.ty)));
    Function::new(&params, &result.ty, emit::expression(locals, result)?)
}
