//! The proof of a function that calls the floor.
//!
//! The floor's rules are proved once, for all entries. What is left for one entry is that its formulas
//! are the user's: that they state γ, the invariant and the operation. They are mostly the same terms,
//! and then no solver runs.

use std::slice;

use amurth2_ir::spec::{Domain, Method, Operation, Reading, Refusal, Term, Type, Value};
use amurth2_pieces::MOST_FIELDS;
use amurth2_pieces::engine::MOST_OBSERVED;
use amurth2_rust::lower::floor::{Entry, Operand};

use super::Text;
use super::domain::prove_constant;
use super::operation::prove_formula;
use crate::prover::Contract;
use crate::solver::{Answer, Effort, Solver};

/// Proves the function of `operation`.
pub fn operation(solver: &mut Solver, operation: &Operation, text: &Text) -> Result<(), Refusal> {
    let (signature, name) = (&operation.signature, &operation.name);
    let entry = Entry::read(text.code()).map_err(unreadable)?;
    let call = entry.call(name).map_err(unreadable)?;
    let [
        Operand::Arguments(args),
        Operand::Call(output, _),
        start,
        Operand::Closure,
    ] = &call.operands[..]
    else {
        return Err(wrong_call(name));
    };
    let places = Vec::from_iter(0..signature.args.len());
    let has_each_argument = args.iter().map(|(place, _)| place).eq(&places);
    if call.callee != "transform" || call.arity != places.len() || !has_each_argument {
        return Err(wrong_call(name));
    }
    for ((_, described), (_, domain)) in args.iter().zip(&signature.args) {
        describes(solver, &entry, described, domain)?;
    }
    describes(solver, &entry, output, &signature.output)?;

    let members = signature.args.iter().enumerate();
    let (plain, members): (Vec<_>, Vec<_>) = members
        .map(|(place, (_, domain))| unknown(&format!("#x{place}"), &domain.concrete))
        .unzip();
    let scalars = Vec::from_iter(plain.iter().flat_map(|member| member.leaves.clone()));
    let stated = entry.operation(name, &scalars).map_err(unreadable)?;
    let outcome = signature.concrete.call(&members);
    let result = outcome.value.without_bound().leaves;
    let sorts = |terms: &[Term]| Vec::from_iter(terms.iter().map(Term::sort));
    if scalars.len() > MOST_FIELDS || sorts(&stated.answers) != sorts(&result) {
        return Err(wrong_call(name));
    }
    let returns = Term::all(plain.iter().map(Value::well_formed))
        .and(&outcome.failure.occurs(Reading::Machine).not());
    let answers = stated.answers.iter().zip(&result).map(|(a, b)| a.equals(b));
    let claims = Term::all(stated.assumed.into_iter().chain(answers));
    follows(solver, &returns, &claims, "the operation")?;

    match start {
        Operand::Call(top, none) if none.is_empty() => {
            prove_constant(solver, &signature.output, text, top, true)
        }
        Operand::Call(formula, args) if *args == places => {
            prove_formula(solver, operation, text, formula).map(drop)
        }
        Operand::Copy(place)
            if signature.args[*place].1.components == signature.output.components =>
        {
            let is_argument = outcome.value.equals(&members[*place]);
            follows(solver, &returns, &is_argument, "the operation")
        }
        _ => Err(wrong_call(name)),
    }
}

/// Proves that a function of a domain's entry meets the contract of its name.
pub fn method(
    solver: &mut Solver,
    domain: &Domain,
    text: &Text,
    contract: Contract,
) -> Result<(), Refusal> {
    let (name, entry) = (
        contract.name(),
        Entry::read(text.code()).map_err(unreadable)?,
    );
    let call = entry.call(name).map_err(unreadable)?;
    let (arity, starts_from_top) = match contract {
        Contract::Reduce | Contract::IsBottom => (1, false),
        Contract::Method(Method::Constant) => (1, true),
        Contract::Method(Method::Join) => (2, true),
        Contract::Method(Method::Meet | Method::Leq) => (2, false),
        Contract::Method(Method::Widen) => return Err(wrong_call(name)),
    };
    let params = Vec::from_iter((0..arity).map(Operand::Parameter));
    let rest = call.operands.strip_prefix(&params[..]);
    match rest.filter(|_| call.callee == name && call.arity == arity) {
        Some([Operand::Call(described, _)]) if !starts_from_top => {
            describes(solver, &entry, described, domain)
        }
        Some([Operand::Call(described, _), Operand::Call(top, _)]) if starts_from_top => {
            prove_constant(solver, domain, text, top, true)?;
            describes(solver, &entry, described, domain)
        }
        _ => Err(wrong_call(name)),
    }
}

/// The function called `name` returns a true description of `domain`.
fn describes(
    solver: &mut Solver,
    entry: &Entry,
    name: &str,
    domain: &Domain,
) -> Result<(), Refusal> {
    let ((fields, a), (scalars, x)) = (unknown("#a", &domain.ty), unknown("#x", &domain.concrete));
    let description = entry.description(name, &fields.leaves, &scalars.leaves);
    let description = description.map_err(unreadable)?;
    let parts = || description.parts.iter();
    let mut owned = Vec::from_iter(parts().flat_map(|part| &part.fields));
    owned.sort_unstable();
    let words = scalars
        .ty
        .leaves()
        .into_iter()
        .map(|leaf| leaf.scalar.word());
    let is_laid_out = owned.windows(2).all(|pair| pair[0] != pair[1])
        && words.eq(description.member.iter().copied())
        && !domain.types().iter().any(Type::holds_text)
        && fields.leaves.len().max(scalars.leaves.len()) <= MOST_FIELDS
        && description.observe.answers.len() <= MOST_OBSERVED;
    if !is_laid_out {
        return Err(wrong_call(name));
    }
    let assumed = Term::all(description.observe.assumed.iter().cloned());
    follows(
        solver,
        &scalars.well_formed(),
        &assumed,
        "the concrete type",
    )?;

    let components = || domain.components.iter().map(|c| (c, c.of(&a)));
    let valid =
        Term::all(components().map(|(c, a)| c.valid.value(slice::from_ref(&a)).term().clone()));
    let mut are_equal = |given: Term, a: &Term, b: &Term, what| {
        follows(solver, &given.and(a), b, what)?;
        follows(solver, &given.and(b), a, what)
    };
    let stated = Term::all(parts().map(|part| part.valid.clone()));
    are_equal(fields.well_formed(), &valid, &stated, "`valid`")?;
    let given = Term::all([fields.well_formed(), valid, scalars.well_formed()]);
    let stated = Term::all(parts().map(|part| part.gamma.clone()));
    are_equal(given, &domain.contains(&a, &x), &stated, "`gamma`")
}

/// Any value of a type: as the floor has it, and as the specification does.
fn unknown(name: &str, ty: &Type) -> (Value, Value) {
    let plain = Value::variable(name, &ty.without_bound(), Reading::Machine);
    let value = plain.with_bound(ty);
    (plain, value)
}

fn follows(solver: &mut Solver, given: &Term, claim: &Term, what: &str) -> Result<(), Refusal> {
    let both = Term::on_words(&[given.clone(), claim.clone()]);
    let (known, mut claims) = (both[0].conjuncts(), both[1].conjuncts());
    claims.retain(|claim| !known.contains(claim));
    let breach = both[0].and(&Term::all(claims).not());
    if let Answer::Unsat = solver.decide(&breach, Effort::Final) {
        return Ok(());
    }
    Err(Refusal::new(format!(
        "could not prove that the entry's formulas state {what}"
    )))
}

fn unreadable(error: impl std::fmt::Display) -> Refusal {
    Refusal::new(format!("the entry cannot be read: {error}"))
}

fn wrong_call(name: &str) -> Refusal {
    Refusal::new(format!(
        "unsound: the entry's `{name}` does not call the floor as it must"
    ))
}
