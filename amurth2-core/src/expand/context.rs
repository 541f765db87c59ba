//! Who is expanding the macro, and what that allows it to do.

use std::env;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use amurth2_rust::syntax::lex;
use proc_macro2::{LineColumn, Span, TokenStream};

use crate::cache::{DIRECTORY, JOB_VARIABLE, Job, Origin, Package};

pub const MODE_VARIABLE: &str = "AMURTH2_MODE";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Auto,
    Locked,
    Refresh,
}

pub struct Context {
    pub package: Package,
    /// The path of the `amurth2` crate.
    pub runtime: TokenStream,
    /// Under rust-analyzer, which expands on every keystroke.
    pub is_editor: bool,
}

impl Context {
    pub fn current() -> Self {
        let is_editor = is_editor();
        let directory = manifest_directory();
        let mut package = if is_editor {
            Package::at(&directory)
        } else {
            package(&directory)
        };
        if env::var_os("DOCS_RS").is_some() || is_borrowed_runtime(&directory) {
            package.origin = Origin::Downloaded;
        }
        let runtime = lex(&format!("::{}", package.runtime)).unwrap_or_default();
        Self {
            package,
            runtime,
            is_editor,
        }
    }

    pub fn mode(&self) -> Result<Mode, String> {
        if self.package.origin.is_locked() {
            return Ok(Mode::Locked);
        }
        match &*env::var_os(MODE_VARIABLE)
            .unwrap_or_default()
            .to_string_lossy()
        {
            "" | "auto" => Ok(Mode::Auto),
            "locked" => Ok(Mode::Locked),
            "refresh" => Ok(Mode::Refresh),
            other => Err(format!(
                "{MODE_VARIABLE} is `{other}`: set it to `auto`, `locked` or `refresh`"
            )),
        }
    }

    /// What `cargo amurth2` asks of this package, if it is running.
    pub fn job(&self) -> Result<Option<Job>, String> {
        let directory = env::var_os(JOB_VARIABLE).filter(|_| self.may_be_a_member());
        let Some(directory) = directory else {
            return Ok(None);
        };
        let version = env!("CARGO_PKG_VERSION");
        let job = Job::read(Path::new(&directory)).ok_or_else(|| {
            format!("this `cargo amurth2` is of another release: install cargo-amurth2 {version}")
        })?;
        let own = self.package.directory.canonicalize().ok();
        let is_own = |member: &PathBuf| own.is_some() && member.canonicalize().ok() == own;
        Ok(job.members.iter().any(is_own).then_some(job))
    }

    /// Whether it may belong to the workspace being built. One that does answers `cargo amurth2`
    /// even if it looks like a copy.
    fn may_be_a_member(&self) -> bool {
        !self.package.origin.is_locked() || env::var_os("CARGO_PRIMARY_PACKAGE").is_some()
    }

    /// Cargo compiles again for a variable or a file only if the output names it.
    pub fn watch(&self, variables: bool, file: Option<&Path>) -> TokenStream {
        let mut text = String::from("const _: () = {");
        if variables && self.may_be_a_member() {
            for name in [MODE_VARIABLE, JOB_VARIABLE] {
                let _ = write!(text, "let _ = ::core::option_env!({name:?});");
            }
        }
        if let Some(path) = file.and_then(Path::to_str) {
            let _ = write!(text, "let _ = ::core::include_bytes!({path:?});");
        }
        lex(&(text + "};")).unwrap_or_default()
    }

    /// A path as the user would type it.
    pub fn display(&self, path: &Path) -> String {
        let mut outwards = self.package.cache.ancestors();
        let root = outwards
            .find(|at| at.ends_with(DIRECTORY))
            .and_then(Path::parent);
        let short = root.and_then(|root| path.strip_prefix(root).ok());
        short.unwrap_or(path).display().to_string()
    }
}

/// Other build systems than Cargo may give a relative path, or none. In the output, a relative
/// path would start from the source file.
fn manifest_directory() -> PathBuf {
    let directory = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    if directory.is_absolute() {
        return directory;
    }
    let directory = env::current_dir().unwrap_or_default().join(directory);
    directory.canonicalize().unwrap_or(directory)
}

/// rust-analyzer's macro server does not start without this variable.
pub fn is_editor() -> bool {
    env::var_os("RUST_ANALYZER_INTERNALS_DO_NOT_USE").is_some()
}

/// Whether this is `amurth2` itself, as a path dependency of another workspace. Its ready-made
/// domains are not that workspace's to refresh. Cargo gives a member's sources by relative paths,
/// and rustdoc puts merged doctests outside them.
fn is_borrowed_runtime(directory: &Path) -> bool {
    env::var_os("CARGO_PKG_NAME").is_some_and(|name| name == "amurth2")
        && locate(Span::call_site())
            .is_some_and(|(file, _)| file.starts_with(directory.join("src")))
}

/// Reads the manifests once for each run of rustc.
fn package(directory: &Path) -> Package {
    static LAST: Mutex<Option<Package>> = Mutex::new(None);
    let mut last = LAST.lock().unwrap_or_else(PoisonError::into_inner);
    last.take_if(|package| package.directory != directory);
    last.get_or_insert_with(|| Package::at(directory)).clone()
}

/// Where a span starts. An editor's text may not be that of the file.
pub fn locate(span: Span) -> Option<(PathBuf, LineColumn)> {
    if is_editor() {
        return None;
    }
    Some((span.local_file()?, span.start()))
}

/// Runs `work` with tokens that owe nothing to the compiler, whose own belong to one thread.
///
/// The switch is global. That is safe under rustc, which expands one macro at a time.
pub fn detached<T>(work: impl FnOnce() -> T) -> T {
    proc_macro2::fallback::force();
    let result = work();
    proc_macro2::fallback::unforce();
    result
}
