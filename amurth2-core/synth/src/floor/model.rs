//! A domain as the floor is told of it: γ and the invariant in independent parts, what γ observes
//! of a concrete value, and the way back.
//!
//! Parts follow from the fields that each conjunct reads. So one struct and a product are alike.

use std::slice;

use amurth2_check::solver::without_bounds;
use amurth2_ir::spec::{Domain, Op, Sort, Term, TermMap};
use amurth2_pieces::engine::MOST_OBSERVED;
use amurth2_pieces::{self as pieces, Description, Expr, MOST_FIELDS, Numbers, Scope, Wanted};
use amurth2_rust::lower::floor::MODULE;

use super::layout::{Layout, word};
use super::program::{Input, Inputs, Program, is_expressible};
use crate::driver::Declined;

pub struct Model {
    pub fields: Layout,
    pub member: Layout,
    /// The member's numbers make up a value.
    pub well_formed: Term,
    /// Each quantity, after the condition under which it means something. The member's numbers are first.
    pub observed: Vec<(Term, Term)>,
    pub parts: Vec<Part>,
    pub top: Numbers,
    pub bottom: Option<Numbers>,
    pub wanted: Wanted,
}

#[derive(Clone)]
pub struct Part {
    pub component: usize,
    pub fields: Vec<usize>,
    pub gamma: Term,
    pub valid: Term,
    pub back: Vec<Move>,
    /// What each variable of its terms stands for.
    pub inputs: Inputs,
}

/// As [`pieces::Move`], with a term for each field of the part in place of steps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Move {
    pub kind: Kind,
    pub steps: Option<Vec<Term>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Offer,
    Lower(usize),
    Raise(usize),
    TryAll(usize, u16),
    ClearBits(usize),
    SetBits(usize),
}

impl Model {
    /// With no way back yet.
    pub fn new(domain: &Domain) -> Result<Self, Declined> {
        let ty = &domain.ty;
        if domain.types().iter().any(|ty| ty.holds_text()) {
            return Err(Declined::new("The floor does not read strings."));
        }
        if domain.types().iter().any(|ty| ty.mentions(MODULE)) {
            return Err(Declined::new("A type called `floor` hides the floor."));
        }
        let (fields, member) = (Layout::new("#a", ty), Layout::new("#x", &domain.concrete));
        if fields.width() > MOST_FIELDS || member.width() > MOST_OBSERVED {
            return Err(Declined::new(format!(
                "The floor takes a domain of up to {MOST_FIELDS} numbers, over values of up to \
                 {MOST_OBSERVED}, and `{ty:#}` has more."
            )));
        }
        let mut model = Self {
            well_formed: tidied(&[member.variable.well_formed()]).remove(0),
            observed: Vec::new(),
            parts: Vec::new(),
            top: fields.numbers(&domain.top()),
            bottom: domain.bottom.as_ref().map(|bottom| fields.numbers(bottom)),
            wanted: Wanted {
                bits: true,
                step: true,
                gaps: true,
            },
            fields,
            member,
        };
        let (a, x) = (model.fields.value(), model.member.value());
        for (index, component) in domain.components.iter().enumerate() {
            let own = component.of(&a);
            let valid = component.valid.value(slice::from_ref(&own));
            let both = tidied(&[component.contains(&own, &x), valid.term().clone()]);
            if !is_expressible(&both) {
                return Err(Declined::new(format!(
                    "The floor cannot state γ of `{ty:#}`."
                )));
            }
            model.split(index, &both[0], &both[1]);
        }
        model.observe();
        Ok(model)
    }

    /// Whether the two were made for one domain.
    pub fn is_about(&self, other: &Self) -> bool {
        let formulas = |part: &Part| (part.component, part.gamma.clone(), part.valid.clone());
        (&self.fields.ty, &self.member.ty) == (&other.fields.ty, &other.member.ty)
            && (self.top, self.bottom) == (other.top, other.bottom)
            && (self.parts.iter().map(formulas)).eq(other.parts.iter().map(formulas))
    }

    /// The fields that `term` reads, and the tags that choose them.
    fn reads(&self, term: &Term) -> Vec<usize> {
        let (variables, fields) = (Term::variables([term]), &self.fields);
        let read = (0..fields.width()).filter(|&f| variables.contains(&&fields.variable.leaves[f]));
        let tags = |field: usize| fields.leaves[field].active.iter().map(|&(tag, _)| tag);
        read.flat_map(|field| tags(field).chain([field])).collect()
    }

    fn split(&mut self, component: usize, gamma: &Term, valid: &Term) {
        let (gamma, valid) = (gamma.conjuncts(), valid.conjuncts());
        let mut groups: Vec<Vec<usize>> = Vec::new();
        for conjunct in gamma.iter().chain(&valid) {
            let mut group = self.reads(conjunct);
            // A tag goes with all the fields that it chooses among.
            let (leaves, read) = (&self.fields.leaves, group.clone());
            let is_chosen = |f: &usize| leaves[*f].active.iter().any(|(tag, _)| read.contains(tag));
            group.extend((0..leaves.len()).filter(is_chosen));
            let (joined, apart): (Vec<_>, _) =
                (groups.into_iter()).partition(|other| other.iter().any(|f| group.contains(f)));
            group.extend(joined.concat());
            group.sort_unstable();
            group.dedup();
            groups = apart;
            groups.extend((!groups.contains(&group)).then_some(group));
        }
        groups.sort();
        for fields in groups {
            let is_own = |conjunct: &&Term| match self.reads(conjunct).first() {
                Some(field) => fields.contains(field),
                None => fields.is_empty(),
            };
            let own = |conjuncts: &[Term]| Term::all(conjuncts.iter().filter(is_own).cloned());
            let mut inputs = self.members();
            let variables = fields
                .iter()
                .map(|&f| self.fields.variable.leaves[f].clone());
            inputs.extend(variables.zip((0..).map(Input::Field)));
            self.parts.push(Part {
                component,
                gamma: own(&gamma),
                valid: own(&valid),
                back: Vec::new(),
                fields,
                inputs,
            });
        }
    }

    /// Observes the member's numbers, and each largest integer in γ that reads no field.
    fn observe(&mut self) {
        let member = &self.member.variable;
        let mut quantities = member.leaves.clone();
        let (mut seen, mut waiting) = (TermMap::default(), Vec::new());
        waiting.extend(self.parts.iter().rev().map(|part| &part.gamma));
        while let Some(term) = waiting.pop() {
            if seen.insert(term.clone(), ()).is_some() || term.operands().is_empty() {
                continue;
            } else if term.sort() == Sort::Int && self.reads(term).is_empty() {
                quantities.push(term.clone());
            } else {
                waiting.extend(term.operands().iter().rev());
            }
        }
        quantities.truncate(MOST_OBSERVED);
        let condition = |quantity: &Term| {
            let (read, leaves) = (Term::variables([quantity]), self.member.leaves.iter());
            let read = leaves
                .zip(&member.leaves)
                .filter(|(_, term)| read.contains(term));
            Term::all(read.map(|(leaf, _)| member.uses(leaf)))
        };
        self.observed = (quantities.iter().map(|q| (condition(q), q.clone()))).collect();
    }

    /// The quantities that are observed of the concrete value with these scalars.
    pub fn observed_in(&self, scalars: &[Term]) -> Vec<Term> {
        let variables = self.member.variable.leaves.iter().cloned();
        let quantities = Vec::from_iter(self.observed.iter().map(|(_, q)| q.clone()));
        Term::substitute_all(&quantities, &variables.zip(scalars.to_vec()).collect())
    }

    pub fn members(&self) -> Inputs {
        let variables = self.member.variable.leaves.iter().cloned();
        variables.zip((0..).map(Input::Member)).collect()
    }

    /// Shows `with` the description that an entry would give, if the domain had only these `parts`.
    pub fn described<T>(&self, parts: &[Part], with: impl FnOnce(&Description) -> T) -> T {
        let member = self.member.leaves.iter().map(|leaf| leaf.scalar.word());
        let member = Vec::from_iter(member.filter_map(|ty| Some(word(ty)?.0)));
        let pairs = self
            .observed
            .iter()
            .flat_map(|(c, q)| [c.clone(), q.clone()]);
        let roots = Vec::from_iter([self.well_formed.clone()].into_iter().chain(pairs));
        let observations = Program::new(&roots, &self.members());
        let observe = |scope: Scope| {
            let terms = observations.run(scope);
            scope.assume(terms[0]);
            (terms[1..].chunks(2)).for_each(|pair| scope.observe_if(pair[0], pair[1]));
        };
        let bottom = |scope: Scope| {
            let numbers = self.bottom.iter().flat_map(|bottom| bottom.iter());
            scope.answer(numbers.map(|n| scope.number(*n)));
        };
        let closures = Vec::from_iter(parts.iter().map(Closures::of));
        let moves = Vec::from_iter(parts.iter().zip(&closures).map(|(part, closures)| {
            let moves = part.back.iter().zip(&closures.back);
            Vec::from_iter(moves.map(|(step, steps)| step.kind.with(steps.as_deref())))
        }));
        let parts = parts.iter().zip(&closures).zip(&moves);
        let parts = parts.map(|((part, closures), back)| pieces::Part {
            fields: &part.fields,
            gamma: &*closures.gamma,
            valid: Some(&*closures.valid),
            back,
        });
        with(&Description {
            member: &member,
            observe: &observe,
            parts: &Vec::from_iter(parts),
            bottom: self.bottom.is_some().then_some(&bottom),
            wanted: self.wanted,
        })
    }
}

type Test = Box<dyn for<'v> Fn(Scope<'v>) -> Expr<'v>>;
pub type Steps = Box<dyn Fn(Scope)>;

struct Closures {
    gamma: Test,
    valid: Test,
    back: Vec<Option<Steps>>,
}

impl Closures {
    fn of(part: &Part) -> Self {
        let test = |term: &Term| -> Test {
            let program = Program::new(slice::from_ref(term), &part.inputs);
            Box::new(move |scope| program.run(scope)[0])
        };
        let steps = |step: &Move| Some(answering(step.steps.as_ref()?, &part.inputs));
        Self {
            gamma: test(&part.gamma),
            valid: test(&part.valid),
            back: part.back.iter().map(steps).collect(),
        }
    }
}

pub fn answering(terms: &[Term], inputs: &Inputs) -> Steps {
    let program = Program::new(terms, inputs);
    Box::new(move |scope| scope.answer(program.run(scope)))
}

impl Kind {
    pub fn with<'a>(self, steps: Option<pieces::Steps<'a>>) -> pieces::Move<'a> {
        match self {
            Self::Offer => pieces::Offer(steps.expect("an offer has steps")),
            Self::Lower(place) => pieces::Lower(place, steps),
            Self::Raise(place) => pieces::Raise(place, steps),
            Self::TryAll(place, count) => pieces::TryAll(place, count, steps),
            Self::ClearBits(place) => pieces::ClearBits(place),
            Self::SetBits(place) => pieces::SetBits(place),
        }
    }
}

/// The same terms as the floor takes them: with no `Bound`, and no test of a tag that another settles.
pub fn tidied(terms: &[Term]) -> Vec<Term> {
    let has_bound = (Term::subterms(terms).iter()).any(|term| term.sort() == Sort::Bound);
    let terms = if has_bound {
        without_bounds(terms)
    } else {
        terms.to_vec()
    };
    let test = |term: &Term| match (term.op(), term.operands()) {
        (Op::Eq, [tag, variant]) => Some((tag.clone(), variant.as_constant()?.clone())),
        _ => None,
    };
    Term::rewrite(&Term::on_words(&terms), |term, operands| {
        match (term.op(), operands) {
            (Op::And, [unless, holds]) => {
                let ((tag, other), (own, variant)) = (test(&unless.not())?, test(holds)?);
                (tag == own && other != variant).then(|| holds.clone())
            }
            _ => None,
        }
    })
}
