//! Runs the engine on the items of one file, with no rustc and no cache, for tests and benchmarks.

use std::collections::BTreeMap;

use amurth2_check::entry::Proved;
use amurth2_ir::spec::Refusal;
use amurth2_rust::lower;
use amurth2_rust::syntax::Bundle;

use crate::driver;

/// Rust source, and the entries made so far for its domains.
pub struct File {
    source: String,
    entries: BTreeMap<String, String>,
}

impl File {
    pub fn new(source: impl Into<String>) -> Self {
        Self {
            source: source.into(),
            entries: BTreeMap::new(),
        }
    }

    /// The item called `name`, with an entry for each domain that it names.
    pub fn bundle(&mut self, name: &str) -> Result<Bundle, Refusal> {
        let mut bundle = Bundle::from_source(&self.source, name).map_err(refusal)?;
        for item in bundle.items.iter_mut().rev().skip(1).rev() {
            if item.keys.gamma.is_some() || item.keys.product {
                item.basics = Some(self.domain(&item.source.ident().to_string())?);
            }
        }
        Ok(bundle)
    }

    /// The code of the entry of the domain called `name`.
    pub fn domain(&mut self, name: &str) -> Result<String, Refusal> {
        if !self.entries.contains_key(name) {
            let declaration = lower::declaration(&self.bundle(name)?).map_err(refusal)?;
            let code = driver::domain(&declaration)?.code().into();
            self.entries.insert(name.into(), code);
        }
        Ok(self.entries[name].clone())
    }

    /// The entry of the operation called `name`.
    pub fn operation(&mut self, name: &str) -> Result<Proved, Refusal> {
        let operation = lower::operation(&self.bundle(name)?).map_err(refusal)?;
        Ok(driver::operation(&operation)?.proved)
    }
}

fn refusal(error: syn::Error) -> Refusal {
    Refusal::new(error.to_string())
}
