//! A pinned result, and how the present one differs from it.

use denge_core::{Front, Objective};
use denge_workbench::diff::changes;
use denge_workbench::{Shared, Solution};
use leptos::prelude::*;

use super::measure::Measure;
use super::side_by_side::SideBySide;
use crate::i18n::words;
use crate::state::{Results, Workspace};
use crate::ui::{Button, Dialog};
use crate::units;

const MOST_CHANGES_LISTED: usize = 8;

#[derive(Clone)]
pub struct Baseline {
    pub front: Front<Shared<Solution>>,
    shown: Shared<Solution>,
    objective: Objective,
}

#[derive(Clone, Copy)]
pub struct Pinned(pub RwSignal<Option<Baseline>>);

impl Pinned {
    /// The plan to compare with: like with like, when the user turns to the other objective.
    pub fn plan(self, results: Results) -> Option<Shared<Solution>> {
        let (baseline, objective) = (self.0.read(), results.objective.get());
        let baseline = baseline.as_ref()?;
        let other_end = baseline.front.best(objective).filter(|_| {
            objective != baseline.objective
                && objective.trade_off() == baseline.objective.trade_off()
        });
        Some(other_end.unwrap_or(&baseline.shown).clone())
    }
}

#[component]
pub fn Comparison() -> impl IntoView {
    let (pinned, results, workspace) =
        (expect_context::<Pinned>(), expect_context::<Results>(), expect_context::<Workspace>());
    let pin = move || {
        let (front, objective) = (results.front.get_untracked(), results.objective.get_untracked());
        pinned.0.set(results.shown.get_untracked().map(|shown| Baseline {
            front,
            shown,
            objective,
        }));
    };
    let go_back = move || {
        if let Some(baseline) = untrack(|| pinned.plan(results)) {
            workspace.return_to(baseline.scene.clone());
        }
    };
    let (is_pinned, open) = (Memo::new(move |_| pinned.0.read().is_some()), RwSignal::new(false));
    let cannot_pin = Signal::derive(move || results.shown.read().is_none());
    view! {
        <div class="card" role="group" aria-label=t!("compare")>
            <h2>{t!("compare")}</h2>
            <Show when=move || is_pinned.get() fallback=|| view! { <p class="hint">{t!("compare-hint")}</p> }>
                <Differences />
            </Show>
            <div class="row wrap">
                <Button label=t!("compare-pin") class="small" disabled=cannot_pin on_click=pin />
                <Show when=move || is_pinned.get()>
                    <Button label=t!("compare-open") class="small" on_click=move || open.set(true) />
                    <Button label=t!("compare-back") class="small" on_click=go_back />
                    <Button label=t!("compare-unpin") class="small" on_click=move || pinned.0.set(None) />
                </Show>
            </div>
        </div>
        <Dialog title=t!("compare-title") open class="wide"><SideBySide /></Dialog>
    }
}

/// The measures of both plans, and what changed in the scenario.
#[component]
pub fn Differences() -> impl IntoView {
    let (pinned, results) = (expect_context::<Pinned>(), expect_context::<Results>());
    let has_night = Memo::new(move |_| {
        results.is_night() || pinned.plan(results).is_some_and(|it| it.scene.is_night())
    });
    let row = move |Measure { title, read, unit, is_gain }| {
        let (before, now) =
            (move || read(&*pinned.plan(results)?), move || read(&*results.shown.get()?));
        let [better, worse] = if is_gain { ['+', '−'] } else { ['−', '+'] };
        let change = move || Some(units::with_sign(now()? - before()?, unit));
        let led_by = move |sign: char| change().is_some_and(|text| text.starts_with(sign));
        view! {
            <tr hidden=move || before().or_else(now).is_none()>
                <th scope="row">{title}</th>
                <td class="number">{move || before().map(unit)}</td>
                <td class="number">{move || now().map_or("–".to_owned(), unit)}</td>
                <td class="number" class:better=move || led_by(better) class:worse=move || led_by(worse)>{change}</td>
            </tr>
        }
    };
    let listed = move || {
        let changes =
            changes(pinned.plan(results)?.scene.scenario(), results.scene.get().scenario());
        let mut lines: Vec<String> = changes.iter().take(MOST_CHANGES_LISTED).map(words).collect();
        match changes.len() {
            0 => lines.push(t!("change-none")),
            count if count > MOST_CHANGES_LISTED => {
                lines.push(t!("change-more", count = count - MOST_CHANGES_LISTED))
            }
            _ => {}
        }
        Some(lines.into_iter().map(|line| view! { <li>{line}</li> }).collect_view())
    };
    view! {
        <table class="table differences">
            <thead>
                <tr><td></td>{[t!("compare-baseline"), t!("compare-now"), t!("compare-change")].map(|title| view! { <th scope="col" class="number">{title}</th> })}</tr>
            </thead>
            <tbody>{move || Measure::all(has_night.get()).into_iter().map(row).collect_view()}</tbody>
        </table>
        <ul class="changes" aria-label=t!("changes")>{listed}</ul>
    }
}
