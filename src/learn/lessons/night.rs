//! The lessons on a real night: riders, work left undone, streets and reloads.

use std::f64::consts::PI;

use denge_core::{BikeWorth, Objective, Scenario};

use super::course::{Lesson, town, van};
use super::knob::Knob;
use crate::streets::opening_town;

/// Every station has twice this many docks, and should start the day half full.
const TARGET: u32 = 6;

pub const RIDERS: Lesson = Lesson {
    slug: "riders",
    name: || t!("why-name"),
    texts: || [t!("why-title"), t!("why-text"), t!("why-task"), t!("why-answer")],
    scenario: commuter_town,
    objective: Objective::Service,
    knobs: &[Knob::Slider {
        label: || t!("why-knob"),
        range: [30, 180, 30],
        read: |it| it.rules.shift_seconds.map_or(0, |it| it as i32 / 60),
        write: |it, minutes| it.rules.shift_seconds = Some(f64::from(minutes) * 60.0),
    }],
    exhibit: None,
};

pub const UNDONE: Lesson = Lesson {
    slug: "undone",
    name: || t!("leave-name"),
    texts: || [t!("leave-title"), t!("leave-text"), t!("leave-task"), t!("leave-answer")],
    scenario: short_night,
    objective: Objective::Service,
    knobs: &[Knob::Slider {
        label: || t!("leave-knob"),
        range: [1, 4, 1],
        read: |it| it.fleet[0].count as i32,
        write: |it, count| it.fleet[0].count = count as u32,
    }],
    exhibit: None,
};

pub const STREETS: Lesson = Lesson {
    slug: "streets",
    name: || t!("roads-name"),
    texts: || [t!("roads-title"), t!("roads-text"), t!("roads-task"), t!("roads-answer")],
    scenario: || {
        let (mut scenario, _) = opening_town();
        let swaps: u32 = scenario.stations.iter().map(|it| it.swaps).sum();
        scenario.fleet = vec![van(2, 16, swaps.div_ceil(2))];
        scenario
    },
    objective: Objective::Cost,
    knobs: &[
        Knob::Switch {
            label: || t!("roads-knob-streets"),
            read: |it| it.distances.is_some(),
            write: |it, on| it.distances = opening_town().0.distances.filter(|_| on),
        },
        Knob::Switch {
            label: || t!("roads-knob-reloads"),
            read: |it| it.rules.reloads,
            write: |it, on| it.rules.reloads = on,
        },
    ],
    exhibit: None,
};

/// Small enough to plan by hand, with about twice the work that its van has time for.
pub fn short_night() -> Scenario {
    let stations = [
        [500, 400, 6, 0],
        [1100, -100, -6, 0],
        [-700, 500, 5, 0],
        [-1300, -100, -5, 0],
        [300, -900, 3, 0],
        [-400, -1100, -3, 0],
        [1900, 900, 2, 0],
        [2200, 200, -2, 0],
    ];
    night(&stations, 35.0)
}

/// A full centre within a ring of empty stations.
fn commuter_town() -> Scenario {
    let ring = |radius: f64, turn: f64, sign: i32| {
        (0..8).map(move |index| {
            let (sin, cos) = ((f64::from(index) + turn) * PI / 4.0).sin_cos();
            [(radius * cos) as i32, (radius * sin) as i32, sign * (6 - index % 3), 0]
        })
    };
    night(&ring(550.0, 0.0, 1).chain(ring(1200.0, 0.5, -1)).collect::<Vec<_>>(), 60.0)
}

/// One van that leaves and returns empty. A bike is worth most at a full or an empty station.
fn night(stations: &[[i32; 4]], shift_minutes: f64) -> Scenario {
    let mut scenario = town(stations, vec![van(1, 12, 0)]);
    for station in &mut scenario.stations {
        let off_target = (1..=station.imbalance.unsigned_abs()).rev();
        station.bike_worth = BikeWorth::List(off_target.map(f64::from).collect());
        station.stock = TARGET.checked_add_signed(station.imbalance);
        station.docks = Some(2 * TARGET);
    }
    scenario.depots[0].room = Some(0);
    scenario.seconds_per_stop = 120.0;
    scenario.rules.partial_service = true;
    scenario.rules.shift_seconds = Some(shift_minutes * 60.0);
    scenario
}
