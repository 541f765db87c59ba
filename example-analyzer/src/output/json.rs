//! The report for other programs. `docs/analyzer.md` describes its fields.

use example_analyzer::report::{Check, Fact, Note, Verdict};
use example_analyzer::{Source, Span};
use serde_json::{Value, json};

use super::{Analysis, Summary};
use crate::Args;

pub fn document(files: Vec<Value>, summary: &Summary) -> Value {
    json!({
        "files": files,
        "errors": summary.errors,
        "summary": {
            "proved": summary.proved,
            "possibly_failing": summary.possibly_failing,
            "unreachable": summary.unreachable,
            "reduced_wins": summary.wins,
        },
    })
}

pub fn file(analysis: &Analysis, args: &Args) -> Value {
    let source = &analysis.source;
    let findings = analysis.findings().into_iter();
    let shown =
        findings.filter(|it| !args.quiet || it.reduced.verdict.may_fail() || it.reduced_wins());
    let checks = shown.map(|finding| {
        let mut check = located(source, &finding.reduced.span, outcome(finding.reduced));
        check["function"] = finding.function.into();
        check["kind"] = finding.reduced.kind.to_string().into();
        check["notes"] = notes(source, &finding.reduced.causes);
        if let Some(direct) = finding.direct {
            check["direct"] = outcome(direct);
        }
        check
    });
    let mut file = json!({
        "path": analysis.path,
        "checks": Value::from_iter(checks),
        "notes": notes(source, analysis.reduced.iter().flat_map(|it| &it.notes)),
    });
    if args.values {
        file["statements"] = statements(analysis);
    }
    file
}

fn statements(analysis: &Analysis) -> Value {
    let mut statements = Vec::new();
    for (function, direct) in analysis.functions() {
        for (index, statement) in function.statements.iter().enumerate() {
            let mut fields = json!({ "values": statement.facts.as_deref().map(values) });
            if let Some(direct) = direct.and_then(|direct| direct.statements.get(index)) {
                fields["direct"] = json!({ "values": direct.facts.as_deref().map(values) });
            }
            statements.push(located(&analysis.source, &statement.span, fields));
        }
    }
    statements.into()
}

fn outcome(check: &Check) -> Value {
    let reason = match check.verdict {
        Verdict::PossiblyFailing(failure) => Some(failure.to_string()),
        _ => None,
    };
    json!({
        "verdict": check.verdict.to_string(),
        "reason": reason,
        "values": values(&check.facts),
    })
}

fn values(facts: &[Fact]) -> Value {
    let entry = |fact: &Fact| (fact.name.clone(), fact.value.to_string());
    facts.iter().map(entry).collect()
}

fn notes<'a>(source: &Source, notes: impl IntoIterator<Item = &'a Note>) -> Value {
    let note = |note: &Note| located(source, &note.span, json!({ "message": note.message }));
    notes.into_iter().map(note).collect()
}

fn located(source: &Source, span: &Span, mut object: Value) -> Value {
    let ((line, column), (end_line, end_column)) =
        (source.position(span.start), source.position(span.end));
    object["line"] = line.into();
    object["column"] = column.into();
    object["end_line"] = end_line.into();
    object["end_column"] = end_column.into();
    object
}
