//! `check`, `refresh` and `prune`.

use std::collections::BTreeMap;
use std::fs;
use std::io::Write;
use std::path::PathBuf;

use amurth2_core::cache::{self, JOB_VARIABLE, Outcome, Report, Task};
use anyhow::{Context, Result, ensure};

use crate::expansion::{describe, expand, used};
use crate::unused::{self, Verdict};
use crate::workspace::Workspace;

pub fn check(workspace: &Workspace, out: &mut impl Write) -> Result<()> {
    let reports = expand(workspace, Task::Check, true)?;
    let failures = report_failures(workspace, &reports);
    let is_missing = |report: &&Report| !report.entry.exists();
    let Verdict {
        unused,
        has_silence,
    } = unused::find(workspace, &reports, false)?;
    for path in &unused {
        let mut missing = reports.iter().filter(is_missing);
        let shown = workspace.display(path);
        match missing.find(|report| cache::stem(&report.entry) == cache::stem(path)) {
            Some(report) => eprintln!("error: {shown} is stale: `{}` has changed", report.name),
            None => eprintln!("error: {shown} is unused"),
        }
    }
    let advice = [
        (failures > 0).then_some("`cargo amurth2 refresh`"),
        (!unused.is_empty()).then_some("`cargo amurth2 prune`"),
    ];
    let advice: Vec<_> = advice.into_iter().flatten().collect();
    ensure!(
        advice.is_empty(),
        "the cache is not in order: run {}",
        advice.join(" and then ")
    );
    ensure!(
        !has_silence,
        "an item did not report, so its entry was not proved: see that `cargo check --all-targets` \
         compiles it, and that no wrapper of rustc hides {JOB_VARIABLE}"
    );
    Ok(writeln!(
        out,
        "Proved {} again.",
        entries(used(&reports).len())
    )?)
}

pub fn refresh(workspace: &Workspace, out: &mut impl Write) -> Result<()> {
    let contents = |path: PathBuf| (fs::read(&path).ok(), path);
    let before = workspace.files()?.into_iter().map(contents);
    let before: BTreeMap<_, _> = before.map(|(text, path)| (path, text)).collect();
    let reports = expand(workspace, Task::Refresh, true)?;
    let used = used(&reports);
    let mut changed = 0;
    for path in &used {
        let verb = match before.get(path) {
            None => "Added",
            Some(old) if *old != fs::read(path).ok() => "Changed",
            Some(_) => continue,
        };
        changed += 1;
        writeln!(out, "{verb} {}", workspace.display(path))?;
    }
    ensure!(
        report_failures(workspace, &reports) == 0,
        "not every entry was refreshed"
    );
    Ok(writeln!(
        out,
        "Synthesized {} again; {changed} changed.",
        entries(used.len())
    )?)
}

pub fn prune(workspace: &Workspace, all: bool, out: &mut impl Write) -> Result<()> {
    // An entry that a build adds meanwhile is not a candidate.
    let candidates = workspace.files()?;
    let reports = expand(workspace, Task::Survey, true)?;
    let unused = &unused::find(workspace, &reports, all)?.unused & &candidates;
    for path in &unused {
        let shown = workspace.display(path);
        fs::remove_file(path).with_context(|| format!("cannot remove {shown}"))?;
        writeln!(out, "Removed {shown}")?;
    }
    Ok(writeln!(out, "Pruned {}.", entries(unused.len()))?)
}

fn report_failures(workspace: &Workspace, reports: &[Report]) -> usize {
    let mut count = 0;
    for report in reports {
        let fault = match &report.outcome {
            Outcome::Done(..) => continue,
            Outcome::Failed(fault) => fault,
            Outcome::Started => {
                "could not be finished: build with `--no-default-features` to see why"
            }
        };
        eprintln!("error: {}", describe(workspace, report, fault));
        count += 1;
    }
    count
}

fn entries(count: usize) -> String {
    format!("{count} {}", if count == 1 { "entry" } else { "entries" })
}
