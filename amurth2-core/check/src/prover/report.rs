//! Counterexamples, as the text of a compile error.

use amurth2_ir::spec::{Signature, Value};

use super::{Fault, Loose, Unsound};

impl Unsound {
    /// The error for a transformer of `signature`.
    pub fn message(&self, signature: &Signature) -> String {
        let headline = match self.fault {
            Fault::Misses | Fault::Gains | Fault::NotEmpty | Fault::NotIncluded => {
                "unsound: the abstract output misses a concrete result"
            }
            Fault::Invalid => "unsound: the abstract output is not valid",
            Fault::Unstorable => "unsound: the abstract output does not fit its type",
            Fault::Panics => "this transformer can panic",
            Fault::Overflows => {
                "this transformer can overflow, and so panic; use checked or saturating arithmetic"
            }
        };
        let mut rows = vec![("abstract inputs", arguments(signature, &self.inputs))];
        if self.fault == Fault::Misses {
            rows.push(("concrete inputs", arguments(signature, &self.members)));
            rows.extend(
                self.result
                    .iter()
                    .map(|result| ("concrete result", result.to_string())),
            );
        }
        rows.extend(self.returned().map(|output| ("abstract output", output)));
        table(headline, &rows)
    }

    /// The error for a key that stands for a method of a domain, such as `reduce`.
    pub fn message_for_key(&self, key: &str) -> String {
        let complaint = match self.fault {
            Fault::Misses => "loses a value",
            Fault::Gains => "adds a value",
            Fault::NotEmpty => "is true, yet `self` holds a value",
            Fault::NotIncluded => "is true, yet `self` holds a value that `other` does not",
            Fault::Invalid => "returns a value that is not valid",
            Fault::Unstorable => "returns a value that does not fit its type",
            Fault::Panics => "can panic",
            Fault::Overflows => "can overflow",
        };
        let mut rows: Vec<_> = ["self", "other"]
            .into_iter()
            .zip(self.inputs.iter().map(Value::to_string))
            .collect();
        rows.extend(self.returned().map(|output| ("it returns", output)));
        rows.extend(
            self.result
                .iter()
                .map(|result| ("the value", result.to_string())),
        );
        table(&format!("unsound: `{key}` {complaint}"), &rows)
    }

    fn returned(&self) -> Option<String> {
        (!matches!(self.fault, Fault::Panics | Fault::Overflows)).then(|| self.output.to_string())
    }
}

impl Loose {
    /// `headline`, and under it the input on which a transformer of `signature` is loose.
    pub fn message(&self, headline: &str, signature: &Signature) -> String {
        let rows = [
            ("abstract inputs", arguments(signature, &self.inputs)),
            ("abstract output", self.output.to_string()),
            ("also sound", self.tighter.to_string()),
            ("which excludes", self.excluded.to_string()),
        ];
        table(headline, &rows)
    }
}

fn arguments(signature: &Signature, values: &[Value]) -> String {
    let named = signature
        .args
        .iter()
        .zip(values)
        .map(|((name, _), value)| format!("{name} = {value}"));
    named.collect::<Vec<_>>().join(", ")
}

pub(super) fn table(headline: &str, rows: &[(&str, String)]) -> String {
    let width = rows
        .iter()
        .map(|(label, _)| label.len() + 1)
        .max()
        .unwrap_or_default();
    let lines = rows
        .iter()
        .map(|(label, text)| format!("\n  {:width$} {text}", format!("{label}:")));
    lines.fold(headline.to_owned(), |message, line| message + &line)
}
