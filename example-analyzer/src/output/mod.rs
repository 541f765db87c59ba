//! The three forms of the report, and the summary that ends each.

pub mod json;
pub mod snippets;
pub mod table;

use std::process::ExitCode;

use example_analyzer::Source;
use example_analyzer::report::{Check, Function, Verdict};

/// One file. Both products report the same functions, checks and statements, in the same order.
pub struct Analysis {
    pub path: String,
    pub source: Source,
    pub reduced: Vec<Function>,
    pub direct: Option<Vec<Function>>,
}

/// One check, under each product.
pub struct Finding<'a> {
    pub function: &'a str,
    pub reduced: &'a Check,
    pub direct: Option<&'a Check>,
}

impl Analysis {
    /// Each function under the reduced product, and under the direct one.
    fn functions(&self) -> impl Iterator<Item = (&Function, Option<&Function>)> {
        let direct = |index| self.direct.as_ref()?.get(index);
        (self.reduced.iter().enumerate()).map(move |(index, function)| (function, direct(index)))
    }

    fn findings(&self) -> Vec<Finding<'_>> {
        let mut findings = Vec::new();
        for (function, direct) in self.functions() {
            findings.extend(
                function
                    .checks
                    .iter()
                    .enumerate()
                    .map(|(index, reduced)| Finding {
                        function: &function.name,
                        reduced,
                        direct: direct.and_then(|direct| direct.checks.get(index)),
                    }),
            );
        }
        findings.sort_by_key(|finding| finding.reduced.span.start);
        findings
    }
}

impl Finding<'_> {
    fn reduced_wins(&self) -> bool {
        !self.reduced.verdict.may_fail() && self.direct.is_some_and(|it| it.verdict.may_fail())
    }
}

#[derive(Default)]
pub struct Summary {
    files: usize,
    proved: usize,
    possibly_failing: usize,
    unreachable: usize,
    notes: usize,
    /// The checks that only the reduced product settles, if the two were compared.
    wins: Option<usize>,
    pub errors: Vec<String>,
}

impl Summary {
    pub fn new(compare: bool) -> Self {
        Self {
            wins: compare.then_some(0),
            ..Self::default()
        }
    }

    pub fn add(&mut self, analysis: &Analysis) {
        self.files += 1;
        self.notes += analysis
            .reduced
            .iter()
            .map(|it| it.notes.len())
            .sum::<usize>();
        for finding in analysis.findings() {
            *match finding.reduced.verdict {
                Verdict::Proved => &mut self.proved,
                Verdict::PossiblyFailing(_) => &mut self.possibly_failing,
                Verdict::Unreachable => &mut self.unreachable,
            } += 1;
            self.wins = self
                .wins
                .map(|wins| wins + usize::from(finding.reduced_wins()));
        }
    }

    pub fn status(&self) -> ExitCode {
        match (self.errors.len(), self.possibly_failing) {
            (0, 0) => ExitCode::SUCCESS,
            (0, _) => ExitCode::from(1),
            _ => ExitCode::from(2),
        }
    }

    pub fn render(&self, has_shown_notes: bool) -> String {
        if self.files == 0 {
            return String::new();
        }
        let mut text = format!(
            "{} proved, {} possibly failing, {} unreachable\n",
            self.proved, self.possibly_failing, self.unreachable
        );
        let checks = self.proved + self.possibly_failing + self.unreachable;
        if let Some(wins) = self.wins.filter(|_| checks > 0) {
            text += &format!(
                "the reduced product beats the direct one on {}\n",
                count(wins, "check")
            );
        }
        if self.notes > 0 && !has_shown_notes {
            let notes = count(self.notes, "note");
            text += &format!("`--notes` shows {notes} on what is not modelled\n");
        }
        if !self.errors.is_empty() {
            text += &format!(
                "{} could not be analyzed\n",
                count(self.errors.len(), "path")
            );
        }
        text
    }
}

fn count(n: usize, noun: &str) -> String {
    format!("{n} {noun}{}", if n == 1 { "" } else { "s" })
}
