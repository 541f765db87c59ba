//! rustc is the oracle: each closure below is both compiled and lowered, and the two must agree on
//! the type, on the value, and on whether it panics or overflows.

#[path = "../../../../../src/bound.rs"]
mod bound;

use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

use amurth2_ir::spec::{Assignment, Constant, Extended, Function, Reading};
use bound::Bound;

use super::check::Checker;
use super::infer::{Class, Table};
use super::program::Program;
use super::run::Profile;
use super::scope::Scope;
use crate::syntax::Bundle;

/// Checks closures, which can name the `ITEMS` in scope.
macro_rules! agree {
    ($(|$($name:ident: $ty:ty),*| $body:expr;)*) => {$(
        super::compare(ITEMS, stringify!(|$($name: $ty),*| $body), &|draw| {
            let function = |$($name: $ty),*| $body;
            super::describe(function($(draw.next::<$ty>()),*))
        });
    )*};
}

/// Compiles items, and keeps their annotated text as `ITEMS`.
macro_rules! items {
    ($(($($keys:tt)*) $item:item)*) => {
        $($item)*
        const ITEMS: &str = stringify!($(#[reduced_transformer($($keys)*)] $item)*);
    };
}

mod entries;
mod errors;
mod fuzz;
mod integers;
mod language;
mod specifications;

const SAMPLES: usize = 200;

/// Draws arguments, and records their leaves.
struct Draw {
    rng: fastrand::Rng,
    leaves: Vec<Constant>,
}

impl Draw {
    fn next<T: Sample>(&mut self) -> T {
        let value = T::sample(&mut self.rng);
        self.leaves.extend(value.leaves());
        value
    }
}

trait Sample: Copy {
    const ZERO: Self;

    fn sample(rng: &mut fastrand::Rng) -> Self;

    fn leaves(self) -> Vec<Constant>;
}

macro_rules! sample_integers {
    ($($ty:ty)*) => {$(
        impl Sample for $ty {
            const ZERO: Self = 0;

            fn sample(rng: &mut fastrand::Rng) -> Self {
                let near = rng.i8(-2..=2) as Self;
                match rng.u8(..8) {
                    0 | 1 => near,
                    2 => Self::MIN.wrapping_add(rng.u8(..2) as Self),
                    3 => Self::MAX.wrapping_add(near),
                    4 => ((1 as Self) << rng.u32(..Self::BITS.min(8))).wrapping_add(near),
                    5 => ((1 as Self) << rng.u32(..Self::BITS)).wrapping_add(near),
                    6 => rng.i8(-12..=12) as Self,
                    _ => rng.u128(..) as Self,
                }
            }

            fn leaves(self) -> Vec<Constant> {
                vec![Constant::Int(self.into())]
            }
        }
    )*};
}

sample_integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl Sample for bool {
    const ZERO: Self = false;

    fn sample(rng: &mut fastrand::Rng) -> Self {
        rng.bool()
    }

    fn leaves(self) -> Vec<Constant> {
        vec![Constant::Bool(self)]
    }
}

impl Sample for char {
    const ZERO: Self = '\0';

    fn sample(rng: &mut fastrand::Rng) -> Self {
        let edges: Vec<_> = "\0\x08\t\n\x0b\x0c\r\x0e\x1f !/09:@AFGZ[`afgz{~\x7f\u{80}\u{ff}\u{100}\u{7ff}\u{800}\u{ffff}\u{10000}\u{10ffff}".chars().collect();
        edges[rng.usize(..edges.len())]
    }

    fn leaves(self) -> Vec<Constant> {
        u32::from(self).leaves()
    }
}

impl Sample for Bound {
    const ZERO: Self = Self::Finite(0);

    fn sample(rng: &mut fastrand::Rng) -> Self {
        match rng.u8(..6) {
            0 => Self::NegInf,
            1 => Self::PosInf,
            _ => Self::Finite(i64::sample(rng)),
        }
    }

    fn leaves(self) -> Vec<Constant> {
        vec![Constant::Bound(match self {
            Self::NegInf => Extended::NegInf,
            Self::Finite(n) => Extended::Finite(n.into()),
            Self::PosInf => Extended::PosInf,
        })]
    }
}

impl<T: Sample> Sample for Option<T> {
    const ZERO: Self = None;

    fn sample(rng: &mut fastrand::Rng) -> Self {
        (rng.u8(..4) > 0).then(|| T::sample(rng))
    }

    fn leaves(self) -> Vec<Constant> {
        [
            u8::from(self.is_some()).leaves(),
            self.unwrap_or(T::ZERO).leaves(),
        ]
        .concat()
    }
}

/// A value as text, and its type without module paths.
fn describe<T: Debug>(value: T) -> (String, String) {
    let pieces = std::any::type_name::<T>().split_inclusive(['<', '(', ' ']);
    (
        format!("{value:?}"),
        pieces
            .filter_map(|piece| piece.rsplit("::").next())
            .collect(),
    )
}

fn lower_closure(items: &str, closure: &str, profile: Profile) -> syn::Result<Function> {
    let source =
        format!("{items} #[reduced_transformer(helper)] fn subject() {{ let _ = {closure}; }}");
    let bundle = Bundle::from_source(&source, "subject")?;
    let closure: syn::ExprClosure = syn::parse_str(closure)?;
    let id = bundle.items.len() - 1;
    let (program, mut table) = (Program::new(&bundle.items, id), Table::default());
    let params: Vec<_> = closure
        .inputs
        .iter()
        .map(|_| table.fresh(Class::Any))
        .collect();
    let result = table.fresh(Class::Any);
    let mut checker = Checker::new(Scope::instance(&program, id, &[])?, table);
    let root = checker.closure_key(&closure, &params, &result)?;
    let body = Rc::new(checker.finish(root)?);
    let named: Vec<_> = ('a'..)
        .zip(&params)
        .map(|(name, ty)| (name.to_string(), body.table.resolve(ty)))
        .collect();
    super::function::of_body(&program, &body, &named, profile)
}

fn compare(items: &str, closure: &str, compiled: &dyn Fn(&mut Draw) -> (String, String)) {
    let function = lower_closure(items, closure, Profile::Debug)
        .unwrap_or_else(|error| panic!("{closure}: {error}"));
    let (value, failure) = (&function.body.value, &function.body.failure);
    let mut draw = Draw {
        rng: fastrand::Rng::with_seed(7),
        leaves: Vec::new(),
    };
    let mut returned = false;
    for _ in 0..SAMPLES {
        let expected = catch_unwind(AssertUnwindSafe(|| compiled(&mut draw)));
        let (mut assignment, inputs) = (Assignment::default(), std::mem::take(&mut draw.leaves));
        for (variable, input) in function
            .params
            .iter()
            .flat_map(|param| &param.leaves)
            .zip(&inputs)
        {
            assignment.set(variable, input.clone());
        }
        let context = format!("{closure} on {inputs:?}");
        let overflows = assignment.holds(&failure.overflows.or(&failure.overflows_i64));
        match expected {
            // Without overflow checks, compiled code says nothing of this input.
            _ if overflows && !cfg!(debug_assertions) => {}
            Ok((text, ty)) => {
                assert!(
                    !assignment.holds(&failure.occurs(Reading::Machine)),
                    "{context} returns"
                );
                let found = assignment.eval_value(value);
                assert_eq!(
                    (found.to_string(), value.ty.to_string()),
                    (text, ty),
                    "{context}"
                );
                assert!(assignment.holds(&found.well_formed()), "{context}");
                returned = true;
            }
            Err(panic) => {
                let message = panic
                    .downcast_ref::<&str>()
                    .copied()
                    .or(panic.downcast_ref::<String>().map(String::as_str))
                    .unwrap_or_default();
                let is_overflow = message.ends_with("with overflow") && !message.contains("shift");
                let panics = assignment.holds(&failure.panics.or(&failure.overflows_bound));
                assert!(
                    if is_overflow { overflows } else { panics },
                    "{context}: {message}"
                );
            }
        }
    }
    assert!(returned, "{closure} never returns");
}
