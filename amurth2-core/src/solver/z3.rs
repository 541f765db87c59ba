//! The part of Z3's C API that the solver uses, behind safe functions.
//!
//! The `z3` crate keeps one context for each thread, so that an answer could depend on earlier
//! expansions, and it panics on errors. Here each [`Context`] is fresh and an error is a `None`,
//! which ends as an unknown answer. Every function used exists from Z3 4.8.12 on.

use std::ffi::{CStr, CString, c_uint};
use std::rc::Rc;

use num_bigint::BigInt;
use z3_sys::*;

/// An expression. It lives as long as its context, and must be used with no other.
#[derive(Clone, Copy)]
pub struct Ast(Z3_ast);

type Unary = unsafe extern "C" fn(Z3_context, Z3_ast) -> Option<Z3_ast>;
type Binary = unsafe extern "C" fn(Z3_context, Z3_ast, Z3_ast) -> Option<Z3_ast>;
type Variadic = unsafe extern "C" fn(Z3_context, c_uint, *const Z3_ast) -> Option<Z3_ast>;

#[derive(Clone, Copy)]
pub enum Kind {
    Bool,
    Int,
    Bits(u32),
}

/// Owns every expression that it makes: it does not count references to them.
pub struct Context(Z3_context);

// SAFETY, for each block in this file: the context is alive, since `self` holds it; expressions
// and sorts last as long as it does; other objects are used only while a reference is counted; and
// Z3 checks sorts itself, answering null.
impl Context {
    pub fn new() -> Option<Self> {
        unsafe {
            let config = Z3_mk_config()?;
            let context = Z3_mk_context(config);
            Z3_del_config(config);
            Z3_set_error_handler(context?, None);
            context.map(Self)
        }
    }

    fn sort(&self, kind: Kind) -> Option<Z3_sort> {
        unsafe {
            match kind {
                Kind::Bool => Z3_mk_bool_sort(self.0),
                Kind::Int => Z3_mk_int_sort(self.0),
                Kind::Bits(width) => Z3_mk_bv_sort(self.0, width),
            }
        }
    }

    pub fn fresh(&self, kind: Kind) -> Option<Ast> {
        unsafe { Z3_mk_fresh_const(self.0, c"v".as_ptr(), self.sort(kind)?).map(Ast) }
    }

    pub fn bool(&self, b: bool) -> Option<Ast> {
        let make = if b { Z3_mk_true } else { Z3_mk_false };
        unsafe { make(self.0).map(Ast) }
    }

    pub fn numeral(&self, n: &BigInt, kind: Kind) -> Option<Ast> {
        let digits = CString::new(n.to_string()).ok()?;
        unsafe { Z3_mk_numeral(self.0, digits.as_ptr(), self.sort(kind)?).map(Ast) }
    }

    pub fn unary(&self, make: Unary, a: Ast) -> Option<Ast> {
        unsafe { make(self.0, a.0).map(Ast) }
    }

    pub fn binary(&self, make: Binary, a: Ast, b: Ast) -> Option<Ast> {
        unsafe { make(self.0, a.0, b.0).map(Ast) }
    }

    pub fn pair(&self, make: Variadic, a: Ast, b: Ast) -> Option<Ast> {
        unsafe { make(self.0, 2, [a.0, b.0].as_ptr()).map(Ast) }
    }

    pub fn ite(&self, condition: Ast, a: Ast, b: Ast) -> Option<Ast> {
        unsafe { Z3_mk_ite(self.0, condition.0, a.0, b.0).map(Ast) }
    }

    /// `width` bits of `a`, from bit `low` up.
    pub fn extract(&self, a: Ast, low: u32, width: u32) -> Option<Ast> {
        unsafe { Z3_mk_extract(self.0, low + width - 1, low, a.0).map(Ast) }
    }

    pub fn extend(&self, a: Ast, by: u32, signed: bool) -> Option<Ast> {
        let make = if signed {
            Z3_mk_sign_ext
        } else {
            Z3_mk_zero_ext
        };
        unsafe { make(self.0, by, a.0).map(Ast) }
    }

    fn is_ok(&self) -> bool {
        unsafe { Z3_get_error_code(self.0) == ErrorCode::Ok }
    }
}

impl Drop for Context {
    fn drop(&mut self) {
        unsafe { Z3_del_context(self.0) }
    }
}

/// One of Z3's solvers.
pub struct Engine {
    context: Rc<Context>,
    raw: Z3_solver,
}

impl Engine {
    /// The incremental SMT core, with no preprocessing.
    pub fn core(context: &Rc<Context>) -> Option<Self> {
        Some(Self::hold(context, unsafe {
            Z3_mk_simple_solver(context.0)?
        }))
    }

    /// Z3's own strategy for an SMT-LIB logic.
    pub fn for_logic(context: &Rc<Context>, logic: &CStr) -> Option<Self> {
        unsafe {
            let logic = Z3_mk_string_symbol(context.0, logic.as_ptr())?;
            Some(Self::hold(
                context,
                Z3_mk_solver_for_logic(context.0, logic)?,
            ))
        }
    }

    fn hold(context: &Rc<Context>, raw: Z3_solver) -> Self {
        unsafe { Z3_solver_inc_ref(context.0, raw) };
        Self {
            context: context.clone(),
            raw,
        }
    }

    pub fn configure(&self, settings: &[(&CStr, u32)]) -> Option<()> {
        let context = self.context.0;
        unsafe {
            let params = Z3_mk_params(context)?;
            Z3_params_inc_ref(context, params);
            // Z3 would otherwise take over the compiler's handler for Ctrl-C.
            if let Some(name) = Z3_mk_string_symbol(context, c"ctrl_c".as_ptr()) {
                Z3_params_set_bool(context, params, name, false);
            }
            for (name, value) in settings {
                if let Some(name) = Z3_mk_string_symbol(context, name.as_ptr()) {
                    Z3_params_set_uint(context, params, name, *value);
                }
            }
            Z3_solver_set_params(context, self.raw, params);
            let is_ok = self.context.is_ok();
            Z3_params_dec_ref(context, params);
            is_ok.then_some(())
        }
    }

    pub fn push(&self) -> Option<()> {
        unsafe { Z3_solver_push(self.context.0, self.raw) };
        self.context.is_ok().then_some(())
    }

    pub fn pop(&self) -> Option<()> {
        unsafe { Z3_solver_pop(self.context.0, self.raw, 1) };
        self.context.is_ok().then_some(())
    }

    pub fn assert(&self, formula: Ast) -> Option<()> {
        unsafe { Z3_solver_assert(self.context.0, self.raw, formula.0) };
        self.context.is_ok().then_some(())
    }

    /// Whether the assertions can hold, together with a Boolean constant if one is given.
    pub fn check(&self, assuming: Option<Ast>) -> Option<bool> {
        let answer = unsafe {
            match assuming {
                None => Z3_solver_check(self.context.0, self.raw),
                Some(Ast(literal)) => {
                    Z3_solver_check_assumptions(self.context.0, self.raw, 1, &literal)
                }
            }
        };
        (self.context.is_ok() && answer != Z3_L_UNDEF).then_some(answer == Z3_L_TRUE)
    }

    pub fn model(&self) -> Option<Model> {
        unsafe {
            let raw = Z3_solver_get_model(self.context.0, self.raw)?;
            Z3_model_inc_ref(self.context.0, raw);
            Some(Model {
                context: self.context.clone(),
                raw,
            })
        }
    }

    /// The work done in the whole context so far, in the units of `rlimit`, modulo 2³².
    pub fn work(&self) -> Option<u32> {
        let context = self.context.0;
        unsafe {
            let stats = Z3_solver_get_statistics(context, self.raw)?;
            Z3_stats_inc_ref(context, stats);
            let is_work = |&index: &u32| {
                CStr::from_ptr(Z3_stats_get_key(context, stats, index)) == c"rlimit count"
            };
            let work = (0..Z3_stats_size(context, stats))
                .rev()
                .find(is_work)
                .map(|index| {
                    if Z3_stats_is_uint(context, stats, index) {
                        Z3_stats_get_uint_value(context, stats, index)
                    } else {
                        Z3_stats_get_double_value(context, stats, index) as u64 as u32
                    }
                });
            Z3_stats_dec_ref(context, stats);
            work
        }
    }
}

impl Drop for Engine {
    fn drop(&mut self) {
        unsafe { Z3_solver_dec_ref(self.context.0, self.raw) }
    }
}

pub struct Model {
    context: Rc<Context>,
    raw: Z3_model,
}

impl Model {
    fn eval(&self, ast: Ast) -> Option<Z3_ast> {
        let mut value = ast.0;
        unsafe { Z3_model_eval(self.context.0, self.raw, ast.0, true, &mut value) }.then_some(value)
    }

    pub fn bool(&self, ast: Ast) -> Option<bool> {
        Some(unsafe { Z3_get_bool_value(self.context.0, self.eval(ast)?) } == Z3_L_TRUE)
    }

    /// The value of an integer, or of a bit-vector read as unsigned.
    pub fn number(&self, ast: Ast) -> Option<BigInt> {
        let digits = unsafe { Z3_get_numeral_string(self.context.0, self.eval(ast)?) };
        if digits.is_null() {
            return None;
        }
        BigInt::parse_bytes(unsafe { CStr::from_ptr(digits) }.to_bytes(), 10)
    }
}

impl Drop for Model {
    fn drop(&mut self) {
        unsafe { Z3_model_dec_ref(self.context.0, self.raw) }
    }
}
