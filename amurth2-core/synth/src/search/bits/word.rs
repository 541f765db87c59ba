//! The operators of the default grammar for bits, as terms over one unsigned type.

use amurth2_ir::spec::{Fact, Facts, IntType, Op, Order, Term, Value};

/// Builds terms of one unsigned type of at most 64 bits, and computes on its bit patterns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Word(pub IntType);

impl Word {
    pub fn mask(self) -> u64 {
        u64::MAX >> (64 - self.0.bits)
    }

    pub fn sign(self) -> u64 {
        1 << (self.0.bits - 1)
    }

    /// The number that the low bits of `bits` stand for in `ty`.
    pub fn read(ty: IntType, bits: u64) -> i128 {
        let spare = 64 - ty.bits.min(64);
        if ty.signed {
            i128::from((bits << spare) as i64 >> spare)
        } else {
            i128::from(bits << spare >> spare)
        }
    }

    pub fn all_ones(self) -> Term {
        Term::int(self.mask())
    }

    pub fn not(self, a: &Term) -> Term {
        match a.op() {
            Op::BitNot(ty) if *ty == self.0 => a.operands()[0].cast(self.0),
            _ => a.unary(Op::BitNot(self.0)),
        }
    }

    pub fn and(self, a: &Term, b: &Term) -> Term {
        a.binary(Op::BitAnd(self.0), b)
    }

    pub fn or(self, a: &Term, b: &Term) -> Term {
        a.binary(Op::BitOr(self.0), b)
    }

    pub fn xor(self, a: &Term, b: &Term) -> Term {
        a.binary(Op::BitXor(self.0), b)
    }

    pub fn add(self, a: &Term, b: &Term) -> Term {
        a.binary(Op::Add, b).cast(self.0)
    }

    pub fn sub(self, a: &Term, b: &Term) -> Term {
        a.binary(Op::Sub, b).cast(self.0)
    }

    pub fn neg(self, a: &Term) -> Term {
        a.unary(Op::Neg).cast(self.0)
    }

    pub fn signed(self, a: &Term) -> Term {
        a.cast(Fact::SignedLo.ty(self.0))
    }

    /// `pattern`, moved from the top of the word to the highest set bit of `a`.
    fn at_highest(self, a: &Term, pattern: u64) -> Term {
        let (zero, zeros) = (Term::int(0), a.unary(Op::LeadingZeros(self.0)));
        let moved = Term::int(pattern).binary(Op::Shr(self.0), &zeros);
        a.equals(&zero).ite(&zero, &moved)
    }

    /// The highest set bit, and all below it.
    pub fn fill_down(self, a: &Term) -> Term {
        self.at_highest(a, self.mask())
    }

    /// The lowest set bit, and all above it.
    pub fn fill_up(self, a: &Term) -> Term {
        self.or(a, &self.neg(a))
    }

    pub fn highest(self, a: &Term) -> Term {
        self.at_highest(a, self.sign())
    }

    pub fn lowest(self, a: &Term) -> Term {
        self.and(a, &self.neg(a))
    }

    /// The bits that `value` leaves open.
    pub fn unknown(self, facts: &Facts, value: &Value) -> Term {
        let [zeros, ones] = Order::Bitwise.facts().map(|fact| facts.get(value, fact));
        self.not(&self.or(&zeros, &ones))
    }

    /// Counting from `start` and wrapping round, the first word that lies within the bounds that
    /// `value` has in `order`. Both numeric orders follow this one cycle.
    pub fn first_within(
        self,
        (facts, value, order): (&Facts, &Value, Order),
        start: &Term,
        upward: bool,
    ) -> Term {
        let [a, b] = order.facts().map(|fact| facts.get(value, fact));
        if order != Order::Bitwise {
            let at = start.cast(order.facts()[0].ty(self.0));
            let entry = if upward { &a } else { &b }.cast(self.0);
            return a.le(&at).and(&at.le(&b)).ite(start, &entry);
        }
        let (zeros, ones) = (&a, &b);
        let wrong = self.or(&self.and(start, zeros), &self.and(&self.not(start), ones));
        let leading = wrong.unary(Op::LeadingZeros(self.0));
        let below = Term::int(self.mask() >> 1).binary(Op::Shr(self.0), &leading);
        // The carry or the borrow passes over the highest wrong bit and over bits that are fixed.
        let moved = if upward {
            self.add(&self.or(&self.or(start, zeros), &below), &Term::int(1))
        } else {
            let passed = self.not(&self.or(ones, &below));
            self.sub(&self.and(start, &passed), &Term::int(1))
        };
        let fixed = self.or(&self.and(&moved, &self.not(zeros)), ones);
        wrong.equals(&Term::int(0)).ite(start, &fixed)
    }
}
