//! The planner's side: the link to send to a driver.

use denge_files::export::{Settings, driver};
use denge_workbench::{Shared, Solution};
use leptos::prelude::*;

use crate::i18n::words;
use crate::keep::named_link_field;

/// The link to the tour that `settings` name, or one for each stretch if it is too long for one.
#[component]
pub fn TourLinks(solution: Shared<Solution>, settings: Settings) -> impl IntoView {
    let stretches = match driver::stretches(&solution.scene.problem, &solution.plan, &settings) {
        Ok(stretches) => stretches,
        Err(fault) => return view! { <p class="callout error">{words(&fault)}</p> }.into_any(),
    };
    let is_whole = stretches.len() == 1;
    let field = |stretch: &driver::Stretch| {
        let (vehicle, from) = (&stretch.vehicle, stretch.first.max(1));
        let label = match is_whole {
            true => t!("driver-link", vehicle = vehicle),
            false => t!("driver-link-from", vehicle = vehicle, number = from),
        };
        named_link_field(label, &stretch.link())
    };
    stretches.iter().map(field).collect_view().into_any()
}
