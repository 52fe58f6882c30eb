//! The arcs of a model, with the paper's x for each vehicle type that may drive them.

use std::collections::BTreeMap;

use super::lp::{Column, Domain, Program, Term};
use super::nodes::Nodes;
use super::{Form, ModelKind};
use crate::bound::depot_trips;
use crate::{Objective, Plan, Problem, VehicleType};

/// What a vehicle of the warm start has behind it at the end of an arc.
#[derive(Clone, Copy, Default)]
pub(super) struct Passage {
    pub kind: usize,
    pub bikes: f64,
    pub swaps: f64,
    pub seconds: f64,
    pub nodes: f64,
}

pub(super) struct Arc {
    pub from: usize,
    pub to: usize,
    /// The vehicle types, each with its x.
    pub drivers: Vec<(usize, Column)>,
    pub start: Option<Passage>,
}

/// What all of a model's rows are built from.
pub(super) struct Graph<'a> {
    pub nodes: Nodes<'a>,
    pub model: ModelKind,
    pub is_strong: bool,
    /// The paper's M: no tour of interest lasts longer.
    pub horizon: f64,
    pub arcs: Vec<Arc>,
    /// By node, the shortest distances from the depot and back to it.
    trips: Vec<(f64, f64)>,
}

impl<'a> Graph<'a> {
    pub fn new(
        problem: &'a Problem,
        model: ModelKind,
        form: Form,
        start: Option<&Plan>,
        program: &mut Program,
    ) -> Self {
        let (nodes, by_site) = (Nodes::new(problem), depot_trips(problem));
        let count = nodes.all.len();
        let trips =
            (0..count).map(|node| by_site[nodes.site(node)]).map(|it| (it.1, it.2)).collect();
        let (is_strong, horizon) = (form == Form::Strengthened, horizon(&nodes, model, start));
        let mut graph = Self { nodes, model, is_strong, horizon, arcs: Vec::new(), trips };
        let passages = start.map(|plan| graph.passages(plan)).unwrap_or_default();
        for (from, to) in (0..count).flat_map(|from| (0..count).map(move |to| (from, to))) {
            let start = passages.get(&(from, to)).copied();
            let driver = |(kind, _)| {
                let driven = start.is_some_and(|passage| passage.kind == kind);
                let name = format!("x_{from}_{to}_{}", kind + 1);
                (kind, program.column(name, Domain::Binary, u8::from(driven).into()))
            };
            let drivers: Vec<_> =
                graph.kinds().filter(|it| graph.may_drive(from, to, it.1)).map(driver).collect();
            graph.arcs.extend((!drivers.is_empty()).then_some(Arc { from, to, drivers, start }));
        }
        program.nodes = count;
        program.notes.push(format!("{} ({form:?}), M = {horizon}", model.name()));
        program.notes.extend(graph.nodes.legend());
        graph
    }

    pub fn problem(&self) -> &'a Problem {
        self.nodes.problem
    }

    /// The types that have a vehicle, with their indices in the fleet.
    pub fn kinds(&self) -> impl Iterator<Item = (usize, &'a VehicleType)> + use<'a> {
        self.problem().fleet().iter().enumerate().filter(|(_, kind)| kind.count > 0)
    }

    /// An arc's x for each type, each times its own factor.
    pub fn terms(
        &self,
        arc: &Arc,
        factor: impl Fn(&VehicleType) -> f64,
    ) -> impl Iterator<Item = Term> {
        arc.drivers.iter().map(move |&(kind, x)| (factor(&self.problem().fleet()[kind]), x))
    }

    /// The time from arriving at one node to arriving at the next.
    pub fn seconds(&self, from: usize, to: usize, kind: &VehicleType) -> f64 {
        self.nodes.handling(from) + self.nodes.metres(from, to) * kind.seconds_per_metre()
    }

    /// The soonest and the latest arrival at the end of an arc, on a tour that ends in time.
    pub fn window(&self, from: usize, to: usize, kind: &VehicleType) -> (f64, f64) {
        let pace = kind.seconds_per_metre();
        let soonest = self.trips[from].0 * pace + self.seconds(from, to, kind);
        (soonest, self.horizon - self.nodes.handling(to) - self.trips[to].1 * pace)
    }

    /// The fewest and the most bikes on an arc, given the work at its two ends.
    pub fn bikes(&self, from: usize, to: usize, kind: &VehicleType) -> (f64, f64) {
        if from == 0 && !self.problem().rules().depot_supplies_bikes {
            let fits = (0..=i64::from(kind.bikes)).contains(&self.nodes.all[to].bikes.into());
            return (0.0, if fits { 0.0 } else { -1.0 });
        }
        let (just, next) = (self.nodes.all[from].bikes, -self.nodes.all[to].bikes);
        (just.max(next).max(0).into(), f64::from(kind.bikes) + f64::from(just.min(next).min(0)))
    }

    /// The fewest and the most spent batteries on an arc.
    pub fn batteries(&self, from: usize, to: usize, kind: &VehicleType) -> (f64, f64) {
        let most = f64::from(kind.batteries) - f64::from(self.nodes.all[to].swaps);
        (self.nodes.all[from].swaps.into(), if from == 0 { most.min(0.0) } else { most })
    }

    /// Equation (4) leaves out loops. The strengthened form also leaves out what no load or time
    /// allows, and keeps one order among a station's nodes: swaps first, and equal nodes in turn.
    fn may_drive(&self, from: usize, to: usize, kind: &VehicleType) -> bool {
        let (here, there) = (self.nodes.all[from], self.nodes.all[to]);
        let is_in_order =
            here.place != there.place || to == from + 1 || (to > from && here != there);
        let is_possible = || {
            let ranges =
                [Self::bikes, Self::batteries, Self::window].map(|it| it(self, from, to, kind));
            ranges.iter().all(|(least, most)| least <= most)
        };
        from != to && (!self.is_strong || (is_in_order && is_possible()))
    }

    fn passages(&self, plan: &Plan) -> BTreeMap<(usize, usize), Passage> {
        let (problem, mut passages) = (self.problem(), BTreeMap::new());
        for (kind, walk) in self.nodes.walks(&plan.routes(problem)) {
            let bikes = self.nodes.route(kind, &walk).start_load(problem).into();
            let mut passage = Passage { kind, bikes, ..Passage::default() };
            for leg in walk.windows(2) {
                let done = self.nodes.all[leg[0]];
                passage.bikes += f64::from(done.bikes);
                passage.swaps += f64::from(done.swaps);
                passage.seconds += self.seconds(leg[0], leg[1], &problem.fleet()[kind]);
                passage.nodes += f64::from(u8::from(leg[0] != 0));
                passages.insert((leg[0], leg[1]), passage);
            }
        }
        passages
    }
}

/// The longest that a tour can last at all, within the shift, and in a plan as good as `start`.
fn horizon(nodes: &Nodes, model: ModelKind, start: Option<&Plan>) -> f64 {
    let (problem, all) = (nodes.problem, 0..nodes.all.len());
    let handling: f64 = all.clone().map(|node| nodes.handling(node)).sum();
    let farthest = |from| all.clone().map(|to| nodes.metres(from, to)).fold(0.0, f64::max);
    let metres: f64 = all.clone().map(farthest).sum();
    let driving = |kind: &VehicleType| {
        let budget =
            start.filter(|_| model.objective() == Objective::Cost && kind.cost_per_km > 0.0);
        let paid_for = budget.map(|plan| (plan.cost - kind.fixed_cost) / kind.cost_per_metre());
        metres.min(paid_for.unwrap_or(metres)) * kind.seconds_per_metre()
    };
    let kinds = problem.fleet().iter().filter(|kind| kind.count > 0);
    let mut longest = handling + kinds.map(driving).fold(0.0, f64::max);
    if let Some(plan) = start.filter(|_| model.objective() == Objective::Time) {
        longest = plan.makespan_seconds;
    }
    // The margin keeps the warm start clear of the solver's tolerances.
    (longest + 1.0).ceil().min(problem.rules().shift_seconds.map_or(f64::MAX, |shift| shift + 1e-7))
}
