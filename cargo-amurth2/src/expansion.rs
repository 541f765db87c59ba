//! Has Cargo expand every annotated item afresh, and collects what the macro reports.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::PathBuf;
use std::thread;
use std::time::Duration;

use amurth2_core::cache::{JOB_VARIABLE, Job, Outcome, Report, Task};
use amurth2_core::expand::MODE_VARIABLE;
use anyhow::{Context, Result, bail};
use indicatif::{ProgressBar, ProgressStyle};

use crate::workspace::Workspace;

const POLL: Duration = Duration::from_millis(100);

/// Succeeds only if everything compiled, so that no item is left out of the reports.
pub fn expand(workspace: &Workspace, task: Task, with_doctests: bool) -> Result<Vec<Report>> {
    let directory = tempfile::tempdir().context("cannot make a temporary directory")?;
    let job = Job {
        directory: directory.path().into(),
        task,
        members: workspace.directories(),
    };
    job.write()?;
    let log = directory.path().join("log");
    let bar = ProgressBar::new(workspace.files()?.len() as u64);
    bar.set_style(
        ProgressStyle::with_template("{spinner} [{bar:30}] {pos}/{len} {wide_msg}")?
            .progress_chars("=> "),
    );

    for mut pass in workspace.passes(job.task != Task::Survey, with_doctests) {
        let output = File::create(&log)?;
        let mut cargo = (pass.command.arg("--quiet"))
            .env(JOB_VARIABLE, &job.directory)
            // Packages outside the workspace take no part in the job, and must not write either.
            .env(MODE_VARIABLE, "locked")
            .stdout(output.try_clone()?)
            .stderr(output)
            .spawn()
            .context("cannot run cargo")?;
        let status = loop {
            match cargo.try_wait()? {
                Some(status) => break status,
                None => show(&bar, &job.reports().unwrap_or_default()),
            }
            thread::sleep(POLL);
        };
        if pass.must_succeed && !status.success() {
            bar.finish_and_clear();
            io::stderr().write_all(&fs::read(&log)?)?;
            for report in job.reports()? {
                if let Outcome::Failed(fault) = &report.outcome {
                    eprintln!("note: {}", describe(workspace, &report, fault));
                }
            }
            bail!("the workspace does not build, so not every item was seen");
        }
    }
    bar.finish_and_clear();
    Ok(job.reports()?)
}

fn show(bar: &ProgressBar, reports: &[Report]) {
    let (started, ended): (Vec<_>, Vec<_>) =
        (reports.iter()).partition(|report| report.outcome == Outcome::Started);
    let names: Vec<_> = started.iter().map(|report| report.name.as_str()).collect();
    bar.set_length(bar.length().unwrap_or(0).max(reports.len() as u64));
    bar.set_position(ended.len() as u64);
    bar.set_message(if names.is_empty() {
        "compiling".into()
    } else {
        names.join(", ")
    });
}

pub fn describe(workspace: &Workspace, report: &Report, fault: &str) -> String {
    let (name, location, path) = (
        &report.name,
        &report.location,
        workspace.display(&report.entry),
    );
    format!("the entry of `{name}` at {location}, {path}, {fault}")
}

/// The files of the entries in use, named as [`Workspace::files`] names them.
pub fn used(reports: &[Report]) -> BTreeSet<PathBuf> {
    let canonical = |report: &Report| {
        let directory = report.entry.parent()?.canonicalize().ok()?;
        Some(directory.join(report.entry.file_name()?))
    };
    reports.iter().filter_map(canonical).collect()
}
