//! `Ideal`: no valid value holds all the results and yet excludes something that the output holds.
//!
//! The output is loose when there are inhabited inputs `a`, a valid `b` and a value `z` with
//!
//! ```text
//! z ∈ γ(output(a))   ∧   z ∉ γ(b)   ∧   ∀ x ∈ γ(a). f(x) ∈ γ(b)
//! ```
//!
//! The quantifier is replaced by instances. That weakens the formula, so if it has no model, the
//! output is ideal. A model is checked against the quantifier itself, and if some result escapes
//! its `b`, that result suggests the next instance.

use super::Verdict;
use super::instances::Instances;
use super::witnesses::Witnesses;
use crate::solver::{Answer, Effort, Solver};
use crate::spec::{Assignment, Domain, Problem, Sort, Term, Value};

/// How many instances may be added to one proof.
const ROUNDS: usize = 160;

/// A proof that an output is not ideal, made of constants.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Loose {
    pub inputs: Vec<Value>,
    pub output: Value,
    /// A valid value that holds every result.
    pub tighter: Value,
    /// A concrete value in `output` and not in `tighter`.
    pub excluded: Value,
}

/// Whether `output`, one component's value over `problem.inputs()`, is as tight as that component
/// allows. That it is sound is a separate obligation.
pub fn check_ideal(
    solver: &mut Solver,
    problem: &Problem,
    component: usize,
    output: &Value,
    effort: Effort,
) -> Verdict<Loose> {
    let target = problem.output.component(component);
    refute(solver, problem, &target, (&target, output), effort)
}

/// The same of a whole product, as a set. Its components may then still be loose one by one.
pub fn check_product_ideal(
    solver: &mut Solver,
    problem: &Problem,
    output: &Value,
    effort: Effort,
) -> Verdict<Loose> {
    // A value that a product excludes, one of its components excludes.
    Verdict::all((0..problem.output.components.len()).map(|index| {
        let target = problem.output.component(index);
        match refute(solver, problem, &target, (&problem.output, output), effort) {
            Verdict::Refuted(loose) => {
                let components = problem.output.components.iter().enumerate();
                let parts = components.map(|(other, component)| {
                    if other == index {
                        loose.tighter.clone()
                    } else {
                        component.top.clone()
                    }
                });
                Verdict::Refuted(Loose {
                    tighter: problem.output.assemble(parts),
                    ..loose
                })
            }
            verdict => verdict,
        }
    }))
}

/// Seeks a value of `target` that is tighter than `output`, a value of `domain`.
fn refute(
    solver: &mut Solver,
    problem: &Problem,
    target: &Domain,
    (domain, output): (&Domain, &Value),
    effort: Effort,
) -> Verdict<Loose> {
    let b = Value::variable("#b", &target.ty, problem.reading);
    let z = Value::variable("#z", &target.concrete, problem.reading);
    let is_loose = Term::all([
        problem.valid.clone(),
        problem.inhabited.clone(),
        target.is_valid(&b),
        z.well_formed(),
        domain.contains(output, &z),
        target.contains(&b, &z).not(),
    ]);
    let escapes = problem
        .inhabited
        .and(&problem.returns)
        .and(&target.contains(&b, &problem.result).not());
    let instances = Instances::new(problem, escapes, &b, &z);
    let mut search = Search {
        deadline: solver.statistics().work + solver.allowance(effort),
        witnesses: Witnesses::new(problem, &instances, target, &b, &z),
        fixed: [problem.inputs(), vec![b.clone()]].concat(),
        instances,
        solver,
        effort,
    };
    let first = search
        .witnesses
        .first()
        .into_iter()
        .map(|members| search.instances.at(&members));
    let mut formula = is_loose
        .and(search.instances.definitions())
        .and(&Term::all(first));
    let model = match search.run(&mut formula) {
        Answer::Sat(model) => search.shrink(&formula, &problem.inputs(), model),
        Answer::Unsat => return Verdict::Proved,
        Answer::Unknown => return Verdict::Unknown,
    };
    Verdict::Refuted(Loose {
        inputs: problem
            .inputs()
            .iter()
            .map(|input| model.eval_value(input))
            .collect(),
        output: model.eval_value(output),
        tighter: model.eval_value(&b),
        excluded: model.eval_value(&z),
    })
}

struct Search<'a> {
    solver: &'a mut Solver,
    effort: Effort,
    /// The solver's count of work at which to give up.
    deadline: u64,
    instances: Instances,
    witnesses: Witnesses,
    /// `a` and `b`: what the quantified formula depends on.
    fixed: Vec<Value>,
}

impl Search<'_> {
    fn left(&self) -> u64 {
        self.deadline.saturating_sub(self.solver.statistics().work)
    }

    fn decide(&mut self, formula: &Term) -> Answer {
        self.solver.decide_within(formula, self.effort, self.left())
    }

    /// Decides `formula` together with the quantified one, by adding instances to it.
    fn run(&mut self, formula: &mut Term) -> Answer {
        for _ in 0..ROUNDS {
            let model = match self
                .solver
                .decide_growing(formula, self.effort, self.left())
            {
                Answer::Sat(model) => model,
                answer => return answer,
            };
            let values: Vec<Value> = self
                .fixed
                .iter()
                .map(|value| model.eval_value(value))
                .collect();
            let escapes = self
                .instances
                .escapes()
                .substitute(&Value::bind(&self.fixed, &values));
            let escape = match self.decide(&escapes) {
                Answer::Sat(escape) => escape,
                Answer::Unsat => return Answer::Sat(model),
                Answer::Unknown => return Answer::Unknown,
            };
            let members = self.generalize(&model, &escapes, &escape);
            *formula = formula.and(&self.instances.at(&members));
        }
        Answer::Unknown
    }

    /// Members that escape in `model`, as the simplest terms, which are likeliest to do so in other
    /// models too.
    fn generalize(&mut self, model: &Assignment, escapes: &Term, escape: &Assignment) -> Vec<Term> {
        for tier in 0..Witnesses::TIERS {
            let pool = self.witnesses.pool(tier, model);
            if let Answer::Sat(choice) = self.decide(&escapes.and(&pool.constraint())) {
                return pool.terms_for(&choice);
            }
        }
        self.witnesses
            .pool(Witnesses::TIERS - 1, model)
            .terms_for(escape)
    }

    /// A model with small inputs, if a short search finds one.
    fn shrink(&mut self, formula: &Term, inputs: &[Value], model: Assignment) -> Assignment {
        let glance = self.solver.statistics().work + self.solver.allowance(Effort::Glance);
        self.deadline = self.deadline.min(glance);
        let numbers = inputs
            .iter()
            .flat_map(|input| &input.leaves)
            .filter(|leaf| leaf.sort() != Sort::Bool);
        let numbers: Vec<Term> = numbers.map(Term::to_int).collect();
        for radius in [8, 256] {
            let is_small = |n: &Term| Term::int(-radius).le(n).and(&n.le(&Term::int(radius)));
            let is_small = Term::all(numbers.iter().map(is_small));
            if model.holds(&is_small) {
                break;
            }
            if let Answer::Sat(small) = self.run(&mut formula.and(&is_small)) {
                return small;
            }
        }
        model
    }
}
