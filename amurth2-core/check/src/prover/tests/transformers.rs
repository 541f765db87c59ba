//! Transformers that are known to be the best: each is proved sound and ideal.

use std::sync::Arc;

use amurth2_ir::spec::*;

use super::domains::*;
use crate::prover::*;
use crate::solver::{Effort, Solver};

type Bounds = [Term; 2];

/// `transformer` maps the leaves of each input to the leaves of the output.
fn prove(
    name: &str,
    signature: &Signature,
    reading: Reading,
    is_ideal: bool,
    transformer: impl Fn(&[Vec<Term>]) -> Vec<Term>,
) {
    let problem = Problem::new(signature, reading);
    let inputs: Vec<Vec<Term>> = problem
        .inputs()
        .into_iter()
        .map(|input| input.leaves)
        .collect();
    let output = signature.output.top().with_leaves(transformer(&inputs));
    // Three nested arguments on odd × even take more than the default on a current Z3.
    let solver = &mut Solver::new(if name == "nested" { 4.0 } else { 1.0 });
    for (index, component) in signature.output.components.iter().enumerate() {
        let output = Outcome::of(component.of(&output));
        let sound = check_soundness(solver, &problem, index, &output, Effort::Normal);
        let ideal =
            is_ideal.then(|| check_ideal(solver, &problem, index, &output.value, Effort::Normal));
        assert_eq!(sound, Verdict::Proved, "{name}");
        assert_eq!(ideal, is_ideal.then_some(Verdict::Proved), "{name}");
    }
}

/// The nearest bounds with this residue, inward (`1`) or outward (`-1`).
fn align([lo, hi]: &Bounds, residue: &Term, modulus: i64, direction: i64) -> Bounds {
    let (direction, modulus) = (int(direction), int(modulus));
    let gap = |from: &Term, to: &Term| {
        mul(
            &direction,
            &modulo(&mul(&direction, &sub(to, from)), &modulus),
        )
    };
    [
        add(lo, &gap(&lo.to_int(), residue)),
        sub(hi, &gap(residue, &hi.to_int())),
    ]
}

fn pair(leaves: &[Term]) -> Bounds {
    [leaves[0].clone(), leaves[1].clone()]
}

fn each(op: fn(&Term, &Term) -> Term, a: &Bounds, b: &Bounds) -> Bounds {
    [op(&a[0], &b[0]), op(&a[1], &b[1])]
}

fn negated([lo, hi]: &Bounds) -> Bounds {
    [neg(hi), neg(lo)]
}

fn magnitude([lo, hi]: &Bounds) -> Bounds {
    [max(&max(lo, &neg(hi)), &int(0)), max(hi, &neg(lo))]
}

fn corners(op: impl Fn(&Term, &Term) -> Term, a: &[Term], b: &[Term]) -> Bounds {
    let corners = [
        op(&a[0], &b[0]),
        op(&a[0], &b[1]),
        op(&a[1], &b[0]),
        op(&a[1], &b[1]),
    ];
    [min, max].map(|pick| {
        corners[1..]
            .iter()
            .fold(corners[0].clone(), |best, next| pick(&best, next))
    })
}

type Linear = (
    &'static str,
    usize,
    fn(&[Term]) -> Term,
    fn(&[Bounds]) -> Bounds,
);

const PIECEWISE: [Linear; 9] = [
    (
        "inc",
        1,
        |x| add(&x[0], &int(1)),
        |a| each(add, &a[0], &[int(1), int(1)]),
    ),
    ("add", 2, |x| add(&x[0], &x[1]), |a| each(add, &a[0], &a[1])),
    (
        "sub",
        2,
        |x| sub(&x[0], &x[1]),
        |a| each(add, &a[0], &negated(&a[1])),
    ),
    ("abs", 1, |x| abs(&x[0]), |a| magnitude(&a[0])),
    ("min", 2, |x| min(&x[0], &x[1]), |a| each(min, &a[0], &a[1])),
    (
        "distance",
        2,
        |x| abs(&sub(&x[0], &x[1])),
        |a| magnitude(&each(add, &a[0], &negated(&a[1]))),
    ),
    (
        "clamp",
        3,
        |x| max(&x[1], &min(&x[0], &x[2])),
        |a| each(max, &a[1], &each(min, &a[0], &a[2])),
    ),
    (
        "nested",
        3,
        |x| min(&abs(&x[0]), &abs(&max(&x[1], &x[2]))),
        |a| each(min, &magnitude(&a[0]), &magnitude(&each(max, &a[1], &a[2]))),
    ),
    (
        "sum of sizes",
        3,
        |x| sub(&abs(&add(&x[0], &x[1])), &abs(&x[2])),
        |a| {
            each(
                add,
                &magnitude(&each(add, &a[0], &a[1])),
                &negated(&magnitude(&a[2])),
            )
        },
    ),
];

#[test]
fn piecewise_linear_operations_on_intervals() {
    let domain = interval();
    for (name, arity, concrete, best) in PIECEWISE {
        let signature = signature(&domain, arity, &domain, |x| total(concrete(x)));
        prove(name, &signature, Reading::Mathematical, true, |a| {
            best(&a.iter().map(|a| pair(a)).collect::<Vec<_>>()).into()
        });
    }
}

#[test]
fn piecewise_linear_operations_on_odd_and_even() {
    let domain = product(&aligned(1), &aligned(0));
    for (name, arity, concrete, best) in PIECEWISE.into_iter().take(8) {
        let signature = signature(&domain, arity, &domain, |x| total(concrete(x)));
        prove(name, &signature, Reading::Mathematical, true, |a| {
            let exact = best(
                &a.iter()
                    .map(|a| [max(&a[0], &a[2]), min(&a[1], &a[3])])
                    .collect::<Vec<_>>(),
            );
            [1, 0]
                .into_iter()
                .flat_map(|parity| align(&exact, &int(parity), 2, -1))
                .collect()
        });
    }
}

#[test]
fn sums_of_intervals_with_residues() {
    for modulus in [2, 3, 4] {
        let (domain, top) = (product(&interval(), &residue(modulus)), int(modulus));
        let reduce = |a: &[Term]| {
            let tight = align(&pair(a), &a[2], modulus, 1);
            let [lo, hi] = [0, 1].map(|side| eq(&a[2], &top).ite(&a[side], &tight[side]));
            let residue = eq(&lo, &hi).ite(&modulo(&lo.to_int(), &top), &a[2]);
            ([lo, hi], residue)
        };
        let signature = signature(&domain, 2, &domain, |x| total(add(&x[0], &x[1])));
        prove(
            &format!("add modulo {modulus}"),
            &signature,
            Reading::Mathematical,
            true,
            |a| {
                let ((x, r), (y, s)) = (reduce(&a[0]), reduce(&a[1]));
                let residue = eq(&r, &top)
                    .or(&eq(&s, &top))
                    .ite(&top, &modulo(&add(&r, &s), &top));
                each(add, &x, &y).into_iter().chain([residue]).collect()
            },
        );
    }
}

#[test]
fn products_of_residues() {
    for modulus in [2, 3, 5] {
        let (domain, top, zero) = (residue(modulus), int(modulus), int(0));
        let signature = signature(&domain, 2, &domain, |x| total(mul(&x[0], &x[1])));
        for reading in [Reading::Mathematical, Reading::Machine] {
            prove(
                &format!("mul modulo {modulus}"),
                &signature,
                reading,
                true,
                |a| {
                    let (r, s) = (&a[0][0], &a[1][0]);
                    let known = eq(r, &top)
                        .or(&eq(s, &top))
                        .ite(&top, &modulo(&mul(r, s), &top));
                    vec![eq(r, &zero).or(&eq(s, &zero)).ite(&zero, &known)]
                },
            );
        }
    }
}

#[test]
fn wrapping_products_keep_parity() {
    let domain = residue(2);
    let signature = signature(&domain, 2, &domain, |x| {
        total(mul(&x[0], &x[1]).unary(Op::Wrap(I64)))
    });
    prove("wrapping mul", &signature, Reading::Machine, true, |a| {
        let (r, s) = (&a[0][0], &a[1][0]);
        vec![eq(&min(r, s), &int(0)).ite(&int(0), &max(r, s))]
    });
}

#[test]
fn comparisons_and_guards() {
    let (domain, truth) = (product(&aligned(1), &aligned(0)), truth());
    let exact = |a: &[Term]| [max(&a[0], &a[2]), min(&a[1], &a[3])];
    let answer =
        |surely: Term, never: Term| vec![surely.ite(&int(1), &never.ite(&int(0), &int(2)))];
    let less = signature(&domain, 2, &truth, |x| total(lt(&x[0], &x[1])));
    prove("less", &less, Reading::Mathematical, true, |a| {
        let (x, y) = (exact(&a[0]), exact(&a[1]));
        answer(lt(&x[1], &y[0]), le(&y[1], &x[0]))
    });
    let equal = signature(&domain, 2, &truth, |x| total(eq(&x[0], &x[1])));
    prove("equal", &equal, Reading::Mathematical, true, |a| {
        let (x, y) = (exact(&a[0]), exact(&a[1]));
        answer(
            eq(&x[0], &y[1]).and(&eq(&x[1], &y[0])),
            lt(&x[1], &y[0]).or(&lt(&y[1], &x[0])),
        )
    });
    let output = interval();
    let below = signature(&domain, 2, &output, |x| (x[0].clone(), lt(&x[0], &x[1])));
    prove("below", &below, Reading::Mathematical, true, |a| {
        let ([lo, hi], y) = (exact(&a[0]), exact(&a[1]));
        vec![lo, min(&hi, &sub(&y[1], &int(1)))]
    });
    let differs = signature(&output, 2, &output, |x| {
        (x[0].clone(), eq(&x[0], &x[1]).not())
    });
    prove("differs", &differs, Reading::Mathematical, true, |a| {
        let is_only = |bound: &Term| {
            eq(bound, &a[1][0])
                .and(&eq(bound, &a[1][1]))
                .ite(&int(1), &int(0))
        };
        vec![
            add(&a[0][0], &is_only(&a[0][0])),
            sub(&a[0][1], &is_only(&a[0][1])),
        ]
    });
}

/// Rounds each bound outward to one that a machine can hold.
fn rounded([lo, hi]: Bounds) -> Vec<Term> {
    let round = |bound: &Term, outward: &Term| bound.unary(Op::Stores(I64)).ite(bound, outward);
    vec![round(&lo, &neg(&infinity())), round(&hi, &infinity())]
}

#[test]
fn products_and_quotients_of_intervals() {
    let domain = interval();
    let nonzero = |x: &[Term]| eq(&x[1], &int(0)).not();
    for (reading, finish) in [
        (Reading::Mathematical, Vec::from as fn(Bounds) -> Vec<Term>),
        (Reading::Machine, rounded),
    ] {
        let is_exact = reading == Reading::Mathematical;
        let product = signature(&domain, 2, &domain, |x| total(mul(&x[0], &x[1])));
        prove("mul", &product, reading, is_exact, |a| {
            finish(corners(mul, &a[0], &a[1]))
        });
        for op in [Op::Div, Op::DivEuclid] {
            let quotient = signature(&domain, 2, &domain, |x| {
                (x[0].binary(op.clone(), &x[1]), nonzero(x))
            });
            prove(&format!("{op:?}"), &quotient, reading, false, |a| {
                // Flooring by an ever larger divisor tends to ±1 if the dividend is negative.
                let divide = |a: &Term, b: &Term| {
                    let limit = lt(b, &int(0)).ite(&int(1), &int(-1)).to_bound();
                    let floors = Term::bool(op == Op::DivEuclid).and(&lt(a, &int(0)));
                    floors
                        .and(&b.unary(Op::IsFinite).not())
                        .ite(&limit, &a.binary(op.clone(), b))
                };
                let (lo, hi) = (&a[1][0], &a[1][1]);
                let sides = [
                    [lo.clone(), min(hi, &int(-1))],
                    [max(lo, &int(1)), hi.clone()],
                ]
                .map(|side| {
                    let ([lo, hi], is_empty) =
                        (corners(divide, &a[0], &side), lt(&side[1], &side[0]));
                    [
                        is_empty.ite(&infinity(), &lo),
                        is_empty.ite(&neg(&infinity()), &hi),
                    ]
                });
                finish([
                    min(&sides[0][0], &sides[1][0]),
                    max(&sides[0][1], &sides[1][1]),
                ])
            });
        }
        let remainder = signature(&domain, 2, &domain, |x| (rem(&x[0], &x[1]), nonzero(x)));
        prove("rem", &remainder, reading, false, |a| {
            let most = sub(&magnitude(&pair(&a[1]))[1], &int(1));
            finish([
                max(&neg(&most), &min(&a[0][0], &int(0))),
                min(&most, &max(&a[0][1], &int(0))),
            ])
        });
    }
}

fn on_words(
    name: &str,
    domain: &Arc<Domain>,
    is_ideal: bool,
    op: impl Fn(&Term, &Term) -> Term,
    best: impl Fn(&[Term], &[Term]) -> Bounds,
) {
    let signature = signature(domain, 2, domain, |x| total(op(&x[0], &x[1])));
    prove(
        &format!("{name} {}", domain.concrete),
        &signature,
        Reading::Machine,
        is_ideal,
        |a| best(&a[0], &a[1]).into(),
    );
}

#[test]
fn ranges_of_words() {
    for ty in [IntType::U8, IntType::U64] {
        let (domain, wrap) = (range(ty), |n: &Term| n.unary(Op::Wrap(ty)));
        let (fits, greatest) = (|n: &Term| n.unary(Op::Fits(ty)), Term::int(ty.greatest()));
        let or_top = |holds: Term, [lo, hi]: Bounds| {
            [
                holds.ite(&wrap(&lo), &int(0)),
                holds.ite(&wrap(&hi), &greatest),
            ]
        };
        on_words("min", &domain, true, min, |a, b| {
            each(min, &pair(a), &pair(b))
        });
        on_words(
            "add",
            &domain,
            true,
            |x, y| wrap(&add(x, y)),
            |a, b| {
                let sums = each(add, &pair(a), &pair(b));
                or_top(eq(&fits(&sums[0]), &fits(&sums[1])), sums)
            },
        );
        on_words(
            "sub",
            &domain,
            true,
            |x, y| wrap(&sub(x, y)),
            |a, b| {
                let differences = each(add, &pair(a), &negated(&pair(b)));
                or_top(
                    eq(&fits(&differences[0]), &fits(&differences[1])),
                    differences,
                )
            },
        );
        on_words(
            "mul",
            &domain,
            false,
            |x, y| wrap(&mul(x, y)),
            |a, b| {
                let products = each(mul, &pair(a), &pair(b));
                or_top(fits(&products[1]), products)
            },
        );
        let by = |x: &Term, y: &Term| div(x, &max(y, &int(1)));
        let (shr, last) = (
            |x: &Term, y: &Term| x.binary(Op::Shr(ty), y),
            int(i64::from(ty.bits) - 1),
        );
        let shr = |x: &Term, y: &Term| shr(x, &min(y, &last));
        on_words("shr", &domain, true, shr, |a, b| {
            [shr(&a[0], &b[1]), shr(&a[1], &b[0])]
        });
        on_words("div", &domain, true, by, |a, b| {
            [by(&a[0], &b[1]), by(&a[1], &b[0])]
        });
    }
    let (domain, [least, greatest]) = (range(I64), [I64.least(), I64.greatest()].map(Term::int));
    let clamped = |[lo, hi]: Bounds| {
        let is_empty = lt(&greatest, &lo).or(&lt(&hi, &least));
        [
            is_empty.ite(&greatest, &max(&lo, &least)),
            is_empty.ite(&least, &min(&hi, &greatest)),
        ]
    };
    on_words("add", &domain, true, add, |a, b| {
        clamped(each(add, &pair(a), &pair(b)))
    });
    on_words("mul", &domain, false, mul, |a, b| {
        clamped(corners(mul, a, b))
    });
}

#[test]
fn known_bits_of_words() {
    for ty in [IntType::U8, IntType::U64] {
        let domain = known_bits(ty);
        let [and, or, xor] = [Op::BitAnd(ty), Op::BitOr(ty), Op::BitXor(ty)]
            .map(|op| move |a: &Term, b: &Term| a.binary(op.clone(), b));
        let (not, plus) = (
            |a: &Term| a.unary(Op::BitNot(ty)),
            |a: &Term, b: &Term| add(a, b).unary(Op::Wrap(ty)),
        );
        let known = |a: &[Term], b: &[Term]| and(&or(&a[0], &a[1]), &or(&b[0], &b[1]));
        let split = |value: Term, known: Term| [and(&not(&value), &known), and(&value, &known)];
        on_words("and", &domain, true, &and, |a, b| {
            [or(&a[0], &b[0]), and(&a[1], &b[1])]
        });
        on_words("or", &domain, true, &or, |a, b| {
            [and(&a[0], &b[0]), or(&a[1], &b[1])]
        });
        on_words("xor", &domain, true, &xor, |a, b| {
            split(xor(&a[1], &b[1]), known(a, b))
        });
        on_words("add", &domain, true, plus, |a, b| {
            let (least, greatest) = (plus(&a[1], &b[1]), plus(&not(&a[0]), &not(&b[0])));
            split(
                least.clone(),
                and(&known(a, b), &not(&xor(&least, &greatest))),
            )
        });
    }
}
