//! Both maps, and both fronts on one plot.

use denge_core::Front;
use denge_workbench::{Shared, Solution};
use leptos::prelude::*;

use super::baseline::{Differences, Pinned};
use crate::map::Map;
use crate::plots::{Axes, Ink, Line, Marker, Plot, Series};
use crate::state::Results;

#[component]
pub fn SideBySide() -> impl IntoView {
    let (pinned, results) = (expect_context::<Pinned>(), expect_context::<Results>());
    let before = Memo::new(move |_| pinned.plan(results));
    let scene_before =
        Memo::new(move |_| before.get().map_or_else(|| results.scene.get(), |it| it.scene.clone()));
    let chart = Memo::new(move |_| {
        let (old, new) = (pinned.0.get(), results.front.get());
        let plans = old.iter().flat_map(|it| it.front.plans()).chain(new.plans());
        let axes = Axes::fitting(results.is_night(), plans.map(|it| &**it));
        let series = |label, ink, marker, front: &Front<Shared<Solution>>| Series {
            label,
            ink,
            marker,
            line: Line::Steps,
            points: front.plans().iter().map(|it| axes.point(it)).collect(),
        };
        // A plan that leaves work undone has no place on a plot of the time that all the work takes.
        let old = old.filter(|it| results.is_night() || it.front.trade_off() == new.trade_off());
        let baseline =
            old.map(|it| series(t!("compare-baseline"), Ink::Muted, Marker::Ring, &it.front));
        let now = series(t!("compare-now"), Ink::Accent, Marker::Dot, &new);
        axes.chart(baseline.into_iter().chain([now]).collect())
    });
    view! {
        <div class="halves">
            <figure class="framed-map"><figcaption>{t!("compare-baseline")}</figcaption><Map scene=scene_before solution=before /></figure>
            <figure class="framed-map"><figcaption>{t!("compare-now")}</figcaption><Map scene=results.scene solution=results.shown /></figure>
            <div class="stack"><Differences /></div>
            <Plot title=t!("compare-fronts") chart />
        </div>
    }
}
