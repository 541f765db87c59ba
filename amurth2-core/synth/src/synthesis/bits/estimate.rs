//! The transformer on facts.

use amurth2_check::prover::check_words;
use amurth2_check::solver::{Effort, Solver};
use amurth2_ir::spec::{Fact, Facts, IntType, Problem, Routine, Term, Value};

use super::cover::{Cover, Goal};
use super::routines::{Draft, named};
use super::view::word_type;
use crate::search::bits::{Concrete, Program, Sampler, Seeds, Word};

/// How many rows are learnt from and how many tested on, each with the most tuples of members
/// that brute force may try in one.
const ROWS: (usize, u64) = (768, 1024);
const TESTS: (usize, u64) = (2048, 48);

pub struct Estimate {
    /// A struct of facts for each argument.
    pub params: Vec<(String, Value)>,
    pub cover: Cover,
}

/// The function of `problem`, if it is on words.
pub fn concrete(problem: &Problem) -> Option<Concrete> {
    let member = |member: &Value| Some((member.leaves.first()?.clone(), word_type(&member.ty)?));
    Some(Concrete {
        members: problem
            .members()
            .iter()
            .map(member)
            .collect::<Option<_>>()?,
        returns: problem.returns.clone(),
        result: member(&problem.result)?.0,
    })
}

impl Estimate {
    /// Its answer is judged by the `measured` facts.
    pub fn find(
        solver: &mut Solver,
        (problem, concrete): (&Problem, &Concrete),
        facts: &Facts,
        measured: &[Fact],
    ) -> Self {
        let names = problem.args.iter().map(|arg| arg.name.clone());
        let params: Vec<_> = names
            .map(|name| (name.clone(), facts.variable(&name)))
            .collect();
        let args: Vec<Value> = params.iter().map(|(_, value)| value.clone()).collect();
        let (members, types): (Vec<Term>, Vec<IntType>) = concrete.members.iter().cloned().unzip();
        let outcome = [concrete.returns.clone(), concrete.result.clone()];
        let function = Program::new(&members, &outcome);
        let mut sampler = Sampler::new(Word(facts.word), &outcome);
        sampler.touches = concrete.is_test();
        let [rows, mut tests] =
            [ROWS, TESTS].map(|size| sampler.rows(facts, &types, &function, size));
        for row in tests.iter_mut().step_by(3) {
            sampler.loosen(facts, row);
        }
        let holds = args
            .iter()
            .zip(&members)
            .map(|(arg, member)| facts.holds(arg, member));
        // What is known of an argument that a guard returns is known of its result.
        let mut start = facts.top();
        for (arg, member) in args.iter().zip(&members).filter(|_| concrete.is_guard()) {
            let [own, result] = [member, &concrete.result].map(|term| term.cast(facts.word));
            let is_returned = own.equals(&result);
            if check_words(solver, &concrete.returns, &is_returned, Effort::Glance).is_proved() {
                start = facts.meet(&start, arg);
            }
        }
        let cover = Goal {
            facts,
            inputs: args.iter().flat_map(|arg| arg.leaves.clone()).collect(),
            given: Term::all(holds).and(&concrete.returns),
            subject: concrete.result.clone(),
            seeds: Seeds::of_operation(facts, &args, concrete),
            rows,
            tests: &tests,
            start,
            targets: facts
                .fields
                .iter()
                .copied()
                .map(Some)
                .chain([None])
                .collect(),
            measured: measured.to_vec(),
        }
        .solve(solver);
        Self { params, cover }
    }

    /// As a routine on `wider`, which has at least the orders of `facts`.
    pub fn routine(&self, name: &str, facts: &Facts, wider: &Facts) -> Routine {
        let widened = |(name, _): &(String, Value)| (name.clone(), wider.variable(name));
        let mut draft = Draft::new(name, &Vec::from_iter(self.params.iter().map(widened)));
        draft.return_if(self.cover.is_empty.clone(), wider.empty());
        named(
            draft.finish(wider.build(|fact| facts.get(&self.cover.value, fact))),
            wider,
        )
    }
}
