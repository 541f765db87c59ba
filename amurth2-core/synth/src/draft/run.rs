//! Runs a function of an entry on constants, from its text.

use amurth2_ir::spec::{Assignment, Function, Layer, Signature, Type, Value};
use amurth2_rust::lower;

/// A function that is made of formulas alone.
pub struct Runner {
    pub own: Layer,
    /// What `own` calls, if it splits cases.
    layers: Vec<Layer>,
}

impl Runner {
    /// `None` unless `code` has such a function called `name`. `types` are in scope in it.
    pub fn read(name: &str, code: &str, types: &[Type]) -> Option<Self> {
        let name = name.trim_start_matches("r#");
        let layers = lower::layers(code, types).ok()?.unwrap_or_default();
        let own = match layers.iter().find(|layer| layer.name == name) {
            Some(own) => own.clone(),
            None => Layer {
                name: name.into(),
                function: lower::entry(code, types).ok()?.remove(name)?,
                calls: Vec::new(),
                is_opaque: false,
            },
        };
        Some(Self { own, layers })
    }

    pub fn has_signature(&self, signature: &Signature) -> bool {
        let Function { params, body } = &self.own.function;
        let types = params.iter().chain([&body.value]).map(|value| &value.ty);
        types.eq(signature.domains().map(|domain| &domain.ty))
    }

    pub fn run(&self, args: &[Value]) -> Value {
        self.call(&self.own, args)
    }

    fn call(&self, layer: &Layer, args: &[Value]) -> Value {
        let mut known = Assignment::default();
        for (param, arg) in layer.function.params.iter().zip(args) {
            known.bind(param, arg);
        }
        for call in &layer.calls {
            let args: Vec<_> = call.args.iter().map(|arg| known.eval_value(arg)).collect();
            if let Some(callee) = self.layers.iter().find(|other| other.name == call.callee) {
                known.bind(&call.result, &self.call(callee, &args));
            }
        }
        known.eval_value(&layer.function.body.value)
    }
}
