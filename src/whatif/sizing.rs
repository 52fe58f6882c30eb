//! Looks for the smallest fleet that meets a goal.

use denge_core::outcome::Outcome;
use denge_core::{Message, Objective, Plan, Scenario, feasibility};
use denge_text::msg;
use denge_workbench::fleet_size::{Bracket, mixes};
use denge_workbench::{Scene, Shared};
use leptos::prelude::*;

use super::trial::best_plan;
use crate::state::{Results, Settings};
use crate::workers::{self, Failure, TaskSlot};

#[derive(Clone, Copy, PartialEq)]
pub enum Goal {
    /// All the work within so many seconds.
    Finish(f64),
    /// This share of the worth within the scenario's shift.
    Serve(f64),
}

#[derive(Clone, PartialEq)]
pub enum Progress {
    Idle,
    Trying(u32),
    Found { fit: Fit, one_fewer: Option<Miss> },
    NoFleet(Miss),
}

/// A count for each vehicle type, with a plan that meets the goal.
#[derive(Clone, PartialEq)]
pub struct Fit {
    pub counts: Vec<u32>,
    pub plan: Plan,
    /// In the goal's own terms: seconds, or a share.
    pub achieved: f64,
}

/// Why a fleet size was not enough.
#[derive(Clone, PartialEq)]
pub enum Miss {
    /// No plan can be faster than this.
    Bound(f64),
    /// The search achieved no better than this.
    Best(f64),
    Reason(Message),
}

#[derive(Clone, Copy)]
pub struct Sizing {
    pub progress: RwSignal<Progress>,
    /// Once the user has given one.
    pub goal: RwSignal<Option<Goal>>,
    task: TaskSlot,
}

impl Goal {
    /// Whether the first of two achievements is at least as good as the second.
    fn prefers(self, one: f64, other: f64) -> bool {
        if matches!(self, Self::Finish(_)) { one <= other } else { one >= other - 1e-9 }
    }
}

impl Sizing {
    /// An answer is forgotten as soon as the scenario or the goal changes.
    pub fn new() -> Self {
        let (progress, goal) = (RwSignal::new(Progress::Idle), RwSignal::new(None));
        let sizing = Self { progress, goal, task: TaskSlot::new() };
        let scene = expect_context::<Results>().scene;
        Effect::new(move || {
            scene.track();
            sizing.stop();
        });
        sizing
    }

    pub fn stop(self) {
        self.task.stop();
        self.progress.set(Progress::Idle);
    }

    pub fn run(self, results: Results, goal: Goal) {
        let (scene, settings) = (results.scene.get_untracked(), results.settings.get_untracked());
        let start = results.extreme_plans();
        self.task.start(async move {
            let (mut bracket, mut fit, mut miss) = (Bracket::new(scene.scenario()), None, None);
            while let Some(size) = bracket.next_size() {
                self.progress.set(Progress::Trying(size));
                match try_size(&scene, size, goal, settings, &start).await {
                    Err(death) => return self.progress.set(Progress::NoFleet(Miss::Reason(death))),
                    Ok(Ok(found)) => {
                        bracket.record(size, true);
                        fit = Some(found);
                    }
                    // Twice the vehicles did no more, so something else holds the night back.
                    Ok(Err(Miss::Best(share)))
                        if fit.is_none() && has_stalled(goal, miss.as_ref(), share) =>
                    {
                        break;
                    }
                    Ok(Err(why)) => {
                        bracket.record(size, false);
                        miss = Some(why);
                    }
                }
            }
            self.progress.set(match fit {
                Some(fit) => Progress::Found { fit, one_fewer: miss },
                None => miss.map_or(Progress::Idle, Progress::NoFleet),
            });
        });
    }
}

fn has_stalled(goal: Goal, earlier: Option<&Miss>, share: f64) -> bool {
    matches!((goal, earlier), (Goal::Serve(_), Some(&Miss::Best(earlier))) if goal.prefers(earlier, share))
}

/// Whether some mix of `size` vehicles meets the goal. The outer error is a worker's death.
async fn try_size(
    scene: &Shared<Scene>,
    size: u32,
    goal: Goal,
    settings: Settings,
    start: &[Plan],
) -> Result<Result<Fit, Miss>, Message> {
    let mixes = mixes(&scene.scenario().fleet, size);
    let (objective, wanted, good_enough) = match goal {
        Goal::Finish(seconds) => (Objective::Time, seconds, seconds),
        Goal::Serve(share) => (Objective::Service, share, share * scene.scenario().worth()),
    };
    let mut miss = Miss::Reason(msg!("infeasible-no-vehicle"));
    for counts in &mixes {
        let variant = scene.edited(|scenario| {
            equip(scenario, counts);
            // Without the limit, the search can say how long this fleet takes.
            scenario.rules.shift_seconds.take_if(|_| objective == Objective::Time);
        })?;
        // A bound for one of several mixes says nothing of the size as a whole.
        if objective == Objective::Time
            && mixes.len() == 1
            && feasibility::check(variant.scenario()).is_ok()
            && let Some(bounds) = workers::lower_bounds(variant.scenario()).await
            && bounds.makespan_seconds > wanted
        {
            return Ok(Err(Miss::Bound(bounds.makespan_seconds)));
        }
        let found =
            best_plan(variant.scenario(), settings, objective, start, Some(good_enough)).await;
        let found = found.map(|plan| match goal {
            Goal::Finish(_) => (plan.makespan_seconds, plan),
            Goal::Serve(_) => (Outcome::of(&variant.problem, &plan).share(), plan),
        });
        miss = match (found, miss) {
            (Ok((achieved, plan)), _) if goal.prefers(achieved, wanted) => {
                return Ok(Ok(Fit { counts: counts.clone(), plan, achieved }));
            }
            (Err(Failure::WorkerDied(death)), _) => return Err(death),
            (Ok((achieved, _)), Miss::Best(best)) if goal.prefers(best, achieved) => {
                Miss::Best(best)
            }
            (Ok((achieved, _)), _) => Miss::Best(achieved),
            (Err(_), best @ Miss::Best(_)) => best,
            (Err(failure), earlier) => {
                failure.reasons().first().cloned().map_or(earlier, Miss::Reason)
            }
        };
    }
    Ok(Err(miss))
}

pub fn equip(scenario: &mut Scenario, counts: &[u32]) {
    scenario.fleet.iter_mut().zip(counts).for_each(|(kind, &count)| kind.count = count);
}
