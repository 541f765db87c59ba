//! Rename, go to definition and completion, in a real rust-analyzer.

use crate::harness::{Run, Scratch};
use crate::language_server::Editor;

const SOURCE: &str = include_str!("fixtures/edited.rs");

/// Each name, and places from which to rename it.
const RENAMES: [(&str, &[&str]); 13] = [
    (
        "AtMost",
        &["struct $AtMost", "domain = $AtMost", "value: &$AtMost"],
    ),
    ("AtLeast", &["struct $AtLeast", "pub lower: $AtLeast"]),
    ("Both", &["struct $Both"]),
    ("Evenness", &["enum $Evenness"]),
    ("Either", &["    $Either,"]),
    (
        "ceiling",
        &["pub $ceiling", "(x, self.$ceiling)", "value.$ceiling"],
    ),
    ("floor", &["pub $floor"]),
    ("Clear", &["struct $Clear"]),
    ("mask", &["self.$mask"]),
    ("upper", &["pub $upper"]),
    ("within", &["fn $within", "| $within("]),
    ("halve", &["fn $halve"]),
    ("LIMIT", &["const $LIMIT"]),
];

/// Each place, and the line that defines the name there.
const DEFINITIONS: [(&str, &str); 9] = [
    ("super::$abstract_halve", "pub fn halve(x: u8) -> u8 {"),
    ("(x, self.$ceiling)", "pub ceiling: u8,"),
    ("| $within(", "pub fn within(x: u8, greatest: u8) -> bool {"),
    ("<= $LIMIT", "pub const LIMIT: u8 = 255;"),
    ("domain = $AtMost", "pub struct AtMost {"),
    ("(a: &$AtMost", "pub struct AtMost {"),
    ("pub lower: $AtLeast", "pub struct AtLeast {"),
    ("| $halve(x)", "pub fn halve(x: u8) -> u8 {"),
    ("use super::{$AtMost", "pub struct AtMost {"),
];

/// What stands for `within(x, self.ceiling)` while it is being typed.
const TYPING: [&str; 4] = [
    "self.$",
    "x <= self.$ && x > 0",
    "within(x, self.$)",
    "within(x, self.ce$)",
];

/// All that goes wrong with `source`, so that one run of the server tells all.
fn faults(editor: &mut Editor, source: &str) -> Vec<String> {
    let mut faults = Vec::new();
    editor.show(source);
    for (name, places) in RENAMES {
        let new = format!("{name}2");
        for place in places {
            let renamed = editor.rename(place, &new);
            if renamed != Ok(source.replace(name, &new)) {
                let renamed = renamed.unwrap_or_else(|error| error.to_string());
                let expected = source.replace(name, &new);
                let lines = renamed.lines().filter(|line| !expected.contains(line));
                faults.push(format!("rename at `{place}`: {:?}", Vec::from_iter(lines)));
            }
        }
    }
    faults.extend(editor.errors());
    for (place, line) in DEFINITIONS {
        let found = editor.definitions(place);
        if found != [line] {
            faults.push(format!("definition of `{place}`: {found:?}"));
        }
    }
    for typed in TYPING {
        editor.show(&source.replace("within(x, self.ceiling)", &typed.replace('$', "")));
        let offered = editor.completions(&format!("|x: u8| {typed},"));
        if !offered.iter().any(|label| label == "ceiling") {
            faults.push(format!("completion at `{typed}`: {offered:?}"));
        }
    }
    faults
}

#[test]
fn rename_definition_and_completion_work_with_and_without_entries() {
    let scratch = Scratch::library("edited", SOURCE);
    scratch.cargo("check").succeeds();
    let cache = scratch.cache();
    let mut editor = Editor::open(&scratch);

    let unbuilt = SOURCE.replace("x <= greatest", "greatest >= x");
    for source in [SOURCE, &unbuilt] {
        let faults = faults(&mut editor, source);
        assert!(faults.is_empty(), "{}", faults.join("\n"));
    }
    assert_eq!(scratch.cache(), cache);
}
