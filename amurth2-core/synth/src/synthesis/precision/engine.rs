//! What every query of one run shares, and the checks that a proposed rival has to pass.

use amurth2_check::prover::{self, Verdict};
use amurth2_check::solver::{Answer, Effort, Solver};
use amurth2_ir::spec::{Assignment, Failure, Grammar, Outcome, Problem, Term, Value};

use super::corners::{self, Corner};
use super::examples::{Examples, Lesson};
use super::goal::{Goal, Meet, witness};
use super::language::Language;

/// The work that a budget of 1 buys, in the solver's units.
const WORK: f64 = 20e6;
/// How much of that may go to sketches. One that is not settled soon seldom is.
const SKETCH_WORK: f64 = 4e6;
/// The work of building and encoding one subterm of a query.
const SUBTERM: u64 = 20;

/// A question went unanswered, which proves nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct GaveUp;

/// The answer to a search. `Ok(None)` is a proof that there is nothing to find.
pub(super) type Sought<T> = Result<Option<T>, GaveUp>;

pub(super) struct Engine<'a> {
    pub solver: &'a mut Solver,
    pub problem: &'a Problem,
    pub grammars: &'a [Option<Grammar>],
    pub examples: &'a mut Examples,
    pub language: Language,
    /// Inputs that tell the terms of the language apart.
    pub samples: Vec<Assignment>,
    /// Counts up as fields fail to improve, so that one that has just improved is tried first.
    pub turn: usize,
    /// Past this many terms, a sketch takes over from enumeration.
    pub most_enumerated: usize,
    corners: Vec<Corner>,
    /// The corners that have refuted a rival, and are now part of every query.
    proven_corners: Vec<usize>,
    /// The work done outside the solver.
    work: u64,
    deadline: u64,
    sketch_work: u64,
}

impl<'a> Engine<'a> {
    pub fn new(
        solver: &'a mut Solver,
        problem: &'a Problem,
        grammars: &'a [Option<Grammar>],
        examples: &'a mut Examples,
    ) -> Self {
        let anchors = grammars.iter().flatten().next();
        let anchors = anchors.map_or_else(|| problem.inputs(), |grammar| grammar.args.clone());
        Self {
            deadline: (solver.statistics().work).saturating_add((WORK * solver.budget()) as u64),
            sketch_work: (SKETCH_WORK * solver.budget()) as u64,
            corners: corners::corners(problem, &anchors),
            solver,
            problem,
            grammars,
            examples,
            language: Language::default(),
            samples: Vec::new(),
            turn: 0,
            most_enumerated: 1 << 30,
            proven_corners: Vec::new(),
            work: 0,
        }
    }

    /// Counts some work, and says how much is left.
    pub fn spend(&mut self, work: u64) -> Result<u64, GaveUp> {
        self.work += work;
        match self
            .deadline
            .saturating_sub(self.work + self.solver.statistics().work)
        {
            0 => Err(GaveUp),
            left => Ok(left),
        }
    }

    /// A model of `formula`.
    pub fn solve(&mut self, formula: &Term) -> Sought<Assignment> {
        self.solve_within(formula, u64::MAX)
    }

    /// The same, drawing on the share for sketches.
    pub fn solve_sketch(&mut self, formula: &Term) -> Sought<Assignment> {
        let before = self.spend(0)?;
        let answer = self.solve_within(formula, self.sketch_work);
        self.sketch_work = self
            .sketch_work
            .saturating_sub(before - self.spend(0).unwrap_or(0));
        answer
    }

    fn solve_within(&mut self, formula: &Term, limit: u64) -> Sought<Assignment> {
        let left = self.spend(SUBTERM * Term::subterms([formula]).len() as u64)?;
        match self
            .solver
            .decide_within(formula, Effort::Normal, left.min(limit))
        {
            Answer::Sat(model) => Ok(Some(model)),
            Answer::Unsat => Ok(None),
            Answer::Unknown => Err(GaveUp),
        }
    }

    /// [`Goal::wins`], for a rival that is also sound at the corners that have proved useful.
    pub fn wins(&self, goal: &Goal, rival: &Outcome) -> Term {
        let wins = goal.wins(self.problem, rival);
        if goal.beats.is_none() {
            return wins;
        }
        let corners = self.proven_corners.iter();
        let corners = corners.map(|&corner| self.respects(goal, &rival.value, corner));
        Term::all(corners.chain([wins, corners::beyond(self.problem, &witness(self.problem))]))
    }

    /// Looks for a corner that shows `rival` to be unsound at `model`, where it seemed to win.
    pub fn learn_corner(&mut self, goal: &Goal, rival: &Value, model: &Assignment) -> bool {
        if goal.beats.is_none() {
            return false;
        }
        let answer = model.eval_value(rival);
        let refutes = |&corner: &usize| {
            model.holds(&self.corners[corner].applies)
                && !model.holds(&self.respects(goal, &answer, corner))
        };
        let fresh = (0..self.corners.len()).filter(|corner| !self.proven_corners.contains(corner));
        let found = fresh.into_iter().find(refutes);
        self.proven_corners.extend(found);
        found.is_some()
    }

    fn respects(&self, goal: &Goal, rival: &Value, corner: usize) -> Term {
        let Corner { applies, result } = &self.corners[corner];
        applies.implies(&goal.covers(&self.problem.output, rival, result))
    }

    /// Whether a rival over the inputs obeys a lesson.
    pub fn obeys(&self, goal: &Goal, lesson: &Lesson, rival: &Outcome) -> Term {
        goal.obeys(
            self.problem,
            lesson,
            &rival.substitute(&lesson.place(self.problem)),
        )
    }

    /// Whether a rival that passes the examples is sound, and no worse, on every input. If not,
    /// there is now a lesson that it does not obey.
    pub fn accepts(&mut self, goal: &Goal, rival: &Outcome) -> Result<bool, GaveUp> {
        let lesson = match self.check_soundness(goal, rival)? {
            Some(at) => self.learn(goal, &at)?,
            None => match self.check_no_worse(goal, rival)? {
                Some(at) => self.learn(goal, &at)?,
                None => return Ok(true),
            },
        };
        // Without this, the same rival could be proposed for ever.
        match self.obeys(goal, &lesson, rival).as_bool() {
            Some(false) => Ok(false),
            _ => Err(GaveUp),
        }
    }

    /// Makes a lesson of values for the inputs, their members and the witness.
    pub fn learn(&mut self, goal: &Goal, at: &Assignment) -> Result<Lesson, GaveUp> {
        let output = at.eval_value(&witness(self.problem));
        let is_negative = |within: &Meet| !at.holds(&within.holds(&self.problem.output, &output));
        let owner = goal
            .changing
            .first()
            .filter(|_| goal.within.as_ref().is_some_and(is_negative));
        let negative = owner.map(|&owner| (owner, output));
        let lesson = self
            .examples
            .learn(self.problem, &self.corners, at, negative);
        lesson.cloned().ok_or(GaveUp)
    }

    /// The paper's CheckSoundness, for each changing component.
    fn check_soundness(&mut self, goal: &Goal, rival: &Outcome) -> Sought<Assignment> {
        for &index in &goal.changing {
            self.spend(SUBTERM * 500)?;
            let output = Outcome {
                value: self.problem.output.components[index].of(&rival.value),
                failure: Failure::panics(rival.failure.panics.clone()),
            };
            let verdict =
                prover::check_soundness(self.solver, self.problem, index, &output, Effort::Normal);
            match verdict {
                Verdict::Proved => {}
                Verdict::Unknown => return Err(GaveUp),
                Verdict::Refuted(unsound) => {
                    let mut at = Assignment::default();
                    let values = unsound.inputs.iter().zip(&unsound.members);
                    for (arg, (input, member)) in self.problem.args.iter().zip(values) {
                        at.bind(&arg.input, input);
                        at.bind(&arg.member, member);
                    }
                    return Ok(Some(at));
                }
            }
        }
        Ok(None)
    }

    /// Prefers inputs that have a result. Without one an empty answer would do, and a lesson about
    /// that ties the fields together.
    fn check_no_worse(&mut self, goal: &Goal, rival: &Outcome) -> Sought<Assignment> {
        let strays = goal.strays(self.problem, &rival.value);
        match self.solve(&strays.and(&self.problem.returns))? {
            None => self.solve(&strays),
            found => Ok(found),
        }
    }
}
