//! Formats a function whose every operand is in parentheses.
//!
//! `prettyplease` writes the parentheses that precedence needs. Of the others, only those that a
//! reader needs are kept.

use std::mem::{discriminant, replace};

use syn::visit_mut::{self, VisitMut};
use syn::{BinOp, Expr, Member, Stmt};

/// `None` if `text` does not parse.
pub fn format(text: &str) -> Option<String> {
    let mut file = syn::parse_file(text).ok()?;
    Tidy.visit_file_mut(&mut file);
    Some(prettyplease::unparse(&file))
}

/// The names of the functions in `code`.
pub fn function_names(code: &str) -> Vec<String> {
    let items = syn::parse_file(code).map_or(Vec::new(), |file| file.items);
    let names = items.into_iter().filter_map(|item| match item {
        syn::Item::Fn(function) => Some(function.sig.ident.to_string()),
        _ => None,
    });
    names.collect()
}

/// `code`, which was formatted here, with a new name for a function that none of it calls.
pub fn renamed(code: &str, old: &str, new: &str) -> String {
    let header = |name: &str| format!("\nfn {name}(");
    let old = [header(old), header(&format!("r#{old}"))];
    let code = (old.iter()).fold(format!("\n{code}"), |code, old| {
        code.replace(old, &header(new))
    });
    code[1..].into()
}

struct Tidy;

impl VisitMut for Tidy {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        while let Expr::Paren(paren) = expr {
            *expr = take(&mut paren.expr);
        }
        visit_mut::visit_expr_mut(self, expr);
        match expr {
            Expr::Binary(binary) => {
                clarify(&mut binary.left, &binary.op);
                clarify(&mut binary.right, &binary.op);
            }
            Expr::MethodCall(syn::ExprMethodCall { receiver: expr, .. })
            | Expr::Reference(syn::ExprReference { expr, .. }) => {
                if let Expr::MethodCall(call) = &mut **expr
                    && call.method == "clone"
                {
                    **expr = take(&mut call.receiver);
                }
            }
            Expr::If(choice) => {
                if let Some((_, otherwise)) = &mut choice.else_branch
                    && let Expr::Block(block) = &mut **otherwise
                    && let [Stmt::Expr(inner @ Expr::If(_), None)] = &mut block.block.stmts[..]
                {
                    **otherwise = take(inner);
                }
            }
            _ => {}
        }
    }

    fn visit_block_mut(&mut self, block: &mut syn::Block) {
        visit_mut::visit_block_mut(self, block);
        if let Some(Stmt::Expr(Expr::Block(last), None)) = block.stmts.last_mut() {
            let inner = std::mem::take(&mut last.block.stmts);
            block.stmts.pop();
            block.stmts.extend(inner);
        }
    }

    fn visit_pat_mut(&mut self, pattern: &mut syn::Pat) {
        if let syn::Pat::Paren(paren) = pattern {
            *pattern = (*paren.pat).clone();
        }
        visit_mut::visit_pat_mut(self, pattern);
    }

    fn visit_field_pat_mut(&mut self, field: &mut syn::FieldPat) {
        visit_mut::visit_field_pat_mut(self, field);
        if let (Member::Named(name), syn::Pat::Ident(binding)) = (&field.member, &*field.pat)
            && binding.ident == *name
        {
            field.colon_token = None;
        }
    }

    fn visit_field_value_mut(&mut self, field: &mut syn::FieldValue) {
        visit_mut::visit_field_value_mut(self, field);
        if let (Member::Named(name), Expr::Path(value)) = (&field.member, &field.expr)
            && value.path.is_ident(name)
        {
            field.colon_token = None;
        }
    }
}

fn take(expr: &mut Expr) -> Expr {
    replace(expr, Expr::PLACEHOLDER)
}

/// Few readers know how the operators on bits rank, or `&&` against `||`.
fn clarify(operand: &mut Expr, outer: &BinOp) {
    use BinOp::{And, BitAnd, BitOr, BitXor, Or, Shl, Shr};
    let Expr::Binary(inner) = operand else { return };
    let is_unclear = match outer {
        BitAnd(_) | BitOr(_) | BitXor(_) => discriminant(outer) != discriminant(&inner.op),
        Shl(_) | Shr(_) => true,
        Or(_) => matches!(inner.op, And(_)),
        _ => false,
    };
    if is_unclear {
        *operand = Expr::Paren(syn::ExprParen {
            attrs: Vec::new(),
            paren_token: syn::token::Paren::default(),
            expr: Box::new(take(operand)),
        });
    }
}
