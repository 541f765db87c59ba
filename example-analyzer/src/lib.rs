//! The paper's case studies, written as any user of `amurth2` would, and an analyzer over them.

pub mod analysis;
pub mod domains;
pub mod odd_even;
