//! The checker must reject an entry that tells the floor anything but the truth.

use amurth2_ir::spec::Precision;
use amurth2_rust::lower;
use amurth2_synth::{File, audit};

const SOURCE: &str = "
    #[reduced_transformer(
        gamma = |x: u64| self.lo <= x && x <= self.hi && (x - self.lo) % self.step == 0,
        valid = self.step > 0,
        lattice,
    )]
    struct Strided { lo: u64, hi: u64, step: u64 }

    #[reduced_transformer(domain = Strided, budget = 0.01)]
    fn mix(x: u64, y: u64) -> u64 { x * 3 + y }

    #[reduced_transformer(domain = Strided, budget = 0.01)]
    fn below(x: u64, y: u64) -> Option<u64> { (x < y).then_some(x) }
";

/// Each edit must apply, and must then be refused for the reason beside it.
fn refuses(code: &str, edits: &[(&str, &str, &str)], audit: impl Fn(&str) -> Result<(), String>) {
    assert_eq!(audit(code), Ok(()));
    for (old, new, complaint) in edits {
        assert!(code.contains(old), "no `{old}` in {code}");
        let message = audit(&code.replacen(old, new, 1)).expect_err(new);
        assert!(message.contains(complaint), "{old} to {new}: {message}");
    }
}

fn operation_refuses(name: &str, edits: &[(&str, &str, &str)]) {
    let mut file = File::new(SOURCE);
    let operation = lower::operation(&file.bundle(name).unwrap()).unwrap();
    let proved = file.operation(name).unwrap();
    assert!(audit::operation(&operation, proved.code(), Precision::Ideal).is_err());
    refuses(proved.code(), edits, |code| {
        let audited = audit::operation(&operation, code, Precision::Unproved);
        audited.map(drop).map_err(|refusal| refusal.message)
    });
}

#[test]
fn a_wrong_formula_is_refused() {
    operation_refuses(
        "mix",
        &[
            ("x * 3", "x * 2", "the operation"),
            ("v.assume(", "v.assume(x.lt(9)); v.assume(", "the operation"),
            ("v.assume(", "v.know(x.ne(y)); v.assume(", "the operation"),
            ("[x, y] = v.members", "[y, x] = v.members", "the operation"),
            ("x.le(hi)", "x.lt(hi)", "`gamma`"),
            ("x.le(hi)", "x.le(hi + 1)", "`gamma`"),
            ("step.gt(0)", "step.ge(0)", "`valid`"),
            (
                "v.observe(x)",
                "v.assume(x.ne(7)); v.observe(x)",
                "the concrete type",
            ),
            ("hi: u64::MAX", "hi: 7", "misses"),
        ],
    );
}

#[test]
fn a_wrong_call_is_refused() {
    let observed = "v.observe(x);".repeat(17);
    operation_refuses(
        "mix",
        &[
            (
                "member: &[floor::U64]",
                "member: &[floor::U32]",
                "as it must",
            ),
            ("fields: &[1]", "fields: &[1, 0]", "as it must"),
            ("fields: &[1]", "fields: &[3]", "cannot hold"),
            ("argument(y,", "argument(x,", "as it must"),
            ("        top(),", "*x,", "the operation"),
            ("v.observe(x);", &observed, "as it must"),
        ],
    );
    operation_refuses("below", &[("*x,", "*y,", "the operation")]);
}

#[test]
fn a_closure_can_only_state_formulas() {
    operation_refuses(
        "mix",
        &[
            ("x.le(hi)", "v.assume(x.le(3)); x.le(hi)", "cannot hold"),
            ("x.le(hi)", "x.le(hi) & x", "cannot hold"),
            ("v.observe(x)", "v.answer([x]); v.observe(x)", "cannot hold"),
            ("[x.greatest()]", "[x.greatest() + (1 / 0)]", "cannot hold"),
            ("[x.greatest()]", "[describe_strided()]", "cannot hold"),
            ("let [hi] =", "let [v] =", "cannot hold"),
        ],
    );
}

#[test]
fn a_name_means_what_it_does_to_rustc() {
    let respelled = "let [\u{e9}, y] = v.members(); let e\u{301} = y; let x = \u{e9};";
    let hidden = "fn Some(s: floor::Steps) -> Option<floor::Steps> { None } fn top(";
    operation_refuses(
        "mix",
        &[
            ("let [x, y] = v.members();", respelled, "normal form"),
            ("fn top(", hidden, "hides `Option::Some`"),
        ],
    );
}

#[test]
fn an_odd_concrete_type_gets_a_transformer() {
    let mut file = File::new(
        "#[reduced_transformer(helper)] enum Only { Num(u8) }
        #[reduced_transformer(gamma = |x: Only| match x { Only::Num(n) => n <= self.0 })]
        struct Most(u8);
        #[reduced_transformer(domain = Most, budget = 0.01)]
        fn half(x: Only) -> Only { match x { Only::Num(n) => Only::Num(n / 2) } }

        #[reduced_transformer(gamma = |x: Option<Bound>| x.is_none_or(|n| n <= self.0))]
        struct Ceiling(Bound);
        #[reduced_transformer(domain = Ceiling, budget = 0.01)]
        fn same(x: Option<Bound>) -> Option<Bound> { x }

        #[reduced_transformer(gamma = |_x: ()| self.0)]
        struct Reached(bool);
        #[reduced_transformer(args = (Ceiling,), output = Reached, budget = 0.01)]
        fn require(x: Option<Bound>) -> () { assert!(x.is_some()); }",
    );
    for name in ["half", "same", "require"] {
        let code = file.operation(name).unwrap().code().to_owned();
        assert!(code.contains(&format!("fn abstract_{name}(")), "{code}");
    }
}

#[test]
fn a_wrong_method_is_refused() {
    let mut file = File::new(SOURCE);
    let declaration = lower::declaration(&file.bundle("Strided").unwrap()).unwrap();
    let edits = [
        ("floor::join(a, b,", "floor::join(a, a,", "as it must"),
        ("floor::leq(a, b,", "floor::leq(b, a,", "as it must"),
        ("floor::meet(a, b,", "floor::reduce(a,", "as it must"),
        (
            "describe_strided(), top()",
            "describe_strided(), bottom()",
            "misses",
        ),
        ("x.le(hi)", "x.lt(hi)", "`gamma`"),
        ("= join(a, b)", "= meet(a, b)", "`widen`"),
        ("leq(b, a)", "leq(a, b)", "`widen`"),
    ];
    refuses(&file.domain("Strided").unwrap(), &edits, |code| {
        let audited = audit::domain(&declaration, code, Precision::Unproved);
        audited.map(drop).map_err(|refusal| refusal.message)
    });
}
