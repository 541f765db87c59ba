//! Runs one tactic on one query, within a limit on work.

use std::rc::Rc;
use std::time::Instant;

use num_traits::ToPrimitive;
use z3_sys::Z3_mk_implies;

use super::arithmetic::{self, Arithmetic};
use super::bits::Bits;
use super::finite::Finite;
use super::integers::Integers;
use super::lemmas::{self, Point};
use super::query::{Query, Tactic};
use super::z3::{Ast, Context, Engine, Kind, Model};
use super::{Answer, Statistics};
use crate::spec::{Assignment, Constant, Op, Sort, Term, TermMap};

/// The charge for a call to Z3, which does not count its own set-up.
const CALL_WORK: u64 = 500;
/// The clock stops a call that does less work than this in a millisecond. Parts of Z3 count none.
const SLOWEST_RATE: u64 = 50;
/// How many models may be wrong in a way that no general law explains.
const TANGENT_ROUNDS: u32 = 24;
/// The largest modulus whose multiplication table is worth stating.
const LARGEST_MODULUS: u32 = 64;

pub struct Backend {
    z3: Rc<Context>,
    pub finite: Finite,
    integers: Integers,
    /// For each variable and opaque term, what holds of it in every query.
    facts: TermMap<Ast>,
    /// An empty engine for [`Tactic::Linear`]. Making one costs more than most queries do.
    idle: Option<Engine>,
    /// The last reading of Z3's counter.
    counted: u32,
    /// The current attempt ends when this much work is done.
    deadline: u64,
    pub statistics: Statistics,
}

impl Backend {
    pub fn new() -> Option<Self> {
        Some(Self {
            z3: Rc::new(Context::new()?),
            finite: Finite::default(),
            integers: Integers::default(),
            facts: TermMap::default(),
            idle: None,
            counted: 0,
            deadline: 0,
            statistics: Statistics::default(),
        })
    }

    /// Decides `query` inside `region`, a formula over its unknowns.
    pub fn attempt(&mut self, query: &Query, region: &Term, tactic: Tactic, limit: u64) -> Answer {
        self.deadline = self.statistics.work + limit;
        self.statistics.work += query.size;
        let answer = match tactic {
            Tactic::Bits => self.as_bits(query, region),
            _ => self.as_integers(query, region, tactic),
        };
        answer.unwrap_or(Answer::Unknown)
    }

    fn check(&mut self, engine: &Engine, assuming: Option<Ast>) -> Option<bool> {
        let left = self
            .deadline
            .checked_sub(self.statistics.work)
            .filter(|left| *left > 0)?;
        let clamp = |n: u64| u32::try_from(n).unwrap_or(u32::MAX - 1);
        engine.configure(&[
            (c"rlimit", clamp(left)),
            (c"timeout", clamp(2000 + left / SLOWEST_RATE)),
        ])?;
        let start = Instant::now();
        let answer = engine.check(assuming);
        self.statistics.time += start.elapsed();
        self.statistics.calls += 1;
        let counted = engine.work().unwrap_or(self.counted);
        let work = u64::from(counted.wrapping_sub(self.counted));
        self.counted = counted;
        // A call that gives up is charged in full, so that the clock never shows in the budget.
        self.statistics.work += CALL_WORK + if answer.is_some() { work } else { left };
        answer
    }

    fn as_bits(&mut self, query: &Query, region: &Term) -> Option<Answer> {
        let (z3, roots) = (self.z3.clone(), [query.lowered.clone(), region.clone()]);
        let bits = Bits::encode(&z3, &roots, &mut self.finite.ranges)?;
        let engine = Engine::for_logic(&z3, c"QF_BV")?;
        roots
            .iter()
            .try_for_each(|root| engine.assert(bits.ast(root)))?;
        if !self.check(&engine, None)? {
            return Some(Answer::Unsat);
        }
        let (model, mut values) = (engine.model()?, Assignment::default());
        for unknown in &query.unknowns {
            values.set(unknown, bits.read(&model, unknown)?);
        }
        query.replay(&values, &self.finite).map(Answer::Sat)
    }

    fn as_integers(&mut self, query: &Query, region: &Term, tactic: Tactic) -> Option<Answer> {
        let engine = match self.idle.take_if(|_| tactic == Tactic::Linear) {
            Some(engine) => engine,
            None => Engine::core(&self.z3)?,
        };
        if tactic == Tactic::Simplex {
            engine.configure(&[(c"arith.solver", 2)])?;
        }
        engine.push()?;
        let formula = self
            .integers
            .rewrite(&query.lowered, &mut self.finite.ranges)
            .and(region);
        let terms = Term::subterms([&formula]);
        let opaque: Vec<&Term> = terms
            .iter()
            .copied()
            .filter(|term| arithmetic::is_opaque(term))
            .collect();
        self.assert(&engine, &formula)?;
        for term in query.unknowns.iter().chain(opaque.iter().copied()) {
            engine.assert(self.facts_about(term)?)?;
        }
        if tactic == Tactic::Nonlinear {
            for term in &opaque {
                engine.assert(self.integers.definition(&self.z3, term)?)?;
            }
        }
        let answer = self.refine(&engine, query, &opaque, &moduli(&terms))?;
        // An engine that was interrupted is never used again.
        if tactic == Tactic::Linear && engine.pop().is_some() {
            self.idle = Some(engine);
        }
        Some(answer)
    }

    /// Adds the lemmas that each false model breaks, until there is a true model or none.
    fn refine(
        &mut self,
        engine: &Engine,
        query: &Query,
        opaque: &[&Term],
        moduli: &[u32],
    ) -> Option<Answer> {
        // Tangents pin down a small region in a few rounds, so true models are sought there first.
        let (mut region, mut tangent_rounds) = (None, 0);
        loop {
            if !self.check(engine, region)? {
                match region.take() {
                    Some(_) => continue,
                    None => return Some(Answer::Unsat),
                }
            }
            let model = engine.model()?;
            if let Some(model) = query.replay(&self.values(&model, query)?, &self.finite) {
                return Some(Answer::Sat(model));
            }
            let binary = opaque.iter().filter(|term| term.operands().len() == 2);
            let points: Vec<Point> = binary
                .map(|term| self.point(&model, term))
                .collect::<Option<_>>()?;
            let arithmetic = &mut Arithmetic(&mut self.finite.ranges);
            let mut broken = Vec::new();
            for p in &points {
                broken.extend(
                    points
                        .iter()
                        .flat_map(|q| lemmas::monotonicity(p, q, arithmetic)),
                );
                broken.extend(
                    moduli
                        .iter()
                        .filter_map(|&modulus| lemmas::residues(p, modulus)),
                );
            }
            self.statistics.work += query.size + points.len().pow(2) as u64;
            if broken.is_empty() {
                let wrong = points
                    .iter()
                    .filter(|p| !p.is_exact() && !matches!(p.term.op(), Op::BitAnd(_)));
                broken.extend(wrong.map(|point| lemmas::tangents(point, arithmetic)));
                tangent_rounds += 1;
                if broken.is_empty() || tangent_rounds > TANGENT_ROUNDS {
                    return Some(Answer::Unknown);
                }
                if tangent_rounds == 1 {
                    let literal = self.z3.fresh(Kind::Bool)?;
                    let small = self
                        .integers
                        .encode(&self.z3, &query.neighbourhoods().next()?)?;
                    engine.assert(self.z3.binary(Z3_mk_implies, literal, small)?)?;
                    region = Some(literal);
                }
            }
            broken
                .iter()
                .try_for_each(|lemma| self.assert(engine, lemma))?;
        }
    }

    fn assert(&mut self, engine: &Engine, formula: &Term) -> Option<()> {
        engine.assert(self.integers.encode(&self.z3, formula)?)
    }

    fn facts_about(&mut self, term: &Term) -> Option<Ast> {
        if !self.facts.contains(term) {
            let facts = match term
                .as_var()
                .and_then(|var| var.range)
                .filter(|_| term.sort() == Sort::Int)
            {
                Some(ty) => Term::int(ty.least())
                    .le(term)
                    .and(&term.le(&Term::int(ty.greatest()))),
                None => lemmas::basic(term, &mut Arithmetic(&mut self.finite.ranges)),
            };
            self.facts
                .insert(term.clone(), self.integers.encode(&self.z3, &facts)?);
        }
        Some(self.facts[term])
    }

    fn values(&mut self, model: &Model, query: &Query) -> Option<Assignment> {
        let mut values = Assignment::default();
        for unknown in &query.unknowns {
            let ast = self.integers.encode(&self.z3, unknown)?;
            let value = match unknown.sort() {
                Sort::Bool => Constant::Bool(model.bool(ast)?),
                _ => Constant::Int(model.number(ast)?),
            };
            values.set(unknown, value);
        }
        Some(values)
    }

    fn point(&mut self, model: &Model, term: &Term) -> Option<Point> {
        let mut value = |term| model.number(self.integers.encode(&self.z3, term)?);
        let operands = [value(&term.operands()[0])?, value(&term.operands()[1])?];
        Some(Point {
            term: term.clone(),
            operands,
            value: value(term)?,
        })
    }
}

/// The small constants that these terms divide by.
fn moduli(terms: &[&Term]) -> Vec<u32> {
    let divisions = terms
        .iter()
        .filter(|term| matches!(term.op(), Op::RemEuclid | Op::DivEuclid));
    let divisors = divisions.filter_map(|term| arithmetic::constant(&term.operands()[1])?.to_u32());
    let mut moduli: Vec<u32> = divisors
        .filter(|m| (2..=LARGEST_MODULUS).contains(m))
        .collect();
    moduli.sort_unstable();
    moduli.dedup();
    moduli
}
