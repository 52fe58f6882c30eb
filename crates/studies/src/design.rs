//! Which instances are made, and what is run on each.

use std::ops::RangeInclusive;

use denge_core::milp::{Form, ModelKind};
use denge_core::run::Method;
use denge_core::{Objective, Scenario, generate};

/// The numbers of vehicles that the first study tries.
pub const FLEET_SIZES: [u32; 3] = [2, 3, 4];

/// The paper's classes of instances.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SizeClass {
    /// 6 to 10 stations.
    Small,
    /// 11 to 20 stations.
    Medium,
    /// 22 to 40 stations.
    Large,
}

impl SizeClass {
    /// Smallest first.
    pub const ALL: [Self; 3] = [Self::Small, Self::Medium, Self::Large];

    /// How many stations its instances have.
    pub fn stations(self) -> RangeInclusive<usize> {
        match self {
            Self::Small => 6..=10,
            Self::Medium => 11..=20,
            Self::Large => 22..=40,
        }
    }
}

/// One of the paper's studies. Its number is the paper's order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Study {
    /// k-MMs against PZ-MM.
    Formulations = 1,
    /// The model against s-CWT against the search.
    Methods,
    /// The fastest and the cheapest plan.
    Extremes,
}

impl Study {
    /// In the paper's order.
    pub const ALL: [Self; 3] = [Self::Formulations, Self::Methods, Self::Extremes];
}

/// What solves a trial.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Solver {
    /// A mixed-integer solver, on this model.
    Model(ModelKind),
    /// One of Denge's own methods.
    Method(Method),
}

impl Solver {
    /// What the second study compares: the model, s-CWT and the search.
    pub fn rivals(objective: Objective) -> [Self; 3] {
        let model = if objective == Objective::Time { ModelKind::Mms } else { ModelKind::Mmm };
        [Self::Model(model), Self::Method(Method::Savings), Self::Method(Method::Search)]
    }
}

/// What the user chooses.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Design {
    /// The instances' size.
    pub class: SizeClass,
    /// How many instances.
    pub count: u32,
    /// The same seed gives the same instances.
    pub seed: u32,
    /// The time limit of each model.
    pub seconds: f64,
    /// How the models are written.
    pub form: Form,
    /// The one study to run, or else all three.
    pub only: Option<Study>,
}

/// One solver on one instance.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Trial {
    /// The study that it belongs to.
    pub study: Study,
    /// The instance's number, from 1.
    pub instance: u32,
    /// The instance's stations.
    pub stations: usize,
    /// The seed that generates the instance.
    pub seed: u64,
    /// In the first study, the size of the fleet.
    pub vehicles: Option<u32>,
    /// What to minimise, or else the whole front is wanted.
    pub objective: Option<Objective>,
    /// What solves it.
    pub solver: Solver,
    /// Its time limit.
    pub seconds: f64,
}

impl Default for Design {
    fn default() -> Self {
        // As published, the models seldom find any plan within so short a limit.
        let (class, form) = (SizeClass::Small, Form::Strengthened);
        Self { class, count: 6, seed: 1, seconds: 2.5, form, only: None }
    }
}

impl Design {
    /// The most instances in one run.
    pub const MAX_COUNT: u32 = 100;

    /// Every trial, instance by instance, so that a run that is stopped has balanced tables.
    pub fn trials(&self) -> Vec<Trial> {
        let all = (0..self.count).flat_map(|index| self.trials_on(index));
        all.filter(|trial| self.only.is_none_or(|only| only == trial.study)).collect()
    }

    fn trials_on(&self, index: u32) -> Vec<Trial> {
        let (least, most) = self.class.stations().into_inner();
        let spread = (most - least + 1) * (2 * index as usize + 1) / (2 * self.count as usize);
        let trial = |study, vehicles, objective, solver| Trial {
            study,
            instance: index + 1,
            stations: least + spread,
            seed: u64::from(self.seed) * u64::from(Self::MAX_COUNT) + u64::from(index),
            vehicles,
            objective,
            solver,
            seconds: match solver {
                Solver::Model(_) => self.seconds,
                Solver::Method(Method::Savings) => 0.0,
                Solver::Method(_) => self.seconds / 10.0,
            },
        };
        let mut trials = vec![trial(Study::Extremes, None, None, Solver::Method(Method::Search))];
        for objective in Objective::BOTH {
            let rival = |solver| trial(Study::Methods, None, Some(objective), solver);
            trials.extend(Solver::rivals(objective).map(rival));
        }
        for vehicles in FLEET_SIZES {
            let model = |kind| {
                trial(
                    Study::Formulations,
                    Some(vehicles),
                    Some(Objective::Time),
                    Solver::Model(kind),
                )
            };
            trials.extend([ModelKind::KMms, ModelKind::PzMm].map(model));
        }
        trials
    }
}

impl Trial {
    /// The instance. The first study keeps only the small vehicles, and has no swaps.
    pub fn scenario(&self) -> Scenario {
        let mut scenario = generate::campus(self.stations, self.seed);
        if let Some(vehicles) = self.vehicles {
            scenario.fleet.truncate(1);
            scenario.fleet[0].count = vehicles;
            scenario.stations.iter_mut().for_each(|station| station.swaps = 0);
        }
        scenario
    }
}
