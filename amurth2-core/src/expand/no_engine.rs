//! Takes the engine's place when the feature `synthesis` is off.

use amurth2_ir::spec::{Assessment, Precision};
use amurth2_rust::syntax::Bundle;
use syn::{Error, Result};

use super::subject::Subject;
use crate::cache::{Entry, Kind};

pub enum Engine {}

impl Engine {
    pub fn new(subject: &Subject, _: Kind, _: &Bundle, _: Option<String>) -> Result<Self> {
        let message = "this needs the solver: turn on the feature `synthesis` of amurth2";
        Err(Error::new(subject.source.ident().span(), message))
    }

    pub fn produce(&self) -> Result<(Precision, Assessment, String)> {
        match *self {}
    }

    pub fn audit(&self, _: &Entry) -> Result<()> {
        match *self {}
    }

    pub fn explain(&self, _: &Entry) -> Result<String> {
        match *self {}
    }
}
