//! Solves one of the paper's models with HiGHS, in workers that are fetched only now.

use std::cell::RefCell;
use std::pin::pin;
use std::sync::Arc;

use denge_core::milp::{Form, ModelKind, Size, Verdict};
use denge_core::run::{Budget, Method, Request};
use denge_core::{Front, Message, NoPlan, NoPlanKind, Objective, Plan, Scenario};
use denge_text::msg;
use denge_worker::models::{Built, Columns, Decoded, HighsJob, HighsReport, HighsStatus, Task};
use futures::future::{Either, select};
use gloo::timers::future::TimeoutFuture;
use js_sys::{Date, Uint8Array};

use crate::workers::{self, Failure, Worker};

/// The search that gives a strengthened model its start. Counted, so that a model is repeatable.
const SEARCH_BEFORE_MODEL: Budget = Budget::Iterations(20_000);
/// How often the clock moves on while HiGHS is silent.
const TICK_MILLISECONDS: u32 = 250;
/// HiGHS does not look at the time during some long steps. This long past its limit, it is ended.
const GRACE_SECONDS: f64 = 1.5;

/// What to solve, and for how long.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Order {
    pub kind: ModelKind,
    pub form: Form,
    pub seconds: f64,
}

/// How a run stands.
#[derive(Clone, Debug, PartialEq)]
pub struct Standing {
    pub objective: Objective,
    /// Known once the model is built.
    pub size: Option<Size>,
    /// The best so far. It has passed the checker.
    pub plan: Option<Plan>,
    pub bound: Option<f64>,
    /// HiGHS's own time, once it has begun.
    pub seconds: Option<f64>,
    /// Nodes of the branch-and-bound tree so far.
    pub nodes: u64,
}

impl Standing {
    pub fn new(objective: Objective) -> Self {
        Self { objective, size: None, plan: None, bound: None, seconds: None, nodes: 0 }
    }

    pub fn value(&self) -> Option<f64> {
        self.plan.as_ref().map(|plan| self.objective.of(plan))
    }

    /// The gap, and whether the plan is proven optimal.
    pub fn verdict(&self) -> Option<Verdict> {
        Some(Verdict::new(self.plan.as_ref()?, self.objective, self.bound.unwrap_or(0.0)))
    }

    /// A solution may hold slack, so a later one can stand for a plan that is no better.
    fn offer(&mut self, plan: Plan) {
        if self.value().is_none_or(|value| self.objective.of(&plan) < value * (1.0 - 1e-9)) {
            self.plan = Some(plan);
        }
    }
}

/// Runs until the plan is proven or the time is up. Dropping the future stops it.
///
/// A strengthened model starts from a short search, which in turn starts from the `known` plans.
/// A model that is too large for a tab, or that lacks something in the scenario, is refused.
pub async fn solve(
    scenario: &Arc<Scenario>,
    order: Order,
    known: Vec<Plan>,
    on_change: &dyn Fn(&Standing),
) -> Result<Standing, Failure> {
    let (mut builder, built, text) = build(scenario, order, known).await?;
    let mut standing = Standing {
        size: Some(built.size),
        bound: built.bound,
        ..Standing::new(order.kind.objective())
    };
    if let Some(columns) = built.start.clone() {
        standing.offer(decode(&mut builder, columns).await?);
    }
    let mut highs = Worker::spawn_script("./highs/worker.js", "highs").map_err(unavailable)?;
    highs.send(&HighsJob { start: built.start, seconds: order.seconds }, &[text]);
    let mut began = None;
    loop {
        on_change(&standing);
        let Some(report) = next_report(&mut highs).await? else {
            standing.seconds = began.map(|began: f64| (Date::now() - began) / 1000.0);
            if standing.seconds > Some(order.seconds + GRACE_SECONDS) {
                return Ok(standing);
            }
            continue;
        };
        began = Some(Date::now() - 1000.0 * report.seconds);
        standing.seconds = Some(report.seconds);
        standing.nodes = standing.nodes.max(report.nodes.unwrap_or(0));
        if let Some(columns) = report.columns {
            standing.offer(decode(&mut builder, columns).await?);
        }
        standing.bound = standing.bound.into_iter().chain(report.bound).reduce(f64::max);
        match report.status {
            HighsStatus::Running => {}
            HighsStatus::Optimal | HighsStatus::TimeLimit => return Ok(standing),
            HighsStatus::Infeasible if standing.plan.is_none() => {
                let no_plan = NoPlan::new(NoPlanKind::Impossible, msg!("proof-infeasible"));
                return Err(Failure::NoPlan(no_plan));
            }
            HighsStatus::Infeasible | HighsStatus::Failed => {
                let error = report.error.unwrap_or_else(|| format!("{:?}", report.status));
                return Err(Failure::WorkerDied(msg!("proof-highs-failed", error = error)));
            }
        }
    }
}

/// The LP file of the model that [`solve`] would hand to HiGHS.
pub async fn lp_file(
    scenario: &Arc<Scenario>,
    order: Order,
    known: Vec<Plan>,
) -> Result<Vec<u8>, Failure> {
    Ok(build(scenario, order, known).await?.2.to_vec())
}

async fn build(
    scenario: &Arc<Scenario>,
    Order { kind, form, .. }: Order,
    known: Vec<Plan>,
) -> Result<(Worker, Built, Uint8Array), Failure> {
    let mut builder = Worker::spawn("model_worker").map_err(Failure::WorkerDied)?;
    builder.send(&Task::Check(Arc::clone(scenario), kind), &[]);
    let (checked, _) = builder.receive::<Result<(), _>>().await.map_err(Failure::WorkerDied)?;
    checked.map_err(Failure::NoPlan)?;
    let start = match form {
        Form::AsPublished => None,
        Form::Strengthened => search(scenario, kind.objective(), known).await,
    };
    builder.send(&Task::Build { kind, form, start }, &[]);
    let (built, mut text) = builder.receive::<Result<_, _>>().await.map_err(Failure::WorkerDied)?;
    Ok((builder, built.map_err(Failure::NoPlan)?, text.swap_remove(0)))
}

async fn search(scenario: &Arc<Scenario>, objective: Objective, known: Vec<Plan>) -> Option<Plan> {
    let mut request = Request::new(Method::Search, objective);
    (request.budget, request.start) = (SEARCH_BEFORE_MODEL, known);
    let found = RefCell::new(Front::<Plan>::default());
    // Where the search finds no plan, the model goes without a start.
    let _ =
        workers::solve(scenario, request, &|update| found.borrow_mut().extend(update.plans)).await;
    found.into_inner().best(objective).cloned()
}

async fn decode(builder: &mut Worker, columns: Columns) -> Result<Plan, Failure> {
    builder.send(&Task::Decode(columns), &[]);
    builder.receive::<Decoded>().await.map_err(Failure::WorkerDied)?.0.map_err(Failure::NoPlan)
}

/// `None` after a tick of silence.
async fn next_report(highs: &mut Worker) -> Result<Option<HighsReport>, Failure> {
    match select(pin!(highs.receive()), TimeoutFuture::new(TICK_MILLISECONDS)).await {
        Either::Left((report, _)) => Ok(Some(report.map_err(unavailable)?.0)),
        Either::Right(_) => Ok(None),
    }
}

fn unavailable(_: Message) -> Failure {
    Failure::WorkerDied(msg!("proof-highs-unavailable"))
}
