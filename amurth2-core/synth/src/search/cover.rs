//! Assembles a large answer from small terms.
//!
//! Any continuous piecewise-linear function is a maximum of minimums of its pieces, and any table
//! is a disjunction of conjunctions. Both are a *cover*: clauses that are each sound on every row,
//! and that between them are tight on every row. Clauses are grown greedily, by information gain.

use std::rc::Rc;

use super::literal::{Literal, Source};
use super::row_set::RowSet;
use super::work::Work;

const LONGEST_CLAUSE: usize = 8;
const MOST_CLAUSES: usize = 160;
/// How strongly a clause clings to its tight rows while it grows. Each setting is tried.
const CAUTION: [i32; 3] = [0, 2, 12];
/// A clause must be tight on a new row for each this much of its cost, or it is taken for chance.
const COST_OF_A_ROW: u32 = 4;

/// What is to be covered, and with what.
pub struct Covering<'a> {
    pub literals: &'a [Literal],
    /// Each clause must be sound on these rows.
    pub checked: &'a RowSet,
    /// Some clause should be tight on each of these.
    pub wanted: &'a RowSet,
    /// Rows that deserve a clause of their own.
    pub negative: &'a RowSet,
    /// The most terms in a clause, guards aside.
    pub most_terms: usize,
    pub work: &'a Work,
}

#[derive(Clone)]
pub struct Clause {
    pub literals: Vec<Source>,
    /// The wanted rows on which it is tight.
    pub tight: RowSet,
    pub cost: u32,
}

#[derive(Clone)]
pub struct Cover {
    pub clauses: Vec<Clause>,
    /// The wanted rows on which no clause is tight.
    pub missed: RowSet,
}

impl Cover {
    /// The cover that `clauses` make, less those that add nothing.
    pub fn new(mut clauses: Vec<Clause>, wanted: &RowSet) -> Self {
        let missed = clauses.iter().fold(wanted.clone(), |missed, clause| {
            missed.without(&clause.tight)
        });
        clauses.sort_by_cached_key(|clause| {
            std::cmp::Reverse(clause.tight.count() as u32 * 16 / (clause.cost + 1))
        });
        for index in (0..clauses.len()).rev() {
            if Self::own_rows(&clauses, index).is_empty() {
                clauses.remove(index);
            }
        }
        Self { clauses, missed }
    }

    pub fn cost(&self) -> u32 {
        self.clauses.iter().map(|clause| clause.cost + 1).sum()
    }

    /// Lower is better.
    pub fn rank(&self) -> (usize, u32) {
        (self.missed.count(), self.cost())
    }

    /// Whether it is exact but for a few `doubtful` rows, and too small to have memorized the rows.
    pub fn is_convincing(&self, doubtful: &RowSet) -> bool {
        let is_supported =
            |clause: &Clause| clause.cost <= 3 || clause.tight.count() as u32 >= clause.cost;
        self.missed.is_within(doubtful)
            && self.missed.count() * 8 <= doubtful.count()
            && self.clauses.iter().all(is_supported)
    }

    /// The rows that only this clause covers.
    pub fn own_rows(clauses: &[Clause], index: usize) -> RowSet {
        let others = clauses
            .iter()
            .enumerate()
            .filter(|&(other, _)| other != index);
        others.fold(clauses[index].tight.clone(), |own, (_, other)| {
            own.without(&other.tight)
        })
    }
}

impl Covering<'_> {
    pub fn solve(&self) -> Cover {
        let (mut clauses, mut missed) = (Vec::new(), self.wanted.clone());
        while !missed.is_empty() && clauses.len() < MOST_CLAUSES {
            let Some(clause) = self.best_clause(&missed) else {
                break;
            };
            missed = missed.without(&clause.tight);
            clauses.push(clause);
        }
        Cover::new(clauses, self.wanted)
    }

    /// Solves the dual problem: clauses that are each tight on every row, and between them sound.
    /// The answer is their join. Only an exact one is of use.
    pub fn solve_dual(&self) -> Option<Cover> {
        let swap = |literal: &Literal| Literal {
            sound: literal.tight.clone(),
            tight: literal.sound.clone(),
            ..*literal
        };
        let literals: Vec<_> = self.literals.iter().map(swap).collect();
        let dual = Covering {
            literals: &literals,
            checked: self.wanted,
            wanted: self.checked,
            ..*self
        };
        Some(dual.solve()).filter(|cover| cover.missed.is_empty())
    }

    fn best_clause(&self, missed: &RowSet) -> Option<Clause> {
        if self.checked.is_empty() && self.most_terms == 0 {
            return Some(self.finish(Vec::new()));
        }
        let useful: Vec<_> = self
            .literals
            .iter()
            .filter(|literal| literal.tight.common(missed) > 0)
            .collect();
        let unsound = self.checked.count();
        let sound = useful
            .iter()
            .filter(|literal| literal.sound.common(self.checked) == unsound);
        let single = sound.min_by_key(|literal| {
            std::cmp::Reverse(literal.tight.common(missed) as u32 * 64 / (literal.cost + 6))
        });
        let mut candidates: Vec<_> = single
            .map(|&literal| self.finish(vec![literal]))
            .into_iter()
            .collect();
        self.work.spend(3 * self.literals.len() * missed.work());
        if !candidates
            .iter()
            .any(|clause| missed.is_within(&clause.tight))
        {
            let useful = useful.iter().map(|&literal| Step {
                literal,
                kept: 1.0,
                worth: 0.0,
            });
            let useful = Rc::new(Vec::from_iter(useful));
            let (first, known) = (
                self.ranked(&useful, true, self.checked, missed),
                &mut Vec::new(),
            );
            for caution in CAUTION {
                let best = Step::best(&first, caution, None);
                for start in best.into_iter().chain(Step::best(&first, caution, best)) {
                    candidates.extend(self.grow(
                        first[start].literal,
                        &useful,
                        missed,
                        caution,
                        known,
                    ));
                }
            }
        }
        let fresh = |clause: &Clause| clause.tight.common(missed) as u32;
        let is_precious = |clause: &Clause| {
            !self.work.is_spent() && clause.tight.and(missed).common(self.negative) > 0
        };
        candidates
            .retain(|clause| fresh(clause) * COST_OF_A_ROW >= clause.cost || is_precious(clause));
        candidates.into_iter().min_by_key(|clause| {
            std::cmp::Reverse((
                fresh(clause) * 256 / (clause.cost + 12),
                clause.tight.count(),
            ))
        })
    }

    /// Adds literals to `start` until it is sound. Each caution mostly takes the path that the last
    /// one took, so the steps from each clause on the way are kept in `known`.
    fn grow<'l>(
        &self,
        start: &'l Literal,
        useful: &Steps<'l>,
        missed: &RowSet,
        caution: i32,
        known: &mut Vec<(Vec<Source>, Steps<'l>)>,
    ) -> Option<Clause> {
        let (mut chosen, mut steps) = (vec![start], useful.clone());
        let (mut unsound, mut tight) =
            (self.checked.without(&start.sound), missed.and(&start.tight));
        while !unsound.is_empty() {
            if chosen.len() == LONGEST_CLAUSE {
                return None;
            }
            let path = Vec::from_iter(chosen.iter().map(|literal| literal.source));
            if let Some((_, found)) = known.iter().find(|(other, _)| *other == path) {
                steps = found.clone();
            } else {
                let terms = path
                    .iter()
                    .filter(|source| matches!(source, Source::Term(_)));
                let takes_terms = terms.count() < self.most_terms;
                steps = self.ranked(&steps, takes_terms, &unsound, &tight);
                known.push((path, steps.clone()));
            }
            let next = steps[Step::best(&steps, caution, None)?].literal;
            (unsound, tight) = (unsound.without(&next.sound), tight.and(&next.tight));
            chosen.push(next);
        }
        Some(self.finish(chosen))
    }

    /// Those of the `earlier` steps that would make a clause sound on more rows and leave it tight
    /// on some.
    fn ranked<'l>(
        &self,
        mut earlier: &[Step<'l>],
        takes_terms: bool,
        unsound: &RowSet,
        tight: &RowSet,
    ) -> Steps<'l> {
        self.work.spend(3 * earlier.len() * tight.work());
        let (positives, negatives) = (tight.count(), unsound.count());
        let before = positives as f64 / (positives + negatives) as f64;
        let mut steps = Vec::with_capacity(earlier.len());
        while let [Step { literal, .. }, later @ ..] = earlier {
            earlier = later;
            if !takes_terms && matches!(literal.source, Source::Term(_)) {
                continue;
            }
            let kept = literal.tight.common(tight);
            let fixed = if kept == 0 {
                0
            } else {
                literal.sound.common(unsound)
            };
            if fixed > 0 {
                let after = kept as f64 / (kept + negatives - fixed) as f64;
                // 2(a − b)/(a + b) stands in for ln(a/b), whose last digits differ between platforms.
                let information = 2.0 * (after - before) / (after + before)
                    + 1e-3 * fixed as f64 / negatives as f64;
                steps.push(Step {
                    literal,
                    kept: kept as f64 / positives as f64,
                    worth: information / (1.0 + literal.cost as f64 / 24.0),
                });
            }
        }
        Rc::new(steps)
    }

    /// Drops the literals that the others make needless, costliest first.
    fn finish(&self, mut chosen: Vec<&Literal>) -> Clause {
        chosen.sort_by_key(|literal| literal.cost);
        for index in (0..chosen.len()).rev() {
            let others = chosen
                .iter()
                .enumerate()
                .filter(|&(other, _)| other != index);
            if chosen.len() > 1
                && others
                    .fold(self.checked.clone(), |unsound, (_, other)| {
                        unsound.without(&other.sound)
                    })
                    .is_empty()
            {
                chosen.remove(index);
            }
        }
        Clause {
            tight: chosen.iter().fold(self.wanted.clone(), |tight, literal| {
                tight.and(&literal.tight)
            }),
            cost: chosen.iter().map(|literal| literal.cost).sum(),
            literals: chosen.iter().map(|literal| literal.source).collect(),
        }
    }
}

/// The effect of adding one literal to a clause.
struct Step<'l> {
    literal: &'l Literal,
    /// The share of the clause's tight rows that stay tight.
    kept: f64,
    worth: f64,
}

type Steps<'l> = Rc<Vec<Step<'l>>>;

impl Step<'_> {
    /// The place of the first step with the most gain, other than the one at `skipped`.
    fn best(steps: &[Self], caution: i32, skipped: Option<usize>) -> Option<usize> {
        let (mut best, mut most, skipped) = (None, f64::MIN, skipped.unwrap_or(usize::MAX));
        let (mut index, count) = (0, steps.len());
        while index < count {
            let (step, mut power) = (&steps[index], 0);
            let mut gain = step.worth;
            // Caution only lowers a gain.
            while gain > most && gain > 0.0 && power <= caution {
                gain *= step.kept;
                power += 1;
            }
            if gain > most && index != skipped {
                (best, most) = (Some(index), gain);
            }
            index += 1;
        }
        best
    }
}
