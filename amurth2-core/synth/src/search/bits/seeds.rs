//! The leaves of the default grammar for bits.
//!
//! Besides the facts about the arguments, they are the operation itself, applied to those facts.
//! That is what keeps the terms to be searched small: the sum of two sets of known ones is a leaf.

use amurth2_ir::spec::{Fact, Facts, IntType, Op, Order, Range, Sort, Term, TermMap, Value};
use num_traits::{ToPrimitive, Zero};

use super::Word;

/// How many of a problem's constants, and how many of its regimes, are used.
const MOST_CONSTANTS: usize = 4;
const MOST_REGIMES: usize = 6;

#[derive(Default)]
pub struct Seeds {
    /// Words, each with its cost.
    pub words: Vec<(Term, u32)>,
    pub conditions: Vec<Term>,
    /// Whether words are also compared as signed numbers.
    pub is_signed: bool,
}

/// A concrete function on words.
#[derive(Clone)]
pub struct Concrete {
    /// The variable of each argument, and the type of its values as words.
    pub members: Vec<(Term, IntType)>,
    pub returns: Term,
    pub result: Term,
}

impl Concrete {
    /// Whether it returns one of its arguments or nothing.
    pub fn is_guard(&self) -> bool {
        (self.members.iter()).any(|(member, _)| *member == self.result)
    }

    /// Whether it is a guard that asks which of two numbers is the greater.
    pub fn guards_by_order(&self) -> bool {
        let is_order = |term: &&Term| matches!(term.op(), Op::Lt | Op::Le);
        self.is_guard() && Term::subterms([&self.returns]).iter().any(is_order)
    }

    /// Whether it only asks a question of its arguments. Its answer then turns on their very ends.
    pub fn is_test(&self) -> bool {
        self.is_guard() || self.result.sort() == Sort::Bool
    }

    /// `terms` with these words for the arguments. A divisor that cannot be negative is made at
    /// least 1, which is the nearest to it that has a quotient.
    pub fn at(&self, terms: &[Term], words: &[Term]) -> Vec<Term> {
        let members = self.members.iter().zip(words);
        let map: TermMap<Term> = members
            .map(|((member, ty), word)| match member.sort() {
                Sort::Bool => (member.clone(), word.equals(&Term::int(0)).not()),
                _ => (member.clone(), word.cast(*ty)),
            })
            .collect();
        let ranges = Range::of_all(terms);
        let can_be_zero =
            |divisor: &Term| ranges[divisor].as_ref().is_some_and(|r| r.least.is_zero());
        Term::rewrite(terms, |term, operands| match (term.op(), operands) {
            (Op::Div | Op::DivEuclid | Op::Rem | Op::RemEuclid, [a, b])
                if can_be_zero(&term.operands()[1]) =>
            {
                Some(a.binary(term.op().clone(), &b.binary(Op::Max, &Term::int(1))))
            }
            (Op::Wrap(ty), [a]) if ty.signed => Some(a.cast(*ty)),
            _ => map.get(term).cloned(),
        })
    }

    /// Terms that are constant where the function is as regular as it gets: a condition that it
    /// tests, whether it wraps, the quotient that goes with a remainder.
    fn regimes(&self) -> Vec<Term> {
        let roots = [&self.returns, &self.result];
        let (ranges, mut regimes) = (Range::of_all(roots), Vec::new());
        for term in Term::subterms(roots) {
            match (term.op(), term.operands()) {
                (Op::Eq | Op::Lt | Op::Le | Op::Fits(_), _) => regimes.push(term.clone()),
                (Op::Wrap(ty), [a]) if a.as_var().is_none() => {
                    let Some(range) = &ranges[a] else { continue };
                    let [least, greatest] = [ty.least(), ty.greatest()].map(Term::int);
                    regimes.extend((range.least < ty.least()).then(|| a.lt(&least)));
                    regimes.extend((range.greatest > ty.greatest()).then(|| greatest.lt(a)));
                }
                (Op::Min | Op::Max, [a, b]) => regimes.push(a.le(b)),
                (Op::Rem, [a, b]) => regimes.push(a.binary(Op::Div, b)),
                (Op::RemEuclid, [a, b]) => regimes.push(a.binary(Op::DivEuclid, b)),
                (Op::Shl(ty), [a, b]) => regimes.push(term.binary(Op::Shr(*ty), b).equals(a)),
                _ => {}
            }
        }
        regimes.truncate(MOST_REGIMES);
        regimes
    }
}

/// The first few constants in `terms`, as words.
pub fn constants(word: Word, terms: &[Term]) -> Vec<u64> {
    let mut constants = Vec::new();
    for term in Term::subterms(terms) {
        let n = term.as_constant().and_then(|c| c.integer()?.to_i128());
        let n = n.map(|n| n as u64 & word.mask());
        constants.extend(n.filter(|&n| n > 1 && n != word.mask() && !constants.contains(&n)));
    }
    constants.truncate(MOST_CONSTANTS);
    constants
}

/// Every way to choose one item from each list. The last is the opposite of the first, and so on.
pub fn choices<T: Clone>(lists: &[Vec<T>]) -> Vec<Vec<T>> {
    lists.iter().fold(vec![Vec::new()], |chosen, list| {
        let extend = |start: &Vec<T>| {
            let longer = |item: &T| [&start[..], std::slice::from_ref(item)].concat();
            list.iter().map(longer).collect::<Vec<_>>()
        };
        chosen.iter().flat_map(extend).collect()
    })
}

/// The least and the greatest word within the bounds that `value` has in `order`.
pub fn ends(facts: &Facts, value: &Value, order: Order) -> Vec<Term> {
    let [a, b] = order.facts().map(|f| facts.get(value, f).cast(facts.word));
    if order == Order::Bitwise {
        vec![b, Word(facts.word).not(&a)]
    } else {
        vec![a, b]
    }
}

impl Seeds {
    /// The constants that every search has, and those in `terms`.
    pub fn constants(word: Word, is_signed: bool, terms: &[Term]) -> Self {
        let mut words = vec![(0, 1), (word.mask(), 1), (1, 2)];
        words.extend(is_signed.then_some((word.sign(), 1)));
        words.extend(constants(word, terms).into_iter().map(|n| (n, 1)));
        Self {
            words: words
                .iter()
                .map(|&(n, cost)| (Term::int(n), cost))
                .collect(),
            conditions: Vec::new(),
            is_signed,
        }
    }

    fn add_argument(&mut self, facts: &Facts, value: &Value) {
        let word = Word(facts.word);
        for order in facts.orders() {
            let ends = ends(facts, value, order);
            self.conditions.push(ends[0].equals(&ends[1]));
            self.words.extend(ends.into_iter().map(|end| (end, 1)));
        }
        if facts.has(Order::Bitwise) {
            self.words.push((word.unknown(facts, value), 1));
        }
    }

    /// For the facts that `value` implies in `target`, beyond those that it states.
    pub fn of_tightening(facts: &Facts, value: &Value, target: Order) -> Self {
        let word = Word(facts.word);
        let mut seeds = Self::constants(word, facts.has(Order::Signed), &[]);
        seeds.add_argument(facts, value);
        let others = facts.orders().into_iter().filter(|order| *order != target);
        for other in others.filter(|_| target != Order::Bitwise) {
            for (end, upward) in ends(facts, value, target).iter().zip([true, false]) {
                let within = word.first_within((facts, value, other), end, upward);
                seeds.words.push((within, 1));
            }
        }
        seeds
    }

    /// For the facts about what `concrete` returns on arguments with these facts.
    pub fn of_operation(facts: &Facts, args: &[Value], concrete: &Concrete) -> Self {
        let word = Word(facts.word);
        let roots = [concrete.result.cast(word.0), concrete.returns.clone()];
        let mut seeds = Self::constants(word, facts.has(Order::Signed), &roots);
        for arg in args {
            seeds.add_argument(facts, arg);
        }
        let result = |words: &Vec<Term>| concrete.at(&roots[..1], words).remove(0);
        let regimes = concrete.regimes();
        for order in facts.orders() {
            let mut lists: Vec<_> = args.iter().map(|arg| ends(facts, arg, order)).collect();
            let corners = choices(&lists);
            let results: Vec<Term> = corners.iter().map(result).collect();
            seeds.words.extend(results.iter().map(|r| (r.clone(), 2)));
            let at: Vec<_> = corners.iter().map(|c| concrete.at(&regimes, c)).collect();
            let tests = at.iter().flatten().filter(|t| t.sort() == Sort::Bool);
            seeds.conditions.extend(tests.cloned());
            for (one, opposite) in (0..at.len() / 2).map(|index| (index, at.len() - 1 - index)) {
                let same = at[one].iter().zip(&at[opposite]).map(|(a, b)| a.equals(b));
                seeds
                    .conditions
                    .extend(same.clone().chain([Term::all(same)]));
                let differing = word.xor(&results[one], &results[opposite]);
                seeds.words.push((word.fill_down(&differing), 3));
            }
            if order == Order::Bitwise {
                for (list, arg) in lists.iter_mut().zip(args) {
                    list.push(word.unknown(facts, arg));
                }
                let results = choices(&lists).into_iter().map(|words| result(&words));
                seeds.words.extend(results.map(|r| (r, 2)));
            } else if order == Order::Signed {
                seeds.add_extremes(word, order.facts(), &results);
                seeds.add_signed_limits(word, concrete, &corners);
            }
        }
        seeds
    }

    /// Bounds that hold where a corner overflows or has no result, as a quotient's can: the extremes
    /// of the exact results, and plus and minus the greatest magnitude of the first argument.
    fn add_signed_limits(&mut self, word: Word, concrete: &Concrete, corners: &[Vec<Term>]) {
        let mut exact = &concrete.result;
        while let (Op::Wrap(_), [inner]) = (exact.op(), exact.operands()) {
            exact = inner;
        }
        if !matches!(exact.op(), Op::Div | Op::DivEuclid | Op::Rem) {
            return;
        }
        let greatest = Fact::SignedHi.trivial(word.0);
        let at = |corner: &Vec<Term>| concrete.at(std::slice::from_ref(exact), corner).remove(0);
        let most = corners.iter().map(at).reduce(|a, b| a.binary(Op::Max, &b));
        let [lo, hi] = [0, corners.len() - 1].map(|corner| word.signed(&corners[corner][0]));
        let [minus_lo, minus_hi] = [&lo, &hi].map(|end| end.unary(Op::Neg));
        let limits = [hi.binary(Op::Max, &minus_lo), lo.binary(Op::Min, &minus_hi)];
        for limit in most.into_iter().chain(limits) {
            let stored = limit.binary(Op::Min, &greatest).cast(word.0);
            self.words.push((stored, 2));
        }
    }

    /// The least and the greatest of `words`.
    fn add_extremes(&mut self, word: Word, bounds: [Fact; 2], words: &[Term]) {
        for fact in bounds {
            let each = words.iter().map(|w| fact.of(word.0, w));
            let extreme = each.reduce(|a, b| fact.join(word.0, &a, &b));
            self.words
                .extend(extreme.map(|term| (term.cast(word.0), 3)));
        }
    }
}
