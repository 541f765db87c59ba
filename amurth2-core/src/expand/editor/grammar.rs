//! Shows an editor the types, fields and helpers that grammars and examples name.
//!
//! A production is not well-typed Rust, and the editor would underline it. So each name is given by
//! itself.

use std::collections::BTreeMap;

use amurth2_rust::syntax::{GrammarSyntax, Keys, Source};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::visit::{self, Visit};
use syn::{Expr, Member};

use crate::expand::context::Context;
use crate::expand::transformer;

/// Statements, for where `Self` is the item if that is a domain.
pub fn mentions(context: &Context, keys: &Keys, source: &Source) -> TokenStream {
    let (inputs, output) = transformer::domains(keys, source);
    let (runtime, output) = (
        &context.runtime,
        output.map_or(quote!(Self), ToTokens::to_token_stream),
    );
    let mut mentions = Mentions {
        output: quote!(<#output as #runtime::__private::Keys>::Component),
        component: None,
        variables: BTreeMap::new(),
        statements: TokenStream::new(),
    };
    if let Source::Fn(function) = source {
        for (input, domain) in function.sig.inputs.iter().zip(inputs) {
            if let (syn::FnArg::Typed(input), Some(domain)) = (input, domain)
                && let syn::Pat::Ident(name) = &*input.pat
            {
                mentions.variables.insert(name.ident.to_string(), domain);
            }
        }
    }
    for example in keys.positive.iter().chain(&keys.negative) {
        (example.inputs.iter().chain([&example.output])).for_each(|e| mentions.visit_expr(e));
    }
    keys.grammar.iter().for_each(|all| mentions.grammar(all));
    for (field, grammar) in &keys.field_grammars {
        mentions.field(&output, &[field]);
        (mentions.output, mentions.component) = (output.clone(), Some(field));
        mentions.grammar(grammar);
    }
    mentions.statements
}

struct Mentions<'a> {
    /// `Self` is this type, or the field `component` of it.
    output: TokenStream,
    component: Option<&'a Member>,
    /// The types of the parameters and the nonterminals.
    variables: BTreeMap<String, &'a syn::Type>,
    statements: TokenStream,
}

impl<'a> Mentions<'a> {
    fn grammar(&mut self, grammar: &'a GrammarSyntax) {
        for nonterminal in &grammar.nonterminals {
            (self.variables).insert(nonterminal.name.to_string(), &nonterminal.ty);
            self.visit_type(&nonterminal.ty);
        }
        let productions = grammar.nonterminals.iter().flat_map(|n| &n.productions);
        (productions.chain([&grammar.start])).for_each(|expr| self.visit_expr(expr));
    }

    fn field(&mut self, owner: &dyn ToTokens, fields: &[&Member]) {
        let statement = quote!(let _ = |value: &#owner| { let _ = &value #(.#fields)*; };);
        self.statements.extend(statement);
    }

    /// Whether a path may name an item of the user's.
    fn is_item(&self, path: &syn::Path) -> bool {
        path.segments.first().is_some_and(|first| {
            let name = first.ident.to_string();
            !self.variables.contains_key(&name)
                && !["Bound", "Self", "max", "min"].contains(&&*name)
        })
    }
}

impl<'a> Visit<'a> for Mentions<'a> {
    fn visit_type_path(&mut self, ty: &'a syn::TypePath) {
        if self.is_item(&ty.path) {
            self.statements.extend(quote!(let _: &#ty;));
        }
    }

    fn visit_expr_call(&mut self, call: &'a syn::ExprCall) {
        match &*call.func {
            Expr::Path(name) if self.is_item(&name.path) => {
                self.statements.extend(quote!(let _ = #name;));
            }
            _ => {}
        }
        call.args.iter().for_each(|value| self.visit_expr(value));
    }

    /// A bare name in lower case is a variable.
    fn visit_expr_path(&mut self, name: &'a syn::ExprPath) {
        if self.is_item(&name.path) && name.path.segments.iter().any(is_capitalized) {
            self.statements.extend(quote!(let _ = #name;));
        }
    }

    fn visit_expr_field(&mut self, access: &'a syn::ExprField) {
        let (mut base, mut fields) = (&*access.base, vec![&access.member]);
        while let Expr::Field(inner) = base {
            base = &inner.base;
            fields.insert(0, &inner.member);
        }
        match self.variables.get(&base.to_token_stream().to_string()) {
            Some(&owner) => self.field(owner, &fields),
            None => self.visit_expr(base),
        }
    }

    fn visit_expr_struct(&mut self, literal: &'a syn::ExprStruct) {
        let path = &literal.path;
        for syn::FieldValue { member, .. } in &literal.fields {
            if path.is_ident("Self") {
                let fields = Vec::from_iter(self.component.into_iter().chain([member]));
                self.field(&self.output.clone(), &fields);
            } else if self.is_item(path) {
                let test = quote!(let _ = |value| if let #path { #member: _, .. } = value {};);
                self.statements.extend(test);
            }
        }
        visit::visit_expr_struct(self, literal);
    }
}

fn is_capitalized(segment: &syn::PathSegment) -> bool {
    segment.ident.to_string().starts_with(char::is_uppercase)
}
