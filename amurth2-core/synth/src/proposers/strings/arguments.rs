//! The parts of a transformer that read the affixes of its arguments.

use std::collections::BTreeSet;

use amurth2_ir::automata::Placement;
use amurth2_ir::spec::{Function, Reading, Term, TermMap, Type, Value};

use super::affix::{Slot, noun};
use super::writer::{Writer, Written, binding};
use crate::emit::{self, Local};
use crate::synthesis::strings::{self, Affix, Class, Known, Plan};

/// A transformer's parameters, and the operation that they stand for.
#[derive(Clone, Copy)]
pub struct Arguments<'a> {
    pub names: &'a [String],
    pub plan: &'a Plan,
    pub concrete: &'a Function,
}

/// Locals, each with its definition.
#[derive(Default)]
struct Scope(Vec<(Local, String)>);

impl Scope {
    fn bind(&mut self, name: &str, ty: &Type, definition: String) -> Term {
        let variable = Value::variable(name, ty, Reading::Machine);
        self.0.push((Local::copy(name, &variable), definition));
        variable.term().clone()
    }

    /// `value`, in a block with the locals that it needs.
    fn close(&self, value: &Value) -> Written {
        let locals = Vec::from_iter(self.0.iter().map(|local| local.0.clone()));
        let (mut lets, result) = (String::new(), emit::expression(&locals, value)?);
        for (Local { name, .. }, definition) in self.0.iter().rev() {
            if binding(name, &format!("{lets} {result}")) == *name {
                lets = format!("let {name} = {definition}; {lets}");
            }
        }
        Ok(if lets.is_empty() {
            result
        } else {
            format!("{{ {lets} {result} }}")
        })
    }
}

impl Writer {
    /// One component of the output. It is `otherwise` where no affix is known.
    pub fn affixes_of_result(&mut self, args: Arguments, index: usize, otherwise: &str) -> Written {
        let (output, mut texts) = (&args.plan.output, Vec::new());
        for &at in output.shapes[index].places() {
            let scope = &mut Scope::default();
            let known = self.known(args, at, scope)?;
            texts.push(scope.close(&Value::text(Affix::of_result(at, args.concrete, known)))?);
        }
        let (lets, value) = self.with_affixes(output, index, &texts)?;
        Ok(format!("{{ {lets} {value}.unwrap_or({otherwise}) }}"))
    }

    /// Whether the affixes allow a result in `class`. `None` if they always do.
    pub fn affixes_allow(&mut self, args: Arguments, class: &Class) -> Written<Option<String>> {
        let (scope, mut known) = (&mut Scope::default(), Known::new());
        let shapes = args.plan.args.iter().flat_map(|arg| &arg.shapes);
        for &at in BTreeSet::from_iter(shapes.flat_map(|shape| shape.places())) {
            known.insert(at, self.known(args, at, scope)?);
        }
        let (member, body) = (&args.plan.output.member, &args.concrete.body);
        let mut test = body.failure.occurs(Reading::Machine).not();
        if member.ty == Type::Bool {
            let result = Value::bind(
                std::slice::from_ref(member),
                std::slice::from_ref(&body.value),
            );
            test = test.and(&class.holds(member).substitute(&result));
        }
        let allows = Value::scalar(Type::Bool, strings::can_hold(&test, &known));
        (allows.term().as_bool() != Some(true))
            .then(|| scope.close(&allows))
            .transpose()
    }

    /// The affix of each string argument at one place.
    fn known(
        &mut self,
        args: Arguments,
        at: Placement,
        scope: &mut Scope,
    ) -> Written<TermMap<Affix>> {
        let (mut known, mut names) = (TermMap::default(), self.names.clone());
        let each = args
            .names
            .iter()
            .zip(&args.plan.args)
            .zip(&args.concrete.params);
        for ((name, view), param) in each.filter(|(_, param)| param.ty == Type::Str) {
            let local = names.fresh(&format!("{} of {name}", noun(at)));
            let definition = self.affix(view, at, Slot::first(view, at), name)?;
            let (text, mut is_whole) = (
                scope.bind(&local, &Type::Str, definition),
                Term::bool(false),
            );
            if view.lists_strings() {
                let members = self.members(view)?;
                let test = format!("{members}({name}).is_some_and(|m| m.all(|s| *s == {local}))");
                is_whole = scope.bind(&names.fresh(&format!("{local} is all")), &Type::Bool, test);
            }
            known.insert(param.term().clone(), Affix { text, is_whole });
        }
        Ok(known)
    }
}
