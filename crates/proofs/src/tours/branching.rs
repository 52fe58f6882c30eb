//! Splits a subproblem in two: by its fleet, or by a count of legs that must be whole.

use super::class::{Class, pin_tasks};
use super::cuts::driven;
use super::master::Mix;
use super::network::{Network, Nodes, members};
use super::subproblem::Subproblem;
use super::tour::{LegRow, Tour};

/// How many counts of each sort are tried in the master problem.
const TRIALS: usize = 6;

/// Splits the range of the class whose number of tours is least settled.
pub fn by_fleet(of: &Subproblem, mix: &Mix) -> Option<[Subproblem; 2]> {
    let tours = |class: usize| {
        mix.driven().filter(|it| it.0.class == class && !it.0.is_cycle).map(|it| it.1).sum::<f64>()
    };
    let open = (0..of.classes.len()).filter(|&it| of.classes[it].fewest < of.classes[it].most);
    let class = open.max_by(|&a, &b| doubt(tours(a)).total_cmp(&doubt(tours(b))))?;
    let Class { fewest, most, .. } = of.classes[class];
    let split = ((tours(class) + 1e-6) as u32).clamp(fewest, most - 1);
    Some([(fewest, split), (split + 1, most)].map(|range| {
        let mut part = of.clone();
        (part.classes[class].fewest, part.classes[class].most) = range;
        part.classes.retain(|it| it.most > 0);
        part
    }))
}

/// Splits by whether a class does a task of one unit.
pub fn by_task(
    network: &Network,
    of: &Subproblem,
    mix: &Mix,
    enough: f64,
) -> Option<[Subproblem; 2]> {
    let does = |tour: &Tour, class: usize, task: usize| {
        if tour.class == class { tour.units_of(network, task) } else { 0.0 }
    };
    let mut trials = Vec::new();
    for task in network.telling_tasks() {
        let share = |class: usize| {
            mix.driven().map(|(tour, share)| share * does(tour, class, task)).sum::<f64>()
        };
        let weight = if network.tasks[task].has_swaps { 3.0 } else { 1.0 };
        let doubts = (0..of.classes.len())
            .map(|class| (doubt(share(class)), class))
            .filter(|it| it.0 > 0.05);
        trials.extend(
            doubts
                .max_by(|a, b| a.0.total_cmp(&b.0))
                .map(|(doubt, class)| (doubt * weight, weight, class, task)),
        );
    }
    trials.sort_by(|a, b| b.0.total_cmp(&a.0));
    let scores = trials.into_iter().take(2 * TRIALS).map(|(_, weight, class, task)| {
        let rises = [
            mix.rise(&|it| -does(it, class, task), 0.0),
            mix.rise(&|it| does(it, class, task), 1.0),
        ];
        (weight * score(rises, enough), class, task)
    });
    let (_, class, task) = scores.max_by(|a, b| a.0.total_cmp(&b.0))?;
    Some([true, false].map(|is_barred| {
        let mut part = of.clone();
        let barred = part.classes.iter_mut().enumerate().filter(|it| (it.0 == class) == is_barred);
        barred.for_each(|(_, it)| it.barred |= network.tasks[task].field);
        pin_tasks(network, &mut part.classes);
        part
    }))
}

fn doubt(value: f64) -> f64 {
    (value - value.round()).abs()
}

fn score(rises: [f64; 2], enough: f64) -> f64 {
    rises.iter().map(|rise| rise.min(enough).max(1e-6)).product()
}

/// Splits by the count that raises the master problem most on both sides.
pub fn by_legs(
    network: &Network,
    of: &Subproblem,
    mix: &Mix,
    flows: &[Vec<f64>],
    enough: f64,
) -> Option<[Subproblem; 2]> {
    let (all, kinds) = (network.all_nodes(), network.kinds.len());
    let count = |from: Nodes, to: Nodes, kind: Option<usize>| {
        let weights = (0..kinds).map(|it| f64::from(u8::from(kind.is_none_or(|kind| kind == it))));
        LegRow { from, to, weights: weights.collect(), least: 0.0 }
    };
    let entering = |set: Nodes, kind| count(all & !set, set, kind);
    let pairs = || members(all).flat_map(|a| members(all & !(1 << a)).map(move |b| (a, b)));
    let is_driven =
        |&(a, b): &(usize, usize)| flows.iter().any(|it| it[a * network.nodes + b] > 0.0);
    let typed = || of.kinds(network).filter(|_| of.kinds(network).count() > 1).map(Some);
    let sorts: [Vec<LegRow>; 4] = [
        members(all & !1)
            .flat_map(|it| typed().chain([None]).map(move |kind| entering(1 << it, kind)))
            .collect(),
        pairs()
            .filter(is_driven)
            .flat_map(|(a, b)| typed().chain([None]).map(move |kind| count(1 << a, 1 << b, kind)))
            .collect(),
        // No leg leads from a node to itself, so these count both ways between two nodes.
        pairs()
            .filter(|&(a, b)| a < b && (is_driven(&(a, b)) || is_driven(&(b, a))))
            .map(|(a, b)| count(1 << a | 1 << b, 1 << a | 1 << b, None))
            .collect(),
        clusters(network).map(|set| entering(set, None)).collect(),
    ];
    let mut trials = Vec::new();
    for rows in sorts {
        let mut rows: Vec<_> =
            rows.into_iter().map(|row| (driven(network, flows, &row), row)).collect();
        rows.retain(|it| doubt(it.0) > 1e-4);
        rows.sort_by(|a, b| doubt(b.0).total_cmp(&doubt(a.0)));
        trials.extend(rows.into_iter().take(TRIALS).map(|(value, row)| {
            let fewer = LegRow {
                weights: row.weights.iter().map(|it| -it).collect(),
                least: -value.floor(),
                ..row
            };
            [fewer, LegRow { least: value.ceil(), ..row }]
        }));
    }
    let rise = |row: &LegRow| {
        mix.rise(&|it| row.count(it.kind, &Vec::from_iter(it.legs(network))), row.least)
    };
    let scores = trials.into_iter().map(|it| (score(it.each_ref().map(rise), enough), it));
    let best = scores.max_by(|a, b| a.0.total_cmp(&b.0))?;
    Some(best.1.map(|row| {
        let mut part = of.clone();
        if row.least == 0.0 {
            for class in part.classes.iter_mut().filter(|it| row.weights[it.kind] < 0.0) {
                for at_load in class.successors.chunks_mut(network.nodes) {
                    members(row.from).for_each(|from| at_load[from] &= !row.to);
                }
            }
        } else {
            part.add_branch(row);
        }
        part
    }))
}

/// The sets that arise when the two nearest clusters of stations are joined again and again.
fn clusters(network: &Network) -> impl Iterator<Item = Nodes> {
    let (nodes, seconds) = (network.nodes, &network.kinds[0].leg_seconds);
    let apart = move |a: Nodes, b: Nodes| {
        let legs = members(a).flat_map(|from| members(b).map(move |to| seconds[from * nodes + to]));
        legs.sum::<f64>() / f64::from(a.count_ones() * b.count_ones())
    };
    let mut sets: Vec<Nodes> = (1..nodes).map(|node| 1 << node).collect();
    std::iter::from_fn(move || {
        let pairs = (0..sets.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
        let (_, a, b) = pairs
            .map(|(a, b)| (apart(sets[a], sets[b]), a, b))
            .min_by(|a, b| a.0.total_cmp(&b.0))?;
        let joining = sets.swap_remove(a);
        sets[b] |= joining;
        Some(sets[b])
    })
}
