//! The browser's storage: local for the records, and a tab's own for the key of its draft.

use denge_stored::{Shelf, Store};
use denge_text::{Message, msg};
use leptos::prelude::window;
use web_sys::Storage;

const OWN_DRAFT: &str = "denge.v1.own-draft";

pub struct Local(Storage);

impl Store for Local {
    fn keys(&self) -> Vec<String> {
        (0..self.0.length().unwrap_or(0)).filter_map(|index| self.0.key(index).ok()?).collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.0.get_item(key).ok()?
    }

    fn set(&self, key: &str, text: &str) -> bool {
        self.0.set_item(key, text).is_ok()
    }

    fn remove(&self, key: &str) {
        let _ = self.0.remove_item(key);
    }
}

pub fn shelf() -> Result<Shelf<Local>, Message> {
    let storage = window().local_storage().ok().flatten();
    storage.map(|it| Shelf(Local(it))).ok_or_else(|| msg!("storage-blocked"))
}

/// The draft that this tab had before it was reloaded.
pub fn own_draft() -> Option<String> {
    window().session_storage().ok()??.get_item(OWN_DRAFT).ok()?
}

pub fn set_own_draft(key: &str) {
    if let Ok(Some(storage)) = window().session_storage() {
        let _ = storage.set_item(OWN_DRAFT, key);
    }
}
