//! Which method solves, with what effort, and how its best plan improved.

use denge_core::run::Method;
use denge_core::{Objective, Scenario, exact, savings};
use leptos::prelude::*;

use crate::i18n::words;
use crate::names::method_name;
use crate::plots::{Chart, Ink, Line, Marker, Plot, Series, TimeUnit};
use crate::state::{Milestone, Results, Settings};
use crate::ui::{NumberField, SelectField};
use crate::units;

const METHODS: [Method; 3] = [Method::Search, Method::Savings, Method::Exact];

#[component]
pub fn MethodSettings() -> impl IntoView {
    super::add_texts();
    let results = expect_context::<Results>();
    let settings = results.settings;
    let method = Memo::new(move |_| settings.get().method);
    let lacks = move |method| lacking(method, results.scene.read().scenario());
    // The chosen method stays in the list, so that the list never misstates it.
    let offered = Memo::new(move |_| {
        METHODS
            .into_iter()
            .filter(|&it| it == method.get() || lacks(it).is_empty())
            .collect::<Vec<_>>()
    });
    let options =
        Signal::derive(move || offered.get().into_iter().map(method_name).collect::<Vec<_>>());
    let chosen = Signal::derive(move || {
        offered.read().iter().position(|&it| it == method.get()).unwrap_or(0)
    });
    let choose =
        move |index: usize| settings.update(|it| it.method = offered.read_untracked()[index]);
    let left_out = move || {
        let left_out = METHODS.into_iter().filter(|it| !offered.read().contains(it));
        let why = |it| t!("method-lacks", method = method_name(it), rules = lacks(it).join(", "));
        left_out.map(|it| view! { <p class="hint">{why(it)}</p> }).collect_view()
    };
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
        <SelectField label=t!("method") options value=chosen on_change=choose />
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
        {left_out}
    }
}

/// The scenario's rules that a method cannot express, by name.
fn lacking(method: Method, scenario: &Scenario) -> Vec<String> {
    let support = match method {
        Method::Savings => savings::SUPPORT,
        Method::Exact => exact::SUPPORT,
        _ => return Vec::new(),
    };
    support.lacks(scenario).map(|feature| words(&feature.label())).collect()
}

fn convergence(results: Results) -> Chart {
    let milestones = results.milestones.get();
    let unit = TimeUnit::fitting(milestones.iter().map(|it| it.makespan_seconds));
    let (y_title, value): (_, &dyn Fn(&Milestone) -> f64) = match results.objective.get() {
        Objective::Time => (unit.title(), &|it| unit.count(it.makespan_seconds)),
        Objective::Service => (t!("axis-share"), &|it| 100.0 * it.share),
        _ => (t!("axis-cost"), &|it| it.cost),
    };
    let mut points: Vec<_> = milestones.iter().map(|it| (it.seconds, value(it))).collect();
    points.extend(
        points.last().map(|&(seconds, value)| (results.effort.get().seconds.max(seconds), value)),
    );
    let series = Series {
        label: y_title.clone(),
        ink: Ink::Accent,
        marker: Marker::None,
        line: Line::Steps,
        points,
    };
    Chart { x_title: t!("axis-search-seconds"), y_title, series: vec![series] }
}
