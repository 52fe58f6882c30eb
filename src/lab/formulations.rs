//! The first study: k-MMs against PZ-MM.

use denge_core::milp::ModelKind;
use denge_studies::summary::Sample;
use denge_studies::{FLEET_SIZES, Outcome, Solver};
use leptos::prelude::*;

use super::run::Lab;
use super::table::{Row, figure, run_time, table};
use crate::units;

pub fn findings(lab: Lab) -> impl IntoView {
    let headings = vec![
        t!("lab-model"),
        t!("lab-vehicles"),
        t!("lab-optimal"),
        t!("lab-feasible"),
        t!("lab-unsolved"),
        t!("lab-gap"),
        t!("lab-time"),
    ];
    let rows = move || {
        let outcomes = lab.outcomes.read();
        FLEET_SIZES
            .iter()
            .flat_map(|&vehicles| {
                [ModelKind::KMms, ModelKind::PzMm].map(|kind| row(&outcomes, kind, vehicles))
            })
            .collect()
    };
    view! {
        {table(t!("lab-formulations-table"), headings, Signal::derive(rows))}
        <p class="hint">{t!("lab-formulations-note")}</p>
    }
}

fn row(outcomes: &[Outcome], kind: ModelKind, vehicles: u32) -> Row {
    let sample = Sample::of(outcomes, &|it| {
        it.solver == Solver::Model(kind) && it.vehicles == Some(vehicles)
    });
    let (total, solved, proven) = (sample.outcomes().len(), sample.solved(), sample.proven());
    let count =
        |count: usize| figure((total > 0).then_some(count as f64), |it| units::number(it, 0));
    Row::ours(vec![
        kind.name().to_owned(),
        vehicles.to_string(),
        count(proven),
        count(solved - proven),
        count(total - solved),
        figure(sample.mean(&|it| it.gap), units::percent),
        figure(sample.mean(&super::seconds), run_time),
    ])
}
