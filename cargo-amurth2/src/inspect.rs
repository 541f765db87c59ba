//! `list` and `explain`.

use std::io::Write;

use amurth2_core::cache::{self, Kind, Outcome, Report, Task};
use amurth2_ir::spec::Precision;
use anyhow::{Result, anyhow, ensure};
use serde::Serialize;

use crate::expansion::{describe, expand};
use crate::workspace::Workspace;

#[derive(Serialize)]
struct Row<'a> {
    name: &'a str,
    package: &'a str,
    location: &'a str,
    hand_written: bool,
    /// A variant of `amurth2::Precision`, if the entry is in order.
    precision: Option<&'static str>,
    k: Option<u32>,
    best_percent: Option<f64>,
    entry: String,
    problem: Option<&'a str>,
}

pub fn list(workspace: &Workspace, json: bool, out: &mut impl Write) -> Result<()> {
    let mut reports = expand(workspace, Task::Survey, false)?;
    reports.retain(|report| report.kind != Kind::Domain);
    if json {
        let rows: Vec<_> = reports
            .iter()
            .map(|report| row(workspace, report))
            .collect();
        return Ok(writeln!(out, "{}", serde_json::to_string_pretty(&rows)?)?);
    }
    let mut table = vec![
        [
            "TRANSFORMER",
            "CERTIFICATE",
            "BEST",
            "PACKAGE",
            "DEFINED AT",
        ]
        .map(String::from),
    ];
    for report in reports {
        let certificate = match (&report.outcome, report.kind) {
            (Outcome::Done(precision, _), Kind::Verification) => {
                format!("{precision} (hand-written)")
            }
            (Outcome::Done(precision, _), _) => precision.to_string(),
            (Outcome::Failed(fault), _) => format!("none: its entry {fault}"),
            (Outcome::Started, _) => "none".into(),
        };
        let best = best_percent(&report).map_or("-".into(), |percent| format!("{percent}%"));
        table.push([
            report.name,
            certificate,
            best,
            report.package,
            report.location,
        ]);
    }
    let width = |column: usize| table.iter().map(|row| row[column].chars().count()).max();
    let [first, second, third, fourth] = [0, 1, 2, 3].map(|column| width(column).unwrap_or(0));
    for [name, certificate, best, package, location] in &table {
        writeln!(
            out,
            "{name:first$}  {certificate:second$}  {best:>third$}  {package:fourth$}  {location}"
        )?;
    }
    Ok(())
}

/// `None` where the entry records no figure.
fn best_percent(report: &Report) -> Option<f64> {
    match report.outcome {
        Outcome::Done(Precision::Ideal, _) => Some(100.0),
        Outcome::Done(..) => Some(
            cache::read(&report.entry)
                .ok()?
                .assessment
                .figure?
                .percent(),
        ),
        Outcome::Started | Outcome::Failed(_) => None,
    }
}

fn row<'a>(workspace: &Workspace, report: &'a Report) -> Row<'a> {
    let (precision, k, problem) = match &report.outcome {
        Outcome::Done(Precision::Ideal, _) => (Some("Ideal"), None, None),
        Outcome::Done(Precision::BestInGrammar { k }, _) => (Some("BestInGrammar"), Some(*k), None),
        Outcome::Done(Precision::Unproved, _) => (Some("Unproved"), None, None),
        Outcome::Failed(fault) => (None, None, Some(fault.as_str())),
        Outcome::Started => (None, None, None),
    };
    Row {
        name: &report.name,
        package: &report.package,
        location: &report.location,
        hand_written: report.kind == Kind::Verification,
        precision,
        k,
        best_percent: best_percent(report),
        entry: workspace.display(&report.entry),
        problem,
    }
}

pub fn explain(workspace: &Workspace, name: &str, out: &mut impl Write) -> Result<()> {
    let task = Task::Explain(name.into());
    let mut reports = expand(workspace, task.clone(), false)?;
    reports.retain(|report| task.explains(&report.name));
    ensure!(
        !reports.is_empty(),
        "nothing is called `{name}`: `cargo amurth2 list` shows the transformers"
    );
    for (index, report) in reports.iter().enumerate() {
        let entry = cache::read(&report.entry).map_err(|fault| fault.to_string());
        let (entry, verdict) = match (entry, &report.outcome) {
            (Ok(entry), Outcome::Done(_, verdict)) => Ok((entry, verdict)),
            (Err(fault), _) => Err(fault),
            (_, Outcome::Failed(fault)) => Err(fault.clone()),
            (_, Outcome::Started) => Err("could not be read".into()),
        }
        .map_err(|fault| anyhow!("{}: run `cargo build`", describe(workspace, report, &fault)))?;
        let Report {
            name,
            package,
            location,
            ..
        } = report;
        let heading = format!(
            "`{name}` in {package}, at {location}\nCertificate: {}",
            entry.precision
        );
        let place = format!("Entry: {}", workspace.display(&report.entry));
        let sections = [&heading, verdict, &place, entry.code.trim_end()];
        let sections: Vec<_> = sections.into_iter().filter(|s| !s.is_empty()).collect();
        let gap = if index == 0 { "" } else { "\n" };
        writeln!(out, "{gap}{}", sections.join("\n\n"))?;
    }
    Ok(())
}
