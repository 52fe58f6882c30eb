//! Writes a plan for drivers, spreadsheets, maps and navigation devices.

pub use denge_files::export::{Format, Settings, minute_of_day};
use denge_solver::{Plan, Problem};
use denge_text::Message;

/// The file's text. A plan that breaks a rule is refused.
pub fn write(problem: &Problem, plan: &Plan, settings: &Settings) -> Result<String, Message> {
    denge_files::export::write(problem.into(), &plan.into(), settings)
}
