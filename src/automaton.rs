//! Runs the table that [`is_match!`](crate::is_match) compiles a regular expression to.

/// Whether a whole string matches a regular expression.
///
/// The syntax is that of the `regex` crate, without word boundaries and line anchors. The
/// expression is compiled to a table when your crate is, so a bad one is a compile error.
///
/// ```
/// use amurth2::is_match;
///
/// assert!(is_match!(r"#[0-9a-f]{6}", "#00ff7f"));
/// assert!(!is_match!(r"#[0-9a-f]{6}", "color: #00ff7f"));
/// ```
#[macro_export]
macro_rules! is_match {
    ($regex:literal, $text:expr $(,)?) => {
        $crate::__private::is_match($crate::__private::automaton!($regex), &$text)
    };
}

/// Where each run of characters starts, with its column; the width of a row; and a row for each
/// state, of little-endian 16-bit numbers: whether it accepts, and then the state for each column.
pub type Automaton = (&'static [(char, usize)], usize, &'static [u8]);

#[must_use]
pub fn is_match((runs, width, rows): Automaton, text: &str) -> bool {
    let cell = |state: usize, column: usize| {
        let at = 2 * (state * width + column);
        usize::from(u16::from_le_bytes([rows[at], rows[at + 1]]))
    };
    let column = |c| runs[runs.partition_point(|run| run.0 <= c) - 1].1;
    cell(text.chars().fold(0, |state, c| cell(state, column(c))), 0) == 1
}
