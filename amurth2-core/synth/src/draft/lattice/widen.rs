//! Widening: the join, less each part that moved and each part from which σ would restore one.
//!
//! `docs/lattice.md` has the argument that chains end.

use std::slice;

use amurth2_check::solver::Solver;
use amurth2_ir::spec::{Domain, Function, Method, Routine, Scalar, Term, Type, Value};

use super::body::Body;
use crate::synthesis::bits::Pair;
use crate::synthesis::lattice::{self, Part};

/// The rule for each part, and then one that needs no proof about the join.
pub fn candidates(domain: &Domain, pair: Option<&Pair>, has_own_reduce: bool) -> Vec<Routine> {
    let mut body = Body::new(domain, Method::Widen);
    let [a, b] = body.pair();
    let is_stable = body.call("is_stable", "leq", &[&b, &a], &Type::Bool);
    body.return_if(is_stable.term(), &a);
    let is_first = body.is_bottom("a", &a);
    body.return_if(&is_first, &b);
    let coarse = body.clone().finish(domain.top());

    if let Some(pair) = pair {
        let old = body.reduced("old", &a);
        let joined = body.call("joined", "join", &[&a, &b], &domain.ty);
        return vec![body.finish(pair.widening().value(&[old, joined])), coarse];
    }
    let parts = &lattice::parts(&mut Solver::new(1.0), domain);
    let joined = body.call("joined", "join", &[&a, &b], &domain.ty);
    if parts.is_empty() {
        return vec![body.finish(joined), coarse];
    }
    // A set may have several spellings. This is the one that `join` would keep.
    let old = body.call("old", "join", &[&a, &a], &domain.ty);
    let widening = Widening {
        domain,
        parts,
        moved: Vec::from_iter(parts.iter().map(|part| moved(domain, part, &old, &joined))),
        joined,
        has_own_reduce,
    };
    let result = widening.result(&mut body);
    vec![body.finish(result), coarse]
}

/// The rule for one component alone, as a function of the old value and the join.
pub fn release(domain: &Domain) -> Function {
    let [old, joined] = Body::new(domain, Method::Widen).pair();
    let parts = &lattice::parts(&mut Solver::new(1.0), domain);
    let widening = Widening {
        domain,
        parts,
        moved: Vec::from_iter(parts.iter().map(|part| moved(domain, part, &old, &joined))),
        joined: joined.clone(),
        has_own_reduce: false,
    };
    Function::total(vec![old, joined], widening.without(&widening.moved))
}

/// Whether `new` has a number in `part` that `old` did not have.
fn moved(domain: &Domain, part: &Part, old: &Value, new: &Value) -> Term {
    // In a new variant, a number may have come from a field of the old one.
    let (leaves, number) = (domain.ty.leaves(), &new.leaves[part.place.start]);
    let sources = domain.components[part.component].place().filter(|&leaf| {
        !matches!(part.first.scalar, Scalar::Tag(_))
            && part.place.len() == 1
            && leaves[leaf].scalar == part.first.scalar
    });
    let is_source = |leaf: usize| {
        old.uses(&leaves[leaf])
            .and(&old.leaves[leaf].equals(number))
    };
    let is_kept =
        (old.uses(&part.first)).ite(&part.is_same(old, new), &Term::any(sources.map(is_source)));
    new.uses(&part.first).and(&is_kept.not())
}

struct Widening<'a> {
    domain: &'a Domain,
    parts: &'a [Part],
    moved: Vec<Term>,
    joined: Value,
    /// Whether σ lets the parts of one component tighten each other.
    has_own_reduce: bool,
}

impl Widening<'_> {
    fn result(&self, body: &mut Body) -> Value {
        let label = |part: &Part| part.first.path.trim_start_matches('.').replace('.', "_");
        for (part, moved) in self.parts.iter().zip(&self.moved) {
            body.name(format!("{}_moved", label(part)), moved);
        }
        let first = self.parts.first().map(|part| part.component);
        let is_one_component = (self.parts.iter()).all(|part| Some(part.component) == first);
        if is_one_component && (!self.has_own_reduce || self.parts.len() == 1) {
            return self.without(&self.moved);
        }
        let mut dropped = Vec::new();
        for (index, part) in self.parts.iter().enumerate() {
            let others = Vec::from_iter((0..self.parts.len()).map(|i| Term::bool(i != index)));
            let mut alone = self.domain.top();
            let place = self.domain.components[part.component].place();
            alone.leaves[place.clone()].clone_from_slice(&self.without(&others).leaves[place]);
            let implied = self.reduced(body, &format!("from_{}", label(part)), &alone);
            let restores = self.restores(&implied, |other| {
                other.component != part.component
                    || self.has_own_reduce && other.place != part.place
            });
            dropped.push(self.moved[index].or(&restores));
            body.name(format!("{}_goes", label(part)), &dropped[index]);
        }
        // Several parts together may still restore one. Then no number is kept.
        let widened = self.without(&dropped);
        let implied = self.reduced(body, "implied", &self.numbers_of(&widened));
        let is_undone = self.restores(&implied, |_| true);
        body.name("is_undone".into(), &is_undone);
        self.without(&Vec::from_iter(dropped.iter().map(|d| d.or(&is_undone))))
    }

    fn reduced(&self, body: &mut Body, name: &str, value: &Value) -> Value {
        body.call(name, "reduce", &[value], &self.domain.ty)
    }

    /// The join, with each part released where its condition holds.
    fn without(&self, conditions: &[Term]) -> Value {
        let parts = self.parts.iter().zip(conditions);
        parts.fold(self.joined.clone(), |value, (part, condition)| {
            part.released(condition, &value)
        })
    }

    /// `value`, with top for each component that has no number.
    fn numbers_of(&self, value: &Value) -> Value {
        let components = self.domain.components.iter().enumerate();
        self.domain.assemble(components.map(|(index, component)| {
            if self.parts.iter().any(|part| part.component == index) {
                component.of(value)
            } else {
                component.top.clone()
            }
        }))
    }

    /// Whether `implied`, which σ gave, says something in one of the chosen parts that moved.
    fn restores(&self, implied: &Value, is_chosen: impl Fn(&Part) -> bool) -> Term {
        // σ may spell "anything" in its own way.
        let anything = self
            .domain
            .reduce
            .value(slice::from_ref(&self.domain.top()));
        let parts = self.parts.iter().zip(&self.moved);
        Term::any(
            parts
                .filter(|(part, _)| is_chosen(part))
                .map(|(part, moved)| {
                    let open = part.released(&Term::bool(true), implied);
                    let is_open =
                        (part.is_same(implied, &open)).or(&part.is_same(implied, &anything));
                    moved.and(&is_open.not())
                }),
        )
    }
}
