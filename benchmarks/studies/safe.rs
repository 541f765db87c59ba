// SAFE's strings. The operations are in strings.rs.

/// The paper's SS_k, with k = 3. `None` is ⊤.
#[reduced_transformer(
    gamma = |s: &str| match &self.members {
        Some(members) => members.iter().flatten().any(|member| member == s),
        None => true,
    },
)]
struct StringSet {
    members: Option<[Option<String>; 3]>,
}

/// The paper's NO.
#[reduced_transformer(
    gamma = |s: &str| match self {
        Self::Bottom => false,
        Self::Numeric => is_numeric(s),
        Self::Other => !is_numeric(s),
        Self::Top => true,
    },
)]
enum NumberOrOther {
    Bottom,
    Numeric,
    Other,
    Top,
}

#[reduced_transformer(product)]
struct Strings {
    set: StringSet,
    class: NumberOrOther,
}
