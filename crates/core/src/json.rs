//! Reads and writes versioned JSON files, with errors that name the cause and the place.

use std::borrow::Cow;

use denge_text::{Message, msg};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::error::Category;
use serde_path_to_error::{Path, Segment};

use crate::limits::MAX_FILE_BYTES;

pub(crate) const HALF_POSITION: &str = "incomplete position";
pub(crate) const ONE_PLACE: &str = "a station or a depot";

/// Reads a file of any version up to `version`. `locate` words a path within it.
pub(crate) fn read<T: DeserializeOwned>(
    text: &str,
    version: u32,
    locate: impl Fn(&[&Segment]) -> Message,
) -> Result<T, Message> {
    if text.len() > MAX_FILE_BYTES {
        return Err(msg!(
            "file-too-large",
            megabytes = text.len() as f64 / 1e6,
            limit = MAX_FILE_BYTES / 1_000_000
        ));
    }
    let text = without_byte_order_mark(text);
    let text = &*with_non_finite_as_text(text);
    check_version(text, version)?;
    // Tracking the path is slow, so it is done only once the file is known to be at fault.
    serde_json::from_str(text).or_else(|_| {
        serde_path_to_error::deserialize(&mut serde_json::Deserializer::from_str(text))
            .map_err(|error| explain(error.inner(), error.path(), &locate))
    })
}

/// Python writes `NaN` and `Infinity`, which JSON lacks. In quotes they are merely values of
/// the wrong kind, and so are reported with their field.
pub(crate) fn with_non_finite_as_text(text: &str) -> Cow<'_, str> {
    const WORDS: [&str; 3] = ["NaN", "-Infinity", "Infinity"];
    if !WORDS.iter().any(|word| text.contains(word)) {
        return text.into();
    }
    let (mut out, mut rest, mut quotes) =
        (String::with_capacity(text.len()), text, Quotes::default());
    while let Some(letter) = rest.chars().next() {
        let is_quoted = quotes.take(letter);
        if let Some(word) = WORDS.iter().find(|&word| !is_quoted && rest.starts_with(word)) {
            out.extend(["\"", word, "\""]);
            rest = &rest[word.len()..];
        } else {
            out.push(letter);
            rest = &rest[letter.len_utf8()..];
        }
    }
    out.into()
}

/// Follows JSON letter by letter, to tell the inside of its strings from the rest.
#[derive(Default)]
struct Quotes {
    inside: bool,
    escaped: bool,
}

impl Quotes {
    /// Whether this next letter belongs to a string, its quotes included.
    fn take(&mut self, letter: char) -> bool {
        let was_inside = self.inside;
        self.inside ^= letter == '"' && !self.escaped;
        self.escaped = was_inside && !self.escaped && letter == '\\';
        was_inside || self.inside
    }
}

pub(crate) fn without_byte_order_mark(text: &str) -> &str {
    text.trim_start_matches('\u{feff}')
}

/// A path as programmers write it: `tours[0].stops[2].bikes`.
pub(crate) fn locate_by_path(path: &[&Segment]) -> Message {
    if path.is_empty() { msg!("at-top") } else { msg!("at-field", field = path_text(path)) }
}

pub(crate) fn path_text(path: &[&Segment]) -> String {
    let parts = path.iter().map(|segment| match segment {
        Segment::Seq { index } => format!("[{index}]"),
        other => format!(".{other}"),
    });
    parts.collect::<String>().trim_start_matches('.').to_owned()
}

/// JSON that people can read and compare: a line for each field and for each item of its list.
pub(crate) fn write(value: &impl Serialize) -> String {
    let compact = serde_json::to_string(value).expect("scenarios and plans have only text keys");
    let mut out = String::with_capacity(compact.len() + compact.len() / 8);
    let mut open: Vec<bool> = Vec::new();
    let mut quotes = Quotes::default();
    let new_line = |out: &mut String, depth: usize| {
        out.extend(["\n"].into_iter().chain(std::iter::repeat_n("  ", depth)))
    };
    for letter in compact.chars() {
        if quotes.take(letter) {
            out.push(letter);
            continue;
        }
        if matches!(letter, '}' | ']') && open.pop() == Some(true) {
            new_line(&mut out, open.len());
        }
        out.push(letter);
        if matches!(letter, '{' | '[') {
            open.push(open.is_empty() || (open.len() == 1 && letter == '['));
        }
        match letter {
            '{' | '[' | ',' if open.last() == Some(&true) => new_line(&mut out, open.len()),
            ',' | ':' => out.push(' '),
            _ => {}
        }
    }
    out + "\n"
}

/// The version comes first: a newer file has fields that this release would call misspelt.
fn check_version(text: &str, supported: u32) -> Result<(), Message> {
    #[derive(Deserialize)]
    struct Versioned {
        version: Option<serde_json::Value>,
    }
    let parsed = serde_json::from_str::<Versioned>(text);
    let is_object = text.trim_start().starts_with('{');
    let found = match parsed {
        Err(error) if error.classify() != Category::Data || is_object => {
            return Err(explain_text(&error, &|| msg!("at-top")));
        }
        Ok(file) if is_object => {
            file.version.ok_or_else(|| msg!("json-no-version", supported = supported))?
        }
        _ => return Err(msg!("json-not-object")),
    };
    match found.as_f64().filter(|version| version.fract() == 0.0) {
        Some(version) if (1.0..=f64::from(supported)).contains(&version) => Ok(()),
        Some(version) if version > f64::from(supported) => {
            Err(msg!("json-newer-version", found = version, supported = supported))
        }
        _ => {
            let found: String = found.to_string().chars().take(40).collect();
            Err(msg!("json-unknown-version", found = found, supported = supported))
        }
    }
}

fn explain(
    error: &serde_json::Error,
    path: &Path,
    locate: &impl Fn(&[&Segment]) -> Message,
) -> Message {
    let mut segments: Vec<&Segment> = path.iter().collect();
    if error.to_string().starts_with("unknown field") {
        segments.pop();
    }
    explain_text(error, &|| locate(&segments))
}

/// Serde reports only English prose, so its few fixed forms are mapped to catalogue keys.
fn explain_text(error: &serde_json::Error, at: &dyn Fn() -> Message) -> Message {
    let (text, line) = (error.to_string(), error.line());
    let quoted: Vec<&str> = text.split('`').skip(1).step_by(2).collect();
    let field = quoted.first().copied().unwrap_or_default();
    let wrong =
        |expected: &str| msg!("json-wrong-value", at = at(), line = line, expected = expected);
    match error.classify() {
        Category::Eof => msg!("json-cut-short", line = line),
        Category::Syntax if text.starts_with("number out of range") => wrong("number"),
        Category::Syntax | Category::Io => {
            msg!("json-broken", line = line, column = error.column())
        }
        Category::Data if text.starts_with("unknown field") => {
            unknown_field(field, &quoted[1..], at(), line)
        }
        Category::Data if text.starts_with("missing field") => {
            msg!("json-missing-field", field = field, at = at(), line = line)
        }
        Category::Data if text.starts_with("duplicate field") => {
            msg!("json-repeated-field", field = field, at = at(), line = line)
        }
        Category::Data if text.starts_with(HALF_POSITION) => msg!("json-half-position", at = at()),
        Category::Data if text.starts_with(ONE_PLACE) => {
            msg!("json-one-place", at = at(), line = line)
        }
        Category::Data => wrong(expected_kind(&text)),
    }
}

fn unknown_field(field: &str, known: &[&str], at: Message, line: usize) -> Message {
    let edits = |name: &&&str| strsim::damerau_levenshtein(&field.to_lowercase(), name);
    match known.iter().min_by_key(edits).filter(|name| edits(name) <= 2.min(name.len() / 2)) {
        Some(meant) => {
            msg!("json-misspelt-field", field = field, at = at, line = line, meant = *meant)
        }
        None => msg!(
            "json-unknown-field",
            field = field,
            at = at,
            line = line,
            known = known.join(", ")
        ),
    }
}

fn expected_kind(text: &str) -> &'static str {
    let expected = text.rsplit_once("expected ").map_or("", |(_, rest)| rest);
    let kinds = [
        ("u32", "count"),
        ("i32", "integer"),
        ("f64", "number"),
        ("a string", "text"),
        ("a boolean", "flag"),
        ("a sequence", "list"),
    ];
    kinds
        .into_iter()
        .find(|(serde_name, _)| expected.starts_with(serde_name))
        .map_or("object", |(_, kind)| kind)
}
