//! `denge replay`: how many riders a day are turned away, with and without a plan.

use std::path::PathBuf;

use clap::Args;
use denge_core::{Plan, Scenario, checker};
use denge_demand::{Day, Demand, Replay, Report, commuters, stocks};
use denge_text::{Message, msg};
use serde_json::{Value, json};

use super::TripFlags;
use crate::console::{Console, Failure};
use crate::{input, tables};

#[derive(Args)]
pub struct ReplayFlags {
    /// A scenario whose stations have `stock` and `docks`
    scenario: PathBuf,
    /// A plan file, or - for standard input
    plan: Option<PathBuf>,
    /// Trip files or folders: CSV, XLSX, zip or gzip
    #[arg(long, value_name = "FILE", num_args = 1.., required_unless_present = "commuters")]
    trips: Vec<PathBuf>,
    /// Replay invented commuters instead, with this seed
    #[arg(long, value_name = "SEED", num_args = 0..=1, default_missing_value = "0", conflicts_with = "trips")]
    commuters: Option<u64>,
    /// Write JSON rather than a table
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    history: TripFlags,
}

/// A way to start the day: its name in JSON, and its stocks.
type Case = (&'static str, Vec<u32>);

pub fn replay(flags: &ReplayFlags, console: &Console) -> Result<(), Failure> {
    super::set_trips_aside(std::slice::from_ref(&flags.scenario))?;
    let problem = input::problem(&flags.scenario, console)?;
    let scenario = problem.scenario();
    let plan =
        flags.plan.as_ref().map(|path| input::file(path)?.read_plan(scenario)).transpose()?;
    if let Some(first) = plan.iter().flat_map(|it| checker::check(scenario, it).violations).next() {
        let text = msg!("replay-broken-plan", violation = first.message);
        console.tell(msg!("cli-error", text = text), None);
        return Err(Failure::BrokenRules);
    }
    let (demand, report) = demand(scenario, flags, console)?;
    let replay = Replay::new(scenario, &demand)?;
    if !replay.is_unseen() {
        console.tell(msg!("cli-warning", text = replay.describe_days()), None);
    }
    let unknown = scenario.stations.iter().filter(|it| it.stock.is_none() || it.docks.is_none());
    if let count @ 1.. = unknown.count() {
        console.tell(msg!("cli-warning", text = msg!("replay-unknown", count = count)), None);
    }
    let mut cases = vec![("no_rebalancing", stocks::tonight(scenario))];
    cases.extend(plan.iter().map(|plan| ("with_plan", stocks::after_plan(scenario, plan))));
    cases.push(("every_target_met", stocks::on_target(scenario)));
    console.print(&match flags.json {
        true => format!("{:#}\n", as_json(&replay, &cases, &demand, report.as_ref())),
        false => as_table(&replay, &cases, plan.as_ref(), &demand, console),
    })
}

fn demand(
    scenario: &Scenario,
    flags: &ReplayFlags,
    console: &Console,
) -> Result<(Demand, Option<Report>), Failure> {
    let Some(seed) = flags.commuters else {
        let (demand, report) = super::read(scenario, &flags.trips, &flags.history, console)?;
        return Ok((demand, Some(report)));
    };
    let mut demand = commuters(scenario, seed).ok_or_else(|| msg!("demand-no-commuters"))?;
    demand.selection = flags.history.selection();
    Ok((demand, None))
}

fn as_json(replay: &Replay, cases: &[Case], demand: &Demand, report: Option<&Report>) -> Value {
    let mut all = json!({
        "days": replay.days().iter().map(Day::to_string).collect::<Vec<_>>(),
        "days_were_fitted": !replay.is_unseen(),
        "hours": demand.selection.hours,
        "events_per_day": replay.per_day(replay.events() as u64),
        "trips": report.map(|it| json!({
            "read": it.trips,
            "joined": it.joined,
            "joined_at_one_end": it.half_joined,
            "no_end": it.no_end,
            "false_starts": it.false_starts,
            "stations": it.stations,
        })),
    });
    for (name, stocks) in cases {
        let failures = replay.failures(stocks);
        all[name] = json!({
            "failures_per_day": replay.per_day(failures.total()),
            "failures": failures.total(),
            "failed_rentals": failures.rentals,
            "failed_returns": failures.returns,
        });
    }
    all
}

fn as_table(
    replay: &Replay,
    cases: &[Case],
    plan: Option<&Plan>,
    demand: &Demand,
    console: &Console,
) -> String {
    let header = ["start", "rentals", "returns", "all"]
        .map(|column| console.words(&msg!("replay-column", column = column)));
    let mark = console.language().decimal_mark().to_string();
    let daily = |count| format!("{:.1}", replay.per_day(count)).replace('.', &mark);
    let row = |(name, stocks): &Case| {
        let (name, it) =
            (console.words(&msg!("replay-case", case = *name)), replay.failures(stocks));
        [name, daily(it.rentals), daily(it.returns), daily(it.total())]
    };
    let total = |index: usize| replay.per_day(replay.failures(&cases[index].1).total());
    let saved = total(0) - total(1);
    let gain = plan.filter(|_| saved > 0.0).map(|plan| {
        msg!("replay-saved", saved = (saved * 10.0).round() / 10.0, cost = plan.cost / saved)
    });
    let source = if demand.is_invented() { msg!("demand-invented") } else { msg!("demand-caveat") };
    let lines = gain.into_iter().chain([replay.describe_days(), source]);
    let line = |message: Message| console.words(&message) + "\n";
    tables::layout(header, cases.iter().map(row), Some(0))
        + "\n"
        + &lines.map(line).collect::<String>()
}
