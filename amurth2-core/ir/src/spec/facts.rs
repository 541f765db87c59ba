//! What can be said of a machine word by bounding it.
//!
//! Words are ordered in three ways: bit by bit, as unsigned numbers, and as signed numbers. A
//! *fact* is a lower or an upper bound in one of these orders. Bit-level transformers compute on a
//! struct of facts, whatever the fields of the user's own domain are.

use std::sync::Arc;

use super::{Adt, AdtKind, Field, IntType, Op, Reading, Term, Type, Value, Variant};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Order {
    Bitwise,
    Unsigned,
    Signed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fact {
    /// Bits that are clear.
    Zeros,
    /// Bits that are set.
    Ones,
    Lo,
    Hi,
    SignedLo,
    SignedHi,
}

impl Order {
    pub const ALL: [Self; 3] = [Self::Bitwise, Self::Unsigned, Self::Signed];

    pub fn facts(self) -> [Fact; 2] {
        match self {
            Self::Bitwise => [Fact::Zeros, Fact::Ones],
            Self::Unsigned => [Fact::Lo, Fact::Hi],
            Self::Signed => [Fact::SignedLo, Fact::SignedHi],
        }
    }
}

impl Fact {
    pub fn order(self) -> Order {
        match self {
            Self::Zeros | Self::Ones => Order::Bitwise,
            Self::Lo | Self::Hi => Order::Unsigned,
            Self::SignedLo | Self::SignedHi => Order::Signed,
        }
    }

    /// Its field in the struct.
    pub fn name(self) -> &'static str {
        ["zeros", "ones", "lo", "hi", "signed_lo", "signed_hi"][self as usize]
    }

    /// The type of that field, where words have the unsigned type `word`.
    pub fn ty(self, word: IntType) -> IntType {
        IntType {
            signed: self.order() == Order::Signed,
            ..word
        }
    }

    /// The bound that holds of every word, and the bound that is strongest.
    fn extremes(self, word: IntType) -> [Term; 2] {
        let [least, greatest] = [self.ty(word).least(), self.ty(word).greatest()].map(Term::int);
        match self {
            Self::Hi | Self::SignedHi => [greatest, least],
            _ => [least, greatest],
        }
    }

    /// The bound that says nothing.
    pub fn trivial(self, word: IntType) -> Term {
        self.extremes(word)[0].clone()
    }

    /// The operators that give the stronger and the weaker of two bounds.
    fn combinators(self, word: IntType) -> [Op; 2] {
        match self {
            Self::Zeros | Self::Ones => [Op::BitOr(word), Op::BitAnd(word)],
            Self::Lo | Self::SignedLo => [Op::Max, Op::Min],
            Self::Hi | Self::SignedHi => [Op::Min, Op::Max],
        }
    }

    /// The bound that says what both `a` and `b` say.
    pub fn meet(self, word: IntType, a: &Term, b: &Term) -> Term {
        let [stronger, _] = self.combinators(word);
        if *a == self.trivial(word) {
            b.clone()
        } else {
            a.binary(stronger, b)
        }
    }

    /// The bound that either `a` or `b` implies.
    pub fn join(self, word: IntType, a: &Term, b: &Term) -> Term {
        let [_, weaker] = self.combinators(word);
        a.binary(weaker, b)
    }

    /// The strongest bound that holds of the integer `x`.
    pub fn of(self, word: IntType, x: &Term) -> Term {
        let x = x.cast(self.ty(word));
        if self == Self::Zeros {
            x.unary(Op::BitNot(word))
        } else {
            x
        }
    }

    /// Whether `bound` holds of the integer `x`.
    pub fn holds(self, word: IntType, bound: &Term, x: &Term) -> Term {
        let x = x.cast(self.ty(word));
        let avoids = |bits: &Term| bound.binary(Op::BitAnd(word), bits).equals(&Term::int(0));
        match self {
            Self::Zeros => avoids(&x),
            Self::Ones => avoids(&x.unary(Op::BitNot(word))),
            Self::Lo | Self::SignedLo => bound.le(&x),
            Self::Hi | Self::SignedHi => x.le(bound),
        }
    }
}

/// A struct with both facts of each of some orders. It stands for the words that they all hold of.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Facts {
    /// An unsigned type.
    pub word: IntType,
    /// The fields, in order.
    pub fields: Vec<Fact>,
    pub ty: Type,
}

impl Facts {
    /// How the name of such a struct begins in an entry.
    pub const NAME: &str = "Facts";

    pub fn new(name: &str, word: IntType, orders: &[Order]) -> Self {
        let orders = Order::ALL.into_iter().filter(|o| orders.contains(o));
        let fields: Vec<Fact> = orders.flat_map(Order::facts).collect();
        let field = |fact: &Fact| Field {
            name: fact.name().into(),
            ty: Type::Int(fact.ty(word)),
        };
        let ty = Type::Adt(Arc::new(Adt {
            written: Default::default(),
            name: name.into(),
            kind: AdtKind::Struct,
            variants: vec![Variant {
                name: name.into(),
                fields: fields.iter().map(field).collect(),
            }],
        }));
        Self { word, fields, ty }
    }

    /// The struct of facts that `ty` is, if it is one.
    pub fn of_type(ty: &Type) -> Option<Self> {
        let Type::Adt(adt) = ty else { return None };
        let fields = &adt.variants.first()?.fields;
        let Type::Int(first) = fields.first()?.ty else {
            return None;
        };
        let is_used = |order: &Order| fields.iter().any(|f| f.name == order.facts()[0].name());
        let orders: Vec<Order> = Order::ALL.into_iter().filter(is_used).collect();
        let facts = Self::new(&adt.name, Fact::Lo.ty(first), &orders);
        (facts.ty == *ty).then_some(facts)
    }

    /// The struct as an entry declares it.
    pub fn declaration(&self) -> String {
        let field = |fact: &Fact| format!("    {}: {},\n", fact.name(), fact.ty(self.word));
        let fields: String = self.fields.iter().map(field).collect();
        format!(
            "#[derive(Clone, Copy)]\nstruct {} {{\n{fields}}}\n",
            self.ty
        )
    }

    pub fn has(&self, order: Order) -> bool {
        self.fields.contains(&order.facts()[0])
    }

    pub fn orders(&self) -> Vec<Order> {
        Order::ALL.into_iter().filter(|o| self.has(*o)).collect()
    }

    pub fn variable(&self, name: &str) -> Value {
        Value::variable(name, &self.ty, Reading::Machine)
    }

    pub fn build(&self, bound: impl FnMut(Fact) -> Term) -> Value {
        Value {
            ty: self.ty.clone(),
            leaves: self.fields.iter().copied().map(bound).collect(),
        }
    }

    /// A field of `value`, or the trivial bound if there is no such field.
    pub fn get(&self, value: &Value, fact: Fact) -> Term {
        match self.fields.iter().position(|field| *field == fact) {
            Some(index) => value.leaves[index].clone(),
            None => fact.trivial(self.word),
        }
    }

    pub fn top(&self) -> Value {
        self.build(|fact| fact.trivial(self.word))
    }

    /// The value that holds of no word, and that [`Facts::join`] ignores.
    pub fn empty(&self) -> Value {
        self.build(|fact| fact.extremes(self.word)[1].clone())
    }

    /// Whether the two facts of some order contradict each other.
    pub fn is_empty(&self, value: &Value) -> Term {
        Term::any(self.orders().into_iter().map(|order| {
            let [a, b] = order.facts().map(|fact| self.get(value, fact));
            if order == Order::Bitwise {
                let both = a.binary(Op::BitAnd(self.word), &b);
                both.equals(&Term::int(0)).not()
            } else {
                b.lt(&a)
            }
        }))
    }

    /// Whether every fact of `value` holds of the integer `x`.
    pub fn holds(&self, value: &Value, x: &Term) -> Term {
        let bounds = self.fields.iter().zip(&value.leaves);
        Term::all(bounds.map(|(fact, bound)| fact.holds(self.word, bound, x)))
    }

    /// Whether each fact of `a` is at least as strong as that of `b`.
    pub fn implies(&self, a: &Value, b: &Value) -> Term {
        Term::all(self.fields.iter().map(|&fact| {
            let (stronger, weaker) = (self.get(a, fact), self.get(b, fact));
            match fact {
                _ if weaker == fact.trivial(self.word) => Term::bool(true),
                Fact::Zeros | Fact::Ones => {
                    fact.join(self.word, &stronger, &weaker).equals(&weaker)
                }
                Fact::Lo | Fact::SignedLo => weaker.le(&stronger),
                Fact::Hi | Fact::SignedHi => stronger.le(&weaker),
            }
        }))
    }

    pub fn join(&self, a: &Value, b: &Value) -> Value {
        self.build(|fact| fact.join(self.word, &self.get(a, fact), &self.get(b, fact)))
    }

    pub fn meet(&self, a: &Value, b: &Value) -> Value {
        self.build(|fact| match self.get(b, fact) {
            bound if bound == fact.trivial(self.word) => self.get(a, fact),
            bound => fact.meet(self.word, &self.get(a, fact), &bound),
        })
    }
}

impl Term {
    /// Rust's `as`, of an integer or a `bool`.
    pub fn cast(&self, ty: IntType) -> Term {
        if self.sort() == super::Sort::Bool {
            return self.ite(&Term::int(1), &Term::int(0));
        }
        let own = match self.op() {
            Op::Var(var) => var.range,
            Op::Wrap(own) | Op::BitNot(own) | Op::Shl(own) | Op::Shr(own) => Some(*own),
            Op::BitAnd(own) | Op::BitOr(own) | Op::BitXor(own) => Some(*own),
            _ => None,
        };
        match self.op() {
            _ if own == Some(ty) => self.clone(),
            Op::Wrap(own) if own.bits >= ty.bits => self.operands()[0].cast(ty),
            _ => self.unary(Op::Wrap(ty)),
        }
    }
}
