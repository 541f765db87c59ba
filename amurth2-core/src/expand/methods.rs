//! Has rustc confirm that no `impl` of the user's own changes what an item's code means.
//!
//! Which method a call finds depends on the traits in scope and on privacy. So the check stands
//! beside the call, wherever the types there can be known.

use amurth2_rust::lower::{self, Claim, Former, Reliance, Ty};
use amurth2_rust::syntax::Role;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Result;
use syn::ext::IdentExt;

use super::context::Context;
use super::identity::Identity;
use super::record::Linked;
use super::subject::{Stage, Subject};
use super::{generated, mirror, signatures};

pub fn check(context: &Context, subject: &Subject, linked: &Linked) -> Result<TokenStream> {
    let is_needed = match subject.role {
        Role::Component => subject.keys.instances.is_empty(),
        Role::Verify => true,
        Role::Operation => linked.handles_data(subject),
        Role::Helper => subject.stage == Stage::Typed,
        Role::Product => false,
    };
    if !is_needed {
        return Ok(TokenStream::new());
    }
    let bundle = linked.bundle(subject)?;
    let reliances = match lower::reliances(&bundle) {
        Ok(reliances) => reliances,
        // A helper's errors are its callers' to report, and without an entry nothing is built.
        Err(_) if subject.role == Role::Helper || linked.lacks_an_entry() => Vec::new(),
        Err(error) => return Err(error),
    };
    let (own, mut seen) = (bundle.items.len() - 1, Vec::new());
    let speller = Speller {
        context,
        subject,
        linked,
    };
    let mut checks = TokenStream::new();
    for Reliance {
        claim,
        ty,
        item,
        span,
    } in &reliances
    {
        let is_ours = match claim {
            Claim::Method(_) => *item == own || !bundle.items[*item].source.has_closed_signature(),
            Claim::Named(..) => subject.role != Role::Helper,
        };
        if !is_ours || seen.contains(&(claim, ty)) {
            continue;
        }
        seen.push((claim, ty));
        let span = Span::call_site().located_at(*span);
        match claim {
            Claim::Method(name) => {
                // Where a function lacks `Domain`, its call finds the method of a `Deref` target. γ
                // is in that trait's `impl`, and the scope of a generic helper is not this one.
                let runtime = &context.runtime;
                let import = (*item != own || subject.role == Role::Component)
                    .then(|| quote!(use #runtime::Domain as _;));
                for ty in speller.each(ty)? {
                    checks.extend(confirm(context, name, &ty, import.as_ref(), span));
                }
            }
            Claim::Named(helper, key) => {
                let name = key.rsplit("::").next().unwrap_or(key);
                let name = name.trim_start_matches("r#");
                let mut tests = TokenStream::new();
                if let Ty::Of(Former::Named(id), _) = ty
                    && bundle.items[*id].source.ident().unraw() != name
                {
                    let each = speller.each(ty)?.into_iter();
                    tests.extend(each.map(|ty| lacks_deref(context, name, &ty, span)));
                }
                tests.extend(signatures::check(context, linked, (*helper, key), ty, span));
                checks.extend(quote_spanned!(span=> const _: () = { #tests };));
            }
        }
    }
    Ok(checks)
}

/// A statement of a constant, for a type that a helper's signature calls by another `name`.
fn lacks_deref(context: &Context, name: &str, ty: &TokenStream, span: Span) -> TokenStream {
    let runtime = &context.runtime;
    let private = quote!(#runtime::__private);
    let message = format!(
        "this type implements `Deref`, and a macro cannot tell whether `{name}` in the \
         helper's signature is the type or its target: write the type's own name there, \
         or pass the field"
    );
    quote_spanned! {span=>
        {
            #[allow(unused_imports)]
            use #private::Lacks as _;
            ::core::assert!(!<#private::Has<#ty>>::DEREF, #message);
        }
    }
}

fn confirm(
    context: &Context,
    name: &str,
    ty: &TokenStream,
    import: Option<&TokenStream>,
    span: Span,
) -> TokenStream {
    let (runtime, name) = (&context.runtime, Ident::new(name, span));
    let private = quote!(#runtime::__private);
    let (meant, on_reference) = if name == "clone" {
        (quote!(::core::clone::Clone), quote!(::core::clone::Clone))
    } else {
        (quote!(#runtime::Domain), quote!(#private::OnReference))
    };
    // An inherent method is found first, and a trait's makes the path ambiguous.
    let same = |ty, meant| quote_spanned!(span=> #private::same_method(&<#ty as #meant>::#name, &<#ty>::#name););
    let by_value = same(ty.clone(), meant);
    let by_reference = (name != "top").then(|| same(quote!(&#ty), on_reference));
    quote! {
        #[allow(unused_imports, clippy::all, clippy::pedantic, clippy::nursery)]
        const _: fn() = || {
            #import
            #by_value
            {
                use #runtime::__private::OnReference as _;
                #by_reference
            }
        };
    }
}

/// `a == &b` is read as `a == b`, which is right unless the user has made it compile.
pub fn check_comparisons(context: &Context, name: &Ident) -> TokenStream {
    let (runtime, ty) = (&context.runtime, generated(quote!(#name)));
    let message = format!(
        "`{name}` implements `PartialEq` between itself and a reference to itself, which a macro \
         cannot read: remove that, and compare with `*`"
    );
    quote_spanned! {Span::call_site().located_at(name.span())=>
        const _: () = {
            #[allow(unused_imports)]
            use #runtime::__private::Lacks as _;
            ::core::assert!(
                !<#runtime::__private::Has<#ty>>::EQUALS_REFERENCE
                    && !<#runtime::__private::Has<#ty>>::REFERENCE_EQUALS,
                #message
            )
        };
    }
}

/// Writes types that have no name in the subject's scope.
struct Speller<'a> {
    context: &'a Context,
    subject: &'a Subject,
    linked: &'a Linked,
}

impl Speller<'_> {
    /// Annotated types with one meaning are one type to the engine, so there may be several.
    fn each(&self, ty: &Ty) -> Result<Vec<TokenStream>> {
        let parts = ty.parts().iter().map(|part| Ok(self.each(part)?.remove(0)));
        let parts = parts.collect::<Result<Vec<_>>>()?;
        let (runtime, list) = (&self.context.runtime, quote!(#(#parts,)*));
        Ok(vec![match ty {
            Ty::Of(Former::Named(id), _) => {
                let named = |identity: &Identity| identity.ty(self.context, &list);
                let all: Vec<_> = self.linked.identities(*id).map(named).collect();
                if !all.is_empty() {
                    return Ok(all);
                }
                let own = self.subject.source.ident();
                generated(quote!(#own))
            }
            Ty::Of(Former::Option, _) => quote!(::core::option::Option<#list>),
            Ty::Of(Former::Array, inner) => match &inner[1] {
                Ty::Const(length) => {
                    let (item, length) = (&parts[0], mirror::tokens(&length.to_string())?);
                    quote!([#item; #length])
                }
                _ => quote!(_),
            },
            Ty::Of(Former::Tuple, _) => quote!((#list)),
            Ty::Const(value) => mirror::tokens(&format!("[(); {value}]"))?,
            Ty::Int(int) => mirror::tokens(&format!("::core::primitive::{int}"))?,
            Ty::Bool => quote!(::core::primitive::bool),
            Ty::Char => quote!(::core::primitive::char),
            Ty::Bound => quote!(#runtime::Bound),
            Ty::Str => quote!(#runtime::__private::dialect::String),
            Ty::Of(..) | Ty::Var(_) | Ty::Param(_) | Ty::Ordering => quote!(_),
        }])
    }
}
