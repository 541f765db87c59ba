//! Prints the functions of an entry.

use amurth2_check::entry::Text;
use amurth2_ir::spec::{Facts, Listing, Refusal, Routine, Type, Value};

use crate::emit;

/// What the text of `routines` means when it is read back.
pub fn read_back(routines: Vec<Routine>, types: &[Type]) -> Result<Text, Refusal> {
    Text::read(&code(routines, types)?, types)
}

/// The text of `routines`. If they take a struct of facts that is none of `types`, it is declared.
pub fn code(routines: Vec<Routine>, types: &[Type]) -> Result<String, Refusal> {
    let params = routines.iter().flat_map(|routine| &routine.params);
    let mut facts = params.filter_map(|(_, param)| Facts::of_type(&param.ty));
    let own = facts.find(|facts| !types.iter().any(|ty| ty.mentions(&facts.ty.to_string())));
    let functions = emit::print(&Listing { routines })
        .map_err(|error| Refusal::new(format!("the result cannot be emitted: {error}")))?;
    Ok(own.map_or(String::new(), |facts| facts.declaration() + "\n") + &functions)
}

/// A function with no steps, whose parameter, if it has one, is called `a`.
pub fn routine(name: &str, param: Option<&Value>, result: Value) -> Routine {
    Routine {
        name: name.into(),
        params: Vec::from_iter(param.map(|param| ("a".into(), param.clone()))),
        steps: Vec::new(),
        result,
        names: Vec::new(),
    }
}
