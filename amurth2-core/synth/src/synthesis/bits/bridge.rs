//! Carries values of the user's domains to facts, and back.

use amurth2_check::solver::Solver;
use amurth2_ir::spec::{
    Component, Domain, Facts, IntType, Op, Order, Reading, Scalar, Term, Type, Value,
};

use super::back::way_back;
use super::is_about_bits;
use super::view::{View, word_type};
use crate::search::bits::Word;
use crate::synthesis::flags;

/// The widest words on which the search for bits is the quicker one.
const SHORT_BITS: u32 = 16;

/// The view of each component of some domains, over one type of words.
pub struct Bridge {
    word: Word,
    /// The name of the struct of facts. No type of the user's has it.
    name: String,
    views: Vec<(Type, View)>,
}

impl Bridge {
    /// `None` unless the domains are over words, a γ or one of `terms` is about bits, and facts can
    /// stand for the domains.
    pub fn new(solver: &mut Solver, domains: &[&Domain], terms: &[Term]) -> Option<Self> {
        let types: Option<Vec<IntType>> = domains.iter().map(|d| word_type(&d.concrete)).collect();
        let bits = types?.iter().map(|ty| ty.bits).max()?.max(8);
        // A table such as parity is no reason to reason about the bits of long words.
        let gammas = (domains.iter().flat_map(|domain| &domain.components))
            .filter(|component| bits <= SHORT_BITS || has_number(component))
            .map(|component| {
                let [a, x] = [0, 1].map(|index| {
                    let ty = &component.gamma.params[index].ty;
                    Value::variable(["a", "x"][index], ty, Reading::Machine)
                });
                component.contains(&a, &x)
            });
        let gammas = Vec::from_iter(gammas);
        // Where γ only tests for equality, the general search folds constants in a few lines.
        let orders = |term: &&Term| matches!(term.op(), Op::Lt | Op::Le);
        let has_bounds = Term::subterms(&gammas).iter().any(orders);
        if domains.iter().any(|domain| domain.is_built_on_bound())
            || !(is_about_bits(&gammas) || has_bounds && is_about_bits(terms))
        {
            return None;
        }
        // Flags and variants alone make a table, which the general search finds exactly.
        let components = domains.iter().flat_map(|domain| &domain.components);
        let (packed, plain): (Vec<&Component>, Vec<_>) =
            components.partition(|c| flags::Word::of(solver, c).is_some());
        if !plain.iter().copied().any(has_number) {
            return None;
        }
        let mut bridge = Self {
            word: Word(IntType::unsigned(bits)),
            name: Facts::NAME.into(),
            views: Vec::new(),
        };
        while domains
            .iter()
            .any(|domain| domain.ty.mentions(&bridge.name))
        {
            bridge.name.push('X');
        }
        for component in domains.iter().flat_map(|domain| &domain.components) {
            if bridge.views.iter().all(|(ty, _)| *ty != component.ty) {
                let view = View::find(solver, component, bridge.word)?;
                bridge.views.push((component.ty.clone(), view));
            }
        }
        // The general search knows more of a component that facts only approximate, such as a
        // congruence, and of a word of flags. It gets the problem unless that would lose
        // known bits.
        let views = || plain.iter().map(|component| bridge.view(component));
        let has_bits = views().any(|view| view.is_exact && view.facts.has(Order::Bitwise));
        let is_described = packed.is_empty() && views().all(|view| view.is_exact);
        (has_bits || is_described).then_some(bridge)
    }

    pub fn view(&self, component: &Component) -> &View {
        let index = self.views.iter().position(|(ty, _)| *ty == component.ty);
        &self.views[index.unwrap_or_default()].1
    }

    /// The struct that has `more`, and the orders of these components.
    pub fn facts<'a>(
        &self,
        components: impl IntoIterator<Item = &'a Component>,
        more: &[Order],
    ) -> Facts {
        let orders = components
            .into_iter()
            .flat_map(|c| self.view(c).facts.orders());
        let orders: Vec<Order> = orders.chain(more.iter().copied()).collect();
        Facts::new(&self.name, self.word.0, &orders)
    }

    /// What these `components` of a product's `value` state together.
    pub fn to_facts(&self, components: &[Component], value: &Value, facts: &Facts) -> Value {
        let each = components
            .iter()
            .map(|c| self.view(c).of(&c.of(value), facts));
        each.fold(facts.top(), |all, next| facts.meet(&all, &next))
    }

    /// A valid value of `component` that holds the words of `known`, which is not empty.
    pub fn to_component(
        &self,
        solver: &mut Solver,
        component: &Component,
        facts: &Facts,
        known: &Value,
    ) -> Value {
        let view = self.view(component);
        way_back(solver, component, view).value(&[view.facts.build(|fact| facts.get(known, fact))])
    }
}

fn has_number(component: &Component) -> bool {
    let leaves = component.ty.leaves();
    (leaves.iter()).any(|leaf| matches!(leaf.scalar, Scalar::Int(_)))
}
