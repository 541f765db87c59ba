//! An operation's floor as it runs at build time.

use std::sync::Arc;

use amurth2_ir::spec::{Term, Value};
use amurth2_pieces::engine::{MOST_NODES, Region, transformed, with_nodes};
use amurth2_pieces::{Argument, Description, Int, Numbers, Steps};

use super::contest::Arena;
use super::draw::{Draw, Point};
use super::model::Model;
use super::program::Circuit;

pub struct Running<'a> {
    pub args: &'a [Arena<'a>],
    pub output: Arena<'a>,
    pub operation: Steps<'a>,
    /// Whether samples stay near 0 or are infinite, as they must on a domain built on `Bound`.
    pub is_near: bool,
    /// The argument that it returns, if it is a guard.
    pub guarded: Option<usize>,
    /// Whether the operation returns, and then its result.
    pub concrete: Option<&'a Circuit>,
    /// The terms whose constants samples lie near.
    pub roots: &'a [Term],
}

impl Running<'_> {
    pub fn draw(&self) -> Draw {
        Draw::new(self.roots)
    }

    pub fn inputs(&self, args: &[Argument]) -> Vec<Value> {
        let inputs = self.args.iter().zip(args);
        inputs
            .map(|(of, arg)| of.model.fields.constant(&arg.value))
            .collect()
    }

    /// What the entry would answer. A `start` is the answer of a formula.
    pub fn floor(&self, args: &[Argument], start: Option<Numbers>) -> Numbers {
        let (output, guarded) = (&self.output, self.guarded.map(|place| args[place].value));
        let start = start.or(guarded).unwrap_or(output.model.top);
        transformed(
            output.region,
            &output.normalize(),
            &start,
            args,
            self.operation,
        )
    }

    /// What the operation returns, given the scalars of all its arguments.
    pub fn result(&self, scalars: &[Int]) -> Option<Point> {
        let outcome = self.concrete?.run_all(scalars);
        let (returns, result) = outcome.split_first()?;
        let result = (*returns != 0).then(|| result.iter().copied().collect())?;
        Some(self.output.model.member.normalized(&result)?.to_vec())
    }
}

/// Runs `with` on these models, and on those that are `ready`, in one network.
pub fn with_arenas<T>(
    models: &[Arc<Model>],
    ready: &[(&Model, &Description)],
    with: &dyn Fn(&[Arena]) -> T,
) -> Option<T> {
    match models.split_first() {
        Some((model, rest)) => model.described(&model.parts, |domain| {
            with_arenas(rest, &[ready, &[(&**model, domain)]].concat(), with)
        }),
        None => with_nodes::<MOST_NODES, _>(&mut |network| {
            let arenas = ready.iter().map(|&(model, domain)| Arena {
                region: Region { network, domain },
                model,
            });
            with(&Vec::from_iter(arenas))
        }),
    }
}
