//! One search: a problem, what its inputs look like, and a language for each output component.

use amurth2_check::prover;
use amurth2_check::solver::Solver;
use amurth2_ir::spec::{
    Argument, Constant, Example, Grammar, Op, Operation, Problem, Reading, Requirement, Signature,
    Term, Value,
};
use num_traits::Signed;

use crate::search::Inputs;

pub struct Task {
    pub signature: Signature,
    /// With reduced inputs, its `valid` also says that σ gave them.
    pub problem: Problem,
    pub inputs: Inputs,
    /// Over the problem's inputs. `None` is the default grammar.
    pub grammars: Vec<Option<Grammar>>,
}

impl Task {
    pub fn new(solver: &mut Solver, operation: &Operation) -> Self {
        let reading = match prover::reading(solver, &operation.signature) {
            _ if needs_width(operation) => Reading::Machine,
            reading => reading,
        };
        let mut task = Self::unreduced(operation.signature.clone(), reading);
        let inputs = task.problem.inputs();
        task.grammars = operation
            .grammars
            .iter()
            .map(|grammar| Some(grammar.as_ref()?.over(&inputs)))
            .collect();
        if !operation.direct {
            task.inputs = Inputs::Reduced;
            task.problem = prover::on_reduced_inputs(solver, task.problem);
        }
        task
    }

    /// A search in the default grammar, on inputs as they come.
    pub fn unreduced(signature: Signature, reading: Reading) -> Self {
        Self {
            problem: Problem::new(&signature, reading),
            inputs: Inputs::Unreduced,
            grammars: vec![None; signature.output.components.len()],
            signature,
        }
    }

    /// The operation, with the inputs of its examples as the grammar will see them.
    pub fn with_reduced_examples(&self, operation: &Operation) -> Operation {
        let reduce = |(input, arg): (&Value, &Argument)| {
            let applies = self.inputs == Inputs::Reduced
                && arg.domain.is_valid(input).as_bool() == Some(true);
            if applies {
                arg.domain.reduce.value(std::slice::from_ref(input))
            } else {
                input.clone()
            }
        };
        let reduced = |examples: &[Example]| {
            let example = |example: &Example| Example {
                inputs: example
                    .inputs
                    .iter()
                    .zip(&self.problem.args)
                    .map(reduce)
                    .collect(),
                ..example.clone()
            };
            examples.iter().map(example).collect()
        };
        Operation {
            positive: reduced(&operation.positive),
            negative: reduced(&operation.negative),
            ..operation.clone()
        }
    }
}

/// Whether an operation says little of integers past its own width, as `x & y` and `wrapping_add` do.
/// An infinite bound has such members, so the search would find only top among mathematical integers.
fn needs_width(operation: &Operation) -> bool {
    let is_mask = |term: &Term| {
        (term.as_constant().and_then(Constant::integer)).is_some_and(|n| !n.is_negative())
    };
    let is_wide = |term: &&Term| match *term.op() {
        Op::BitAnd(_) if term.operands().iter().any(is_mask) => false,
        Op::Wrap(ty)
        | Op::BitAnd(ty)
        | Op::BitOr(ty)
        | Op::BitXor(ty)
        | Op::Shl(ty)
        | Op::Shr(ty) => ty.bits >= 64,
        _ => false,
    };
    let steps = Term::subterms(&operation.signature.concrete.body.value.leaves);
    operation.require == Requirement::Sound
        && operation.grammars.iter().all(Option::is_none)
        && steps.iter().any(is_wide)
}
