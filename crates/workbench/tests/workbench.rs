use std::sync::Arc;

use denge_core::{Objective, Plan, Position, Route, Scenario, Visit, generate, savings};
use denge_workbench::camera::{Camera, round_step};
use denge_workbench::fleet_size::{Bracket, mixes};
use denge_workbench::history::History;
use denge_workbench::motion::{Activity, needs, pose, remaining};
use denge_workbench::projection::{Projection, project};
use denge_workbench::sweep::{MAX_VALUES, Parameter};
use denge_workbench::{Scene, Solution, Source, Work, diff, edit, gap};

fn two_streets() -> Scenario {
    Scenario::from_json(
        r#"{"version": 1, "depot": {"x": 0, "y": 0},
        "stations": [{"id": "A", "x": 300, "y": 400, "imbalance": 3, "swaps": 1},
                     {"id": "B", "x": 900, "y": 400, "imbalance": -2}],
        "fleet": [{"name": "van", "count": 2, "bikes": 5, "batteries": 2,
                   "speed_kmh": 18, "cost_per_km": 1.5, "fixed_cost": 20}],
        "seconds_per_bike": 45, "seconds_per_swap": 45}"#,
    )
    .unwrap()
}

fn with_roads_twice_as_long() -> Scenario {
    let scenario = two_streets();
    let places: Vec<Position> = scenario.positions().flatten().collect();
    let row = |from: &Position| places.iter().map(|&to| 2.0 * from.metres_to(to)).collect();
    scenario.with(|new| new.distances = Some(Arc::new(places.iter().map(row).collect())))
}

#[test]
fn a_vehicle_drives_loads_swaps_unloads_and_comes_home() {
    let scene = Scene::new(two_streets()).unwrap();
    let visits = vec![Visit::new(1, 3, 1), Visit::new(2, -2, 0)];
    let solution = Solution::new(
        &scene,
        Plan::from_routes(&scene.problem, &[Route::new(0, visits)]),
        Source::Hand,
    );
    let at = |seconds| pose(&scene, &solution.tours[0], seconds);
    assert_eq!((at(50.0).reached, at(50.0).driven), (0, 0.5));
    assert_eq!((at(150.0).activity, at(150.0).load), (Activity::Loading, 1));
    assert_eq!((at(250.0).activity, at(250.0).load), (Activity::Swapping, 3));
    assert_eq!((at(450.0).activity, at(450.0).load), (Activity::Unloading, 2));
    assert_eq!((at(700.0).activity, at(700.0).load), (Activity::Home, 1));
    assert_eq!(remaining(&solution, 150.0)[1], Work { bikes: 2, swaps: 1, broken: 0 });
}

#[test]
fn every_plan_starts_with_all_the_work_and_ends_with_none() {
    for seed in 0..20 {
        let scenario =
            generate::campus(12, seed).with(|new| new.seconds_per_bike = 30.0 * (seed % 2) as f64);
        let scene = Scene::new(scenario).unwrap();
        let plan = savings::solve(&scene.problem, Objective::Time).unwrap();
        let solution = Solution::new(&scene, plan, Source::Hand);
        assert_eq!(remaining(&solution, -1.0), needs(&scene));
        let end = solution.tours.iter().fold(0.0, |end, tour| tour.seconds.max(end));
        assert!((end - solution.plan.makespan_seconds).abs() < 1e-6);
        assert!(remaining(&solution, end).iter().all(|left| *left == Work::default()));
    }
}

#[test]
fn a_moved_or_new_place_gets_the_typical_detour_and_the_rest_stays() {
    let mut scenario = with_roads_twice_as_long();
    edit::move_place(&mut scenario, 2, Position::Plane { x: 300.0, y: 0.0 });
    edit::add_station(&mut scenario, Position::Plane { x: 0.0, y: 400.0 });
    let expected = [
        [0.0, 1000.0, 600.0, 800.0],
        [1000.0, 0.0, 800.0, 600.0],
        [600.0, 800.0, 0.0, 1000.0],
        [800.0, 600.0, 1000.0, 0.0],
    ];
    assert_eq!(**scenario.distances.as_ref().unwrap(), expected);
    edit::remove_place(&mut scenario, 1);
    assert_eq!(scenario.distances.as_ref().unwrap()[1], [600.0, 0.0, 1000.0]);
    edit::add_station(&mut scenario, Position::Plane { x: 1.0, y: 1.0 });
    assert_eq!(
        scenario.stations.iter().map(|it| it.id.as_str()).collect::<Vec<_>>(),
        ["B", "S3", "S4"]
    );
    assert_eq!(scenario.validate(), Ok(()));
}

#[test]
fn a_laid_out_scenario_keeps_its_picture_through_edits() {
    let mut scenario = with_roads_twice_as_long().with(|new| new.depots[0].position = None);
    scenario.stations.iter_mut().for_each(|station| station.position = None);
    let scene = Scene::new(scenario).unwrap();
    assert_eq!(scene.projection, Projection::LaidOut);
    let settled = scene.edited(|scenario| edit::settle_positions(scenario, &scene)).unwrap();
    assert!(scene.points.iter().zip(&settled.points).all(|(&a, &b)| gap(a, b) < 1.0));
    assert_eq!((settled.projection, settled.lineage), (Projection::Plane, scene.lineage));
}

#[test]
fn undo_and_redo_walk_a_bounded_history() {
    let mut history = History::new(Scene::new(two_streets()).unwrap());
    for count in 1..=150 {
        history.push(history.present().edited(|it| it.fleet[0].count = count).unwrap());
    }
    while history.can_undo() {
        history.undo();
    }
    assert_eq!(history.present().scenario().fleet[0].count, 50);
    history.redo();
    assert_eq!(history.present().scenario().fleet[0].count, 51);
    history.push(Scene::new(two_streets()).unwrap());
    assert!(!history.can_redo());
}

#[test]
fn the_camera_fits_and_zooms_around_the_pointer() {
    let points = [[-500.0, 20.0], [2500.0, 900.0]];
    let camera = Camera::fitting(&points, [800.0, 600.0]);
    assert!(points.iter().all(|&point| camera.shows(camera.to_screen(point), -30.0)));
    let zoomed = camera.zoomed(3.0, [100.0, 50.0]);
    assert!(gap(zoomed.to_world([100.0, 50.0]), camera.to_world([100.0, 50.0])) < 1e-6);
    assert_eq!([0.3, 19.0, 500.0].map(round_step), [0.2, 10.0, 500.0]);
}

#[test]
fn degrees_survive_the_map_and_its_scale_is_true() {
    let (oslo, north) = (
        Position::Degrees { lat: 59.91, lon: 10.75 },
        Position::Degrees { lat: 59.92, lon: 10.75 },
    );
    assert_eq!(Projection::Mercator.position(project(oslo)), oslo);
    let drawn =
        gap(project(oslo), project(north)) * Projection::Mercator.metres_per_unit(project(oslo));
    assert!((drawn / oslo.metres_to(north) - 1.0).abs() < 1e-3);
}

#[test]
fn each_change_is_listed_once() {
    let (before, mut after) = (two_streets(), two_streets());
    assert_eq!(diff::changes(&before, &after), []);
    after.fleet[0].count = 3;
    after.rules.split_visits = false;
    edit::move_place(&mut after, 1, Position::Plane { x: 1.0, y: 1.0 });
    edit::remove_place(&mut after, 2);
    let keys: Vec<_> = diff::changes(&before, &after).into_iter().map(|it| it.key).collect();
    assert_eq!(
        keys,
        ["change-number", "change-rule", "change-station-moved", "change-station-removed"]
    );
}

#[test]
fn a_sweep_has_both_ends_and_few_enough_values() {
    assert_eq!(Parameter::Vehicles(0).values(4.0, 1.0), [1.0, 2.0, 3.0, 4.0]);
    assert_eq!(Parameter::FixedCost(0).values(7.0, 7.0), [7.0]);
    for end in (1..3000).map(|tenths| 3.0 + f64::from(tenths) / 10.0) {
        let values = Parameter::SecondsPerBike.values(3.0, end);
        assert!(values.len() <= MAX_VALUES && values.is_sorted(), "{values:?}");
        assert_eq!((values[0], values[values.len() - 1]), (3.0, end));
    }
}

#[test]
fn the_bracket_closes_on_the_smallest_size_that_is_enough() {
    for needed in 1..=9 {
        let mut bracket = Bracket::new(&two_streets());
        while let Some(size) = bracket.next_size() {
            bracket.record(size, size >= needed);
        }
        // Six units of work at two stations leave nothing for a ninth vehicle.
        assert_eq!(bracket.enough, (needed <= 8).then_some(needed));
    }
}

#[test]
fn a_type_that_another_outdoes_is_not_tried() {
    let mut scenario = two_streets();
    edit::add_vehicle_type(&mut scenario, "van");
    assert_eq!(mixes(&scenario.fleet, 3), [[3, 0]]);
    scenario.fleet[1].bikes = 20;
    assert_eq!(mixes(&scenario.fleet, 3), [[0, 3]]);
    scenario.fleet[1].speed_kmh = 10.0;
    assert_eq!(mixes(&scenario.fleet, 3), [[3, 0], [2, 1], [0, 3]]);
}
