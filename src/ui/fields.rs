//! Labelled inputs. Each shows its `value` again after a change, so a refused one leaves no trace.

use denge_text::msg;
use leptos::ev::Event;
use leptos::prelude::*;
use web_sys::HtmlInputElement;

use crate::state::Notices;

/// `step` is that of the arrow keys; with `whole`, only whole numbers are taken.
/// With `bare` the label is only spoken, as in a table's cell.
#[component]
pub fn NumberField(
    #[prop(into)] label: Signal<String>,
    #[prop(into)] value: Signal<f64>,
    #[prop(into)] on_change: Callback<f64>,
    #[prop(default = 0.0)] min: f64,
    #[prop(default = 1e9)] max: f64,
    #[prop(optional)] whole: bool,
    #[prop(optional)] bare: bool,
    #[prop(optional)] unit: Option<String>,
) -> impl IntoView {
    let notices = expect_context::<Notices>();
    let text = move || value.get().to_string();
    let commit = move |event: Event| {
        let input: HtmlInputElement = event_target(&event);
        let number = input.value_as_number();
        if !(min..=max).contains(&number) || (whole && number.fract() != 0.0) {
            let (field, kind) = (label.get_untracked(), if whole { "whole" } else { "any" });
            notices.error(msg!(
                "field-out-of-range",
                field = field,
                kind = kind,
                least = min,
                most = max
            ));
        } else {
            on_change.run(number);
        }
        if let Some(kept) = value.try_get_untracked() {
            input.set_value(&kept.to_string());
        }
    };
    view! {
        <label class="field">
            <span class:spoken=bare>{label}</span>
            <span class="control">
                <input type="number" min=min max=max step=if whole { "1" } else { "any" } prop:value=text on:change=commit />
                {unit.map(|unit| view! { <span class="unit">{unit}</span> })}
            </span>
        </label>
    }
}

#[component]
pub fn TextField(
    label: String,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_change: Callback<String>,
    #[prop(optional)] bare: bool,
) -> impl IntoView {
    let commit = move |event: Event| {
        let input: HtmlInputElement = event_target(&event);
        on_change.run(input.value());
        if let Some(kept) = value.try_get_untracked() {
            input.set_value(&kept);
        }
    };
    view! {
        <label class="field">
            <span class:spoken=bare>{label}</span>
            <span class="control"><input type="text" spellcheck="false" prop:value=move || value.get() on:change=commit /></span>
        </label>
    }
}

/// A choice among `options`, by index.
#[component]
pub fn SelectField(
    label: String,
    #[prop(into)] options: Signal<Vec<String>>,
    #[prop(into)] value: Signal<usize>,
    #[prop(into)] on_change: Callback<usize>,
    #[prop(optional)] bare: bool,
) -> impl IntoView {
    let option = move |(index, text): (usize, String)| view! { <option value=index prop:selected=move || value.get() == index>{text}</option> };
    let commit = move |event: Event| on_change.run(event_target_value(&event).parse().unwrap_or(0));
    view! {
        <label class="field">
            <span class:spoken=bare>{label}</span>
            <span class="control"><select on:change=commit>{move || options.get().into_iter().enumerate().map(option).collect_view()}</select></span>
        </label>
    }
}

#[component]
pub fn Toggle(
    label: String,
    #[prop(into)] value: Signal<bool>,
    #[prop(into)] on_change: Callback<bool>,
    #[prop(optional)] hint: Option<String>,
) -> impl IntoView {
    view! {
        <label class="toggle">
            <input type="checkbox" prop:checked=move || value.get() on:change=move |event| on_change.run(event_target_checked(&event)) />
            <span>{label}{hint.map(|hint| view! { <small>{hint}</small> })}</span>
        </label>
    }
}
