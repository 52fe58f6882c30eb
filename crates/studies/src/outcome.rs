//! What a trial gave.

use denge_core::milp::Form;
use denge_core::run::Method;
use denge_core::{Objective, Plan};

use crate::{Solver, Trial};

/// A plan's two values.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Totals {
    /// When the last vehicle is back.
    pub makespan_seconds: f64,
    /// Distance cost plus fixed costs.
    pub cost: f64,
}

impl From<&Plan> for Totals {
    fn from(plan: &Plan) -> Self {
        Self { makespan_seconds: plan.makespan_seconds, cost: plan.cost }
    }
}

/// The result of one trial.
#[derive(Clone, Debug, PartialEq)]
pub struct Outcome {
    /// What was run.
    pub trial: Trial,
    /// The undominated plans found, fastest first. There may be none.
    pub plans: Vec<Totals>,
    /// A model's gap: the share of its plan's value that lies above its bound.
    pub gap: Option<f64>,
    /// Whether no better plan exists.
    pub proven: bool,
    /// The time that the solver took.
    pub seconds: f64,
}

impl Outcome {
    /// The plan at one end of the front.
    pub fn best(&self, objective: Objective) -> Option<Totals> {
        match objective {
            Objective::Time => self.plans.first().copied(),
            _ => self.plans.last().copied(),
        }
    }

    /// The value of what the trial minimised.
    pub fn value(&self) -> Option<f64> {
        let objective = self.trial.objective?;
        let best = self.best(objective)?;
        Some(if objective == Objective::Time { best.makespan_seconds } else { best.cost })
    }
}

const HEADER: &str = "study,instance,stations,seed,vehicles,objective,solver,form,status,\
                      makespan_seconds,cost,gap,run_seconds,limit_seconds\n";

/// A row for each trial, and for each end of a front. No cell holds a comma or a user's text.
pub fn to_csv(outcomes: &[Outcome], form: Form) -> String {
    let mut csv = HEADER.to_owned();
    for outcome in outcomes {
        let is_wanted = |end: &Objective| outcome.trial.objective.is_none_or(|it| it == *end);
        csv.extend(
            Objective::BOTH.into_iter().filter(is_wanted).map(|end| row(outcome, end, form)),
        );
    }
    csv
}

fn row(outcome: &Outcome, objective: Objective, form: Form) -> String {
    let (trial, best) = (outcome.trial, outcome.best(objective));
    let number = |value: Option<f64>| {
        value.map(|it| ((it * 1e6).round() / 1e6).to_string()).unwrap_or_default()
    };
    let (solver, form) = match trial.solver {
        Solver::Model(kind) if form == Form::AsPublished => (kind.name(), "as-published"),
        Solver::Model(kind) => (kind.name(), "strengthened"),
        Solver::Method(Method::Savings) => ("s-CWT", ""),
        Solver::Method(Method::Exact) => ("exact", ""),
        Solver::Method(_) => ("search", ""),
    };
    let status = match best {
        None => "unsolved",
        Some(_) if outcome.proven => "optimal",
        Some(_) => "feasible",
    };
    let cells = [
        (trial.study as u32).to_string(),
        trial.instance.to_string(),
        trial.stations.to_string(),
        trial.seed.to_string(),
        number(trial.vehicles.map(f64::from)),
        (if objective == Objective::Time { "time" } else { "cost" }).to_owned(),
        solver.to_owned(),
        form.to_owned(),
        status.to_owned(),
        number(best.map(|it| it.makespan_seconds)),
        number(best.map(|it| it.cost)),
        number(outcome.gap),
        number(Some(outcome.seconds)),
        number(Some(trial.seconds).filter(|limit| *limit > 0.0)),
    ];
    cells.join(",") + "\n"
}
