use regex_automata::meta;

use super::*;

/// Every string over `chars` up to this long.
fn all_strings(chars: &str, length: usize) -> Vec<String> {
    let mut all = vec![String::new()];
    for start in 0.. {
        let Some(prefix) = all
            .get(start)
            .filter(|s| s.chars().count() < length)
            .cloned()
        else {
            break;
        };
        all.extend(chars.chars().map(|c| format!("{prefix}{c}")));
    }
    all
}

fn random_regex(random: &mut fastrand::Rng, depth: u32) -> String {
    const ATOMS: [&str; 11] = [
        "a", "b", "é", ".", "[^a]", r"\w", "(?i:A)", "^", "$", "", r"\n",
    ];
    if depth == 0 {
        return ATOMS[random.usize(..ATOMS.len())].into();
    }
    let [a, b] = [(); 2].map(|()| random_regex(random, depth - 1));
    match random.u8(..7) {
        0 => format!("(?:{a}|{b})"),
        1 => format!("(?:{a})*"),
        2 => format!("({a})+?"),
        3 => format!("(?:{a}){{1,3}}"),
        _ => a + &b,
    }
}

#[test]
fn regexes_match_what_the_regex_crate_matches() {
    let (mut random, texts) = (fastrand::Rng::with_seed(1), all_strings("abAé\n", 3));
    for _ in 0..60 {
        let source = random_regex(&mut random, 3);
        let ours = Regex::new(&source).unwrap();
        let oracle = meta::Regex::new(&format!("^(?:{source})$")).unwrap();
        for text in &texts {
            assert_eq!(
                ours.is_match(text),
                oracle.is_match(text),
                "{source} on {text:?}"
            );
        }
    }
}

#[test]
fn equal_languages_are_equal_automata() {
    let dfa = |source| Regex::new(source).unwrap().dfa;
    assert_eq!(dfa("(ab)*a"), dfa("a(ba)*"));
    assert_eq!(dfa("(ab)*a").states(), 3);
}

#[test]
fn bad_and_huge_regexes_are_refused() {
    let error = |source| Regex::new(source).err().unwrap();
    assert!(error("a(b").contains("unclosed group"));
    assert!(error(r"\bword").contains("word boundaries"));
    for huge in [
        "[ab]*a[ab]{40}",
        "((a{999}){999}){999}",
        "(a?){4000}a{4000}",
        r"\w{5000}",
    ] {
        assert!(error(huge).contains("limit of 4096 states"), "{huge}");
    }
}

#[test]
fn strings_come_shortest_first_and_end_with_the_language() {
    let Regex { alphabet, dfa } = Regex::new("[ab]c?|").unwrap();
    assert_eq!(
        Vec::from_iter(dfa.strings(&alphabet)),
        ["", "a", "b", "ac", "bc"]
    );
}

#[test]
fn case_mapping_follows_std_through_final_sigmas_and_ligatures() {
    let texts = all_strings("aΣ' ﬀİ", 4);
    for source in [".*ς.*", ".*σ'*", ".*FF", ".*i.", "[^A]*"] {
        let regex = Regex::new(source).unwrap();
        let maps = [CaseMap::Lower, CaseMap::Upper];
        let alphabet = CaseMap::refine(&maps, regex.alphabet.clone());
        let language = regex.over(&alphabet).unwrap();
        let has = |dfa: &Dfa, text: &str| dfa.accepts(dfa.run(0, &alphabet.word(text)));
        for map in maps {
            let transducer = map.transducer(&alphabet);
            let inputs = transducer.preimage(&language).unwrap();
            let outputs = transducer.image(&language).unwrap();
            for text in &texts {
                let mapped = map.apply(text);
                assert_eq!(
                    has(&inputs, text),
                    regex.is_match(&mapped),
                    "{source} {text}"
                );
                assert!(
                    !regex.is_match(text) || has(&outputs, &mapped),
                    "{source} {text}"
                );
            }
        }
    }
}
