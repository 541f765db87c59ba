//! A lattice's methods, for domains that facts describe exactly. Those of facts need no search.

use super::bridge::Bridge;
use crate::prover::check_words;
use crate::search::bits::Word;
use crate::solver::{Effort, Solver};
use crate::spec::{Domain, Fact, Facts, Function, Method, Order, Reading, Term, Type, Value};

/// Two values of a domain, and the way between the domain and its facts.
struct Pair {
    params: Vec<Value>,
    facts: Facts,
    stated: [Value; 2],
    /// From facts that are not empty.
    back: Function,
}

impl Pair {
    fn new(domain: &Domain) -> Option<Self> {
        let solver = &mut Solver::new(1.0);
        let (bridge, components) = (Bridge::new(solver, &[domain], &[])?, &domain.components);
        let facts = bridge.facts(components, &[]);
        let params = ["a", "b"].map(|name| Value::variable(name, &domain.ty, Reading::Machine));
        let known = facts.variable("facts");
        let parts = components
            .iter()
            .map(|c| bridge.to_component(solver, c, &facts, &known));
        let back = Function::total(vec![known.clone()], domain.assemble(parts));
        components
            .iter()
            .all(|c| bridge.view(c).is_exact)
            .then(|| Self {
                stated: params
                    .each_ref()
                    .map(|value| bridge.to_facts(components, value, &facts)),
                params: params.into(),
                facts,
                back,
            })
    }

    fn function(&self, result: Value) -> Function {
        Function::total(self.params.clone(), result)
    }
}

/// `constant`, `join`, `meet` and `leq` of one component, on arguments that are not empty.
pub fn methods(domain: &Domain) -> Option<Vec<(Method, Function)>> {
    let pair = Pair::new(domain)?;
    let (facts, [a, b]) = (&pair.facts, &pair.stated);
    // A component with several orders would need σ for these to be tight.
    if facts.orders().len() > 1 {
        return None;
    }
    let back = |known: Value| pair.back.value(&[known]);
    let x = Value::variable("x", &domain.concrete, Reading::Machine);
    let constant = back(facts.build(|fact| fact.of(facts.word, x.term())));
    let common = facts.meet(a, b);
    let (is_empty, plain) = (facts.is_empty(&common), back(common));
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
    Some(vec![
        (Method::Constant, Function::total(vec![x], constant)),
        (Method::Join, pair.function(back(facts.join(a, b)))),
        (Method::Meet, pair.function(meet)),
        (
            Method::Leq,
            pair.function(Value::scalar(Type::Bool, facts.implies(a, b))),
        ),
    ])
}

/// Widening, as a function of a reduced value and of its join with the next.
///
/// A numeric bound that moved is dropped. A mask that moved keeps only the run of known bits at
/// the low end of the word, which says how a counter is aligned. It keeps not even that once the
/// run itself shrinks, so that no chain takes a step for each bit.
pub fn widening(domain: &Domain) -> Option<Function> {
    let pair = Pair::new(domain)?;
    let (facts, [old, joined], word) = (&pair.facts, &pair.stated, Word(pair.facts.word));
    let [old_run, run] = [old, joined].map(|v| word.not(&word.fill_up(&word.unknown(facts, v))));
    let was_constant = word.unknown(facts, old).equals(&Term::int(0));
    let kept = was_constant
        .or(&run.equals(&old_run))
        .ite(&run, &Term::int(0));
    let widened = |fact: Fact| {
        let bound = facts.get(joined, fact);
        let released = match fact.order() {
            Order::Bitwise => word.and(&bound, &kept),
            _ => fact.trivial(word.0),
        };
        bound.equals(&facts.get(old, fact)).ite(&bound, &released)
    };
    Some(pair.function(pair.back.value(&[facts.build(widened)])))
}
