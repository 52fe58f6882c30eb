//! What the checker says of a draft, sorted into mistakes and work still to do.

use denge_core::checker::{self, Violation};
use denge_core::{Plan, Route};
use denge_workbench::Scene;
use leptos::prelude::*;

use super::draft::still_needed;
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
    pub plan: Option<Plan>,
}

impl Findings {
    pub fn of(scene: &Scene, routes: &[Route]) -> Self {
        let problem = &scene.problem;
        let violations = checker::check(scene.scenario(), &sketch(scene, routes)).violations;
        let plan = violations.is_empty().then(|| Plan::from_routes(problem, routes));
        let is_unfinished = |violation: &Violation| {
            let left = || still_needed(problem, routes, violation.station.map_or(1, |it| it + 1));
            match &*violation.message.key {
                "check-surplus" => left().0 > 0,
                "check-deficit" => left().0 < 0,
                "check-swaps" => left().1 > 0,
                key => key == "check-unvisited",
            }
        };
        let (unfinished, mistakes) = violations.into_iter().partition(is_unfinished);
        Self { mistakes, unfinished, plan }
    }

    pub fn marks(&self) -> Vec<Mark> {
        self.mistakes.iter().filter_map(|it| Some(Mark::Fault(it.station? + 1))).collect()
    }
}

pub fn view(findings: Memo<Findings>) -> AnyView {
    let mistakes = move || list("callout error", t!("hand-mistakes"), &findings.read().mistakes);
    let unfinished = move || list("card", t!("hand-unfinished"), &findings.read().unfinished);
    let done = move || {
        findings.read().plan.is_some().then(|| view! { <p class="callout finished"><Icon path=icon::CHECK />{t!("hand-finished")}</p> })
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
