//! The values of a term on every row at once.
//!
//! The loops here use indices, not iterators, because macros are built unoptimized.

use std::rc::Rc;

use amurth2_ir::spec::{Op, Term, TermMap};

use super::word::{self, NEG_INF, POS_INF, Word};

pub type Column = Rc<[Word]>;

/// Evaluates terms over the columns of some variables, and remembers every subterm.
pub struct Columns {
    rows: usize,
    known: TermMap<Column>,
}

impl Columns {
    pub fn new(rows: usize, variables: impl IntoIterator<Item = (Term, Column)>) -> Self {
        Self {
            rows,
            known: variables.into_iter().collect(),
        }
    }

    pub fn rows(&self) -> usize {
        self.rows
    }

    pub fn of(&mut self, root: &Term) -> Column {
        if let Some(column) = self.known.get(root) {
            return column.clone();
        }
        for term in Term::subterms([root]) {
            if self.known.contains(term) {
                continue;
            }
            let mut column = vec![term.as_constant().map_or(0, word::of_constant); self.rows];
            if let [first, ..] = term.operands() {
                let operand = |index| &*self.known[term.operands().get(index).unwrap_or(first)];
                apply(term.op(), [operand(0), operand(1), operand(2)], &mut column);
            }
            self.known.insert(term.clone(), column.into());
        }
        self.known[root].clone()
    }
}

/// Applies an operator to each row. The answer is false if some row computes ∞ − ∞.
pub fn apply(op: &Op, [a, b, c]: [&[Word]; 3], out: &mut [Word]) -> bool {
    macro_rules! each_row {
        ($row:ident => $value:expr) => {{
            let (mut $row, rows) = (0, out.len());
            while $row < rows {
                out[$row] = $value;
                $row += 1;
            }
        }};
    }
    let mut is_defined = true;
    match op {
        Op::Add | Op::Sub => {
            let subtracts = *op == Op::Sub;
            each_row!(row => {
                let (a, b) = (a[row], if subtracts { -b[row] } else { b[row] });
                if a as i64 as Word == a && b as i64 as Word == b {
                    a + b
                } else {
                    is_defined &= a != -b || (a != POS_INF && a != NEG_INF);
                    word::add(a, b)
                }
            });
        }
        Op::Neg => each_row!(row => -a[row]),
        Op::Min => each_row!(row => if a[row] < b[row] { a[row] } else { b[row] }),
        Op::Max => each_row!(row => if a[row] < b[row] { b[row] } else { a[row] }),
        _ => each_row!(row => word::apply(op, a[row], b[row], c[row])),
    }
    is_defined
}

/// A hash that tells columns apart.
pub fn fingerprint(mut column: &[Word]) -> u64 {
    let mut hash = 0u128;
    while let [word, rest @ ..] = column {
        let word = *word as u128;
        let low = (hash ^ word) as u64 as u128 * 0x9e37_79b9_7f4a_7c15;
        let mixed = low ^ ((word >> 64) * 0x2545_f491_4f6c_dd1d);
        hash = mixed ^ (mixed >> 64) ^ 1;
        column = rest;
    }
    hash as u64
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_infinities_hash_apart_from_small_numbers() {
        let mut hashes = [NEG_INF, -1, 0, 1, POS_INF]
            .map(|word| fingerprint(&[word; 3]))
            .to_vec();
        hashes.sort_unstable();
        hashes.dedup();
        assert_eq!(hashes.len(), 5);
    }
}
