//! Collects the report. Each statement is recorded at most once, in its final state.

use std::collections::BTreeMap;

use super::eval::Evaluator;
use super::state::State;
use crate::ir::{NoteId, Operand, Site, Source, Stmt, Var};
use crate::report::{Check, Fact, Failure, Function, Kind, Note, Statement, Verdict};
use crate::source::Span;

pub struct Findings<'a> {
    evaluator: &'a Evaluator<'a>,
    checks: Vec<Check>,
    statements: Vec<Statement>,
    notes: Vec<Note>,
    /// For each variable, some unmodelled code that its value came from. It only explains.
    blame: BTreeMap<Var, NoteId>,
}

impl<'a> Findings<'a> {
    pub fn new(evaluator: &'a Evaluator<'a>) -> Self {
        let body = evaluator.body;
        let checks = body.sites.iter().map(|site| Check {
            kind: site.kind,
            span: site.span.clone(),
            verdict: Verdict::Unreachable,
            facts: Vec::new(),
            causes: Vec::new(),
        });
        let statements = body.points.iter().map(|point| Statement {
            span: point.span.clone(),
            facts: None,
        });
        Self {
            evaluator,
            checks: checks.collect(),
            statements: statements.collect(),
            notes: body.notes.clone(),
            blame: BTreeMap::new(),
        }
    }

    pub fn record(&mut self, stmt: &Stmt, state: &State) {
        let body = self.evaluator.body;
        match stmt {
            Stmt::Reach(site) | Stmt::Divide { site, .. } => {
                let failure = match stmt {
                    Stmt::Divide {
                        dividend, divisor, ..
                    } => self.evaluator.division(state, dividend, divisor),
                    _ => None,
                };
                let facts = self.facts(state, body.sites[site.0].mentions.iter().copied());
                let check = &mut self.checks[site.0];
                check.verdict = failure.map_or(Verdict::Proved, Verdict::PossiblyFailing);
                check.facts = facts;
            }
            Stmt::Fail(site) => {
                let check = &mut self.checks[site.0];
                check.verdict = Verdict::PossiblyFailing(match check.kind {
                    Kind::Assertion => Failure::False,
                    Kind::Division => Failure::Zero,
                });
            }
            Stmt::Observe(point) => {
                let facts = self.facts(state, body.chain(body.points[*point].scope));
                self.statements[*point].facts = Some(facts);
            }
            Stmt::Escape(var, note) => drop(self.blame.insert(*var, *note)),
            Stmt::Copy(var, operand) | Stmt::Cast(var, operand) => self.inherit(*var, operand),
            Stmt::Apply {
                target,
                left,
                right,
                ..
            } => {
                self.inherit(*target, left);
                self.inherit(*target, right);
            }
            _ => {}
        }
    }

    pub fn note(&mut self, span: &Span, message: &str, spoiled: Option<Var>) {
        let id = NoteId(self.notes.len());
        self.blame.extend(spoiled.map(|var| (var, id)));
        self.notes.push(Note {
            span: span.clone(),
            message: message.to_owned(),
        });
    }

    fn inherit(&mut self, var: Var, operand: &Operand) {
        let cause = match operand.source {
            Source::Variable(from) => self.blame.get(&from).copied(),
            Source::Unknown(note) => note,
            Source::Constant(_) | Source::AllOnes => None,
        };
        if let Some(cause) = cause {
            self.blame.entry(var).or_insert(cause);
        }
    }

    /// The modelled variables, by name. Of two with one name, the first hides the other.
    fn facts(&self, state: &State, vars: impl Iterator<Item = Var>) -> Vec<Fact> {
        let variables = &self.evaluator.body.variables;
        let mut visible = BTreeMap::new();
        for var in vars {
            visible.entry(&variables[var.0].name).or_insert(var);
        }
        let facts = visible.into_iter().filter_map(|(name, var)| {
            let (source, ty) = (Source::Variable(var), variables[var.0].ty);
            let value = self.evaluator.operand(state, &Operand { source, ty })?;
            let name = name.clone();
            Some(Fact { name, value })
        });
        facts.collect()
    }

    pub fn report(mut self, name: String) -> Function {
        let mut notes = self.notes.clone();
        tidy(&mut notes);
        let mut checks = std::mem::take(&mut self.checks);
        for (check, site) in checks.iter_mut().zip(&self.evaluator.body.sites) {
            if check.verdict.may_fail() {
                check.causes = self.causes(site, &notes);
            }
        }
        checks.sort_by_key(|check| (check.span.start, check.span.end));
        self.statements.sort_by_key(|statement| statement.span.end);
        Function {
            name,
            checks,
            statements: self.statements,
            notes,
        }
    }

    /// What spoiled the variables that a check names, and the first unmodelled code inside it.
    fn causes(&self, site: &Site, sorted: &[Note]) -> Vec<Note> {
        let blamed = site.mentions.iter().filter_map(|var| self.blame.get(var));
        let later = &sorted[sorted.partition_point(|note| note.span.start < site.span.start)..];
        let inside = later.first().filter(|note| note.span.start < site.span.end);
        let causes = blamed.map(|id| &self.notes[id.0]).chain(inside);
        let mut causes = causes.cloned().collect();
        tidy(&mut causes);
        causes
    }
}

fn tidy(notes: &mut Vec<Note>) {
    notes.sort_by_key(|note| (note.span.start, note.span.end));
    notes.dedup();
}
