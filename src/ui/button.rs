//! Buttons, and a menu of them.

use leptos::html::Details;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::{Icon, icon, listen};

/// `class` may hold `primary`, `quiet`, `danger` and `small`.
#[component]
pub fn Button(
    label: String,
    #[prop(into)] on_click: Callback<()>,
    #[prop(optional)] icon: Option<&'static str>,
    #[prop(optional)] class: &'static str,
    #[prop(optional, into)] disabled: MaybeProp<bool>,
) -> impl IntoView {
    view! {
        <button type="button" class=format!("button {class}") disabled=move || disabled.get() == Some(true) on:click=move |_| on_click.run(())>
            {icon.map(|path| view! { <Icon path /> })}
            <span class="label">{label}</span>
        </button>
    }
}

/// A button that shows only its icon; `label` is its tooltip and its spoken name.
#[component]
pub fn IconButton(
    label: String,
    icon: &'static str,
    #[prop(into)] on_click: Callback<()>,
    #[prop(optional, into)] disabled: MaybeProp<bool>,
) -> impl IntoView {
    view! {
        <button type="button" class="button quiet square" title=label.clone() aria-label=label disabled=move || disabled.get() == Some(true) on:click=move |_| on_click.run(())>
            <Icon path=icon />
        </button>
    }
}

/// A button that drops down its children, and folds up after any click or Escape.
#[component]
pub fn Menu(label: String, icon: &'static str, children: Children) -> impl IntoView {
    let menu = NodeRef::<Details>::new();
    let close = move || {
        let Some(menu) = menu.get_untracked().filter(|menu| menu.open()) else { return };
        let had_focus = menu.contains(document().active_element().as_deref());
        menu.set_open(false);
        if let Some(summary) = menu.first_element_child().filter(|_| had_focus) {
            let _ = summary.unchecked_into::<web_sys::HtmlElement>().focus();
        }
    };
    listen(&document(), "pointerdown", move |event| {
        let target = event.target().and_then(|target| target.dyn_into::<web_sys::Node>().ok());
        if menu.get_untracked().is_some_and(|menu| !menu.contains(target.as_ref())) {
            close();
        }
    });
    view! {
        <details class="menu" node_ref=menu on:keydown=move |event| if event.key() == "Escape" { close() }>
            <summary class="button quiet"><Icon path=icon /><span class="label">{label}</span><Icon path=icon::CHEVRON /></summary>
            <div class="menu-items" on:click=move |_| close()>{children()}</div>
        </details>
    }
}
