//! Reads dates and times just well enough to put them in order.

const DAY: f64 = 86_400.0;
const MONTHS: [&str; 12] =
    ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

/// Seconds on a scale that orders moments, under each way to read `01/02/2025`.
/// A way that gives no real date has none.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Moment {
    pub day_first: Option<f64>,
    pub month_first: Option<f64>,
}

/// A date, a time of day, both, a spreadsheet's day number, or seconds or milliseconds since 1970.
pub(crate) fn moment(cell: &str) -> Option<Moment> {
    let either =
        |seconds: f64| Some(Moment { day_first: Some(seconds), month_first: Some(seconds) });
    if cell.len() > 40 {
        return None;
    } else if let Ok(number) = cell.replacen(',', ".", 1).parse::<f64>() {
        // From the year 2000 to 2050.
        if (36_526.0..54_789.0).contains(&number) {
            return either(number * DAY);
        }
        // 20250506213000 is in order as it stands, too.
        return either(number)
            .filter(|_| (1e9..3e13).contains(&number) || (1.9e7..2.2e7).contains(&number));
    }
    let cell = cell.to_ascii_lowercase();
    let clock_start = cell
        .find(':')
        .map(|colon| cell[..colon].trim_end_matches(|it: char| it.is_ascii_digit()).len());
    let (date, time) = cell.split_at(clock_start.unwrap_or(cell.len()));
    let time = if time.is_empty() { 0.0 } else { time_of_day(time)? };
    let named = MONTHS.iter().position(|month| date.contains(month)).map(|at| at as f64 + 1.0);
    let on = |year: f64, month: f64, day: f64| {
        let is_real = (1.0..=12.0).contains(&month) && (1.0..=31.0).contains(&day) && year < 1e4;
        is_real.then_some(((year * 12.0 + month) * 31.0 + day) * DAY + time)
    };
    match (&numbers(date)[..], named) {
        ([], None) if clock_start == Some(0) => either(time),
        (&[day, year], Some(month)) => either(on(year, month, day)?),
        (&[year, month, day, ..], None) if year > 1900.0 => either(on(year, month, day)?),
        (&[first, second, year], None) if !date.contains(char::is_alphabetic) => {
            let (day_first, month_first) = (on(year, second, first), on(year, first, second));
            day_first.or(month_first).map(|_| Moment { day_first, month_first })
        }
        _ => None,
    }
}

/// Whether a cell holds a time of day and no date.
pub(super) fn is_time_of_day(cell: &str) -> bool {
    moment(cell).is_some_and(|it| it.day_first.is_some_and(|seconds| seconds <= DAY))
}

/// `21:30`, `9:30:00 pm` or `21:30:00.5+02:00`.
fn time_of_day(text: &str) -> Option<f64> {
    let seconds =
        |parts: &[f64]| parts.iter().zip([3600.0, 60.0, 1.0]).map(|(a, b)| a * b).sum::<f64>();
    let (clock, zone) = text.split_at(text.find(['+', '-']).unwrap_or(text.len()));
    let mut parts = numbers(clock);
    let [hour, _minute, ..] = &mut parts[..] else { return None };
    if clock.contains("am") || clock.contains("pm") {
        *hour = *hour % 12.0 + if clock.contains("pm") { 12.0 } else { 0.0 };
    }
    let offset = match numbers(zone)[..] {
        [joined] if joined > 24.0 => seconds(&[(joined / 100.0).floor(), joined % 100.0]),
        ref parts => seconds(parts),
    };
    (*hour <= 24.0).then(|| seconds(&parts) + if zone.starts_with('-') { offset } else { -offset })
}

fn numbers(text: &str) -> Vec<f64> {
    text.split(|it: char| !it.is_ascii_digit()).filter_map(|digits| digits.parse().ok()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn moments_fall_in_order() {
        for (earlier, later) in [
            ("2025-05-06T23:00:00", "2025-05-07 01:00"),
            ("2025-10-26T02:30:00+02:00", "2025-10-26T02:10:00+01:00"),
            ("6.5.2025 9:00", "6.5.2025 10:00"),
            ("06/05/2025 12:10:00 AM", "06/05/2025 11:00:00 AM"),
            ("06/05/2025 11:00:00 AM", "06/05/2025 01:00:00 PM"),
            ("30 Apr 2025", "May 1, 2025"),
            ("9:30", "21:00"),
            ("45783.79", "45783,83"),
            ("1746567000", "1746567060"),
        ] {
            let [first, second] = [earlier, later].map(|it| moment(it).unwrap().day_first.unwrap());
            assert!(first < second, "{earlier}, {later}");
        }
    }

    #[test]
    fn counts_and_names_are_no_moments() {
        for cell in ["", "12", "52.2", "Market 2", "48.5, 2.25", "13/13/2025", "a:b"] {
            assert_eq!(moment(cell), None, "{cell}");
        }
    }
}
