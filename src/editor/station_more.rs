//! What a night adds to a station: broken bikes, what its work is worth, and its stock.

use denge_core::limits::MAX_WORK;
use denge_core::{BikeWorth, Station};
use denge_text::msg;
use leptos::prelude::*;

use super::handle::Handle;
use crate::ui::{Notices, NumberField, OptionalNumberField, TextField};

#[component]
pub fn StationMore(station: Handle<Station>) -> impl IntoView {
    let notices = expect_context::<Notices>();
    let set_worth = move |text: String| match parse_worth(&text) {
        Some(worth) => station.edit(|it| it.bike_worth = worth),
        None => notices.error(msg!("station-bad-worth", text = text)),
    };
    view! {
        <TextField label=t!("station-bike-worth") value=station.read(|it| spell_worth(&it.bike_worth)) on_change=set_worth />
        <p class="hint">{t!("station-bike-worth-hint")}</p>
        <div class="fields">
            <NumberField label=t!("station-broken") whole=true max=MAX_WORK as f64 value=station.read(|it| f64::from(it.broken)) on_change=station.write(|it, count: f64| it.broken = count as u32) />
            <NumberField label=t!("station-broken-worth") value=station.read(|it| it.broken_worth) on_change=station.write(|it, worth| it.broken_worth = worth) />
            <OptionalNumberField label=t!("station-stock") whole=true blank=t!("unknown") value=station.read(|it| it.stock.map(f64::from)) on_change=station.write(|it, count: Option<f64>| it.stock = count.map(|it| it as u32)) />
            <OptionalNumberField label=t!("station-docks") whole=true blank=t!("unknown") value=station.read(|it| it.docks.map(f64::from)) on_change=station.write(|it, count: Option<f64>| it.docks = count.map(|it| it as u32)) />
            <NumberField label=t!("station-swap-worth") value=station.read(|it| it.swap_worth) on_change=station.write(|it, worth| it.swap_worth = worth) />
        </div>
    }
}

fn spell_worth(worth: &BikeWorth) -> String {
    match worth {
        BikeWorth::List(worths) => worths.iter().map(f64::to_string).collect::<Vec<_>>().join(" "),
        same => same.next(0).to_string(),
    }
}

/// Numbers between spaces or semicolons, with a point or a comma as the decimal mark.
fn parse_worth(text: &str) -> Option<BikeWorth> {
    let words =
        text.split([' ', ';']).map(|it| it.trim_end_matches(',')).filter(|it| !it.is_empty());
    let worths: Vec<f64> =
        words.map(|it| it.replace(',', ".").parse().ok()).collect::<Option<_>>()?;
    match worths[..] {
        [] => None,
        [each] => Some(BikeWorth::Each(each)),
        _ => Some(BikeWorth::List(worths.into())),
    }
}
