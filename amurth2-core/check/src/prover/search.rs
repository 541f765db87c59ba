//! Decides a formula together with "no result escapes the rival", by instances of the latter.
//!
//! Instances only weaken the quantifier, so `Unsat` stands. A model is checked against the
//! quantifier itself, and if some result escapes, that result suggests the next instance.

use amurth2_ir::spec::{Assignment, Op, Problem, Sort, Term, Value};

use super::instances::Instances;
use super::remainders;
use super::witnesses::Witnesses;
use crate::solver::{Answer, Effort, Solver};

/// How many instances may be added to one proof.
const ROUNDS: usize = 160;

/// A solver, and how much of its work one question may take.
pub struct Allowance<'a> {
    solver: &'a mut Solver,
    effort: Effort,
    /// The solver's count of work at which to give up.
    deadline: u64,
}

impl<'a> Allowance<'a> {
    pub fn new(solver: &'a mut Solver, effort: Effort) -> Self {
        let deadline = solver.statistics().work + solver.allowance(effort);
        Self {
            solver,
            effort,
            deadline,
        }
    }

    pub fn left(&self) -> u64 {
        self.deadline.saturating_sub(self.solver.statistics().work)
    }

    /// At most `work` of what is left.
    pub fn part(&mut self, work: u64) -> Allowance<'_> {
        Allowance {
            deadline: self.deadline.min(self.solver.statistics().work + work),
            effort: self.effort,
            solver: self.solver,
        }
    }

    /// As much of what is left as [`Effort::Glance`] would get.
    pub fn glance(&mut self) -> Allowance<'_> {
        self.part(Solver::GLANCE)
    }

    pub fn decide(&mut self, formula: &Term) -> Answer {
        self.solver.decide_within(formula, self.effort, self.left())
    }

    pub fn refutes(&mut self, formula: &Term) -> bool {
        matches!(self.decide(formula), Answer::Unsat)
    }
}

/// Something that would show an output to be loose.
pub struct Rival {
    /// Its variables.
    pub b: Value,
    /// The variables of a value that it excludes.
    pub z: Value,
    /// It is tighter than the output.
    pub is_tighter: Term,
    /// It holds `z`.
    pub holds_z: Term,
    /// It holds the problem's result.
    pub holds_result: Term,
}

pub struct Search {
    instances: Instances,
    witnesses: Witnesses,
    /// The inputs and `b`: what the quantified formula depends on.
    fixed: Vec<Value>,
    /// The rival is tighter, and holds the results of the instances so far.
    formula: Term,
}

impl Search {
    pub fn new(problem: &Problem, rival: &Rival) -> Self {
        let escapes = (problem.inhabited.and(&problem.returns)).and(&rival.holds_result.not());
        let instances = Instances::new(problem, escapes, &rival.b, &rival.z);
        let witnesses = Witnesses::new(problem, &instances, rival);
        let first = witnesses.first().into_iter();
        let formula = Term::all([
            problem.valid.clone(),
            problem.inhabited.clone(),
            rival.is_tighter.clone(),
            instances.definitions().clone(),
            Term::all(first.map(|members| instances.at(&members))),
        ]);
        Self {
            fixed: [problem.inputs(), vec![rival.b.clone()]].concat(),
            instances,
            witnesses,
            formula,
        }
    }

    /// Whether the arguments' ends refute the rival with no word of residues, which are what makes
    /// a formula slow. It is enough to know that each end lies at its bound, which is proved of
    /// one argument at a time.
    pub fn is_refuted_by_ends(&self, allowance: &mut Allowance) -> bool {
        if !remainders::occur_in(&self.formula) {
            return false;
        }
        let facts = self.formula.flatten(&Op::And);
        let mut lemmas = Vec::new();
        for (variables, guess) in &self.instances.guesses {
            let is_about = |fact: &&Term| {
                Term::variables([*fact])
                    .iter()
                    .all(|v| variables.contains(v))
            };
            let known = Term::all(facts.iter().filter(is_about).cloned());
            if !allowance.glance().refutes(&known.and(&guess.not())) {
                return false;
            }
            lemmas.push(guess.clone());
        }
        lemmas.push(remainders::dropped(&self.formula));
        allowance.glance().refutes(&Term::all(lemmas))
    }

    /// Finds a rival that holds every result, or shows that there is none.
    pub fn run(&mut self, allowance: &mut Allowance) -> Answer {
        for _ in 0..ROUNDS {
            let (effort, left) = (allowance.effort, allowance.left());
            let model = match allowance.solver.decide_growing(&self.formula, effort, left) {
                Answer::Sat(model) => model,
                answer => return answer,
            };
            let values = Vec::from_iter(self.fixed.iter().map(|value| model.eval_value(value)));
            let escapes = (self.instances.escapes()).substitute(&Value::bind(&self.fixed, &values));
            match self.escaping(allowance, &model, &escapes) {
                Ok(members) => self.formula = self.formula.and(&self.instances.at(&members)),
                Err(Answer::Unsat) => return Answer::Sat(model),
                Err(_) => return Answer::Unknown,
            }
        }
        Answer::Unknown
    }

    /// Members that escape in `model`, as the simplest terms, which are likeliest to do so in other
    /// models too; or else the solver's answer.
    fn escaping(
        &mut self,
        allowance: &mut Allowance,
        model: &Assignment,
        escapes: &Term,
    ) -> Result<Vec<Term>, Answer> {
        let pool = self.witnesses.pool(0, model);
        let is_evaluated = pool.is_small() && !self.witnesses.are_on_bits();
        if is_evaluated && let Some(choice) = pool.choice_where(escapes) {
            return Ok(pool.terms_for(&choice));
        }
        let escape = match allowance.decide(escapes) {
            Answer::Sat(escape) => escape,
            answer => return Err(answer),
        };
        for tier in usize::from(is_evaluated)..Witnesses::TIERS {
            let pool = self.witnesses.pool(tier, model);
            if let Answer::Sat(choice) = allowance.decide(&escapes.and(&pool.constraint())) {
                return Ok(pool.terms_for(&choice));
            }
        }
        Ok(self
            .witnesses
            .pool(Witnesses::TIERS - 1, model)
            .terms_for(&escape))
    }

    /// A model with small inputs, if a short search finds one.
    pub fn shrink(
        &mut self,
        allowance: &mut Allowance,
        inputs: &[Value],
        model: Assignment,
    ) -> Assignment {
        let (allowance, formula) = (&mut allowance.glance(), self.formula.clone());
        let leaves = inputs.iter().flat_map(|input| &input.leaves);
        let numbers = leaves.filter(|leaf| leaf.sort() != Sort::Bool);
        let numbers: Vec<Term> = numbers.map(Term::to_int).collect();
        for radius in [8, 256] {
            let is_small = |n: &Term| Term::int(-radius).le(n).and(&n.le(&Term::int(radius)));
            let is_small = Term::all(numbers.iter().map(is_small));
            if model.holds(&is_small) {
                break;
            }
            self.formula = formula.and(&is_small);
            if let Answer::Sat(small) = self.run(allowance) {
                return small;
            }
        }
        model
    }
}
