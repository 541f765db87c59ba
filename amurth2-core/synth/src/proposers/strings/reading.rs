//! The functions that read an abstract value: whether it holds a value, its members, its classes.

use amurth2_ir::spec::{Op, Range, Reading, Sort, Term, TermMap, TextOp, Type, Value};

use super::writer::{
    Function, Writer, Written, all, by_cases, condition, constant, field, hint, list, locals,
    snake_case,
};
use crate::emit::{self, Local};
use crate::synthesis::strings::{self, Case, Class, Kind, View, at_most};

/// A `match` with more arms than this says less than the formula does.
const MOST_ARMS: usize = 32;

impl Writer {
    /// `fn(a, s) -> bool`: γ of one component.
    pub fn contains(&mut self, view: &View, index: usize) -> Written {
        let (component, cases) = (&view.domain.components[index], &view.shapes[index].cases);
        let s = Local::reference("s", &view.member);
        let body = if cases.len() > MOST_ARMS {
            let a = Value::variable("a", &component.ty, Reading::Machine);
            condition(
                &[Local::reference("a", &a), s],
                &component.contains(&a, &view.member),
            )?
        } else {
            let (mut outer, mut lets, mut named) = (vec![s], String::new(), TermMap::default());
            for test in shared_patterns(cases, &view.member) {
                let name = format!("matches_{}", outer.len());
                lets += &format!("let {name} = {};", condition(&outer, &test)?);
                let value = Value::variable(&name, &Type::Bool, Reading::Machine);
                named.insert(test, value.term().clone());
                outer.push(Local::copy(&name, &value));
            }
            let arm = |case: &Case| match (&case.kind, &locals(case)[..]) {
                (Kind::Invalid, _) => Ok("false".into()),
                (Kind::Listed, [only]) if only.value.ty != Type::Str => {
                    Ok(format!("{}.any(|t| t == s)", only.name))
                }
                (_, own) => condition(&[&outer, own].concat(), &case.gamma.substitute(&named)),
            };
            lets + &by_cases(cases, cases.iter().map(arm).collect::<Written<_>>()?)?
        };
        let params = [("a", &component.ty), ("s", &view.member.ty)];
        let function = Function::new(&params, &Type::Bool, body)?;
        Ok(self.define(
            &hint(&component.ty, "contains"),
            "Whether `s` is in γ(`a`).",
            &function,
        ))
    }

    /// Whether `s` is in the components of `whole` other than `except`.
    pub fn holds(&mut self, view: &View, whole: &str, except: Option<usize>) -> Written {
        let mut tests = Vec::new();
        for index in (0..view.shapes.len()).filter(|&index| Some(index) != except) {
            let contains = self.contains(view, index)?;
            tests.push(format!(
                "{contains}({}, s)",
                field(&view.domain, index, whole)?
            ));
        }
        Ok(all(tests))
    }

    /// `fn(a) -> Option<list>`, for a view whose capacity is not 0.
    pub fn members(&mut self, view: &View) -> Written {
        let listing = (0..view.shapes.len()).filter(|&index| view.shapes[index].capacity() > 0);
        let listing: Vec<_> = listing.collect();
        if !view.domain.is_product() {
            return self.component_members(view, 0);
        }
        let mut first = String::new();
        for &index in &listing {
            let members = self.component_members(view, index)?;
            let call = format!("{members}({})", field(&view.domain, index, "a")?);
            first += &if first.is_empty() {
                call
            } else {
                format!(".or_else(|| {call})")
            };
        }
        let holds = self.holds(view, "a", (listing.len() == 1).then(|| listing[0]))?;
        let body = format!(
            "let members = {first}?; Some(members.each(|s| ({holds}).then(|| s.to_owned())))"
        );
        self.define_members(&view.domain.ty, view, body)
    }

    fn component_members(&mut self, view: &View, index: usize) -> Written {
        let shape = &view.shapes[index];
        let arms = shape
            .cases
            .iter()
            .zip(&shape.literals)
            .map(|(case, literals)| {
                emit::expression(&locals(case), &listed(view, case, literals.as_deref()))
            });
        let body = by_cases(&shape.cases, arms.collect::<Written<_>>()?)?;
        self.define_members(&view.domain.components[index].ty, view, body)
    }

    fn define_members(&mut self, ty: &Type, view: &View, body: String) -> Written {
        let result = Type::option(strings::list(&view.member.ty, view.capacity()));
        let function = Function::new(&[("a", ty)], &result, body)?;
        Ok(self.define(
            &hint(ty, "members"),
            "The members of `a`, if they are few.",
            &function,
        ))
    }

    /// `fn(a) -> [bool; classes]`.
    pub fn classes(&mut self, view: &View) -> Written {
        let mut body = String::new();
        if view.lists_strings() {
            let tests = view
                .classes
                .iter()
                .map(|class| self.class_test(view, class));
            let tests = list(tests.collect::<Written<Vec<_>>>()?, |test| {
                format!("members.any(|s| {test})")
            });
            let members = self.members(view)?;
            body = format!("if let Some(members) = {members}(a) {{ return [{tests}]; }}");
        }
        let a = Value::variable("a", &view.domain.ty, Reading::Machine);
        let meets = Value {
            ty: flags(view),
            leaves: view
                .classes
                .iter()
                .map(|class| view.meets(&a, class))
                .collect(),
        };
        body += &emit::expression(&[Local::reference("a", &a)], &meets)?;
        let names = list(class_names(view), |name| name.replace('_', " "));
        let doc = format!("Whether `a` can have a member in each class: {names}.");
        let function = Function::new(&[("a", &a.ty)], &meets.ty, body)?;
        Ok(self.define(&hint(&a.ty, "classes"), &doc, &function))
    }

    fn class_test(&mut self, view: &View, class: &Class) -> Written {
        let tests = class
            .answers
            .iter()
            .map(|(test, answer)| match &test.constant {
                Some((index, value)) => {
                    let not = if *answer { "" } else { "!" };
                    Ok(format!(
                        "{not}{}(&{}, s)",
                        self.contains(view, *index)?,
                        constant(value)?
                    ))
                }
                None => {
                    let holds = test.holds.equals(&Term::bool(*answer));
                    condition(&[Local::reference("s", &view.member)], &holds)
                }
            });
        Ok(all(tests.collect::<Written<_>>()?))
    }
}

/// The type of one flag for each class.
pub fn flags(view: &View) -> Type {
    Type::Array(Type::Bool.into(), view.classes.len())
}

/// For each class, its range or the smallest variants that hold it. The names need not differ.
pub fn class_names(view: &View) -> Vec<String> {
    let ladders: Vec<_> = view.shapes.iter().map(|shape| view.ladder(shape)).collect();
    let name = |(index, class): (usize, &Class)| {
        let rungs = ladders
            .iter()
            .filter_map(|ladder| ladder.iter().find(|rung| rung.1[index]));
        let variants = rungs
            .filter(|rung| rung.1.contains(&false))
            .map(|rung| rung.0.to_string());
        let mut words: Vec<_> = variants.map(|variant| snake_case(&variant)).collect();
        let number = |n: &num_bigint::BigInt| n.to_string().replace('-', "minus_");
        match &class.ends {
            Some([first, last]) if first == last => words.push(number(first)),
            Some([first, last]) => words.extend(match (first.bits() < 63, last.bits() < 63) {
                (true, true) => Some(format!("{}_to_{}", number(first), number(last))),
                (true, false) => Some(format!("from_{}", number(first))),
                (false, true) => Some(format!("below_{}", number(&(last + 1)))),
                (false, false) => None,
            }),
            None if view.lists_strings() && class.witness.term().as_text() == Some("") => {
                words = vec!["empty".into()];
            }
            None => {}
        }
        let name = words.join("_").replace(|c: char| !c.is_alphanumeric(), "_");
        if name.is_empty() { "rest".into() } else { name }
    };
    view.classes.iter().enumerate().map(name).collect()
}

/// The patterns that several cases test the member with.
fn shared_patterns(cases: &[Case], member: &Value) -> Vec<Term> {
    let is_pattern = |term: &&Term| {
        matches!(term.text_op(), Some(TextOp::Matches(_))) && term.operands() == member.leaves
    };
    let cases = cases
        .iter()
        .filter(|case| !matches!(case.kind, Kind::Invalid | Kind::Listed));
    let uses = cases
        .flat_map(|case| Term::subterms([&case.gamma]))
        .filter(is_pattern);
    let (mut once, mut shared) = (Vec::new(), Vec::new());
    for test in uses {
        if !once.contains(&test) {
            once.push(test);
        } else if !shared.contains(test) {
            shared.push(test.clone());
        }
    }
    shared
}

/// The members of a value of `case`, over its fields.
fn listed(view: &View, case: &Case, literals: Option<&[Value]>) -> Value {
    let slot = Type::option(view.member.ty.clone());
    let ty = strings::list(&view.member.ty, view.capacity());
    let optional = |ty: &Type, is_there: &Term, value: Value| {
        Value::ite(
            is_there,
            &Value::construct(ty, 1, &[value]),
            &Value::zero(ty),
        )
    };
    let (mut is_few, always) = (Term::bool(true), Term::bool(true));
    let slots = match (&case.kind, literals) {
        (_, Some(literals)) => {
            Vec::from_iter(literals.iter().map(|l| optional(&slot, &always, l.clone())))
        }
        (Kind::Listed, _) => Vec::from_iter(case.fields.iter().flat_map(|field| match field.ty {
            Type::Str => vec![optional(&slot, &always, field.clone())],
            _ => field.fields(0),
        })),
        (Kind::Between([least, greatest]), _) => {
            is_few = at_most(greatest, least);
            let (mut only, mut is_number) = (least.to_int(), always);
            if let (Sort::Bound, &Type::Int(int)) = (least.sort(), &view.member.ty) {
                is_number = least.unary(Op::IsFinite);
                if !Range::of_type(amurth2_ir::spec::IntType::I64).within(int) {
                    is_number = is_number.and(&only.unary(Op::Fits(int)));
                    only = only.unary(Op::Wrap(int));
                }
            }
            let only = view.member.with_leaves(vec![only]);
            let map = Value::bind(
                std::slice::from_ref(&view.member),
                std::slice::from_ref(&only),
            );
            vec![optional(
                &slot,
                &is_number.and(&case.gamma.substitute(&map)),
                only,
            )]
        }
        _ => return Value::zero(&Type::option(ty)),
    };
    optional(
        &Type::option(ty.clone()),
        &is_few,
        Value::construct(&ty, 0, &slots),
    )
}
