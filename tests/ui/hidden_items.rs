use amurth2::reduced_transformer;

// A macro's output is in no file, so nothing but rustc can see these.
macro_rules! unseen {
    ($($item:item)*) => { $($item)* };
}

mod annotated {
    use amurth2::reduced_transformer;

    #[reduced_transformer(helper)]
    pub fn step(x: u8) -> u8 {
        x / 2
    }

    #[reduced_transformer(helper)]
    pub const LIMIT: u8 = 1;

    #[reduced_transformer(helper)]
    pub const FLOOR: u8 = 1;

    #[reduced_transformer(helper)]
    pub type Word = u8;

    #[reduced_transformer(helper)]
    pub enum Level {
        Low,
        High,
    }
}

mod hiding {
    pub use crate::annotated::*;

    unseen! {
        pub fn step(x: u8) -> u8 { x }
        pub const LIMIT: u8 = 2;
        pub static FLOOR: u8 = 2;
        pub type Word = i8;
        pub enum Level { High, Low }
    }
}

#[reduced_transformer(helper)]
fn by_path(x: u8) -> u8 {
    hiding::step(x) + hiding::Level::Low as u8
}

use hiding::LIMIT as CEILING;

#[reduced_transformer(helper)]
fn by_import() -> u8 {
    CEILING
}

mod by_glob {
    use crate::hiding::*;

    #[amurth2::reduced_transformer(helper)]
    fn halve(x: u8) -> u8 {
        (x as Word / 2) as u8 + FLOOR
    }
}

fn main() {}
