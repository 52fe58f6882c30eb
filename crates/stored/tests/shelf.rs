//! Stored records: old ones stay readable, and no tab loses another's work.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use denge_core::generate;
use denge_stored::{Kind, Record, Shelf, Snapshot, Store};

#[derive(Default)]
struct Memory {
    texts: RefCell<BTreeMap<String, String>>,
    full: Cell<bool>,
}

impl Store for Memory {
    fn keys(&self) -> Vec<String> {
        self.texts.borrow().keys().cloned().collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.texts.borrow().get(key).cloned()
    }

    fn set(&self, key: &str, text: &str) -> bool {
        if !self.full.get() {
            self.texts.borrow_mut().insert(key.into(), text.into());
        }
        !self.full.get()
    }

    fn remove(&self, key: &str) {
        self.texts.borrow_mut().remove(key);
    }
}

fn record(name: &str, saved_at: u32, edited: bool) -> Record {
    let scenario = generate::figure_two().named(name).into();
    Record::new(Snapshot { scenario, plan: None }, saved_at.into(), edited)
}

/// The scenario's name, or else the fault's key, for each entry.
fn names(shelf: &Shelf<Memory>, kind: Kind) -> Vec<String> {
    let records = shelf.list(kind).into_iter().map(|entry| entry.record);
    records
        .map(|it| it.map_or_else(|it| it.key.into(), |it| it.snapshot.scenario.name.clone()))
        .collect()
}

#[test]
fn version_1_stays_readable() {
    let shelf = Shelf(Memory::default());
    shelf.0.set("denge.saved.1", include_str!("samples/record-1.json"));
    shelf.0.set("denge.draft.1", include_str!("samples/record-1.json"));
    shelf.0.set("another program's", "x");
    assert_eq!(names(&shelf, Kind::Saved), ["İki sokak"]);
    let (_, record) = shelf.resume(None).unwrap();
    assert_eq!((record.saved_at, record.edited), (1_797_868_800_000.0, true));
    assert_eq!(record.snapshot.plan.unwrap().tours[0].vehicle, "van");
}

#[test]
fn saving_replaces_only_a_namesake() {
    let shelf = Shelf(Memory::default());
    for (name, time) in [("a", 1), ("b", 1), ("a", 2)] {
        shelf.save(&record(name, time, true)).unwrap();
    }
    assert_eq!(names(&shelf, Kind::Saved), ["a", "b"]);
}

#[test]
fn two_tabs_on_one_draft_both_keep_their_work() {
    let shelf = Shelf(Memory::default());
    let first = shelf.keep_draft(None, &record("start", 5, true)).unwrap();
    let (second, _) = shelf.resume(None).unwrap();
    let second = shelf.keep_draft(Some(&second), &record("second", 5, true)).unwrap();
    assert!(!shelf.holds(&first));
    let first = shelf.keep_draft(Some(&first), &record("first", 9, true)).unwrap();
    assert_eq!(names(&shelf, Kind::Draft), ["first", "second"]);
    for (draft, name) in [(first, "first"), (second, "second")] {
        assert_eq!(shelf.resume(Some(&draft.key)).unwrap().1.snapshot.scenario.name, name);
    }
}

#[test]
fn browsing_examples_pushes_out_no_work_and_no_unreadable_record() {
    let shelf = Shelf(Memory::default());
    let damaged = shelf.keep_draft(None, &record("soon damaged", 1, true)).unwrap();
    shelf.0.set(&damaged.key, "{\"version\":1,");
    shelf.0.set("denge.draft.2", "{\"version\":2}");
    assert_eq!(shelf.resume(Some(&damaged.key)), None);
    shelf.keep_draft(Some(&damaged), &record("work", 1, true)).unwrap();
    for (time, name) in (10..).zip(["a", "b", "c", "d", "e", "f", "g", "f"]) {
        shelf.keep_draft(None, &record(name, time, false)).unwrap();
    }
    let kept = ["f", "g", "e", "d", "c", "work", "record-newer", "record-damaged"];
    assert_eq!(names(&shelf, Kind::Draft), kept);
}

#[test]
fn a_full_store_is_reported_and_loses_nothing() {
    let shelf = Shelf(Memory::default());
    let draft = shelf.keep_draft(None, &record("a", 1, true)).unwrap();
    shelf.0.full.set(true);
    assert_eq!(
        shelf.keep_draft(Some(&draft), &record("b", 2, true)).unwrap_err().key,
        "storage-full"
    );
    assert_eq!(shelf.save(&record("b", 2, true)).unwrap_err().key, "storage-full");
    assert_eq!(names(&shelf, Kind::Draft), ["a"]);
}
