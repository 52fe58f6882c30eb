//! Settings that are seldom needed, folded away.

use leptos::prelude::*;

use super::{Icon, icon};

/// Builds its children only while it is open.
#[component]
pub fn Fold(label: String, #[prop(optional)] open: bool, children: ChildrenFn) -> impl IntoView {
    let is_open = RwSignal::new(open);
    view! {
        <div class="fold">
            <button type="button" class="fold-title" aria-expanded=move || is_open.get().to_string() on:click=move |_| is_open.update(|it| *it = !*it)>
                <Icon path=icon::CHEVRON />
                {label}
            </button>
            {move || is_open.get().then(|| untrack(|| children()))}
        </div>
    }
}
