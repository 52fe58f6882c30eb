//! The demand that a scene carries, and what is derived from it.

use std::sync::Arc;

use denge_core::{Message, Scenario};
use denge_demand::{Day, Demand, Replay, commuters};
use denge_text::msg;
use denge_workbench::{Attachment, Scene, Shared};
use leptos::prelude::*;

use crate::state::{Workspace, provide_lasting};
use crate::ui::Notices;

pub const COMMUTER_SEED: u64 = 0;

/// A demand as a scene's attachment.
pub struct History(pub Demand);

impl Attachment for History {
    const NAME: &str = "demand";

    fn to_bytes(&self) -> Vec<u8> {
        self.0.to_bytes()
    }

    fn from_bytes(bytes: &[u8]) -> Option<Self> {
        Demand::from_bytes(bytes).ok().map(Self)
    }
}

/// A scene with its riders, and their replay.
pub struct Study {
    pub scene: Shared<Scene>,
    pub demand: Demand,
    pub replay: Replay,
}

impl Study {
    pub fn new(scene: Shared<Scene>, demand: Demand) -> Option<Shared<Self>> {
        let replay = Replay::new(scene.scenario(), &demand).ok()?;
        Some(Shared::new(Self { scene, demand, replay }))
    }

    /// The replayed day with this index, or the last.
    pub fn day(&self, index: usize) -> Day {
        let days = self.replay.days();
        days[index.min(days.len() - 1)]
    }

    /// Riders turned away a day, from these stocks.
    pub fn failures(&self, stocks: &[u32]) -> f64 {
        self.replay.per_day(self.replay.failures(stocks).total())
    }
}

/// What the views of the workspace's riders share.
#[derive(Clone, Copy)]
pub struct Studied {
    pub study: Memo<Option<Shared<Study>>>,
    /// Which of the replayed days is played and plotted.
    pub day: RwSignal<usize>,
}

impl Studied {
    pub fn current() -> Self {
        super::add_texts();
        provide_lasting(|| {
            let scene = expect_context::<Workspace>().scene;
            let study = Memo::new(move |_| Study::new(scene.get(), demand_of(&scene.get())?));
            Self { study, day: RwSignal::new(0) }
        });
        expect_context()
    }
}

pub fn demand_of(scene: &Scene) -> Option<Demand> {
    scene.attached::<History>().map(|history| history.0.clone())
}

/// For the small towns of the examples and lessons. A city's are for the worker to invent.
pub fn invented(scenario: &Scenario) -> Result<Demand, Message> {
    commuters(scenario, COMMUTER_SEED).ok_or_else(|| msg!("demand-no-commuters"))
}

/// The scene with this demand, and with the targets and worths that it gives; and notes on those.
pub fn fitted(scene: &Scene, demand: Demand) -> Result<(Shared<Scene>, Vec<Message>), Message> {
    let mut scenario = Scenario::clone(scene.scenario());
    let fit = demand.fit(&mut scenario)?;
    let scene = scene.edited(|it| *it = scenario)?;
    Ok((scene.attaching(Arc::new(History(demand))), fit.notes))
}

/// Fits the workspace to a demand, as a step that can be undone, or shows why not.
pub fn adopt(workspace: Workspace, notices: Notices, demand: Result<Demand, Message>) {
    match demand.and_then(|demand| fitted(&workspace.scene.get_untracked(), demand)) {
        Ok((scene, _)) => workspace.return_to(scene),
        Err(fault) => notices.error(fault),
    }
}
