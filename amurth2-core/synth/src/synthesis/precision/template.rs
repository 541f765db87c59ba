//! The current product, with holes where a rival may differ from it.

use amurth2_ir::spec::{
    Component, Domain, Failure, Hole, Op, Outcome, Problem, Production, Reading, Sort, Term,
    TermMap, Value, Var,
};
use amurth2_ir::spec::{IntType, Scalar};

/// A candidate as it will run: a field whose number cannot be stored becomes that field of `top`.
pub fn rounded(component: &Component, reading: Reading, mut outcome: Outcome) -> Outcome {
    let fields = component.ty.leaves().into_iter().zip(&component.top.leaves);
    for ((leaf, top), term) in fields.zip(&mut outcome.value.leaves) {
        let storage = match leaf.scalar {
            Scalar::Int(_) | Scalar::Bound => leaf.scalar.storage(),
            _ => None,
        };
        if let Some(ty) = storage.filter(|&ty| reading == Reading::Machine || ty != IntType::I64) {
            *term = term.unary(Op::Fits(ty)).ite(term, top);
        }
    }
    outcome
}

#[derive(Clone)]
pub(super) struct Template {
    /// Gives a value of the whole output domain. Its holes name layers.
    pub production: Production,
    /// The leaves that are not those of the current product.
    pub open: Vec<usize>,
}

impl Template {
    /// Puts each start expression in place of its component.
    pub fn new(problem: &Problem, current: &Value, starts: Vec<(usize, Production)>) -> Self {
        let mut template = Self {
            production: Production {
                holes: Vec::new(),
                value: current.clone(),
                panics: Term::bool(false),
                recursive: false,
            },
            open: Vec::new(),
        };
        for (index, start) in starts {
            let (component, whole) = (&problem.output.components[index], &mut template.production);
            // Two components may share one grammar, and with it the names of their holes.
            let holes: Vec<_> = (start.holes.iter().zip(whole.holes.len()..))
                .map(|(hole, number)| renamed(hole, number))
                .collect();
            let filled = start.fill(&holes.iter().map(outcome_of_hole).collect::<Vec<_>>());
            let filled = rounded(component, problem.reading, filled);
            whole.value.leaves[component.place()].clone_from_slice(&filled.value.leaves);
            whole.panics = whole.panics.or(&filled.failure.panics);
            whole.holes.extend(holes);
            template.open.extend(component.place());
        }
        template
    }

    pub fn outcome(&self) -> Outcome {
        Outcome {
            value: self.production.value.clone(),
            failure: Failure::panics(self.production.panics.clone()),
        }
    }

    /// The open leaves from `rival`, and the others from `current`.
    pub fn mix(&self, rival: &Value, current: &Value) -> Value {
        let mut mixed = current.clone();
        for &leaf in &self.open {
            mixed.leaves[leaf] = rival.leaves[leaf].clone();
        }
        mixed
    }

    /// What any filling at all might answer: an unknown in each open leaf.
    pub fn unknown(&self, name: &str, domain: &Domain, reading: Reading) -> Value {
        self.mix(
            &Value::variable(name, &domain.ty, reading),
            &self.production.value,
        )
    }

    /// Splits it into *fields*: templates that share no hole, and that each keep the rest of
    /// `current`. A filling that does not panic makes none of them panic.
    pub fn fields(&self, current: &Value) -> Vec<Template> {
        let Production {
            holes,
            value,
            panics,
            ..
        } = &self.production;
        let leaves = self
            .open
            .iter()
            .map(|&leaf| (Some(leaf), value.leaves[leaf].clone()));
        let causes = panics
            .flatten(&Op::Or)
            .into_iter()
            .map(|cause| (None, cause));
        let pieces: Vec<_> = leaves.chain(causes).collect();

        // Each hole is labelled by the least hole that it is tied to.
        let mut labels: Vec<_> = (0..holes.len()).collect();
        let used: Vec<_> = pieces
            .iter()
            .map(|(_, term)| holes_in(holes, term))
            .collect();
        for used in &used {
            let tied: Vec<_> = used.iter().map(|&hole| labels[hole]).collect();
            for label in labels.iter_mut().filter(|label| tied.contains(label)) {
                *label = tied.iter().copied().fold(*label, usize::min);
            }
        }
        let field = |label: usize| {
            let own = (pieces.iter().zip(&used))
                .filter(|(_, used)| used.first().map_or(0, |&hole| labels[hole]) == label)
                .map(|(piece, _)| piece);
            let mut field = self.clone();
            field.open = own.clone().filter_map(|(leaf, _)| *leaf).collect();
            field.production.value = field.mix(value, current);
            let causes = own.filter(|(leaf, _)| leaf.is_none());
            field.production.panics = Term::any(causes.map(|(_, cause)| cause.clone()));
            field.production.holes = (holes.iter().zip(&labels))
                .filter(|(_, own)| **own == label)
                .map(|(hole, _)| hole.clone())
                .collect();
            field
        };
        (0..holes.len())
            .filter(|&hole| labels[hole] == hole)
            .map(field)
            .collect()
    }
}

fn holes_in(holes: &[Hole], term: &Term) -> Vec<usize> {
    let variables: TermMap<()> = Term::variables([term])
        .into_iter()
        .map(|v| (v.clone(), ()))
        .collect();
    let is_used = |hole: &Hole| {
        (hole.value.leaves.iter().chain([&hole.panics])).any(|leaf| variables.contains(leaf))
    };
    (0..holes.len())
        .filter(|&index| is_used(&holes[index]))
        .collect()
}

fn renamed(hole: &Hole, number: usize) -> Hole {
    Hole {
        nonterminal: hole.nonterminal,
        value: Value::variable(
            &format!("#hole{number}"),
            &hole.value.ty,
            Reading::Mathematical,
        ),
        panics: flag(format!("#hole{number}!")),
    }
}

fn outcome_of_hole(hole: &Hole) -> Outcome {
    Outcome {
        value: hole.value.clone(),
        failure: Failure::panics(hole.panics.clone()),
    }
}

/// An unknown `bool`.
pub(super) fn flag(name: String) -> Term {
    Term::var(Var {
        name: name.into(),
        sort: Sort::Bool,
        range: None,
    })
}
