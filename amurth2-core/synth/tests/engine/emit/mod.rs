//! Printed code means what its terms mean, to rustc and to the reader of entries.

mod random;
mod style;

use std::fs;
use std::path::Path;
use std::process::Command;

use amurth2_ir::spec::{
    AdtKind, Assignment, Constant, Extended, Function, IntType, Listing, Op, Range, Reading,
    Routine, Sort, Step, Term, Type, Value, Var,
};
use amurth2_rust::lower;
use amurth2_synth::emit::{Unprintable, print};
use random::{ARITHMETIC, Generator, WIDE, int_types};

/// Routines with the same parameters, their text, and arguments to try them on.
struct Trial {
    routines: Vec<(Routine, String)>,
    inputs: Vec<Vec<Value>>,
}

impl Trial {
    fn new(
        routines: Vec<Routine>,
        generator: &mut Generator,
        may_refuse: fn(&Routine) -> bool,
    ) -> Self {
        let params = routines[0].params.clone();
        let mut input = || {
            params
                .iter()
                .map(|(_, value)| generator.constant(&value.ty))
                .collect()
        };
        let printed = |routine: Routine| match text(&routine) {
            Ok(text) => Some((routine, text)),
            Err(Unprintable::TooWide) if may_refuse(&routine) => None,
            Err(error) => panic!("{error}: {:?} {:?}", routine.steps, routine.result.leaves),
        };
        Self {
            inputs: (0..48).map(|_| input()).collect(),
            routines: routines.into_iter().filter_map(printed).collect(),
        }
    }

    /// Reads each text back as the final proof does, and evaluates it.
    fn agrees_with_lower(&self) {
        for (routine, text) in &self.routines {
            let params = routine.params.iter().map(|(_, value)| value.ty.clone());
            let types: Vec<_> = params.chain([routine.result.ty.clone()]).collect();
            let entry =
                lower::entry(text, &types).unwrap_or_else(|error| panic!("{error}: {text}"));
            let Function { params, body } = &entry[&routine.name];
            let fails = body.failure.occurs(Reading::Machine);
            for row in &self.inputs {
                let assignment = assignment(params, row);
                assert!(!assignment.holds(&fails), "{text} fails on {}", list(row));
                let (value, expected) =
                    (assignment.eval_value(&body.value), expected(routine, row));
                assert_eq!(
                    value.leaves,
                    expected.normalized().leaves,
                    "{text} on {}",
                    list(row)
                );
            }
        }
    }

    /// Compiles all the routines into one program, with overflow checks, and runs it.
    fn agrees_with_rustc(&self, name: &str) {
        let wide = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../src/wide.rs");
        let mut source = format!(
            "#![allow(dead_code, non_camel_case_types)]
            #[path = {wide:?}] mod wide;
            #[allow(unused_imports)] use wide::{{Wide, fit, fits, gcd, max, min}};
            pub enum Bound {{ NegInf, Finite(i64), PosInf }} {}",
            random::MIRRORS
        );
        let rows = self.inputs.iter().map(|row| format!("({}),", list(row)));
        let args: String = (0..self.inputs[0].len())
            .map(|i| format!("&row.{i},"))
            .collect();
        let mut main = format!("for row in [{}] {{", rows.collect::<String>());
        for (routine, text) in &self.routines {
            source += text;
            main += &format!("show({}({args}));", routine.name);
        }
        source += "fn show(value: impl std::fmt::Debug) { println!(\"{value:?}\"); }";
        source += &format!("fn main() {{ {main} }} }}");

        let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::write(program.with_extension("rs"), source).unwrap();
        let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
        rustc.args(["--edition=2024", "-Dwarnings", "-Coverflow-checks", "-o"]);
        stdout(rustc.arg(&program).arg(program.with_extension("rs")));
        let output = stdout(&mut Command::new(program));
        let mut lines = output.lines();
        for row in &self.inputs {
            for (routine, text) in &self.routines {
                let expected = expected(routine, row).to_string().replace("r#", "");
                assert_eq!(lines.next().unwrap(), expected, "{text} on {}", list(row));
            }
        }
    }
}

fn text(routine: &Routine) -> Result<String, Unprintable> {
    print(&Listing {
        routines: vec![routine.clone()],
    })
}

/// No type holds both a large `u128` and a negative number.
fn is_past_i128(routine: &Routine) -> bool {
    let exits = routine.steps.iter().flat_map(|step| match step {
        Step::Return { condition, value } => value.leaves.iter().chain([condition]).collect(),
        Step::Call { .. } => Vec::new(),
    });
    let terms = Term::subterms(exits.chain(&routine.result.leaves));
    let ranges = Range::of_all(terms.iter().copied());
    (terms.iter().filter_map(|term| ranges[term].as_ref()))
        .any(|range| !range.within(IntType::I128))
}

fn stdout(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}

fn assignment<'a>(params: impl IntoIterator<Item = &'a Value>, row: &[Value]) -> Assignment {
    let mut assignment = Assignment::default();
    for (param, value) in params.into_iter().zip(row) {
        assignment.bind(param, value);
    }
    assignment
}

fn expected(routine: &Routine, row: &[Value]) -> Value {
    let assignment = assignment(routine.params.iter().map(|(_, value)| value), row);
    let exit = routine.steps.iter().find_map(|step| match step {
        Step::Return { condition, value } if assignment.holds(condition) => Some(value),
        _ => None,
    });
    assignment.eval_value(exit.unwrap_or(&routine.result))
}

fn list(values: &[Value]) -> String {
    values.iter().map(|value| rust(value) + ",").collect()
}

/// A constant as Rust, written without the printer.
fn rust(value: &Value) -> String {
    let number = || value.term().as_constant().unwrap().integer();
    match &value.ty {
        Type::Int(ty) => format!("{value}{ty}"),
        Type::Bound => {
            number().map_or(format!("Wide::{value}"), |n| format!("Wide::from({n}i128)"))
        }
        Type::Tuple(_) => format!("({})", list(&value.fields(0))),
        Type::Adt(adt) => {
            let index = if value.ty.has_tag() {
                usize::try_from(number().unwrap()).unwrap()
            } else {
                0
            };
            let variant = &adt.variants[index];
            let fields = variant.fields.iter().zip(value.fields(index));
            let fields: String = fields
                .map(|(field, part)| format!("{}: {},", field.name, rust(&part)))
                .collect();
            match adt.kind {
                AdtKind::Struct => format!("{} {{ {fields} }}", adt.name),
                _ => format!("{}::{} {{ {fields} }}", adt.name, variant.name),
            }
        }
        _ => value.to_string(),
    }
}

fn tuple(ty: &Type, leaves: Vec<Term>) -> Value {
    Value {
        ty: Type::Tuple(vec![ty.clone(); leaves.len()]),
        leaves,
    }
}

/// Each operator, alone, on the variables of each integer type.
fn every_operator() -> Trial {
    let mut generator = Generator::new(1);
    let mut routines = Vec::new();
    for ty in int_types() {
        let [a, b] = generator.pair(ty);
        let binary = ARITHMETIC.into_iter().chain(random::binary(ty));
        let binary = binary.chain((ty.bits < 128).then_some(Op::Gcd));
        let exact = binary
            .map(|op| a.binary(op, &b))
            .chain(random::unary(ty).map(|op| a.unary(op)));
        let mut terms: Vec<_> = exact.map(|term| term.unary(Op::Wrap(ty))).collect();
        for exact in [Op::Add, Op::Sub, Op::Mul].map(|op| a.binary(op, &b)) {
            terms.extend([
                random::saturated(&exact, ty),
                exact.unary(Op::Fits(ty)).ite(&exact, &b),
            ]);
        }
        for terms in terms.chunks(12) {
            let result = tuple(&Type::Int(ty), terms.to_vec());
            routines.push(generator.routine(format!("f{}", routines.len()), result));
        }
    }
    Trial::new(routines, &mut generator, |_| false)
}

fn random_routines(seed: u64) -> Trial {
    let mut generator = Generator::new(seed);
    let scalars = int_types().into_iter().map(Type::Int);
    let others = [Type::Bool, Type::Bool, Type::Bound, Type::Bound, Type::Char];
    let types: Vec<_> = scalars.chain(others).chain(random::aggregates()).collect();
    let routines = (types.iter().cycle().take(10 * types.len()).enumerate()).map(|(index, ty)| {
        let (condition, value) = (generator.condition(2), generator.value(ty, 1));
        let result = generator.value(ty, 1 + index as u32 % 3);
        let mut routine = generator.routine(format!("f{index}"), result);
        routine
            .steps
            .extend((index % 4 == 0).then_some(Step::Return { condition, value }));
        routine
    });
    Trial::new(routines.collect(), &mut generator, is_past_i128)
}

/// The operators of `Wide`, on each pair of values near the ends of what it holds.
fn wide_operators() -> Trial {
    let variable = |name: &str| {
        Term::var(Var {
            name: name.into(),
            sort: Sort::Bound,
            range: Some(WIDE),
        })
    };
    let scalar = |term| Value::scalar(Type::Bound, term);
    let (a, b) = (variable("a"), variable("b"));
    let exact = ARITHMETIC
        .map(|op| a.binary(op, &b))
        .into_iter()
        .chain([a.unary(Op::Neg)]);
    let mut terms: Vec<_> = exact.map(|term| term.unary(Op::Saturate(WIDE))).collect();
    terms.push(a.unary(Op::Stores(IntType::I64)).ite(&a, &b));
    terms.push(a.unary(Op::IsFinite).ite(&b.to_int().to_bound(), &a));
    let routine = Routine {
        name: "f".into(),
        params: vec![("a".into(), scalar(a)), ("b".into(), scalar(b))],
        steps: Vec::new(),
        result: tuple(&Type::Bound, terms),
        names: Vec::new(),
    };
    let (word, wide) = (1_i128 << 63, 1_i128 << 126);
    let numbers = [
        -wide,
        1 - wide,
        -word - 1,
        -word,
        -7,
        -2,
        -1,
        0,
        1,
        2,
        3,
        word - 1,
        word,
        wide - 1,
    ];
    let bounds = numbers
        .map(|n| Extended::Finite(n.into()))
        .into_iter()
        .chain([Extended::NegInf, Extended::PosInf]);
    let values: Vec<_> = bounds
        .map(|bound| scalar(Term::constant(Constant::Bound(bound))))
        .collect();
    let pairs = values
        .iter()
        .flat_map(|a| values.iter().map(|b| vec![a.clone(), b.clone()]));
    Trial {
        inputs: pairs.collect(),
        routines: vec![(routine.clone(), text(&routine).unwrap())],
    }
}

#[test]
fn every_operator_compiles_to_its_meaning() {
    every_operator().agrees_with_rustc("every_operator");
}

#[test]
fn random_routines_compile_to_their_meaning() {
    random_routines(2).agrees_with_rustc("random_routines");
}

#[test]
fn wide_has_the_meaning_of_the_evaluator() {
    wide_operators().agrees_with_rustc("wide_operators");
}

#[test]
fn every_operator_reads_back_as_its_meaning() {
    every_operator().agrees_with_lower();
    wide_operators().agrees_with_lower();
}

#[test]
fn random_routines_read_back_as_their_meaning() {
    random_routines(3).agrees_with_lower();
}
