//! Code in a key may never reach rustc, so lowering must survive any of it, however ill typed.

use super::errors::ITEMS;
use super::{Profile, lower_closure};

const ATOMS: &str = "a; b; c; o; p; 1; 2_u8; 'x'; None; (); []; Odd::A; Bound::NegInf; i64::MAX; word; Some; panic!(); return 0; (0..2); [a, 1]; (|x| x); (|| 1)";
const METHODS: &str = "abs min max clamp cmp clone into try_into pow checked_add wrapping_shl then then_some then_with map map_or \
    map_or_else and_then filter or xor zip flatten unwrap unwrap_or unwrap_or_default ok iter into_iter rev enumerate step_by any find \
    fold reduce sum count len contains is_valid to_digit";
const FORMS: &str = "(# + #)|(# & #)|(# << #)|(# < #)|(# == #)|(# && #)|(-#)|(!#)|(# as u8)|(# as char)|(#, #)|[#, #]|[#; 2]|(#..#)|(..#)|\
    #[#]|#.0|#.n|#?|Some(#)|Bound::Finite(#)|min(#, #)|u8::from(#)|word(#)|(Plain { n: # })|(Plain { ..# })|(if (#) { # } else { # })|\
    (match (#) { ~ => #, ~ => # })|matches!(#, ~ if #)|({ let ~ = #; # })|({ let mut a = #; a += #; a })|({ (#) = #; # })|\
    ({ let f = #; f(#) })|({ for ~ in (#) { #; } # })|#.@()|#.@()|#.@(#)|#.@(#)|#.@(#, #)";
const PATTERNS: &str = "_; a; b; 1; 0..=3; None; Some(a); (a, b); (a, ..); [a, ..]; Bound::Finite(a); Odd::A; Plain { n: a }; (Some(a) | None)";

fn expression(rng: &mut fastrand::Rng, depth: u32) -> String {
    let pick = |rng: &mut fastrand::Rng, list: &'static str, separator| {
        rng.choice(list.split(separator).collect::<Vec<_>>())
            .unwrap()
    };
    if depth == 0 || rng.u8(..4) == 0 {
        return format!("({})", pick(rng, ATOMS, "; "));
    }
    let pieces = pick(rng, FORMS, "|").chars().map(|c| match c {
        '#' => expression(rng, depth - 1),
        '@' => pick(rng, METHODS, " ").into(),
        '~' => pick(rng, PATTERNS, "; ").into(),
        _ => c.into(),
    });
    pieces.collect()
}

#[test]
fn no_expression_makes_lowering_panic() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut accepted = 0;
    for _ in 0..2000 {
        let closure = format!(
            "|a: i64, b: Bound, c: bool, o: Option<i64>, p: Plain| {}",
            expression(&mut rng, 2)
        );
        let lowered = std::panic::catch_unwind(|| lower_closure(ITEMS, &closure, Profile::Debug))
            .unwrap_or_else(|_| panic!("{closure}"));
        if let Ok(function) = lowered {
            let value = function.body.value;
            assert!(
                value
                    .ty
                    .leaves()
                    .iter()
                    .map(|leaf| leaf.scalar.sort())
                    .eq(value.leaves.iter().map(|leaf| leaf.sort())),
                "{closure}"
            );
            accepted += 1;
        }
    }
    assert!(accepted > 200, "only {accepted} were well typed");
}
