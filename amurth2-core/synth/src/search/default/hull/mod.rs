//! The least and the greatest value of each argument, each step of the operation, and the result.
//!
//! They put every domain of numbers in the same terms, whatever its fields are.

mod folding;
mod products;
mod words;

use amurth2_ir::spec::{Constant, Leaf, Op, Range, Sort, Term};

use self::folding::COST_OF_FOLDING;
use self::products::{is_only_wrapped, is_product, saturated};
use self::words::{common_constants, own_vocabulary};
use super::fit::{DEEP, Fit, Levels, SHALLOW, Stage};
use super::piece::{self, Piece};
use super::vocabulary::{Vocabulary, choose, combine, is_number, number};
use crate::search::literal::Target;
use crate::search::samples::Order;
use crate::search::word::{self, NEG_INF, POS_INF};
use crate::search::{RowSet, Table};

/// An operation with more steps than this has only its last ones bounded.
const MOST_STEPS: usize = 24;

/// Bounds on one concrete number.
#[derive(Clone)]
struct Hull {
    name: String,
    of: Term,
    /// They bound `of` where this holds.
    condition: Term,
    bounds: [Term; 2],
}

#[derive(Default)]
pub struct Hulls {
    args: Vec<Hull>,
    steps: Vec<Hull>,
    results: Vec<Hull>,
}

impl Hulls {
    pub fn fit(fit: &mut Fit) -> Self {
        let problem = fit.table.problem;
        let always = Term::bool(true);
        let mut hulls = Self::default();
        if fit.table.has_only_progressions() {
            return hulls;
        }
        for arg in &problem.args {
            let vocabulary = own_vocabulary(arg);
            let members = arg.member.ty.leaves().into_iter().zip(&arg.member.leaves);
            for (leaf, member) in members.filter(|(leaf, _)| is_number(leaf.scalar)) {
                let name = format!("{}{}_", arg.name, leaf.path.replace('.', "_"));
                let is_present = arg.member.uses(&leaf);
                let hull = Hull::fit(fit, name, member, &is_present, &vocabulary, DEEP, &[]);
                hulls
                    .args
                    .push(hull.or_empty(fit, &leaf, vocabulary.clone()));
            }
        }

        let results = problem
            .result
            .ty
            .leaves()
            .into_iter()
            .zip(&problem.result.leaves);
        let results: Vec<_> = results.filter(|(leaf, _)| is_number(leaf.scalar)).collect();
        let parts = Term::subterms(problem.result.leaves.iter().chain([&problem.returns]));
        let is_wrapped = |step: &Term| is_only_wrapped(step, &parts);
        let mut steps = parts.clone();
        steps.retain(|step| {
            step.sort() == Sort::Int
                && !step.operands().is_empty()
                && !(is_product(step) && is_wrapped(step) && !fit.table.has_bounds())
                && results.iter().all(|(_, result)| result != step)
        });
        for (index, step) in steps
            .iter()
            .enumerate()
            .skip(steps.len().saturating_sub(MOST_STEPS))
        {
            let vocabulary = hulls.vocabulary(fit.table, step, &always);
            hulls.steps.push(Hull::fit(
                fit,
                format!("step{index}_"),
                step,
                &always,
                &vocabulary,
                SHALLOW,
                &[],
            ));
        }

        for (leaf, result) in results {
            let name = if leaf.path.is_empty() {
                String::new()
            } else {
                format!("result{}_", leaf.path.replace('.', "_"))
            };
            let is_argument = |hull: &&Hull| hull.of == *result && problem.returns == always;
            let hull = match hulls.args.iter().find(is_argument) {
                Some(hull) => Hull {
                    name,
                    ..hull.clone()
                },
                None => {
                    let is_present = problem.returns.and(&problem.result.uses(&leaf));
                    let (of, condition) = saturated(result, &is_present);
                    let vocabulary = hulls.vocabulary(fit.table, &of, &condition);
                    let given = hulls.on_constants(problem, &of).map(|(guard, term)| Piece {
                        guard,
                        term: Some(term),
                        cost: COST_OF_FOLDING,
                    });
                    let levels = if fit.table.has_bounds() {
                        DEEP
                    } else {
                        &DEEP[..4]
                    };
                    let hull = Hull::fit(
                        fit,
                        name,
                        &of,
                        &condition,
                        &vocabulary,
                        levels,
                        given.as_slice(),
                    );
                    Hull {
                        of: result.clone(),
                        condition: is_present,
                        ..hull
                    }
                    .or_empty(fit, &leaf, vocabulary)
                }
            };
            hulls.results.push(hull);
        }
        hulls
    }

    /// The bounds of the result.
    pub fn of_result(&self) -> impl Iterator<Item = Term> {
        self.results.iter().flat_map(|hull| hull.bounds.clone())
    }

    /// The bounds of the arguments, the result and the last steps.
    pub fn atoms(&self) -> impl Iterator<Item = Term> {
        self.args
            .iter()
            .chain(&self.results)
            .chain(self.steps.iter().rev().take(3))
            .flat_map(|hull| hull.bounds.clone())
    }

    pub fn names(&self) -> Vec<(String, Term)> {
        let hulls = self.results.iter().chain(&self.args);
        let named = hulls.flat_map(|hull| {
            ["lo", "hi"]
                .map(|end| format!("{}{end}", hull.name))
                .into_iter()
                .zip(hull.bounds.clone())
        });
        named
            .filter(|(_, term)| !term.operands().is_empty())
            .collect()
    }

    /// The rows on which the result's bounds are exact.
    pub fn exact_rows(&self, table: &mut Table) -> RowSet {
        self.results.iter().fold(table.all_rows(), |exact, hull| {
            let extremes = table.extremes(&hull.of, &hull.condition);
            let [lo, hi] = hull.bounds.clone().map(|bound| table.columns().of(&bound));
            exact.and(&table.rows_where(|row, _| {
                extremes[row]
                    .is_none_or(|[least, greatest]| lo[row] >= least && hi[row] <= greatest)
            }))
        })
    }
}

impl Hull {
    /// With bounds that hold nothing where `leaf`, a field of a variant, is never in use.
    fn or_empty(mut self, fit: &mut Fit, leaf: &Leaf, mut vocabulary: Vocabulary) -> Self {
        if leaf.active.is_empty() {
            return self;
        }
        vocabulary.add_atoms(self.bounds.clone());
        let target = &|table: &mut Table| {
            let extremes = table.extremes(&self.of, &self.condition);
            let present = table.rows_where(|row, _| extremes[row].is_some());
            Target::condition(present.clone(), table.all_rows().without(&present))
        };
        let name = format!("{}none", self.name);
        let is_absent = fit.condition(name, &vocabulary, target, &self.condition.not(), &[]);
        for (bound, end) in self.bounds.iter_mut().zip([POS_INF, NEG_INF]) {
            *bound = choose(&is_absent, &number(end), bound);
        }
        self
    }

    fn fit(
        fit: &mut Fit,
        name: String,
        of: &Term,
        condition: &Term,
        vocabulary: &Vocabulary,
        levels: Levels,
        given: &[Piece],
    ) -> Self {
        let limit = |n| word::of_constant(&Constant::Int(n));
        let range = Range::of_all([of])[of].clone();
        let loosest = range.map_or([NEG_INF, POS_INF], |range| {
            [limit(range.least), limit(range.greatest)]
        });
        let mut vocabulary = vocabulary.clone();
        let extremes = fit.table.extremes(of, condition);
        for end in 0..2 {
            vocabulary.add_constants(common_constants(
                extremes.iter().flatten().map(|extremes| extremes[end]),
            ));
        }
        let bounds = [(0, Order::Rising), (1, Order::Falling)].map(|(end, order)| {
            let loosest = loosest[end];
            let target = &|table: &mut Table| {
                let best: Vec<_> = table
                    .extremes(of, condition)
                    .iter()
                    .map(|extremes| extremes.map(|both| both[end]))
                    .collect();
                let mut target = Target::new(Some(order), &best, loosest);
                if !table.has_bounds() && of.as_var().is_none() {
                    target.wanted = target.wanted.and(&table.telling_rows());
                }
                target
            };
            let claim = &|piece: &Piece| {
                let bound = piece.value(loosest);
                condition.implies(&if end == 0 {
                    combine(Op::Le, &bound, of)
                } else {
                    combine(Op::Le, of, &bound)
                })
            };
            let pieces = fit.pieces(&Stage {
                name: format!("{name}{end}"),
                vocabulary: &vocabulary,
                levels,
                loosest,
                given,
                target,
                claim,
            });
            piece::meet(&pieces, order, loosest, fit.table)
        });
        Self {
            name,
            of: of.clone(),
            condition: condition.clone(),
            bounds,
        }
    }
}
