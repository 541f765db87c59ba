//! Whether a package's sources are its author's, or a copy that Cargo made.

use std::path::Path;

/// Cargo puts this beside the manifest of each package that it vendors.
pub const VENDOR_MARKER: &str = ".cargo-checksum.json";
const DOWNLOAD_MARKER: &str = ".cargo-ok";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Local,
    /// Unpacked by `cargo package`, to see that it builds.
    Packaged,
    /// From a registry or from git.
    Downloaded,
    Vendored,
    /// Vendored without a cache. The workspace that holds the copy keeps its entries.
    Adopted,
}

impl Origin {
    /// `is_generated` says whether Cargo wrote the manifest in `directory`.
    pub(super) fn of(directory: &Path, is_generated: bool) -> Self {
        if directory.join(VENDOR_MARKER).exists() {
            Self::Vendored
        } else if directory.ancestors().any(is_download) {
            Self::Downloaded
        } else if is_generated && directory.parent().is_some_and(|p| p.ends_with("package")) {
            Self::Packaged
        } else {
            Self::Local
        }
    }

    /// Whether it builds from its cache alone, whatever the mode.
    pub fn is_locked(self) -> bool {
        !matches!(self, Self::Local | Self::Adopted)
    }
}

/// Project templates have spread the marker, so it counts only where Cargo itself puts one.
fn is_download(directory: &Path) -> bool {
    let is_cargos =
        |store: &Path| store.ends_with("registry/src") || store.ends_with("git/checkouts");
    directory.ancestors().nth(2).is_some_and(is_cargos) && directory.join(DOWNLOAD_MARKER).exists()
}
