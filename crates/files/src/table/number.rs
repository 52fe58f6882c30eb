//! Reads numbers and coordinates as people and spreadsheets write them.

use crate::DecimalMark;

/// Why a cell gave no number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Unread {
    NoNumber,
    /// `1.234` and `1,234` need the decimal mark to be known.
    Ambiguous,
}

/// A number with either decimal mark. `mark` decides only where the cell itself cannot.
pub(crate) fn parse(cell: &str, mark: Option<DecimalMark>) -> Result<f64, Unread> {
    if let Ok(whole) = cell.parse::<i32>() {
        return Ok(whole.into());
    }
    // A matrix has millions of plain decimals, which need no cleaning and no allocation.
    if let Some((whole, fraction)) = cell.split_once('.')
        && (fraction.len() != 3 || mark == Some(DecimalMark::Point))
        && whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit())
    {
        return cell.parse().ok().filter(|it: &f64| it.is_finite()).ok_or(Unread::NoNumber);
    }
    let plain = plain(cell);
    let mark = match shown_mark(&plain) {
        Err(Unread::Ambiguous) => Some(mark.ok_or(Unread::Ambiguous)?),
        shown => shown?,
    };
    let digits = match mark {
        Some(DecimalMark::Comma) => plain.replace('.', "").replace(',', "."),
        _ => plain.replace(',', ""),
    };
    digits.parse().ok().filter(|number: &f64| number.is_finite()).ok_or(Unread::NoNumber)
}

/// A number as a cell that reads back the same under either decimal mark.
pub(crate) fn write(number: f64) -> String {
    let text = if number.abs() < 1e21 && number.abs() > 1e-21 || number == 0.0 {
        number.to_string()
    } else {
        format!("{number:e}")
    };
    // A fourth decimal keeps 1.234 from being taken for 1234.
    let is_ambiguous = text.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3);
    if is_ambiguous && !text.contains('e') { text + "0" } else { text }
}

/// The decimal mark that these cells show, if they agree.
pub(crate) fn common_mark<'a>(
    cells: impl Iterator<Item = &'a str>,
    otherwise: Option<DecimalMark>,
) -> Option<DecimalMark> {
    let numbers = cells.filter(|cell| cell.contains(['.', ',']) && parse(cell, None).is_ok());
    let mut marks = numbers.filter_map(|cell| shown_mark(&plain(cell)).ok()?).take(1000);
    let Some(first) = marks.next() else { return otherwise };
    marks.all(|mark| mark == first).then_some(first)
}

/// The cell without blanks or apostrophes, and with any kind of minus as a leading hyphen.
fn plain(cell: &str) -> String {
    let cell = cell.strip_prefix("=\"").and_then(|it| it.strip_suffix('"')).unwrap_or(cell);
    let cell = &cell.chars().map(narrow).collect::<String>();
    let is_filler = |it: char| it.is_whitespace() || matches!(it, '\'' | '’');
    // A filler may set off thousands or a sign, but "3 4" is no number.
    let is_cut = |part: &str| (1..3).contains(&part.bytes().take_while(u8::is_ascii_digit).count());
    let mut parts =
        cell.split(is_filler).skip_while(|it| !it.ends_with(|it: char| it.is_ascii_digit()));
    if parts.next().is_some() && parts.any(is_cut) {
        return String::new();
    }
    let letters = cell.chars().filter(|it| !is_filler(*it));
    let text: String =
        letters.map(|it| if matches!(it, '−' | '–' | '‐' | '‑') { '-' } else { it }).collect();
    let negated =
        text.strip_prefix('(').and_then(|it| it.strip_suffix(')')).or(text.strip_suffix('-'));
    negated.map_or_else(|| text.clone(), |size| format!("-{size}"))
}

/// East Asian keyboards type full-width digits and signs.
fn narrow(letter: char) -> char {
    match letter {
        '！'..='～' => char::from((u32::from(letter) - 0xfee0) as u8),
        _ => letter,
    }
}

fn shown_mark(plain: &str) -> Result<Option<DecimalMark>, Unread> {
    let Some(last) = plain.rfind(['.', ',']) else { return Ok(None) };
    let (own, letter, other, other_letter) = match plain.as_bytes()[last] {
        b'.' => (DecimalMark::Point, '.', DecimalMark::Comma, ','),
        _ => (DecimalMark::Comma, ',', DecimalMark::Point, '.'),
    };
    let digits = plain.trim_start_matches(['-', '+']);
    let whole = plain[..last].trim_start_matches(['-', '+']);
    if whole.contains(letter) {
        is_grouped(digits, letter).then_some(Some(other)).ok_or(Unread::NoNumber)
    } else if whole.contains(other_letter) {
        is_grouped(whole, other_letter).then_some(Some(own)).ok_or(Unread::NoNumber)
    } else if is_grouped(digits, letter) {
        Err(Unread::Ambiguous)
    } else {
        Ok(Some(own))
    }
}

fn is_grouped(digits: &str, letter: char) -> bool {
    digits.split(letter).enumerate().all(|(at, group)| {
        let fits = if at == 0 {
            (1..=3).contains(&group.len()) && !group.starts_with('0')
        } else {
            group.len() == 3
        };
        fits && group.bytes().all(|byte| byte.is_ascii_digit())
    })
}

/// Decimal degrees, or degrees, minutes and seconds, with or without a compass letter.
pub(crate) fn degrees(cell: &str) -> Option<f64> {
    let cell = cell.trim();
    let is_compass = |it: char| "NSEWnsew".contains(it);
    let size = cell.strip_suffix(is_compass).or(cell.strip_prefix(is_compass));
    let is_opposite = size.is_some() && cell.contains(['S', 'W', 's', 'w']);
    let size = size.unwrap_or(cell);
    // No angle has thousands, so either mark is a decimal one.
    let part = |text: &str| parse(&text.replace(',', "."), Some(DecimalMark::Point)).ok();
    let (whole, rest) = size.split_once(['°', 'º']).unwrap_or((size, ""));
    let parts = rest.split(['\'', '"', '′', '″', '’', '”']).filter(|it| !it.trim().is_empty());
    let mut angle = part(whole)?.abs();
    for (text, per_degree) in parts.zip([60.0, 3600.0]) {
        angle += part(text).filter(|it| (0.0..60.0).contains(it))? / per_degree;
    }
    Some(if is_opposite || plain(whole).starts_with('-') { -angle } else { angle })
}

/// The numbers of a WKT or GeoJSON point, which has its longitude first.
fn geometry(cell: &str) -> Option<&str> {
    let is_wkt =
        cell.rsplit(';').next()?.get(..5).is_some_and(|word| word.eq_ignore_ascii_case("point"));
    match is_wkt {
        true => cell.split(['(', ')']).nth(1),
        false => cell.split_once("coordinates")?.1.split(['[', ']']).nth(1),
    }
}

/// Whether [`position`] can tell from the cell which number is the latitude.
pub(crate) fn states_its_order(cell: &str) -> bool {
    geometry(cell).is_some()
}

/// Latitude and longitude from one cell: `48.86, 2.27`, `(48,86; 2,27)`, `POINT (2.27 48.86)` or a
/// GeoJSON point.
pub(crate) fn position(cell: &str) -> Option<(f64, f64)> {
    if let Some(numbers) = geometry(cell) {
        let separator = if numbers.contains('.') && numbers.contains(',') { ',' } else { ' ' };
        let mut angles = numbers
            .split(separator)
            .filter(|it| !it.is_empty())
            .map(|it| degrees(it.trim_end_matches(',')));
        return angles.next()?.zip(angles.next()?).map(|(lon, lat)| (lat, lon));
    }
    let inner = cell.trim_matches(['(', ')', '[', ']', ' ']);
    let halves = |separator: &str| {
        let (first, second) =
            inner.split_once(separator).filter(|it| !it.1.trim().contains(separator))?;
        Some((degrees(first)?, degrees(second)?))
    };
    // With no point in it, "48,86" is one number rather than two.
    let bare_comma = Some(",").filter(|_| inner.contains(['.', '°']));
    [";", ", ", "/", "|"].into_iter().chain(bare_comma).chain([" "]).find_map(halves)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cell_that_shows_its_mark_needs_no_help() {
        let cells = [
            ("1,5", 1.5),
            ("0.480", 0.48),
            ("1.234,5", 1234.5),
            ("1,234,567", 1_234_567.0),
            ("1\u{202f}234,5", 1234.5),
            ("1'234.5", 1234.5),
            ("−3", -3.0),
            ("(3)", -3.0),
            ("－１．５", -1.5),
            ("3-", -3.0),
            ("1e+009", 1e9),
            ("1,5E+03", 1500.0),
        ];
        for (cell, number) in cells {
            assert_eq!(parse(cell, None), Ok(number), "{cell}");
        }
    }

    #[test]
    fn what_is_no_number_is_refused() {
        for cell in ["", "NaN", "inf", "1e999", "1.2.3", "12,34.5", "3 4", "#N/A", "3 bikes", "-"] {
            assert_eq!(parse(cell, Some(DecimalMark::Point)), Err(Unread::NoNumber), "{cell}");
        }
    }

    #[test]
    fn three_digits_after_one_mark_are_ambiguous() {
        assert_eq!(parse("1.234", None), Err(Unread::Ambiguous));
        assert_eq!(parse("1.234", Some(DecimalMark::Point)), Ok(1.234));
        assert_eq!(parse("1.234", Some(DecimalMark::Comma)), Ok(1234.0));
    }

    #[test]
    fn positions_take_many_forms() {
        let cells = [
            "48.5, -2.25",
            "(48.5,-2.25)",
            "48,5; -2,25",
            "48,5, -2,25",
            "48.5 -2.25",
            "POINT (-2.25 48.5)",
            "SRID=4326;POINT Z (-2.25 48.5 0)",
            "{'type': 'Point', 'coordinates': [-2.25, 48.5]}",
            "48°30'0\"N 2°15'0\"W",
            "48.5° N, 2.25° W",
        ];
        for cell in cells {
            assert_eq!(position(cell), Some((48.5, -2.25)), "{cell}");
        }
        assert_eq!(position("48,86"), None);
        assert_eq!(degrees("-0°30'"), Some(-0.5));
    }
}
