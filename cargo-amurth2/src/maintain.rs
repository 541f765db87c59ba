//! `check`, `refresh` and `prune`.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::Write;
use std::path::PathBuf;

use amurth2_core::cache::{self, Fault, Outcome, Report, Task};
use anyhow::{Context, Result, ensure};

use crate::dormant;
use crate::expansion::{describe, expand, used};
use crate::workspace::Workspace;

pub fn check(workspace: &Workspace, out: &mut impl Write) -> Result<()> {
    let reports = expand(workspace, Task::Check, true)?;
    let failures = report_failures(workspace, &reports);
    let is_missing = |report: &&Report| !report.entry.exists();
    let unused = unused(workspace, &reports, false)?;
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
    let unused = &unused(workspace, &reports, all)? & &candidates;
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

/// An entry of a newer format is not ours to judge. Unless `all` is set, nor is one that another
/// platform may use.
fn unused(workspace: &Workspace, reports: &[Report], all: bool) -> Result<BTreeSet<PathBuf>> {
    let mut unused = &workspace.files()? - &used(reports);
    let roots = workspace.roots().filter(|_| !all && !unused.is_empty());
    let conditional = dormant::find(roots);
    unused.retain(|path| {
        let reason = match cache::read(path) {
            Err(fault @ Fault::Newer(_)) => Some(fault.to_string()),
            Ok(entry) if !cache::is_leftover(path) => (conditional.iter())
                .find(|item| item.may_use(&entry, reports))
                .map(|item| {
                    let (name, file, line) = (&item.name, workspace.display(&item.file), item.line);
                    format!("may be used under the `cfg` of `{name}` at {file}:{line}")
                }),
            _ => None,
        };
        if let Some(reason) = &reason {
            eprintln!(
                "note: {} {reason}, so it is left alone",
                workspace.display(path)
            );
        }
        reason.is_none()
    });
    Ok(unused)
}

fn entries(count: usize) -> String {
    format!("{count} {}", if count == 1 { "entry" } else { "entries" })
}
