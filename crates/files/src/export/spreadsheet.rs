//! CSV for Excel: marked as UTF-8, with the locale's separator, and with text that stays text.

use csv::{Terminator, WriterBuilder};
use denge_core::Position;

use super::night::Night;

/// Excel reads these, and their first three letters or more, in the two locales that we write for.
const MONTHS: &str = "january february march april may june july august september october \
    november december ocak şubat mart nisan mayis haziran temmuz ağustos eylül ekim kasim aralik";
const TRUTH_VALUES: &str = "true false doğru yanliş";
const HALVES_OF_THE_DAY: &str = "am pm öö ös";

/// The file with these columns and rows.
pub(super) fn write(night: &Night, columns: &[&str], rows: &[Vec<String>]) -> String {
    let mut writer = WriterBuilder::new()
        .delimiter(if night.settings.language.decimal_mark() == ',' { b';' } else { b',' })
        .terminator(Terminator::CRLF)
        .from_writer(Vec::from("\u{feff}"));
    let headers = columns.iter().map(|column| night.header(column)).collect();
    for row in [&headers].into_iter().chain(rows) {
        writer.write_record(row).expect("the rows are equally long");
    }
    String::from_utf8_lossy(&writer.into_inner().expect("memory takes every write")).into_owned()
}

pub(super) fn decimal(night: &Night, value: f64) -> String {
    value.to_string().replace('.', &night.settings.language.decimal_mark().to_string())
}

/// The columns of a position.
pub(super) fn axes(night: &Night) -> [&'static str; 2] {
    let on_plane = night.problem.scenario().positions().flatten().any(|it| !it.is_degrees());
    if on_plane { ["x", "y"] } else { ["lat", "lon"] }
}

pub(super) fn position(night: &Night, place: usize) -> [String; 2] {
    match night.position(place) {
        Some(Position::Plane { x, y }) => [x, y].map(|it| decimal(night, it)),
        Some(Position::Degrees { lat, lon }) => [lat, lon].map(|it| decimal(night, it)),
        None => Default::default(),
    }
}

/// An apostrophe in front keeps a spreadsheet from computing or converting the text.
pub(super) fn as_text(text: &str) -> String {
    // Opened in another locale, the row is split at the other separator, even within quotes.
    let pieces = text.split_inclusive([',', ';', '\t', '\n', '\r']).enumerate();
    let guard = |(at, piece): (usize, &str)| {
        let is_at_risk = if at == 0 { would_change(text) } else { is_formula(piece) };
        if is_at_risk { format!("'{piece}") } else { piece.to_owned() }
    };
    pieces.map(guard).collect()
}

/// Whether a spreadsheet would take this for a formula, a date, a time or a truth value, or lose
/// some of its digits.
pub(crate) fn would_change(text: &str) -> bool {
    // Turkish has two letters I, each with its own capital.
    let folded = text.trim().replace(['İ', 'ı'], "i").to_lowercase();
    is_formula(text.trim_start())
        || text.starts_with(['\t', '\r'])
        || is_rewritten_number(text)
        || is_date_or_time(&folded)
        || TRUTH_VALUES.split(' ').any(|word| word == folded)
}

fn is_formula(text: &str) -> bool {
    text.trim_start_matches('"').starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

fn is_rewritten_number(text: &str) -> bool {
    let is_digits = text.bytes().all(|byte| byte.is_ascii_digit());
    let is_plain = is_digits && text.len() <= 11 && (text == "0" || !text.starts_with('0'));
    // Accountants write -5 as (5), and a sum of money is a number too.
    let bare = text.strip_prefix('(').and_then(|it| it.strip_suffix(')')).unwrap_or(text);
    let bare = bare.trim_matches(['$', '€', '£', '₺', '%']).trim_start_matches(['.', ',']);
    let looks_numeric = bare.starts_with(|it: char| it.is_ascii_digit())
        && bare.bytes().all(|byte| byte.is_ascii_digit() || b".,-+/:%eE ".contains(&byte));
    looks_numeric && !is_plain
}

/// Numbers with one word that names a month or a half of the day: `MAR-1`, `sept2`, `5 pm`.
fn is_date_or_time(text: &str) -> bool {
    let pieces = text.split(|it: char| it.is_ascii_digit() || " -/.,:".contains(it));
    let [word] = pieces.filter(|it| !it.is_empty()).collect::<Vec<_>>()[..] else { return false };
    let is_month = word.chars().count() >= 3 && MONTHS.split(' ').any(|it| it.starts_with(word));
    let is_half = HALVES_OF_THE_DAY.split(' ').any(|it| it == word) && text.ends_with(word)
        || text.ends_with(" a") && word == "a"
        || text.ends_with(" p") && word == "p";
    (is_month || is_half) && text.contains(|it: char| it.is_ascii_digit())
}
