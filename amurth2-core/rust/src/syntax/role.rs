//! Decides what an annotated item is, and checks that its keys suit that.

use proc_macro2::Span;
use quote::format_ident;
use syn::ext::IdentExt;
use syn::{Error, Ident, Result};

use super::keys::KEYS;
use super::{Keys, Source, limits};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Helper,
    Component,
    Product,
    Operation,
    Verify,
}

impl Role {
    /// The role that the keys ask for, whether or not they are all in order.
    pub fn of(keys: &Keys, source: &Source) -> Self {
        let is_operation = keys.domain.is_some() || keys.args.is_some() || keys.output.is_some();
        match source {
            Source::Fn(_) if keys.spans.contains_key("verify") => Self::Verify,
            Source::Fn(_) if is_operation || !keys.helper => Self::Operation,
            _ if !source.is_data() => Self::Helper,
            _ if keys.product => Self::Product,
            _ if keys.gamma.is_some() || !keys.helper => Self::Component,
            _ => Self::Helper,
        }
    }

    pub fn is_domain(self) -> bool {
        matches!(self, Self::Component | Self::Product)
    }

    fn description(self) -> &'static str {
        match self {
            Self::Helper => "a helper",
            Self::Component => "a component (a struct or an enum with `gamma`)",
            Self::Product => "a product (a struct with `product`)",
            Self::Operation => "an operation (a function with `domain`)",
            Self::Verify => "a hand-written transformer (a function with `verify`)",
        }
    }
}

impl Keys {
    /// Checks the keys against the item and each other.
    pub fn check(&mut self, source: &Source) -> Result<Role> {
        let role = Role::of(self, source);
        for (label, span) in &self.spans {
            let suited = match KEYS.iter().find(|(name, ..)| name == label) {
                Some((_, _, roles)) => roles,
                None => &[Role::Operation][..],
            };
            if !suited.contains(&role) {
                let places: Vec<_> = suited.iter().map(|role| role.description()).collect();
                let (places, this) = (places.join(" or "), role.description());
                let this = this.split(" (").next().unwrap_or(this);
                let message = format!("`{label}` goes on {places}, and this is {this}");
                return Err(Error::new(*span, message));
            }
        }
        let methods = self.methods.keys().map(|method| method.name());
        let mut of_lattice = (methods.chain(self.is_bottom.as_ref().map(|_| "is_bottom")))
            .chain((self.product && self.bottom.is_some()).then_some("bottom"));
        if let Some(key) = of_lattice.next().filter(|_| !self.lattice) {
            let message = format!("`{key}` is a method of `Lattice`: add the key `lattice`");
            return Err(Error::new(self.span(key, source.ident()), message));
        }
        let refuse = |message: &str| Err(Error::new(source.ident().span(), message));
        match (role, source) {
            (Role::Helper, _) if !self.helper => {
                return refuse("write `#[reduced_transformer(helper)]` on this item");
            }
            (Role::Component, _) if self.gamma.is_none() => {
                return refuse(
                    "a type needs `gamma = |x: T| …` to be a component, or `product`, or `helper`",
                );
            }
            (Role::Product, Source::Struct(item)) if item.fields.len() > limits::COMPONENTS => {
                let limit = limits::COMPONENTS;
                return refuse(&format!("a product is limited to {limit} components"));
            }
            (Role::Product, Source::Struct(item)) if item.fields.len() >= 2 => {}
            (Role::Product, _) => return refuse("a product is a struct of two or more components"),
            (Role::Operation, Source::Fn(item)) => self.check_operation(&item.sig)?,
            _ => {}
        }
        if let Source::Fn(item) = source
            && let Some(receiver) = item.sig.receiver()
        {
            let message = "a method cannot be annotated: write a free function";
            return Err(Error::new_spanned(receiver, message));
        }
        // Every annotated item can be named by others, so beside other keys `helper` adds nothing.
        self.helper = role == Role::Helper;
        Ok(role)
    }

    fn check_operation(&self, signature: &syn::Signature) -> Result<()> {
        let parameters = signature.inputs.len();
        let refuse =
            |key, message: &str| Err(Error::new(self.span(key, &signature.ident), message));
        match (&self.domain, &self.args, &self.output) {
            (None, None, None) => refuse(
                "domain",
                "a function needs `domain = D` to be an operation, or `verify = …`, or `helper`",
            ),
            (None, Some(_), None) => refuse("args", "add `output = D`, the result's domain"),
            (None, None, _) if parameters > 0 => refuse(
                "output",
                "add `args = (D1, D2)`, or one `domain = D` for all",
            ),
            (_, Some(args), _) if args.len() != parameters => refuse(
                "args",
                &format!(
                    "`args` needs one domain for each parameter: it lists {}, and `{}` takes \
                     {parameters}",
                    args.len(),
                    signature.ident
                ),
            ),
            _ => Ok(()),
        }
    }

    /// Where `key` was written, or else the item's name.
    pub fn span(&self, key: &str, item: &Ident) -> Span {
        self.spans.get(key).copied().unwrap_or_else(|| item.span())
    }

    /// The name of an operation's emitted function, or of a hand-written transformer.
    pub fn transformer_name(&self, function: &Ident) -> Ident {
        match &self.name {
            Some(name) => name.clone(),
            None if self.spans.contains_key("verify") => function.clone(),
            None => format_ident!("abstract_{}", function.unraw(), span = function.span()),
        }
    }
}
