//! Every plan known, on the two counts that it is judged by. A click on a point shows that plan.

use denge_core::run::Method;
use denge_workbench::{Shared, Solution, Source};
use leptos::prelude::*;

use super::source_name;
use crate::plots::{Axes, Ink, Line, Marker, Plot, PointIndex, Series};
use crate::state::Results;
use crate::units;

/// How plans beside the front are drawn, by who made them.
const BESIDE: [(Source, Ink, Marker); 5] = [
    (Source::Method(Method::Savings), Ink::Orange, Marker::Square),
    (Source::Model, Ink::Blue, Marker::Ring),
    (Source::Opened, Ink::Muted, Marker::Cross),
    (Source::Hand, Ink::Danger, Marker::Cross),
    (Source::OneMoreVehicle, Ink::Orange, Marker::Ring),
];

#[component]
pub fn TradeOff(
    title: String,
    /// One more plan to plot, which may be for another scene.
    #[prop(optional, into)]
    extra: MaybeProp<Shared<Solution>>,
    #[prop(into)] on_pick: Callback<Shared<Solution>>,
) -> impl IntoView {
    let results = expect_context::<Results>();
    // One group for each entry of `BESIDE`, then the front.
    let groups = Memo::new(move |_| {
        let others: Vec<_> = results.others.get().into_iter().chain(extra.get()).collect();
        let made_by = |source| others.iter().filter(|it| it.source == source).cloned().collect();
        let mut groups: Vec<Vec<Shared<Solution>>> =
            BESIDE.iter().map(|&(source, ..)| made_by(source)).collect();
        groups.push(results.front.read().plans().to_vec());
        groups
    });
    let chart = Memo::new(move |_| {
        let groups = groups.get();
        let axes = Axes::fitting(results.is_night(), groups[BESIDE.len()].iter().map(|it| &**it));
        let beside = BESIDE
            .iter()
            .map(|&(source, ink, marker)| (source_name(source), ink, marker, Line::None));
        let styles = beside.chain([(t!("front"), Ink::Accent, Marker::Dot, Line::Steps)]);
        let series = styles.zip(groups).map(|((label, ink, marker, line), plans)| Series {
            label,
            ink,
            marker,
            line,
            points: plans.iter().map(|it| axes.point(it)).collect(),
        });
        axes.chart(series.collect())
    });
    // Tracked, since a proven plan can take the place of a found one at the very same point.
    let solution = move |(group, index): PointIndex| {
        groups.with(|groups| groups.get(group)?.get(index).cloned())
    };
    let describe =
        Callback::new(move |point| solution(point).map(|it| in_words(&it)).unwrap_or_default());
    let picked = Memo::new(move |_| {
        let shown = results.shown.get()?;
        groups.with(|groups| {
            groups
                .iter()
                .enumerate()
                .find_map(|(group, plans)| Some((group, plans.iter().position(|it| *it == shown)?)))
        })
    });
    let on_pick = Callback::new(move |point| solution(point).map_or((), |it| on_pick.run(it)));
    // What one more vehicle buys is the point of a night's plot, however far off it lies.
    let subject = (!untrack(|| results.is_night())).then_some(BESIDE.len());
    view! { <Plot title chart describe on_pick picked subject /> }
}

fn in_words(it: &Solution) -> String {
    let (source, cost) = (source_name(it.source), units::money(it.plan.cost));
    if it.scene.is_night() {
        let (share, vehicles) =
            (units::percent(it.outcome.share()), t!("vehicles", count = it.tours.len()));
        t!("night-point", source = source, share = share, cost = cost, vehicles = vehicles)
    } else {
        t!(
            "plan-point",
            source = source,
            time = units::duration(it.plan.makespan_seconds),
            cost = cost
        )
    }
}
