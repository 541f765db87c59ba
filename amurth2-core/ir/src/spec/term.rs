//! Terms: immutable expression graphs with shared subterms.
//!
//! A term is identified by a 128-bit fingerprint of its structure, so comparing two takes constant
//! time. Traversals are iterative, because an unrolled loop makes a deep graph.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::term_map::Places;
use super::{Constant, Op, Sort, TermMap, Var};

/// An expression of one [`Sort`]. Cloning is cheap.
#[derive(Clone)]
pub struct Term(Arc<Node>);

struct Node {
    op: Op,
    operands: Box<[Term]>,
    sort: Sort,
    height: u32,
    fingerprint: u128,
}

impl Term {
    /// Builds exactly this node. [`Term::apply`] is the simplifying constructor.
    pub(super) fn node(op: Op, operands: Vec<Term>) -> Self {
        let mut hasher = Fingerprint::default();
        op.hash(&mut hasher);
        let mut height = 0;
        for operand in &operands {
            hasher.write_u128(operand.0.fingerprint);
            height = height.max(operand.0.height + 1);
        }
        let sort = op.sort(operands.last().map(Term::sort));
        Self(Arc::new(Node {
            op,
            operands: operands.into_boxed_slice(),
            sort,
            height,
            fingerprint: hasher.0,
        }))
    }

    #[inline(always)]
    pub(super) fn fingerprint(&self) -> u128 {
        self.0.fingerprint
    }

    #[inline(always)]
    pub fn op(&self) -> &Op {
        &self.0.op
    }

    #[inline(always)]
    pub fn operands(&self) -> &[Term] {
        &self.0.operands
    }

    pub fn sort(&self) -> Sort {
        self.0.sort
    }

    /// The length of the longest path to a variable or a constant.
    pub fn height(&self) -> u32 {
        self.0.height
    }

    pub fn as_var(&self) -> Option<&Var> {
        if let Op::Var(var) = self.op() {
            Some(var)
        } else {
            None
        }
    }

    pub fn as_constant(&self) -> Option<&Constant> {
        if let Op::Const(constant) = self.op() {
            Some(constant)
        } else {
            None
        }
    }

    pub fn as_bool(&self) -> Option<bool> {
        if let Op::Const(Constant::Bool(b)) = self.op() {
            Some(*b)
        } else {
            None
        }
    }

    /// Each distinct subterm of `roots` once, operands before the terms that use them.
    pub fn subterms<'a>(roots: impl IntoIterator<Item = &'a Term>) -> Vec<&'a Term> {
        let (mut seen, mut order, mut stack) = (Places::default(), Vec::new(), Vec::new());
        for root in roots {
            if !seen.add(root) {
                continue;
            }
            let (mut term, mut waiting) = (root, root.operands());
            loop {
                if let [operand, later @ ..] = waiting {
                    waiting = later;
                    if seen.add(operand) {
                        stack.push((term, later));
                        (term, waiting) = (operand, operand.operands());
                    }
                } else {
                    order.push(term);
                    let Some(user) = stack.pop() else { break };
                    (term, waiting) = user;
                }
            }
        }
        order
    }

    /// The variables in `roots`, in order of first use.
    pub fn variables<'a>(roots: impl IntoIterator<Item = &'a Term>) -> Vec<&'a Term> {
        let mut terms = Self::subterms(roots);
        terms.retain(|term| term.as_var().is_some());
        terms
    }

    /// Computes something for each subterm from the results for its operands.
    pub fn fold<'a, T: Clone>(
        roots: impl IntoIterator<Item = &'a Term>,
        mut visit: impl FnMut(&Term, Vec<T>) -> T,
    ) -> TermMap<T> {
        let mut results = TermMap::<T>::default();
        for root in roots {
            results.fill(root, &mut visit);
        }
        results
    }

    /// Rebuilds `roots` from the bottom up. `replace` gets each old term and its new operands, and
    /// answers `None` to keep the operator.
    pub fn rewrite(
        roots: &[Term],
        mut replace: impl FnMut(&Term, &[Term]) -> Option<Term>,
    ) -> Vec<Term> {
        let results = Self::fold(roots, |term, operands: Vec<Term>| {
            match replace(term, &operands) {
                Some(replacement) => replacement,
                None if operands == term.operands() => term.clone(),
                None => Self::apply(term.op().clone(), operands),
            }
        });
        roots.iter().map(|root| results[root].clone()).collect()
    }

    /// Replaces each key of `map` by its value, all at once.
    pub fn substitute_all(roots: &[Term], map: &TermMap<Term>) -> Vec<Term> {
        Self::rewrite(roots, |term, _| map.get(term).cloned())
    }

    pub fn substitute(&self, map: &TermMap<Term>) -> Term {
        Self::substitute_all(std::slice::from_ref(self), map).remove(0)
    }

    /// The meaning of emitted code over mathematical integers, where every number can be stored.
    pub fn idealized(roots: &[Term]) -> Vec<Term> {
        Self::rewrite(roots, |term, operands| match term.op() {
            Op::Stores(_) => Some(Self::bool(true)),
            Op::Saturate(_) => Some(operands[0].clone()),
            _ => None,
        })
    }
}

impl PartialEq for Term {
    fn eq(&self, other: &Self) -> bool {
        self.0.fingerprint == other.0.fingerprint
    }
}

impl Eq for Term {}

impl Hash for Term {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u128(self.0.fingerprint);
    }
}

impl fmt::Debug for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.op() {
            Op::Var(var) => f.write_str(&var.name),
            Op::Const(constant) => write!(f, "{constant}"),
            op => write!(f, "{op:?}{:?}", self.operands()),
        }
    }
}

/// Absorbs words into 128 bits, through a permutation that spreads each bit over all the others.
#[derive(Default)]
struct Fingerprint(u128);

impl Hasher for Fingerprint {
    fn write(&mut self, bytes: &[u8]) {
        for chunk in bytes.chunks(15) {
            let mut word = [chunk.len() as u8; 16];
            word[..chunk.len()].copy_from_slice(chunk);
            self.write_u128(u128::from_le_bytes(word));
        }
    }

    fn write_u8(&mut self, word: u8) {
        self.write_u128(word as u128);
    }

    fn write_u32(&mut self, word: u32) {
        self.write_u128(word as u128);
    }

    fn write_usize(&mut self, word: usize) {
        self.write_u128(word as u128);
    }

    fn write_u128(&mut self, word: u128) {
        const ODD: u128 = 0x9e37_79b9_7f4a_7c15_f39c_c060_5ced_c835;
        let mut state = (self.0.rotate_left(29) ^ word).wrapping_add(ODD);
        state = (state ^ (state >> 64)).wrapping_mul(ODD);
        state = (state ^ (state >> 61)).wrapping_mul(ODD);
        state = (state ^ (state >> 67)).wrapping_mul(ODD);
        self.0 = state ^ (state >> 64);
    }

    fn finish(&self) -> u64 {
        self.0 as u64
    }
}
