//! A few real systems to try.

use leptos::prelude::*;

use crate::ui::Button;

/// Docked systems from MobilityData's catalogue of GBFS feeds (systems.csv).
const SYSTEMS: [(&str, &str); 6] = [
    ("Los Angeles", "https://gbfs.bcycle.com/bcycle_lametro/gbfs.json"),
    ("Philadelphia", "https://gbfs.bcycle.com/bcycle_indego/gbfs.json"),
    ("Toronto", "https://tor.publicbikesystem.net/ube/gbfs/v1/"),
    ("Washington", "https://gbfs.capitalbikeshare.com/gbfs/gbfs.json"),
    ("Chicago", "https://gbfs.divvybikes.com/gbfs/gbfs.json"),
    ("New York", "https://gbfs.citibikenyc.com/gbfs/gbfs.json"),
];

/// Hands the address of a system's gbfs.json to `on_pick`. It fetches nothing itself.
#[component]
pub fn RealSystems(#[prop(into)] on_pick: Callback<String>) -> impl IntoView {
    let button = move |(city, address): (&str, &'static str)| {
        view! { <Button label=city.to_owned() class="small" on_click=move || on_pick.run(address.to_owned()) /> }
    };
    view! {
        <div class="row wrap" role="group" aria-label=t!("files-systems")>{SYSTEMS.map(button)}</div>
        <p class="hint">
            {t!("files-systems-hint")}" "
            <a href="https://github.com/MobilityData/gbfs/blob/master/systems.csv" target="_blank" rel="noreferrer">{t!("files-systems-catalogue")}</a>
        </p>
    }
}
