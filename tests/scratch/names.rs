//! A proof is about the code that runs: each name means to rustc what it meant to the engine.

use std::collections::BTreeSet;

use crate::harness::{Run, Scratch, amurth2, manifest};

const UNHIDDEN: &str = include_str!("fixtures/unhidden.rs");

/// Errors are at the lines that end in `// refused`, one at each, and nowhere else.
#[track_caller]
fn refuses_the_marked_lines(scratch: &Scratch) {
    let source = scratch.read("src/lib.rs");
    let printed = scratch.cargo("check --message-format short").fails().stderr;
    let line_of = |message: &str| {
        let (number, rest) = message.strip_prefix("src/lib.rs:")?.split_once(':')?;
        rest.contains(": error").then(|| number.parse().unwrap())
    };
    let messages: BTreeSet<_> = printed.lines().collect();
    let mut refused: Vec<usize> = messages.into_iter().filter_map(line_of).collect();
    refused.sort_unstable();
    let marked = (1..).zip(source.lines());
    let marked = marked.filter_map(|(number, line)| line.ends_with("// refused").then_some(number));
    assert_eq!(refused, Vec::from_iter(marked), "{printed}");
}

#[test]
fn a_plain_item_that_hides_an_annotated_one_is_refused_by_every_route() {
    let scratch = Scratch::library("hidden", include_str!("fixtures/hidden.rs"));
    refuses_the_marked_lines(&scratch);
    // By now there are entries, and nothing is lowered.
    refuses_the_marked_lines(&scratch);
}

#[test]
fn a_trait_that_wins_over_std_is_refused_and_one_that_loses_is_not() {
    let scratch = Scratch::library("rivals", include_str!("fixtures/rivals.rs"));
    refuses_the_marked_lines(&scratch);
}

#[test]
fn correct_programs_pass_the_checks_in_each_edition() {
    let scratch = Scratch::library("unhidden", UNHIDDEN);
    scratch.cargo("check").succeeds();
    scratch.edit("Cargo.toml", "2024", "2021");
    scratch.cargo("check").succeeds();
}

#[test]
fn items_of_another_crate_are_confirmed_too() {
    let scratch = Scratch::empty("far");
    let dependency = format!("amurth2 = {}", amurth2(""));
    scratch.depend("far", &format!("{dependency}\nnear = {{ path = 'near' }}"));
    let near = manifest("near", &format!("[dependencies]\n{dependency}"));
    scratch.write("near/Cargo.toml", &near);
    scratch.write("near/src/lib.rs", UNHIDDEN);
    scratch.write(
        "src/lib.rs",
        "mod hiding {
            pub use near::items::*;
            pub fn value(_: &Limit) -> u8 { 0 }
            pub fn larger<T: Clone>(a: &T, _: &T) -> T { a.clone() }
            pub const LOW: Limit = limit(0);
            pub const WIDTH: usize = 0;
        }
        mod prelude { pub use crate::hiding::{LOW, WIDTH, larger, value}; }
        use near::items;
        #[amurth2::reduced_transformer(helper)]
        pub fn both() {
            let _ = items::larger(&items::value(&items::LOW), &(items::WIDTH as u8));
            let _ = items::first(&items::Row([1]));
            let _ = crate::hiding::limit(1);
            let _ = far::value(&items::LOW); // refused
            let _ = far::larger(&1, &2); // refused
            let _ = far::LOW; // refused
            let _ = far::WIDTH; // refused
        }
        use prelude as far;",
    );
    refuses_the_marked_lines(&scratch);
}
