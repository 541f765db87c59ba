//! The text of one entry: a header of comments, and then the code.

use std::collections::BTreeMap;
use std::fmt;

use amurth2_ir::spec::{Assessment, Complaint, Figure, Precision};
use amurth2_rust::syntax::Digest;

const FORMAT: u32 = 2;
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
    pub assessment: Assessment,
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
        let fields = self.fields().into_iter();
        let fields = fields.filter_map(|(name, value)| Some(format!("// {name}: {}\n", value?)));
        let header = format!(
            "{BANNER}{FORMAT}\n{NOTICE}\n// {}: {}\n{}",
            self.kind,
            self.name,
            String::from_iter(fields),
        );
        let gap = if self.code.is_empty() { "" } else { "\n" };
        let checksum = Digest::of(&format!("{header}{gap}{}", self.code));
        format!("{header}{CHECKSUM}{checksum}\n{gap}{}", self.code)
    }

    fn fields(&self) -> [(&'static str, Option<String>); 9] {
        let Assessment {
            reason,
            figure,
            complaint,
            may_overflow,
        } = &self.assessment;
        let part = |of: fn(&Complaint) -> &String| complaint.as_ref().map(of).cloned();
        [
            (
                "certificate",
                (self.kind != Kind::Domain).then(|| self.precision.to_string()),
            ),
            ("overflow", may_overflow.then(|| "left out".into())),
            ("reason", reason.clone()),
            ("best on", figure.map(|figure| figure.to_string())),
            ("loose on", part(|complaint| &complaint.input)),
            ("answer", part(|complaint| &complaint.answer)),
            ("best answer", part(|complaint| &complaint.best)),
            ("what to try", part(|complaint| &complaint.advice)),
            ("key", Some(self.key.to_string())),
        ]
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
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
        let format = (text.lines().next())
            .and_then(|line| line.strip_prefix(BANNER))
            .and_then(|format| format.parse().ok());
        if let Some(format) = format.filter(|&format| format > FORMAT) {
            return Err(Fault::Newer(format));
        }
        let unreadable = || damaged("its header cannot be read");
        let (header, rest) = text.split_once(CHECKSUM).ok_or_else(unreadable)?;
        let (checksum, body) = rest.split_once('\n').unwrap_or((rest, ""));
        // An editor may add or drop a final newline.
        let trimmed = body.trim_end_matches('\n');
        let body = [body.into(), format!("{trimmed}\n"), trimmed.into()]
            .into_iter()
            .find(|body| checksum == Digest::of(&format!("{header}{body}")).to_string())
            .ok_or_else(|| damaged("it does not match its checksum"))?;
        let code = body.strip_prefix('\n').unwrap_or(&body);
        (format.filter(|&format| format > 0))
            .and_then(|format| Self::from_header(format, header, code))
            .ok_or_else(unreadable)
    }

    fn from_header(format: u32, header: &str, code: &str) -> Option<Self> {
        let mut fields =
            (header.lines().skip(2)).filter_map(|line| line.strip_prefix("// ")?.split_once(": "));
        let (kind, name) = fields.next()?;
        let (kind, fields) = (Kind::parse(kind)?, BTreeMap::from_iter(fields));
        let field = |name: &str| fields.get(name).map(|value| value.to_string());
        let complaint = || {
            Some(Complaint {
                input: field("loose on")?,
                answer: field("answer")?,
                best: field("best answer")?,
                advice: field("what to try")?,
            })
        };
        Some(Self {
            kind,
            name: name.into(),
            precision: match fields.get("certificate") {
                None if kind == Kind::Domain => Precision::Unproved,
                certificate => parse_precision(certificate?)?,
            },
            assessment: Assessment {
                reason: field("reason"),
                figure: fields.get("best on").and_then(|text| parse_figure(text)),
                complaint: complaint(),
                // Format 1 does not say.
                may_overflow: fields.contains_key("overflow")
                    || format == 1 && kind != Kind::Domain,
            },
            key: fields.get("key")?.parse().ok()?,
            code: code.into(),
        })
    }
}

fn parse_figure(text: &str) -> Option<Figure> {
    let mut numbers = text.split(' ').step_by(2).map(|word| word.parse().ok());
    let (best, judged) = (numbers.next()??, numbers.next()??);
    (judged > 0 && best <= judged).then_some(Figure { best, judged })
}

/// The second spelling of each is that of format 1.
pub(super) fn parse_precision(text: &str) -> Option<Precision> {
    match text {
        "Ideal" | "sound, ideal" => Some(Precision::Ideal),
        "Unproved" | "sound" => Some(Precision::Unproved),
        _ => {
            let between = |start: &str, end: &str| text.strip_prefix(start)?.strip_suffix(end);
            let k = between("BestInGrammar { k: ", " }");
            let k = k
                .or_else(|| between("sound, best in grammar (k = ", ")"))?
                .parse()
                .ok()?;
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
