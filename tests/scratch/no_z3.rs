//! The first build on a machine that has no Z3. A linker that cannot find it stands for one.

#![cfg(target_os = "linux")]

use std::{env, fs};

use crate::harness::{Run, SAMPLE, Scratch, target};

#[test]
fn the_build_stops_before_it_compiles_the_engine() {
    let scratch = Scratch::library("no-z3", SAMPLE);
    fs::create_dir(scratch.root.join("bin")).unwrap();
    scratch.script(
        "bin/cc",
        "case \" $* \" in *' -lz3 '*) echo 'ld: cannot find -lz3' >&2; exit 1;; esac\n\
         PATH=${PATH#*:} exec cc \"$@\"",
    );
    let path = format!(
        "{}/bin:{}",
        scratch.root.display(),
        env::var("PATH").unwrap()
    );
    let mut cargo = scratch.cargo("check");
    // The shared directory holds an engine that is linked already.
    cargo.env("CARGO_TARGET_DIR", target().with_extension("no-z3"));
    let printed = cargo.env("PATH", path).fails();
    printed
        .says("cannot link Z3")
        .says("default-features = false")
        .omits("Compiling amurth2-rust")
        .omits("linking with");
    if std::path::Path::new("/etc/debian_version").exists() {
        printed.says("apt-get install libz3-dev");
    }
}
