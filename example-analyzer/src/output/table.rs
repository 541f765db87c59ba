//! Each variable after each statement, with the direct product beside the reduced one.

use example_analyzer::report::{Fact, Statement};

use super::Analysis;

pub fn render(analysis: &Analysis) -> String {
    let mut text = String::new();
    for (function, direct) in analysis
        .functions()
        .filter(|(it, _)| !it.statements.is_empty())
    {
        let title = format!("fn {}", function.name);
        text += &match direct {
            Some(_) => format!("{title:18} {:28} reduced\n", "direct"),
            None => format!("{title}\n"),
        };
        for (index, statement) in function.statements.iter().enumerate() {
            // The values are those after the statement, so they go under its last line.
            let (line, _) = analysis.source.position(statement.span.end);
            let code = analysis.source.text().get(statement.span.clone());
            let code = code
                .and_then(|code| code.lines().last())
                .unwrap_or_default();
            text += &format!("{line:4} | {}\n", code.trim_start());
            let direct = direct.and_then(|direct| direct.statements.get(index));
            // The direct product may reach a statement that the reduced one does not.
            let known = [Some(statement), direct].into_iter().flatten();
            for Fact { name, .. } in known.filter_map(|it| it.facts.as_ref()).take(1).flatten() {
                let direct = direct.map_or(String::new(), |it| format!("{:28} ", value(it, name)));
                text += &format!("     |     {name:7} {direct}{}\n", value(statement, name));
            }
        }
        text.push('\n');
    }
    text
}

fn value(statement: &Statement, name: &str) -> String {
    let fact = statement.facts.iter().flatten().find(|it| it.name == name);
    fact.map_or("⊥".to_owned(), |fact| fact.value.to_string())
}
