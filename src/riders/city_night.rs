//! The example of a city's night, with invented commuters.

use denge_core::Message;
use denge_workbench::{Scene, Shared};
use leptos::prelude::*;

use super::history::{fitted, invented};
use crate::names::with_local_fleet;
use crate::state::{Stage, Workspace};
use crate::streets;
use crate::ui::Notices;
use crate::workers::TaskSlot;

const STATIONS: usize = 150;
const SEED: u64 = 1;

/// Holds the stage while the city is made, then opens it and plays its night and day.
#[component]
pub fn CityNight() -> impl IntoView {
    super::add_texts();
    let (workspace, notices) = (expect_context::<Workspace>(), expect_context::<Notices>());
    let stage = expect_context::<Stage>();
    TaskSlot::new().start(async move {
        match city().await {
            Ok(scene) => {
                workspace.return_to(scene);
                super::morning::show(stage);
            }
            Err(fault) => {
                notices.error(fault);
                stage.close();
            }
        }
    });
    view! { <div class="trip-reading"><progress aria-label=t!("progress")></progress></div> }
}

async fn city() -> Result<Shared<Scene>, Message> {
    let (scenario, streets) = streets::town(STATIONS, SEED, true).await?;
    let scenario = with_local_fleet(scenario).named(t!("riders-city-night"));
    let scene = Scene::with_attachments(scenario, streets)?;
    Ok(fitted(&scene, invented(scene.scenario())?)?.0)
}
