//! What the plan on show does for the stations.

use denge_core::Objective;
use denge_core::outcome::Outages;
use denge_workbench::Solution;
use leptos::prelude::*;

use crate::results::bound::Bound;
use crate::state::Results;
use crate::ui::Button;
use crate::units;

#[component]
pub fn Summary() -> impl IntoView {
    let results = expect_context::<Results>();
    let read =
        move |words: fn(&Solution) -> String| move || results.shown.get().map(|it| words(&it));
    let share = move || results.shown.get().map(|it| it.outcome.share());
    let is_best =
        move || results.front.read().best(Objective::Service) == results.shown.get().as_ref();
    let facts = |it: &Solution| {
        let reloads = it.stops().filter(|stop| stop.is_reload).count();
        let facts = [
            Some(t!("vehicles", count = it.tours.len())),
            Some(format!("{} {}", t!("cost-word"), units::money(it.plan.cost))),
            (reloads > 0).then(|| t!("reloads", count = reloads)),
        ];
        facts.into_iter().flatten().collect::<Vec<_>>().join(" · ")
    };
    let outages = move |label: String, count: fn(Outages) -> usize| {
        let change = move || {
            let shown = results.shown.get()?;
            let counts = [shown.outcome.before?, shown.outcome.after?];
            Some(counts.map(|it| units::number(count(it) as f64, 0)))
        };
        let words = move || match change() {
            Some([before, after]) => t!("night-before-after", before = before, after = after),
            None => "–".to_owned(),
        };
        view! { <div><dt>{label}</dt><dd>{words}</dd></div> }
    };
    let has_stock = Memo::new(move |_| {
        results.scene.read().scenario().stations.iter().any(|it| it.stock.is_some())
    });
    view! {
        <div class="night-summary">
            <p class="night-share"><strong>{move || share().map_or("–".to_owned(), units::percent)}</strong>" "{t!("night-share")}</p>
            <progress aria-label=t!("night-share") value=move || share().unwrap_or(0.0)></progress>
            <p class="night-facts"><span>{read(facts)}</span><Show when=is_best><Bound objective=Objective::Service /></Show></p>
            <dl class="outages" hidden=move || !has_stock.get()>
                {outages(t!("night-empty"), |it| it.empty)}
                {outages(t!("night-full"), |it| it.full)}
            </dl>
        </div>
    }
}

/// What a plan other than the best gives up and saves, with the way back.
pub fn against_best(results: Results) -> Option<impl IntoView> {
    let (shown, best) =
        (results.shown.get()?, results.front.read().best(Objective::Service)?.clone());
    let text = t!(
        "night-against-best",
        share = units::percent(best.outcome.share()),
        cost = units::money(best.plan.cost)
    );
    (shown != best).then(|| view! {
        <div class="row">
            <p>{text}</p>
            <Button label=t!("night-show-best") class="small" on_click=move || results.show_best(Objective::Service) />
        </div>
    })
}
