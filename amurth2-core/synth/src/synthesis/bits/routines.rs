//! Builds routines, and inlines them.

use amurth2_ir::spec::{
    Fact, Facts, Function, Op, Order, Reading, Routine, Step, Term, TermMap, Type, Value,
};

use crate::search::bits::Word;

/// A routine that is being written.
pub struct Draft {
    name: String,
    params: Vec<(String, Value)>,
    steps: Vec<Step>,
}

impl Draft {
    /// `params` are variables, each with its name.
    pub fn new(name: impl Into<String>, params: &[(String, Value)]) -> Self {
        Self {
            name: name.into(),
            params: params.to_vec(),
            steps: Vec::new(),
        }
    }

    /// `let name = callee(args);`
    pub fn call(&mut self, name: &str, callee: &str, args: &[Value], ty: &Type) -> Value {
        let result = Value::variable(&format!("#{}", self.steps.len()), ty, Reading::Machine);
        self.steps.push(Step::Call {
            name: name.into(),
            callee: callee.into(),
            args: args.to_vec(),
            result: result.clone(),
        });
        result
    }

    pub fn return_if(&mut self, condition: Term, value: Value) {
        if condition.as_bool() != Some(false) {
            self.steps.push(Step::Return { condition, value });
        }
    }

    pub fn finish(self, result: Value) -> Routine {
        Routine {
            name: self.name,
            params: self.params,
            steps: self.steps,
            result,
            names: Vec::new(),
        }
    }
}

/// `routine` as one function. It may call `others`, and its size is that of its tree of calls.
pub fn inlined(routine: &Routine, others: &[Routine]) -> Function {
    let (mut known, mut returns) = (TermMap::default(), Vec::new());
    for step in &routine.steps {
        match step {
            Step::Call {
                callee,
                args,
                result,
                ..
            } => {
                let args: Vec<Value> = args.iter().map(|arg| arg.substitute(&known)).collect();
                if let Some(callee) = others.iter().find(|other| other.name == *callee) {
                    let value = inlined(callee, others).value(&args);
                    known.extend(result.leaves.iter().cloned().zip(value.leaves));
                }
            }
            Step::Return { condition, value } => {
                returns.push((condition.substitute(&known), value.substitute(&known)));
            }
        }
    }
    let last = routine.result.substitute(&known);
    let value = (returns.iter().rev()).fold(last, |rest, (c, value)| Value::ite(c, value, &rest));
    Function::total(
        routine.params.iter().map(|(_, p)| p.clone()).collect(),
        value,
    )
}

/// `routines` and then `transformer`. A routine that has its name gets another.
pub fn entry(mut routines: Vec<Routine>, transformer: Routine) -> Vec<Routine> {
    let taken = transformer.name.trim_start_matches("r#").to_owned();
    let rename = |name: &mut String| {
        if *name == taken {
            name.push_str("_facts");
        }
    };
    routines
        .iter_mut()
        .for_each(|routine| rename(&mut routine.name));
    routines.push(transformer);
    for step in routines.iter_mut().flat_map(|routine| &mut routine.steps) {
        if let Step::Call { callee, .. } = step {
            rename(callee);
        }
    }
    routines
}

/// Names the rules in the result of `routine`, and what it derives from known bits.
pub fn named(mut routine: Routine, facts: &Facts) -> Routine {
    let word = Word(facts.word);
    for (name, value) in routine.params.iter().filter(|_| facts.has(Order::Bitwise)) {
        let unknown = word.unknown(facts, value);
        routine.names.extend([
            (
                format!("{name}_may_be_set"),
                word.not(&facts.get(value, Fact::Zeros)),
            ),
            (format!("{name}_known"), word.not(&unknown)),
            (format!("{name}_unknown"), unknown),
        ]);
    }
    for (fact, bound) in facts.fields.iter().zip(&routine.result.leaves) {
        let rules = bound
            .flatten(bound.op())
            .into_iter()
            .filter(|rule| *rule.op() == Op::Ite);
        let rules = rules.filter(|_| *bound.op() != Op::Ite);
        routine
            .names
            .extend(rules.map(|rule| (fact.name().into(), rule)));
    }
    routine
}
