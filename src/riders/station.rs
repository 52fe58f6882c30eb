//! The selected station's day, and its failures against the stock that it starts with.

use denge_demand::{Day, StationFit, stocks};
use leptos::prelude::*;

use super::history::{Studied, Study};
use crate::plots::{Chart, Ink, Line, Marker, Plot, Series};
use crate::state::{Results, Workspace};

/// One station, and the stocks that it may start with.
struct Case<'a> {
    study: &'a Study,
    index: usize,
    tonight: u32,
    planned: Option<u32>,
}

/// Empty where there are no riders, or no station is selected.
#[component]
pub fn StationDay() -> impl IntoView {
    let Studied { study, day } = Studied::current();
    let (selected, shown) =
        (expect_context::<Workspace>().selected, expect_context::<Results>().shown);
    let content = Memo::new(move |_| {
        let study = study.get()?;
        let (scenario, index) =
            (study.scene.scenario(), study.scene.problem.station_index(selected.get()?)?);
        let [fitted_days, _] = study.demand.split_days().ok()?;
        let fit = study.demand.fit_station(&scenario.stations[index], &fitted_days)?;
        let planned = shown.get().map(|it| stocks::after_plan(scenario, &it.plan)[index]);
        let case =
            Case { study: &study, index, tonight: stocks::tonight(scenario)[index], planned };
        Some(([case.day(study.day(day.get())), case.failures(&fit)], fit))
    });
    let chart = move |at: usize| {
        Signal::derive(move || content.get().map(|it| it.0[at].clone()).unwrap_or_default())
    };
    let verdict = move || {
        let (_, fit) = content.get()?;
        Some(match fit.has_little_history() {
            true => view! { <p class="callout warning">{t!("riders-little-history", events = fit.events, target = fit.target)}</p> }.into_any(),
            false => view! { <p class="hint">{t!("riders-target", events = fit.events, target = fit.target)}</p> }.into_any(),
        })
    };
    view! {
        <Show when=move || content.with(Option::is_some)>
            <div class="station-day">
                {verdict}
                <Plot title=t!("riders-station-day") chart=chart(0) />
                <Plot title=t!("riders-station-failures") chart=chart(1) />
            </div>
        </Show>
    }
}

impl Case<'_> {
    fn day(&self, day: Day) -> Chart {
        let (demand, station) =
            (&self.study.demand, &self.study.scene.scenario().stations[self.index]);
        let [first, last] = demand.selection.hours.map(f64::from);
        let mut failed = Vec::new();
        let mut course = |start: u32| {
            let steps = demand.play(station, day, start);
            let point = |step: &denge_demand::Step| {
                (f64::from(step.second) / 3600.0, f64::from(step.stock))
            };
            failed = steps.iter().filter(|step| step.failed).map(point).collect();
            let end = (last, steps.last().map_or(start, |step| step.stock).into());
            [(first, start.into())]
                .into_iter()
                .chain(steps.iter().map(point))
                .chain([end])
                .collect()
        };
        let (without, with) = (course(self.tonight), self.planned.map(course).unwrap_or_default());
        let series = vec![
            line(t!("riders-no-plan"), Ink::Muted, Line::Steps, without),
            line(t!("riders-with-plan"), Ink::Accent, Line::Steps, with),
            marks(t!("riders-key-rider"), Ink::Danger, Marker::Cross, failed),
        ];
        Chart {
            x_title: t!("riders-axis-hour", day = day.to_string()),
            y_title: t!("riders-key-stock"),
            series,
        }
    }

    fn failures(&self, fit: &StationFit) -> Chart {
        let replay = &self.study.replay;
        let replayed =
            replay.by_starting_stock(self.index).iter().map(|it| replay.per_day(it.total()));
        let stocks = || (0_u32..).map(f64::from);
        let at = |stock: Option<u32>| {
            stock
                .and_then(|it| Some((f64::from(it), *fit.failures.get(it as usize)?)))
                .into_iter()
                .collect()
        };
        let series = vec![
            line(
                t!("riders-replayed-days"),
                Ink::Muted,
                Line::Straight,
                stocks().zip(replayed).collect(),
            ),
            line(
                t!("riders-fitted-days"),
                Ink::Blue,
                Line::Straight,
                stocks().zip(fit.failures.clone()).collect(),
            ),
            marks(t!("riders-tonight"), Ink::Orange, Marker::Square, at(Some(self.tonight))),
            marks(t!("riders-with-plan"), Ink::Accent, Marker::Dot, at(self.planned)),
        ];
        Chart { x_title: t!("riders-axis-start"), y_title: t!("riders-axis-failures"), series }
    }
}

fn line(label: String, ink: Ink, line: Line, points: Vec<(f64, f64)>) -> Series {
    Series { label, ink, marker: Marker::None, line, points }
}

fn marks(label: String, ink: Ink, marker: Marker, points: Vec<(f64, f64)>) -> Series {
    Series { label, ink, marker, line: Line::None, points }
}
