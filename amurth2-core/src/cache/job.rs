//! How `cargo amurth2` talks to the macro.
//!
//! Only rustc can tell which items a workspace has. So the command describes a job in a fresh
//! directory, names it in a variable and runs `cargo check`. Each expansion leaves a report there.
//! Every expansion names the variable, so a new directory makes Cargo expand them all again.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use amurth2_ir::spec::Precision;
use amurth2_rust::syntax::Digest;

use super::Kind;
use super::entry::parse_precision;

pub const JOB_VARIABLE: &str = "AMURTH2_JOB";
const PROTOCOL: &str = "amurth2 job 1";

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Task {
    /// Say which entries are used.
    Survey,
    /// Also prove each again.
    Check,
    Refresh,
    /// Survey, and compare the transformers of this name with the direct product.
    Explain(String),
}

#[derive(Clone, Debug)]
pub struct Job {
    pub directory: PathBuf,
    pub task: Task,
    /// The directories of the packages that it is about. It writes to no other.
    pub members: Vec<PathBuf>,
}

/// What became of one item.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report {
    pub entry: PathBuf,
    pub kind: Kind,
    pub name: String,
    pub package: String,
    /// `file:line`.
    pub location: String,
    pub outcome: Outcome,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The engine is at work.
    Started,
    /// The entry is in order. The text answers [`Task::Explain`].
    Done(Precision, String),
    /// The text completes "the entry …".
    Failed(String),
}

impl Task {
    /// A transformer also answers to the name of its operation.
    pub fn explains(&self, item: &str) -> bool {
        let operation = item.strip_prefix("abstract_");
        matches!(self, Self::Explain(name) if name == item || Some(name.as_str()) == operation)
    }
}

impl Job {
    pub fn write(&self) -> io::Result<()> {
        let (task, name) = match &self.task {
            Task::Survey => ("survey", ""),
            Task::Check => ("check", ""),
            Task::Refresh => ("refresh", ""),
            Task::Explain(name) => ("explain", name.as_str()),
        };
        let members = self.members.iter().map(|path| path.to_string_lossy());
        let fields: Vec<_> = [PROTOCOL, task, name]
            .map(Into::into)
            .into_iter()
            .chain(members)
            .collect();
        fs::write(self.directory.join("job"), fields.join("\0"))
    }

    /// `None` if the job was written by a release that speaks another protocol.
    pub fn read(directory: &Path) -> Option<Self> {
        let text = fs::read_to_string(directory.join("job")).ok()?;
        let mut fields = text.split('\0');
        let task = match (fields.next()?, fields.next()?, fields.next()?) {
            (PROTOCOL, "survey", _) => Task::Survey,
            (PROTOCOL, "check", _) => Task::Check,
            (PROTOCOL, "refresh", _) => Task::Refresh,
            (PROTOCOL, "explain", name) => Task::Explain(name.into()),
            _ => return None,
        };
        Some(Self {
            directory: directory.into(),
            task,
            members: fields.map(PathBuf::from).collect(),
        })
    }

    /// One file for each use of an entry, in a folder for that entry.
    fn folder(&self, entry: &Path) -> PathBuf {
        self.directory
            .join(Digest::of(&entry.to_string_lossy()).short())
    }

    pub fn submit(&self, report: &Report) -> io::Result<()> {
        let (stage, first, second) = match &report.outcome {
            Outcome::Started => ("started", String::new(), ""),
            Outcome::Done(precision, text) => ("done", precision.to_string(), text.as_str()),
            Outcome::Failed(text) => ("failed", String::new(), text.as_str()),
        };
        let (entry, kind) = (report.entry.to_string_lossy(), report.kind.to_string());
        let item = [
            &*entry,
            &kind,
            &report.name,
            &report.package,
            &report.location,
        ]
        .join("\0");
        let folder = self.folder(&report.entry);
        fs::create_dir_all(&folder)?;
        let temporary = folder.join(format!("{}.tmp", std::process::id()));
        fs::write(&temporary, [&item, stage, &first, second].join("\0"))?;
        fs::rename(
            temporary,
            folder.join(Digest::of(&item).short() + ".report"),
        )
    }

    /// Waits for any other target of this job that is working on `entry`, and holds others off
    /// until the result is dropped. Also says whether one of them has seen to it.
    pub fn claim(&self, entry: &Path) -> io::Result<(fs::File, bool)> {
        let folder = self.folder(entry);
        fs::create_dir_all(&folder)?;
        let lock = fs::File::create(folder.join("lock"))?;
        // Without locks the work may be done twice, which is only slower.
        let _ = lock.lock();
        let is_done = |report: &Report| matches!(report.outcome, Outcome::Done(..));
        Ok((lock, reports_in(&folder)?.iter().any(is_done)))
    }

    /// The latest report of each item, in a fixed order.
    pub fn reports(&self) -> io::Result<Vec<Report>> {
        let mut reports = Vec::new();
        for folder in fs::read_dir(&self.directory)? {
            let folder = folder?.path();
            if folder.is_dir() {
                reports.extend(reports_in(&folder)?);
            }
        }
        reports.sort_by_cached_key(|r| {
            (
                r.package.clone(),
                r.name.clone(),
                r.location.clone(),
                r.entry.clone(),
            )
        });
        Ok(reports)
    }
}

fn reports_in(folder: &Path) -> io::Result<Vec<Report>> {
    let mut reports = Vec::new();
    for file in fs::read_dir(folder)? {
        let path = file?.path();
        if path.extension().is_some_and(|ending| ending == "report") {
            let report = parse_report(&fs::read_to_string(&path)?);
            reports.push(report.ok_or_else(|| io::Error::other("a report cannot be read"))?);
        }
    }
    Ok(reports)
}

fn parse_report(text: &str) -> Option<Report> {
    let fields: Vec<_> = text.splitn(8, '\0').collect();
    let [entry, kind, name, package, location, stage, precision, text] = fields[..] else {
        return None;
    };
    Some(Report {
        entry: entry.into(),
        kind: Kind::parse(kind)?,
        name: name.into(),
        package: package.into(),
        location: location.into(),
        outcome: match stage {
            "started" => Outcome::Started,
            "done" => Outcome::Done(parse_precision(precision)?, text.into()),
            _ => Outcome::Failed(text.into()),
        },
    })
}
