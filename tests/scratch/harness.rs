//! Scratch crates. They share one target directory, so that the engine is compiled once.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;
use std::{env, fs};

pub const CHECKOUT: &str = env!("CARGO_MANIFEST_DIR");

/// A library with three domains and the transformer `abstract_inc`.
pub const SAMPLE: &str = include_str!("fixtures/sample.rs");

pub struct Scratch {
    pub root: PathBuf,
}

/// What a command printed.
pub struct Printed {
    pub stdout: String,
    pub stderr: String,
}

pub fn target() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("scratch-target")
}

/// A dependency on this checkout.
pub fn amurth2(options: &str) -> String {
    format!("{{ path = {CHECKOUT:?}{options} }}")
}

pub fn manifest(name: &str, rest: &str) -> String {
    format!("[package]\nname = '{name}'\nversion = '0.1.0'\nedition = '2024'\n{rest}\n")
}

/// Keeps other tests out of the target directory until this one ends, so that it can tell what
/// Cargo compiles again. Cargo would make them wait for each other anyway.
fn take_turn() {
    thread_local! {
        static TURN: fs::File = {
            let file = fs::File::create(target().with_extension("lock")).unwrap();
            file.lock().unwrap();
            file
        };
    }
    TURN.with(|_| ());
}

impl Scratch {
    /// An empty folder with a space and an accent in its name.
    pub fn under(parent: &Path, name: &str) -> Self {
        take_turn();
        let root = parent.join(format!("café {name}"));
        let _ = fs::remove_dir_all(&root);
        fs::create_dir_all(&root).unwrap();
        Self { root }
    }

    pub fn empty(name: &str) -> Self {
        let scratch = Self::under(Path::new(env!("CARGO_TARGET_TMPDIR")), name);
        scratch.pin_versions();
        scratch
    }

    pub fn library(name: &str, source: &str) -> Self {
        let scratch = Self::empty(name);
        scratch.depend(name, &format!("amurth2 = {}", amurth2("")));
        scratch.write("src/lib.rs", source);
        scratch
    }

    /// [`SAMPLE`], with its cache filled.
    pub fn built(name: &str) -> Self {
        let scratch = Self::library(name, SAMPLE);
        scratch.cargo("check").succeeds();
        scratch
    }

    pub fn pin_versions(&self) {
        let lock = Path::new(CHECKOUT).join("Cargo.lock");
        fs::copy(lock, self.root.join("Cargo.lock")).unwrap();
    }

    pub fn depend(&self, name: &str, dependencies: &str) {
        let rest = format!("[workspace]\n[dependencies]\n{dependencies}");
        self.write("Cargo.toml", &manifest(name, &rest));
    }

    pub fn write(&self, path: &str, text: &str) {
        let path = self.root.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.root.join(path)).unwrap()
    }

    pub fn edit(&self, path: &str, old: &str, new: &str) {
        let text = self.read(path);
        assert!(text.contains(old), "{path} has no {old}");
        self.write(path, &text.replace(old, new));
    }

    pub fn remove(&self, path: &str) {
        fs::remove_file(self.root.join(path)).unwrap();
    }

    /// The text of each file in the cache, by its path from the root.
    pub fn cache(&self) -> BTreeMap<String, String> {
        let files = fs::read_dir(self.root.join("build-cache"))
            .into_iter()
            .flatten();
        let paths =
            files.map(|file| format!("build-cache/{}", file.unwrap().file_name().display()));
        paths.map(|path| (path.clone(), self.read(&path))).collect()
    }

    /// The path of the one entry of `name`.
    pub fn entry(&self, name: &str) -> String {
        let mut paths: Vec<_> = self.cache().into_keys().collect();
        paths.retain(|path| path.starts_with(&format!("build-cache/{name}-")));
        assert_eq!(paths.len(), 1, "{paths:?}");
        paths.remove(0)
    }

    pub fn command(&self, program: impl AsRef<Path>, arguments: &str) -> Command {
        let mut command = Command::new(program.as_ref());
        command
            .current_dir(&self.root)
            .args(arguments.split_whitespace());
        command.env_remove("AMURTH2_MODE").env_remove("AMURTH2_JOB");
        command.env("CARGO_TARGET_DIR", target());
        command.env("CARGO_PROFILE_DEV_DEBUG", "false");
        command.env("CARGO_INCREMENTAL", "0");
        command.env("CARGO_TERM_COLOR", "never");
        command
    }

    pub fn cargo(&self, arguments: &str) -> Command {
        self.command(env!("CARGO"), arguments)
    }

    pub fn in_mode(&self, mode: &str) -> Command {
        let mut command = self.cargo("check");
        command.env("AMURTH2_MODE", mode);
        command
    }

    /// Writes a shell script, and gives its path.
    #[cfg(unix)]
    pub fn script(&self, name: &str, text: &str) -> PathBuf {
        use std::os::unix::fs::PermissionsExt;

        self.write(name, &format!("#!/bin/sh\n{text}\n"));
        let path = self.root.join(name);
        fs::set_permissions(&path, fs::Permissions::from_mode(0o755)).unwrap();
        path
    }

    /// Runs Cargo while nothing in the folder can be written.
    #[cfg(unix)]
    pub fn read_only(&self, arguments: &str) -> Printed {
        self.command("chmod", "-R a-w .").succeeds();
        let mut cargo = if fs::write(self.root.join("Cargo.toml"), self.read("Cargo.toml")).is_ok()
        {
            // Root passes over permissions, unless it gives that up.
            let mut humbled = self.command("setpriv", "--bounding-set -dac_override");
            humbled.arg(env!("CARGO"));
            humbled
        } else {
            self.cargo("")
        };
        cargo.args(arguments.split_whitespace());
        let printed = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| cargo.succeeds()));
        self.command("chmod", "-R u+w .").succeeds();
        printed.unwrap()
    }

    /// `cargo amurth2`.
    pub fn tool(&self, arguments: &str) -> Command {
        static TOOL: OnceLock<PathBuf> = OnceLock::new();
        let tool = TOOL.get_or_init(|| {
            let mut build = self.cargo("build --package cargo-amurth2");
            build.current_dir(CHECKOUT).succeeds();
            target().join(format!("debug/cargo-amurth2{}", env::consts::EXE_SUFFIX))
        });
        self.command(tool, &format!("amurth2 {arguments}"))
    }
}

pub trait Run {
    fn ends(&mut self, well: bool) -> Printed;

    #[track_caller]
    fn succeeds(&mut self) -> Printed {
        self.ends(true)
    }

    #[track_caller]
    fn fails(&mut self) -> Printed {
        self.ends(false)
    }
}

impl Run for Command {
    #[track_caller]
    fn ends(&mut self, well: bool) -> Printed {
        let output = self.output().unwrap();
        let [stdout, stderr] = [&output.stdout, &output.stderr]
            .map(|bytes| String::from_utf8_lossy(bytes).into_owned());
        assert_eq!(output.status.success(), well, "{self:?}\n{stdout}{stderr}");
        Printed { stdout, stderr }
    }
}

impl Printed {
    #[track_caller]
    pub fn says(&self, text: &str) -> &Self {
        let all = format!("{}{}", self.stdout, self.stderr);
        assert!(all.contains(text), "expected `{text}` in:\n{all}");
        self
    }

    #[track_caller]
    pub fn omits(&self, text: &str) -> &Self {
        let all = format!("{}{}", self.stdout, self.stderr);
        assert!(!all.contains(text), "expected no `{text}` in:\n{all}");
        self
    }
}
