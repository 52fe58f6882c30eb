//! A modal window.

use leptos::prelude::*;

use super::{IconButton, icon};

/// In context within a dialog: whether it is open.
#[derive(Clone, Copy)]
pub struct OpenDialog(pub RwSignal<bool>);

/// Shows its children while `open` is true, and builds them anew each time.
/// `class` may be `wide`.
#[component]
pub fn Dialog(
    title: String,
    open: RwSignal<bool>,
    #[prop(optional)] class: &'static str,
    children: ChildrenFn,
) -> impl IntoView {
    let dialog = NodeRef::<leptos::html::Dialog>::new();
    let is_open = Memo::new(move |_| open.get());
    Effect::new(move || match (dialog.get(), is_open.get()) {
        (Some(dialog), true) => drop(dialog.show_modal()),
        (Some(dialog), false) => dialog.close(),
        (None, _) => {}
    });
    let label = title.clone();
    let content = move || {
        provide_context(OpenDialog(open));
        is_open.get().then(|| untrack(|| view! {
            <div class="dialog-title">
                <h2>{title.clone()}</h2>
                <IconButton label=t!("close") icon=icon::CLOSE on_click=move || open.set(false) />
            </div>
            <div class="dialog-body">{children()}</div>
        }))
    };
    // The event comes late, so the dialog may have been opened again since.
    let on_close = move |_| open.set(dialog.get_untracked().is_some_and(|dialog| dialog.open()));
    // Escape is heard at once, or a click that follows it would find the dialog still counted as open.
    // A file chooser within sends the same event.
    let on_cancel = move |event: web_sys::Event| {
        if event.target() == event.current_target() {
            open.set(false);
        }
    };
    view! { <dialog class=class aria-label=label node_ref=dialog on:cancel=on_cancel on:close=on_close>{content}</dialog> }
}
