//! The workbench on the rules of a night: several depots, reloads, broken bikes and travel times.

use std::sync::Arc;

use denge_core::{BikeWorth, Plan, Position, Profile, Scenario};
use denge_workbench::fleet_size::mixes;
use denge_workbench::motion::{Activity, pose, remaining};
use denge_workbench::sweep::Parameter;
use denge_workbench::way::{Way, along};
use denge_workbench::{
    Attachment, Scene, Shared, Solution, Source, Work, axis, diff, edit, matrix,
};

/// West, A, East and B stand on a line, 100 s apart.
fn night() -> Scenario {
    Scenario::from_json(
        r#"{"version": 2,
        "depots": [{"id": "west", "x": 0, "y": 0}, {"id": "east", "x": 1000, "y": 0}],
        "stations": [{"id": "A", "x": 500, "y": 0, "imbalance": 3, "broken": 1},
                     {"id": "B", "x": 1500, "y": 0, "imbalance": -4, "swaps": 1}],
        "fleet": [{"name": "van", "count": 1, "bikes": 5, "batteries": 2, "depot": "west",
                   "speed_kmh": 18, "cost_per_km": 1, "fixed_cost": 0}],
        "seconds_per_bike": 10, "seconds_per_swap": 10, "seconds_per_stop": 60,
        "seconds_per_reload": 200,
        "rules": {"partial_service": true, "reloads": true, "shift_seconds": 3600}}"#,
    )
    .unwrap()
}

fn with_a_reload() -> Shared<Solution> {
    let scene = Scene::new(night()).unwrap();
    let plan = r#"{"version": 2, "tours": [{"vehicle": "van", "stops": [
        {"station": "A", "bikes": 3, "broken": 1}, {"depot": "east", "bikes": -1},
        {"station": "B", "bikes": -2, "swaps": 1}]}]}"#;
    Solution::new(&scene, Plan::from_json(plan, scene.scenario()).unwrap(), Source::Hand)
}

#[test]
fn a_crew_parks_loads_collects_and_reloads() {
    let solution = with_a_reload();
    let seen = [130.0, 175.0, 195.0, 250.0, 400.0, 550.0, 675.0, 685.0, 2000.0]
        .map(|seconds| pose(&solution.scene, &solution.tours[0], seconds))
        .map(|pose| (pose.activity, pose.load));
    use Activity::*;
    let expected = [
        (Parking, 0),
        (Loading, 1),
        (Collecting, 3),
        (Driving, 4),
        (Reloading, 4),
        (Driving, 2),
        (Unloading, 1),
        (Swapping, 0),
        (Home, 0),
    ];
    assert_eq!(seen, expected);
}

#[test]
fn what_remains_at_the_end_is_what_is_left_undone() {
    let (solution, none) = (with_a_reload(), Work::default());
    let left = Work { bikes: -2, ..none };
    assert_eq!(remaining(&solution, f64::INFINITY), [none, none, none, left]);
    assert_eq!([0, 1, 2, 3].map(|place| solution.undone_at(place)), [None, None, None, Some(left)]);
}

#[test]
fn a_way_follows_its_streets_from_place_to_place() {
    let solution = with_a_reload();
    let around_a_block = |from, _| (from == 0).then(|| vec![[0.0, 250.0], [500.0, 250.0]]);
    let way = Way::new(&solution.scene, &solution.tours[0], around_a_block);
    assert_eq!(way.legs.iter().map(Vec::len).collect::<Vec<_>>(), [4, 2, 2, 2]);
    let spots = [0.0, 0.5, 1.0].map(|share| along(&way.legs[0], share).point);
    assert_eq!(spots, [[0.0, 0.0], [250.0, 250.0], [500.0, 0.0]]);
}

#[test]
fn every_matrix_keeps_in_step_with_the_places() {
    let scaled = |scenario: &Scenario, factor: f64| {
        let places: Vec<Position> = scenario.positions().flatten().collect();
        let row = |from: &Position| places.iter().map(|&to| factor * from.metres_to(to)).collect();
        Arc::new(places.iter().map(row).collect::<Vec<Vec<f64>>>())
    };
    let mut it = night();
    (it.distances, it.durations) = (Some(scaled(&it, 2.0)), Some(scaled(&it, 0.25)));
    it.profiles.insert("bicycle".into(), Profile::new(scaled(&it, 1.5), Some(scaled(&it, 0.5))));
    edit::add_depot(&mut it, Position::Plane { x: 250.0, y: 0.0 });
    edit::add_station(&mut it, Position::Plane { x: 750.0, y: 0.0 });
    edit::move_place(&mut it, 1, Position::Plane { x: 2000.0, y: 0.0 });
    edit::remove_place(&mut it, 3);
    edit::remove_place(&mut it, 0);
    assert_eq!(it.validate(), Ok(()));
    assert_eq!((it.depots.len(), it.stations[0].id.as_str()), (2, "B"));
    let matrices: Vec<_> = matrix::all(&it).cloned().collect();
    assert_eq!(matrices, [2.0, 0.25, 1.5, 0.5].map(|factor| scaled(&it, factor)));
}

#[test]
fn a_change_to_any_field_of_a_night_is_listed() {
    let edits: [fn(&mut Scenario); _] = [
        |it| it.depots[1].spare_bikes = Some(0),
        |it| it.depots[1].room = Some(4),
        |it| edit::add_depot(it, Position::Plane { x: 1.0, y: 1.0 }),
        |it| edit::move_place(it, 1, Position::Plane { x: 1.0, y: 1.0 }),
        |it| it.stations[0].broken = 0,
        |it| it.stations[0].bike_worth = BikeWorth::List([3.0, 2.0, 1.0].into()),
        |it| it.stations[0].swap_worth = 2.0,
        |it| it.stations[0].broken_worth = 2.0,
        |it| it.stations[0].stock = Some(3),
        |it| it.stations[0].docks = Some(3),
        |it| it.stations[0].set_imbalance(5),
        |it| it.fleet[0].cost_per_hour = 30.0,
        |it| it.fleet[0].shift_seconds = Some(60.0),
        |it| it.fleet[0].depot = Some("east".into()),
        |it| it.fleet[0].profile = Some("bicycle".into()),
        |it| it.seconds_per_stop = 0.0,
        |it| it.seconds_per_reload = 0.0,
        |it| it.rules.reloads = false,
        |it| it.rules.partial_service = false,
        |it| it.rules.shift_seconds = None,
        |it| it.durations = Some(Arc::default()),
        |it| drop(it.profiles.insert("bicycle".into(), Profile::new(Arc::default(), None))),
    ];
    for (index, edit) in edits.into_iter().enumerate() {
        let mut after = night();
        edit(&mut after);
        assert_eq!(diff::changes(&night(), &after).len(), 1, "edit {index}");
    }
}

#[test]
fn each_swept_parameter_sets_its_own_value_alone() {
    let all = Parameter::all(&night());
    assert!(all.contains(&Parameter::Shift) && all.contains(&Parameter::SecondsPerReload));
    for parameter in all {
        let mut after = night();
        parameter.set(&mut after, 7.0);
        assert_eq!(parameter.get(&after), 7.0);
        assert_eq!(diff::changes(&night(), &after).len(), 1, "{parameter:?}");
    }
}

#[test]
fn a_type_at_another_depot_is_tried_though_it_is_no_better() {
    let mut scenario = night();
    edit::add_vehicle_type(&mut scenario, "van");
    scenario.fleet[1].depot = Some("east".into());
    assert_eq!(mixes(&scenario.fleet, 2), [[2, 0], [1, 1], [0, 2]]);
}

#[test]
fn an_attachment_outlasts_edits_and_storage() {
    #[derive(Debug, PartialEq)]
    struct Note(Vec<u8>);
    impl Attachment for Note {
        const NAME: &str = "note";
        fn to_bytes(&self) -> Vec<u8> {
            self.0.clone()
        }
        fn from_bytes(bytes: &[u8]) -> Option<Self> {
            Some(Self(bytes.into()))
        }
    }
    let scene = Scene::new(night()).unwrap().attaching(Arc::new(Note(vec![7])));
    let edited = scene.edited(|it| it.fleet[0].count = 2).unwrap();
    let restored = Scene::with_attachments(night(), edited.stored_attachments()).unwrap();
    assert_eq!(restored.attached::<Note>().as_deref(), Some(&Note(vec![7])));
    assert!(!restored.detaching::<Note>().has_attached(Note::NAME));
}

#[test]
fn an_axis_takes_in_near_values_and_leaves_far_ones_out() {
    let range = axis::range(&[10.0, 20.0], &[24.0, 500.0]);
    assert!(range.contains(&10.0) && range.contains(&24.0) && range.end < 26.0);
    assert!(axis::range(&[10.0], &[500.0]).contains(&500.0), "one point cannot be squashed");
}
