//! Reads each number as a polynomial, along the branches that one model takes.

use amurth2_ir::spec::{Constant, Op, Sort, Term, TermMap};
use num_bigint::BigInt;

use super::ideal::Form;
use super::polynomial::Polynomial;

/// The terms by which a model satisfies a formula.
pub struct Path<F> {
    value: F,
    pub values: TermMap<Constant>,
    /// A condition that has been followed has an empty one.
    pub forms: TermMap<Form>,
    pub numbers: Vec<(Term, BigInt)>,
    pub conditions: Vec<Term>,
    /// Forms that are 0, and whether the formula says so with `==`.
    pub equations: Vec<(Form, bool)>,
    unknowns: usize,
}

impl<F: FnMut(&Term) -> Option<Constant>> Path<F> {
    pub fn of(formula: &Term, value: F) -> Option<Self> {
        let mut path = Self {
            value,
            values: TermMap::default(),
            forms: TermMap::default(),
            numbers: Vec::new(),
            conditions: Vec::new(),
            equations: Vec::new(),
            unknowns: 0,
        };
        path.follow(formula)?;
        path.form(&Term::int(0))?;
        Some(path)
    }

    fn value(&mut self, term: &Term) -> Option<Constant> {
        if !self.values.contains(term) {
            let value = (self.value)(term)?;
            self.values.insert(term.clone(), value);
        }
        self.values.get(term).cloned()
    }

    /// Visits as much of a condition as decides it, and answers whether it holds.
    fn follow(&mut self, condition: &Term) -> Option<bool> {
        let holds = self.value(condition)?.is_true();
        if self
            .forms
            .insert(condition.clone(), Form::default())
            .is_some()
        {
            return Some(holds);
        }
        match (condition.op(), condition.operands()) {
            (op @ (Op::And | Op::Or), [a, b]) if holds == (*op == Op::Or) => {
                let decides = self.value(a)?.is_true() == holds;
                self.follow(if decides { a } else { b })?;
            }
            (Op::Ite, [test, a, b]) => {
                let branch = if self.follow(test)? { a } else { b };
                self.follow(branch)?;
            }
            (op, [a, b]) if a.sort() == Sort::Int => {
                let gap = self.form(a)?.with(&self.form(b)?, Polynomial::sub);
                if self.value(a)? == self.value(b)? {
                    let zero = gap.given(&self.assume(a.equals(b)));
                    self.equations.push((zero, *op == Op::Eq));
                }
            }
            (_, operands) => {
                for operand in operands.iter().filter(|o| o.sort() == Sort::Bool) {
                    self.follow(operand)?;
                }
            }
        }
        Some(holds)
    }

    fn form(&mut self, number: &Term) -> Option<Form> {
        if let Some(form) = self.forms.get(number) {
            return Some(form.clone());
        }
        let value = self.value(number)?;
        let form = match (number.op(), number.operands()) {
            (Op::Const(_), _) => exact(Polynomial::constant(value.integer()?.clone())),
            (Op::Neg, [a]) => Form::default().with(&self.form(a)?, Polynomial::sub),
            (Op::Add, [a, b]) => self.form(a)?.with(&self.form(b)?, Polynomial::add),
            (Op::Sub, [a, b]) => self.form(a)?.with(&self.form(b)?, Polynomial::sub),
            (Op::Mul, [a, b]) => self.form(a)?.with(&self.form(b)?, |a, b| a.mul(b)),
            (Op::Rem | Op::RemEuclid, [a, b]) => {
                let multiple = self.form(b)?.with(&self.unknown(), |b, q| b.mul(q));
                self.form(a)?.with(&multiple, Polynomial::sub)
            }
            (Op::Ite, [test, a, b]) => match self.follow(test)? {
                true => self.form(a)?.given(&self.assume(test.clone())),
                false => self.form(b)?.given(&self.assume(test.not())),
            },
            (op, operands) => {
                let mut form = self.unknown();
                for operand in operands {
                    let own = self.form(operand)?;
                    let passes_it = matches!(op, Op::Min | Op::Max | Op::Wrap(_));
                    if passes_it && self.value(operand)? == value {
                        form = own.given(&self.assume(number.equals(operand)));
                    }
                }
                form
            }
        };
        let form = match form.polynomial.is_large() {
            true => self.unknown(),
            false => form,
        };
        self.numbers
            .push((number.clone(), value.integer()?.clone()));
        self.forms.insert(number.clone(), form.clone());
        Some(form)
    }

    fn unknown(&mut self) -> Form {
        self.unknowns += 1;
        exact(Polynomial::unknown(self.unknowns))
    }

    /// 0, where `condition` holds.
    fn assume(&mut self, condition: Term) -> Form {
        self.conditions.push(condition);
        Form {
            given: [self.conditions.len() - 1].into(),
            ..Form::default()
        }
    }
}

fn exact(polynomial: Polynomial) -> Form {
    Form {
        polynomial,
        ..Form::default()
    }
}
