//! The problem as tours see it: stations with their possible calls, and each type's legs.

use denge_core::{Feature, Objective, Problem, Visit};

/// How many units of each task, packed into bit fields.
pub type Work = u128;
/// A set of nodes, one bit each. Node 0 is a vehicle's own depot.
pub type Nodes = u64;

/// The rules beyond version 1 that a tour's labels can keep. Time and cost ask for all the work,
/// so partial service changes nothing.
const SUPPORT: [Feature; 7] = [
    Feature::PartialService,
    Feature::SeveralDepots,
    Feature::StopTime,
    Feature::OwnShifts,
    Feature::HourlyCost,
    Feature::TravelTimes,
    Feature::Profiles,
];
const MAX_UNITS: usize = 600;
const MAX_CALLS: usize = 2_000;
const MAX_KINDS: usize = 8;
/// The checker lets a tour outlast its shift by a hair more than this.
const SHIFT_TOLERANCE: f64 = 0.999e-6;

/// A station's bikes, or its swaps; without split visits, all its work as one unit.
pub struct Task {
    pub node: usize,
    pub units: u32,
    pub field: Work,
    pub has_swaps: bool,
}

/// What one stop at a station can do.
pub struct Call {
    pub node: usize,
    pub visit: Visit,
    pub work: Work,
    /// The tasks that it works on, each with its units.
    pub amounts: Vec<(usize, u32)>,
    pub units: usize,
    pub seconds: f64,
}

/// A vehicle type. Its costs are 0 when the objective is time.
pub struct Kind {
    pub vehicle: usize,
    pub count: u32,
    pub bikes: u32,
    pub batteries: u32,
    pub shift: f64,
    pub fixed_cost: f64,
    pub cost_per_second: f64,
    /// Row by row.
    pub leg_costs: Vec<f64>,
    pub leg_seconds: Vec<f64>,
}

#[derive(Default)]
pub struct Network {
    pub nodes: usize,
    pub kinds: Vec<Kind>,
    pub tasks: Vec<Task>,
    pub calls: Vec<Call>,
    /// For each node, the range of its calls, the fields of its tasks, and its bikes and swaps.
    pub calls_at: Vec<std::ops::Range<usize>>,
    pub fields: Vec<Work>,
    pub needs: Vec<(i32, u32)>,
    pub whole: Work,
    pub units: usize,
    pub depot_supplies_bikes: bool,
    lowest_bits: Work,
}

impl Network {
    /// `None` if the work does not fit the bit fields, a rule is not supported, or stops for nothing may be shortcuts.
    pub fn new(problem: &Problem, objective: Objective) -> Option<Self> {
        let (rules, places) = (problem.rules(), problem.places_to_visit().collect::<Vec<_>>());
        let nodes = places.len() + 1;
        let may_idle =
            rules.visit_every_station && rules.split_visits && !problem.has_straight_lines();
        let is_known = Feature::ALL
            .iter()
            .all(|it| SUPPORT.contains(it) || !it.is_used_by(problem.scenario()));
        if !is_known || objective == Objective::Service || may_idle || nodes > Nodes::BITS as usize
        {
            return None;
        }
        let depot_supplies_bikes = rules.depot_supplies_bikes;
        let mut network = Self { nodes, depot_supplies_bikes, ..Self::default() };
        (network.calls_at, network.fields, network.needs) = (vec![0..0; 1], vec![0], vec![(0, 0)]);
        for &place in &places {
            network.add_station(problem, place)?;
        }
        let bikes: u32 = network.needs.iter().map(|need| need.0.unsigned_abs()).sum();
        for (vehicle, of) in problem.fleet().iter().enumerate().filter(|it| it.1.count > 0) {
            let place =
                |node: usize| node.checked_sub(1).map_or(problem.home(vehicle), |it| places[it]);
            let legs = (0..nodes * nodes)
                .map(|at| problem.leg(vehicle, place(at / nodes), place(at % nodes)));
            let counted = |cost: f64| if objective == Objective::Cost { cost } else { 0.0 };
            let cost = |metres: f64, seconds: f64| {
                counted(metres * of.cost_per_metre() + seconds * of.cost_per_second())
            };
            network.kinds.push(Kind {
                vehicle,
                count: of.count.min(network.units as u32),
                bikes: of.bikes.min(bikes),
                batteries: of.batteries,
                shift: problem.shift(vehicle).map_or(f64::INFINITY, |it| it + SHIFT_TOLERANCE),
                fixed_cost: counted(of.fixed_cost),
                cost_per_second: cost(0.0, 1.0),
                leg_costs: legs.clone().map(|leg| cost(leg.metres, leg.seconds)).collect(),
                leg_seconds: legs.map(|leg| leg.seconds).collect(),
            });
        }
        let is_small = network.kinds.iter().all(|it| it.bikes as usize <= MAX_UNITS);
        (is_small && nodes > 1 && (1..=MAX_KINDS).contains(&network.kinds.len())).then_some(network)
    }

    fn add_station(&mut self, problem: &Problem, place: usize) -> Option<()> {
        let (station, node, first) = (problem.station(place), self.fields.len(), self.calls.len());
        let is_split = problem.rules().split_visits && station.work() > 0;
        let most =
            if is_split { [station.imbalance.unsigned_abs(), station.swaps] } else { [1, 0] };
        self.units += (most[0] + most[1]) as usize;
        if self.units > MAX_UNITS || first + ((most[0] + 1) * (most[1] + 1)) as usize > MAX_CALLS {
            return None;
        }
        let (mut tasks, mut fields) = ([(0, 0); 2], 0);
        for (sort, (task, units)) in tasks.iter_mut().zip(most).enumerate().filter(|it| it.1.1 > 0)
        {
            let shift = self.tasks.last().map_or(0, |it| Work::BITS - it.field.leading_zeros());
            let width = u32::BITS - units.leading_zeros();
            if shift + width > Work::BITS {
                return None;
            }
            *task = (self.tasks.len(), 1 << shift);
            let has_swaps = station.swaps > 0 && (sort == 1 || !is_split);
            self.tasks.push(Task { node, units, field: ((1 << width) - 1) << shift, has_swaps });
            fields |= self.tasks[task.0].field;
            self.whole += Work::from(units) << shift;
            self.lowest_bits |= 1 << shift;
        }
        for (bikes, swaps) in (0..=most[0]).flat_map(|a| (0..=most[1]).map(move |b| (a, b))).skip(1)
        {
            let visit = match is_split {
                true => Visit::new(place, station.imbalance.signum() * bikes as i32, swaps),
                false => Visit::new(place, station.imbalance, station.swaps),
            };
            let amounts = [(tasks[0].0, bikes), (tasks[1].0, swaps)];
            self.calls.push(Call {
                node,
                visit,
                work: tasks[0].1 * Work::from(bikes) + tasks[1].1 * Work::from(swaps),
                amounts: amounts.into_iter().filter(|it| it.1 > 0).collect(),
                units: (bikes + swaps) as usize,
                seconds: problem.visit_seconds(&visit),
            });
        }
        self.calls_at.push(first..self.calls.len());
        self.fields.push(fields);
        self.needs.push((station.imbalance, station.swaps));
        Some(())
    }

    /// Whether `part` has no more of any task than `work`.
    #[inline]
    pub fn holds(&self, work: Work, part: Work) -> bool {
        let (left, is_short) = work.overflowing_sub(part);
        !is_short && (left ^ work ^ part) & self.lowest_bits == 0
    }

    /// Whether both together are no more than there is.
    #[inline]
    pub fn fit(&self, a: Work, b: Work) -> bool {
        self.holds(self.whole - a, b)
    }

    /// Each task's units, or 0 for swaps. Batteries often call for every vehicle, which says
    /// nothing about time, so only the other work is scaled to measure how much the fleet could do.
    pub fn scaled_units(&self) -> Vec<f64> {
        let has_others = self.tasks.iter().any(|task| !task.has_swaps);
        self.tasks
            .iter()
            .map(|it| if it.has_swaps && has_others { 0.0 } else { it.units.into() })
            .collect()
    }

    /// The tasks of one unit, first those that say most about a tour: swaps, and the far ones.
    pub fn telling_tasks(&self) -> Vec<usize> {
        let mut tasks: Vec<usize> =
            (0..self.tasks.len()).filter(|&it| self.tasks[it].units == 1).collect();
        let far = |task: &Task| self.kinds[0].leg_seconds[task.node];
        tasks.sort_by(|&a, &b| {
            let (a, b) = (&self.tasks[a], &self.tasks[b]);
            b.has_swaps.cmp(&a.has_swaps).then(far(b).total_cmp(&far(a)))
        });
        tasks
    }

    pub fn all_nodes(&self) -> Nodes {
        Nodes::MAX >> (Nodes::BITS as usize - self.nodes)
    }

    /// The most bikes that a vehicle may leave with, and come back with.
    pub fn end_loads(&self, kind: &Kind) -> (u32, u32) {
        let surplus: i32 = self.needs.iter().map(|need| need.0).sum();
        match self.depot_supplies_bikes {
            true => (kind.bikes, kind.bikes),
            false => (0, kind.bikes.min(surplus.max(0).unsigned_abs())),
        }
    }
}

/// The nodes of a set, in order.
pub fn members(mut nodes: Nodes) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let node = (nodes != 0).then(|| nodes.trailing_zeros() as usize);
        nodes &= nodes.wrapping_sub(1);
        node
    })
}
