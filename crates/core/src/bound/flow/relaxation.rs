//! The relaxation's columns, cuts and prices as they stand, and a round that improves them.

use super::columns::Column;
use super::cuts::Cut;
use super::drives::{Arrivals, Drive, MARGINS};
use super::fleet::{Class, Fleet, longest_tour};
use super::lagrangian::reduced;
use super::primal_dual::{Programme, Row};
use super::rows::Rows;
use super::work::Work;
use crate::{Objective, Problem, Station};

/// An unused drive is dropped when its reduced cost passes this share of a usual drive's cost.
const STALE: f64 = 0.5;

pub(super) struct Relaxation<'a> {
    pub problem: &'a Problem,
    pub fleet: Fleet<'a>,
    pub largest: Class,
    pub rows: Rows,
    pub depots: usize,
    pub is_partial: bool,
    /// Rows count time in this unit, and the programme counts cost in that of a usual drive.
    pub unit_seconds: f64,
    pub unit_cost: f64,
    has_shifts: Vec<bool>,
    pub lasting: Vec<Column>,
    /// For each node, the amounts of work to choose from, each with its share.
    pub works: Vec<Vec<(Work, f32)>>,
    pub drives: Vec<Drive>,
    pub cuts: Vec<Cut>,
    /// For each node, the cuts whose sets hold it.
    pub cuts_at: Vec<Vec<usize>>,
    prices: Vec<f32>,
    primal_weight: f32,
}

impl<'a> Relaxation<'a> {
    /// For plans that use no types but `vehicles`, and with `uses_each` every one of these.
    pub fn new(
        problem: &'a Problem,
        objective: Objective,
        vehicles: &[usize],
        uses_each: bool,
    ) -> Self {
        let (fleet, scenario) = (Fleet::new(problem, objective, vehicles), problem.scenario());
        let (nodes, depots) = (fleet.places.len(), scenario.depots.len());
        let rows = Rows { nodes, depots, classes: fleet.classes.len() };
        let has_shift =
            |it: &Class| it.vehicles.iter().all(|&it| longest_tour(problem, it).is_some());
        let mut this = Self {
            problem,
            largest: Class::new(problem, vehicles, objective),
            rows,
            depots,
            is_partial: objective == Objective::Service,
            unit_seconds: 1.0,
            unit_cost: 1.0,
            has_shifts: fleet.classes.iter().map(has_shift).collect(),
            fleet,
            lasting: Vec::new(),
            works: vec![Vec::new(); nodes],
            drives: Vec::new(),
            cuts: Vec::new(),
            cuts_at: vec![Vec::new(); nodes],
            prices: vec![0.0; rows.cut(0)],
            primal_weight: 1.0,
        };
        this.drives = this.first_drives();
        this.choose_units();
        this.lasting = this.lasting_columns(objective, uses_each);
        for node in depots..nodes {
            let all = Work::all(this.station(node), &this.largest);
            this.works[node] = vec![(all, 0.0)];
            let may_skip = this.is_partial && !scenario.rules.visit_every_station;
            this.works[node].extend(may_skip.then_some((Work::default(), 1.0)));
        }
        this
    }

    fn choose_units(&mut self) {
        let (mut seconds, mut cost, count) = (0.0, 0.0, self.drives.len() as f64);
        for drive in &self.drives {
            let class = &self.fleet.classes[drive.class];
            seconds += self.fleet.leg(class, drive.from, drive.to).1 + self.stop_seconds(drive.to);
            cost += self.drive_column(drive, &mut Vec::new());
        }
        let worth = self.problem.scenario().worth() / self.rows.nodes as f64;
        let positive = |unit: f64| if unit > 0.0 { unit } else { 1.0 };
        // A row over all drives would swamp each drive's other entries if it counted one drive as 1.
        self.unit_seconds = positive(10.0 * seconds / count);
        self.unit_cost = positive(if self.is_partial { worth / 4.0 } else { cost / count });
    }

    pub fn station(&self, node: usize) -> &'a Station {
        self.problem.station(self.fleet.places[node])
    }

    pub fn stop_seconds(&self, node: usize) -> f64 {
        if node < self.depots { 0.0 } else { self.problem.scenario().seconds_per_stop }
    }

    /// Rows count bikes in loads of the largest vehicle.
    pub fn bike_loads(&self, bikes: f64) -> f64 {
        bikes / self.largest.bikes.max(1.0)
    }

    pub fn battery_loads(&self, batteries: f64) -> f64 {
        batteries / self.largest.batteries.max(1.0)
    }

    /// The entry of a column that takes this much of a class's time.
    pub fn time_entry(&self, class: usize, seconds: f64) -> (usize, f64) {
        (
            self.rows.time(class),
            if self.has_shifts[class] { -seconds / self.unit_seconds } else { 0.0 },
        )
    }

    /// Improves the prices, renews the columns and cuts, and returns the bound of those prices.
    pub fn improve(&mut self, coefficients: usize, most_steps: usize) -> f64 {
        let programme = self.programme();
        let mut values: Vec<f32> = values_of(&mut self.lasting, &mut self.works, &mut self.drives)
            .map(|value| *value)
            .collect();
        let steps = (coefficients / programme.coefficients()).clamp(50, most_steps);
        programme.approach(&mut values, &mut self.prices, &mut self.primal_weight, steps);
        let slots = values_of(&mut self.lasting, &mut self.works, &mut self.drives);
        slots.zip(values).for_each(|(slot, value)| *slot = value);
        let prices: Vec<f64> =
            self.prices.iter().map(|&it| f64::from(it) * self.unit_cost).collect();
        if !prices.iter().all(|price| price.is_finite()) {
            return f64::NAN;
        }
        self.renew_works(&prices);
        let arrivals: Vec<_> =
            (0..self.rows.classes).map(|it| self.price_drives(it, &prices)).collect();
        self.renew_drives(&prices, &arrivals);
        let bounds =
            (0..MARGINS.len()).map(|it| self.lagrangian(&self.mended(&prices, &arrivals, it)));
        let bound = bounds.fold(f64::NEG_INFINITY, f64::max);
        self.renew_cuts();
        bound
    }

    fn programme(&self) -> Programme {
        let (rows, mut programme, mut entries) = (self.rows, Programme::default(), Vec::new());
        programme.rows = vec![Row::default(); rows.time(0)];
        programme.rows.resize(rows.cut(0), Row { right: 0.0, at_least: true });
        programme.rows.extend(self.cuts.iter().map(|cut| Row { right: cut.least, at_least: true }));
        for column in &self.lasting {
            let most = if column.is_elastic { f64::INFINITY } else { column.range.1 };
            programme.add(column.cost / self.unit_cost, (column.range.0, most), &column.entries);
        }
        for (node, works) in self.works.iter().enumerate() {
            for &(work, _) in works {
                let cost = self.work_column(node, work, &mut entries) / self.unit_cost;
                if self.is_partial {
                    entries.push((rows.choice(node), 1.0));
                    programme.rows[rows.choice(node)].right = 1.0;
                }
                programme.add(cost, (if self.is_partial { 0.0 } else { 1.0 }, 1.0), &entries);
            }
        }
        for drive in &self.drives {
            let cost = self.drive_column_with_cuts(drive, &mut entries);
            programme.add(cost / self.unit_cost, (0.0, f64::INFINITY), &entries);
        }
        programme
    }

    fn drive_column_with_cuts(&self, drive: &Drive, entries: &mut Vec<(usize, f64)>) -> f64 {
        let cost = self.drive_column(drive, entries);
        let entered =
            self.cuts_at[drive.to].iter().filter(|&&cut| !self.cuts[cut].holds(drive.from));
        let class = &self.fleet.classes[drive.class];
        entries.extend(entered.map(|&cut| (self.rows.cut(cut), self.cuts[cut].weight(class))));
        cost
    }

    fn renew_works(&mut self, prices: &[f64]) {
        for node in (self.depots..self.rows.nodes).filter(|_| self.is_partial) {
            let best = self.best_work(node, prices);
            if self.works[node].iter().all(|it| it.0 != best) {
                self.works[node].push((best, 0.0));
            }
        }
    }

    fn renew_drives(&mut self, prices: &[f64], arrivals: &[Vec<Arrivals>]) {
        let (mut drives, mut entries) = (std::mem::take(&mut self.drives), Vec::new());
        let stale = STALE * self.unit_cost;
        drives.retain(|drive| {
            drive.is_lasting
                || drive.value > 0.0
                || reduced(self.drive_column_with_cuts(drive, &mut entries), &entries, prices)
                    < stale
        });
        let mut known: std::collections::HashSet<_> = drives.iter().map(Drive::key).collect();
        let promising = arrivals.iter().flatten().flat_map(|it| it.cheapest).map(|it| it.1);
        drives.extend(promising.filter(|it| it.from != it.to && known.insert(it.key())));
        self.drives = drives;
    }

    fn renew_cuts(&mut self) {
        let visited = |works: &Vec<(Work, f32)>| {
            works.iter().filter(|it| it.0.visits > 0).map(|it| f64::from(it.1)).sum::<f64>()
        };
        let new = self.violated_cuts(&self.works.iter().map(visited).collect::<Vec<_>>());
        let prices = self.prices.split_off(self.rows.cut(0));
        let binding =
            std::mem::take(&mut self.cuts).into_iter().zip(prices).filter(|it| it.1 > 0.0);
        self.cuts_at.iter_mut().for_each(Vec::clear);
        for (cut, price) in binding.chain(new.into_iter().map(|cut| (cut, 0.0))) {
            if self.cuts_at[cut.nodes[0]].iter().all(|&at| self.cuts[at] != cut) {
                cut.nodes.iter().for_each(|&node| self.cuts_at[node].push(self.cuts.len()));
                self.cuts.push(cut);
                self.prices.push(price);
            }
        }
    }
}

/// The value of each column, in the programme's order.
fn values_of<'a>(
    lasting: &'a mut [Column],
    works: &'a mut [Vec<(Work, f32)>],
    drives: &'a mut [Drive],
) -> impl Iterator<Item = &'a mut f32> {
    (lasting.iter_mut().map(|it| &mut it.value))
        .chain(works.iter_mut().flatten().map(|it| &mut it.1))
        .chain(drives.iter_mut().map(|it| &mut it.value))
}
