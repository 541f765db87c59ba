//! The text of an entry, and what it means when it is read back.

use std::collections::{BTreeMap, BTreeSet};

use amurth2_ir::spec::{Domain, Function, Layer, Op, Refusal, Term, Type, Value};
use amurth2_rust::lower::{self, floor};

use crate::prover::Contract;

/// Whether a σ that gives `value` is best proved apart from the code that calls it.
pub fn is_large_reduction(value: &Value) -> bool {
    const MOST_TERMS: usize = 60;
    let terms = Term::subterms(&value.leaves);
    let divides_by_field = |term: &&Term| {
        matches!(term.op(), Op::Rem | Op::RemEuclid) && term.operands()[1].as_constant().is_none()
    };
    terms.len() > MOST_TERMS || terms.iter().any(divides_by_field)
}

/// rustc takes two Unicode spellings of a name for one, where the readers here would see two.
pub(super) fn require_normal_names(code: &str) -> Result<(), Refusal> {
    let is_odd = |text: &str| !unicode_normalization::is_nfc(text);
    let mut names = is_odd(code)
        .then(|| floor::identifiers(code))
        .into_iter()
        .flatten();
    names.find(|name| is_odd(name)).map_or(Ok(()), |name| {
        Err(Refusal::new(format!(
            "the entry cannot be read: `{name}` is not in Unicode's normal form"
        )))
    })
}

/// An entry that has been read back, and not yet proved.
pub struct Text {
    code: String,
    /// Those that are formulas.
    functions: BTreeMap<String, Function>,
    /// Those that name the floor.
    on_floor: BTreeSet<String>,
}

impl Text {
    /// `types` are those of the entry's signature.
    pub fn read(code: &str, types: &[Type]) -> Result<Self, Refusal> {
        let unreadable = |error| Refusal::new(format!("the entry cannot be read: {error}"));
        let on_floor = match code.contains(floor::MODULE) {
            true => floor::Entry::read(code).map_err(unreadable)?.names(),
            false => BTreeSet::new(),
        };
        Ok(Self {
            code: code.into(),
            functions: lower::entry(code, types).map_err(unreadable)?,
            on_floor,
        })
    }

    /// Whether the function called `name` is a call of the floor.
    pub fn is_on_floor(&self, name: &str) -> bool {
        self.on_floor.contains(name.trim_start_matches("r#"))
    }

    /// The function called `name`, with its calls of the floor's methods left open.
    pub(super) fn above_floor(&self, name: &str, domain: &Domain) -> Option<Layer> {
        let on_floor = Contract::all().filter(|contract| self.is_on_floor(contract.name()));
        let opaque = on_floor.map(|contract| (contract.name().into(), contract.types(domain).1));
        lower::layer(&self.code, &domain.types(), name, &opaque.collect()).ok()?
    }

    pub fn code(&self) -> &str {
        &self.code
    }

    /// The function called `name`, with its calls of σ left open, if some σ is too large to prove in
    /// place. The types of the arguments and the result are `types`.
    pub(super) fn in_stages(&self, name: &str, types: &[Type]) -> Option<Layer> {
        let is_large = |(other, function): &(&String, &Function)| {
            let value = &function.body.value;
            *other != name.trim_start_matches("r#")
                && matches!(&function.params[..], [param] if param.ty == value.ty)
                && is_large_reduction(value)
        };
        let large = self.functions.iter().filter(is_large);
        let opaque =
            BTreeMap::from_iter(large.map(|(name, f)| (name.clone(), f.body.value.ty.clone())));
        if opaque.is_empty() {
            return None;
        }
        lower::layer(&self.code, types, name, &opaque).ok()?
    }

    pub fn get(&self, name: &str) -> Option<&Function> {
        self.functions.get(name.trim_start_matches("r#"))
    }

    pub fn defines(&self, name: &str) -> bool {
        self.get(name).is_some()
    }

    /// The function called `name`, which must have this signature.
    pub fn function(
        &self,
        name: &str,
        params: &[Type],
        result: &Type,
    ) -> Result<&Function, Refusal> {
        match self.get(name) {
            Some(function)
                if function.params.iter().map(|param| &param.ty).eq(params)
                    && function.body.value.ty == *result =>
            {
                Ok(function)
            }
            Some(_) => Err(Refusal::new(format!(
                "the entry's `{name}` has the wrong signature"
            ))),
            None => Err(Refusal::new(format!("the entry does not define `{name}`"))),
        }
    }
}
