//! `cargo amurth2`: looks after a workspace's `build-cache/`.

mod expansion;
mod inspect;
mod maintain;
mod source;
mod unused;
mod workspace;

use std::io::{self, ErrorKind};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand};

use workspace::Workspace;

#[derive(Parser)]
#[command(name = "cargo", bin_name = "cargo")]
enum Cargo {
    /// Looks after the build-cache/ of a workspace that uses amurth2
    #[command(version, display_name = "cargo-amurth2")]
    Amurth2 {
        #[command(subcommand)]
        command: Command,
        #[command(flatten)]
        options: CargoOptions,
    },
}

#[derive(Subcommand)]
enum Command {
    /// Prove every entry again from its text, and fail on any missing, stale or unused one
    Check,
    /// Synthesize every entry again
    Refresh,
    /// Remove the entries that nothing uses
    Prune {
        /// Also remove those that an item under a `cfg` may use on another platform
        #[arg(long)]
        all: bool,
    },
    /// Show each transformer and its certificate
    List {
        /// Print a JSON array in place of the table
        #[arg(long)]
        json: bool,
    },
    /// Show a transformer's code, its certificate, and inputs on which it beats the direct product
    Explain {
        /// The emitted function, such as abstract_add, or a domain
        name: String,
    },
}

/// What is passed on to Cargo.
#[derive(Args)]
struct CargoOptions {
    /// Path to Cargo.toml
    #[arg(long, global = true, value_name = "PATH")]
    manifest_path: Option<PathBuf>,
    /// Fail if Cargo.lock would change
    #[arg(long, global = true)]
    locked: bool,
    /// Run without the network
    #[arg(long, global = true)]
    offline: bool,
}

fn main() -> ExitCode {
    let Cargo::Amurth2 { command, options } = Cargo::parse();
    let out = &mut io::stdout();
    let result = Workspace::load(options).and_then(|workspace| match command {
        Command::Check => maintain::check(&workspace, out),
        Command::Refresh => maintain::refresh(&workspace, out),
        Command::Prune { all } => maintain::prune(&workspace, all, out),
        Command::List { json } => inspect::list(&workspace, json, out),
        Command::Explain { name } => inspect::explain(&workspace, &name, out),
    });
    let Err(error) = result else {
        return ExitCode::SUCCESS;
    };
    if error.downcast_ref().map(io::Error::kind) != Some(ErrorKind::BrokenPipe) {
        eprintln!("error: {error:#}");
    }
    ExitCode::FAILURE
}
