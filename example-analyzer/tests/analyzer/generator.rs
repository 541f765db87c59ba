//! Writes random functions that print their variables after each statement.

use fastrand::Rng;

/// Each group has one type. That of `n` defaults to `i32`, and only unmodelled code decides `w`'s.
const INTEGERS: [(&[&str], &str); 5] = [
    (&["a", "b", "c"], "i64"),
    (&["p", "q"], "u8"),
    (&["u", "v"], "u64"),
    (&["n"], ""),
    (&["w"], ""),
];
const TEXTS: [&str; 10] = [
    "", "1", " 2 ", "0x", "ff", "e", "N", "aN", "length", "LENGTH",
];
const COMPARISONS: [&str; 6] = ["<", "<=", ">", ">=", "==", "!="];

/// What each line of output holds after its line number.
pub const VARIABLES: [&str; 12] = ["a", "b", "c", "p", "q", "u", "v", "n", "w", "f", "s", "t"];

pub const PRELUDE: &str = "\
static FUEL: std::sync::atomic::AtomicI32 = std::sync::atomic::AtomicI32::new(0);
fn refuel() { FUEL.store(40, std::sync::atomic::Ordering::Relaxed); }
fn spent() -> bool { FUEL.fetch_sub(1, std::sync::atomic::Ordering::Relaxed) < 0 }
fn change(x: &mut i64) { *x ^= 5; }
";

pub struct Generator {
    rng: Rng,
    pub program: String,
    loops: usize,
}

impl Generator {
    pub fn new(seed: u64) -> Self {
        Self {
            rng: Rng::with_seed(seed),
            program: PRELUDE.to_owned(),
            loops: 0,
        }
    }

    /// Adds a function, and returns calls of it.
    pub fn function(&mut self, name: &str, calls: usize) -> Vec<String> {
        self.line(&format!(
            "fn {name}(mut a: i64, mut p: u8, mut u: u64, mut f: bool, text: &str) {{"
        ));
        for (var, group) in [("b", 0), ("c", 0), ("q", 1), ("v", 2), ("n", 3), ("w", 4)] {
            let value = self.literal(group);
            self.line(&format!("let mut {var} = {value};"));
        }
        let text = self.pick(&TEXTS);
        self.line(&format!(
            "let mut s = String::from({text:?}); let mut t = text.to_owned();"
        ));
        self.line("refuel(); std::hint::black_box::<i128>(w);");
        self.block(3, 8);
        self.line("}");
        let call = |_| {
            let [a, p, u] = [0, 1, 2].map(|group| self.literal(group));
            format!(
                "{name}({a}, {p}, {u}, {}, {:?})",
                self.rng.bool(),
                self.pick(&TEXTS)
            )
        };
        (0..calls).map(call).collect()
    }

    fn line(&mut self, line: &str) {
        self.program += line;
        self.program.push('\n');
    }

    fn pick<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.rng.usize(..choices.len())]
    }

    fn block(&mut self, depth: u32, length: usize) {
        for _ in 0..length {
            self.statement(depth);
            let template = String::from_iter(VARIABLES.map(|var| format!("|{{{var}}}")));
            self.line(&format!("println!(\"{{}}{template}\", line!());"));
        }
    }

    fn nested(&mut self, head: &str, depth: u32) {
        self.line(head);
        let length = self.rng.usize(1..4);
        self.block(depth - 1, length);
    }

    fn statement(&mut self, depth: u32) {
        let group = self.group();
        let var = self.pick(INTEGERS[group].0);
        let (value, condition) = (self.integer(group, 2), self.condition(2));
        let line = match self.rng.u32(..if depth > 0 { 22 } else { 15 }) {
            0..4 => format!("{var} = {value};"),
            4..7 => format!(
                "{var} {}= {};",
                self.pick(&["+", "+", "-", "*", "/", "%"]),
                self.integer(group, 0)
            ),
            7 => format!("f = {condition};"),
            8 | 9 => format!(
                "{} = {}; if s.len() + t.len() > 60 {{ return; }}",
                self.pick(&["s", "t"]),
                self.text()
            ),
            10 => format!("assert!({condition} || {});", self.condition(1)),
            11 if self.loops > 0 => {
                let jump = self.pick(&["break", "continue"]);
                format!(
                    "if {condition} {{ {jump} 'l{}; }}",
                    self.rng.usize(..self.loops)
                )
            }
            11 => format!("if {condition} && f {{ return; }}"),
            12 => self
                .pick(&[
                    "change(&mut c);",
                    "(|| b ^= 1)();",
                    "(a, b) = (b, a);",
                    "s.push('1');",
                ])
                .to_owned(),
            13 => format!("{{ let mut b = {}; b /= 2; c = b; }}", self.integer(0, 1)),
            14 => format!(
                "{var} = match {var} {{ 0 | 1 => {value}, x @ 2..=6 if {condition} => x, x => x / 2 }};"
            ),
            15..18 => {
                self.nested(&format!("if {condition} {{"), depth);
                self.nested("} else {", depth);
                "}".to_owned()
            }
            kind => {
                let (limit, step) = (self.integer(group, 0), self.rng.u8(1..4));
                let head = match kind {
                    18 => format!("while {condition} {{"),
                    19 => format!("while {var} < {limit} {{ {var} += {step};"),
                    20 => format!(
                        "for i in {var}{}{limit} {{ {var} = i;",
                        self.pick(&["..", "..="])
                    ),
                    _ => "loop {".to_owned(),
                };
                self.loops += 1;
                self.nested(
                    &format!("'l{}: {head} if spent() {{ break; }}", self.loops - 1),
                    depth,
                );
                self.loops -= 1;
                "}".to_owned()
            }
        };
        self.line(&line);
    }

    fn group(&mut self) -> usize {
        self.rng.usize(..INTEGERS.len() + 2).saturating_sub(2)
    }

    fn literal(&mut self, group: usize) -> String {
        let extremes: [&[&str]; 5] = [
            &["i64::MIN", "i64::MAX", "(i64::MAX - 1)", "4294967296i64"],
            &["255u8", "128u8", "240u8"],
            &["u64::MAX", "9223372036854775808u64", "256u64"],
            &["2147483647", "(-2147483648)"],
            &[
                "9223372036854775807",
                "18446744073709551616",
                "(-9223372036854775809)",
            ],
        ];
        let suffix = INTEGERS[group].1;
        match self.rng.u32(..16) {
            0 => self.pick(extremes[group]).to_owned(),
            1..5 if !suffix.starts_with('u') => format!("(-{}{suffix})", self.rng.u8(1..9)),
            _ => format!("{}{suffix}", self.rng.u8(..13)),
        }
    }

    fn integer(&mut self, group: usize, depth: u32) -> String {
        let (variables, ty) = INTEGERS[group];
        if depth == 0 || self.rng.u32(..4) == 0 {
            return match self.rng.bool() {
                true => self.pick(variables).to_owned(),
                false => self.literal(group),
            };
        }
        let [x, y] = [(); 2].map(|()| self.integer(group, depth - 1));
        match self.rng.u32(..if ty.is_empty() { 7 } else { 13 }) {
            0..6 => format!(
                "({x} {} {y})",
                self.pick(&["+", "+", "-", "*", "/", "%", "&"])
            ),
            6 => format!("(if {} {{ {x} }} else {{ {y} }})", self.condition(0)),
            7 => format!("({x} {} {y})", self.pick(&["&", "|", "^"])),
            8 => format!("({x} {} (q % 8))", self.pick(&["<<", ">>"])),
            9 => format!(
                "({} as {ty})",
                self.pick(&["a", "b", "p", "q", "u", "v", "w", "f"])
            ),
            10 if ty == "i64" => format!("({}{x}.abs())", self.pick(&["", "-"])),
            10 => format!("(!{x})"),
            _ => {
                let methods = [
                    "min",
                    "max",
                    "wrapping_add",
                    "wrapping_sub",
                    "wrapping_mul",
                    "saturating_add",
                    "saturating_sub",
                    "div_euclid",
                    "rem_euclid",
                ];
                format!("{x}.{}({y})", self.pick(&methods))
            }
        }
    }

    fn condition(&mut self, depth: u32) -> String {
        let group = self.group();
        let var = self.pick(INTEGERS[group].0);
        match self.rng.u32(..if depth > 0 { 13 } else { 10 }) {
            0..6 => format!(
                "{var} {} {}",
                self.pick(&COMPARISONS),
                self.integer(group, depth.min(1))
            ),
            6 => format!(
                "{var} % 2 {} {}",
                self.pick(&["==", "!="]),
                self.rng.u8(..2)
            ),
            7 => self
                .pick(&[
                    "f",
                    "!f",
                    "s == t",
                    "s.is_empty()",
                    "t.contains(s.as_str())",
                ])
                .to_owned(),
            8 => format!(
                "{} {} {:?}",
                self.pick(&["s", "t"]),
                self.pick(&["==", "!="]),
                self.pick(&TEXTS)
            ),
            9 => format!("s.contains({:?})", self.pick(&TEXTS)),
            10 => format!("!({})", self.condition(depth - 1)),
            _ => {
                let [x, y] = [(); 2].map(|()| self.condition(depth - 1));
                format!(
                    "(({x}) {} ({y}))",
                    self.pick(&["&&", "||", "&&", "||", "&", "|", "^", "=="])
                )
            }
        }
    }

    fn text(&mut self) -> String {
        let (var, literal) = (self.pick(&["s", "t"]), self.pick(&TEXTS));
        match self.rng.u32(..7) {
            6 => format!(
                "{var}.chars().{}",
                self.pick(&[
                    "nth(q as usize % 3).map(String::from).unwrap_or_default()",
                    "skip(1).take(1).collect::<String>()",
                ])
            ),
            0 | 1 => format!("String::from({literal:?})"),
            2 => format!("{var}.clone() + {literal:?}"),
            3 => format!("format!(\"{{s}}{literal}{{}}\", {var})"),
            _ => format!(
                "{var}.{}",
                self.pick(&["trim().to_string()", "to_lowercase()", "to_uppercase()"])
            ),
        }
    }
}
