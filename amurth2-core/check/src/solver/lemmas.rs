//! Linear facts about opaque terms.
//!
//! Z3's nonlinear engine is erratic, but what abstract transformers need of products and quotients
//! is little: signs, monotonicity and residues. Each lemma here is a valid formula. The
//! [`basic`] ones are stated up front, and the others when a model breaks them.

use amurth2_ir::spec::{Op, Term};
use num_bigint::BigInt;
use num_traits::{Euclid, Signed, Zero};

use super::arithmetic::{Arithmetic, add, modulo, sub, times};

/// The most remainders that one law of congruence relates.
const MOST_REMAINDERS: usize = 5;

/// What a model gives a binary opaque term and its operands.
pub struct Point {
    pub term: Term,
    pub operands: [BigInt; 2],
    pub value: BigInt,
}

impl Point {
    pub fn is_exact(&self) -> bool {
        let [a, b] = self.operands.clone().map(Term::int);
        a.binary(self.term.op().clone(), &b) == Term::int(self.value.clone())
    }

    /// Both ways to read the operands, each with its value, if the operator is commutative.
    fn orders(&self) -> Vec<[(&Term, &BigInt); 2]> {
        let [a, b] = [0, 1].map(|index| (&self.term.operands()[index], &self.operands[index]));
        if self.term.op().is_commutative() {
            vec![[a, b], [b, a]]
        } else {
            vec![[a, b]]
        }
    }
}

/// What holds of one opaque term by itself.
pub fn basic(term: &Term, arithmetic: &mut Arithmetic) -> Term {
    let [zero, one, two] = [0, 1, 2].map(Term::int);
    let is = |a: &Term, b: &Term| a.equals(b);
    match (term.op(), term.operands()) {
        (Op::Mul, [a, b]) => {
            let [size_a, size_b, size] = [a, b, term].map(|n| arithmetic.magnitude(n));
            let has_zero = is(a, &zero).or(&is(b, &zero));
            let grows = |by: &Term, from: &Term| {
                let doubles = two.le(by).implies(&times(2, from).le(&size));
                is(by, &one).implies(&is(&size, from)).and(&doubles)
            };
            Term::all([
                has_zero.equals(&is(term, &zero)),
                has_zero.or(&a.lt(&zero).equals(&b.lt(&zero)).equals(&zero.lt(term))),
                grows(&size_a, &size_b),
                grows(&size_b, &size_a),
            ])
        }
        (Op::DivEuclid, [a, b]) => Term::all([
            zero.le(term),
            is(b, &zero).or(&a.lt(b)).equals(&is(term, &zero)),
            is(b, &one).implies(&is(term, a)),
            two.le(b).implies(&times(2, term).le(a)),
            zero.lt(b).and(&times(2, b).le(a)).equals(&two.le(term)),
        ]),
        (Op::RemEuclid, [a, b]) => Term::all([
            zero.le(term),
            is(b, &zero).or(&term.lt(b)),
            is(b, &zero)
                .or(&a.lt(b))
                .ite(&is(term, a), &term.le(&sub(a, b))),
            b.le(a)
                .and(&a.lt(&times(2, b)))
                .implies(&is(term, &sub(a, b))),
        ]),
        (Op::Gcd, [a, b]) => {
            let [a, b] = [a, b].map(|n| arithmetic.magnitude(n));
            let beside = |a: &Term, b: &Term| {
                let is_divisor = is(term, a).or(&times(2, term).le(a));
                is(a, &zero).ite(&is(term, b), &one.le(term).and(&is_divisor))
            };
            beside(&a, &b).and(&beside(&b, &a))
        }
        (Op::BitAnd(word), [a, b]) => Term::all([
            zero.le(term),
            term.le(a),
            term.le(b),
            sub(&add(a, b), term).le(&Term::int(word.greatest())),
            is(a, b).implies(&is(term, a)),
        ]),
        (Op::BitXor(word), [a, b]) => Term::all([
            sub(a, b).le(term),
            sub(b, a).le(term),
            term.le(&add(a, b)),
            add(&add(a, b), term).le(&Term::int(word.greatest() * 2)),
            is(a, b).equals(&is(term, &zero)),
        ]),
        (Op::CountOnes(word), [a]) => Term::all([
            zero.le(term),
            term.le(a),
            term.le(&Term::int(word.bits)),
            is(a, &zero).equals(&is(term, &zero)),
        ]),
        (Op::TrailingZeros(word), [a]) => Term::all([
            zero.le(term),
            term.le(&Term::int(word.bits)),
            is(a, &zero).equals(&is(term, &Term::int(word.bits))),
        ]),
        _ => Term::bool(true),
    }
}

/// The laws between two terms of one operator that the model breaks.
pub fn monotonicity(p: &Point, q: &Point, arithmetic: &mut Arithmetic) -> Vec<Term> {
    let mut lemmas = Vec::new();
    if p.term.op() != q.term.op() || p.term == q.term {
        return lemmas;
    }
    let (a, b) = (&p.term.operands()[0], &p.term.operands()[1]);
    let [at_a, at_b] = p.operands.each_ref().map(BigInt::abs);
    for [(c, at_c), (d, at_d)] in q.orders() {
        let (at_c, at_d, at_p, at_q) = (at_c.abs(), at_d.abs(), p.value.abs(), q.value.abs());
        match p.term.op() {
            Op::Mul if at_a <= at_c && at_b <= at_d => {
                let gap = |is_less: bool, other: &BigInt| other * u8::from(is_less);
                if at_p + gap(at_a < at_c, &at_d).max(gap(at_b < at_d, &at_c)) > at_q {
                    let [a, b, c, d, p, q] =
                        [a, b, c, d, &p.term, &q.term].map(|n| arithmetic.magnitude(n));
                    lemmas.push(a.le(&c).and(&b.le(&d)).implies(&Term::all([
                        p.le(&q),
                        a.lt(&c).implies(&add(&p, &d).le(&q)),
                        b.lt(&d).implies(&add(&p, &c).le(&q)),
                    ])));
                }
            }
            Op::Mul => {}
            Op::DivEuclid if at_a <= at_c && at_d <= at_b && !at_d.is_zero() && at_p > at_q => {
                let ordered = Term::all([a.le(c), d.le(b), Term::int(0).lt(d)]);
                lemmas.push(ordered.implies(&p.term.le(&q.term)));
            }
            _ if at_a == at_c && at_b == at_d && at_p < at_q => {
                lemmas.push(
                    a.equals(c)
                        .and(&b.equals(d))
                        .implies(&p.term.equals(&q.term)),
                );
            }
            _ => {}
        }
    }
    lemmas
}

/// The row of the multiplication table modulo `modulus`, if the model breaks it.
pub fn residues(point: &Point, modulus: u32) -> Option<Term> {
    let reduce = |n: &BigInt| n.rem_euclid(&modulus.into());
    let (Op::Mul, [a, b]) = (point.term.op(), point.term.operands()) else {
        return None;
    };
    let [at_a, at_b] = &point.operands;
    let has = |n: &Term, residue: &BigInt| modulo(n, modulus).equals(&Term::int(reduce(residue)));
    let cell = |column: u32| has(b, &column.into()).implies(&has(&point.term, &(at_a * column)));
    (reduce(&(at_a * at_b)) != reduce(&point.value))
        .then(|| has(a, at_a).implies(&Term::all((0..modulus).map(cell))))
}

/// A law of remainders by equal divisors, if the model breaks one. Each dividend less its remainder
/// is a multiple of the divisor. So is any sum of their multiples, which is 0 if it is small.
pub fn congruence(first: &Point, points: &[Point]) -> Option<Term> {
    let (divisor, size) = (&first.term.operands()[1], &first.operands[1]);
    let is_alike = |p: &&Point| *p.term.op() == Op::RemEuclid && p.operands[1] == *size;
    let alike = Vec::from_iter(points.iter().filter(is_alike).take(MOST_REMAINDERS));
    if alike.first()?.term != first.term {
        return None;
    }
    let factors: &[i32] = if alike.len() <= 3 {
        &[1, -1, 2, -2, 3, -3]
    } else {
        &[1, -1]
    };
    let mut sums = vec![(BigInt::ZERO, Vec::new())];
    for point in alike {
        let multiple = &point.operands[0] - &point.value;
        for (sum, used) in sums.clone() {
            let extended = |&factor: &i32| {
                (
                    &sum + &multiple * factor,
                    [&used[..], &[(factor, point)]].concat(),
                )
            };
            sums.extend(factors.iter().map(extended));
        }
    }
    let broken = sums
        .into_iter()
        .filter(|(sum, _)| sum.is_positive() && sum < size);
    let (_, used) = broken.min_by_key(|(_, used)| used.len())?;
    let (mut sum, mut are_alike) = (Term::int(0), Term::bool(true));
    for (factor, Point { term, .. }) in used {
        sum = add(&sum, &times(factor, &sub(&term.operands()[0], term)));
        are_alike = are_alike.and(&term.operands()[1].equals(divisor));
    }
    Some(are_alike.implies(&sum.le(&Term::int(0)).or(&divisor.le(&sum))))
}

/// The term's exact value along the lines through this point, and bounds on each side of them.
pub fn tangents(point: &Point, arithmetic: &mut Arithmetic) -> Term {
    let (term, zero) = (&point.term, Term::int(0));
    let (a, b) = (&term.operands()[0], &term.operands()[1]);
    let [at_a, at_b] = &point.operands;
    let [a0, b0] = point.operands.clone().map(Term::int);
    let mut with_b = || {
        let exact = arithmetic.apply(term.op(), vec![a.clone(), b0.clone()]);
        b.equals(&b0).implies(&term.equals(&exact))
    };
    let quotient = at_a.checked_div(at_b).unwrap_or_default();
    let reaches = |quotient: &BigInt| times(quotient.clone(), b).le(a);
    match term.op() {
        Op::Mul => {
            // The sign of (a − a₀)(b − b₀).
            let plane = add(&times(at_b.clone(), a), &times(at_a.clone(), b));
            let plane = sub(&plane, &Term::int(at_a * at_b));
            let same = a.le(&a0).and(&b.le(&b0)).or(&a0.le(a).and(&b0.le(b)));
            let opposite = a.le(&a0).and(&b0.le(b)).or(&a0.le(a).and(&b.le(&b0)));
            same.implies(&plane.le(term))
                .and(&opposite.implies(&term.le(&plane)))
        }
        Op::DivEuclid => {
            let scaled = times(at_b.clone(), term);
            let step = |q: BigInt| reaches(&q).equals(&Term::int(q).le(term));
            zero.lt(b).implies(&Term::all([
                b0.le(b).implies(&scaled.le(a)),
                b.le(&b0).implies(&a.lt(&add(&scaled, &b0))),
                step(&quotient + 1),
                step(quotient),
            ]))
        }
        Op::RemEuclid => {
            let in_step = reaches(&quotient).and(&reaches(&(&quotient + 1)).not());
            with_b().and(&in_step.implies(&term.equals(&sub(a, &times(quotient, b)))))
        }
        _ => a
            .equals(&a0)
            .and(&b.equals(&b0))
            .implies(&term.equals(&a0.binary(term.op().clone(), &b0))),
    }
}
