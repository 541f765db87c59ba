//! What a registry and its hosted docs get of each package.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use crate::harness::{CHECKOUT, Run, Scratch, target};
use crate::publishing::PACKAGES;

/// The paths of the files in a package.
fn packaged(scratch: &Scratch, package: &str) -> BTreeSet<String> {
    let mut cargo = scratch.cargo(&format!("package --list --allow-dirty --package {package}"));
    let list = cargo.current_dir(CHECKOUT).succeeds().stdout;
    list.lines().map(|path| path.replace('\\', "/")).collect()
}

#[test]
fn amurth2_carries_the_entries_that_it_compiles_and_no_others() {
    let scratch = Scratch::library("carried", "");
    scratch.cargo("build").succeeds();
    let inputs = fs::read_to_string(target().join("debug/libcarried.d")).unwrap();
    let entry = |path: &str| Some(path.rsplit_once("build-cache")?.1[1..].to_owned());
    let compiled: BTreeSet<_> = inputs.split_whitespace().filter_map(entry).collect();
    let files = packaged(&scratch, "amurth2");
    let carried: BTreeSet<_> = files.iter().filter_map(|path| entry(path)).collect();
    assert!(!compiled.is_empty());
    assert_eq!(carried, compiled);
}

#[test]
fn each_package_has_its_metadata_and_a_readme_whose_links_work() {
    let scratch = Scratch::empty("shown");
    let mut cargo = scratch.cargo("metadata --no-deps --format-version 1");
    let metadata = cargo.current_dir(CHECKOUT).succeeds().stdout;
    let metadata: serde_json::Value = serde_json::from_str(&metadata).unwrap();
    let mut packages = metadata["packages"].as_array().unwrap().clone();
    packages.retain(|package| package["publish"].is_null());
    assert_eq!(packages.len(), PACKAGES.len());

    let files = packaged(&scratch, "amurth2");
    let works = |link: &str| match link.strip_prefix("https://docs.rs/") {
        Some(page) => match page.strip_prefix("crate/amurth2/latest/source/") {
            Some(file) => files.contains(file),
            None => PACKAGES.contains(&page),
        },
        None => false,
    };
    let links_work = |path: &Path| {
        let text = fs::read_to_string(path).unwrap();
        let links = text.split("](").skip(1);
        let links = links.map(|rest| rest.split(')').next().unwrap());
        // A path of Rust is rustdoc's to check.
        let links: Vec<_> = links.filter(|link| !link.contains("::")).collect();
        assert!(!links.is_empty(), "{path:?}");
        for link in links {
            assert!(works(link), "{link} in {path:?}");
        }
    };
    links_work(&Path::new(CHECKOUT).join("src/lib.rs"));
    for package in packages {
        let text = |key: &str| package[key].as_str().unwrap_or_default();
        for key in ["description", "license", "rust_version", "readme"] {
            assert_ne!(text(key), "", "{key} of {}", text("name"));
        }
        for key in ["keywords", "categories"] {
            assert!(package[key][0].is_string(), "{key} of {}", text("name"));
        }
        assert!(works(text("documentation")), "{}", text("name"));
        links_work(&Path::new(text("manifest_path")).with_file_name(text("readme")));
        // The host of the docs need not have Z3.
        if package["features"]["synthesis"].is_array() {
            assert_eq!(
                package["metadata"]["docs"]["rs"]["no-default-features"],
                true
            );
        }
    }
}
