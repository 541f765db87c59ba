//! The cases of a component: each choice of its variants and flags, and what γ says of it.

use amurth2_check::solver::{Answer, Effort, Solver};
use amurth2_ir::spec::{Component, IntType, Reading, Sort, Term, TermMap, Type, Value};

/// A type with more cases than this is one opaque case.
const MOST_CASES: usize = 512;

#[derive(Clone)]
pub struct Case {
    /// Its tags and flags are constants.
    pub value: Value,
    /// Its other parts, whose leaves are variables: strings, lists of strings and numbers.
    pub fields: Vec<Value>,
    /// γ, over the fields and the member.
    pub gamma: Term,
    pub kind: Kind,
}

#[derive(Clone, PartialEq)]
pub enum Kind {
    /// No value of this case is valid.
    Invalid,
    /// γ does not read the fields.
    Class,
    /// It stands for exactly the strings in its fields.
    Listed,
    /// It stands for some of the numbers between these two fields.
    Between([Term; 2]),
    Opaque,
}

impl Case {
    pub fn all(
        solver: &mut Solver,
        component: &Component,
        member: &Value,
        splits_bytes: bool,
    ) -> Vec<Self> {
        let whole = Value::variable("#case", &component.ty, Reading::Machine);
        let choices = choices(&whole, splits_bytes);
        let choices = choices.unwrap_or_else(|| vec![(whole.leaves.clone(), vec![whole.clone()])]);
        let case = |(leaves, fields)| {
            let value = whole.with_leaves(leaves);
            let mut case = Self {
                gamma: component.contains(&value, member),
                kind: Kind::Opaque,
                value,
                fields,
            };
            case.kind = case.classify(solver, &component.is_valid(&case.value), member);
            case
        };
        choices.into_iter().map(case).collect()
    }

    /// Each string in the fields, and when it is there.
    pub fn strings(&self) -> Vec<(Term, Term)> {
        let of_field = |field: &Value| match field.ty {
            Type::Str => vec![(Term::bool(true), field.term().clone())],
            Type::Array(..) if is_list(&field.ty) => (field.fields(0).iter())
                .map(|slot| (slot.is_variant(1), slot.leaves[1].clone()))
                .collect(),
            _ => Vec::new(),
        };
        self.fields.iter().flat_map(of_field).collect()
    }

    /// What each variable of the fields is in `a`, if that is of this case.
    pub fn fields_of(&self, a: &Value) -> TermMap<Term> {
        let pairs = self.value.leaves.iter().cloned().zip(a.leaves.clone());
        pairs.filter(|pair| pair.0.as_var().is_some()).collect()
    }

    /// Whether `a` is of this case.
    pub fn describes(&self, a: &Value) -> Term {
        let leaves =
            a.ty.leaves()
                .into_iter()
                .zip(&self.value.leaves)
                .zip(&a.leaves);
        let fixed = leaves.filter(|((leaf, own), _)| {
            own.as_constant().is_some() && self.value.uses(leaf).as_bool() == Some(true)
        });
        Term::all(fixed.map(|((_, own), leaf)| leaf.equals(own)))
    }

    fn classify(&self, solver: &mut Solver, valid: &Term, member: &Value) -> Kind {
        let assumed = valid.and(&member.well_formed());
        let mut proves = |claim: Term| proves(solver, &assumed.implies(&claim));
        let is_member = |variable: &&Term| member.leaves.contains(variable);
        if valid.as_bool() == Some(false) {
            return Kind::Invalid;
        } else if Term::variables([&self.gamma]).iter().all(is_member) {
            return Kind::Class;
        }
        let ([x], Type::Str | Type::Int(_) | Type::Char) = (&member.leaves[..], &member.ty) else {
            return Kind::Opaque;
        };
        if member.ty == Type::Str {
            let is_one = |(is_there, text): &(Term, Term)| is_there.and(&text.equals(x));
            let is_listed = self
                .gamma
                .equals(&Term::any(self.strings().iter().map(is_one)));
            let are_strings = self
                .fields
                .iter()
                .all(|f| f.ty == Type::Str || is_list(&f.ty));
            return if are_strings && proves(is_listed) {
                Kind::Listed
            } else {
                Kind::Opaque
            };
        }
        let numbers = self
            .fields
            .iter()
            .filter(|f| f.ty == member.ty || f.ty == Type::Bound);
        let numbers: Vec<_> = numbers.map(|field| field.term().clone()).collect();
        let mut end = |order: fn(&Term, &Term) -> Term| {
            let holds = |end: &&Term| proves(self.gamma.implies(&order(end, x)));
            numbers.iter().find(holds).cloned()
        };
        match (end(at_most), end(|end, x| at_most(x, end))) {
            (Some(least), Some(greatest)) => Kind::Between([least, greatest]),
            _ => Kind::Opaque,
        }
    }
}

/// `a <= b`, where either may be a `Bound`.
pub fn at_most(a: &Term, b: &Term) -> Term {
    if a.sort() == Sort::Bound || b.sort() == Sort::Bound {
        a.to_bound().le(&b.to_bound())
    } else {
        a.le(b)
    }
}

pub fn proves(solver: &mut Solver, claim: &Term) -> bool {
    matches!(solver.decide(&claim.not(), Effort::Final), Answer::Unsat)
}

fn is_list(ty: &Type) -> bool {
    matches!(ty, Type::Array(item, _) if item.option_inner() == Some(&Type::Str))
}

/// The leaves and the fields of one case.
type Choice = (Vec<Term>, Vec<Value>);

fn choices(value: &Value, splits_bytes: bool) -> Option<Vec<Choice>> {
    let constant = |term| (vec![term], Vec::new());
    let variants = match &value.ty {
        Type::Bool => return Some([false, true].map(Term::bool).map(constant).into()),
        Type::Int(IntType::U8) if splits_bytes => {
            return Some((0..=u8::MAX).map(Term::int).map(constant).collect());
        }
        Type::Adt(adt) => adt.variants.len(),
        Type::Tuple(_) | Type::Array(..) if !is_list(&value.ty) => 1,
        _ => return Some(vec![(value.leaves.clone(), vec![value.clone()])]),
    };
    let mut all = Vec::new();
    for variant in 0..variants {
        let mut partial = vec![(Value::construct(&value.ty, variant, &[]).leaves, Vec::new())];
        for (ty, place) in value.ty.fields(variant) {
            let inner = choices(&value.part(ty, place.clone()), splits_bytes)?;
            if all.len() + partial.len() * inner.len() > MOST_CASES {
                return None;
            }
            let extend = |(leaves, fields): &Choice, (own, more): &Choice| {
                let mut leaves = leaves.clone();
                leaves[place.clone()].clone_from_slice(own);
                (leaves, [&fields[..], more].concat())
            };
            let pairs = partial
                .iter()
                .flat_map(|a| inner.iter().map(move |b| (a, b)));
            partial = pairs.map(|(a, b)| extend(a, b)).collect();
        }
        all.extend(partial);
    }
    Some(all)
}
