//! Grammars: each production is an expression, with a hole for each nonterminal in it.

use std::rc::Rc;

use amurth2_ir::spec::{
    Domain, Grammar, Hole, Nonterminal, Production, Reading, Sort, Term, Type, Value, Var,
};
use syn::spanned::Spanned;
use syn::{Error, Expr, Result};

use super::check::Checker;
use super::infer::Table;
use super::run::{self, Profile};
use super::scope::Scope;
use super::ty::Ty;
use super::{limits, source};
use crate::syntax::{GrammarSyntax, Item};

const DEFAULT_DEPTH: u32 = 3;

/// An abstract argument, as the productions see it.
pub struct Input<'a> {
    pub name: &'a str,
    pub ty: &'a Ty,
    pub domain: &'a Domain,
}

struct Reader<'a> {
    /// Its `Self` is the output component.
    scope: &'a Scope<'a>,
    inputs: &'a [Input<'a>],
    args: Vec<Value>,
    nonterminals: Vec<(String, Ty)>,
}

/// The `depth` of the first of `items` that gives one.
pub fn depth(items: &[&Item]) -> u32 {
    items
        .iter()
        .find_map(|item| item.keys.depth)
        .unwrap_or(DEFAULT_DEPTH)
}

pub fn lower(
    scope: &Scope,
    syntax: &GrammarSyntax,
    inputs: &[Input],
    depth: u32,
) -> Result<Grammar> {
    let reader = Reader::new(scope, syntax, inputs)?;
    let (mut nonterminals, mut count) = (Vec::new(), 0);
    for (written, (name, ty)) in syntax.nonterminals.iter().zip(&reader.nonterminals) {
        let layout = scope.program.layout(ty, written.ty.span())?;
        let mut productions = Vec::new();
        for expr in &written.productions {
            let before = productions.len();
            if reader.means_inputs(expr) {
                productions.extend(reader.fields(&layout));
            } else {
                productions.push(reader.production(expr, ty).map_err(|(error, _)| error)?);
            }
            count += productions.len() - before;
            limits::PRODUCTIONS.check(count, source::anchor(expr))?;
        }
        nonterminals.push(Nonterminal {
            name: name.clone(),
            ty: layout,
            productions,
        });
    }
    mark_recursion(&mut nonterminals);
    let start = reader
        .production(&syntax.start, &reader.output())
        .map_err(|(error, _)| error)?;
    Ok(Grammar {
        args: reader.args,
        nonterminals,
        start,
        depth,
    })
}

/// Checks a component's own grammar, but for the productions that name an operation's parameters.
pub fn check_declared(scope: &Scope) -> Result<()> {
    let item = &scope.program.items[scope.item];
    let Some(syntax) = &item.keys.grammar else {
        return Ok(());
    };
    let reader = Reader::new(scope, syntax, &[])?;
    let output = reader.output();
    let written = syntax.nonterminals.iter().zip(&reader.nonterminals);
    let productions = written
        .flat_map(|(written, (_, ty))| written.productions.iter().map(move |expr| (expr, ty)));
    for (expr, ty) in productions.chain([(&syntax.start, &output)]) {
        if let Err((error, false)) = reader.production(expr, ty) {
            return Err(error);
        }
    }
    Ok(())
}

impl<'a> Reader<'a> {
    fn new(scope: &'a Scope<'a>, syntax: &GrammarSyntax, inputs: &'a [Input<'a>]) -> Result<Self> {
        let mut nonterminals = Vec::new();
        for written in &syntax.nonterminals {
            let name = written.name.to_string();
            if name == "inputs"
                || inputs.iter().any(|input| input.name == name)
                || nonterminals.iter().any(|(other, _)| *other == name)
            {
                return Err(Error::new(
                    written.name.span(),
                    format!(
                        "`{name}` already means something in this grammar; choose another name"
                    ),
                ));
            }
            let ty = scope.clone().ty(&written.ty, &mut Table::default())?;
            scope.program.layout(&ty, written.ty.span())?;
            nonterminals.push((name, ty));
        }
        let args = inputs
            .iter()
            .map(|input| Value::variable(input.name, &input.domain.ty, Reading::Mathematical));
        Ok(Self {
            scope,
            inputs,
            args: args.collect(),
            nonterminals,
        })
    }

    fn output(&self) -> Ty {
        self.scope.this.clone().unwrap_or(Ty::UNIT)
    }

    fn means_inputs(&self, expr: &Expr) -> bool {
        matches!(source::peel(expr), Expr::Path(path) if path.path.is_ident("inputs"))
    }

    /// What `inputs` stands for.
    fn fields(&self, ty: &Type) -> Vec<Production> {
        fn find(value: Value, ty: &Type) -> Vec<Value> {
            if value.ty == *ty {
                vec![value]
            } else if value.ty.has_tag() {
                Vec::new()
            } else {
                value
                    .fields(0)
                    .into_iter()
                    .flat_map(|field| find(field, ty))
                    .collect()
            }
        }
        let fields = self.args.iter().flat_map(|arg| find(arg.clone(), ty));
        fields
            .map(|value| Production {
                holes: Vec::new(),
                value,
                panics: Term::bool(false),
                recursive: false,
            })
            .collect()
    }

    /// Beside an error is whether a parameter that is not in scope could explain it.
    fn production(&self, expr: &Expr, ty: &Ty) -> std::result::Result<Production, (Error, bool)> {
        let mut checker = Checker::new(self.scope.clone(), Table::default());
        checker.nonterminals = Some(&self.nonterminals);
        for input in self.inputs {
            checker.parameter(input.name, input.ty);
        }
        let root = checker
            .key(expr, ty)
            .map_err(|error| (error, checker.met_unknown_variable))?;
        checker
            .finish(root)
            .and_then(|body| self.run(Rc::new(body)))
            .map_err(|error| (error, false))
    }

    fn run(&self, body: Rc<super::tree::Body>) -> Result<Production> {
        let program = self.scope.program;
        let holes = body.holes.iter().enumerate().map(|(index, &nonterminal)| {
            let (name, ty) = &self.nonterminals[nonterminal];
            let name = format!("{name}#{index}");
            Ok(Hole {
                nonterminal,
                value: Value::variable(
                    &name,
                    &program.layout(ty, body.root.span)?,
                    Reading::Mathematical,
                ),
                panics: Term::var(Var {
                    name: format!("{name}!").into(),
                    sort: Sort::Bool,
                    range: None,
                }),
            })
        });
        let holes = holes.collect::<Result<Vec<_>>>()?;
        let outcome = run::run(program, &body, &self.args, &holes, Profile::Debug)?;
        Ok(Production {
            holes,
            value: outcome.value,
            panics: outcome.failure.panics,
            recursive: false,
        })
    }
}

fn mark_recursion(nonterminals: &mut [Nonterminal]) {
    for own in 0..nonterminals.len() {
        let mut derives_own: Vec<_> = (0..nonterminals.len()).map(|index| index == own).collect();
        let leads_back = |production: &Production, derives_own: &[bool]| {
            production
                .holes
                .iter()
                .any(|hole| derives_own[hole.nonterminal])
        };
        while let Some(next) = (0..nonterminals.len()).find(|&index| {
            !derives_own[index]
                && nonterminals[index]
                    .productions
                    .iter()
                    .any(|production| leads_back(production, &derives_own))
        }) {
            derives_own[next] = true;
        }
        for production in &mut nonterminals[own].productions {
            production.recursive = leads_back(production, &derives_own);
        }
    }
}
