//! A component that reads nothing of a string but its length is a domain of integers, its *shadow*.
//! The search for integers then finds its lattice and its transformers.

use std::sync::Arc;

use amurth2_ir::automata::Placement;
use amurth2_ir::spec::{
    Component, Domain, Failure, Function, IntType, Op, Outcome, Pattern, Reading, Scalar,
    Signature, Sort, Term, TermMap, TextOp, Type, Unit, Value,
};

/// The most values that the shadow of an operation may leave to chance.
const MOST_UNKNOWNS: usize = 2;

#[derive(Clone)]
pub struct Shadow {
    pub unit: Unit,
    /// The same type, over lengths.
    pub domain: Arc<Domain>,
}

impl Shadow {
    pub fn of(component: &Component) -> Option<Self> {
        let [a, s] = &component.gamma.params[..] else {
            return None;
        };
        let gamma = Term::narrowed(&component.gamma.body.value.leaves).remove(0);
        let unit = Term::subterms([&gamma]).into_iter().find_map(unit_of)?;
        let is_signed = |scalar| match scalar {
            Scalar::Int(ty) => ty.signed,
            other => other == Scalar::Bound,
        };
        let ty = match a.ty.leaves().iter().any(|leaf| is_signed(leaf.scalar)) {
            true => IntType::I64,
            false => IntType::USIZE,
        };
        let n = Value::variable("length", &Type::Int(ty), Reading::Mathematical);
        // A number that is no length stands for the nearest one, so that top still holds them all.
        let longest = Value::scalar(n.ty.clone(), Term::int(ty.greatest()));
        let on = |length: Term| {
            let mut projection = Projection::new(unit);
            projection.known.insert(s.leaves.first()?.clone(), length);
            let holds = Value::scalar(Type::Bool, projection.image(&gamma));
            let gamma = Function::total(vec![a.clone(), n.clone()], holds);
            projection.unknowns.is_empty().then_some(gamma)
        };
        let mut length = n.term().clone();
        if ty.signed {
            length = length.binary(Op::Max, &Term::int(0));
        } else if on(length.clone())?
            .value(&[component.top.clone(), longest])
            .term()
            .as_bool()
            != Some(true)
        {
            length = length.binary(Op::Min, &Term::int(i64::MAX));
        }
        let shadow = Component {
            gamma: on(length)?,
            field: String::new(),
            offset: 0,
            ..component.clone()
        };
        (!a.ty.holds_text()).then(|| Self {
            unit,
            domain: Arc::new(shadow.into_domain()),
        })
    }

    /// The length of `text`, as a value of the shadow.
    pub fn measure(&self, text: &Term) -> Value {
        Value::scalar(self.domain.concrete.clone(), text.length(self.unit))
    }
}

fn unit_of(term: &Term) -> Option<Unit> {
    match term.text_op()? {
        TextOp::Length(unit) => Some(*unit),
        _ => None,
    }
}

/// `concrete` on lengths. Each of `args` is the domain of a number or of a length, or is `None` if
/// nothing is known. The signature takes the others, and then a `()` for each value left to chance.
pub fn shadow_operation(
    concrete: &Function,
    unit: Unit,
    args: &[Option<(String, Arc<Domain>)>],
    output: &Arc<Domain>,
) -> Option<Signature> {
    let (mut projection, mut members, mut params) = (Projection::new(unit), Vec::new(), Vec::new());
    for (index, (param, arg)) in concrete.params.iter().zip(args).enumerate() {
        let variable = |ty| Value::variable(&format!("#{index}"), ty, Reading::Mathematical);
        let member = variable(&param.ty);
        match arg {
            Some((_, domain)) if param.ty == Type::Str => {
                let length = variable(&domain.concrete);
                projection.require(Term::int(0).le(length.term()));
                (projection.known).insert(member.term().clone(), length.term().clone());
                params.push(length);
            }
            Some(_) => params.push(member.clone()),
            None if param.ty == Type::Str => {}
            None => return None,
        }
        members.push(member);
    }
    let Outcome { value, failure } = concrete.call(&members);
    let mut image = |term: &Term| projection.image(&Term::narrowed(std::slice::from_ref(term))[0]);
    let value = Value {
        ty: output.concrete.clone(),
        leaves: value.leaves.iter().map(&mut image).collect(),
    };
    let fails = image(&failure.occurs(Reading::Mathematical));
    // A result fits its type. Only beside a `Bound` is `i64` read as any integer.
    if let Type::Int(ty) = value.ty
        && !(ty == IntType::I64 && output.is_built_on_bound())
    {
        projection.require(value.term().unary(Op::Fits(ty)));
    }
    let unknowns = projection.unknowns.iter().enumerate().map(|(index, x)| {
        let nothing = Value::zero(&Type::UNIT);
        let any = Component::new(&nothing, x, Term::bool(true), nothing.clone());
        (format!("unknown_{index}"), Arc::new(any.into_domain()))
    });
    (projection.unknowns.len() <= MOST_UNKNOWNS).then(|| Signature {
        args: args.iter().flatten().cloned().chain(unknowns).collect(),
        output: output.clone(),
        concrete: Function {
            params: [params, projection.unknowns.clone()].concat(),
            body: Outcome {
                value,
                failure: Failure::panics(fails.or(&projection.required.not())),
            },
        },
    })
}

/// Puts its length in place of each string, and an unknown in place of what lengths do not settle.
struct Projection {
    unit: Unit,
    known: TermMap<Term>,
    unknowns: Vec<Value>,
    /// What holds of the unknowns.
    required: Term,
}

impl Projection {
    fn new(unit: Unit) -> Self {
        Self {
            unit,
            known: TermMap::default(),
            unknowns: Vec::new(),
            required: Term::bool(true),
        }
    }

    fn require(&mut self, fact: Term) {
        self.required = self.required.and(&fact);
    }

    fn image(&mut self, term: &Term) -> Term {
        if !self.known.contains(term) {
            let image = self.translate(term);
            self.known.insert(term.clone(), image);
        }
        self.known[term].clone()
    }

    fn translate(&mut self, term: &Term) -> Term {
        let unit = self.unit;
        match (term.op(), term.operands()) {
            _ if term.sort() == Sort::Str => {
                // Either may mention a number that is itself read off a string.
                let of = &mut |text: &Term| text.length(unit);
                if let Some(length) = unit.exact_length(term, of) {
                    return self.image(&length);
                }
                let own = self.unknown(Sort::Int);
                let bounds = self.image(&unit.length_bounds(term, &own, of));
                self.require(Term::int(0).le(&own).and(&bounds));
                own
            }
            (Op::Text(TextOp::Length(own)), [text]) if *own == unit => self.image(text),
            (Op::Text(TextOp::Matches(pattern)), [text]) => match &**pattern {
                Pattern::Shorter(own, limit) if *own == unit => {
                    self.image(text).lt(&Term::int(*limit))
                }
                Pattern::Literals(Placement::Whole, parts) if *parts == ["".into()] => {
                    self.image(text).equals(&Term::int(0))
                }
                Pattern::Literals(Placement::Whole, parts) if parts.len() == 1 => {
                    self.relation(text, &Term::text(&parts[0]), Op::Eq)
                }
                _ => self.unknown(Sort::Bool),
            },
            (Op::Eq, [a, b]) if a.sort() == Sort::Str => self.relation(a, b, Op::Eq),
            (Op::Text(TextOp::Holds(_)), [whole, part]) => self.relation(part, whole, Op::Le),
            (Op::Text(_), _) => self.unknown(term.sort()),
            (_, []) => term.clone(),
            (op, operands) => {
                let operands = operands.iter().map(|operand| self.image(operand));
                Term::apply(op.clone(), operands.collect())
            }
        }
    }

    /// A test that can be true only where `op` holds of the two lengths.
    fn relation(&mut self, a: &Term, b: &Term, op: Op) -> Term {
        let is_possible = self.image(a).binary(op, &self.image(b));
        self.unknown(Sort::Bool).and(&is_possible)
    }

    fn unknown(&mut self, sort: Sort) -> Term {
        let ty = match sort {
            Sort::Bool => Type::Bool,
            _ => Type::Int(IntType::I64),
        };
        let name = format!("#unknown {}", self.unknowns.len());
        let value = Value::variable(&name, &ty, Reading::Mathematical);
        self.unknowns.push(value.clone());
        value.term().clone()
    }
}
