//! amurth2, and crates that use it, away from the checkouts where they were written.

use std::path::{Path, PathBuf};
use std::{env, fs};

use crate::harness::{CHECKOUT, Run, SAMPLE, Scratch, amurth2, manifest, target};

/// The libraries, and then the command.
pub const PACKAGES: [&str; 9] = [
    "amurth2",
    "amurth2-check",
    "amurth2-core",
    "amurth2-ir",
    "amurth2-macros",
    "amurth2-pieces",
    "amurth2-rust",
    "amurth2-synth",
    "cargo-amurth2",
];

/// A folder outside the checkout. It is the same on each run, so that Cargo keeps one clone of it.
fn outside(name: &str) -> Scratch {
    let checkout = CHECKOUT.replace(|c: char| !c.is_alphanumeric(), "-");
    Scratch::under(
        &env::temp_dir().join(format!("amurth2-tests{checkout}")),
        name,
    )
}

fn copy_sources(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for file in fs::read_dir(from).unwrap().map(Result::unwrap) {
        let (name, path) = (file.file_name(), file.path());
        if name.to_string_lossy().starts_with('.') || path.join("CACHEDIR.TAG").exists() {
            continue;
        } else if path.is_dir() {
            copy_sources(&path, &to.join(name));
        } else {
            fs::copy(path, to.join(name)).unwrap();
        }
    }
}

/// Commits the folder, and returns its URL.
fn commit(repository: &Scratch) -> String {
    let identity = "-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false";
    for arguments in [
        "init",
        "add .",
        &format!("{identity} commit --no-verify -m all"),
    ] {
        let mut git = repository.command("git", arguments);
        // With fixed dates, the same sources make the same commit, which Cargo has built before.
        let dates = ["GIT_AUTHOR_DATE", "GIT_COMMITTER_DATE"];
        git.envs(dates.map(|date| (date, "2025-01-01T00:00:00Z")));
        git.env_remove("GIT_DIR")
            .env_remove("GIT_INDEX_FILE")
            .succeeds();
    }
    let path = repository.root.to_str().unwrap().replace(' ', "%20");
    format!("file://{}", path.replace('é', "%C3%A9"))
}

fn unpack(into: &Scratch, package: &str, version: &str) -> PathBuf {
    let name = format!("{package}-{version}");
    let archive = target().join(format!("package/{name}.crate"));
    // An archive has fixed dates, under which Cargo would reuse an earlier build.
    into.command("tar", "-xmzf").arg(archive).succeeds();
    into.root.join(name)
}

/// Synthesizes in `user`, and checks the result with the tool that was installed there.
fn synthesize_and_check(user: &Scratch) {
    user.pin_versions();
    user.write("src/lib.rs", SAMPLE);
    user.cargo("build").succeeds();
    let others = env::var_os("PATH").unwrap_or_default();
    let path = [user.root.join("tools/bin")]
        .into_iter()
        .chain(env::split_paths(&others));
    let mut check = user.cargo("amurth2 check");
    check.env("PATH", env::join_paths(path).unwrap());
    check.succeeds().says("Proved 4 entries");
}

#[test]
fn amurth2_works_from_git() {
    let repository = outside("repository");
    copy_sources(Path::new(CHECKOUT), &repository.root);
    let url = commit(&repository);
    let user = outside("from-git");
    user.depend("from-git", &format!("amurth2 = {{ git = '{url}' }}"));
    let install = format!("install --debug --locked --root tools --git {url} cargo-amurth2");
    user.cargo(&install).succeeds();
    synthesize_and_check(&user);
}

#[test]
fn amurth2_works_from_its_packages() {
    let packages = outside("packages");
    let mut package = packages.cargo("package --no-verify --allow-dirty");
    package.args(PACKAGES.map(|name| format!("--package={name}")));
    package.current_dir(CHECKOUT).succeeds();
    let paths = PACKAGES.map(|name| unpack(&packages, name, env!("CARGO_PKG_VERSION")));

    let user = outside("from-packages");
    let (command, libraries) = paths.split_last().unwrap();
    let patches = PACKAGES.iter().zip(libraries);
    let patches: String = patches
        .map(|(name, path)| format!("{name}.path = {path:?}\n"))
        .collect();
    user.write(
        ".cargo/config.toml",
        &format!("[patch.crates-io]\n{patches}"),
    );
    user.depend(
        "from-packages",
        &format!("amurth2 = '{}'", env!("CARGO_PKG_VERSION")),
    );
    let mut install =
        user.cargo("install --debug --offline --root tools --config .cargo/config.toml --path");
    install.arg(command).succeeds();
    synthesize_and_check(&user);
}

#[test]
fn a_users_package_builds_from_its_cache_alone() {
    let author = outside("author");
    author.pin_versions();
    let version = env!("CARGO_PKG_VERSION");
    author.write(
        ".cargo/config.toml",
        &format!("[patch.crates-io]\namurth2 = {}", amurth2("")),
    );
    author.write(
        "Cargo.toml",
        "[workspace]\nresolver = '3'\nmembers = ['published']",
    );
    let dependencies = format!("[dependencies]\namurth2 = '{version}'");
    author.write(
        "published/Cargo.toml",
        &manifest("published", &dependencies),
    );
    author.write("published/src/lib.rs", SAMPLE);
    author.cargo("build").succeeds();

    // A cache at the workspace's root is no part of the package.
    let refusal = author.cargo("package --allow-dirty").fails();
    refusal.says("must create `build-cache/`");
    fs::create_dir(author.root.join("published/build-cache")).unwrap();
    let mut lines = refusal.stderr.lines();
    let advice = lines.find(|line| line.contains("must create")).unwrap();
    for command in advice.split('`').filter_map(|s| s.strip_prefix("cargo ")) {
        author.cargo(command).succeeds();
    }
    let mut package = author.cargo("package --allow-dirty");
    package.env("AMURTH2_MODE", "refresh").succeeds();

    #[cfg(unix)]
    {
        let downloaded = Scratch {
            root: unpack(&outside("downloaded"), "published", "0.1.0"),
        };
        downloaded.write(".cargo/config.toml", &author.read(".cargo/config.toml"));
        downloaded
            .read_only("check")
            .says("Checking published")
            .omits("warning");
    }
}

#[test]
fn a_dependency_from_git_is_locked_in_every_mode() {
    let library = outside("dependency");
    library.depend("dependency", "amurth2 = '*'");
    library.write("src/lib.rs", SAMPLE);
    let cache = Scratch::built("dependency-cache").cache();
    let user = Scratch::empty("dependent");
    user.write("src/lib.rs", "pub use dependency::abstract_inc;");
    let depend = || {
        let (url, patch) = (commit(&library), amurth2(""));
        let dependencies =
            format!("dependency.git = '{url}'\n[patch.crates-io]\namurth2 = {patch}");
        user.depend("dependent", &dependencies);
        user.pin_versions();
    };
    depend();
    user.in_mode("auto")
        .fails()
        .says("builds from its cache alone");

    cache
        .iter()
        .for_each(|(path, text)| library.write(path, text));
    depend();
    user.in_mode("refresh").succeeds();
    user.in_mode("auto").succeeds().omits("Checking");
    assert!(user.cache().is_empty());
}

#[test]
fn a_vendored_dependency_that_lost_its_cache_gets_one_in_the_users_workspace() {
    let library = outside("rooted");
    library.write(
        "Cargo.toml",
        "[workspace]\nresolver = '3'\nmembers = ['rooted']",
    );
    let member = manifest("rooted", "[dependencies]\namurth2 = '*'");
    library.write("rooted/Cargo.toml", &member);
    library.write("rooted/src/lib.rs", SAMPLE);
    let cache = Scratch::built("rooted-cache").cache();
    for (path, text) in &cache {
        library.write(path, text);
    }
    let (url, path) = (commit(&library), amurth2(""));
    let user = Scratch::library("vendoring", "pub use rooted::abstract_inc;");
    user.depend(
        "vendoring",
        &format!("rooted.git = '{url}'\namurth2 = '*'\n[patch.crates-io]\namurth2 = {path}"),
    );
    user.cargo("vendor").succeeds();
    // The other crates stay where they were built from.
    user.write(
        ".cargo/config.toml",
        &format!(
            "[source]\nvendored.directory = 'vendor'\n\
             rooted = {{ git = '{url}', replace-with = 'vendored' }}"
        ),
    );
    user.cargo("clean --package rooted").succeeds();

    let own = "build-cache/vendored/rooted/";
    user.in_mode("locked").fails().says(own);
    user.cargo("check").succeeds();
    user.tool("prune --all").succeeds().says("Pruned 0");
    user.in_mode("locked").succeeds();
    for (path, text) in &cache {
        assert_eq!(&user.read(&path.replace("build-cache/", own)), text);
    }
    assert!(!user.root.join("vendor/rooted/build-cache").exists());
}
