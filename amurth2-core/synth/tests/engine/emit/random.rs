//! Seeded routines that use every operator on every type, and inputs for them.

use std::sync::Arc;

use amurth2_ir::spec::{
    Adt, AdtKind, Extended, Field, IntType, Op, Range, Reading, Routine, Sort, Term, Type, Value,
    Variant,
};
use fastrand::Rng;
use num_bigint::BigInt;

pub const WIDE: IntType = IntType::signed(127);

pub fn int_types() -> Vec<IntType> {
    let names = "i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize".split(' ');
    names.filter_map(IntType::named).collect()
}

pub fn adt(name: &str, kind: AdtKind, variants: &[(&str, &[(&str, Type)])]) -> Type {
    let field = |(name, ty): &(&str, Type)| Field {
        name: (*name).into(),
        ty: ty.clone(),
    };
    let variant = |(name, fields): &(&str, &[_])| Variant {
        name: (*name).into(),
        fields: fields.iter().map(field).collect(),
    };
    Type::Adt(Arc::new(Adt {
        written: Default::default(),
        name: name.into(),
        kind,
        variants: variants.iter().map(variant).collect(),
    }))
}

pub fn sign() -> Type {
    let variants = ["Neg", "Zero", "Pos", "Top"].map(|name| (name, &[][..]));
    adt("Sign", AdtKind::Enum, &variants)
}

/// The Rust of [`aggregates`].
pub const MIRRORS: &str = "
    #[derive(Clone, Copy, Debug)] enum Sign { Neg, Zero, Pos, Top }
    #[derive(Clone, Copy, Debug)] struct Span { r#type: Wide, hi: i64, open: bool }
    #[derive(Clone, Copy, Debug)] struct sum(u8, char);
    #[derive(Clone, Copy, Debug)] enum Shape { Empty, One(i16, Option<Sign>), Many { span: Span, min: u8 } }
    #[derive(Clone, Copy, Debug)] enum Only { It(u32) }
";

pub fn aggregates() -> Vec<Type> {
    let int = |bits| Type::Int(IntType::signed(bits));
    let byte = || Type::Int(IntType::U8);
    let fields = [
        ("r#type", Type::Bound),
        ("hi", int(64)),
        ("open", Type::Bool),
    ];
    let span = adt("Span", AdtKind::Struct, &[("Span", &fields)]);
    let pair = adt(
        "sum",
        AdtKind::Struct,
        &[("sum", &[("0", byte()), ("1", Type::Char)])],
    );
    let one = [("0", int(16)), ("1", Type::option(sign()))];
    let many = [("span", span.clone()), ("min", byte())];
    let shape = adt(
        "Shape",
        AdtKind::Enum,
        &[("Empty", &[]), ("One", &one), ("Many", &many)],
    );
    let only = adt(
        "Only",
        AdtKind::Enum,
        &[("It", &[("0", Type::Int(IntType::U32))])],
    );
    let nested = Type::Tuple(vec![Type::option(Type::Bound), Type::Tuple(vec![sign()])]);
    vec![sign(), span, pair, shape, only, nested]
}

/// The parameters of every routine, under names that emitted code has its own use for.
pub fn params() -> Vec<(String, Value)> {
    let twice = |ty: IntType| Type::Tuple(vec![Type::Int(ty); 2]);
    let integers = Type::Tuple(int_types().into_iter().map(twice).collect());
    let mut params = vec![
        ("min", integers),
        ("fit", Type::Tuple(aggregates())),
        ("r#match", sign()),
        ("Some", Type::Char),
        ("lo", Type::Bound),
        ("hi", Type::Bound),
    ];
    let variable =
        |(name, ty): (&str, Type)| (name.into(), Value::variable(name, &ty, Reading::Machine));
    params.drain(..).map(variable).collect()
}

pub struct Generator {
    pub rng: Rng,
    params: Vec<(String, Value)>,
    variables: Vec<Term>,
    /// The terms of the routine so far, to be shared.
    made: Vec<Term>,
}

impl Generator {
    pub fn new(seed: u64) -> Self {
        let params = params();
        Self {
            rng: Rng::with_seed(seed),
            variables: params
                .iter()
                .flat_map(|(_, value)| value.leaves.clone())
                .collect(),
            params,
            made: Vec::new(),
        }
    }

    pub fn routine(&mut self, name: String, result: Value) -> Routine {
        let names = self
            .made
            .drain(..)
            .step_by(7)
            .map(|term| ("max".into(), term));
        Routine {
            name,
            params: self.params.clone(),
            steps: Vec::new(),
            result,
            names: names.collect(),
        }
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.rng.usize(..items.len())].clone()
    }

    /// The two variables of a type.
    pub fn pair(&self, ty: IntType) -> [Term; 2] {
        let mut all = self
            .variables
            .iter()
            .filter(|v| v.as_var().unwrap().range == Some(ty));
        [(); 2].map(|()| all.next().unwrap().clone())
    }

    /// Mostly a small number or one near an end of `ty`.
    pub fn number(&mut self, ty: IntType) -> BigInt {
        ty.wrap(&match self.rng.u8(..8) {
            0 => ty.least(),
            1 => ty.greatest(),
            2 => ty.least() + self.rng.i8(-3..3),
            3 => BigInt::from(self.rng.u128(..) >> self.rng.u32(..128)),
            4 => BigInt::from(self.rng.i8(-1..=0)),
            _ => BigInt::from(self.rng.i8(-9..40)),
        })
    }

    pub fn constant(&mut self, ty: &Type) -> Value {
        let term = match ty {
            Type::Bool => Term::bool(self.rng.bool()),
            Type::Int(ty) => Term::int(self.number(*ty)),
            Type::Char => Term::int(u32::from(self.pick(&[
                '\0',
                'a',
                'z',
                '$',
                '\'',
                'é',
                char::MAX,
            ]))),
            Type::Bound => Term::bound(match self.rng.u8(..6) {
                0 => Extended::NegInf,
                1 => Extended::PosInf,
                _ => Extended::Finite(self.number(IntType::I64)),
            }),
            _ => return self.construct(ty, Self::constant),
        };
        Value::scalar(ty.clone(), term)
    }

    fn construct(&mut self, ty: &Type, mut field: impl FnMut(&mut Self, &Type) -> Value) -> Value {
        let variant = match ty {
            Type::Adt(adt) => self.rng.usize(..adt.variants.len()),
            _ => 0,
        };
        let fields = ty
            .fields(variant)
            .into_iter()
            .map(|(ty, _)| field(self, ty));
        Value::construct(ty, variant, &fields.collect::<Vec<_>>())
    }

    pub fn value(&mut self, ty: &Type, depth: u32) -> Value {
        let term = match *ty {
            Type::Bool => self.condition(depth),
            Type::Bound => self.bound(depth),
            Type::Int(ty) => self.stored(ty, depth),
            _ if depth > 0 && self.rng.bool() => {
                let condition = self.condition(depth - 1);
                return Value::ite(
                    &condition,
                    &self.value(ty, depth - 1),
                    &self.value(ty, depth - 1),
                );
            }
            Type::Char => {
                let (c, constant) = (self.params[3].1.term().clone(), self.constant(ty));
                let ascii = self.stored(IntType::U8, depth);
                self.pick(&[c.binary(Op::Min, constant.term()), c, ascii])
            }
            _ => {
                let mut inputs = self.params[1].1.fields(0).into_iter();
                return match inputs.find(|input| input.ty == *ty) {
                    Some(input) if self.rng.u8(..3) == 0 => input,
                    _ => self.construct(ty, |this, ty| this.value(ty, depth)),
                };
            }
        };
        Value::scalar(ty.clone(), term)
    }

    /// An integer that a field of type `ty` can hold.
    fn stored(&mut self, ty: IntType, depth: u32) -> Term {
        let (exact, fallback) = (self.integer(ty, depth), Term::int(self.number(ty)));
        match self.rng.u8(..4) {
            _ if within(&exact, ty) => exact,
            0 => exact.unary(Op::Fits(ty)).ite(&exact, &fallback),
            1 => exact.unary(Op::Stores(ty)).ite(&exact, &fallback),
            2 => saturated(&exact, ty),
            _ => exact.unary(Op::Wrap(ty)),
        }
    }

    fn leaf(&mut self, sort: Sort) -> Term {
        let fit = |term: &&Term| term.sort() == sort;
        let mut terms: Vec<_> = self.made.iter().filter(fit).cloned().collect();
        if terms.is_empty() || self.rng.bool() {
            terms = self.variables.iter().filter(fit).cloned().collect();
        }
        self.pick(&terms)
    }

    fn keep(&mut self, term: Term) -> Term {
        self.made.push(term.clone());
        term
    }

    /// An integer that is mostly made of values of `ty`, and that some machine type holds.
    fn integer(&mut self, ty: IntType, depth: u32) -> Term {
        let ty = if self.rng.u8(..8) == 0 {
            self.pick(&int_types())
        } else {
            ty
        };
        let Some(depth) = depth.checked_sub(1) else {
            let [a, b] = self.pair(ty);
            let others = [Term::int(self.number(ty)), self.leaf(Sort::Int)];
            return self.pick(&[&[a, b][..], &others].concat());
        };
        let (a, b) = (self.integer(ty, depth), self.integer(ty, depth / 2));
        let term = match self.rng.u8(..12) {
            0 => self.condition(depth).ite(&a, &b),
            1 => self.bound(depth).to_int(),
            2 => self.stored(ty, depth),
            3 => a.unary(self.pick(&unary(ty))),
            4..8 => a.binary(self.pick(&ARITHMETIC), &b),
            _ => a.binary(self.pick(&binary(ty)), &b),
        };
        let parts = || [&term].into_iter().chain(term.operands());
        let holds = |ty| parts().all(|part| part.sort() != Sort::Int || within(part, ty));
        if holds(IntType::I128) {
            self.keep(term)
        } else {
            a
        }
    }

    fn bound(&mut self, depth: u32) -> Term {
        let Some(depth) = depth.checked_sub(1) else {
            let terms = [
                self.constant(&Type::Bound).term().clone(),
                self.leaf(Sort::Bound),
                self.leaf(Sort::Bound),
            ];
            return self.pick(&terms);
        };
        let (a, b) = (self.bound(depth), self.bound(depth / 2));
        let ty = self.pick(&[IntType::I64, IntType::I64, IntType::U8, IntType::I32]);
        let term = match self.rng.u8(..10) {
            0 => self.condition(depth).ite(&a, &b),
            1 => self.stored(ty, depth).to_bound(),
            2 => a.unary(Op::Neg).unary(Op::Saturate(WIDE)),
            3 => a.unary(Op::Saturate(ty)),
            4 => a.unary(Op::Stores(IntType::I64)).ite(&a, &b),
            _ => a
                .binary(self.pick(&ARITHMETIC), &b)
                .unary(Op::Saturate(WIDE)),
        };
        if within(&term, WIDE) {
            self.keep(term)
        } else {
            a
        }
    }

    pub fn condition(&mut self, depth: u32) -> Term {
        let Some(depth) = depth.checked_sub(1) else {
            let signs = [
                self.params[2].1.clone(),
                self.params[1].1.fields(0).remove(0),
            ];
            let case = self.pick(&signs).is_variant(self.rng.usize(..4));
            let terms = [
                self.leaf(Sort::Bool),
                case.clone(),
                case,
                signs[0].term().le(signs[1].term()),
            ];
            return self.pick(&terms);
        };
        let (ty, relation) = (
            self.pick(&int_types()),
            self.pick(&[Op::Eq, Op::Lt, Op::Le]),
        );
        let term = match self.rng.u8(..10) {
            0 => self.condition(depth).not(),
            1..4 => self.condition(depth).binary(
                self.pick(&[Op::And, Op::Or, Op::Eq]),
                &self.condition(depth),
            ),
            4 => self
                .condition(depth)
                .ite(&self.condition(depth), &self.condition(0)),
            5 => self.bound(depth).binary(relation, &self.bound(depth)),
            6 => self.bound(depth).unary(self.pick(&[
                Op::IsFinite,
                Op::Fits(ty),
                Op::Stores(IntType::I64),
            ])),
            7 => self
                .integer(ty, depth)
                .unary(self.pick(&[Op::Fits(ty), Op::Stores(IntType::I64)])),
            _ => self
                .integer(ty, depth)
                .binary(relation, &self.integer(ty, depth)),
        };
        self.keep(term)
    }
}

pub const ARITHMETIC: [Op; 9] = [
    Op::Add,
    Op::Sub,
    Op::Mul,
    Op::Div,
    Op::DivEuclid,
    Op::Rem,
    Op::RemEuclid,
    Op::Min,
    Op::Max,
];

pub fn unary(ty: IntType) -> [Op; 6] {
    [
        Op::Neg,
        Op::Wrap(ty),
        Op::BitNot(ty),
        Op::CountOnes(ty),
        Op::LeadingZeros(ty),
        Op::TrailingZeros(ty),
    ]
}

pub fn binary(ty: IntType) -> [Op; 5] {
    [
        Op::BitAnd(ty),
        Op::BitOr(ty),
        Op::BitXor(ty),
        Op::Shl(ty),
        Op::Shr(ty),
    ]
}

pub fn saturated(term: &Term, ty: IntType) -> Term {
    let below = term.binary(Op::Min, &Term::int(ty.greatest()));
    below.binary(Op::Max, &Term::int(ty.least()))
}

fn within(term: &Term, ty: IntType) -> bool {
    Range::of_all([term])[term]
        .as_ref()
        .is_some_and(|range| range.within(ty))
}
