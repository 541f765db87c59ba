use amurth2::domains::Interval;
use amurth2::reduced_transformer;

#[reduced_transformer(helper)]
type Word = u8;

// The engine would infer that `Word` is the domain's `i64`, and the cast changes nothing.
#[reduced_transformer(helper)]
fn low(x: i64) -> Word {
    x as _
}

#[reduced_transformer(verify = low)]
fn by_path(a: &Interval) -> Interval {
    *a
}

#[reduced_transformer(verify = |x: i64| low(x))]
fn by_closure(a: &Interval) -> Interval {
    *a
}

fn main() {}
