//! Quantities with their units, in the language in use.

use crate::i18n::language;

pub fn number(value: f64, decimals: usize) -> String {
    language().number(value, decimals)
}

/// `+3`, `−2` or `0`.
pub fn signed(value: i64) -> String {
    with_sign(value as f64, |size| number(size, 0))
}

/// A difference, written by `unit` and led by its sign.
pub fn with_sign(value: f64, unit: impl Fn(f64) -> String) -> String {
    let size = unit(value.abs());
    let sign = match value {
        _ if size == unit(0.0) => "",
        0.0.. => "+",
        _ => "−",
    };
    format!("{sign}{size}")
}

/// `45 s`, `23.4 min` or `2 h 5 min`.
pub fn duration(seconds: f64) -> String {
    let minutes = (seconds / 60.0).round();
    if seconds < 59.5 {
        t!("unit-seconds", value = number(seconds, usize::from(seconds < 10.0)))
    } else if minutes < 100.0 {
        t!("unit-minutes", value = number(seconds / 60.0, 1))
    } else {
        t!("unit-hours-minutes", hours = (minutes / 60.0).floor(), minutes = minutes % 60.0)
    }
}

/// `12:40` or `1:02:40`.
pub fn clock(seconds: f64) -> String {
    let whole = seconds.round() as u64;
    match (whole / 3600, whole / 60 % 60, whole % 60) {
        (0, minutes, seconds) => format!("{minutes}:{seconds:02}"),
        (hours, minutes, seconds) => format!("{hours}:{minutes:02}:{seconds:02}"),
    }
}

/// `850 m` or `12.4 km`.
pub fn distance(metres: f64) -> String {
    if metres < 999.5 {
        t!("unit-metres", value = number(metres, 0))
    } else {
        t!("unit-kilometres", value = number(metres / 1000.0, 1))
    }
}

/// A cost, which has no unit.
pub fn money(cost: f64) -> String {
    number(cost, if cost.abs() < 1000.0 { 2 } else { 0 })
}

/// `0.125` as `12.5%`.
pub fn percent(share: f64) -> String {
    t!("unit-percent", value = number(share * 100.0, 1))
}

/// A plan's value under an objective.
pub fn value(objective: denge_core::Objective, value: f64) -> String {
    match objective {
        denge_core::Objective::Time => duration(value),
        _ => money(value),
    }
}

/// What is done in one stop: `load 3, swap 1`.
pub fn work(bikes: i32, swaps: u32) -> String {
    let parts = [
        (bikes > 0).then(|| t!("work-load", count = bikes)),
        (bikes < 0).then(|| t!("work-unload", count = bikes.unsigned_abs())),
        (swaps > 0).then(|| t!("work-swap", count = swaps)),
        (bikes == 0 && swaps == 0).then(|| t!("work-none")),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
}
