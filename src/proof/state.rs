//! The run of a model on the user's scenario. It goes on while other tabs are open.

use denge_core::Plan;
use denge_core::milp::{Form, ModelKind};
use denge_workbench::Source;
use leptos::prelude::*;

use super::client::{self, Order, Standing};
use super::figures::Moment;
use crate::state::Results;
use crate::ui::{Notices, download};
use crate::workers::{Failure, TaskSlot};

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Phase {
    #[default]
    Idle,
    Running,
    Ended,
    Stopped,
    Failed(Failure),
}

#[derive(Clone, Copy)]
pub struct ModelRun {
    pub order: RwSignal<Order>,
    pub phase: RwSignal<Phase>,
    pub standing: RwSignal<Option<Standing>>,
    /// Each moment at which the plan or the bound moved.
    pub history: RwSignal<Vec<Moment>>,
    results: Results,
    notices: Notices,
    task: TaskSlot,
    export: TaskSlot,
}

impl ModelRun {
    pub fn new() -> Self {
        let order = Order { kind: ModelKind::Mmm, form: Form::default(), seconds: 30.0 };
        let run = Self {
            order: RwSignal::new(order),
            phase: RwSignal::default(),
            standing: RwSignal::default(),
            history: RwSignal::default(),
            results: expect_context(),
            notices: expect_context(),
            task: TaskSlot::new(),
            export: TaskSlot::new(),
        };
        let model = Memo::new(move |_| run.order.with(|order| (order.kind, order.form)));
        Effect::new(move || {
            run.results.scene.track();
            // Read, not just tracked: a memo that is never read never runs.
            model.get();
            run.clear();
        });
        run
    }

    pub fn is_running(self) -> bool {
        *self.phase.read() == Phase::Running
    }

    pub fn solve(self) {
        let (scene, order) = (self.results.scene.get_untracked(), self.order.get_untracked());
        self.clear();
        self.phase.set(Phase::Running);
        self.standing.set(Some(Standing::new(order.kind.objective())));
        self.task.start(async move {
            let on_change = |standing: &Standing| self.take_in(standing);
            match client::solve(scene.scenario(), order, self.known(), &on_change).await {
                Ok(standing) => {
                    self.take_in(&standing);
                    self.end(Phase::Ended);
                }
                Err(failure) => self.phase.set(Phase::Failed(failure)),
            }
        });
    }

    /// Ends the run and keeps its best plan.
    pub fn stop(self) {
        self.task.stop();
        self.end(Phase::Stopped);
    }

    pub fn export(self) {
        let (scene, order) = (self.results.scene.get_untracked(), self.order.get_untracked());
        self.export.start(async move {
            match client::lp_file(scene.scenario(), order, self.known()).await {
                Ok(text) => {
                    let name = Some(scene.scenario().name.trim()).filter(|name| !name.is_empty());
                    download(
                        &format!("{} {}.lp", name.unwrap_or("denge"), order.kind),
                        "text/plain",
                        &text,
                    );
                }
                Err(failure) => {
                    failure.reasons().iter().take(1).for_each(|it| self.notices.error(it.clone()))
                }
            }
        });
    }

    fn clear(self) {
        self.task.stop();
        self.phase.set(Phase::Idle);
        self.standing.set(None);
        self.history.set(Vec::new());
    }

    fn known(self) -> Vec<Plan> {
        let objective = self.order.get_untracked().kind.objective();
        self.results
            .front
            .with_untracked(|it| Vec::from_iter(it.best(objective).map(|it| it.plan.clone())))
    }

    fn take_in(self, standing: &Standing) {
        let seconds = standing.seconds.unwrap_or(0.0);
        let now = Moment { seconds, value: standing.value(), bound: standing.bound };
        let last = self.history.with_untracked(|history| history.last().copied());
        if last.is_none_or(|last| Moment { seconds, ..last } != now) {
            self.history.update(|history| history.push(now));
        }
        self.standing.set(Some(standing.clone()));
        if last.and_then(|last| last.value) != now.value {
            self.show(standing);
        }
    }

    fn end(self, phase: Phase) {
        self.phase.set(phase);
        let Some(standing) = self.standing.get_untracked() else { return };
        self.show(&standing);
        if let Some(verdict) = standing.verdict() {
            super::tighten_bound(self.results, standing.objective, verdict.lower_bound);
        }
    }

    fn show(self, standing: &Standing) {
        let Some((mut plan, verdict)) = standing.plan.clone().zip(standing.verdict()) else {
            return;
        };
        (plan.proven_optimal, plan.lower_bound) =
            (Some(verdict.is_proven), Some(verdict.lower_bound));
        if let Err(fault) = self.results.adopt(plan, Source::Model) {
            self.notices.error(fault);
        }
    }
}
