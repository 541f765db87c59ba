//! Measures how often a transformer is best, on seeded sample inputs. It proves nothing.
//!
//! | module | job |
//! | --- | --- |
//! | `members` | Finds members of an input |
//! | `judge` | Seeks a sound value that is tighter than an answer |
//! | `picture` | Draws the two |

mod judge;
mod members;
mod picture;

use amurth2_ir::spec::{Figure, Value};
use amurth2_pieces::{Argument, Int, Numbers};

use self::judge::{Judge, Verdict};
use super::contest::{self, Arena};
use super::draw::Draw;
use super::operation::Transformer;
use super::running::Running;

/// How many inputs are judged, and the most that are drawn to find them.
const ROWS: (u32, usize) = (96, 256);
/// With fewer there is no figure.
const FEWEST_ROWS: u32 = 8;
const SINGLE_ROWS: usize = 24;
/// An example reads well if its numbers have at most this many bits.
const READABLE_BITS: u32 = 8;
/// How often an example's better answer is improved, in the hope of the best.
const DESCENTS: usize = 16;

/// A transformer on constants. There is no answer where it does not return.
pub type Formula<'a> = &'a dyn Fn(&[Value]) -> Option<Value>;

/// What is measured.
#[derive(Clone, Copy)]
pub enum Subject<'a> {
    Formula(Formula<'a>),
    /// The floor, which may start from the answer of a formula.
    Floor(Option<Formula<'a>>),
}

#[derive(Default)]
pub struct Measurement {
    pub figure: Option<Figure>,
    /// The worst first, among those with small numbers.
    pub loose: Vec<Looseness>,
    /// Single values, on which the domain could say the result exactly.
    pub inexact: Option<Looseness>,
}

pub struct Looseness {
    pub inputs: Vec<Value>,
    pub answer: Value,
    /// The tightest sound value that was found within it.
    pub best: Value,
    /// Whether no rival stood against that.
    pub is_settled: bool,
    /// A member of the answer that is no result.
    pub excluded: Value,
    /// The floor's answer, if that is tighter.
    pub floor: Option<Value>,
    pub picture: Option<String>,
}

/// An answer, and a sound value strictly within it.
struct Row<'a> {
    args: Vec<Argument<'a>>,
    answer: Numbers,
    better: Box<Numbers>,
}

struct Survey<'a> {
    running: &'a Running<'a>,
    subject: Subject<'a>,
    /// For the judge. The inputs have a generator of their own, so all subjects get the same.
    draw: Draw,
}

impl Looseness {
    pub fn best_text(&self) -> String {
        let doubt = if self.is_settled { "" } else { " or tighter" };
        format!("{}{doubt}", self.best)
    }
}

impl Transformer<'_> {
    /// With up to so many `examples` of a loose answer. Empty if the operation is too large to run.
    pub fn measure(&self, subject: Subject, examples: usize) -> Measurement {
        let measure = |running: &Running| {
            let draw = running.draw();
            let mut survey = Survey {
                running,
                subject,
                draw,
            };
            let (figure, rows) = survey.rows();
            let worst = rows.iter().take(examples);
            Measurement {
                figure,
                loose: worst.filter_map(|row| survey.example(row)).collect(),
                inexact: (examples > 0).then(|| survey.inexact()).flatten(),
            }
        };
        self.running(&measure).unwrap_or_default()
    }
}

impl<'a> Survey<'a> {
    /// The figure, and the loose rows in the order in which to show them.
    fn rows(&mut self) -> (Option<Figure>, Vec<Row<'a>>) {
        let mut unsettled = 0;
        let Running {
            output, is_near, ..
        } = *self.running;
        let (draw, mut loose, mut best) = (&mut self.running.draw(), Vec::new(), 0);
        for _ in 0..ROWS.1 {
            let args = contest::arguments(self.running.args, draw, is_near);
            let Some(answer) = self.answer(&args) else {
                continue;
            };
            let is_top = || output.region.is_within(&output.model.top, &answer);
            match self.judge(&args, &answer) {
                Verdict::Loose(better) => loose.push(Row {
                    args,
                    answer,
                    better,
                }),
                Verdict::NoResult => {}
                _ if is_top() => {}
                Verdict::Best => best += 1,
                Verdict::Unknown => unsettled += 1,
            }
            if best + loose.len() as u32 == ROWS.0 {
                break;
            }
        }
        loose.sort_by_cached_key(|row| {
            let size = |value: &Numbers| output.region.size(value).bits();
            (
                // Single values have an example of their own.
                (self.running.args.iter().zip(&row.args))
                    .all(|(of, arg)| members::is_single(of, &arg.value)),
                row.bits().max(READABLE_BITS),
                size(&row.better) + 512 - size(&row.answer).min(512),
            )
        });
        let judged = best + loose.len() as u32;
        let is_telling = judged >= FEWEST_ROWS.max(unsettled);
        (is_telling.then_some(Figure { best, judged }), loose)
    }

    fn inexact(&mut self) -> Option<Looseness> {
        let (running, draw) = (self.running, &mut self.running.draw());
        let mut rows = Vec::new();
        for _ in 0..SINGLE_ROWS {
            let single = |arena: &Arena<'a>| {
                let value = arena.constant(&arena.point(draw, running.is_near));
                let domain = *arena.region.domain;
                members::is_single(arena, &value).then_some(Argument { value, domain })
            };
            if let Some(args) = running.args.iter().map(single).collect::<Option<Vec<_>>>()
                && let Some(answer) = self.answer(&args)
                && let Verdict::Loose(better) = self.judge(&args, &answer)
                && members::is_single(&running.output, &better)
            {
                rows.push(Row {
                    args,
                    answer,
                    better,
                });
            }
        }
        self.example(rows.iter().min_by_key(|row| row.bits())?)
    }

    fn answer(&self, args: &[Argument]) -> Option<Numbers> {
        let running = self.running;
        let run = |formula: Formula| {
            let answer = formula(&running.inputs(args))?;
            Some(running.output.model.fields.numbers(&answer))
        };
        let answer = match self.subject {
            Subject::Formula(formula) => run(formula)?,
            Subject::Floor(start) => running.floor(args, start.and_then(run)),
        };
        Some(running.output.unbounded(&answer))
    }

    fn judge(&mut self, args: &[Argument], answer: &Numbers) -> Verdict {
        Judge::new(self.running, args, &mut self.draw).verdict(answer)
    }

    fn example(&mut self, row: &Row) -> Option<Looseness> {
        let (running, mut best) = (self.running, *row.better);
        let mut judge = Judge::new(running, &row.args, &mut self.draw);
        let last = (0..DESCENTS).find_map(|_| match judge.verdict(&best) {
            Verdict::Loose(better) => {
                best = *better;
                None
            }
            verdict => Some(verdict),
        });
        let (output, floor) = (&running.output, judge.floor_within(&row.answer));
        let excluded = judge::excluded(output, &row.answer, &best)?;
        let value = |numbers: &Numbers| output.model.fields.constant(numbers);
        Some(Looseness {
            inputs: running.inputs(&row.args),
            answer: value(&row.answer),
            best: value(&best),
            is_settled: matches!(last, Some(Verdict::Best)),
            excluded: output.model.member.constant(&excluded),
            floor: floor.as_ref().map(value),
            picture: picture::draw(output, [&row.answer, &best], &excluded),
        })
    }
}

impl Row<'_> {
    /// The size of the largest number in its inputs.
    fn bits(&self) -> u32 {
        let numbers = self.args.iter().flat_map(|arg| arg.value.iter());
        numbers.copied().map(Int::bits).max().unwrap_or(0)
    }
}
