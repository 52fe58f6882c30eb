//! Where the user changes the scenario and how it is solved.

mod fleet;
mod handle;
mod map;
mod method;
mod place;
mod rules;
mod station_more;
mod stations;
mod vehicle_more;

use leptos::prelude::*;

use crate::state::Workspace;
use crate::ui::{Tabs, TextField};
pub use map::EditableMap;

/// For the parts that load later.
pub fn add_texts() {
    crate::i18n::add_texts(&denge_text::sources!("../locales": "settings"));
}

#[component]
pub fn Editor() -> impl IntoView {
    let workspace = expect_context::<Workspace>();
    let name = Signal::derive(move || workspace.scenario().name.clone());
    let rename = move |name: String| {
        workspace.edit(|scenario| scenario.name = name);
    };
    let summary = move || {
        let scenario = workspace.scenario();
        let total = |sign: i32| {
            scenario.stations.iter().map(|it| (sign * it.imbalance).max(0)).sum::<i32>()
        };
        let swaps: u32 = scenario.stations.iter().map(|it| it.swaps).sum();
        t!(
            "scenario-summary",
            stations = scenario.stations.len(),
            surplus = total(1),
            deficit = total(-1),
            swaps = swaps,
            broken = scenario.stations.iter().map(|it| it.broken).sum::<u32>()
        )
    };
    let tabs: Vec<(String, fn() -> AnyView)> = vec![
        (t!("tab-fleet"), || fleet::Fleet().into_any()),
        (t!("tab-stations"), || later!(stations_tab, stations::Stations())),
        (t!("tab-rules"), || later!(rules_tab, rules::Rules())),
        (t!("tab-method"), || later!(method_tab, method::MethodSettings())),
    ];
    view! {
        <div class="scenario-title">
            <TextField label=t!("scenario-name") bare=true value=name on_change=rename />
            <p class="hint">{summary}</p>
        </div>
        <Tabs id="editor" tabs chosen=RwSignal::new(0) />
    }
}
