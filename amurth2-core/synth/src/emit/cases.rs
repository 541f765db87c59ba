//! Prints what depends on nothing but the variants of one or two enums, by trying each case.

use amurth2_ir::spec::{Op, Term, TermMap, Type, Value};

use super::code::{Form, Id};
use super::names::variant_path;
use super::printer::{Printed, Printer};

/// No table has more cells than this, unless it is over a single enum.
const MOST_CASES: usize = 256;

/// The places of the enums whose tags are a term's only variables, in order. `None` if it has
/// other variables, or more than two.
pub type Tags = Option<Vec<usize>>;

/// One variant of each enum.
type Case = Vec<usize>;

impl Printer<'_> {
    pub fn tags_of(&mut self, term: &Term) -> Tags {
        if let Some(tags) = self.tags.get(term) {
            return tags.clone();
        }
        let tags = if term.as_var().is_some() {
            let place = self.variables.get(term).copied();
            (place.filter(|&place| self.places[place].value.ty.has_tag())).map(|place| vec![place])
        } else {
            let parts = term.operands().iter().map(|operand| self.tags_of(operand));
            parts.collect::<Option<Vec<_>>>().map(|parts| {
                let mut places = parts.concat();
                places.sort_unstable();
                places.dedup();
                places
            })
        };
        let tags = tags.filter(|places| match places[..] {
            [] | [_] => true,
            [a, b] => self.variants(a) * self.variants(b) <= MOST_CASES,
            _ => false,
        });
        self.tags.insert(term.clone(), tags.clone());
        tags
    }

    /// A condition on tags as `matches!`. Tests of two enums stay apart if the term has them so.
    pub fn matches(&mut self, term: &Term) -> Printed<Option<Id>> {
        let is_connective = matches!(term.op(), Op::And | Op::Or | Op::Ite);
        let places = self.tags_of(term).unwrap_or_default();
        if places.is_empty() || (places.len() > 1 && is_connective) {
            return Ok(None);
        }
        let holds = |case: &Case| term.substitute(&self.assume(&places, case)).as_bool();
        let (yes, no): (Vec<_>, Vec<_>) =
            (self.cases(&places).into_iter()).partition(|case| holds(case) == Some(true));
        if yes.is_empty() || no.is_empty() {
            return Ok(Some(self.code.atom(&no.is_empty().to_string())));
        }
        let is_negated = no.len() < yes.len();
        let cases = if is_negated { no } else { yes };
        let (scrutinee, operands) = self.scrutinee(&places);
        let template = format!("matches!({scrutinee}, {})", self.pattern(&places, &cases)?);
        let test = self.code.operation("", &template, &operands);
        let place = &self.places[places[0]];
        self.code.nodes[test].hint = match (&place.value.ty, &cases.concat()[..]) {
            (Type::Adt(adt), &[index]) => format!("{}_is_{}", place.name, adt.variants[index].name),
            _ => format!("{}_matches", place.name),
        };
        Ok(Some(if is_negated {
            self.code.operation("is_other", "!$", &[test])
        } else {
            test
        }))
    }

    /// `value` as a `match`, if `leaf` is one of its leaves and a table over tags.
    pub fn table(&mut self, leaf: &Term, value: &Value) -> Printed<Option<Id>> {
        let places = self.tags_of(leaf).unwrap_or_default();
        let is_one_test = *leaf.op() == Op::Ite
            && (leaf.operands()[1..].iter()).all(|side| side.as_constant().is_some());
        if places.is_empty() || is_one_test {
            return Ok(None);
        }
        let mut arms: Vec<(Id, Vec<Case>)> = Vec::new();
        for case in self.cases(&places) {
            let result = self.value(&value.substitute(&self.assume(&places, &case)))?;
            match arms.iter_mut().find(|(other, _)| *other == result) {
                Some((_, cases)) => cases.push(case),
                None => arms.push((result, vec![case])),
            }
        }
        let Some(commonest) = (0..arms.len()).max_by_key(|&arm| arms[arm].1.len()) else {
            return Ok(None);
        };
        if arms.len() == 1 {
            return Ok(Some(arms[0].0));
        }
        let rest = (arms[commonest].1.len() > 2).then(|| arms.remove(commonest).0);
        let (scrutinee, mut operands) = self.scrutinee(&places);
        let mut template = format!("match {scrutinee} {{");
        for (result, cases) in &arms {
            template += &format!("{} => @", self.pattern(&places, cases)?);
            operands.push(*result);
        }
        template += if rest.is_some() { "_ => @ }" } else { "}" };
        operands.extend(rest);
        let table = self.code.add(Form::Choice, "case", &template, &operands);
        Ok(Some(table))
    }

    fn variants(&self, place: usize) -> usize {
        match &self.places[place].value.ty {
            Type::Adt(adt) => adt.variants.len(),
            _ => 1,
        }
    }

    fn cases(&self, places: &[usize]) -> Vec<Case> {
        places.iter().fold(vec![Vec::new()], |cases, &place| {
            let extend =
                |case: Case| (0..self.variants(place)).map(move |v| [&case[..], &[v]].concat());
            cases.into_iter().flat_map(extend).collect()
        })
    }

    fn assume(&self, places: &[usize], case: &Case) -> TermMap<Term> {
        let tags = places.iter().map(|&place| self.places[place].value.term());
        tags.cloned()
            .zip(case.iter().map(|&v| Term::int(v)))
            .collect()
    }

    fn scrutinee(&self, places: &[usize]) -> (&'static str, Vec<Id>) {
        let paths = places.iter().map(|&place| self.places[place].path);
        let moves = |&place: &usize| self.places[place].value.ty.holds_text();
        let template = match places {
            [_] => "$",
            _ if places.iter().any(moves) => "(&$, &$)",
            _ => "($, $)",
        };
        (template, paths.collect())
    }

    /// Matches exactly `cases`, which are in order. Rows with the same columns are written once.
    fn pattern(&self, places: &[usize], cases: &[Case]) -> Printed<String> {
        let &[first, second] = places else {
            return self.alternatives(places[0], &cases.concat());
        };
        let mut blocks: Vec<(Vec<usize>, Vec<usize>)> = Vec::new();
        for row in cases.chunk_by(|a, b| a[0] == b[0]) {
            let columns: Vec<_> = row.iter().map(|case| case[1]).collect();
            match blocks.iter_mut().find(|(_, other)| *other == columns) {
                Some((rows, _)) => rows.push(row[0][0]),
                None => blocks.push((vec![row[0][0]], columns)),
            }
        }
        let pairs = blocks.iter().map(|(rows, columns)| {
            let rows = self.alternatives(first, rows)?;
            Ok(format!("({rows}, {})", self.alternatives(second, columns)?))
        });
        Ok(pairs.collect::<Printed<Vec<_>>>()?.join(" | "))
    }

    fn alternatives(&self, place: usize, variants: &[usize]) -> Printed<String> {
        let adt = match &self.places[place].value.ty {
            Type::Adt(adt) if variants.len() < adt.variants.len() => adt,
            _ => return Ok("_".into()),
        };
        let patterns = variants.iter().map(|&index| {
            let variant = &adt.variants[index];
            let fields = match (variant.fields.len(), variant.is_tuple()) {
                (0, _) => "",
                (1, true) => "(_)",
                (_, true) => "(..)",
                (_, false) => " { .. }",
            };
            Ok(variant_path(adt, index)? + fields)
        });
        Ok(patterns.collect::<Printed<Vec<_>>>()?.join(" | "))
    }
}
