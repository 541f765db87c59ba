//! Parses what is written inside `#[reduced_transformer(...)]`.

use amurth2_ir::spec::{IntType, Method, Requirement};
use proc_macro2::{Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::visit_mut::{self, VisitMut};
use syn::{Error, Expr, Ident, Result, Token, braced, bracketed, parenthesized, token};

use super::role::Role::{self, Component, Helper, Operation, Product, Verify};
use super::{ExampleSyntax, GrammarSyntax, Keys, NonterminalSyntax, limits};

/// Each key, how it is written, and the items that it suits.
pub(super) const KEYS: &[(&str, &str, &[Role])] = &[
    (
        "helper",
        "helper",
        &[Helper, Component, Product, Operation, Verify],
    ),
    ("gamma", "gamma = |x: i64| …", &[Component]),
    ("valid", "valid = <an expression in `self`>", &[Component]),
    ("top", "top = Self { … }", &[Component]),
    ("bottom", "bottom = Self { … }", DOMAINS),
    ("instances", "instances = [u8, u64]", &[Component]),
    ("product", "product", &[Product]),
    ("reduce", "reduce = <an expression in `self`>", &[Product]),
    ("lattice", "lattice", DOMAINS),
    (
        "is_bottom",
        "is_bottom = <an expression in `self`>",
        DOMAINS,
    ),
    ("constant", "constant = |x: &i64| …", DOMAINS),
    ("join", "join = |other: &Self| …", DOMAINS),
    ("meet", "meet = |other: &Self| …", DOMAINS),
    ("leq", "leq = |other: &Self| …", DOMAINS),
    ("widen", "widen = |other: &Self| …", DOMAINS),
    ("grammar", GRAMMAR, &[Component, Operation]),
    ("depth", "depth = 3", &[Component, Operation]),
    ("domain", "domain = D", &[Operation]),
    ("args", "args = (D1, D2)", &[Operation]),
    ("output", "output = D", &[Operation]),
    ("name", "name = an_identifier", &[Operation, Verify]),
    ("direct", "direct", &[Operation]),
    ("k", "k = 2", &[Operation]),
    (
        "require",
        "require = sound | best | ideal",
        &[Operation, Verify],
    ),
    ("budget", "budget = 4", &[Operation, Verify]),
    ("positive", "positive = [((a, b), c), …]", &[Operation]),
    ("negative", "negative = [((a, b), c), …]", &[Operation]),
    ("verify", "verify = |x: i64, y: i64| …", &[Verify]),
];

const DOMAINS: &[Role] = &[Component, Product];
const GRAMMAR: &str = "grammar = { let E: T = [productions]; start }";

impl Parse for Keys {
    fn parse(input: ParseStream) -> Result<Self> {
        let mut keys = Self::default();
        while !input.is_empty() {
            let key = Ident::parse_any(input).map_err(|error| {
                Error::new(error.span(), "expected a key, such as `gamma` or `domain`")
            })?;
            keys.parse_key(&key, input)?;
            if !input.is_empty() && input.parse::<Option<Token![,]>>()?.is_none() {
                return Err(input.error(format!("expected `,` after the key `{key}`")));
            }
        }
        Ok(keys)
    }
}

impl Keys {
    /// The keys of a function that another item calls.
    pub fn of_helper() -> Self {
        Self {
            helper: true,
            ..Self::default()
        }
    }

    /// What can be read of keys that do not parse, so that stand-ins get the right names.
    pub fn salvage(tokens: TokenStream) -> Self {
        let mut keys = Self::default();
        let tokens: Vec<_> = tokens.into_iter().collect();
        let is_comma =
            |token: &TokenTree| matches!(token, TokenTree::Punct(p) if p.as_char() == ',');
        for piece in tokens.split(is_comma) {
            let one = |input: ParseStream| {
                let typed = Ident::parse_any(input)?;
                let meant = nearest_key(&typed).map(|name| Ident::new(name, typed.span()));
                keys.parse_key(&meant.unwrap_or(typed), input)
            };
            let _ = one.parse2(piece.iter().cloned().collect());
        }
        keys
    }

    /// Each key that has a value, with its tokens, which need not parse. A comma ends a value only
    /// where another key follows, as a closure's parameters have commas too.
    pub fn split(tokens: TokenStream) -> Vec<(Ident, TokenStream)> {
        let tokens: Vec<_> = tokens.into_iter().collect();
        let is_punct = |index: usize, mark| matches!(tokens.get(index), Some(TokenTree::Punct(p)) if p.as_char() == mark);
        let key_at = |index: usize| match (&tokens[index], tokens.get(index + 1)) {
            (TokenTree::Ident(key), next) if index == 0 || is_punct(index - 1, ',') => {
                let is_alone = matches!(next, None | Some(TokenTree::Group(_)))
                    || is_punct(index + 1, '=')
                    || is_punct(index + 1, ',');
                (is_alone && KEYS.iter().any(|(name, ..)| key == name)).then_some((index, key))
            }
            _ => None,
        };
        let starts: Vec<_> = (0..tokens.len()).filter_map(key_at).collect();
        let ends = starts.iter().skip(1).map(|&(next, _)| next);
        let keys = starts.iter().zip(ends.chain([tokens.len()]));
        keys.filter(|((start, _), _)| is_punct(start + 1, '='))
            .map(|(&(start, key), end)| {
                let value = &tokens[start + 2..end - usize::from(is_punct(end - 1, ','))];
                (key.clone(), value.iter().cloned().collect())
            })
            .collect()
    }

    fn parse_key(&mut self, key: &Ident, input: ParseStream) -> Result<()> {
        let name = key.to_string();
        let Some((_, form, _)) = KEYS.iter().find(|(known, ..)| *known == name) else {
            return Err(unknown_key(key));
        };
        let misshapen = || Error::new(key.span(), format!("this key is written `{form}`"));

        let mut field = None;
        let mut label = name.clone();
        if name == "grammar" && input.peek(token::Paren) {
            let inner;
            parenthesized!(inner in input);
            let member: syn::Member = inner.parse()?;
            label = format!("grammar({})", super::names::member(&member));
            field = Some(member);
        }
        if self.spans.insert(label.clone(), key.span()).is_some() {
            let message = format!("`{label}` is given twice: remove one");
            return Err(Error::new(key.span(), message));
        }
        let is_flag = *form == name;
        if input.parse::<Option<Token![=]>>()?.is_some() == is_flag {
            return Err(misshapen());
        }
        if !is_flag && (input.is_empty() || input.peek(Token![,])) {
            return Err(misshapen());
        }

        if let Some(method) = Method::ALL.into_iter().find(|m| m.name() == name) {
            return match expression(input)? {
                Expr::Closure(closure) if closure.inputs.len() == 1 => {
                    self.methods.insert(method, closure);
                    Ok(())
                }
                _ => Err(misshapen()),
            };
        }
        match name.as_str() {
            "lattice" => self.lattice = true,
            "is_bottom" => self.is_bottom = Some(method_body(&name, input)?),
            "helper" => self.helper = true,
            "product" => self.product = true,
            "direct" => self.direct = true,
            "gamma" => self.gamma = Some(gamma(input)?),
            "valid" => self.valid = Some(method_body(&name, input)?),
            "top" => self.top = Some(method_body(&name, input)?),
            "bottom" => self.bottom = Some(method_body(&name, input)?),
            "reduce" => self.reduce = Some(method_body(&name, input)?),
            "grammar" if !input.peek(token::Brace) => return Err(misshapen()),
            "grammar" => match field {
                Some(field) => self.field_grammars.push((field, input.parse()?)),
                None => self.grammar = Some(input.parse()?),
            },
            "depth" => self.depth = Some(count(&name, 0, limits::DEPTH, input)?),
            "k" => self.k = Some(count(&name, 1, limits::K, input)?),
            "domain" => self.domain = Some(input.parse()?),
            "output" => self.output = Some(input.parse()?),
            "args" => match input.parse()? {
                syn::Type::Tuple(tuple) => self.args = Some(tuple.elems.into_iter().collect()),
                syn::Type::Paren(one) => self.args = Some(vec![*one.elem]),
                _ => return Err(misshapen()),
            },
            "name" => self.name = Some(input.parse().map_err(|_| misshapen())?),
            "require" => self.require = Some(requirement(input)?),
            "budget" => self.budget = Some(budget(input)?),
            "positive" | "negative" if !input.peek(token::Bracket) => return Err(misshapen()),
            "positive" => self.positive = list(input)?,
            "negative" => self.negative = list(input)?,
            "instances" if !input.peek(token::Bracket) => return Err(misshapen()),
            "instances" => self.instances = instances(input)?,
            "verify" => self.verify = Some(concrete_function(input)?),
            _ => return Err(unknown_key(key)),
        }
        Ok(())
    }
}

/// The arguments for a generic parameter: distinct integer types, or plain numbers.
fn instances(input: ParseStream) -> Result<Vec<TokenTree>> {
    let mut seen = Vec::new();
    let arguments: Vec<TokenTree> = list(input)?;
    for argument in &arguments {
        let text = argument.to_string();
        let is_number = text.parse::<u32>().is_ok_and(|n| n.to_string() == text);
        if !(is_number || IntType::named(&text).is_some()) || seen.contains(&text) {
            let message = "list each instance once, as a primitive integer type or a plain number";
            return Err(Error::new(argument.span(), message));
        }
        seen.push(text);
    }
    Ok(arguments)
}

fn nearest_key(typed: &Ident) -> Option<&'static str> {
    let typed = typed.to_string().to_lowercase();
    let distances =
        (KEYS.iter()).map(|(name, ..)| (strsim::damerau_levenshtein(&typed, name), *name));
    let (distance, name) = distances.min()?;
    (distance <= name.len().div_ceil(3)).then_some(name)
}

fn unknown_key(key: &Ident) -> Error {
    let names: Vec<_> = KEYS.iter().map(|(name, ..)| *name).collect();
    let advice = match nearest_key(key) {
        Some(name) => format!("did you mean `{name}`?"),
        None => format!("the keys are {}", names.join(", ")),
    };
    Error::new(key.span(), format!("unknown key `{key}`: {advice}"))
}

/// An expression, without the invisible groups that the arguments of a `macro_rules!` have.
///
/// rustc ignores such a group when a procedural macro prints it, and would read `$sum * 2` as
/// `a + b * 2`. With the group gone, syn prints the parentheses that are needed.
fn expression(input: ParseStream) -> Result<Expr> {
    struct Ungroup;

    impl VisitMut for Ungroup {
        fn visit_expr_mut(&mut self, expr: &mut Expr) {
            while let Expr::Group(group) = expr {
                *expr = std::mem::replace(&mut group.expr, Expr::PLACEHOLDER);
            }
            visit_mut::visit_expr_mut(self, expr);
        }
    }

    let mut expr = input.parse()?;
    Ungroup.visit_expr_mut(&mut expr);
    Ok(expr)
}

fn has_typed_parameters(closure: &syn::ExprClosure) -> bool {
    (closure.inputs.iter()).all(|input| matches!(input, syn::Pat::Type(_)))
}

fn gamma(input: ParseStream) -> Result<syn::ExprClosure> {
    match expression(input)? {
        Expr::Closure(closure) if closure.inputs.len() == 1 && has_typed_parameters(&closure) => {
            Ok(closure)
        }
        other => Err(Error::new_spanned(
            other,
            "`gamma` is a closure with one typed parameter: `gamma = |x: i64| …`",
        )),
    }
}

fn method_body(key: &str, input: ParseStream) -> Result<Expr> {
    match expression(input)? {
        Expr::Closure(closure) => Err(Error::new_spanned(
            closure,
            format!("`{key}` takes no arguments, so it is a plain expression: drop the `|…|`"),
        )),
        body => Ok(body),
    }
}

fn concrete_function(input: ParseStream) -> Result<Expr> {
    match expression(input)? {
        Expr::Closure(closure) if has_typed_parameters(&closure) => Ok(Expr::Closure(closure)),
        path @ Expr::Path(_) => Ok(path),
        other => Err(Error::new_spanned(
            other,
            "`verify` is the path of a helper, or a closure with typed parameters: \
             `verify = |x: i64, y: i64| …`",
        )),
    }
}

fn count(key: &str, least: u32, limit: u32, input: ParseStream) -> Result<u32> {
    let span = input.span();
    let number = input.parse::<syn::LitInt>().and_then(|n| n.base10_parse());
    let message = format!("`{key}` is a whole number from {least} to the limit of {limit}");
    (number.ok())
        .filter(|n| (least..=limit).contains(n))
        .ok_or_else(|| Error::new(span, message))
}

fn budget(input: ParseStream) -> Result<f64> {
    let span = input.span();
    let number = match input.parse() {
        Ok(syn::Lit::Int(n)) => n.base10_parse().ok(),
        Ok(syn::Lit::Float(n)) => n.base10_parse().ok(),
        _ => None,
    };
    let limit = limits::BUDGET;
    let message = format!("`budget` multiplies the default effort: a number from 0 to {limit}");
    number
        .filter(|n| (0.0..=limit).contains(n))
        .ok_or_else(|| Error::new(span, message))
}

fn requirement(input: ParseStream) -> Result<Requirement> {
    let span = input.span();
    match input.parse::<Ident>() {
        Ok(word) if word == "sound" => Ok(Requirement::Sound),
        Ok(word) if word == "best" => Ok(Requirement::Best),
        Ok(word) if word == "ideal" => Ok(Requirement::Ideal),
        _ => Err(Error::new(span, "`require` is `sound`, `best` or `ideal`")),
    }
}

fn list<T: Parse>(input: ParseStream) -> Result<Vec<T>> {
    let inner;
    bracketed!(inner in input);
    let items = Punctuated::<T, Token![,]>::parse_terminated(&inner)?;
    Ok(items.into_iter().collect())
}

impl Parse for ExampleSyntax {
    fn parse(input: ParseStream) -> Result<Self> {
        let example = expression(input)?;
        if let Expr::Tuple(pair) = &example
            && let [inputs, output] = pair.elems.iter().collect::<Vec<_>>()[..]
        {
            let inputs = match inputs {
                Expr::Tuple(tuple) => tuple.elems.iter().cloned().collect(),
                Expr::Paren(one) => vec![(*one.expr).clone()],
                one => vec![one.clone()],
            };
            let output = output.clone();
            return Ok(Self { inputs, output });
        }
        let message = "an example is abstract inputs and then a concrete output: `((a, b), c)`";
        Err(Error::new_spanned(example, message))
    }
}

impl Parse for GrammarSyntax {
    fn parse(input: ParseStream) -> Result<Self> {
        let body;
        let braces = braced!(body in input);
        let mut nonterminals: Vec<NonterminalSyntax> = Vec::new();
        let mut productions = 0;
        while body.peek(Token![let]) {
            let next: NonterminalSyntax = body.parse()?;
            let refuse = |message: String| Err(Error::new(next.name.span(), message));
            productions += next.productions.len();
            if nonterminals.iter().any(|other| other.name == next.name) {
                return refuse(format!("`{}` is defined twice: merge the lists", next.name));
            } else if next.productions.is_empty() {
                return refuse(format!("`{}` needs at least one production", next.name));
            } else if nonterminals.len() == limits::NONTERMINALS {
                let limit = limits::NONTERMINALS;
                return refuse(format!("a grammar is limited to {limit} nonterminals"));
            } else if productions > limits::PRODUCTIONS {
                let limit = limits::PRODUCTIONS;
                return refuse(format!("a grammar is limited to {limit} productions"));
            }
            nonterminals.push(next);
        }
        let no_start = |span: Span| {
            let message = "a grammar ends with its start expression, such as `Self { l: E, r: E }`";
            Error::new(span, message)
        };
        if body.is_empty() {
            return Err(no_start(braces.span.close()));
        }
        let start = body.parse()?;
        if !body.is_empty() {
            return Err(no_start(body.span()));
        }
        Ok(Self {
            nonterminals,
            start,
        })
    }
}

impl Parse for NonterminalSyntax {
    fn parse(input: ParseStream) -> Result<Self> {
        input.parse::<Token![let]>()?;
        let name: Ident = input.parse()?;
        let misshapen = |_| {
            let message = format!("a nonterminal is written `let {name}: Type = [productions];`");
            Error::new(name.span(), message)
        };
        input.parse::<Token![:]>().map_err(misshapen)?;
        let ty = input.parse()?;
        input.parse::<Token![=]>().map_err(misshapen)?;
        if !input.peek(token::Bracket) {
            return Err(misshapen(input.error("")));
        }
        let productions = list(input)?;
        input.parse::<Token![;]>().map_err(misshapen)?;
        Ok(Self {
            name,
            ty,
            productions,
        })
    }
}
