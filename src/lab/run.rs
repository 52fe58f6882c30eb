//! Runs a design's trials on the workers, one at a time, so that their times can be compared.

use std::cell::{Cell, RefCell};

use denge_core::milp::{Form, ModelKind};
use denge_core::run::{Budget, Method, Request};
use denge_core::{Front, Message, Objective, Plan, Problem, exact};
use denge_studies::{Design, Outcome, Solver, Study, Totals, Trial};
use leptos::prelude::*;

use crate::proof::client::{self, Order};
use crate::workers::{self, Failure, TaskSlot};

#[derive(Clone, Copy)]
pub struct Lab {
    /// What the next run will be.
    pub design: RwSignal<Design>,
    /// What the outcomes belong to.
    pub ran: RwSignal<Option<Design>>,
    pub outcomes: RwSignal<Vec<Outcome>>,
    /// The trial under way.
    pub trial: RwSignal<Option<Trial>>,
    /// Why the run ended early.
    pub fault: RwSignal<Option<Message>>,
    task: TaskSlot,
}

impl Lab {
    pub fn new() -> Self {
        Self {
            design: RwSignal::default(),
            ran: RwSignal::default(),
            outcomes: RwSignal::default(),
            trial: RwSignal::default(),
            fault: RwSignal::default(),
            task: TaskSlot::new(),
        }
    }

    /// The design that the tables are about.
    pub fn shown_design(self) -> Design {
        self.ran.get().unwrap_or_else(|| self.design.get())
    }

    pub fn run(self) {
        let design = self.design.get_untracked();
        self.ran.set(Some(design));
        self.outcomes.set(Vec::new());
        self.fault.set(None);
        self.task.start(async move {
            self.fault.set(self.run_trials(design).await.err());
            self.trial.set(None);
        });
    }

    /// Ends the run and keeps its outcomes.
    pub fn stop(self) {
        self.task.stop();
        self.trial.set(None);
    }

    async fn run_trials(self, design: Design) -> Result<(), Message> {
        for trial in design.trials() {
            self.trial.set(Some(trial));
            let problem = Problem::new(trial.scenario())?;
            let outcome = match trial.solver {
                Solver::Model(kind) => run_model(trial, &problem, kind, design.form).await?,
                Solver::Method(method) => run_method(trial, &problem, method).await?,
            };
            self.outcomes.write().push(outcome);
        }
        Ok(())
    }
}

async fn run_model(
    trial: Trial,
    problem: &Problem,
    kind: ModelKind,
    form: Form,
) -> Result<Outcome, Message> {
    let order = Order { kind, form, seconds: trial.seconds };
    let solved = client::solve(problem.scenario(), order, Vec::new(), &|_| {}).await;
    // Every instance has a plan, so a failure is a fault, and counting it would skew the tables.
    let standing = solved.map_err(|failure| failure.reasons()[0].clone())?;
    let verdict = standing.verdict();
    Ok(Outcome {
        trial,
        plans: standing.plan.iter().map(Totals::from).collect(),
        gap: verdict.map(|it| it.gap),
        proven: verdict.is_some_and(|it| it.is_proven),
        seconds: standing.seconds.unwrap_or(0.0),
    })
}

async fn run_method(
    mut trial: Trial,
    problem: &Problem,
    method: Method,
) -> Result<Outcome, Message> {
    let can_prove = trial.study == Study::Extremes && exact::estimate(problem).is_quick();
    let method = if can_prove { Method::Exact } else { method };
    let mut request = Request::new(method, trial.objective.unwrap_or(Objective::Time));
    (request.whole_front, request.budget, request.seed) =
        (trial.objective.is_none(), Budget::Seconds(trial.seconds), trial.seed);
    let (front, seconds) = (RefCell::new(Front::<Plan>::default()), Cell::new(0.0));
    let take = |update: denge_worker::solve::Update| {
        seconds.set(update.seconds);
        front.borrow_mut().extend(update.plans);
    };
    let ending = workers::solve(problem.scenario(), request, &take).await;
    if let Err(Failure::WorkerDied(fault)) = ending {
        return Err(fault);
    }
    if can_prove {
        (trial.solver, trial.seconds) = (Solver::Method(method), 0.0);
    }
    let plans = front.borrow().plans().iter().map(Totals::from).collect();
    Ok(Outcome {
        trial,
        plans,
        gap: None,
        proven: can_prove && ending.is_ok(),
        seconds: seconds.get(),
    })
}
