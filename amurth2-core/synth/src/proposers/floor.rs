//! The floor, which takes any domain of integers and searches for nothing but its way back.

use amurth2_check::entry::{Claim, Proved, Text};
use amurth2_check::prover::{self, Contract};
use amurth2_check::solver::Solver;
use amurth2_ir::spec::{
    Declaration, Domain, Lattice, Method, Operation, Precision, Problem, Refusal, Routine,
};
use amurth2_rust::lower::{self, floor::quick};

use crate::draft::run::Runner;
use crate::draft::{self, lattice, text};
use crate::driver::{Candidate, Declined, NoOffer};
use crate::emit::{self, Unprintable};
use crate::floor::{Methods, Score, Transformer};
use crate::synthesis::{self, precision};

/// The floor of an operation.
pub struct OfOperation<'a> {
    operation: &'a Operation,
    transformer: Transformer<'a>,
}

impl<'a> OfOperation<'a> {
    pub fn new(operation: &'a Operation) -> Result<Self, NoOffer> {
        if !Precision::Unproved.meets(operation.require) {
            return Err(Declined::new("The floor has no certificate of precision.").into());
        } else if operation.direct || operation.grammars.iter().any(Option::is_some) {
            let reason = "With `grammar` or `direct`, the answer is a formula of that form.";
            return Err(Declined::new(reason).into());
        }
        let transformer = Transformer::new(&operation.signature)?;
        if !operation.positive.is_empty() || !operation.negative.is_empty() {
            let (solver, signature) = (&mut Solver::new(operation.budget), &operation.signature);
            let problem = Problem::new(signature, prover::reading(solver, signature));
            precision::Examples::bootstrap(solver, &problem, operation)?;
        }
        Ok(Self {
            operation,
            transformer,
        })
    }

    /// What to emit in place of a `formula`, unless that is as good. Where each is sometimes the
    /// tighter, the floor starts from the formula's answer.
    pub fn beating(self, formula: Option<&Proved>) -> Result<Option<Candidate>, NoOffer> {
        let transformer = self.transformer.with_way_back()?;
        let Operation {
            name, signature, ..
        } = self.operation;
        let (code, mut start) = (formula.map_or("", Proved::code), None);
        if let Some(runner) = Runner::read(name, code, &signature.types()) {
            match transformer.score(&|args| runner.run(args)) {
                Score { floor: 0, .. } => return Ok(None),
                Score { formula: 0, .. } => {}
                _ => start = Some(start_name(name)),
            }
        }
        let start = start.map(|callee| (emit::renamed(code, name, &callee), callee));
        let start = (start.as_ref()).map(|(code, callee)| (callee.as_str(), code.as_str()));
        Ok(Some(Candidate {
            code: transformer.code(name, start).map_err(unprintable)?,
            claim: Claim::NOTHING,
        }))
    }
}

/// The name of the formula from whose answer a transformer's floor starts.
pub fn start_name(transformer: &str) -> String {
    format!("{}_by_formula", transformer.trim_start_matches("r#"))
}

/// The floor of a domain's own functions.
pub struct OfDomain<'a> {
    declaration: &'a Declaration,
    domain: &'a Domain,
    /// `None` for a component with no lattice, which has no function that the floor could improve.
    methods: Option<Methods<'a>>,
}

/// The domain with each of its keys proved, and nothing searched for.
pub fn declared(solver: &mut Solver, declaration: &Declaration) -> Result<Domain, Refusal> {
    let mut domain = prover::declared(solver, declaration)?;
    if domain.is_product() {
        domain.bottom = prover::find_bottom(solver, &domain);
    }
    if let Declaration::Product {
        reduce: Some(given),
        ..
    } = declaration
    {
        let reading = lattice::reading(solver, &domain);
        domain.reduce = synthesis::checked_reduction(solver, &domain, given, reading)?;
    }
    match declaration.lattice() {
        Some(keys) => lattice::with_given(solver, domain, keys),
        None => Ok(domain),
    }
}

impl<'a> OfDomain<'a> {
    pub fn new(declaration: &'a Declaration, domain: &'a Domain) -> Result<Self, Declined> {
        let has_methods = domain.is_product() || declaration.lattice().is_some();
        Ok(Self {
            methods: has_methods.then(|| Methods::new(domain)).transpose()?,
            declaration,
            domain,
        })
    }

    /// The functions that no key gives, and that the floor can.
    fn open(&self) -> Vec<Contract> {
        let keys = self.declaration.lattice();
        let is_open = |contract: &Contract| match (contract, self.declaration) {
            (Contract::IsBottom, _) => keys.is_some_and(|keys| keys.is_bottom.is_none()),
            (Contract::Reduce, Declaration::Product { reduce, .. }) => reduce.is_none(),
            (Contract::Reduce | Contract::Method(Method::Widen), _) => false,
            (Contract::Method(method), _) => keys.is_some_and(|k| !k.methods.contains_key(method)),
        };
        Contract::all().filter(is_open).collect()
    }

    /// Those of the open functions for which `code` has no formula that is as good.
    pub fn better_than(&self, code: &str) -> Vec<Contract> {
        let is_better = |contract: &Contract| {
            let runner = Runner::read(contract.name(), code, &self.domain.types());
            let score = |(methods, runner): (&Methods, Runner)| {
                methods.score(*contract, &|args| runner.run(args))
            };
            let score = self.methods.as_ref().zip(runner).map(score);
            score.is_none_or(|score| score.floor > score.formula)
        };
        self.open().into_iter().filter(is_better).collect()
    }

    /// The entry, with the floor for every open method. It keeps the `is_bottom` and the σ of
    /// `formulas`, another entry, if they are as good.
    pub fn code(&self, formulas: Option<&str>) -> Result<String, Refusal> {
        let (solver, mut domain) = (&mut Solver::new(1.0), self.domain.clone());
        // A σ that is proved one function at a time is too hard to prove inlined, as it would be here.
        let is_flat = |code: &&str| matches!(lower::layers(code, &domain.types()), Ok(None));
        let text = formulas
            .filter(is_flat)
            .and_then(|code| Text::read(code, &domain.types()).ok());
        let found = |contract: Contract| Some(text.as_ref()?.get(contract.name())?.idealized());
        let keys = self.declaration.lattice();
        if keys.is_none_or(|keys| keys.is_bottom.is_none()) {
            domain.is_bottom = found(Contract::IsBottom).unwrap_or(domain.is_bottom);
        }
        if self.open().contains(&Contract::Reduce) {
            domain.reduce = found(Contract::Reduce).unwrap_or(domain.reduce);
        }
        let domain = &domain;
        let mut code = text::code(
            draft::domain::basics(solver, self.declaration, domain)?,
            &domain.types(),
        )?;
        let Some(methods) = &self.methods else {
            return Ok(code);
        };
        let mut contracts = self.better_than(&code);
        for contract in &contracts {
            code = emit::renamed(&code, contract.name(), &quick(contract.name()));
        }
        // Widening must know what one part of a struct restores of another.
        let has_own_reduce = !domain.is_product() && methods.has_parts();
        contracts.extend(has_own_reduce.then_some(Contract::Reduce));
        if !contracts.is_empty() {
            code = format!("{code}\n{}", methods.code(&contracts).map_err(unprintable)?);
        }
        match keys {
            Some(keys) => complete(solver, domain, keys, code, has_own_reduce),
            None => Ok(code),
        }
    }
}

/// `code`, with the methods that are given as keys, and with widening.
fn complete(
    solver: &mut Solver,
    domain: &Domain,
    keys: &Lattice,
    mut code: String,
    has_own_reduce: bool,
) -> Result<String, Refusal> {
    for method in Method::ALL {
        let candidates: Vec<Routine> = match keys.methods.get(&method) {
            Some(given) => lattice::given_routines(solver, domain, method, given)?,
            None if method == Method::Widen => lattice::widenings(domain, has_own_reduce),
            None => continue,
        };
        let key = keys.methods.contains_key(&method).then(|| method.name());
        code = lattice::with_first_proved(solver, domain, method, &code, candidates)
            .map_err(|refusal| Refusal { key, ..refusal })?;
    }
    Ok(code)
}

fn unprintable(error: Unprintable) -> Refusal {
    Refusal::new(format!("the result cannot be emitted: {error}"))
}
