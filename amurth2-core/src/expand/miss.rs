//! What to do about an entry that is needed, and that this build may not write.

use std::env;

use super::context::{Context, MODE_VARIABLE};
use crate::cache::{Fault, Origin, VENDOR_MARKER};

pub fn advice(context: &Context, fault: &Fault) -> String {
    if matches!(fault, Fault::Newer(_)) {
        return "Update amurth2 with `cargo update amurth2`.".into();
    }
    let name = env::var("CARGO_PKG_NAME").unwrap_or_default();
    let has_engine = cfg!(feature = "synthesis");
    let feature = match has_engine {
        true => String::new(),
        false => format!(" --features {}/synthesis", context.package.dependency),
    };
    let downloaded = format!(
        "A downloaded crate builds from its cache alone. The authors of `{name}` must publish it \
         with a full `build-cache/` beside its manifest."
    );
    match context.package.origin {
        // Cargo does not see a new folder, and compiles nothing unless the package is cleaned.
        Origin::Packaged => format!(
            "A package builds from its cache alone, and that of the workspace's root is no part of \
             it.\nYou must create `build-cache/` beside the manifest of `{name}` if there is none, \
             run `cargo clean --package {name}` and `cargo build --package {name}{feature}`, and \
             commit the folder. If the manifest has `include`, list it there."
        ),
        Origin::Downloaded => {
            format!("{downloaded} Until then, depend on a copy of it by its path.")
        }
        Origin::Vendored => format!(
            "{downloaded}\nThe file `{VENDOR_MARKER}` in {} marks it as vendored. If it is your own \
             code, or a copy that you depend on by its path, remove that file.",
            context.package.directory.display()
        ),
        Origin::Adopted if !has_engine => format!(
            "`{name}` was vendored without a cache, and the feature `synthesis` is off. Copy the \
             entries from `build-cache/` in its repository to this folder, and commit them."
        ),
        _ if !has_engine => format!(
            "The feature `synthesis` is off. Where Z3 is installed, run `cargo build{feature}`, \
             and commit `build-cache/`."
        ),
        Origin::Local | Origin::Adopted => format!(
            "{MODE_VARIABLE} is `locked`. Run `{MODE_VARIABLE}=auto cargo build`, and commit \
             `build-cache/`."
        ),
    }
}
