//! Quantities with their units, in the language in use.

use denge_core::schedule::TimedStop;
use denge_core::{Depot, Objective};
use denge_workbench::{Scene, Work};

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

/// Hours for a field, to the second or so.
pub fn hours(seconds: f64) -> f64 {
    (seconds / 3.6).round() / 1000.0
}

/// `12:40` or `1:02:40`.
pub fn clock(seconds: f64) -> String {
    let whole = seconds.round() as u64;
    match (whole / 3600, whole / 60 % 60, whole % 60) {
        (0, minutes, seconds) => format!("{minutes}:{seconds:02}"),
        (hours, minutes, seconds) => format!("{hours}:{minutes:02}:{seconds:02}"),
    }
}

/// `07:35`, from seconds after some midnight.
pub fn time_of_day(seconds: f64) -> String {
    let minutes = (seconds.round() / 60.0) as u64;
    format!("{:02}:{:02}", minutes / 60 % 24, minutes % 60)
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

/// What work is worth, which has no unit.
pub fn worth(worth: f64) -> String {
    number(worth, if worth.abs() < 100.0 { 2 } else { 0 })
}

/// A plan's value under an objective.
pub fn value(objective: Objective, value: f64) -> String {
    match objective {
        Objective::Time => duration(value),
        Objective::Service => worth(value),
        _ => money(value),
    }
}

/// A place's name. A depot that was given none is called by the word for it.
pub fn place(scene: &Scene, place: usize) -> String {
    match scene.problem.label(place) {
        Depot::DEFAULT_ID if scene.problem.is_depot(place) => t!("depot"),
        label => label.to_owned(),
    }
}

/// What a station lacks: `3 bikes too many · 1 swap`.
pub fn need(work: Work) -> String {
    let parts = [
        (work.bikes > 0).then(|| t!("need-surplus", count = work.bikes)),
        (work.bikes < 0).then(|| t!("need-deficit", count = -work.bikes)),
        (work.swaps > 0).then(|| t!("need-swaps", count = work.swaps)),
        (work.broken > 0).then(|| t!("need-broken", count = work.broken)),
        work.is_none().then(|| t!("need-none")),
    ];
    joined(parts, " · ")
}

/// What is done with working bikes and batteries in one stop: `load 3, swap 1`.
pub fn work(bikes: i32, swaps: u32) -> String {
    let parts = [
        (bikes > 0).then(|| t!("work-load", count = bikes)),
        (bikes < 0).then(|| t!("work-unload", count = bikes.unsigned_abs())),
        (swaps > 0).then(|| t!("work-swap", count = swaps)),
        (bikes == 0 && swaps == 0).then(|| t!("work-none")),
    ];
    joined(parts, ", ")
}

/// All that is done in one stop, a reload and broken bikes included.
pub fn stop_work(stop: &TimedStop) -> String {
    let is_plain = !stop.is_reload && stop.broken == 0;
    let parts = [
        stop.is_reload.then(|| t!("work-reload")),
        (is_plain || stop.bikes != 0 || stop.swaps > 0).then(|| work(stop.bikes, stop.swaps)),
        (stop.broken > 0).then(|| t!("work-collect", count = stop.broken)),
    ];
    joined(parts, ", ")
}

fn joined<const N: usize>(parts: [Option<String>; N], separator: &str) -> String {
    parts.into_iter().flatten().collect::<Vec<_>>().join(separator)
}
