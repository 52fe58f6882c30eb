//! Changes to a scenario that must keep other parts of it in step.

use denge_core::{Depot, Position, Scenario, Station, VehicleType};

use crate::{Scene, matrix};

/// A working night.
pub const USUAL_SHIFT_SECONDS: f64 = 8.0 * 3600.0;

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

/// Moves a depot or a station. Given matrices get estimates for it, as for a new place.
pub fn move_place(scenario: &mut Scenario, place: usize, to: Position) {
    matrix::estimating(scenario, place, |scenario| *position_mut(scenario, place) = Some(to));
}

/// Adds a station with one bike too many, which seldom makes a scenario infeasible.
pub fn add_station(scenario: &mut Scenario, at: Position) {
    let id = unused_name("S", scenario.stations.iter().map(|it| it.id.as_str()));
    let station = Station::new(id, at).needing(1, 0);
    matrix::estimating(scenario, scenario.places(), |scenario| scenario.stations.push(station));
}

/// Adds a depot after the others, which moves every station up one place.
pub fn add_depot(scenario: &mut Scenario, at: Position) {
    let mut depot = Depot::at(at);
    depot.id = unused_name("D", scenario.depots.iter().map(|it| it.id.as_str()));
    matrix::estimating(scenario, scenario.depots.len(), |scenario| scenario.depots.push(depot));
}

/// Removes a station or a depot. Vehicles that were based there move to the first depot.
pub fn remove_place(scenario: &mut Scenario, place: usize) {
    matrix::remove_place(scenario, place);
    if let Some(index) = place.checked_sub(scenario.depots.len()) {
        scenario.stations.remove(index);
        return;
    }
    let gone = scenario.depots.remove(place).id;
    for kind in &mut scenario.fleet {
        kind.depot.take_if(|depot| *depot == gone);
    }
}

/// Adds one vehicle of a new type, named after `stem` and like the last type in all else.
pub fn add_vehicle_type(scenario: &mut Scenario, stem: &str) {
    let van = || VehicleType::new("", 1, 20.0).holding(10, 4).costing(2.0, 10.0);
    let mut kind = scenario.fleet.last().cloned().unwrap_or_else(van);
    kind.name = unused_name(&format!("{stem} "), scenario.fleet.iter().map(|it| it.name.as_str()));
    kind.count = 1;
    scenario.fleet.push(kind);
}

/// Has every vehicle drive straight lines at its own speed.
pub fn drop_matrices(scenario: &mut Scenario) {
    (scenario.distances, scenario.durations) = (None, None);
    scenario.profiles.clear();
    scenario.fleet.iter_mut().for_each(|kind| kind.profile = None);
}

/// Asks for the best use of the scenario's shift, or of this one if it has none.
pub fn ask_for_best_use(scenario: &mut Scenario, shift_seconds: f64) {
    scenario.rules.partial_service = true;
    scenario.rules.visit_every_station = false;
    scenario.rules.shift_seconds.get_or_insert(shift_seconds);
}

/// Asks for all the work, however long it takes.
pub fn ask_for_everything(scenario: &mut Scenario) {
    scenario.rules.partial_service = false;
    scenario.rules.shift_seconds = None;
}

/// The typical ratio of the given distances to straight lines, if distances are given.
pub fn typical_detour(scenario: &Scenario) -> Option<f64> {
    let positions: Vec<_> = scenario.positions().collect();
    Some(matrix::typical_ratio(scenario.distances.as_ref()?, &positions))
}

fn position_mut(scenario: &mut Scenario, place: usize) -> &mut Option<Position> {
    match place.checked_sub(scenario.depots.len()) {
        Some(index) => &mut scenario.stations[index].position,
        None => &mut scenario.depots[place].position,
    }
}

/// `stem` and a number, counting on from the names that are taken.
fn unused_name<'a>(stem: &str, taken: impl Iterator<Item = &'a str>) -> String {
    let taken: Vec<&str> = taken.collect();
    let mut names = (taken.len() + 1..).map(|number| format!("{stem}{number}"));
    names.find(|name| !taken.contains(&name.as_str())).expect("numbers do not run out")
}
