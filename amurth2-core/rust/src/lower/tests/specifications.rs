//! Domains, operations, grammars and transformers, and the shape of their terms.

use amurth2_ir::spec::{Declaration, Grammar, Operation, Reading, Term};

use super::{Profile, lower_closure};
use crate::lower;
use crate::syntax::Bundle;

pub const DOMAINS: &str = "
    #[reduced_transformer(helper)]
    fn holds(range: &Range, x: i64) -> bool { range.lo <= x && x <= range.hi }

    #[reduced_transformer(
        gamma = |x: i64| holds(self, x),
        top = Range { lo: Bound::NegInf, hi: Bound::PosInf },
        grammar = { let B: Bound = [inputs, B + 1]; Self { lo: B, hi: B } },
        depth = 2,
    )]
    struct Range { lo: Bound, hi: Bound }

    #[reduced_transformer(gamma = |x: i64| match self { Self::Zero => x == 0, Zeroness::Any => true }, top = Self::Any)]
    enum Zeroness { Zero, Any }

    #[reduced_transformer(product)]
    struct Both { r: Range, z: Zeroness }

    #[reduced_transformer(product)]
    struct Three { both: Both, other: Range }

    #[reduced_transformer(gamma = |x: T| x & self.zeros == 0, top = Self { zeros: 0 })]
    struct Zeros<T> { zeros: T }

    #[reduced_transformer(gamma = |x: Option<i64>| true, top = Anything)]
    struct Anything;
";

fn bundle(item: &str) -> Bundle {
    Bundle::from_source(&format!("{DOMAINS} {item}"), "f").unwrap()
}

fn operation(item: &str) -> Operation {
    lower::operation(&bundle(item)).unwrap()
}

fn productions(grammar: &Grammar, nonterminal: usize) -> Vec<String> {
    let all = grammar.nonterminals[nonterminal].productions.iter();
    all.map(|production| {
        format!(
            "{:?}{}",
            production.value.leaves,
            if production.recursive { "*" } else { "" }
        )
    })
    .collect()
}

#[test]
fn terms_are_small() {
    for (closure, expected) in [
        ("|a: i64| a.abs()", "Max[a, Neg[a]]"),
        ("|a: i64| a.clamp(0, 9) as i128", "Min[Max[a, 0], 9]"),
        ("|a: u8, b: u8| a.saturating_sub(b)", "Max[Sub[a, b], 0]"),
        ("|a: Bound, b: i64| a <= b", "Le[a, Finite[b]]"),
        (
            "|a: i64, b: bool, c: bool| { if b { return 1; } if c { return 2; } a }",
            "Ite[b, 1, Ite[c, 2, a]]",
        ),
        (
            "|a: i64| match a { 0 => 5, 1 => 6, _ => a }",
            "Ite[Eq[a, 0], 5, Ite[Eq[a, 1], 6, a]]",
        ),
        (
            "|a: i64, b: i64| [a, b, 0].into_iter().min().unwrap()",
            "Min[Min[a, b], 0]",
        ),
    ] {
        let function = lower_closure("", closure, Profile::Debug).unwrap();
        assert_eq!(format!("{:?}", function.body.value.term()), expected);
    }
}

#[test]
fn each_overflow_is_of_its_own_kind() {
    for (ty, kind) in [("i8", 1), ("i64", 2), ("Bound", 3)] {
        let failure = lower_closure("", &format!("|a: {ty}| a + 1"), Profile::Debug)
            .unwrap()
            .body
            .failure;
        let all = [
            failure.panics,
            failure.overflows,
            failure.overflows_i64,
            failure.overflows_bound,
        ];
        assert_eq!(
            all.map(|term| term.as_bool().is_none()),
            std::array::from_fn(|index| index == kind),
            "{ty}"
        );
    }
}

#[test]
fn a_product_of_products_is_flattened() {
    let bundle = Bundle::from_source(DOMAINS, "Three").unwrap();
    let Declaration::Product { components, .. } = lower::declaration(&bundle).unwrap() else {
        panic!("expected a product");
    };
    let places: Vec<_> = components
        .iter()
        .map(|c| (c.field.as_str(), c.offset))
        .collect();
    assert_eq!(places, [("both.r", 0), ("both.z", 2), ("other", 3)]);
    assert_eq!(
        format!("{:?}", components[0].gamma.body.value.term()),
        "And[Le[self.lo, Finite[x]], Le[Finite[x], self.hi]]"
    );
}

#[test]
fn none_is_no_result_unless_the_domain_holds_it() {
    let body = "fn f(x: i64) -> Option<i64> { if x < 0 { Some(x) } else { None } }";
    let partial = operation(&format!("#[reduced_transformer(domain = Range)] {body}"))
        .signature
        .concrete
        .body;
    assert_eq!(
        format!("{:?} {:?}", partial.value.leaves, partial.failure.panics),
        "[x] Le[0, x]"
    );
    let total = operation(&format!(
        "#[reduced_transformer(domain = Range, output = Anything)] {body}"
    ))
    .signature
    .concrete
    .body;
    assert_eq!(
        (
            total.value.ty.to_string().as_str(),
            total.failure.panics.as_bool()
        ),
        ("Option<i64>", Some(false))
    );
}

#[test]
fn a_debug_assertion_fails_a_transformer_but_not_an_operation() {
    let bundle = bundle(
        "#[reduced_transformer(verify = |x: i64| { debug_assert!(x > 0); (x < 9).then_some(1) })]
        fn f(a: &Range) -> Range { debug_assert!(a.contains(&1) && a.is_valid()); Range { ..*a } }",
    );
    let verification = lower::verification(&bundle).unwrap();
    assert_eq!(
        format!("{:?}", verification.signature.concrete.body.failure.panics),
        "Le[9, a]"
    );
    assert_eq!(
        format!("{:?}", verification.transformer.body.failure.panics),
        "Not[And[Le[a.lo, Finite(1)], Le[Finite(1), a.hi]]]"
    );
}

#[test]
fn the_interface_matches_the_operation() {
    let item = "#[reduced_transformer(args = (Zeros<u8>, Zeros<u16>, Both), output = Zeros<u8>)]
        fn f(_: u8, mut arg0: u16, &z: &i64) -> u8 { arg0 as u8 }";
    let (interface, operation) = (lower::interface(&bundle(item)).unwrap(), operation(item));
    let args: Vec<_> = interface
        .args
        .iter()
        .map(|(name, ty)| format!("{name}: {ty}"))
        .collect();
    assert_eq!(args, ["arg0_: ZerosU8", "arg0: ZerosU16", "z: Both"]);
    assert!(
        operation
            .signature
            .args
            .iter()
            .map(|(name, domain)| (name.clone(), domain.ty.clone()))
            .eq(interface.args)
    );
    assert_eq!(
        (operation.name.as_str(), &operation.signature.output.ty),
        ("abstract_f", &interface.output)
    );
}

#[test]
fn the_nearest_grammar_wins() {
    let grammars = |keys: &str| {
        let grammars = operation(&format!(
            "#[reduced_transformer(domain = Both, {keys})] fn f(x: i64) -> i64 {{ x }}"
        ))
        .grammars;
        let describe = |grammar: &Option<Grammar>| {
            grammar
                .as_ref()
                .map(|g| format!("{}{}", g.nonterminals[0].name, g.depth))
        };
        grammars
            .iter()
            .map(|grammar| describe(grammar).unwrap_or_default())
            .collect::<Vec<_>>()
    };
    assert_eq!(grammars(""), ["B2", ""]);
    assert_eq!(grammars("depth = 1"), ["B1", ""]);
    assert_eq!(
        grammars("grammar = { let G: Self = [inputs]; G }"),
        ["G3", "G3"]
    );
    assert_eq!(
        grammars(
            "grammar = { let G: Self = [inputs]; G }, grammar(z) = { let Z: Self = [Self::Any]; Z }"
        ),
        ["G3", "Z3"]
    );
}

#[test]
fn productions_have_holes() {
    let operation = operation(
        "#[reduced_transformer(domain = Both, grammar(r) = {
            let E: Bound = [inputs, -1, min(E, 0), if C { A } else { x.r.lo }];
            let C: bool = [E < 1];
            let A: Bound = [A - A];
            Self { lo: E, hi: A }
        })]
        fn f(x: i64) -> i64 { x }",
    );
    let grammar = operation.grammars[0].as_ref().unwrap();
    assert_eq!(
        productions(grammar, 0),
        [
            "[x.r.lo]",
            "[x.r.hi]",
            "[Finite(-1)]",
            "[Min[E#0, Finite(0)]]*",
            "[Ite[C#0, A#1, x.r.lo]]*"
        ]
    );
    assert_eq!(productions(grammar, 1), ["[Lt[E#0, Finite(1)]]*"]);
    assert_eq!(
        format!("{:?}", grammar.nonterminals[0].productions[4].panics),
        "Or[C#0!, And[C#0, A#1!]]"
    );
    assert_eq!(
        (grammar.start.holes.len(), grammar.start.recursive),
        (2, false)
    );
}

#[test]
fn examples_are_constants() {
    let operation = operation(
        "#[reduced_transformer(domain = Range, positive = [((Range { lo: 1.into(), hi: Bound::PosInf },), 2 * 3)])]
        fn f(x: i64) -> i64 { x }",
    );
    let example = &operation.positive[0];
    assert_eq!(
        format!("{} {}", example.inputs[0], example.output),
        "Range { lo: Finite(1), hi: PosInf } 6"
    );
}

/// Two types of one name get distinct names, and each reads its entry under its own.
#[test]
fn basics_come_from_the_entry() {
    let mut bundle = bundle(
        "#[reduced_transformer(gamma = |x: i64| x <= self.0)] struct Twin(i64);
        #[reduced_transformer(args = (Range,), output = Twin)] fn f(x: i64) -> i64 { x }",
    );
    let twin = bundle
        .items
        .iter_mut()
        .find(|item| item.source.ident() == "Twin")
        .unwrap();
    twin.source = crate::syntax::Source::Struct(syn::parse_quote!(
        struct Range(i64);
    ));
    twin.basics = Some("fn top() -> Range { Range(i64::MAX) } fn is_bottom(a: &Range) -> bool { !fits(i128::from(a.0)) }".into());
    let signature = lower::operation(&bundle).unwrap().signature;
    assert_eq!(signature.args[0].1.ty.to_string(), "Range");
    assert_eq!(signature.output.ty.to_string(), "Range2");
    assert_eq!(
        signature.output.top().to_string(),
        format!("Range({})", i64::MAX)
    );
    assert_eq!(
        signature.output.is_bottom.body.value.term(),
        &Term::bool(false)
    );
    assert_eq!(
        signature.concrete.body.failure.occurs(Reading::Machine),
        Term::bool(false)
    );
}
