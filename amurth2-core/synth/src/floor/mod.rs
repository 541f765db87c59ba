//! The floor: a sound and useful transformer for any operation on any domain of integers, with no
//! search for that operation. `docs/floor.md` has the method, and `amurth2-pieces` is what runs.
//!
//! | module | job |
//! | --- | --- |
//! | `model` | Reads γ into independent parts |
//! | `back` | Finds the way back, once for each domain |
//! | `operation`, `lemmas` | States an operation |
//! | `methods` | σ and a lattice's methods |
//! | `contest` | Compares the floor with a formula, on samples |
//! | `measure` | Finds how often a transformer is best, on samples |
//! | `program`, `running`, `print` | Runs all this at build time, and prints it |

mod back;
mod contest;
mod draw;
mod layout;
mod lemmas;
mod measure;
mod methods;
mod model;
mod operation;
mod print;
mod program;
mod running;

use std::sync::{Arc, Mutex, PoisonError};

use amurth2_ir::spec::Domain;

pub use self::contest::Score;
pub use self::measure::{Looseness, Measurement, Subject};
pub use self::methods::Methods;
use self::model::Model;
pub use self::operation::Transformer;
use crate::driver::Declined;

/// How many domains are remembered. An editor's process lives long.
const REMEMBERED: usize = 64;

/// The model of `domain`, with its way back. That depends on the domain alone, so it is found once in
/// a build.
fn model(domain: &Domain) -> Result<Arc<Model>, Declined> {
    static KNOWN: Mutex<Vec<Arc<Model>>> = Mutex::new(Vec::new());
    let known = || KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    let mut model = Model::new(domain)?;
    if let Some(same) = known().iter().find(|other| other.is_about(&model)) {
        return Ok(same.clone());
    }
    back::find(&mut model).ok_or_else(too_large)?;
    let (model, mut known) = (Arc::new(model), known());
    known.insert(0, model.clone());
    known.truncate(REMEMBERED);
    Ok(model)
}

fn too_large() -> Declined {
    Declined::new(format!(
        "The floor takes up to {} operators, in an operation and its domains together.",
        amurth2_pieces::engine::MOST_NODES
    ))
}
