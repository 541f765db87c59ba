//! The DSL that one output component is written in.

use super::{Failure, Op, Outcome, Term, Type, Value};

/// A grammar that the user wrote, with `inputs` expanded into one production for each field.
#[derive(Clone, Debug)]
pub struct Grammar {
    /// The variables that stand for the abstract arguments in the productions.
    pub args: Vec<Value>,
    pub nonterminals: Vec<Nonterminal>,
    /// Builds the output component.
    pub start: Production,
    /// How deep recursive productions may nest.
    pub depth: u32,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Nonterminal {
    pub name: String,
    pub ty: Type,
    pub productions: Vec<Production>,
}

/// An expression with holes. Its arithmetic is exact, so it can panic but not overflow.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Production {
    pub holes: Vec<Hole>,
    pub value: Value,
    /// Counts a hole's panic only where the hole is evaluated.
    pub panics: Term,
    /// Whether a hole can derive this production's own nonterminal. Only such productions count
    /// toward the depth.
    pub recursive: bool,
}

/// One occurrence of a nonterminal, and the variables that stand for what fills it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hole {
    pub nonterminal: usize,
    pub value: Value,
    pub panics: Term,
}

impl Production {
    /// Fills each hole.
    pub fn fill(&self, fillings: &[Outcome]) -> Outcome {
        let pairs = self.holes.iter().zip(fillings).flat_map(|(hole, filling)| {
            let leaves = hole
                .value
                .leaves
                .iter()
                .cloned()
                .zip(filling.value.leaves.iter().cloned());
            leaves.chain([(hole.panics.clone(), filling.failure.panics.clone())])
        });
        Outcome {
            value: self.value.clone(),
            failure: Failure::panics(self.panics.clone()),
        }
        .substitute(&pairs.collect())
    }

    /// The operator and the nonterminals of its holes, if this is one operator applied to holes.
    pub fn operator(&self) -> Option<(&Op, Vec<usize>)> {
        let [term] = self.value.leaves.as_slice() else {
            return None;
        };
        let holes = self.holes.iter().flat_map(|hole| &hole.value.leaves);
        (self.holes.len() > 1 && term.operands().iter().eq(holes)).then(|| {
            (
                term.op(),
                self.holes.iter().map(|hole| hole.nonterminal).collect(),
            )
        })
    }

    fn mentions_only(&self, allowed: &impl Fn(&Term) -> bool) -> bool {
        let is_hole = |var: &Term| {
            self.holes
                .iter()
                .any(|hole| hole.panics == *var || hole.value.leaves.contains(var))
        };
        Term::variables(self.value.leaves.iter().chain([&self.panics]))
            .into_iter()
            .all(|var| is_hole(var) || allowed(var))
    }
}

impl Grammar {
    /// The same grammar over other values of the arguments, such as their reductions.
    pub fn over(&self, args: &[Value]) -> Self {
        let map = Value::bind(&self.args, args);
        let mut grammar = Self {
            args: args.to_vec(),
            ..self.clone()
        };
        let productions = grammar
            .nonterminals
            .iter_mut()
            .flat_map(|nonterminal| &mut nonterminal.productions);
        for production in productions.chain([&mut grammar.start]) {
            production.value = production.value.substitute(&map);
            production.panics = production.panics.substitute(&map);
        }
        grammar
    }

    /// The productions that read only the `allowed` leaves of the arguments. `None` if the start
    /// expression reads another.
    pub fn restricted(&self, allowed: impl Fn(&Term) -> bool) -> Option<Self> {
        let mut grammar = self.clone();
        for nonterminal in &mut grammar.nonterminals {
            nonterminal
                .productions
                .retain(|production| production.mentions_only(&allowed));
        }
        self.start.mentions_only(&allowed).then_some(grammar)
    }
}
