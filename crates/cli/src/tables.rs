//! Plans as tables for people.

use denge_core::outcome::Outcome;
use denge_core::schedule::{TimedStop, TimedTour, schedule};
use denge_core::{Objective, Plan, Problem, bound};
use denge_text::{Message, msg};
use unicode_width::UnicodeWidthStr;

use crate::console::{Console, printable};

pub fn plan(problem: &Problem, plan: &Plan, objective: Objective, console: &Console) -> String {
    let tours = schedule(problem, plan);
    let line = |message: Message| console.words(&message) + "\n";
    if tours.is_empty() {
        return line(msg!("export-no-tours"));
    }
    let totals = msg!(
        "cli-totals",
        time = duration(plan.makespan_seconds),
        seconds = plan.makespan_seconds,
        cost = plan.cost,
        km = kilometres(&tours),
        vehicles = tours.len()
    );
    let tables: String = tours.iter().map(|it| tour(problem, it, console) + "\n").collect();
    let service: String = service(problem, plan).into_iter().map(line).collect();
    tables + &line(totals) + &service + &line(quality(problem, plan, objective))
}

/// What a night's plan does of the work, and for the stations.
fn service(problem: &Problem, plan: &Plan) -> Vec<Message> {
    if !problem.rules().partial_service {
        return Vec::new();
    }
    let outcome = Outcome::of(problem, plan);
    let (percent, stations) = (100.0 * outcome.share(), outcome.undone().count());
    let done = msg!(
        "cli-service",
        service = outcome.service,
        worth = outcome.worth,
        percent = percent,
        stations = stations
    );
    let outages = outcome.before.zip(outcome.after).map(|(before, after)| {
        msg!(
            "cli-outages",
            empty = before.empty,
            empty_after = after.empty,
            full = before.full,
            full_after = after.full
        )
    });
    [done].into_iter().chain(outages).collect()
}

fn quality(problem: &Problem, plan: &Plan, objective: Objective) -> Message {
    if plan.proven_optimal == Some(true) {
        return msg!("cli-proven");
    }
    // Scripts rely on what version 1 has always been given: the quick bound, however loose.
    let bounds = match plan.version {
        1 => bound::lower_bounds(problem),
        _ => bound::bounds_on(problem, &[objective]),
    };
    let is_service = objective == Objective::Service && bounds.service.is_some();
    let bound = match plan.lower_bound.or(plan.upper_bound) {
        Some(proven) => proven,
        None if bounds.gap(objective, plan) > bound::USEFUL_GAP && plan.version > 1 => {
            return msg!("cli-no-close-bound");
        }
        None => bounds.of(if is_service || objective == Objective::Time {
            objective
        } else {
            Objective::Cost
        }),
    };
    match objective {
        _ if is_service => msg!("cli-service-bound", bound = (bound * 100.0).ceil() / 100.0),
        Objective::Time => msg!("cli-bound", bound = duration(bound.floor())),
        _ => msg!("cli-bound", bound = (bound * 100.0).floor() / 100.0),
    }
}

fn tour(problem: &Problem, tour: &TimedTour, console: &Console) -> String {
    let title = console.words(&msg!(
        "cli-tour",
        vehicle = tour.label(problem),
        time = duration(tour.seconds),
        km = tour.metres / 1000.0,
        cost = tour.cost,
        load = tour.start_load
    ));
    let has_broken = problem.scenario().stations.iter().any(|station| station.broken > 0);
    let columns = ["stop", "arrival", "name", "load", "unload", "swaps", "after", "collect"];
    let header = columns.map(|column| console.words(&msg!("export-column", column = column)));
    let count = |count: i64| if count > 0 { count.to_string() } else { String::new() };
    let row = |(stop, number): (&TimedStop, usize)| {
        let name = printable(problem.label(stop.place));
        [
            number.to_string(),
            duration(stop.arrival),
            if stop.is_reload { console.words(&msg!("cli-reload", depot = name)) } else { name },
            count(stop.bikes.into()),
            count(-i64::from(stop.bikes)),
            count(stop.swaps.into()),
            stop.load_after.to_string(),
            count(stop.broken.into()),
        ]
    };
    let (shown, rows) =
        (columns.len() - usize::from(!has_broken), tour.stops.iter().zip(1..).map(row));
    format!("{title}\n{}", layout_first(shown, header, rows, Some(2)))
}

pub fn front(problem: &Problem, plans: &[Plan], console: &Console) -> String {
    let columns = ["plan", "time", "seconds", "cost", "km", "vehicles", "service", "percent"];
    let header = columns.map(|column| console.words(&msg!("cli-column", column = column)));
    let mark = console.language().decimal_mark().to_string();
    let decimal = |value: f64| format!("{value:.2}").replace('.', &mark);
    let row = |(plan, number): (&Plan, usize)| {
        let outcome = Outcome::of(problem, plan);
        [
            number.to_string(),
            duration(plan.makespan_seconds),
            decimal(plan.makespan_seconds),
            decimal(plan.cost),
            decimal(kilometres(&schedule(problem, plan))),
            plan.tours.len().to_string(),
            decimal(outcome.service),
            decimal(100.0 * outcome.share()),
        ]
    };
    let shown = columns.len() - if problem.rules().partial_service { 0 } else { 2 };
    let table = layout_first(shown, header, plans.iter().zip(1..).map(row), None);
    match plans.iter().all(|plan| plan.proven_optimal == Some(true)) {
        true => format!("{table}{}\n", console.words(&msg!("cli-front-proven"))),
        false => table,
    }
}

fn kilometres(tours: &[TimedTour]) -> f64 {
    tours.iter().fold(0.0, |sum, tour| sum + tour.metres) / 1000.0
}

/// Hours, minutes and seconds: `1:02:03`.
fn duration(seconds: f64) -> String {
    let seconds = seconds.round() as u64;
    format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
}

/// Columns aligned to the right, but for the one of `text`.
pub fn layout<const N: usize>(
    header: [String; N],
    rows: impl Iterator<Item = [String; N]>,
    text: Option<usize>,
) -> String {
    layout_first(N, header, rows, text)
}

fn layout_first<const N: usize>(
    shown: usize,
    header: [String; N],
    rows: impl Iterator<Item = [String; N]>,
    text: Option<usize>,
) -> String {
    let rows: Vec<[String; N]> = [header].into_iter().chain(rows).collect();
    let widths: [usize; N] =
        std::array::from_fn(|at| rows.iter().map(|row| row[at].width()).max().unwrap_or(0));
    let cell = |(at, cell): (usize, &String)| {
        let padding = " ".repeat(widths[at] - cell.width());
        if text == Some(at) { format!("  {cell}{padding}") } else { format!("  {padding}{cell}") }
    };
    rows.iter()
        .map(|row| row.iter().take(shown).enumerate().map(cell).collect::<String>() + "\n")
        .collect()
}
