//! Has rustc confirm that a path names the very item whose carrier answered.
//!
//! Macros, types and values have a namespace each. A plain item that hides an annotated one hides it
//! in one of them only, and the carrier still answers to the name. So each item is also reached by a
//! way that no name is on, through a trait that it implements for its own number, and rustc compares
//! that with what the path finds. No check depends on the imports in between.

use std::env;
use std::hash::{DefaultHasher, Hasher};

use amurth2_rust::syntax::{Source, lex};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{GenericParam, Result};

use super::context::Context;
use super::record::{Flag, Linked};
use super::subject::Subject;
use super::{at, carrier, constants, generated};

/// Tells an item from every other, even from one with the same text.
#[derive(Clone)]
pub struct Identity {
    pub name: String,
    pub id: u64,
}

impl Identity {
    pub fn of(source: &Source) -> Self {
        let name = source.ident();
        let variables = [
            "CARGO_PKG_NAME",
            "CARGO_PKG_VERSION",
            "CARGO_CRATE_NAME",
            "CARGO_BIN_NAME",
        ];
        let home = variables.map(env::var_os);
        // A span's debug text tells expansions apart.
        let place = format!("{home:?} {name} {:?} {:?}", name.span(), Span::call_site());
        // It is never stored, and so may change with the compiler.
        let mut hasher = DefaultHasher::new();
        hasher.write(place.as_bytes());
        Self {
            name: name.to_string(),
            id: hasher.finish(),
        }
    }

    /// The type itself, in any scope. `arguments` are its generic ones, each with a comma.
    pub fn ty(&self, context: &Context, arguments: &TokenStream) -> TokenStream {
        self.named(context, &quote!((#arguments)))
    }

    /// For a function or a const, the type whose `impl` holds it.
    pub fn holder(&self, context: &Context) -> TokenStream {
        self.named(context, &quote!(()))
    }

    pub fn named(&self, context: &Context, arguments: &TokenStream) -> TokenStream {
        let (runtime, id) = (&context.runtime, self.id);
        quote!(<#runtime::__private::Key<#id> as #runtime::__private::Names<_, #arguments>>::Type)
    }

    /// What the checks of other items look for.
    pub fn declare(&self, context: &Context, subject: &Subject, linked: &Linked) -> TokenStream {
        let source = &subject.source;
        match source {
            Source::Fn(function) if has_opaque_parameter(function) => TokenStream::new(),
            Source::Fn(_) => self.hold(context, &pairing(context, source)),
            Source::Const(item) => constants::declare(context, subject, linked, self, item),
            _ => {
                let itself = source.is_data().then(|| self.declare_data(context, source));
                let needs_specimen = !source.is_data() || !source.generics().params.is_empty();
                let specimen = needs_specimen.then(|| self.declare_specimen(context, source));
                quote!(#itself #specimen)
            }
        }
    }

    /// Defines [`Self::holder`], with `member` in its `impl`.
    pub fn hold(&self, context: &Context, member: &TokenStream) -> TokenStream {
        let (runtime, id) = (&context.runtime, self.id);
        quote! {
            #[allow(clippy::all, clippy::pedantic, clippy::nursery)]
            const _: () = {
                pub struct __Holder;
                #[doc(hidden)]
                impl #runtime::__private::Names<__Holder, ()> for #runtime::__private::Key<#id> {
                    type Type = __Holder;
                }
                impl __Holder { #member }
            };
        }
    }

    fn declare_data(&self, context: &Context, source: &Source) -> Option<TokenStream> {
        let (runtime, id) = (&context.runtime, self.id);
        let name = generated(source.ident().to_token_stream());
        let (parameters, arguments, conditions) = source.generics().split_for_impl();
        let listed = (source.generics().params.iter()).map(|parameter| match parameter {
            GenericParam::Type(ty) => Some(ty.ident.to_token_stream()),
            GenericParam::Const(syn::ConstParam { ident, ty, .. }) => {
                (ty.to_token_stream().to_string() == "usize").then(|| quote!([(); #ident]))
            }
            GenericParam::Lifetime(_) => None,
        });
        let listed = listed.collect::<Option<Vec<_>>>()?;
        Some(quote! {
            #[doc(hidden)]
            impl #parameters #runtime::__private::Names<#name #arguments, (#(#listed,)*)>
                for #runtime::__private::Key<#id> #conditions
            {
                type Type = #name #arguments;
            }
        })
    }

    fn declare_specimen(&self, context: &Context, source: &Source) -> TokenStream {
        let (runtime, id) = (&context.runtime, self.id);
        let name = generated(source.ident().to_token_stream());
        let (ty, private) = (
            specimen(context, &name, source),
            quote!(#runtime::__private),
        );
        quote! {
            const _: () = {
                pub struct __Holder<T: ?::core::marker::Sized>(::core::marker::PhantomData<T>);
                #[doc(hidden)]
                impl #private::Names<__Holder<#ty>, #private::Specimen> for #private::Key<#id> {
                    type Type = #ty;
                }
            };
        }
    }

    /// An expression that compiles only if `found` is this function. If that is generic, the code
    /// around it must settle its arguments.
    pub fn is_function(&self, context: &Context, found: &TokenStream, place: Span) -> TokenStream {
        let (runtime, holder) = (&context.runtime, self.holder(context));
        let span = Span::call_site().located_at(place);
        let (private, holder) = (at(span, quote!(#runtime::__private)), at(span, holder));
        quote_spanned!(span=> #private::same_function(&#holder::beside(#found)))
    }
}

/// A function with an `impl Trait` parameter cannot be named without a call. Nor is it ever read.
pub fn has_opaque_parameter(function: &syn::ItemFn) -> bool {
    struct Finder(bool);

    impl syn::visit::Visit<'_> for Finder {
        fn visit_type_impl_trait(&mut self, _: &syn::TypeImplTrait) {
            self.0 = true;
        }
    }

    let mut finder = Finder(false);
    for input in &function.sig.inputs {
        syn::visit::Visit::visit_fn_arg(&mut finder, input);
    }
    finder.0
}

/// The member of a function's holder, which pairs the function with any other.
fn pairing(context: &Context, source: &Source) -> TokenStream {
    let (runtime, visibility) = (&context.runtime, carrier::visibility(context, source));
    let (name, generics) = (source.ident(), source.generics());
    let (parameters, conditions) = (generics.params.iter(), &generics.where_clause);
    let arguments = (generics.params.iter()).filter_map(|parameter| match parameter {
        GenericParam::Type(ty) => Some(&ty.ident),
        GenericParam::Const(value) => Some(&value.ident),
        GenericParam::Lifetime(_) => None,
    });
    generated(quote! {
        #visibility fn beside<#(#parameters,)* __Found>(__found: __Found) -> impl ::core::marker::Sized
        #conditions
        {
            #runtime::__private::Functions(__found, #name::<#(#arguments),*>)
        }
    })
}

/// The type at `path`, at made-up arguments for the parameters of `source`.
///
/// Two aliases may agree at one argument by chance, so there are two sets. They hold a bound
/// lifetime, since rustc then does not ask that they meet the type's bounds.
fn specimen(context: &Context, path: &TokenStream, source: &Source) -> TokenStream {
    let (runtime, parameters) = (&context.runtime, &source.generics().params);
    if parameters.is_empty() {
        return path.clone();
    }
    let span = Span::call_site().located_at(path.span());
    let instances = [0, 1].map(|set| {
        let arguments = parameters.iter().enumerate().map(|(index, parameter)| {
            let number = Literal::usize_unsuffixed(2 * index + set + 1);
            match parameter {
                GenericParam::Lifetime(_) => quote!('__any),
                GenericParam::Type(_) => quote!(&'__any #runtime::__private::Key<#number>),
                GenericParam::Const(value) => match &*value.ty.to_token_stream().to_string() {
                    "bool" => (set == 1).to_token_stream(),
                    "char" => ['a', 'b'][set].to_token_stream(),
                    _ => number.to_token_stream(),
                },
            }
        });
        let arguments = at(span, quote!(#(#arguments),*));
        quote_spanned!(span=> &'__any #path<#arguments>)
    });
    quote_spanned!(span=> for<'__any> fn(#(#instances),*))
}

/// A generic function is left to [`super::rehearsal`], where its calls settle its arguments.
pub fn check_links(context: &Context, subject: &Subject, linked: &Linked) -> Result<TokenStream> {
    let runtime = &context.runtime;
    let mut checks = TokenStream::new();
    for (link, target) in subject.outline.links.iter().zip(&linked.targets) {
        let (path, identity) = (link.path.to_token_stream(), &target.identity);
        let same_type = |found, read| quote_spanned!(link.path.span()=> const _: () = #runtime::__private::same_item::<#found, #read>(););
        if target.is(Flag::Data) && !target.is(Flag::Generic) {
            checks.extend(same_type(path, identity.ty(context, &TokenStream::new())));
            continue;
        }
        match target.source()? {
            Source::Fn(function) if target.is(Flag::Generic) || has_opaque_parameter(&function) => {
            }
            Source::Fn(_) => {
                let check = identity.is_function(context, &path, link.path.span());
                let head = lex("#[allow(clippy::all, clippy::pedantic, clippy::nursery)]");
                checks.extend(quote!(#head const _: fn() = || #check;));
            }
            Source::Const(item) => {
                checks.extend(constants::check(context, subject, link, target, item));
            }
            source => checks.extend(same_type(
                specimen(context, &path, &source),
                identity.named(context, &quote!(#runtime::__private::Specimen)),
            )),
        }
    }
    Ok(checks)
}

/// Compiles unless `module` has `name`, and means something else by it than `imports` do.
/// In an import, rustc lets a glob hide an outer name only with the same item.
pub fn same_items(imports: &TokenStream, module: &TokenStream, name: &Ident) -> TokenStream {
    quote! {
        #[allow(unused_imports, clippy::all, clippy::pedantic, clippy::nursery)]
        const _: () = { #imports { use #module::*; use #name as _; } };
    }
}
