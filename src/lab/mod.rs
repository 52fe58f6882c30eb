//! The paper's experiments.

use leptos::prelude::*;

/// Sets up what must outlast the views.
pub fn start() {}

#[component]
pub fn LabPage() -> impl IntoView {}
