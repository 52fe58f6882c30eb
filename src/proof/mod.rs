//! The paper's models, solved by HiGHS.

use leptos::prelude::*;

/// Sets up what must outlast the views.
pub fn start() {}

#[component]
pub fn ProofPanel() -> impl IntoView {}
