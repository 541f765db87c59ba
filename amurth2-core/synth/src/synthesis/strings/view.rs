//! A domain as the grammar sees it: the shapes of its components, and the classes that they cut
//! the concrete values into.

use std::sync::Arc;

use amurth2_check::solver::{Answer, Effort, Solver, telling};
use amurth2_ir::spec::{Assignment, Domain, Reading, Refusal, Term, Type, Value};
use num_bigint::BigInt;

use super::MOST_MEMBERS;
use super::case::{Case, Kind, at_most};
use super::shape::Shape;

const MOST_CLASSES: usize = 64;

pub struct View {
    pub domain: Arc<Domain>,
    /// The variable that every test here is about.
    pub member: Value,
    pub shapes: Vec<Shape>,
    /// A partition of the concrete values. No case that is a class cuts one of them.
    pub classes: Vec<Class>,
}

#[derive(Clone)]
pub struct Class {
    /// What a member of it answers, as far as that tells it from the others.
    pub answers: Vec<(Test, bool)>,
    /// For numbers: the least and the greatest that it may hold.
    pub ends: Option<[BigInt; 2]>,
    pub witness: Value,
}

#[derive(Clone)]
pub struct Test {
    pub holds: Term,
    /// The component and the constant whose γ it is, if it is one.
    pub constant: Option<(usize, Value)>,
}

impl Class {
    /// Whether the view's member is in it.
    pub fn holds(&self, member: &Value) -> Term {
        let answers = self.answers.iter();
        let answers = answers.map(|(test, answer)| test.holds.equals(&Term::bool(*answer)));
        let inside = self.ends.iter().map(|[least, greatest]| {
            let x = member.term();
            (Term::int(least.clone()).le(x)).and(&x.le(&Term::int(greatest.clone())))
        });
        Term::all(answers.chain(inside))
    }
}

impl View {
    pub fn new(solver: &mut Solver, domain: &Arc<Domain>) -> Result<Self, Refusal> {
        let member = Value::variable("#member", &domain.concrete, Reading::Machine);
        let longest = domain.components.iter().map(|c| longest_list(&c.ty)).max();
        if longest > Some(MOST_MEMBERS) {
            return Err(Refusal::new(format!(
                "`{:#}` passes the limit of {MOST_MEMBERS} strings in one value; use a smaller set",
                domain.ty
            )));
        }
        let shape = |component| Shape::new(solver, component, &member);
        let mut view = Self {
            shapes: domain.components.iter().map(shape).collect(),
            domain: domain.clone(),
            classes: Vec::new(),
            member,
        };
        let most = match view.member.ty {
            Type::Str => view.capacity(),
            Type::Bool => 2,
            _ => 1,
        };
        for shape in view.shapes.iter_mut().filter(|_| most > 0) {
            shape.find_literals(solver, &view.member, most);
        }
        view.classes = view.partition(solver)?;
        Ok(view)
    }

    /// The most members that a value can be said to have one by one.
    pub fn capacity(&self) -> usize {
        self.shapes.iter().map(Shape::capacity).max().unwrap_or(0)
    }

    /// Whether some values are lists of strings.
    pub fn lists_strings(&self) -> bool {
        self.member.ty == Type::Str && self.capacity() > 0
    }

    /// Whether each value lists its members or is a union of classes.
    pub fn is_exact(&self) -> bool {
        self.shapes.iter().all(Shape::is_exact)
    }

    /// Treats affixes and lengths like any case that is not understood. False if there were none.
    pub fn make_plain(&mut self) -> bool {
        let had_any = self.shapes.iter().any(Shape::has_own_code);
        for shape in &mut self.shapes {
            (shape.affixes, shape.shadow) = (None, None);
        }
        had_any
    }

    /// Whether the witness of `class` passes `test`. So then do all its members, for any class's γ.
    pub fn passes(&self, class: &Class, test: &Term) -> bool {
        let mut values = Assignment::default();
        values.bind(&self.member, &class.witness);
        values.holds(test)
    }

    /// The constants of `shape` and the classes in each, with subsets before their supersets.
    pub fn ladder<'a>(&self, shape: &'a Shape) -> Vec<(&'a Value, Vec<bool>)> {
        let mut ladder: Vec<(_, Vec<_>)> = Vec::new();
        for (value, gamma) in &shape.constants {
            let inside = self
                .classes
                .iter()
                .map(|class| self.passes(class, gamma))
                .collect();
            if ladder.iter().all(|rung| rung.1 != inside) {
                ladder.push((value, inside));
            }
        }
        ladder.sort_by_key(|rung| rung.1.iter().filter(|is_inside| **is_inside).count());
        ladder
    }

    /// Whether every set of results has a least value in `shape`, which α then finds. The empty set
    /// does not count if there is always a result.
    pub fn has_least(&self, shape: &Shape, is_total: bool) -> bool {
        let ladder = self.ladder(shape);
        let is_rung = |set: Vec<bool>| {
            ladder.iter().any(|rung| rung.1 == set) || is_total && !set.contains(&true)
        };
        let mut classes = shape.cases.iter().filter(|case| case.kind == Kind::Class);
        let common = |a: &[bool], b: &[bool]| a.iter().zip(b).map(|(a, b)| *a && *b).collect();
        shape.lists_any()
            && is_rung(vec![false; self.classes.len()])
            && classes.all(|case| {
                is_rung(
                    self.classes
                        .iter()
                        .map(|c| self.passes(c, &case.gamma))
                        .collect(),
                )
            })
            && (ladder.iter()).all(|a| ladder.iter().all(|b| is_rung(common(&a.1, &b.1))))
    }

    /// A condition that holds if `a` can have a member in `class`, unless it lists its strings.
    pub fn meets(&self, a: &Value, class: &Class) -> Term {
        let components = self.domain.components.iter().zip(&self.shapes);
        Term::all(components.map(|(component, shape)| {
            let a = component.of(a);
            let is_open = |(case, literals): (&Case, &Option<_>)| {
                case.kind != Kind::Class || literals.is_some() || case.gamma.as_bool() == Some(true)
            };
            if shape.shadow.is_some() {
                return match class.witness.term().as_text() {
                    Some("") if self.lists_strings() => component.contains(&a, &class.witness),
                    _ => component.is_bottom.value(&[a]).term().not(),
                };
            } else if self.lists_strings()
                && shape.capacity() > 0
                && shape.cases.iter().zip(&shape.literals).all(is_open)
            {
                return Term::bool(true);
            } else if shape.cases.iter().all(|case| case.fields.is_empty()) {
                return component.contains(&a, &class.witness);
            }
            Term::any(shape.cases.iter().map(|case| {
                let meets = match (&case.kind, &class.ends) {
                    (Kind::Class, _) => Term::bool(self.passes(class, &case.gamma)),
                    (Kind::Between([least, greatest]), Some([first, last])) => {
                        let fields = case.fields_of(&a);
                        let (least, greatest) = (&fields[least], &fields[greatest]);
                        at_most(least, greatest)
                            .and(&at_most(least, &Term::int(last.clone())))
                            .and(&at_most(&Term::int(first.clone()), greatest))
                    }
                    _ => Term::bool(true),
                };
                case.describes(&a).and(&meets)
            }))
        }))
    }

    fn tests(&self) -> Vec<Test> {
        let mut tests: Vec<Test> = Vec::new();
        for (index, shape) in self.shapes.iter().enumerate() {
            let constants = shape
                .constants
                .iter()
                .map(|(value, gamma)| (gamma, Some(value)));
            let classes = shape.cases.iter().filter(|case| case.kind == Kind::Class);
            for (gamma, value) in constants.chain(classes.map(|case| (&case.gamma, None))) {
                if gamma.as_bool().is_none() && tests.iter().all(|test| test.holds != *gamma) {
                    tests.push(Test {
                        holds: gamma.clone(),
                        constant: value.map(|value| (index, value.clone())),
                    });
                }
            }
        }
        // The empty string is neutral for so many operations that a set of it deserves its own row.
        if self.lists_strings() {
            let holds = self.member.term().is_empty_text();
            tests.insert(
                0,
                Test {
                    holds,
                    constant: None,
                },
            );
        }
        tests
    }

    fn partition(&self, solver: &mut Solver) -> Result<Vec<Class>, Refusal> {
        let tests = self.tests();
        let terms: Vec<_> = tests.iter().map(|test| test.holds.clone()).collect();
        let (mut found, mut is_new) = (Vec::new(), self.member.well_formed());
        loop {
            let model = match solver.check(&is_new, Effort::Final) {
                Answer::Unsat => break,
                Answer::Sat(model) if found.len() < MOST_CLASSES => model,
                _ => {
                    return Err(Refusal::new(format!(
                        "the tests in the `gamma` of `{:#}` pass the limit of {MOST_CLASSES} classes, \
                         or of the size of an automaton; use fewer or simpler ones",
                        self.domain.ty
                    )));
                }
            };
            let row: Vec<_> = model.eval_all(&terms).iter().map(|a| a.is_true()).collect();
            let same = terms
                .iter()
                .zip(&row)
                .map(|(test, &a)| test.equals(&Term::bool(a)));
            is_new = is_new.and(&Term::all(same).not());
            found.push((row, model.eval_value(&self.member)));
        }
        found.sort_by(|a, b| b.0.cmp(&a.0));
        let rows: Vec<_> = found.iter().map(|class| class.0.clone()).collect();
        let class = |(row, witness): (Vec<bool>, _)| Class {
            answers: (telling(&row, &rows).into_iter())
                .map(|index| (tests[index].clone(), row[index]))
                .collect(),
            ends: None,
            witness,
        };
        Ok(found.into_iter().map(class).collect())
    }
}

fn longest_list(ty: &Type) -> usize {
    let variants = if let Type::Adt(adt) = ty {
        adt.variants.len()
    } else {
        1
    };
    let within = |variant| {
        ty.fields(variant)
            .iter()
            .map(|field| longest_list(field.0))
            .sum()
    };
    (0..variants).map(within).max().unwrap_or(0) + usize::from(*ty == Type::Str)
}
