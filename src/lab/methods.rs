//! The second study: the model against s-CWT against the search, for each objective.

use denge_core::Objective;
use denge_studies::summary::Sample;
use denge_studies::wilcoxon::SignedRank;
use denge_studies::{Outcome, SizeClass, Solver, Study, published};
use leptos::prelude::*;

use super::run::Lab;
use super::seconds;
use super::table::{Row, count_of, excess, figure, run_time, solver_name, table};
use crate::units;

/// The paper's level of significance.
const LEVEL: f64 = 0.05;

pub fn findings(lab: Lab) -> impl IntoView {
    let tables = move |objective: Objective| {
        let name = if objective == Objective::Time { "time" } else { "cost" };
        let measures = vec![
            t!("lab-method"),
            t!("lab-plans"),
            t!("lab-optimal"),
            t!("lab-value"),
            t!("lab-above-model"),
            t!("lab-above-search"),
            t!("lab-gap"),
            t!("lab-time"),
        ];
        let averages = move || {
            let mut rows = average_rows(&samples(&lab.outcomes.read(), objective), objective);
            rows.extend(published_rows(lab.shown_design().class, objective));
            rows
        };
        let tests = move || test_rows(&samples(&lab.outcomes.read(), objective));
        [
            table(t!("lab-methods-table", objective = name), measures, Signal::derive(averages)),
            table(
                t!("lab-tests-table", objective = name),
                vec![
                    t!("lab-claim"),
                    t!("lab-pairs"),
                    "W⁺".to_owned(),
                    "p".to_owned(),
                    t!("lab-verdict"),
                ],
                Signal::derive(tests),
            ),
        ]
    };
    view! {
        {Objective::BOTH.map(tables)}
        <p class="hint">{t!("lab-methods-note")}</p>
    }
}

/// The model's, s-CWT's and the search's.
fn samples(outcomes: &[Outcome], objective: Objective) -> [Sample<'_>; 3] {
    Solver::rivals(objective).map(|solver| {
        Sample::of(outcomes, &|it| {
            (it.study, it.objective, it.solver) == (Study::Methods, Some(objective), solver)
        })
    })
}

fn average_rows(samples: &[Sample; 3], objective: Objective) -> Vec<Row> {
    let [model, _, search] = samples;
    let unit = if objective == Objective::Time { units::duration } else { units::money };
    let row = |(sample, solver): (&Sample, Solver)| {
        let total = sample.outcomes().len();
        let above = |other: &Sample| {
            figure(sample.mean_above(other).filter(|_| !std::ptr::eq(sample, other)), excess)
        };
        Row::ours(vec![
            solver_name(solver),
            count_of(sample.solved(), total),
            count_of(sample.proven(), if matches!(solver, Solver::Model(_)) { total } else { 0 }),
            figure(sample.mean(&Outcome::value), unit),
            above(model),
            above(search),
            figure(sample.mean(&|it| it.gap), units::percent),
            figure(sample.mean(&seconds), run_time),
        ])
    };
    samples.iter().zip(Solver::rivals(objective)).map(row).collect()
}

fn published_rows(class: SizeClass, objective: Objective) -> [Row; 2] {
    let paper = published::averages(class, objective);
    let [model, savings, _] =
        Solver::rivals(objective).map(|solver| t!("lab-in-paper", name = solver_name(solver)));
    let none = || figure(None, excess);
    let proven = count_of(paper.proven, paper.instances);
    [
        Row::published(vec![
            model,
            none(),
            proven,
            none(),
            none(),
            none(),
            units::percent(paper.gap),
            run_time(paper.model_seconds),
        ]),
        Row::published(vec![
            savings,
            none(),
            none(),
            none(),
            excess(paper.savings_above),
            none(),
            none(),
            run_time(paper.savings_seconds),
        ]),
    ]
}

fn test_rows([model, savings, search]: &[Sample; 3]) -> Vec<Row> {
    let has_run = !search.outcomes().is_empty();
    let row = |claim: String, test: Option<SignedRank>| {
        let verdict = match test {
            _ if !has_run => figure(None, excess),
            Some(test) if test.p < LEVEL => t!("lab-shown"),
            Some(_) => t!("lab-not-shown"),
            None => t!("lab-no-pairs"),
        };
        let p = |p| {
            if p < 0.0001 { format!("< {}", units::number(0.0001, 4)) } else { units::number(p, 4) }
        };
        let number = |value| figure(value, |it| units::number(it, 1));
        Row::ours(vec![
            claim,
            number(test.map(|it| it.pairs as f64)),
            number(test.map(|it| it.statistic)),
            figure(test.map(|it| it.p), p),
            verdict,
        ])
    };
    vec![
        row(t!("lab-model-beats-savings"), savings.test_above(model, Outcome::value)),
        row(t!("lab-savings-is-quicker"), model.test_above(savings, seconds)),
        row(t!("lab-search-beats-savings"), savings.test_above(search, Outcome::value)),
        row(t!("lab-search-beats-model"), model.test_above(search, Outcome::value)),
    ]
}
