//! The plans for a scene, and which of them is on show.

use denge_core::bound::Bounds;
use denge_core::{Front, Message, Objective, Plan, checker};
use denge_workbench::{Scene, Shared, Solution, Source};
use leptos::prelude::*;

use super::Settings;
use crate::workers::{Failure, TaskSlot};

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    Searching,
    Proving,
    Done,
    /// The front is the whole exact front.
    Proven,
    Stopped,
    Failed(Failure),
}

/// How far the run has come, over all its workers.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Effort {
    pub seconds: f64,
    pub iterations: u64,
    pub fraction: f64,
}

/// The best values known at a moment of the run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Milestone {
    pub seconds: f64,
    pub makespan_seconds: f64,
    pub cost: f64,
    /// Of the worth that is done.
    pub share: f64,
}

/// Solves its scene again whenever that changes.
#[derive(Clone, Copy)]
pub struct Results {
    pub scene: Signal<Shared<Scene>>,
    pub settings: RwSignal<Settings>,
    /// The end of the front to show, unless a plan is picked.
    pub objective: RwSignal<Objective>,
    pub shown: Memo<Option<Shared<Solution>>>,
    pub status: RwSignal<Status>,
    pub effort: RwSignal<Effort>,
    pub front: RwSignal<Front<Shared<Solution>>>,
    /// Plans to set beside the front: s-CWT's, a model's, a link's.
    pub others: RwSignal<Vec<Shared<Solution>>>,
    pub bounds: RwSignal<Option<Bounds>>,
    pub milestones: RwSignal<Vec<Milestone>>,
    pub(super) picked: RwSignal<Option<Shared<Solution>>>,
    pub(super) task: TaskSlot,
    /// The last plans found, for this scene or an earlier one, to start from after an edit.
    pub(super) last_found: StoredValue<Vec<Shared<Solution>>>,
}

impl Results {
    pub fn follow(scene: Signal<Shared<Scene>>, settings: Settings) -> Self {
        let objective = RwSignal::new(first_objective(&scene.get_untracked()));
        let front = RwSignal::new(Front::<Shared<Solution>>::default());
        let picked = RwSignal::new(None::<Shared<Solution>>);
        let shown = Memo::new(move |_| {
            let is_current =
                |solution: &Shared<Solution>| scene.with(|scene| solution.scene == *scene);
            picked
                .get()
                .filter(is_current)
                .or_else(|| front.with(|it| it.best(objective.get()).cloned()).filter(is_current))
        });
        let results = Self {
            scene,
            settings: RwSignal::new(settings),
            objective,
            shown,
            status: RwSignal::new(Status::Searching),
            effort: RwSignal::default(),
            front,
            others: RwSignal::default(),
            bounds: RwSignal::default(),
            milestones: RwSignal::default(),
            picked,
            task: TaskSlot::new(),
            last_found: StoredValue::default(),
        };
        Effect::new(move |earlier: Option<Settings>| {
            let first = first_objective(&scene.get());
            if first.trade_off() != objective.get_untracked().trade_off() {
                objective.set(first);
            }
            let settings = results.settings.get();
            if earlier.is_some_and(|earlier| earlier != settings) {
                results.last_found.set_value(Vec::new());
                picked.set(None);
            }
            untrack(|| results.solve());
            settings
        });
        results
    }

    /// Does something once, when it can no longer hold up the first plan.
    pub fn after_first_plan(self, action: impl Fn() + 'static) {
        // Once it has acted, the effect reads no signal, so it never runs again.
        Effect::new(move |has_acted: Option<bool>| {
            let acts =
                has_acted != Some(true) && (self.shown.with(Option::is_some) || !self.is_busy());
            if acts {
                untrack(&action);
            }
            acts || has_acted == Some(true)
        });
    }

    pub fn is_night(self) -> bool {
        self.scene.with(|scene| scene.is_night())
    }

    pub fn is_busy(self) -> bool {
        self.status.with(|status| matches!(status, Status::Searching | Status::Proving))
    }

    /// The best plans last found, for other searches to start from.
    pub fn extreme_plans(self) -> Vec<Plan> {
        let lineage = self.scene.with_untracked(|scene| scene.lineage);
        let found = self.last_found.read_value();
        found.iter().filter(|it| it.scene.lineage == lineage).map(|it| it.plan.clone()).collect()
    }

    /// Has the next run start from this plan.
    pub fn start_from(self, plan: Plan, source: Source) {
        self.last_found.set_value(vec![Solution::new(&self.scene.get_untracked(), plan, source)]);
    }

    /// Ends the run and keeps its plans.
    pub fn stop(self) {
        self.task.stop();
        self.status.set(Status::Stopped);
    }

    /// Shows the best plan under an objective, and any that betters it.
    pub fn show_best(self, objective: Objective) {
        self.picked.set(None);
        self.objective.set(objective);
    }

    pub fn show(self, solution: Shared<Solution>) {
        let is_best =
            |objective| self.front.with_untracked(|front| front.best(objective) == Some(&solution));
        let current = self.objective.get_untracked();
        let ends = [Some(current), (current != Objective::Service).then(|| current.other())];
        match ends.into_iter().flatten().find(|&objective| is_best(objective)) {
            Some(objective) => self.show_best(objective),
            None => {
                self.picked.set(Some(solution.clone()));
                self.polish(solution);
            }
        }
    }

    /// Checks a plan from elsewhere against the present scene, plots it in the place of the last
    /// from the same source, and shows it.
    pub fn adopt(self, plan: Plan, source: Source) -> Result<(), Message> {
        let scene = self.scene.get_untracked();
        if let Some(violation) =
            checker::check(scene.scenario(), &plan).violations.into_iter().next()
        {
            return Err(violation.message);
        }
        let solution = Solution::new(&scene, plan, source);
        self.others.update(|others| {
            others.retain(|other| other.source != source);
            others.push(solution.clone());
        });
        self.picked.set(Some(solution));
        Ok(())
    }
}

fn first_objective(scene: &Scene) -> Objective {
    if scene.is_night() { Objective::Service } else { Objective::Time }
}
