//! The cases of `tests/cases`: files as publishers and spreadsheets produce them.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use denge_core::Scenario;
use denge_files::{File, Preview, Purpose};
use serde::Deserialize;

use crate::support::*;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Expected {
    why: String,
    pub paths: Vec<String>,
    exit: serde_json::Value,
    same_as: Vec<String>,
    imbalance: BTreeMap<String, Bound>,
    swaps: BTreeMap<String, Bound>,
    imbalance_sum: Option<i32>,
    message: Vec<String>,
    not_message: Vec<String>,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Bound {
    Exactly(i64),
    Between { at_least: i64, at_most: i64 },
}

pub fn all() -> Vec<(PathBuf, Expected)> {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases")).unwrap();
    let mut folders: Vec<PathBuf> =
        entries.map(|it| it.unwrap().path()).filter(|it| it.is_dir()).collect();
    folders.sort();
    let expected = |folder: &Path| {
        serde_json::from_slice(&fs::read(folder.join("expect.json")).unwrap()).unwrap()
    };
    folders.iter().map(|folder| (folder.clone(), expected(folder))).collect()
}

/// The files have no telling names, so only their content can be recognised or quoted.
fn open(folder: &Path, paths: &[String], purpose: Purpose) -> Preview {
    let files: Vec<File> =
        paths.iter().map(|it| file(fs::read(folder.join(it)).unwrap())).collect();
    read_with(&files, |options| options.purpose = purpose)
}

fn stations(scenario: &Scenario) -> BTreeMap<&str, impl PartialEq + std::fmt::Debug> {
    scenario
        .stations
        .iter()
        .map(|it| (it.id.as_str(), (it.position, it.imbalance, it.swaps)))
        .collect()
}

fn check(folder: &Path, expected: &Expected, purpose: Purpose) {
    let preview = open(folder, &expected.paths, purpose);
    let why = format!("{}: {}\n{}", folder.display(), expected.why, preview.words());
    if !expected.exit.is_array() {
        assert_eq!(preview.scenario.is_err(), expected.exit == 2, "{why}");
    }
    let unquoted = preview.words().to_lowercase().split('"').step_by(2).collect::<String>();
    let says = |words: &String| unquoted.contains(words);
    assert!(expected.message.is_empty() || expected.message.iter().any(says), "{why}");
    assert!(!expected.not_message.iter().any(says), "{why}");
    let Ok(scenario) = &preview.scenario else { return };
    if !expected.same_as.is_empty() {
        let twin = open(folder, &expected.same_as, purpose);
        assert_eq!(stations(scenario), stations(twin.ok()), "{why}");
        assert_eq!(scenario.distances, twin.ok().distances, "{why}");
    }
    let station = |id: &String| scenario.stations.iter().find(|it| it.id == *id).expect(&why);
    let imbalances =
        expected.imbalance.iter().map(|(id, bound)| (i64::from(station(id).imbalance), bound));
    for (value, bound) in
        imbalances.chain(expected.swaps.iter().map(|(id, bound)| (station(id).swaps.into(), bound)))
    {
        match *bound {
            Bound::Exactly(wanted) => assert_eq!(value, wanted, "{why}"),
            Bound::Between { at_least, at_most } => {
                assert!((at_least..=at_most).contains(&value), "{why}")
            }
        }
    }
    let sum = scenario.stations.iter().map(|it| it.imbalance).sum();
    assert_eq!(sum, expected.imbalance_sum.unwrap_or(sum), "{why}");
}

#[test]
fn every_case_holds_for_all_the_work_and_for_a_night() {
    let cases = all();
    assert!(cases.len() >= 38);
    for (folder, expected) in &cases {
        check(folder, expected, Purpose::Everything);
        check(folder, expected, Purpose::Night);
    }
}
