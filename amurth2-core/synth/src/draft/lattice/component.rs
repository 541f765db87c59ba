//! One component's own methods, on arguments that are not empty, sealed to fit its type.

use std::collections::BTreeMap;
use std::slice;
use std::sync::Arc;

use amurth2_check::prover::{self, Verdict};
use amurth2_check::solver::{Effort, Solver};
use amurth2_ir::spec::{Domain, Function, Method, Reading, Refusal, Term, Value};

use super::body::Body;
use super::{print, read, reading};
use crate::draft::seal::Seal;
use crate::draft::transformer::stored;
use crate::synthesis::{bits, lattice};

/// Searches for each method when it is first needed, so that a key saves its search.
pub struct Methods {
    pub domain: Arc<Domain>,
    exact: BTreeMap<Method, Function>,
    disjoint: Option<Function>,
}

impl Methods {
    pub fn new(domain: Domain) -> Self {
        let on_facts = bits::Pair::new(&domain).and_then(|pair| pair.methods());
        Self {
            exact: on_facts.into_iter().flatten().collect(),
            domain: Arc::new(domain),
            disjoint: None,
        }
    }

    /// With exact arithmetic. `widen` starts from `join`.
    fn exact(&mut self, solver: &mut Solver, method: Method) -> Result<Function, Refusal> {
        if let Some(known) = self.exact.get(&method) {
            return Ok(known.clone());
        }
        let domain = &self.domain.clone();
        let search = |signature| lattice::transformer(signature).map(|found| found.function);
        let mut function = match method {
            Method::Constant => search(lattice::constant(domain))?,
            Method::Join | Method::Widen => search(lattice::join(domain))?,
            Method::Meet => search(lattice::meet(domain))?,
            Method::Leq => {
                let join = self.exact(solver, Method::Join)?;
                let meet = self.exact(solver, Method::Meet)?;
                let reading = reading(solver, domain);
                lattice::leq(&mut Solver::new(1.0), domain, reading, [&join, &meet])
            }
        };
        function.params.truncate(2);
        if matches!(method, Method::Join | Method::Meet) {
            function = lattice::spelled_like_top(solver, domain, function);
        }
        self.exact.insert(method, function.clone());
        Ok(function)
    }

    pub fn disjoint(&mut self) -> &Function {
        (self.disjoint).get_or_insert_with(|| lattice::disjoint(&self.domain))
    }

    /// The method under the lightest seal that is proved.
    pub fn sealed(&mut self, solver: &mut Solver, method: Method) -> Result<Function, Refusal> {
        let params = Body::new(&self.domain, method).params();
        let exact = self.exact(solver, method)?;
        let exact = exact.value(&params);
        let exact = exact.with_leaves(stored(&exact.leaves));
        if method == Method::Leq {
            return Ok(Function::total(params, exact));
        }
        let (domain, mut seal) = (&*self.domain, Seal::LIGHTEST);
        loop {
            let value = seal.apply(&domain.components[0], &exact);
            let routine = Body::new(domain, method).finish(self.total(method, &params, &value));
            let verdict = print(vec![routine], domain).and_then(|text| {
                let (function, reading) = (read(domain, method, &text)?, Reading::Machine);
                let effort = Effort::Final;
                Ok(prover::check_method(
                    solver, domain, method, function, reading, effort,
                ))
            });
            match verdict.unwrap_or(Verdict::Unknown) {
                failure if !failure.is_proved() && seal != Seal::Abandoned => {
                    seal = seal.stronger(&failure).unwrap_or(Seal::Abandoned);
                }
                _ => return Ok(Function::total(params, value)),
            }
        }
    }

    /// `value`, or the answer for an argument that is empty.
    pub fn total(&self, method: Method, params: &[Value], value: &Value) -> Value {
        let [a, b] = params else {
            return value.clone();
        };
        let is_empty = |side: &Value| -> Term {
            (self.domain.is_bottom.value(slice::from_ref(side)).term()).clone()
        };
        if method == Method::Leq {
            let within = is_empty(a).or(&is_empty(b).not().and(value.term()));
            return value.with_leaves(vec![within]);
        }
        let (if_a, if_b) = if method == Method::Meet {
            (a, b)
        } else {
            (b, a)
        };
        Value::ite(&is_empty(a), if_a, &Value::ite(&is_empty(b), if_b, value))
    }
}
