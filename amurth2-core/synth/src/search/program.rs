//! Terms compiled to straight-line code on words, for running on one input after another.

use std::cell::RefCell;

use amurth2_ir::spec::{Op, Term, TermMap};

use super::word::{self, Word};

pub struct Program {
    steps: Vec<Step>,
    outputs: Vec<usize>,
    /// The inputs, and then one register for each constant and each step.
    registers: RefCell<Vec<Word>>,
}

struct Step {
    op: Op,
    operands: [usize; 3],
    result: usize,
}

impl Program {
    /// A variable that is not among the `inputs` is zero.
    pub fn new<'a>(inputs: impl IntoIterator<Item = &'a Term>, outputs: &[Term]) -> Self {
        let mut places = TermMap::default();
        let mut registers = Vec::new();
        for input in inputs {
            places.insert(input.clone(), registers.len());
            registers.push(0);
        }
        let mut steps = Vec::new();
        for term in Term::subterms(outputs) {
            if places.contains(term) {
                continue;
            }
            if let [first, ..] = term.operands() {
                let operands = std::array::from_fn(|index| {
                    places[term.operands().get(index).unwrap_or(first)]
                });
                steps.push(Step {
                    op: term.op().clone(),
                    operands,
                    result: registers.len(),
                });
            }
            places.insert(term.clone(), registers.len());
            registers.push(term.as_constant().map_or(0, word::of_constant));
        }
        let outputs = outputs.iter().map(|output| places[output]).collect();
        Self {
            steps,
            outputs,
            registers: RefCell::new(registers),
        }
    }

    /// The first output, on the inputs `first` followed by `rest`.
    pub fn value(&self, first: &[Word], rest: &[Word]) -> Word {
        let registers = &mut self.registers.borrow_mut()[..];
        self.execute(registers, first, rest);
        registers[self.outputs[0]]
    }

    pub fn holds(&self, first: &[Word], rest: &[Word]) -> bool {
        self.value(first, rest) != 0
    }

    /// Appends the outputs to `results`.
    pub fn run_into(&self, inputs: &[Word], results: &mut Vec<Word>) {
        let registers = &mut self.registers.borrow_mut()[..];
        self.execute(registers, inputs, &[]);
        for &output in &self.outputs {
            results.push(registers[output]);
        }
    }

    pub fn run(&self, inputs: &[Word]) -> Vec<Word> {
        let mut results = Vec::new();
        self.run_into(inputs, &mut results);
        results
    }

    // Macros are built unoptimized, where an iterator costs several times what an index does.
    fn execute(&self, registers: &mut [Word], first: &[Word], rest: &[Word]) {
        let (split, end) = (first.len(), first.len() + rest.len());
        let mut index = 0;
        while index < end {
            registers[index] = if index < split {
                first[index]
            } else {
                rest[index - split]
            };
            index += 1;
        }
        let mut steps = self.steps.as_slice();
        while let [
            Step {
                op,
                operands: [a, b, c],
                result,
            },
            later @ ..,
        ] = steps
        {
            registers[*result] = word::apply(op, registers[*a], registers[*b], registers[*c]);
            steps = later;
        }
    }
}
