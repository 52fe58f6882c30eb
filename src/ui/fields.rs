//! Labelled inputs. Each shows its `value` again after a change, so a refused one leaves no trace.

use std::ops::RangeInclusive;

use denge_text::msg;
use leptos::ev::Event;
use leptos::prelude::*;
use web_sys::HtmlInputElement;

use super::Notices;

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
    let value = Signal::derive(move || Some(value.get()));
    let on_change = Callback::new(move |it: Option<f64>| on_change.run(it.unwrap_or_default()));
    NumberInput { label, value, on_change, range: min..=max, whole, bare, unit, blank: None }.view()
}

/// A number that may be left out; `blank` says what that means.
#[component]
pub fn OptionalNumberField(
    #[prop(into)] label: Signal<String>,
    value: Signal<Option<f64>>,
    on_change: Callback<Option<f64>>,
    #[prop(into)] blank: Signal<String>,
    #[prop(optional)] whole: bool,
    #[prop(optional)] unit: Option<String>,
) -> impl IntoView {
    let (range, blank) = (0.0..=1e9, Some(blank));
    NumberInput { label, value, on_change, range, whole, bare: false, unit, blank }.view()
}

struct NumberInput {
    label: Signal<String>,
    value: Signal<Option<f64>>,
    on_change: Callback<Option<f64>>,
    range: RangeInclusive<f64>,
    whole: bool,
    bare: bool,
    unit: Option<String>,
    blank: Option<Signal<String>>,
}

impl NumberInput {
    fn view(self) -> impl IntoView {
        let Self { label, value, on_change, range, whole, bare, unit, blank } = self;
        let (notices, (min, max)) = (expect_context::<Notices>(), range.into_inner());
        let spelt = |value: Option<f64>| value.map(|it| it.to_string()).unwrap_or_default();
        let commit = move |event: Event| {
            let input: HtmlInputElement = event_target(&event);
            let number = input.value_as_number();
            if (min..=max).contains(&number) && (!whole || number.fract() == 0.0) {
                on_change.run(Some(number));
            } else if blank.is_some() && number.is_nan() && input.check_validity() {
                on_change.run(None);
            } else {
                let (field, kind) = (label.get_untracked(), if whole { "whole" } else { "any" });
                notices.error(msg!(
                    "field-out-of-range",
                    field = field,
                    kind = kind,
                    least = min,
                    most = max
                ));
            }
            if let Some(kept) = value.try_get_untracked() {
                input.set_value(&spelt(kept));
            }
        };
        view! {
            <label class="field">
                <span class:spoken=bare>{label}</span>
                <span class="control">
                    <input type="number" min=min max=max step=if whole { "1" } else { "any" } placeholder=move || blank.map(|it| it.get()) prop:value=move || spelt(value.get()) on:change=commit />
                    {unit.map(|unit| view! { <span class="unit">{unit}</span> })}
                </span>
            </label>
        }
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
