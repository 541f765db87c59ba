//! How often each side gives the best answer on known bits × unsigned range, at 8 bits.
//! `docs/bits.md` has the method.

use std::error::Error;
use std::hint::black_box;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};
use std::time::Instant;

use amurth2::Domain;
use amurth2::domains::{KnownBits, UnsignedRange};
use example_analyzer::domains::bits8::*;
use fastrand::Rng;

type Transformer = fn(&Bits8, &Bits8) -> Bits8;
type Concrete = fn(u8, u8) -> Option<u8>;

/// Each operation, with the greatest right operand to draw.
const OPERATIONS: [(&str, Transformer, Concrete, u8); 14] = [
    ("add", abstract_add, |x, y| Some(add(x, y)), 255),
    ("sub", abstract_sub, |x, y| Some(sub(x, y)), 255),
    ("mul", abstract_mul, |x, y| Some(mul(x, y)), 255),
    ("and", abstract_and, |x, y| Some(and(x, y)), 255),
    ("or", abstract_or, |x, y| Some(or(x, y)), 255),
    ("xor", abstract_xor, |x, y| Some(xor(x, y)), 255),
    ("shl", abstract_shl, |x, y| Some(shl(x, y)), 7),
    ("lshr", abstract_lshr, |x, y| Some(lshr(x, y)), 7),
    ("udiv", abstract_udiv, u8::checked_div, 255),
    ("urem", abstract_urem, u8::checked_rem, 255),
    ("umin", abstract_umin, |x, y| Some(umin(x, y)), 255),
    ("umax", abstract_umax, |x, y| Some(umax(x, y)), 255),
    (
        "uadd_sat",
        abstract_uadd_sat,
        |x, y| Some(uadd_sat(x, y)),
        255,
    ),
    (
        "usub_sat",
        abstract_usub_sat,
        |x, y| Some(usub_sat(x, y)),
        255,
    ),
];

/// The tightest value that holds `words`, if there are any.
fn abstraction(words: &[u8]) -> Option<Bits8> {
    Some(Bits8 {
        bits: KnownBits {
            zeros: !words.iter().fold(0, |seen, x| seen | x),
            ones: words.iter().fold(u8::MAX, |common, x| common & x),
        },
        range: UnsignedRange {
            lo: *words.iter().min()?,
            hi: *words.iter().max()?,
        },
    })
}

fn members(value: &Bits8) -> Vec<u8> {
    (0..=u8::MAX).filter(|x| value.contains(x)).collect()
}

/// The abstraction of a few words in a range, of the whole range, or of its words with some bits.
fn input(rng: &mut Rng, greatest: u8) -> Bits8 {
    loop {
        let lo = rng.u8(..=greatest) >> rng.u8(..3);
        let span = (u16::from(rng.u8(..)) >> rng.u8(..=8)) as u8;
        let range = lo..=lo.saturating_add(span).min(greatest);
        let (fixed, pattern) = (rng.u8(..) & rng.u8(..), rng.u8(..));
        let words: Vec<u8> = match rng.u8(..3) {
            0 => (0..rng.u8(2..=4)).map(|_| rng.u8(range.clone())).collect(),
            1 => range.collect(),
            _ => range.filter(|x| (x ^ pattern) & fixed == 0).collect(),
        };
        if let Some(value) = abstraction(&words) {
            return value;
        }
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().collect();
    let [_, oracle, seed, rows] = &arguments[..] else {
        return Err("usage: llvm-benchmark ORACLE SEED ROWS".into());
    };
    let (mut rng, rows) = (Rng::with_seed(seed.parse()?), rows.parse::<usize>()?);
    let mut oracle = Command::new(oracle)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()?;
    let mut questions = oracle.stdin.take().ok_or("no pipe to the oracle")?;
    let mut answers =
        BufReader::new(oracle.stdout.take().ok_or("no pipe from the oracle")?).lines();

    println!("| operation | LLVM, % best | amurth2, % best | amurth2, ns a call |");
    println!("| --- | --- | --- | --- |");
    let mut means = [0.0; 2];
    for (name, transformer, concrete, greatest) in OPERATIONS {
        let (mut inputs, mut wins) = (Vec::new(), [0; 2]);
        while inputs.len() < rows {
            let (a, b) = (input(&mut rng, u8::MAX), input(&mut rng, greatest));
            let right = members(&b);
            let row = |x| right.iter().filter_map(move |&y| concrete(x, y));
            let results: Vec<u8> = members(&a).into_iter().flat_map(row).collect();
            if results.is_empty() {
                continue;
            }
            let [x, y] = [a, b].map(|Bits8 { bits, range }| {
                format!("{} {} {} {}", bits.zeros, bits.ones, range.lo, range.hi)
            });
            questions.write_all(format!("{name} {x} {y}\n").as_bytes())?;
            let digits = answers.next().ok_or("the oracle stopped")??.into_bytes();
            let llvm = (0..=u8::MAX)
                .zip(digits)
                .filter(|(_, digit)| *digit == b'1');
            let sides = [
                llvm.map(|(byte, _)| byte).collect(),
                members(&transformer(&a, &b)),
            ];
            for (wins, allowed) in wins.iter_mut().zip(sides) {
                if results.iter().any(|z| allowed.binary_search(z).is_err()) {
                    return Err(format!("an answer to `{name} {x} {y}` misses a result").into());
                }
                *wins += u32::from(abstraction(&allowed) == abstraction(&results));
            }
            inputs.push((a, b));
        }
        let start = Instant::now();
        for (a, b) in &inputs {
            black_box(transformer(a, b));
        }
        let nanoseconds = start.elapsed().as_nanos() / rows.max(1) as u128;
        let [llvm, ours] = wins.map(|wins| 100.0 * f64::from(wins) / rows as f64);
        println!("| {name} | {llvm:.1} | {ours:.1} | {nanoseconds} |");
        means = [means[0] + llvm / 14.0, means[1] + ours / 14.0];
    }
    println!("| mean | {:.1} | {:.1} | |", means[0], means[1]);
    drop(questions);
    oracle.wait()?;
    Ok(())
}
