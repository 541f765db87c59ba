//! The last proof of an entry that is too large to inline: one function at a time.
//!
//! A function on [`Facts`] is proved to meet a contract. In later functions a call to it is an
//! unknown value of which only that contract is assumed. The contract is chosen by the function's
//! name, but that choice needs no trust: whatever is assumed has been proved.

mod checks;

pub use self::checks::{check_layered_method, check_layered_reduction, check_layered_transformer};

use amurth2_ir::spec::{
    Facts, IntType, Layer, Op, Outcome, Problem, Reading, Term, Type, Value, Var,
};

use super::{Verdict, check_words};
use crate::solver::{Effort, Solver};

/// A contract is a list of these. Each is a premise and what follows from it.
type Clause = (Term, Term);

/// The concrete values that contracts speak of. They are variables, or terms over those, so what
/// is proved of them is proved of any.
struct Layers<'a> {
    /// A concrete input for each argument, if the entry is an operation's.
    members: Vec<Term>,
    returns: Term,
    result: Term,
    /// The functions whose contracts are proved.
    proved: Vec<&'a str>,
}

impl<'a> Layers<'a> {
    /// Proves the contracts in an operation's entry. A refutation names the function.
    fn of_operation(
        solver: &mut Solver,
        problem: &Problem,
        layers: &'a [Layer],
    ) -> Result<Self, Verdict<String>> {
        let leaf = |value: &Value| match value.ty {
            Type::Int(_) | Type::Bool => Ok(value.term().clone()),
            _ => Err(Verdict::Unknown),
        };
        let members: Result<_, _> = problem.members().iter().map(leaf).collect();
        let this = Self {
            members: members?,
            returns: problem.returns.clone(),
            result: leaf(&problem.result)?,
            proved: Vec::new(),
        };
        this.prove(solver, layers)
    }

    /// The same for a domain's entry, where the one concrete value is `x`.
    fn of_domain(
        solver: &mut Solver,
        x: &Value,
        layers: &'a [Layer],
    ) -> Result<Self, Verdict<String>> {
        let (Type::Int(_) | Type::Bool) = x.ty else {
            return Err(Verdict::Unknown);
        };
        let this = Self {
            members: Vec::new(),
            returns: Term::bool(false),
            result: x.term().clone(),
            proved: Vec::new(),
        };
        this.prove(solver, layers)
    }

    fn prove(mut self, solver: &mut Solver, layers: &'a [Layer]) -> Result<Self, Verdict<String>> {
        let any = Value::variable("#v", &Type::Int(IntType::U64), Reading::Machine);
        for layer in layers.iter().filter(|layer| layer.is_opaque) {
            let params: &Vec<Value> = &layer.function.params.iter().map(stored).collect();
            let (outcome, assumed) = self.enter(layer, params, &any.leaves)?;
            let clauses = self.contract(&layer.name, params, &outcome.value, &any.leaves);
            meets(
                solver,
                layer,
                &Term::bool(true),
                (&outcome, &assumed),
                clauses,
            )?;
            self.proved.push(&layer.name);
        }
        Ok(self)
    }

    /// What `layer` comes to on `args`, and the contracts of its calls. Those that hold of every
    /// word are stated for the concrete values and for `words`.
    fn enter(
        &self,
        layer: &Layer,
        args: &[Value],
        words: &[Term],
    ) -> Result<(Outcome, Term), Verdict<String>> {
        let params = &layer.function.params;
        if !params.iter().map(|p| &p.ty).eq(args.iter().map(|a| &a.ty)) {
            return Err(Verdict::Refuted(layer.name.clone()));
        }
        let map = Value::bind(params, args);
        let words = [&self.members[..], std::slice::from_ref(&self.result), words].concat();
        let mut assumed = Vec::new();
        for call in &layer.calls {
            // Only earlier functions can be called, so every call ends.
            if !self.proved.contains(&call.callee.as_str()) {
                return Err(Verdict::Refuted(layer.name.clone()));
            }
            let args: Vec<Value> = call.args.iter().map(|arg| arg.substitute(&map)).collect();
            let clauses = self.contract(&call.callee, &args, &call.result, &words);
            let clauses = Term::all(clauses.iter().map(|(given, claim)| given.implies(claim)));
            // On a path that is not taken, an argument need not even fit its type.
            assumed.push(Term::all(args.iter().map(fits)).implies(&clauses));
        }
        Ok((layer.function.body.substitute(&map), Term::all(assumed)))
    }

    fn contract(&self, name: &str, args: &[Value], result: &Value, words: &[Term]) -> Vec<Clause> {
        let Some(facts) = args.first().and_then(|arg| Facts::of_type(&arg.ty)) else {
            return Vec::new();
        };
        let outputs = match result.ty {
            Type::Tuple(_) => result.fields(0),
            _ => vec![result.clone()],
        };
        if args
            .iter()
            .chain(&outputs)
            .any(|value| value.ty != facts.ty)
        {
            return Vec::new();
        }
        let includes = |whole: &Value, part: &Value| -> Vec<Clause> {
            let clause = |word| (facts.holds(part, word), facts.holds(whole, word));
            words.iter().map(clause).collect()
        };
        let hold_members = |values: &[Value]| {
            let pairs = values.iter().zip(&self.members);
            Term::all(pairs.map(|(value, member)| facts.holds(value, member)))
        };
        let (inputs, seen) = args.split_at(self.members.len().min(args.len()));
        let keeps = |values: &[Value], output| -> Vec<Clause> {
            values
                .iter()
                .flat_map(|value| includes(output, value))
                .collect()
        };
        match (name.split('_').next(), &outputs[..]) {
            (Some("tighten"), [output]) => {
                // This is true of any facts, but saves each caller from proving it.
                let inhabited = |word| (facts.holds(output, word), facts.is_empty(output).not());
                let inhabited = words.iter().map(inhabited).collect();
                [
                    includes(output, &args[0]),
                    includes(&args[0], output),
                    inhabited,
                ]
                .concat()
            }
            (Some("halve"), [clear, set]) => {
                let either = |word| facts.holds(clear, word).or(&facts.holds(set, word));
                words
                    .iter()
                    .map(|word| (facts.holds(&args[0], word), either(word)))
                    .collect()
            }
            (Some("corners"), [output]) => keeps(seen, output),
            (Some("estimate" | "cases"), [output]) => {
                let given = hold_members(inputs).and(&self.returns);
                [
                    vec![(given, facts.holds(output, &self.result))],
                    keeps(seen, output),
                ]
                .concat()
            }
            (Some("split"), halves) => {
                let (first, second) = halves.split_at(halves.len() / 2);
                vec![(
                    hold_members(inputs),
                    hold_members(first).or(&hold_members(second)),
                )]
            }
            _ => Vec::new(),
        }
    }
}

/// The variables of a parameter, ranging over what they hold at run time.
fn stored(param: &Value) -> Value {
    let leaves = param.ty.leaves().into_iter().zip(&param.leaves);
    let variables = leaves.map(|(leaf, term)| match term.as_var() {
        Some(var) => Term::var(Var {
            range: leaf.scalar.storage(),
            ..var.clone()
        }),
        None => term.clone(),
    });
    param.with_leaves(variables.collect())
}

fn fits(value: &Value) -> Term {
    let leaves = value.ty.leaves().into_iter().zip(&value.leaves);
    Term::all(leaves.filter_map(|(leaf, term)| Some(term.unary(Op::Fits(leaf.scalar.storage()?)))))
}

/// Where `valid` holds, the code returns a value that fits its type and meets each clause.
fn meets(
    solver: &mut Solver,
    layer: &Layer,
    valid: &Term,
    (outcome, assumed): (&Outcome, &Term),
    clauses: Vec<Clause>,
) -> Result<(), Verdict<String>> {
    let returns = outcome.failure.occurs(Reading::Machine).not();
    let total = (valid.clone(), returns.and(&fits(&outcome.value)));
    let given = valid.and(assumed);
    let clauses = clauses
        .into_iter()
        .map(|(premise, claim)| (given.and(&premise), claim));
    for (given, claim) in std::iter::once(total).chain(clauses) {
        match check_words(solver, &given, &claim, Effort::Final) {
            Verdict::Proved => {}
            Verdict::Refuted(_) => return Err(Verdict::Refuted(layer.name.clone())),
            Verdict::Unknown => return Err(Verdict::Unknown),
        }
    }
    Ok(())
}
