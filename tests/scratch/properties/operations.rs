//! Generates the bodies of operations on `x` and `y`, of the type `$T`.

use fastrand::Rng;

use super::domains::{Integer, pick};

pub struct Expressions<'a> {
    pub rng: &'a mut Rng,
    pub integer: Integer,
}

impl Expressions<'_> {
    /// A tree of operators, `depth` deep on the left. Its leftmost leaf is `x`.
    pub fn tree(&mut self, depth: u32) -> String {
        if depth == 0 {
            return "x".into();
        }
        let (a, b) = (self.tree(depth - 1), self.operand(depth - 1));
        let rng = &mut *self.rng;
        match rng.u8(..12) {
            0 | 1 => format!("({a} {} {b})", pick(rng, ["+", "-", "*"])),
            2 => {
                let overflow = pick(rng, ["wrapping", "saturating"]);
                format!("{a}.{overflow}_{}({b})", pick(rng, ["add", "sub", "mul"]))
            }
            3 | 4 => format!("({a} {} {b})", pick(rng, ["&", "|", "^"])),
            5 => format!("({a} {} {b})", pick(rng, ["/", "%"])),
            6 => format!(
                "({a} {} {})",
                pick(rng, ["<<", ">>"]),
                pick(rng, ["1", "3", "(y & 3)"])
            ),
            7 => format!("({a} as {} as $T)", pick(rng, ["u8", "i8", "i16", "u32"])),
            8 => format!("{a}.{}({b})", pick(rng, ["min", "max", "rem_euclid"])),
            9 => pick(rng, [format!("(!{a})"), format!("{a}.wrapping_neg()")]),
            _ => format!("(if {} {{ {a} }} else {{ {b} }})", self.comparison()),
        }
    }

    /// A condition that is settled by the ends of its arguments, and by their members near 0.
    pub fn condition(&mut self) -> String {
        match self.rng.u8(..3) {
            0 => format!("{} < x && x < {}", self.literal(), self.literal()),
            _ => self.comparison(),
        }
    }

    fn comparison(&mut self) -> String {
        if self.rng.bool() {
            format!("x {} y", pick(self.rng, ["<", "<=", ">", ">="]))
        } else {
            format!(
                "x {} {}",
                pick(self.rng, ["<", ">=", "==", "!="]),
                self.literal()
            )
        }
    }

    fn operand(&mut self, depth: u32) -> String {
        match self.rng.u8(..4) {
            0 if depth > 0 => self.tree(depth),
            0 | 1 => self.literal(),
            _ => "y".into(),
        }
    }

    /// A small number. It is never 0, since it may be a divisor.
    fn literal(&mut self) -> String {
        let is_negative = self.integer.is_signed && self.rng.u8(..3) == 0;
        format!(
            "({}{}_$T)",
            if is_negative { "-" } else { "" },
            self.rng.u8(1..=16)
        )
    }
}
