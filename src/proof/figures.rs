//! The best plan, the bound, and the gap closing between them.

use denge_core::Objective;
use leptos::prelude::*;

use crate::plots::{Chart, Ink, Line, Marker, Plot, Series};
use crate::units;

/// The best plan's value and the bound, at a moment of a run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Moment {
    pub seconds: f64,
    pub value: Option<f64>,
    pub bound: Option<f64>,
}

impl Moment {
    /// As a share of the larger of the two.
    pub fn gap(self) -> Option<f64> {
        let (value, bound) = self.value.zip(self.bound)?;
        Some((value - bound).abs() / value.max(bound).max(f64::MIN_POSITIVE))
    }
}

/// `now` is how the run stands, and `history` how it got there.
#[component]
pub fn Figures(
    objective: Signal<Objective>,
    now: Signal<Option<Moment>>,
    history: RwSignal<Vec<Moment>>,
) -> impl IntoView {
    let read = move |text: fn(Objective, Moment) -> Option<String>| {
        move || {
            now.get().and_then(|now| text(objective.get(), now)).unwrap_or_else(|| "–".to_owned())
        }
    };
    let value = read(|objective, now| Some(units::value(objective, now.value?)));
    let bound = read(|objective, now| Some(units::value(objective, now.bound?)));
    // Rounded up, so that only a proof reads 0.
    let gap = read(|_, now| Some(units::percent((now.gap()? * 1e3).ceil() / 1e3)));
    let chart = Memo::new(move |_| {
        chart(objective.get(), &history.read(), now.get().map_or(0.0, |it| it.seconds))
    });
    view! {
        <dl>
            <div><dt>{t!("proof-best")}</dt><dd data-figure="value">{value}</dd></div>
            <div><dt>{t!("proof-bound")}</dt><dd data-figure="bound">{bound}</dd></div>
            <div><dt>{t!("proof-gap")}</dt><dd data-figure="gap">{gap}</dd></div>
        </dl>
        <Plot title=t!("proof-plot") chart />
    }
}

fn chart(objective: Objective, history: &[Moment], now: f64) -> Chart {
    let (y_title, unit) = match objective {
        Objective::Time => (t!("axis-time"), 60.0),
        Objective::Service => (t!("proof-axis-worth"), 1.0),
        _ => (t!("axis-cost"), 1.0),
    };
    let series = |label, ink, of: fn(&Moment) -> Option<f64>| {
        let point = |it: &Moment| Some((it.seconds, of(it)?.max(0.0) / unit));
        let mut points: Vec<_> = history.iter().filter_map(point).collect();
        points.extend(points.last().map(|&(seconds, value)| (now.max(seconds), value)));
        Series { label, ink, marker: Marker::None, line: Line::Steps, points }
    };
    Chart {
        x_title: t!("proof-axis-seconds"),
        y_title,
        series: vec![
            series(t!("proof-bound"), Ink::Orange, |moment| moment.bound),
            series(t!("proof-best"), Ink::Accent, |moment| moment.value),
        ],
    }
}
