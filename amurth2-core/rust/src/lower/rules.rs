//! Reads the rules of `amurth2-pieces`, and laws about them, so that the checker can prove them.
//!
//! They are modules of the understood Rust with one more type, `Int`. No macro reads them.

use std::collections::BTreeMap;

use amurth2_ir::spec::{Function, IntType, Op};
use syn::{Error, Result, UseTree};

use super::function;
use super::library::{Builtin, Lookup};
use super::program::Program;
use super::run::Profile;
use super::ty::Ty;
use crate::syntax::{Item, ItemId, Keys, Source};

/// `Int`. Where the real one wraps or divides by zero, this one fails.
const INT: IntType = IntType::signed(384);

/// What the functions of the module `int` mean, other than [`gcd`].
const MODELS: &str = "
    fn low(n: Int) -> u128 { n as u128 }
    fn power(exponent: u32) -> Int { assert!(exponent < 383); Int::from(1) << exponent }
";

/// Each function of the `wanted` modules that is not private, as `module::name`. `modules` are names
/// and their code. Only free functions, structs and consts are read, and only if they are used.
pub fn rules(modules: &[(&str, &str)], wanted: &[&str]) -> Result<Vec<(String, Function)>> {
    let (mut sources, mut paths, mut imports) = (Vec::new(), BTreeMap::new(), Vec::new());
    for &(module, code) in [("int", MODELS)].iter().chain(modules) {
        for item in syn::parse_file(code)?.items {
            let source = match item {
                syn::Item::Fn(item) => Source::Fn(item),
                syn::Item::Struct(item) => Source::Struct(item),
                syn::Item::Const(item) => Source::Const(item),
                syn::Item::Use(item) => {
                    let found = imported(&item.tree, "")?;
                    imports.extend(found.into_iter().map(|path| (module, path)));
                    continue;
                }
                _ => continue,
            };
            let path = format!("{module}::{}", source.ident());
            if paths.insert(path.clone(), sources.len()).is_some() {
                return Err(Error::new(source.ident().span(), "this is defined twice"));
            }
            imports.push((module, path));
            sources.push((module, source));
        }
    }
    let item = |(module, source): &(&str, Source)| {
        let own = imports.iter().filter(|(user, _)| user == module);
        let short = |(_, path): &(&str, String)| -> Option<(String, ItemId)> {
            Some((path.rsplit_once("::")?.1.into(), *paths.get(path)?))
        };
        Item {
            source: source.clone(),
            keys: Keys::default(),
            links: own.filter_map(short).chain(paths.clone()).collect(),
            basics: None,
        }
    };
    let items = Vec::from_iter(sources.iter().map(item));
    let mut program = Program::entry(&items, &[]);
    program.mirrors.insert("Int".into(), Ty::Int(INT));
    let is_wanted = |(_, (module, source)): &(ItemId, &(&str, Source))| {
        wanted.contains(module)
            && matches!(source, Source::Fn(item) if !matches!(item.vis, syn::Visibility::Inherited))
    };
    let read = |(id, (module, source)): (ItemId, &(&str, Source))| {
        let path = format!("{module}::{}", source.ident());
        match function::of_item(&program, id, Profile::Debug) {
            Ok(function) => Ok((path, function)),
            Err(error) => Err(Error::new(error.span(), format!("in `{path}`: {error}"))),
        }
    };
    (sources.iter().enumerate().filter(is_wanted).map(read)).collect()
}

/// The function `gcd` of two `Int`s, where `name` is that and the code is read by [`rules`].
pub fn gcd(name: &str, lookup: &Lookup) -> Option<Builtin> {
    let int = Ty::Int(INT);
    (name == "gcd" && lookup.program.mirrors.get("Int") == Some(&int)).then(|| {
        Builtin::new(&[int.clone(), int.clone()], &int, |machine, call| {
            let gcd = (call.values[0].term()).binary(Op::Gcd, call.values[1].term());
            machine.overflow_if(INT, &gcd.unary(Op::Fits(INT)).not());
            Ok(vec![gcd])
        })
    })
}

/// The last two segments of each path in a `use`.
fn imported(tree: &UseTree, parent: &str) -> Result<Vec<String>> {
    match tree {
        UseTree::Path(path) => imported(&path.tree, &path.ident.to_string()),
        UseTree::Name(name) => Ok(vec![format!("{parent}::{}", name.ident)]),
        UseTree::Group(group) => {
            let each = group.items.iter().map(|tree| imported(tree, parent));
            Ok(each.collect::<Result<Vec<_>>>()?.concat())
        }
        _ => Err(Error::new_spanned(tree, "import each name as it is")),
    }
}
