//! The search under the rules of version 2, in every combination.

mod common;
mod night_support;
mod search_support;

use std::sync::Arc;

use denge_core::outcome::Outcome;
use denge_core::{
    BikeWorth, Depot, Feature, Objective, Plan, Problem, Profile, Scenario, Stop, Tour, exact,
    feasibility,
};
use fastrand::Rng;
use night_support::tiny_night;
use search_support::{best, city_night, request, solve, solve_in_parts};
use serde_json::json;

/// An awkward scenario of version 1, with just these features switched on.
fn with_features(features: &[Feature], seed: u64) -> Scenario {
    let (size, random) = (common::MEDIUM, &mut Rng::with_seed(seed));
    let is_usable = |it: &Scenario| !it.stations.is_empty() && it.vehicle_count() > 0;
    let mut night =
        (0..).map(|turn| common::any_rules(size, seed << 8 | turn)).find(is_usable).unwrap();
    let matrix = |night: &Scenario, random: &mut Rng| {
        let row = |_| (0..night.places()).map(|_| random.u32(0..400).into()).collect();
        Arc::new((0..night.places()).map(row).collect())
    };
    for feature in features {
        match feature {
            Feature::PartialService => {
                (night.rules.partial_service, night.rules.shift_seconds) =
                    (true, Some(random.u32(600..6000).into()));
                for station in &mut night.stations {
                    let (first, step) = (random.f64() * 5.0, random.f64());
                    let worth = |done| (first - step * f64::from(done)).max(0.0);
                    station.bike_worth =
                        BikeWorth::List((0..station.imbalance.unsigned_abs()).map(worth).collect());
                    (station.swap_worth, station.broken_worth) =
                        (random.u32(0..3).into(), random.f64());
                }
            }
            Feature::Reloads => {
                (night.rules.reloads, night.seconds_per_reload) = (true, random.u32(0..200).into())
            }
            Feature::SeveralDepots => {
                let mut depot = Depot::at(night.stations[0].position);
                depot.id = "yard".into();
                night.depots.push(depot);
                night.distances = night.distances.as_ref().map(|_| matrix(&night, random));
                night.fleet[0].depot = Some("yard".into());
            }
            Feature::DepotLimits => night.depots.iter_mut().for_each(|depot| {
                (depot.spare_bikes, depot.room) =
                    (Some(random.u32(0..30)), random.bool().then(|| random.u32(0..30)));
            }),
            Feature::BrokenBikes => {
                night.stations.iter_mut().step_by(3).for_each(|it| it.broken = random.u32(1..4))
            }
            Feature::StopTime => night.seconds_per_stop = random.u32(1..120).into(),
            Feature::OwnShifts => {
                night.fleet[0].shift_seconds = Some(random.u32(600..20_000).into())
            }
            Feature::HourlyCost => night.fleet[0].cost_per_hour = random.u32(1..60).into(),
            Feature::TravelTimes => night.durations = Some(matrix(&night, random)),
            Feature::Profiles => {
                let profile = Profile::new(
                    matrix(&night, random),
                    random.bool().then(|| matrix(&night, random)),
                );
                night.profiles.insert("paths".into(), profile);
                night.fleet[0].profile = Some("paths".into());
            }
            new => panic!("{new:?} is never switched on"),
        }
    }
    night
}

#[test]
fn under_every_combination_of_rules_its_plans_pass_the_checker() {
    let (mut asked, mut found) = (0, 0);
    for mask in 0..1_u64 << Feature::ALL.len() {
        let chosen = Feature::ALL.iter().enumerate().filter(|(bit, _)| mask >> bit & 1 == 1);
        let features: Vec<Feature> = chosen.map(|(_, &feature)| feature).collect();
        let night = with_features(&features, mask);
        assert!(Feature::ALL.iter().all(|it| it.is_used_by(&night) == features.contains(it)));
        for objective in [Objective::Service, Objective::Time, Objective::Cost] {
            let (request, threads) =
                (request(objective, mask % 3 == 0, 60), 1 + usize::from(mask % 7 == 0));
            let can_be_idle = objective == Objective::Service
                && night.rules.partial_service
                && !night.rules.visit_every_station;
            let Ok(front) = solve_in_parts(&night, request, threads) else {
                assert!(!can_be_idle || feasibility::check(&night).is_err(), "{mask}");
                asked += usize::from(feasibility::check_for(&night, objective).is_ok());
                continue;
            };
            (asked, found) = (asked + 1, found + 1);
            let problem = Problem::new(night.clone()).unwrap();
            let leaves_work = |plan| Outcome::of(&problem, plan).undone().next().is_some();
            assert!(
                objective == Objective::Service || !front.plans().iter().any(leaves_work),
                "{mask}"
            );
        }
    }
    assert!(2 * found > asked, "only {found} of {asked} runs found a plan");
}

#[test]
fn on_tiny_nights_it_meets_the_proof() {
    let mut missed = Vec::new();
    for seed in 0..150 {
        let (problem, objective) = (
            tiny_night(seed, 6),
            [Objective::Service, Objective::Time, Objective::Cost][seed as usize % 3],
        );
        let values = |plan: &Plan| [objective.of(plan), objective.other().of(plan)];
        let proven = exact::optimum(&problem, objective, &[]).ok().map(|plan| values(&plan));
        let found = solve(problem.scenario(), request(objective, false, 30_000))
            .ok()
            .map(|it| values(&it.plans()[0]));
        let is_met = match (found, proven) {
            (Some(found), Some(proven)) => {
                (found[0] - proven[0]).abs() < 1e-6
                    && (objective != Objective::Service || found[1] < proven[1] + 1e-6)
            }
            _ => found == proven,
        };
        missed.extend((!is_met).then_some((seed, objective, found, proven)));
    }
    assert_eq!(missed, []);
}

#[test]
fn it_keeps_to_a_limit_on_cost_or_time() {
    let night = city_night(60, 3, 1);
    let fullest = best(&night, Objective::Service, 1_000);
    let mut limited = request(Objective::Service, false, 1_000);
    (limited.cost_limit, limited.time_limit) = (Some(0.6 * fullest.cost), Some(7_000.0));
    limited.start = vec![fullest.clone()];
    let plan = solve(&night, limited).unwrap().into_plans().remove(0);
    assert!(plan.cost <= 0.6 * fullest.cost + 1e-6 && plan.makespan_seconds <= 7_000.001);
    assert!(plan.service.unwrap() > 0.3 * fullest.service.unwrap());
}

#[test]
fn a_start_from_another_night_does_no_harm() {
    let mut earlier = Vec::new();
    for seed in 0..200 {
        let night = tiny_night(seed, 16)
            .scenario()
            .as_ref()
            .clone()
            .with(|it| it.rules.visit_every_station = false);
        let mut request = request(Objective::Service, true, 50);
        request.start = earlier.clone();
        let front = solve(&night, request);
        assert_eq!(front.is_ok(), feasibility::check(&night).is_ok(), "{seed}");
        earlier = front.map_or(earlier, |it| it.into_plans());
    }
}

#[test]
fn where_all_the_work_does_not_fit_it_says_how_much_is_left() {
    let night = city_night(30, 1, 1).with(|it| {
        (it.rules.shift_seconds, it.rules.depot_supplies_bikes) = (Some(3600.0), true);
        it.depots[0].room = None;
    });
    let no_plan = solve(&night, request(Objective::Cost, false, 300)).unwrap_err();
    assert_eq!(no_plan.reasons[0].key, "search-work-left");
}

#[test]
fn the_quantities_of_a_given_order_are_chosen_for_the_time_that_there_is() {
    let station = |id, imbalance, worth: &[f64]| json!({"id": id, "x": 0, "y": 0, "imbalance": imbalance, "bike_worth": worth});
    let night = json!({
        "version": 2,
        "depots": [{"x": 0, "y": 0, "room": 0}],
        "stations": [
            station("A", 3, &[1.0, 1.0, 1.0]), station("B", 2, &[9.0, 0.5]),
            station("C", -3, &[4.0, 2.0, 1.0]), station("D", -2, &[5.0, 3.0]),
        ],
        "fleet": [{"name": "van", "count": 1, "bikes": 9, "speed_kmh": 9, "cost_per_km": 1, "fixed_cost": 0}],
        "seconds_per_bike": 10, "seconds_per_swap": 0,
        "rules": {"partial_service": true, "shift_seconds": 65},
    });
    let stops = ["A", "B", "C", "D"].map(|id| Stop::at_station(id, 0, 0));
    let mut request = request(Objective::Service, false, 0);
    request.start = vec![Plan::of_tours(2, vec![Tour::new("van", 0, stops.into())])];
    let front = solve(&Scenario::from_json(&night.to_string()).unwrap(), request).unwrap();
    let bikes: Vec<i32> = front.plans()[0].tours[0].stops.iter().map(|stop| stop.bikes).collect();
    assert_eq!(bikes, [2, 1, -1, -2]);
}
