//! The search for a transformer with strings in its signature. There is one default grammar:
//!
//! ```text
//! T = if every argument has few members { α(the operation on each choice of them) }
//!     else                              { α(R, …, R) }
//! R = a class of the output, or a literal, if C
//! C = an argument can be in this class | C && C | C || C
//! ```
//!
//! α gives the least value of each component that holds some results. [`Shape`] finds the members
//! and α from γ, [`View`] finds the classes, and [`Table`] finds the `R`s by counterexamples.
//!
//! Classes say nothing of a component that holds an [`Affix`] or bounds a length ([`Shadow`]). Its
//! part of α(R, …, R) follows the operation's own operators instead.

mod affix;
mod case;
mod length;
mod regions;
mod shape;
mod table;
mod verdict;
mod view;

pub use self::affix::{Affix, Affixes, common};
pub use self::case::{Case, Kind, at_most};
pub use self::length::{Shadow, shadow_operation};
pub use self::shape::{Builder, Shape};
pub use self::table::{Cell, Table};
pub use self::verdict::{Known, can_hold};
pub use self::view::{Class, View};

use amurth2_check::solver::Solver;
use amurth2_ir::spec::{Refusal, Signature, Type};

/// The most strings that one value may hold.
pub const MOST_MEMBERS: usize = 8;
/// The most results that a transformer computes one by one.
const MOST_RESULTS: usize = MOST_MEMBERS * MOST_MEMBERS;

/// A transformer in the default grammar.
pub struct Plan {
    pub args: Vec<View>,
    pub output: View,
    pub table: Table,
}

impl Plan {
    pub fn search(solver: &mut Solver, signature: &Signature) -> Result<Self, Refusal> {
        let args = signature
            .args
            .iter()
            .map(|(_, domain)| View::new(solver, domain));
        let mut args = args.collect::<Result<Vec<_>, _>>()?;
        let output = View::new(solver, &signature.output)?;
        let table = Table::search(solver, &signature.concrete, &mut args, &output)?;
        Ok(Self {
            args,
            output,
            table,
        })
    }

    pub fn views(&self) -> impl Iterator<Item = &View> {
        self.args.iter().chain([&self.output])
    }

    /// Whether some value of the signature may list its members.
    pub fn lists_any(&self) -> bool {
        self.views().any(|view| view.capacity() > 0)
    }

    /// [`View::make_plain`] of each view.
    pub fn make_plain(&mut self) -> bool {
        let views = self.args.iter_mut().chain([&mut self.output]);
        views.fold(false, |had_any, view| view.make_plain() | had_any)
    }

    /// How many results there can be when every argument has few members, if they are computed.
    pub fn results(&self) -> Option<usize> {
        let count = self.args.iter().map(View::capacity).product();
        (!self.args.is_empty() && (1..=MOST_RESULTS).contains(&count)).then_some(count)
    }

    /// Whether the table has literals for inputs that have too many members to list.
    pub fn gives_literals(&self) -> bool {
        // A value with nothing but the empty string lists it, unless two classes meet there.
        let is_listed = |(arg, &class): (&View, &usize)| {
            let classes = arg.shapes.iter().filter(|shape| shape.has_proper_class());
            arg.lists_strings()
                && arg.classes[class].witness.term().as_text() == Some("")
                && classes.count() <= 1
        };
        // Beside a class that gives no result, it is the only member that counts, yet not listed.
        let mut cells = self.table.cells.values();
        let all_give = cells.all(|cell| cell.classes.contains(&true));
        let is_computed = all_give && self.results().is_some();
        self.table.cells.iter().any(|(key, cell)| {
            cell.literals
                .as_ref()
                .is_some_and(|literals| !literals.is_empty())
                && !(is_computed && self.args.iter().zip(key).all(is_listed))
        })
    }

    /// Whether each component of the output is the tightest for every input.
    ///
    /// An input with few members gives exactly their results. Any other is a union of classes, and
    /// each entry of an exact table has a witness. Where one argument has few members and another
    /// does not, only the classes of the first are read, so nothing is claimed.
    pub fn is_ideal(&self) -> bool {
        let lists = |view: &View| view.domain.ty.holds_text();
        let reads_all = match &self.args[..] {
            [only] => !lists(only) || self.results().is_some(),
            args => !args.iter().any(lists),
        };
        let has_least = |shape: &Shape| self.output.has_least(shape, self.table.is_total);
        reads_all
            && self.table.is_exact
            && self.args.iter().all(View::is_exact)
            && self.output.is_exact()
            && self.output.shapes.iter().all(has_least)
    }
}

/// The type of a list of at most `length` values.
pub fn list(item: &Type, length: usize) -> Type {
    Type::Array(Type::option(item.clone()).into(), length)
}
