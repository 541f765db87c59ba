//! Assembles the generated crate: a module for each domain or pair, with its operations and checks.

use fastrand::Rng;

use super::domains::{self, Integer, Kind};
use super::operations::Expressions;

const WIDTHS: [u32; 4] = [8, 16, 32, 64];

/// Two spellings of an operation, and whether they agree only far from overflow.
const SYNONYMS: [(&str, &str, bool); 4] = [
    ("x * 4", "x << 2", true),
    ("x + y", "x.wrapping_add(y)", true),
    ("x.wrapping_mul(4)", "x << 2", false),
    ("x - y", "x.wrapping_sub(y)", true),
];

/// The source of `main.rs`, with eight domains and forty operations.
pub fn generate(seed: u64) -> String {
    let rng = &mut Rng::with_seed(seed);
    let mut kinds = Kind::ALL;
    rng.shuffle(&mut kinds);
    let alone = kinds.into_iter().zip(SYNONYMS);
    let mut modules = Vec::from_iter(alone.map(|(kind, synonyms)| single(rng, kind, synonyms)));
    modules.push(pair(rng, domains::struct_and_product, &WIDTHS));
    // Whatever the seed, one type is wide.
    modules.push(pair(rng, domains::option_and_enum, &[32, 64]));

    let (mut source, mut calls) = (String::new(), String::new());
    for (
        index,
        Module {
            integer,
            items,
            checks,
        },
    ) in modules.iter().enumerate()
    {
        source += &integer.substitute(&format!(
            "mod m{index} {{\nuse crate::checks::*;\nuse amurth2::reduced_transformer;\n\
             {items}pub fn check() {{\n{checks}}}\n}}\n\n"
        ));
        calls += &format!("    m{index}::check();\n");
    }
    format!(
        "#![allow(unused)]\nmod checks;\nconst SEED: u64 = {seed};\n\n\
         {source}fn main() {{\n{calls}}}\n"
    )
}

struct Module {
    integer: Integer,
    items: String,
    checks: String,
}

impl Module {
    fn new(integer: Integer, items: String) -> Self {
        Self {
            integer,
            items,
            checks: String::new(),
        }
    }

    /// Adds an operation, checked to be sound and exact. Further checks can refer to it by `name`.
    fn operation(&mut self, domain: &str, name: &str, body: &str) {
        let mut words = body.split(|c: char| !c.is_alphanumeric());
        let (parameters, arguments) = if words.any(|word| word == "y") {
            ("x: $T, y: $T", "x, y")
        } else {
            ("x: $T", "x")
        };
        let result = if body.contains("None") {
            "Option<$T>"
        } else {
            "$T"
        };
        self.items += &format!(
            "#[reduced_transformer(domain = {domain}, budget = 0.01)]\n\
             fn {name}({parameters}) -> {result} {{ {body} }}\n"
        );
        self.checks += &format!(
            "    let {name} = Operation::<{domain}> {{
        text: {body:?},
        concrete: |x, y| {name}({arguments}).into(),
        transformer: |x, y| abstract_{name}({arguments}),
    }};\n"
        );
        self.check(&format!("{name}.is_sound()"));
        self.check(&format!("{name}.is_exact_on_single_values()"));
    }

    fn guard(&mut self, domain: &str, name: &str, condition: &str) {
        self.operation(
            domain,
            name,
            &format!("if {condition} {{ Some(x) }} else {{ None }}"),
        );
        self.check(&format!("{name}.is_empty_if_nothing_passes()"));
    }

    fn check(&mut self, call: &str) {
        self.checks += &format!("    {call};\n");
    }
}

/// One domain, with seven operations.
fn single(rng: &mut Rng, kind: Kind, (one, other, is_near_zero): (&str, &str, bool)) -> Module {
    // To tell a looser answer from an incomparable one, the checks must try every number.
    let integer = Integer::random(rng, if kind.has_best() { &WIDTHS } else { &[8] });
    let domain = &format!("{kind:?}Domain");
    let mut module = Module::new(integer, kind.source(domain, rng));
    let mut expressions = Expressions { rng, integer };

    module.operation(domain, "identity", "x");
    module.check("identity.loses_nothing()");
    module.guard(domain, "guard", &expressions.condition());

    let (first, second) = (expressions.tree(2), expressions.tree(1));
    module.operation(domain, "first", &first);
    module.operation(domain, "second", &second);
    module.operation(domain, "both", &format!("let x = {first}; {second}"));
    module.check("both.is_no_looser_than_steps(&first, &second)");

    module.operation(domain, "one", one);
    module.operation(domain, "other", other);
    module.check(&format!("one.agrees_with_synonym(&other, {is_near_zero})"));
    module
}

/// Two spellings of a domain, each with the same three operations.
fn pair(rng: &mut Rng, domains: fn(&mut Rng) -> String, widths: &[u32]) -> Module {
    let integer = Integer::random(rng, widths);
    let mut module = Module::new(integer, domains(rng));
    let mut expressions = Expressions { rng, integer };
    let (short, long) = (expressions.tree(1), expressions.tree(3));
    for (domain, prefix) in [("One", "one"), ("Other", "other")] {
        module.guard(domain, &format!("{prefix}_guard"), "x < y");
        module.operation(domain, &format!("{prefix}_short"), &short);
        module.operation(domain, &format!("{prefix}_long"), &long);
    }
    for name in ["guard", "short", "long"] {
        module.check(&format!("one_{name}.agrees_across_domains(&other_{name})"));
    }
    module
}
