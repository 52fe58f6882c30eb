//! Keeps and shares the user's work: autosave, named scenarios, links, and the site itself.

mod autosave;
mod banners;
mod offline;
mod received;
mod saved;
mod share;
mod storage;

use denge_core::{Message, Plan, Scenario};
use denge_stored::Snapshot;
use denge_workbench::{Scene, Shared, Source};
use leptos::prelude::*;

pub use autosave::restore;
pub use offline::keep_site;
pub use saved::SavedButton;
pub use share::{ShareButton, link_field, named_link_field, site_address};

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

fn scene_of(opened: &storage::Opened) -> Result<Shared<Scene>, Message> {
    Scene::with_attachments(opened.snapshot.scenario.clone(), opened.attachments.clone())
}

/// Opens a scene as a step of its own, so that Undo leads back to the one before.
fn open(
    workspace: Workspace,
    results: Results,
    scene: Shared<Scene>,
    plan: Option<Plan>,
) -> Result<(), Message> {
    workspace.return_to(scene);
    plan.map_or(Ok(()), |plan| results.adopt(plan, Source::Opened))
}

fn title(name: &str) -> String {
    if name.trim().is_empty() { t!("keep-unnamed") } else { name.to_owned() }
}

fn download_scenario(scenario: &Scenario) {
    download(
        &format!("{}.json", title(&scenario.name)),
        "application/json",
        scenario.to_json().as_bytes(),
    );
}
