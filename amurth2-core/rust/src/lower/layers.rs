//! Reads back an entry that declares a struct of its own, without inlining the functions on it.
//!
//! Inlined, a case split doubles with each level. Here a call to an earlier function whose
//! parameters are all of that struct gives fresh variables, and is listed for the prover.

use std::cell::RefCell;
use std::collections::BTreeMap;

use amurth2_ir::spec::{Call, Fact, Facts, IntType, Layer, Order, Reading, Type, Value};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::{Error, Result};

use super::program::Program;
use super::run::Profile;
use super::tree::Callee;
use super::{function, wide};
use crate::syntax::ItemId;

/// The functions that are not inlined, and the calls to them in the function being read.
#[derive(Default)]
pub struct Opaque {
    /// The name and the result type of each.
    functions: RefCell<BTreeMap<ItemId, (String, Type)>>,
    calls: RefCell<Vec<Call>>,
}

impl Opaque {
    /// What stands for the result of a call. `None` if the callee is to be inlined.
    pub fn call(&self, callee: &Callee, args: &[Value]) -> Option<Value> {
        let Callee::Helper(id, _) = callee else {
            return None;
        };
        let (name, ty) = self.functions.borrow().get(id)?.clone();
        let mut calls = self.calls.borrow_mut();
        let result = Value::variable(&format!("#call{}", calls.len()), &ty, Reading::Machine);
        calls.push(Call {
            callee: name,
            args: args.to_vec(),
            result: result.clone(),
        });
        Some(result)
    }
}

/// Each function in `code`, in order. `None` if it declares no struct.
pub fn layers(code: &str, types: &[Type]) -> Result<Option<Vec<Layer>>> {
    let (items, Some(facts)) = wide::items(code, types)? else {
        return Ok(None);
    };
    let program = Program::entry(&items, &[types, std::slice::from_ref(&facts)].concat());
    let layers = items.iter().enumerate().map(|(id, item)| {
        let function = function::of_item(&program, id, Profile::Debug)?;
        let name = item.source.ident().unraw().to_string();
        let is_opaque =
            !function.params.is_empty() && function.params.iter().all(|p| p.ty == facts);
        if is_opaque {
            let known = (name.clone(), function.body.value.ty.clone());
            program.opaque.functions.borrow_mut().insert(id, known);
        }
        Ok(Layer {
            name,
            function,
            calls: program.opaque.calls.take(),
            is_opaque,
        })
    });
    layers.collect::<Result<_>>().map(Some)
}

/// The function called `name` in `code`, with none of the `opaque` functions inlined.
pub fn layer(
    code: &str,
    types: &[Type],
    name: &str,
    opaque: &BTreeMap<String, Type>,
) -> Result<Option<Layer>> {
    let (items, _) = wide::items(code, types)?;
    let program = Program::entry(&items, types);
    let names = Vec::from_iter(
        items
            .iter()
            .map(|item| item.source.ident().unraw().to_string()),
    );
    let known =
        |(id, name): (ItemId, &String)| Some((id, (name.clone(), opaque.get(name)?.clone())));
    program
        .opaque
        .functions
        .replace(names.iter().enumerate().filter_map(known).collect());
    let Some(id) = names
        .iter()
        .position(|other| other == name.trim_start_matches("r#"))
    else {
        return Ok(None);
    };
    Ok(Some(Layer {
        name: name.into(),
        function: function::of_item(&program, id, Profile::Debug)?,
        calls: program.opaque.calls.take(),
        is_opaque: false,
    }))
}

/// The struct of facts that `item` declares. It must be spelled just as it is emitted, under a name
/// that hides none of `types`.
pub fn declared(item: &syn::ItemStruct, types: &[Type]) -> Result<Type> {
    let name = item.ident.to_string();
    let has = |order: &Order| {
        let mut names = item.fields.iter().flat_map(|field| &field.ident);
        names.any(|name| name == order.facts()[0].name())
    };
    let orders: Vec<Order> = Order::ALL.into_iter().filter(has).collect();
    let first = item.fields.iter().next();
    let word = first.and_then(|field| IntType::named(&field.ty.to_token_stream().to_string()));
    let facts = word.map(|word| Facts::new(&name, Fact::Lo.ty(word), &orders));
    let is_declared = |facts: &Facts| {
        let emitted = syn::parse_str::<syn::ItemStruct>(&facts.declaration());
        emitted.is_ok_and(|e| e.to_token_stream().to_string() == item.to_token_stream().to_string())
    };
    let is_free = name.starts_with(Facts::NAME) && !types.iter().any(|ty| ty.mentions(&name));
    match facts.filter(|facts| is_free && is_declared(facts)) {
        Some(facts) => Ok(facts.ty),
        None => Err(Error::new_spanned(
            item,
            "an entry holds only functions and its facts, and cannot declare this struct",
        )),
    }
}
