//! The paper's own example.

use super::vehicle;
use crate::{Position, Scenario, Station};

/// The paper's figure 2. It gives no distances, speeds or prices, so those are ours. As there,
/// the depot is node 1 and the stations are 2 to 7.
pub fn figure_two() -> Scenario {
    let station = |(id, x, y, imbalance, swaps): (u32, f64, f64, i32, u32)| {
        Station::new(format!("S{id}"), Position::Plane { x, y }).needing(imbalance, swaps)
    };
    let stations = [
        (2, 350.0, -400.0, -1, 0),
        (3, -900.0, 150.0, 1, 0),
        (4, 1250.0, 150.0, -1, 0),
        (5, 850.0, 600.0, 1, 0),
        (6, 250.0, 500.0, 1, 0),
        (7, 950.0, -400.0, 1, 1),
    ];
    Scenario::new(
        Some(Position::Plane { x: 0.0, y: 0.0 }),
        stations.map(station).into(),
        vec![
            vehicle("small", 2, [2, 1], 14.0, [1.5, 4.0]),
            vehicle("large", 1, [5, 1], 20.0, [2.5, 10.0]),
        ],
    )
    .named("Figure 2")
}
