//! The vehicle types.

use denge_core::VehicleType;
use denge_core::limits::{MAX_CAPACITY, MAX_VEHICLES};
use denge_workbench::edit::add_vehicle_type;
use leptos::prelude::*;

use crate::state::Workspace;
use crate::ui::{Button, IconButton, NumberField, TextField, icon};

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
    let kind = Memo::new(move |_| workspace.scenario().fleet.get(index).cloned());
    let read = move |get: fn(&VehicleType) -> f64| {
        Signal::derive(move || kind.with(|kind| kind.as_ref().map_or(0.0, get)))
    };
    let write = move |set: fn(&mut VehicleType, f64)| {
        Callback::new(move |value: f64| {
            workspace.edit(|scenario| set(&mut scenario.fleet[index], value));
        })
    };
    let name = Signal::derive(move || kind.get().map(|kind| kind.name).unwrap_or_default());
    let rename = move |name: String| {
        workspace.edit(|scenario| scenario.fleet[index].name = name.trim().to_owned());
    };
    let remove = move || {
        workspace.edit(|scenario| drop(scenario.fleet.remove(index)));
    };
    let (count, set_count) =
        (read(|it| it.count.into()), write(|it, value| it.count = value as u32));
    let capacity = f64::from(MAX_CAPACITY);
    view! {
        <div class="card vehicle" role="group" aria-label=move || name.get()>
            <div class="row">
                <TextField label=t!("vehicle-name") bare=true value=name on_change=rename />
                <div class="stepper">
                    <IconButton label=t!("vehicle-fewer") icon=icon::MINUS disabled=Signal::derive(move || count.get() == 0.0) on_click=move || set_count.run(count.get_untracked() - 1.0) />
                    <NumberField label=t!("vehicle-count") bare=true whole=true max=MAX_VEHICLES as f64 value=count on_change=set_count />
                    <IconButton label=t!("vehicle-more") icon=icon::PLUS on_click=move || set_count.run(count.get_untracked() + 1.0) />
                </div>
            </div>
            <div class="fields three">
                <NumberField label=t!("vehicle-bikes") whole=true max=capacity value=read(|it| it.bikes.into()) on_change=write(|it, value| it.bikes = value as u32) />
                <NumberField label=t!("vehicle-batteries") whole=true max=capacity value=read(|it| it.batteries.into()) on_change=write(|it, value| it.batteries = value as u32) />
                <NumberField label=t!("vehicle-speed") value=read(|it| it.speed_kmh) on_change=write(|it, value| it.speed_kmh = value) />
                <NumberField label=t!("vehicle-cost-per-km") value=read(|it| it.cost_per_km) on_change=write(|it, value| it.cost_per_km = value) />
                <NumberField label=t!("vehicle-fixed-cost") value=read(|it| it.fixed_cost) on_change=write(|it, value| it.fixed_cost = value) />
                <IconButton label=t!("vehicle-remove") icon=icon::TRASH on_click=remove />
            </div>
        </div>
    }
}
