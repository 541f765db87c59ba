//! The text of one entry: a header of comments, and then the code.

use std::fmt;

use amurth2_ir::spec::Precision;
use amurth2_rust::syntax::Digest;

const FORMAT: u32 = 1;
const BANNER: &str = "// amurth2 cache entry, format ";
const NOTICE: &str = "// Written by `#[reduced_transformer]`. An edited entry is not used.";
const CHECKSUM: &str = "// checksum: ";

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub kind: Kind,
    pub name: String,
    /// The digest of the item that it answers.
    pub key: Digest,
    pub precision: Precision,
    pub code: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    Domain,
    Transformer,
    /// The verdict on a hand-written transformer. It has no code.
    Verification,
}

/// Why there is no entry to use.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    Missing,
    Damaged(String),
    Newer(u32),
}

impl Entry {
    pub fn text(&self) -> String {
        let header = format!(
            "{BANNER}{FORMAT}\n{NOTICE}\n// {}: {}\n// certificate: {}\n// key: {}\n",
            self.kind,
            self.name,
            precision_text(self.precision),
            self.key,
        );
        let gap = if self.code.is_empty() { "" } else { "\n" };
        let checksum = Digest::of(&format!("{header}{gap}{}", self.code));
        format!("{header}{CHECKSUM}{checksum}\n{gap}{}", self.code)
    }

    pub fn parse(text: &str) -> Result<Self, Fault> {
        let damaged = |reason: &str| {
            let is_merged = text.contains("<<<<<<<") && text.contains("\n>>>>>>>");
            Fault::Damaged(
                if is_merged {
                    "it holds merge markers"
                } else {
                    reason
                }
                .into(),
            )
        };
        // A checkout may add either.
        let text = match text.trim_start_matches('\u{feff}') {
            text if text.contains('\r') => text.replace("\r\n", "\n"),
            text => text.into(),
        };
        let format = (text.lines().next())
            .and_then(|line| line.strip_prefix(BANNER))
            .and_then(|format| format.parse().ok());
        if let Some(format) = format.filter(|&format| format > FORMAT) {
            return Err(Fault::Newer(format));
        }
        let unreadable = || damaged("its header cannot be read");
        let (header, rest) = text.split_once(CHECKSUM).ok_or_else(unreadable)?;
        let (checksum, body) = rest.split_once('\n').ok_or_else(unreadable)?;
        if checksum != Digest::of(&format!("{header}{body}")).to_string() {
            return Err(damaged("it does not match its checksum"));
        }
        let code = body.strip_prefix('\n').unwrap_or(body);
        (format.filter(|&format| format == FORMAT))
            .and_then(|_| Self::from_header(header, code))
            .ok_or_else(unreadable)
    }

    fn from_header(header: &str, code: &str) -> Option<Self> {
        let mut fields =
            (header.lines().skip(2)).filter_map(|line| line.strip_prefix("// ")?.split_once(": "));
        let (kind, name) = fields.next()?;
        let mut field = |wanted| Some(fields.next().filter(|(name, _)| *name == wanted)?.1);
        Some(Self {
            kind: Kind::parse(kind)?,
            name: name.into(),
            precision: parse_precision(field("certificate")?)?,
            key: field("key")?.parse().ok()?,
            code: code.into(),
        })
    }
}

/// How entries, messages and rustdoc spell a certificate.
pub fn precision_text(precision: Precision) -> String {
    match precision {
        Precision::Ideal => "sound, ideal".into(),
        Precision::BestInGrammar { k } => format!("sound, best in grammar (k = {k})"),
        Precision::Unproved => "sound".into(),
    }
}

pub(super) fn parse_precision(text: &str) -> Option<Precision> {
    match text {
        "sound, ideal" => Some(Precision::Ideal),
        "sound" => Some(Precision::Unproved),
        _ => {
            let k = text.strip_prefix("sound, best in grammar (k = ")?;
            let k = k.strip_suffix(')')?.parse().ok()?;
            Some(Precision::BestInGrammar { k })
        }
    }
}

impl Kind {
    pub(super) fn parse(text: &str) -> Option<Self> {
        [Self::Domain, Self::Transformer, Self::Verification]
            .into_iter()
            .find(|kind| kind.to_string() == text)
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Domain => "domain",
            Self::Transformer => "transformer",
            Self::Verification => "verification",
        })
    }
}

/// Completes "the entry …".
impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Missing => f.write_str("is missing"),
            Self::Damaged(reason) => write!(f, "is damaged ({reason})"),
            Self::Newer(format) => write!(
                f,
                "has format {format}, and this amurth2 reads up to format {FORMAT}"
            ),
        }
    }
}
