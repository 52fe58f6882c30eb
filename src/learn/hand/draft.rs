//! A plan that the user is making, with every earlier state of it.

use denge_core::{Plan, Route};
use denge_workbench::{Scene, Shared};
use leptos::prelude::*;

use super::suggestion::sensible_visit;
use crate::learn::sketch;

/// Every edit of the visit, oldest first, each with the lineage of its scene. Plans name their
/// stations, so a draft survives edits to its scenario.
#[derive(Clone, Copy, Default)]
pub struct Drafts(RwSignal<Vec<(u64, Plan)>>);

#[derive(Clone, Copy)]
pub struct Draft {
    pub scene: Memo<Shared<Scene>>,
    pub routes: Memo<Vec<Route>>,
    /// The tour that a click on a station adds to.
    pub active: Memo<Option<usize>>,
    chosen: RwSignal<usize>,
    drafts: Drafts,
}

impl Draft {
    pub fn new(scene: Memo<Shared<Scene>>) -> Self {
        let (drafts, chosen) = (expect_context::<Drafts>(), RwSignal::new(0));
        let routes = Memo::new(move |_| {
            let (scene, edits) = (scene.get(), drafts.0.read());
            let latest = edits.iter().rfind(|(lineage, _)| *lineage == scene.lineage);
            latest.map(|(_, plan)| plan.routes(&scene.problem)).unwrap_or_default()
        });
        let active =
            Memo::new(move |_| Some(chosen.get().min(routes.read().len().checked_sub(1)?)));
        Self { scene, routes, active, chosen, drafts }
    }

    pub fn activate(self, tour: usize) {
        self.chosen.set(tour);
    }

    pub fn edit(self, change: &dyn Fn(&mut Vec<Route>)) {
        let (scene, mut routes) = (self.scene.get_untracked(), self.routes.get_untracked());
        change(&mut routes);
        if self.routes.with_untracked(|before| *before != routes) {
            self.drafts.0.write().push((scene.lineage, sketch(&scene, &routes)));
        }
    }

    fn last_edit(self) -> Option<usize> {
        let lineage = self.scene.read().lineage;
        self.drafts.0.read().iter().rposition(|edit| edit.0 == lineage)
    }

    pub fn can_undo(self) -> bool {
        self.last_edit().is_some()
    }

    pub fn undo(self) {
        if let Some(index) = untrack(|| self.last_edit()) {
            self.drafts.0.write().remove(index);
        }
    }

    /// Vehicles of a type that have no tour yet.
    pub fn spare(self, vehicle: usize) -> usize {
        let count = self.scene.read().problem.fleet().get(vehicle).map_or(0, |kind| kind.count);
        let used = self.routes.read().iter().filter(|route| route.vehicle == vehicle).count();
        (count as usize).saturating_sub(used)
    }

    pub fn add_tour(self, vehicle: usize) {
        self.chosen.set(self.routes.read_untracked().len());
        self.edit(&|routes| routes.push(Route::new(vehicle, Vec::new())));
    }

    /// Adds a stop to the active tour. Without one, the first vehicle of the fleet sets out.
    /// A depot is a stop only where reloads are allowed.
    pub fn add_stop(self, place: usize) {
        let problem = &self.scene.get_untracked().problem;
        if problem.is_depot(place) && !problem.rules().reloads {
            return;
        }
        let tour = self.active.get_untracked().unwrap_or(0);
        self.edit(&|routes| {
            if routes.is_empty() {
                let first = problem.fleet().iter().position(|kind| kind.count > 0);
                routes.extend(first.map(|vehicle| Route::new(vehicle, Vec::new())));
            }
            if tour < routes.len() {
                let visit = sensible_visit(problem, routes, &routes[tour], place);
                routes[tour].visits.push(visit);
            }
        });
    }
}
