//! Decides formulas about the bits of words, where products and quotients may occur.
//!
//! Bit-blasting cannot even show that two 64-bit multipliers agree on equal inputs. So each product,
//! quotient and remainder becomes an unknown, bound only by laws of order and of low bits. That
//! allows more models than the formula has, so `Unsat` carries over.

use amurth2_ir::spec::{IntType, Op, Range, Sort, Term, TermMap, Var};
use num_traits::Signed;

use super::query::{Query, Tactic};
use super::{Answer, Effort, Solver};

/// Bit-blasting is worth a try on products and quotients of operands up to this wide.
const NARROW_BITS: u32 = 8;

/// A product or a quotient of two magnitudes.
struct Opaque {
    op: Op,
    operands: [Term; 2],
    /// An unsigned type that holds both operands.
    word: IntType,
    value: Term,
    /// For a quotient, the remainder.
    remainder: Term,
    /// For a product, its operands and itself with their signs.
    signed: [Term; 3],
}

#[derive(Default)]
struct Abstraction {
    opaque: Vec<Opaque>,
    ranges: TermMap<Option<Range>>,
}

impl Solver {
    /// Like [`Solver::decide_within`], for a formula that is known to be about bits.
    pub fn decide_words(&mut self, formula: &Term, effort: Effort, limit: u64) -> Answer {
        match self.answers.get(formula) {
            Some((Answer::Unknown, _)) | None => {}
            Some((answer, _)) => return answer.clone(),
        }
        let mut abstraction = Abstraction::default();
        let ordered = abstraction
            .rewrite(formula)
            .and(&abstraction.laws_of_order());
        let opaque = &abstraction.opaque;
        let is_tractable = |o: &Opaque| {
            o.word.bits <= NARROW_BITS || (o.op == Op::Mul && o.operands[1].as_constant().is_some())
        };
        // As bits, each step from a number to its magnitude costs an argument of its own.
        if opaque.iter().any(|o| o.operands[..] != o.signed[..2])
            && !opaque.iter().all(is_tractable)
        {
            let numeric = ordered.flatten(&Op::And).into_iter().filter(is_numeric);
            if let Answer::Unsat = self.decide_within(&Term::all(numeric), effort, limit / 4) {
                return Answer::Unsat;
            }
        }
        let mut answer = self.blast(&ordered, effort, limit);
        // The laws of low bits are costly, and a claim about order seldom needs them.
        if !opaque.is_empty() && matches!(&answer, Answer::Sat(model) if !model.holds(formula)) {
            answer = self.blast(&ordered.and(&abstraction.laws_of_bits()), effort, limit);
        }
        let answer = match answer {
            Answer::Unsat => Answer::Unsat,
            Answer::Sat(model) if model.holds(formula) => Answer::Sat(model),
            _ if effort == Effort::Final && !opaque.is_empty() => {
                return self.decide_within(formula, effort, limit);
            }
            _ if opaque.is_empty() => Answer::Unknown,
            _ if opaque.iter().all(is_tractable) => self.blast(formula, effort, limit / 8),
            _ => Answer::Unknown,
        };
        if !matches!(answer, Answer::Unknown) {
            self.answers
                .insert(formula.clone(), (answer.clone(), limit));
        }
        answer
    }

    fn blast(&mut self, formula: &Term, effort: Effort, limit: u64) -> Answer {
        let limit = limit.min(self.allowance(effort));
        if formula.as_bool().is_some() {
            return self.decide(formula, effort);
        }
        let is_bounded = |v: &Term| {
            v.as_var()
                .is_some_and(|v| v.sort == Sort::Bool || v.range.is_some())
        };
        let formula = formula.clone();
        let answer = self.charged(effort, move |backend| {
            let query = Query::new(&formula, false, &mut backend.finite);
            let is_word = query.unknowns.iter().all(is_bounded);
            is_word.then(|| backend.attempt(&query, &Term::bool(true), Tactic::Bits, limit))
        });
        answer.unwrap_or(Answer::Unknown)
    }
}

impl Abstraction {
    fn rewrite(&mut self, formula: &Term) -> Term {
        let replace = |term: &Term, operands: &[Term]| match operands {
            [a, b] if term.sort() == Sort::Int => self.replace(term.op(), a, b),
            _ => None,
        };
        Term::rewrite(std::slice::from_ref(formula), replace).remove(0)
    }

    fn replace(&mut self, op: &Op, a: &Term, b: &Term) -> Option<Term> {
        let is_euclid = matches!(op, Op::DivEuclid | Op::RemEuclid);
        let family = match op {
            Op::Mul if a.as_constant().is_some() && b.as_constant().is_none() => {
                return self.replace(op, b, a);
            }
            Op::Mul => Op::Mul,
            Op::Div | Op::Rem | Op::DivEuclid | Op::RemEuclid => Op::Div,
            _ => return None,
        };
        let constant = b.as_constant().and_then(|b| b.integer());
        if constant.is_some_and(|b| b.magnitude().count_ones() <= 1) {
            return None;
        }
        let ((negative_a, bits_a), (negative_b, bits_b)) = (self.sign(a)?, self.sign(b)?);
        if is_euclid && negative_a.or(&negative_b).as_bool() != Some(false) {
            return None;
        }
        let with_sign = |negative: &Term, n: &Term| negative.ite(&n.unary(Op::Neg), n);
        let operands = [with_sign(&negative_a, a), with_sign(&negative_b, b)];
        let differ = negative_a.ite(&negative_b.not(), &negative_b);
        let known = |o: &Opaque| o.op == family && o.operands == operands;
        let index = self.opaque.iter().position(known).unwrap_or_else(|| {
            let unknown = |role: &str, bits: u32| {
                Term::var(Var {
                    name: format!("#{role}{}", self.opaque.len()).into(),
                    sort: Sort::Int,
                    range: Some(IntType::unsigned(bits)),
                })
            };
            let value = match family {
                Op::Mul => unknown("product", bits_a + bits_b),
                _ => unknown("quotient", bits_a),
            };
            let remainder = unknown("remainder", bits_a);
            self.opaque.push(Opaque {
                op: family.clone(),
                word: IntType::unsigned(bits_a.max(bits_b)),
                signed: [a.clone(), b.clone(), with_sign(&differ, &value)],
                operands: operands.clone(),
                value,
                remainder,
            });
            self.opaque.len() - 1
        });
        Some(match op {
            Op::Rem | Op::RemEuclid => with_sign(&negative_a, &self.opaque[index].remainder),
            _ => with_sign(&differ, &self.opaque[index].value),
        })
    }

    /// Whether `term` is negative, and how many bits its magnitude can have.
    fn sign(&mut self, term: &Term) -> Option<(Term, u32)> {
        let Range { least, greatest } = Range::of(term, &mut self.ranges)?;
        let negative = Term::bool(least.is_negative()).and(&term.lt(&Term::int(0)));
        let bits = u32::try_from(least.bits().max(greatest.bits()).max(1)).ok()?;
        Some((negative, bits))
    }

    /// Like the laws of bits, true where each unknown has the value of the term that it stands for.
    fn laws_of_order(&self) -> Term {
        self.laws(Opaque::bounds, Opaque::at_most)
    }

    fn laws_of_bits(&self) -> Term {
        self.laws(Opaque::low_bits, Opaque::low_bits_agree)
    }

    fn laws(&self, of_one: fn(&Opaque) -> Term, of_two: fn(&Opaque, &Opaque) -> Term) -> Term {
        let mut laws: Vec<Term> = self.opaque.iter().map(of_one).collect();
        for (index, p) in self.opaque.iter().enumerate() {
            for q in self.opaque[..index].iter().filter(|q| q.op == p.op) {
                laws.extend([of_two(p, q), of_two(q, p)]);
            }
        }
        Term::all(laws)
    }
}

impl Opaque {
    fn bounds(&self) -> Term {
        let ([a, b], value) = (&self.operands, &self.value);
        let is = |term: &Term, n: u8| term.equals(&Term::int(n));
        let by_one = is(b, 1).implies(&value.equals(a));
        if self.op == Op::Mul {
            let grows = a.le(value).and(&b.le(value));
            return Term::all([
                by_one,
                is(a, 1).implies(&value.equals(b)),
                is(a, 0).or(&is(b, 0)).ite(&is(value, 0), &grows),
            ]);
        }
        let (remainder, is_short) = (&self.remainder, is(b, 0).or(&a.lt(b)));
        let rest = a.binary(Op::Sub, b);
        let reduced = remainder.lt(b).and(&remainder.le(&rest));
        Term::all([
            by_one,
            value.le(a),
            is(value, 0).equals(&is_short),
            is_short.ite(&remainder.equals(a), &reduced),
        ])
    }

    fn low_bits(&self) -> Term {
        let ([a, b], word) = (&self.operands, self.word);
        if self.op == Op::Mul {
            return twos(word, &self.value).equals(&twos_of_product(word, a, b));
        }
        twos(word, b).le(&twos(word, &self.remainder.binary(Op::BitXor(word), a)))
    }

    /// When this one is at most `other`.
    fn at_most(&self, other: &Self) -> Term {
        let ([a, b], [c, d]) = (&self.operands, &other.operands);
        let is_ordered = self.value.le(&other.value);
        if self.op == Op::Mul {
            return a.le(c).and(&b.le(d)).implies(&is_ordered);
        }
        let same_quotient = self.value.equals(&other.value);
        let remainders = same_quotient.implies(&self.remainder.le(&other.remainder));
        Term::all([a.le(c), d.le(b), Term::int(0).lt(d)]).implies(&is_ordered.and(&remainders))
    }

    /// From ab − cd = (a − c)b + c(b − d).
    fn low_bits_agree(&self, other: &Self) -> Term {
        if self.op != Op::Mul {
            return Term::bool(true);
        }
        let word = self.word.max(other.word);
        let xor = |a: &Term, b: &Term| a.binary(Op::BitXor(word), b);
        let ([a, b, p], [c, d, q]) = (&self.signed, &other.signed);
        let first = twos_of_product(word, &xor(a, c), b);
        let second = twos_of_product(word, c, &xor(b, d));
        first.binary(Op::Min, &second).le(&twos(word, &xor(p, q)))
    }
}

fn is_numeric(formula: &Term) -> bool {
    let is_bitwise =
        |term: &&Term| matches!(term.op(), Op::BitAnd(_) | Op::BitOr(_) | Op::BitXor(_));
    !Term::subterms([formula]).iter().any(is_bitwise)
}

/// How often 2 divides `n`, up to the width of `word`.
fn twos(word: IntType, n: &Term) -> Term {
    n.unary(Op::TrailingZeros(word))
}

fn twos_of_product(word: IntType, a: &Term, b: &Term) -> Term {
    let sum = twos(word, a).binary(Op::Add, &twos(word, b));
    sum.binary(Op::Min, &Term::int(word.bits))
}

#[cfg(test)]
mod tests {
    use super::*;
    use amurth2_ir::spec::{Assignment, Constant};

    #[test]
    fn the_laws_hold_of_all_small_operands() {
        for (op, ty) in [Op::Mul, Op::Div, Op::Rem]
            .into_iter()
            .flat_map(|op| [IntType::unsigned(3), IntType::signed(3)].map(|ty| (op.clone(), ty)))
        {
            let variables = ["a", "b", "c", "d"].map(|name| {
                Term::var(Var {
                    name: name.into(),
                    sort: Sort::Int,
                    range: Some(ty),
                })
            });
            let [a, b, c, d] = &variables;
            let terms = [a.binary(op.clone(), b), c.binary(op.clone(), d)];
            let mut abstraction = Abstraction::default();
            let same = Term::all(
                terms
                    .iter()
                    .map(|term| abstraction.rewrite(term).equals(term)),
            );
            let meanings = abstraction.opaque.iter().flat_map(|o| {
                let [a, b] = &o.operands;
                [
                    (o.value.clone(), a.binary(o.op.clone(), b)),
                    (o.remainder.clone(), a.binary(Op::Rem, b)),
                ]
            });
            let claim = Term::all([
                same,
                abstraction.laws_of_order(),
                abstraction.laws_of_bits(),
            ])
            .substitute(&meanings.collect());
            for code in 0..1 << 12 {
                let mut values = Assignment::default();
                for (index, variable) in variables.iter().enumerate() {
                    values.set(
                        variable,
                        Constant::Int(ty.wrap(&(code >> (3 * index)).into())),
                    );
                }
                assert!(values.holds(&claim), "{op:?} on {ty} at {code:o}");
            }
        }
    }
}
