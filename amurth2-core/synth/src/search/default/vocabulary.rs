//! What one stage of the default grammar is built from.

use amurth2_ir::spec::{
    Grammar, Hole, IntType, Nonterminal, Op, Production, Reading, Scalar, Sort, Term, Type, Value,
};

use crate::search::landmarks::{Landmarks, add};
use crate::search::samples::Order;
use crate::search::word::{self, Word};

/// The nonterminal of arithmetic terms.
pub const NUMBER: usize = 0;
/// The nonterminal of terms that are used whole, and not combined further.
pub const EXTRA: usize = 1;

#[derive(Clone, PartialEq)]
pub struct Vocabulary {
    /// Numbers that depend on the inputs. Of two that agree on every row, the first is used.
    pub atoms: Vec<Term>,
    pub constants: Vec<Word>,
    /// Tests of variants and flags.
    pub tests: Vec<Term>,
    /// The periods that a condition may test.
    pub moduli: Vec<Word>,
    pub extras: Vec<Term>,
    /// Operators other than `+` and `-`, with their constant operands.
    operators: Vec<(Op, Vec<Option<Word>>)>,
}

impl Vocabulary {
    pub fn new() -> Self {
        Self {
            atoms: Vec::new(),
            constants: vec![0, 1, -1],
            tests: Vec::new(),
            moduli: Vec::new(),
            extras: Vec::new(),
            operators: Vec::new(),
        }
    }

    pub fn add_atoms(&mut self, atoms: impl IntoIterator<Item = Term>) {
        for atom in atoms {
            match atom.as_constant().map(word::of_constant) {
                Some(constant) if word::is_finite(constant) => add(&mut self.constants, constant),
                Some(_) => {}
                None => add(&mut self.atoms, atom),
            }
        }
    }

    /// Moves some atoms to the front.
    pub fn prefer(&mut self, atoms: impl IntoIterator<Item = Term>) {
        let preferred: Vec<_> = atoms.into_iter().collect();
        self.atoms.sort_by_key(|atom| !preferred.contains(atom));
    }

    /// Adds the numeric fields of an input.
    pub fn add_fields(&mut self, input: &Value) {
        let leaves = input.ty.leaves().into_iter().zip(&input.leaves);
        self.add_atoms(
            leaves
                .filter(|(leaf, _)| is_number(leaf.scalar))
                .map(|(_, term)| term.clone()),
        );
    }

    /// Adds the variants and flags of an input.
    pub fn add_tests(&mut self, input: &Value) {
        for (leaf, term) in input.ty.leaves().iter().zip(&input.leaves) {
            let uses = input.uses(leaf);
            match leaf.scalar {
                Scalar::Bool => self.tests.extend([uses.and(term), uses.and(&term.not())]),
                Scalar::Tag(variants) => self.tests.extend(
                    (0..variants).map(|variant| uses.and(&term.equals(&Term::int(variant)))),
                ),
                _ => {}
            }
        }
    }

    pub fn add_constants(&mut self, constants: impl IntoIterator<Item = Word>) {
        constants
            .into_iter()
            .for_each(|constant| add(&mut self.constants, constant));
    }

    /// Adds the constants of some code, its scaling, and what undoes that.
    pub fn add_landmarks(&mut self, landmarks: &Landmarks) {
        self.add_constants(
            landmarks
                .constants
                .iter()
                .flat_map(|&constant| [constant, -constant]),
        );
        for modulus in landmarks.periods() {
            add(&mut self.moduli, modulus);
        }
        for &factor in landmarks.factors.iter().filter(|&&factor| factor > 1) {
            add(&mut self.operators, (Op::Mul, vec![None, Some(factor)]));
            self.add_division(factor);
            add(&mut self.constants, factor - 1);
        }
    }

    pub fn add_division(&mut self, divisor: Word) {
        add(
            &mut self.operators,
            (Op::DivEuclid, vec![None, Some(divisor)]),
        );
    }

    /// Adds the operators of some code that are not piecewise linear, and the limits of their values.
    pub fn add_curves(&mut self, landmarks: &Landmarks) {
        self.add_constants(
            landmarks
                .moduli
                .iter()
                .flat_map(|&modulus| [modulus - 1, 1 - modulus]),
        );
        for curve in &landmarks.curves {
            let operands = curve
                .operands()
                .iter()
                .map(|operand| operand.as_constant().map(word::of_constant));
            add(
                &mut self.operators,
                (curve.op().clone(), operands.collect()),
            );
        }
    }

    /// Adds each of `numbers` and its neighbours, rounded each way to each residue.
    pub fn add_roundings(&mut self, numbers: &[Term], landmarks: &Landmarks) {
        for modulus in landmarks.periods() {
            for offset in [0, 1, -1] {
                for (number, residue) in numbers
                    .iter()
                    .flat_map(|number| (0..modulus).map(move |residue| (number, residue)))
                {
                    let (moved, modulus, residue) = (
                        offset_by(number, offset),
                        Term::int(modulus),
                        Term::int(residue),
                    );
                    self.extras.extend(
                        [Order::Rising, Order::Falling]
                            .map(|order| round_outward(&moved, order, &modulus, &residue)),
                    );
                }
            }
        }
    }

    pub fn grammar(&self) -> Grammar {
        let can_be_infinite = self.atoms.iter().any(|atom| atom.sort() == Sort::Bound);
        let (sort, ty) = if can_be_infinite {
            (Sort::Bound, Type::Bound)
        } else {
            (Sort::Int, Type::Int(IntType::I64))
        };
        let production = |holes: Vec<Hole>, term: Term| Production {
            recursive: !holes.is_empty(),
            holes,
            value: Value::scalar(ty.clone(), to_sort(sort, &term)),
            panics: Term::bool(false),
        };
        let linear = [
            (Op::Neg, vec![None]),
            (Op::Add, vec![None, None]),
            (Op::Sub, vec![None, None]),
        ];
        let operators = linear.iter().chain(&self.operators).map(|(op, fixed)| {
            let mut holes = Vec::new();
            let operands = fixed.iter().enumerate().map(|(index, fixed)| match fixed {
                Some(constant) => Term::number(sort, *constant),
                None => {
                    let variable = |name, ty| {
                        Value::variable(&format!("#{name}{index}"), ty, Reading::Mathematical)
                    };
                    let (value, panics) = (
                        variable("hole", &ty),
                        variable("panics", &Type::Bool).term().clone(),
                    );
                    holes.push(Hole {
                        nonterminal: NUMBER,
                        value: value.clone(),
                        panics,
                    });
                    value.term().clone()
                }
            });
            let takes_bounds = matches!(
                op,
                Op::Neg
                    | Op::Add
                    | Op::Sub
                    | Op::Mul
                    | Op::Div
                    | Op::DivEuclid
                    | Op::Rem
                    | Op::RemEuclid
            );
            let operands = operands
                .map(|operand| {
                    if takes_bounds {
                        operand
                    } else {
                        operand.to_int()
                    }
                })
                .collect();
            production(holes, Term::apply(op.clone(), operands))
        });
        let constants = self
            .constants
            .iter()
            .map(|&constant| Term::number(sort, constant));
        let leaves = constants
            .chain(self.atoms.iter().cloned())
            .map(|term| production(Vec::new(), term));
        let nonterminal = |name: &str, productions| Nonterminal {
            name: name.into(),
            ty: ty.clone(),
            productions,
        };
        Grammar {
            args: Vec::new(),
            nonterminals: vec![
                nonterminal("Number", leaves.chain(operators).collect()),
                nonterminal(
                    "Extra",
                    self.extras
                        .iter()
                        .map(|term| production(Vec::new(), term.clone()))
                        .collect(),
                ),
            ],
            start: production(Vec::new(), Term::int(0)),
            depth: u32::MAX,
        }
    }
}

pub fn is_number(scalar: Scalar) -> bool {
    !matches!(scalar, Scalar::Bool | Scalar::Tag(_))
}

pub fn to_sort(sort: Sort, number: &Term) -> Term {
    if sort == Sort::Bound {
        number.to_bound()
    } else {
        number.to_int()
    }
}

/// A word as an `Int`, or as a `Bound` if it is infinite.
pub fn number(word: Word) -> Term {
    word::to_term(Sort::Int, word)
}

/// Applies an operator to two numbers, as `Bound`s if either is one.
pub fn combine(op: Op, a: &Term, b: &Term) -> Term {
    if a.sort() == b.sort() {
        a.binary(op, b)
    } else {
        a.to_bound().binary(op, &b.to_bound())
    }
}

/// Chooses between two numbers, as `Bound`s if either is one.
pub fn choose(condition: &Term, a: &Term, b: &Term) -> Term {
    if a.sort() == b.sort() {
        condition.ite(a, b)
    } else {
        condition.ite(&a.to_bound(), &b.to_bound())
    }
}

fn offset_by(term: &Term, offset: Word) -> Term {
    combine(
        if offset < 0 { Op::Sub } else { Op::Add },
        term,
        &number(offset.abs()),
    )
}

/// The nearest number with this residue, on the looser side for a leaf of this order.
pub fn round_outward(term: &Term, order: Order, modulus: &Term, residue: &Term) -> Term {
    let gap = |from, to| combine(Op::RemEuclid, &combine(Op::Sub, from, to), modulus);
    match order {
        Order::Rising => combine(Op::Sub, term, &gap(term, residue)),
        Order::Falling => combine(Op::Add, term, &gap(residue, term)),
    }
}
