//! Generates the source of domains, varying their kind, type, field names and spelling of γ.
//!
//! The source has placeholders for its integer types, which [`Integer::substitute`] fills.

use fastrand::Rng;

const DERIVE: &str = "#[derive(Clone, Copy, Debug)]";

#[derive(Clone, Copy)]
pub struct Integer {
    pub is_signed: bool,
    pub bits: u32,
}

impl Integer {
    pub fn random(rng: &mut Rng, widths: &[u32]) -> Self {
        Self {
            is_signed: rng.bool(),
            bits: *rng.choice(widths).unwrap(),
        }
    }

    /// Puts this type for `$T`, and the unsigned one of its width for `$U`.
    pub fn substitute(self, source: &str) -> String {
        let sign = if self.is_signed { 'i' } else { 'u' };
        let source = source.replace("$T", &format!("{sign}{}", self.bits));
        source.replace("$U", &format!("u{}", self.bits))
    }
}

pub fn pick<T, const N: usize>(rng: &mut Rng, choices: [T; N]) -> T {
    rng.choice(choices).unwrap()
}

#[derive(Clone, Copy, Debug)]
pub enum Kind {
    Range,
    Strided,
    Congruence,
    Bits,
    Constant,
    Holed,
    Wrapped,
    TwoRanges,
}

impl Kind {
    pub const ALL: [Self; 8] = [
        Self::Range,
        Self::Strided,
        Self::Congruence,
        Self::Bits,
        Self::Constant,
        Self::Holed,
        Self::Wrapped,
        Self::TwoRanges,
    ];

    /// Whether every set of numbers has one least abstraction.
    pub fn has_best(self) -> bool {
        !matches!(self, Self::Holed | Self::Wrapped | Self::TwoRanges)
    }

    fn has_bottom(self) -> bool {
        !matches!(self, Self::Congruence | Self::Bits | Self::Wrapped)
    }

    /// The source of a domain of this kind.
    pub fn source(self, name: &str, rng: &mut Rng) -> String {
        let (items, cover) = match self {
            Self::Range => range(rng).structure(name),
            Self::Strided => strided(rng).structure(name),
            Self::Congruence => congruence(rng).structure(name),
            Self::Bits => bits(rng).structure(name),
            Self::Constant => constant(name, rng),
            Self::Holed => holed(rng).structure(name),
            Self::Wrapped => wrapped(rng).structure(name),
            Self::TwoRanges => two_ranges(rng).structure(name),
        };
        items + &subject(name, &cover, self)
    }
}

/// The domains `One` and `Other`: a range with a congruence or bits, as a struct and as a product.
pub fn struct_and_product(rng: &mut Rng) -> String {
    let (range, grid) = (range(rng), pick(rng, [congruence, bits])(rng));
    let ((bounds, of_bounds), (steps, of_steps)) =
        (range.structure("Bounds"), grid.structure("Grid"));
    let (whole, of_whole) = range.and(grid).structure("One");
    let product = format!(
        "#[reduced_transformer(product)]\n{DERIVE}\nstruct Other {{ bounds: Bounds, grid: Grid }}\n"
    );
    let of_product = format!("Other {{ bounds: {of_bounds}, grid: {of_steps} }}");
    let subjects = [("One", of_whole), ("Other", of_product)]
        .map(|(name, cover)| subject(name, &cover, Kind::Range));
    [whole, bounds, steps, product, subjects.concat()].concat()
}

/// The domains `One` and `Other`: a range whose open ends are `None`, and a variant of an enum.
pub fn option_and_enum(rng: &mut Rng) -> String {
    let (lo, hi) = bound_names(rng);
    let range = |name: &str, ty: &str, open: &str, closed: &str| {
        let end = |field: &str, value: &str, limit: &str, holds: &str| Fact {
            fields: vec![Field::new(
                field,
                ty,
                &format!(
                    "if s.{value} == $T::{limit}.into() {{ {open} }} \
                     else {{ {closed}(s.{value} as $T) }}"
                ),
            )],
            gamma: format!("match self.{field} {{ {open} => true, {closed}(n) => {holds} }}"),
        };
        let fact = end(lo, "lo", "MIN", "n <= x").and(end(hi, "hi", "MAX", "x <= n"));
        let (items, cover) = fact.structure(name);
        items + &subject(name, &cover, Kind::Range)
    };
    format!(
        "#[reduced_transformer(helper)]\n{DERIVE}\nenum End {{ Open, At($T) }}\n{}{}",
        range("One", "Option<$T>", "None", "Some"),
        range("Other", "End", "End::Open", "End::At"),
    )
}

/// Implements the trait that the checks need. `cover` is an expression in a `Summary` called `s`.
fn subject(name: &str, cover: &str, kind: Kind) -> String {
    let (has_best, has_bottom) = (kind.has_best(), kind.has_bottom());
    format!(
        "impl Subject for {name} {{
    const ENDS: (i128, i128) = ($T::MIN as i128, $T::MAX as i128);
    const HAS_BEST: bool = {has_best};
    const HAS_BOTTOM: bool = {has_bottom};
    fn cover(s: &Summary) -> Self {{ {cover} }}
}}\n"
    )
}

struct Field {
    declaration: String,
    /// The field in a struct literal, computed from `s`.
    initializer: String,
}

impl Field {
    fn new(name: &str, ty: &str, value: &str) -> Self {
        Self {
            declaration: format!("{name}: {ty}"),
            initializer: format!("{name}: {value}"),
        }
    }

    /// A field that copies a number of the summary.
    fn number(name: &str, ty: &str, of_summary: &str) -> Self {
        Self::new(name, ty, &format!("s.{of_summary} as {ty}"))
    }
}

/// Some fields, and what they say of `x`.
struct Fact {
    fields: Vec<Field>,
    gamma: String,
}

impl Fact {
    fn new(rng: &mut Rng, fields: impl Into<Vec<Field>>, gamma: String) -> Self {
        let mut fields = fields.into();
        rng.shuffle(&mut fields);
        Self { fields, gamma }
    }

    fn and(mut self, other: Self) -> Self {
        self.fields.extend(other.fields);
        Self {
            fields: self.fields,
            gamma: format!("({}) && ({})", self.gamma, other.gamma),
        }
    }

    /// An annotated struct, and the literal that covers `s`.
    fn structure(&self, name: &str) -> (String, String) {
        let list =
            |part: fn(&Field) -> &str| Vec::from_iter(self.fields.iter().map(part)).join(", ");
        let attribute = format!("#[reduced_transformer(gamma = |x: $T| {})]", self.gamma);
        let (declarations, initializers) = (list(|f| &f.declaration), list(|f| &f.initializer));
        (
            format!("{attribute}\n{DERIVE}\nstruct {name} {{ {declarations} }}\n"),
            format!("{name} {{ {initializers} }}"),
        )
    }
}

fn bound_names(rng: &mut Rng) -> (&'static str, &'static str) {
    pick(
        rng,
        [("lo", "hi"), ("min", "max"), ("start", "end"), ("q", "p")],
    )
}

fn between(rng: &mut Rng, lo: &str, hi: &str) -> String {
    pick(
        rng,
        [
            format!("self.{lo} <= x && x <= self.{hi}"),
            format!("self.{hi} >= x && x >= self.{lo}"),
            format!("(self.{lo}..=self.{hi}).contains(&x)"),
            format!("!(x < self.{lo} || x > self.{hi})"),
        ],
    )
}

/// That `x` is a whole number of steps from `origin`. A step of 0 leaves only the origin.
fn on_grid(rng: &mut Rng, origin: &str, step: &str) -> String {
    let distance = format!("x.abs_diff(self.{origin})");
    pick(
        rng,
        [
            format!("{distance}.is_multiple_of(self.{step})"),
            format!("x == self.{origin} || self.{step} != 0 && {distance} % self.{step} == 0"),
            format!(
                "if self.{step} == 0 {{ x == self.{origin} }} \
                 else {{ {distance} % self.{step} == 0 }}"
            ),
        ],
    )
}

fn bounds(lo: &str, hi: &str) -> [Field; 2] {
    [Field::number(lo, "$T", "lo"), Field::number(hi, "$T", "hi")]
}

fn range(rng: &mut Rng) -> Fact {
    let (lo, hi) = bound_names(rng);
    let gamma = between(rng, lo, hi);
    Fact::new(rng, bounds(lo, hi), gamma)
}

fn strided(rng: &mut Rng) -> Fact {
    let ((lo, hi), step) = (bound_names(rng), pick(rng, ["stride", "step", "by"]));
    let (within, aligned) = (between(rng, lo, hi), on_grid(rng, lo, step));
    let steps = Fact::new(rng, [Field::number(step, "$U", "step")], aligned);
    Fact::new(rng, bounds(lo, hi), within).and(steps)
}

fn congruence(rng: &mut Rng) -> Fact {
    let (origin, step) = pick(rng, [("offset", "modulus"), ("base", "period"), ("b", "a")]);
    let gamma = on_grid(rng, origin, step);
    Fact::new(
        rng,
        [
            Field::number(origin, "$T", "lo"),
            Field::number(step, "$U", "step"),
        ],
        gamma,
    )
}

fn bits(rng: &mut Rng) -> Fact {
    let (value, mask) = pick(rng, [("value", "mask"), ("bits", "known"), ("v", "k")]);
    let gamma = pick(
        rng,
        [
            format!("(x ^ self.{value}) & self.{mask} == 0"),
            format!("x & self.{mask} == self.{value} & self.{mask}"),
            format!("x | !self.{mask} == self.{value} | !self.{mask}"),
        ],
    );
    Fact::new(
        rng,
        [
            Field::number(value, "$T", "lo"),
            Field::number(mask, "$T", "common_bits"),
        ],
        gamma,
    )
}

fn holed(rng: &mut Rng) -> Fact {
    let hole = pick(rng, ["hole", "except", "not"]);
    let gamma = pick(
        rng,
        [
            format!("self.{hole} != Some(x)"),
            format!("self.{hole}.is_none_or(|n| n != x)"),
        ],
    );
    let missing = "(s.gap.1 - s.gap.0 > 1).then(|| (s.gap.0 + 1) as $T)";
    range(rng).and(Fact::new(
        rng,
        [Field::new(hole, "Option<$T>", missing)],
        gamma,
    ))
}

fn wrapped(rng: &mut Rng) -> Fact {
    let (lo, hi) = bound_names(rng);
    let gamma = pick(
        rng,
        [
            format!("x.wrapping_sub(self.{lo}) as $U <= self.{hi}.wrapping_sub(self.{lo}) as $U"),
            format!(
                "if self.{lo} <= self.{hi} {{ self.{lo} <= x && x <= self.{hi} }} \
                 else {{ self.{lo} <= x || x <= self.{hi} }}"
            ),
        ],
    );
    // It passes round the ends of the type where that leaves out a wide gap.
    let end = |name, wrapped, plain| {
        let value =
            format!("(if s.gap.1 - s.gap.0 > 64 {{ s.{wrapped} }} else {{ s.{plain} }}) as $T");
        Field::new(name, "$T", &value)
    };
    Fact::new(rng, [end(lo, "gap.1", "lo"), end(hi, "gap.0", "hi")], gamma)
}

fn two_ranges(rng: &mut Rng) -> Fact {
    let (lo, hi) = bound_names(rng);
    let [a, b, c, d] = [(lo, 1), (hi, 1), (lo, 2), (hi, 2)].map(|(end, n)| format!("{end}{n}"));
    let gamma = format!("({}) || ({})", between(rng, &a, &b), between(rng, &c, &d));
    let ends = [(a, "lo"), (b, "gap.0"), (c, "gap.1"), (d, "hi")];
    Fact::new(
        rng,
        ends.map(|(name, value)| Field::number(&name, "$T", value)),
        gamma,
    )
}

/// An annotated enum, and the expression that covers `s`.
fn constant(name: &str, rng: &mut Rng) -> (String, String) {
    let [none, one, any] = pick(
        rng,
        [["Bottom", "Const", "Top"], ["Dead", "Just", "Varying"]],
    );
    let gamma = pick(
        rng,
        [
            format!("match self {{ Self::{none} => false, Self::{one}(n) => *n == x, _ => true }}"),
            format!(
                "if let Self::{one}(n) = *self {{ x == n }} else {{ matches!(self, Self::{any}) }}"
            ),
        ],
    );
    let attribute = format!("#[reduced_transformer(gamma = |x: $T| {gamma})]");
    (
        format!("{attribute}\n{DERIVE}\nenum {name} {{ {none}, {one}($T), {any} }}\n"),
        format!("if s.lo == s.hi {{ Self::{one}(s.lo as $T) }} else {{ Self::{any} }}"),
    )
}
