//! SAFE and JSAI, held to brute force and to Node.

mod lattice;
mod node;
mod precision;

use std::fmt::Debug;

use amurth2::domains::{Interval, StringSet, Truth};
use amurth2::{Domain, Lattice};
use example_analyzer::domains::jsai::{self, Constant, Jsai, NumberSpecialOrOther as Nos};
use example_analyzer::domains::safe::{self, NumberOrOther as No, Safe};

/// Strings that cross between classes under some operation, and plain ones.
const STRINGS: &[&str] = &[
    "",
    "0",
    "7",
    "12",
    "-1",
    "1.5",
    ".5",
    "1e3",
    "0x1F",
    "NaN",
    "Infinity",
    "-Infinity",
    "N",
    "aN",
    "-",
    ".",
    "e3",
    "x1",
    "a",
    "b",
    "ab",
    " 12\u{feff}",
    "\u{85}1",
    " pop ",
    " ",
    "0x\u{fb00}",
    "ΑΣ",
    "İ",
    "ß",
    "😀1",
    "length",
    "LENGTH",
    "pop",
    "join",
    "valueOf",
    "indexOf",
    "toString",
    "propertyIsEnumerable",
    "len",
    "gth",
    "po",
    "p",
    "1pop",
    "popjoin",
    "a1234567890",
];

type Unary<D> = (&'static str, fn(&str) -> String, fn(&D) -> D);

/// One of the two products, taken apart with no help from the engine.
trait Study: Lattice<Concrete = str> + Clone + Debug + PartialEq + 'static {
    type Class: Lattice<Concrete = str> + Copy + Debug + PartialEq + 'static;

    const CAPACITY: usize;
    /// Each comes before those that include it.
    const CLASSES: &[Self::Class];
    const UNARY: [Unary<Self>; 3];
    const CONCAT: fn(&Self, &Self) -> Self;
    const CONTAINS: fn(&Self, &Self) -> Truth;
    const CHAR_AT: fn(&Self, &Interval) -> Self;

    /// `None` is top.
    fn new(strings: Option<&[String]>, class: Self::Class) -> Self;

    fn strings(&self) -> Option<Vec<String>>;

    fn class(&self) -> Self::Class;

    fn least_class(strings: &[String]) -> Self::Class {
        let holds_all = |class: &&Self::Class| strings.iter().all(|s| class.contains(s));
        *Self::CLASSES.iter().find(holds_all).unwrap()
    }

    /// The best value for these strings.
    fn of(strings: impl IntoIterator<Item = String>) -> Self {
        let mut strings: Vec<_> = strings.into_iter().collect();
        strings.sort();
        strings.dedup();
        let few = (strings.len() <= Self::CAPACITY).then_some(&strings[..]);
        Self::new(few, Self::least_class(&strings))
    }

    /// Any value, which may be unreduced or empty.
    fn random(random: &mut fastrand::Rng) -> Self {
        let count = random.usize(..=Self::CAPACITY + 1).min(Self::CAPACITY);
        let strings =
            Vec::from_iter((0..count).map(|_| random.choice(STRINGS).unwrap().to_string()));
        let class = match random.bool() {
            true => Self::least_class(&strings),
            false => *random.choice(Self::CLASSES).unwrap(),
        };
        Self::new((random.u8(..3) > 0).then_some(&strings), class)
    }

    /// All its members if they are few, and else those among [`STRINGS`].
    fn members(&self) -> Vec<String> {
        let candidates = self
            .strings()
            .unwrap_or_else(|| STRINGS.iter().map(|s| s.to_string()).collect());
        candidates
            .into_iter()
            .filter(|s| self.contains(s))
            .collect()
    }
}

impl Study for Safe {
    type Class = No;

    const CAPACITY: usize = 3;
    const CLASSES: &[No] = &[No::Bottom, No::Numeric, No::Other, No::Top];
    const UNARY: [Unary<Self>; 3] = [
        ("trim", safe::trim, safe::abstract_trim),
        ("toLowerCase", safe::to_lower, safe::abstract_to_lower),
        ("toUpperCase", safe::to_upper, safe::abstract_to_upper),
    ];
    const CONCAT: fn(&Self, &Self) -> Self = safe::abstract_concat;
    const CONTAINS: fn(&Self, &Self) -> Truth = safe::abstract_contains;
    const CHAR_AT: fn(&Self, &Interval) -> Self = safe::abstract_char_at;

    fn new(strings: Option<&[String]>, class: No) -> Self {
        let set = strings.map_or(StringSet::top(), StringSet::of);
        Self { set, class }
    }

    fn strings(&self) -> Option<Vec<String>> {
        Some(self.set.members()?.into_iter().map(String::from).collect())
    }

    fn class(&self) -> No {
        self.class
    }
}

impl Study for Jsai {
    type Class = Nos;

    const CAPACITY: usize = 1;
    const CLASSES: &[Nos] = &[
        Nos::Bottom,
        Nos::Numeric,
        Nos::Special,
        Nos::Other,
        Nos::NotSpecial,
        Nos::NotNumeric,
        Nos::Top,
    ];
    const UNARY: [Unary<Self>; 3] = [
        ("trim", jsai::trim, jsai::abstract_trim),
        ("toLowerCase", jsai::to_lower, jsai::abstract_to_lower),
        ("toUpperCase", jsai::to_upper, jsai::abstract_to_upper),
    ];
    const CONCAT: fn(&Self, &Self) -> Self = jsai::abstract_concat;
    const CONTAINS: fn(&Self, &Self) -> Truth = jsai::abstract_contains;
    const CHAR_AT: fn(&Self, &Interval) -> Self = jsai::abstract_char_at;

    fn new(strings: Option<&[String]>, class: Nos) -> Self {
        let constant = match strings {
            Some([]) => Constant::Bottom,
            Some([only]) => Constant::Is(only.clone()),
            _ => Constant::Top,
        };
        Self { constant, class }
    }

    fn strings(&self) -> Option<Vec<String>> {
        match &self.constant {
            Constant::Bottom => Some(Vec::new()),
            Constant::Is(only) => Some(vec![only.clone()]),
            Constant::Top => None,
        }
    }

    fn class(&self) -> Nos {
        self.class
    }
}
