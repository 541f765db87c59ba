//! Builds one method of a lattice, step by step.

use amurth2_ir::spec::{Domain, Method, Reading, Routine, Step, Term, Type, Value};

use crate::draft::text::routine;

#[derive(Clone)]
pub struct Body<'a> {
    domain: &'a Domain,
    routine: Routine,
}

impl<'a> Body<'a> {
    pub fn new(domain: &'a Domain, method: Method) -> Self {
        let mut routine = routine(method.name(), None, domain.top());
        for (name, ty) in method.params(domain) {
            let value = Value::variable(&format!("#{name}"), &ty, Reading::Machine);
            routine.params.push((name.into(), value));
        }
        Self { domain, routine }
    }

    pub fn params(&self) -> Vec<Value> {
        Vec::from_iter(self.routine.params.iter().map(|(_, value)| value.clone()))
    }

    /// The parameters of a method that has two.
    pub fn pair(&self) -> [Value; 2] {
        [0, 1].map(|index| self.routine.params[index].1.clone())
    }

    /// `let name = callee(args);`, whose result is of type `ty`.
    pub fn call(&mut self, name: &str, callee: &str, args: &[&Value], ty: &Type) -> Value {
        let unique = format!("#call{}", self.routine.steps.len());
        let result = Value::variable(&unique, ty, Reading::Machine);
        self.routine.steps.push(Step::Call {
            name: name.into(),
            callee: callee.into(),
            args: args.iter().copied().cloned().collect(),
            result: result.clone(),
        });
        result
    }

    pub fn reduced(&mut self, name: &str, value: &Value) -> Value {
        if self.domain.is_product() {
            self.call(name, "reduce", &[value], &self.domain.ty)
        } else {
            value.clone()
        }
    }

    pub fn is_bottom(&mut self, name: &str, value: &Value) -> Term {
        let name = format!("{name}_is_bottom");
        (self.call(&name, "is_bottom", &[value], &Type::Bool).term()).clone()
    }

    pub fn return_if(&mut self, condition: &Term, value: &Value) {
        self.routine.steps.push(Step::Return {
            condition: condition.clone(),
            value: value.clone(),
        });
    }

    pub fn return_bottom(&mut self, condition: &Term, bottom: &Value) {
        let value = match bottom.leaves.len() {
            1 => bottom.clone(),
            _ => self.call("least", "bottom", &[], &self.domain.ty),
        };
        self.return_if(condition, &value);
    }

    pub fn name(&mut self, name: String, term: &Term) {
        self.routine.names.push((name, term.clone()));
    }

    pub fn finish(self, result: Value) -> Routine {
        Routine {
            result,
            ..self.routine
        }
    }
}
