//! The scenario that the user works on. Everything else is derived from it.

use std::sync::Arc;

use denge_core::{Message, Position, Scenario};
use denge_text::msg;
use denge_workbench::history::History;
use denge_workbench::{Scene, Shared, edit};
use leptos::prelude::*;

use crate::ui::Notices;

/// Holds only valid scenarios: a change that would break one is refused, and undo covers the rest.
#[derive(Clone, Copy)]
pub struct Workspace {
    pub scene: Memo<Shared<Scene>>,
    /// The place that is open for editing.
    pub selected: RwSignal<Option<usize>>,
    history: RwSignal<History>,
    notices: Notices,
}

impl Workspace {
    pub fn new(scene: Shared<Scene>, notices: Notices) -> Self {
        let history = RwSignal::new(History::new(scene));
        let scene = Memo::new(move |_| history.with(|it| it.present().clone()));
        Self { scene, selected: RwSignal::new(None), history, notices }
    }

    pub fn scenario(self) -> Arc<Scenario> {
        self.scene.with(|scene| Arc::clone(scene.scenario()))
    }

    /// Puts another scenario in the place of this one.
    pub fn open(self, scenario: impl Into<Arc<Scenario>>) -> Result<(), Message> {
        Scene::new(scenario).map(|scene| self.return_to(scene))
    }

    /// Makes an earlier scene the present one, as a step that can be undone.
    pub fn return_to(self, scene: Shared<Scene>) {
        if scene != self.scene.get_untracked() {
            self.selected.set(None);
            self.push(scene);
        }
    }

    /// Replaces the present scene with a better form of it, as part of the same step.
    pub fn amend(self, scene: Shared<Scene>) {
        self.notices.dismiss();
        self.history.update(|history| history.amend(scene));
    }

    /// Changes the scenario, or shows why not. Returns whether it changed.
    pub fn edit(self, change: impl FnOnce(&mut Scenario)) -> bool {
        let before = self.scene.get_untracked();
        match before.edited(change) {
            Ok(after) if after.scenario() == before.scenario() => return false,
            Ok(after) => self.push(after),
            Err(fault) => {
                self.notices.error(fault);
                return false;
            }
        }
        true
    }

    pub fn move_place(self, place: usize, to: Position) {
        self.place_anew(|scenario| edit::move_place(scenario, place, to));
    }

    pub fn add_station(self, at: Position) {
        if self.place_anew(|scenario| edit::add_station(scenario, at)) {
            self.selected.set(Some(self.scene.with_untracked(|scene| scene.points.len() - 1)));
        }
    }

    pub fn add_depot(self, at: Position) {
        if self.place_anew(|scenario| edit::add_depot(scenario, at)) {
            self.selected.set(self.scene.get_untracked().problem.depot_places().last());
        }
    }

    /// Any place but the only depot.
    pub fn can_remove(self, place: usize) -> bool {
        self.scene.with(|scene| scene.problem.depot_places() != (place..place + 1))
    }

    pub fn remove_place(self, place: usize) {
        let scene = self.scene.get_untracked();
        self.selected.set(None);
        if self.edit(|scenario| edit::remove_place(scenario, place)) {
            self.notices.inform(msg!("station-removed", station = scene.problem.label(place)));
        }
    }

    pub fn can_undo(self) -> bool {
        self.history.with(History::can_undo)
    }

    pub fn can_redo(self) -> bool {
        self.history.with(History::can_redo)
    }

    pub fn undo(self) {
        self.travel(History::undo);
    }

    pub fn redo(self) {
        self.travel(History::redo);
    }

    fn travel(self, step: fn(&mut History)) {
        let outline = || self.scene.with_untracked(|it| (it.lineage, it.problem.station_places()));
        let before = outline();
        self.history.update(step);
        if outline() != before {
            self.selected.set(None);
        }
        self.notices.dismiss();
    }

    fn push(self, scene: Shared<Scene>) {
        self.notices.dismiss();
        self.history.update(|history| history.push(scene));
    }

    /// Makes a change that puts a place somewhere new, and says what that does to a given matrix.
    fn place_anew(self, change: impl FnOnce(&mut Scenario)) -> bool {
        let scene = self.scene.get_untracked();
        let mut detour = None;
        let changed = self.edit(|scenario| {
            edit::settle_positions(scenario, &scene);
            detour = edit::typical_detour(scenario);
            change(scenario);
        });
        if let Some(detour) = detour.filter(|_| changed && !scene.has_attached("streets")) {
            self.notices.inform(msg!("matrix-estimated", detour = detour));
        }
        changed
    }
}
