//! The command: finds the files, analyzes each, and ends with a status for CI.

mod output;

use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::error::ErrorKind;
use clap::{CommandFactory, Parser, ValueEnum};
use example_analyzer::{Integers, Mode, Options, Source, Strings, analyze};
use walkdir::{DirEntry, WalkDir};

use self::output::{Analysis, Summary, json, snippets, table};

/// Reports each assertion and division in Rust files as proved, possibly failing or unreachable.
#[derive(Parser)]
#[command(version, after_help = EXIT_STATUS)]
struct Args {
    /// Rust files, or folders to search for them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The product for one kind of value; name one for integers and one for strings
    #[arg(long, short, value_delimiter = ',')]
    domain: Vec<Domain>,
    /// Also run the direct product, and show where the reduced one beats it
    #[arg(long)]
    compare: bool,
    /// Show the variables after each statement; the checks are then only counted
    #[arg(long)]
    values: bool,
    /// Show everything that is not modelled, and not only what may explain a failure
    #[arg(long)]
    notes: bool,
    /// Show only the checks that may fail
    #[arg(long, short)]
    quiet: bool,
    /// Print one JSON document
    #[arg(long)]
    json: bool,
}

const EXIT_STATUS: &str = "\
Exit status:
  0  Every check is proved or unreachable
  1  Some check may fail
  2  A file cannot be read or parsed, or the command line is wrong";

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Domain {
    /// Integers: an interval × a parity (the default)
    IntervalParity,
    /// Integers: an interval with odd ends × one with even ends
    OddEven,
    /// u8, u64 and usize: known bits × a range (always in use)
    Bits,
    /// Strings: a set of up to three × numeric or other (the default)
    Safe,
    /// Strings: a constant × numeric, special or other
    Jsai,
}

impl Args {
    fn options(&self) -> Options {
        let has = |domain| self.domain.contains(&domain);
        if has(Domain::IntervalParity) && has(Domain::OddEven)
            || has(Domain::Safe) && has(Domain::Jsai)
        {
            let message = "`--domain` takes at most one product for integers and one for strings";
            Self::command()
                .error(ErrorKind::ArgumentConflict, message)
                .exit();
        }
        Options {
            integers: if has(Domain::OddEven) {
                Integers::OddEven
            } else {
                Integers::IntervalParity
            },
            strings: if has(Domain::Jsai) {
                Strings::Jsai
            } else {
                Strings::Safe
            },
            mode: Mode::Reduced,
            statements: self.values,
        }
    }
}

fn main() -> ExitCode {
    let args = Args::parse();
    let mut summary = Summary::new(args.compare);
    if let Err(error) = run(&args, &mut summary) {
        eprintln!("error: cannot write the report: {error}");
        return ExitCode::from(2);
    }
    summary.status()
}

fn run(args: &Args, summary: &mut Summary) -> io::Result<()> {
    let options = args.options();
    let mut out = BufWriter::new(anstream::stdout().lock());
    let mut files = Vec::new();
    for path in args.paths.iter().flat_map(|path| rust_files(path)) {
        match path.and_then(|path| analyze_file(&path, options, args.compare)) {
            Ok(analysis) => {
                summary.add(&analysis);
                if args.json {
                    files.push(json::file(&analysis, args));
                } else if args.values {
                    print(&mut out, &table::render(&analysis))?;
                } else {
                    print(&mut out, &snippets::render(&analysis, args))?;
                }
            }
            Err(message) => {
                eprintln!("error: {message}");
                summary.errors.push(message);
            }
        }
    }
    if args.json {
        print(&mut out, &format!("{:#}\n", json::document(files, summary)))
    } else {
        print(&mut out, &summary.render(args.notes && !args.values))
    }
}

/// A reader that has left, as `head` does, changes neither the analysis nor its status.
fn print(out: &mut impl Write, text: &str) -> io::Result<()> {
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result,
    }
}

/// A file, or the `.rs` files in a folder, outside its hidden folders and `target`.
fn rust_files(root: &Path) -> Vec<Result<PathBuf, String>> {
    if !root.is_dir() {
        return vec![Ok(root.to_owned())];
    }
    let is_skipped = |entry: &DirEntry| {
        let name = entry.file_name().to_string_lossy();
        entry.depth() > 0 && (name.starts_with('.') || entry.path().join("CACHEDIR.TAG").exists())
    };
    let entries = WalkDir::new(root).sort_by_file_name().into_iter();
    let mut files: Vec<_> = (entries.filter_entry(|entry| !is_skipped(entry)))
        .map(|entry| {
            entry
                .map(DirEntry::into_path)
                .map_err(|error| error.to_string())
        })
        .filter(|path| match path {
            Ok(path) => path.extension().is_some_and(|it| it == "rs") && !path.is_dir(),
            Err(_) => true,
        })
        .collect();
    if files.is_empty() {
        files.push(Err(format!(
            "{}: this folder has no .rs file",
            root.display()
        )));
    }
    files
}

fn analyze_file(path: &Path, options: Options, compare: bool) -> Result<Analysis, String> {
    let name = path.display().to_string();
    let bytes = fs::read(path).map_err(|error| format!("{name}: {error}"))?;
    let locate = |error| format!("{name}:{error}");
    let source = Source::decode(&bytes).map_err(locate)?;
    let run = |mode| analyze(&source, Options { mode, ..options }).map_err(locate);
    let reduced = run(Mode::Reduced)?;
    let direct = compare.then(|| run(Mode::Direct)).transpose()?;
    Ok(Analysis {
        path: name,
        source,
        reduced,
        direct,
    })
}
