//! Keeps to version 1, where the core reads later ones too.

use denge_text::{Message, msg};
use serde::Deserialize;

const SUPPORTED: u32 = 1;

pub(crate) fn too_new(found: f64) -> Message {
    msg!("json-newer-version", found = found, supported = SUPPORTED)
}

/// What `reader` makes of a file of version 1.
pub(crate) fn read<T>(
    text: &str,
    reader: impl FnOnce() -> Result<T, Message>,
) -> Result<T, Message> {
    #[derive(Deserialize)]
    struct Versioned {
        version: f64,
    }
    match serde_json::from_str(text.trim_start_matches('\u{feff}')) {
        Ok(Versioned { version }) if version > SUPPORTED.into() && version.fract() == 0.0 => {
            Err(too_new(version))
        }
        _ => reader().map_err(naming_this_version),
    }
}

fn naming_this_version(mut fault: Message) -> Message {
    for (_, value) in fault.values.iter_mut().filter(|(name, _)| name == "supported") {
        *value = SUPPORTED.into();
    }
    fault
}
