//! Synthesis from nothing, held to brute force in compiled Rust.
//!
//! Each domain here stands for a run of integers, so the best answer is the tightest value of each
//! component around the least and the greatest result.

use amurth2_ir::spec::{Assignment, Constant, Extended, Function, Precision, Term, Value};
use amurth2_rust::lower;
use amurth2_synth::{File, audit, driver};

const DOMAINS: &str = "
    #[reduced_transformer(helper)]
    fn leaves(b: Bound, modulus: i64, residue: i64) -> bool {
        match b { Bound::Finite(n) => n.rem_euclid(modulus) == residue, _ => true }
    }
    #[reduced_transformer(
        gamma = |x: i64| self.l <= x && x <= self.r,
        valid = leaves(self.l, 2, 1) && leaves(self.r, 2, 1),
    )]
    struct Odd { l: Bound, r: Bound }
    #[reduced_transformer(
        gamma = |x: i64| self.l <= x && x <= self.r,
        valid = leaves(self.l, 2, 0) && leaves(self.r, 2, 0),
    )]
    struct Even { l: Bound, r: Bound }
    #[reduced_transformer(product)]
    struct OddEven { o: Odd, e: Even }

    #[reduced_transformer(
        gamma = |x: i64| self.from <= x && x < self.until,
        valid = leaves(self.from, 3, 0) && leaves(self.until, 3, 0),
    )]
    struct Thirds { from: Bound, until: Bound }
    #[reduced_transformer(gamma = |x: i64| self.first * 4 <= x && x < self.last * 4 + 4)]
    struct Blocks { first: Bound, last: Bound }
    #[reduced_transformer(product)]
    struct Coarse { thirds: Thirds, blocks: Blocks }
";

const PAPER: &str = "grammar = {
    let E: Bound = [inputs, 0, 1, -E, E + E, E - E, min(E, E), max(E, E), Bound::NegInf, Bound::PosInf];
    Self { l: E, r: E }
}";

/// A domain of two components with two fields each.
struct Oracle {
    name: &'static str,
    /// The fields of the tightest value around `lo..=hi`.
    around: fn(i64, i64) -> [i64; 4],
    holds: fn([i64; 4], i64) -> bool,
}

const ODD_EVEN: Oracle = Oracle {
    name: "OddEven",
    around: |lo, hi| [(lo - 1) | 1, hi | 1, lo & !1, (hi + 1) & !1],
    holds: |[a, b, c, d], x| (a..=b).contains(&x) && (c..=d).contains(&x),
};

const COARSE: Oracle = Oracle {
    name: "Coarse",
    around: |lo, hi| {
        [
            lo.div_euclid(3) * 3,
            hi.div_euclid(3) * 3 + 3,
            lo >> 2,
            hi >> 2,
        ]
    },
    holds: |[a, b, c, d], x| (a..b).contains(&x) && (c..=d).contains(&(x >> 2)),
};

fn synthesize(keys: &str, function: &str) -> (Function, Precision) {
    let source = format!("{DOMAINS} #[reduced_transformer({keys}, name = t)] {function}");
    let operation = lower::operation(&File::new(source).bundle("f").unwrap()).unwrap();
    let proved = driver::formula(&operation).unwrap().proved;
    let mut functions = lower::entry(
        proved.code(),
        std::slice::from_ref(&operation.signature.output.ty),
    )
    .unwrap();
    (functions.remove("t").unwrap(), proved.precision())
}

fn assert_best(oracle: &Oracle, keys: &str, function: &str, concrete: impl Fn(i64, i64) -> i64) {
    let (transformer, precision) = synthesize(&format!("domain = {}{keys}", oracle.name), function);
    assert_eq!(precision, Precision::Ideal, "{function}");
    let finite = |n: i64| Constant::Bound(Extended::Finite(n.into()));
    let mut rng = fastrand::Rng::with_seed(2);
    // The components are drawn apart, so most values are not reduced.
    let mut draw = || {
        let inside = rng.i64(-9..=9);
        let [[a, b, ..], [.., c, d]] =
            [(); 2].map(|()| (oracle.around)(inside - rng.i64(0..6), inside + rng.i64(0..6)));
        [a, b, c, d]
    };
    for _ in 0..200 {
        let inputs = [draw(), draw()];
        let [xs, ys] = inputs.map(|input| {
            (-30..=30)
                .filter(|&x| (oracle.holds)(input, x))
                .collect::<Vec<_>>()
        });
        let results = || {
            xs.iter()
                .flat_map(|&x| ys.iter().map(move |&y| (x, y)))
                .map(|(x, y)| concrete(x, y))
        };
        let best = (oracle.around)(results().min().unwrap(), results().max().unwrap());
        let value = |(param, input): (&Value, [i64; 4])| {
            param.with_leaves(input.map(|n| Term::constant(finite(n))).into())
        };
        let output = transformer.value(
            &transformer
                .params
                .iter()
                .zip(inputs)
                .map(value)
                .collect::<Vec<_>>(),
        );
        assert_eq!(
            Assignment::default().eval_all(&output.leaves),
            best.map(finite),
            "{function} of {inputs:?}"
        );
    }
}

macro_rules! best {
    ($($test:ident: $oracle:ident, $keys:expr, |$x:ident, $y:ident| $body:expr;)*) => {$(
        #[test]
        fn $test() {
            let function = stringify!(fn f($x: i64, $y: i64) -> i64 { $body });
            assert_best(&$oracle, &$keys, function, |$x, $y| $body);
        }
    )*};
}

best! {
    a_sum_in_the_papers_grammar: ODD_EVEN, format!(", {PAPER}"), |x, y| x + y;
    a_sum_cut_off_at_zero: ODD_EVEN, format!(", {PAPER}"), |x, y| (x + y).max(0);
    the_larger_magnitude_at_depth_four: ODD_EVEN, format!(", {PAPER}, depth = 4"), |x, y| x.abs().max(y.abs());
    a_distance_with_no_grammar: ODD_EVEN, "", |x, y| (x - y).abs();
    branches_that_cross_between_bounds: ODD_EVEN, "", |x, y| x.min(y - x);
    large_constants: ODD_EVEN, "", |x, y| (3 * x - y + 70).clamp(50, 100);
    a_shift_is_a_quotient: ODD_EVEN, "", |x, y| (x >> 1) + y;
    a_complement_is_a_difference: ODD_EVEN, "", |x, y| !x + y;
    bounds_that_are_scaled_or_open: COARSE, "", |x, y| x.abs() - y;
}

#[test]
fn a_constant_past_i64_falls_back_alone() {
    let domains = "
        #[reduced_transformer(gamma = |x: i64| self.l <= x && x <= self.r)]
        struct Run { l: Bound, r: Bound }
        #[reduced_transformer(gamma = |x: i64| match self { Self::Is(c) => *c == x, Self::Any => true })]
        enum Known { Is(i64), Any }
        #[reduced_transformer(product)]
        struct Both { run: Run, known: Known }
        #[reduced_transformer(domain = Both)]
        fn f(x: i64, y: i64) -> i64 { x + y }
    ";
    let proved = File::new(domains).operation("f").unwrap();
    assert_eq!(proved.precision(), Precision::Ideal, "{}", proved.code());
}

#[test]
fn two_runs_write_the_same_bytes() {
    let source = format!(
        "{DOMAINS} #[reduced_transformer(domain = Coarse)] fn f(x: i64) -> i64 {{ x.abs() }}"
    );
    let run = || File::new(&source).operation("f");
    assert_eq!(run().unwrap(), run().unwrap());
}

#[test]
fn a_flag_may_override_the_bounds() {
    let source = "
        #[reduced_transformer(gamma = |x: u8| self.from <= x && x < self.until || self.is_any)]
        struct Run { from: u8, until: u8, is_any: bool }
        #[reduced_transformer(domain = Run)]
        fn f(x: u8, y: u8) -> u8 { x.max(y) }
    ";
    let proved = File::new(source).operation("f").unwrap();
    assert_eq!(proved.precision(), Precision::Ideal, "{}", proved.code());
}

#[test]
fn a_product_that_may_overflow_is_bounded_by_its_corners() {
    let domain = "#[reduced_transformer(gamma = |x: i64| self.l <= x && x <= self.r)]
        struct D { l: i64, r: i64 }";
    let args = "&D { l: -3, r: 5 }, &D { l: -7, r: 2 }";
    assert_gives(
        domain,
        "x: i64, y: i64",
        "x * y",
        args,
        "D { l: -35, r: 21 }",
    );
}

#[test]
fn a_wrapping_sum_of_intervals_is_searched_at_its_width() {
    let domain = "#[reduced_transformer(gamma = |x: i64| self.0 <= x && x <= self.1)]
        struct D(Bound, Bound);";
    let args =
        "&D(Wide::from(i64::MAX - 1), Wide::from(i64::MAX)), &D(Wide::from(3), Wide::from(4))";
    let wrapped = format!("D(Finite({}), Finite({}))", i64::MIN + 1, i64::MIN + 3);
    assert_gives(
        domain,
        "x: i64, y: i64",
        "x.wrapping_add(y)",
        args,
        &wrapped,
    );
}

#[test]
fn a_large_reduction_is_proved_apart_and_still_audited() {
    let mut file = File::new(
        "#[reduced_transformer(gamma = |x: i64| self.l <= x && x <= self.r)]
        struct Run { l: Bound, r: Bound }
        #[reduced_transformer(gamma = |x: i64| match self {
            Self::Zero => x.rem_euclid(3) == 0,
            Self::One => x.rem_euclid(3) == 1,
            Self::Two => x.rem_euclid(3) == 2,
            Self::Any => true,
        })]
        enum Third { Zero, One, Two, Any }
        #[reduced_transformer(product)]
        struct Both { run: Run, third: Third }
        #[reduced_transformer(domain = Both)]
        fn f(x: i64) -> i64 { x + 1 }",
    );
    let operation = lower::operation(&file.bundle("f").unwrap()).unwrap();
    let proved = driver::formula(&operation).unwrap().proved;
    audit::operation(&operation, proved.code(), proved.precision()).unwrap();
    // One breaks σ, and the other its caller.
    for (old, new) in [
        ("rem_euclid(3)", "rem_euclid(4)"),
        ("run.l + 1", "run.l + 2"),
    ] {
        let code = proved.code().replacen(old, new, 1);
        assert_ne!(code, proved.code());
        let refusal = audit::operation(&operation, &code, proved.precision()).unwrap_err();
        assert!(refusal.message.contains("unsound"), "{}", refusal.message);
    }
}

/// The formula for `body`, on a `domain` called `D`, gives `expected` on `args`.
fn assert_gives(domain: &str, params: &str, body: &str, args: &str, expected: &str) {
    let operation = format!("#[reduced_transformer(domain = D, name = t)] fn f({params}) -> i64");
    let mut file = File::new(format!("{domain} {operation} {{ {body} }}"));
    let ty = lower::interface(&file.bundle("f").unwrap()).unwrap().output;
    let found = driver::formula(&lower::operation(&file.bundle("f").unwrap()).unwrap()).unwrap();
    let code = found.proved.code().to_owned() + &format!("fn call() -> D {{ t({args}) }}");
    let functions = lower::entry(&code, &[ty]).unwrap();
    assert_eq!(functions["call"].body.value.to_string(), expected, "{code}");
}

#[test]
fn a_modulus_may_be_a_field() {
    let domain = "#[reduced_transformer(
        gamma = |x: i64| if self.m == 0 { x == self.r } else { x.rem_euclid(self.m) == self.r },
        valid = self.m == 0 || 0 <= self.r && self.r < self.m,
    )] struct D { m: i64, r: i64 }";
    assert_gives(
        domain,
        "x: i64",
        "-x",
        "&D { m: 1000, r: 1 }",
        "D { m: 1000, r: 999 }",
    );
}

#[test]
fn constants_fold_through_any_operator() {
    let domain = "#[reduced_transformer(
        gamma = |x: i64| match self { Self::Is(c) => *c == x, Self::Any => true },
    )] enum D { Is(i64), Any }";
    assert_gives(
        domain,
        "x: i64, y: i64",
        "x ^ y",
        "&D::Is(-77), &D::Is(1234)",
        "Is(-1183)",
    );
}

#[test]
fn a_product_too_wide_for_any_integer_keeps_its_sign() {
    let domain = "#[reduced_transformer(gamma = |x: i64| match self {
        Self::Below => x < 0, Self::Above => x > 0, Self::Any => true,
    })] enum D { Below, Above, Any }";
    let args = "&D::Below, &D::Above, &D::Below";
    assert_gives(domain, "x: i64, y: i64, z: i64", "x * y * z", args, "Above");
}
