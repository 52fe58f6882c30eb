//! The Lab's tables, and how their cells are written.

use denge_core::run::Method;
use denge_studies::Solver;
use leptos::prelude::*;

use crate::units;

/// The first cell names the row.
#[derive(Clone, PartialEq)]
pub struct Row {
    pub cells: Vec<String>,
    /// Whether the figures are the paper's.
    pub published: bool,
}

impl Row {
    pub fn ours(cells: Vec<String>) -> Self {
        Self { cells, published: false }
    }

    pub fn published(cells: Vec<String>) -> Self {
        Self { cells, published: true }
    }
}

pub fn table(caption: String, headings: Vec<String>, rows: Signal<Vec<Row>>) -> AnyView {
    let row = |Row { mut cells, published }| {
        let name = cells.remove(0);
        view! { <tr class:published=published><th scope="row">{name}</th>{cells.into_iter().map(|cell| view! { <td>{cell}</td> }).collect_view()}</tr> }
    };
    view! {
        <div class="lab-table" role="group" tabindex="0" aria-label=caption.clone()>
            <table class="table">
                <caption>{caption.clone()}</caption>
                <thead><tr>{headings.into_iter().map(|heading| view! { <th scope="col">{heading}</th> }).collect_view()}</tr></thead>
                <tbody>{move || rows.get().into_iter().map(row).collect_view()}</tbody>
            </table>
        </div>
    }
    .into_any()
}

/// A figure, or a dash where there is none.
pub fn figure(value: Option<f64>, unit: fn(f64) -> String) -> String {
    value.map_or_else(|| "–".to_owned(), unit)
}

pub fn count_of(count: usize, total: usize) -> String {
    if total == 0 { figure(None, run_time) } else { format!("{count} / {total}") }
}

/// Always in seconds, as the paper has them.
pub fn run_time(seconds: f64) -> String {
    t!("unit-seconds", value = units::number(seconds, if seconds < 0.1 { 4 } else { 2 }))
}

pub fn excess(share: f64) -> String {
    units::with_sign(share, units::percent)
}

pub fn solver_name(solver: Solver) -> String {
    match solver {
        Solver::Model(kind) => kind.name().to_owned(),
        Solver::Method(Method::Savings) => "s-CWT".to_owned(),
        Solver::Method(_) => t!("lab-search"),
    }
}
