//! Opens and exports files.

use leptos::prelude::*;

/// Sets up what must outlast the views.
pub fn start() {}

#[component]
pub fn OpenButton() -> impl IntoView {}

#[component]
pub fn ExportButton() -> impl IntoView {}
