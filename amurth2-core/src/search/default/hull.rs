//! The least and the greatest value of each argument, each step of the operation, and the result.
//!
//! They put every domain of numbers in the same terms, whatever its fields are.

use super::fit::{DEEP, Fit, Levels, SHALLOW, Stage};
use super::piece::{self, Piece};
use super::vocabulary::{Vocabulary, combine, is_number, number, round_outward};
use crate::search::landmarks::Landmarks;
use crate::search::literal::Target;
use crate::search::samples::Order;
use crate::search::word::{self, NEG_INF, POS_INF, Word};
use crate::search::{RowSet, Table};
use crate::spec::{Argument, Constant, Op, Problem, Range, Sort, Term, TermMap};

/// An operation with more steps than this has only its last ones bounded.
const MOST_STEPS: usize = 24;

/// What the operation itself counts as in a cover.
const COST_OF_FOLDING: u32 = 8;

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
        // The ends of a progression lie somewhere near those of its type, and tell nothing.
        if fit.table.space.stays_small && !has_bounds(fit.table) {
            return hulls;
        }
        for arg in &problem.args {
            let vocabulary = own_vocabulary(arg);
            let members = arg.member.ty.leaves().into_iter().zip(&arg.member.leaves);
            for (leaf, member) in members.filter(|(leaf, _)| is_number(leaf.scalar)) {
                let name = format!("{}{}_", arg.name, leaf.path.replace('.', "_"));
                hulls.args.push(Hull::fit(
                    fit,
                    name,
                    member,
                    &always,
                    &vocabulary,
                    DEEP,
                    &[],
                ));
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
                && !(is_product(step) && is_wrapped(step) && !has_bounds(fit.table))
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
                    let (of, condition) = saturated(result, &problem.returns);
                    let vocabulary = hulls.vocabulary(fit.table, &of, &condition);
                    let given = hulls.on_constants(problem, &of).map(|(guard, term)| Piece {
                        guard,
                        term: Some(term),
                        cost: COST_OF_FOLDING,
                    });
                    let levels = if has_bounds(fit.table) {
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
                        condition: problem.returns.clone(),
                        ..hull
                    }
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

    /// The condition that the arguments are single values, on which the operation has no result.
    pub fn constant_failure(&self, problem: &Problem) -> Option<Piece> {
        let (are_single, returns) = self.on_constants(problem, &problem.returns)?;
        Some(Piece {
            guard: are_single.and(&returns.not()),
            term: None,
            cost: COST_OF_FOLDING,
        })
    }

    /// Constant folding: the condition that each argument of `term` has one member, and its value
    /// there. `None` if a product in it might pass the widest integers.
    fn on_constants(&self, problem: &Problem, term: &Term) -> Option<(Term, Term)> {
        let parts = Term::subterms([term]);
        if parts
            .iter()
            .any(|&part| is_product(part) && (part == term || !is_only_wrapped(part, &parts)))
        {
            return None;
        }
        let (mut are_single, mut values) = (Term::bool(true), TermMap::default());
        let members = problem.args.iter().flat_map(|arg| &arg.member.leaves);
        for member in members.filter(|member| parts.contains(member)) {
            let [lo, hi] = &self.args.iter().find(|hull| hull.of == *member)?.bounds;
            are_single = are_single.and(&combine(Op::Le, hi, lo));
            values.insert(member.clone(), lo.to_int());
        }
        Some((are_single, term.substitute(&values)))
    }

    /// What the bounds of `term` may be built from: the bounds of its parts, and its own operators.
    fn vocabulary(&self, table: &Table, term: &Term, condition: &Term) -> Vocabulary {
        let parts = Term::subterms([term, condition]);
        let bounds_of = |part: &Term| {
            self.args
                .iter()
                .chain(&self.steps)
                .find(|hull| hull.of == *part)
                .map(|hull| hull.bounds.clone())
        };
        let mut vocabulary = Vocabulary::new();
        let variables = parts.iter().filter(|part| part.as_var().is_some());
        let arguments: Vec<_> = variables
            .filter_map(|part| bounds_of(part))
            .flatten()
            .collect();
        vocabulary.add_atoms(arguments.iter().cloned());
        let inner = parts
            .iter()
            .rev()
            .copied()
            .filter(|&part| !term.operands().contains(part));
        let nearest = term
            .operands()
            .iter()
            .chain(inner)
            .filter(|part| !part.operands().is_empty());
        vocabulary.add_atoms(nearest.filter_map(bounds_of).take(3).flatten());

        let landmarks = Landmarks::of([term, condition]);
        vocabulary.add_landmarks(&landmarks);
        vocabulary.add_curves(&landmarks);
        for part in &parts {
            match part.op() {
                // A quotient is largest where its divisor is nearest to zero.
                Op::Div | Op::DivEuclid => {
                    let divisor = bounds_of(&part.operands()[1]).into_iter();
                    vocabulary.add_atoms(divisor.flat_map(|[lo, hi]| {
                        [
                            combine(Op::Max, &lo, &number(1)),
                            combine(Op::Min, &hi, &number(-1)),
                        ]
                    }));
                }
                Op::Fits(ty) => vocabulary.add_constants(<[Word; 2]>::from(word::limits(*ty))),
                _ => {}
            }
        }
        if crosses_itself(term) {
            vocabulary.add_division(2);
        }
        for arg in table
            .problem
            .args
            .iter()
            .filter(|arg| arg.member.leaves.iter().any(|leaf| parts.contains(&leaf)))
        {
            vocabulary.add_tests(&arg.input);
            let meaning = Landmarks::of([&arg.domain.contains(&arg.input, &arg.member)]);
            vocabulary.add_constants(
                meaning
                    .moduli
                    .iter()
                    .flat_map(|&modulus| [modulus, -modulus]),
            );
            if vocabulary.extras.is_empty() {
                vocabulary.add_roundings(&arguments, &meaning);
            }
        }
        vocabulary
    }
}

impl Hull {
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
                if !has_bounds(table) && of.as_var().is_none() {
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

/// What the bounds of an argument may be built from: its own fields, and what its γ mentions.
fn own_vocabulary(arg: &Argument) -> Vocabulary {
    let gamma = arg.domain.contains(&arg.input, &arg.member);
    let landmarks = Landmarks::of([&gamma]);
    let mut vocabulary = Vocabulary::new();
    vocabulary.add_fields(&arg.input);
    vocabulary.add_tests(&arg.input);
    vocabulary.add_landmarks(&landmarks);
    let fields = vocabulary.atoms.clone();
    vocabulary.add_roundings(&fields, &landmarks);
    // The residue, and the modulus too, may be fields.
    let remainders = Term::subterms([&gamma])
        .into_iter()
        .filter(|term| matches!(term.op(), Op::Rem | Op::RemEuclid));
    let moduli = remainders
        .map(|remainder| &remainder.operands()[1])
        .filter(|modulus| modulus.as_constant().is_some() || fields.contains(modulus));
    for modulus in moduli {
        for (field, residue) in fields
            .iter()
            .flat_map(|field| fields.iter().map(move |residue| (field, residue)))
        {
            if field != residue && residue.sort() == Sort::Int && vocabulary.extras.len() < 400 {
                vocabulary.extras.extend(
                    [Order::Rising, Order::Falling]
                        .map(|order| round_outward(field, order, modulus, residue)),
                );
            }
        }
    }
    vocabulary
}

/// A term to bound in place of `result`, and where. The greatest product that does not overflow is a
/// matter of number theory, so an overflow of a product counts as a result just past its type.
fn saturated(result: &Term, returns: &Term) -> (Term, Term) {
    let (mut checks, mut of) = (TermMap::default(), result.clone());
    for check in returns
        .flatten(&Op::And)
        .iter()
        .flat_map(|fact| fact.not().flatten(&Op::Or))
    {
        let check = check.not();
        if let (Op::Fits(ty), [checked]) = (check.op(), check.operands())
            && Term::subterms([checked]).into_iter().any(is_product)
        {
            if checked == result {
                let (least, greatest) = word::limits(*ty);
                of = of
                    .binary(Op::Min, &number(greatest + 1))
                    .binary(Op::Max, &number(least - 1));
            }
            checks.insert(check.clone(), Term::bool(true));
        }
    }
    (of, returns.substitute(&checks))
}

fn is_product(term: &Term) -> bool {
    *term.op() == Op::Mul && term.operands().iter().all(|a| a.as_constant().is_none())
}

/// Whether each of `users` that reads `term` keeps only its low bits.
fn is_only_wrapped(term: &Term, users: &[&Term]) -> bool {
    let mut users = users.iter().filter(|user| user.operands().contains(term));
    users.all(|user| matches!(user.op(), Op::Wrap(_)))
}

/// Whether the output has a field that is a bound. Variants need only rough bounds of the result.
fn has_bounds(table: &Table) -> bool {
    let components = table.problem.output.components.iter().enumerate();
    let mut leaves = components
        .flat_map(|(index, component)| component.ty.leaves().into_iter().zip(table.orders(index)));
    leaves.any(|(leaf, order)| is_number(leaf.scalar) && order.is_some())
}

/// Whether two branches of a `min` or a `max` read one argument, and so can cross between bounds.
fn crosses_itself(term: &Term) -> bool {
    Term::subterms([term])
        .iter()
        .any(|part| match (part.op(), part.operands()) {
            (Op::Min | Op::Max, [a, b]) if *b != a.unary(Op::Neg) => {
                let left = Term::variables([a]);
                Term::variables([b])
                    .iter()
                    .any(|variable| left.contains(variable))
            }
            _ => false,
        })
}

/// The constants that many rows of `best` agree on.
fn common_constants(best: impl Iterator<Item = Word>) -> Vec<Word> {
    let mut words: Vec<_> = best.filter(|&word| word::is_finite(word)).collect();
    words.sort_unstable();
    let mut runs: Vec<_> = words
        .chunk_by(|a, b| a == b)
        .filter(|run| run.len() * 8 > words.len().max(24))
        .collect();
    runs.sort_by_key(|run| std::cmp::Reverse(run.len()));
    runs.iter().take(2).map(|run| run[0]).collect()
}
