//! Runs one tactic on one query, within a limit on work.

use std::collections::BTreeMap;
use std::time::Duration;

use amurth2_ir::spec::{Assignment, Constant, Op, Sort, Term, TermMap};
use z3::Model;
use z3::ast::Bool;

use super::arithmetic::{self, Arithmetic};
use super::bits::Bits;
use super::clock::Clock;
use super::divisors;
use super::engine::{self, Core, Engine};
use super::finite::Finite;
use super::integers::Integers;
use super::lemmas::{self, Point};
use super::query::{Query, Tactic};
use super::{Answer, Statistics};

/// The charge for a call to Z3, which does not count its own set-up.
const CALL_WORK: u64 = 2_000;
/// The charge for each term of a query, to encode it and to replay a model.
const NODE_WORK: u64 = 20;
/// Roughly how much work one core does in a millisecond.
const WORK_PER_MILLISECOND: u64 = 2_500;
/// How many models may be wrong in a way that no general law explains.
const TANGENT_ROUNDS: u32 = 24;

#[derive(Default)]
pub struct Backend {
    clock: Clock,
    pub finite: Finite,
    rewritten: TermMap<Term>,
    /// The encoding for each base.
    encodings: BTreeMap<u32, Integers>,
    /// Those of the current attempt.
    tactic: Tactic,
    price: u64,
    /// Empty engines. Making one costs more than most queries do.
    idle: BTreeMap<Core, Engine>,
    /// For each tactic, the engine that was last left with more to do, and what it has learnt.
    warm: Vec<Warm>,
    /// The last reading of Z3's counter.
    counted: u32,
    /// The current attempt ends when this much work is done.
    deadline: u64,
    pub statistics: Statistics,
}

/// An engine that holds `formula` and valid lemmas, and nothing else.
struct Warm {
    engine: Engine,
    formula: Term,
    tactic: Tactic,
}

impl Backend {
    pub fn new(clock: Clock) -> Self {
        Self {
            clock,
            ..Self::default()
        }
    }

    /// Decides `query` inside `region`, a formula over its unknowns.
    pub fn attempt(&mut self, query: &Query, region: &Term, tactic: Tactic, limit: u64) -> Answer {
        self.deadline = self.statistics.work + limit;
        (self.tactic, self.price) = (tactic, tactic.price(query.is_nonlinear));
        self.statistics.work += NODE_WORK * query.size;
        let answer = match tactic {
            Tactic::Bits => self.as_bits(query, region),
            _ => self.as_integers(query, region, tactic),
        };
        answer.unwrap_or(Answer::Unknown)
    }

    fn check(&mut self, engine: &Engine, assuming: &[Bool]) -> Option<bool> {
        let left = self
            .deadline
            .checked_sub(self.statistics.work)
            .filter(|left| *left > 0)?;
        let price = self.price.max(1);
        let call = || engine.check(assuming, left.saturating_mul(100) / price);
        let answer = self.clock.within(backstop(left), call);
        self.statistics.stalls += u64::from(answer.is_none());
        let answer = answer.flatten();

        super::totals::count_call();
        let counted = engine.work().unwrap_or(self.counted);
        let work = u64::from(counted.wrapping_sub(self.counted)) * price / 100;
        self.counted = counted;
        // A call that gives up is charged in full, so that the clock never shows in the budget.
        self.statistics.work += CALL_WORK + if answer.is_some() { work } else { left };
        answer
    }

    fn as_bits(&mut self, query: &Query, region: &Term) -> Option<Answer> {
        let roots = [query.lowered.clone(), region.clone()];
        let bits = Bits::encode(&roots, &mut self.finite.ranges)?;
        let engine = Engine::bits()?;
        roots.iter().for_each(|root| engine.assert(bits.ast(root)));
        if !self.check(&engine, &[])? {
            return Some(Answer::Unsat);
        }
        let (model, mut values) = (engine.model()?, Assignment::default());
        for unknown in &query.unknowns {
            values.set(unknown, bits.read(&model, unknown)?);
        }
        query.replay(&values, &self.finite).map(Answer::Sat)
    }

    fn as_integers(&mut self, query: &Query, region: &Term, tactic: Tactic) -> Option<Answer> {
        let formula = self.rewrite(&query.lowered).and(region);
        let (engine, missing) = self.engine_for(&formula, tactic);
        self.assert(&engine, &missing)?;
        let mut opaque = Term::subterms([&formula]);
        opaque.retain(|term| arithmetic::is_opaque(term));
        let integers = self.encodings.get_mut(&tactic.base())?;
        for term in query.unknowns.iter().chain(opaque.iter().copied()) {
            engine.assert(integers.facts(term, &mut Arithmetic(&mut self.finite.ranges))?);
        }
        if tactic == Tactic::Nonlinear {
            for term in &opaque {
                engine.assert(&integers.definition(term)?);
            }
        }
        let answer = self.refine(&engine, query, &opaque);
        match answer {
            Some(Answer::Sat(_)) if query.grows => self.keep(Warm {
                engine,
                formula,
                tactic,
            }),
            None => self.keep(Warm {
                engine,
                formula,
                tactic,
            }),
            Some(_) if query.grows || tactic == Tactic::Nonlinear => {}
            Some(_) => self
                .idle
                .extend(engine.cleared().map(|engine| (tactic.core(), engine))),
        }
        answer
    }

    fn keep(&mut self, warm: Warm) {
        self.warm.retain(|other| other.tactic != warm.tactic);
        self.warm.push(warm);
    }

    /// An engine, and the part of `formula` that it does not hold yet.
    fn engine_for(&mut self, formula: &Term, tactic: Tactic) -> (Engine, Term) {
        let resumed = self.warm.iter().enumerate().find_map(|(index, warm)| {
            let missing = match (formula.op(), formula.operands()) {
                _ if warm.tactic != tactic => return None,
                _ if warm.formula == *formula => Term::bool(true),
                (Op::And, [earlier, added]) if warm.formula == *earlier => added.clone(),
                _ => return None,
            };
            Some((index, missing))
        });
        if let Some((index, missing)) = resumed {
            return (self.warm.remove(index).engine, missing);
        }
        let engine =
            (self.idle.remove(&tactic.core())).unwrap_or_else(|| Engine::integers(tactic.core()));
        (engine, formula.clone())
    }

    /// Adds the lemmas that each false model breaks, until there is a true model or none.
    fn refine(&mut self, engine: &Engine, query: &Query, opaque: &[&Term]) -> Option<Answer> {
        // Tangents pin down a small region in a few rounds, so true models are sought there first.
        let (mut region, mut tangent_rounds) = (None, 0);
        loop {
            if !self.check(engine, region.as_slice())? {
                match region.take() {
                    Some(_) => continue,
                    None => return Some(Answer::Unsat),
                }
            }
            let model = engine.model()?;
            if let Some(model) = query.replay(&self.values(&model, query)?, &self.finite) {
                return Some(Answer::Sat(model));
            }
            if query.has_divisors && self.assert_congruences(engine, &model, query)? {
                continue;
            }
            let binary = opaque.iter().filter(|term| term.operands().len() == 2);
            let points: Vec<Point> = binary
                .map(|term| self.point(&model, term))
                .collect::<Option<_>>()?;
            let arithmetic = &mut Arithmetic(&mut self.finite.ranges);
            let mut broken = Vec::new();
            for p in &points {
                broken.extend(lemmas::congruence(p, &points));
                broken.extend(
                    points
                        .iter()
                        .flat_map(|q| lemmas::monotonicity(p, q, arithmetic)),
                );
                broken.extend(
                    query
                        .moduli
                        .iter()
                        .filter_map(|&modulus| lemmas::residues(p, modulus)),
                );
            }
            self.statistics.work += NODE_WORK * query.size + points.len().pow(2) as u64;
            if broken.is_empty() {
                let wrong = points.iter().filter(|p| {
                    !p.is_exact() && !matches!(p.term.op(), Op::BitAnd(_) | Op::BitXor(_))
                });
                broken.extend(wrong.map(|point| lemmas::tangents(point, arithmetic)));
                tangent_rounds += 1;
                if broken.is_empty() || tangent_rounds > TANGENT_ROUNDS {
                    return Some(Answer::Unknown);
                }
                if tangent_rounds == 1 {
                    let literal = Bool::fresh_const("small");
                    let small = self.integers().formula(&query.neighbourhoods().next()?)?;
                    engine.assert(&literal.implies(small));
                    region = Some(literal);
                }
            }
            broken
                .iter()
                .try_for_each(|lemma| self.assert(engine, lemma))?;
        }
    }

    /// Adds the lemmas on divisibility that `model` breaks, and answers whether there were any.
    fn assert_congruences(
        &mut self,
        engine: &Engine,
        model: &Model,
        query: &Query,
    ) -> Option<bool> {
        self.statistics.work += 2 * NODE_WORK * query.size;
        let broken = divisors::lemmas(&query.lowered, |term| {
            let term = self.rewrite(term);
            self.value(model, &term)
        })?;
        for lemma in &broken {
            let lemma = self.rewrite(lemma);
            self.assert(engine, &lemma)?;
        }
        Some(!broken.is_empty())
    }

    fn rewrite(&mut self, term: &Term) -> Term {
        Arithmetic(&mut self.finite.ranges).rewrite(term, &mut self.rewritten)
    }

    fn integers(&mut self) -> &mut Integers {
        let base = self.tactic.base();
        self.encodings
            .entry(base)
            .or_insert_with(|| Integers::new(base))
    }

    fn assert(&mut self, engine: &Engine, formula: &Term) -> Option<()> {
        engine.assert(&self.integers().formula(formula)?);
        Some(())
    }

    fn values(&mut self, model: &Model, query: &Query) -> Option<Assignment> {
        let mut values = Assignment::default();
        for unknown in &query.unknowns {
            values.set(unknown, self.value(model, unknown)?);
        }
        Some(values)
    }

    fn value(&mut self, model: &Model, term: &Term) -> Option<Constant> {
        let integers = self.integers();
        Some(match term.sort() {
            Sort::Bool => Constant::Bool(engine::truth(model, &integers.formula(term)?)?),
            _ => Constant::Int(integers.number(model, term)?),
        })
    }

    fn point(&mut self, model: &Model, term: &Term) -> Option<Point> {
        let mut value = |term| self.integers().number(model, term);
        let operands = [value(&term.operands()[0])?, value(&term.operands()[1])?];
        Some(Point {
            term: term.clone(),
            operands,
            value: value(term)?,
        })
    }
}

/// The time after which the clock stops a call that may do this much work. Parts of Z3 count no
/// work, and could otherwise run forever. A call gets fifty times what it should need, for a slow or
/// busy machine, until that slack reaches half a minute.
fn backstop(work: u64) -> Duration {
    let expected = Duration::from_millis(work / WORK_PER_MILLISECOND);
    Duration::from_secs(5) + 2 * expected + (50 * expected).min(Duration::from_secs(30))
}
