//! The scenarios that come with the app.

use denge_core::{Scenario, generate};
use denge_workbench::projection::Projection;
use denge_workbench::{Scene, Shared, StoredAttachments};
use leptos::prelude::*;

use crate::names::with_local_fleet;
use crate::state::{Route, Stage, Workspace};
use crate::ui::{Button, Menu, icon};
use crate::{files, riders, streets};

#[derive(Clone, Copy)]
pub enum Example {
    Town,
    FigureTwo,
    SmallCampus,
    MediumCampus,
    LargeCampus,
    City,
    Random,
}

impl Example {
    /// What a first visit opens on.
    pub const FIRST: Self = Self::Town;
    const ALL: [Self; 7] = [
        Self::Town,
        Self::FigureTwo,
        Self::SmallCampus,
        Self::MediumCampus,
        Self::LargeCampus,
        Self::City,
        Self::Random,
    ];

    pub fn scene(self) -> Shared<Scene> {
        let streets = match self {
            Self::Town => streets::opening_town().1,
            _ => StoredAttachments::new(),
        };
        Scene::with_attachments(self.scenario(), streets).expect("examples are valid")
    }

    pub fn scenario(self) -> Scenario {
        let scenario = match self {
            Self::Town => streets::opening_town().0,
            Self::FigureTwo => generate::figure_two(),
            Self::SmallCampus => generate::campus(8, 1),
            Self::MediumCampus => generate::campus(20, 1),
            Self::LargeCampus => generate::campus(40, 1),
            Self::City => generate::city(150, 1),
            Self::Random => {
                let seed = (js_sys::Math::random() * 1e4) as u64;
                let name = t!("example-random-name", seed = seed.to_string());
                let campus = generate::campus(10 + seed as usize % 21, seed);
                return with_local_fleet(campus).named(name);
            }
        };
        with_local_fleet(scenario).named(self.title())
    }

    fn title(self) -> String {
        match self {
            Self::Town => t!("example-town"),
            Self::FigureTwo => t!("example-figure-two"),
            Self::SmallCampus => t!("example-small"),
            Self::MediumCampus => t!("example-medium"),
            Self::LargeCampus => t!("example-large"),
            Self::City => t!("example-city"),
            Self::Random => t!("example-random"),
        }
    }
}

#[component]
pub fn ExamplesMenu() -> impl IntoView {
    let (workspace, stage, route) =
        (expect_context::<Workspace>(), expect_context::<Stage>(), expect_context::<Route>());
    let open = move |example: Example| {
        stage.close();
        workspace.return_to(example.scene());
        route.go("");
    };
    view! {
        <Menu label=t!("examples") icon=icon::GRID>
            {Example::ALL.map(|example| view! { <Button label=example.title() class="quiet" on_click=move || open(example) /> })}
            <Button label=t!("example-night") class="quiet" on_click=move || open_city_night(stage) />
            <Button label=t!("example-real") class="quiet" on_click=files::opener() />
        </Menu>
    }
}

/// Leads on from the generated town, which alone has streets but no degrees.
#[component]
pub fn NightInvitation() -> impl IntoView {
    let (workspace, stage) = (expect_context::<Workspace>(), expect_context::<Stage>());
    let is_town = move || {
        workspace.scene.with(|it| {
            !it.is_night() && it.has_attached("streets") && it.projection == Projection::Plane
        })
    };
    view! {
        <Show when=is_town>
            <Button label=t!("example-night-invitation") icon=icon::MOON class="invitation" on_click=move || open_city_night(stage) />
        </Show>
    }
}

fn open_city_night(stage: Stage) {
    stage.show(|| later!(city_night, riders::CityNight()));
}
