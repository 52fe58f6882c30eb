//! What single lessons show besides their plans.

use denge_core::{Plan, Route, Visit, exact};
use denge_workbench::Source;
use leptos::prelude::*;

use crate::learn::maths;
use crate::state::Results;
use crate::ui::Button;
use crate::units;

pub type Exhibit = fn(Results) -> AnyView;

/// Shows the plan that the paper draws in its figure 2, for as long as that plan fits.
pub fn papers_plan(results: Results) -> AnyView {
    // Station Sn is place n − 1.
    let visit = |(number, bikes, swaps): (usize, i32, u32)| Visit::new(number - 1, bikes, swaps);
    let large = [(6, 1, 0), (5, 1, 0), (4, -1, 0), (7, 1, 1), (2, -1, 0)];
    let routes = [Route::new(0, vec![visit((3, 1, 0))]), Route::new(1, large.map(visit).into())];
    let fits = RwSignal::new(true);
    let show = Callback::new(move |()| {
        let plan = Plan::from_routes(&results.scene.get_untracked().problem, &routes);
        fits.set(results.adopt(plan, Source::Opened).is_ok());
    });
    Effect::new(move || {
        results.scene.track();
        show.run(());
    });
    let is_shown = move || results.shown.get().is_some_and(|it| it.source == Source::Opened);
    let disabled = Signal::derive(move || !fits.get() || is_shown());
    view! { <Button label=t!("imbalance-papers-plan") on_click=show disabled /> }.into_any()
}

pub fn saving(results: Results) -> AnyView {
    (move || maths::saving(&results.scene.get().problem, 1, 2)).into_any()
}

pub fn model_size(results: Results) -> AnyView {
    let rows = move || {
        let problem = &results.scene.get().problem;
        let nodes = problem.scenario().work();
        let arcs = nodes * (nodes + 1) * problem.fleet().len() as u64;
        let orders_digits = (1..=nodes).map(|factor| (factor as f64).log10()).sum();
        let row = |(name, digits): (String, f64)| {
            view! { <tr><th scope="row">{name}</th><td class="number">{magnitude(digits)}</td></tr> }
        };
        [
            (t!("proofs-nodes"), (nodes as f64).log10()),
            (t!("proofs-variables"), (arcs as f64).log10()),
            (t!("proofs-states"), exact::estimate(problem).states.log10()),
            (t!("proofs-orders"), orders_digits),
        ]
        .map(row)
    };
    view! { <table class="table sizes"><tbody>{rows}</tbody></table> }.into_any()
}

/// A count given by its logarithm: in full, or else as a power of ten.
fn magnitude(digits: f64) -> AnyView {
    if digits < 7.0 {
        return units::number(10_f64.powf(digits), 0).into_any();
    }
    let lead = units::number(10_f64.powf(digits.fract()), 1);
    view! { {lead}" × 10"<sup>{digits as u32}</sup> }.into_any()
}
