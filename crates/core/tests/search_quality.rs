//! Seeded quality on generated cities. Each limit lies a few per cent short of what the search
//! reaches, and far beyond its first plan.

mod search_support;

use denge_core::{Objective, generate};
use search_support::{best, city_night, request, solve, solve_in_parts};

#[test]
fn all_the_work_of_a_city() {
    let city = generate::city(300, 1);
    let (fastest, cheapest) =
        (best(&city, Objective::Time, 15_000), best(&city, Objective::Cost, 15_000));
    assert!(fastest.makespan_seconds < 6_200.0, "{}", fastest.makespan_seconds);
    assert!(cheapest.cost < 985.0, "{}", cheapest.cost);
}

#[test]
fn the_best_use_of_a_shift() {
    let service = best(&city_night(200, 3, 1), Objective::Service, 10_000).service.unwrap();
    assert!(service > 488.0, "{service}");
}

#[test]
fn under_a_rule_that_changes_nothing_both_annealers_end_close() {
    for objective in Objective::BOTH {
        let ratios = [0, 1, 2, 3].map(|seed| {
            let campus = generate::campus(15, seed);
            let with_rule = campus.clone().with(|it| it.depots[0].room = Some(1_000));
            let [paper, night] =
                [&campus, &with_rule].map(|it| objective.of(&best(it, objective, 15_000)));
            night / paper
        });
        assert!(ratios.iter().sum::<f64>() / 4.0 < 1.03, "{objective:?}: {ratios:?}");
    }
}

#[test]
fn a_front_of_service_shows_what_each_van_buys() {
    let night = city_night(120, 4, 2);
    let front = solve(&night, request(Objective::Service, true, 25_000)).unwrap();
    for vans in [1, 2, 3] {
        let plans = front.plans().iter().filter(|plan| plan.tours.len() == vans as usize);
        let on_front = plans.filter_map(|plan| plan.service).fold(0.0, f64::max);
        let alone = best(&city_night(120, vans, 2), Objective::Service, 2_000).service.unwrap();
        assert!(on_front > 0.94 * alone, "{vans} vans: {on_front} against {alone}");
    }
}

#[test]
fn threads_on_parts_beat_one_thread_and_repeat_themselves() {
    let (city, night) = (generate::city(400, 3), city_night(400, 8, 3));
    let all_work = night
        .clone()
        .with(|it| (it.rules.shift_seconds, it.depots[0].room) = (Some(1e5), None))
        .with(|it| it.rules.depot_supplies_bikes = true);
    let cases =
        [(&city, Objective::Cost), (&night, Objective::Service), (&all_work, Objective::Cost)];
    for (scenario, objective) in cases {
        let on =
            |threads| solve_in_parts(scenario, request(objective, false, 2_000), threads).unwrap();
        let (alone, together) = (objective.of(&on(1).plans()[0]), on(3));
        let gain = (objective.of(&together.plans()[0]) - alone)
            * if objective == Objective::Service { 1.0 } else { -1.0 };
        assert!(gain > 0.0, "{objective:?}: {gain} on {alone}");
        assert!(together == on(3));
    }
}

#[test]
fn threads_on_parts_shorten_the_night_too() {
    let front =
        solve_in_parts(&generate::city(300, 1), request(Objective::Time, false, 5_000), 3).unwrap();
    assert!(front.plans()[0].makespan_seconds < 6_500.0, "{}", front.plans()[0].makespan_seconds);
}
