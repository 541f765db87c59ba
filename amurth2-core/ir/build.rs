//! Stops the build at once if Z3 cannot be used.
//!
//! Otherwise nothing would fail until the macro is linked, after the whole engine has compiled. The
//! probe is a small program, linked with the flags that `z3-sys` will ask for.
//!
//! `amurth2-check` links Z3, and turns the probe on. It runs here because Cargo first builds what
//! most crates depend on.

use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

const PROBE: &str = r#"
    #[cfg(z3)]
    extern "C" {
        fn Z3_get_full_version() -> *const u8;
    }

    fn main() {
        #[cfg(z3)]
        assert!(!unsafe { Z3_get_full_version() }.is_null());
    }
"#;

/// The command that installs Z3, for each word in `/etc/os-release` or name of a system.
const INSTALLERS: [(&str, &str); 9] = [
    ("debian", "sudo apt-get install libz3-dev"),
    ("ubuntu", "sudo apt-get install libz3-dev"),
    ("fedora", "sudo dnf install z3-devel"),
    ("suse", "sudo zypper install z3-devel"),
    ("arch", "sudo pacman -S z3"),
    ("alpine", "apk add z3-dev"),
    ("nixos", "nix-shell -p z3 pkg-config"),
    ("freebsd", "pkg install z3 pkgconf"),
    (
        "macos",
        "brew install z3 && export Z3_LIBRARY_PATH_OVERRIDE=\"$(brew --prefix z3)/lib\"",
    ),
];

fn main() {
    // Cargo runs a script that failed again in any case.
    println!("cargo::rerun-if-changed=build.rs");
    let is_needed = cfg!(all(feature = "needs-z3", not(feature = "brings-z3")));
    let is_waived = variable("AMURTH2_Z3") == "unchecked" || env::var_os("DOCS_RS").is_some();
    if !is_needed || is_waived || variable("HOST") != variable("TARGET") {
        return;
    }
    let Some(problem) = problem() else {
        return;
    };
    for line in [
        &problem,
        "To build from a committed build-cache/ with no Z3, depend on amurth2 with \
         `default-features = false`.",
        "The feature `gh-release` of amurth2 downloads Z3 instead, and `vendored` compiles it.",
        "If your build provides Z3 in another way, set AMURTH2_Z3=unchecked.",
    ] {
        println!("cargo::error={line}");
    }
}

fn problem() -> Option<String> {
    let z3 = z3_flags();
    let Some(mut program) = link(&z3) else {
        // If nothing links or runs here, the probe says nothing of Z3.
        link(&[])?;
        return Some(format!(
            "amurth2 cannot link Z3, which it needs to synthesize. {}",
            installation()
        ));
    };
    if !succeeds(&mut program) {
        return succeeds(&mut link(&[])?).then(|| {
            let path = match &*variable("CARGO_CFG_TARGET_OS") {
                "windows" => "PATH",
                "macos" => "DYLD_FALLBACK_LIBRARY_PATH",
                _ => "LD_LIBRARY_PATH",
            };
            format!("amurth2 can link Z3, but not load it. Add the library's folder to {path}.")
        });
    }
    let needs_cxx =
        variable("CARGO_CFG_TARGET_OS") == "linux" && env::var_os("CXXSTDLIB").is_none();
    (needs_cxx && link(&[z3, vec!["-lstdc++".into()]].concat()).is_none()).then(|| {
        "amurth2 cannot link the C++ library that Z3 needs. Install g++, or if Z3 is a shared \
         library, set CXXSTDLIB to the empty string."
            .into()
    })
}

fn z3_flags() -> Vec<String> {
    let name = match &*variable("CARGO_CFG_TARGET_ENV") {
        "msvc" => "libz3",
        _ => "z3",
    };
    let mut flags = vec!["--cfg=z3".into(), format!("-l{name}")];
    let folders = env::var("Z3_LIBRARY_PATH_OVERRIDE").into_iter();
    let folders = folders.chain(pkg_config_folder());
    flags.extend(folders.map(|folder| format!("-Lnative={folder}")));
    flags
}

fn pkg_config_folder() -> Option<String> {
    if env::var_os("Z3_NO_PKG_CONFIG").is_some() {
        return None;
    }
    let programs = env::var("PKG_CONFIG").into_iter();
    let mut programs = programs.chain(["pkg-config".into(), "pkgconf".into()]);
    let ask = |program| {
        Command::new(program)
            .args(["--libs-only-L", "z3"])
            .output()
            .ok()
    };
    let answer = String::from_utf8(programs.find_map(ask)?.stdout).ok()?;
    let first = answer.trim().strip_prefix("-L")?.split(" -L").next()?;
    Some(first.replace("\\ ", " "))
}

/// The probe, if it links with these flags.
fn link(flags: &[String]) -> Option<Command> {
    let folder = PathBuf::from(variable("OUT_DIR"));
    let (source, program) = (folder.join("probe.rs"), folder.join("probe.exe"));
    fs::write(&source, PROBE).ok()?;
    let mut rustc = Command::new(variable("RUSTC"));
    rustc.arg(source).arg("-o").arg(&program).args(flags);
    rustc.arg("--cap-lints=allow");
    rustc.args(env::var("RUSTC_LINKER").map(|linker| format!("-Clinker={linker}")));
    rustc.args(variable("CARGO_ENCODED_RUSTFLAGS").split_terminator('\x1f'));
    succeeds(&mut rustc).then(|| Command::new(program))
}

fn installation() -> String {
    let release = fs::read_to_string("/etc/os-release").unwrap_or_default();
    let names = release.lines().filter_map(|line| {
        let names = line.strip_prefix("ID=").or(line.strip_prefix("ID_LIKE="))?;
        Some(names.trim_matches(['"', '\'']).split(' '))
    });
    let system = variable("CARGO_CFG_TARGET_OS");
    let names: Vec<_> = names.flatten().chain([&*system]).collect();
    match INSTALLERS.iter().find(|(name, _)| names.contains(name)) {
        Some((_, command)) => format!("Install it with `{command}`."),
        None if system == "windows" => {
            "Get it with `cargo add amurth2 --features gh-release`.".into()
        }
        None => {
            "Install Z3 4.8.12 or later, and set Z3_LIBRARY_PATH_OVERRIDE to the library's folder."
                .into()
        }
    }
}

fn succeeds(command: &mut Command) -> bool {
    command.output().is_ok_and(|output| output.status.success())
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_default()
}
