//! Routes the whole of the open scenario: on a new extract, or with other settings.

use std::sync::Arc;

use denge_streets::check_size;
use denge_text::{Message, msg};
use denge_workbench::{Scene, Shared};
use leptos::prelude::*;
use web_sys::{Blob, File};

use super::Streets;
use super::catch_up::{estimates, surveyed};
use super::client::Client;
use super::panel::Working;
use super::settings::Settings;
use crate::state::{Route, Stage, Workspace, provide_lasting};
use crate::ui::Notices;
use crate::workers::TaskSlot;

#[derive(Clone, Copy, PartialEq)]
pub enum Phase {
    Fetching,
    Reading,
    Routing,
}

#[derive(Clone, Copy)]
pub struct Intake {
    /// `None` while nothing is under way.
    pub phase: RwSignal<Option<Phase>>,
    pub progress: RwSignal<f64>,
    has_stage: StoredValue<bool>,
    task: TaskSlot,
    workspace: Workspace,
    notices: Notices,
    stage: Stage,
    route: Route,
}

/// Puts the open scenario on the streets of an extract.
pub fn take(file: File) {
    Intake::current().add_extract(async { Ok(file.into()) });
}

impl Intake {
    pub fn current() -> Self {
        super::add_texts();
        provide_lasting(|| Self {
            phase: RwSignal::new(None),
            progress: RwSignal::new(0.0),
            has_stage: StoredValue::new(false),
            task: TaskSlot::new(),
            workspace: expect_context(),
            notices: expect_context(),
            stage: expect_context(),
            route: expect_context(),
        });
        expect_context()
    }

    pub fn add_extract(self, file: impl Future<Output = Result<Blob, Message>> + 'static) {
        let scene = self.workspace.scene.get_untracked();
        self.route.go("");
        self.stage.show(|| view! { <div class="streets-stage"><Working /></div> }.into_any());
        self.has_stage.set_value(true);
        self.run(Phase::Fetching, async move {
            let settings = Settings::of(&scene);
            let (_, request) = settings.apply(&scene)?;
            request.degrees()?;
            let file = file.await?;
            check_size(file.size() as u64)?;
            self.enter(Phase::Reading);
            let streets =
                Client::wait().await.read(file, request, &|it| self.progress.set(it)).await?;
            let routed = self.route_all(scene.lineage, &streets, settings).await?;
            let (nodes, estimates) = (streets.map.nodes(), estimates(&routed));
            self.workspace.return_to(routed.attaching(streets));
            self.notices.inform(match estimates.first() {
                None => msg!("streets-routed", nodes = nodes),
                Some(first) => msg!(
                    "streets-routed-but",
                    count = estimates.len(),
                    first = first.reason.clone()
                ),
            });
            Ok(())
        });
    }

    pub fn change(self, change: impl FnOnce(&mut Settings)) {
        let scene = self.workspace.scene.get_untracked();
        let (Some(streets), mut settings) = (scene.attached(), Settings::of(&scene)) else {
            return;
        };
        change(&mut settings);
        self.run(Phase::Routing, async move {
            self.workspace.return_to(self.route_all(scene.lineage, &streets, settings).await?);
            Ok(())
        });
    }

    /// Ends the worker, and leaves the scenario as it is.
    pub fn cancel(self) {
        self.task.stop();
        self.finish();
    }

    /// The open scene, routed. An edit that is made meanwhile is not lost: the routing starts again.
    async fn route_all(
        self,
        lineage: u64,
        streets: &Arc<Streets>,
        settings: Settings,
    ) -> Result<Shared<Scene>, Message> {
        loop {
            let scene = self.workspace.scene.get_untracked();
            if scene.lineage != lineage {
                return Err(msg!("streets-other-scenario"));
            }
            self.enter(Phase::Routing);
            let (scenario, request) = settings.apply(&scene)?;
            let survey =
                Client::wait().await.survey(streets, request, &|it| self.progress.set(it)).await?;
            if self.workspace.scene.get_untracked() == scene {
                return surveyed(&scene, scenario, &survey);
            }
        }
    }

    fn run(self, phase: Phase, job: impl Future<Output = Result<(), Message>> + 'static) {
        self.enter(phase);
        self.task.start(async move {
            if let Err(fault) = job.await {
                self.notices.error(fault);
            }
            self.finish();
        });
    }

    fn enter(self, phase: Phase) {
        self.phase.set(Some(phase));
        self.progress.set(0.0);
    }

    fn finish(self) {
        self.phase.set(None);
        if self.has_stage.get_value() {
            self.has_stage.set_value(false);
            self.stage.close();
        }
    }
}
