//! The fastest and the cheapest plan, side by side.

use denge_core::Objective;
use leptos::prelude::*;

use super::bound::Bound;
use crate::state::Results;
use crate::units;

#[component]
pub fn Extremes() -> impl IntoView {
    let results = expect_context::<Results>();
    view! { <div class="extremes">{Objective::BOTH.map(|objective| card(results, objective))}</div> }
}

fn card(results: Results, objective: Objective) -> impl IntoView {
    let best = Memo::new(move |_| results.front.read().best(objective).cloned());
    let value = move |of: Objective| {
        best.with(|best| {
            best.as_ref().map_or("–".to_owned(), |it| units::value(of, of.of(&it.plan)))
        })
    };
    let is_shown = move || best.with(|best| best.is_some() && *best == results.shown.get());
    let vehicles =
        move || best.with(|best| best.as_ref().map(|it| t!("vehicles", count = it.tours.len())));
    let (title, main, other) = match objective {
        Objective::Time => (t!("fastest"), None, Some(t!("cost-word"))),
        _ => (t!("cheapest"), Some(t!("cost-word")), None),
    };
    let word = |word: Option<String>| word.map(|word| view! { <small>{word}" "</small> });
    view! {
        <button type="button" class="extreme" aria-pressed=move || is_shown().to_string() on:click=move |_| results.show_best(objective)>
            <span class="extreme-title">{title}</span>
            <strong>{word(main)}{move || value(objective)}</strong>
            <span>{word(other)}{move || value(objective.other())}</span>
            <small>{vehicles}</small>
            <Bound objective />
        </button>
    }
}
