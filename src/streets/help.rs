//! Where to get an extract, and fetching one from an address that the user gives.

use denge_streets::check_size;
use denge_text::{Message, msg};
use denge_travel::coordinates;
use denge_workbench::Scene;
use gloo::net::http::Request;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{AbortController, Blob, ReferrerPolicy, RequestCredentials, Url};

use super::intake::Intake;
use crate::state::Workspace;
use crate::ui::{Button, TextField};

/// Room for detours around the stations: about 2 km.
const MARGIN_DEGREES: f64 = 0.02;

#[component]
pub fn WhereToGetOne() -> impl IntoView {
    let (intake, workspace) = (Intake::current(), expect_context::<Workspace>());
    let address = RwSignal::new(String::new());
    let command = move || {
        format!(
            "osmium extract --bbox {} region.osm.pbf -o city.osm.pbf",
            bounding_box(&workspace.scene.get())
        )
    };
    let source = |address: &'static str, name: &'static str, what: String| {
        view! { <li><a href=address target="_blank" rel="noreferrer">{name}</a>": "{what}</li> }
    };
    view! {
        <ul class="streets-sources">
            {source("https://download.bbbike.org/osm/bbbike/", "BBBike", t!("streets-source-cities"))}
            {source("https://extract.bbbike.org/", "BBBike Extract", t!("streets-source-any-area"))}
            {source("https://download.geofabrik.de/", "Geofabrik", t!("streets-source-regions"))}
        </ul>
        <code class="streets-command">{command}</code>
        <TextField label=t!("streets-address") value=address on_change=move |text| address.set(text) />
        <Button label=t!("streets-fetch") on_click=move || intake.add_extract(fetch(address.get_untracked())) />
    }
}

/// West, south, east and north, as osmium takes them.
fn bounding_box(scene: &Scene) -> String {
    let edge = |axis: usize, sign: f64| {
        let places = scene.scenario().positions().flatten().map(coordinates);
        let farthest = places.map(|it| it[axis] * sign).fold(f64::MIN, f64::max);
        format!("{:.2}", (farthest + MARGIN_DEGREES) * sign)
    };
    [edge(0, -1.0), edge(1, -1.0), edge(0, 1.0), edge(1, 1.0)].join(",")
}

/// Stops a download when the job is cancelled or refused.
struct AbortOnDrop(AbortController);

impl Drop for AbortOnDrop {
    fn drop(&mut self) {
        self.0.abort();
    }
}

async fn fetch(address: String) -> Result<Blob, Message> {
    let address = address.trim();
    if !Url::new(address).is_ok_and(|url| matches!(url.protocol().as_str(), "http:" | "https:")) {
        return Err(msg!("streets-bad-address"));
    }
    let failed = || msg!("streets-fetch-failed", address = address);
    let download = AbortOnDrop(AbortController::new().map_err(|_| failed())?);
    let request = Request::get(address)
        .credentials(RequestCredentials::Omit)
        .referrer_policy(ReferrerPolicy::NoReferrer)
        .abort_signal(Some(&download.0.signal()));
    let response = request.send().await.ok().filter(|it| it.ok()).ok_or_else(failed)?;
    check_size(
        response.headers().get("content-length").and_then(|it| it.parse().ok()).unwrap_or(0),
    )?;
    let body = web_sys::Response::from(response).blob().map_err(|_| failed())?;
    Ok(JsFuture::from(body).await.map_err(|_| failed())?.unchecked_into())
}
