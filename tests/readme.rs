//! The README's example is a doctest. This checks the code that it is said to produce.

use std::fs;

#[test]
fn the_readme_shows_the_cached_transformer() {
    let readme = include_str!("../README.md").replace("\r\n", "\n");
    let (_, rest) = readme.split_once("```rs\n").unwrap();
    let (shown, _) = rest.split_once("```").unwrap();
    assert!(shown.starts_with("fn abstract_nth_odd("));
    let entries = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/build-cache")).unwrap();
    let mut entries = entries.map(|entry| fs::read_to_string(entry.unwrap().path()).unwrap());
    assert!(entries.any(|entry| entry.replace("\r\n", "\n").ends_with(shown)));
}
