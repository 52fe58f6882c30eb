//! The feasibility test says what is wrong, and each fix that it offers removes a cause.

mod common;

use common::samples::SCENARIO;
use common::{MEDIUM, SMALL, TINY, any_rules, paper_rules};
use denge_core::{Fix, NoPlan, NoPlanKind, Scenario, Station, VehicleType, feasibility};

fn refusal(change: impl FnOnce(&mut Scenario)) -> NoPlan {
    let mut scenario = Scenario::from_json(SCENARIO).unwrap();
    change(&mut scenario);
    let refusal = feasibility::check(&scenario).unwrap_err();
    assert_eq!(refusal.kind, NoPlanKind::Impossible);
    refusal
}

#[test]
fn too_few_batteries_are_told_with_the_numbers_and_two_ways_out() {
    let found = refusal(|it| (it.stations[0].swaps, it.fleet[0].count) = (12, 4));
    assert_eq!(
        found.to_string(),
        "12 swaps are needed, but the fleet carries 8 batteries: add 2 vehicles or raise their \
         battery capacity."
    );
    let vehicle = || "van".to_owned();
    let add = Fix::AddVehicles { vehicle: vehicle(), count: 2 };
    assert_eq!(found.fixes, [add, Fix::BatteryCapacity { vehicle: vehicle(), count: 3 }]);
}

#[test]
fn each_cause_has_its_own_words() {
    let says = |words: &str, change: fn(&mut Scenario)| {
        let text = refusal(change).to_string();
        assert!(text.contains(words), "{text}");
    };
    says("need 7 bikes, but have only 3", |it| it.stations[1].imbalance = -7);
    says("11 bikes are left over", |it| it.stations[0].imbalance = 13);
    says("no vehicle can carry one", |it| it.fleet[0].bikes = 0);
    says("the fleet has no vehicle", |it| it.fleet.clear());
    says("17 bikes must come from the depot", |it| {
        (it.stations[1].imbalance, it.rules.depot_supplies_bikes) = (-20, true);
    });
    says("Library must be served in one visit", |it| {
        (it.fleet[0].bikes, it.rules.split_visits) = (2, false);
    });
}

#[test]
fn it_is_the_papers_condition() {
    for seed in 0..2000 {
        let scenario = paper_rules(SMALL, seed);
        let need = |of: fn(&Station) -> i32| scenario.stations.iter().map(of).sum::<i32>();
        let room = |of: fn(&VehicleType) -> u32| {
            scenario.fleet.iter().map(|kind| (kind.count * of(kind)) as i32).sum::<i32>()
        };
        let exists = (0..=room(|it| it.bikes)).contains(&need(|it| it.imbalance))
            && need(|it| it.swaps as i32) <= room(|it| it.batteries)
            && (room(|it| it.bikes) > 0 || need(|it| it.imbalance.abs()) == 0);
        assert_eq!(feasibility::check(&scenario).is_ok(), exists, "seed {seed}");
    }
}

#[test]
fn each_fix_removes_a_cause_and_a_few_remove_all() {
    for mut scenario in (0..1000).flat_map(|seed| [TINY, MEDIUM].map(|it| any_rules(it, seed))) {
        for _ in 0..5 {
            let Err(before) = feasibility::check(&scenario) else { break };
            for fix in &before.fixes {
                let mut fixed = scenario.clone();
                fix.apply(&mut fixed);
                assert_eq!(fixed.validate(), Ok(()));
                let left = feasibility::check(&fixed).err().map_or(Vec::new(), |it| it.reasons);
                let is_gone = |key| left.iter().all(|reason| reason.key != key);
                let removed = before.reasons.iter().any(|reason| is_gone(reason.key.clone()));
                assert!(removed, "{fix:?} on {}", scenario.to_json());
            }
            before.fixes[0].apply(&mut scenario);
        }
        assert_eq!(feasibility::check(&scenario), Ok(()), "{}", scenario.name);
    }
}
