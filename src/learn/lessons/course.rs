//! The lessons: each is a text, a scenario and the knobs that change it.

use denge_core::{Objective, Position, Scenario, Station, VehicleType, generate};

use super::exhibits::{self, Exhibit};
use super::knob::Knob;
use super::night;
use crate::names::with_local_fleet;

type Text = fn() -> String;

pub struct Lesson {
    /// The last part of its address. Lecturers link to it, so it never changes.
    pub slug: &'static str,
    pub name: Text,
    /// Title, text, task and answer.
    pub texts: fn() -> [String; 4],
    pub scenario: fn() -> Scenario,
    pub objective: Objective,
    pub knobs: &'static [Knob],
    pub exhibit: Option<Exhibit>,
}

impl Lesson {
    pub fn fragment(&self) -> String {
        format!("learn/{}", self.slug)
    }
}

pub const LESSONS: [Lesson; 10] = [
    Lesson {
        slug: "imbalance",
        name: || t!("imbalance-name"),
        texts: || {
            [
                t!("imbalance-title"),
                t!("imbalance-text"),
                t!("imbalance-task"),
                t!("imbalance-answer"),
            ]
        },
        scenario: generate::figure_two,
        objective: Objective::Cost,
        knobs: &[Knob::Slider {
            label: || t!("imbalance-knob"),
            range: [-5, 3, 1],
            read: |it| it.stations[2].imbalance,
            write: |it, bikes| it.stations[2].imbalance = bikes,
        }],
        exhibit: Some(exhibits::papers_plan),
    },
    Lesson {
        slug: "first-stop",
        name: || t!("first-stop-name"),
        texts: || {
            [
                t!("first-stop-title"),
                t!("first-stop-text"),
                t!("first-stop-task"),
                t!("first-stop-answer"),
            ]
        },
        scenario: || {
            town(&[[600, 450, -2, 0], [1700, 100, 4, 0], [700, -450, -2, 0]], vec![van(1, 5, 0)])
        },
        objective: Objective::Cost,
        knobs: &[Knob::Switch {
            label: || t!("rule-supply"),
            read: |it| it.rules.depot_supplies_bikes,
            write: |it, on| it.rules.depot_supplies_bikes = on,
        }],
        exhibit: None,
    },
    Lesson {
        slug: "capacity",
        name: || t!("capacity-name"),
        texts: || {
            [t!("capacity-title"), t!("capacity-text"), t!("capacity-task"), t!("capacity-answer")]
        },
        scenario: || {
            let stations =
                [[700, 150, 8, 0], [1150, 850, -3, 0], [1750, 200, -2, 0], [1300, -600, -3, 0]];
            town(&stations, vec![van(1, 3, 0)])
        },
        objective: Objective::Cost,
        knobs: &[
            Knob::Slider {
                label: || t!("capacity-knob"),
                range: [1, 10, 1],
                read: |it| it.fleet[0].bikes as i32,
                write: |it, bikes| it.fleet[0].bikes = bikes as u32,
            },
            Knob::Switch {
                label: || t!("rule-split"),
                read: |it| it.rules.split_visits,
                write: |it, on| it.rules.split_visits = on,
            },
        ],
        exhibit: None,
    },
    Lesson {
        slug: "batteries",
        name: || t!("batteries-name"),
        texts: || {
            [
                t!("batteries-title"),
                t!("batteries-text"),
                t!("batteries-task"),
                t!("batteries-answer"),
            ]
        },
        scenario: mixed_fleet,
        objective: Objective::Cost,
        knobs: &[
            Knob::Slider {
                label: || t!("batteries-knob-van"),
                range: [0, 6, 1],
                read: |it| it.fleet[0].batteries as i32,
                write: |it, batteries| it.fleet[0].batteries = batteries as u32,
            },
            Knob::Slider {
                label: || t!("batteries-knob-scooters"),
                range: [0, 2, 1],
                read: |it| it.fleet[1].count as i32,
                write: |it, count| it.fleet[1].count = count as u32,
            },
        ],
        exhibit: None,
    },
    Lesson {
        slug: "savings",
        name: || t!("savings-name"),
        texts: || {
            [t!("savings-title"), t!("savings-text"), t!("savings-task"), t!("savings-answer")]
        },
        scenario: || {
            town(&[[1000, 0, 1, 0], [866, 500, 1, 0]], vec![van(2, 5, 0).costing(1.0, 0.0)])
        },
        objective: Objective::Cost,
        knobs: &[Knob::Slider {
            label: || t!("savings-knob"),
            range: [10, 180, 10],
            read: |it| match it.stations[1].position {
                Some(Position::Plane { x, y }) => y.atan2(x).to_degrees().round() as i32,
                _ => 0,
            },
            write: |it, degrees| {
                let (sin, cos) = f64::from(degrees).to_radians().sin_cos();
                it.stations[1].position = at((1000.0 * cos) as i32, (1000.0 * sin) as i32);
            },
        }],
        exhibit: Some(exhibits::saving),
    },
    Lesson {
        slug: "trade-off",
        name: || t!("trade-off-name"),
        texts: || {
            [
                t!("trade-off-title"),
                t!("trade-off-text"),
                t!("trade-off-task"),
                t!("trade-off-answer"),
            ]
        },
        scenario: || generate::campus(7, 117),
        objective: Objective::Time,
        knobs: &[Knob::Slider {
            label: || t!("trade-off-knob"),
            range: [0, 30, 2],
            read: |it| it.fleet[1].fixed_cost as i32,
            write: |it, cost| it.fleet[1].fixed_cost = cost.into(),
        }],
        exhibit: None,
    },
    Lesson {
        slug: "proofs",
        name: || t!("proofs-name"),
        texts: || [t!("proofs-title"), t!("proofs-text"), t!("proofs-task"), t!("proofs-answer")],
        scenario: || generate::campus(5, 1),
        objective: Objective::Time,
        knobs: &[Knob::Slider {
            label: || t!("proofs-knob"),
            range: [5, 40, 5],
            read: |it| it.stations.len() as i32,
            write: |it, stations| *it = with_local_fleet(generate::campus(stations as usize, 1)),
        }],
        exhibit: Some(exhibits::model_size),
    },
    night::RIDERS,
    night::UNDONE,
    night::STREETS,
];

fn mixed_fleet() -> Scenario {
    let stations = [
        [600, 550, 3, 1],
        [1400, 400, -2, 0],
        [1000, -400, -1, 1],
        [-600, 600, 0, 2],
        [-850, -200, 0, 1],
    ];
    let scooter = VehicleType::new(t!("lesson-scooter"), 1, 15.0).holding(0, 3).costing(1.0, 5.0);
    town(&stations, vec![van(1, 5, 2), scooter])
}

/// Stations A, B, … from their x, y, imbalance and swaps, around a depot at the origin.
pub fn town(stations: &[[i32; 4]], fleet: Vec<VehicleType>) -> Scenario {
    let station = |(&[x, y, imbalance, swaps], id): (&[i32; 4], char)| {
        Station::new(id, at(x, y)).needing(imbalance, swaps as u32)
    };
    let stations = stations.iter().zip('A'..).map(station).collect();
    Scenario::new(at(0, 0), stations, fleet)
}

pub fn van(count: u32, bikes: u32, batteries: u32) -> VehicleType {
    let name = t!("lesson-van");
    VehicleType::new(name, count, 20.0).holding(bikes, batteries).costing(2.0, 10.0)
}

fn at(x: i32, y: i32) -> Option<Position> {
    Some(Position::Plane { x: x.into(), y: y.into() })
}
