//! Share links: old ones stay readable, and damage never passes for a scenario.

use std::sync::Arc;

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use denge_core::{Objective, Problem, Scenario, generate, savings};
use denge_stored::Snapshot;
use denge_stored::link::{self, Purpose};

const SHARE: &str = include_str!("samples/share-1.txt").trim_ascii();
const CHALLENGE: &str = include_str!("samples/challenge-1.txt").trim_ascii();

fn solved(scenario: Scenario) -> Snapshot {
    let problem = Problem::new(scenario).unwrap();
    let plan = savings::solve(&problem, Objective::Cost).unwrap();
    Snapshot { scenario: problem.scenario().clone(), plan: Some(plan) }
}

fn fragment_of(json: &str) -> String {
    let packed = miniz_oxide::deflate::compress_to_vec_zlib(json.as_bytes(), 6);
    format!("share/1/{}", BASE64_URL_SAFE_NO_PAD.encode(packed))
}

#[test]
fn version_1_stays_readable() {
    let shared = link::read(SHARE).unwrap();
    assert_eq!(shared.scenario.name, "İki sokak");
    assert_eq!(shared.plan.unwrap().tours[0].stops[1].bikes, -2);
    assert_eq!(link::read(CHALLENGE), Ok(Snapshot { scenario: shared.scenario, plan: None }));
    let purposes = [SHARE, CHALLENGE, "learn/savings", ""].map(Purpose::of);
    assert_eq!(purposes, [Some(Purpose::Share), Some(Purpose::Challenge), None, None]);
}

#[test]
fn the_receiver_gets_what_was_sent() {
    for scenario in [generate::figure_two(), generate::campus(40, 3), generate::city(400, 1)] {
        let sent = solved(scenario);
        let fragment = link::write(&sent, Purpose::Share).unwrap();
        assert_eq!(link::read(&format!("{fragment}).")).as_ref(), Ok(&sent));
        let challenge = link::read(&link::write(&sent, Purpose::Challenge).unwrap());
        assert_eq!(challenge, Ok(Snapshot { plan: None, ..sent }));
    }
}

#[test]
fn a_link_cut_short_or_mistyped_gives_no_other_scenario() {
    let whole = link::read(SHARE).unwrap();
    for at in 0..SHARE.len() {
        assert_eq!(link::read(&SHARE[..at]).unwrap_err().key, "link-damaged", "cut at {at}");
        for letter in ["A", "_", "ğ", ""] {
            let mistyped = [&SHARE[..at], letter, &SHARE[at + 1..]].concat();
            assert!(link::read(&mistyped).ok().is_none_or(|it| it == whole), "{mistyped}");
        }
    }
    assert_eq!(link::read("share/3/anything").unwrap_err().key, "link-newer");
}

#[test]
fn contents_are_checked_and_bounded() {
    let json = serde_json::to_string(&link::read(SHARE).unwrap()).unwrap();
    assert!(link::read(&fragment_of(&json)).is_ok());
    let faulty = [
        json.replace(r#""speed_kmh":18.0"#, r#""speed_kmh":0"#),
        json.replace(r#""bikes":-2"#, r#""bikes":-1"#),
        json.replace(r#""cost":"#, r#""price":"#),
        json.replacen(r#""version":1"#, r#""version":7"#, 1),
        json.clone() + &" ".repeat(3_000_000),
    ];
    for json in faulty {
        assert_eq!(link::read(&fragment_of(&json)).unwrap_err().key, "link-damaged");
    }
}

#[test]
fn version_2_stays_readable_and_only_a_night_is_written_as_it() {
    let night = link::read(include_str!("samples/share-2.txt").trim()).unwrap();
    assert_eq!((night.scenario.depots.len(), night.plan.as_ref().unwrap().service), (2, Some(9.5)));
    let fragment = link::write(&night, Purpose::Share).unwrap();
    assert!(fragment.starts_with("share/2/"));
    assert_eq!(link::read(&fragment), Ok(night));
    let paper = link::write(&link::read(SHARE).unwrap(), Purpose::Share).unwrap();
    assert!(paper.starts_with("share/1/"));
}

#[test]
fn what_is_too_much_for_a_link_is_named() {
    let refusal = |scenario: Scenario| {
        let snapshot = Snapshot { scenario: scenario.into(), plan: None };
        link::write(&snapshot, Purpose::Share).unwrap_err().key
    };
    assert_eq!(refusal(generate::city(5000, 1)), "link-too-large");
    for stations in [200, 1000] {
        let row = |from| (0..=stations).map(|to| f64::from(from * 977 + to * to).sqrt()).collect();
        let mut scenario = generate::city(stations as usize, 1);
        scenario.durations = Some(Arc::new((0..=stations).map(row).collect()));
        assert_eq!(refusal(scenario), "link-matrices-too-large");
    }
}
