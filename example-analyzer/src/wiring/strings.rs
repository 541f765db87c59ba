//! The two products over strings.

use std::fmt::Debug;

use crate::domains::jsai::{self, Jsai};
use crate::domains::safe::{self, Safe};
use crate::value::Transformer::{Binary, Indexed, Predicate, Unary};
use crate::value::{Combine, Comparison, Op, Transformer, Wired};

impl Wired for Safe {
    fn transformer(op: Op) -> Option<Transformer<Self>> {
        use safe::*;
        Some(match op {
            Op::Concat => Binary([abstract_concat, direct_concat]),
            Op::Contains => Predicate([abstract_contains, direct_contains]),
            Op::CharAt => Indexed([abstract_char_at, direct_char_at]),
            Op::Trim => Unary([abstract_rust_trim, direct_rust_trim]),
            Op::ToLower => Unary([abstract_to_lower, direct_to_lower]),
            Op::ToUpper => Unary([abstract_to_upper, direct_to_upper]),
            Op::Guard(Comparison::Ne) => Binary([abstract_unequal, direct_unequal]),
            _ => return None,
        })
    }

    fn componentwise(&self, how: Combine, other: &Self) -> Self {
        Self {
            set: how.of(&self.set, &other.set),
            class: how.of(&self.class, &other.class),
        }
    }

    fn show(&self) -> String {
        let set = self.set.members().map_or("⊤".to_owned(), |members| {
            let members = Vec::from_iter(members.iter().map(|member| format!("{member:?}")));
            format!("{{{}}}", members.join(","))
        });
        format!("⟨{set},{}⟩", class(&self.class))
    }
}

impl Wired for Jsai {
    fn transformer(op: Op) -> Option<Transformer<Self>> {
        use jsai::*;
        Some(match op {
            Op::Concat => Binary([abstract_concat, direct_concat]),
            Op::Contains => Predicate([abstract_contains, direct_contains]),
            Op::CharAt => Indexed([abstract_char_at, direct_char_at]),
            Op::Trim => Unary([abstract_rust_trim, direct_rust_trim]),
            Op::ToLower => Unary([abstract_to_lower, direct_to_lower]),
            Op::ToUpper => Unary([abstract_to_upper, direct_to_upper]),
            Op::Guard(Comparison::Ne) => Binary([abstract_unequal, direct_unequal]),
            _ => return None,
        })
    }

    fn componentwise(&self, how: Combine, other: &Self) -> Self {
        Self {
            constant: how.of(&self.constant, &other.constant),
            class: how.of(&self.class, &other.class),
        }
    }

    fn show(&self) -> String {
        let constant = match &self.constant {
            jsai::Constant::Bottom => "⊥".to_owned(),
            jsai::Constant::Is(text) => format!("{text:?}"),
            jsai::Constant::Top => "⊤".to_owned(),
        };
        format!("⟨{constant},{}⟩", class(&self.class))
    }
}

fn class(variant: &impl Debug) -> String {
    match format!("{variant:?}").as_str() {
        "Bottom" => "⊥".to_owned(),
        "Top" => "⊤".to_owned(),
        name => name.replace("Not", "not ").to_lowercase(),
    }
}
