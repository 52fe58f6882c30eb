//! Which method solves, with what effort, and how its best plan improved.

use denge_core::Objective;
use denge_core::run::Method;
use leptos::prelude::*;

use crate::plots::{Chart, Ink, Line, Marker, Plot, Series};
use crate::state::{Results, Settings};
use crate::ui::{NumberField, SelectField};
use crate::units;

const METHODS: [Method; 3] = [Method::Search, Method::Savings, Method::Exact];

#[component]
pub fn MethodSettings() -> impl IntoView {
    let results = expect_context::<Results>();
    let settings = results.settings;
    let method = Memo::new(move |_| settings.get().method);
    let chosen =
        Signal::derive(move || METHODS.iter().position(|&it| it == method.get()).unwrap_or(0));
    let about = move || match method.get() {
        Method::Savings => t!("method-savings-hint"),
        Method::Exact => t!("method-exact-hint"),
        _ => t!("method-search-hint"),
    };
    let stations = move || results.scene.with(|scene| scene.scenario().stations.len());
    let seconds = Signal::derive(move || settings.get().seconds_for(stations()));
    let workers = Signal::derive(move || settings.get().workers_for(stations()) as f64);
    let rate = move || {
        let effort = results.effort.get();
        t!(
            "method-effort",
            iterations = effort.iterations,
            seconds = units::number(effort.seconds, 2)
        )
    };
    view! {
        <SelectField label=t!("method") options=METHODS.map(crate::results::method_name).to_vec() value=chosen on_change=move |index: usize| settings.update(|it| it.method = METHODS[index]) />
        <p class="hint">{about}</p>
        <Show when=move || method.get() == Method::Search>
            <div class="fields three">
                <NumberField label=t!("method-seconds") unit=t!("unit-s") min=0.1 max=3600.0 value=seconds on_change=move |value: f64| settings.update(|it| it.seconds = Some(value)) />
                <NumberField label=t!("method-workers") whole=true min=1.0 max=Settings::MAX_WORKERS as f64 value=workers on_change=move |value: f64| settings.update(|it| it.workers = Some(value as usize)) />
                <NumberField label=t!("method-seed") whole=true value=Signal::derive(move || f64::from(settings.get().seed)) on_change=move |value: f64| settings.update(|it| it.seed = value as u32) />
            </div>
            <Plot title=t!("convergence") chart=Memo::new(move |_| convergence(results)) />
            <p class="hint effort">{rate}</p>
        </Show>
    }
}

fn convergence(results: Results) -> Chart {
    let objective = results.objective.get();
    let mut points: Vec<(f64, f64)> = results.milestones.with(|milestones| {
        let values = milestones.iter().map(|it| {
            (
                it.seconds,
                if objective == Objective::Time { it.makespan_seconds / 60.0 } else { it.cost },
            )
        });
        values.collect()
    });
    points.extend(
        points.last().map(|&(seconds, value)| (results.effort.get().seconds.max(seconds), value)),
    );
    let y_title = if objective == Objective::Time { t!("axis-time") } else { t!("axis-cost") };
    let series = Series {
        label: y_title.clone(),
        ink: Ink::Accent,
        marker: Marker::None,
        line: Line::Steps,
        points,
    };
    Chart { x_title: t!("axis-search-seconds"), y_title, series: vec![series] }
}
