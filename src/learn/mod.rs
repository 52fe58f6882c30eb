//! Lessons, s-CWT step by step, and planning by hand. Each has its own address under `#learn/`.

mod hand;
mod lessons;
mod maths;
mod stepper;
mod subject;

use denge_core::{Plan, Route as Way, Stop, Tour, Visit};
use denge_stored::link::Purpose;
use denge_workbench::Scene;
use leptos::html::Nav;
use leptos::prelude::*;

use crate::i18n::words;
use crate::state::{Route, provide_lasting};
use crate::workers::Failure;
use lessons::LESSONS;
use subject::Subject;

const STEPS: &str = "learn/steps";
const HAND: &str = "learn/hand";
const HAND_NIGHT: &str = "learn/hand/night";

#[derive(Clone, PartialEq)]
enum Screen {
    Lesson(usize),
    Steps,
    Hand,
    Challenge(String),
}

impl Screen {
    /// An address that names nothing leads to the first lesson.
    fn at(fragment: &str) -> Self {
        let name = fragment.strip_prefix("learn/").unwrap_or_default();
        match fragment {
            STEPS => Self::Steps,
            HAND | HAND_NIGHT => Self::Hand,
            _ if Purpose::of(name) == Some(Purpose::Challenge) => Self::Challenge(name.to_owned()),
            _ => Self::Lesson(LESSONS.iter().position(|it| it.slug == name).unwrap_or(0)),
        }
    }
}

#[component]
pub fn LearnPage() -> impl IntoView {
    provide_lasting(Subject::new);
    provide_lasting(hand::Drafts::default);
    let route = expect_context::<Route>();
    let subject = expect_context::<Subject>();
    let follow_link = move || {
        if *route.fragment.read() == HAND_NIGHT {
            subject.take_the_night();
        }
    };
    untrack(follow_link);
    Effect::new(follow_link);
    let screen = Memo::new(move |_| route.fragment.with(|fragment| Screen::at(fragment)));
    let content = move |screen: Screen| match screen {
        Screen::Lesson(index) => lessons::screen(index),
        Screen::Steps => stepper::screen(),
        Screen::Hand => hand::screen(),
        Screen::Challenge(link) => hand::challenge(&link),
    };
    view! { <main class="learn">{contents(screen)}{anew(screen, content)}</main> }
}

fn contents(screen: Memo<Screen>) -> impl IntoView {
    let strip = NodeRef::<Nav>::new();
    // On a narrow screen the strip scrolls, and the page may have been left far down.
    Effect::new(move || {
        screen.track();
        window().scroll_to_with_x_and_y(0.0, 0.0);
        request_animation_frame(move || {
            let Some(strip) = strip.try_get_untracked().flatten() else { return };
            if let Ok(Some(link)) = strip.query_selector("[aria-current]") {
                let left = link.get_bounding_client_rect().left() as i32;
                strip.set_scroll_left(strip.scroll_left() + left - strip.client_width() / 3);
            }
        });
    });
    let lessons = LESSONS.iter().enumerate().map(|(index, lesson)| {
        (Screen::Lesson(index), lesson.fragment(), (lesson.name)(), "lesson-link")
    });
    let tools = [
        (Screen::Steps, STEPS.to_owned(), t!("steps-title"), "tool-link"),
        (Screen::Hand, HAND.to_owned(), t!("hand-title"), "tool-link"),
    ];
    let link = |(target, fragment, name, class): (Screen, String, String, &'static str)| {
        let current = move || screen.with(|it| *it == target).then_some("page");
        view! { <a class=class href=format!("#{fragment}") aria-current=current>{name}</a> }
    };
    let links: Vec<_> = lessons.chain(tools).map(link).collect();
    view! { <nav class="learn-contents" aria-label=t!("learn-contents") node_ref=strip>{links}</nav> }
}

/// Builds a view from scratch for each value, instead of patching the last.
fn anew<T: Clone + PartialEq + Send + Sync + 'static>(
    value: Memo<T>,
    build: impl Fn(T) -> AnyView + Clone + Send + 'static,
) -> AnyView {
    let turn = Memo::new(move |last: Option<&u32>| {
        value.track();
        last.map_or(0, |last| last + 1)
    });
    let build = move |_| untrack(|| build(value.get()));
    view! { <For each=move || [turn.get()] key=|turn| *turn children=build /> }.into_any()
}

/// The parts of a screen. On a phone they stand in this order, one below the other.
struct Layout {
    intro: AnyView,
    stage: AnyView,
    work: AnyView,
    side: AnyView,
}

impl Layout {
    fn view(self, class: &'static str) -> AnyView {
        view! {
            <div class=format!("learn-screen {class}")>
                <div class="learn-text" tabindex="0">
                    <section class="learn-intro">{self.intro}</section>
                    <section class="learn-work">{self.work}</section>
                </div>
                <section class="learn-stage" aria-label=t!("stage")>{self.stage}</section>
                <section class="learn-side" tabindex="0">{self.side}</section>
            </div>
        }
        .into_any()
    }
}

/// A paragraph for each line of a catalogue text, with `_terms_` set in bold.
fn prose(text: &str) -> AnyView {
    let piece = |(index, text): (usize, &str)| match index % 2 {
        0 => text.to_owned().into_any(),
        _ => view! { <strong>{text.to_owned()}</strong> }.into_any(),
    };
    let paragraph =
        |line: &str| view! { <p>{line.split('_').enumerate().map(piece).collect_view()}</p> };
    text.lines().map(paragraph).collect_view().into_any()
}

fn complaint(failure: &Failure) -> AnyView {
    let reasons: Vec<String> = failure.reasons().iter().map(words).collect();
    view! { <p class="callout error" role="alert">{reasons.join(" ")}</p> }.into_any()
}

/// Tours in the making as a plan that states no totals. Unlike [`Plan::from_routes`] it keeps
/// every route and stop, so each tour keeps its number and its colour.
fn sketch(scene: &Scene, ways: &[Way]) -> Plan {
    let problem = &scene.problem;
    let stop = |visit: &Visit| {
        let mut stop = Stop::at_station("", visit.bikes, visit.swaps);
        (stop.place, stop.broken) = (problem.id_of(visit.place), visit.broken);
        stop
    };
    let tour = |way: &Way| {
        let stops = way.visits.iter().map(stop).collect();
        Tour::new(&problem.fleet()[way.vehicle].name, way.start_load(problem), stops)
    };
    Plan::of_tours(scene.scenario().version(), ways.iter().map(tour).collect())
}
