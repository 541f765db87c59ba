//! Each check, as a compiler would show it.

use std::iter;

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Renderer, Snippet};
use example_analyzer::Span;
use example_analyzer::report::{Check, Verdict};

use super::{Analysis, Finding};
use crate::Args;

pub fn render(analysis: &Analysis, args: &Args) -> String {
    let mut reports = Vec::new();
    for finding in analysis.findings() {
        if !args.quiet || finding.reduced.verdict.may_fail() || finding.reduced_wins() {
            reports.push((finding.reduced.span.start, check(analysis, &finding)));
        }
    }
    let notes = analysis.reduced.iter().flat_map(|function| &function.notes);
    for note in notes.filter(|_| args.notes) {
        let snippet = snippet(analysis, &[(AnnotationKind::Primary, &note.span, None)]);
        let title = Level::NOTE.primary_title(&note.message);
        reports.push((note.span.start, title.element(snippet)));
    }
    reports.sort_by_key(|(start, _)| *start);
    let render = |(_, group)| Renderer::styled().render(&[group]) + "\n\n";
    reports.into_iter().map(render).collect()
}

fn check<'a>(analysis: &'a Analysis, finding: &Finding<'a>) -> Group<'a> {
    let Check {
        kind,
        span,
        verdict,
        causes,
        ..
    } = finding.reduced;
    let (level, label) = match verdict {
        Verdict::Proved => (Level::NOTE, "this cannot fail".to_owned()),
        Verdict::PossiblyFailing(failure) => (Level::WARNING, failure.to_string()),
        Verdict::Unreachable => (Level::HELP, "no run gets here".to_owned()),
    };
    let causes = causes
        .iter()
        .map(|it| (AnnotationKind::Context, &it.span, Some(it.message.clone())));
    let marks =
        Vec::from_iter(iter::once((AnnotationKind::Primary, span, Some(label))).chain(causes));

    let mut footer = facts(finding.reduced)
        .map(|it| Level::NOTE.message(it))
        .into_iter()
        .collect::<Vec<_>>();
    if let Some(direct) = finding.direct.filter(|it| it.verdict != *verdict) {
        let facts = facts(direct).map_or(String::new(), |facts| format!(": {facts}"));
        let message = format!("{}{facts}", direct.verdict);
        footer.push(Level::NOTE.with_name("direct product").message(message));
    }
    let title = format!("{kind} in `{}`", finding.function);
    let title = level.with_name(verdict.to_string()).primary_title(title);
    title.element(snippet(analysis, &marks)).elements(footer)
}

fn facts(check: &Check) -> Option<String> {
    let facts = check
        .facts
        .iter()
        .map(|it| format!("`{}` is {}", it.name, it.value));
    Some(facts.collect::<Vec<_>>().join(", ")).filter(|text| !text.is_empty())
}

/// Holds only the lines from the first mark to the last, since the renderer reads all that it has.
fn snippet<'a>(
    analysis: &'a Analysis,
    marks: &[(AnnotationKind, &Span, Option<String>)],
) -> Snippet<'a, Annotation<'a>> {
    let start = marks.iter().map(|(_, span, _)| span.start).min();
    let end = marks.iter().map(|(_, span, _)| span.end).max();
    let lines = analysis
        .source
        .lines(&(start.unwrap_or(0)..end.unwrap_or(0)));
    let annotations = marks.iter().map(|(kind, span, label)| {
        let span = span.start - lines.start..span.end - lines.start;
        kind.span(span).label(label.clone())
    });
    Snippet::source(&analysis.source.text()[lines.clone()])
        .line_start(analysis.source.position(lines.start).0)
        .path(&analysis.path)
        .annotations(annotations)
}
