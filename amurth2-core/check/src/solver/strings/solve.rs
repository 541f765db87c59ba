//! Whether some strings satisfy a list of literals.
//!
//! A relation that holds of a variable defines it: `x.starts_with(p)` makes `x` into `p` and
//! something more. Then languages flow from variables up to results, which refutes most lists, and
//! from results back down to variables, which is exact for patterns and leaves witnesses.

use amurth2_ir::automata::Placement;
use amurth2_ir::spec::{Op, Reading, Term, TermMap, TextOp, Type, Value};

use super::flow::Flow;
use super::languages::{Language, Languages};
use super::literals::{Literal, relation};
use super::order;

pub enum Solution {
    Impossible,
    /// Any choice for the `free` variables satisfies the patterns. Relations are left to chance.
    Possible {
        free: Vec<(Term, Language)>,
        defined: Vec<(Term, Term)>,
    },
    Unknown,
}

pub fn solve(languages: &mut Languages, literals: &[Literal]) -> Solution {
    if order::is_broken(literals) {
        return Solution::Impossible;
    }
    let mut atoms: Vec<_> = literals.iter().map(|l| l.atom.clone()).collect();
    let defined = eliminate(&mut atoms, literals);
    let positions = literals.iter().flat_map(|l| l.positions.clone());
    let roots = atoms.iter().chain(defined.iter().map(|pair| &pair.1));
    let mut flow = Flow::new(languages, roots, positions.collect());
    let (mut required, mut relations) = (TermMap::default(), Vec::new());
    for (atom, &Literal { holds, .. }) in atoms.iter().zip(literals) {
        if atom.as_bool().or_else(|| is_evident(atom).then_some(true)) == Some(!holds) {
            return Solution::Impossible;
        } else if let Some(TextOp::Matches(pattern)) = atom.text_op() {
            let mut language = flow.languages.of_pattern(pattern);
            if !holds {
                language = language.and_then(|language| flow.languages.not(language));
            }
            flow.narrow(&mut required, &atom.operands()[0], language);
        } else if !is_evident(atom) {
            relations.extend(relation(atom).map(|relation| (relation, holds)));
        }
    }
    let Some(known) = flow.upward(&required) else {
        return Solution::Impossible;
    };
    let is_possible = |&((placement, whole, part), holds): &((_, &Term, &Term), _)| {
        flow.can_relate(placement, known[whole], known[part], holds)
    };
    if !relations.iter().all(is_possible) {
        return Solution::Impossible;
    }
    let mut known = known;
    for &((placement, whole, part), _) in relations.iter().filter(|relation| relation.1) {
        flow.pin(&mut known, placement, whole, part);
    }
    match flow.witnesses(known) {
        Some(free) => Solution::Possible { free, defined },
        None if flow.is_exhaustive => Solution::Impossible,
        None => Solution::Unknown,
    }
}

/// Replaces each variable that a literal defines, and returns the definitions.
fn eliminate(atoms: &mut Vec<Term>, literals: &[Literal]) -> Vec<(Term, Term)> {
    let (mut variables, mut definitions) = (Vec::new(), Vec::new());
    for index in (0..atoms.len()).filter(|&index| literals[index].holds) {
        let Some((variable, definition)) = definition(&atoms[index], index) else {
            continue;
        };
        let map = TermMap::from_iter([(variable.clone(), definition.clone())]);
        *atoms = Term::substitute_all(atoms, &map);
        definitions = Term::substitute_all(&definitions, &map);
        variables.push(variable);
        definitions.push(definition);
    }
    variables.into_iter().zip(definitions).collect()
}

fn definition(atom: &Term, index: usize) -> Option<(Term, Term)> {
    let is_free = |variable: &Term, other: &Term| {
        variable.as_var().is_some() && !Term::variables([other]).contains(&variable)
    };
    if let Some(TextOp::Matches(pattern)) = atom.text_op() {
        let (variable, text) = (&atom.operands()[0], Term::text(pattern.as_literal()?));
        return is_free(variable, &text).then(|| (variable.clone(), text));
    }
    let (placement, whole, part) = relation(atom)?;
    if !is_free(whole, part) {
        let is_defined = placement == Placement::Whole && is_free(part, whole);
        return is_defined.then(|| (part.clone(), whole.clone()));
    }
    let margin = |side: &str, is_open: bool| match is_open {
        true => Value::variable(&format!("#{side} {index}"), &Type::Str, Reading::Machine).leaves,
        false => Vec::new(),
    };
    let (before, after) = placement.margins();
    let pieces = [
        margin("before", before),
        vec![part.clone()],
        margin("after", after),
    ]
    .concat();
    Some((
        whole.clone(),
        pieces.into_iter().reduce(|a, b| a.concat(&b))?,
    ))
}

/// Whether a relation holds by the form of its two sides.
fn is_evident(atom: &Term) -> bool {
    const TALLEST: u32 = 10;
    let pieces = |text: &Term| text.flatten(&Op::Text(TextOp::Concat));
    relation(atom).is_some_and(|(placement, whole, part)| {
        atom.height() <= TALLEST && placement.holds(&pieces(whole), &pieces(part))
    })
}
