//! The scenario that the stepper and the plan by hand work on.

use denge_core::{Scenario, generate};
use denge_workbench::{Scene, Shared};
use leptos::prelude::*;

use super::lessons::short_night;
use crate::examples::Example;
use crate::names::with_local_fleet;
use crate::state::Workspace;
use crate::ui::SelectField;

/// A seed for which s-CWT opens, extends, joins, refuses and repairs within a few dozen steps.
const TEACHING_SEED: u64 = 115;
const NIGHT: usize = 3;
/// The choices that follow the examples.
const OWN: usize = 4;
const FROM_LESSON: usize = 5;

#[derive(Clone, Copy)]
pub struct Subject {
    pub scene: Memo<Shared<Scene>>,
    choice: RwSignal<usize>,
    from_lesson: RwSignal<Option<Shared<Scene>>>,
}

impl Subject {
    pub fn new() -> Self {
        let own = expect_context::<Workspace>().scene;
        let (choice, from_lesson) = (RwSignal::new(0), RwSignal::new(None));
        let examples: [Shared<Scene>; OWN] = [
            generate::campus(6, TEACHING_SEED),
            generate::figure_two(),
            Example::MediumCampus.scenario(),
            short_night().named(t!("subject-night")),
        ]
        .map(with_local_fleet)
        .map(built_in);
        let scene = Memo::new(move |_| {
            let chosen = match choice.get() {
                FROM_LESSON => from_lesson.get(),
                index => examples.get(index).cloned(),
            };
            chosen.unwrap_or_else(|| own.get())
        });
        Self { scene, choice, from_lesson }
    }

    pub fn take_from_lesson(self, scene: Shared<Scene>) {
        self.from_lesson.set(Some(scene));
        self.choice.set(FROM_LESSON);
    }

    pub fn take_the_night(self) {
        self.choice.set(NIGHT);
    }

    pub fn picker(self) -> impl IntoView {
        let mut options = vec![
            t!("subject-six"),
            t!("example-figure-two"),
            t!("example-medium"),
            t!("subject-night"),
            t!("subject-own"),
        ];
        options.extend(self.from_lesson.get_untracked().map(|_| t!("subject-lesson")));
        view! { <SelectField label=t!("scenario") options value=self.choice on_change=move |index| self.choice.set(index) /> }
    }
}

pub fn built_in(scenario: Scenario) -> Shared<Scene> {
    Scene::new(scenario).expect("the scenarios for teaching are valid")
}
