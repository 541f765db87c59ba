//! Builds the methods of a domain from those of its components.

use amurth2_check::solver::Solver;
use amurth2_ir::spec::{Domain, Method, Refusal, Routine, Term, Type, Value};

use super::body::Body;
use super::component::Methods;
use super::widen;
use crate::synthesis::bits::Pair;

pub struct Deriver<'a> {
    domain: &'a Domain,
    bottom: Value,
    /// The domain as facts about bits, if they describe it.
    pair: Option<Pair<'a>>,
    /// Empty until a method is built from them.
    components: Vec<Methods>,
    /// Whether each component tests its own arguments, in case `is_bottom` overlooks them.
    is_wary: bool,
}

impl<'a> Deriver<'a> {
    pub fn new(domain: &'a Domain) -> Result<Self, Refusal> {
        Ok(Self {
            domain,
            bottom: (domain.bottom.clone()).ok_or(Refusal::new("a lattice needs a bottom"))?,
            pair: Pair::new(domain),
            components: Vec::new(),
            is_wary: false,
        })
    }

    /// The method on facts, if `callees` can tighten them.
    pub fn on_facts(&self, method: Method, callees: &[Routine]) -> Option<Routine> {
        let can_tighten = callees.iter().any(|routine| routine.name == "tighten");
        let pair = self.pair.as_ref().filter(|_| can_tighten)?;
        Some(pair.routine(method, &self.bottom))
    }

    /// Proposals for a method, the shortest first.
    pub fn candidates(
        &mut self,
        solver: &mut Solver,
        method: Method,
    ) -> Result<Vec<Routine>, Refusal> {
        let body = Body::new(self.domain, method);
        let derive = match method {
            Method::Widen => return Ok(widen::candidates(self.domain, self.pair.as_ref(), false)),
            Method::Constant => Self::constant,
            Method::Join => Self::join,
            Method::Meet => Self::meet,
            Method::Leq => Self::leq,
        };
        if self.components.is_empty() {
            let methods = |index| Methods::new(self.domain.component(index));
            self.components = (0..self.domain.components.len()).map(methods).collect();
        }
        let candidates = [false, true].map(|is_wary| {
            self.is_wary = is_wary;
            derive(self, solver, body.clone())
        });
        candidates.into_iter().collect()
    }

    fn constant(&mut self, solver: &mut Solver, body: Body) -> Result<Routine, Refusal> {
        let mut values = Vec::new();
        for methods in &mut self.components {
            values.push((methods.sealed(solver, Method::Constant)?).value(&body.params()));
        }
        Ok(body.finish(self.domain.assemble(values)))
    }

    fn join(&mut self, solver: &mut Solver, mut body: Body) -> Result<Routine, Refusal> {
        let [a, b] = body.pair();
        let (a, b) = (body.reduced("a", &a), body.reduced("b", &b));
        let (no_a, no_b) = (body.is_bottom("a", &a), body.is_bottom("b", &b));
        if self.domain.ty.width() > 1 {
            // Many values may be empty, and the order of the arguments must not choose among them.
            body.return_bottom(&no_a.and(&no_b), &self.bottom);
        }
        body.return_if(&no_a, &b);
        body.return_if(&no_b, &a);
        let values = self.each(solver, Method::Join, &a, &b)?;
        Ok(body.finish(self.domain.assemble(values)))
    }

    fn meet(&mut self, solver: &mut Solver, mut body: Body) -> Result<Routine, Refusal> {
        // σ of the result finds all that σ of the arguments would.
        let [a, b] = body.pair();
        let (no_a, no_b) = (body.is_bottom("a", &a), body.is_bottom("b", &b));
        // A component with no bottom cannot say that nothing is left.
        let components = self.domain.components.iter().zip(&mut self.components);
        let disjoint = components
            .filter(|(component, _)| component.bottom.is_none())
            .map(|(c, methods)| {
                methods
                    .disjoint()
                    .value(&[c.of(&a), c.of(&b)])
                    .term()
                    .clone()
            });
        body.return_bottom(&no_a.or(&no_b).or(&Term::any(disjoint)), &self.bottom);
        let common = self
            .domain
            .assemble(self.each(solver, Method::Meet, &a, &b)?);
        if common.leaves.len() == 1 {
            return Ok(body.finish(common));
        }
        let is_empty = body.is_bottom("common", &common);
        body.return_bottom(&is_empty, &self.bottom);
        let common = body.reduced("common", &common);
        Ok(body.finish(common))
    }

    fn leq(&mut self, solver: &mut Solver, mut body: Body) -> Result<Routine, Refusal> {
        // Each component of `b` must hold all of `a`, so tightening `b` would gain nothing.
        let [a, b] = body.pair();
        let a = body.reduced("a", &a);
        let (no_a, no_b) = (body.is_bottom("a", &a), body.is_bottom("b", &b));
        let each = self.each(solver, Method::Leq, &a, &b)?;
        let within = Term::all(each.iter().map(|test| test.term().clone()));
        Ok(body.finish(Value::scalar(Type::Bool, no_a.or(&no_b.not().and(&within)))))
    }

    /// Each component's own method, on its share of `a` and `b`.
    fn each(
        &mut self,
        solver: &mut Solver,
        method: Method,
        a: &Value,
        b: &Value,
    ) -> Result<Vec<Value>, Refusal> {
        let components = self.domain.components.iter().zip(&mut self.components);
        let values = components.map(|(component, methods)| {
            let args = [component.of(a), component.of(b)];
            let value = methods.sealed(solver, method)?.value(&args);
            Ok(match self.is_wary {
                true => methods.total(method, &args, &value),
                false => value,
            })
        });
        values.collect()
    }
}
