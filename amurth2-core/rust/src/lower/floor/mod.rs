//! Reads back the functions of an entry that call the floor, the crate `amurth2-pieces`.
//!
//! They have a few fixed forms, and anything else is refused. So such a function can do nothing but
//! state formulas and call the floor, and it cannot panic or loop.

mod closure;

use std::collections::{BTreeMap, BTreeSet};

use amurth2_ir::spec::{IntType, Term};
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::{Error, Expr, ItemFn, Result};

pub use self::closure::Stated;
use self::closure::{Inputs, Kind};

/// The name by which an entry knows the floor.
pub const MODULE: &str = "floor";

/// Where a domain's `is_bottom` or `reduce` calls the floor, the name of the formula that an
/// operation's own formula is built on.
pub fn quick(name: &str) -> String {
    format!("quick_{name}")
}

/// What the checker needs to know of a `floor::Domain`.
pub struct Description {
    pub member: Vec<IntType>,
    pub observe: Stated,
    pub parts: Vec<Part>,
}

pub struct Part {
    pub fields: Vec<usize>,
    pub gamma: Term,
    pub valid: Term,
}

/// A function whose body is one call of the floor.
pub struct Call {
    /// The function of the floor.
    pub callee: String,
    pub operands: Vec<Operand>,
    pub arity: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Operand {
    /// A parameter, by its place.
    Parameter(usize),
    /// `*x`.
    Copy(usize),
    /// A function of the entry, called on these parameters.
    Call(String, Vec<usize>),
    /// `&[floor::argument(x, domain()), …]`.
    Arguments(Vec<(usize, String)>),
    /// A closure, which [`Entry::operation`] reads.
    Closure,
}

pub struct Entry {
    functions: BTreeMap<String, ItemFn>,
}

/// The names of the functions that name the floor, and then of those that only reach it by calls.
pub fn users<'a>(functions: impl IntoIterator<Item = &'a ItemFn>) -> [BTreeSet<String>; 2] {
    let (mut direct, mut callers) = (BTreeSet::new(), BTreeSet::new());
    for function in functions {
        let (name, tokens) = (function.sig.ident.unraw(), flat(function.to_token_stream()));
        let is_caller = |pair: &[TokenTree]| match pair {
            [TokenTree::Ident(callee), TokenTree::Group(_)] if callee.unraw() != name => {
                let callee = callee.unraw().to_string();
                direct.contains(&callee) || callers.contains(&callee)
            }
            _ => false,
        };
        let is_path = |three: &[TokenTree]| {
            matches!(three, [TokenTree::Ident(name), TokenTree::Punct(a), TokenTree::Punct(b)]
                if name == MODULE && a.as_char() == ':' && b.as_char() == ':')
        };
        if tokens.windows(3).any(is_path) {
            direct.insert(name.to_string());
        } else if tokens.windows(2).any(is_caller) {
            callers.insert(name.to_string());
        }
    }
    [direct, callers]
}

/// Each identifier in `code`.
pub fn identifiers(code: &str) -> Vec<String> {
    let tokens = flat(code.parse().unwrap_or_default()).into_iter();
    let names = tokens.filter(|token| matches!(token, TokenTree::Ident(_)));
    names.map(|name| name.to_string()).collect()
}

/// Each token, with the contents of a group after it.
fn flat(tokens: TokenStream) -> Vec<TokenTree> {
    let each = tokens.into_iter().flat_map(|token| match &token {
        TokenTree::Group(group) => [vec![token.clone()], flat(group.stream())].concat(),
        _ => vec![token],
    });
    each.collect()
}

impl Entry {
    pub fn read(code: &str) -> Result<Self> {
        let mut functions = Vec::new();
        for item in syn::parse_file(code)?.items {
            if let syn::Item::Fn(function) = item {
                // It is the one name that a description uses with no path.
                if function.sig.ident.unraw() == "Some" {
                    return Err(Error::new_spanned(
                        function.sig.ident,
                        "this hides `Option::Some`",
                    ));
                }
                functions.push(function);
            }
        }
        let [direct, _] = users(&functions);
        let named = (functions.into_iter()).map(|f| (f.sig.ident.unraw().to_string(), f));
        let functions = named.filter(|(name, _)| direct.contains(name)).collect();
        Ok(Self { functions })
    }

    /// The functions that name the floor.
    pub fn names(&self) -> BTreeSet<String> {
        self.functions.keys().cloned().collect()
    }

    pub fn call(&self, name: &str) -> Result<Call> {
        let (params, body) = self.function(name)?;
        let (callee, operands) = floor_call(body)?;
        let operands = operands.into_iter().map(|expr| operand(expr, &params));
        Ok(Call {
            callee,
            operands: operands.collect::<Result<_>>()?,
            arity: params.len(),
        })
    }

    /// What the closure in the call of `name` states of these `members`.
    pub fn operation(&self, name: &str, members: &[Term]) -> Result<Stated> {
        let body = self.function(name)?.1;
        let last = floor_call(body)?.1.pop().ok_or_else(|| unexpected(body))?;
        closure::read(last, Kind::Operation, Inputs::of(&[], members))
    }

    /// The domain that `name` returns, as formulas over these `fields` and `members`.
    pub fn description(
        &self,
        name: &str,
        fields: &[Term],
        members: &[Term],
    ) -> Result<Description> {
        let (_, body) = self.function(name)?;
        let names = ["member", "observe", "parts", "bottom", "wanted"];
        let [member, observe, parts, bottom, wanted] = record(body, "Domain", names)?;
        for flag in record(wanted, "Wanted", ["bits", "step", "gaps"])? {
            closure::truth(flag)?;
        }
        answers(optional(bottom)?, &[])?;
        let parts = list(parts)?.map(|expr| part(expr, fields, members));
        Ok(Description {
            member: list(member)?.map(word).collect::<Result<_>>()?,
            observe: closure::read(observe, Kind::Observe, Inputs::of(&[], members))?,
            parts: parts.collect::<Result<_>>()?,
        })
    }

    /// The names of a function's parameters, and the one expression in its body.
    fn function(&self, name: &str) -> Result<(Vec<String>, &Expr)> {
        let missing = || Error::new_spanned(name, format!("`{name}` does not call the floor"));
        let function = (self.functions.get(name.trim_start_matches("r#"))).ok_or_else(missing)?;
        let is_attribute = |t: &TokenTree| matches!(t, TokenTree::Punct(p) if p.as_char() == '#');
        let is_plain = function.sig.generics.params.is_empty()
            && !flat(function.to_token_stream()).iter().any(is_attribute);
        let parameter = |input: &syn::FnArg| match input {
            syn::FnArg::Typed(typed) => closure::binding(&typed.pat),
            syn::FnArg::Receiver(_) => Err(unexpected(input)),
        };
        let params = function.sig.inputs.iter().map(parameter);
        match &function.block.stmts[..] {
            [syn::Stmt::Expr(body, None)] if is_plain => Ok((params.collect::<Result<_>>()?, body)),
            _ => Err(unexpected(&function.sig)),
        }
    }
}

fn part(expr: &Expr, fields: &[Term], members: &[Term]) -> Result<Part> {
    let [places, gamma, valid, back] = record(expr, "Part", ["fields", "gamma", "valid", "back"])?;
    let places: Vec<usize> = list(places)?.map(closure::count).collect::<Result<_>>()?;
    let own = places.iter().map(|&place| fields.get(place).cloned());
    let own: Vec<Term> = own.collect::<Option<_>>().ok_or_else(|| unexpected(expr))?;
    for step in list(back)? {
        let (kind, mut operands) = floor_call(step)?;
        let steps = match kind.as_str() {
            "Offer" => operands.pop(),
            "Lower" | "Raise" | "TryAll" => operands.pop().map_or(Ok(None), optional)?,
            "ClearBits" | "SetBits" => None,
            _ => return Err(unexpected(step)),
        };
        answers(steps, &own)?;
        (operands.into_iter()).try_for_each(|operand| closure::count(operand).map(drop))?;
    }
    let test = |expr, members| {
        let stated = closure::read(expr, Kind::Test, Inputs::of(&own, members))?;
        Ok::<_, Error>(Term::all(stated.answers))
    };
    Ok(Part {
        fields: places,
        gamma: test(gamma, members)?,
        valid: optional(valid)?.map_or(Ok(Term::bool(true)), |valid| test(valid, &[]))?,
    })
}

/// Proposals need no proof. They are read only to see that they have the allowed form.
fn answers(steps: Option<&Expr>, fields: &[Term]) -> Result<()> {
    let read = |steps| closure::read(steps, Kind::Proposal, Inputs::of(fields, &[])).map(drop);
    steps.map_or(Ok(()), read)
}

fn operand(expr: &Expr, params: &[String]) -> Result<Operand> {
    let parameter = |expr: &Expr| {
        let name = name(expr)?;
        (params.iter().position(|param| *param == name)).ok_or_else(|| unexpected(expr))
    };
    Ok(match expr {
        Expr::Unary(unary) if matches!(unary.op, syn::UnOp::Deref(_)) => {
            Operand::Copy(parameter(&unary.expr)?)
        }
        Expr::Call(call) => {
            let args = call.args.iter().map(parameter);
            Operand::Call(name(&call.func)?, args.collect::<Result<_>>()?)
        }
        Expr::Reference(to) if matches!(*to.expr, Expr::Closure(_)) => Operand::Closure,
        Expr::Reference(_) => {
            let argument = |expr| {
                let (callee, operands) = floor_call(expr)?;
                let operands = operands.into_iter().map(|expr| operand(expr, params));
                match &operands.collect::<Result<Vec<_>>>()?[..] {
                    [Operand::Parameter(place), Operand::Call(domain, none)]
                        if callee == "argument" && none.is_empty() =>
                    {
                        Ok((*place, domain.clone()))
                    }
                    _ => Err(unexpected(expr)),
                }
            };
            Operand::Arguments(list(expr)?.map(argument).collect::<Result<_>>()?)
        }
        _ => Operand::Parameter(parameter(expr)?),
    })
}

/// The `item` of `floor::item`.
fn item(path: &syn::Path) -> Result<String> {
    match &Vec::from_iter(&path.segments)[..] {
        [module, item]
            if path.leading_colon.is_none()
                && module.ident == MODULE
                && module.arguments.is_none()
                && item.arguments.is_none() =>
        {
            Ok(item.ident.to_string())
        }
        _ => Err(unexpected(path)),
    }
}

fn path(expr: &Expr) -> Result<&syn::Path> {
    match expr {
        Expr::Path(path) if path.qself.is_none() => Ok(&path.path),
        _ => Err(unexpected(expr)),
    }
}

fn name(expr: &Expr) -> Result<String> {
    Ok(path(expr)?.require_ident()?.unraw().to_string())
}

fn word(expr: &Expr) -> Result<IntType> {
    let name = item(path(expr)?)?.to_lowercase();
    let word = IntType::named(&name).filter(|ty| !ty.pointer_sized);
    (word.or((name == "bool").then_some(IntType::unsigned(1)))).ok_or_else(|| unexpected(expr))
}

fn floor_call(expr: &Expr) -> Result<(String, Vec<&Expr>)> {
    match expr {
        Expr::Call(call) => Ok((item(path(&call.func)?)?, Vec::from_iter(&call.args))),
        _ => Err(unexpected(expr)),
    }
}

/// The fields of `floor::Name { … }`, which must be just these.
fn record<'e, const N: usize>(expr: &'e Expr, ty: &str, names: [&str; N]) -> Result<[&'e Expr; N]> {
    let Expr::Struct(record) = expr else {
        return Err(unexpected(expr));
    };
    let written = (record.fields.iter()).map(|field| field.member.to_token_stream().to_string());
    let is_plain = record.qself.is_none() && record.rest.is_none() && written.eq(names);
    if !is_plain || item(&record.path)? != ty {
        return Err(unexpected(&record.path));
    }
    Ok(std::array::from_fn(|index| &record.fields[index].expr))
}

/// The items of `&[…]`.
fn list(expr: &Expr) -> Result<impl Iterator<Item = &Expr>> {
    if let Expr::Reference(to) = expr
        && let Expr::Array(array) = &*to.expr
    {
        return Ok(array.elems.iter());
    }
    Err(unexpected(expr))
}

fn optional(expr: &Expr) -> Result<Option<&Expr>> {
    match expr {
        Expr::Call(call) if name(&call.func)? == "Some" && call.args.len() == 1 => {
            Ok(call.args.first())
        }
        _ if name(expr)? == "None" => Ok(None),
        _ => Err(unexpected(expr)),
    }
}

fn unexpected(tokens: &dyn ToTokens) -> Error {
    let text: String = tokens
        .to_token_stream()
        .to_string()
        .chars()
        .take(60)
        .collect();
    Error::new_spanned(tokens, format!("a call of the floor cannot hold `{text}`"))
}
