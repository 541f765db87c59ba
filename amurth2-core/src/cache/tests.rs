use std::fs;

use amurth2_ir::spec::{Assessment, Complaint, Figure, Precision};
use amurth2_rust::syntax::Digest;

use super::{Entry, Fault, Kind, Origin, Package, Slot, functions};

const CODE: &str = "fn f(x: &D) -> D {\n    D { n: max(x.n, i64::MIN) }\n}\n";

fn entry() -> Entry {
    Entry {
        kind: Kind::Transformer,
        name: "f".into(),
        key: Digest::of("f"),
        precision: Precision::BestInGrammar { k: 2 },
        assessment: Assessment {
            reason: Some("it has one: this".into()),
            may_overflow: true,
            figure: Some(Figure { best: 1, judged: 3 }),
            complaint: Some(Complaint {
                input: "D { n: 1 }".into(),
                answer: "D { n: 9 }".into(),
                best: "D { n: 2 }".into(),
                advice: "remove `grammar`".into(),
            }),
        },
        code: CODE.into(),
    }
}

#[test]
fn an_entry_survives_a_checkout_on_any_platform() {
    let text = entry().text();
    assert_eq!(Entry::parse(&text), Ok(entry()));
    let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    for text in [windows, text.trim_end().into(), format!("{text}\n")] {
        assert_eq!(Entry::parse(&text), Ok(entry()));
    }
}

#[test]
fn no_change_to_an_entry_goes_unseen() {
    let text = entry().text();
    for position in 0..text.trim_end().len() {
        let (before, after) = text.split_at(position);
        let flipped = char::from(after.as_bytes()[0] ^ 1);
        for changed in [
            before.to_string(),
            format!("{before}{}", &after[1..]),
            format!("{before}{flipped}{}", &after[1..]),
        ] {
            assert!(Entry::parse(&changed).is_err(), "{changed}");
        }
    }
}

#[test]
fn a_newer_format_is_not_damage() {
    let text = "// amurth2 cache entry, format 3\nanything\n";
    assert_eq!(Entry::parse(text), Err(Fault::Newer(3)));
}

#[test]
fn code_holds_nothing_but_pure_functions() {
    assert_eq!(functions(CODE, &["D"]).unwrap()[0].0, "f");
    let negations = "fn f(a: bool) -> bool { if !a && a != a { !matches!(a, true) } else { !a } }";
    assert!(functions(negations, &[]).is_ok());
    for code in [
        "static S: u8 = 0;",
        "fn f() {} impl D {}",
        "#[no_mangle] fn f() {}",
        "fn f() { std::process::exit(1) }",
        "fn f() { ::std::process::exit(1) }",
        "fn f() { super::g() }",
        "fn f() { <Vec<u8>>::new(); }",
        "fn f() { include!(\"x\") }",
        "fn f() { unsafe {} }",
        "fn f() { loop {} }",
        "fn f() { fn g() {} }",
        "fn f() {",
    ] {
        assert!(functions(code, &["D"]).is_err(), "{code}");
    }
}

#[test]
fn a_slot_holds_only_its_own_entry() {
    let directory = tempfile::tempdir().unwrap();
    let slot = |name: &str| {
        Slot::new(
            directory.path(),
            Kind::Transformer,
            name.into(),
            Digest::of(name),
        )
    };
    assert_eq!(slot("f").load(), Err(Fault::Missing));
    slot("f").store(&entry()).unwrap();
    assert_eq!(slot("f").load(), Ok(entry()));
    fs::rename(slot("f").path, slot("g").path).unwrap();
    assert!(matches!(slot("g").load(), Err(Fault::Damaged(_))));
}

#[test]
fn racing_writers_never_show_half_an_entry() {
    let directory = tempfile::tempdir().unwrap();
    let slot = Slot::new(
        directory.path(),
        Kind::Transformer,
        "f".into(),
        Digest::of("f"),
    );
    let large = slot.entry(Precision::Ideal, Assessment::default(), CODE.repeat(200));
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| {
                for _ in 0..10 {
                    slot.store(&large).unwrap();
                    assert_eq!(slot.load().as_ref(), Ok(&large));
                }
            });
        }
    });
    assert_eq!(fs::read_dir(directory.path()).unwrap().count(), 1);
}

#[test]
fn manifests_give_the_cache_and_the_dependency() {
    let directory = tempfile::tempdir().unwrap();
    let root = directory.path();
    let package = |path: &str, manifest: &str| {
        fs::create_dir_all(root.join(path)).unwrap();
        fs::write(root.join(path).join("Cargo.toml"), manifest).unwrap();
        Package::at(&root.join(path))
    };
    package(
        "",
        "[workspace]\nexclude = ['apart']\ndependencies.an-alias.package = 'amurth2'",
    );

    let inheriting = "[target.'cfg(unix)'.dependencies]\nan-alias.workspace = true";
    let member = package("a/member", inheriting);
    assert_eq!(member.cache, root.join("build-cache"));
    assert_eq!(
        (member.runtime.as_str(), member.origin),
        ("an_alias", Origin::Local)
    );

    fs::create_dir(root.join("a/member/build-cache")).unwrap();
    fs::write(root.join("a/.cargo-ok"), "").unwrap();
    let member = package("a/member", inheriting);
    assert_eq!(member.cache, root.join("a/member/build-cache"));
    assert_eq!(member.origin, Origin::Local);

    for download in ["registry/src/index/a-1.0.0", "git/checkouts/a-01/23"] {
        package(download, "");
        fs::write(root.join(download).join(".cargo-ok"), "").unwrap();
        for path in [download, &format!("{download}/member")] {
            assert_eq!(package(path, "").origin, Origin::Downloaded);
        }
    }

    package("vendor/a", "");
    fs::write(root.join("vendor/a/.cargo-checksum.json"), "").unwrap();
    let bare = package("vendor/a", "");
    assert_eq!(bare.origin, Origin::Adopted);
    assert_eq!(bare.cache, root.join("build-cache/vendored/a"));
    fs::create_dir(root.join("vendor/a/build-cache")).unwrap();
    assert_eq!(package("vendor/a", "").origin, Origin::Vendored);

    assert_eq!(package("apart", "").cache, root.join("apart/build-cache"));
}
