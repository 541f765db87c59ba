//! Has rustc confirm that no trait of the user's is found before a method of `std`.
//!
//! Each check declares a *rival*: a trait with a method of the same name, for every type. If rustc
//! picks the rival, it has passed no method of the user's on the way. `amurth2::__private::rivals`
//! says how far it must get.

use amurth2_rust::syntax::{Receiver, Source, is_known_trait};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::visit::Visit;

use super::context::Context;
use super::identity::same_items;
use super::{at, generated};

/// How many levels of a receiver are checked. One with more is refused.
const LEVELS: usize = 4;

/// rustc's error shows this name beside the user's trait.
const RIVAL: &str = "Amurth2ReadsTheStandardMethodSoCallItByItsPath";

/// The methods that a trait of `std` gives to every type that meets some bound.
const BLANKET: [&str; 6] = [
    "from",
    "into",
    "to_owned",
    "to_string",
    "try_from",
    "try_into",
];

/// Statements that check a call of `method` on the value that `receiver` refers to.
pub fn on_receiver(
    context: &Context,
    receiver: &Ident,
    method: &Ident,
    arguments: usize,
    rule: Receiver,
) -> TokenStream {
    let (runtime, span) = (&context.runtime, place(method));
    let (rivals, name) = (quote!(#runtime::__private::rivals), named(method));
    let parameters = vec![quote!(_: ()); arguments];
    let declare = |this| quote!(fn #name(#this, #(#parameters),*) -> #rivals::Free);
    let rival = |this| {
        let method = declare(this);
        trait_with(&quote!(#method where Self: ::core::marker::Sized { #rivals::Free }))
    };
    // The user's method may take anything, and must get as far as `is_free`.
    let arguments = vec![quote!(#runtime::__private::any()); arguments];
    let is_free = |step| quote!(#rivals::is_free(__level.#step(__Inert).#name(#(#arguments),*)););
    let before_borrow = match rule {
        Receiver::First | Receiver::Value | Receiver::Copied | Receiver::IntoIter => None,
        Receiver::Mutable | Receiver::Append => Some(rival(quote!(&self))),
        _ => Some(rival(quote!(self))),
    };
    let before_borrow = before_borrow.map(|rival| {
        let check = is_free(quote!(if_borrowed));
        quote!({ #rival #check })
    });
    let (inert, last) = (declare(quote!(self)), rival(quote!(&mut self)));
    let levels = [(); LEVELS].map(|()| is_free(quote!(if_passed)));
    let rule = Ident::new(&format!("{rule:?}"), span);
    let checks = quote!({
        use #rivals::Otherwise as _;
        struct __Inert;
        impl __Inert { #inert { #rivals::Free } }
        let __level = #rivals::first_level::<#rivals::#rule, _>(#receiver);
        #before_borrow
        {
            #last
            #(#levels let __level = __level.next_level();)*
            #rivals::is_past_the_last(__Inert, __level.if_passed(__Inert));
        }
    });
    at(span, checks)
}

/// Statements that check a call of `contains` or `is_valid`, where the receiver's type has no name.
/// Unless `std` or a bound gives it the method, it must be a domain and `Domain` must be in scope.
/// Otherwise rustc goes on to a trait of the user's, or to the target of a `Deref`.
pub fn on_domain(context: &Context, receiver: &Ident, method: &Ident) -> Option<TokenStream> {
    let runtime = &context.runtime;
    let rivals = quote!(#runtime::__private::rivals);
    let level = quote! {
        let __level = __level.next_level();
        #rivals::is_imported(__level.if_annotated().is_valid());
    };
    let levels = vec![level; LEVELS];
    let checks = quote!({
        use #rivals::Otherwise as _;
        let __level = #rivals::first_level::<#rivals::Borrowed, _>(&#receiver);
        #(#levels)*
    });
    (method == "contains" || method == "is_valid").then(|| at(place(method), checks))
}

/// Where a field is private, rustc goes on to the target of a `Deref`. So each field of a struct
/// gets a method that is just as visible, for [`on_field`] to call.
pub fn declare_fields(context: &Context, source: &Source) -> Option<TokenStream> {
    let (runtime, Source::Struct(item)) = (&context.runtime, source) else {
        return None;
    };
    let free = quote!(#runtime::__private::rivals::Free);
    let methods = (item.fields.iter().zip(item.fields.members())).map(|(field, member)| {
        let (visibility, name) = (&field.vis, witness(&member));
        quote!(#[doc(hidden)] #visibility fn #name(&self) -> #free { #free })
    });
    let (name, (parameters, arguments, conditions)) = (&item.ident, item.generics.split_for_impl());
    Some(generated(quote! {
        #[doc(hidden)]
        #[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
        impl #parameters #name #arguments #conditions { #(#methods)* }
    }))
}

/// A statement that checks that `member` is a field of the value that `owner` refers to.
pub fn on_field(context: &Context, owner: &Ident, member: &syn::Member) -> TokenStream {
    let (runtime, name) = (&context.runtime, witness(member));
    let rivals = quote!(#runtime::__private::rivals);
    let rival = trait_with(&quote!(fn #name(&self) -> #rivals::NotVisible { #rivals::NotVisible }));
    let levels = vec![quote!(.referent()); LEVELS];
    let checks = quote!({
        use #rivals::Otherwise as _;
        #rival
        struct __Inert;
        impl __Inert { fn #name(self) -> #rivals::Free { #rivals::Free } }
        let __level = #rivals::first_level::<#rivals::Value, _>(#owner) #(#levels)*;
        #rivals::is_visible(__level.if_deref(__Inert).#name());
    });
    at(owner.span(), checks)
}

fn witness(member: &syn::Member) -> Ident {
    let name = member.to_token_stream().to_string();
    format_ident!("__amurth2_sees_{}", name.trim_start_matches("r#"))
}

/// `path`, which names a type's own method. If the type has none and a trait of the user's does,
/// it is ambiguous.
pub fn on_path(path: &syn::ExprPath, method: &Ident) -> Option<TokenStream> {
    let is_inherent = match Receiver::of(&named(method).to_string())? {
        Receiver::Value | Receiver::Copied | Receiver::Length | Receiver::AsStr => true,
        Receiver::Borrowed => method != "contains" && method != "is_valid",
        _ => false,
    };
    is_inherent.then(|| beside_rival(path, method))
}

/// A statement that compiles unless `parameter` gets `method` from a trait of the user's that is not
/// among its bounds.
pub fn on_parameter(parameter: &Ident, method: &Ident) -> Option<TokenStream> {
    let name = named(method);
    let path = at(place(method), quote!(<#parameter>::#name));
    let function = beside_rival(&path, method);
    (!BLANKET.iter().any(|other| name == other)).then(|| quote!(let _ = #function;))
}

/// Items that compile only if each bound with the name of a known trait is that trait.
pub fn on_bounds(context: &Context, generics: &syn::Generics) -> TokenStream {
    struct Bounds(Vec<syn::Path>);

    impl Visit<'_> for Bounds {
        fn visit_trait_bound(&mut self, bound: &syn::TraitBound) {
            self.0.push(bound.path.clone());
        }
    }

    let (runtime, mut bounds) = (&context.runtime, Bounds(Vec::new()));
    bounds.visit_generics(generics);
    let checks = bounds.0.into_iter().filter_map(|mut path| {
        let last = path.segments.last_mut()?;
        last.arguments = syn::PathArguments::None;
        let known = is_known_trait(&last.ident.to_string()).then(|| named(&last.ident))?;
        let name = Ident::new(&format!("amurth2_needs_the_standard_{known}"), known.span());
        let imports = quote! {
            mod __standard { pub use #runtime::__private::traits::#known as #name; }
            use #path as #name;
        };
        Some(same_items(&imports, &quote!(__standard), &name))
    });
    checks.collect()
}

/// An import of the trait that holds `method`, if not every prelude has it. Without that trait in
/// scope, one of the user's would be found unopposed.
pub fn import(context: &Context, method: &Ident) -> Option<TokenStream> {
    let name = match &*method.to_string() {
        "to_owned" => quote!(ToOwned),
        "to_string" => quote!(ToString),
        "try_from" => quote!(TryFrom),
        "try_into" => quote!(TryInto),
        _ => return None,
    };
    let runtime = &context.runtime;
    Some(quote!(use #runtime::__private::traits::#name as _;))
}

fn beside_rival(path: &dyn ToTokens, method: &Ident) -> TokenStream {
    let (name, span) = (named(method), place(method));
    let rival = at(span, trait_with(&quote!(fn #name() {})));
    quote_spanned!(span=> ({ #rival #path }))
}

fn trait_with(method: &TokenStream) -> TokenStream {
    let rival = Ident::new(RIVAL, Span::call_site());
    quote! {
        trait #rival { #method }
        impl<T: ?::core::marker::Sized> #rival for T {}
    }
}

fn place(name: &Ident) -> Span {
    Span::call_site().located_at(name.span())
}

/// The same name, in generated code.
fn named(name: &Ident) -> Ident {
    let mut name = name.clone();
    name.set_span(place(&name));
    name
}
