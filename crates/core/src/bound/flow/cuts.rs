//! Sets of stations that the relaxation's vehicles enter too seldom.

use super::drives::Drive;
use super::fleet::Class;
use super::relaxation::Relaxation;
use crate::bound::crossings::leader;
use crate::sorting;

/// Clusters are tried at every size up to this, and beyond it only now and then.
const SMALL: usize = 24;
const LEAST_VIOLATION: f64 = 0.1;

/// Vehicles enter `nodes` at least `least` times, counting each by the `unit`s of bikes it holds.
#[derive(PartialEq)]
pub(super) struct Cut {
    /// In order.
    pub nodes: Vec<usize>,
    pub least: f64,
    unit: f64,
    /// Where work may be left undone: the cut binds only as far as this node is visited.
    pub anchor: Option<usize>,
}

impl Cut {
    pub fn weight(&self, class: &Class) -> f64 {
        (class.bikes / self.unit).ceil().max(1.0)
    }

    pub fn holds(&self, node: usize) -> bool {
        self.nodes.binary_search(&node).is_ok()
    }
}

impl Relaxation<'_> {
    /// Joins stations along the busiest drives first, and tries each cluster on the way.
    pub fn violated_cuts(&self, visited: &[f64]) -> Vec<Cut> {
        let nodes = self.fleet.places.len();
        let mut used: Vec<&Drive> = self.drives.iter().filter(|it| it.value > 0.01).collect();
        let mut entering = vec![Vec::new(); nodes];
        used.iter().for_each(|&drive| entering[drive.to].push(drive));
        used.retain(|drive| drive.from.min(drive.to) >= self.depots);
        let between = |a: usize, b: usize| -> f32 {
            entering[b].iter().filter(|it| it.from == a).map(|it| it.value).sum()
        };
        sorting::by_key(&mut used, |it| {
            -f64::from(between(it.from, it.to) + between(it.to, it.from))
        });
        let mut leaders: Vec<usize> = (0..nodes).collect();
        let mut clusters: Vec<Vec<usize>> = (0..nodes).map(|node| vec![node]).collect();
        let (mut cuts, mut inside) = (Vec::new(), vec![false; nodes]);
        let mut try_cluster = |cluster: &[usize]| {
            cluster.iter().for_each(|&node| inside[node] = true);
            let drives = cluster.iter().flat_map(|&node| &entering[node]);
            let drives: Vec<&Drive> = drives.filter(|it| !inside[it.from]).copied().collect();
            cluster.iter().for_each(|&node| inside[node] = false);
            cuts.extend(self.most_violated(cluster, &drives, visited));
        };
        for drive in used {
            let [mut large, mut small] = [drive.from, drive.to].map(|it| leader(&mut leaders, it));
            if large == small {
                continue;
            }
            if clusters[large].len() < clusters[small].len() {
                (large, small) = (small, large);
            }
            let joining = std::mem::take(&mut clusters[small]);
            for part in [&clusters[large], &joining].into_iter().filter(|_| joining.len() > SMALL) {
                try_cluster(part);
            }
            clusters[large].extend(joining);
            leaders[small] = large;
            if clusters[large].len() <= SMALL {
                try_cluster(&clusters[large]);
            }
        }
        clusters.iter().filter(|it| it.len() > SMALL).for_each(|it| try_cluster(it));
        cuts
    }

    fn most_violated(
        &self,
        cluster: &[usize],
        entering: &[&Drive],
        visited: &[f64],
    ) -> Option<Cut> {
        let cut = |least: f64, unit: f64, anchor| Cut { nodes: Vec::new(), least, unit, anchor };
        let mut candidates = Vec::new();
        if self.is_partial {
            let busiest =
                cluster.iter().copied().max_by(|&a, &b| visited[a].total_cmp(&visited[b]));
            candidates.push(cut(1.0, f64::INFINITY, busiest));
        } else {
            let (mut net, mut broken, mut swaps) = (0.0, 0.0, 0.0);
            for station in cluster.iter().map(|&node| self.station(node)) {
                net += f64::from(station.imbalance);
                broken += f64::from(station.broken);
                swaps += f64::from(station.swaps);
            }
            let bikes = (net + broken).max(-net).max(broken);
            let by_swaps = (swaps / self.largest.batteries.max(1.0)).ceil();
            candidates.push(cut(by_swaps.max(1.0), f64::INFINITY, None));
            let units = self.fleet.classes.iter().map(|class| class.bikes.max(1.0));
            candidates.extend(units.map(|unit| cut((bikes / unit).ceil(), unit, None)));
        }
        let violation = |cut: &Cut| {
            let weigh =
                |it: &&Drive| f64::from(it.value) * cut.weight(&self.fleet.classes[it.class]);
            cut.anchor.map_or(cut.least, |it| visited[it]) - entering.iter().map(weigh).sum::<f64>()
        };
        let mut cut =
            candidates.into_iter().max_by(|a, b| violation(a).total_cmp(&violation(b)))?;
        (violation(&cut) > LEAST_VIOLATION).then(|| {
            cut.nodes = cluster.to_vec();
            sorting::by_key(&mut cut.nodes, |&node| node as f64);
            cut
        })
    }
}
