//! The laws of a lattice, on seeded values that may be unreduced or empty.

use super::*;

fn is_subset<D: Study>(a: &D, b: &D) -> bool {
    let is_small = |value: &D| value.strings().is_some() || value.members().is_empty();
    a.members().iter().all(|s| b.contains(s)) && (is_small(a) || !is_small(b))
}

fn obeys_the_laws<D: Study>() {
    let random = &mut fastrand::Rng::with_seed(3);
    for _ in 0..1000 {
        let [a, b, c] = [(); 3].map(|()| D::random(random));
        let common = a.members().into_iter().filter(|s| b.contains(s));
        assert_eq!(a.reduce(), D::of(a.members()), "{a:?}");
        assert_eq!(
            a.join(&b),
            D::of([a.members(), b.members()].concat()),
            "{a:?} {b:?}"
        );
        assert_eq!(a.meet(&b), D::of(common), "{a:?} {b:?}");
        assert_eq!(a.leq(&b), is_subset(&a, &b), "{a:?} {b:?}");
        assert_eq!(a.is_bottom(), a.members().is_empty(), "{a:?}");
        assert_eq!(a.join(&b).join(&c), a.join(&b.join(&c)));
        assert_eq!(a.meet(&b).meet(&c), a.meet(&b.meet(&c)));
        assert_eq!(a.meet(&a.join(&b)), a.reduce());
        assert!(a.join(&b).leq(&a.widen(&b)));
    }
    for s in STRINGS {
        assert_eq!(D::constant(s), D::of([s.to_string()]));
    }
}

fn widens_in_few_steps<D: Study>() {
    let (mut value, mut changes) = (D::bottom(), 0);
    for s in STRINGS {
        let next = value.widen(&D::constant(s)).reduce();
        changes += usize::from(std::mem::replace(&mut value, next) != value);
    }
    assert_eq!(value, D::top());
    assert!(changes <= D::CAPACITY + 3, "{changes}");
}

#[test]
fn every_method_is_the_best_there_is() {
    obeys_the_laws::<Safe>();
    obeys_the_laws::<Jsai>();
}

#[test]
fn a_chain_of_widenings_is_short() {
    widens_in_few_steps::<Safe>();
    widens_in_few_steps::<Jsai>();
}
