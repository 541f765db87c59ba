//! A last source of facts about the hidden types in a helper's signature: the helper's own body.
//!
//! In `const LIMIT: Word = 10`, nothing says what `Word` is, but the literal shows that it is an
//! integer. That settles `x < LIMIT`.

use proc_macro2::Span;
use syn::Result;

use super::Checker;
use crate::lower::infer::{Class, Table};
use crate::lower::scope::Scope;
use crate::lower::ty::Ty;
use crate::syntax::ItemId;

/// How many calls deep the bodies are read.
pub const DEPTH: usize = 3;

/// A call of a helper, and the types that it has to decide.
pub struct Site {
    pub helper: ItemId,
    pub unknowns: Vec<Ty>,
    pub span: Span,
}

impl Checker<'_> {
    pub(super) fn consult_helpers(&mut self, depth: usize) -> Result<()> {
        for site in std::mem::take(&mut self.sites) {
            if depth > 0
                && !site
                    .unknowns
                    .iter()
                    .all(|ty| self.table.resolve(ty).is_known())
            {
                self.consult(&site, depth)?;
                self.solve()?;
            }
        }
        Ok(())
    }

    fn consult(&mut self, site: &Site, depth: usize) -> Result<()> {
        let mut table = Table::default();
        let (scope, prototype) =
            Scope::of_helper(self.scope.program, site.helper, &mut table, site.span)?;
        let pairs: Vec<_> = site.unknowns.iter().zip(scope.unknowns()).collect();
        let mut helper = Checker::new(scope, table);
        for (outside, inside) in &pairs {
            let outside = self.table.resolve(outside);
            if outside.is_known() {
                helper.expect(&outside, inside, site.span)?;
            }
        }
        // A body that needs a hidden type stops at it. What was learned until then still holds,
        // and any other error comes back when the helper is checked in full.
        let _ = helper
            .item(&prototype)
            .and_then(|_| helper.solve())
            .and_then(|()| helper.consult_helpers(depth - 1));
        for (outside, inside) in pairs {
            let learned = match helper.table.resolve(&inside) {
                known if known.is_known() => known,
                open if helper.table.is_literal(&open) => self.table.fresh(Class::Integer),
                _ => continue,
            };
            self.expect(&learned, outside, site.span)?;
        }
        Ok(())
    }
}
