//! `denge import`.

use denge_core::{Scenario, feasibility};
use denge_text::msg;

use crate::choices::flag;
use crate::console::{Console, Failure};
use crate::import_flags::ImportFlags;
use crate::{input, riders, streets};

/// One fix can uncover the need for another, but there are only so many kinds.
const MOST_FIXES: usize = 8;

pub fn run(flags: &ImportFlags, console: &Console) -> Result<(), Failure> {
    let (paths, extract) = streets::set_extract_aside(&flags.paths)?;
    let (paths, trips) = riders::set_trips_aside(&paths)?;
    let options = flags.options(!trips.is_empty());
    let (mut scenario, report) = input::scenario(&paths, &options, usize::MAX, console)?;
    for choice in flags.choices().filter(|choice| !report.choices.contains(choice)) {
        console.tell(msg!("cli-warning", text = msg!("cli-no-effect")), flag(choice));
    }
    scenario.name = flags.name.clone().unwrap_or(scenario.name);
    scenario.rules.shift_seconds = flags.shift.or(scenario.rules.shift_seconds);
    riders::learn(&mut scenario, &trips, &flags.trips, console)?;
    streets::route(&mut scenario, extract.as_deref(), &flags.streets, console)?;
    if flags.fix {
        fix(&mut scenario, console);
    }
    scenario.validate()?;
    for reason in feasibility::check(&scenario).err().into_iter().flat_map(|it| it.reasons) {
        console.tell(msg!("cli-warning", text = reason), Some("--fix"));
    }
    let total =
        |part: fn(&denge_core::Station) -> i64| scenario.stations.iter().map(part).sum::<i64>();
    let summary = msg!(
        "cli-imported",
        stations = scenario.stations.len(),
        surplus = total(|it| it.imbalance.max(0).into()),
        deficit = total(|it| (-it.imbalance).max(0).into()),
        swaps = total(|it| it.swaps.into()),
        skipped = report.rows.iter().filter(|remark| remark.skipped).count()
    );
    console.tell(summary, None);
    console.print(&scenario.to_json())
}

fn fix(scenario: &mut Scenario, console: &Console) {
    for _ in 0..MOST_FIXES {
        let fixes = feasibility::check(scenario).err().map(|no_plan| no_plan.fixes);
        let Some(fix) = fixes.iter().flatten().next() else { return };
        fix.apply(scenario);
        console.tell(msg!("cli-fixed", fix = fix.label()), None);
    }
}
