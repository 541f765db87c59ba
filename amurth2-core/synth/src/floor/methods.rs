//! The floor's σ, its test for bottom, and its methods of a lattice.

use std::sync::Arc;

use amurth2_check::prover::Contract;
use amurth2_ir::spec::{Domain, Listing, Method, Type, Value};
use amurth2_pieces::engine::{joined, met, reduced};

use super::contest::{Arena, Score};
use super::draw::Draw;
use super::model::Model;
use super::print;
use super::running::with_arenas;
use crate::draft::text::routine;
use crate::driver::Declined;
use crate::emit::{self, Names, Unprintable};

/// On how many inputs the floor and a formula are compared.
const ROWS: usize = 96;

pub struct Methods<'a> {
    domain: &'a Domain,
    model: Arc<Model>,
}

impl<'a> Methods<'a> {
    pub fn new(domain: &'a Domain) -> Result<Self, Declined> {
        let model = super::model(domain)?;
        Ok(Self { domain, model })
    }

    /// Whether γ has parts within one component, which may then tighten each other.
    pub fn has_parts(&self) -> bool {
        self.model.parts.len() > self.domain.components.len()
    }

    /// Compares one function with a `formula`, which is given its arguments and answers its result.
    pub fn score(&self, contract: Contract, formula: &dyn Fn(&[Value]) -> Value) -> Score {
        let (model, is_near) = (&self.model, self.domain.is_built_on_bound());
        let contest = |arenas: &[Arena]| {
            let (arena, mut score) = (arenas[0], Score::default());
            let (region, normalize) = (arena.region, &arena.normalize());
            let draw = &mut Draw::new(model.parts.iter().map(|part| &part.gamma));
            for _ in 0..ROWS {
                let first = arena.point(draw, is_near);
                let second = if draw.rng.bool() {
                    first.clone()
                } else {
                    arena.point(draw, is_near)
                };
                let (mut a, b) = (
                    arena.value(draw, &first, is_near),
                    arena.value(draw, &second, is_near),
                );
                if contract == Contract::Reduce || contract == Contract::IsBottom {
                    arena.mix(&mut a, &b, draw);
                }
                let args = match contract {
                    Contract::Reduce | Contract::IsBottom => vec![model.fields.constant(&a)],
                    Contract::Method(Method::Constant) => vec![model.member.constant(&first)],
                    Contract::Method(_) => {
                        [&a, &b].map(|value| model.fields.constant(value)).into()
                    }
                };
                let answer = formula(&args);
                let floor = match contract {
                    Contract::Reduce => reduced(region, normalize, &a),
                    Contract::Method(Method::Join) => {
                        joined(region, normalize, &model.top, [&a, &b])
                    }
                    Contract::Method(Method::Meet) => met(region, normalize, [&a, &b]),
                    Contract::Method(Method::Constant) => arena.constant(&first),
                    test => {
                        let floor = match test {
                            Contract::IsBottom => region.is_empty(&a),
                            _ => region.is_within(&a, &b),
                        };
                        let formula = answer.term().as_bool() == Some(true);
                        score.count(floor && !formula, formula && !floor);
                        continue;
                    }
                };
                arena.compare(&floor, &model.fields.numbers(&answer), &mut score);
            }
            score
        };
        with_arenas(std::slice::from_ref(model), &[], &contest).unwrap_or_default()
    }

    /// The function that describes the domain, and then one for each of `contracts`.
    pub fn code(&self, contracts: &[Contract]) -> Result<String, Unprintable> {
        let Domain { ty, concrete, .. } = self.domain;
        let routines = vec![routine("floor", None, self.domain.top())];
        let names = Names::avoiding(&Listing { routines });
        let described = names.clone().fresh(&print::description_name(ty));
        let mut functions = vec![print::description(&self.model, &described, &names, true)];
        for contract in contracts {
            let own = emit::type_name(ty)?;
            let (params, args) = match contract {
                Contract::Reduce | Contract::IsBottom => (format!("a: &{own}"), "a"),
                Contract::Method(Method::Constant) => {
                    (format!("x: &{}", emit::type_name(concrete)?), "x")
                }
                Contract::Method(_) => (format!("a: &{own}, b: &{own}"), "a, b"),
            };
            let (result, start) = match contract {
                Contract::IsBottom | Contract::Method(Method::Leq) => (Type::Bool.to_string(), ""),
                Contract::Method(Method::Constant | Method::Join) => (own, "top()"),
                _ => (own, ""),
            };
            let name = contract.name();
            functions.push(format!(
                "fn {name}({params}) -> {result} {{ floor::{name}({args}, {described}(), {start}) }}"
            ));
        }
        let formatted = functions.iter().map(|function| print::formatted(function));
        Ok(formatted.collect::<Result<Vec<_>, _>>()?.join("\n"))
    }
}
