//! The text of a transformer in the default grammar for strings.

use std::collections::BTreeSet;

use amurth2_ir::spec::{Op, Range, Reading, Scalar, Signature, Term, Type, Value};

use super::arguments::Arguments;
use super::length::Answer;
use super::reading::class_names;
use super::writer::{Function, Writer, Written, assemble, binding, list};
use crate::emit::{self, Local};
use crate::synthesis::strings::{self, Cell, Plan};

impl Writer {
    /// `names` are those of the parameters, and hide no function.
    pub fn transformer(
        &mut self,
        signature: &Signature,
        names: &[String],
        plan: &Plan,
        answers: &[Answer],
    ) -> Written<Function> {
        let early = self.on_members(signature, names, plan)?;
        let args = Arguments {
            names,
            plan,
            concrete: &signature.concrete,
        };
        let body = early + &self.on_classes(args, answers)?;
        let params = names
            .iter()
            .zip(&plan.args)
            .map(|(name, arg)| (name.as_str(), &arg.domain.ty));
        Function::new(&params.collect::<Vec<_>>(), &plan.output.domain.ty, body)
    }

    /// Returns early if every argument has few members.
    fn on_members(&mut self, signature: &Signature, names: &[String], plan: &Plan) -> Written {
        let Some(count) = plan.results() else {
            return Ok(String::new());
        };
        let mut lists = Vec::new();
        for (name, arg) in names.iter().zip(&plan.args) {
            lists.push(format!("{}({name})", self.members(arg)?));
        }
        let (pattern, lists) = (
            list(names, |name| format!("Some({name})")),
            lists.join(", "),
        );
        let method = ["each", "pairs", "triples"][names.len() - 1];
        let others = String::from_iter(names[1..].iter().map(|name| format!("&{name}, ")));
        let (ty, call) = (
            strings::list(&plan.output.member.ty, count),
            self.concrete(signature, names)?,
        );
        Ok(format!(
            "if let ({pattern}) = ({lists}) {{
                let results: {} = {}.{method}({others}|{}| {call});
                return {};
            }}",
            emit::type_name(&ty)?,
            names[0],
            names.join(", "),
            self.value_of(&plan.output, "&results")?,
        ))
    }

    /// A call of the concrete operation on references, as an `Option`.
    fn concrete(&mut self, signature: &Signature, names: &[String]) -> Written {
        let member =
            |(name, (_, domain)): (&String, &(_, std::sync::Arc<amurth2_ir::spec::Domain>))| {
                Local::reference(
                    name,
                    &Value::variable(name, &domain.concrete, Reading::Machine),
                )
            };
        let locals: Vec<_> = names.iter().zip(&signature.args).map(member).collect();
        let outcome = signature
            .concrete
            .call(&Vec::from_iter(locals.iter().map(|l| l.value.clone())));
        let fails = Term::narrowed(&[outcome.failure.occurs(Reading::Machine)]).remove(0);
        let (mut result, is_total) = (stored(&outcome.value), fails.as_bool() == Some(false));
        if !is_total {
            let ty = Type::option(result.ty.clone());
            result = Value::ite(
                &fails,
                &Value::zero(&ty),
                &Value::construct(&ty, 1, &[result]),
            );
        }
        let params: Vec<_> = locals
            .iter()
            .map(|l| (l.name.as_str(), &l.value.ty))
            .collect();
        let function = Function::new(&params, &result.ty, emit::expression(&locals, &result)?)?;
        let call = format!(
            "{}({})",
            self.define("concrete", "The operation itself.", &function),
            names.join(", ")
        );
        Ok(if is_total {
            format!("Some({call})")
        } else {
            call
        })
    }

    /// Reads the table.
    fn on_classes(&mut self, args: Arguments, answers: &[Answer]) -> Written {
        let Arguments { names, plan, .. } = args;
        let flags = names.iter().zip(&plan.args).map(|(name, arg)| {
            let flag = |class: String| self.names.fresh(&format!("{name}_{class}"));
            class_names(arg).into_iter().map(flag).collect()
        });
        let flags: Vec<Vec<String>> = flags.collect();
        let when = |can: &dyn Fn(&Cell) -> bool| {
            let keys = plan.table.cells.iter().filter(|(_, cell)| can(cell));
            formula(&flags, &Vec::from_iter(keys.map(|(key, _)| &key[..])))
        };
        let mut body = String::new();
        if plan.gives_literals() {
            let literals = plan
                .table
                .cells
                .values()
                .flat_map(|cell| cell.literals.iter().flatten());
            let results = list(BTreeSet::from_iter(literals), |text| {
                let gives =
                    when(&|cell| cell.literals.as_ref().is_some_and(|all| all.contains(text)));
                format!("({gives}).then(|| {text:?}.to_owned())")
            });
            body += &format!(
                "if !({}) {{ let results = [{results}]; return {}; }}",
                when(&|cell| cell.literals.is_none()),
                self.value_of(&plan.output, "&results")?,
            );
        }
        let value = self.output(args, answers)?;
        if binding("classes", &value) == "classes" {
            let mut outputs = Vec::new();
            for (class, name) in class_names(&plan.output).iter().enumerate() {
                let name = self.names.fresh(&format!("gives_{name}"));
                let mut gives = when(&|cell| cell.classes[class]);
                if let Some(allows) = self.affixes_allow(args, &plan.output.classes[class])? {
                    gives = format!("({gives}) && ({allows})");
                }
                body += &format!("let {name} = {gives};");
                outputs.push(name);
            }
            body += &format!("let classes = [{}];", outputs.join(", "));
        }
        let mut lets = String::new();
        for ((name, arg), flags) in names.iter().zip(&plan.args).zip(&flags) {
            let pattern = list(flags, |flag| binding(flag, &body));
            lets += &format!("let [{pattern}] = {}({name});", self.classes(arg)?);
        }
        Ok(lets + &body + &value)
    }

    /// The output, from the flags in `classes` and from the affixes and lengths of the arguments.
    fn output(&mut self, args: Arguments, answers: &[Answer]) -> Written {
        let Arguments { names, plan, .. } = args;
        let (view, mut parts) = (&plan.output, Vec::new());
        let answer = |output| answers.iter().find(|answer| answer.output == output);
        for (index, shape) in view.shapes.iter().enumerate() {
            if let Some(answer) = answer(Some(index)) {
                parts.push(self.on_lengths(answer, names, plan)?);
                continue;
            }
            let part = self.component_of_classes(view, index, "&classes")?;
            parts.push(match shape.affixes {
                Some(_) => self.affixes_of_result(args, index, &part)?,
                None => part,
            });
        }
        let mut value = assemble(&view.domain, &parts)?;
        if let Some(answer) = answer(None) {
            let (meet, also) = (
                self.define_meet(view)?,
                self.on_lengths(answer, names, plan)?,
            );
            value = format!("{meet}(&{value}, &{also})");
        }
        self.unless_empty(view, value)
    }
}

/// `value` with each integer in its type. That changes it only where the operation overflows.
fn stored(value: &Value) -> Value {
    let ranges = Range::of_all(&value.leaves);
    let leaves = value.ty.leaves().into_iter().zip(&value.leaves);
    value.with_leaves(Vec::from_iter(leaves.map(
        |(leaf, term)| match leaf.scalar {
            Scalar::Int(ty) if !ranges[term].as_ref().is_some_and(|range| range.within(ty)) => {
                term.unary(Op::Wrap(ty))
            }
            _ => term.clone(),
        },
    )))
}

/// Whether the flags of all the classes in one of the sorted `keys` are set. Classes of the first
/// argument that go with the same rest are written together.
fn formula(flags: &[Vec<String>], keys: &[&[usize]]) -> String {
    let (Some((own, others)), false) = (flags.split_first(), keys.is_empty()) else {
        return (!keys.is_empty()).to_string();
    };
    let mut groups: Vec<(Vec<&str>, String)> = Vec::new();
    for row in keys.chunk_by(|a, b| a[0] == b[0]) {
        let rest = formula(others, &Vec::from_iter(row.iter().map(|key| &key[1..])));
        let flag = own[row[0][0]].as_str();
        match groups.iter_mut().find(|group| group.1 == rest) {
            Some((together, _)) => together.push(flag),
            None => groups.push((vec![flag], rest)),
        }
    }
    let terms = groups.iter().map(|(together, rest)| match others {
        [] => together.join(" || "),
        _ => format!("({}) && ({rest})", together.join(" || ")),
    });
    Vec::from_iter(terms).join(" || ")
}
