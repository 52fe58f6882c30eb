//! Lessons, s-CWT step by step, and planning by hand.

use leptos::prelude::*;

/// Sets up what must outlast the views.
pub fn start() {}

#[component]
pub fn LearnPage() -> impl IntoView {}
