//! The files of the rules and of the laws, as text and as terms.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use amurth2_check::solver::Solver;
use amurth2_ir::spec::Function;
use amurth2_rust::lower;

use crate::proof::{self, Flaw};

pub const RULES: &str = "../pieces/src/rules";
pub const LAWS: &str = "tests/rules/laws";
const PIECE: &str = "../pieces/src/piece.rs";

/// What ends the name of a law's list of lemmas.
pub const LEMMAS: &str = "_lemmas";

/// The code of each module, by its name.
pub struct Sources(pub BTreeMap<String, String>);

impl Sources {
    pub fn read() -> Self {
        let paths = [files(RULES), files(LAWS), vec![root().join(PIECE)]].concat();
        let read = |path: &PathBuf| {
            let code = fs::read_to_string(path).unwrap();
            (stem(path), code.replace("\r\n", "\n"))
        };
        let sources = BTreeMap::from_iter(paths.iter().map(read));
        assert_eq!(sources.len(), paths.len(), "two modules have one name");
        Self(sources)
    }

    /// The functions of `modules` that are not private, each as `module::name`.
    pub fn lowered(&self, modules: &[&str]) -> Vec<(String, Function)> {
        let all = Vec::from_iter(self.0.iter().map(|(name, code)| (&**name, &**code)));
        lower::rules(&all, modules).unwrap()
    }

    /// Tries to prove each law of `module` that is `wanted`, with a solver of its own.
    pub fn prove(&self, module: &str, wanted: impl Fn(&str) -> bool) -> Vec<(String, Flaw)> {
        let functions = self.lowered(&[module]);
        let laws = (functions.iter()).filter(|(name, _)| !name.ends_with(LEMMAS) && wanted(name));
        let flaw = |(name, law): &(String, Function)| {
            let is_its_list = |other: &str| other.strip_suffix(LEMMAS) == Some(name);
            let lemmas = functions.iter().find(|(other, _)| is_its_list(other));
            let solver = &mut Solver::apart(1.0);
            let verdict = proof::prove(solver, law, lemmas.map(|(_, lemmas)| lemmas));
            println!("{name}: {verdict:?}, for {} work", solver.statistics().work);
            Some((name.clone(), verdict.err()?))
        };
        laws.filter_map(flaw).collect()
    }

    /// The body of the function at `path`, as rustfmt lays it out, without its comments.
    pub fn body(&self, path: &str) -> String {
        let (module, name) = path.split_once("::").unwrap();
        let (_, rest) = (self.0[module].split_once(&format!("\npub fn {name}("))).unwrap();
        let (_, rest) = rest.split_once(" {\n").unwrap();
        let (body, _) = rest.split_once("\n}\n").unwrap();
        let lines = body.lines().flat_map(|line| line.split("//").next());
        Vec::from_iter(lines.map(str::trim)).join(" ")
    }
}

/// The names of the modules in a folder.
pub fn modules(folder: &str) -> Vec<String> {
    files(folder).iter().map(|path| stem(path)).collect()
}

fn files(folder: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(root().join(folder)).unwrap();
    let paths = entries.map(|entry| entry.unwrap().path());
    paths.filter(|path| stem(path) != "mod").collect()
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap().to_string_lossy().into()
}

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}
