//! The quick bounds never exceed a proven value, and are tight where the answer is plain.

mod exact_support;

use denge_core::{Objective, Position, Problem, Scenario, Station, VehicleType, bound, exact};
use exact_support::tiny;

#[test]
fn no_bound_exceeds_an_optimum() {
    let mut ratios = Vec::new();
    for seed in 0..1500 {
        let problem = Problem::new(tiny(seed, 6 + seed % 8)).unwrap();
        let bounds =
            if seed % 3 == 0 { bound::bounds(&problem) } else { bound::lower_bounds(&problem) };
        assert!(bounds.cost.is_finite() && bounds.makespan_seconds.is_finite(), "seed {seed}");
        for objective in Objective::BOTH {
            let Ok(best) = exact::optimum(&problem, objective, &[]) else { continue };
            let (bound, value) = (bounds.of(objective), objective.of(&best));
            assert!(bound <= value, "seed {seed}, {objective:?}: {bound} > {value}");
            ratios.extend((value > 0.0).then_some(bound / value));
        }
    }
    assert!(ratios.iter().sum::<f64>() / ratios.len() as f64 > 0.65);
}

/// Stations along a street that starts at the depot, and one van for five bikes at 10 m/s.
fn street(stations: impl Iterator<Item = (f64, i32)>) -> Problem {
    let at = |x| Some(Position::Plane { x, y: 0.0 });
    let station = |(index, (x, imbalance)): (usize, (f64, i32))| {
        Station::new(index.to_string(), at(x)).needing(imbalance, 0)
    };
    let van = VehicleType::new("van", 1, 36.0).holding(5, 0).costing(1.0, 7.0);
    let stations = stations.enumerate().map(station).collect();
    Problem::new(Scenario::new(at(0.0), stations, vec![van])).unwrap()
}

#[test]
fn shuttling_counts_every_trip() {
    let bounds = bound::lower_bounds(&street([(1000.0, 20), (3000.0, -20)].into_iter()));
    assert!((bounds.cost - (7.0 + 2.0 + 16.0)).abs() < 1e-6, "{bounds:?}");
    assert!((bounds.makespan_seconds - (1800.0 + 40.0 * 45.0)).abs() < 1e-3, "{bounds:?}");
}

#[test]
fn stations_too_many_for_a_table_still_get_their_bound() {
    let stations = (1..=4000).map(|index| (f64::from(index), if index % 2 == 1 { 1 } else { -1 }));
    let bounds = bound::lower_bounds(&street(stations));
    assert!((bounds.cost - (7.0 + 8.0)).abs() < 1e-6, "{bounds:?}");
}
