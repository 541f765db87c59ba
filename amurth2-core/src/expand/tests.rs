use std::panic::catch_unwind;

use amurth2_ir::spec::Precision;
use amurth2_rust::lower;
use amurth2_rust::syntax::{Bundle, Digest};
use fastrand::Rng;
use quote::quote;

use crate::cache::{self, Entry, Kind};

const SOURCE: &str = r#"
    #[reduced_transformer(helper)] const LOW : i64 = - 1 ;
    #[reduced_transformer(helper)] fn holds ( r : & Range , x : i64 ) -> bool {
        match r . lo { Bound :: Finite ( n ) if n > x => false , _ => matches ! ( x , LOW | 0 ) || x <= r . hi }
    }
    #[reduced_transformer(
        gamma = | x : i64 | holds ( self , x ) , valid = self . lo <= self . hi ,
        top = Self { lo : Bound :: NegInf , hi : Bound :: PosInf }
    )]
    struct Range { lo : Bound , hi : Bound }
    #[reduced_transformer(
        args = ( Range , ) , output = Range , depth = 2 , k = 1 , budget = 0.5 , require = best , name = g ,
        grammar = { let E : Bound = [ inputs , 0 , E + E , min ( E , x . lo ) ] ; Self { lo : E , hi : E } } ,
        positive = [ ( ( Range { lo : Bound :: NegInf , hi : Bound :: PosInf } , ) , 1 ) ]
    )]
    fn f ( x : i64 ) -> i64 { let mut y = x ; for i in 0 .. 3 { y += i ; } assert ! ( y > 0 , "{y}" ) ; y }
"#;

const CODE: &str = "fn g ( x : i64 , w : Wide ) -> Wide { let y = fit ( w + 1 , Wide :: PosInf ) ; \
                    if x < 0 && ! fits ( y ) { return Wide :: from ( x ) ; } max ( y , - w ) }";

const ODD_WORDS: [&str; 16] = [
    "self",
    "r#fn",
    "'a",
    "\"{\"",
    "\"é{é}\"",
    "1e999",
    "99999999999999999999999999999999999999999",
    "()",
    "{}",
    "[]",
    "_",
    "#[cfg(a)]",
    "::",
    "format!(\"{0}{x\")",
    "<T>",
    "grammar(0)",
];

/// Changes a few words. Brackets are kept, so that most results get past the lexer.
fn mutate(text: &str, rng: &mut Rng) -> String {
    let mut words: Vec<_> = text.split_whitespace().collect();
    let is_bracket = |word: &str| word.contains(['(', ')', '[', ']', '{', '}']);
    let plain: Vec<_> = (0..words.len())
        .filter(|&i| !is_bracket(words[i]))
        .collect();
    for _ in 0..rng.usize(1..3) {
        let [place, other] = [(); 2].map(|()| plain[rng.usize(..plain.len())]);
        words[place] = [words[other], "", ODD_WORDS[rng.usize(..ODD_WORDS.len())]][rng.usize(..3)];
    }
    words.join(" ")
}

#[test]
fn no_attribute_makes_the_parsers_panic() {
    let read = |source: &str| lower::operation(&Bundle::from_source(source, "f")?).map(drop);
    read(SOURCE).unwrap();
    let rng = &mut Rng::with_seed(6);
    let mut accepted = 0;
    for source in std::iter::repeat_with(|| mutate(SOURCE, rng)).take(1500) {
        let result = catch_unwind(|| read(&source).is_ok());
        accepted += usize::from(result.unwrap_or_else(|_| panic!("{source}")));
    }
    assert!(accepted > 0);
}

#[test]
fn no_entry_makes_the_parsers_panic() {
    let read = |text: &str| {
        Entry::parse(text).is_ok_and(|entry| {
            cache::functions(&entry.code, &[]).is_ok() & lower::entry(&entry.code, &[]).is_ok()
        })
    };
    let text = |code| {
        let entry = Entry {
            kind: Kind::Transformer,
            name: "g".into(),
            key: Digest::of(""),
            precision: Precision::Ideal,
            assessment: Default::default(),
            code,
        };
        entry.text()
    };
    assert!(read(&text(CODE.into())));
    let rng = &mut Rng::with_seed(6);
    for _ in 0..1500 {
        let mut bytes = text(mutate(CODE, rng)).into_bytes();
        if rng.bool() {
            let place = rng.usize(..bytes.len());
            bytes[place] = rng.u8(..);
        }
        let text = String::from_utf8_lossy(&bytes);
        assert!(catch_unwind(|| read(&text)).is_ok(), "{text}");
    }
}

#[test]
fn endless_nesting_is_refused_before_it_is_parsed() {
    for (before, after) in [
        ("(", ")"),
        ("-", ""),
        ("&", ""),
        ("1 + ", ""),
        ("return ", ""),
        ("|a, b| ", ""),
        ("f::<A, ", ">"),
        ("<", ">::A"),
        ("x = ", ""),
        ("..", ""),
        ("", "?"),
    ] {
        let body = format!("{}x{}", before.repeat(2000), after.repeat(2000));
        let source = format!("#[reduced_transformer(helper)] fn f(x: u8) -> u8 {{ {body} }}");
        let error = Bundle::from_source(&source, "f").err().unwrap();
        assert!(error.to_string().contains("the limit"), "{before}: {error}");
    }
}

#[test]
fn deep_types_are_refused_well_within_the_limit_on_operators() {
    for (before, after) in [
        ("<", ">::A"),
        ("F<A = ", ">"),
        ("&", ""),
        ("&'a mut ", ""),
        ("*const ", ""),
        ("fn() -> ", ""),
    ] {
        let ty = format!("{}u8{}", before.repeat(80), after.repeat(80));
        let source = format!("#[reduced_transformer(helper)] fn f(x: {ty}) {{}}");
        let error = Bundle::from_source(&source, "f").err().unwrap();
        assert!(
            error.to_string().contains("types nest"),
            "{before}: {error}"
        );
    }
}

#[test]
fn a_proof_about_usize_checks_its_width() {
    let checks = |item| {
        super::attribute(quote!(helper), item)
            .to_string()
            .contains("BITS == 64")
    };
    assert!(checks(quote!(
        fn f(x: usize) {}
    )));
    assert!(checks(quote!(
        fn f(s: &str) -> bool {
            s.len() > 1
        }
    )));
    assert!(!checks(quote!(
        fn f(x: u64) {}
    )));
}
