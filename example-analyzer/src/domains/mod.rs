//! The products that the analyzer can run on.

pub mod javascript;
pub mod jsai;
pub mod safe;
