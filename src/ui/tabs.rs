//! A row of tabs over the panel of the chosen one.

use leptos::ev::KeyboardEvent;
use leptos::prelude::*;

use super::focus;

/// `id` keeps the elements' ids apart from those of other tabs on the page.
#[component]
pub fn Tabs(
    id: &'static str,
    tabs: Vec<(String, fn() -> AnyView)>,
    chosen: RwSignal<usize>,
) -> impl IntoView {
    let (labels, panels): (Vec<_>, Vec<_>) = tabs.into_iter().unzip();
    let count = labels.len();
    let current = Memo::new(move |_| chosen.get());
    let tab_id = move |index: usize| format!("{id}-tab-{index}");
    let on_key = move |event: KeyboardEvent| {
        let next = match event.key().as_str() {
            "ArrowRight" => (current.get_untracked() + 1) % count,
            "ArrowLeft" => (current.get_untracked() + count - 1) % count,
            _ => return,
        };
        chosen.set(next);
        focus(&tab_id(next));
    };
    let tab = move |(index, label): (usize, String)| {
        let is_chosen = move || current.get() == index;
        view! {
            <button type="button" role="tab" id=tab_id(index) aria-selected=move || is_chosen().to_string() tabindex=move || if is_chosen() { 0 } else { -1 } on:click=move |_| chosen.set(index)>
                {label}
            </button>
        }
    };
    view! {
        <div class="tabs" role="tablist" on:keydown=on_key>{labels.into_iter().enumerate().map(tab).collect_view()}</div>
        <div class="tab-panel" role="tabpanel" aria-labelledby=move || tab_id(current.get())>{move || untrack(panels[current.get()])}</div>
    }
}
