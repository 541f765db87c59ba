//! The floor of one operation.

use std::fmt::Write;
use std::sync::Arc;

use amurth2_ir::spec::{Domain, Listing, Op, Reading, Signature, Term, Value};
use amurth2_pieces::engine::MOST_NODES;
use amurth2_pieces::{Argument, Scope};

use super::contest::{self, Score};
use super::layout::Layout;
use super::lemmas::{lemmas, through_choice};
use super::model::{Model, tidied};
use super::print::{self, Closure, Labels};
use super::program::{Circuit, Input, Inputs, Program, is_expressible};
use super::running::{Running, with_arenas};
use crate::draft::text::routine;
use crate::driver::Declined;
use crate::emit::{self, Names, Unprintable};

/// On how many inputs the floor and a formula are compared.
const ROWS: usize = 256;

pub struct Transformer<'a> {
    signature: &'a Signature,
    /// Of each argument, and then of the output.
    models: Vec<Arc<Model>>,
    members: Vec<Layout>,
    inputs: Inputs,
    returns: Term,
    /// As many of the conditions under which it returns as there is room for.
    assumed: Vec<Term>,
    lemmas: Vec<Term>,
    answers: Vec<Term>,
    /// The argument that it returns, if it is a guard.
    guarded: Option<usize>,
}

impl<'a> Transformer<'a> {
    /// With no way back yet, which takes longer to find than many formulas do.
    pub fn new(signature: &'a Signature) -> Result<Self, Declined> {
        if signature.mentions_text() {
            return Err(Declined::new("The floor does not read strings."));
        }
        let domains = signature.args.iter().map(|(_, domain)| domain).enumerate();
        let member = |(place, domain): (usize, &Arc<Domain>)| {
            Layout::new(&format!("#x{place}"), &domain.concrete)
        };
        let members = Vec::from_iter(domains.clone().map(member));
        let values = Vec::from_iter(members.iter().map(Layout::value));
        let outcome = signature.concrete.call(&values);
        let returns = outcome.failure.occurs(Reading::Machine).not();
        let mut answers = tidied(&[&[returns][..], &outcome.value.without_bound().leaves].concat());
        if !is_expressible(&answers) {
            return Err(Declined::new("The floor cannot state this operation."));
        }
        let is_returned = |(place, domain): &(usize, &Arc<Domain>)| {
            let is_alike = domain.components == signature.output.components;
            is_alike && passed(&answers[1..], &answers[0]) == members[*place].variable.leaves
        };
        let scalars = members
            .iter()
            .flat_map(|member| member.variable.leaves.clone());
        let mut this = Self {
            guarded: domains.clone().find(is_returned).map(|(place, _)| place),
            models: signature
                .domains()
                .map(|d| Model::new(d).map(Arc::new))
                .collect::<Result<_, _>>()?,
            inputs: scalars.zip((0..).map(Input::Member)).collect(),
            assumed: answers[0].conjuncts(),
            returns: answers.remove(0),
            lemmas: Vec::new(),
            signature,
            members,
            answers,
        };
        if let Some(place) = this.guarded {
            this.answers = this.members[place].variable.leaves.clone();
        }
        this.lemmas = this.find_lemmas();
        this.assumed.extend(this.choices());
        // To assume less is sound, so the last conditions go until the rest has room.
        while !this.fits() {
            if this.lemmas.is_empty() && this.assumed.is_empty() {
                return Err(super::too_large());
            } else if this.lemmas.is_empty() {
                this.assumed.truncate(this.assumed.len() / 2);
            }
            this.lemmas.clear();
        }
        Ok(this)
    }

    pub fn with_way_back(self) -> Result<Self, Declined> {
        let models = self.signature.domains().map(|domain| super::model(domain));
        Ok(Self {
            models: models.collect::<Result<_, _>>()?,
            ..self
        })
    }

    fn find_lemmas(&self) -> Vec<Term> {
        let args = self.models.iter().zip(&self.members);
        let given =
            Vec::from_iter(args.flat_map(|(model, x)| model.observed_in(&x.variable.leaves)));
        let mut roots = [self.assumed.clone(), self.answers.clone()].concat();
        roots.extend(self.output().observed_in(&self.answers));
        lemmas(&given, &roots)
    }

    /// These lemmas are stated as conditions, so that the floor splits at each choice.
    fn choices(&self) -> Vec<Term> {
        let quantities = self.output().observed_in(&self.answers);
        let compound = quantities.iter().skip(self.answers.len());
        let pairs = compound.flat_map(|q| self.answers.iter().map(move |answer| (q, answer)));
        pairs
            .filter_map(|(q, answer)| through_choice(q, answer))
            .collect()
    }

    fn output(&self) -> &Model {
        &self.models[self.members.len()]
    }

    /// Whether the network has room for it, with some to spare for γ of other values than top.
    fn fits(&self) -> bool {
        let gammas = self.models.iter().flat_map(|model| {
            let quantities = model
                .observed
                .iter()
                .flat_map(|(when, quantity)| [when, quantity]);
            let terms = model.parts.iter().map(|part| &part.gamma).chain(quantities);
            [2 * Term::subterms(terms.chain([&model.well_formed])).len()]
        });
        let (program, inputs) = (self.program(), Term::variables(self.roots().iter()).len());
        let scalars = self
            .members
            .iter()
            .map(Layout::width)
            .sum::<usize>()
            .max(inputs);
        let steps = amurth2_pieces::engine::compile::<Vec<_>, Vec<_>>(scalars, |scope| {
            drop(program.run(scope))
        });
        steps.is_some_and(|(steps, _)| steps.len() + gammas.sum::<usize>() <= MOST_NODES)
    }

    fn roots(&self) -> Vec<Term> {
        [&self.assumed[..], &self.lemmas, &self.answers].concat()
    }

    fn program(&self) -> Program {
        Program::new(&self.roots(), &self.inputs)
    }

    /// Shows `with` this floor, ready to run. `None` if it is too large for that.
    pub fn running<T>(&self, with: &dyn Fn(&Running) -> T) -> Option<T> {
        let (program, roots) = (self.program(), self.roots());
        let operation = |scope: Scope| {
            let mut formulas = program.run(scope).into_iter();
            (formulas.by_ref().take(self.assumed.len())).for_each(|test| scope.assume(test));
            (formulas.by_ref().take(self.lemmas.len())).for_each(|lemma| scope.know(lemma));
            scope.answer(formulas);
        };
        let scalars = self.members.iter().flat_map(|x| x.variable.leaves.clone());
        let outcome = [std::slice::from_ref(&self.returns), &self.answers].concat();
        let concrete = Circuit::of_all(&outcome, &scalars.zip(0..).collect());
        with_arenas(&self.models, &[], &|arenas| {
            let (&output, args) = arenas.split_last().expect("there is an output");
            with(&Running {
                args,
                output,
                operation: &operation,
                is_near: self.signature.domains().any(|d| d.is_built_on_bound()),
                guarded: self.guarded,
                concrete: concrete.as_ref(),
                roots: &roots,
            })
        })
    }

    /// What its entry answers, given the answer of the formula that it starts from, if any.
    pub fn answer(&self, inputs: &[Value], start: Option<&Value>) -> Option<Value> {
        self.running(&|running| {
            let args = running.args.iter().zip(inputs).map(|(of, input)| Argument {
                value: of.model.fields.numbers(input),
                domain: *of.region.domain,
            });
            let fields = &running.output.model.fields;
            let start = start.map(|start| fields.numbers(start));
            fields.constant(&running.floor(&Vec::from_iter(args), start))
        })
    }

    /// Compares it with a `formula`, which is given the inputs and answers the output.
    pub fn score(&self, formula: &dyn Fn(&[Value]) -> Value) -> Score {
        let contest = |running: &Running| {
            let (output, draw, mut score) = (running.output, &mut running.draw(), Score::default());
            for _ in 0..ROWS {
                let args = contest::arguments(running.args, draw, running.is_near);
                let formula = output
                    .model
                    .fields
                    .numbers(&formula(&running.inputs(&args)));
                output.compare(&running.floor(&args, None), &formula, &mut score);
            }
            score
        };
        self.running(&contest).unwrap_or_default()
    }

    /// The entry. With a `formula`, the code of a sound entry, the floor starts from what that answers.
    pub fn code(&self, name: &str, formula: Option<(&str, &str)>) -> Result<String, Unprintable> {
        let signature = self.signature;
        let (mut names, mut functions) = (names(signature), Vec::new());
        let callees = formula
            .iter()
            .flat_map(|(_, code)| emit::function_names(code));
        callees
            .chain([name.to_owned()])
            .for_each(|taken| names.reserve(&taken));
        let mut own = names.clone();
        let params = Vec::from_iter(signature.args.iter().map(|(name, _)| own.fresh(name)));

        let start = match (formula, self.guarded) {
            (Some((callee, code)), _) => {
                functions.push(code.into());
                format!("{callee}({})", params.join(","))
            }
            (None, Some(place)) => format!("*{}", params[place]),
            (None, None) => {
                let routines = vec![routine(&own.fresh("top"), None, signature.output.top())];
                functions.push(emit::print(&Listing {
                    routines: routines.clone(),
                })?);
                format!("{}()", routines[0].name)
            }
        };
        let mut described: Vec<(&Arc<Model>, String)> = Vec::new();
        let mut domains = Vec::new();
        for (model, domain) in self.models.iter().zip(signature.domains()) {
            if !described.iter().any(|(other, _)| Arc::ptr_eq(other, model)) {
                let name = own.fresh(&print::description_name(&domain.ty));
                let is_output = std::ptr::eq(&**model, self.output());
                functions.push(print::formatted(&print::description(
                    model, &name, &names, is_output,
                ))?);
                described.push((model, name));
            }
            domains.extend(
                described
                    .iter()
                    .find(|(other, _)| Arc::ptr_eq(other, model))
                    .map(|(_, name)| name.clone()),
            );
        }
        let (mut header, mut args) = (String::new(), String::new());
        for ((param, (_, domain)), described) in params.iter().zip(&signature.args).zip(&domains) {
            let _ = write!(header, "{param}: &{},", emit::type_name(&domain.ty)?);
            let _ = write!(args, "floor::argument({param}, {described}()),");
        }
        functions.push(print::formatted(&format!(
            "fn {}({header}) -> {} {{ floor::transform(&[{args}], {}(), {start}, {}) }}",
            emit::identifier(name)?,
            emit::type_name(&signature.output.ty)?,
            domains[params.len()],
            self.closure(&names, &params),
        ))?);
        Ok(functions.join("\n"))
    }

    fn closure(&self, names: &Names, params: &[String]) -> String {
        let members = params.iter().zip(&self.members);
        let labels = Labels {
            names,
            inputs: &self.inputs,
            fields: &[],
            members: &Vec::from_iter(members.flat_map(|(name, x)| print::labels(name, x))),
            observed: &[],
        };
        let closure = Closure::new(&labels, &self.roots());
        let stated = |verb: &str, terms: &[Term]| {
            String::from_iter(
                terms
                    .iter()
                    .map(|term| format!("v.{verb}({});", closure.formula(term))),
            )
        };
        let (assumed, known) = (
            stated("assume", &self.assumed),
            stated("know", &self.lemmas),
        );
        closure.finish(&format!(
            "{assumed}{known}{}",
            closure.answer(&self.answers)
        ))
    }
}

/// What `answers` come to where `returns` holds, as far as its own conjuncts settle that.
fn passed(answers: &[Term], returns: &Term) -> Vec<Term> {
    let known = returns.conjuncts();
    let settled = |mut answer: &Term| loop {
        answer = match (answer.op(), answer.operands()) {
            (Op::Ite, [test, then, _]) if test.conjuncts().iter().all(|c| known.contains(c)) => {
                then
            }
            (Op::Ite, [test, _, otherwise]) if known.contains(&test.not()) => otherwise,
            _ => break answer.clone(),
        }
    };
    answers.iter().map(settled).collect()
}

/// The names that the types of a signature leave free.
fn names(signature: &Signature) -> Names {
    let routines = signature
        .domains()
        .map(|domain| routine("floor", None, domain.top()));
    Names::avoiding(&Listing {
        routines: routines.collect(),
    })
}
