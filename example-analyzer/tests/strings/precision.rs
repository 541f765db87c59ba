//! The transformers are proved sound. So where an output equals the best value for the results
//! that brute force finds, it is the best there is.

use amurth2::{Bound, Precision};

use super::*;

fn pairs<D: Study, R>(x: &D, y: &D, f: fn(&str, &str) -> R) -> Vec<R> {
    let ys = y.members();
    Vec::from_iter(x.members().iter().flat_map(|x| ys.iter().map(|y| f(x, y))))
}

fn truth(results: &[bool]) -> Truth {
    match (results.contains(&false), results.contains(&true)) {
        (false, false) => Truth::Bottom,
        (true, false) => Truth::False,
        (false, true) => Truth::True,
        (true, true) => Truth::Top,
    }
}

fn is_best_on_finite_sets<D: Study>() {
    let random = &mut fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        let (x, y, i) = (D::random(random), D::random(random), random.i64(-1..8));
        if x.strings().is_none() || y.strings().is_none() {
            continue;
        }
        for (name, concrete, transformer) in D::UNARY {
            assert_eq!(
                transformer(&x),
                D::of(x.members().iter().map(|s| concrete(s))),
                "{name} {x:?}"
            );
        }
        assert_eq!(
            D::CONCAT(&x, &y),
            D::of(pairs(&x, &y, safe::concat)),
            "{x:?} {y:?}"
        );
        assert_eq!(
            D::CONTAINS(&x, &y),
            truth(&pairs(&x, &y, safe::contains)),
            "{x:?} {y:?}"
        );
        let found = D::of(x.members().iter().map(|s| safe::char_at(s, i)));
        assert_eq!(D::CHAR_AT(&x, &Interval::constant(&i)), found, "{x:?} {i}");
    }
}

fn is_best_on_classes<D: Study>() {
    let values = || D::CLASSES.iter().map(|&class| D::new(None, class));
    for x in values() {
        for (name, concrete, transformer) in D::UNARY {
            assert_eq!(
                transformer(&x),
                D::of(x.members().iter().map(|s| concrete(s))),
                "{name} {x:?}"
            );
        }
        for y in values() {
            assert_eq!(
                D::CONCAT(&x, &y),
                D::of(pairs(&x, &y, safe::concat)),
                "{x:?} {y:?}"
            );
            assert_eq!(
                D::CONTAINS(&x, &y),
                truth(&pairs(&x, &y, safe::contains)),
                "{x:?} {y:?}"
            );
        }
        for (lo, hi) in [(-3, -1), (0, 0), (1, 1), (-1, 2), (2, 30), (1, 0)] {
            let members = x.members();
            let results = (lo..=hi).flat_map(|i| members.iter().map(move |s| safe::char_at(s, i)));
            let output = D::CHAR_AT(&x, &Interval::new(lo, hi));
            assert_eq!(output.class(), D::of(results).class(), "{x:?} {lo} {hi}");
        }
    }
}

/// The paper falls back on the classes of both arguments as soon as one set is top.
fn is_as_precise_as_the_paper_in_between<D: Study>() {
    let random = &mut fastrand::Rng::with_seed(2);
    for _ in 0..500 {
        let (x, y) = (D::random(random), D::random(random));
        let [wide_x, wide_y] = [&x, &y].map(|value| D::new(None, value.reduce().class()));
        assert!(
            D::CONCAT(&x, &y).leq(&D::CONCAT(&wide_x, &wide_y)),
            "{x:?} {y:?}"
        );
        assert!(
            D::CONTAINS(&x, &y).leq(&D::CONTAINS(&wide_x, &wide_y)),
            "{x:?} {y:?}"
        );
    }
    assert_eq!(D::CONTAINS(&D::top(), &D::constant("")), Truth::True);
    assert_eq!(
        D::CHAR_AT(&D::top(), &Interval::new(Bound::NegInf, -1)),
        D::constant("")
    );
}

#[test]
fn finite_sets_get_the_best_value() {
    is_best_on_finite_sets::<Safe>();
    is_best_on_finite_sets::<Jsai>();
}

#[test]
fn classes_get_the_best_class() {
    is_best_on_classes::<Safe>();
    is_best_on_classes::<Jsai>();
}

#[test]
fn a_set_beside_a_class_is_as_precise_as_in_the_paper() {
    is_as_precise_as_the_paper_in_between::<Safe>();
    is_as_precise_as_the_paper_in_between::<Jsai>();
}

#[test]
fn a_join_after_trim_stays_numeric_unless_the_product_is_direct() {
    let padded = |strings: &[&str]| Safe {
        set: StringSet::of(strings),
        class: No::Other,
    };
    let (one, other) = (padded(&[" 123  "]), padded(&[" 4", "5 ", " 6 "]));
    let trimmed = Safe {
        set: StringSet::of(["123"]),
        class: No::Numeric,
    };
    assert_eq!(safe::abstract_trim(&one), trimmed);

    let join_after = |trim: fn(&Safe) -> Safe| {
        let (a, b) = (trim(&one), trim(&other));
        (a.set.join(&b.set), a.class.join(&b.class))
    };
    assert_eq!(
        join_after(safe::abstract_trim),
        (StringSet::top(), No::Numeric)
    );
    assert_eq!(join_after(safe::direct_trim), (StringSet::top(), No::Top));
}

#[test]
fn a_direct_answer_of_another_domain_is_the_meet_of_the_components() {
    let class = |class| Jsai {
        constant: Constant::Top,
        class,
    };
    let constant = |s: &str| Jsai {
        constant: Constant::Is(s.into()),
        class: Nos::Top,
    };
    assert_eq!(
        jsai::direct_contains(&class(Nos::Special), &class(Nos::Numeric)),
        Truth::False
    );
    assert_eq!(
        jsai::direct_contains(&constant("pop"), &constant("o")),
        Truth::True
    );
    assert_eq!(
        jsai::direct_contains(&constant("pop"), &class(Nos::Numeric)),
        Truth::Top
    );
    assert_eq!(
        jsai::abstract_contains(&constant("pop"), &class(Nos::Numeric)),
        Truth::False
    );
}

#[test]
fn ideal_is_claimed_only_where_it_holds() {
    assert_eq!(safe::ABSTRACT_TRIM.precision, Precision::Ideal);
    assert_eq!(jsai::ABSTRACT_TO_UPPER.precision, Precision::Ideal);
    // Nothing that starts with "#" is numeric, but only its class is read here.
    assert_eq!(
        safe::abstract_concat(&Safe::constant("#"), &Safe::top()),
        Safe::top()
    );
    assert_eq!(safe::ABSTRACT_CONCAT.precision, Precision::Unproved);
}
