//! Reads and writes `build-cache/`. `docs/cache.md` states the format and the modes.

mod code;
mod entry;
mod job;
mod origin;
mod package;
mod store;
#[cfg(test)]
mod tests;

pub use code::{Functions, functions, pieces, remembered};
pub use entry::{Entry, Fault, Kind};
pub use job::{JOB_VARIABLE, Job, Outcome, Report, Task};
pub use origin::{Origin, VENDOR_MARKER};
pub use package::{DIRECTORY, Package};
pub use store::{Slot, is_leftover, read, stem};
