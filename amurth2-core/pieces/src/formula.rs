//! The language in which an entry states γ, its operation and its way back.
//!
//! Integers are mathematical, and every operator is total. Each means what its namesake does in
//! `amurth2-core/ir/src/spec/op.rs`, which is how the checker reads an entry.

use core::cell::{Cell, RefCell};
use core::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Rem, Sub};

use crate::facts::Seen;
use crate::fields::MOST_FIELDS;
use crate::int::Int;
use crate::network::{Id, Network, Role};
use crate::operator::{Gate, Op, Rounding, Word};
use crate::results::Results;

/// The most quantities that a domain observes of a value.
pub const MOST_OBSERVED: usize = 16;

/// A short list of nodes. One that finds no room is dropped, and the checker sees that none does.
#[derive(Clone, Copy)]
pub struct Ids {
    ids: [u16; MOST_FIELDS],
    len: usize,
}

impl Ids {
    pub const NONE: Self = Self {
        ids: [0; MOST_FIELDS],
        len: 0,
    };

    pub fn push(&mut self, id: Id) {
        if let Some(slot) = self.ids.get_mut(self.len) {
            (*slot, self.len) = (id as u16, self.len + 1);
        }
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = Id> + Clone {
        self.ids[..self.len].iter().map(|&id| id.into())
    }
}

impl FromIterator<Id> for Ids {
    fn from_iter<I: IntoIterator<Item = Id>>(ids: I) -> Self {
        let mut list = Self::NONE;
        ids.into_iter().for_each(|id| list.push(id));
        list
    }
}

/// What one closure of an entry is given, and what it has answered so far.
pub struct Frame<'a> {
    network: &'a RefCell<Network>,
    pub fields: Ids,
    pub members: Ids,
    pub results: Option<&'a Results>,
    pub answers: Cell<Ids>,
    /// For each observation among the answers, the condition under which it means something.
    pub conditions: Cell<Ids>,
}

impl<'a> Frame<'a> {
    pub fn new(network: &'a RefCell<Network>, fields: Ids, members: Ids) -> Self {
        Self {
            network,
            fields,
            members,
            results: None,
            answers: Cell::new(Ids::NONE),
            conditions: Cell::new(Ids::NONE),
        }
    }

    pub fn scope(&self) -> Scope<'_> {
        Scope(self)
    }
}

/// The parameter of each closure in an entry.
#[derive(Clone, Copy)]
pub struct Scope<'a>(&'a Frame<'a>);

/// An integer or a truth value.
#[derive(Clone, Copy)]
pub struct Expr<'a> {
    network: &'a RefCell<Network>,
    pub(crate) id: Id,
}

impl<'a> Scope<'a> {
    /// The fields of a part of an abstract value.
    pub fn fields<const N: usize>(self) -> [Expr<'a>; N] {
        core::array::from_fn(|index| self.field(index))
    }

    /// The scalars in a concrete value, or in each argument of an operation.
    pub fn members<const N: usize>(self) -> [Expr<'a>; N] {
        core::array::from_fn(|index| self.member(index))
    }

    /// On the way back, what is known of each quantity that the domain observes.
    pub fn observed<const N: usize>(self) -> [Seen<'a>; N] {
        core::array::from_fn(|index| self.seen(index))
    }

    pub fn field(self, index: usize) -> Expr<'a> {
        self.at(&self.0.fields, index)
    }

    pub fn member(self, index: usize) -> Expr<'a> {
        self.at(&self.0.members, index)
    }

    pub fn seen(self, index: usize) -> Seen<'a> {
        Seen::new(self, self.0.results, index)
    }

    pub fn truth(self, holds: bool) -> Expr<'a> {
        self.number(holds.into())
    }

    pub fn int(self, n: i128) -> Expr<'a> {
        self.number(Int::new(n))
    }

    pub fn unsigned(self, n: u128) -> Expr<'a> {
        self.number(n.into())
    }

    pub fn number(self, n: Int) -> Expr<'a> {
        let (network, id) = (self.0.network, self.0.network.borrow_mut().constant(n));
        Expr { network, id }
    }

    /// Leaves out the concrete values of which `condition` is false.
    pub fn assume(self, condition: Expr<'a>) {
        (self.0.network.borrow_mut()).require(condition.id, Role::Condition);
    }

    /// Relates two formulas, by a `lemma` that is always true.
    pub fn know(self, lemma: Expr<'a>) {
        self.0.network.borrow_mut().require(lemma.id, Role::Lemma);
    }

    /// Gives the scalars of the answer.
    pub fn answer(self, scalars: impl IntoIterator<Item: Operand<'a>>) {
        let mut answers = self.0.answers.get();
        for scalar in scalars {
            answers.push(scalar.in_network(self.0.network).id);
        }
        self.0.answers.set(answers);
    }

    /// Keeps track of a quantity of the results, for the way back.
    pub fn observe(self, quantity: Expr<'a>) {
        self.observe_if(self.truth(true), quantity);
    }

    /// The same, for one that means something only under a `condition`.
    pub fn observe_if(self, condition: Expr<'a>, quantity: Expr<'a>) {
        let mut conditions = self.0.conditions.get();
        conditions.push(condition.id);
        self.0.conditions.set(conditions);
        self.answer([quantity]);
    }

    fn at(self, ids: &Ids, index: usize) -> Expr<'a> {
        let network = self.0.network;
        (ids.iter().nth(index)).map_or_else(|| self.int(0), |id| Expr { network, id })
    }
}

/// An [`Expr`] or a literal.
pub trait Operand<'a>: Copy {
    #[doc(hidden)]
    fn in_network(self, network: &'a RefCell<Network>) -> Expr<'a>;
}

impl<'a> Operand<'a> for Expr<'a> {
    fn in_network(self, _: &'a RefCell<Network>) -> Self {
        self
    }
}

impl<'a> Operand<'a> for i128 {
    fn in_network(self, network: &'a RefCell<Network>) -> Expr<'a> {
        let id = network.borrow_mut().constant(Int::new(self));
        Expr { network, id }
    }
}

impl<'a> Expr<'a> {
    /// Its value, on the way back, where nothing is unknown.
    pub(crate) fn value(self) -> Int {
        self.network.borrow().piece(self.id).lo()
    }

    fn node(self, op: Op, operands: [Id; 3]) -> Self {
        let id = self.network.borrow_mut().apply(op, operands);
        Self { id, ..self }
    }

    fn unary(self, op: Op) -> Self {
        self.node(op, [self.id; 3])
    }

    fn binary(self, op: Op, other: impl Operand<'a>) -> Self {
        self.node(op, [self.id, self.lift(other).id, self.id])
    }

    fn lift(self, operand: impl Operand<'a>) -> Self {
        operand.in_network(self.network)
    }

    /// `if self { then } else { otherwise }`.
    pub fn select(self, then: impl Operand<'a>, otherwise: impl Operand<'a>) -> Self {
        let (then, otherwise) = (self.lift(then), self.lift(otherwise));
        self.node(Op::Ite, [self.id, then.id, otherwise.id])
    }

    pub fn eq(self, other: impl Operand<'a>) -> Self {
        self.binary(Op::Eq, other)
    }

    pub fn ne(self, other: impl Operand<'a>) -> Self {
        !self.eq(other)
    }

    pub fn le(self, other: impl Operand<'a>) -> Self {
        self.binary(Op::Le, other)
    }

    pub fn ge(self, other: impl Operand<'a>) -> Self {
        self.lift(other).le(self)
    }

    pub fn lt(self, other: impl Operand<'a>) -> Self {
        !self.ge(other)
    }

    pub fn gt(self, other: impl Operand<'a>) -> Self {
        !self.le(other)
    }

    pub fn min(self, other: impl Operand<'a>) -> Self {
        self.binary(Op::Min, other)
    }

    pub fn max(self, other: impl Operand<'a>) -> Self {
        self.binary(Op::Max, other)
    }

    pub fn gcd(self, other: impl Operand<'a>) -> Self {
        self.binary(Op::Gcd, other)
    }

    pub fn div_euclid(self, other: impl Operand<'a>) -> Self {
        self.binary(Op::Div(Rounding::Euclidean), other)
    }

    pub fn rem_euclid(self, other: impl Operand<'a>) -> Self {
        self.binary(Op::Rem(Rounding::Euclidean), other)
    }

    pub fn fits(self, word: Word) -> Self {
        self.unary(Op::Fits(word))
    }

    pub fn wrap(self, word: Word) -> Self {
        self.unary(Op::Wrap(word))
    }

    pub fn bit_not(self, word: Word) -> Self {
        self.lift(-1).wrap(word) - self.wrap(word)
    }

    pub fn bit_and(self, other: impl Operand<'a>, word: Word) -> Self {
        self.gate(Gate::And, other, word)
    }

    pub fn bit_or(self, other: impl Operand<'a>, word: Word) -> Self {
        self.gate(Gate::Or, other, word)
    }

    pub fn bit_xor(self, other: impl Operand<'a>, word: Word) -> Self {
        self.gate(Gate::Xor, other, word)
    }

    pub fn shl(self, amount: impl Operand<'a>, word: Word) -> Self {
        (self.wrap(word) * self.scale(amount, word)).wrap(word)
    }

    pub fn shr(self, amount: impl Operand<'a>, word: Word) -> Self {
        self.wrap(word).div_euclid(self.scale(amount, word))
    }

    pub fn count_ones(self, word: Word) -> Self {
        self.wrap(word.unsigned()).unary(Op::CountOnes)
    }

    pub fn leading_zeros(self, word: Word) -> Self {
        self.lift(i128::from(word.bits())) - self.wrap(word.unsigned()).unary(Op::Length)
    }

    pub fn trailing_zeros(self, word: Word) -> Self {
        let zeros = self.wrap(word.unsigned()).unary(Op::TrailingZeros);
        zeros.min(i128::from(word.bits()))
    }

    fn gate(self, gate: Gate, other: impl Operand<'a>, word: Word) -> Self {
        (self.wrap(word)).binary(Op::Bitwise(gate), self.lift(other).wrap(word))
    }

    /// What a shift by `amount` multiplies or divides by.
    fn scale(self, amount: impl Operand<'a>, word: Word) -> Self {
        let amount = self.lift(amount).rem_euclid(i128::from(word.bits()));
        amount.unary(Op::Power)
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident $op:expr,)*) => {$(
        impl<'a, T: Operand<'a>> $trait<T> for Expr<'a> {
            type Output = Self;

            fn $method(self, other: T) -> Self {
                self.binary($op, other)
            }
        }
    )*};
}

operators! {
    Add add Op::Add,
    Sub sub Op::Sub,
    Mul mul Op::Mul,
    Div div Op::Div(Rounding::Truncated),
    Rem rem Op::Rem(Rounding::Truncated),
    // Of truth values.
    BitAnd bitand Op::And,
    BitOr bitor Op::Or,
}

impl Not for Expr<'_> {
    type Output = Self;

    fn not(self) -> Self {
        self.unary(Op::Not)
    }
}

impl Neg for Expr<'_> {
    type Output = Self;

    fn neg(self) -> Self {
        self.lift(0) - self
    }
}
