//! Proves that one law returns `true` on all inputs, and never panics or overflows.
//!
//! A law guides its own proof. To prove `!p || q` is to prove `q` given `p`. To prove `p && q` is to
//! prove `p`, and then `q` given `p`. A parameter called `k` takes each value up to 128 in turn, and
//! then all the others at once. Each step goes to the solver, whose unknown answer proves nothing.

use amurth2_check::solver::{Answer, Effort, Solver};
use amurth2_ir::spec::{
    Assignment, Constant, Function, IntType, Op, Outcome, Range, Reading, Sort, Term, TermMap, Var,
};

/// The widths to which an `Int` is narrowed, where a law's premise allows it.
const WIDTHS: [u32; 3] = [133, 272, 301];

#[derive(Debug, PartialEq)]
pub enum Flaw {
    /// With the inputs that show it.
    False(String),
    /// With the step that the solver could not decide.
    Unknown(String),
    /// No input was found that meets the premises.
    Vacuous,
}

/// `lemmas` has the law's parameters. The caller must know that it is true wherever it does not fail.
pub fn prove(solver: &mut Solver, law: &Function, lemmas: Option<&Function>) -> Result<(), Flaw> {
    let (claim, fails) = (
        law.body.value.term(),
        law.body.failure.occurs(Reading::Machine),
    );
    let (premise, conclusion) = match (claim.op(), claim.operands()) {
        (Op::Or, [exception, rest]) => (exception.not(), rest.clone()),
        _ => (Term::bool(true), claim.clone()),
    };
    // Where the premise is false, the law is true. It must not fail there either.
    let unmet = [(premise.clone(), false), (premise.not(), true)];
    let unmet = unmet
        .into_iter()
        .filter(|(term, _)| term.as_bool().is_none());
    let unmet = unmet
        .map(|(term, value)| (term, Term::bool(value)))
        .collect();
    let ways = |fails: &Term| Term::narrowed(std::slice::from_ref(fails))[0].flatten(&Op::Or);
    for way in ways(&fails.substitute(&unmet)) {
        refute(solver, &premise.not().and(&way), "a failure in the premise")?;
    }

    let (known, fails) = match lemmas.map(|lemmas| lemmas.call(&law.params)) {
        Some(Outcome { value, failure }) => (
            value.term().clone(),
            fails.or(&failure.occurs(Reading::Machine)),
        ),
        None => (Term::bool(true), fails),
    };
    let narrower = narrower(solver, &premise);
    let terms = Term::substitute_all(&[premise, known, conclusion, fails], &narrower);
    let mut is_met = false;
    for case in cases(law) {
        let [premise, known, conclusion, fails] = &Term::substitute_all(&terms, &case)[..] else {
            unreachable!("there are four terms");
        };
        let mut steps = Vec::new();
        split(premise, conclusion, &mut steps);
        for (index, (given, claim)) in steps.iter().enumerate() {
            let step = format!("step {index}");
            refute(solver, &given.and(known).and(&claim.not()), &step)?;
        }
        for way in ways(fails) {
            refute(solver, &premise.and(&way), "a panic or an overflow")?;
        }
        is_met = is_met || steps.iter().all(|(given, _)| is_possible(solver, given));
    }
    is_met.then_some(()).ok_or(Flaw::Vacuous)
}

/// Substitutions that cover, between them, every input.
fn cases(law: &Function) -> Vec<TermMap<Term>> {
    let mut leaves = law.params.iter().flat_map(|param| &param.leaves);
    let Some(k) = leaves.find(|leaf| name(leaf) == "k") else {
        return vec![TermMap::default()];
    };
    assert_eq!(k.as_var().and_then(|k| k.range), Some(IntType::U32));
    let values = (0..=128)
        .map(Term::int)
        .chain([Term::int(129).binary(Op::Max, k)]);
    let case = |value| TermMap::from_iter([(k.clone(), value)]);
    values.map(case).collect()
}

/// For each `Int`, a variable of the narrowest type that `premise` is proved to keep it in. The
/// ranges of terms then settle most tests for overflow.
fn narrower(solver: &mut Solver, premise: &Term) -> TermMap<Term> {
    let conjuncts = premise.flatten(&Op::And);
    let narrowed = |variable: &Term| {
        let is_own = |conjunct: &&Term| Term::variables([*conjunct]) == [variable];
        let bounds = Term::all(conjuncts.iter().filter(is_own).cloned());
        let var = variable.as_var()?.clone();
        let is_implied = |ty: &IntType| {
            let escapes = bounds.and(&variable.unary(Op::Fits(*ty)).not());
            var.range.is_some_and(|range| range.bits > ty.bits)
                && matches!(solver.decide(&escapes, Effort::Final), Answer::Unsat)
        };
        let range = Some(WIDTHS.map(IntType::signed).into_iter().find(is_implied)?);
        Some((variable.clone(), Term::var(Var { range, ..var })))
    };
    (Term::variables([premise]).into_iter().filter_map(narrowed)).collect()
}

/// Adds claims, each with what is given for it, that together prove `claim`.
fn split(given: &Term, claim: &Term, steps: &mut Vec<(Term, Term)>) {
    match (claim.op(), claim.operands()) {
        (Op::Or, [exception, rest]) => split(&given.and(&exception.not()), rest, steps),
        (Op::And, [first, rest]) => {
            split(given, first, steps);
            split(&given.and(first), rest, steps);
        }
        _ => steps.push((given.clone(), claim.clone())),
    }
}

fn refute(solver: &mut Solver, formula: &Term, step: &str) -> Result<(), Flaw> {
    let formula = &Term::narrowed(std::slice::from_ref(formula))[0];
    if let Answer::Unsat = solver.decide_within(&outline(formula), Effort::Final, Solver::GLANCE) {
        return Ok(());
    }
    match solver.decide(formula, Effort::Final) {
        Answer::Unsat => Ok(()),
        Answer::Sat(model) => Err(Flaw::False(format!("{step}, at {}", show(formula, &model)))),
        Answer::Unknown => Err(Flaw::Unknown(step.into())),
    }
}

/// Small numbers meet most premises, and are far quicker to try than the solver.
fn is_possible(solver: &mut Solver, given: &Term) -> bool {
    let (variables, mut random) = (Term::variables([given]), fastrand::Rng::with_seed(1));
    let is_met = |_| {
        let mut values = Assignment::default();
        for variable in &variables {
            values.set(variable, Constant::Int(random.u8(..3).into()));
        }
        values.holds(given)
    };
    (0..100).any(is_met) || matches!(solver.decide(given, Effort::Final), Answer::Sat(_))
}

/// `formula` with an unknown in place of each term that is not linear. It has every model that
/// `formula` has, and is enough for a step that only puts lemmas together.
fn outline(formula: &Term) -> Term {
    let (ranges, mut bounds) = (Range::of_all([formula]), Vec::new());
    let outlined = Term::rewrite(std::slice::from_ref(formula), |term, _| {
        let is_linear = matches!(
            term.op(),
            Op::Var(_) | Op::Const(_) | Op::Ite | Op::Neg | Op::Add | Op::Sub | Op::Min | Op::Max
        );
        (term.sort() == Sort::Int && !is_linear).then(|| {
            let unknown = Term::var(Var {
                name: format!("#{}", bounds.len()).into(),
                sort: Sort::Int,
                range: None,
            });
            let within = |Range { least, greatest }| {
                (Term::int(least).le(&unknown)).and(&unknown.le(&Term::int(greatest)))
            };
            bounds.push(ranges[term].clone().map_or(Term::bool(true), within));
            unknown
        })
    });
    Term::all(outlined.into_iter().chain(bounds))
}

fn name(variable: &Term) -> &str {
    variable.as_var().map_or("", |var| &var.name)
}

fn show(formula: &Term, model: &Assignment) -> String {
    let variables = Term::variables([formula]).into_iter();
    let each = variables.map(|v| format!("{} = {:?}", name(v), model.eval(v)));
    Vec::from_iter(each).join(", ")
}
