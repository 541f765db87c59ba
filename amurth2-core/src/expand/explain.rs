//! What `cargo amurth2 explain` says of a transformer, between its certificate and its code.

use amurth2_ir::spec::{Operation, Precision, Signature, Verification};
use amurth2_synth::assess::{Looseness, Review, Runnable};

use super::comparison;
use crate::cache::Entry;

const EXAMPLES: usize = 3;
const IDEAL: &str = "It is proved best on every input.";

pub fn operation(operation: &Operation, entry: &Entry) -> String {
    let mut sections = vec![IDEAL.to_owned()];
    if entry.precision != Precision::Ideal {
        let review = Runnable::new(operation, &entry.code).review(EXAMPLES);
        sections = verdict(&operation.signature, &review, entry);
        if review.is_loose() {
            let advice = review.advice(operation).or_else(|| {
                let percent = review.floor?.percent();
                let refresh = "run `cargo amurth2 refresh`, which weighs the floor too";
                let is_old = entry.assessment.reason.is_none();
                is_old.then(|| format!("{refresh}. That is best on {percent}% of the same inputs"))
            });
            sections.push(advice.map_or_else(
                || "No change to the attribute is known to help. `verify` can check a transformer that you write.".into(),
                |advice| format!("What helps: {advice}."),
            ));
        }
    }
    sections.extend(comparison::with_direct(operation, &entry.code));
    sections.join("\n\n")
}

pub fn verification(verification: &Verification, entry: &Entry) -> String {
    if entry.precision == Precision::Ideal {
        return IDEAL.into();
    }
    let review = Review::of_function(verification, EXAMPLES);
    let mut sections = verdict(&verification.signature, &review, entry);
    sections.extend(review.floor.map(|figure| {
        format!(
            "What helps: synthesize it, by putting the attribute on the concrete operation. The floor \
             is best on {}% of the same inputs.",
            figure.percent()
        )
    }));
    sections.join("\n\n")
}

/// The figure, the worst inputs, and the reason.
fn verdict(signature: &Signature, review: &Review, entry: &Entry) -> Vec<String> {
    let figure = review.own.figure.map(|figure| {
        format!("It is best on {figure}, among those where top is not.\nThat is a measurement, and no proof.")
    });
    let excuse = review
        .excuse
        .iter()
        .map(|excuse| format!("It has no figure. {excuse}"));
    let mut sections = Vec::from_iter(figure.into_iter().chain(excuse));
    if !review.own.loose.is_empty() {
        sections.push("It is loose on inputs such as these:".into());
        sections.extend(
            review
                .own
                .loose
                .iter()
                .map(|loose| example(signature, loose)),
        );
    }
    if let Some(loose) = &review.own.inexact {
        sections.push("It is not exact on single values:".into());
        sections.push(example(signature, loose));
    }
    let reason = entry.assessment.reason.as_deref();
    let reason = reason.unwrap_or("its entry is of format 1, which records no reason");
    sections.push(format!("Why it is not `Ideal`: {reason}."));
    sections
}

fn example(signature: &Signature, loose: &Looseness) -> String {
    let inputs = signature.args.iter().zip(&loose.inputs);
    let mut rows =
        Vec::from_iter(inputs.map(|((name, _), input)| (name.as_str(), input.to_string())));
    rows.push(("answer", loose.answer.to_string()));
    rows.extend(
        loose
            .floor
            .iter()
            .map(|floor| ("synthesized", format!("{floor}, by the floor"))),
    );
    rows.push((
        "best",
        format!("{}, without {}", loose.best_text(), loose.excluded),
    ));
    let width = rows.iter().map(|(label, _)| label.len()).max().unwrap_or(0);
    let mut lines = Vec::from_iter(
        rows.iter()
            .map(|(label, text)| format!("  {label:width$}  {text}")),
    );
    if let Some(picture) = &loose.picture {
        lines.push(String::new());
        lines.extend(picture.lines().map(|line| format!("  {line}")));
    }
    lines.join("\n")
}
