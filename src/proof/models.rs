//! Where the user chooses a model, sees its size, and runs or exports it.

use denge_core::milp::{self, Form, ModelKind, Size};
use denge_core::{NoPlan, Scenario};
use leptos::prelude::*;

use super::paragraphs;
use super::standing::LiveStanding;
use super::state::ModelRun;
use crate::state::Workspace;
use crate::ui::{Button, Icon, NumberField, SelectField, icon};

const FORMS: [Form; 2] = [Form::Strengthened, Form::AsPublished];

#[component]
pub fn Models() -> impl IntoView {
    let (run, workspace) = (expect_context::<ModelRun>(), expect_context::<Workspace>());
    let estimate = Memo::new(move |_| {
        let size = milp::estimate(&workspace.scene.read().problem, run.order.get().kind)?;
        size.check_for_tab().map(|()| size)
    });
    let built = Memo::new(move |_| run.standing.read().as_ref().and_then(|standing| standing.size));
    let size = move || {
        match (estimate.get(), built.get()) {
        (Err(refusal), _) => refused(&refusal, workspace).into_any(),
        (Ok(estimate), built) => {
            view! { <p class="hint model-size">{size_text(built.unwrap_or(estimate), built.is_some())}</p> }.into_any()
        }
    }
    };
    let is_refused = Signal::derive(move || estimate.read().is_err());
    let act = move |_| if untrack(|| run.is_running()) { run.stop() } else { run.solve() };
    view! {
        <h2>{t!("proof-models")}</h2>
        <Choice />
        {size}
        <div class="row">
            <button type="button" class="button" disabled=is_refused on:click=act>
                {move || view! { <Icon path=if run.is_running() { icon::STOP } else { icon::PLAY } /> }}
                {move || if run.is_running() { t!("stop") } else { t!("proof-solve") }}
            </button>
            <Button label=t!("proof-export") icon=icon::DOWNLOAD disabled=is_refused on_click=move || run.export() />
        </div>
        <LiveStanding />
    }
}

#[component]
fn Choice() -> impl IntoView {
    let order = expect_context::<ModelRun>().order;
    let kinds = ModelKind::ALL
        .map(|kind| t!("proof-model-name", name = kind.name(), model = kind.to_string()));
    let kind = Signal::derive(move || {
        ModelKind::ALL.iter().position(|&it| it == order.get().kind).unwrap_or(0)
    });
    let form =
        Signal::derive(move || FORMS.iter().position(|&it| it == order.get().form).unwrap_or(0));
    let about = move || match order.get().form {
        Form::Strengthened => t!("proof-strengthened-hint"),
        Form::AsPublished => t!("proof-published-hint"),
    };
    view! {
        <SelectField label=t!("proof-model") options=kinds.to_vec() value=kind on_change=move |index: usize| order.update(|it| it.kind = ModelKind::ALL[index]) />
        <div class="fields">
            <SelectField label=t!("proof-form") options=vec![t!("proof-strengthened"), t!("proof-published")] value=form on_change=move |index: usize| order.update(|it| it.form = FORMS[index]) />
            <NumberField label=t!("proof-time-limit") unit=t!("unit-s") min=1.0 max=7200.0 value=Signal::derive(move || order.get().seconds) on_change=move |value: f64| order.update(|it| it.seconds = value) />
        </div>
        <p class="hint">{about}</p>
    }
}

fn size_text(size: Size, is_built: bool) -> String {
    t!(
        "proof-size",
        kind = if is_built { "built" } else { "estimate" },
        nodes = size.nodes,
        columns = size.columns,
        binaries = size.binaries,
        rows = size.rows,
    )
}

fn refused(refusal: &NoPlan, workspace: Workspace) -> impl IntoView + use<> {
    let is_too_general = refusal
        .reasons
        .iter()
        .all(|reason| matches!(&*reason.key, "model-one-type" | "model-no-swaps"));
    let apply = move || {
        workspace.edit(simplify);
    };
    view! {
        <div class="callout" role="status">
            {paragraphs(&refusal.reasons)}
            {is_too_general.then(|| view! { <Button label=t!("proof-simplify") on_click=apply /> })}
        </div>
    }
}

/// The problem of k-MMs and PZ-MM: no swaps, and every vehicle as large as the largest.
fn simplify(scenario: &mut Scenario) {
    let count = scenario.fleet.iter().map(|kind| kind.count).sum();
    let largest =
        scenario.fleet.drain(..).filter(|kind| kind.count > 0).max_by_key(|kind| kind.bikes);
    scenario.fleet.extend(largest.map(|kind| kind.with(|new| new.count = count)));
    scenario.stations.iter_mut().for_each(|station| station.swaps = 0);
}
