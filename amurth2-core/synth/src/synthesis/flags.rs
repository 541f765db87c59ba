//! Takes a word of flags apart, so that the search sees a `bool` for each of its bits.
//!
//! As a number, such a word has no order that γ respects. As flags it has, and nothing is lost:
//! both spellings are proved to stand for the same sets.

use std::sync::Arc;

use amurth2_check::solver::{Answer, Effort, Solver};
use amurth2_ir::spec::{
    Adt, AdtKind, Component, Declaration, Domain, Example, Field, Function, IntType, Op, Operation,
    Reading, Refusal, Requirement, Scalar, Signature, Term, Type, Value, Variant,
};

use super::Transformer;

/// Higher bits are not looked at.
const MOST_FLAGS: u32 = 16;

/// A component that is one word, and stands for the union of what its set bits do.
pub struct Word {
    ty: IntType,
    /// Each bit that stands for something, as a mask.
    masks: Vec<Term>,
}

impl Word {
    pub fn of(solver: &mut Solver, component: &Component) -> Option<Self> {
        let [leaf] = &component.ty.leaves()[..] else {
            return None;
        };
        let Scalar::Int(ty @ IntType { signed: false, .. }) = leaf.scalar else {
            return None;
        };
        let a = Value::variable("#a", &component.ty, Reading::Machine);
        let x = Value::variable("#x", &component.gamma.params[1].ty, Reading::Machine);
        let holds = component.contains(&a, &x);
        let is_mask = |term: &&Term| matches!(term.op(), Op::BitAnd(_));
        if !Term::subterms([&holds]).iter().any(is_mask) {
            return None;
        }
        let mut is_impossible =
            |formula: Term| matches!(solver.decide(&formula, Effort::Normal), Answer::Unsat);
        let masks = (0..ty.bits.min(MOST_FLAGS)).map(|bit| Term::int(1u32 << bit));
        let masks = masks.filter(|mask| {
            let alone = a.with_leaves(vec![mask.clone()]);
            let is_member = x.well_formed().and(&component.contains(&alone, &x));
            !is_impossible(component.is_valid(&alone).and(&is_member))
        });
        let word = Self {
            ty,
            masks: masks.collect(),
        };
        let union = word.union(component, &word.flags(a.term()), &x);
        let differs = x.well_formed().and(&holds.equals(&union).not());
        let any = Value::variable("#b", &word.flags_type(component), Reading::Machine);
        let packed = a.with_leaves(vec![word.packed(&any.leaves)]);
        (!word.masks.is_empty()
            && is_impossible(component.is_valid(&a).and(&differs))
            && is_impossible(component.is_valid(&packed).not()))
        .then_some(word)
    }

    fn flags(&self, word: &Term) -> Vec<Term> {
        let is_set = |mask| {
            let bit = word.binary(Op::BitAnd(self.ty), mask);
            bit.equals(&Term::int(0)).not()
        };
        self.masks.iter().map(is_set).collect()
    }

    fn packed(&self, flags: &[Term]) -> Term {
        let bits = flags.iter().zip(&self.masks);
        let bits = bits.map(|(flag, mask)| flag.ite(mask, &Term::int(0)));
        (bits.reduce(|a, b| a.binary(Op::BitOr(self.ty), &b))).unwrap_or_else(|| Term::int(0))
    }

    /// Whether one of the `flags` that are set stands for `x`.
    fn union(&self, component: &Component, flags: &[Term], x: &Value) -> Term {
        Term::any(flags.iter().zip(&self.masks).map(|(flag, mask)| {
            flag.and(&component.contains(&component.top.with_leaves(vec![mask.clone()]), x))
        }))
    }

    fn flags_type(&self, component: &Component) -> Type {
        structure(&component.ty, vec![Type::Bool; self.masks.len()])
    }

    fn component(&self, packed: &Component) -> Component {
        let a = Value::variable("self", &self.flags_type(packed), Reading::Machine);
        let x = &packed.gamma.params[1];
        let all = |flag| a.with_leaves(vec![Term::bool(flag); self.masks.len()]);
        let is_empty = Value::scalar(Type::Bool, Term::any(a.leaves.clone()).not());
        Component {
            field: packed.field.clone(),
            bottom: Some(all(false)),
            is_bottom: Function::total(vec![a.clone()], is_empty),
            ..Component::new(&a, x, self.union(packed, &a.leaves, x), all(true))
        }
    }
}

/// A domain in both spellings.
struct Twins<'a> {
    packed: &'a Domain,
    words: Vec<Option<Word>>,
    unpacked: Domain,
}

impl<'a> Twins<'a> {
    fn new(solver: &mut Solver, packed: &'a Domain) -> Self {
        let words = Vec::from_iter(packed.components.iter().map(|c| Word::of(solver, c)));
        let mut twins = Self {
            packed,
            words,
            unpacked: packed.clone(),
        };
        if !twins.differ() {
            return twins;
        }
        let (mut components, mut offset) = (Vec::new(), 0);
        for (component, word) in packed.components.iter().zip(&twins.words) {
            let own = (word.as_ref()).map_or_else(|| component.clone(), |w| w.component(component));
            let width = own.ty.width();
            components.push(Component { offset, ..own });
            offset += width;
        }
        let ty = match &components[..] {
            [only] => only.ty.clone(),
            all => structure(&packed.ty, all.iter().map(|c| c.ty.clone()).collect()),
        };
        twins.unpacked = Domain::unreduced(ty, components);
        twins
    }

    /// Gives the unpacked domain the σ, the bottom and the test for it that the packed one has.
    fn with_basics(mut self) -> Self {
        if self.differ() && self.packed.is_product() {
            let a = Value::variable("self", &self.unpacked.ty, Reading::Mathematical);
            let [reduced, is_bottom] = [&self.packed.reduce, &self.packed.is_bottom]
                .map(|function| function.value(&[self.pack(&a)]));
            self.unpacked.reduce = Function::total(vec![a.clone()], self.unpack(&reduced));
            self.unpacked.is_bottom = Function::total(vec![a], is_bottom);
            self.unpacked.bottom = self.packed.bottom.as_ref().map(|b| self.unpack(b));
        }
        self
    }

    fn differ(&self) -> bool {
        self.words.iter().any(Option::is_some)
    }

    fn pack(&self, value: &Value) -> Value {
        self.respell(value, [&self.unpacked, self.packed], |word, flags| {
            vec![word.packed(flags)]
        })
    }

    fn unpack(&self, value: &Value) -> Value {
        self.respell(value, [self.packed, &self.unpacked], |word, leaves| {
            word.flags(&leaves[0])
        })
    }

    fn respell(
        &self,
        value: &Value,
        [from, to]: [&Domain; 2],
        change: fn(&Word, &[Term]) -> Vec<Term>,
    ) -> Value {
        to.assemble(from.components.iter().zip(&self.words).map(|(c, word)| {
            let own = c.of(value);
            (word.as_ref()).map_or(own.clone(), |w| own.with_leaves(change(w, &own.leaves)))
        }))
    }
}

/// `packed` with its test for bottom and its σ. `None` if it has no word of flags.
pub fn domain(solver: &mut Solver, packed: &Domain) -> Result<Option<Domain>, Refusal> {
    let twins = Twins::new(solver, packed);
    if !twins.differ() {
        return Ok(None);
    }
    let mut domain = packed.clone();
    let a = Value::variable("a", &packed.ty, Reading::Mathematical);
    let found = if packed.is_product() {
        let declaration = Declaration::Product {
            ty: twins.unpacked.ty.clone(),
            components: twins.unpacked.components.clone(),
            reduce: None,
            lattice: None,
        };
        super::domain(solver, &declaration)?
    } else {
        twins.unpacked.clone()
    };
    let [reduced, is_bottom] =
        [&found.reduce, &found.is_bottom].map(|function| function.value(&[twins.unpack(&a)]));
    domain.is_bottom = Function::total(vec![a.clone()], is_bottom);
    match &mut domain.components[..] {
        [only] => only.is_bottom = domain.is_bottom.clone(),
        _ => domain.reduce = Function::total(vec![a], twins.pack(&reduced)),
    }
    Ok(Some(domain))
}

/// The transformer of `operation`. `None` if it has no word of flags, or a grammar that reads one.
pub fn operation(
    solver: &mut Solver,
    operation: &Operation,
) -> Result<Option<Transformer>, Refusal> {
    let signature = &operation.signature;
    if operation.grammars.iter().any(Option::is_some) {
        return Ok(None);
    }
    let mut twins = |domain| Twins::new(solver, domain).with_basics();
    let args = Vec::from_iter(signature.args.iter().map(|(_, domain)| twins(&**domain)));
    let output = twins(&signature.output);
    if !args.iter().chain([&output]).any(Twins::differ) {
        return Ok(None);
    }
    let unpack = |inputs: &[Value]| -> Vec<Value> {
        let inputs = args.iter().zip(inputs);
        inputs.map(|(twins, input)| twins.unpack(input)).collect()
    };
    let example = |example: &Example| Example {
        inputs: unpack(&example.inputs),
        output: example.output.clone(),
    };
    let named = signature.args.iter().zip(&args);
    let unpacked = Operation {
        signature: Signature {
            args: named
                .map(|((name, _), twins)| (name.clone(), Arc::new(twins.unpacked.clone())))
                .collect(),
            output: Arc::new(output.unpacked.clone()),
            concrete: signature.concrete.clone(),
        },
        // A complaint about precision would show values that the user never wrote.
        require: Requirement::Sound,
        positive: operation.positive.iter().map(example).collect(),
        negative: operation.negative.iter().map(example).collect(),
        ..operation.clone()
    };
    let found = super::operation(solver, &unpacked)?;
    let param =
        |(name, domain): &(String, Arc<Domain>)| Value::variable(name, &domain.ty, found.reading);
    let params = Vec::from_iter(signature.args.iter().map(param));
    let value = output.pack(&found.function.value(&unpack(&params)));
    Ok(Some(Transformer {
        function: Function::total(params, value),
        // What was proved speaks of the other spelling.
        evidence: Vec::new(),
        names: Vec::new(),
        ..found
    }))
}

/// A struct that is named after `original`.
fn structure(original: &Type, fields: Vec<Type>) -> Type {
    let (name, fields) = (original.to_string(), fields.into_iter().enumerate());
    let fields = fields.map(|(index, ty)| Field {
        name: index.to_string(),
        ty,
    });
    Type::Adt(Arc::new(Adt {
        written: Default::default(),
        name: name.clone(),
        kind: AdtKind::Struct,
        variants: vec![Variant {
            name,
            fields: fields.collect(),
        }],
    }))
}
