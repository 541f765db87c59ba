//! The function and the certificate that stand beside an operation.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::Result;
use syn::ext::IdentExt;

use super::context::Context;
use super::mirror::Mirrors;
use super::record::{Flag, Linked, Record};
use super::resolve::Resolver;
use super::subject::Subject;
use super::{assumptions, generated, stand_in};
use crate::cache::Kind;
use crate::lower::{self, Interface};
use crate::spec::Precision;
use crate::syntax::{Keys, Source};

pub fn operation(context: &Context, subject: &Subject, linked: &Linked) -> Result<TokenStream> {
    let (keys, source) = (&subject.keys, &subject.source);
    let interface = interface(subject, linked)?;
    let name = subject.name();
    let params: Vec<_> = interface.args.iter().map(|(_, ty)| ty).collect();
    let mut mirrors = Mirrors::new(&context.package.runtime);
    mirrors.adapt("__run", &name.to_string(), &params, &interface.output);
    let types = mirrors.names();
    let Some(resolved) =
        Resolver::new(context, subject, linked, Kind::Transformer, &types).resolve()?
    else {
        return Ok(stand_in::pending(context, subject));
    };

    let runtime = &context.runtime;
    let plain = quote!(#runtime::__private::Plain);
    let arguments = interface.args.iter().map(|(name, _)| syn::parse_str(name));
    let arguments: Vec<Ident> = arguments.collect::<Result<_>>()?;
    let (inputs, output) = domains(keys, source);
    let product = if keys.direct {
        ", in the direct product"
    } else {
        ""
    };
    let summary = format!(
        " The abstract transformer of `{}`{product}.",
        source.ident()
    );
    let promise = format!(" Certificate: {}", promise(resolved.entry.precision));
    let certificate = certificate(context, keys, source, resolved.entry.precision);
    let (watch, module) = (&resolved.watch, mirrors.module(&resolved.code)?);
    let visibility = source.visibility();
    let header = generated(quote!(#visibility fn #name));
    Ok(quote! {
        #[doc = #summary]
        #[doc = ""]
        #[doc = #promise]
        #[inline]
        #[must_use]
        #header(#(#arguments: &#inputs),*) -> #output {
            #watch
            #module
            #plain::from_parts(__entry::__run(#(#plain::to_parts(#arguments)),*))
        }
        #certificate
    })
}

/// Reading the domains is most of the cost of a hit, and many operations have the same ones. So
/// the answer is remembered, under all that it depends on.
fn interface(subject: &Subject, linked: &Linked) -> Result<Interface> {
    static KNOWN: Mutex<BTreeMap<String, Interface>> = Mutex::new(BTreeMap::new());
    let known = || KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    let (inputs, output) = domains(&subject.keys, &subject.source);
    let (parameters, generics) = match &subject.source {
        Source::Fn(function) => (Some(&function.sig.inputs), Some(&function.sig.generics)),
        _ => (None, None),
    };
    let written = quote!(#(#inputs,)* #output; #generics #parameters);
    let question = format!("{written} {:?}", linked.links());
    if let Some(interface) = known().get(&question) {
        return Ok(interface.clone());
    }
    let interface = lower::interface(&linked.bundle(subject)?)?;
    known().insert(question, interface.clone());
    Ok(interface)
}

pub fn verification(context: &Context, subject: &Subject, linked: &Linked) -> Result<TokenStream> {
    let Some(resolved) =
        Resolver::new(context, subject, linked, Kind::Verification, &[]).resolve()?
    else {
        return Ok(stand_in::pending(context, subject));
    };
    let certificate = certificate(
        context,
        &subject.keys,
        &subject.source,
        resolved.entry.precision,
    );
    let watch = resolved.watch;
    let infers = |target: &Record| target.is(Flag::HandlesData) && !target.is(Flag::Data);
    let call =
        (linked.targets.iter().any(infers)).then(|| assumptions::typed_call(context, subject));
    Ok(quote!(#watch #call #certificate))
}

/// The domain of each argument and of the result, where the keys name it.
pub fn domains<'a>(
    keys: &'a Keys,
    source: &Source,
) -> (Vec<Option<&'a syn::Type>>, Option<&'a syn::Type>) {
    let count = match source {
        Source::Fn(function) => function.sig.inputs.len(),
        _ => 0,
    };
    let argument = |index| {
        keys.args
            .as_ref()
            .map_or(keys.domain.as_ref(), |args| args.get(index))
    };
    (
        (0..count).map(argument).collect(),
        keys.output.as_ref().or(keys.domain.as_ref()),
    )
}

fn promise(precision: Precision) -> String {
    match precision {
        Precision::Ideal => "`Ideal`. It is sound, and each output component is the tightest \
                             valid value that holds all results."
            .into(),
        Precision::BestInGrammar { k } => format!(
            "`BestInGrammar {{ k: {k} }}`. It is sound, and no sound change of up to {k} of its \
             components, within their grammars, is more precise."
        ),
        Precision::Unproved => "`Unproved`. It is sound, and may not be the most precise.".into(),
    }
}

pub fn certificate(
    context: &Context,
    keys: &Keys,
    source: &Source,
    precision: Precision,
) -> TokenStream {
    let function = keys.transformer_name(source.ident()).unraw();
    let span = Span::call_site().located_at(function.span());
    let capitals = function.to_string().to_uppercase();
    let name = syn::parse_str::<Ident>(&capitals).map(|name| Ident::new(&name.to_string(), span));
    let name = name.map_or_else(syn::Error::into_compile_error, ToTokens::into_token_stream);
    let summary = format!(" What was proved of `{function}`: {}", promise(precision));
    let precision = match precision {
        Precision::Ideal => quote!(Ideal),
        Precision::BestInGrammar { k } => quote!(BestInGrammar { k: #k }),
        Precision::Unproved => quote!(Unproved),
    };
    let (runtime, visibility) = (
        &context.runtime,
        generated(source.visibility().to_token_stream()),
    );
    quote! {
        #[doc = #summary]
        #visibility const #name: #runtime::Certificate =
            #runtime::__private::certificate(#runtime::Precision::#precision);
    }
}
