//! The direct product: each component is synthesized from its own inputs alone.

use std::sync::Arc;

use amurth2_check::prover;
use amurth2_check::solver::{Effort, Solver};
use amurth2_ir::spec::{
    Domain, Function, Grammar, Outcome, Precision, Refusal, Signature, Term, Value,
};

use super::loops::Loops;
use super::precision::{self, Examples};
use super::product::Product;
use super::task::Task;

/// The share of the budget that a starting point gets.
const SHARE: f64 = 0.1;

/// The paper's ComputeDirectProduct: a sound product for the loops to improve. `None` if the output
/// is not the product, or if a grammar has no sound term that reads one component only.
pub fn starting_point(budget: f64, task: &Task) -> Option<Vec<Outcome>> {
    let product = task
        .signature
        .product()
        .filter(|&product| *product == task.signature.output)?;
    let solver = &mut Solver::new(budget * SHARE);
    let component = |index: usize| {
        let view = View::new(task, product, index).ok()?;
        let best = Loops::new(solver, &view.task).soundness_loop(0);
        let top = || {
            task.grammars[index]
                .is_none()
                .then(|| Outcome::of(product.components[index].top.clone()))
        };
        best.map(|best| view.lift(&best)).or_else(top)
    };
    (0..product.components.len()).map(component).collect()
}

/// The transformer that `direct` asks for.
///
/// Where each component is ideal for its own inputs, no sound rival that reads only those is tighter,
/// since the other components may be top. That is `BestInGrammar`. `Ideal` speaks of the whole product.
pub fn certified(
    solver: &mut Solver,
    task: &Task,
    k: u32,
    examples: &mut Examples,
) -> Result<(Product, Precision), Refusal> {
    let output = &task.signature.output;
    let Some(product) = task.signature.product() else {
        return Err(Refusal::at(
            "direct",
            "`direct` needs an argument of a product domain",
        ));
    };
    let (mut answers, mut ideal) = (Vec::new(), Vec::new());
    for index in 0..product.components.len() {
        let view = View::new(task, product, index)?;
        let own = &view.task;
        let own_examples = &mut Examples::default();
        let mut answer = Product::search(solver, own, &|_| None, own_examples)?;
        let (precision, _) = precision::improve(
            solver,
            &own.problem,
            &own.grammars,
            &mut answer.outputs,
            &answer.ideal,
            None,
            k,
            own_examples,
        );
        answers.push(
            answer
                .outputs
                .iter()
                .map(|output| view.lift(output))
                .collect::<Vec<_>>(),
        );
        ideal.push(precision == Precision::Ideal);
    }

    let mut is_best = !ideal.contains(&false);
    let mut outputs = answers.concat();
    if product != output {
        outputs.clear();
        for index in 0..output.components.len() {
            let (meet, is_ideal) = meet(solver, task, index)?;
            is_best &= is_ideal;
            let values = answers.iter().map(|answer| answer[index].value.clone());
            outputs.extend(values.reduce(meet).map(Outcome::of));
        }
    } else if !is_best {
        let grammars = (0..ideal.len())
            .map(|index| own_grammar(task, product, index, index))
            .collect::<Result<Vec<_>, _>>()?;
        let (precision, _) = precision::improve(
            solver,
            &task.problem,
            &grammars,
            &mut outputs,
            &ideal,
            None,
            k,
            examples,
        );
        is_best = precision == Precision::Ideal || precision == Precision::BestInGrammar { k };
    }
    let prove_ideal = |(index, output): (usize, &Outcome)| {
        prover::prove_ideal(solver, &task.problem, index, &output.value, Effort::Normal).ok()
    };
    let evidence = Vec::from_iter(outputs.iter().enumerate().map_while(prove_ideal));
    let precision = match is_best {
        _ if evidence.len() == outputs.len() => Precision::Ideal,
        true => Precision::BestInGrammar { k },
        false => Precision::Unproved,
    };
    Ok((
        Product {
            outputs,
            ideal,
            evidence,
            names: Vec::new(),
        },
        precision,
    ))
}

/// The task as one component of the product sees it.
struct View {
    task: Task,
    /// What each of its inputs is in the whole task.
    inputs: Vec<Value>,
}

impl View {
    fn new(whole: &Task, product: &Arc<Domain>, index: usize) -> Result<Self, Refusal> {
        let (component, alone) = (
            &product.components[index],
            Arc::new(product.component(index)),
        );
        let narrow = |domain: &Arc<Domain>| if domain == product { &alone } else { domain }.clone();
        let signature = Signature {
            args: whole
                .signature
                .args
                .iter()
                .map(|(name, domain)| (name.clone(), narrow(domain)))
                .collect(),
            output: narrow(&whole.signature.output),
            concrete: whole.signature.concrete.clone(),
        };
        let mut task = Task::unreduced(signature, whole.problem.reading);
        let args = || whole.problem.args.iter().zip(&task.problem.args);
        let inputs = args()
            .map(|(arg, _)| {
                if arg.domain == *product {
                    component.of(&arg.input)
                } else {
                    arg.input.clone()
                }
            })
            .collect();
        let padded: Vec<_> = args()
            .map(|(arg, own)| {
                let mut value = own.input.clone();
                if arg.domain == *product {
                    value = product.top();
                    value.leaves[component.place()].clone_from_slice(&own.input.leaves);
                }
                value
            })
            .collect();
        let outputs = if whole.signature.output == *product {
            index..index + 1
        } else {
            0..whole.grammars.len()
        };
        let grammars = outputs.map(|output| {
            Ok(own_grammar(whole, product, index, output)?.map(|grammar| grammar.over(&padded)))
        });
        task.grammars = grammars.collect::<Result<_, _>>()?;
        Ok(Self { task, inputs })
    }

    fn lift(&self, output: &Outcome) -> Outcome {
        output.substitute(&Value::bind(&self.task.problem.inputs(), &self.inputs))
    }
}

/// The grammar of an output component, less the productions that read a component of the product
/// other than the one at `index`.
fn own_grammar(
    task: &Task,
    product: &Arc<Domain>,
    index: usize,
    output: usize,
) -> Result<Option<Grammar>, Refusal> {
    let Some(grammar) = &task.grammars[output] else {
        return Ok(None);
    };
    let place = product.components[index].place();
    let is_foreign = |leaf: &Term| {
        let mut args = task
            .problem
            .args
            .iter()
            .filter(|arg| arg.domain == *product);
        args.any(|arg| {
            arg.input.leaves.contains(leaf) && !arg.input.leaves[place.clone()].contains(leaf)
        })
    };
    let message = "with `direct`, a component reads its own inputs only, but the start expression reads another's; give each its own `grammar(field)`";
    grammar
        .restricted(|leaf| !is_foreign(leaf))
        .map(Some)
        .ok_or_else(|| Refusal::at("direct", message))
}

/// The meet of two values of an output component, and whether it is ideal.
fn meet(
    solver: &mut Solver,
    task: &Task,
    index: usize,
) -> Result<(impl Fn(Value, Value) -> Value + use<>, bool), Refusal> {
    let domain = Arc::new(task.signature.output.component(index));
    let task = Task::unreduced(super::lattice::meet(&domain), task.problem.reading);
    let mut product = Product::search(solver, &task, &|_| None, &mut Examples::default())?;
    let function = Function::total(task.problem.inputs(), product.outputs.remove(0).value);
    let meet = move |a: Value, b: Value| {
        // The synthesized meet says nothing of empty arguments.
        let unless_empty = |side: &Value, rest: Value| {
            Value::ite(
                domain.is_bottom.value(std::slice::from_ref(side)).term(),
                side,
                &rest,
            )
        };
        unless_empty(
            &a,
            unless_empty(&b, function.value(&[a.clone(), b.clone()])),
        )
    };
    Ok((meet, product.ideal[0]))
}
