//! Solves the scenario for each value of one parameter.

use denge_core::outcome::Outcome;
use denge_core::{Message, Objective, Plan};
use denge_workbench::sweep::Parameter;
use denge_workbench::{Scene, Shared};
use futures::future::join;
use leptos::prelude::*;

use super::trial::best_plan;
use crate::state::{Results, Settings};
use crate::workers::{Failure, TaskSlot};

/// What a sweep was asked to do.
#[derive(Clone, PartialEq)]
pub struct Question {
    pub scene: Shared<Scene>,
    pub parameter: Parameter,
    pub values: Vec<f64>,
}

/// The best time and the best cost at one value, or why there is no plan. For a night, the best
/// share of the worth and what that plan costs.
#[derive(Clone, PartialEq)]
pub struct Answer {
    pub value: f64,
    pub best: Result<[f64; 2], Vec<Message>>,
}

#[derive(Clone, Copy)]
pub struct Sweep {
    pub question: RwSignal<Option<Question>>,
    pub answers: RwSignal<Vec<Answer>>,
    pub running: RwSignal<bool>,
    task: TaskSlot,
}

impl Sweep {
    /// A sweep that is forgotten as soon as the scenario changes.
    pub fn new() -> Self {
        let sweep = Self {
            question: RwSignal::new(None),
            answers: RwSignal::default(),
            running: RwSignal::new(false),
            task: TaskSlot::new(),
        };
        let scene = expect_context::<Results>().scene;
        Effect::new(move || {
            scene.track();
            sweep.stop();
            sweep.question.set(None);
            sweep.answers.set(Vec::new());
        });
        sweep
    }

    pub fn stop(self) {
        self.task.stop();
        self.running.set(false);
    }

    pub fn run(self, question: Question, results: Results) {
        let (settings, known) = (results.settings.get_untracked(), results.extreme_plans());
        self.question.set(Some(question.clone()));
        self.answers.set(Vec::new());
        self.running.set(true);
        self.task.start(async move {
            // Each value starts from the plans before it, so that more room never looks worse.
            let mut last = Vec::new();
            for &value in &question.values {
                let found =
                    solve_at(&question, value, settings, &[last.as_slice(), &known].concat()).await;
                let best = found.map(|plans| {
                    last = plans;
                    measures(&question.scene, &last)
                });
                self.answers.update(|answers| answers.push(Answer { value, best }));
            }
            self.running.set(false);
        });
    }
}

fn measures(scene: &Scene, plans: &[Plan]) -> [f64; 2] {
    if scene.is_night() {
        return [Outcome::of(&scene.problem, &plans[0]).share(), plans[0].cost];
    }
    Objective::BOTH.map(|it| plans.iter().map(|plan| it.of(plan)).fold(f64::INFINITY, f64::min))
}

async fn solve_at(
    question: &Question,
    value: f64,
    settings: Settings,
    start: &[Plan],
) -> Result<Vec<Plan>, Vec<Message>> {
    let variant = question
        .scene
        .edited(|scenario| question.parameter.set(scenario, value))
        .map_err(|fault| vec![fault])?;
    let best = |objective| best_plan(variant.scenario(), settings, objective, start, None);
    if variant.is_night() {
        let found = best(Objective::Service).await;
        return found.map(|plan| vec![plan]).map_err(|failure| failure.reasons().to_vec());
    }
    match join(best(Objective::Time), best(Objective::Cost)).await {
        (Ok(fastest), Ok(cheapest)) => Ok(vec![fastest, cheapest]),
        (Ok(plan), Err(Failure::NoPlan(_))) | (Err(Failure::NoPlan(_)), Ok(plan)) => Ok(vec![plan]),
        (Err(failure), _) | (_, Err(failure)) => Err(failure.reasons().to_vec()),
    }
}
