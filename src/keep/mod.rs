//! Keeps and shares the user's work: autosave, named scenarios, links, and the site itself.

mod autosave;
mod banners;
mod offline;
mod received;
mod saved;
mod share;
mod storage;

use denge_core::{Message, Scenario};
use denge_stored::Snapshot;
use denge_workbench::Source;
use leptos::prelude::*;

pub use autosave::restore;
pub use saved::SavedButton;
pub use share::{ShareButton, link_field};

use crate::state::{Results, Workspace};
use crate::ui::download;

/// Sets up what must outlast the views.
pub fn start() {
    autosave::start();
    received::start();
    offline::start();
}

/// The scenario and the plan on show.
fn snapshot(results: Results) -> Snapshot {
    let scenario = results.scene.get_untracked().scenario().clone();
    Snapshot { scenario, plan: results.shown.get_untracked().map(|it| it.plan.clone()) }
}

/// Opens a snapshot as a scenario of its own, so that Undo leads back to the one before.
fn open(workspace: Workspace, results: Results, snapshot: Snapshot) -> Result<(), Message> {
    workspace.open(snapshot.scenario)?;
    snapshot.plan.map_or(Ok(()), |plan| results.adopt(plan, Source::Opened))
}

fn title(scenario: &Scenario) -> String {
    if scenario.name.trim().is_empty() { t!("keep-unnamed") } else { scenario.name.clone() }
}

fn download_scenario(scenario: &Scenario) {
    download(
        &format!("{}.json", title(scenario)),
        "application/json",
        scenario.to_json().as_bytes(),
    );
}
