//! A lattice's methods, for domains that facts describe exactly. Those of facts need no search.

use amurth2_check::prover::check_words;
use amurth2_check::solver::{Effort, Solver};
use amurth2_ir::spec::{
    Domain, Fact, Facts, Function, Method, Order, Reading, Routine, Term, Type, Value,
};

use super::bridge::Bridge;
use super::routines::Draft;
use crate::search::bits::Word;

/// Two values of a domain, and the way between the domain and its facts.
pub struct Pair<'a> {
    domain: &'a Domain,
    bridge: Bridge,
    params: [Value; 2],
    facts: Facts,
    /// From facts that are not empty.
    back: Function,
}

impl<'a> Pair<'a> {
    /// `None` unless facts say all that the domain does.
    pub fn new(domain: &'a Domain) -> Option<Self> {
        let solver = &mut Solver::new(1.0);
        let (bridge, components) = (Bridge::new(solver, &[domain], &[])?, &domain.components);
        if !components.iter().all(|c| bridge.view(c).is_exact) {
            return None;
        }
        let facts = bridge.facts(components, &[]);
        let known = facts.variable("facts");
        let parts = components
            .iter()
            .map(|c| bridge.to_component(solver, c, &facts, &known));
        Some(Self {
            back: Function::total(vec![known.clone()], domain.assemble(parts)),
            params: ["a", "b"].map(|name| Value::variable(name, &domain.ty, Reading::Machine)),
            domain,
            bridge,
            facts,
        })
    }

    /// `method` as a whole, for an entry that has `tighten`.
    pub fn routine(&self, method: Method, bottom: &Value) -> Routine {
        let (facts, [a, b]) = (&self.facts, &self.params);
        if method == Method::Constant {
            let x = Value::variable("x", &self.domain.concrete, Reading::Machine);
            let draft = Draft::new(method.name(), &[("x".into(), x.clone())]);
            return draft.finish(self.constant(&x));
        }
        let params = [("a".into(), a.clone()), ("b".into(), b.clone())];
        let mut draft = Draft::new(method.name(), &params);
        let stated = [a, b].map(|v| self.bridge.to_facts(&self.domain.components, v, facts));
        let mut tightened = |name: &str, known: &Value| {
            draft.call(name, "tighten", std::slice::from_ref(known), &facts.ty)
        };
        let result = if method == Method::Meet {
            let common = tightened("common", &facts.meet(&stated[0], &stated[1]));
            draft.return_if(facts.is_empty(&common), bottom.clone());
            self.back(common)
        } else if method == Method::Leq {
            let left = tightened("left", &stated[0]);
            let within = facts.is_empty(&left).or(&facts.implies(&left, &stated[1]));
            Value::scalar(Type::Bool, within)
        } else {
            let (left, right) = (
                tightened("left", &stated[0]),
                tightened("right", &stated[1]),
            );
            let joined = facts.join(&left, &right);
            if method == Method::Join {
                // `tighten` spells an empty value so that a join ignores it.
                draft.return_if(facts.is_empty(&joined), bottom.clone());
                self.back(joined)
            } else {
                draft.return_if(facts.implies(&right, &left), a.clone());
                draft.return_if(facts.is_empty(&left), b.clone());
                self.back(widened(facts, &left, &joined))
            }
        };
        draft.finish(result)
    }

    /// `constant`, `join`, `meet` and `leq` of one component, on arguments that are not empty.
    pub fn methods(&self) -> Option<Vec<(Method, Function)>> {
        // Several orders would need σ for these to be tight.
        if self.facts.orders().len() > 1 {
            return None;
        }
        let (facts, domain, [a, b]) = (&self.facts, self.domain, &self.inhabited());
        let x = Value::variable("x", &domain.concrete, Reading::Machine);
        let common = facts.meet(a, b);
        let (is_empty, plain) = (facts.is_empty(&common), self.back(common));
        let shows_it = domain
            .is_valid(&plain)
            .and(&domain.contains(&plain, &x).not());
        let meet = match &domain.bottom {
            Some(bottom)
                if !check_words(&mut Solver::new(1.0), &is_empty, &shows_it, Effort::Normal)
                    .is_proved() =>
            {
                Value::ite(&is_empty, bottom, &plain)
            }
            _ => plain,
        };
        let (constant, leq) = (self.constant(&x), facts.implies(a, b));
        Some(vec![
            (Method::Constant, Function::total(vec![x], constant)),
            (Method::Join, self.function(self.back(facts.join(a, b)))),
            (Method::Meet, self.function(meet)),
            (Method::Leq, self.function(Value::scalar(Type::Bool, leq))),
        ])
    }

    /// Widening, as a function of a reduced value that is not empty and of its join with the next.
    pub fn widening(&self) -> Function {
        let [old, joined] = &self.inhabited();
        self.function(self.back(widened(&self.facts, old, joined)))
    }

    /// The facts about the parameters, where neither is empty.
    fn inhabited(&self) -> [Value; 2] {
        let facts = &self.facts;
        self.params.each_ref().map(|value| {
            let each = self.domain.components.iter();
            each.map(|c| self.bridge.view(c).of_inhabited(&c.of(value), facts))
                .fold(facts.top(), |all, next| facts.meet(&all, &next))
        })
    }

    fn constant(&self, x: &Value) -> Value {
        self.back(self.facts.build(|fact| fact.of(self.facts.word, x.term())))
    }

    fn back(&self, known: Value) -> Value {
        self.back.value(&[known])
    }

    fn function(&self, result: Value) -> Function {
        Function::total(self.params.to_vec(), result)
    }
}

/// A numeric bound that moved is dropped. A mask that moved keeps only the run of known bits at
/// the low end of the word, which says how a counter is aligned. It keeps not even that once the
/// run itself shrinks, so that no chain takes a step for each bit.
fn widened(facts: &Facts, old: &Value, joined: &Value) -> Value {
    let word = Word(facts.word);
    let [old_run, run] = [old, joined].map(|v| word.not(&word.fill_up(&word.unknown(facts, v))));
    let was_constant = word.unknown(facts, old).equals(&Term::int(0));
    let kept = was_constant
        .or(&run.equals(&old_run))
        .ite(&run, &Term::int(0));
    facts.build(|fact: Fact| {
        let bound = facts.get(joined, fact);
        let released = match fact.order() {
            Order::Bitwise => word.and(&bound, &kept),
            _ => fact.trivial(word.0),
        };
        bound.equals(&facts.get(old, fact)).ite(&bound, &released)
    })
}
