//! An *affix* is a string that lies at the start, at the end or anywhere in each member of a value.

use amurth2_check::solver::Solver;
use amurth2_ir::automata::Placement;
use amurth2_ir::spec::{Function, Op, Pattern, Reading, Sort, Term, TermMap, TextOp, Type, Value};

use super::case::{Case, Kind, proves};

/// The one case of a component that stands for all the strings with some affixes.
#[derive(Clone)]
pub struct Affixes {
    pub case: usize,
    /// Where each field of the case lies.
    pub places: Vec<Placement>,
}

impl Affixes {
    /// `None` unless every other case is a list or a class.
    pub fn find(solver: &mut Solver, cases: &[Case], member: &Value) -> Option<Self> {
        let mut others = (0..cases.len()).filter(|&index| cases[index].kind == Kind::Opaque);
        let (Some(index), None, Type::Str) = (others.next(), others.next(), &member.ty) else {
            return None;
        };
        let Case { fields, gamma, .. } = &cases[index];
        let terms = Term::subterms([gamma]);
        let test = |field: &Value| {
            let operands = [member.leaves.clone(), field.leaves.clone()].concat();
            terms.iter().find_map(|&term| match term.text_op()? {
                TextOp::Holds(at) if term.operands() == operands => Some((*at, term.clone())),
                _ => None,
            })
        };
        let (places, tests): (Vec<_>, Vec<_>) = fields.iter().map(test).collect::<Option<_>>()?;
        proves(solver, &gamma.equals(&Term::all(tests))).then_some(Self {
            case: index,
            places,
        })
    }
}

/// What is known of a string at one place.
#[derive(Clone)]
pub struct Affix {
    pub text: Term,
    /// Whether that is all of the string.
    pub is_whole: Term,
}

impl Affix {
    fn part(text: Term) -> Self {
        Self {
            text,
            is_whole: Term::bool(false),
        }
    }

    /// The affix of what `operation` returns, from those of its parameters.
    pub fn of_result(at: Placement, operation: &Function, mut known: TermMap<Self>) -> Term {
        let returns = operation.body.failure.occurs(Reading::Machine).not();
        for (whole, part) in returns
            .flatten(&Op::And)
            .iter()
            .flat_map(|test| parts(at, test))
        {
            if let Some(old) = known.get(&whole).cloned() {
                let new = Self::of(at, &part, &known).text;
                // Where `old` is all of the string, only its equal can be taken in its place.
                let text = new.holds(at, &old.text).ite(&new, &old.text);
                known.insert(whole, Self { text, ..old });
            }
        }
        Self::of(at, operation.body.value.term(), &known).text
    }

    pub(super) fn of(at: Placement, result: &Term, known: &TermMap<Self>) -> Self {
        let nothing = Term::text("");
        let affixes = Term::fold([result], |term, parts: Vec<Self>| {
            match (term.op(), &parts[..]) {
                _ if known.contains(term) => known[term].clone(),
                _ if term.as_text().is_some() => Self {
                    text: term.clone(),
                    is_whole: Term::bool(true),
                },
                (Op::Ite, [_, a, b]) => Self::part(common(at, &a.text, &b.text)),
                (Op::Text(TextOp::Concat), [a, b]) => a.then(at, b),
                (
                    Op::Text(op @ (TextOp::Map(_) | TextOp::TrimStart(_) | TextOp::TrimEnd(_))),
                    [a],
                ) => {
                    let is_kept = op.keeps_part(&a.text);
                    Self {
                        text: is_kept.ite(&a.text.unary(term.op().clone()), &nothing),
                        is_whole: a.is_whole.and(&is_kept),
                    }
                }
                _ => Self::part(nothing.clone()),
            }
        });
        affixes[result].clone()
    }

    /// The affix of a concatenation.
    fn then(&self, at: Placement, next: &Self) -> Self {
        let is_whole = self.is_whole.and(&next.is_whole);
        let either = self.text.is_empty_text().ite(&next.text, &self.text);
        let (reaches, otherwise) = match at {
            Placement::Start => (&self.is_whole, &self.text),
            Placement::End => (&next.is_whole, &next.text),
            _ => (&is_whole, &either),
        };
        let flags = reaches
            .flatten(&Op::And)
            .into_iter()
            .filter(|flag| flag.as_var().is_some());
        let given = flags
            .chain([reaches.clone()])
            .filter(|test| test.as_bool().is_none());
        let given = given.map(|test| (test, Term::bool(true))).collect();
        let text = reaches.ite(&self.text.concat(&next.text).substitute(&given), otherwise);
        Self { text, is_whole }
    }
}

/// Each pair of a whole and a part that `test` puts `at` that place in it.
fn parts(at: Placement, test: &Term) -> Vec<(Term, Term)> {
    let suits = |place| place == at || place == Placement::Whole || at == Placement::Anywhere;
    match (test.op(), test.operands()) {
        (Op::Eq, [a, b]) if a.sort() == Sort::Str => {
            vec![(a.clone(), b.clone()), (b.clone(), a.clone())]
        }
        (Op::Text(TextOp::Holds(place)), [a, b]) if suits(*place) => vec![(a.clone(), b.clone())],
        (Op::Text(TextOp::Matches(pattern)), [a]) => match &**pattern {
            Pattern::Literals(place, texts) if suits(*place) && texts.len() == 1 => {
                vec![(a.clone(), Term::text(&texts[0]))]
            }
            _ => Vec::new(),
        },
        _ => Vec::new(),
    }
}

/// An affix of every string that has either of these. Two inner parts have no longest one.
pub fn common(at: Placement, a: &Term, b: &Term) -> Term {
    match at {
        Placement::Start | Placement::End => a.binary(Op::Text(TextOp::Common(at)), b),
        _ => a
            .holds(at, b)
            .ite(b, &b.holds(at, a).ite(a, &Term::text(""))),
    }
}
