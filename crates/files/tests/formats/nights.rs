//! Feeds and tables as nights.

use denge_core::{BikeWorth, Scenario, generate};
use denge_files::{Choice, File, Night, Preview, Purpose};
use serde_json::json;

use crate::support::*;

pub fn night(files: &[File], choose: impl FnOnce(&mut Night)) -> Preview {
    read_with(files, |options| {
        options.purpose = Purpose::Night;
        choose(&mut options.night);
    })
}

fn town() -> Vec<File> {
    let places = [place("empty", 1, 20), place("full", 2, 20), place("low", 3, 20)];
    let low = json!({"station_id": "low", "num_bikes_available": 7, "num_bikes_disabled": 2});
    feed(&places, &[state("empty", 0), state("full", 20), low])
}

fn worths(scenario: &Scenario, station: usize) -> Vec<f64> {
    let station = &scenario.stations[station];
    (0..station.imbalance.unsigned_abs()).map(|moved| station.bike_worth.next(moved)).collect()
}

#[test]
fn a_feed_becomes_a_night_with_each_assumption_told() {
    let preview = night(&town(), |_| {});
    let scenario = preview.says("shift of 8 h").says("A stop takes 2 min").ok();
    assert!(scenario.rules.partial_service && preview.report.is_night);
    assert_eq!((scenario.rules.shift_seconds, scenario.seconds_per_stop), (Some(28_800.0), 120.0));
    assert_eq!((scenario.depots[0].room, scenario.vehicle_count()), (Some(0), 1));
    let low = &scenario.stations[2];
    assert_eq!((low.stock, low.docks, low.broken), (Some(7), Some(18), 2));
    for choice in [Choice::Vehicles, Choice::Shift, Choice::DepotBikes, Choice::Broken] {
        assert!(preview.report.notes.iter().any(|note| note.choice == Some(choice)), "{choice:?}");
    }
    assert_eq!(Scenario::from_json(&scenario.to_json()).as_ref(), Ok(scenario));
    assert_eq!(read(&town()).ok().version(), 1);
}

#[test]
fn a_bike_is_worth_most_at_an_empty_or_full_station() {
    let preview = night(&town(), |_| {});
    let [empty, full, low] = [0, 1, 2].map(|station| worths(preview.ok(), station));
    assert_eq!((empty[0], full[0], low.as_slice()), (0.89, 0.91, &[0.134, 0.104][..]));
    assert!(empty.is_sorted_by(|a, b| a > b) && full.is_sorted_by(|a, b| a > b));
}

#[test]
fn the_assumptions_can_be_changed() {
    let preview = night(&town(), |night| {
        (night.vehicles, night.shift_seconds, night.spare_bikes) = (Some(3), Some(3600.0), 5);
        (night.collect_broken, night.even_worth) = (false, true);
    });
    let scenario = preview.says("left where they are").ok();
    assert_eq!((scenario.vehicle_count(), scenario.rules.shift_seconds), (3, Some(3600.0)));
    assert_eq!((scenario.depots[0].spare_bikes, scenario.stations[2].broken), (Some(5), 0));
    assert_eq!(scenario.stations[0].bike_worth, BikeWorth::Each(1.0));
    night(&town(), |night| night.vehicles = Some(0)).says("number of vans is 0").refusal();
}

#[test]
fn a_priority_multiplies_a_stations_worths() {
    let table = [file("id,x,y,imbalance,swaps,priority\na,0,0,2,1,3\nb,500,0,-2,1,\n")];
    let preview = night(&table, |_| {});
    assert_eq!([0, 1].map(|at| worths(preview.ok(), at)), [[0.75, 0.45], [0.25, 0.15]]);
    assert_eq!(preview.ok().stations[0].swap_worth, 1.5);
    let ranked = night(&[file("x,y,imbalance,priority\n0,0,1,1\n500,0,-1,3\n")], |it| {
        it.priority_is_rank = true
    });
    assert_eq!([0, 1].map(|at| worths(ranked.ok(), at)), [[0.75], [0.25]]);
    assert_eq!(read(&table).ok().version(), 1);
}

#[test]
fn left_to_the_input_a_feed_is_a_night_and_a_plain_table_is_not() {
    let is_night = |files: &[File]| {
        read_with(files, |it| it.purpose = Purpose::ByInput).ok().rules.partial_service
    };
    assert!(is_night(&town()) && !is_night(&[file(TABLE)]));
}

#[test]
fn a_scenario_keeps_its_own_vehicle_types() {
    let campus = generate::campus(8, 1);
    let preview = night(&[file(campus.to_json())], |night| night.vehicles = Some(2));
    let scenario = preview.ok();
    assert_eq!((scenario.vehicle_count(), scenario.fleet.len()), (2, campus.fleet.len()));
    assert!(scenario.rules.partial_service && scenario.stations == campus.stations);
}

#[test]
fn bikes_that_the_stations_cannot_supply_are_named() {
    night(&[file("id,x,y,imbalance\na,0,0,2\nb,500,0,-7\n")], |_| {}).says("to bring (5)");
}
