//! Turns bytes into text: the one place that knows about encodings.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use denge_text::{Message, msg};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use quick_xml::events::Event;

/// How much of a file the guesses look at.
const SAMPLE_BYTES: usize = 1 << 16;

pub(crate) struct Decoded<'a> {
    pub text: Cow<'a, str>,
    /// Says so where the encoding is a guess, or some bytes fit none.
    pub doubt: Option<Message>,
}

/// Decodes a text file. `label` applies only to bytes that are neither marked nor valid UTF-8.
pub(crate) fn decode<'a>(bytes: &'a [u8], label: Option<&str>) -> Result<Decoded<'a>, Message> {
    let chosen = label.map(|label| {
        Encoding::for_label_no_replacement(label.as_bytes())
            .ok_or_else(|| msg!("import-unknown-encoding", label = label))
    });
    let chosen = chosen.transpose()?;
    let (text, doubt) = match utf32(bytes) {
        Some(text) => (text.into(), None),
        None => {
            let known = marked(bytes).or_else(|| str::from_utf8(bytes).ok().map(|_| UTF_8));
            let chosen = chosen.or_else(|| declared(bytes));
            let encoding = known.or(chosen).unwrap_or_else(|| guess(bytes));
            let (text, damaged) = encoding.decode_with_bom_removal(bytes);
            let doubt = match (damaged, known.or(chosen)) {
                (true, _) => Some(msg!("import-damaged-text", encoding = encoding.name())),
                (false, None) => Some(msg!("import-guessed-encoding", encoding = encoding.name())),
                (false, Some(_)) => None,
            };
            (text, doubt)
        }
    };
    let text = match text {
        Cow::Borrowed(text) => Cow::Borrowed(without_marks(text)),
        Cow::Owned(text) if without_marks(&text).len() == text.len() => Cow::Owned(text),
        Cow::Owned(text) => Cow::Owned(without_marks(&text).to_owned()),
    };
    if text.contains('\0') {
        return Err(msg!("import-not-text"));
    }
    Ok(Decoded { text, doubt })
}

/// Drops repeated byte-order marks, and the padding and end-of-file mark of old programs.
fn without_marks(text: &str) -> &str {
    text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0'])
}

/// The encoding that a byte-order mark, or the zero bytes of UTF-16, give away.
fn marked(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some((encoding, _)) = Encoding::for_bom(bytes) {
        return Some(encoding);
    }
    let (pairs, _) = bytes[..bytes.len().min(SAMPLE_BYTES)].as_chunks::<2>();
    let mostly_zero = |at: usize| {
        pairs.iter().filter(|pair| pair[at] == 0 && pair[1 - at] != 0).count() * 2 > pairs.len()
    };
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|(at, _)| mostly_zero(*at)).map(|it| it.1)
}

/// The encoding that an XML file names in its first line.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    bytes.starts_with(b"<?xml").then_some(())?;
    let Ok(Event::Decl(declaration)) = quick_xml::Reader::from_reader(bytes).read_event() else {
        return None;
    };
    let encoding = Encoding::for_label_no_replacement(declaration.encoding()?.ok()?.as_bytes())?;
    // It was read as ASCII, and is not valid UTF-8.
    (encoding.output_encoding() != UTF_8).then_some(encoding)
}

fn utf32(bytes: &[u8]) -> Option<String> {
    let number = match bytes.first_chunk()? {
        [0xff, 0xfe, 0, 0] => u32::from_le_bytes,
        [0, 0, 0xfe, 0xff] => u32::from_be_bytes,
        _ => return None,
    };
    bytes.as_chunks().0.iter().map(|&unit| char::from_u32(number(unit))).collect()
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    let (sound, broken) = bytes.utf8_chunks().fold((0, 0), |(sound, broken), chunk| {
        let letters = chunk.valid().chars().filter(|letter| !letter.is_ascii()).count();
        (sound + letters, broken + chunk.invalid().len())
    });
    if sound > 2 * broken {
        return UTF_8;
    }
    let start = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0).saturating_sub(16);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[start..bytes.len().min(start + SAMPLE_BYTES)], false);
    // A few accented names are too little to go by, but a header gives the language away.
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(1024)]).to_lowercase();
    let is_turkish =
        ["enlem", "stasyon", "bisiklet", "kapasite;"].iter().any(|it| head.contains(it));
    detector.guess(is_turkish.then_some(b"tr"), Utf8Detection::Deny)
}
