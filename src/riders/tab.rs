//! The results tab: what the plans do for riders, or how to get some.

use denge_worker::trips::Source;
use leptos::prelude::*;

use super::client;
use super::days::Days;
use super::figures::{Figures, TradeOff};
use super::history::{COMMUTER_SEED, Studied, adopt};
use super::morning::PlayButton;
use super::reading::AddTrips;
use crate::i18n::words;
use crate::state::Workspace;
use crate::ui::{Button, Notices};
use crate::workers::TaskSlot;

#[component]
pub fn Riders() -> impl IntoView {
    let study = Studied::current().study;
    let has_riders = Memo::new(move |_| study.with(Option::is_some));
    move || if has_riders.get() { WithRiders().into_any() } else { WithoutRiders().into_any() }
}

#[component]
fn WithRiders() -> impl IntoView {
    let study = Studied::current().study;
    let days = move || study.get().map(|it| words(&it.replay.describe_days()));
    let is_flattering = move || study.get().is_some_and(|it| !it.replay.is_unseen());
    let source = move || {
        let is_invented = study.get()?.demand.is_invented();
        Some(if is_invented { t!("demand-invented") } else { t!("demand-caveat") })
    };
    view! {
        <Figures />
        <p class="hint" class:callout=is_flattering class:warning=is_flattering>{days}</p>
        <div class="row"><PlayButton /></div>
        <TradeOff />
        <p class="hint">{source}</p>
        <Days />
    }
}

#[component]
fn WithoutRiders() -> impl IntoView {
    let (workspace, notices) = (expect_context::<Workspace>(), expect_context::<Notices>());
    let has_docks =
        Memo::new(move |_| workspace.scenario().stations.iter().any(|it| it.docks.is_some()));
    let (task, is_inventing) = (TaskSlot::new(), RwSignal::new(false));
    let invent = move || {
        let (scene, source) = (workspace.scene.get_untracked(), Source::Commuters(COMMUTER_SEED));
        is_inventing.set(true);
        task.start(async move {
            let outcome = client::demand(scene.scenario(), source, Vec::new(), drop).await;
            is_inventing.set(false);
            if workspace.scene.get_untracked().lineage == scene.lineage {
                adopt(workspace, notices, outcome.map(|it| it.0).map_err(|it| it.message));
            }
        });
    };
    let ways = move || match has_docks.get() {
        true => view! {
            <div class="row wrap">
                <AddTrips label=t!("riders-add") class="primary" />
                <Button label=t!("riders-invent") on_click=invent />
            </div>
            <progress aria-label=t!("progress") hidden=move || !is_inventing.get()></progress>
            <p class="hint">{t!("riders-files-hint")}</p>
        }
        .into_any(),
        false => view! { <p class="hint">{t!("demand-no-docks")}</p> }.into_any(),
    };
    view! {
        <p>{t!("riders-intro")}</p>
        {ways}
    }
}
