//! The entry points of the `amurth2` macros.
