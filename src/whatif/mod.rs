//! Compares scenarios, and varies one thing at a time.

use leptos::prelude::*;

/// Sets up what must outlast the views.
pub fn start() {}

#[component]
pub fn WhatIf() -> impl IntoView {}
