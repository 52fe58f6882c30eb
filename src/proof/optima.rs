//! The exact method for the two ends of the front alone, which reaches further than for all of it.

use denge_core::run::{Method, Request};
use denge_core::{Objective, exact};
use denge_workbench::{Scene, Shared, Solution, Source};
use denge_worker::solve::Update as RunUpdate;
use leptos::prelude::*;

use super::state::Phase;
use super::{paragraphs, raise_bound};
use crate::state::{Results, Status};
use crate::ui::{Icon, icon};
use crate::units;
use crate::workers::{self, Failure, TaskSlot};

#[derive(Clone, Copy)]
pub struct Optima {
    phase: RwSignal<Phase>,
    proven: RwSignal<Vec<(Objective, f64)>>,
    results: Results,
    task: TaskSlot,
}

impl Optima {
    pub fn new() -> Self {
        let (phase, proven) = Default::default();
        let optima = Self { phase, proven, results: expect_context(), task: TaskSlot::new() };
        Effect::new(move || {
            optima.results.scene.track();
            optima.stop();
            optima.proven.set(Vec::new());
        });
        optima
    }

    fn start(self) {
        let scene = self.results.scene.get_untracked();
        self.phase.set(Phase::Running);
        self.proven.set(Vec::new());
        self.task.start(async move {
            // The cheapest plan is mostly the quicker proof, and one may succeed without the other.
            let cheapest = self.prove(&scene, Objective::Cost).await;
            let fastest = self.prove(&scene, Objective::Time).await;
            self.phase.set(cheapest.and(fastest).map_or_else(Phase::Failed, |()| Phase::Ended));
        });
    }

    fn stop(self) {
        self.task.stop();
        self.phase.set(Phase::Idle);
    }

    async fn prove(self, scene: &Shared<Scene>, objective: Objective) -> Result<(), Failure> {
        let mut request = Request::new(Method::Exact, objective);
        request.start = self.results.front.with_untracked(|front| {
            Vec::from_iter(front.best(objective).map(|best| best.plan.clone()))
        });
        let take_in = |update: RunUpdate| {
            for plan in update.plans.into_iter().filter(|plan| plan.proven_optimal == Some(true)) {
                self.proven.update(|proven| proven.push((objective, objective.of(&plan))));
                raise_bound(self.results, objective, objective.of(&plan));
                let solution = Solution::new(scene, plan, Source::Method(Method::Exact));
                self.results.front.maybe_update(|front| front.insert(solution));
            }
        };
        workers::solve(scene.scenario(), request, &take_in).await
    }
}

#[component]
pub fn ExactMethod() -> impl IntoView {
    let optima = expect_context::<Optima>();
    let results = optima.results;
    let refusal = Memo::new(move |_| exact::estimate(&results.scene.read().problem).check().err());
    let is_proven = Memo::new(move |_| *results.status.read() == Status::Proven);
    let is_running = move || *optima.phase.read() == Phase::Running;
    let act = move |_| if untrack(is_running) { optima.stop() } else { optima.start() };
    let about = move || match refusal.get() {
        _ if is_proven.get() => tick(t!("proof-front-proven")).into_any(),
        Some(refusal) => {
            view! { <div class="hint">{paragraphs(&refusal.reasons)}</div> }.into_any()
        }
        None => view! { <p class="hint">{t!("proof-optima-hint")}</p> }.into_any(),
    };
    let proven = move || {
        let line = |(objective, value)| match (objective, units::value(objective, value)) {
            (Objective::Time, time) => tick(t!("proof-fastest", time = time)),
            (_, cost) => tick(t!("proof-cheapest", cost = cost)),
        };
        optima.proven.get().into_iter().map(line).collect_view()
    };
    let outcome = move || match optima.phase.get() {
        Phase::Running => {
            Some(view! { <p class="hint">{t!("proof-optima-running")}</p> }.into_any())
        }
        Phase::Failed(failure) => {
            Some(view! { <div class="callout">{paragraphs(failure.reasons())}</div> }.into_any())
        }
        _ => None,
    };
    let has_nothing_to_do =
        move || is_proven.get() || refusal.read().is_some() || *optima.phase.read() == Phase::Ended;
    view! {
        <h2>{t!("proof-exact")}</h2>
        {about}
        <div class="row" hidden=move || has_nothing_to_do() && !is_running()>
            <button type="button" class="button" on:click=act>{move || if is_running() { t!("stop") } else { t!("proof-optima") }}</button>
        </div>
        <div class="optima" role="status">{proven}{outcome}</div>
    }
}

fn tick(text: String) -> impl IntoView {
    view! { <p class="proven"><Icon path=icon::CHECK />{text}</p> }
}
