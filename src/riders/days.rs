//! The choice of days and hours. A change fits the targets again.

use denge_demand::{Day, Selection, Weekdays};
use leptos::prelude::*;

use super::history::{Studied, adopt};
use super::reading::AddTrips;
use crate::state::Workspace;
use crate::ui::{Fold, Notices, NumberField, SelectField};

const WEEKDAYS: [Weekdays; 3] = [Weekdays::Working, Weekdays::Weekend, Weekdays::All];

#[component]
pub fn Days() -> impl IntoView {
    let (workspace, notices) = (expect_context::<Workspace>(), expect_context::<Notices>());
    let study = Studied::current().study;
    let selection =
        Memo::new(move |_| study.get().map(|it| it.demand.selection).unwrap_or_default());
    let calendar =
        Memo::new(move |_| study.get().map(|it| it.demand.calendar().to_vec()).unwrap_or_default());
    // After a refused choice, the lists show the old one again.
    let attempts = Trigger::new();
    let change = move |change: &dyn Fn(&mut Selection)| {
        let Some(mut demand) = study.get_untracked().map(|it| it.demand.clone()) else { return };
        change(&mut demand.selection);
        adopt(workspace, notices, Ok(demand));
        attempts.notify();
    };
    let number =
        move |read: fn(Selection) -> u32| Signal::derive(move || f64::from(read(selection.get())));
    let index = move |find: fn(Selection, &[Day]) -> usize| {
        Signal::derive(move || {
            attempts.track();
            find(selection.get(), &calendar.read())
        })
    };
    let kinds =
        Signal::stored(vec![t!("riders-weekdays"), t!("riders-weekends"), t!("riders-all-days")]);
    let kind = index(|it, _| WEEKDAYS.iter().position(|kind| *kind == it.weekdays).unwrap_or(0));
    let dates =
        Signal::derive(move || calendar.read().iter().map(Day::to_string).collect::<Vec<_>>());
    let from = index(|it, days| days.iter().position(|&day| Some(day) == it.from).unwrap_or(0));
    let to = index(|it, days| {
        days.iter().position(|&day| Some(day) == it.to).unwrap_or(days.len().saturating_sub(1))
    });
    let day = move |index: usize| calendar.read_untracked().get(index).copied();
    view! {
        <Fold label=t!("riders-days")>
            <div class="fields">
                <SelectField label=t!("riders-day-kind") options=kinds value=kind on_change=move |at: usize| change(&|it| it.weekdays = WEEKDAYS[at]) />
                <NumberField label=t!("riders-fit-share") unit="%".to_owned() whole=true min=1.0 max=100.0 value=number(|it| it.fit_percent) on_change=move |share: f64| change(&|it| it.fit_percent = share as u32) />
                <SelectField label=t!("riders-first-day") options=dates value=from on_change=move |at| change(&|it| it.from = day(at)) />
                <SelectField label=t!("riders-last-day") options=dates value=to on_change=move |at| change(&|it| it.to = day(at)) />
                <NumberField label=t!("riders-from-hour") whole=true max=23.0 value=number(|it| it.hours[0]) on_change=move |hour: f64| change(&|it| it.hours[0] = hour as u32) />
                <NumberField label=t!("riders-to-hour") whole=true min=1.0 max=24.0 value=number(|it| it.hours[1]) on_change=move |hour: f64| change(&|it| it.hours[1] = hour as u32) />
            </div>
            <p class="hint">{t!("riders-days-hint")}</p>
        </Fold>
        <div class="row"><AddTrips label=t!("riders-other-files") class="quiet small" /></div>
    }
}
