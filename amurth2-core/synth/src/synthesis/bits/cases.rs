//! The case split: a transformer is more precise on each half of an input than on the whole.
//!
//! `cases_2n` fixes one unknown bit of one argument both ways, and joins what `cases_n` says of the
//! halves. It is branch and bound: `seen` holds results that do occur, and a case whose estimate adds
//! nothing to them is not split. Which bit to fix and how deep to go are chosen by measured gain.

use amurth2_ir::spec::{Fact, Facts, Op, Order, Routine, Term, Type, Value};

use super::routines::Draft;
use crate::search::bits::{Concrete, Hull, Interpreter, Row, Word, choices, ends};

/// The cap on run-time cost: one call makes at most 2⁸ cases.
const MOST_LEVELS: u32 = 8;
/// Policies are compared at this depth, on at most this many loose rows.
const TRIAL_LEVELS: u32 = 4;
const TRIAL_ROWS: usize = 96;

/// Which argument to split.
#[derive(Clone, Copy)]
enum Choice {
    /// The one with the highest unknown bit.
    Widest,
    MostUnknown,
    /// The one that is nearest to a single value without being one.
    LeastUnknown,
    /// This one, until it is a single value.
    First(usize),
}

#[derive(Clone, Copy)]
struct Policy {
    choice: Choice,
    /// Whether to fix its highest unknown bit, or its lowest.
    from_top: bool,
}

pub struct Cases<'a> {
    /// It has known bits and a numeric order.
    pub facts: &'a Facts,
    pub params: &'a [(String, Value)],
    pub concrete: &'a Concrete,
    /// The facts that count in the end.
    pub measured: &'a [Fact],
    /// `tighten` and `estimate`, after what they call.
    pub base: &'a [Routine],
}

impl Cases<'_> {
    /// The routines to add to the base, or `None` if no split gains anything on `rows`. The last one
    /// takes the arguments and `seen`.
    pub fn choose(&self, rows: &[Row]) -> Option<Vec<Routine>> {
        let firsts = (0..self.params.len()).map(Choice::First);
        let shared = [Choice::Widest, Choice::MostUnknown, Choice::LeastUnknown];
        let choices = shared
            .into_iter()
            .filter(|_| self.params.len() > 1)
            .chain(firsts);
        let policies: Vec<Policy> = choices
            .flat_map(|choice| [true, false].map(|from_top| Policy { choice, from_top }))
            .collect();
        let all: Vec<&Row> = rows.iter().filter(|row| row.is_complete).collect();
        let (mut loose, _) = self.measure(policies[0], 0, &all)?;
        let trial = &loose[..loose.len().min(TRIAL_ROWS)];
        let losses = policies
            .iter()
            .filter_map(|&policy| Some((policy, self.measure(policy, TRIAL_LEVELS, trial)?.1)));
        let (policy, _) = losses.min_by(|a, b| a.1.total_cmp(&b.1))?;
        let mut levels = 0;
        for deeper in 1..=MOST_LEVELS {
            let (still, _) = self.measure(policy, deeper, &loose)?;
            if still.len() < loose.len() {
                (levels, loose) = (deeper, still);
            }
        }
        (levels > 0).then(|| self.routines(policy, levels))
    }

    /// Those of `rows` that are still loose with this many levels, and their loss.
    fn measure<'r>(
        &self,
        policy: Policy,
        levels: u32,
        rows: &[&'r Row],
    ) -> Option<(Vec<&'r Row>, f64)> {
        let code = Interpreter::new(&[self.base, &self.routines(policy, levels)].concat())?;
        let nothing = Hull::empty(Word(self.facts.word)).fields(self.facts);
        let (mut loose, mut total) = (Vec::new(), 0.0);
        for &row in rows {
            let answer = code.run([&row.inputs[..], &nothing].concat());
            let loss = row.loss(self.facts, self.measured, Hull::read(self.facts, &answer));
            loose.extend((loss > 0.0).then_some(row));
            total += loss;
        }
        Some((loose, total))
    }

    fn args(&self) -> Vec<Value> {
        self.params.iter().map(|(_, value)| value.clone()).collect()
    }

    fn routines(&self, policy: Policy, levels: u32) -> Vec<Routine> {
        let (facts, args) = (self.facts, self.args());
        let seen = facts.variable("#seen");
        let params = [self.params, &[("seen".into(), seen.clone())]].concat();
        let with = |args: &[Value], seen: &Value| [args, std::slice::from_ref(seen)].concat();
        // With two orders σ is exact, so that no half is ever empty.
        let is_empty = args.iter().map(|arg| facts.is_empty(arg));
        let is_empty = Term::bool(facts.orders().len() > 2).and(&Term::any(is_empty));

        let mut single = Draft::new("cases_1", &params);
        single.return_if(is_empty.clone(), seen.clone());
        let estimate = single.call("rough", "estimate", &args, &facts.ty);
        let tight = single.call("tight", "tighten", &[estimate], &facts.ty);
        let mut routines = vec![
            self.corners(&params, &is_empty),
            self.halve(policy),
            self.split(policy),
            single.finish(facts.join(&seen, &tight)),
        ];
        for level in 1..=levels {
            let mut draft = Draft::new(format!("cases_{}", 1 << level), &params);
            let inner = format!("cases_{}", 1 << (level - 1));
            let seen = draft.call("seen", "corners", &with(&args, &seen), &facts.ty);
            let all = draft.call("all", "cases_1", &with(&args, &seen), &facts.ty);
            let is_same = |&fact: &Fact| facts.get(&all, fact).equals(&facts.get(&seen, fact));
            draft.return_if(Term::all(self.measured.iter().map(is_same)), all.clone());
            let halves = draft
                .call("halves", "split", &args, &routines[2].result.ty)
                .fields(0);
            let (first, second) = halves.split_at(args.len());
            let seen = draft.call("seen", &inner, &with(first, &seen), &facts.ty);
            let seen = draft.call("seen", &inner, &with(second, &seen), &facts.ty);
            routines.push(draft.finish(seen));
        }
        routines
    }

    /// `seen`, joined with the results on the least and the greatest member of each argument.
    fn corners(&self, params: &[(String, Value)], is_empty: &Term) -> Routine {
        let (facts, mut seen) = (self.facts, params[params.len() - 1].1.clone());
        let order = if facts.has(Order::Unsigned) {
            Order::Unsigned
        } else {
            Order::Signed
        };
        let mut draft = Draft::new("corners", params);
        draft.return_if(is_empty.clone(), seen.clone());
        let lists: Vec<_> = self
            .args()
            .iter()
            .map(|arg| ends(facts, arg, order))
            .collect();
        let roots = [self.concrete.returns.clone(), self.concrete.result.clone()];
        let mut names = Vec::new();
        for corner in choices(&lists) {
            let at = self.concrete.at(&roots, &corner);
            let point = facts.build(|fact| fact.of(facts.word, &at[1]));
            seen = Value::ite(&at[0], &facts.join(&seen, &point), &seen);
            names.push(("corner".into(), at[1].clone()));
        }
        Routine {
            names,
            ..draft.finish(seen)
        }
    }

    /// Some facts with one unknown bit clear, and with that bit set.
    fn halve(&self, policy: Policy) -> Routine {
        let (facts, word, whole) = (
            self.facts,
            Word(self.facts.word),
            self.facts.variable("facts"),
        );
        let open = word.unknown(facts, &whole);
        let bit = if policy.from_top {
            word.highest(&open)
        } else {
            word.lowest(&open)
        };
        let mut draft = Draft::new("halve", &[("facts".into(), whole.clone())]);
        let halves = [(Fact::Zeros, "clear"), (Fact::Ones, "set")].map(|(fixed, name)| {
            let half = facts.build(|fact| match facts.get(&whole, fact) {
                bound if fact == fixed => word.or(&bound, &bit),
                bound => bound,
            });
            draft.call(name, "tighten", &[half], &facts.ty)
        });
        let mut routine = draft.finish(Value::construct(
            &Type::Tuple(vec![facts.ty.clone(); 2]),
            0,
            &halves,
        ));
        routine.names = vec![("unknown".into(), open), ("bit".into(), bit)];
        routine
    }

    /// The arguments with one half of one of them, and then with its other half.
    fn split(&self, policy: Policy) -> Routine {
        let (facts, args, word) = (self.facts, self.args(), Word(self.facts.word));
        let unknown: Vec<Term> = args.iter().map(|arg| word.unknown(facts, arg)).collect();
        let count = |index: usize| unknown[index].unary(Op::CountOnes(word.0));
        let is_single = |index: usize| unknown[index].equals(&Term::int(0));
        // Whether to split the argument `a` rather than the later `b`.
        let prefers = |a: usize, b: usize| match policy.choice {
            Choice::Widest => unknown[b].le(&unknown[a]),
            Choice::MostUnknown => count(b).le(&count(a)),
            Choice::LeastUnknown => {
                is_single(b).or(&is_single(a).not().and(&count(a).le(&count(b))))
            }
            Choice::First(first) if first == b => is_single(b).and(&is_single(a).not()),
            Choice::First(_) => is_single(a).not(),
        };
        let last = args.len() - 1;
        let tests: Vec<Term> = (0..last)
            .map(|a| Term::all((a + 1..=last).map(|b| prefers(a, b))))
            .collect();
        let chosen = (0..last).rev().fold(args[last].clone(), |rest, index| {
            Value::ite(&tests[index], &args[index], &rest)
        });
        let mut draft = Draft::new("split", self.params);
        let pair = Type::Tuple(vec![facts.ty.clone(); 2]);
        let halves = draft.call("halves", "halve", &[chosen], &pair).fields(0);
        let ty = Type::Tuple(vec![facts.ty.clone(); 2 * args.len()]);
        let replacing = |index: usize| {
            let with = |half: &Value| {
                [
                    &args[..index],
                    std::slice::from_ref(half),
                    &args[index + 1..],
                ]
                .concat()
            };
            Value::construct(&ty, 0, &halves.iter().flat_map(with).collect::<Vec<_>>())
        };
        for (index, test) in tests.into_iter().enumerate() {
            draft.return_if(test, replacing(index));
        }
        let mut routine = draft.finish(replacing(last));
        let names = self
            .params
            .iter()
            .map(|(name, _)| format!("{name}_unknown"));
        routine.names.extend(names.zip(unknown));
        routine
    }
}
