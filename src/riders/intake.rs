//! Reads trip files in a worker, and fits the open scenario to them.

use denge_demand::{ReadOptions, Refusal, Report};
use denge_text::msg;
use denge_worker::trips::Source;
use leptos::prelude::*;
use web_sys::File;

use super::client;
use super::history::{demand_of, fitted};
use crate::state::{Stage, Workspace, provide_lasting};
use crate::workers::TaskSlot;

#[derive(Clone, PartialEq)]
pub enum Status {
    Reading,
    Refused(Refusal),
    Read(Report),
}

#[derive(Clone, Copy)]
pub struct Intake {
    pub status: RwSignal<Status>,
    pub progress: RwSignal<f64>,
    pub options: RwSignal<ReadOptions>,
    files: StoredValue<Vec<File>, LocalStorage>,
    task: TaskSlot,
    workspace: Workspace,
    stage: Stage,
}

/// Reads trip files for the open scenario, and shows on the stage how that goes.
pub fn learn_from(files: Vec<File>) {
    Intake::current().take(files);
}

impl Intake {
    pub fn current() -> Self {
        super::add_texts();
        provide_lasting(|| Self {
            status: RwSignal::new(Status::Reading),
            progress: RwSignal::new(0.0),
            options: RwSignal::default(),
            files: StoredValue::new_local(Vec::new()),
            task: TaskSlot::new(),
            workspace: expect_context(),
            stage: expect_context(),
        });
        expect_context()
    }

    pub fn take(self, files: Vec<File>) {
        self.files.set_value(files);
        self.read_with(|options| *options = ReadOptions::default());
    }

    pub fn file_names(self) -> Vec<String> {
        self.files.read_value().iter().map(File::name).collect()
    }

    /// Reads the files again, with other options.
    pub fn read_with(self, change: impl FnOnce(&mut ReadOptions)) {
        self.options.update(change);
        self.status.set(Status::Reading);
        self.progress.set(0.0);
        self.stage.show(|| super::reading::Reading().into_any());
        self.task.start(async move {
            self.status.set(self.learn().await.map_or_else(Status::Refused, Status::Read));
        });
    }

    /// Ends the worker, and leaves the scenario as it is.
    pub fn cancel(self) {
        self.task.stop();
        self.stage.close();
    }

    async fn learn(self) -> Result<Report, Refusal> {
        let before = self.workspace.scene.get_untracked();
        if before.scenario().stations.iter().all(|station| station.docks.is_none()) {
            return Err(msg!("riders-trips-alone").into());
        }
        let source = Source::Files(self.file_names(), self.options.get_untracked());
        let (files, on_progress) = (self.files.get_value(), |share| self.progress.set(share));
        let (mut demand, mut report) =
            client::demand(before.scenario(), source, files, on_progress).await?;
        let scene = self.workspace.scene.get_untracked();
        if scene.lineage != before.lineage {
            return Err(msg!("riders-other-scenario").into());
        }
        if let Some(earlier) = demand_of(&scene) {
            demand = demand.replacing(&earlier);
        }
        if demand.split_days().is_err() {
            demand.selection.weekdays = denge_demand::Weekdays::All;
        }
        let (scene, notes) = fitted(&scene, demand)?;
        self.workspace.return_to(scene);
        report.notes.extend(notes);
        Ok(report)
    }
}
