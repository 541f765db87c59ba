//! Inference, control flow, patterns, user types, `Option`, iterators and `Bound`.
#![allow(
    clippy::all,
    unused_variables,
    unused_assignments,
    reason = "the point is to cover many ways to write a thing"
)]

use std::cmp::{Ordering, max, min};

use super::Bound;

items! {
    (gamma = |x: i64| self.lo <= x && x <= self.hi)
    #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Span { lo: i64, hi: i64 }

    (gamma = |x: i64| true)
    #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
    enum Shape { Empty, Point(i8), Pair { a: i8, b: bool }, String }

    (gamma = |x: i64| true)
    #[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
    enum Level { Low = -1, Middle, High = 300 }

    (gamma = |x: T| true)
    #[derive(Clone, Copy, PartialEq)]
    struct Masked<T, const N: u32>(T, T);

    (helper) type Word = u8;
    (helper) const LIMIT: i8 = 100 - 90;
    (helper) const MASK: Word = 0xf0;
    (helper) const NEXT: Word = MASK + 1;
    (helper) fn low(x: i64) -> Word { (x as u8).min(9) }
    (helper) const LENGTH: usize = 3;
    (helper) const TABLE: [Word; LENGTH] = [1, 200, 30];
    (helper) const UNIT: Span = Span { lo: 0, hi: 1 };

    (helper) fn shape(n: i8, b: bool) -> Shape {
        match n {
            ..0 if b => Shape::Empty,
            0 | LIMIT => Shape::String,
            n @ 1..=5 => Shape::Point(n),
            a => Shape::Pair { b, a },
        }
    }
    (helper) fn hull(a: &Span, Span { lo, hi }: Span) -> Span { Span { lo: min(a.lo, lo), hi: max(a.hi, hi) } }
    (helper) fn double(x: Word) -> Word { x * 2 + Word::MIN }
    (helper) fn larger<T: Ord>(a: T, b: T) -> T { if a < b { b } else { a } }
    (helper) fn first<T: Copy, const N: u32>(m: &Masked<T, N>) -> (T, u32) { let Masked(a, _) = *m; (a, N) }
    (helper) fn swap(m: Masked<u8, 2>) -> Masked<u8, 2> { Masked(m.1, m.0 + 1) }
    (helper) fn total(xs: &[i8]) -> i8 { let mut sum = 0; for x in xs { sum += x; } sum }
    (helper) fn half(x: i8) -> Option<i8> { if x % 2 != 0 { return None; } Some(x / 2) }
}

#[test]
fn literals_get_the_types_that_rustc_gives_them() {
    agree! {
        |n: u32| (1 << n) as u64;
        |n: u32| { let wide: u64 = 1 << n; wide };
        |n: u8| { let one = 1; let shifted = one << (n % 8); (shifted, one + n) };
        |n: u32| (3_000_000_000 as u64, !0 as u64, -1 as i64, { 5_000_000_000 } as i64, (0 - 1) as u64, 65 as char, n);
        |c: bool| (if c { !0 } else { 1 }) as u64;
        |n: u32| { let x = 1; (x << n) as i64 };
        |a: i8| (-128 + a, -(128) & a, 1.max(a), min(2, 3));
        |a: u8| { let mut sum = 0; for i in 0..4 { sum += i * 40; } sum + a };
        |a: u8| { let wide: i64 = a.into(); let narrow: Option<i8> = a.try_into().ok(); (wide, narrow, i64::from(7), u8::from(7), i16::from(a > 1)) };
        |a: i64| { let mut best = None; if a > 0 { best = Some(1); } best.unwrap_or(a) };
        |a: u8| { let add = |x, y| x + y; add(a, 250) };
        |a: i8| { let later; if a > 0 { later = a } else { later = 3 } later };
    }
}

#[test]
fn control_flow() {
    agree! {
        |a: i8, b: i8| b != 0 && a / b > 1 || a - 1 > 0;
        |a: bool, b: i8| (a & (1 / b > 0), a | (b > 0), a ^ (b > 0), !a, a < (b > 0), a as u8, a.max(b > 0));
        |a: i8, b: i8| { if a > 0 { if b > 0 { return 1; } } else if b == 0 { return 2; } a / b };
        |a: i8, b: i8| { let (mut x, mut y) = (a, b); if x > y { (x, y) = (y, x); } y -= x; x <<= 1; x ^= y; (x, y) };
        |a: i8| { let mut x = a; let y = x + { x = 1; 2 }; x += { x = 5; 1 }; (x, y) };
        |a: i8| { let x = a; { let x = 1; } let y = { let x = x / 2; x }; (x, y) };
        |a: u8| { let mut n = 0; for i in (0..8).rev() { if a >> i & 1 == 1 { break; } n += 1; } n };
        |a: u8, b: i8| { let mut n = b; for i in 0..=7 { if a >> i & 1 == 0 { continue; } if n > 3 { return -n; } n = n * 2 + 1; } n };
        |a: u8, b: u8| {
            let mut n = 0_u8;
            'rows: for i in 0..4 {
                for j in i..4 {
                    match (a >> i & 1, b >> j & 1) { (1, 1) => continue 'rows, (0, 1) if j == 3 => break 'rows, (1, 0) if j == 2 => break, (0, 0) if i == 2 => return 99, _ => n += 30 }
                }
                n += 1;
            }
            n
        };
        |a: i8, b: i8| { assert!(a != 1, "{a}"); assert_ne!(a, b); if b == 2 { unreachable!() } if b == -2 { panic!("no") } assert_eq!(a < 0, b < 0,); a };
        |a: i8| { const NEAR: i8 = LIMIT - 9; match a { NEAR => FAR, _ => 0 }; const FAR: i8 = 9; matches!(a, NEAR | FAR) };
        |a: i8| { let mut k = 1; let scale = move |x: i8| x * k; k = 2; scale(a) + k };
        |a: i8| { let sign = |x: i8| -> i8 { if x < 0 { return -1; } let mut s = 0; if x > 0 { s += 1; } s }; sign(a) + sign(a / 4) };
    }
}

#[test]
fn patterns() {
    agree! {
        |a: i8, b: i8| match (a, b) { (x, _) | (_, x) if x > 0 => x, (0, ..) => -1, (.., -2..=-1) => -2, _ => -3 };
        |a: Option<i8>, b: Option<i8>| match (a, b) { (Some(x), None) | (None, Some(x)) => x, (Some(x), Some(y)) if x / y > 0 => y, _ => 0 };
        |a: Option<i8>, b: i8| if let Some(mut x) = a && x > 0 && let Some(y) = half(b) { x += y; x } else { b };
        |a: Option<i8>| { let Some(x @ (..=-1 | 2..)) = a else { return 0 }; x };
        |a: i8, b: i8| { let [x, .., y] = [a, 0, 1, b]; let &(ref z, _) = &(x, y); *z - y };
        |a: i8, b: i8| match a.cmp(&b).then_with(|| b.cmp(&0)).reverse() { Ordering::Less => 1, Ordering::Equal => 2, Ordering::Greater => 3 };
        |a: i64| match i8::try_from(a) { Ok(n) => n, Err(_) => 0 };
        |a: i64, b: i64| matches!(Span { lo: a, hi: b }, UNIT | Span { lo: -1, .. });
        |a: i8, b: i8, c: i8| ((a..b).contains(&c), (a..=b).contains(&c), (a..).contains(&c), (..b).contains(&c));
    }
}

#[test]
fn user_types_and_helpers() {
    agree! {
        |a: i8, b: i8, c: bool| { let (x, y): (Shape, Shape) = (shape(a, c), shape(b, !c)); (x, x == y, x < y, x >= y, max(x, y), x.clone()) };
        |a: i8, c: bool| match shape(a, c) { Shape::Point(n) | Shape::Pair { a: n, b: true } => n, Shape::Pair { .. } => 1, _ => 2 };
        |a: i64, b: i64| { let mut s = Span { hi: a, ..UNIT }; if b > 0 { s.lo -= b; } (hull(&s, UNIT), s.lo) };
        |c: bool| { let l = if c { Level::Low } else { Level::High }; (l as i64, l as u8, Level::Middle as i8, l < Level::Middle) };
        |a: u8, b: i64| (double(a), larger(a, 3), larger::<i64>(b, 1), larger((a, b), (1, 1)));
        |a: u8| { let m = swap(Masked::<u8, 2>(a, 1)); (first(&m), m.1, m == Masked(1, 1)) };
        |a: u8, b: i64| (a & MASK, a < NEXT, low(b) as i64);
        |a: i8, b: i8| total(&[a, b]) / 2 + total(&[1]);
    }
}

#[test]
fn options() {
    agree! {
        |a: Option<i8>, b: Option<i8>| (a.is_some(), a.is_none(), a.or(b), a.and(b), a.xor(b), a.zip(b), a == b, a < b, a.min(b), Some(a).flatten());
        |a: Option<i8>, b: i8| (a.unwrap_or(b), a.unwrap_or_default(), a.and_then(half), a.map(i64::from), a.map(Some), a.filter(|&x| x > b));
        |a: Option<i8>, b: i8| (a.map(|x| x / b), a.map_or(b, |x| -x), a.is_some_and(|x| x > b), a.is_none_or(|x| x > b));
        |a: Option<i8>, b: i8| (a.unwrap_or_else(|| 1 / b), a.or_else(|| half(b)), a.map_or_else(|| b, i8::signum));
        |a: Option<i8>, b: Option<i8>| a.unwrap() / b.expect("a divisor");
        |a: i8, b: i8| ((b != 0).then(|| a / b), (a > b).then_some(a));
        |a: i8, b: Option<i8>| Some(half(a)?.checked_mul(b?)? - 1);
    }
}

#[test]
fn arrays_and_iterators() {
    agree! {
        |a: i8, b: i8| { let xs = [a * b, a, b]; (*xs.iter().min().unwrap(), xs.into_iter().max(), xs.contains(&0), xs.len()) };
        |a: i8, b: i8| [a, b].iter().map(|x| 8 / x).any(|x| x > 0);
        |a: i8, b: i8| [a, b].iter().rev().all(|&x| 8 / x > 0);
        |a: i8, b: i8| ([a, b, 3].into_iter().filter(|x| *x != 0).map(|x| 8 / x).min(), [a, b].into_iter().filter(|x| *x > 0).count());
        |a: i8, b: i8| ([a, b].iter().sum::<i8>(), [a, 2].iter().product::<i8>(), [a, b].map(|x| x / 2)[1], [a, b].into_iter().reduce(max));
        |a: i8| ((1..9).step_by(3).find(|x| *x > a), (0..3).fold(a, |x, i| x / 2 + i), [a; 0].iter().copied().max());
        |i: usize| { let entry: u8 = TABLE[i]; entry };
        |i: usize, a: i8| { let mut grid = [[0; 2]; LENGTH]; grid[i][i % 2] = a; grid[1][1] += 1; (grid[0][0], grid[1][1], grid[2][0]) };
        |a: i8, b: i8| { let mut last = 9; for (i, x) in [a, b].iter().enumerate().filter(|(_, x)| **x > 0) { last = i; } last };
    }
}

#[test]
fn bounds() {
    agree! {
        |a: Bound, b: Bound| a + b;
        |a: Bound, b: Bound| a - b;
        |a: Bound, b: Bound| a * b;
        |a: Bound| -a;
        |a: Bound, n: i64| (a + n, 1 - a);
        |a: Bound, n: i64| { let mut b = n * a; b -= 1; b += a; b };
        |a: Bound, b: Bound, n: i64| (a < b, a == b, a <= n, n < a, a != 0, 0 >= a, min(a, b), a.max(n.into()), Bound::from(5), Some(n).map(Bound::Finite));
        |a: Bound, b: Bound| match (a, b) { (Bound::Finite(n), Bound::Finite(0)) => n, (Bound::NegInf, _) | (_, Bound::PosInf) => 1, _ => 2 };
    }
}
