//! Makes plans that state their totals: from a method's routes, or from a file.

use denge_text::Message;

use crate::outcome::Outcome;
use crate::plan::{PLAN_VERSION, Plan, Tour};
use crate::{Problem, Route, Scenario, checker, json};

impl Plan {
    /// The plan that drives these routes. Empty routes are left out.
    pub fn from_routes(problem: &Problem, routes: &[Route]) -> Self {
        let routes: Vec<Route> =
            routes.iter().filter(|route| !route.visits.is_empty()).map(Route::merged).collect();
        let version = problem.scenario().version();
        Self {
            makespan_seconds: routes.iter().map(|route| route.seconds(problem)).fold(0.0, f64::max),
            cost: routes.iter().fold(0.0, |sum, route| sum + route.cost(problem)),
            service: (version > 1).then(|| Outcome::of_routes(problem, &routes).service),
            ..Self::of_tours(version, routes.iter().map(|it| Tour::of(problem, it)).collect())
        }
    }

    /// Reads a plan file, whoever wrote it. Totals that it leaves out are worked out from
    /// `scenario`. Whether it keeps the rules is for [`checker::check`] to say.
    pub fn from_json(text: &str, scenario: &Scenario) -> Result<Self, Message> {
        Ok(json::read::<Self>(text, PLAN_VERSION, json::locate_by_path)?.with_totals(scenario))
    }

    /// The same plan, with the totals that it does not state worked out from `scenario`.
    #[must_use]
    pub fn with_totals(mut self, scenario: &Scenario) -> Self {
        let report = checker::check(scenario, &self);
        if self.makespan_seconds.is_nan() {
            self.makespan_seconds = report.makespan_seconds;
        }
        if self.cost.is_nan() {
            self.cost = report.cost;
        }
        if scenario.version() > 1 {
            self.service.get_or_insert(report.service);
        }
        self
    }
}
