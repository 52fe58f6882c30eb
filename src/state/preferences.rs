//! Choices that outlast a visit, and belong to no scenario.

use denge_text::Language;
use leptos::prelude::*;

use crate::i18n::browser_language;

const OPENSTREETMAP_TILES: &str = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";

// Each is plain text under a key that carries its format's version.
const LANGUAGE_KEY: &str = "denge.v1.language";
const TILES_KEY: &str = "denge.v1.tiles";
const SHIFT_START_KEY: &str = "denge.v1.shift-start";

const USUAL_SHIFT_START: f64 = 22.0 * 3600.0;

#[derive(Clone, Copy)]
pub struct Preferences {
    pub language: RwSignal<Language>,
    /// Where street map tiles come from, with `{z}`, `{x}` and `{y}` in it.
    pub tile_address: RwSignal<String>,
    /// When a night begins, in seconds after midnight.
    pub shift_start: RwSignal<f64>,
    /// Never stored: each visit starts without contacting another host.
    pub streets: RwSignal<bool>,
}

impl Preferences {
    pub fn load() -> Self {
        let stored = |key| storage()?.get_item(key).ok()?;
        Self {
            language: RwSignal::new(
                stored(LANGUAGE_KEY)
                    .and_then(|tag| Language::from_tag(&tag))
                    .unwrap_or_else(browser_language),
            ),
            tile_address: RwSignal::new(
                stored(TILES_KEY).unwrap_or_else(|| OPENSTREETMAP_TILES.to_owned()),
            ),
            shift_start: RwSignal::new(
                stored(SHIFT_START_KEY)
                    .and_then(|seconds| seconds.parse::<u32>().ok())
                    .map_or(USUAL_SHIFT_START, f64::from),
            ),
            streets: RwSignal::new(false),
        }
    }

    pub fn choose_language(self, language: Language) {
        store(LANGUAGE_KEY, language.tag());
        self.language.set(language);
    }

    pub fn choose_shift_start(self, seconds: u32) {
        store(SHIFT_START_KEY, &seconds.to_string());
        self.shift_start.set(seconds.into());
    }

    /// Takes a tile address if it is one; an empty one means OpenStreetMap's.
    pub fn choose_tiles(self, address: &str) -> bool {
        let address = if address.is_empty() { OPENSTREETMAP_TILES } else { address };
        let is_web = address.starts_with("https://") || address.starts_with("http://");
        let is_valid = is_web && ["{z}", "{x}", "{y}"].iter().all(|part| address.contains(part));
        if is_valid {
            store(TILES_KEY, address);
            self.tile_address.set(address.to_owned());
        }
        is_valid
    }

    pub fn uses_openstreetmap(self) -> bool {
        self.tile_address.with(|address| address == OPENSTREETMAP_TILES)
    }
}

fn storage() -> Option<web_sys::Storage> {
    window().local_storage().ok()?
}

/// Where storage is blocked, a choice simply lasts for the visit.
fn store(key: &str, value: &str) {
    let _ = storage().map(|storage| storage.set_item(key, value));
}
