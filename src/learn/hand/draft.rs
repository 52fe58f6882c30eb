//! A plan that the user is making, with every earlier state of it.

use denge_core::{Plan, Problem, Route, Visit};
use denge_workbench::{Scene, Shared};
use leptos::prelude::*;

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
    pub fn add_stop(self, place: usize) {
        let problem = &self.scene.get_untracked().problem;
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

/// The bikes and swaps that a station still needs. Either is of the wrong sign once overdone.
pub fn still_needed(problem: &Problem, routes: &[Route], place: usize) -> (i64, i64) {
    let station = problem.station(place);
    let visits = routes.iter().flat_map(|route| &route.visits).filter(|it| it.place == place);
    visits.fold((station.imbalance.into(), station.swaps.into()), |(bikes, swaps), visit| {
        (bikes - i64::from(visit.bikes), swaps - i64::from(visit.swaps))
    })
}

/// As much of a station's need as the vehicle can meet at the end of `route`. If that is nothing,
/// or the station cannot be split, the whole need: the checker then says what is in the way.
fn sensible_visit(problem: &Problem, routes: &[Route], route: &Route, place: usize) -> Visit {
    let (bikes, swaps) = still_needed(problem, routes, place);
    let sign = i64::from(problem.station(place).imbalance.signum());
    let needed = ((bikes * sign).max(0), swaps.max(0));

    let kind = &problem.fleet()[route.vehicle];
    let mut load = i64::from(route.start_load(problem));
    let (mut highest, mut batteries) = (load, i64::from(kind.batteries));
    for visit in &route.visits {
        load += i64::from(visit.bikes);
        highest = highest.max(load);
        batteries -= i64::from(visit.swaps);
    }
    let room = match sign {
        1 => i64::from(kind.bikes) - load,
        _ if problem.rules().depot_supplies_bikes => load + i64::from(kind.bikes) - highest,
        _ => load,
    };
    let possible = (needed.0.min(room.max(0)), needed.1.min(batteries.max(0)));
    let (bikes, swaps) =
        if possible == (0, 0) || !problem.rules().split_visits { needed } else { possible };
    Visit::new(place, (bikes * sign) as i32, swaps as u32)
}
