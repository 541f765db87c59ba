//! Small random problems, and their answers by brute force. Nothing here uses the engine.
//!
//! γ and the operation look only at a number's remainder by 4, so a set of numbers is four bits.

use std::collections::BTreeSet;
use std::fmt::Write;

use fastrand::Rng;

/// The two fields of a component.
pub type Fields = (i64, i64);
/// For each input, the set that a component's answer stands for.
pub type Sets = Vec<u8>;
/// For each input, the value of a term, or `None` for a panic.
type Column = Vec<Option<i64>>;

type Gamma = (&'static str, fn(i64, i64, i64) -> bool);
type Operator = (
    &'static str,
    fn(Fields, Option<i64>, Option<i64>) -> Option<i64>,
);

/// The fields of the first can be searched apart. Those of the others are tied together.
const GAMMAS: [Gamma; 5] = [
    ("self.a <= c && c <= self.b", |a, b, c| a <= c && c <= b),
    ("self.a <= c && c <= self.a + self.b", |a, b, c| {
        a <= c && c <= a + b
    }),
    ("c != self.a && c != self.b", |a, b, c| c != a && c != b),
    ("c <= self.a || self.b <= c", |a, b, c| c <= a || b <= c),
    (
        "c == self.a || c == self.b || self.a > self.b",
        |a, b, c| c == a || c == b || a > b,
    ),
];

const OPERATORS: [Operator; 7] = [
    ("E + E", |_, p, q| Some(p? + q?)),
    ("E - E", |_, p, q| Some(p? - q?)),
    ("min(E, E)", |_, p, q| Some(p?.min(q?))),
    ("max(E, E)", |_, p, q| Some(p?.max(q?))),
    ("E % E", |_, p, q| p?.checked_rem(q?)),
    ("3 - E", |_, p, _| Some(3 - p?)),
    (
        "if x.a < x.b { E } else { E }",
        |(a, b), p, q| if a < b { p } else { q },
    ),
];

const VALID: std::ops::RangeInclusive<i64> = -1..=4;

pub struct Case {
    input: Gamma,
    /// The result for each remainder, if there is one.
    table: [Option<i64>; 4],
    outputs: Vec<Output>,
}

struct Output {
    gamma: Gamma,
    /// `x.a` is -3 and `x.b` is -2. The rest are themselves.
    leaves: Vec<i64>,
    operators: Vec<Operator>,
}

const DEPTH: u32 = 2;

impl Case {
    pub fn draw(rng: &mut Rng) -> Self {
        let gamma = |rng: &mut Rng| GAMMAS[rng.usize(..GAMMAS.len() + 2).saturating_sub(2)];
        let output = |rng: &mut Rng| {
            let mut leaves: Vec<_> = (-3..=4).collect();
            rng.shuffle(&mut leaves);
            leaves.truncate(rng.usize(2..=4));
            Output {
                gamma: gamma(rng),
                leaves,
                operators: (0..rng.usize(..=2))
                    .map(|_| OPERATORS[rng.usize(..7)])
                    .collect(),
            }
        };
        let (shift, spread) = (rng.i64(0..4), rng.i64(1..=4));
        let is_partial = rng.u8(..4) == 0;
        Self {
            input: gamma(rng),
            table: std::array::from_fn(|_| {
                (!is_partial || rng.bool()).then(|| (shift + rng.i64(0..spread)) % 4)
            }),
            outputs: (0..rng.usize(1..=3)).map(|_| output(rng)).collect(),
        }
    }

    /// An annotated file whose operation is `f`.
    pub fn source(&self, k: u32) -> String {
        let component = |name: &str, gamma: Gamma| {
            let (a, b) = values().find(|&value| set(gamma, value) == 0b1111).unwrap();
            let (gamma, _) = gamma;
            format!(
                "#[reduced_transformer(gamma = |x: u8| {{ let c = (x % 4) as i8; {gamma} }},
                    valid = -1 <= self.a && self.a <= 4 && -1 <= self.b && self.b <= 4,
                    top = Self {{ a: {a}, b: {b} }})]
                struct {name} {{ a: i8, b: i8 }}\n"
            )
        };
        let (mut source, mut fields, mut keys) =
            (component("In", self.input), String::new(), String::new());
        for (index, output) in self.outputs.iter().enumerate() {
            source += &component(&format!("Out{index}"), output.gamma);
            let leaves = output.leaves.iter().map(|leaf| match leaf {
                -3 => "x.a".to_owned(),
                -2 => "x.b".to_owned(),
                number => number.to_string(),
            });
            let operators = output.operators.iter().map(|(text, _)| (*text).to_owned());
            let productions = leaves.chain(operators).collect::<Vec<_>>().join(", ");
            let grammar = format!("{{ let E: i8 = [{productions}]; Self {{ a: E, b: E }} }}");
            write!(fields, "c{index}: Out{index}, ").unwrap();
            match self.outputs.len() {
                1 => write!(keys, "output = Out0, grammar = {grammar}, ").unwrap(),
                _ => write!(keys, "grammar(c{index}) = {grammar}, ").unwrap(),
            }
        }
        if self.outputs.len() > 1 {
            writeln!(
                source,
                "#[reduced_transformer(product)] struct Out {{ {fields} }}"
            )
            .unwrap();
            keys += "output = Out, ";
        }
        let [r0, r1, r2, r3] = self.table;
        format!(
            "{source}#[reduced_transformer(args = (In,), {keys}depth = {DEPTH}, k = {k})]
            fn f(x: u8) -> Option<u8> {{
                match x % 4 {{ 0 => {r0:?}, 1 => {r1:?}, 2 => {r2:?}, _ => {r3:?} }}
            }}"
        )
    }

    /// The valid inputs that are not empty.
    pub fn inputs(&self) -> Vec<Fields> {
        values()
            .filter(|&input| set(self.input, input) != 0)
            .collect()
    }

    /// The results on each input.
    pub fn results(&self) -> Sets {
        let results = |input| {
            let members = (0..4).filter(|c| set(self.input, input) >> c & 1 == 1);
            members
                .filter_map(|c| self.table[c])
                .fold(0, |set, result| set | 1 << result)
        };
        self.inputs().into_iter().map(results).collect()
    }

    /// What the answers of a component stand for. `None` if one is not valid.
    pub fn meaning(&self, component: usize, answers: &[Fields]) -> Option<Sets> {
        answers
            .iter()
            .map(|&answer| self.outputs[component].set(answer))
            .collect()
    }

    /// Every sound transformer in each component's grammar.
    pub fn sound(&self) -> Vec<BTreeSet<Sets>> {
        let (inputs, results) = (self.inputs(), self.results());
        let sound = |output: &Output| {
            let mut terms = output.terms(&inputs);
            terms.retain(|term| term.iter().all(|n| n.is_some_and(|n| VALID.contains(&n))));
            let pairs = terms.iter().flat_map(|a| terms.iter().map(move |b| (a, b)));
            let transformer = |(a, b): (&Column, &Column)| {
                let answers = a.iter().zip(b).zip(&results);
                let sets = answers.map(|((&a, &b), results)| {
                    output.set((a?, b?)).filter(|set| results & !set == 0)
                });
                sets.collect::<Option<Sets>>()
            };
            pairs.filter_map(transformer).collect()
        };
        self.outputs.iter().map(sound).collect()
    }

    /// Whether no valid value that holds the results leaves out anything that `answer` holds.
    pub fn is_ideal(&self, component: usize, answer: &Sets) -> bool {
        let mut sets = values().filter_map(|value| self.outputs[component].set(value));
        let results = self.results();
        sets.all(|set| {
            (results.iter().zip(answer)).all(|(r, own)| r & !set != 0 || own & !set == 0)
        })
    }
}

impl Output {
    fn set(&self, (a, b): Fields) -> Option<u8> {
        (VALID.contains(&a) && VALID.contains(&b)).then(|| set(self.gamma, (a, b)))
    }

    fn terms(&self, inputs: &[Fields]) -> BTreeSet<Column> {
        let leaf = |&leaf: &i64| {
            let value = |&(a, b): &Fields| {
                Some(if leaf == -3 {
                    a
                } else if leaf == -2 {
                    b
                } else {
                    leaf
                })
            };
            inputs.iter().map(value).collect()
        };
        let mut terms: BTreeSet<Column> = self.leaves.iter().map(leaf).collect();
        for _ in 0..DEPTH {
            let below = terms.clone();
            for (_, apply) in &self.operators {
                for (p, q) in below.iter().flat_map(|p| below.iter().map(move |q| (p, q))) {
                    terms.insert(
                        (0..inputs.len())
                            .map(|i| apply(inputs[i], p[i], q[i]))
                            .collect(),
                    );
                }
            }
        }
        terms
    }
}

fn values() -> impl Iterator<Item = Fields> {
    VALID.flat_map(|a| VALID.map(move |b| (a, b)))
}

fn set((_, holds): Gamma, (a, b): Fields) -> u8 {
    (0..4)
        .filter(|&c| holds(a, b, c))
        .fold(0, |set, c| set | 1 << c)
}

pub fn meet(components: &[Sets]) -> Sets {
    let at = |input: usize| {
        components
            .iter()
            .fold(0b1111, |meet, sets| meet & sets[input])
    };
    (0..components[0].len()).map(at).collect()
}

pub fn is_strictly_within(inner: &Sets, outer: &Sets) -> bool {
    inner != outer
        && inner
            .iter()
            .zip(outer)
            .all(|(inner, outer)| inner & !outer == 0)
}

/// Whether no change of up to `k` components to other `sound` ones gives a smaller product.
pub fn is_best(sound: &[BTreeSet<Sets>], product: &[Sets], k: u32) -> bool {
    fn improves(
        sound: &[BTreeSet<Sets>],
        rival: &[Sets],
        from: usize,
        k: u32,
        goal: &Sets,
    ) -> bool {
        let change = |index: usize| {
            sound[index].iter().any(|other| {
                let mut rival = rival.to_vec();
                rival[index].clone_from(other);
                improves(sound, &rival, index + 1, k - 1, goal)
            })
        };
        is_strictly_within(&meet(rival), goal) || k > 0 && (from..sound.len()).any(change)
    }
    !improves(sound, product, 0, k, &meet(product))
}
