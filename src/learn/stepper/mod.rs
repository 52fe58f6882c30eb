//! Steps through s-CWT's own decisions, then shows what the search makes of its plan.

mod controls;
mod film;
mod lists;
mod narration;

use denge_core::run::{Budget, Method, Request};
use denge_core::{Objective, Plan};
use denge_workbench::{Scene, Shared, Solution, Source};
use leptos::prelude::*;

use super::subject::Subject;
use super::{Layout, complaint, prose, sketch};
use crate::map::Map;
use crate::ui::SelectField;
use crate::workers::{self, Failure, TaskSlot};
use film::{Film, Frame};

const SEARCH_SECONDS: f64 = 1.0;

/// A film, and how far it has been watched.
#[derive(Clone, Copy)]
struct Stepper {
    film: RwSignal<Option<Shared<Film>>>,
    at: RwSignal<usize>,
    playing: RwSignal<bool>,
    /// The search's best plan so far.
    searched: RwSignal<Option<Plan>>,
    failure: RwSignal<Option<Failure>>,
}

impl Stepper {
    /// The film and the frame on show.
    fn now(self) -> Option<(Shared<Film>, usize)> {
        self.film.get().map(|film| {
            let at = self.at.get().min(film.last());
            (film, at)
        })
    }

    /// Stops playing and goes to another frame.
    fn go(self, to: impl FnOnce(&Film, usize) -> usize) {
        self.playing.set(false);
        if let Some((film, at)) = untrack(|| self.now()) {
            self.at.set(to(&film, at).min(film.last()));
        }
    }

    fn solution(self) -> Option<Shared<Solution>> {
        let (film, at) = self.now()?;
        let searched = matches!(film.frame(at), Frame::Searched).then(|| self.searched.get());
        let plan = searched.flatten().unwrap_or_else(|| sketch(&film.scene, film.routes(at)));
        Some(Solution::new(&film.scene, plan, Source::Method(Method::Savings)))
    }

    async fn load(self, scene: Shared<Scene>, objective: Objective) -> Result<(), Failure> {
        let trace = workers::trace(scene.scenario(), objective).await?;
        let mut request = Request::new(Method::Search, objective);
        (request.start, request.budget) =
            (vec![trace.plan.clone()], Budget::Seconds(SEARCH_SECONDS));
        self.film.set(Some(Shared::new(Film { scene: scene.clone(), trace, objective })));
        let keep_best = |update: denge_worker::solve::Update| {
            self.searched.update(|best| {
                let plans = update.plans.into_iter().chain(best.take());
                *best = plans.min_by(|a, b| objective.of(a).total_cmp(&objective.of(b)));
            });
        };
        workers::solve(scene.scenario(), request, &keep_best).await
    }
}

pub fn screen() -> AnyView {
    let subject = expect_context::<Subject>();
    let stepper = Stepper {
        film: RwSignal::default(),
        at: RwSignal::default(),
        playing: RwSignal::default(),
        searched: RwSignal::default(),
        failure: RwSignal::default(),
    };
    let (goal, task) = (RwSignal::new(0_usize), TaskSlot::new());
    Effect::new(move || {
        let (scene, objective) =
            (subject.scene.get(), [Objective::Cost, Objective::Time][goal.get()]);
        stepper.film.set(None);
        stepper.at.set(0);
        stepper.playing.set(false);
        stepper.searched.set(None);
        stepper.failure.set(None);
        task.start(async move { stepper.failure.set(stepper.load(scene, objective).await.err()) });
    });

    let intro = view! {
        <h2>{t!("steps-title")}</h2>
        {prose(&t!("steps-text"))}
        <div class="fields">
            {subject.picker()}
            <SelectField label=t!("steps-objective") options=vec![t!("steps-for-cost"), t!("steps-for-time")] value=goal on_change=move |index| goal.set(index) />
        </div>
        {move || stepper.failure.with(|failure| failure.as_ref().map(complaint))}
    };
    let solution = Memo::new(move |_| stepper.solution());
    let marks =
        Signal::derive(move || stepper.now().map(|(film, at)| film.marks(at)).unwrap_or_default());
    let focus = RwSignal::new(None);
    let stage = view! { <Map scene=subject.scene solution marks focus />{controls::view(stepper)} };
    let work = view! { {narration::view(stepper)}{narration::algorithm(stepper)} };
    let side = view! { {lists::savings(stepper)}{lists::tours(solution)} };
    let (intro, stage, work, side) =
        (intro.into_any(), stage.into_any(), work.into_any(), side.into_any());
    Layout { intro, stage, work, side }.view("steps")
}
