//! Scenarios on streets, and the invented towns.

use denge_core::{Position, Problem, Scenario, Station, VehicleType, feasibility};
use denge_streets::Mode;
use denge_travel::{Network, Request, Routing, Survey, assign_bicycles, mode_of, town, town_night};

fn route(network: &Network, request: &Request, scenario: &mut Scenario) -> Routing {
    let survey = network.survey(request, &mut |_| ()).unwrap();
    Survey::from_bytes(&survey.to_bytes()).unwrap().write_into(scenario)
}

#[test]
fn every_town_is_valid_and_on_its_streets() {
    for (stations, seed) in [(0, 1), (1, 2), (2, 3), (9, 4), (22, 5), (60, 6)] {
        for (town, version) in [(town(stations, seed), 1), (town_night(stations, seed), 2)] {
            assert_eq!(
                (town.scenario.stations.len(), town.scenario.version()),
                (stations.max(1), version)
            );
            assert_eq!(town.routing.estimates(&town.scenario), []);
            assert!(
                feasibility::check(&town.scenario).is_ok() && Problem::new(town.scenario).is_ok()
            );
        }
    }
}

#[test]
fn catching_up_gives_what_routing_anew_does() {
    let mut town = town_night(20, 1);
    assert!(town.routing.catch_up(&town.scenario).unwrap().is_none());
    let (network, before) = (Network::new(town.map), town.scenario.distances.clone());
    town.scenario.stations[4].position = Some(Position::Plane { x: 333.0, y: -444.0 });
    let mut anew = town.scenario.clone();
    let request = town.routing.catch_up(&town.scenario).unwrap().unwrap();
    let routing = route(&network, &request, &mut town.scenario);
    route(&network, &Request::new(&anew, true, 1.0).unwrap(), &mut anew);
    assert_ne!(anew.distances, before);
    assert_eq!(town.scenario, anew);
    let kept = Routing::from_bytes(&routing.to_bytes()).unwrap();
    assert!(kept.catch_up(&town.scenario).unwrap().is_none());
}

#[test]
fn a_place_off_the_map_is_named_and_estimated() {
    let mut town = town(12, 1);
    let far = Position::Plane { x: 9000.0, y: 0.0 };
    town.scenario.stations.push(Station::new("far", far).named("Lighthouse".to_owned()));
    let request = Request::new(&town.scenario, false, 1.0).unwrap();
    let routing = route(&Network::new(town.map), &request, &mut town.scenario);
    let [estimate] = &routing.estimates(&town.scenario)[..] else {
        panic!("one place is off the map")
    };
    assert_eq!(
        (estimate.place, &estimate.reason),
        (13, &denge_text::msg!("travel-outside", name = "Lighthouse"))
    );
    let straight = far.metres_to(town.scenario.depots[0].position.unwrap());
    let detour = town.scenario.distances.unwrap()[0][13] / straight;
    assert!((1.15..2.0).contains(&detour), "{detour}");
}

#[test]
fn the_speed_factor_scales_times_and_not_distances() {
    let town = town_night(10, 1);
    let (network, mut slow) = (Network::new(town.map), town.scenario.clone());
    route(&network, &Request::new(&slow, true, 0.5).unwrap(), &mut slow);
    assert_eq!(slow.distances, town.scenario.distances);
    let [slow, free] = [slow, town.scenario].map(|it| it.durations.unwrap()[0][10]);
    assert!(free > 30.0 && (slow - 2.0 * free).abs() <= 1.0);
    assert!(Request::new(&Scenario::default(), true, f64::NAN).is_err());
}

#[test]
fn types_named_like_cycles_ride_as_bicycles() {
    let names = ["Cargo bike 2", "bike van", "kargo bisikleti", "truck"];
    let mut scenario =
        Scenario::new(None, vec![], names.map(|it| VehicleType::new(it, 1, 9.0)).into());
    assign_bicycles(&mut scenario);
    let modes: Vec<_> = scenario.fleet.iter().map(mode_of).collect();
    assert_eq!(modes, [Mode::Bicycle, Mode::Van, Mode::Bicycle, Mode::Van]);
}
