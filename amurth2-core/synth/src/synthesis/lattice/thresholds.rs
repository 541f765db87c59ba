//! Guesses the numbers at which γ can change its answer.

use amurth2_ir::spec::{Domain, IntType, Leaf, Op, Scalar, Sort, Term, Value};

/// Terms over `args` for `member`, a leaf of `x`. The simplest come first.
pub fn of(domain: &Domain, args: &[&Value], x: &Value, member: &Term) -> Vec<Term> {
    let clauses = args.iter().map(|arg| domain.contains(arg, x));
    let mut clauses = Vec::from_iter(clauses.flat_map(|gamma| gamma.flatten(&Op::And)));
    clauses.retain(|clause| Term::variables([clause]).contains(&member));
    let gamma = Term::subterms(&clauses);
    let (leaves, range) = (
        domain.ty.leaves(),
        member.as_var().and_then(|var| var.range),
    );

    let is_field = |term: &Term| {
        let mut fields = args.iter().flat_map(|arg| leaves.iter().zip(&arg.leaves));
        fields.any(|(leaf, field)| is_number(leaf) && field == term)
    };
    let is_constant = |term: &Term| term.as_constant().is_some() && term.sort() != Sort::Bool;
    let anchors = gamma
        .iter()
        .filter(|term| is_field(term) || is_constant(term));
    let anchors = Vec::from_iter(anchors.map(|term| term.to_int()).chain([Term::int(0)]));
    let reach = i64::from(Term::period(gamma.iter().filter_map(|t| t.modulus()), 8));
    let mut numbers = near(&anchors, reach);

    let computes = |term: &&Term| {
        matches!(term.op(), Op::Add | Op::Sub | Op::Rem | Op::RemEuclid)
            && !term.operands().iter().any(is_constant)
    };
    if gamma.iter().any(computes) {
        let sums = near(
            &Vec::from_iter(args.iter().flat_map(|arg| sums(&leaves, arg))),
            1,
        );
        let wraps = gamma.iter().any(|term| matches!(term.op(), Op::Wrap(_)));
        let stored = |sum: Term| {
            range
                .filter(|_| wraps)
                .map_or(sum.clone(), |ty| sum.unary(Op::Wrap(ty)))
        };
        numbers.extend(sums.into_iter().map(stored));
    }
    for count in gamma
        .iter()
        .filter(|term| term.operands() == [member.clone()])
    {
        numbers.extend(
            near(&anchors, 1)
                .iter()
                .filter_map(|n| with_count(count.op(), n)),
        );
    }
    numbers.extend(
        range
            .iter()
            .flat_map(|ty| [ty.least(), ty.greatest()].map(Term::int)),
    );
    numbers
}

fn is_number(leaf: &Leaf) -> bool {
    !matches!(leaf.scalar, Scalar::Bool | Scalar::Tag(_) | Scalar::Str)
}

/// Each of `anchors`, and then the numbers up to `reach` away from them.
fn near(anchors: &[Term], reach: i64) -> Vec<Term> {
    let mut numbers = Vec::new();
    for offset in (0..=reach).flat_map(|offset| [offset, -offset]) {
        for number in (anchors.iter()).map(|anchor| anchor.binary(Op::Add, &Term::int(offset))) {
            if !numbers.contains(&number) {
                numbers.push(number);
            }
        }
    }
    numbers
}

/// The sums and differences of two fields of one variant, such as a base and a length.
fn sums(leaves: &[Leaf], arg: &Value) -> Vec<Term> {
    let fields = Vec::from_iter(
        leaves
            .iter()
            .zip(&arg.leaves)
            .filter(|(leaf, _)| is_number(leaf)),
    );
    let mut sums = Vec::new();
    for (index, (leaf, a)) in fields.iter().enumerate() {
        for (_, b) in fields[index + 1..]
            .iter()
            .filter(|(other, _)| other.active == leaf.active)
        {
            let (a, b) = (a.to_int(), b.to_int());
            sums.extend([
                a.binary(Op::Add, &b),
                a.binary(Op::Sub, &b),
                b.binary(Op::Sub, &a),
            ]);
        }
    }
    sums
}

/// A word of which `op`, if it counts bits, counts `n`.
fn with_count(op: &Op, n: &Term) -> Option<Term> {
    let (Op::CountOnes(ty) | Op::LeadingZeros(ty) | Op::TrailingZeros(ty)) = *op else {
        return None;
    };
    let word = IntType::unsigned(ty.bits);
    let shifted = |shift| {
        let ones = Term::int(word.greatest()).binary(shift, n);
        n.lt(&Term::int(ty.bits)).ite(&ones, &Term::int(0))
    };
    let bits = match op {
        Op::LeadingZeros(_) => shifted(Op::Shr(word)),
        Op::TrailingZeros(_) => shifted(Op::Shl(word)),
        _ => shifted(Op::Shl(word)).unary(Op::BitNot(word)),
    };
    Some(bits.unary(Op::Wrap(ty)))
}
