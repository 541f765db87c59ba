//! The oracle: rustc, and the program that it builds.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

/// Makes each call in turn, with overflow checks, and returns what they print. A panic prints
/// `panic|LINE|MESSAGE`.
pub fn run(name: &str, program: &str, calls: &[String]) -> String {
    let calls = calls
        .iter()
        .map(|call| format!("let _ = std::panic::catch_unwind(|| {{ {call}; }});\n"));
    let main = format!(
        r#"fn main() {{
            std::panic::set_hook(Box::new(|info| {{
                let (payload, line) = (info.payload(), info.location().unwrap().line());
                let owned = payload.downcast_ref::<String>().map(String::as_str);
                let message = owned.or(payload.downcast_ref::<&str>().copied()).unwrap();
                println!("panic|{{line}}|{{}}", message.lines().next().unwrap());
            }}));
            {}
        }}"#,
        String::from_iter(calls)
    );
    let binary = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let path = binary.with_extension("rs");
    fs::write(&path, format!("{program}\n{main}")).unwrap();
    let built = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()))
        .args([
            "--edition=2024",
            "--cap-lints=allow",
            "-Coverflow-checks",
            "-o",
        ])
        .args([&binary, &path])
        .output()
        .unwrap();
    assert!(
        built.status.success(),
        "{}",
        String::from_utf8_lossy(&built.stderr)
    );
    let output = Command::new(binary).output().unwrap();
    assert!(output.status.success());
    String::from_utf8(output.stdout).unwrap()
}
