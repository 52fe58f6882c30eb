//! The stops that a driver has ticked off. Local storage takes them at once, so none is lost when
//! the phone ends the page for the map app.

use std::collections::BTreeSet;

use leptos::prelude::*;
use web_sys::Storage;

use crate::ui::listen;

/// The tour's id follows. The text is the time of the last change, then the stops' numbers.
const KEY_PREFIX: &str = "denge.v1.ticks.";
/// Longer than any pause in a shift, and short enough that the same tour starts afresh tomorrow.
const KEPT_MILLISECONDS: u64 = 12 * 3_600_000;

#[derive(Clone, Copy)]
pub struct Ticks {
    tour: u32,
    numbers: RwSignal<BTreeSet<usize>>,
    are_kept: RwSignal<bool>,
}

impl Ticks {
    pub fn load(tour: u32) -> Self {
        forget_old();
        let ticks = Self { tour, numbers: RwSignal::default(), are_kept: RwSignal::new(true) };
        let read = move || ticks.numbers.set(stored(&ticks.key()).unwrap_or_default());
        read();
        // Each scan of a code opens another tab.
        listen(&window(), "storage", move |_| read());
        ticks
    }

    pub fn has(self, number: usize) -> bool {
        self.numbers.read().contains(&number)
    }

    pub fn are_kept(self) -> bool {
        self.are_kept.get()
    }

    pub fn set(self, number: usize, is_done: bool) {
        self.change(|numbers| {
            _ = if is_done { numbers.insert(number) } else { numbers.remove(&number) }
        });
    }

    pub fn clear(self) {
        self.change(BTreeSet::clear);
    }

    fn change(self, change: impl FnOnce(&mut BTreeSet<usize>)) {
        self.numbers.update(change);
        let numbers: String =
            self.numbers.read_untracked().iter().map(|it| format!(" {it}")).collect();
        let text = format!("{}{numbers}", now());
        self.are_kept.set(storage().is_some_and(|it| it.set_item(&self.key(), &text).is_ok()));
    }

    fn key(self) -> String {
        format!("{KEY_PREFIX}{}", self.tour)
    }
}

/// None if there are none, or they are too old.
fn stored(key: &str) -> Option<BTreeSet<usize>> {
    let text = storage()?.get_item(key).ok()??;
    let mut words = text.split(' ');
    let age = now().saturating_sub(words.next()?.parse().ok()?);
    (age < KEPT_MILLISECONDS).then(|| words.flat_map(str::parse).collect())
}

fn forget_old() {
    let Some(storage) = storage() else { return };
    let keys = (0..storage.length().unwrap_or(0)).rev().filter_map(|at| storage.key(at).ok()?);
    for key in keys.collect::<Vec<_>>() {
        if key.starts_with(KEY_PREFIX) && stored(&key).is_none() {
            let _ = storage.remove_item(&key);
        }
    }
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

fn now() -> u64 {
    js_sys::Date::now() as u64
}
