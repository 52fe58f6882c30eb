//! Targets, worths, the replay and invented riders.

use std::fmt::Write;

use denge_core::{BikeWorth, Plan, Stop, Tour, generate};
use denge_demand::{Demand, Replay, Weekdays, commuters, stocks};

use crate::support::{read, system, words};

/// From Monday, 4 March 2024: each day, this many ride from the pier to the park at eight, and
/// one more at five, before the day begins.
fn mornings(riders: &[u32]) -> Demand {
    let mut file = String::from("from,to,start,end\n");
    for (&count, day) in riders.iter().zip(4..) {
        for hour in (0..count).map(|_| 8).chain([5]) {
            writeln!(file, "7,8,2024-03-{day:02} {hour}:00,2024-03-{day:02} {hour}:15").unwrap();
        }
    }
    read(file).unwrap().0
}

/// Two weeks. The first six weekdays are fitted.
const TWO_WEEKS: [u32; 12] = [6, 6, 7, 7, 7, 30, 30, 9, 8, 8, 10, 12];

#[test]
fn a_bike_is_worth_the_riders_that_it_saves_a_day() {
    let mut scenario = system();
    let fit = mornings(&TWO_WEEKS).fit(&mut scenario).unwrap();
    let [pier, park, hill] = &scenario.stations[..] else { panic!() };
    assert_eq!([pier.imbalance, park.imbalance, hill.imbalance], [-4, 4, 0]);
    assert_eq!(pier.bike_worth, BikeWorth::List([1.0, 0.6667, 0.1667, 0.1667].into()));
    assert_eq!(park.bike_worth, pier.bike_worth);
    assert_eq!(fit.little_history, [2]);
    assert_eq!(scenario.fitted_days, Some(["2024-03-04".into(), "2024-03-11".into()]));
}

#[test]
fn the_replay_takes_the_days_that_were_not_fitted() {
    let (mut scenario, mut demand) = (system(), mornings(&TWO_WEEKS));
    demand.fit(&mut scenario).unwrap();
    let replay = Replay::new(&scenario, &demand).unwrap();
    assert!(
        words(&replay.describe_days()).contains("4 days that were not fitted, from 2024-03-12")
    );
    let stops = vec![Stop::at_station("8", 2, 0), Stop::at_station("7", -2, 0)];
    let plan = Plan::of_tours(2, vec![Tour::new("van", 0, stops)]);
    let starts = [
        stocks::tonight(&scenario),
        stocks::after_plan(&scenario, &plan),
        stocks::on_target(&scenario),
    ];
    let failures = starts.map(|it| replay.failures(&it)).map(|it| [it.rentals, it.returns]);
    assert_eq!(failures, [[18, 18], [10, 10], [4, 4]]);

    demand.selection.fit_percent = 100;
    demand.fit(&mut scenario).unwrap();
    assert!(!Replay::new(&scenario, &demand).unwrap().is_unseen());
}

#[test]
fn days_and_hours_can_be_chosen() {
    let pier = |change: fn(&mut Demand)| {
        let mut demand = mornings(&TWO_WEEKS);
        change(&mut demand);
        let [days, _] = demand.split_days()?;
        Ok(demand.fit_station(&system().stations[0], &days).unwrap().events)
    };
    assert_eq!(pier(|_| ()), Ok(42));
    assert_eq!(pier(|it| it.selection.hours = [5, 24]), Ok(48));
    assert_eq!(pier(|it| it.selection.weekdays = Weekdays::Weekend), Ok(30));
    assert_eq!(pier(|it| it.selection.from = "2024-03-11".parse().ok()), Ok(25));
    let none = pier(|it| it.selection.to = "2023-01-01".parse().ok()).unwrap_err();
    assert!(words(&none).contains("from 2024-03-04 to 2024-03-15"));
}

#[test]
fn thin_history_leans_on_the_default_worths_and_fitting_twice_changes_nothing() {
    let mut defaults = system();
    for station in &mut defaults.stations {
        (station.stock, station.imbalance) = (Some(1), -3);
        station.bike_worth = BikeWorth::List([0.6, 0.4, 0.2].into());
    }
    let first_worth = |riders: usize| {
        let file = "from,to,start,end\n".to_owned()
            + &"7,8,2024-03-04 8:00,2024-03-04 8:15\n".repeat(riders);
        let (demand, _) =
            crate::support::read_with(&defaults, &Default::default(), &[file.as_bytes()]).unwrap();
        let mut scenario = defaults.clone();
        demand.fit(&mut scenario).unwrap();
        assert_eq!(scenario.stations[2], defaults.stations[2], "no history at all");
        let once = scenario.clone();
        demand.fit(&mut scenario).unwrap();
        assert_eq!(scenario, once);
        scenario.stations[0].bike_worth.next(0)
    };
    assert_eq!([4, 20, 40, 80].map(first_worth), [0.64, 0.8, 1.0, 1.0]);
}

#[test]
fn an_unknown_stock_is_what_the_last_fitted_day_leaves() {
    let mut scenario = system();
    scenario.stations.iter_mut().for_each(|station| station.stock = None);
    mornings(&[9, 9, 3, 9, 9]).fit(&mut scenario).unwrap();
    assert_eq!(stocks::tonight(&scenario), [2, 8, 5]);
}

#[test]
fn commuters_are_seeded_and_a_town_gains_from_its_fitted_targets() {
    for seed in 0..3 {
        let mut town = generate::city(40, seed);
        assert_eq!(commuters(&town, seed), None, "it has no docks yet");
        for station in &mut town.stations {
            (station.stock, station.docks) = (Some((12 + station.imbalance) as u32), Some(24));
        }
        let demand = commuters(&town, seed).unwrap();
        assert_eq!(commuters(&town, seed).as_ref(), Some(&demand));
        assert_ne!(commuters(&town, seed + 1).as_ref(), Some(&demand));
        let (tonight, half_full) = (stocks::tonight(&town), stocks::on_target(&town));
        demand.fit(&mut town).unwrap();
        town.validate().unwrap();
        let replay = Replay::new(&town, &demand).unwrap();
        let failures =
            [tonight, half_full, stocks::on_target(&town)].map(|it| replay.failures(&it).total());
        assert!(failures[0] > failures[1] && failures[1] > failures[2], "{failures:?}");
    }
}
