//! Refuses a link that an import leads into the standard library, where nothing can be annotated.

use amurth2_rust::lower;
use amurth2_rust::syntax::Link;
use syn::{Error, Result};

use super::neighbours::Neighbours;

/// A module of the user's may be called `core` or `alloc`, so the next segment must fit too.
const MODULES: [&str; 22] = [
    "array",
    "borrow",
    "boxed",
    "cell",
    "char",
    "cmp",
    "collections",
    "convert",
    "hint",
    "iter",
    "marker",
    "mem",
    "num",
    "ops",
    "option",
    "primitive",
    "rc",
    "result",
    "slice",
    "sync",
    "time",
    "vec",
];

pub fn refuse_links(neighbours: &Neighbours, links: &[Link]) -> Result<()> {
    for Link { key, path, .. } in links {
        let first = key.split("::").next().unwrap_or(key);
        let Some(import) = neighbours.import_of(first) else {
            continue;
        };
        let full = format!("{}{}", import.trim_start_matches("::"), &key[first.len()..]);
        let segments: Vec<_> = full.split("::").filter(|s| *s != "self").collect();
        let is_standard = match segments[..] {
            ["std", _, ..] => !full.starts_with("self::"),
            ["core" | "alloc", module, _, ..] => {
                !full.starts_with("self::") && MODULES.contains(&module)
            }
            _ => false,
        };
        if is_standard {
            let message = lower::refusal_of_standard(&segments.join("::"));
            return Err(Error::new_spanned(path, message));
        }
    }
    Ok(())
}
