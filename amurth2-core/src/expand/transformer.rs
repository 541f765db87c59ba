//! The function and the certificate that stand beside an operation.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use amurth2_ir::spec::Precision;
use amurth2_rust::lower::{self, Interface};
use amurth2_rust::syntax::{Keys, Source, lex};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::Result;
use syn::ext::IdentExt;

use super::context::Context;
use super::mirror::Mirrors;
use super::record::{Flag, Linked, Record};
use super::resolve::Resolver;
use super::shared::Shared;
use super::subject::Subject;
use super::{assumptions, generated, mirror, stand_in, warning};
use crate::cache::{Entry, Kind};

pub fn operation(context: &Context, subject: &Subject, linked: &Linked) -> Result<TokenStream> {
    let (keys, source) = (&subject.keys, &subject.source);
    let interface = interface(subject, linked)?;
    let name = subject.name();
    let params: Vec<_> = interface.args.iter().map(|(_, ty)| ty).collect();
    let mut mirrors = Mirrors::new(&context.package.runtime);
    (params.iter().copied().chain([&interface.output])).for_each(|ty| mirrors.include(ty));
    let types = mirrors.names();
    let shared = Shared::of(subject, linked, &mirrors);
    let resolver = Resolver::new(context, subject, linked, Kind::Transformer, &types);
    let Some(resolved) = resolver
        .sharing(shared.as_ref().and_then(Shared::module))
        .resolve()?
    else {
        return Ok(stand_in::pending(context, subject));
    };

    let (runtime, function) = (&context.package.runtime, name.to_string());
    let arguments: Vec<_> = interface.args.iter().map(|(name, _)| &**name).collect();
    let each =
        |call: String| String::from_iter(arguments.iter().map(|name| format!("{call}({name}),")));
    let ((beside, items), call) = if let Some(shared) = &shared {
        let mirrored = format!("::{runtime}::__private::Mirrored");
        let mirrors = each(format!("&{mirrored}::to_mirror"));
        let call = format!("{mirrored}::from_mirror(__entry::{function}({mirrors}))");
        (
            shared.items(context, subject, &types, &resolved.borrowed)?,
            call,
        )
    } else {
        mirrors.adapt("__run", &function, &params, &interface.output);
        let plain = format!("::{runtime}::__private::Plain");
        let parts = each(format!("{plain}::to_parts"));
        let call = format!("{plain}::from_parts(__entry::__run({parts}))");
        (
            (
                TokenStream::new(),
                mirrors.items(resolved.entry.code.contains(lower::floor::MODULE)),
            ),
            call,
        )
    };
    let (module, call) = (
        mirror::module(runtime, "__entry", &items, resolved.code)?,
        mirror::tokens(&call)?,
    );
    let arguments = arguments.iter().map(|name| mirror::tokens(name));
    let arguments: Vec<_> = arguments.collect::<Result<_>>()?;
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
    let notes = notes(&resolved.entry);
    let promise = format!(" Certificate: {notes}");
    let warning = warning::if_loose(subject, &resolved.entry.assessment);
    let certificate = certificate(context, keys, source, Some(&resolved.entry));
    let (watch, visibility) = (&resolved.watch, source.visibility());
    let header = generated(quote!(#visibility fn #name));
    Ok(quote! {
        #[doc = #summary]
        #[doc = ""]
        #[doc = #promise]
        #[inline]
        #[must_use]
        #header(#(#arguments: &#inputs),*) -> #output {
            #watch
            #warning
            #module
            #call
        }
        #certificate
        #beside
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
        Some(&resolved.entry),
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

/// What rustdoc says of a certificate.
fn notes(entry: &Entry) -> String {
    let mut notes = promise(entry.precision);
    if let Some(figure) = entry.assessment.figure {
        notes += &format!(" As measured, it is best on {figure}.");
    }
    if entry.assessment.may_overflow {
        notes += "\n\n It leaves out any result that overflows, which a release build wraps. To cover \
                  those, write the operation with `wrapping_add`, `wrapping_mul` and the like.";
    }
    notes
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

/// A stand-in has no `entry`.
pub fn certificate(
    context: &Context,
    keys: &Keys,
    source: &Source,
    entry: Option<&Entry>,
) -> TokenStream {
    let precision = entry.map_or(Precision::Unproved, |entry| entry.precision);
    let function = keys.transformer_name(source.ident()).unraw();
    let span = Span::call_site().located_at(function.span());
    let capitals = function.to_string().to_uppercase();
    // The capital of a letter outside ASCII may not belong in a name.
    if !capitals.is_ascii()
        && let Err(error) = syn::parse_str::<Ident>(&capitals)
    {
        return error.into_compile_error();
    }
    let name = Ident::new(&capitals, span);
    let summary = format!(
        " What was proved of `{function}`: {}",
        entry.map_or("nothing yet.".into(), notes)
    );
    let runtime = &context.package.runtime;
    let value = lex(&format!(
        ": ::{runtime}::Certificate = ::{runtime}::__private::certificate(::{runtime}::Precision::{precision:?});"
    ));
    let visibility = generated(source.visibility().to_token_stream());
    quote!(#[doc = #summary] #visibility const #name #value)
}
