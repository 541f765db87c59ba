//! Prints the functions that call the floor.

use std::fmt::Write;

use amurth2_ir::spec::{Constant, IntType, Op, Sort, Term, TermMap, Type};
use num_bigint::BigInt;

use super::layout::{Layout, big, word};
use super::model::{Kind, Model, Move, Part};
use super::program::{Fact, Input, Inputs};
use crate::emit::{Names, Unprintable};

/// A formula that is nested deeper than this gets a name.
const DEEPEST: usize = 12;

/// What the inputs of a closure are called.
pub struct Labels<'a> {
    pub names: &'a Names,
    pub inputs: &'a Inputs,
    pub fields: &'a [String],
    pub members: &'a [String],
    pub observed: &'a [String],
}

/// The body of a closure whose parameter is `v`.
pub struct Closure<'a> {
    labels: &'a Labels<'a>,
    names: Names,
    /// For the fields, the members and the observed quantities: the name of each that is read.
    read: [Vec<Option<String>>; 3],
    lets: String,
    /// Each term's text, and how deeply that nests.
    printed: TermMap<(String, usize)>,
}

impl<'a> Closure<'a> {
    /// Names each term that `roots` use twice.
    pub fn new(labels: &'a Labels<'a>, roots: &[Term]) -> Self {
        let mut this = Self {
            names: labels.names.clone(),
            read: [labels.fields, labels.members, labels.observed].map(|all| vec![None; all.len()]),
            lets: String::new(),
            printed: TermMap::default(),
            labels,
        };
        this.names.fresh("v");
        let (terms, mut uses) = (Term::subterms(roots), TermMap::<usize>::default());
        for used in terms.iter().flat_map(|term| term.operands()).chain(roots) {
            uses.insert(used.clone(), uses.get(used).map_or(1, |count| count + 1));
        }
        let (inputs, steps): (Vec<_>, Vec<_>) =
            terms.into_iter().partition(|t| t.as_var().is_some());
        for term in inputs.into_iter().chain(steps) {
            let below = term
                .operands()
                .iter()
                .map(|operand| this.printed[operand].1)
                .max();
            let (mut text, mut depth) = (this.text(term), below.map_or(0, |depth| depth + 1));
            let is_long = text.contains('(') && term.as_constant().is_none();
            if is_long && (uses[term] > 1 || depth > DEEPEST) {
                let name = this.names.fresh(this.noun(term));
                let _ = write!(this.lets, "let {name} = {text};");
                (text, depth) = (name, 0);
            }
            this.printed.insert(term.clone(), (text, depth));
        }
        this
    }

    pub fn formula(&self, term: &Term) -> &str {
        &self.printed[term].0
    }

    pub fn answer(&self, terms: &[Term]) -> String {
        // rustc could not infer the type of an empty array.
        if terms.is_empty() {
            return String::new();
        }
        let literals = Option::<Vec<_>>::from_iter(terms.iter().map(|term| match term.as_bool() {
            Some(truth) => Some(u8::from(truth).to_string()),
            None => literal(term),
        }));
        let formulas = || terms.iter().map(|term| self.formula(term).into()).collect();
        format!(
            "v.answer([{}]);",
            literals.unwrap_or_else(formulas).join(",")
        )
    }

    /// The whole closure, which ends in `statements`.
    pub fn finish(&self, statements: &str) -> String {
        let mut text = String::new();
        for (read, method) in self.read.iter().zip(["fields", "members", "observed"]) {
            if let Some(last) = read.iter().rposition(Option::is_some) {
                let names = read[..=last]
                    .iter()
                    .map(|name| name.as_deref().unwrap_or("_"));
                let _ = write!(
                    text,
                    "let [{}] = v.{method}();",
                    Vec::from_iter(names).join(",")
                );
            }
        }
        format!("|v| {{ {text} {} {statements} }}", self.lets)
    }

    fn input(&mut self, kind: usize, place: usize) -> String {
        let labels = [
            self.labels.fields,
            self.labels.members,
            self.labels.observed,
        ][kind];
        let names = &mut self.names;
        (self.read[kind][place].get_or_insert_with(|| names.fresh(&labels[place]))).clone()
    }

    fn text(&mut self, term: &Term) -> String {
        match term.op() {
            Op::Var(_) => match &self.labels.inputs[term] {
                Input::Field(place) => self.input(0, *place),
                Input::Member(place) => self.input(1, *place),
                Input::Fact(of, asked) => fact(&self.input(2, *of), asked),
            },
            Op::Const(Constant::Int(n)) => number(n),
            Op::Const(truth) => format!("v.truth({truth})"),
            op => self.applied(op, term.operands()),
        }
    }

    fn applied(&self, op: &Op, operands: &[Term]) -> String {
        let (mut method, mut operands) = (spelling(op), Vec::from_iter(operands));
        if let [negated] = operands[..]
            && (op, negated.op()) == (&Op::Not, &Op::Eq)
            && self.formula(negated).contains('(')
        {
            (method, operands) = ("ne", negated.operands().iter().collect());
        }
        // A literal can stand only on the right.
        if operands.len() == 2 && literal(operands[0]).is_some() {
            let mirrored = match method {
                "le" => Some("ge"),
                "lt" => Some("gt"),
                _ => (op.is_commutative() || method == "ne").then_some(method),
            };
            if let Some(mirrored) = mirrored {
                method = mirrored;
                operands.reverse();
            }
        }
        let first = self.formula(operands[0]);
        let rest = operands[1..]
            .iter()
            .map(|&t| literal(t).unwrap_or_else(|| self.formula(t).into()));
        let rest = Vec::from_iter(rest.chain(op.word().map(word_path))).join(",");
        match method {
            _ if method.len() > 1 => format!("({first}).{method}({rest})"),
            _ if operands.len() == 1 => format!("{method}({first})"),
            _ => format!("({first}) {method} ({rest})"),
        }
    }

    /// What a person would call the value of `term`.
    fn noun(&self, term: &Term) -> &'static str {
        match (term.op(), self.labels.inputs.get(term)) {
            (_, Some(Input::Fact(_, Fact::Least))) => "least",
            (_, Some(Input::Fact(_, Fact::Greatest))) => "greatest",
            (_, Some(Input::Fact(_, Fact::Step))) => "step",
            (_, Some(Input::Fact(_, Fact::Gap { .. }))) => "gap",
            _ if term.sort() == Sort::Bool => "test",
            (Op::Wrap(_), _) => "wrapped",
            (Op::Ite, _) => "chosen",
            (op, _) => crate::emit::noun(op),
        }
    }
}

fn spelling(op: &Op) -> &'static str {
    match op {
        Op::Not => "!",
        Op::And => "&",
        Op::Or => "|",
        Op::Neg | Op::Sub => "-",
        Op::Add => "+",
        Op::Mul => "*",
        Op::Div => "/",
        Op::Rem => "%",
        Op::Ite => "select",
        Op::Eq => "eq",
        Op::Lt => "lt",
        Op::Le => "le",
        Op::DivEuclid => "div_euclid",
        Op::RemEuclid => "rem_euclid",
        Op::Min => "min",
        Op::Max => "max",
        Op::Gcd => "gcd",
        Op::Wrap(_) => "wrap",
        Op::Fits(_) => "fits",
        Op::BitNot(_) => "bit_not",
        Op::BitAnd(_) => "bit_and",
        Op::BitOr(_) => "bit_or",
        Op::BitXor(_) => "bit_xor",
        Op::Shl(_) => "shl",
        Op::Shr(_) => "shr",
        Op::CountOnes(_) => "count_ones",
        Op::LeadingZeros(_) => "leading_zeros",
        Op::TrailingZeros(_) => "trailing_zeros",
        _ => unreachable!("{op:?} is not expressible"),
    }
}

fn fact(seen: &str, asked: &Fact) -> String {
    match asked {
        Fact::Gap { place, count } => format!("{seen}.gap({place}, {count})"),
        Fact::After(from) => format!("{seen}.after({})", fact(seen, from)),
        Fact::Before(from) => format!("{seen}.before({})", fact(seen, from)),
        Fact::Number(n) => n.to_string(),
        plain => format!("{seen}.{}()", format!("{plain:?}").to_lowercase()),
    }
}

fn literal(term: &Term) -> Option<String> {
    let n = term.as_constant()?.integer()?;
    i128::try_from(n).ok().map(|n| n.to_string())
}

fn number(n: &BigInt) -> String {
    match (i128::try_from(n), u128::try_from(n)) {
        (Ok(n), _) => format!("v.int({n})"),
        (_, Ok(n)) => format!("v.unsigned({n:#x})"),
        _ => {
            let (high, low) = (n >> 64, IntType::U64.wrap(n));
            format!("({}) * {} + {low}", number(&high), 1_u128 << 64)
        }
    }
}

fn word_path(ty: IntType) -> String {
    format!("floor::{}", word(ty).expect("the terms are expressible").1)
}

/// What to call each number of a value that is called `whole`.
pub fn labels(whole: &str, layout: &Layout) -> Vec<String> {
    let label = |(place, leaf): (usize, &amurth2_ir::spec::Leaf)| {
        let path = leaf.path.replace(".Finite.0", "").replace(".Some.0", "");
        let is_tag = layout.is_choice(place) && leaf.scalar.sort() == Sort::Int;
        format!("{whole}{path}{}", if is_tag { ".variant" } else { "" })
    };
    layout.leaves.iter().enumerate().map(label).collect()
}

/// The function called `name`, which describes a domain. Without `has_way_back`, it serves only for inputs.
pub fn description(model: &Model, name: &str, names: &Names, has_way_back: bool) -> String {
    let (members, inputs) = (labels("x", &model.member), model.members());
    let mut observed = members.clone();
    observed.resize(model.observed.len(), "quantity".into());
    let labels = Labels {
        names,
        inputs: &inputs,
        fields: &[],
        members: &members,
        observed: &observed,
    };
    let words = model
        .member
        .leaves
        .iter()
        .map(|leaf| word_path(leaf.scalar.word()));
    let bottom = model.bottom.filter(|_| has_way_back).map(|bottom| {
        answering(
            &labels,
            &Vec::from_iter(bottom.iter().map(|n| Term::int(big(*n)))),
        )
    });
    let parts = model
        .parts
        .iter()
        .map(|own| part(model, own, &labels, has_way_back));
    format!(
        "fn {name}() -> floor::Domain {{ floor::Domain {{ member: &[{}], observe: {}, parts: &[{}], \
         bottom: {}, wanted: floor::{:?} }} }}",
        Vec::from_iter(words).join(","),
        observe(model, &labels),
        Vec::from_iter(parts).join(","),
        optional(bottom),
        model.wanted,
    )
}

fn observe(model: &Model, labels: &Labels) -> String {
    let is_needed = |term: &&Term| term.as_bool().is_none();
    let conditions = model.observed.iter().map(|(condition, _)| condition);
    let roots = conditions.chain([&model.well_formed]).filter(is_needed);
    let roots = roots.chain(model.observed.iter().map(|(_, quantity)| quantity));
    let closure = Closure::new(labels, &Vec::from_iter(roots.cloned()));
    let assumed = Some(&model.well_formed).filter(is_needed);
    let mut text =
        String::from_iter(assumed.map(|term| format!("v.assume({});", closure.formula(term))));
    for (condition, quantity) in &model.observed {
        let quantity = closure.formula(quantity);
        let _ = match Some(condition).filter(is_needed) {
            Some(condition) => write!(
                text,
                "v.observe_if({}, {quantity});",
                closure.formula(condition)
            ),
            None => write!(text, "v.observe({quantity});"),
        };
    }
    closure.finish(&text)
}

fn part(model: &Model, part: &Part, around: &Labels, has_way_back: bool) -> String {
    let all = labels("", &model.fields);
    let labels = &Labels {
        inputs: &part.inputs,
        fields: &Vec::from_iter(part.fields.iter().map(|&field| all[field].clone())),
        ..*around
    };
    let test = |term: &Term| {
        let closure = Closure::new(labels, std::slice::from_ref(term));
        closure.finish(closure.formula(term))
    };
    let step = |Move { kind, steps }: &Move| {
        let steps = steps.as_ref().map(|terms| answering(labels, terms));
        match kind {
            Kind::Offer => format!("floor::Offer({})", steps.unwrap_or_default()),
            Kind::Lower(place) => format!("floor::Lower({place}, {})", optional(steps)),
            Kind::Raise(place) => format!("floor::Raise({place}, {})", optional(steps)),
            Kind::TryAll(place, count) => {
                format!("floor::TryAll({place}, {count}, {})", optional(steps))
            }
            Kind::ClearBits(_) | Kind::SetBits(_) => format!("floor::{kind:?}"),
        }
    };
    format!(
        "floor::Part {{ fields: &{:?}, gamma: {}, valid: {}, back: &[{}] }}",
        part.fields,
        test(&part.gamma),
        optional(
            Some(&part.valid)
                .filter(|valid| valid.as_bool() != Some(true))
                .map(test)
        ),
        Vec::from_iter(part.back.iter().filter(|_| has_way_back).map(step)).join(","),
    )
}

fn answering(labels: &Labels, terms: &[Term]) -> String {
    let closure = Closure::new(labels, terms);
    closure.finish(&closure.answer(terms))
}

fn optional(text: Option<String>) -> String {
    text.map_or("None".into(), |text| format!("Some({text})"))
}

/// `describe_known_bits`, for `KnownBits`.
pub fn description_name(ty: &Type) -> String {
    let words = ty.to_string().replace("r#", "");
    let spaced = words
        .chars()
        .flat_map(|c| [c.is_uppercase().then_some('_'), Some(c)]);
    format!("describe_{}", String::from_iter(spaced.flatten()))
}

/// The formatter keeps a closure on the line of its call only if that has no `&`, so those come last.
pub fn formatted(function: &str) -> Result<String, Unprintable> {
    let text = crate::emit::format(function).ok_or_else(|| Unprintable::Name(function.into()))?;
    Ok(text.replace("|v|", "&|v|"))
}
