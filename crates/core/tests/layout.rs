//! A layout recovers a plane from its distances, and stays finite where there is none.

mod common;

use std::sync::Arc;

use common::{MEDIUM, TINY, paper_rules};
use denge_core::{Problem, Scenario, generate, layout};

/// The scenario without positions, and with each straight line bent by `road`.
fn by_matrix(scenario: Scenario, mut road: impl FnMut(f64) -> f64) -> Problem {
    let lines = Problem::new(scenario.clone()).unwrap();
    let places = 0..lines.places();
    let rows = (places.clone())
        .map(|from| places.clone().map(|to| road(lines.distance(from, to))).collect())
        .collect();
    let mut scenario = scenario.with(|new| {
        new.distances = Some(Arc::new(rows));
        new.depots[0].position = None;
    });
    scenario.stations.iter_mut().for_each(|station| station.position = None);
    Problem::new(scenario).unwrap()
}

/// The summed error of the layout's straight lines, as a share of the summed distances.
fn error(problem: &Problem, truth: &Problem) -> f64 {
    let points = layout::from_distances(problem);
    let (mut off, mut total) = (0.0, 0.0);
    for (from, a) in points.iter().enumerate() {
        for (to, b) in points.iter().enumerate() {
            off += ((a[0] - b[0]).hypot(a[1] - b[1]) - truth.distance(from, to)).abs();
            total += truth.distance(from, to);
        }
    }
    off / total
}

#[test]
fn straight_lines_are_recovered() {
    for stations in [1, 2, 3, 10, 99, 100, 1000] {
        let problem = by_matrix(generate::campus(stations, 3), |metres| metres);
        assert!(error(&problem, &problem) < 1e-6, "{stations} stations");
    }
}

#[test]
fn roads_that_differ_each_way_still_give_the_towns_shape() {
    let random = &mut fastrand::Rng::with_seed(1);
    for stations in [20, 300] {
        let city = generate::city(stations, 2);
        let roads = by_matrix(city.clone(), |metres| metres * (0.75 + random.f64() / 2.0));
        assert!(error(&roads, &Problem::new(city).unwrap()) < 0.06, "{stations} stations");
    }
}

#[test]
fn a_road_closed_one_way_does_not_wreck_the_picture() {
    let (city, mut cell) = (generate::city(30, 2), 0);
    let roads = by_matrix(city.clone(), |metres| {
        cell += 1;
        if cell == 40 { 1e9 } else { metres }
    });
    assert!(error(&roads, &Problem::new(city).unwrap()) < 0.05);
}

#[test]
fn any_matrix_gives_finite_points_around_the_depot() {
    let awkward = (0..100).flat_map(|seed| [TINY, MEDIUM].map(|size| paper_rules(size, seed)));
    let empty = generate::figure_two().with(|new| new.stations = Vec::new());
    let extremes = [0.0, 1e-300, 1e12].map(|metres| by_matrix(generate::figure_two(), |_| metres));
    for problem in awkward.chain([empty]).map(|it| Problem::new(it).unwrap()).chain(extremes) {
        let points = layout::from_distances(&problem);
        assert_eq!((points.len(), points[0]), (problem.places(), [0.0, 0.0]));
        assert!(points.as_flattened().iter().all(|part| part.is_finite()));
    }
}
