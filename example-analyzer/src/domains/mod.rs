//! The products that the analyzer can run on.

pub mod bit_guards;
pub mod bits64;
pub mod bits8;
pub mod interval_parity;
pub mod javascript;
pub mod jsai;
pub mod odd_even;
pub mod safe;
pub mod truth;
