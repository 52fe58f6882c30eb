//! Branch, cut and price: works on the subproblem with the least bound until none is left.

use super::enumeration::Shares;
use super::generation::Generator;
use super::join::Join;
use super::labelling::{Labelling, Labels};
use super::master::Mix;
use super::priced::Priced;
use super::store::ALL;
use super::subproblem::Subproblem;
use super::tour::Tour;
use super::{branching, cuts};

/// Where nothing is left to branch on, enumeration may make this many paths.
const LAST_PATHS: usize = 4_000_000;
/// The join may take this many steps for each path allowed.
const JOIN_STEPS: usize = 200;
/// Another round of cuts follows one that closed this share of the gap.
const PROGRESS: f64 = 0.1;

#[derive(Default)]
pub struct Tree {
    open: Vec<Subproblem>,
    /// The least bound of the subproblems that could be neither closed nor split.
    abandoned: Option<f64>,
    /// Enumeration is tried where the gap is below this.
    reach: Option<f64>,
    /// The last prices and cuts before the first split.
    root: Option<Subproblem>,
}

/// What became of a subproblem in one round.
enum Fate {
    Closed,
    Open,
    Split([Subproblem; 2]),
}

impl Tree {
    pub fn new(root: Subproblem) -> Self {
        Self { open: vec![root], ..Self::default() }
    }

    /// No better plan lies below this.
    pub fn bound(&self) -> f64 {
        self.open.iter().map(|it| it.bound).chain(self.abandoned).fold(f64::INFINITY, f64::min)
    }

    pub fn root(&mut self) -> Option<Subproblem> {
        self.root.take()
    }

    pub fn has_work(&self) -> bool {
        !self.open.is_empty()
    }

    /// One round on one subproblem. Returns the tours of a better plan, if it finds one.
    pub fn step(
        &mut self,
        generator: &mut Generator,
        has_time: &dyn Fn() -> bool,
    ) -> Option<Vec<Tour>> {
        self.open.retain(|it| it.bound <= generator.cutoff);
        let least = (0..self.open.len())
            .min_by(|&a, &b| self.open[a].bound.total_cmp(&self.open[b].bound))?;
        let (mut of, mut plan) = (self.open.swap_remove(least), None);
        let is_root = self.open.is_empty() && of.branches == 0;
        let fate = self.round(generator, &mut of, &mut plan, has_time);
        if is_root {
            let Subproblem { rows, prices, .. } = of.clone();
            self.root =
                Some(Subproblem { rows, prices, ..Subproblem::whole(&generator.network, 0.0) });
        }
        match fate {
            Some(Fate::Closed) => {}
            Some(Fate::Open) => self.open.push(of),
            Some(Fate::Split(parts)) => self.open.extend(parts),
            None => self.abandoned = Some(self.abandoned.map_or(of.bound, |it| it.min(of.bound))),
        }
        plan
    }

    fn round(
        &mut self,
        generator: &mut Generator,
        of: &mut Subproblem,
        plan: &mut Option<Vec<Tour>>,
        has_time: &dyn Fn() -> bool,
    ) -> Option<Fate> {
        let before = of.bound;
        let is_fleet_settled =
            !generator.aim.is_cost || of.classes.iter().all(|it| it.fewest == it.most);
        let mut priced =
            generator.converge(of, if is_fleet_settled { 0.06 } else { 0.3 }, has_time)?;
        if of.bound > generator.cutoff {
            return Some(Fate::Closed);
        }
        // The margin lies far above the rounding errors of any sum here.
        let gap = generator.cutoff - priced.bound + 1e-7 * generator.aim.scale;
        let is_wide = widen(generator, of, &mut priced, gap, has_time).is_some();
        if is_wide && is_fleet_settled && self.reach.is_none_or(|reach| gap < reach) {
            if enumerate(generator, of, &priced, gap, generator.most_paths, plan, has_time)
                .is_some()
            {
                self.reach = self.reach.map(|reach| reach * 1.05);
                return Some(Fate::Closed);
            } else if plan.is_some() {
                return Some(Fate::Open);
            }
            self.reach = Some(0.75 * gap);
        }
        if is_wide {
            drop_legs(generator, of, &priced, gap, has_time);
        }
        has_time().then_some(())?;
        let (network, tours) = (&generator.network, generator.usable(of, &generator.pool));
        let tours = generator.ranked(of, &of.prices, &tours, 4 * of.prices.len()).0;
        let mix = Mix::new(network, of, generator.aim, tours)?;
        let flows = cuts::flows(network, &mix);
        let cuts = cuts::violated(network, of, &flows);
        let is_rising = of.bound - before > PROGRESS * gap;
        let mut is_tighter = !cuts.is_empty();
        of.drop_slack_cuts();
        cuts.into_iter().for_each(|cut| of.add_cut(cut));
        if priced.labels() < 100_000 * of.classes.len() {
            mix.driven().for_each(|(tour, _)| is_tighter |= generator.memory.learn(network, tour));
        }
        let by_fleet = branching::by_fleet(of, &mix).filter(|_| !is_fleet_settled);
        let fate = match by_fleet {
            Some(parts) => Fate::Split(parts),
            None if is_tighter && is_rising => Fate::Open,
            None if of.pin_tasks(network) => Fate::Open,
            None => match branching::by_task(network, of, &mix, gap / generator.aim.scale).or_else(
                || branching::by_legs(network, of, &mix, &flows, gap / generator.aim.scale),
            ) {
                Some(parts) => Fate::Split(parts),
                None => match is_wide
                    .then(|| enumerate(generator, of, &priced, gap, LAST_PATHS, plan, has_time))
                    .flatten()
                {
                    Some(()) => Fate::Closed,
                    None if plan.is_some() || is_tighter => Fate::Open,
                    None => return None,
                },
            },
        };
        generator.tidy();
        Some(fate)
    }
}

/// All the labels that the gap allows, unless they are many more than those of `like`.
fn search(
    labelling: Labelling,
    is_backward: bool,
    like: &Labels,
    has_time: &dyn Fn() -> bool,
) -> Option<Labels> {
    let most = 3 * like.count() + 200_000;
    labelling
        .run(is_backward, ALL, &|labels| labels < most && has_time())
        .filter(|it| it.cycles.is_empty())
}

/// Under a time limit, pricing kept only the labels of the cheapest tours.
fn widen(
    generator: &Generator,
    of: &Subproblem,
    priced: &mut Priced,
    gap: f64,
    has_time: &dyn Fn() -> bool,
) -> Option<()> {
    for ((class, (costs, backward)), least) in
        of.classes.iter().zip(&mut priced.searches).zip(&priced.least)
    {
        let labelling = Labelling { ceiling: least + gap, ..generator.labelling(class, costs) };
        if labelling.limit.is_finite() {
            *backward = search(labelling, true, backward, has_time)?;
        }
    }
    Some(())
}

fn drop_legs(
    generator: &Generator,
    of: &mut Subproblem,
    priced: &Priced,
    gap: f64,
    has_time: &dyn Fn() -> bool,
) {
    for ((class, (costs, backward)), least) in
        of.classes.iter_mut().zip(&priced.searches).zip(&priced.least)
    {
        let labelling = Labelling { ceiling: least + gap, ..generator.labelling(class, costs) };
        if let Some(forward) = search(labelling, false, backward, has_time) {
            class.successors = labelling.useful_legs(&forward, backward, least + gap);
        }
    }
}

/// `Some` if the subproblem is searched to its end.
fn enumerate(
    generator: &Generator,
    of: &Subproblem,
    priced: &Priced,
    gap: f64,
    most_paths: usize,
    plan: &mut Option<Vec<Tour>>,
    has_time: &dyn Fn() -> bool,
) -> Option<()> {
    let is_cost = generator.aim.is_cost;
    let mut pools: Vec<Shares> = Vec::new();
    for ((class, (costs, backward)), least) in
        of.classes.iter().zip(&priced.searches).zip(&priced.least)
    {
        let left = most_paths.saturating_sub(pools.iter().map(Shares::paths).sum());
        let go_on = |paths: usize| paths < left && has_time();
        pools.push(generator.labelling(class, costs).enumerate(
            backward,
            least + gap,
            !is_cost,
            &go_on,
        )?);
    }
    let go_on = |steps: usize| steps / JOIN_STEPS < most_paths && has_time();
    let mut join = Join::new(
        &generator.network,
        &of.classes,
        &pools,
        (if is_cost { generator.cutoff } else { generator.longest }, is_cost),
        &go_on,
    );
    let is_complete = join.run(&priced.least, gap);
    *plan = join.best;
    is_complete.then_some(())
}
