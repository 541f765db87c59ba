//! What an entry records of a transformer for its user, beside its certificate. No proof rests on it.

use std::fmt;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Assessment {
    /// Why it is not `Ideal`, as a clause.
    pub reason: Option<String>,
    pub figure: Option<Figure>,
    /// Only if it is loose enough for a warning.
    pub complaint: Option<Complaint>,
    /// Whether the operation may overflow, where soundness does not speak of it.
    pub may_overflow: bool,
}

/// On how many sample inputs a transformer is best, among those where top is not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Figure {
    pub best: u32,
    /// Not 0.
    pub judged: u32,
}

/// An input on which a transformer is loose, and what to try. Each text is one line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Complaint {
    pub input: String,
    pub answer: String,
    pub best: String,
    pub advice: String,
}

impl Figure {
    /// To one decimal place.
    pub fn percent(self) -> f64 {
        (1000.0 * f64::from(self.best) / f64::from(self.judged)).round() / 10.0
    }

    pub fn is_under_half(self) -> bool {
        self.best < self.judged.div_ceil(2)
    }
}

impl fmt::Display for Figure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { best, judged } = self;
        write!(f, "{best} of {judged} sample inputs ({}%)", self.percent())
    }
}
