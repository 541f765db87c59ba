//! Runs terms in the floor at build time, as the text of an entry will.

use amurth2_ir::spec::{Constant, IntType, Op, Sort, Term, TermMap, Var};
use amurth2_pieces::engine::{Step, compile};
use amurth2_pieces::{Expr, Int, MOST_FIELDS, Scope, Seen};

use super::layout::{int, word};

/// What a variable stands for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Input {
    /// Of a part, by its place there.
    Field(usize),
    Member(usize),
    /// About an observed quantity.
    Fact(usize, Fact),
}

/// A question that the way back asks about the results. [`Seen`] has the meaning of each.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fact {
    Occurs,
    Least,
    Greatest,
    Step,
    Ones,
    Zeros,
    Gap {
        place: usize,
        count: usize,
    },
    After(Box<Fact>),
    Before(Box<Fact>),
    /// Only as what `After` and `Before` start from.
    Number(i128),
}

impl Fact {
    pub fn variable(&self, quantity: usize) -> Term {
        Term::var(Var {
            name: format!("#{quantity} {self:?}").into(),
            sort: if *self == Self::Occurs {
                Sort::Bool
            } else {
                Sort::Int
            },
            range: None,
        })
    }

    pub fn after(self) -> Self {
        Self::After(self.into())
    }

    fn ask<'a>(&self, scope: Scope<'a>, seen: Seen<'a>) -> Expr<'a> {
        match self {
            Self::Occurs => seen.occurs(),
            Self::Least => seen.least(),
            Self::Greatest => seen.greatest(),
            Self::Step => seen.step(),
            Self::Ones => seen.ones(),
            Self::Zeros => seen.zeros(),
            Self::Gap { place, count } => seen.gap(*place, *count),
            Self::After(from) => seen.after(from.ask(scope, seen)),
            Self::Before(from) => seen.before(from.ask(scope, seen)),
            Self::Number(n) => scope.int(*n),
        }
    }
}

pub type Inputs = TermMap<Input>;

/// Terms in an order in which they can be run.
pub struct Program {
    instructions: Vec<Instruction>,
    roots: Vec<usize>,
}

enum Instruction {
    Read(Input),
    Number(Int),
    Apply(Op, Vec<usize>),
}

/// Whether the floor has every operator and constant of `terms`.
pub fn is_expressible(terms: &[Term]) -> bool {
    Term::subterms(terms)
        .into_iter()
        .all(|term| match term.op() {
            Op::Const(Constant::Int(n)) => n.bits() <= 256,
            Op::Text(_) | Op::Stores(_) => false,
            op => {
                matches!(term.sort(), Sort::Bool | Sort::Int)
                    && op.word().is_none_or(|ty| word(ty).is_some())
            }
        })
}

impl Program {
    /// `roots` must be expressible.
    pub fn new(roots: &[Term], inputs: &Inputs) -> Self {
        let mut instructions = Vec::new();
        let places = Term::fold(roots, |term, operands: Vec<usize>| {
            instructions.push(match term.op() {
                Op::Var(_) => Instruction::Read(inputs[term].clone()),
                Op::Const(Constant::Int(n)) => Instruction::Number(int(n)),
                Op::Const(truth) => Instruction::Number(truth.is_true().into()),
                op => Instruction::Apply(op.clone(), operands),
            });
            instructions.len() - 1
        });
        Self {
            roots: roots.iter().map(|root| places[root]).collect(),
            instructions,
        }
    }

    pub fn run<'a>(&self, scope: Scope<'a>) -> Vec<Expr<'a>> {
        let mut values: Vec<Expr> = Vec::with_capacity(self.instructions.len());
        for instruction in &self.instructions {
            values.push(match instruction {
                Instruction::Read(Input::Field(place)) => scope.field(*place),
                Instruction::Read(Input::Member(place)) => scope.member(*place),
                Instruction::Read(Input::Fact(of, fact)) => fact.ask(scope, scope.seen(*of)),
                Instruction::Number(n) => scope.number(*n),
                Instruction::Apply(op, operands) => {
                    let operand = |place: usize| values[operands[place.min(operands.len() - 1)]];
                    apply(op, [0, 1, 2].map(operand))
                }
            });
        }
        self.roots.iter().map(|&root| values[root]).collect()
    }
}

fn apply<'a>(op: &Op, [a, b, c]: [Expr<'a>; 3]) -> Expr<'a> {
    let of = |ty: &IntType| word(*ty).expect("the terms are expressible").0;
    match op {
        Op::Not => !a,
        Op::And => a & b,
        Op::Or => a | b,
        Op::Ite => a.select(b, c),
        Op::Eq => a.eq(b),
        Op::Lt => a.lt(b),
        Op::Le => a.le(b),
        Op::Neg => -a,
        Op::Add => a + b,
        Op::Sub => a - b,
        Op::Mul => a * b,
        Op::Div => a / b,
        Op::Rem => a % b,
        Op::DivEuclid => a.div_euclid(b),
        Op::RemEuclid => a.rem_euclid(b),
        Op::Min => a.min(b),
        Op::Max => a.max(b),
        Op::Gcd => a.gcd(b),
        Op::Wrap(ty) => a.wrap(of(ty)),
        Op::Fits(ty) => a.fits(of(ty)),
        Op::BitNot(ty) => a.bit_not(of(ty)),
        Op::BitAnd(ty) => a.bit_and(b, of(ty)),
        Op::BitOr(ty) => a.bit_or(b, of(ty)),
        Op::BitXor(ty) => a.bit_xor(b, of(ty)),
        Op::Shl(ty) => a.shl(b, of(ty)),
        Op::Shr(ty) => a.shr(b, of(ty)),
        Op::CountOnes(ty) => a.count_ones(of(ty)),
        Op::LeadingZeros(ty) => a.leading_zeros(of(ty)),
        Op::TrailingZeros(ty) => a.trailing_zeros(of(ty)),
        _ => unreachable!("{op:?} is not expressible"),
    }
}

/// Terms, made ready to run on many numbers.
pub struct Circuit {
    steps: Vec<Step>,
    answers: Vec<usize>,
    /// The place of each of their variables, in the numbers that they are run on.
    reads: Vec<usize>,
}

impl Circuit {
    /// `None` if the term is too large for the floor.
    pub fn new(term: &Term, places: &TermMap<usize>) -> Option<Self> {
        Self::of_all(std::slice::from_ref(term), places)
    }

    pub fn of_all(terms: &[Term], places: &TermMap<usize>) -> Option<Self> {
        let variables = Term::variables(terms);
        let inputs = variables.iter().enumerate();
        let inputs = inputs.map(|(index, &variable)| (variable.clone(), Input::Member(index)));
        let program = Program::new(terms, &inputs.collect());
        let (steps, answers) = compile(variables.len(), |scope| scope.answer(program.run(scope)))?;
        (variables.len() <= MOST_FIELDS).then(|| Self {
            steps,
            answers,
            reads: variables.iter().map(|&variable| places[variable]).collect(),
        })
    }

    /// The value of the first term.
    pub fn run(&self, numbers: &[Int]) -> Int {
        self.values(numbers)[self.answers[0]]
    }

    pub fn run_all(&self, numbers: &[Int]) -> Vec<Int> {
        let values = self.values(numbers);
        self.answers.iter().map(|&answer| values[answer]).collect()
    }

    fn values(&self, numbers: &[Int]) -> Vec<Int> {
        let mut values = Vec::with_capacity(self.steps.len());
        for step in &self.steps {
            values.push(match step.run(&values) {
                Some(value) => value,
                None => (self.reads.get(values.len())).map_or(Int::ZERO, |&place| numbers[place]),
            });
        }
        values
    }
}
