//! Collects the functions of an entry, each defined when it is first needed.

use amurth2_ir::spec::{Domain, Listing, Term, Type, Value};

use super::length::Lengths;
use crate::emit::{self, Local, Names, Unprintable};
use crate::synthesis::strings::Case;

pub type Written<T = String> = Result<T, Unprintable>;

/// The locals of the functions that are not the transformer. No function may be called one.
const LOCALS: &str =
    "a b m s t x few members results classes candidate least greatest common others lengths joined";

pub struct Writer {
    pub names: Names,
    pub lengths: Lengths,
    /// The name of each function, its comment, and the text that follows the name.
    functions: Vec<(String, String, String)>,
}

impl Writer {
    /// `exported` are the names that the entry must define.
    pub fn new(exported: &[&str]) -> Self {
        let mut names = Names::avoiding(&Listing::default());
        for name in exported.iter().copied().chain(LOCALS.split(' ')) {
            names.fresh(name);
        }
        Self {
            names,
            lengths: Lengths::default(),
            functions: Vec::new(),
        }
    }

    /// A name for a parameter of the transformer, which hides none of its locals or functions.
    pub fn parameter(&mut self, name: &str) -> String {
        let is_free = ["a", "b", "s", "t", "x"].contains(&name);
        if is_free {
            name.into()
        } else {
            self.names.fresh(name)
        }
    }

    /// Defines a function under a name like `hint`, unless there is one with the same text.
    pub fn define(&mut self, hint: &str, doc: &str, function: &Function) -> String {
        let text = function.text();
        if let Some((name, ..)) = self.functions.iter().find(|known| known.2 == text) {
            return name.clone();
        }
        let name = self.names.fresh(hint);
        self.functions
            .push((name.clone(), format!("// {doc}\n"), text));
        name
    }

    pub fn export(&mut self, name: &str, function: &Function) -> Written<()> {
        self.functions
            .push((emit::identifier(name)?, String::new(), function.text()));
        Ok(())
    }

    /// The formatted entry, with each function before those that it calls.
    pub fn finish(self) -> Written {
        let (exported, helpers): (Vec<_>, Vec<_>) =
            self.functions.iter().partition(|f| f.1.is_empty());
        let functions = exported.into_iter().chain(helpers.into_iter().rev());
        let formatted = functions.map(|(name, doc, text)| {
            let function = emit::format(&format!("fn {name}{text}"));
            Ok(doc.clone() + &function.ok_or(Unprintable::Name(name.clone()))?)
        });
        Ok(formatted.collect::<Written<Vec<_>>>()?.join("\n"))
    }
}

pub struct Function {
    /// Each is taken by reference.
    pub params: Vec<(String, String)>,
    pub result: String,
    pub body: String,
}

impl Function {
    pub fn new(params: &[(&str, &Type)], result: &Type, body: String) -> Written<Self> {
        let param = |&(name, ty): &(&str, &Type)| match ty {
            Type::Str => Ok((name.into(), "str".into())),
            _ => Ok((name.into(), emit::type_name(ty)?)),
        };
        Ok(Self {
            params: params.iter().map(param).collect::<Written<_>>()?,
            result: emit::type_name(result)?,
            body,
        })
    }

    fn text(&self) -> String {
        let Self {
            params,
            result,
            body,
        } = self;
        let params = list(params, |(name, ty)| {
            format!("{}: &{ty}", binding(name, body))
        });
        format!("({params}) -> {result} {{ {body} }}")
    }
}

/// `name`, marked as unused unless `code` mentions it.
pub fn binding(name: &str, code: &str) -> String {
    fn mentions(tokens: proc_macro2::TokenStream, name: &str) -> bool {
        let mut follows_dot = false;
        tokens.into_iter().any(|token| {
            let is_field = std::mem::replace(&mut follows_dot, token.to_string() == ".");
            match token {
                proc_macro2::TokenTree::Ident(word) => !is_field && word == name,
                proc_macro2::TokenTree::Group(group) => mentions(group.stream(), name),
                _ => false,
            }
        })
    }
    let is_used = code.parse().map_or(true, |tokens| mentions(tokens, name));
    format!("{}{name}", if is_used { "" } else { "_" })
}

pub fn list<T>(items: impl IntoIterator<Item = T>, show: impl FnMut(T) -> String) -> String {
    Vec::from_iter(items.into_iter().map(show)).join(", ")
}

/// `parts` joined by `&&`.
pub fn all(parts: Vec<String>) -> String {
    if parts.is_empty() {
        "true".into()
    } else {
        parts.join(" && ")
    }
}

pub fn constant(value: &Value) -> Written {
    emit::expression(&[], value)
}

pub fn condition(locals: &[Local], test: &Term) -> Written {
    emit::expression(locals, &Value::scalar(Type::Bool, test.clone()))
}

/// `StringSet3` is `string_set3`.
pub fn snake_case(name: &str) -> String {
    let mut snake = String::new();
    for (before, c) in " ".chars().chain(name.chars()).zip(name.chars()) {
        snake.extend((c.is_uppercase() && before.is_lowercase()).then_some('_'));
        snake.extend(c.to_lowercase());
    }
    snake
}

/// A name for a function about `ty`.
pub fn hint(ty: &Type, verb: &str) -> String {
    format!("{}_{verb}", snake_case(&ty.to_string()))
}

/// A reference to one component of `whole`, which is a reference.
pub fn field(domain: &Domain, index: usize, whole: &str) -> Written {
    let path = domain.components[index]
        .field
        .split('.')
        .filter(|name| !name.is_empty());
    let path = path.map(emit::member).collect::<Written<Vec<_>>>()?;
    Ok(if path.is_empty() {
        whole.into()
    } else {
        format!("&{whole}.{}", path.join("."))
    })
}

/// A value of `domain` from an expression for each component.
pub fn assemble(domain: &Domain, parts: &[String]) -> Written {
    let whole = Value::variable("#whole", &domain.ty, amurth2_ir::spec::Reading::Machine);
    let components: Vec<_> = domain.components.iter().map(|c| c.of(&whole)).collect();
    spell(&whole, &components, &mut parts.iter())
}

/// A pattern or a constructor for `case`, with `parts` for its fields.
pub fn spell_case(case: &Case, parts: &[String]) -> Written {
    spell(&case.value, &case.fields, &mut parts.iter())
}

/// `value`, with the next of `parts` in place of each of `holes`.
fn spell(value: &Value, holes: &[Value], parts: &mut std::slice::Iter<String>) -> Written {
    if holes.contains(value) {
        return Ok(parts.next().cloned().unwrap_or_default());
    }
    let variants = if let Type::Adt(adt) = &value.ty {
        adt.variants.len()
    } else {
        1
    };
    let index = (0..variants).find(|&index| value.is_variant(index).as_bool() == Some(true));
    let index = index.unwrap_or_default();
    let fields = value.fields(index);
    let fields = fields.iter().map(|field| spell(field, holes, parts));
    let fields = fields.collect::<Written<Vec<_>>>()?;
    Ok(match &value.ty {
        Type::Tuple(_) => format!(
            "({})",
            String::from_iter(fields.iter().map(|f| format!("{f},")))
        ),
        Type::Array(..) => format!("[{}]", fields.join(", ")),
        Type::Adt(adt) => {
            let (path, variant) = (emit::variant_path(adt, index)?, &adt.variants[index]);
            if fields.is_empty() {
                path
            } else if variant.is_tuple() {
                format!("{path}({})", fields.join(", "))
            } else {
                let named = variant.fields.iter().zip(&fields);
                let named = named
                    .map(|(field, part)| Ok(format!("{}: {part}", emit::member(&field.name)?)));
                format!(
                    "{path} {{ {} }}",
                    named.collect::<Written<Vec<_>>>()?.join(", ")
                )
            }
        }
        _ => format!("{:?}", value.term()),
    })
}

/// A local for each field of `case`, as a pattern on a reference binds them.
pub fn locals(case: &Case) -> Vec<Local> {
    let mut names = Writer::new(&[]).names;
    let local = |field: &Value| {
        let path = field
            .leaves
            .first()
            .and_then(Term::as_var)
            .map_or("", |var| &var.name);
        let hint = match (&field.ty, path.rsplit('.').next()) {
            (Type::Array(..), _) => "strings",
            (_, Some(name)) if name.starts_with(char::is_lowercase) => name,
            (Type::Str, _) => "text",
            _ => "value",
        };
        Local::reference(&names.fresh(hint), field)
    };
    case.fields.iter().map(local).collect()
}

/// `match a { … }`, with one body for each of `cases`. Equal bodies that read no field share an arm.
pub fn by_cases(cases: &[Case], bodies: Vec<String>) -> Written {
    let (mut bound, mut shared) = (String::new(), Vec::<(String, Vec<String>)>::new());
    for (case, body) in cases.iter().zip(bodies) {
        let name =
            |local: &Local| Some(binding(&local.name, &body)).filter(|name| *name == local.name);
        let names: Vec<_> = locals(case).iter().map(name).collect();
        let parts = Vec::from_iter(names.iter().map(|name| name.clone().unwrap_or("_".into())));
        let pattern = spell_case(case, &parts)?;
        if names.iter().any(Option::is_some) {
            bound += &format!("{pattern} => {body},");
        } else if let Some((_, patterns)) = shared.iter_mut().find(|arm| arm.0 == body) {
            patterns.push(pattern);
        } else {
            shared.push((body, vec![pattern]));
        }
    }
    if let ("", [(body, _)]) = (bound.as_str(), &shared[..]) {
        return Ok(body.clone());
    }
    let commonest = (0..shared.len()).max_by_key(|&arm| shared[arm].1.len());
    if let Some(arm) = commonest.filter(|&arm| shared[arm].1.len() > 2) {
        let (body, _) = shared.remove(arm);
        shared.push((body, vec!["_".into()]));
    }
    let shared = shared
        .iter()
        .map(|(body, patterns)| format!("{} => {body},", patterns.join(" | ")));
    Ok(format!(
        "match a {{ {bound} {} }}",
        String::from_iter(shared)
    ))
}
