//! Finds the parts of a value that widening may give up one by one.
//!
//! Every number lies in one part. Tags and flags, in a word or not, need none, since they have few values,
//! and neither does a congruence, whose chains are short.

use std::ops::Range;

use amurth2_check::solver::{Answer, Effort, Solver};
use amurth2_ir::spec::{
    Component, Domain, Extended, Function, Leaf, Op, Reading, Scalar, Term, Type, Value,
};

use crate::synthesis::flags;

/// Some leaves of a domain, and constants that may replace them in any value that is not empty.
/// The value stays valid, and loses no member.
pub struct Part {
    pub component: usize,
    pub place: Range<usize>,
    pub open: Vec<Term>,
    /// A leaf that is in use exactly when the part is.
    pub first: Leaf,
}

impl Part {
    /// `value` with this part released where `condition` holds.
    pub fn released(&self, condition: &Term, value: &Value) -> Value {
        let (mut result, condition) = (value.clone(), value.uses(&self.first).and(condition));
        for (leaf, open) in result.leaves[self.place.clone()].iter_mut().zip(&self.open) {
            *leaf = condition.ite(open, leaf);
        }
        result
    }

    pub fn is_same(&self, a: &Value, b: &Value) -> Term {
        Term::all((self.place.clone()).map(|leaf| a.leaves[leaf].equals(&b.leaves[leaf])))
    }
}

/// The parts of `domain`, as small as can be proved. A whole component always is one: it may be top.
pub fn parts(solver: &mut Solver, domain: &Domain) -> Vec<Part> {
    let mut parts = Vec::new();
    for (index, component) in domain.components.iter().enumerate() {
        if flags::Word::of(solver, component).is_some() || has_short_chains(solver, component) {
            continue;
        }
        let mut search = Search {
            solver,
            domain,
            index,
            component,
            leaves: domain.ty.leaves(),
        };
        let top = || vec![whole_component(domain, index)];
        parts.extend(
            search
                .parts(&component.ty, component.offset)
                .unwrap_or_else(top),
        );
    }
    parts
}

/// A join or a meet that spells "any value" as top does: `None`, say, and not `Some(i64::MAX)`.
pub fn spelled_like_top(solver: &mut Solver, component: &Domain, method: Function) -> Function {
    let top = component.top();
    let anything = method.value(&[top.clone(), top.clone()]);
    if anything == top {
        return method;
    }
    let mut parts = parts(solver, component);
    parts.retain(|part| top.uses(&part.first).as_bool() == Some(true));
    if parts.is_empty() {
        parts.push(whole_component(component, 0));
    }
    let found = &method.body.value;
    let value = parts.iter().fold(found.clone(), |value, part| {
        part.released(&part.is_same(found, &anything), &value)
    });
    Function::total(method.params, value)
}

/// Whether each value with a number is all of a progression. One that grows then has at most half
/// its modulus, so it grows at most once for each bit of that field.
fn has_short_chains(solver: &mut Solver, component: &Component) -> bool {
    let (Some(leaf), concrete) = (component.modulus(), &component.gamma.params[1].ty) else {
        return false;
    };
    let a = Value::variable("a", &component.ty, Reading::Machine);
    let [x, y] = ["#x", "#y"].map(|name| Value::variable(name, concrete, Reading::Machine));
    let leaves = component.ty.leaves();
    let numbers = leaves
        .iter()
        .filter(|leaf| leaf.scalar.storage().is_some() && !matches!(leaf.scalar, Scalar::Tag(_)));
    let distance = x.term().binary(Op::Sub, y.term());
    let is_in_step = (distance.binary(Op::RemEuclid, &a.leaves[leaf])).equals(&Term::int(0));
    let fails = Term::all([
        component.is_valid(&a),
        Term::any(numbers.map(|leaf| a.uses(leaf))),
        component.contains(&a, &x),
        component.contains(&a, &y).equals(&is_in_step).not(),
    ]);
    matches!(solver.decide(&fails, Effort::Normal), Answer::Unsat)
}

fn whole_component(domain: &Domain, index: usize) -> Part {
    let component = &domain.components[index];
    Part {
        component: index,
        place: component.place(),
        open: component.top.leaves.clone(),
        first: domain.ty.leaves().swap_remove(component.offset),
    }
}

struct Search<'a> {
    solver: &'a mut Solver,
    domain: &'a Domain,
    index: usize,
    component: &'a Component,
    leaves: Vec<Leaf>,
}

impl Search<'_> {
    /// The parts of the value of type `ty` whose leaves begin at `start`.
    fn parts(&mut self, ty: &Type, start: usize) -> Option<Vec<Part>> {
        let is_few = |leaf: &&Leaf| matches!(leaf.scalar, Scalar::Bool | Scalar::Tag(_));
        match ty.leaves().iter().filter(|leaf| !is_few(leaf)).count() {
            0 => Some(Vec::new()),
            // An `Option` bound becomes `None`, rather than `Some` of an extreme.
            1 if ty.has_tag() => (self.whole(ty, start, start)).or_else(|| self.fields(ty, start)),
            _ => (self.fields(ty, start)).or_else(|| self.whole(ty, start, start)),
        }
    }

    fn fields(&mut self, ty: &Type, start: usize) -> Option<Vec<Part>> {
        let variants = match ty {
            Type::Adt(adt) => adt.variants.len(),
            Type::Tuple(_) => 1,
            _ => return None,
        };
        let mut parts = Vec::new();
        for fields in (0..variants).map(|variant| ty.fields(variant)) {
            let each = fields
                .iter()
                .map(|(field, place)| self.parts(field, start + place.start));
            match each.collect::<Option<Vec<_>>>() {
                Some(each) => parts.extend(each.into_iter().flatten()),
                // A variant for constants must not cost one for ranges its own parts.
                None if ty.has_tag() => {
                    parts.extend(self.whole(ty, start, start + fields[0].1.start)?)
                }
                None => return None,
            }
        }
        Some(parts)
    }

    /// The value as one part, wherever the leaf `first` is in use.
    fn whole(&mut self, ty: &Type, start: usize, first: usize) -> Option<Vec<Part>> {
        let (top, place) = (self.domain.top(), start..start + ty.width());
        let first = self.leaves[first].clone();
        let mut candidates = Vec::new();
        if top.uses(&self.leaves[start]).as_bool() == Some(true) {
            candidates.push(top.leaves[place.clone()].to_vec());
        }
        candidates.extend(extremes(ty));
        let component = self.index;
        let mut parts = candidates.into_iter().map(|open| Part {
            component,
            place: place.clone(),
            open,
            first: first.clone(),
        });
        parts.find(|part| self.loosens(part)).map(|part| vec![part])
    }

    fn loosens(&mut self, part: &Part) -> bool {
        let a = Value::variable("a", &self.domain.ty, Reading::Machine);
        let x = Value::variable("#x", &self.domain.concrete, Reading::Machine);
        let holds = |value: &Value| {
            let own = self.component.of(value);
            (self.component.is_valid(&own)).and(&self.component.contains(&own, &x))
        };
        let released = part.released(&Term::bool(true), &a);
        let fails = Term::all([x.well_formed(), holds(&a), holds(&released).not()]);
        matches!(self.solver.decide(&fails, Effort::Normal), Answer::Unsat)
    }
}

/// The ends of a number, or the variants that have no fields.
fn extremes(ty: &Type) -> Vec<Vec<Term>> {
    let ends = match ty {
        Type::Bound => [Extended::NegInf, Extended::PosInf].map(Term::bound),
        Type::Int(int) => [int.least(), int.greatest()].map(Term::int),
        Type::Char => [0, u32::from(char::MAX)].map(Term::int),
        Type::Adt(adt) if ty.has_tag() => {
            let bare = (0..adt.variants.len()).filter(|&variant| ty.fields(variant).is_empty());
            return Vec::from_iter(bare.map(|variant| Value::construct(ty, variant, &[]).leaves));
        }
        _ => return Vec::new(),
    };
    ends.map(|end| vec![end]).into()
}
