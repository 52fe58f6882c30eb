//! The fields of a night's assumptions.

use denge_files::{Choice, Night, Purpose};
use leptos::prelude::*;

use super::Importer;
use super::choices::{Number, Select, offered};
use crate::ui::{NumberField, Toggle};

/// The question, the vans and the shift, with the rest folded away.
pub fn fields(importer: Importer) -> impl IntoView {
    let purpose = Select {
        label: t!("files-purpose"),
        options: |_, _| vec![t!("files-purpose-everything"), t!("files-purpose-night")],
        get: |_, report| Some(report.is_night.into()),
        set: |options, _, at| options.purpose = [Purpose::Everything, Purpose::Night][at],
    };
    let vans = Signal::derive(move || {
        let assumed = importer.scene.get().map(|it| it.scenario().vehicle_count() as f64);
        importer.options.read().night.vehicles.map(f64::from).or(assumed).unwrap_or(1.0)
    });
    let set_vans = move |count: f64| importer.choose(|it| it.night.vehicles = Some(count as u32));
    let shift = Number {
        label: t!("files-shift"),
        unit: None,
        range: (0.25, 168.0),
        get: |it| it.night.shift_seconds.unwrap_or(Night::USUAL_SHIFT_SECONDS) / 3600.0,
        set: |it, hours| it.night.shift_seconds = Some(hours * 3600.0),
    };
    let is_night = move || importer.report.read().is_night;
    view! {
        {offered(importer, (Choice::Purpose, purpose.field(importer)))}
        <div class="import-pair" hidden=move || !is_night()>
            <NumberField label=t!("files-vans") min=1.0 max=1000.0 whole=true value=vans on_change=set_vans />
            {shift.field(importer, false)}
        </div>
        <details class="import-more" hidden=move || !is_night()>
            <summary>{t!("files-night-more")}</summary>
            {rare(importer).into_iter().map(|field| offered(importer, field)).collect_view()}
        </details>
    }
}

fn rare(importer: Importer) -> Vec<(Choice, AnyView)> {
    let number = |label, least, whole, get, set| {
        Number { label, unit: None, range: (least, 10_000.0), get, set }.field(importer, whole)
    };
    let toggle = |label, get: fn(&Night) -> bool, set: fn(&mut Night, bool)| {
        let value = Signal::derive(move || get(&importer.options.read().night));
        let on_change = move |on| importer.choose(|options| set(&mut options.night, on));
        view! { <Toggle label value on_change /> }.into_any()
    };
    macro_rules! count {
        ($key:literal, $least:literal, $field:ident) => {
            number(
                t!($key),
                $least,
                true,
                |it| it.night.$field.into(),
                |it, count| it.night.$field = count as u32,
            )
        };
    }
    macro_rules! amount {
        ($key:literal, $least:literal, $field:ident) => {
            number(
                t!($key),
                $least,
                false,
                |it| it.night.$field,
                |it, amount| it.night.$field = amount,
            )
        };
    }
    vec![
        (Choice::Van, count!("files-van-bikes", 1.0, vehicle_bikes)),
        (Choice::Van, count!("files-van-batteries", 0.0, vehicle_batteries)),
        (Choice::Speed, amount!("files-speed", 1.0, speed_kmh)),
        (Choice::StopTime, amount!("files-stop-time", 0.0, seconds_per_stop)),
        (Choice::StopTime, amount!("files-handling-time", 0.0, seconds_per_item)),
        (Choice::StopTime, amount!("files-reload-time", 0.0, seconds_per_reload)),
        (Choice::Costs, amount!("files-fixed-cost", 0.0, fixed_cost)),
        (Choice::Costs, amount!("files-cost-per-km", 0.0, cost_per_km)),
        (Choice::Costs, amount!("files-cost-per-hour", 0.0, cost_per_hour)),
        (Choice::DepotBikes, count!("files-spare-bikes", 0.0, spare_bikes)),
        (Choice::DepotBikes, count!("files-depot-room", 0.0, depot_room)),
        (
            Choice::Broken,
            toggle(
                t!("files-collect-broken"),
                |it| it.collect_broken,
                |it, on| it.collect_broken = on,
            ),
        ),
        (
            Choice::Worth,
            toggle(t!("files-even-worth"), |it| it.even_worth, |it, on| it.even_worth = on),
        ),
        (
            Choice::Priority,
            toggle(
                t!("files-priority-ranks"),
                |it| it.priority_is_rank,
                |it, on| it.priority_is_rank = on,
            ),
        ),
    ]
}
