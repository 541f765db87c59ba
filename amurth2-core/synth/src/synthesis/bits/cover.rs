//! Finds facts about a word as a meet of rules, each proved by itself.
//!
//! A meet of sound rules is sound, so they are chosen greedily, by the rows that they improve. A rule
//! that the prover refutes yields a new row. One that it cannot decide is dropped.

use amurth2_check::prover::{Verdict, check_words};
use amurth2_check::solver::{Effort, Solver};
use amurth2_ir::spec::{Fact, Facts, Term, Value};

use crate::search::bits::{
    Bank, Hull, Learner, Literal, Program, Proposal, Row, Seeds, Word, is_weaker, number,
};

/// The share of the rows that a rule must improve, unless it may complete an exact answer.
const LEAST_GAIN: f64 = 0.015;
const MOST_RULES: usize = 5;
/// How many of one fact's proposals may be wrong, and how many undecided.
const MOST_WRONG: u32 = 12;
const MOST_UNDECIDED: u32 = 3;
/// How many failed tests become rows at once.
const NEW_ROWS: usize = 6;

pub struct Goal<'a> {
    pub facts: &'a Facts,
    /// The variables that rules may read. Each row has a value for each.
    pub inputs: Vec<Term>,
    /// Where `given` holds, the facts must hold of `subject`.
    pub given: Term,
    pub subject: Term,
    pub seeds: Seeds,
    pub rows: Vec<Row>,
    /// More rows, which spare the prover most wrong rules.
    pub tests: &'a [Row],
    /// What is known without any rule.
    pub start: Value,
    /// What to find rules for. `None` is the case that `given` cannot hold.
    pub targets: Vec<Option<Fact>>,
    /// The facts that count in the end.
    pub measured: Vec<Fact>,
}

pub struct Cover {
    /// Where this holds, there is no word to describe.
    pub is_empty: Term,
    pub value: Value,
    /// Whether it is the best answer on every row.
    pub is_exact: bool,
}

#[derive(Clone)]
struct Rule {
    target: Option<Fact>,
    /// A bound for the fact, or a condition.
    term: Term,
}

/// How the search for one target's rules stands.
struct Progress {
    target: Option<Fact>,
    banned: Vec<Literal>,
    wrong: u32,
    undecided: u32,
    /// That of its last proposal. Merits only fall as rules are added.
    merit: f64,
    /// A proposal that is up to date.
    ready: Option<Proposal>,
}

impl Cover {
    /// The answer as one value.
    pub fn merged(&self, facts: &Facts) -> Value {
        Value::ite(&self.is_empty, &facts.empty(), &self.value)
    }
}

impl Goal<'_> {
    pub fn solve(mut self, solver: &mut Solver) -> Cover {
        let mut bank = Bank::new(Word(self.facts.word), &self.inputs, &self.seeds, &self.rows);
        let start = |&target| Progress {
            target,
            banned: Vec::new(),
            wrong: 0,
            undecided: 0,
            merit: f64::MAX,
            ready: None,
        };
        let mut open: Vec<Progress> = self.targets.iter().rev().map(start).collect();
        let (mut rules, mut current) = (Vec::new(), self.answers(&[]));
        while let Some(next) = open.iter_mut().max_by(|a, b| a.merit.total_cmp(&b.merit))
            && !solver.is_spent()
        {
            let Some(proposal) = next.ready.take() else {
                next.ready = self.propose(&bank, &current, next);
                next.merit = next.ready.as_ref().map_or(0.0, Proposal::merit);
                open.retain(|progress| progress.merit > 0.0);
                continue;
            };
            let rule = self.rule(next.target, &proposal, &bank);
            match self.check(solver, &rule) {
                Verdict::Proved => {
                    rules.push(rule);
                    open.iter_mut().for_each(|progress| progress.ready = None);
                }
                Verdict::Refuted(rows) => {
                    next.wrong += 1;
                    bank.extend(&rows);
                    self.rows.extend(rows);
                }
                Verdict::Unknown => {
                    next.undecided += 1;
                    next.banned.extend(proposal.suspect(&bank));
                }
            }
            open.retain(|progress| {
                let own = rules.iter().filter(|rule| rule.target == progress.target);
                own.count() < MOST_RULES
                    && progress.wrong < MOST_WRONG
                    && progress.undecided < MOST_UNDECIDED
            });
            current = self.answers(&rules);
        }
        let rules = self.pruned(rules);
        Cover {
            is_exact: self.losses(&self.answers(&rules)).all(|loss| loss == 0.0),
            ..self.assemble(&rules)
        }
    }

    /// A rule that is worth a proof, where `current` is known of the rows.
    fn propose(&self, bank: &Bank, current: &[Hull], progress: &Progress) -> Option<Proposal> {
        let loose = self.losses(current).filter(|loss| *loss > 0.0).count();
        let learner = Learner {
            bank,
            rows: &self.rows,
            current,
            banned: &progress.banned,
        };
        let proposal = (loose > 0).then(|| learner.propose(progress.target))??;
        let completes = proposal.gain >= loose as f64 / 8.0;
        // A missed case of no result spoils every join that it is part of.
        let is_worthwhile = completes
            || progress.target.is_none()
            || proposal.gain >= LEAST_GAIN * self.rows.len() as f64;
        is_worthwhile.then_some(proposal)
    }

    fn rule(&self, target: Option<Fact>, proposal: &Proposal, bank: &Bank) -> Rule {
        let ((guard, bound), word) = (proposal.terms(bank), self.facts.word);
        let term = match target {
            Some(fact) => guard.ite(&bound.cast(fact.ty(word)), &fact.trivial(word)),
            None => guard,
        };
        Rule {
            target,
            term: Term::narrowed(&[term]).remove(0),
        }
    }

    /// A refutation is some rows on which `rule` is unsound.
    fn check(&self, solver: &mut Solver, rule: &Rule) -> Verdict<Vec<Row>> {
        let word = Word(self.facts.word);
        let alone = self.assemble(std::slice::from_ref(rule)).merged(self.facts);
        let program = Program::new(&self.inputs, &alone.leaves);
        let fails = |row: &&Row| {
            let answer = Hull::read(self.facts, &program.run(&row.inputs));
            let mut facts = self.facts.fields.iter();
            !facts.all(|&fact| is_weaker(fact, answer.get(fact), row.best.get(fact)))
        };
        let failed: Vec<Row> = self
            .tests
            .iter()
            .filter(fails)
            .take(NEW_ROWS)
            .cloned()
            .collect();
        if !failed.is_empty() {
            return Verdict::Refuted(failed);
        }
        let claim = match rule.target {
            Some(fact) => fact.holds(word.0, &rule.term, &self.subject),
            None => rule.term.not(),
        };
        match check_words(solver, &self.given, &claim, Effort::Normal) {
            Verdict::Proved => Verdict::Proved,
            Verdict::Unknown => Verdict::Unknown,
            Verdict::Refuted(model) => {
                let subject = number(&model.eval(&self.subject.cast(word.0)));
                Verdict::Refuted(vec![Row {
                    inputs: model.eval_all(&self.inputs).iter().map(number).collect(),
                    best: Hull::point(word, subject as u64),
                    is_complete: false,
                }])
            }
        }
    }

    fn assemble(&self, rules: &[Rule]) -> Cover {
        let terms = |target| rules.iter().filter(move |rule| rule.target == target);
        let meet = |fact: Fact| {
            let start = self.facts.get(&self.start, fact);
            terms(Some(fact)).fold(start, |all, rule| {
                fact.meet(self.facts.word, &all, &rule.term)
            })
        };
        Cover {
            is_empty: Term::any(terms(None).map(|rule| rule.term.clone())),
            value: self.facts.build(meet),
            is_exact: false,
        }
    }

    /// What `rules` say of each row.
    fn answers(&self, rules: &[Rule]) -> Vec<Hull> {
        let value = self.assemble(rules).merged(self.facts);
        let program = Program::new(&self.inputs, &value.leaves);
        let answer = |row: &Row| Hull::read(self.facts, &program.run(&row.inputs));
        self.rows.iter().map(answer).collect()
    }

    fn losses(&self, answers: &[Hull]) -> impl Iterator<Item = f64> {
        let rows = self.rows.iter().zip(answers);
        rows.map(|(row, &answer)| row.loss(self.facts, &self.measured, answer))
    }

    /// `rules` without those that others have made needless, or nearly so.
    fn pruned(&self, mut rules: Vec<Rule>) -> Vec<Rule> {
        let mut total: f64 = self.losses(&self.answers(&rules)).sum();
        let slack = (LEAST_GAIN * self.rows.len() as f64).min(total / 8.0);
        for index in (0..rules.len()).rev() {
            let others = [&rules[..index], &rules[index + 1..]].concat();
            let without: f64 = self.losses(&self.answers(&others)).sum();
            if without <= total + rules[index].target.map_or(0.0, |_| slack) {
                (rules, total) = (others, without);
            }
        }
        rules
    }
}
