//! Files that come with the stations but have readers of their own. They can be far too large to
//! load at once, so only their start is looked at here.

use denge_text::{Message, msg};
use denge_worker::files::{Answer, Companion, Task};
use leptos::prelude::*;
use wasm_split_helpers::{SplitLoaderError, wasm_split};
use web_sys::File;

use super::worker::{Upload, ask};
use crate::state::Root;

const HEAD_BYTES: f64 = 65_536.0;
/// A workbook cannot be told by its start, so one up to this size is looked at whole.
const WORKBOOK_BYTES: f64 = 50e6;

pub type Companions = Vec<(Companion, File)>;

/// What each file is, if it is not for the importer.
pub async fn recognise(files: &[(String, File)]) -> Result<Vec<Option<Companion>>, Message> {
    let mut heads = Vec::new();
    for (name, file) in files {
        let is_workbook =
            name.to_ascii_lowercase().ends_with(".xlsx") && file.size() <= WORKBOOK_BYTES;
        let head =
            file.slice_with_f64_and_f64(0.0, if is_workbook { WORKBOOK_BYTES } else { HEAD_BYTES });
        heads.push(Upload::read(name.clone(), head.as_ref().unwrap_or(file)).await?);
    }
    match ask(Task::Recognise, &heads).await? {
        Answer::Companions(kinds) => Ok(kinds),
        _ => unreachable!("each file is answered with its kind"),
    }
}

/// Gives each to its reader, for the scenario on screen.
pub async fn hand_over(companions: Companions, root: Root) -> Result<(), Message> {
    #[wasm_split(companions, fallible)]
    fn begin(companions: Companions, root: Owner) -> Result<(), SplitLoaderError> {
        let (trips, extracts): (Companions, Companions) =
            companions.into_iter().partition(|(kind, _)| *kind == Companion::Trips);
        let trips: Vec<File> = trips.into_iter().map(|(_, file)| file).collect();
        if let Some((_, extract)) = extracts.into_iter().next_back() {
            root.with(|| crate::streets::take(extract));
        }
        if !trips.is_empty() {
            root.with(|| crate::riders::learn_from(trips));
        }
        Ok(())
    }
    if companions.is_empty() {
        return Ok(());
    }
    begin(companions, root.0).await.map_err(|_| msg!("part-not-loaded"))
}
