//! What the checker says of a draft, sorted into mistakes and work still to do.

use denge_core::checker::{self, Violation};
use denge_core::{Plan, Route};
use denge_workbench::{Scene, Shared, Solution, Source};
use leptos::prelude::*;

use super::suggestion::still_needed;
use crate::i18n::words;
use crate::learn::sketch;
use crate::map::Mark;
use crate::ui::{Icon, icon};

const MOST_LISTED: usize = 8;

#[derive(Clone, PartialEq)]
pub struct Findings {
    mistakes: Vec<Violation>,
    unfinished: Vec<Violation>,
    /// The plan, once it keeps every rule.
    pub solution: Option<Shared<Solution>>,
    pub marks: Vec<Mark>,
}

impl Findings {
    pub fn of(scene: &Shared<Scene>, routes: &[Route]) -> Self {
        let problem = &scene.problem;
        let violations = checker::check(scene.scenario(), &sketch(scene, routes)).violations;
        let is_begun = !scene.is_night() || routes.iter().any(|it| !it.visits.is_empty());
        let solution = (violations.is_empty() && is_begun)
            .then(|| Solution::new(scene, Plan::from_routes(problem, routes), Source::Hand));
        let place = |it: &Violation| Some(it.station? + problem.station_places().start);
        let is_unfinished = |violation: &Violation| {
            let left = place(violation).map(|place| still_needed(problem, routes, place));
            match (&*violation.message.key, left) {
                ("check-surplus", Some(left)) => left.bikes > 0,
                ("check-deficit", Some(left)) => left.bikes < 0,
                ("check-swaps", Some(left)) => left.swaps > 0,
                ("check-broken", Some(left)) => left.broken > 0,
                // Bikes that the depot has no room for are still to be dropped.
                (key, _) => matches!(key, "check-unvisited" | "check-room"),
            }
        };
        let (unfinished, mistakes): (_, Vec<_>) = violations.into_iter().partition(is_unfinished);
        let marks = mistakes.iter().filter_map(place).map(Mark::Fault).collect();
        Self { mistakes, unfinished, solution, marks }
    }
}

pub fn view(findings: Memo<Findings>) -> AnyView {
    let mistakes = move || list("callout error", t!("hand-mistakes"), &findings.read().mistakes);
    let unfinished = move || list("card", t!("hand-unfinished"), &findings.read().unfinished);
    let done = move || {
        let is_night = findings.read().solution.as_ref()?.scene.is_night();
        let text = if is_night { t!("hand-finished-night") } else { t!("hand-finished") };
        Some(view! { <p class="callout finished"><Icon path=icon::CHECK />{text}</p> })
    };
    view! { <div class="findings" aria-live="polite">{mistakes}{done}</div>{unfinished} }.into_any()
}

fn list(class: &'static str, title: String, violations: &[Violation]) -> Option<AnyView> {
    let mut lines: Vec<String> =
        violations.iter().take(MOST_LISTED).map(|it| words(&it.message)).collect();
    if violations.len() > MOST_LISTED {
        lines.push(t!("hand-more", count = violations.len() - MOST_LISTED));
    }
    let items = lines.into_iter().map(|line| view! { <li>{line}</li> }).collect_view();
    (!violations.is_empty()).then(|| {
        view! { <div class=class><h2>{title}</h2><ul class="listed">{items}</ul></div> }.into_any()
    })
}
