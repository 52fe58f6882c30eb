//! The vehicle types.

use denge_core::limits::{MAX_CAPACITY, MAX_VEHICLES};
use denge_workbench::edit::add_vehicle_type;
use leptos::prelude::*;

use super::handle::Handle;
use super::vehicle_more;
use crate::state::Workspace;
use crate::ui::{Button, Fold, IconButton, NumberField, TextField, icon};

#[component]
pub fn Fleet() -> impl IntoView {
    let workspace = expect_context::<Workspace>();
    let add = move || {
        workspace.edit(|scenario| add_vehicle_type(scenario, &t!("vehicle-stem")));
    };
    view! {
        <For each=move || 0..workspace.scenario().fleet.len() key=|index| *index children=move |index| vehicle_card(workspace, index) />
        <Button label=t!("vehicle-add") icon=icon::PLUS on_click=add />
    }
}

fn vehicle_card(workspace: Workspace, index: usize) -> impl IntoView {
    let kind = Handle::vehicle_type(workspace, index);
    provide_context(kind);
    let name = kind.read(|it| it.name.clone());
    let remove = move || {
        workspace.edit(|scenario| drop(scenario.fleet.remove(index)));
    };
    let (count, set_count) =
        (kind.read(|it| f64::from(it.count)), kind.write(|it, value: f64| it.count = value as u32));
    let capacity = f64::from(MAX_CAPACITY);
    view! {
        <div class="card vehicle" role="group" aria-label=move || name.get()>
            <div class="row">
                <TextField label=t!("vehicle-name") bare=true value=name on_change=kind.write(|it, name: String| it.name = name.trim().to_owned()) />
                <div class="stepper">
                    <IconButton label=t!("vehicle-fewer") icon=icon::MINUS disabled=Signal::derive(move || count.get() == 0.0) on_click=move || set_count.run(count.get_untracked() - 1.0) />
                    <NumberField label=t!("vehicle-count") bare=true whole=true max=MAX_VEHICLES as f64 value=count on_change=set_count />
                    <IconButton label=t!("vehicle-more") icon=icon::PLUS on_click=move || set_count.run(count.get_untracked() + 1.0) />
                </div>
            </div>
            <div class="fields three">
                <NumberField label=t!("vehicle-bikes") whole=true max=capacity value=kind.read(|it| f64::from(it.bikes)) on_change=kind.write(|it, value: f64| it.bikes = value as u32) />
                <NumberField label=t!("vehicle-batteries") whole=true max=capacity value=kind.read(|it| f64::from(it.batteries)) on_change=kind.write(|it, value: f64| it.batteries = value as u32) />
                <NumberField label=t!("vehicle-speed") value=kind.read(|it| it.speed_kmh) on_change=kind.write(|it, value| it.speed_kmh = value) />
                <NumberField label=t!("vehicle-cost-per-km") value=kind.read(|it| it.cost_per_km) on_change=kind.write(|it, value| it.cost_per_km = value) />
                <NumberField label=t!("vehicle-fixed-cost") value=kind.read(|it| it.fixed_cost) on_change=kind.write(|it, value| it.fixed_cost = value) />
                <IconButton label=t!("vehicle-remove") icon=icon::TRASH on_click=remove />
            </div>
            <Fold label=t!("more")>{later!(vehicle_more, vehicle_more::VehicleMore())}</Fold>
        </div>
    }
}
