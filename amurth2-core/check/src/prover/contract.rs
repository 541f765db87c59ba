//! What a caller may assume of each function in a domain's entry, once that is proved.

use amurth2_ir::spec::{Domain, Method, Term, Type, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contract {
    IsBottom,
    Reduce,
    Method(Method),
}

impl Contract {
    pub fn all() -> impl Iterator<Item = Self> {
        let methods = Method::ALL.map(Self::Method);
        [Self::IsBottom, Self::Reduce].into_iter().chain(methods)
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|contract| contract.name() == name)
    }

    /// The name of its function.
    pub fn name(self) -> &'static str {
        match self {
            Self::IsBottom => "is_bottom",
            Self::Reduce => "reduce",
            Self::Method(method) => method.name(),
        }
    }

    /// The types of the parameters, and of the result.
    pub fn types(self, domain: &Domain) -> (Vec<Type>, Type) {
        match self {
            Self::IsBottom => (vec![domain.ty.clone()], Type::Bool),
            Self::Reduce => (vec![domain.ty.clone()], domain.ty.clone()),
            Self::Method(method) => {
                let params = method.params(domain).into_iter().map(|(_, ty)| ty);
                (params.collect(), method.result(domain))
            }
        }
    }

    /// What holds of a concrete value `x`, where a call on valid `args` gives `result`.
    pub(super) fn holds(self, domain: &Domain, args: &[Value], result: &Value, x: &Value) -> Term {
        let within = |place: usize| domain.contains(&args[place], x);
        let source = match self {
            Self::IsBottom => return result.term().implies(&within(0).not()),
            Self::Method(Method::Leq) => return result.term().and(&within(0)).implies(&within(1)),
            Self::Reduce => {
                let keeps = domain.contains(result, x).equals(&within(0));
                return domain.is_valid(result).and(&keeps);
            }
            Self::Method(Method::Constant) => args[0].equals(x),
            Self::Method(Method::Meet) => within(0).and(&within(1)),
            Self::Method(Method::Join | Method::Widen) => within(0).or(&within(1)),
        };
        (domain.is_valid(result)).and(&source.implies(&domain.contains(result, x)))
    }
}
