//! Fills a table: from samples, and then from counterexamples until none is left.

use std::collections::BTreeMap;

use amurth2_check::solver::{Answer, Effort, FAR, Solver};
use amurth2_ir::spec::{Assignment, Constant, Function, Reading, Term, Type, Value};
use num_traits::ToPrimitive;

use super::{Cell, MOST_CELLS, Table, choices};
use crate::synthesis::strings::view::View;

/// The most distinct literals in a table.
const MOST_LITERALS: usize = 16;

pub(super) struct Search<'a> {
    pub table: Table,
    args: &'a [View],
    members: Vec<Value>,
    returns: Term,
    result: Value,
    /// For each argument and then the result, whether it is in each class.
    tests: Vec<Vec<Term>>,
    most_literals: usize,
    classified: BTreeMap<Vec<Constant>, Option<usize>>,
}

impl<'a> Search<'a> {
    pub fn new(operation: &Function, args: &'a [View], output: &'a View) -> Self {
        let member = |(index, arg): (usize, &View)| {
            Value::variable(&format!("#{index}"), &arg.member.ty, Reading::Machine)
        };
        let members: Vec<_> = args.iter().enumerate().map(member).collect();
        let outcome = operation.call(&members);
        let returns = outcome.failure.occurs(Reading::Machine).not();
        let views = args
            .iter()
            .chain([output])
            .zip(members.iter().chain([&outcome.value]));
        let tests = views.map(|(view, value)| {
            let map = Value::bind(
                std::slice::from_ref(&view.member),
                std::slice::from_ref(value),
            );
            let holds = view.classes.iter().map(|class| class.holds(&view.member));
            Term::substitute_all(&holds.collect::<Vec<_>>(), &map)
        });
        // A range of positions rarely gives several strings and no more, and each costs a branch.
        let has_ranges = args
            .iter()
            .flat_map(|arg| &arg.classes)
            .any(|c| c.ends.is_some());
        let most_literals = match output.member.ty {
            Type::Str if has_ranges => output.capacity().min(1),
            Type::Str => output.capacity(),
            _ => 0,
        };
        let empty = Cell {
            classes: vec![false; output.classes.len()],
            literals: (most_literals > 0).then(Vec::new),
        };
        let keys = choices(&Vec::from_iter(
            args.iter().map(|arg| Vec::from_iter(0..arg.classes.len())),
        ));
        Self {
            table: Table {
                cells: keys.into_iter().map(|key| (key, empty.clone())).collect(),
                is_exact: true,
                is_total: returns.as_bool() == Some(true),
            },
            tests: tests.collect(),
            result: outcome.value,
            classified: BTreeMap::new(),
            args,
            members,
            returns,
            most_literals,
        }
    }

    pub fn sample(&mut self, solver: &mut Solver) {
        let strings = self
            .args
            .iter()
            .filter(|arg| arg.member.ty == Type::Str)
            .count();
        let count = if strings == 1 { 8 } else { 3 }.max(self.most_literals + 1);
        let mut pool = |arg: &View| {
            let mut pool = Vec::new();
            for (index, class) in arg.classes.iter().enumerate() {
                let more = (arg.member.ty == Type::Str && self.table.cells.len() <= 1024)
                    .then(|| solver.sample_strings(&class.holds(&arg.member), count));
                let more = more
                    .into_iter()
                    .flatten()
                    .map(|text| Value::text(Term::text(&text)));
                pool.extend(
                    more.chain([class.witness.clone()])
                        .map(|value| (index, value)),
                );
            }
            pool
        };
        let pools: Vec<_> = self.args.iter().map(&mut pool).collect();
        let size = pools.iter().map(Vec::len).product::<usize>();
        if size <= 4 * MOST_CELLS {
            choices(&pools)
                .iter()
                .for_each(|members| self.observe(members));
        }
    }

    /// Runs the operation on one member of each of these classes.
    fn observe(&mut self, members: &[(usize, Value)]) {
        let key: Vec<_> = members.iter().map(|member| member.0).collect();
        let is_full = |cell: &Cell| cell.literals.is_none() && !cell.classes.contains(&false);
        let Some(cell) = self.table.cells.get_mut(&key).filter(|cell| !is_full(cell)) else {
            return;
        };
        let mut values = Assignment::default();
        for (variables, (_, member)) in self.members.iter().zip(members) {
            values.bind(variables, member);
        }
        let mut result = values
            .eval_all(&[&self.result.leaves[..], std::slice::from_ref(&self.returns)].concat());
        if !result.pop().is_some_and(|returns| returns.is_true()) {
            return;
        }
        if let (Some(literals), Some(text)) =
            (&mut cell.literals, result.first().and_then(Constant::text))
            && let Err(place) = literals.binary_search_by(|known| known.as_str().cmp(text))
        {
            literals.insert(place, text.into());
            cell.literals
                .take_if(|literals| literals.len() > self.most_literals);
        }
        let classify = || {
            values
                .eval_all(&self.tests[self.args.len()])
                .iter()
                .position(Constant::is_true)
        };
        if let Some(class) = *self.classified.entry(result).or_insert_with(classify) {
            cell.classes[class] = true;
        }
    }

    /// Observes the members in `model`, and its strings at every other position too.
    fn learn(&mut self, model: &Assignment) {
        let pools = (0..self.args.len()).map(|index| {
            let class = model
                .eval_all(&self.tests[index])
                .iter()
                .position(Constant::is_true);
            let own = class.map(|class| (class, model.eval_value(&self.members[index])));
            let ranges = self.args[index].classes.iter().enumerate();
            let ranges = ranges.filter(|(_, class)| class.ends.is_some());
            Vec::from_iter(
                ranges
                    .map(|(index, class)| (index, class.witness.clone()))
                    .chain(own),
            )
        });
        choices(&pools.collect::<Vec<_>>())
            .iter()
            .for_each(|members| self.observe(members));
    }

    /// A string that is interesting at one position is likely to be so at another, once it is
    /// stretched or shortened near its start to bring the same character there.
    fn shift(&mut self, model: &Assignment) {
        let members = Vec::from_iter(self.members.iter().map(|m| model.eval_value(m)));
        let place = |is_text| members.iter().position(|m| (m.ty == Type::Str) == is_text);
        let position = |value: &Value| value.leaves.first()?.as_constant()?.integer()?.to_usize();
        let (2, Some(text), Some(number)) = (members.len(), place(true), place(false)) else {
            return;
        };
        let chars = Vec::from_iter(members[text].term().as_text().unwrap_or_default().chars());
        let Some(from) = position(&members[number]).filter(|from| *from < chars.len()) else {
            return;
        };
        for (range, class) in self.args[number].classes.iter().enumerate() {
            let to = position(&class.witness).filter(|to| *to <= FAR);
            for (kept, to) in (0..3).filter_map(|kept| Some((kept, to?))) {
                let Some(skipped) = from.checked_sub(kept).filter(|_| kept <= to) else {
                    continue;
                };
                let filler = std::iter::repeat_n(&chars[kept], (to - kept).saturating_sub(skipped));
                let rest = &chars[from - skipped.min(to - kept)..];
                let shifted = String::from_iter(chars[..kept].iter().chain(filler).chain(rest));
                let (shifted, mut values) =
                    (Value::text(Term::text(&shifted)), Assignment::default());
                values.bind(&self.members[text], &shifted);
                let classes = values.eval_all(&self.tests[text]);
                if let Some(own) = classes.iter().position(Constant::is_true) {
                    let mut pair = [(own, shifted), (range, class.witness.clone())];
                    pair.rotate_left(text);
                    self.observe(&pair);
                }
            }
        }
    }

    pub fn complete(&mut self, solver: &mut Solver) {
        let keys: Vec<_> = self.table.cells.keys().cloned().collect();
        // The classes come first: their tables are shared, and their witnesses rule out literals.
        for part in [Part::Classes, Part::Literals] {
            self.limit_literals(part);
            if self.close(solver, &keys, part) {
                continue;
            }
            for key in &keys {
                if !self.close(solver, std::slice::from_ref(key), part)
                    && let Some(cell) = self.table.cells.get_mut(key)
                {
                    cell.literals = None;
                    cell.classes
                        .iter_mut()
                        .for_each(|can| *can |= part == Part::Classes);
                    self.table.is_exact = false;
                }
            }
        }
    }

    /// Gives up on the cells with the most literals until the rest are few.
    fn limit_literals(&mut self, part: Part) {
        for longest in (1..=self.most_literals)
            .rev()
            .filter(|_| part == Part::Literals)
        {
            let lists = self
                .table
                .cells
                .values()
                .filter_map(|cell| cell.literals.as_ref());
            if std::collections::BTreeSet::from_iter(lists.flatten()).len() <= MOST_LITERALS {
                return;
            }
            self.table.is_exact = false;
            for cell in self.table.cells.values_mut() {
                cell.literals.take_if(|literals| literals.len() == longest);
            }
        }
    }

    /// Adds what is missing from these cells. It is false if the solver gave up.
    fn close(&mut self, solver: &mut Solver, keys: &[Vec<usize>], part: Part) -> bool {
        let are_values = Term::all(self.members.iter().map(Value::well_formed));
        loop {
            let misses = Term::any(keys.iter().map(|key| self.misses(key, part)));
            match solver.decide(&are_values.and(&self.returns).and(&misses), Effort::Normal) {
                Answer::Unsat => return true,
                Answer::Unknown => return false,
                Answer::Sat(model) => {
                    let before = self.table.cells.clone();
                    self.learn(&model);
                    self.shift(&model);
                    if self.table.cells == before {
                        return false;
                    }
                }
            }
        }
    }

    /// The members are in the classes of `key`, and their result is not in its cell.
    fn misses(&self, key: &[usize], part: Part) -> Term {
        let cell = &self.table.cells[key];
        let outside = match (part, &cell.literals) {
            (Part::Classes, _) => {
                let classes = self.tests[key.len()].iter().zip(&cell.classes);
                Term::any(
                    classes
                        .filter(|class| !class.1)
                        .map(|class| class.0.clone()),
                )
            }
            (Part::Literals, Some(literals)) => Term::all(
                literals
                    .iter()
                    .map(|text| self.result.term().equals(&Term::text(text)).not()),
            ),
            (Part::Literals, None) => Term::bool(false),
        };
        let inside = key
            .iter()
            .zip(&self.tests)
            .map(|(&class, tests)| tests[class].clone());
        Term::all(inside).and(&outside)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Classes,
    Literals,
}
