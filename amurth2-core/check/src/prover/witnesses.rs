//! Guesses terms for the members that reach an operation's extreme results.
//!
//! Nothing here is trusted: a bad guess only wastes an instance. Terms come in tiers, from an
//! argument's own ends to differences with the other arguments.

use amurth2_ir::spec::{
    Assignment, Constant, IntType, Op, Problem, Scalar, Sort, Term, TermMap, Value,
};
use num_bigint::BigInt;

use super::breakpoints::{crossings, switches};
use super::instances::{Instances, is_bitwise, period};
use super::pool::Pool;
use super::search::Rival;

/// The most combinations of ends that are stated before any model asks for them.
const FIRST_INSTANCES: usize = 16;

/// One leaf of a member.
struct Slot {
    member: Term,
    /// Whether it is a number, not a tag or a flag.
    is_number: bool,
    /// Terms for the ends of its argument.
    ends: Vec<Term>,
    /// The argument's numeric fields, with the horizon for an infinity.
    fields: Vec<Term>,
    /// Its type, if γ speaks of its bits.
    word: Option<IntType>,
}

pub struct Witnesses {
    slots: Vec<Slot>,
    /// Results worth reaching: `z`, and the neighbours of `b`'s fields.
    goals: Vec<Term>,
    /// The constants of the operation.
    constants: Vec<Term>,
    /// The bits in which `z` disagrees with `b`.
    disputed: Vec<Term>,
    switches: Vec<Term>,
    period: i64,
    /// The terms of each slot, for each tier that has been needed.
    tiers: Vec<Vec<Vec<Term>>>,
}

impl Witnesses {
    pub const TIERS: usize = 4;

    pub fn new(problem: &Problem, instances: &Instances, rival: &Rival) -> Self {
        let Rival { b, z, holds_z, .. } = rival;
        let mut slots = Vec::new();
        for (arg, ends) in problem.args.iter().zip(&instances.ends) {
            let on_bits = is_bitwise(&arg.domain.contains(&arg.input, &arg.member));
            for (leaf, member) in arg.member.ty.leaves().iter().zip(&arg.member.leaves) {
                let range = member.as_var().and_then(|var| var.range);
                let fields = numbers(&arg.input)
                    .map(|field| nearest(field, range, &instances.horizon))
                    .collect();
                slots.push(Slot {
                    member: member.clone(),
                    is_number: !matches!(leaf.scalar, Scalar::Bool | Scalar::Tag(_)),
                    ends: ends.iter().flatten().cloned().collect(),
                    fields,
                    word: range.filter(|_| on_bits),
                });
            }
        }
        let operation =
            Term::subterms([&problem.returns].into_iter().chain(&problem.result.leaves));
        let constants = operation
            .into_iter()
            .filter(|term| term.as_constant().is_some_and(|c| c.integer().is_some()));
        let near_b = numbers(b).flat_map(|field| offsets(&field.to_int(), 1));
        Self {
            slots,
            goals: numbers(z).map(Term::to_int).chain(near_b).collect(),
            constants: [Term::int(0)]
                .into_iter()
                .chain(constants.map(Term::to_int).take(12))
                .collect(),
            disputed: disputed(holds_z),
            period: period(std::slice::from_ref(instances.escapes())).into(),
            switches: switches(
                &[
                    std::slice::from_ref(&problem.returns),
                    &problem.result.leaves,
                ]
                .concat(),
            ),
            tiers: Vec::new(),
        }
    }

    /// Whether some argument's γ speaks of bits.
    pub fn are_on_bits(&self) -> bool {
        self.slots.iter().any(|slot| slot.word.is_some())
    }

    /// Every combination of the arguments' ends, which is enough for most operations.
    pub fn first(&self) -> Vec<Vec<Term>> {
        if self.are_on_bits() {
            return Vec::new();
        }
        let mut combinations = vec![Vec::new()];
        for slot in &self.slots {
            let choices = if slot.ends.is_empty() {
                std::slice::from_ref(&slot.member)
            } else {
                &slot.ends
            };
            combinations = (combinations.iter())
                .flat_map(|earlier: &Vec<Term>| {
                    choices
                        .iter()
                        .map(|choice| [&earlier[..], std::slice::from_ref(choice)].concat())
                })
                .take(FIRST_INSTANCES)
                .collect();
        }
        combinations
    }

    /// The terms up to `tier`, by their values in `model`.
    pub fn pool(&mut self, tier: usize, model: &Assignment) -> Pool {
        while self.tiers.len() <= tier {
            let terms = (0..self.slots.len()).map(|slot| self.terms(slot, self.tiers.len()));
            self.tiers.push(terms.collect());
        }
        let choices = self.slots.iter().enumerate().map(|(index, slot)| {
            let terms: Vec<Term> = self.tiers[..=tier]
                .iter()
                .flat_map(|tier| tier[index].clone())
                .collect();
            let mut seen = TermMap::default();
            let values = model
                .eval_all(&terms)
                .into_iter()
                .map(Term::constant)
                .zip(terms);
            let distinct = values.filter(|(value, _)| seen.insert(value.clone(), ()).is_none());
            (slot.member.clone(), distinct.collect())
        });
        Pool(choices.collect())
    }

    /// The members of an argument that are nearest to where the operation changes course.
    fn turns(&self, slot: &Slot) -> Vec<Term> {
        let [least, greatest] = &slot.ends[..] else {
            return Vec::new();
        };
        let others = self
            .slots
            .iter()
            .filter(|other| other.member != slot.member && !other.ends.is_empty());
        let others: Vec<_> = others
            .map(|other| (&other.member, other.ends.clone()))
            .collect();
        let clamp = |n: Term| n.binary(Op::Max, least).binary(Op::Min, greatest);
        crossings(&self.switches, &slot.member, &others)
            .into_iter()
            .map(clamp)
            .collect()
    }

    fn terms(&self, index: usize, tier: usize) -> Vec<Term> {
        let slot = &self.slots[index];
        if !slot.is_number {
            return Vec::new();
        }
        let range = slot.member.as_var().and_then(|var| var.range);
        let own = slot.anchors();
        let others = self
            .slots
            .iter()
            .enumerate()
            .filter(|(other, slot)| *other != index && slot.is_number);
        let others: Vec<Term> = others.flat_map(|(_, slot)| slot.anchors()).collect();
        let limits: Vec<Term> = range
            .iter()
            .flat_map(|ty| [ty.least(), ty.greatest()])
            .map(Term::int)
            .collect();
        let around = |terms: &[Term]| {
            terms
                .iter()
                .flat_map(|term| offsets(term, self.period))
                .collect::<Vec<_>>()
        };
        let terms = match (tier, slot.word) {
            (0, _) => [own, self.turns(slot)].concat(),
            (1, Some(word)) => {
                let flips = self.disputed.iter().flat_map(|bit| {
                    own.iter()
                        .map(move |term| term.binary(Op::BitXor(word), bit))
                });
                flips.collect()
            }
            (1, None) => around(&[own, self.turns(slot), self.constants.clone(), limits].concat()),
            (2, _) => {
                let negated = others
                    .iter()
                    .chain(&self.goals)
                    .chain(&self.constants)
                    .map(|term| term.unary(Op::Neg));
                let plain = [&others, &self.goals, &slot.fields, &self.constants]
                    .into_iter()
                    .flatten()
                    .cloned();
                around(&plain.chain(negated).collect::<Vec<_>>())
            }
            _ => {
                let goals = limits.iter().chain(&self.constants).chain(&self.goals);
                let sums = goals.flat_map(|goal| {
                    others.iter().flat_map(move |other| {
                        [
                            goal.binary(Op::Sub, other),
                            goal.binary(Op::Add, other),
                            other.binary(Op::Sub, goal),
                        ]
                    })
                });
                let sums: Vec<Term> = sums.collect();
                [sums.clone(), around(&sums)].concat()
            }
        };
        let typed = terms.into_iter().map(|term| {
            let term = range.map_or(term.clone(), |ty| term.unary(Op::Wrap(ty)));
            if slot.member.sort() == Sort::Bound {
                term.to_bound()
            } else {
                term
            }
        });
        typed.collect()
    }
}

impl Slot {
    /// The terms likeliest to be extreme members.
    fn anchors(&self) -> Vec<Term> {
        let Some(word) = self.word else {
            return if self.ends.is_empty() {
                self.fields.clone()
            } else {
                self.ends.clone()
            };
        };
        let mut terms = self.fields.clone();
        terms.extend(
            self.fields
                .iter()
                .map(|field| field.unary(Op::BitNot(word))),
        );
        for (index, a) in self.fields.iter().enumerate() {
            for b in &self.fields[..index] {
                let without =
                    |a: &Term, b: &Term| a.binary(Op::BitAnd(word), &b.unary(Op::BitNot(word)));
                let pair = [a.binary(Op::BitOr(word), b), without(a, b), without(b, a)];
                terms.extend(
                    pair.iter()
                        .cloned()
                        .chain(pair.iter().map(|term| term.unary(Op::BitNot(word)))),
                );
            }
        }
        terms
    }
}

fn numbers(value: &Value) -> impl Iterator<Item = &Term> {
    let leaves = value.ty.leaves().into_iter().zip(&value.leaves);
    leaves
        .filter(|(leaf, _)| !matches!(leaf.scalar, Scalar::Bool | Scalar::Tag(_)))
        .map(|(_, term)| term)
}

/// The integer nearest to a field: for an infinity, the end of `range` or the horizon.
fn nearest(field: &Term, range: Option<IntType>, horizon: &Term) -> Term {
    if field.sort() != Sort::Bound {
        return field.clone();
    }
    let (least, greatest) = match range {
        Some(ty) => (Term::int(ty.least()), Term::int(ty.greatest())),
        None => (horizon.unary(Op::Neg), horizon.clone()),
    };
    let is_negative = field.lt(&Term::constant(Constant::zero(Sort::Bound)));
    field
        .unary(Op::IsFinite)
        .ite(&field.to_int(), &is_negative.ite(&least, &greatest))
}

/// `term`, then the terms up to `reach` away from it, nearest first.
fn offsets(term: &Term, reach: i64) -> Vec<Term> {
    let steps = (1..=reach).flat_map(|step| [step, -step]);
    [0].into_iter()
        .chain(steps)
        .map(|step| term.binary(Op::Add, &Term::int(BigInt::from(step))))
        .collect()
}

/// The lowest bit at which the equations between words in `formula` fail, if it has any.
fn disputed(formula: &Term) -> Vec<Term> {
    let mut differences = Term::subterms([formula]).into_iter().filter_map(|term| {
        let (Op::Eq, [a, b]) = (term.op(), term.operands()) else {
            return None;
        };
        [a, b].into_iter().find_map(|side| match side.op() {
            Op::BitAnd(word) | Op::BitOr(word) | Op::BitXor(word) => {
                Some((*word, a.binary(Op::BitXor(*word), b)))
            }
            _ => None,
        })
    });
    let lowest = differences.next().map(|(word, first)| {
        let all = differences.fold(first, |all, (_, next)| all.binary(Op::BitOr(word), &next));
        all.binary(Op::BitAnd(word), &all.unary(Op::Neg))
    });
    lowest.into_iter().collect()
}
