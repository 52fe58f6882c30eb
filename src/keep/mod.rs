//! Keeps and shares the user's work.

use leptos::prelude::*;

/// Sets up what must outlast the views.
pub fn start() {}

#[component]
pub fn SavedButton() -> impl IntoView {}

#[component]
pub fn ShareButton() -> impl IntoView {}

/// The scenario that the user last worked on.
pub fn restore() -> Option<denge_workbench::Shared<denge_workbench::Scene>> {
    None
}
