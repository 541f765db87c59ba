//! Derived lattices and the ready-made integer domains, compiled and run against brute force.

mod derived;
mod domains;
mod operations;
mod oracle;
mod progressions;
mod shapes;
mod texts;
mod variants;
mod written;
