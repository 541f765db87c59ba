//! The paper's algorithm.
//!
//! | in the paper | here |
//! | --- | --- |
//! | SynthesizeReducedTransformer | [`operation`] |
//! | ComputeDirectProduct | `direct.rs` |
//! | the soundness and precision loops of each component | `loops.rs` |
//! | CheckPrecision and MaxSynth over a bounded grammar | [`precision`] |
//! | σ | [`domain()`] |

pub mod bits;
mod direct;
mod domain;
pub mod flags;
pub mod lattice;
mod loops;
pub mod precision;
mod product;
mod referee;
pub mod strings;
mod task;

pub use self::domain::{checked_reduction, completed, domain};

use std::cell::OnceCell;

use amurth2_check::prover::{self, Ideal, Verdict};
use amurth2_check::solver::{Effort, Solver};
use amurth2_ir::spec::{Function, Operation, Precision, Reading, Refusal, Term};

use self::product::Product;
use self::task::Task;

/// A transformer that is sound and valid on inputs that are not empty.
pub struct Transformer {
    pub reading: Reading,
    /// Takes reduced inputs, unless it is `direct`. Its arithmetic is exact.
    pub function: Function,
    pub precision: Precision,
    /// For each component that the prover found ideal.
    pub evidence: Vec<Ideal>,
    /// Names for some of its subterms.
    pub names: Vec<(String, Term)>,
}

/// Synthesizes the transformer of an operation.
pub fn operation(solver: &mut Solver, operation: &Operation) -> Result<Transformer, Refusal> {
    if let Some(transformer) = flags::operation(solver, operation)? {
        return Ok(transformer);
    }
    let task = Task::new(solver, operation);
    let mut examples = precision::Examples::bootstrap(
        solver,
        &task.problem,
        &task.with_reduced_examples(operation),
    )?;
    let (product, precision) = if operation.direct && operation.signature.product().is_some() {
        direct::certified(solver, &task, operation.k, &mut examples)?
    } else {
        let (budget, found) = (solver.budget(), OnceCell::new());
        let direct = || {
            found
                .get_or_init(|| direct::starting_point(budget, &task))
                .as_deref()
        };
        let start = &|index: usize| Some(direct()?[index].clone());
        let mut product = Product::search(solver, &task, start, &mut examples)?;
        let direct = product.ideal.contains(&false).then(direct).flatten();
        let (precision, evidence) = precision::improve(
            solver,
            &task.problem,
            &task.grammars,
            &mut product.outputs,
            &product.ideal,
            direct,
            operation.k,
            &mut examples,
        );
        product.evidence.extend(evidence);
        (product, precision)
    };
    // A certificate speaks of the signature's own reading.
    let precision = match task.problem.reading == prover::reading(solver, &operation.signature) {
        true => precision,
        false => Precision::Unproved,
    };
    let value = product.value(&task);
    let transformer = Transformer {
        reading: task.problem.reading,
        function: Function::total(task.problem.inputs(), value),
        precision,
        evidence: product.evidence,
        names: product.names,
    };
    if precision.meets(operation.require) {
        Ok(transformer)
    } else {
        Err(shortfall(&task, &transformer))
    }
}

/// Explains a missed `require`, with an input on which the answer is loose if there is one.
fn shortfall(task: &Task, transformer: &Transformer) -> Refusal {
    let headline = format!(
        "`require` is not met: the best transformer found is `{:?}`; widen the grammar, raise `depth` or `budget`, or require less",
        transformer.precision
    );
    let (solver, output) = (&mut Solver::new(1.0), &transformer.function.body.value);
    let loose = task
        .problem
        .output
        .components
        .iter()
        .enumerate()
        .find_map(|(index, component)| {
            match prover::show_loose(
                solver,
                &task.problem,
                index,
                &component.of(output),
                Effort::Normal,
            ) {
                Verdict::Refuted(loose) => Some(loose.message(&headline, &task.signature)),
                Verdict::Proved | Verdict::Unknown => None,
            }
        });
    Refusal::at("require", loose.unwrap_or(headline))
}
