//! Decides which files in the caches are unused.
//!
//! Silence is no evidence. An entry is unused only if no report names it, and each place in the
//! source that may use it has reported another.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use amurth2_core::cache::{self, Entry, Fault, Report};
use anyhow::Result;

use crate::expansion::used;
use crate::source::{self, Annotation, Entries};
use crate::workspace::Workspace;

#[derive(Default)]
pub struct Verdict {
    pub unused: BTreeSet<PathBuf>,
    /// An entry was kept for an item that is under no `cfg`, and yet did not report.
    pub has_silence: bool,
}

/// Notes why it keeps each file that no report names. With `all`, an item under a `cfg` keeps none.
pub fn find(workspace: &Workspace, reports: &[Report], all: bool) -> Result<Verdict> {
    let (mut verdict, candidates) = (Verdict::default(), &workspace.files()? - &used(reports));
    if candidates.is_empty() {
        return Ok(verdict);
    }
    let mut annotations = source::annotations(workspace);
    annotations.retain(|annotation| !all || !annotation.is_conditional);
    for path in candidates {
        let reason = match cache::read(&path) {
            _ if cache::is_leftover(&path) => None,
            Err(fault @ Fault::Newer(_)) => Some(fault.to_string()),
            Err(_) => (!was_an_entry(&path)).then(|| "is no entry".into()),
            Ok(entry) => {
                let mut users = annotations
                    .iter()
                    .filter(|a| may_use(a, &path, &entry, reports));
                // The item that it is named after says the most.
                let named = users.clone().find(|user| user.entries.has(&entry.name));
                named.or_else(|| users.next()).map(|user| {
                    verdict.has_silence |= !user.is_conditional;
                    describe(workspace, user)
                })
            }
        };
        match reason {
            Some(reason) => {
                let shown = workspace.display(&path);
                eprintln!("note: {shown} {reason}, so it is left alone");
            }
            None => drop(verdict.unused.insert(path)),
        }
    }
    Ok(verdict)
}

/// Whether the `entry` at `path`, which none of `reports` names, may be that of `annotation`.
fn may_use(annotation: &Annotation, path: &Path, entry: &Entry, reports: &[Report]) -> bool {
    let is_namesake = |report: &Report| report.name == entry.name;
    let is_own = annotation.entries.has(&entry.name);
    if annotation.changes_keys && !is_own && reports.iter().any(is_namesake) {
        return true;
    } else if path.parent() != Some(&annotation.cache) {
        return false;
    }
    let own = || reports.iter().filter(|r| r.package == annotation.package);
    let has_reported = |report: &Report| annotation.covers(&report.location);
    let is_package_silent = !annotation.is_conditional && own().next().is_none();
    match &annotation.entries {
        Entries::Named(names) if is_package_silent && !names.is_empty() => true,
        Entries::Named(_) => is_own && !own().any(|r| is_namesake(r) && has_reported(r)),
        Entries::Unknown => {
            is_package_silent || (annotation.is_for_a_platform && !own().any(has_reported))
        }
    }
}

/// Damage leaves the first line of an entry, or nothing at all.
fn was_an_entry(path: &Path) -> bool {
    fs::read(path).is_ok_and(|bytes| {
        let text = String::from_utf8_lossy(&bytes);
        text.is_empty() || text.contains("// amurth2 cache entry")
    })
}

fn describe(workspace: &Workspace, user: &Annotation) -> String {
    let (name, file, line) = (
        &user.name,
        workspace.display(&user.file),
        user.lines.start(),
    );
    match user.is_conditional {
        true => format!("may be used under the `cfg` of `{name}` at {file}:{line}"),
        false => format!("may be used by `{name}` at {file}:{line}, which did not report"),
    }
}
