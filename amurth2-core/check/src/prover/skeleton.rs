//! The Boolean skeleton of a formula about words, in which each comparison is an unknown.

use amurth2_ir::spec::{Op, Sort, Term, TermMap, Var};

use super::words::{Parts, disjoint, is_disjoint, parts};

/// A claim is not taken apart deeper than this.
pub(super) const DEEPEST: u32 = 12;

/// Forgets what comparisons mean, so that only Boolean structure is left.
#[derive(Default)]
pub(super) struct Logic {
    /// A variable for each comparison.
    atoms: TermMap<Term>,
    count: usize,
    /// Weaker, then stronger.
    skeletons: [TermMap<Term>; 2],
}

impl Logic {
    /// With each variable read as its comparison, the skeleton implies `formula` if `stronger`, and
    /// else follows from it. `depth` counts the comparisons that are taken apart.
    pub fn skeleton(&mut self, formula: &Term, stronger: bool, depth: u32) -> Term {
        if let Some(known) = self.skeletons[usize::from(stronger)].get(formula) {
            return known.clone();
        }
        let mut of = |part: &Term| self.skeleton(part, stronger, depth.saturating_sub(1));
        let skeleton = match (formula.op(), formula.operands()) {
            (Op::Const(_), _) => formula.clone(),
            (Op::Not, [a]) => self.skeleton(a, !stronger, depth).not(),
            (Op::Lt, _) => self.skeleton(&formula.not(), !stronger, depth).not(),
            (op @ (Op::And | Op::Or), [a, b]) => {
                let [a, b] = [a, b].map(|part| self.skeleton(part, stronger, depth));
                a.binary(op.clone(), &b)
            }
            _ => match parts(formula).filter(|_| depth > 0) {
                Some(Parts::Both(a, b)) => of(&a).and(&of(&b)),
                Some(Parts::Either(a, b)) => of(&a).or(&of(&b)),
                Some(Parts::FollowsFrom(a, b)) if stronger => {
                    of(&a).or(&of(&b)).or(&self.atom(formula))
                }
                Some(Parts::Branch(condition, a, b)) => {
                    let (a, b) = (of(&a), of(&b));
                    self.exact(&condition).ite(&a, &b)
                }
                _ => self.atom(formula),
            },
        };
        self.skeletons[usize::from(stronger)].insert(formula.clone(), skeleton.clone());
        skeleton
    }

    /// A skeleton that says just what `formula` does.
    fn exact(&mut self, formula: &Term) -> Term {
        let [weaker, stronger] = [false, true].map(|side| self.skeleton(formula, side, DEEPEST));
        if weaker == stronger {
            weaker
        } else {
            self.atom(formula)
        }
    }

    fn atom(&mut self, formula: &Term) -> Term {
        if !self.atoms.contains(formula) {
            self.count += 1;
            let variable = Term::var(Var {
                name: format!("#atom{}", self.count).into(),
                sort: Sort::Bool,
                range: None,
            });
            let swapped = disjoint(formula).map(|(word, a, b)| is_disjoint(word, b, a));
            let spellings = swapped.into_iter().chain([formula.clone()]);
            self.atoms
                .extend(spellings.map(|spelling| (spelling, variable.clone())));
        }
        self.atoms[formula].clone()
    }
}
