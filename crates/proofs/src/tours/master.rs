//! The master problem over the tours known so far, in microlp.
//!
//! That solver reports no dual values, but can add a row to a solved programme. So prices come from
//! the dual programme, where a new tour is a row, and the tours' shares from the primal one.

use microlp::{ComparisonOp, OptimizationDirection, Problem, Solution, SolveOutcome, Variable};

use super::class::Class;
use super::network::Network;
use super::subproblem::Subproblem;
use super::tour::Tour;

/// What a unit of an artificial column costs, in units of the scale.
const ARTIFICIAL: f64 = 1_000.0;

/// What the programmes minimise.
#[derive(Clone, Copy)]
pub struct Aim {
    /// The size of a task's price.
    pub scale: f64,
    /// Cost; or else the share of the work that the fleet has no time for.
    pub is_cost: bool,
}

impl Aim {
    /// A cycle counts a little less, so that at the prices found it loses beyond rounding.
    fn cost(self, network: &Network, tour: &Tour) -> f64 {
        let cost = tour.cost(network) / self.scale;
        if tour.is_cycle { cost * (1.0 - 2e-3) } else { cost }
    }
}

/// The dual programme, with each price kept near a centre (Marsten's boxstep).
pub struct Prices {
    aim: Aim,
    solution: Option<Solution>,
    prices: Vec<Variable>,
    /// For each class, the prices of its fewest and its most tours.
    fleet: Vec<[Variable; 2]>,
    /// The price of the limit on cycles, without which a box might hold no feasible prices.
    cycles: Variable,
    pub tours: Vec<Tour>,
}

impl Prices {
    pub fn new(
        network: &Network,
        of: &Subproblem,
        aim: Aim,
        radius: f64,
        tours: Vec<Tour>,
    ) -> Option<Self> {
        let mut programme = Problem::new(OptimizationDirection::Maximize);
        let around = |(at, centre): (usize, &f64)| {
            let floor = if at < network.tasks.len() { f64::NEG_INFINITY } else { 0.0 };
            ((centre / aim.scale - radius).max(floor), centre / aim.scale + radius)
        };
        let boxes: Vec<_> = of.prices.iter().enumerate().map(around).collect();
        let prices: Vec<_> = of
            .right_sides(network)
            .zip(&boxes)
            .map(|(side, &range)| programme.add_var(side, range))
            .collect();
        let limits = |&Class { fewest, most, .. }: &Class| {
            let fewest =
                programme.add_var(fewest.into(), (0.0, if fewest > 0 { ARTIFICIAL } else { 0.0 }));
            [fewest, programme.add_var(-f64::from(most), (0.0, f64::INFINITY))]
        };
        let fleet: Vec<_> = of.classes.iter().map(limits).collect();
        if !aim.is_cost {
            // Prices are then only fixed up to a factor. This row fixes it.
            let units = network.scaled_units();
            let mut row: Vec<_> =
                prices.iter().copied().zip(units.iter().copied()).filter(|it| it.1 > 0.0).collect();
            row.extend(
                [1.0, -1.0].map(|sign| (programme.add_var(-1.0, (0.0, f64::INFINITY)), sign)),
            );
            programme.add_constraint(row, ComparisonOp::Eq, units.iter().sum());
        }
        let cycles = programme.add_var(-(network.units as f64), (0.0, f64::INFINITY));
        let mut this = Self { aim, solution: None, prices, fleet, cycles, tours: Vec::new() };
        for tour in &tours {
            programme.add_constraint(
                this.row(network, of, tour),
                ComparisonOp::Le,
                aim.cost(network, tour),
            );
        }
        this.solution = Some(optimal(programme.solve())?);
        this.tours = tours;
        Some(this)
    }

    fn row(&self, network: &Network, of: &Subproblem, tour: &Tour) -> Vec<(Variable, f64)> {
        let entries =
            tour.entries(network, &of.rows).into_iter().map(|(row, it)| (self.prices[row], it));
        match tour.is_cycle {
            true => entries.chain([(self.cycles, -1.0)]).collect(),
            false => entries.chain(self.fleet[tour.class].into_iter().zip([1.0, -1.0])).collect(),
        }
    }

    /// Adds each tour that the prices make pay, and says whether any did. `None` if the solver fails.
    pub fn offer<'a>(
        &mut self,
        network: &Network,
        of: &Subproblem,
        tours: impl IntoIterator<Item = &'a Tour>,
    ) -> Option<bool> {
        let before = self.tours.len();
        for tour in tours {
            let (row, cost) = (self.row(network, of, tour), self.aim.cost(network, tour));
            let solution = self.solution.as_ref()?;
            if row.iter().map(|&(price, it)| solution.var_value(price) * it).sum::<f64>()
                > cost + 1e-5
            {
                self.solution = Some(optimal(self.solution.take()?.add_constraint(
                    row,
                    ComparisonOp::Le,
                    cost,
                ))?);
                self.tours.push(tour.clone());
            }
        }
        Some(self.tours.len() > before)
    }

    /// The prices of the tasks and rows, and the programme's value.
    pub fn read(&self, tasks: usize) -> Option<(Vec<f64>, f64)> {
        let (solution, scale) = (self.solution.as_ref()?, self.aim.scale);
        let mut prices: Vec<f64> =
            self.prices.iter().map(|&it| scale * solution.var_value(it)).collect();
        prices[tasks..].iter_mut().for_each(|price| *price = price.max(0.0));
        Some((prices, scale * solution.objective()))
    }
}

/// The primal programme: how much of each tour is driven.
pub struct Mix {
    solution: Solution,
    shares: Vec<Variable>,
    pub tours: Vec<Tour>,
}

impl Mix {
    pub fn new(network: &Network, of: &Subproblem, aim: Aim, tours: Vec<Tour>) -> Option<Self> {
        let mut programme = Problem::new(OptimizationDirection::Minimize);
        let mut column = |cost: f64| programme.add_var(cost, (0.0, f64::INFINITY));
        let shares: Vec<_> =
            tours.iter().map(|tour| column(tour.cost(network) / aim.scale)).collect();
        let mut rows: Vec<_> =
            of.right_sides(network).map(|_| vec![(column(ARTIFICIAL), 1.0)]).collect();
        let mut fleet: Vec<_> =
            of.classes.iter().map(|_| vec![(column(ARTIFICIAL), 1.0)]).collect();
        let overtime = column(ARTIFICIAL);
        if !aim.is_cost {
            let units = network.scaled_units();
            let undone = programme.add_var(units.iter().sum(), (-1.0, 1.0));
            rows.iter_mut()
                .zip(units)
                .filter(|it| it.1 > 0.0)
                .for_each(|(row, units)| row.push((undone, units)));
        }
        for (tour, &share) in tours.iter().zip(&shares) {
            tour.entries(network, &of.rows)
                .into_iter()
                .for_each(|(row, it)| rows[row].push((share, it)));
            fleet[tour.class].extend((!tour.is_cycle).then_some((share, 1.0)));
        }
        for (at, (row, side)) in rows.into_iter().zip(of.right_sides(network)).enumerate() {
            programme.add_constraint(
                row,
                if at < network.tasks.len() { ComparisonOp::Eq } else { ComparisonOp::Ge },
                side,
            );
        }
        for (mut row, &Class { fewest, most, .. }) in fleet.into_iter().zip(&of.classes) {
            programme.add_constraint(row.clone(), ComparisonOp::Ge, fewest.into());
            row.push((overtime, -f64::from(most)));
            programme.add_constraint(row, ComparisonOp::Le, most.into());
        }
        Some(Self { solution: optimal(programme.solve())?, shares, tours })
    }

    /// The tours in use, each with its share.
    pub fn driven(&self) -> impl Iterator<Item = (&Tour, f64)> {
        let shares = self.shares.iter().map(|&share| self.solution.var_value(share));
        self.tours.iter().zip(shares).filter(|it| it.1 > 1e-6)
    }

    /// How much the value would rise, with no new tours, if `count` had to come to `least`.
    pub fn rise(&self, count: &dyn Fn(&Tour) -> f64, least: f64) -> f64 {
        let entries: Vec<_> = self
            .shares
            .iter()
            .copied()
            .zip(self.tours.iter().map(count))
            .filter(|it| it.1 != 0.0)
            .collect();
        let after = optimal(self.solution.clone().add_constraint(entries, ComparisonOp::Ge, least));
        after.map_or(ARTIFICIAL, |it| it.objective() - self.solution.objective())
    }
}

fn optimal(outcome: Result<SolveOutcome, microlp::Error>) -> Option<Solution> {
    outcome.ok()?.into_solution().ok()
}
