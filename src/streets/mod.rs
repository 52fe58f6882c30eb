//! Real streets: reading an extract, keeping a scenario routed, and the paths that tours take.
//!
//! The first screen needs only `map` and `opening`. The rest is loaded later.

mod catch_up;
mod client;
mod help;
mod intake;
mod map;
mod opening;
mod panel;
mod paths;
mod settings;

use denge_workbench::{Attachment, StoredAttachments};

pub use catch_up::start;
pub use client::town;
pub use intake::take;
pub use map::Streets;
pub use opening::opening_town;
pub use panel::StreetsPanel;
pub use paths::paths_of;

fn attachments(map: &[u8], routing: &[u8]) -> StoredAttachments {
    let mut stored = StoredAttachments::new();
    stored.insert(Streets::NAME.into(), map.into());
    stored.insert(catch_up::Routed::NAME.into(), routing.into());
    stored
}

fn add_texts() {
    crate::i18n::add_texts(denge_streets::TEXTS);
    crate::i18n::add_texts(denge_travel::TEXTS);
    crate::i18n::add_texts(&denge_text::sources!("../locales": "streets"));
}
