//! Many terms as one: unknown flags choose among them, so that the solver can do the choosing.

use amurth2_ir::spec::{Assignment, Failure, Outcome, Production, Term, TermMap, Value};

use super::language::Language;
use super::template::flag;

/// The most choices that one sketch may hold. Past this, no query about it would end.
const MOST_CHOICES: usize = 2000;

/// Each way to set the flags gives one term, and each term is given by some way.
pub(super) struct Sketch {
    pub outcome: Outcome,
    flags: Vec<Term>,
}

impl Sketch {
    /// Stands for every filling of `template`. `None` if that is too large.
    pub fn of_grammar(language: &Language, template: &Production) -> Option<Self> {
        let mut builder = Builder::default();
        let outcome = builder.fill(language, template, &mut Vec::new())?;
        Some(Self {
            outcome,
            flags: builder.flags,
        })
    }

    /// Stands for each of `terms`. `None` if there are none.
    pub fn of_terms(terms: &[Outcome]) -> Option<Self> {
        let mut builder = Builder::default();
        let outcome = builder.choose(terms.to_vec())?;
        Some(Self {
            outcome,
            flags: builder.flags,
        })
    }

    /// The term that `model` chooses.
    pub fn chosen(&self, model: &Assignment) -> Outcome {
        let settings = model.eval_all(&self.flags).into_iter().map(Term::constant);
        let settings: TermMap<Term> = self.flags.iter().cloned().zip(settings).collect();
        self.outcome.substitute(&settings)
    }
}

#[derive(Default)]
struct Builder {
    flags: Vec<Term>,
}

impl Builder {
    /// Only one production of a node is in use, so they all draw their operands from one pool of
    /// `children`, each with its layer.
    fn fill(
        &mut self,
        language: &Language,
        production: &Production,
        children: &mut Vec<(usize, Outcome)>,
    ) -> Option<Outcome> {
        let mut operands = Vec::new();
        for (index, hole) in production.holes.iter().enumerate() {
            let layer = hole.nonterminal;
            let earlier = production.holes[..index]
                .iter()
                .filter(|h| h.nonterminal == layer);
            let mut pool = children.iter().filter(|(own, _)| *own == layer);
            operands.push(match pool.nth(earlier.count()) {
                Some((_, child)) => child.clone(),
                None => {
                    let child = self.node(language, layer)?;
                    children.push((layer, child.clone()));
                    child
                }
            });
        }
        Some(production.fill(&operands))
    }

    fn node(&mut self, language: &Language, layer: usize) -> Option<Outcome> {
        let mut children = Vec::new();
        let productions = language.layer(layer).productions.iter();
        let terms = productions.map(|production| self.fill(language, production, &mut children));
        let terms = terms.collect::<Option<_>>()?;
        self.choose(terms)
            .filter(|_| self.flags.len() <= MOST_CHOICES)
    }

    fn choose(&mut self, terms: Vec<Outcome>) -> Option<Outcome> {
        terms.into_iter().rev().reduce(|rest, term| {
            let flag = flag(format!("#choice{}", self.flags.len()));
            self.flags.push(flag.clone());
            Outcome {
                value: Value::ite(&flag, &term.value, &rest.value),
                failure: Failure::panics(flag.ite(&term.failure.panics, &rest.failure.panics)),
            }
        })
    }
}
