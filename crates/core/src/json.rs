//! Reads and writes versioned JSON files, with errors that name the cause and the place.

mod fault;
mod source;

use std::borrow::Cow;

use denge_text::{Message, msg};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::value::RawValue;
use serde_path_to_error::{Path, Segment};

use crate::limits::MAX_FILE_BYTES;
use fault::Fault;
use source::Source;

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
    let file = Source(serde_json::from_str::<&RawValue>(text).map_err(|it| broken(&it))?.get());
    check_version(file, version)?;
    // Finding the fault is slow, so it is done only once the file is known to have one.
    serde_json::from_str(text).or_else(|_| {
        serde_path_to_error::deserialize(file)
            .map_err(|error| explain(error.inner(), error.path(), file, text, &locate))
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
fn check_version(file: Source, supported: u32) -> Result<(), Message> {
    if !file.0.starts_with('{') {
        return Err(msg!("json-not-object"));
    }
    let found = file.field("version").filter(|version| version.0 != "null");
    let found = found.ok_or_else(|| msg!("json-no-version", supported = supported))?.0;
    match found.parse::<f64>().ok().filter(|version| version.fract() == 0.0) {
        Some(version) if (1.0..=f64::from(supported)).contains(&version) => Ok(()),
        Some(version) if version > f64::from(supported) => {
            Err(msg!("json-newer-version", found = version, supported = supported))
        }
        _ => {
            let found: String = found.chars().take(40).collect();
            Err(msg!("json-unknown-version", found = found, supported = supported))
        }
    }
}

fn broken(error: &serde_json::Error) -> Message {
    match error.is_eof() {
        true => msg!("json-cut-short", line = error.line()),
        false => msg!("json-broken", line = error.line(), column = error.column()),
    }
}

fn explain(
    fault: &Fault,
    path: &Path,
    file: Source,
    text: &str,
    locate: &dyn Fn(&[&Segment]) -> Message,
) -> Message {
    let mut segments: Vec<&Segment> = path.iter().collect();
    let value = file.at(&segments);
    let line = match fault {
        Fault::RepeatedField(field) => value.field(field).unwrap_or(value).lines(text)[0],
        Fault::MissingField(_) | Fault::OnePlace => value.lines(text)[1],
        _ => value.lines(text)[0],
    };
    if let Fault::UnknownField { .. } = fault {
        segments.pop();
    }
    fault.message(locate(&segments), line)
}
