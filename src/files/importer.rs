//! An import under way: its files, the user's choices, and what the worker made of them.

use denge_core::{Fix, Scenario};
use denge_files::{Choice, FeedLink, Options, Preview, Purpose, Refusal, Report};
use denge_text::{Message, msg};
use denge_workbench::{Scene, Shared, Source};
use denge_worker::files::{Answer, Companion, Task};
use leptos::prelude::*;

use super::companions::{self, Companions};
use super::worker::{Upload, ask};
use crate::names::with_local_fleet;
use crate::state::{Results, Root, Workspace};
use crate::ui::Notices;
use crate::workers::TaskSlot;

/// Nothing here touches the workspace until [`Importer::accept`].
#[derive(Clone, Copy)]
pub struct Importer {
    /// Whether the dialog is on show.
    pub open: RwSignal<bool>,
    pub busy: RwSignal<bool>,
    pub files: RwSignal<Vec<Upload>, LocalStorage>,
    pub companions: RwSignal<Companions, LocalStorage>,
    /// The systems of a manifest that was fetched, to choose from.
    pub systems: RwSignal<Vec<FeedLink>>,
    pub options: RwSignal<Options>,
    pub report: RwSignal<Report>,
    /// What would be opened. While there is a refusal, there is none.
    pub scene: RwSignal<Option<Shared<Scene>>>,
    pub refusal: RwSignal<Option<Refusal>>,
    /// The index among the files of a plan that came with them.
    plan: StoredValue<Option<usize>>,
    task: TaskSlot,
    workspace: Workspace,
    results: Results,
    notices: Notices,
    root: StoredValue<Root>,
}

impl Importer {
    pub fn new() -> Self {
        let importer = Self {
            open: RwSignal::new(false),
            busy: RwSignal::new(false),
            files: RwSignal::new_local(Vec::new()),
            companions: RwSignal::new_local(Vec::new()),
            systems: RwSignal::default(),
            root: StoredValue::new(expect_context()),
            options: RwSignal::new(first_options()),
            report: RwSignal::default(),
            scene: RwSignal::new(None),
            refusal: RwSignal::new(None),
            plan: StoredValue::new(None),
            task: TaskSlot::new(),
            workspace: expect_context(),
            results: expect_context(),
            notices: expect_context(),
        };
        let is_open = Memo::new(move |_| importer.open.get());
        let on_change = move |open: &bool, _: Option<&bool>, _| {
            if !open {
                importer.clear();
            }
        };
        Effect::watch(move || is_open.get(), on_change, false);
        importer
    }

    /// Takes files once they have arrived. In an open dialog they join those that are there.
    pub fn take(self, arriving: impl Future<Output = Result<Vec<Upload>, Message>> + 'static) {
        if !self.open.get_untracked() {
            self.clear();
        }
        self.notices.dismiss();
        self.run(async move {
            let new = match arriving.await {
                // What is there already is as good as it was.
                Err(fault) if !self.files.read_untracked().is_empty() => {
                    self.notices.error(fault);
                    return Ok(());
                }
                arrived => arrived?,
            };
            self.files.update(|files| {
                files.retain(|old| new.iter().all(|new| new.name != old.name));
                files.extend(new);
            });
            // A manifest brings no files, only a choice of systems.
            if self.files.read_untracked().is_empty() && self.companions.read_untracked().is_empty()
            {
                return Ok(());
            }
            self.read().await
        });
    }

    pub fn add_companions(self, new: Companions) {
        if new.iter().any(|(kind, _)| *kind == Companion::Trips) {
            self.options.update(|options| options.purpose = Purpose::Night);
        }
        self.companions.update(|files| {
            files.retain(|(_, old)| new.iter().all(|(_, new)| new.name() != old.name()));
            files.extend(new);
        });
    }

    pub fn remove_companion(self, index: usize) {
        self.companions.update(|files| _ = files.remove(index));
        self.run(self.read());
    }

    /// Adds the scenario on screen to the files, for a matrix that came alone.
    pub fn take_current_scenario(self) {
        let text = untrack(|| self.workspace.scenario()).to_json();
        let file = Upload::new(t!("files-current-scenario"), text.as_bytes());
        self.take(async { Ok(vec![file]) });
    }

    pub fn remove(self, index: usize) {
        let mut files = self.files.get_untracked();
        let companions = self.companions.get_untracked();
        files.remove(index);
        self.clear();
        if !files.is_empty() {
            self.add_companions(companions);
            self.take(async { Ok(files) });
        }
    }

    pub fn choose(self, change: impl FnOnce(&mut Options)) {
        self.options.update(change);
        self.run(self.read());
    }

    pub fn offers(self, choice: Choice) -> bool {
        self.report.with(|report| report.choices.contains(&choice))
    }

    pub fn asks(self, choice: Choice) -> bool {
        self.refusal.with(|it| it.as_ref().is_some_and(|it| it.question == Some(choice)))
    }

    pub fn apply(self, fix: &Fix) {
        match self.scene.get_untracked().map(|scene| scene.edited(|it| fix.apply(it))) {
            Some(Ok(scene)) => self.scene.set(Some(scene)),
            Some(Err(fault)) => self.notices.error(fault),
            None => {}
        }
    }

    /// Puts the previewed scenario in the place of the one on screen.
    pub fn accept(self) {
        self.run(self.replace_scenario());
    }

    fn clear(self) {
        self.task.stop();
        self.busy.set(false);
        self.files.set(Vec::new());
        self.companions.set(Vec::new());
        self.systems.set(Vec::new());
        self.options.set(first_options());
        self.report.set(Report::default());
        self.scene.set(None);
        self.refusal.set(None);
    }

    fn run(self, work: impl Future<Output = Result<(), Message>> + 'static) {
        self.busy.set(true);
        self.task.start(async move {
            match work.await {
                Ok(()) => {}
                Err(fault) if self.open.get_untracked() => {
                    self.scene.set(None);
                    self.refusal.set(Some(fault.into()));
                }
                Err(fault) => self.notices.error(fault),
            }
            self.busy.set(false);
        });
    }

    async fn read(self) -> Result<(), Message> {
        let mut options = self.options.get_untracked();
        options.stock_may_be_unknown =
            self.companions.read_untracked().iter().any(|(kind, _)| *kind == Companion::Trips);
        let task = Task::Import(options);
        let Answer::Imported(preview, plan) = ask(task, &self.files.get_untracked()).await? else {
            unreachable!("an import is answered with its preview")
        };
        self.plan.set_value(plan);
        let Some(preview) = preview else { return self.finish().await };
        let Preview { scenario, mut report, .. } = *preview;
        let has_choices = !report.choices.is_empty();
        let is_fleet_made_up = report
            .notes
            .iter()
            .any(|note| note.message.key == "city-fleet" || note.choice == Some(Choice::Van));
        let scenario = if is_fleet_made_up { scenario.map(with_local_fleet) } else { scenario };
        let refusal = scenario.and_then(|it| Ok(self.show(it)?)).err();
        if let Some(refusal) = &refusal {
            if !has_choices && !self.open.get_untracked() {
                return Err(refusal.message.clone());
            }
            // The import stopped early, but the choice that stopped it must stay in reach.
            report.choices.extend(self.report.read_untracked().choices.iter().copied());
            self.scene.set(None);
        }
        let is_settled = refusal.is_none() && !has_choices;
        self.refusal.set(refusal);
        self.report.set(report);
        if is_settled {
            return self.replace_scenario().await;
        }
        self.open.set(true);
        Ok(())
    }

    /// The map keeps its view for as long as the stations stay where they are.
    fn show(self, scenario: Scenario) -> Result<(), Message> {
        let stays = |old: &Shared<Scene>| {
            old.scenario()
                .stations
                .iter()
                .map(|it| it.position)
                .eq(scenario.stations.iter().map(|it| it.position))
        };
        let scene = match self.scene.get_untracked().filter(stays) {
            Some(old) => old.edited(|old| *old = scenario)?,
            None => Scene::new(scenario)?,
        };
        self.scene.set(Some(scene));
        Ok(())
    }

    async fn replace_scenario(self) -> Result<(), Message> {
        let Some(scene) = self.scene.get_untracked() else { return Ok(()) };
        self.workspace.open(scene.scenario().clone())?;
        let report = self.report.get_untracked();
        if let Some(note) = report.notes.into_iter().next().filter(|_| report.choices.is_empty()) {
            self.notices.inform(note.message);
        }
        self.finish().await
    }

    /// Passes on the plan and the other files that came with the stations, and closes the dialog.
    async fn finish(self) -> Result<(), Message> {
        if let Some(at) = self.plan.get_value() {
            let file = self.files.read_untracked()[at].clone();
            self.adopt_plan(file).await.unwrap_or_else(|fault| self.notices.error(fault));
        }
        let handed = companions::hand_over(self.companions.get_untracked(), self.root.get_value());
        handed.await.unwrap_or_else(|fault| self.notices.error(fault));
        self.open.set(false);
        self.clear();
        Ok(())
    }

    async fn adopt_plan(self, file: Upload) -> Result<(), Message> {
        let (name, scenario) = (file.name.clone(), untrack(|| self.workspace.scenario()));
        let Answer::Plan(mut plan) = ask(Task::ReadPlan(scenario), &[file]).await? else {
            unreachable!("a plan file is answered with its plan")
        };
        // The checker vouches for a plan's rules and totals, but not for a claim of proof.
        (plan.proven_optimal, plan.lower_bound) = (None, None);
        let adopted = self.results.adopt(plan, Source::Opened);
        adopted.map_err(|violation| msg!("files-plan-unfit", file = name, violation = violation))
    }
}

/// A feed opens as a night.
fn first_options() -> Options {
    let mut options = Options::default();
    options.purpose = Purpose::ByInput;
    options
}
