//! The editor's section on streets.

use denge_travel::SPEED_FACTORS;
use denge_workbench::projection::Projection;
use leptos::html::Input;
use leptos::prelude::*;

use super::Streets;
use super::catch_up::estimates;
use super::help::WhereToGetOne;
use super::intake::{Intake, Phase};
use super::settings::Settings;
use crate::i18n::words;
use crate::state::Workspace;
use crate::ui::{Button, Fold, NumberField, Toggle, icon};

#[component]
pub fn StreetsPanel() -> impl IntoView {
    let (intake, workspace) = (Intake::current(), expect_context::<Workspace>());
    let has_streets = Memo::new(move |_| workspace.scene.read().attached::<Streets>().is_some());
    let is_on_globe = move || workspace.scene.read().projection == Projection::Mercator;
    view! {
        <Show when=move || has_streets.get()><Choices /><Estimated /></Show>
        <Show when=move || intake.phase.read().is_some()><Working /></Show>
        <Show when=is_on_globe>
            <p class="hint" hidden=has_streets>{t!("streets-invitation")}</p>
            {move || view! { <AddExtract label=if has_streets.get() { t!("streets-replace") } else { t!("streets-add") } /> }}
            <Fold label=t!("streets-where")><WhereToGetOne /></Fold>
        </Show>
    }
}

#[component]
pub fn Working() -> impl IntoView {
    let intake = Intake::current();
    let label = move || match intake.phase.get() {
        Some(Phase::Fetching) => t!("streets-fetching"),
        Some(Phase::Reading) => t!("streets-reading"),
        _ => t!("streets-routing"),
    };
    // With no value, the bar shows that work goes on and claims no share of it.
    let share = move || Some(intake.progress.get()).filter(|&it| it > 0.0).map(|it| it.to_string());
    view! {
        <div class="streets-working">
            <p role="status">{label}</p>
            <progress aria-label=label value=share></progress>
            <Button label=t!("streets-cancel") on_click=move || intake.cancel() />
        </div>
    }
}

#[component]
fn AddExtract(label: String) -> impl IntoView {
    let (intake, input) = (Intake::current(), NodeRef::<Input>::new());
    let chosen = move |event| {
        let input: web_sys::HtmlInputElement = event_target(&event);
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            input.set_value("");
            intake.add_extract(async { Ok(file.into()) });
        }
    };
    view! {
        <Button label icon=icon::STREETS on_click=move || _ = input.get_untracked().map(|it| it.click()) />
        <input type="file" class="extract-file" hidden node_ref=input on:change=chosen />
    }
}

#[component]
fn Choices() -> impl IntoView {
    let (intake, workspace) = (Intake::current(), expect_context::<Workspace>());
    // Tracks the phase, so that a cancelled change is taken back on screen too.
    let settings =
        Signal::derive(move || intake.phase.with(|_| Settings::of(&workspace.scene.get())));
    let with_times = Signal::derive(move || settings.get().with_times);
    let (min, max) = SPEED_FACTORS.into_inner();
    view! {
        <Toggle label=t!("streets-times") hint=t!("streets-times-hint") value=with_times on_change=move |on| intake.change(|it| it.with_times = on) />
        <Show when=move || with_times.get()>
            <NumberField label=t!("streets-speed-factor") unit="×".to_owned() min max value=Signal::derive(move || settings.get().speed_factor) on_change=move |factor| intake.change(|it| it.speed_factor = factor) />
            <p class="hint">{t!("streets-speed-factor-hint")}</p>
        </Show>
        <Toggle label=t!("streets-bicycles") hint=t!("streets-bicycles-hint") value=Signal::derive(move || settings.get().with_bicycles) on_change=move |on| intake.change(|it| it.with_bicycles = on) />
    }
}

#[component]
fn Estimated() -> impl IntoView {
    let workspace = expect_context::<Workspace>();
    let estimates = Memo::new(move |_| estimates(&workspace.scene.get()));
    let item = move |it: denge_travel::Estimate| {
        view! { <li><button type="button" on:click=move |_| workspace.selected.set(Some(it.place))>{words(&it.reason)}</button></li> }
    };
    view! {
        <Show when=move || !estimates.read().is_empty()>
            <div class="callout warning streets-estimated">
                <p>{move || t!("streets-estimated", count = estimates.read().len())}</p>
                <ul>{move || estimates.get().into_iter().map(item).collect_view()}</ul>
            </div>
        </Show>
    }
}
