//! Turns a graph of expressions into statements: which get a `let`, in which block, by what name.

use super::code::{BRANCH, Code, Form, Id, Node, OPERAND};
use super::names::Names;

/// An operand with more characters than this is easier to read by a name.
const LONG: usize = 72;
/// Blocks nested more deeply leave their `let`s to an outer block.
const DEEPEST: usize = 6;

pub struct Param {
    pub code: Id,
    pub ty: String,
}

pub struct Body {
    pub params: Vec<Param>,
    /// Each is `if condition { return value; }`.
    pub returns: Vec<(Id, Id)>,
    pub result: Id,
}

/// A place for `let`s. It sees those of its parent.
#[derive(Default)]
struct Block {
    parent: usize,
    depth: usize,
    lets: String,
}

/// How a node is used. `block` is the innermost that holds every use.
#[derive(Clone, Default)]
struct Usage {
    count: usize,
    block: usize,
    /// Some use is inside an operator, where an `if` would be hard to read.
    is_operand: bool,
    /// The block of each of the node's own operands.
    inner: Vec<usize>,
}

struct Layout<'a> {
    code: &'a Code,
    blocks: Vec<Block>,
    usage: Vec<Usage>,
    /// What stands for each node where it is used: its name, or its expression.
    text: Vec<String>,
}

impl Body {
    /// The text of the parameters and of the statements. Every operand is in parentheses.
    pub fn lay_out(&self, code: &Code, mut names: Names) -> (String, String) {
        let mut layout = Layout {
            code,
            blocks: vec![Block::default()],
            usage: vec![Usage::default(); code.nodes.len()],
            text: vec![String::new(); code.nodes.len()],
        };
        let mut block = 0;
        let mut exits = Vec::new();
        for &(condition, value) in &self.returns {
            let exit = layout.block_in(block, 1);
            layout.record(condition, block);
            layout.record(value, exit);
            exits.push((block, condition, exit, value));
            block = layout.block_in(block, 0);
        }
        layout.record(self.result, block);
        layout.find_uses();
        layout.write(&mut names);

        let Layout { blocks, text, .. } = layout;
        let mut body = String::new();
        for (block, condition, exit, value) in exits {
            let (before, inside) = (&blocks[block].lets, &blocks[exit].lets);
            let (condition, value) = (&text[condition], &text[value]);
            body += &format!("{before} if ({condition}) {{ {inside} return {value}; }}");
        }
        body += &format!("{} ({})", blocks[block].lets, text[self.result]);
        let params = self.params.iter();
        let params = params.map(|param| format!("{}: &{},", text[param.code], param.ty));
        (params.collect(), body)
    }
}

impl Layout<'_> {
    fn block_in(&mut self, parent: usize, indent: usize) -> usize {
        self.blocks.push(Block {
            parent,
            depth: self.blocks[parent].depth + indent,
            lets: String::new(),
        });
        self.blocks.len() - 1
    }

    fn record(&mut self, id: Id, mut block: usize) {
        let usage = &mut self.usage[id];
        while usage.count > 0 && usage.block != block {
            // A block comes after its parent, so the later of the two is no common ancestor.
            if usage.block > block {
                usage.block = self.blocks[usage.block].parent;
            } else {
                block = self.blocks[block].parent;
            }
        }
        usage.block = block;
        usage.count += 1;
    }

    fn find_uses(&mut self) {
        for (id, node) in self.code.nodes.iter().enumerate().rev() {
            let Usage { count, block, .. } = self.usage[id];
            for (operand, is_branch) in node.holes().filter(|_| count > 0) {
                let inner = if is_branch && self.blocks[block].depth < DEEPEST {
                    self.block_in(block, 1)
                } else {
                    block
                };
                self.record(operand, inner);
                self.usage[operand].is_operand |= !is_branch && node.form != Form::Aggregate;
                self.usage[id].inner.push(inner);
            }
        }
    }

    fn write(&mut self, names: &mut Names) {
        let mut nesting = vec![0; self.code.nodes.len()];
        for (id, node) in self.code.nodes.iter().enumerate() {
            let usage = &self.usage[id];
            if node.form == Form::Parameter {
                let unused = if usage.count == 0 { "_" } else { "" };
                self.text[id] = format!("{unused}{}", names.fresh(&node.hint));
                continue;
            } else if usage.count == 0 {
                continue;
            }
            let expression = self.expression(node, usage);
            let inner = node.operands.iter().map(|&operand| nesting[operand] + 1);
            let depth = inner.max().unwrap_or(0);
            let is_long = expression.chars().filter(|c| !"()".contains(*c)).count() > LONG;
            let is_bound = match node.form {
                Form::Atom | Form::Parameter => false,
                Form::Binding => true,
                _ if node.named || usage.count > 1 || depth > 4 * DEEPEST => true,
                Form::Operation => usage.is_operand && is_long,
                Form::Choice | Form::Aggregate => usage.is_operand,
            };
            if !is_bound {
                (self.text[id], nesting[id]) = (expression, depth);
                continue;
            }
            let name = (self.replaced_parameter(node)).unwrap_or_else(|| names.fresh(&node.hint));
            let ty = (node.annotation.as_ref()).map_or(String::new(), |ty| format!(": {ty}"));
            self.blocks[usage.block].lets += &format!("let {name}{ty} = {expression};");
            let is_shared = node.is_owned && usage.count > 1;
            self.text[id] = if is_shared { name + ".clone()" } else { name };
        }
    }

    /// The name of a parameter that `node` may shadow, as in `let x = reduce(x);`.
    fn replaced_parameter(&self, node: &Node) -> Option<String> {
        let &[id] = node.operands.as_slice() else {
            return None;
        };
        let operand = &self.code.nodes[id];
        (operand.form == Form::Parameter && operand.hint == node.hint && self.usage[id].count == 1)
            .then(|| self.text[id].clone())
    }

    fn expression(&self, node: &Node, usage: &Usage) -> String {
        if node.operands.is_empty() {
            return node.template.clone();
        }
        let mut pieces = node.template.split([OPERAND, BRANCH]);
        let mut expression = pieces.next().unwrap_or_default().to_owned();
        for (((operand, is_branch), &block), piece) in node.holes().zip(&usage.inner).zip(pieces) {
            let text = &self.text[operand];
            expression += &if is_branch {
                let own = (block != usage.block).then_some(self.blocks[block].lets.as_str());
                format!("{{ {} ({text}) }}", own.unwrap_or_default())
            } else if node.form == Form::Atom || node.template.contains("!(") {
                // These hold only places, and nothing tidies the inside of a macro.
                text.clone()
            } else {
                format!("({text})")
            };
            expression += piece;
        }
        expression
    }
}
