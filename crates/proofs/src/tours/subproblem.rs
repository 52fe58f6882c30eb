//! A part of the set of all plans, and what its prices make each leg and call cost.

use super::class::Class;
use super::network::{Network, members};
use super::tour::{LegRow, Tour};

/// The plans that keep some rows and limits.
#[derive(Clone)]
pub struct Subproblem {
    pub classes: Vec<Class>,
    /// The first `branches` define it. The others are cuts, which all its plans keep anyway.
    pub rows: Vec<LegRow>,
    pub branches: usize,
    /// For each task, then for each row.
    pub prices: Vec<f64>,
    /// No plan of it costs less.
    pub bound: f64,
}

/// One type's reduced costs.
pub struct ReducedCosts {
    pub legs: Vec<f64>,
    pub calls: Vec<f64>,
}

impl Subproblem {
    pub fn whole(network: &Network, price: f64) -> Self {
        Self {
            classes: (0..network.kinds.len()).map(|kind| Class::whole(network, kind)).collect(),
            rows: Vec::new(),
            branches: 0,
            prices: vec![price; network.tasks.len()],
            bound: f64::NEG_INFINITY,
        }
    }

    /// Adds the cut that the batteries call for at the depot, which spares a round.
    pub fn with_enough_tours(mut self, network: &Network) -> Self {
        let swaps: u32 = network.needs.iter().map(|need| need.1).sum();
        let batteries = network.kinds.iter().map(|kind| kind.batteries).fold(1, u32::max);
        let (weights, least) =
            (vec![1.0; network.kinds.len()], swaps.div_ceil(batteries).max(1).into());
        self.add_cut(LegRow { from: 1, to: network.all_nodes() & !1, weights, least });
        self
    }

    /// The types that may drive.
    pub fn kinds(&self, network: &Network) -> impl Iterator<Item = usize> + Clone {
        (0..network.kinds.len()).filter(|&kind| self.classes.iter().any(|it| it.kind == kind))
    }

    pub fn right_sides(&self, network: &Network) -> impl Iterator<Item = f64> {
        let tasks = network.tasks.iter().map(|task| f64::from(task.units));
        tasks.chain(self.rows.iter().map(|row| row.least))
    }

    /// Says whether a class got a new pin. Labels made before then are void.
    pub fn pin_tasks(&mut self, network: &Network) -> bool {
        let pins = |classes: &[Class]| classes.iter().map(|it| it.pins.len()).sum::<usize>();
        let before = pins(&self.classes);
        super::class::pin_tasks(network, &mut self.classes);
        pins(&self.classes) > before
    }

    pub fn add_cut(&mut self, cut: LegRow) {
        self.rows.push(cut);
        self.prices.push(0.0);
    }

    pub fn add_branch(&mut self, row: LegRow) {
        self.prices.insert(self.prices.len() - self.rows.len() + self.branches, 0.0);
        self.rows.insert(self.branches, row);
        self.branches += 1;
    }

    pub fn drop_slack_cuts(&mut self) {
        let tasks = self.prices.len() - self.rows.len();
        for cut in (self.branches..self.rows.len()).rev() {
            if self.prices[tasks + cut] <= 0.0 {
                self.prices.remove(tasks + cut);
                self.rows.remove(cut);
            }
        }
    }

    pub fn reduced_costs(&self, network: &Network, kind: usize, prices: &[f64]) -> ReducedCosts {
        let (of, nodes) = (&network.kinds[kind], network.nodes);
        let mut legs = of.leg_costs.clone();
        legs[..nodes].iter_mut().for_each(|leg| *leg += of.fixed_cost);
        for (row, price) in
            self.rows.iter().zip(&prices[network.tasks.len()..]).filter(|it| *it.1 > 0.0)
        {
            for from in members(row.from) {
                members(row.to).for_each(|to| legs[from * nodes + to] -= price * row.weights[kind]);
            }
        }
        let calls = network.calls.iter().map(|call| {
            let earned = call.amounts.iter().map(|&(task, units)| prices[task] * f64::from(units));
            call.seconds * of.cost_per_second - earned.sum::<f64>()
        });
        ReducedCosts { legs, calls: calls.collect() }
    }

    /// No plan costs less, if no tour of a class has a lower reduced cost than `least` says. This
    /// holds for any prices whose rows' are not below 0, so it does not rest on the LP solver.
    pub fn lagrangian(&self, network: &Network, prices: &[f64], least: &[f64]) -> f64 {
        let tours = self.classes.iter().zip(least).map(|(class, &least)| {
            let count = if least < 0.0 { class.most } else { class.fewest };
            if count == 0 { 0.0 } else { f64::from(count) * least }
        });
        self.right_sides(network).zip(prices).map(|(side, price)| side * price).chain(tours).sum()
    }
}

impl ReducedCosts {
    pub fn of(&self, network: &Network, tour: &Tour) -> f64 {
        let legs = tour.legs(network).map(|(from, to)| self.legs[from * network.nodes + to]);
        legs.chain(tour.calls.iter().map(|&call| self.calls[usize::from(call)])).sum()
    }
}
