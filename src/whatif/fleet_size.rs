//! Answers "what is the smallest fleet that finishes within this shift?"

use denge_core::{Message, Objective, Plan, Scenario, feasibility};
use denge_text::msg;
use denge_workbench::fleet_size::{Bracket, mixes};
use denge_workbench::{Scene, Shared, Source};
use leptos::prelude::*;

use super::trial::best_plan;
use crate::i18n::words;
use crate::state::{Results, Settings, Workspace};
use crate::ui::{Button, NumberField};
use crate::units;
use crate::workers::{self, Failure, TaskSlot};

#[derive(Clone, PartialEq)]
enum Stage {
    Idle,
    Trying(u32),
    Found { fit: Fit, one_fewer: Option<Miss> },
    NoFleet(Miss),
}

/// A count for each vehicle type, with a plan that keeps the shift.
#[derive(Clone, PartialEq)]
struct Fit {
    counts: Vec<u32>,
    plan: Plan,
}

/// Why a fleet size was not enough.
#[derive(Clone, PartialEq)]
enum Miss {
    /// No plan can be faster than this.
    Bound(f64),
    /// The search found none faster than this.
    Best(f64),
    Reason(Message),
}

#[derive(Clone, Copy)]
pub struct Sizing {
    stage: RwSignal<Stage>,
    /// In minutes, once the user has given one.
    shift: RwSignal<Option<f64>>,
    task: TaskSlot,
}

impl Sizing {
    /// An answer is forgotten as soon as the scenario or the shift changes.
    pub fn new() -> Self {
        let sizing = Self {
            stage: RwSignal::new(Stage::Idle),
            shift: RwSignal::new(None),
            task: TaskSlot::new(),
        };
        let scene = expect_context::<Results>().scene;
        Effect::new(move || {
            scene.track();
            sizing.stop();
        });
        sizing
    }

    fn stop(self) {
        self.task.stop();
        self.stage.set(Stage::Idle);
    }

    fn run(self, results: Results, shift_seconds: f64) {
        let (scene, settings, start) = (
            results.scene.get_untracked(),
            results.settings.get_untracked(),
            results.extreme_plans(),
        );
        self.task.start(async move {
            let (mut bracket, mut fit, mut miss) = (Bracket::new(scene.scenario()), None, None);
            while let Some(size) = bracket.next_size() {
                self.stage.set(Stage::Trying(size));
                match try_size(&scene, size, shift_seconds, settings, &start).await {
                    Err(death) => return self.stage.set(Stage::NoFleet(Miss::Reason(death))),
                    Ok(Ok(found)) => {
                        bracket.record(size, true);
                        fit = Some(found);
                    }
                    Ok(Err(why)) => {
                        bracket.record(size, false);
                        miss = Some(why);
                    }
                }
            }
            self.stage.set(match fit {
                Some(fit) => Stage::Found { fit, one_fewer: miss },
                None => miss.map_or(Stage::Idle, Stage::NoFleet),
            });
        });
    }
}

/// Whether some mix of `size` vehicles keeps the shift. The outer error is a worker's death.
async fn try_size(
    scene: &Shared<Scene>,
    size: u32,
    shift_seconds: f64,
    settings: Settings,
    start: &[Plan],
) -> Result<Result<Fit, Miss>, Message> {
    let mixes = mixes(&scene.scenario().fleet, size);
    let mut miss = Miss::Reason(msg!("infeasible-no-vehicle"));
    for counts in &mixes {
        // Without the limit, the search can say how long this fleet takes.
        let variant = scene.edited(|scenario| equip(scenario, counts, None))?;
        // A bound for one of several mixes says nothing of the size as a whole.
        let is_only_mix = mixes.len() == 1 && feasibility::check(variant.scenario()).is_ok();
        if is_only_mix
            && let Some(bounds) = workers::lower_bounds(variant.scenario())
                .await
                .filter(|it| it.makespan_seconds > shift_seconds)
        {
            return Ok(Err(Miss::Bound(bounds.makespan_seconds)));
        }
        miss = match (
            best_plan(variant.scenario(), settings, Objective::Time, start, shift_seconds).await,
            miss,
        ) {
            (Ok(plan), _) if plan.makespan_seconds <= shift_seconds => {
                return Ok(Ok(Fit { counts: counts.clone(), plan }));
            }
            (Err(Failure::WorkerDied(death)), _) => return Err(death),
            (Ok(plan), Miss::Best(seconds)) => Miss::Best(seconds.min(plan.makespan_seconds)),
            (Ok(plan), _) => Miss::Best(plan.makespan_seconds),
            (Err(_), best @ Miss::Best(_)) => best,
            (Err(failure), earlier) => {
                failure.reasons().first().cloned().map_or(earlier, Miss::Reason)
            }
        };
    }
    Ok(Err(miss))
}

fn equip(scenario: &mut Scenario, counts: &[u32], shift_seconds: Option<f64>) {
    scenario.fleet.iter_mut().zip(counts).for_each(|(kind, &count)| kind.count = count);
    scenario.rules.shift_seconds = shift_seconds;
}

#[component]
pub fn SmallestFleet() -> impl IntoView {
    let (sizing, results) = (expect_context::<Sizing>(), expect_context::<Results>());
    let minutes = Signal::derive(move || {
        let of_scenario = || {
            results
                .scene
                .with(|scene| scene.scenario().rules.shift_seconds.map(|seconds| seconds / 60.0))
        };
        sizing.shift.get().or_else(of_scenario).unwrap_or_else(|| {
            if results.scene.with(|scene| scene.points.len() > 60) { 480.0 } else { 60.0 }
        })
    });
    let set_minutes = move |minutes: f64| {
        sizing.stop();
        sizing.shift.set(Some(minutes));
    };
    let is_trying = move || matches!(*sizing.stage.read(), Stage::Trying(_));
    let act = move |_| {
        if untrack(is_trying) {
            sizing.stop()
        } else {
            sizing.run(results, minutes.get_untracked() * 60.0)
        }
    };
    let verdict = move || match sizing.stage.get() {
        Stage::Idle => None,
        Stage::Trying(size) => {
            Some(view! { <p class="hint">{t!("sizing-trying", count = size)}</p> }.into_any())
        }
        Stage::NoFleet(miss) => {
            Some(view! { <p>{t!("sizing-none", why = miss.words())}</p> }.into_any())
        }
        Stage::Found { fit, one_fewer } => {
            Some(untrack(|| answer(results, fit, one_fewer, minutes.get() * 60.0)).into_any())
        }
    };
    view! {
        <div class="card" role="group" aria-label=t!("sizing")>
            <h2>{t!("sizing")}</h2>
            <div class="fields">
                <NumberField label=t!("sizing-shift") unit=t!("unit-min") min=1.0 max=1e6 value=minutes on_change=set_minutes />
                <button type="button" class="button" on:click=act>{move || if is_trying() { t!("stop") } else { t!("sizing-run") }}</button>
            </div>
            <div class="sizing-answer" role="status">{verdict}</div>
        </div>
    }
}

fn answer(
    results: Results,
    fit: Fit,
    one_fewer: Option<Miss>,
    shift_seconds: f64,
) -> impl IntoView {
    let workspace = expect_context::<Workspace>();
    let scenario = workspace.scenario();
    let used = scenario.fleet.iter().zip(&fit.counts).filter(|&(_, &count)| count > 0);
    let fleet =
        used.map(|(kind, count)| format!("{count} × {}", kind.name)).collect::<Vec<_>>().join(", ");
    let summary =
        t!("sizing-found", fleet = fleet, time = units::duration(fit.plan.makespan_seconds));
    let adopt = move || {
        workspace.edit(|scenario| equip(scenario, &fit.counts, Some(shift_seconds)));
        results.start_from(fit.plan.clone(), Source::Method(denge_core::run::Method::Search));
    };
    view! {
        <strong>{summary}</strong>
        {one_fewer.map(|miss| view! { <p class="hint">{t!("sizing-one-fewer", why = miss.words())}</p> })}
        <Button label=t!("sizing-use") class="small" on_click=adopt />
    }
}

impl Miss {
    fn words(&self) -> String {
        match self {
            Self::Bound(seconds) => t!("sizing-bound", time = units::duration(*seconds)),
            Self::Best(seconds) => t!("sizing-best", time = units::duration(*seconds)),
            Self::Reason(reason) => words(reason),
        }
    }
}
