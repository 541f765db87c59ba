//! The packages that use amurth2, and the Cargo commands that reach every item in them.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use amurth2_core::cache::{self, DIRECTORY};
use anyhow::{Context, Result, ensure};
use serde::Deserialize;

use crate::CargoOptions;

pub struct Workspace {
    options: CargoOptions,
    root: PathBuf,
    members: Vec<Member>,
}

#[derive(Deserialize)]
struct Metadata {
    packages: Vec<Member>,
    workspace_root: PathBuf,
}

#[derive(Deserialize)]
struct Member {
    id: String,
    name: String,
    manifest_path: PathBuf,
    dependencies: Vec<Dependency>,
    features: BTreeMap<String, Vec<String>>,
    targets: Vec<Target>,
}

#[derive(Deserialize)]
struct Dependency {
    name: String,
    rename: Option<String>,
}

#[derive(Deserialize)]
struct Target {
    src_path: PathBuf,
    doctest: bool,
}

/// One run of Cargo.
pub struct Pass {
    pub command: Command,
    /// A workspace need not compile with no features at all.
    pub must_succeed: bool,
}

impl Workspace {
    pub fn load(options: CargoOptions) -> Result<Self> {
        let output = cargo(&options, "metadata")
            .args(["--format-version=1", "--no-deps"])
            .stderr(Stdio::inherit())
            .output()
            .context("cannot run cargo")?;
        ensure!(output.status.success(), "cannot read the workspace");
        let Metadata {
            packages: mut members,
            workspace_root: root,
        } = serde_json::from_slice(&output.stdout).context("cannot read `cargo metadata`")?;
        members.retain(|member| member.runtime().is_some());
        ensure!(
            !members.is_empty(),
            "no package in {} depends on amurth2",
            root.display()
        );
        Ok(Self {
            options,
            root,
            members,
        })
    }

    pub fn directories(&self) -> Vec<PathBuf> {
        let manifests = self.members.iter().map(|member| &member.manifest_path);
        manifests
            .filter_map(|path| Some(path.parent()?.into()))
            .collect()
    }

    /// Each package's name and directory, and the first source file of each of its targets.
    pub fn sources(&self) -> impl Iterator<Item = (&str, &Path, impl Iterator<Item = &Path>)> {
        self.members.iter().filter_map(|member| {
            let roots = member.targets.iter().map(|target| &*target.src_path);
            Some((&*member.name, member.manifest_path.parent()?, roots))
        })
    }

    /// The files in each cache that are amurth2's own, by their canonical paths.
    pub fn files(&self) -> Result<BTreeSet<PathBuf>> {
        let caches = self.directories().into_iter();
        let caches = caches.map(|directory| cache::Package::at(&directory).cache);
        let mut files = BTreeSet::new();
        for cache in caches
            .chain([self.root.join(DIRECTORY)])
            .filter(|path| path.is_dir())
        {
            let context = || format!("cannot read {}", cache.display());
            for file in cache
                .canonicalize()
                .and_then(fs::read_dir)
                .with_context(context)?
            {
                files.insert(file.with_context(context)?.path());
            }
        }
        files.retain(|path| {
            path.is_file() && (cache::stem(path).is_some() || cache::is_leftover(path))
        });
        Ok(files)
    }

    /// A path as the user would type it.
    pub fn display(&self, path: &Path) -> String {
        let canonical = self.root.canonicalize().unwrap_or_default();
        let short = path
            .strip_prefix(&self.root)
            .or(path.strip_prefix(canonical));
        short.unwrap_or(path).display().to_string()
    }

    /// Every target with all features, and then with fewer for the items under `cfg(not(…))`.
    pub fn passes(&self, needs_solver: bool, with_doctests: bool) -> Vec<Pass> {
        let mut selections = vec![(self.all_features(), true)];
        if self
            .members
            .iter()
            .any(|member| !member.features.is_empty())
        {
            selections.push((Vec::new(), true));
        }
        if self
            .members
            .iter()
            .any(|member| member.features.contains_key("default"))
        {
            selections.push((vec!["--no-default-features".into()], false));
        }
        let pass = |subcommand, targets, members: &[&Member], features: &[String], must_succeed| {
            let mut command = cargo(&self.options, subcommand);
            command.arg(targets).args(features);
            for member in members {
                command.args(["--package", &member.id]);
                if let Some(runtime) = member.runtime().filter(|_| needs_solver) {
                    command.arg(format!("--features={runtime}/synthesis"));
                }
            }
            Pass {
                command,
                must_succeed,
            }
        };
        let all: Vec<_> = self.members.iter().collect();
        let mut passes: Vec<_> = (selections.iter())
            .map(|(features, must_succeed)| {
                pass("check", "--all-targets", &all, features, *must_succeed)
            })
            .collect();
        for member in all
            .iter()
            .filter(|member| with_doctests && member.has_annotated_doctests())
        {
            passes.push(pass(
                "test",
                "--doc",
                &[member],
                &member.all_features(),
                true,
            ));
        }
        passes
    }

    fn all_features(&self) -> Vec<String> {
        self.members.iter().flat_map(Member::all_features).collect()
    }
}

impl Member {
    /// The name under which its features reach amurth2.
    fn runtime(&self) -> Option<&str> {
        let dependency = self.dependencies.iter().find(|d| d.name == "amurth2");
        let name = dependency.map(|d| d.rename.as_ref().unwrap_or(&d.name));
        name.or((self.name == "amurth2").then_some(&self.name))
            .map(String::as_str)
    }

    /// All but those that only choose where Z3 comes from, which exclude each other.
    fn all_features(&self) -> Vec<String> {
        let chooses_z3 = |enabled: &String| {
            let (package, feature) = enabled.split_once('/').unwrap_or_default();
            let package = package.trim_end_matches('?');
            matches!(feature, "vendored" | "gh-release")
                && (package == "amurth2-macros" || Some(package) == self.runtime())
        };
        (self.features.iter())
            .filter(|(_, enabled)| !enabled.iter().any(chooses_z3))
            .map(|(feature, _)| format!("--features={}/{feature}", self.name))
            .collect()
    }

    /// Doctests cannot be compiled without being run, so they are run only if they may matter.
    fn has_annotated_doctests(&self) -> bool {
        let libraries = self.targets.iter().filter(|target| target.doctest);
        libraries
            .filter_map(|target| target.src_path.parent())
            .any(documents_the_attribute)
    }
}

fn documents_the_attribute(directory: &Path) -> bool {
    let may_hold_it = |line: &str| {
        let line = line.trim_start();
        let is_comment = ["///", "//!", "*"]
            .iter()
            .any(|mark| line.starts_with(mark));
        (is_comment && line.contains("reduced_transformer("))
            || (line.contains("doc") && line.contains("include_str!"))
    };
    let mut files = fs::read_dir(directory).into_iter().flatten().flatten();
    files.any(|file| match (file.file_type(), file.path()) {
        (Ok(kind), path) if kind.is_dir() => documents_the_attribute(&path),
        (_, path) => {
            path.extension().is_some_and(|ending| ending == "rs")
                && fs::read_to_string(path).is_ok_and(|text| text.lines().any(may_hold_it))
        }
    })
}

fn cargo(options: &CargoOptions, subcommand: &str) -> Command {
    let mut command = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    command.arg(subcommand);
    if let Some(path) = &options.manifest_path {
        command.arg("--manifest-path").arg(path);
    }
    command.args(options.locked.then_some("--locked"));
    command.args(options.offline.then_some("--offline"));
    command
}
