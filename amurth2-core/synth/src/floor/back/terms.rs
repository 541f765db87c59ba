//! The terms from which a way back is made: small ones over the facts about the results, and γ's own.

use amurth2_ir::spec::{IntType, Op, Sort, Term, TermMap};

use crate::floor::model::{Model, Part};
use crate::floor::program::Fact;

/// The most gaps, and the most members, that a way back asks for.
const MOST_GAPS: usize = 3;
const MOST_MEMBERS: usize = 8;
/// The most constants of γ that terms use.
const MOST_CONSTANTS: usize = 4;

pub struct Vocabulary {
    /// Each after the quantity that it is about.
    pub facts: Vec<(usize, Fact)>,
    /// The simplest first. Some read other fields of the part.
    pub terms: Vec<Term>,
}

impl Vocabulary {
    pub fn new(model: &Model, part: &Part) -> Self {
        let mut this = Self {
            facts: Vec::new(),
            terms: Vec::new(),
        };
        let subterms = Term::subterms([&part.gamma]);
        let numbers = part.fields.iter().filter(|&&f| !model.fields.is_choice(f));
        let (count, constants) = (numbers.count(), constants(part));
        let quantities = model.observed.iter().map(|(_, term)| term).enumerate();
        let quantities = Vec::from_iter(quantities.filter(|(_, term)| subterms.contains(term)));
        for &(index, quantity) in &quantities {
            match quantity.sort() {
                Sort::Int => this.about(index, count, &constants),
                _ => this.terms.extend(this_and_negated(&mut this.facts, index)),
            }
        }
        // What γ computes from a member and some fields may be the value of another field.
        for fact in [Fact::Least, Fact::Greatest] {
            let numbers = quantities
                .iter()
                .filter(|(_, term)| term.sort() == Sort::Int);
            let map: TermMap<Term> =
                (numbers.map(|&(index, term)| (term.clone(), fact.variable(index)))).collect();
            let members = &model.member.variable.leaves;
            for &term in subterms.iter().filter(|term| term.sort() == Sort::Int) {
                let at_fact = term.substitute(&map);
                let is_closed = Term::variables([&at_fact])
                    .iter()
                    .all(|v| !members.contains(v));
                if at_fact != *term && is_closed && at_fact.as_var().is_none() {
                    this.terms.extend([plus(&at_fact, 1), at_fact]);
                }
            }
        }
        let mut seen = TermMap::default();
        (this.terms).retain(|term| seen.insert(term.clone(), ()).is_none());
        this.terms
            .sort_by_cached_key(|term| Term::subterms([term]).len());
        this
    }

    /// Adds the terms about one quantity, for a part with `count` numbers.
    fn about(&mut self, quantity: usize, count: usize, constants: &[i128]) {
        let mut fact = |fact: Fact| {
            let variable = fact.variable(quantity);
            let known = self.facts.contains(&(quantity, fact.clone()));
            self.facts.extend((!known).then_some((quantity, fact)));
            variable
        };
        let [lo, hi, step] = [Fact::Least, Fact::Greatest, Fact::Step].map(&mut fact);
        let [ones, zeros, occurs] = [Fact::Ones, Fact::Zeros, Fact::Occurs].map(&mut fact);
        let of = |a: &Term, op, b: &Term| a.binary(op, b);
        let half = |n: &Term| of(n, Op::DivEuclid, &Term::int(2));
        let (word, [zero, one]) = (IntType::unsigned(128), [0, 1].map(Term::int));
        let length = |n: &Term| of(&Term::int(128), Op::Sub, &n.unary(Op::LeadingZeros(word)));
        let power = |n: &Term| of(&one, Op::Shl(word), n);
        let (width, sum) = (of(&hi, Op::Sub, &lo), of(&lo, Op::Add, &hi));
        let (stride, known) = (of(&step, Op::Max, &one), of(&ones, Op::BitOr(word), &zeros));
        let (steps, divisor) = (of(&width, Op::Div, &stride), of(&lo, Op::Gcd, &step));
        let differing = length(&of(&lo, Op::BitXor(word), &hi));
        let aligned = [&step, &divisor].map(|n| n.unary(Op::TrailingZeros(word)));

        let mut terms = vec![
            lo.clone(),
            hi.clone(),
            step.clone(),
            ones.clone(),
            zeros.clone(),
        ];
        terms.extend([
            plus(&lo, -1),
            plus(&hi, 1),
            lo.unary(Op::Neg),
            hi.unary(Op::Neg),
        ]);
        terms.extend([
            half(&sum),
            half(&plus(&sum, 1)),
            half(&plus(&width, 1)),
            half(&width),
        ]);
        terms.extend([
            of(&lo, Op::RemEuclid, &step),
            of(&lo, Op::RemEuclid, &stride),
        ]);
        terms.extend([&known, &zeros, &ones].map(|bits| bits.unary(Op::BitNot(word))));
        terms.extend([
            of(&hi, Op::Max, &lo.unary(Op::Neg)),
            of(&divisor, Op::Max, &one),
        ]);
        terms.extend([length(&hi), power(&length(&hi)), power(&differing)]);
        terms.extend(aligned.iter().map(power));
        terms.extend([plus(&width, 1), plus(&steps, 1), of(&one, Op::Sub, &lo)]);
        terms.extend([
            lo.equals(&hi),
            lo.lt(&hi),
            lo.lt(&zero),
            zero.lt(&hi),
            occurs.not(),
        ]);
        terms.extend([width, stride, known, steps, divisor, differing, occurs]);
        terms.extend(aligned);
        for modulus in constants.iter().filter(|&&n| n > 1).map(|&n| Term::int(n)) {
            for residue in [0, 1] {
                let past = |n: &Term| of(&plus(n, residue), Op::RemEuclid, &modulus);
                terms.push(of(&lo, Op::Sub, &past(&lo)));
                terms.push(of(&hi, Op::Add, &past(&hi.unary(Op::Neg))));
            }
        }
        for gaps in 1..=MOST_GAPS.min(count.saturating_sub(1).max(1)) {
            for place in 0..gaps {
                let gap = Fact::Gap { place, count: gaps };
                let (below, above) = (fact(gap.clone()), fact(gap.after()));
                terms.extend([
                    plus(&below, 1),
                    plus(&above, -1),
                    of(&below, Op::Sub, &above),
                ]);
                terms.extend([below, above]);
            }
        }
        let mut member = Fact::Least;
        for _ in 1..count.min(MOST_MEMBERS) {
            member = member.after();
            terms.push(fact(member.clone()));
        }
        // Where γ treats two sides of a constant apart, each side has ends of its own.
        for n in constants.iter().flat_map(|n| [n - 1, *n]).chain([-1, 0]) {
            let before = fact(Fact::Before(Fact::Number(n + 1).into()));
            terms.extend([fact(Fact::Number(n).after()), before.unary(Op::Neg), before]);
        }
        self.terms.extend(terms);
    }
}

fn this_and_negated(facts: &mut Vec<(usize, Fact)>, quantity: usize) -> Vec<Term> {
    let ends = [Fact::Least, Fact::Greatest];
    facts.extend(ends.iter().map(|fact| (quantity, fact.clone())));
    let both = |end: Term| [Term::int(1).binary(Op::Sub, &end), end];
    Vec::from_iter(ends.iter().flat_map(|end| both(end.variable(quantity))))
}

fn plus(term: &Term, n: i32) -> Term {
    term.binary(if n < 0 { Op::Sub } else { Op::Add }, &Term::int(n.abs()))
}

/// The first few small constants that γ or the invariant computes with or orders by.
fn constants(part: &Part) -> Vec<i128> {
    let mut found = Vec::new();
    for term in Term::subterms([&part.valid, &part.gamma]) {
        let numbers = (term.operands().iter()).filter_map(|n| n.as_constant()?.integer());
        for n in numbers
            .filter_map(|n| i32::try_from(n).ok())
            .map(i128::from)
        {
            let n = n + i128::from(matches!(term.op(), Op::BitAnd(_)));
            found.extend((*term.op() != Op::Eq && !found.contains(&n)).then_some(n));
        }
    }
    found.truncate(MOST_CONSTANTS);
    found
}
