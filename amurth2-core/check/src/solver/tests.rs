//! Holds each tactic, the lemmas, the ranges and the simplifier to the exact evaluator.

use amurth2_ir::spec::{Constant, Extended, IntType, Op, Range, Sort, Var};
use fastrand::Rng;
use num_bigint::BigInt;

use super::arithmetic::Arithmetic;
use super::lemmas::{self, Point};
use super::query::Tactic;
use super::*;

const TYPES: [IntType; 5] = [
    IntType::U8,
    IntType::signed(8),
    IntType::unsigned(5),
    IntType::I64,
    IntType::U64,
];
const ARITHMETIC: [Op; 9] = [
    Op::Add,
    Op::Sub,
    Op::Mul,
    Op::Div,
    Op::DivEuclid,
    Op::Rem,
    Op::RemEuclid,
    Op::Min,
    Op::Max,
];

/// Draws a term together with its value, which is computed from constants alone and so owes
/// nothing to the simplifier.
struct Generator {
    rng: Rng,
    variables: Vec<(Term, Term)>,
    drawn: Vec<(Term, Term)>,
}

impl Generator {
    fn new(seed: u64) -> Self {
        Self {
            rng: Rng::with_seed(seed),
            variables: Vec::new(),
            drawn: Vec::new(),
        }
    }

    fn ty(&mut self) -> IntType {
        TYPES[self.rng.usize(..TYPES.len())]
    }

    fn constant(&mut self, sort: Sort, ty: IntType) -> Term {
        let n = match self.rng.u8(..6) {
            0 => ty.least() + self.rng.u8(..2),
            1 => ty.greatest() - self.rng.u8(..2),
            2 => ty.wrap(&self.rng.u64(..).into()),
            3 => BigInt::from(self.rng.u8(..2)),
            _ => ty.wrap(&self.rng.i8(-9..10).into()),
        };
        match (sort, self.rng.u8(..6)) {
            (Sort::Bool, _) => Term::bool(self.rng.bool()),
            (Sort::Bound, 0) => Term::bound(Extended::NegInf),
            (Sort::Bound, 1) => Term::bound(Extended::PosInf),
            _ => Term::number(sort, n),
        }
    }

    fn leaf(&mut self, sort: Sort) -> (Term, Term) {
        let ty = self.ty();
        let value = self.constant(sort, ty);
        if self.rng.u8(..4) == 0 {
            return (value.clone(), value);
        }
        let name = format!("v{}", self.variables.len()).into();
        let range = (sort != Sort::Bool).then_some(ty);
        let pair = (Term::var(Var { name, sort, range }), value);
        self.variables.push(pair.clone());
        pair
    }

    fn operator(&mut self, sort: Sort) -> (Op, Vec<Sort>) {
        use Sort::{Bool, Bound, Int};
        let (ty, number) = (self.ty(), if self.rng.bool() { Int } else { Bound });
        let mut choices = vec![(Op::Ite, vec![Bool, sort, sort])];
        let mut offer = |ops: &[Op], sorts: &[Sort]| {
            choices.extend(ops.iter().map(|op| (op.clone(), sorts.to_vec())));
        };
        if sort == Bool {
            offer(&[Op::Not], &[Bool]);
            offer(&[Op::And, Op::Or, Op::Eq], &[Bool, Bool]);
            offer(&[Op::Eq, Op::Lt, Op::Le], &[number, number]);
            offer(&[Op::Fits(ty), Op::Stores(ty)], &[number]);
            offer(&[Op::IsFinite], &[Bound]);
        } else {
            offer(&ARITHMETIC, &[sort, sort]);
            offer(&[Op::Neg], &[sort]);
        }
        if sort == Bound {
            offer(&[Op::Finite], &[Int]);
            offer(&[Op::Saturate(ty)], &[Bound]);
        } else if sort == Int {
            offer(&[Op::Integer], &[Bound]);
            offer(&[Op::Wrap(ty), Op::BitNot(ty), Op::CountOnes(ty)], &[Int]);
            offer(&[Op::LeadingZeros(ty), Op::TrailingZeros(ty)], &[Int]);
            offer(
                &[Op::BitAnd(ty), Op::BitOr(ty), Op::BitXor(ty)],
                &[Int, Int],
            );
            offer(&[Op::Shl(ty), Op::Shr(ty), Op::Gcd], &[Int, Int]);
        }
        choices.swap_remove(self.rng.usize(..choices.len()))
    }

    fn term(&mut self, sort: Sort, depth: u32) -> (Term, Term) {
        let earlier = self
            .drawn
            .iter()
            .rev()
            .find(|(term, _)| term.sort() == sort)
            .cloned();
        let pair = match earlier {
            Some(earlier) if self.rng.u8(..8) == 0 => earlier,
            _ if depth == 0 => self.leaf(sort),
            _ => {
                let (op, sorts) = self.operator(sort);
                let operands = sorts.into_iter().map(|sort| {
                    let depth = self.rng.u32(..depth);
                    self.term(sort, depth)
                });
                let (terms, values) = operands.unzip();
                (Term::apply(op.clone(), terms), Term::apply(op, values))
            }
        };
        self.drawn.push(pair.clone());
        pair
    }

    fn any(&mut self, depth: u32) -> (Term, Term) {
        let sort = [Sort::Bool, Sort::Int, Sort::Int, Sort::Bound][self.rng.usize(..4)];
        self.term(sort, depth)
    }

    fn assignment(&self) -> Assignment {
        let mut assignment = Assignment::default();
        for (variable, value) in &self.variables {
            assignment.set(variable, value.as_constant().unwrap().clone());
        }
        assignment
    }
}

#[test]
fn simplifying_narrowing_and_ranges_keep_values() {
    for seed in 0..6000 {
        let mut generator = Generator::new(seed);
        let (term, value) = generator.any(4);
        let (assignment, value) = (generator.assignment(), value.as_constant().unwrap());
        assert_eq!(assignment.eval(&term), *value, "{term:?}");
        let narrowed = Term::narrowed(std::slice::from_ref(&term));
        assert_eq!(assignment.eval(&narrowed[0]), *value, "{term:?}");
        if let (Some(range), Some(n)) = (&Range::of_all([&term])[&term], value.integer()) {
            assert!(
                range.least <= *n && *n <= range.greatest,
                "{term:?} = {n} in {range:?}"
            );
        }
    }
}

#[test]
fn rewriting_keeps_values_and_basic_lemmas_hold() {
    for seed in 0..2000 {
        let mut generator = Generator::new(seed);
        let (term, value) = generator.any(3);
        let (mut finite, mut lowered) = (finite::Finite::default(), Assignment::default());
        let formula = finite.lower(&term.equals(&value));
        for (variable, value) in &generator.variables {
            let pin = finite.lower(&variable.equals(value));
            // An infinity leaves the finite part free, and that must not matter.
            let junk = Constant::Int(generator.rng.u8(..9).into());
            let number = value
                .as_constant()
                .unwrap()
                .integer()
                .cloned()
                .map_or(junk, Constant::Int);
            if variable.sort() != Sort::Bool {
                lowered.set(&finite.lower(variable), number);
            }
            let flags: Vec<_> = Term::variables([&pin])
                .into_iter()
                .filter(|v| v.sort() == Sort::Bool)
                .collect();
            assert!((0..4).any(|choice| {
                for (index, flag) in flags.iter().enumerate() {
                    lowered.set(flag, Constant::Bool(choice >> index & 1 == 1));
                }
                lowered.holds(&pin)
            }));
        }
        assert!(lowered.holds(&formula), "{term:?} = {value:?}");
        let rewritten = Arithmetic(&mut finite.ranges).rewrite(&formula, &mut TermMap::default());
        assert!(lowered.holds(&rewritten), "{term:?} = {value:?}");
        for term in Term::subterms([&rewritten])
            .into_iter()
            .filter(|t| arithmetic::is_opaque(t))
        {
            assert!(
                lowered.holds(&lemmas::basic(term, &mut Arithmetic(&mut finite.ranges))),
                "{term:?}"
            );
        }
    }
}

#[test]
fn each_tactic_agrees_with_the_evaluator() {
    let mut backend = Backend::default();
    for tactic in [
        Tactic::Linear,
        Tactic::Cuts,
        Tactic::Residues(2),
        Tactic::Residues(6),
        Tactic::Nonlinear,
        Tactic::Bits,
    ] {
        let mut decided = 0;
        for seed in 0..200 {
            let mut generator = Generator::new(seed);
            let (term, value) = generator.any(2);
            let pins = Term::all(generator.variables.iter().map(|(v, value)| v.equals(value)));
            let mut ask = |claim: Term| {
                let query = Query::new(&pins.and(&claim), false, &mut backend.finite);
                backend.attempt(&query, &Term::bool(true), tactic, TURN)
            };
            assert!(
                !matches!(ask(term.equals(&value)), Answer::Unsat),
                "{tactic:?}: {term:?}"
            );
            match ask(term.equals(&value).not()) {
                Answer::Sat(_) => panic!("{tactic:?}: {term:?}"),
                Answer::Unsat => decided += 1,
                Answer::Unknown => {}
            }
        }
        assert!(decided > 160, "{tactic:?} decided {decided}");
    }
}

#[test]
fn lemmas_from_false_models_are_valid() {
    let variables = ["a", "b", "c", "d"].map(|name| unbounded(name, Sort::Int));
    let (mut rng, mut ranges) = (Rng::with_seed(1), TermMap::default());
    let arithmetic = &mut Arithmetic(&mut ranges);
    for op in [Op::Mul, Op::DivEuclid, Op::RemEuclid]
        .iter()
        .cycle()
        .take(300)
    {
        let least = if *op == Op::Mul { -5 } else { 0 };
        let mut draw = || BigInt::from(rng.i32(least..7));
        let [p, q] = [0, 2].map(|first| Point {
            term: variables[first].binary(op.clone(), &variables[first + 1]),
            operands: [draw(), draw()],
            value: draw(),
        });
        let mut found = lemmas::monotonicity(&p, &q, arithmetic);
        found.extend(lemmas::residues(&p, 3));
        found.extend([
            lemmas::tangents(&p, arithmetic),
            lemmas::basic(&p.term, arithmetic),
        ]);
        let found = Term::all(found);
        for _ in 0..20 {
            let mut assignment = Assignment::default();
            variables
                .iter()
                .for_each(|v| assignment.set(v, Constant::Int(draw())));
            assert!(assignment.holds(&found), "{found:?}");
        }
    }
}

fn unbounded(name: &str, sort: Sort) -> Term {
    Term::var(Var {
        name: name.into(),
        sort,
        range: None,
    })
}

#[test]
fn models_are_small() {
    let [x, y] = ["x", "y"].map(|name| {
        Term::var(Var {
            name: name.into(),
            sort: Sort::Int,
            range: Some(IntType::U64),
        })
    });
    let formula = x
        .binary(Op::BitXor(IntType::U64), &y)
        .equals(&Term::int(5))
        .and(&y.lt(&x));
    let Answer::Sat(model) = Solver::new(1.0).check(&formula, Effort::Normal) else {
        panic!("there is a model");
    };
    assert!(model.holds(&x.le(&Term::int(8))));
}

#[test]
fn a_spent_budget_answers_only_final_questions() {
    let x = unbounded("x", Sort::Int);
    let impossible = |n| x.lt(&Term::int(n)).and(&Term::int(n).lt(&x));
    let mut solver = Solver::new(1e-4);
    assert!((0..100).any(|n| matches!(
        solver.check(&impossible(n), Effort::Normal),
        Answer::Unknown
    )));
    assert!(solver.is_spent());
    assert!(matches!(
        solver.check(&impossible(100), Effort::Normal),
        Answer::Unknown
    ));
    assert!(matches!(
        solver.check(&impossible(100), Effort::Final),
        Answer::Unsat
    ));
}

#[test]
fn an_error_in_z3_costs_one_answer() {
    let mut solver = Solver::new(1.0);
    let mismatch = |_: &mut Backend| {
        let [byte, word] = [8, 16].map(|bits| z3::ast::BV::fresh_const("v", bits));
        Some(byte.bvadd(word).get_size())
    };
    assert_eq!(solver.charged(Effort::Glance, mismatch), None);
    let x = Term::var(Var {
        name: "x".into(),
        sort: Sort::Int,
        range: None,
    });
    let between = Term::int(0).lt(&x).and(&x.lt(&Term::int(1)));
    assert!(matches!(
        solver.decide(&between, Effort::Glance),
        Answer::Unsat
    ));
}
