//! Runs routines on numbers, to measure what the emitted code would answer.

use amurth2_ir::spec::{Routine, Step, Term};

use super::Program;

enum Action {
    /// The program gives the arguments for the routine at this index.
    Call(usize),
    /// The program gives a condition, and then the value to return if it holds.
    Return,
}

/// Each step's program reads the parameters, followed by the results of earlier calls.
type Code = Vec<(Action, Program)>;

pub struct Interpreter {
    routines: Vec<Code>,
}

impl Interpreter {
    /// `None` if a routine calls one that does not come before it.
    pub fn new(routines: &[Routine]) -> Option<Self> {
        let compile = |(index, routine): (usize, &Routine)| {
            let params = routine.params.iter().flat_map(|(_, value)| &value.leaves);
            let (mut known, mut code): (Vec<Term>, Code) = (params.cloned().collect(), Vec::new());
            let last = Step::Return {
                condition: Term::bool(true),
                value: routine.result.clone(),
            };
            for step in routine.steps.iter().chain([&last]) {
                match step {
                    Step::Call {
                        callee,
                        args,
                        result,
                        ..
                    } => {
                        let callee = routines[..index].iter().position(|r| r.name == *callee)?;
                        let args: Vec<_> = args.iter().flat_map(|a| a.leaves.clone()).collect();
                        code.push((Action::Call(callee), Program::new(&known, &args)));
                        known.extend(result.leaves.clone());
                    }
                    Step::Return { condition, value } => {
                        let outputs = [std::slice::from_ref(condition), &value.leaves].concat();
                        code.push((Action::Return, Program::new(&known, &outputs)));
                    }
                }
            }
            Some(code)
        };
        let routines: Option<_> = routines.iter().enumerate().map(compile).collect();
        routines.map(|routines| Self { routines })
    }

    /// What the last routine returns on the leaves of its arguments.
    pub fn run(&self, args: Vec<i128>) -> Vec<i128> {
        self.call(self.routines.len() - 1, args)
    }

    fn call(&self, routine: usize, mut known: Vec<i128>) -> Vec<i128> {
        for (action, program) in &self.routines[routine] {
            let mut values = program.run(&known);
            match *action {
                Action::Call(callee) => known.append(&mut self.call(callee, values)),
                Action::Return if values[0] != 0 => return values.split_off(1),
                Action::Return => {}
            }
        }
        Vec::new()
    }
}
