//! Puts an operation's entry together.

use std::slice;

use amurth2_check::solver::Solver;
use amurth2_ir::spec::{
    Argument, Component, Domain, Fact, Facts, Function, Operation, Order, Problem, Reading,
    Routine, Term, Value,
};

use super::bridge::Bridge;
use super::estimate::{Estimate, concrete};
use super::routines::{Draft, entry};
use crate::search::bits::Concrete;

/// Past this many arguments there are too many corners.
const MOST_ARGUMENTS: usize = 3;

/// A sound transformer.
pub struct Plan {
    /// The last is the transformer.
    pub routines: Vec<Routine>,
    /// The same as one function of inputs that are not empty, if that is small and is the best on
    /// every sample.
    pub exact: Option<Function>,
}

struct Planner<'a> {
    solver: &'a mut Solver,
    problem: Problem,
    concrete: Concrete,
    bridge: Bridge,
    /// The transformer, so far.
    root: Draft,
}

/// `None` if the operation is not for this search.
pub fn plan(solver: &mut Solver, operation: &Operation) -> Option<Plan> {
    let signature = &operation.signature;
    let args = signature.args.iter().map(|(_, domain)| &**domain);
    let domains: Vec<&Domain> = args.chain([&*signature.output]).collect();
    let is_direct = operation.direct && domains.iter().any(|domain| domain.is_product());
    let is_foreign = |domain: &&Domain| domain.is_product() && domain.ty != signature.output.ty;
    if operation.grammars.iter().any(Option::is_some)
        || !(1..=MOST_ARGUMENTS).contains(&signature.args.len())
        || (is_direct && domains.iter().any(is_foreign))
    {
        return None;
    }
    let problem = Problem::new(signature, Reading::Machine);
    let concrete = concrete(&problem)?;
    let outcome = [concrete.returns.clone(), concrete.result.clone()];
    let param = |arg: &Argument| (arg.name.clone(), arg.input.clone());
    let planner = Planner {
        bridge: Bridge::new(solver, &domains, &outcome)?,
        root: Draft::new(
            &operation.name,
            &Vec::from_iter(problem.args.iter().map(param)),
        ),
        solver,
        problem,
        concrete,
    };
    if is_direct {
        Some(planner.direct())
    } else {
        planner.reduced()
    }
}

impl Planner<'_> {
    /// `None` unless one order describes the domains, and a formula on it is the best on every row.
    fn reduced(mut self) -> Option<Plan> {
        let output = self.problem.output.clone();
        let inputs = self
            .problem
            .args
            .iter()
            .flat_map(|arg| &arg.domain.components);
        let components: Vec<Component> = inputs.chain(&output.components).cloned().collect();
        let measured = self.bridge.facts(&output.components, &[]).fields;
        let own = self.bridge.facts(&components, &[]);
        let [order] = own.orders()[..] else {
            return None;
        };
        // Rows of a few words each can make a rule on bits look exact for `<`, which none is.
        if order == Order::Bitwise && self.concrete.guards_by_order() {
            return None;
        }
        let estimate = self.estimate(&own, &measured);
        (estimate.cover.is_exact).then(|| self.flat(&own, &estimate))
    }

    fn estimate(&mut self, facts: &Facts, measured: &[Fact]) -> Estimate {
        Estimate::find(
            self.solver,
            (&self.problem, &self.concrete),
            facts,
            measured,
        )
    }

    /// The facts about each argument.
    fn arguments(&self, facts: &Facts) -> Vec<Value> {
        let args = self.problem.args.iter();
        args.map(|arg| {
            self.bridge
                .to_facts(&arg.domain.components, &arg.input, facts)
        })
        .collect()
    }

    /// The output when there is no result.
    fn nothing(&self) -> Value {
        let output = &self.problem.output;
        output.bottom.clone().unwrap_or_else(|| output.top())
    }

    fn output(&mut self, facts: &Facts, known: &Value) -> Value {
        let output = self.problem.output.clone();
        let parts = output.components.iter();
        output.assemble(parts.map(|c| self.bridge.to_component(self.solver, c, facts, known)))
    }

    fn flat(mut self, facts: &Facts, estimate: &Estimate) -> Plan {
        let (args, routine) = (
            self.arguments(facts),
            estimate.routine("estimate", facts, facts),
        );
        let params = estimate.params.iter().map(|(_, param)| param.clone());
        let map = Value::bind(&params.collect::<Vec<_>>(), &args);
        let known = self.root.call("result", "estimate", &args, &facts.ty);
        let output = self.output(facts, &known);
        let value = estimate.cover.value.substitute(&map);
        // A guard may say that nothing passes by facts that contradict each other.
        let clashes = Term::bool(self.concrete.is_guard()).and(&facts.is_empty(&value));
        let exact = Value::ite(
            &estimate.cover.is_empty.substitute(&map).or(&clashes),
            &self.nothing(),
            &output.substitute(&Value::bind(slice::from_ref(&known), &[value])),
        );
        let is_empty = args
            .iter()
            .chain([&known])
            .map(|value| facts.is_empty(value));
        self.root.return_if(Term::any(is_empty), self.nothing());
        Plan {
            routines: entry(vec![routine], self.root.finish(output)),
            exact: Some(Function::total(self.problem.inputs(), exact)),
        }
    }

    /// Each component of the output from that component of each product, with no σ.
    fn direct(mut self) -> Plan {
        let (output, args) = (self.problem.output.clone(), self.problem.args.clone());
        let all = args.iter().flat_map(|arg| &arg.domain.components);
        let wider = self
            .bridge
            .facts(all, &self.bridge.facts(&output.components, &[]).orders());
        let (mut routines, mut parts) = (Vec::new(), Vec::new());
        for (index, component) in output.components.iter().enumerate() {
            let visible = |arg: &Argument| match &arg.domain.components[..] {
                [only] => only.clone(),
                several => several[index].clone(),
            };
            let visible: Vec<Component> = args.iter().map(visible).collect();
            let facts = self.bridge.facts(visible.iter().chain([component]), &[]);
            let measured = self.bridge.view(component).facts.fields.clone();
            let name = format!("estimate_{index}");
            routines.push(
                self.estimate(&facts, &measured)
                    .routine(&name, &facts, &wider),
            );
            let inputs = args.iter().zip(&visible).map(|(arg, own)| {
                self.bridge
                    .to_facts(slice::from_ref(own), &arg.input, &wider)
            });
            let known = self
                .root
                .call(&component.field, &name, &Vec::from_iter(inputs), &wider.ty);
            let own = &self.bridge.view(component).facts;
            parts.push(Value::ite(
                &own.is_empty(&own.build(|fact| wider.get(&known, fact))),
                component.bottom.as_ref().unwrap_or(&component.top),
                &self
                    .bridge
                    .to_component(self.solver, component, &wider, &known),
            ));
        }
        Plan {
            routines: entry(routines, self.root.finish(output.assemble(parts))),
            exact: None,
        }
    }
}
