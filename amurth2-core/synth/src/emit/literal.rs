//! Prints integer constants and conversions.

use amurth2_ir::spec::{IntType, Range};
use num_bigint::BigInt;
use num_traits::Signed;

use super::code::Id;
use super::printer::Printer;

impl Printer<'_> {
    /// `n`, which `ty` holds, by name if it is an end of a type.
    pub fn literal(&mut self, n: &BigInt, ty: IntType) -> Id {
        let named = |of: IntType| match n {
            _ if *n == of.greatest() => Some(format!("{of}::MAX")),
            _ if *n == of.least() && of.signed => Some(format!("{of}::MIN")),
            _ => None,
        };
        let narrower = [IntType::I64, IntType::U64]
            .into_iter()
            .filter(|&of| widens(of, ty));
        match (named(ty), narrower.filter_map(named).next()) {
            (Some(name), _) => self.code.atom(&name),
            (_, Some(name)) => self.code.atom(&format!("{ty}::from({name})")),
            _ => {
                let sign = if n.is_negative() { "-" } else { "" };
                self.bare(&format!("{sign}{}", grouped(&n.abs().to_string(), 3)), ty)
            }
        }
    }

    /// `n` as a pattern of bits.
    pub fn mask(&mut self, n: &BigInt, ty: IntType) -> Id {
        if *n < BigInt::from(10) || *n == ty.greatest() {
            return self.literal(n, ty);
        }
        self.bare(&format!("0x{}", grouped(&n.to_str_radix(16), 4)), ty)
    }

    /// The comment keeps equal digits of different types apart, and is gone once they are parsed.
    fn bare(&mut self, digits: &str, ty: IntType) -> Id {
        let id = self.code.atom(&format!("{digits}/*{ty}*/"));
        self.literals.insert(id, ty);
        id
    }

    /// `id`, with a suffix if it is a bare literal.
    pub fn typed(&mut self, id: Id) -> Id {
        let digits = self.code.nodes[id].template.split('/').next();
        match (self.literals.get(&id), digits) {
            (Some(ty), Some(digits)) => self.code.atom(&format!("{digits}_{ty}")),
            _ => id,
        }
    }

    /// The low bits of `id`.
    pub fn convert(&mut self, id: Id, from: IntType, to: IntType) -> Id {
        if from == to {
            return id;
        }
        let template = if widens(from, to) {
            format!("{to}::from($)")
        } else {
            format!("$ as {to}")
        };
        let id = self.typed(id);
        self.code.operation(&format!("as_{to}"), &template, &[id])
    }
}

/// Whether `to` implements `From<from>`.
fn widens(from: IntType, to: IntType) -> bool {
    !from.pointer_sized && !to.pointer_sized && from != to && Range::of_type(from).within(to)
}

fn grouped(digits: &str, size: usize) -> String {
    if digits.len() <= 5 {
        return digits.into();
    }
    let groups = digits.as_bytes().rchunks(size).rev();
    Vec::from_iter(groups.map(String::from_utf8_lossy)).join("_")
}
