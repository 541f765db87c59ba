//! A copy of the code that runs as it is written, with a check at each name whose meaning depends on
//! types: a method, a field, a `*`, a generic function or a constructor.
//!
//! Only rustc knows those types, with their references. It type-checks the copy in the same scope as
//! the original, and nothing calls it. The checks are in unreachable code, so that they may borrow
//! what they like.

use std::collections::BTreeSet;

use amurth2_rust::syntax::{
    Receiver, Source, is_function_of_a_type, is_of_integers, is_primitive, lex, matches_arguments,
    path_key, read_arguments,
};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Result, Token};

use super::context::Context;
use super::domain::{receiver, ungrouped};
use super::identity::{Identity, has_opaque_parameter};
use super::record::{Flag, Linked};
use super::subject::Subject;
use super::{at, generated, rivals};

/// The original has had its lints. The copy raises no others, so it need allow none by name, which a
/// `forbid` would refuse.
const ATTRIBUTES: &str =
    "#[allow(warnings, clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]";

/// The methods whose last argument is a function of one value.
const MAPPING: [&str; 3] = ["map", "map_or", "map_or_else"];

/// Nothing, if the item has no such name.
pub fn of(context: &Context, subject: &Subject, linked: &Linked) -> Result<TokenStream> {
    let mut rewriter = Rewriter::new(context, subject, linked)?;
    let (keys, mut copies) = (&subject.keys, TokenStream::new());
    match &subject.source {
        Source::Fn(function) => copies.extend(rewriter.function(function)),
        Source::Const(item) => {
            rewriter.is_constant = true;
            let (ty, value) = (&item.ty, rewriter.expr(&item.expr));
            copies.extend(quote!(fn __value() { let _: #ty = #value; }));
        }
        source => {
            let (name, any) = (generated(source.ident().to_token_stream()), rewriter.any());
            let runtime = &context.runtime;
            let gamma = keys
                .gamma
                .iter()
                .map(|key| (key.inputs.first(), &*key.body));
            for (parameter, body) in gamma.chain(keys.valid.iter().map(|key| (None, key))) {
                let (this, parameter) = (receiver(body), parameter.iter());
                let (body, truth) = (rewriter.expr(body), quote!(::core::primitive::bool));
                copies.extend(quote! {
                    const _: () = {
                        // The original is in an `impl` of this trait, and so has it in scope.
                        use #runtime::Domain as _;
                        trait __Predicate { fn __holds(&self) -> #truth; }
                        impl __Predicate for #name {
                            fn __holds(&#this) -> #truth { #(let #parameter = #any;)* #body }
                        }
                    };
                });
            }
        }
    }
    if let Some(concrete) = &keys.verify {
        rewriter.values.clear();
        let concrete = rewriter.expr(concrete);
        copies.extend(quote!(fn __concrete() { let _ = #concrete; }));
    }
    if rewriter.checks == 0 {
        return Ok(TokenStream::new());
    }
    let (attributes, imports) = (lex(ATTRIBUTES), rewriter.imports);
    let allowed = (subject.source.attributes().iter()).filter_map(|attribute| {
        let list = attribute.meta.require_list().ok()?;
        let lints = &list.tokens;
        (list.path.is_ident("allow") || list.path.is_ident("expect"))
            .then(|| quote!(#[allow(#lints)]))
    });
    Ok(quote!(#attributes #(#allowed)* const _: () = { #imports #copies };))
}

struct Rewriter<'a> {
    context: &'a Context,
    /// Where a generic function is named, by the debug text of the span, and which it is.
    generic_functions: Vec<(String, &'a Identity)>,
    /// The paths that are read as types.
    types: BTreeSet<String>,
    /// The paths that name annotated items.
    links: BTreeSet<&'a str>,
    /// Only a caller knows the item's types, so [`super::methods`] cannot check it in its own scope.
    is_open: bool,
    /// The item's own type parameters.
    parameters: Vec<&'a Ident>,
    /// Variables that are surely not references.
    values: BTreeSet<String>,
    /// In a constant, rustc itself refuses a trait's method.
    is_constant: bool,
    /// The item calls a method, or names an item of one of `parameters`.
    may_use_bounds: bool,
    /// How many have been written.
    checks: usize,
    imports: TokenStream,
}

impl<'a> Rewriter<'a> {
    fn new(context: &'a Context, subject: &'a Subject, linked: &'a Linked) -> Result<Self> {
        let (source, mut generic_functions) = (&subject.source, Vec::new());
        let mut types = BTreeSet::from_iter(subject.outline.inferred_types.iter().cloned());
        if source.is_data() {
            types.extend(["", "self::"].map(|prefix| format!("{prefix}{}", source.ident())));
        }
        for (link, target) in subject.outline.links.iter().zip(&linked.targets) {
            let source = (!target.is(Flag::Data)).then(|| target.source());
            match source.transpose()? {
                Some(Source::Fn(function)) => {
                    let is_left = target.is(Flag::Generic) && !has_opaque_parameter(&function);
                    let places = link.places.iter().filter(|_| is_left);
                    generic_functions
                        .extend(places.map(|span| (format!("{span:?}"), &target.identity)));
                }
                Some(Source::Const(_)) => {}
                _ => drop(types.insert(link.key.clone())),
            }
        }
        Ok(Self {
            context,
            generic_functions,
            types,
            links: (subject.outline.links.iter().map(|link| &*link.key)).collect(),
            is_open: matches!(source, Source::Fn(_)) && !source.has_closed_signature(),
            parameters: source.generics().type_params().map(|p| &p.ident).collect(),
            values: BTreeSet::new(),
            is_constant: false,
            may_use_bounds: false,
            checks: 0,
            imports: TokenStream::new(),
        })
    }

    fn function(&mut self, function: &syn::ItemFn) -> TokenStream {
        let mut signature = function.sig.clone();
        for input in &signature.inputs {
            if let syn::FnArg::Typed(input) = input
                && let syn::Pat::Ident(name) = &*input.pat
                && name.by_ref.is_none()
                && names_a_primitive(&input.ty)
            {
                self.values.insert(name.ident.to_string());
            }
        }
        (signature.ident, signature.constness) = (Ident::new("__body", Span::call_site()), None);
        let body = self.expr(&Expr::Block(syn::ExprBlock {
            attrs: Vec::new(),
            label: None,
            block: (*function.block).clone(),
        }));
        let bounds =
            (self.may_use_bounds).then(|| rivals::on_bounds(self.context, &signature.generics));
        self.checks += usize::from(bounds.as_ref().is_some_and(|checks| !checks.is_empty()));
        let runtime = &self.context.runtime;
        for parameter in &self.parameters {
            let bound = syn::parse_quote!(#parameter: #runtime::__private::rivals::NeedsNoImport);
            (signature.generics.make_where_clause().predicates).push(bound);
        }
        quote!(#bounds #signature #body)
    }

    /// A body that holds the checks of `original`, where the borrow checker does not look.
    ///
    /// The original stands beside them and uses each variable. And `__stop` is known to diverge only
    /// once types are settled, too late for the lint on unreachable code.
    fn expr(&mut self, original: &Expr) -> TokenStream {
        let (before, mut rewritten) = (self.checks, original.clone());
        self.visit_expr_mut(&mut rewritten);
        let (any, [original, rewritten]) = (self.any(), [original, &rewritten].map(statements));
        if self.checks == before {
            return quote!({ #original });
        }
        quote!({
            if #any { #original } else {
                let __stop: fn() -> _ = #any;
                __stop();
                let _: fn() -> ! = __stop;
                #rewritten
            }
        })
    }

    fn any(&self) -> TokenStream {
        let runtime = &self.context.runtime;
        quote!(#runtime::__private::any())
    }

    fn checked(&mut self, tokens: TokenStream) -> Expr {
        self.checks += 1;
        Expr::Verbatim(tokens)
    }

    fn import_trait_of(&mut self, method: &Ident) {
        if let Some(import) = rivals::import(self.context, method) {
            self.imports.extend(import);
            self.checks += 1;
        }
    }

    /// Whether an expression is surely not a reference. Most need no check for that reason.
    fn is_value(&self, expr: &Expr) -> bool {
        match expr {
            Expr::Paren(inner) => self.is_value(&inner.expr),
            Expr::Group(inner) => self.is_value(&inner.expr),
            Expr::Cast(cast) => names_a_primitive(&cast.ty),
            Expr::MethodCall(call) => is_of_integers(&call.method.to_string()),
            Expr::Path(name) => self.values.contains(&path_key(&name.path, usize::MAX)),
            other => matches!(other, Expr::Binary(_) | Expr::Range(_)),
        }
    }

    fn method_call(&mut self, call: &mut syn::ExprMethodCall) {
        if MAPPING.iter().any(|name| call.method == name)
            && let Some(last) = call.args.last_mut()
            && self.is_constructor(last)
        {
            *last = syn::parse_quote!(|__field| #last(__field));
        }
        let is_value = self.is_value(&call.receiver);
        visit_mut::visit_expr_method_call_mut(self, call);
        let method = &call.method;
        let Some(rule) = Receiver::of(&method.to_string()).filter(|_| !self.is_constant) else {
            return;
        };
        self.may_use_bounds = true;
        self.import_trait_of(method);
        let span = Span::call_site().located_at(method.span());
        let name = Ident::new("__receiver", span);
        let mut checks: TokenStream = (self.parameters.iter())
            .filter_map(|parameter| rivals::on_parameter(parameter, method))
            .collect();
        if rule != Receiver::First && !(rule == Receiver::Value && is_value) {
            let count = call.args.len();
            checks.extend(rivals::on_receiver(
                self.context,
                &name,
                method,
                count,
                rule,
            ));
        }
        if self.is_open {
            checks.extend(rivals::on_domain(self.context, &name, method));
        }
        if !checks.is_empty() {
            self.inspect(&mut call.receiver, &name, &checks);
        }
    }

    /// Puts `checks` before `value`. In them, `name` is a reference to it.
    fn inspect(&mut self, value: &mut Expr, name: &Ident, checks: &TokenStream) {
        let span = name.span();
        *value = self.checked(quote_spanned!(span=> (*{ let #name = &(#value); #checks #name })));
    }

    /// `*x` is read as `x`, which is wrong if it calls a `Deref` of the user's.
    fn dereference(&mut self, unary: &mut syn::ExprUnary) {
        self.visit_expr_mut(&mut unary.expr);
        let span = Span::call_site().located_at(unary.op.span());
        let (runtime, name) = (&self.context.runtime, Ident::new("__pointer", span));
        let check = at(span, quote!(#runtime::__private::is_reference(#name);));
        self.inspect(&mut unary.expr, &name, &check);
    }

    fn field(&mut self, field: &mut syn::ExprField) {
        // `self` is in the type's own scope.
        if matches!(&*field.base, Expr::Path(base) if base.path.is_ident("self")) {
            return;
        }
        self.visit_expr_mut(&mut field.base);
        let name = Ident::new("__owner", Span::call_site().located_at(field.member.span()));
        let check = rivals::on_field(self.context, &name, &field.member);
        self.inspect(&mut field.base, &name, &check);
    }

    /// A panic's message is not read. A macro in it could still leave the function, but not a
    /// closure that never returns.
    fn message(&mut self, argument: &mut Expr) {
        if let Expr::Assign(named) = argument {
            return self.message(&mut named.right);
        }
        let span = Span::call_site().located_at(argument.span());
        if has_macro(argument.to_token_stream()) && !self.is_constant {
            *argument = self.checked(quote_spanned!(span=> ({
                let _ = || -> ! { let _ = &(#argument); loop {} };
                #argument
            })));
        }
    }

    fn is_constructor(&self, expr: &Expr) -> bool {
        match expr {
            Expr::Paren(inner) => self.is_constructor(&inner.expr),
            Expr::Group(inner) => self.is_constructor(&inner.expr),
            Expr::Path(name) => self.types.contains(&path_key(&name.path, usize::MAX)),
            _ => false,
        }
    }

    /// A function may hide a constructor, but only a constructor can be a pattern.
    fn construction(&mut self, call: &syn::ExprCall) -> Expr {
        let mut name = &*call.func;
        while let Expr::Paren(syn::ExprParen { expr, .. })
        | Expr::Group(syn::ExprGroup { expr, .. }) = name
        {
            name = expr;
        }
        self.checked(quote!((match #call {
            __value => {
                let #name(..) = __value;
                let #name { .. } = __value;
                __value
            }
        })))
    }

    fn path(&mut self, path: &syn::ExprPath) -> Option<Expr> {
        let segments = &path.path.segments;
        let (first, last) = (&segments.first()?.ident, &segments.last()?.ident);
        let place = format!("{:?}", last.span());
        if let Some((_, function)) = self
            .generic_functions
            .iter()
            .find(|(span, _)| *span == place)
        {
            let check = function.is_function(self.context, &quote!(__function), path.span());
            return Some(self.beside_function(path, &check));
        }
        if path.qself.is_none() && self.links.contains(&*path_key(&path.path, usize::MAX)) {
            return None;
        }
        if let Some(checked) = self.of_domain(path, last) {
            return Some(checked);
        }
        let owner = segments.iter().nth_back(1).map(|owner| &owner.ident);
        if path.qself.is_none() && is_primitive(&owner?.to_string()) {
            self.import_trait_of(last);
            return self.of_primitive(path, owner?, last);
        }
        self.import_trait_of(last);
        let is_generic = self.parameters.contains(&first);
        self.may_use_bounds |= is_generic || path.qself.is_some();
        let check = match is_generic {
            true => rivals::on_parameter(first, last).map(|check| quote!(({ #check #path }))),
            false => rivals::on_path(path, last),
        };
        check.map(|check| self.checked(check))
    }

    /// A module may have the name of a primitive type. Its constants are compared by value, in
    /// [`super::assumptions`].
    fn of_primitive(&mut self, path: &syn::ExprPath, ty: &Ident, name: &Ident) -> Option<Expr> {
        let (runtime, text) = (&self.context.runtime, name.to_string());
        let private = quote!(#runtime::__private);
        let own = quote!(<::core::primitive::#ty>::#name);
        let check = match &*text {
            // After `use std::char`, the path names a function of that module.
            "from_u32" | "from_digit" if ty == "char" => quote!({
                use #private::Unlike as _;
                let __found = #private::Synonym(::core::char::#name, __function).or(#own);
                #private::same_value(&#own, &__found)
            }),
            _ if is_function_of_a_type(&text) => quote!(#private::same_value(&#own, &__function)),
            _ => return None,
        };
        let check = at(Span::call_site().located_at(name.span()), check);
        Some(self.beside_function(path, &check))
    }

    /// A method of `Domain`, called by its path on an annotated type.
    fn of_domain(&mut self, path: &syn::ExprPath, name: &Ident) -> Option<Expr> {
        let owner = match path.qself.as_ref().map(|qself| ungrouped(&qself.ty)) {
            Some(syn::Type::Path(ty)) => path_key(&ty.path, usize::MAX),
            Some(_) => return None,
            None => path_key(&path.path, path.path.segments.len() - 1),
        };
        let is_of_domain = name == "top" || name == "contains" || name == "is_valid";
        let runtime = &self.context.runtime;
        let meant = quote!(<_ as #runtime::Domain>::#name);
        let check = quote!(#runtime::__private::same_method(&#meant, &__function));
        let check = at(Span::call_site().located_at(name.span()), check);
        (self.is_open && is_of_domain && self.types.contains(&owner))
            .then(|| self.beside_function(path, &check))
    }

    /// `path`, after a `check` on `__function`, which is what it names.
    fn beside_function(&mut self, path: &syn::ExprPath, check: &TokenStream) -> Expr {
        self.checked(quote!(({ let __function = #path; let _ = || #check; __function })))
    }

    fn in_constant(&mut self, visit: impl FnOnce(&mut Self)) {
        let before = std::mem::replace(&mut self.is_constant, true);
        visit(self);
        self.is_constant = before;
    }
}

impl VisitMut for Rewriter<'_> {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        match expr {
            Expr::MethodCall(call) => self.method_call(call),
            Expr::Unary(unary) if matches!(unary.op, syn::UnOp::Deref(_)) && !self.is_constant => {
                self.dereference(unary);
            }
            Expr::Field(field) if !self.is_constant => self.field(field),
            Expr::Call(call) if self.is_constructor(&call.func) => {
                call.args.iter_mut().for_each(|a| self.visit_expr_mut(a));
                *expr = self.construction(call);
            }
            Expr::Path(path) => {
                if let Some(checked) = self.path(path) {
                    *expr = checked;
                }
            }
            // rustc borrow-checks a closure by itself.
            Expr::Closure(closure) => {
                closure
                    .inputs
                    .iter_mut()
                    .for_each(|p| self.visit_pat_mut(p));
                *closure.body = Expr::Verbatim(self.expr(&closure.body));
            }
            Expr::Const(block) => self.in_constant(|this| this.visit_block_mut(&mut block.block)),
            Expr::Repeat(array) => self.visit_expr_mut(&mut array.expr),
            other => visit_mut::visit_expr_mut(self, other),
        }
    }

    fn visit_block_mut(&mut self, block: &mut syn::Block) {
        // An item hides a variable in the whole of its block.
        if (block.stmts.iter()).any(|statement| matches!(statement, syn::Stmt::Item(_))) {
            self.values.clear();
        }
        visit_mut::visit_block_mut(self, block);
    }

    /// No other item is read.
    fn visit_item_mut(&mut self, item: &mut syn::Item) {
        if let syn::Item::Const(item) = item {
            self.in_constant(|this| this.visit_expr_mut(&mut item.expr));
        }
    }

    /// The expressions in a type are only literals and names.
    fn visit_type_mut(&mut self, _: &mut syn::Type) {}

    fn visit_pat_ident_mut(&mut self, pattern: &mut syn::PatIdent) {
        self.values.remove(&pattern.ident.to_string());
        visit_mut::visit_pat_ident_mut(self, pattern);
    }

    fn visit_field_value_mut(&mut self, field: &mut syn::FieldValue) {
        self.visit_expr_mut(&mut field.expr);
        if !matches!(field.expr, Expr::Path(_)) {
            field.colon_token.get_or_insert_default();
        }
    }

    fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
        let name = call.path.segments.last().map(|last| last.ident.to_string());
        let name = name.unwrap_or_default();
        if name == "matches" {
            if let Ok((mut value, mut pattern, mut guard)) = call.parse_body_with(matches_arguments)
            {
                self.visit_expr_mut(&mut value);
                self.visit_pat_mut(&mut pattern);
                guard.iter_mut().for_each(|test| self.visit_expr_mut(test));
                let guard = guard.iter();
                call.tokens = quote!(#value, #pattern #(if #guard)*);
            }
        } else if let Some(count) = read_arguments(&name)
            && let Ok(mut all) =
                call.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated)
        {
            (all.iter_mut().take(count)).for_each(|argument| self.visit_expr_mut(argument));
            // The first argument of a message is its template.
            let message = all.iter_mut().skip(count).skip(1);
            message.for_each(|argument| self.message(argument));
            call.tokens = all.into_token_stream();
        }
    }
}

fn has_macro(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => has_macro(group.stream()),
        TokenTree::Punct(mark) => mark.as_char() == '!',
        TokenTree::Ident(_) | TokenTree::Literal(_) => false,
    })
}

fn names_a_primitive(ty: &syn::Type) -> bool {
    matches!(ungrouped(ty), syn::Type::Path(ty) if is_primitive(&path_key(&ty.path, usize::MAX)))
}

/// The statements of a block, or any other expression as it is.
fn statements(body: &Expr) -> TokenStream {
    match body {
        Expr::Block(syn::ExprBlock {
            label: None, block, ..
        }) => {
            let statements = &block.stmts;
            quote!(#(#statements)*)
        }
        other => other.to_token_stream(),
    }
}
