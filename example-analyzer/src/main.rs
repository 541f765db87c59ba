//! Prints each variable after each statement of a Rust file, direct product beside reduced.

use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;
use std::{env, fs};

use example_analyzer::analysis::{DIRECT, REDUCED};
use syn::spanned::Spanned;

fn main() -> ExitCode {
    let args: Vec<_> = env::args_os().skip(1).collect();
    let [path] = &args[..] else {
        eprintln!("usage: example-analyzer FILE.rs");
        return ExitCode::from(2);
    };
    match run(Path::new(path)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::FAILURE
        }
    }
}

fn run(path: &Path) -> Result<(), String> {
    let name = path.display();
    let source = fs::read_to_string(path).map_err(|error| format!("{name}: {error}"))?;
    let file = syn::parse_file(&source)
        .map_err(|error| format!("{name}:{}: {error}", error.span().start().line))?;
    match report(&file, &mut io::stdout().lock()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.to_string()),
        _ => Ok(()),
    }
}

fn report(file: &syn::File, out: &mut impl Write) -> io::Result<()> {
    for item in &file.items {
        let syn::Item::Fn(function) = item else {
            continue;
        };
        writeln!(
            out,
            "{:18} {:28} reduced",
            format!("fn {}", function.sig.ident),
            "direct"
        )?;
        let states = DIRECT
            .analyze(function)
            .into_iter()
            .zip(REDUCED.analyze(function));
        for (statement, (direct, reduced)) in function.block.stmts.iter().zip(states) {
            let (span, text) = (
                statement.span(),
                statement.span().source_text().unwrap_or_default(),
            );
            writeln!(
                out,
                "{:4} | {}",
                span.start().line,
                text.lines().next().unwrap_or_default()
            )?;
            for ((name, direct), reduced) in direct.iter().zip(reduced.values()) {
                writeln!(out, "     |     {name:7} {direct:28} {reduced}")?;
            }
        }
    }
    Ok(())
}
