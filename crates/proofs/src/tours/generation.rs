//! Column generation: prices and tours in turn, until no tour pays.

use rustc_hash::FxHashSet;

use super::box_step::BoxStep;
use super::class::Class;
use super::labelling::Labelling;
use super::master::{Aim, Prices};
use super::memory::Memory;
use super::network::Network;
use super::priced::Priced;
use super::store::{ALL, Keep};
use super::subproblem::{ReducedCosts, Subproblem};
use super::tour::Tour;

/// The weight of the last prices in those that tours are sought with (Neame's smoothing).
const SMOOTHING: f64 = 0.6;
const MAX_POOL: usize = 6_000;
const MOST_PATHS: usize = 1_000_000;
const MAX_LABELS: usize = 600_000;
const SEARCHES: [Keep; 3] = [1, 4, ALL];

pub struct Generator {
    pub network: Network,
    pub memory: Memory,
    pub aim: Aim,
    /// A subproblem whose bound passes this holds no better plan.
    pub cutoff: f64,
    /// No tour of a better plan lasts longer.
    pub longest: f64,
    /// Enumeration gives way to branching at this many paths.
    pub most_paths: usize,
    pub pool: Vec<Tour>,
    pooled: FxHashSet<Tour>,
}

impl Generator {
    pub fn new(network: Network, aim: Aim) -> Self {
        let (memory, (pool, pooled)) = (Memory::new(&network), Default::default());
        Self {
            network,
            memory,
            aim,
            cutoff: 0.0,
            longest: f64::INFINITY,
            most_paths: MOST_PATHS,
            pool,
            pooled,
        }
    }

    pub fn labelling<'a>(&'a self, class: &'a Class, costs: &'a ReducedCosts) -> Labelling<'a> {
        let limit = self.limit(class.kind);
        Labelling {
            network: &self.network,
            memory: &self.memory,
            class,
            costs,
            limit,
            ceiling: f64::INFINITY,
            wants_least: false,
        }
    }

    fn limit(&self, kind: usize) -> f64 {
        self.longest.min(self.network.kinds[kind].shift)
    }

    /// Says whether the tour is new.
    pub fn keep(&mut self, tour: &Tour) -> bool {
        let tour = Tour { class: 0, ..tour.clone() };
        let is_new = self.pooled.insert(tour.clone());
        self.pool.extend(is_new.then_some(tour));
        is_new
    }

    /// Drops the tours that the memory has come to forbid, and the oldest if there are too many.
    pub fn tidy(&mut self) {
        self.pool.drain(..self.pool.len().saturating_sub(MAX_POOL));
        self.pool.retain(|tour| self.memory.allows(&self.network, tour));
        self.pooled = self.pool.iter().cloned().collect();
    }

    /// Each of the tours for each class that allows it.
    pub fn usable(&self, of: &Subproblem, tours: &[Tour]) -> Vec<Tour> {
        let mut usable = Vec::new();
        for tour in tours {
            let classes =
                (0..of.classes.len()).filter(|&it| of.classes[it].allows(&self.network, tour));
            let classes = classes.filter(|_| tour.seconds(&self.network) <= self.limit(tour.kind));
            usable.extend(classes.map(|class| Tour { class, ..tour.clone() }));
        }
        usable
    }

    /// The best `count` tours by how far their reduced cost exceeds their class's least, and the
    /// bound that the prices would give if there were no other tours.
    pub fn ranked(
        &self,
        of: &Subproblem,
        prices: &[f64],
        tours: &[Tour],
        count: usize,
    ) -> (Vec<Tour>, f64) {
        let network = &self.network;
        let costs: Vec<_> =
            (0..network.kinds.len()).map(|kind| of.reduced_costs(network, kind, prices)).collect();
        let mut ranked: Vec<_> =
            tours.iter().map(|it| (costs[it.kind].of(network, it), it)).collect();
        let mut least = vec![f64::INFINITY; of.classes.len()];
        let mut cycles = 0.0_f64;
        for (cost, tour) in &ranked {
            let least = if tour.is_cycle { &mut cycles } else { &mut least[tour.class] };
            *least = least.min(*cost);
        }
        // A class that need not drive breaks even at 0.
        let even = |class: usize| {
            if of.classes[class].fewest == 0 { least[class].min(0.0) } else { least[class] }
        };
        ranked
            .iter_mut()
            .filter(|it| !it.1.is_cycle)
            .for_each(|(cost, it)| *cost -= even(it.class));
        if count < ranked.len() {
            ranked.select_nth_unstable_by(count, |a, b| a.0.total_cmp(&b.0));
        }
        (
            ranked.into_iter().take(count).map(|it| it.1.clone()).collect(),
            of.lagrangian(network, prices, &least) + cycles * network.units as f64,
        )
    }

    /// Raises the subproblem's bound until more tours would hardly move it or it passes the cutoff,
    /// and returns the full search with the best bound. `None` if time or memory runs out, or the
    /// LP solver fails.
    ///
    /// `slack` is the share of the gap that may be left to tours not yet found.
    pub fn converge(
        &mut self,
        of: &mut Subproblem,
        slack: f64,
        has_time: &dyn Fn() -> bool,
    ) -> Option<Priced> {
        let (mut tours, mut best) = (self.usable(of, &self.pool), None::<Priced>);
        let (mut latest, mut smoothed) = (of.prices.clone(), of.prices.clone());
        let (mut step, mut search, mut weight) = (BoxStep::new(), 0, 1.0);
        let mut most_tours = 3 * of.prices.len() + 30;
        loop {
            let first = self.ranked(of, &latest, &tours, most_tours / 2).0;
            let mut master = Prices::new(&self.network, of, self.aim, step.radius, first)?;
            let (mut is_centred, mut tries) = (true, 0);
            while master.tours.len() < most_tours && is_centred {
                has_time().then_some(())?;
                latest = master.read(self.network.tasks.len())?.0;
                let known = self.ranked(of, &latest, &tours, 2 * of.classes.len() + 2).0;
                if weight < 1.0 && master.offer(&self.network, of, &known)? {
                    continue;
                }
                smoothed
                    .iter_mut()
                    .zip(&latest)
                    .for_each(|(it, new)| *it = weight * *it + (1.0 - weight) * new);
                let priced =
                    self.price(of, &tours, smoothed.clone(), SEARCHES[search], has_time)?;
                let (found, estimate) = (priced.cheapest_tours(of), priced.bound);
                let has_cycles = found.iter().any(|it| it.is_cycle);
                let pays = master.offer(&self.network, of, &found)?;
                let new: Vec<Tour> = found.into_iter().filter(|it| self.keep(it)).collect();
                tours.extend(self.usable(of, &new));
                let (is_full, (prices, value)) = (
                    SEARCHES[search] == ALL && !has_cycles,
                    master.read(self.network.tasks.len())?,
                );
                if is_full && best.as_ref().is_none_or(|best| estimate > best.bound) {
                    of.bound = of.bound.max(estimate);
                    best = Some(priced);
                }
                if of.bound > self.cutoff {
                    return best;
                }
                let at_centre = self.ranked(of, &of.prices, &tours, 0).1.min(value);
                let close = (slack * (self.cutoff - value)).max(1e-5 * self.aim.scale);
                let is_hemmed_in = value > at_centre + close / 2.0
                    && step.is_at_edge(&prices, &of.prices, self.aim.scale);
                let is_spent = !pays && weight == 0.0;
                let reached = best.as_ref().map_or(f64::NEG_INFINITY, |it| it.bound);
                if is_full && !is_hemmed_in && (reached >= value - close || is_spent) {
                    of.prices.clone_from(&best.as_ref()?.prices);
                    return best;
                }
                let is_settled = is_spent || estimate >= value - close / 2.0;
                let seems_closed = self.seems_closed(estimate, value, is_hemmed_in);
                if !is_full && !has_cycles && (seems_closed || (is_settled && !is_hemmed_in)) {
                    // The same prices again, with a fuller search.
                    (search, weight) = (search + 1, 1.0);
                    continue;
                }
                tries += usize::from(!has_cycles);
                if has_cycles && is_spent && !is_hemmed_in {
                    return None;
                }
                if is_hemmed_in
                    && (is_spent
                        || (!has_cycles && estimate - at_centre > 0.6 * (value - at_centre)))
                {
                    (of.prices, is_centred) = (smoothed.clone(), false);
                    step.adapt(tries);
                }
                search = search.min(1.max(2 * usize::from(!pays && !is_spent)));
                weight = if pays || !is_centred { SMOOTHING } else { 0.0 };
            }
            if is_centred {
                // A programme that grew large starts again, with its best half and a smaller box.
                most_tours += 4;
                step.resize(0.5);
            }
        }
    }

    /// Whether a quick search's `estimate` passes the cutoff by enough to try a full one. Under a
    /// time limit that is dear, and the quicker the more there is to spare.
    fn seems_closed(&self, estimate: f64, master_value: f64, is_hemmed_in: bool) -> bool {
        let (margin, units) = (0.05 * self.aim.scale, self.network.units as f64);
        if self.aim.is_cost {
            return estimate > self.cutoff + margin;
        }
        let spare = 0.7 * (master_value - self.cutoff).min(0.03 * units);
        estimate > self.cutoff + spare.max(margin) && (!is_hemmed_in || estimate > 0.02 * units)
    }

    fn price(
        &self,
        of: &Subproblem,
        known: &[Tour],
        prices: Vec<f64>,
        keep: Keep,
        has_time: &dyn Fn() -> bool,
    ) -> Option<Priced> {
        let (mut least, mut searches) = (Vec::new(), Vec::new());
        // Prices that pass the cutoff with room to spare need not have their least found exactly.
        let spare =
            if keep == ALL { self.ranked(of, &prices, known, 0).1 - self.cutoff } else { 0.0 };
        let vehicles: u32 = of.classes.iter().map(|class| class.most).sum();
        let spare =
            if spare.is_finite() { 0.95 * spare.max(0.0) / f64::from(vehicles) } else { 0.0 };
        for (index, class) in of.classes.iter().enumerate() {
            let costs = of.reduced_costs(&self.network, class.kind, &prices);
            let go_on = |labels: usize| labels < MAX_LABELS && has_time();
            let known = known
                .iter()
                .filter(|it| it.class == index && !it.is_cycle)
                .map(|it| costs.of(&self.network, it));
            let ceiling =
                known.fold(if class.fewest == 0 { 0.0 } else { f64::INFINITY }, f64::min) - spare;
            let labelling =
                Labelling { ceiling, wants_least: true, ..self.labelling(class, &costs) };
            let labels = labelling.run(true, keep, &go_on)?;
            let found = labels.ends.first().map_or(f64::INFINITY, |end| end.cost);
            // The margin covers tours that rounding put just above the ceiling.
            least.push(if labelling.limit.is_finite() {
                labels.ceiling - 1e-11 * self.aim.scale
            } else {
                found
            });
            searches.push((costs, labels));
        }
        Some(Priced {
            bound: of.lagrangian(&self.network, &prices, &least),
            prices,
            least,
            searches,
        })
    }
}
