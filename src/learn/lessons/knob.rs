//! A control that changes one thing in a lesson's scenario.

use denge_core::Scenario;
use leptos::prelude::*;

use crate::state::Workspace;
use crate::ui::Toggle;
use crate::units;

#[derive(Clone, Copy)]
pub enum Knob {
    Slider {
        label: fn() -> String,
        /// Least, most and step.
        range: [i32; 3],
        read: fn(&Scenario) -> i32,
        write: fn(&mut Scenario, i32),
    },
    Switch {
        label: fn() -> String,
        read: fn(&Scenario) -> bool,
        write: fn(&mut Scenario, bool),
    },
}

impl Knob {
    pub fn view(self, workspace: Workspace) -> AnyView {
        match self {
            Self::Slider { label, range: [least, most, step], read, write } => {
                let value = move || read(&workspace.scenario());
                let slide = move |event| {
                    let value = event_target_value(&event).parse().unwrap_or(least);
                    turn(workspace, &|scenario| write(scenario, value));
                };
                let reading = move || match least {
                    0.. => value().to_string(),
                    _ => units::signed(value().into()),
                };
                view! {
                    <label class="knob">
                        <span>{label()}</span>
                        <strong aria-hidden="true">{reading}</strong>
                        <input type="range" min=least max=most step=step prop:value=value on:input=slide />
                    </label>
                }
                .into_any()
            }
            Self::Switch { label, read, write } => {
                let value = Signal::derive(move || read(&workspace.scenario()));
                let flip = move |on| turn(workspace, &|scenario| write(scenario, on));
                view! { <Toggle label=label() value on_change=flip /> }.into_any()
            }
        }
    }
}

/// A change that moves stations counts as another scenario, so that the map fits it again.
fn turn(workspace: Workspace, change: &dyn Fn(&mut Scenario)) {
    let before = workspace.scene.get_untracked();
    let mut after = Scenario::clone(before.scenario());
    change(&mut after);
    if after.positions().eq(before.scenario().positions()) {
        workspace.edit(|scenario| *scenario = after);
    } else {
        let _ = workspace.open(after);
    }
}
