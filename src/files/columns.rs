//! The first rows of a station table, under a choice of what each column means.

use denge_files::{Choice, Column, Role};
use leptos::prelude::*;

use super::Importer;
use crate::i18n::words;
use crate::ui::SelectField;

const MOST_COLUMNS: usize = 100;

pub fn table(importer: Importer) -> impl IntoView {
    // Without the roles, so that choosing one leaves the fields, and the focus, where they are.
    let cells = Memo::new(move |_| {
        let report = importer.report.read();
        report.table.as_ref().map(|it| (it.headers.clone(), it.sample.clone())).unwrap_or_default()
    });
    let row = |cells: Vec<String>| {
        let cells = cells.into_iter().take(MOST_COLUMNS).map(|cell| view! { <td>{cell}</td> });
        view! { <tr>{cells.collect_view()}</tr> }
    };
    move || {
        let (headers, sample) = Some(cells.get()).filter(|(headers, _)| !headers.is_empty())?;
        let headers = headers.into_iter().take(MOST_COLUMNS).enumerate();
        Some(view! {
            <section class:asked=move || importer.asks(Choice::Columns)>
                <h3>{t!("files-columns")}</h3>
                <div class="import-columns">
                    <table class="table">
                        <thead><tr>{headers.map(|(at, text)| header(importer, at, text)).collect_view()}</tr></thead>
                        <tbody>{sample.into_iter().map(row).collect_view()}</tbody>
                    </table>
                </div>
            </section>
        })
    }
}

fn header(importer: Importer, column: usize, text: String) -> impl IntoView {
    let label = if text.is_empty() { t!("files-column", number = column + 1) } else { text };
    let role = move || {
        let report = importer.report.read();
        let columns = &report.table.as_ref()?.columns;
        Role::ALL.iter().position(|role| columns.get(role) == Some(&column))
    };
    let assign = move |choice: usize| {
        let old = untrack(role).map(|at| (Role::ALL[at], Column::None));
        let new = choice.checked_sub(1).map(|at| (Role::ALL[at], Column::Index(column)));
        importer.choose(|options| options.columns.extend(old.into_iter().chain(new)));
    };
    let roles = Role::ALL.iter().map(|role| words(&role.label()));
    let options: Vec<String> = [t!("files-column-unused")].into_iter().chain(roles).collect();
    view! {
        <th class:used=move || role().is_some()>
            <SelectField label options value=Signal::derive(move || role().map_or(0, |at| at + 1)) on_change=assign />
        </th>
    }
}
