//! A lesson's screen: its text, and its scenario under the real solver.

mod course;
mod exhibits;
mod knob;
mod model;
mod night;

use denge_core::savings;
use denge_workbench::{Scene, Shared};
use leptos::prelude::*;

use super::subject::{Subject, built_in};
use super::{HAND, Layout, STEPS, prose};
use crate::map::Map;
use crate::names::with_local_fleet;
use crate::player::Player;
use crate::results::{Outcome, TourList};
use crate::riders::DayReplay;
use crate::state::{Clock, Results, Route, Settings, Workspace};
use crate::streets::opening_town;
use crate::timeline::Timeline;
use crate::ui::{Button, IconButton, Notices, icon};
pub use course::LESSONS;
use course::Lesson;
pub use night::short_night;

pub fn screen(index: usize) -> AnyView {
    let lesson = &LESSONS[index];
    let [title, text, task, answer] = (lesson.texts)();
    let planner = expect_context::<Workspace>();
    // With a workspace of its own, nothing done in a lesson touches the user's scenario.
    let workspace = Workspace::new(start(lesson), expect_context::<Notices>());
    let settings = Settings { workers: Some(1), ..Settings::default() };
    let results = Results::follow(workspace.scene.into(), settings);
    results.objective.set(lesson.objective);
    provide_context(workspace);
    provide_context(results);
    let (shown, focus) = (results.shown, RwSignal::new(None));
    let clock = Clock::new(shown.into());

    let intro = view! {
        <p class="kicker">{t!("lesson-count", number = index + 1, count = LESSONS.len())}</p>
        <h2>{title}</h2>
        {prose(&text)}
    };
    let stage = if lesson.slug == night::RIDERS.slug {
        view! { <DayReplay scene=workspace.scene solution=shown /> }.into_any()
    } else {
        view! {
            <Map scene=workspace.scene solution=shown clock focus />
            <Player clock />
            <Timeline solution=shown clock focus />
        }
        .into_any()
    };
    let side = view! {
        <div class="callout task">
            <div class="row">
                <h2>{t!("lesson-try")}</h2>
                <IconButton label=t!("lesson-reset") icon=icon::UNDO on_click=move || workspace.return_to(start(lesson)) />
            </div>
            <p>{task}</p>
            {lesson.knobs.iter().map(|knob| knob.view(workspace)).collect_view()}
            <details><summary>{t!("lesson-answer")}</summary><p>{answer}</p></details>
        </div>
        {lesson.exhibit.map(|exhibit| exhibit(results))}
        <Outcome />
        <TourList solution=shown clock focus />
    };
    let work =
        view! { {(lesson.slug == "proofs").then(model::view)}{onward(index, workspace, planner)} };
    let (intro, work, side) = (intro.into_any(), work.into_any(), side.into_any());
    let is_plotted = matches!(lesson.slug, "trade-off" | "undone");
    Layout { intro, stage, work, side }.view(if is_plotted { "lesson plotted" } else { "lesson" })
}

fn start(lesson: &Lesson) -> Shared<Scene> {
    let scenario = with_local_fleet((lesson.scenario)()).named((lesson.name)());
    if lesson.slug == night::STREETS.slug {
        return Scene::with_attachments(scenario, opening_town().1).expect("the town is valid");
    }
    built_in(scenario)
}

/// The way to the next lesson, and to the tools with this lesson's scenario.
fn onward(index: usize, lesson: Workspace, planner: Workspace) -> AnyView {
    let (route, subject) = (expect_context::<Route>(), expect_context::<Subject>());
    let (fragment, name) = match LESSONS.get(index + 1) {
        Some(next) => (next.fragment(), (next.name)()),
        None => (STEPS.to_owned(), t!("steps-title")),
    };
    let tools =
        [(t!("steps-title"), STEPS), (t!("hand-title"), HAND), (t!("lesson-to-planner"), "")];
    let tool = move |(label, fragment): (String, &'static str)| {
        let go = move || {
            let scene = lesson.scene.get_untracked();
            match fragment {
                "" => planner.return_to(scene),
                _ => subject.take_from_lesson(scene),
            }
            route.go(fragment);
        };
        let is_refused =
            move || fragment == STEPS && savings::SUPPORT.check(&lesson.scenario()).is_err();
        view! { <Button label class="small" on_click=go disabled=Signal::derive(is_refused) /> }
    };
    view! {
        <a class="button primary next" href=format!("#{fragment}")>{t!("lesson-next", name = name)}</a>
        <div class="stack take-along">
            <p class="hint">{t!("lesson-take-along")}</p>
            <div class="row wrap">{tools.map(tool)}</div>
        </div>
    }
    .into_any()
}
