//! The paper's case studies, written as any user of `amurth2` would, and an analyzer over them.
//!
//! ```
//! use example_analyzer::report::Verdict;
//! use example_analyzer::{Options, Source, analyze};
//!
//! let source = Source::new("fn f() { let mut i = 0; while i < 9 { i += 2; } assert!(i == 10); }");
//! let functions = analyze(&source, Options::default())?;
//! assert_eq!(functions[0].checks[0].verdict, Verdict::Proved);
//! # Ok::<(), example_analyzer::Error>(())
//! ```

pub mod domains;
mod interpret;
mod ir;
mod lower;
pub mod report;
mod source;
mod types;
mod value;
mod wiring;

use std::{panic, thread};

pub use source::{Error, Source, Span};
pub use value::{Constant, Mode, Value};

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    pub integers: Integers,
    pub strings: Strings,
    pub mode: Mode,
    /// Also report the variables after each statement.
    pub statements: bool,
}

/// The product for every integer type but `u8`, `u64` and `usize`, which have known bits × range.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Integers {
    #[default]
    IntervalParity,
    OddEven,
}

/// The product for strings.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Strings {
    #[default]
    Safe,
    Jsai,
}

/// Analyzes each function of a file on its own, for any arguments.
pub fn analyze(source: &Source, options: Options) -> Result<Vec<report::Function>, Error> {
    let run = || {
        let bodies = lower::bodies(&source.parse()?, options.statements).into_iter();
        let functions = bodies.map(|(name, body)| interpret::run(name, &body, options));
        Ok(functions.collect())
    };
    // The parser and the lowering recurse, so they get a stack of a known size.
    thread::scope(|scope| {
        let builder = thread::Builder::new().stack_size(source::STACK_BYTES);
        let worker = builder.spawn_scoped(scope, run);
        let worker = worker.map_err(|error| source.error(0, error))?;
        worker.join().unwrap_or_else(|it| panic::resume_unwind(it))
    })
}
