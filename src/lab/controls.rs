//! The design of a run, and its start, progress and export.

use denge_core::milp::Form;
use denge_studies::{Design, SizeClass, Study, Trial, to_csv};
use leptos::prelude::*;

use super::run::Lab;
use super::table::solver_name;
use crate::i18n::words;
use crate::ui::{Button, NumberField, SelectField, download, icon};
use crate::units;

const FORMS: [Form; 2] = [Form::AsPublished, Form::Strengthened];
/// The paper's own limit.
const MAX_SECONDS: f64 = 7200.0;

#[component]
pub fn Controls() -> impl IntoView {
    let lab = expect_context::<Lab>();
    let is_running = Signal::derive(move || lab.trial.with(Option::is_some));
    let toggle = move |_| if is_running.get_untracked() { lab.stop() } else { lab.run() };
    let export = move || {
        let csv = to_csv(&lab.outcomes.read_untracked(), untrack(|| lab.shown_design()).form);
        download("denge-lab.csv", "text/csv", csv.as_bytes());
    };
    let longest = move || {
        t!(
            "lab-longest",
            time = units::duration(lab.design.get().trials().iter().map(|it| it.seconds).sum())
        )
    };
    let total = Memo::new(move |_| lab.shown_design().trials().len());
    let done = move || lab.outcomes.with(Vec::len);
    let state = move || match lab.ran.get() {
        None => "idle",
        Some(_) if is_running.get() => "running",
        Some(_) if done() < total.get() => "stopped",
        Some(_) => "done",
    };
    view! {
        <fieldset class="fields" disabled=is_running>{fields(lab.design)}</fieldset>
        <p class="hint">{longest}" "{move || (lab.design.get().form == Form::Strengthened).then(|| t!("lab-strengthened-hint"))}</p>
        <div class="row wrap">
            <button type="button" class="button primary" on:click=toggle>{move || if is_running.get() { t!("stop") } else { t!("lab-run") }}</button>
            <Button label=t!("lab-export") icon=icon::DOWNLOAD disabled=Signal::derive(move || done() == 0) on_click=export />
        </div>
        <div class="lab-progress" data-state=state>
            <progress aria-label=t!("progress") hidden=move || !is_running.get() max=total value=done></progress>
            <p role="status">{move || t!("lab-state", state = state(), done = done(), total = total.get())}</p>
            <p class="hint">{move || lab.trial.get().map(describe)}</p>
        </div>
        {move || lab.fault.get().map(|fault| view! { <p class="callout error" role="alert">{words(&fault)}</p> })}
    }
}

fn fields(design: RwSignal<Design>) -> impl IntoView {
    let number = move |read: fn(Design) -> f64| Signal::derive(move || read(design.get()));
    let index = move |read: fn(Design) -> usize| Signal::derive(move || read(design.get()));
    let classes = SizeClass::ALL.map(|class| {
        let (least, most) = class.stations().into_inner();
        t!("lab-class-option", class = class as u32, least = least, most = most)
    });
    let studies =
        vec![t!("lab-all"), t!("lab-formulations"), t!("lab-methods"), t!("lab-extremes")];
    let choose_study =
        move |at: usize| design.write().only = at.checked_sub(1).map(|at| Study::ALL[at]);
    view! {
        <SelectField label=t!("lab-studies") options=studies value=index(|it| it.only.map_or(0, |only| only as usize)) on_change=choose_study />
        <SelectField label=t!("lab-class") options=classes.to_vec() value=index(|it| it.class as usize) on_change=move |at: usize| design.write().class = SizeClass::ALL[at] />
        <NumberField label=t!("lab-count") whole=true min=1.0 max=Design::MAX_COUNT.into() value=number(|it| it.count.into()) on_change=move |count: f64| design.write().count = count as u32 />
        <NumberField label=t!("lab-seed") whole=true value=number(|it| it.seed.into()) on_change=move |seed: f64| design.write().seed = seed as u32 />
        <NumberField label=t!("lab-limit") unit=t!("unit-s") min=0.1 max=MAX_SECONDS value=number(|it| it.seconds) on_change=move |seconds: f64| design.write().seconds = seconds />
        <SelectField label=t!("lab-form") options=vec![t!("lab-form-published"), t!("lab-form-strengthened")] value=index(|it| usize::from(it.form == FORMS[1])) on_change=move |at: usize| design.write().form = FORMS[at] />
    }
}

fn describe(trial: Trial) -> String {
    t!(
        "lab-trial",
        solver = solver_name(trial.solver),
        instance = trial.instance,
        stations = trial.stations
    )
}
