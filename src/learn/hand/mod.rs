//! Planning by hand, with the checker answering at once. A challenge hides the solver's plans.

mod draft;
mod findings;
mod score;
mod suggestion;
mod tours;

use std::cell::RefCell;

use denge_core::Objective;
use denge_core::run::Method;
use denge_stored::Snapshot;
use denge_stored::link::{self, Purpose};
use denge_workbench::{Scene, Shared, Solution, Source};
use leptos::prelude::*;

use super::subject::Subject;
use super::{HAND, Layout, complaint, prose, sketch};
use crate::i18n::words;
use crate::keep::link_field;
use crate::map::{Map, Tap};
use crate::player::Player;
use crate::state::{Clock, Results, Settings, Status};
use crate::ui::{Button, Dialog};
use crate::units;
use draft::Draft;
pub use draft::Drafts;
use findings::Findings;

pub fn screen() -> AnyView {
    let subject = expect_context::<Subject>();
    let (draft, results) = (Draft::new(subject.scene), solve(subject.scene));
    let sharing = RwSignal::new(false);
    let intro = view! {
        <h2>{t!("hand-title")}</h2>
        {prose(&t!("hand-text"))}
        {night_hint(subject.scene)}
        <div class="row bottom">
            {subject.picker()}
            <Button label=t!("hand-challenge") on_click=move || sharing.set(true) />
        </div>
        <Dialog title=t!("hand-challenge") open=sharing>{challenge_link(&subject.scene.get_untracked())}</Dialog>
    };
    board(draft, results, intro.into_any(), Some(starts(draft, results)))
}

/// The screen for a link that a teacher made.
pub fn challenge(fragment: &str) -> AnyView {
    // Opening the same link again must give the same scene, or its draft would be lost.
    thread_local!(static OPENED: RefCell<Vec<(String, Shared<Scene>)>> = RefCell::default());
    let scene = OPENED.with_borrow_mut(|opened| {
        if let Some((_, scene)) = opened.iter().find(|(known, _)| known == fragment) {
            return Ok(scene.clone());
        }
        let scene = Scene::new(link::read(fragment)?.scenario)?;
        opened.push((fragment.to_owned(), scene.clone()));
        Ok(scene)
    });
    let scene = match scene {
        Ok(scene) => scene,
        Err(fault) => {
            return view! {
                <div class="callout error broken-link" role="alert">
                    <p>{words(&fault)}</p>
                    <a href=format!("#{HAND}")>{t!("hand-title")}</a>
                </div>
            }
            .into_any();
        }
    };
    let name = Some(scene.scenario().name.clone()).filter(|name| !name.trim().is_empty());
    let scene = Memo::new(move |_| scene.clone());
    let intro = view! {
        <p class="kicker">{t!("challenge")}</p>
        <h2>{name.unwrap_or_else(|| t!("hand-title"))}</h2>
        {prose(&t!("challenge-text"))}
        {prose(&t!("hand-text"))}
        {night_hint(scene)}
    };
    board(Draft::new(scene), solve(scene), intro.into_any(), None)
}

fn night_hint(scene: Memo<Shared<Scene>>) -> impl IntoView {
    move || {
        let scene = scene.get();
        let shift = scene.problem.rules().shift_seconds.filter(|_| scene.is_night())?;
        Some(prose(&t!("hand-night-text", shift = units::duration(shift))))
    }
}

/// The plans to measure the user's against.
fn solve(scene: Memo<Shared<Scene>>) -> Results {
    Results::follow(scene.into(), Settings { workers: Some(1), ..Settings::default() })
}

fn board(draft: Draft, results: Results, intro: AnyView, starts: Option<AnyView>) -> AnyView {
    let solution = Memo::new(move |_| {
        let scene = draft.scene.get();
        Some(Solution::new(&scene, sketch(&scene, &draft.routes.read()), Source::Hand))
    });
    let findings = Memo::new(move |_| Findings::of(&draft.scene.get(), &draft.routes.read()));
    // At the end of the night, the map shows what each station still needs.
    let clock = Clock::new(solution.into());
    Effect::new(move || {
        solution.track();
        clock.playing.set(false);
        clock.seek(f64::INFINITY);
    });
    let marks = Signal::derive(move || findings.read().marks.clone());
    let tap = move |tap: Tap| tap.place.map_or((), |it| draft.add_stop(it));
    let stage = view! { <Map scene=draft.scene solution clock marks on_tap=tap /><Player clock /> };
    let work = view! { {tours::view(draft, solution)}{starts} };
    let failure = move || match &*results.status.read() {
        Status::Failed(failure) => Some(complaint(failure)),
        _ => None,
    };
    let side = view! { {failure}{findings::view(findings)}{score::view(findings, results)} };
    Layout { intro, stage: stage.into_any(), work: work.into_any(), side: side.into_any() }
        .view("hand")
}

/// Buttons that put one of the solver's plans in the place of the draft.
fn starts(draft: Draft, results: Results) -> AnyView {
    let is_night = Memo::new(move |_| results.is_night());
    let starts = move || match is_night.get() {
        true => vec![(t!("hand-best-found"), Method::Search, Objective::Service)],
        false => vec![
            (t!("method-savings"), Method::Savings, Objective::Cost),
            (t!("fastest"), Method::Search, Objective::Time),
            (t!("cheapest"), Method::Search, Objective::Cost),
        ],
    };
    let button = move |(label, method, objective): (String, Method, Objective)| {
        let found = move || score::best(results, method, objective);
        let start = move || {
            if let Some(found) = untrack(found) {
                draft.edit(&|routes| *routes = found.plan.routes(&found.scene.problem));
            }
        };
        view! { <Button label class="small" on_click=start disabled=Signal::derive(move || found().is_none()) /> }
    };
    view! {
        <div class="stack take-along">
            <p class="hint">{t!("hand-start-from")}</p>
            <div class="row wrap">{move || starts().into_iter().map(button).collect_view()}</div>
        </div>
    }
    .into_any()
}

fn challenge_link(scene: &Scene) -> AnyView {
    let snapshot = Snapshot { scenario: scene.scenario().clone(), plan: None };
    match link::write(&snapshot, Purpose::Challenge) {
        Ok(fragment) => {
            view! { <p>{t!("share-challenge-hint")}</p>{link_field(&format!("learn/{fragment}"))} }
                .into_any()
        }
        Err(fault) => {
            view! { <p class="callout warning" role="alert">{words(&fault)}</p> }.into_any()
        }
    }
}
