//! The entry of an operation.

use std::sync::Arc;

use amurth2_check::entry::{self, Claim};
use amurth2_check::solver::Solver;
use amurth2_ir::spec::{Domain, Method, Operation, Problem, Reading, Refusal, Signature};

use super::length::{Answer, Lengths};
use super::unprintable;
use super::writer::{Function, Writer, Written, assemble, field};
use crate::driver::Candidate;
use crate::synthesis::precision;
use crate::synthesis::strings::Plan;

pub fn candidate(solver: &mut Solver, operation: &Operation) -> Result<Candidate, Refusal> {
    if operation.grammars.iter().any(Option::is_some) {
        let message =
            "an operation on strings is searched in the default grammar; remove `grammar`";
        return Err(Refusal::at("grammar", message));
    }
    let signature = &operation.signature;
    let problem = Problem::new(signature, Reading::Machine);
    precision::Examples::bootstrap(solver, &problem, operation)?;
    let product = signature
        .product()
        .map(Arc::as_ref)
        .filter(|_| operation.direct);
    let signatures = match product {
        Some(product) => Vec::from_iter(
            (0..product.components.len()).map(|index| projected(signature, product, index)),
        ),
        None => vec![signature.clone()],
    };
    let plans = signatures
        .iter()
        .map(|signature| Plan::search(solver, signature));
    let mut plans = plans.collect::<Result<Vec<_>, _>>()?;
    let mut attempt = |plans: &[Plan]| {
        let code = entry(operation, product, &signatures, plans).map_err(unprintable)?;
        let claim = match plans {
            [only] if only.is_ideal() => Claim::trusting_string_table(),
            _ => Claim::NOTHING,
        };
        entry::operation(solver, operation, &code)?;
        Ok(Candidate { code, claim })
    };
    let mut sound: Result<_, Refusal> = attempt(&plans);
    if sound.is_err()
        && plans
            .iter_mut()
            .fold(false, |had, plan| plan.make_plain() | had)
    {
        sound = attempt(&plans);
    }
    let sound = sound.or_else(|_| {
        plans.iter_mut().for_each(|plan| plan.table.abandon());
        attempt(&plans)
    })?;
    if sound.claim.precision().meets(operation.require) {
        return Ok(sound);
    }
    Err(Refusal::at(
        "require",
        "`require` is not met: the transformer is sound, but its certificate is `Unproved`; with \
         strings, `Ideal` needs one argument, or only class domains; write `require = sound`",
    ))
}

/// `signature` with one component in place of `product`.
fn projected(signature: &Signature, product: &Domain, index: usize) -> Signature {
    let project = |domain: &Arc<Domain>| match domain.ty == product.ty {
        true => Arc::new(domain.component(index)),
        false => domain.clone(),
    };
    Signature {
        args: Vec::from_iter(
            signature
                .args
                .iter()
                .map(|(name, domain)| (name.clone(), project(domain))),
        ),
        output: project(&signature.output),
        concrete: signature.concrete.clone(),
    }
}

fn entry(
    operation: &Operation,
    product: Option<&Domain>,
    signatures: &[Signature],
    plans: &[Plan],
) -> Written {
    let (signature, mut writer) = (&operation.signature, Writer::new(&[&operation.name]));
    let names: Vec<_> = signature
        .args
        .iter()
        .map(|arg| writer.parameter(&arg.0))
        .collect();
    let mut methods = Vec::new();
    if plans.iter().any(Plan::lists_any) {
        methods.extend(Lengths::ALPHA);
    }
    if product.is_some_and(|product| product.ty != signature.output.ty) {
        methods.push(Method::Meet);
    }
    writer.lengths = Lengths::search(plans.iter().flat_map(Plan::views), &methods);
    let on_lengths = |signature, plan| Answer::search(signature, plan, operation.budget);
    let Some(product) = product else {
        let plan = &plans[0];
        let function = writer.transformer(signature, &names, plan, &on_lengths(signature, plan))?;
        writer.export(&operation.name, &function)?;
        return writer.finish();
    };
    let mut answers = Vec::new();
    for (index, (signature, plan)) in signatures.iter().zip(plans).enumerate() {
        let function = writer.transformer(signature, &names, plan, &on_lengths(signature, plan))?;
        let hint = format!("on_{}", product.components[index].field);
        let callee = writer.define(&hint, "The transformer of one component alone.", &function);
        let args = names
            .iter()
            .zip(&operation.signature.args)
            .map(|(name, (_, domain))| {
                if domain.ty == product.ty {
                    field(product, index, name)
                } else {
                    Ok(name.clone())
                }
            });
        answers.push(format!(
            "{callee}({})",
            args.collect::<Written<Vec<_>>>()?.join(", ")
        ));
    }
    let body = if signature.output.ty == product.ty {
        assemble(product, &answers)?
    } else {
        let meet = writer.define_meet(&plans[0].output)?;
        (answers
            .into_iter()
            .reduce(|a, b| format!("{meet}(&{a}, &{b})")))
        .unwrap_or_default()
    };
    let params = names
        .iter()
        .zip(&signature.args)
        .map(|(name, arg)| (name.as_str(), &arg.1.ty));
    let function = Function::new(&params.collect::<Vec<_>>(), &signature.output.ty, body)?;
    writer.export(&operation.name, &function)?;
    writer.finish()
}
