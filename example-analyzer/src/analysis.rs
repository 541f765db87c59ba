//! Runs straight-line Rust on abstract values.
//!
//! A statement that is not modelled may assign to anything, so after it every variable is ⊤.

use std::collections::BTreeMap;

use amurth2::Domain;
use syn::{BinOp, Expr, ExprMethodCall, ItemFn, Lit, Pat, Stmt, UnOp};

use crate::odd_even::{self, OddEven};

/// One set of transformers.
pub struct Product {
    inc: fn(&OddEven) -> OddEven,
    abs: fn(&OddEven) -> OddEven,
    add: fn(&OddEven, &OddEven) -> OddEven,
    sub: fn(&OddEven, &OddEven) -> OddEven,
}

/// Each component works alone.
pub const DIRECT: Product = Product {
    inc: odd_even::direct_inc,
    abs: odd_even::direct_abs,
    add: odd_even::direct_add,
    sub: odd_even::direct_sub,
};

/// Each component reads both.
pub const REDUCED: Product = Product {
    inc: odd_even::abstract_inc,
    abs: odd_even::abstract_abs,
    add: odd_even::abstract_add,
    sub: odd_even::abstract_sub,
};

/// The value of each variable.
pub type State = BTreeMap<String, OddEven>;

impl Product {
    /// The state after each statement of `function`.
    pub fn analyze(&self, function: &ItemFn) -> Vec<State> {
        let params = function.sig.inputs.iter().filter_map(|input| match input {
            syn::FnArg::Typed(param) => variable(&param.pat),
            syn::FnArg::Receiver(_) => None,
        });
        let mut state: State = params.map(|name| (name, OddEven::top())).collect();
        let step = |statement| {
            if self.execute(statement, &mut state).is_none() {
                state.values_mut().for_each(|value| *value = OddEven::top());
            }
            state.clone()
        };
        function.block.stmts.iter().map(step).collect()
    }

    fn execute(&self, statement: &Stmt, state: &mut State) -> Option<()> {
        let (name, value) = match statement {
            Stmt::Local(local) => {
                let name = variable(&local.pat)?;
                let value = (local.init.as_ref()).and_then(|init| self.eval(&init.expr, state));
                state.insert(name, value.unwrap_or_else(OddEven::top));
                return value.map(drop);
            }
            Stmt::Expr(Expr::Assign(assign), _) => (&assign.left, self.eval(&assign.right, state)?),
            Stmt::Expr(Expr::Binary(binary), _)
                if matches!(binary.op, BinOp::AddAssign(_) | BinOp::SubAssign(_)) =>
            {
                (&binary.left, self.binary(binary, state)?)
            }
            Stmt::Expr(expr, _) => return self.eval(expr, state).map(drop),
            _ => return None,
        };
        *state.get_mut(&path(name)?)? = value;
        Some(())
    }

    fn eval(&self, expr: &Expr, state: &State) -> Option<OddEven> {
        if let Some(n) = constant(expr) {
            return Some(OddEven::between(n, n));
        }
        match expr {
            Expr::Paren(inner) => self.eval(&inner.expr, state),
            Expr::Path(_) => Some(*state.get(&path(expr)?).unwrap_or(&OddEven::top())),
            Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => Some((self.sub)(
                &OddEven::between(0, 0),
                &self.eval(&unary.expr, state)?,
            )),
            Expr::Binary(binary) if matches!(binary.op, BinOp::Add(_) | BinOp::Sub(_)) => {
                self.binary(binary, state)
            }
            Expr::MethodCall(call) => self.method(call, state),
            _ => None,
        }
    }

    /// A sum or a difference.
    fn binary(&self, binary: &syn::ExprBinary, state: &State) -> Option<OddEven> {
        let (left, right) = (
            self.eval(&binary.left, state)?,
            self.eval(&binary.right, state)?,
        );
        Some(match binary.op {
            BinOp::Sub(_) | BinOp::SubAssign(_) => (self.sub)(&left, &right),
            _ if constant(&binary.right) == Some(1) => (self.inc)(&left),
            _ => (self.add)(&left, &right),
        })
    }

    fn method(&self, call: &ExprMethodCall, state: &State) -> Option<OddEven> {
        let receiver = self.eval(&call.receiver, state)?;
        let args: Vec<_> = call.args.iter().map(constant).collect::<Option<_>>()?;
        match (call.method.to_string().as_str(), &args[..]) {
            ("abs", []) => Some((self.abs)(&receiver)),
            ("clamp", &[lo, hi]) => Some(OddEven::between(lo, hi)),
            _ => None,
        }
    }
}

fn variable(pattern: &Pat) -> Option<String> {
    match pattern {
        Pat::Ident(name) if name.by_ref.is_none() && name.subpat.is_none() => {
            Some(name.ident.to_string())
        }
        Pat::Type(typed) => variable(&typed.pat),
        _ => None,
    }
}

fn path(expr: &Expr) -> Option<String> {
    let Expr::Path(path) = expr else { return None };
    Some(path.path.get_ident()?.to_string())
}

fn constant(expr: &Expr) -> Option<i64> {
    match expr {
        Expr::Lit(syn::ExprLit {
            lit: Lit::Int(n), ..
        }) => n.base10_parse().ok(),
        Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => {
            constant(&unary.expr)?.checked_neg()
        }
        _ => None,
    }
}
