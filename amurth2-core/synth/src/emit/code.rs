//! Rust expressions as a graph of text templates, in which equal expressions are one node.
//!
//! Sharing is found here, after idioms are chosen, so a term that an idiom swallows is never bound.

use std::collections::{BTreeMap, BTreeSet};

/// A node. Its operands have smaller ids.
pub type Id = usize;

/// In a template, an operand.
pub const OPERAND: char = '$';
/// In a template, a block that runs only on some paths and may have its own `let`s.
pub const BRANCH: char = '@';

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Form {
    /// A constant or a field: as short as any name for it.
    Atom,
    /// A reference to the caller's value. The template is its name.
    Parameter,
    Operation,
    /// An `if` or a `match`.
    Choice,
    /// A struct, a tuple or a variant.
    Aggregate,
    /// Always bound by `let`, since atoms repeat their operands.
    Binding,
}

pub struct Node {
    pub form: Form,
    pub template: String,
    pub operands: Vec<Id>,
    /// What to call it if it is bound.
    pub hint: String,
    /// The last name in the path of each field that it is computed from, such as `lo`.
    pub fields: BTreeSet<String>,
    /// Whether the listing names it, which binds it even if it is used once.
    pub named: bool,
    /// Whether using it moves it.
    pub is_owned: bool,
    /// The type of a choice between bare literals, which a `let` must state.
    pub annotation: Option<String>,
}

#[derive(Default)]
pub struct Code {
    pub nodes: Vec<Node>,
    ids: BTreeMap<(Form, String, Vec<Id>), Id>,
}

impl Code {
    pub fn add(&mut self, form: Form, hint: &str, template: &str, operands: &[Id]) -> Id {
        let key = (form, template.to_owned(), operands.to_vec());
        *self.ids.entry(key).or_insert_with(|| {
            let mut node = Node {
                form,
                template: template.into(),
                operands: operands.into(),
                hint: hint.into(),
                fields: BTreeSet::new(),
                named: false,
                is_owned: false,
                annotation: None,
            };
            let sources = node
                .holes()
                .filter(|&(_, is_branch)| is_branch || form != Form::Choice);
            let fields = sources.flat_map(|(operand, _)| self.nodes[operand].fields.clone());
            node.fields = fields.collect();
            // What comes of `x.lo` and `y.lo` alone is best called after `lo`.
            match (form, Vec::from_iter(&node.fields).as_slice()) {
                (Form::Choice, [field]) => node.hint.clone_from(field),
                (Form::Operation, [field]) => node.hint = format!("{field}_{hint}"),
                _ => {}
            }
            self.nodes.push(node);
            self.nodes.len() - 1
        })
    }

    /// The field `member` of `whole`.
    pub fn field(&mut self, whole: Id, member: &str) -> Id {
        let id = self.add(Form::Atom, "", &format!("$.{member}"), &[whole]);
        if member.parse::<u32>().is_err() {
            self.nodes[id].fields = [member.into()].into();
        }
        id
    }

    pub fn atom(&mut self, text: &str) -> Id {
        self.add(Form::Atom, "", text, &[])
    }

    /// A copy of a place or a literal that is not `Copy`.
    pub fn owned(&mut self, id: Id) -> Id {
        self.add(Form::Atom, "", "$.to_owned()", &[id])
    }

    pub fn operation(&mut self, hint: &str, template: &str, operands: &[Id]) -> Id {
        self.add(Form::Operation, hint, template, operands)
    }

    pub fn branch(&mut self, condition: Id, then: Id, otherwise: Id) -> Id {
        let operands = [condition, then, otherwise];
        self.add(Form::Choice, "choice", "if $ @ else @", &operands)
    }
}

impl Node {
    /// Each operand, and whether it is a branch.
    pub fn holes(&self) -> impl Iterator<Item = (Id, bool)> {
        let holes = self.template.matches([OPERAND, BRANCH]);
        let branches = holes.map(|hole| hole.starts_with(BRANCH));
        self.operands.iter().copied().zip(branches)
    }
}
