//! Has rustc confirm the types that the engine inferred for the names in a helper's signature.
//!
//! A call may compile with another type there, through `Deref` or an operator of the user's. Each
//! helper therefore lists the *kind* of each such name, a number that the type itself gives, and
//! whoever proves a call compares that with the kind it inferred. A number needs no access to the type.

use std::hash::{DefaultHasher, Hash, Hasher};

use amurth2_rust::lower::{Former, Ty};
use amurth2_rust::syntax::{Digest, ItemId, Source, path_key};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::visit::{self, Visit};
use syn::{GenericArgument, PathArguments};

use super::context::Context;
use super::identity::Identity;
use super::record::Linked;
use super::subject::Subject;
use super::{at, generated};

/// `amurth2::__private::Kind` is implemented for no longer tuple.
const TUPLE_LENGTH: usize = 12;

/// For an annotated type, its kind. For a function or a const, the kinds in its signature.
pub fn declare(
    context: &Context,
    subject: &Subject,
    linked: &Linked,
    identity: &Identity,
) -> Option<TokenStream> {
    let (runtime, source, id) = (&context.runtime, &subject.source, identity.id);
    let private = quote!(#runtime::__private);
    let mut names = Names {
        subject,
        paths: Vec::new(),
    };
    match source {
        Source::Struct(_) | Source::Enum(_) => {
            let (name, kind) = (source.ident().to_token_stream(), kind(linked.digest));
            let (parameters, arguments, conditions) = source.generics().split_for_impl();
            return Some(generated(quote! {
                #[doc(hidden)]
                impl #parameters #private::Kind for #name #arguments #conditions {
                    const KIND: ::core::primitive::u64 = #kind;
                }
            }));
        }
        _ if subject.outline.inferred_types.is_empty() => return None,
        Source::Fn(function) => names.visit_signature(&function.sig),
        Source::Const(item) => names.visit_type(&item.ty),
        Source::Alias(_) => return None,
    }
    let kinds = names.paths.iter().map(|path| {
        let key = hash(&path_key(path, usize::MAX));
        quote!([#key, <#private::Has<#path>>::KIND])
    });
    Some(quote! {
        #[allow(unused_imports, clippy::all, clippy::pedantic, clippy::nursery)]
        const _: () = {
            use #private::Lacks as _;
            pub struct __Signature;
            #[doc(hidden)]
            impl #private::Names<__Signature, #private::Signature> for #private::Key<#id> {
                type Type = __Signature;
            }
            impl __Signature {
                pub const KINDS: &'static [[::core::primitive::u64; 2]] = &[#(#kinds),*];
            }
        };
    })
}

/// A statement of a constant that fails unless `key`, in the signature of `helper`, names `ty`.
pub fn check(
    context: &Context,
    linked: &Linked,
    (helper, key): (ItemId, &str),
    ty: &Ty,
    span: Span,
) -> Option<TokenStream> {
    let runtime = &context.runtime;
    let private = quote!(#runtime::__private);
    let expected = match ty {
        Ty::Of(Former::Named(id), _) => kind(linked.digest_at(*id)).to_token_stream(),
        Ty::Of(Former::Tuple, parts) if parts.len() > TUPLE_LENGTH => return None,
        Ty::Const(_) | Ty::Var(_) | Ty::Param(_) => return None,
        _ => quote!(#private::STANDARD_KIND),
    };
    let hashed = hash(key);
    // Helpers with one text are one helper to the engine, and each may have types of its own.
    let tests = linked.identities(helper).map(|identity| {
        let signature = identity.named(context, &quote!(#private::Signature));
        quote!(#private::has_kind(<#signature>::KINDS, #hashed, #expected))
    });
    let test = at(span, tests.reduce(|one, other| quote!(#one || #other))?);
    let message = format!(
        "`{key}` in this helper's signature is not the type that the call gives or takes, and a \
         macro cannot read the `Deref` or the operator between the two: use one type for both"
    );
    Some(quote_spanned!(span=> ::core::assert!(#test, #message);))
}

/// Types with one digest mean the same. The kinds of other types are below 2.
fn kind(digest: Digest) -> u64 {
    hash(&digest.to_string()) | 2
}

/// It is never stored, and so may change with the compiler.
fn hash(text: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    text.hash(&mut hasher);
    hasher.finish()
}

/// Collects the inferred names that are surely types, and that need no generic argument.
struct Names<'a> {
    subject: &'a Subject,
    paths: Vec<syn::Path>,
}

impl Visit<'_> for Names<'_> {
    fn visit_type_path(&mut self, ty: &syn::TypePath) {
        let (mut path, key) = (ty.path.clone(), path_key(&ty.path, usize::MAX));
        // The argument of any other type may be a const.
        if key.rsplit("::").next() == Some("Option") {
            return visit::visit_type_path(self, ty);
        }
        let mut is_closed = ty.qself.is_none();
        for segment in &mut path.segments {
            if let PathArguments::AngleBracketed(list) = std::mem::take(&mut segment.arguments) {
                is_closed &= (list.args.iter()).all(|a| matches!(a, GenericArgument::Lifetime(_)));
            }
        }
        let mut parameters = self.subject.source.generics().type_params();
        is_closed &= !parameters.any(|parameter| parameter.ident == path.segments[0].ident);
        if is_closed && self.subject.outline.inferred_types.contains(&key) {
            self.paths.push(path);
        }
    }
}
