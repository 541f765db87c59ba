//! Judges transformers by brute force, with only γ, the invariant and the operation as compiled.

mod concrete;

use std::array;
use std::fmt::Debug;
use std::hint::black_box;
use std::time::Instant;

use amurth2::domains::{Truth, UnsignedRange};
use amurth2::{Certificate, Domain};
use fastrand::Rng;

pub use concrete::Concrete;

/// The abstract values that arguments are drawn from.
const VALUES: usize = 200;
/// The inputs that each transformer is judged and timed on.
const INPUTS: usize = 1000;
const TIMED_PASSES: usize = 50;

pub trait Judged: Domain<Concrete: Concrete> + Copy + Debug {
    /// Values among which is every minimal one that holds `points`, which are sorted and not empty.
    /// Those that are invalid, or miss a point, are ignored.
    fn candidates(points: &[Self::Concrete]) -> impl Iterator<Item = Self>;

    /// The candidate with the fewest members that holds `points`.
    fn smallest(points: &[Self::Concrete]) -> Self {
        let all = Self::Concrete::all();
        let size = |value: &Self| all.iter().filter(|x| value.contains(x)).count();
        let covers = Self::candidates(points).filter(|value| holds(value, points));
        covers
            .min_by_key(size)
            .expect("some candidate must hold the points")
    }
}

impl Judged for Truth {
    fn candidates(_: &[bool]) -> impl Iterator<Item = Self> {
        [Self::False, Self::True, Self::Top].into_iter()
    }
}

impl Judged for UnsignedRange<u8> {
    fn candidates(points: &[u8]) -> impl Iterator<Item = Self> {
        let (lo, hi) = hull(points.iter().copied());
        std::iter::once(Self { lo, hi })
    }
}

/// The least and the greatest of some points.
pub fn hull<T: Ord + Copy>(points: impl Iterator<Item = T>) -> (T, T) {
    let ends = points
        .map(|x| (x, x))
        .reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
    ends.expect("there must be a point")
}

/// Every pair of bytes.
pub fn byte_pairs() -> impl Iterator<Item = [u8; 2]> {
    (0..=u16::MAX).map(u16::to_be_bytes)
}

fn holds<D: Judged>(value: &D, points: &[D::Concrete]) -> bool {
    value.is_valid() && points.iter().all(|x| value.contains(x))
}

/// Whether no value strictly within `answer` holds `results`.
fn is_best<D: Judged>(answer: &D, results: &[D::Concrete], all: &[D::Concrete]) -> bool {
    let (inside, outside): (Vec<_>, Vec<_>) = all.iter().partition(|x| answer.contains(x));
    !D::candidates(results).any(|rival| {
        holds(&rival, results)
            && !outside.iter().any(|x| rival.contains(x))
            && !holds(&rival, &inside)
    })
}

/// Top, and abstractions of a few points, each with its members.
fn sample<D: Judged>(rng: &mut Rng) -> Vec<(D, Vec<D::Concrete>)> {
    let all = D::Concrete::all();
    let values = (1..VALUES).map(|_| {
        let mut points = D::Concrete::few(rng);
        points.sort_unstable();
        D::smallest(&points)
    });
    let members = |value: &D| all.iter().copied().filter(|x| value.contains(x)).collect();
    values
        .chain([D::top()])
        .map(|value| (value, members(&value)))
        .collect()
}

/// The results of `operation` on every choice of one member for each argument, sorted.
fn image<A: Copy, B: Ord, const N: usize>(
    members: [&[A]; N],
    operation: impl Fn([A; N]) -> Option<B>,
) -> Vec<B> {
    let choice = |mut index: usize| {
        members.map(|of| {
            let member = of[index % of.len()];
            index /= of.len();
            member
        })
    };
    let count = members.iter().map(|of| of.len()).product();
    let mut results: Vec<B> = (0..count).map(choice).filter_map(operation).collect();
    results.sort_unstable();
    results.dedup();
    results
}

/// The mean time of a call, in the quickest pass over `inputs`.
fn nanoseconds<I: Copy, O>(inputs: &[I], transformer: impl Fn(I) -> O) -> f64 {
    let pass = |_| {
        let start = Instant::now();
        for &input in inputs {
            black_box(transformer(black_box(input)));
        }
        start.elapsed()
    };
    let quickest = (0..TIMED_PASSES).map(pass).min().unwrap_or_default();
    quickest.as_secs_f64() * 1e9 / inputs.len() as f64
}

/// Prints one line of JSON. An input is `judged` if it has a result, and `bounded` if top is not
/// the best answer to it.
pub fn measure<A: Judged, O: Judged, const N: usize>(
    name: &str,
    certificate: Certificate,
    operation: impl Fn([A::Concrete; N]) -> Option<O::Concrete>,
    transformer: impl Fn([&A; N]) -> O,
) {
    let mut rng = Rng::with_seed(1);
    let (values, all) = (sample::<A>(&mut rng), O::Concrete::all());
    let mut inputs = Vec::new();
    let [
        mut judged,
        mut best,
        mut bounded,
        mut bounded_best,
        mut unsound,
    ] = [0; 5];
    for _ in 0..INPUTS {
        let drawn: [_; N] = array::from_fn(|_| &values[rng.usize(..VALUES)]);
        let input = drawn.map(|(value, _)| value);
        inputs.push(input);
        let results = image(drawn.map(|(_, members)| &members[..]), &operation);
        let answer = transformer(input);
        if !holds(&answer, &results) {
            if unsound == 0 {
                eprintln!("unsound: {name}{input:?} gave {answer:?}");
            }
            unsound += 1;
        } else if !results.is_empty() {
            let score = u32::from(is_best(&answer, &results, &all));
            judged += 1;
            best += score;
            if !is_best(&O::top(), &results, &all) {
                bounded += 1;
                bounded_best += score;
            }
        }
    }
    let (precision, ns) = (certificate.precision, nanoseconds(&inputs, transformer));
    println!(
        "{{\"name\": \"{name}\", \"certificate\": \"{precision:?}\", \"judged\": {judged}, \
         \"best\": {best}, \"bounded\": {bounded}, \"bounded_best\": {bounded_best}, \
         \"unsound\": {unsound}, \"ns\": {ns}}}"
    );
}

/// Measures each `operation(arguments) => transformer, CERTIFICATE;`.
///
/// The operations run with no overflow checks, so one that may fail must return `None`.
#[macro_export]
macro_rules! judge {
    ($($operation:ident($($x:ident),+) => $transformer:ident, $certificate:ident;)+) => {$(
        $crate::measure(
            stringify!($operation),
            $certificate,
            |[$($x),+]| $operation($($x),+).into(),
            |[$($x),+]| $transformer($($x),+),
        );
    )+};
}
