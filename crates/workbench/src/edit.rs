//! Changes to a scenario's places and fleet that must keep other parts of it in step.

use std::sync::Arc;

use denge_core::{Position, Scenario, Station, VehicleType};

use crate::Scene;

const DEPOT: usize = 0;

/// Pairs sampled along each side of a matrix to estimate its detour.
const DETOUR_SAMPLE: usize = 40;

/// Gives a laid-out scenario the coordinates that it is drawn at, so that an edit of one place
/// does not move all the others.
pub fn settle_positions(scenario: &mut Scenario, scene: &Scene) {
    if scenario.positions().all(|position| position.is_some()) {
        return;
    }
    for (place, &point) in scene.points.iter().enumerate() {
        *position_mut(scenario, place) = Some(scene.projection.position(point));
    }
}

/// Moves the depot or a station. A given matrix knows no roads to the new spot, so the place's
/// row and column become straight lines times [`typical_detour`].
pub fn move_place(scenario: &mut Scenario, place: usize, to: Position) {
    let detour = typical_detour(scenario);
    *position_mut(scenario, place) = Some(to);
    estimate_distances(scenario, place, detour);
}

/// Adds a station with one bike too many, which seldom makes a scenario infeasible.
/// A given matrix grows as [`move_place`] describes.
pub fn add_station(scenario: &mut Scenario, at: Position) {
    let detour = typical_detour(scenario);
    let id = unused_name(
        scenario.stations.len() + 1,
        |number| format!("S{number}"),
        |id| scenario.stations.iter().any(|it| it.id == id),
    );
    scenario.stations.push(Station::new(id, at).needing(1, 0));
    let places = scenario.stations.len() + 1;
    if let Some(rows) = scenario.distances.as_mut().map(Arc::make_mut) {
        rows.push(Vec::new());
        rows.iter_mut().for_each(|row| row.resize(places, 0.0));
    }
    estimate_distances(scenario, places - 1, detour);
}

/// Removes the station at a place, with its row and column of a given matrix.
pub fn remove_station(scenario: &mut Scenario, place: usize) {
    scenario.stations.remove(place - 1);
    if let Some(rows) = scenario.distances.as_mut().map(Arc::make_mut) {
        rows.remove(place);
        for row in rows {
            row.remove(place);
        }
    }
}

/// Adds one vehicle of a new type, named after `stem` and like the last type in all else.
pub fn add_vehicle_type(scenario: &mut Scenario, stem: &str) {
    let name = unused_name(
        scenario.fleet.len() + 1,
        |number| format!("{stem} {number}"),
        |name| scenario.fleet.iter().any(|it| it.name == name),
    );
    let van = VehicleType::new(String::new(), 1, 20.0).holding(10, 4).costing(2.0, 10.0);
    scenario.fleet.push(scenario.fleet.last().cloned().unwrap_or(van).with(|new| {
        new.name = name;
        new.count = 1;
    }));
}

/// The median ratio of a given matrix's distances to the straight lines, if there is a matrix.
pub fn typical_detour(scenario: &Scenario) -> Option<f64> {
    let rows = scenario.distances.as_ref()?;
    let placed =
        scenario.positions().enumerate().filter_map(|(place, position)| Some((place, position?)));
    let sample: Vec<_> = placed.step_by(rows.len().div_ceil(DETOUR_SAMPLE)).collect();
    let pairs = sample
        .iter()
        .flat_map(|from| sample.iter().map(move |to| (rows[from.0][to.0], from.1.metres_to(to.1))));
    let mut ratios: Vec<f64> =
        pairs.filter(|&(_, line)| line > 0.0).map(|(road, line)| road / line).collect();
    ratios.sort_unstable_by(f64::total_cmp);
    Some(ratios.get(ratios.len() / 2).copied().unwrap_or(1.0))
}

fn estimate_distances(scenario: &mut Scenario, place: usize, detour: Option<f64>) {
    let positions: Vec<_> = scenario.positions().collect();
    let (Some(rows), Some(here), Some(detour)) =
        (&mut scenario.distances, positions[place], detour)
    else {
        return;
    };
    let rows = Arc::make_mut(rows);
    for (other, there) in
        positions.into_iter().enumerate().filter_map(|(other, there)| Some((other, there?)))
    {
        let metres = here.metres_to(there) * detour;
        rows[place][other] = metres;
        rows[other][place] = metres;
    }
}

fn position_mut(scenario: &mut Scenario, place: usize) -> &mut Option<Position> {
    if place == DEPOT {
        &mut scenario.depots[0].position
    } else {
        &mut scenario.stations[place - 1].position
    }
}

fn unused_name(
    mut number: usize,
    name: impl Fn(usize) -> String,
    is_taken: impl Fn(&str) -> bool,
) -> String {
    while is_taken(&name(number)) {
        number += 1;
    }
    name(number)
}
