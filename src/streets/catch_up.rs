//! Keeps the open scenario's matrices true to its streets as places are moved and added.

use std::sync::Arc;

use denge_core::Scenario;
use denge_text::{Message, msg};
use denge_travel::{Estimate, Routing, Survey};
use denge_workbench::projection::Projection;
use denge_workbench::{Attachment, Scene, Shared};
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_split_helpers::{SplitLoaderError, wasm_split};

use super::Streets;
use super::client::Client;
use crate::state::Workspace;
use crate::ui::Notices;

/// What the scene's matrices were routed for. Apart from the streets, which are large and never change.
pub struct Routed(pub Routing);

impl Attachment for Routed {
    const NAME: &str = "routing";

    fn to_bytes(&self) -> Vec<u8> {
        self.0.to_bytes()
    }

    fn from_bytes(bytes: &[u8]) -> Option<Self> {
        Routing::from_bytes(bytes).map(Self)
    }
}

pub fn start() {
    #[wasm_split(later, fallible)]
    fn begin(workspace: Workspace, notices: Notices) -> Result<(), SplitLoaderError> {
        super::add_texts();
        spawn_local(async move {
            if let Err(fault) = catch_up(workspace, notices).await {
                notices.error(msg!("streets-not-rerouted", cause = fault));
            }
        });
        Ok(())
    }
    let (workspace, notices) = (expect_context::<Workspace>(), expect_context::<Notices>());
    Effect::new(move |last_run: Option<()>| {
        let scene = workspace.scene.get();
        // An invented town needs nothing at first, and must not hold up the first plan.
        let may_wait = last_run.is_none() && scene.projection == Projection::Plane;
        if scene.has_attached(Streets::NAME) && !may_wait {
            spawn_local(async move {
                if begin(workspace, notices).await.is_err() {
                    notices.error(msg!("part-not-loaded"));
                }
            });
        }
    });
}

async fn catch_up(workspace: Workspace, notices: Notices) -> Result<(), Message> {
    let mut client = Client::wait().await;
    let scene = workspace.scene.get_untracked();
    let (Some(streets), Some(routed)) = (scene.attached::<Streets>(), scene.attached::<Routed>())
    else {
        return Ok(());
    };
    if scene.scenario().distances.is_none() {
        workspace.amend(scene.detaching::<Streets>().detaching::<Routed>());
        return Ok(());
    }
    let known: Vec<_> = estimates(&scene).iter().map(|it| scene.points[it.place]).collect();
    if std::mem::replace(&mut streets.learnt().estimated, known.clone()) != known {
        streets.news.notify();
    }
    let Some(request) = routed.0.catch_up(scene.scenario())? else { return Ok(()) };
    let survey = client.survey(&streets, request, &|_| ()).await?;
    // After another edit, another run is waiting.
    if workspace.scene.get_untracked() == scene {
        let after = surveyed(&scene, Scenario::clone(scene.scenario()), &survey)?;
        let new = estimates(&after).into_iter().find(|it| !known.contains(&after.points[it.place]));
        workspace.amend(after);
        if let Some(estimate) = new {
            notices.inform(msg!("travel-estimated", reason = estimate.reason));
        }
    }
    Ok(())
}

/// An edit of the scene into `scenario`, with the survey that was made for that.
pub fn surveyed(
    scene: &Scene,
    mut scenario: Scenario,
    survey: &Survey,
) -> Result<Shared<Scene>, Message> {
    let routing = survey.write_into(&mut scenario);
    Ok(scene.edited(|it| *it = scenario)?.attaching(Arc::new(Routed(routing))))
}

pub fn estimates(scene: &Scene) -> Vec<Estimate> {
    scene.attached::<Routed>().map(|it| it.0.estimates(scene.scenario())).unwrap_or_default()
}
