use amurth2::reduced_transformer;

#[reduced_transformer(gamma = |x: bool| self.0 || !x, top = Self(true))]
struct MayBeTrue(bool);

#[reduced_transformer(verify = |x: bool| x)]
fn same(_: &MayBeTrue) -> MayBeTrue {
    MayBeTrue(false)
}

#[reduced_transformer(gamma = |x: bool| self.0 || x, top = Self(false))]
struct MayBeFalse(bool);

fn main() {
    let _ = SAME;
}
