//! How to read the members of a component's values, and how to build a value around some results.

use amurth2_check::solver::{Answer, Effort, Solver};
use amurth2_ir::automata::Placement;
use amurth2_ir::spec::{
    Assignment, Component, IntType, Op, Range, Sort, Term, TermMap, Type, Value,
};

use super::affix::Affixes;
use super::case::{Case, Kind, at_most, proves};
use super::length::Shadow;

pub struct Shape {
    pub cases: Vec<Case>,
    /// A constant for each class, and its γ. A class whose default fields are not valid has none.
    pub constants: Vec<(Value, Term)>,
    /// For each case, its members if it is a class with few of them.
    pub literals: Vec<Option<Vec<Value>>>,
    /// The tightest first.
    pub builders: Vec<Builder>,
    pub affixes: Option<Affixes>,
    pub shadow: Option<Shadow>,
}

/// A way to fill the fields of a case so that it holds some results.
pub struct Builder {
    pub case: usize,
    /// How many distinct strings it takes. It is `None` for the least and the greatest number.
    pub strings: Option<usize>,
    /// Whether the value must be tested for validity.
    pub is_guarded: bool,
}

impl Shape {
    pub fn new(solver: &mut Solver, component: &Component, member: &Value) -> Self {
        let shadow = Shadow::of(component);
        // A byte beside strings is a set of flags; beside numbers and lengths it is a number.
        let splits_bytes = member.ty == Type::Str && shadow.is_none();
        let cases = Case::all(solver, component, member, splits_bytes);
        // Classes are exact and a shadow is not, so `Ideal` rests on a shape never having both.
        let shadow = shadow.filter(|_| cases.iter().any(|case| case.kind == Kind::Opaque));
        let mut constants: Vec<(Value, Term)> = Vec::new();
        let classes = cases.iter().filter(|case| case.kind == Kind::Class);
        let plain = classes.map(|case| Assignment::default().eval_value(&case.value));
        for value in (component.bottom.iter().cloned())
            .chain([component.top.clone()])
            .chain(plain)
        {
            let gamma = match &component.bottom {
                _ if value == component.top => Term::bool(true),
                Some(bottom) if value == *bottom => Term::bool(false),
                _ => component.contains(&value, member),
            };
            let is_new = constants.iter().all(|known| known.1 != gamma);
            if is_new && component.is_valid(&value).as_bool() == Some(true) {
                constants.push((value, gamma));
            }
        }
        let builder = |index| Builder::new(solver, component, &cases, index, member);
        let mut builders: Vec<_> = (0..cases.len()).filter_map(builder).collect();
        builders.sort_by_key(|b| (cases[b.case].kind != Kind::Listed, b.strings));
        Self {
            literals: vec![None; cases.len()],
            affixes: Affixes::find(solver, &cases, member),
            shadow,
            cases,
            constants,
            builders,
        }
    }

    /// Where each of its affixes lies.
    pub fn places(&self) -> &[Placement] {
        self.affixes.as_ref().map_or(&[], |affixes| &affixes.places)
    }

    /// Whether it has code of its own for what classes cannot say.
    pub fn has_own_code(&self) -> bool {
        self.affixes.is_some() || self.shadow.is_some()
    }

    /// Whether it has a class that may hold some members and not others.
    pub fn has_proper_class(&self) -> bool {
        (self.cases.iter()).any(|case| case.kind == Kind::Class && case.gamma.as_bool().is_none())
    }

    /// The most members that one of its values lists.
    pub fn capacity(&self) -> usize {
        let of_case = |(case, literals): (&Case, &Option<Vec<Value>>)| match case.kind {
            Kind::Listed => case.strings().len(),
            Kind::Between(_) => 1,
            _ => literals.as_ref().map_or(0, Vec::len),
        };
        (self.cases.iter().zip(&self.literals).map(of_case).max()).unwrap_or(0)
    }

    /// Finds the classes that have no more than `most` members.
    pub fn find_literals(&mut self, solver: &mut Solver, member: &Value, most: usize) {
        for (case, literals) in self.cases.iter().zip(&mut self.literals) {
            if case.kind == Kind::Class {
                *literals = members(solver, &case.gamma, member, most);
            }
        }
    }

    /// Whether each value lists its members or is a class.
    pub fn is_exact(&self) -> bool {
        (self.cases.iter()).all(|case| !matches!(case.kind, Kind::Between(_) | Kind::Opaque))
    }

    /// Whether every set of few strings is exactly one value.
    pub fn lists_any(&self) -> bool {
        let builds = |count: usize| {
            self.builders.iter().any(|builder| {
                let case = &self.cases[builder.case];
                let is_list = matches!(case.fields[0].ty, Type::Array(..));
                case.kind == Kind::Listed
                    && !builder.is_guarded
                    && (builder.strings == Some(count) || is_list && builder.strings > Some(count))
            })
        };
        let listed = self.cases.iter().filter(|case| case.kind == Kind::Listed);
        (1..=listed.map(|case| case.strings().len()).max().unwrap_or(0)).all(builds)
    }
}

impl Builder {
    fn new(
        solver: &mut Solver,
        component: &Component,
        cases: &[Case],
        index: usize,
        member: &Value,
    ) -> Option<Self> {
        let case = &cases[index];
        let are_all = |ty: &Type| case.fields.iter().all(|field| field.ty == *ty);
        let strings = case.strings();
        let (count, given, holds) = match &case.kind {
            Kind::Listed if case.fields.len() == 1 || are_all(&Type::Str) => (
                Some(strings.len()),
                are_distinct(&strings),
                Term::bool(true),
            ),
            // Such as a prefix: it holds at least the one string that it is made of.
            Kind::Opaque
                if member.ty == Type::Str && case.fields.len() == 1 && are_all(&Type::Str) =>
            {
                let own = TermMap::from_iter([(member.term().clone(), strings[0].1.clone())]);
                (Some(1), Term::bool(true), case.gamma.substitute(&own))
            }
            Kind::Between([least, greatest]) if case.fields.len() == 2 && least != greatest => {
                let is_number = |end: &Term| match end.sort() {
                    Sort::Bound => end.unary(Op::IsFinite),
                    _ => Term::bool(true),
                };
                let x = member.term();
                let inside = at_most(least, x).and(&at_most(x, greatest));
                let is_stored = least.sort() != Sort::Bound
                    || matches!(member.ty, Type::Int(ty) if Range::of_type(ty).within(IntType::I64));
                let given = Term::all([is_number(least), is_number(greatest), inside]);
                (None, given, case.gamma.and(&Term::bool(is_stored)))
            }
            _ => return None,
        };
        let given = given.and(&case.value.well_formed());
        let valid = component.is_valid(&case.value);
        proves(solver, &given.and(&valid).implies(&holds)).then(|| Self {
            case: index,
            strings: count,
            is_guarded: !proves(solver, &given.implies(&valid)),
        })
    }
}

fn are_distinct(strings: &[(Term, Term)]) -> Term {
    Term::all(
        strings
            .iter()
            .enumerate()
            .flat_map(|(index, (is_there, text))| {
                let differs = move |(also, other): &(Term, Term)| {
                    is_there.and(also).implies(&text.equals(other).not())
                };
                strings[..index].iter().map(differs)
            }),
    )
}

/// All the values of `member` on which `test` holds, unless there are more than `most`.
fn members(solver: &mut Solver, test: &Term, member: &Value, most: usize) -> Option<Vec<Value>> {
    if member.ty == Type::Str
        && let Some(strings) = solver.strings_where(test, most + 1)
    {
        let values = strings.iter().map(|text| Value::text(Term::text(text)));
        return (strings.len() <= most).then(|| values.collect());
    }
    let (mut found, mut is_new) = (Vec::new(), test.and(&member.well_formed()));
    while found.len() <= most {
        match solver.decide(&is_new, Effort::Final) {
            Answer::Unsat => return Some(found),
            Answer::Unknown => break,
            Answer::Sat(model) => found.push(model.eval_value(member)),
        }
        is_new = is_new.and(&member.equals(found.last()?).not());
    }
    None
}
