//! Stored records: old ones stay readable, bulk is stored once, and no work makes way for less.

use std::sync::Arc;

use denge_core::{Scenario, generate};
use denge_stored::{Attachments, Kind, Parts, Record, Shelf, Snapshot};
use serde_json::Value;

fn pack(scenario: &Scenario, attachments: &Attachments) -> (Record, Parts) {
    let snapshot = Snapshot { scenario: scenario.clone().into(), plan: None };
    Record::pack(&snapshot, attachments, 0.0, &Parts::default())
}

fn stored(kind: Kind, name: &str, time: u32, edited: bool) -> (String, String) {
    let (mut record, _) = pack(&generate::figure_two().named(name), &Attachments::new());
    (record.saved_at, record.edited) = (time.into(), edited);
    (format!("{}{name}{time}", kind.prefix()), record.write())
}

fn with_roads(stations: usize) -> Scenario {
    let mut scenario = generate::city(stations, 1);
    let matrix = |scale: f64| {
        let row = |from: usize| (0..=stations).map(move |to| from.abs_diff(to * 2) as f64 * scale);
        Some(Arc::new((0..=stations).map(|from| row(from).collect()).collect()))
    };
    (scenario.distances, scenario.durations) = (matrix(10.1), matrix(0.7));
    scenario
}

#[test]
fn version_1_stays_readable() {
    let record = Record::read(include_str!("samples/record-1.json")).unwrap();
    assert_eq!((record.name(), record.saved_at), ("İki sokak", 1_797_868_800_000.0));
    let (snapshot, ..) = record.unpack(|_| None).unwrap();
    assert_eq!(snapshot.plan.unwrap().tours[0].vehicle, "van");
}

#[test]
fn version_2_stays_readable() {
    let record = Record::read(include_str!("samples/record-2.json")).unwrap();
    let parts: Value = serde_json::from_str(include_str!("samples/record-2-parts.json")).unwrap();
    let (snapshot, attachments, _) =
        record.unpack(|id| serde_json::from_value(parts[id].clone()).ok()).unwrap();
    assert_eq!(snapshot.scenario.distances.as_ref().unwrap()[2], [500.0, 600.0, 0.0, 750.5]);
    assert_eq!(snapshot.plan.unwrap().service, Some(9.5));
    assert_eq!(*attachments["notes"], *b"night");
}

#[test]
fn large_matrices_and_attachments_come_back_from_their_parts() {
    let (scenario, attachments) = (with_roads(300), [("streets".into(), [1, 2].into())].into());
    let (record, parts) = pack(&scenario, &attachments);
    assert!(record.write().len() < 50_000, "the matrices are not in the text");
    let record = Record::read(&record.write()).unwrap();
    let stored = |id: &str| {
        let (length, pieces) = parts.bytes(id)?;
        Some(pieces.collect::<Vec<_>>().concat()).filter(|bytes| bytes.len() == length)
    };
    let (snapshot, attached, _) = record.unpack(stored).unwrap();
    assert_eq!((&*snapshot.scenario, attached), (&scenario, attachments));

    assert_eq!(record.unpack(|_| None).unwrap_err().key, "record-damaged");
    let cut_short = record.unpack(|id| Some(stored(id)?[1..].to_vec()));
    assert_eq!(cut_short.unwrap_err().key, "record-damaged");
}

#[test]
fn a_part_changes_its_id_only_with_its_contents() {
    let mut scenario = with_roads(120);
    let (first, parts) = pack(&scenario, &Attachments::new());
    Arc::make_mut(scenario.durations.as_mut().unwrap())[120][0] += 1.0;
    let snapshot = Snapshot { scenario: scenario.named("Edited").into(), plan: None };
    let (second, _) = Record::pack(&snapshot, &Attachments::new(), 1.0, &parts);
    let [before, after, fresh] = [first, second, pack(&with_roads(120), &Attachments::new()).0]
        .map(|it| serde_json::to_value(it).unwrap()["matrices"].clone());
    assert!(before[0] == after[0] && before[1] != after[1] && before == fresh);
}

#[test]
fn only_a_saved_record_is_a_namesake() {
    let shelf = Shelf::read([stored(Kind::Saved, "a", 1, true), stored(Kind::Draft, "b", 2, true)]);
    assert_eq!(["a", "b"].map(|name| shelf.namesake(name)), [Some("denge.saved.a1"), None]);
}

#[test]
fn browsing_examples_pushes_out_no_work_and_no_unreadable_record() {
    let opened = (10..).zip(["a", "b", "c", "d", "e", "f", "g", "f"]);
    let opened = opened.map(|(time, name)| stored(Kind::Draft, name, time, false));
    let unreadable = [("denge.draft.1", "{\"version\":1,"), ("denge.draft.2", "{\"version\":3}")];
    let unreadable = unreadable.map(|(key, text)| (key.into(), text.into()));
    let shelf = Shelf::read(opened.chain(unreadable).chain([stored(Kind::Draft, "work", 1, true)]));
    assert_eq!(shelf.spare_drafts("denge.draft.a10"), ["denge.draft.f15", "denge.draft.b11"]);
    let faults = shelf.list(Kind::Draft).filter_map(|it| it.record.as_ref().err());
    assert_eq!(faults.map(|it| &*it.key).collect::<Vec<_>>(), ["record-newer", "record-damaged"]);
}
