//! Rows that no plan breaks but fractional solutions do: how often vehicles leave sets of stations.

use std::collections::{BTreeMap, BTreeSet};

use super::arcs::Graph;
use super::lp::{Column, Program, Sense, Term};
use crate::VehicleType;

/// The cuts hold about this many terms in all.
const MAX_TERMS: usize = 20_000;
/// A group grows by this many nearest neighbours of each member, and by its nearest outsider.
const NEIGHBOURS: usize = 2;

/// How often a vehicle type drives from one site to another: the depot or a station to visit.
struct Leg {
    from: usize,
    to: usize,
    kind: usize,
    trips: Column,
}

pub(super) fn add(graph: &Graph, program: &mut Program) {
    let legs = add_legs(graph, program);
    add_vehicle_counts(graph, &legs, program);
    for (set, number) in sets(graph).iter().zip(1..) {
        add_capacity_cuts(graph, &legs, set, number, program);
    }
}

/// Sums over the unit nodes keep the cuts short, and are the better thing to branch on.
fn add_legs(graph: &Graph, program: &mut Program) -> Vec<Leg> {
    let mut arcs: BTreeMap<_, Vec<Term>> = BTreeMap::new();
    for arc in &graph.arcs {
        let (from, to) = (graph.nodes.site(arc.from), graph.nodes.site(arc.to));
        for &(kind, x) in arc.drivers.iter().filter(|_| from != to) {
            arcs.entry((from, to, kind)).or_default().push((1.0, x));
        }
    }
    let leg = |((from, to, kind), terms): ((usize, usize, usize), Vec<Term>)| {
        let trips = match terms[..] {
            [(_, only)] => only,
            _ => program.sum(format!("y_{from}_{to}_{}", kind + 1), terms),
        };
        Leg { from, to, kind, trips }
    };
    arcs.into_iter().map(leg).collect()
}

/// A type serves a node only if one of its vehicles leaves the depot.
fn add_vehicle_counts(graph: &Graph, legs: &[Leg], program: &mut Program) {
    for (kind, _) in graph.kinds() {
        let leaving = legs.iter().filter(|leg| leg.from == 0 && leg.kind == kind);
        let used =
            program.sum(format!("v_{}", kind + 1), leaving.map(|it| (1.0, it.trips)).collect());
        if graph.kinds().count() == 1 {
            continue;
        }
        for arcs in graph.arcs.chunk_by(|a, b| a.from == b.from).filter(|arcs| arcs[0].from != 0) {
            let drivers = arcs.iter().flat_map(|arc| &arc.drivers).filter(|it| it.0 == kind);
            let terms = drivers.map(|&(_, x)| (1.0, x)).chain([(-1.0, used)]);
            program.row(format!("in_use_{}_{}", arcs[0].from, kind + 1), terms, Sense::AtMost, 0.0);
        }
    }
}

/// Vehicles leave a set at least once, and often enough for its net bikes and for its swaps.
fn add_capacity_cuts(
    graph: &Graph,
    legs: &[Leg],
    set: &[bool],
    number: usize,
    program: &mut Program,
) {
    let inside = graph.nodes.places.iter().zip(set).filter(|(_, is_in)| **is_in);
    let stations = inside.map(|(&place, _)| graph.problem().station(place));
    let bikes = stations.clone().map(|it| it.imbalance).sum::<i32>().unsigned_abs();
    let swaps = stations.map(|it| it.swaps).sum();
    let mut cuts = vec![(1, vec![1; graph.problem().fleet().len()])];
    type Room = fn(&VehicleType) -> u32;
    let rooms: [(u32, Room); 2] = [(bikes, |it| it.bikes), (swaps, |it| it.batteries)];
    for (amount, room) in rooms.into_iter().filter(|it| it.0 > 0) {
        // Counted in loads of one type, and rounded up on both sides.
        for load in graph.kinds().map(|(_, kind)| room(kind)).filter(|&load| load > 0) {
            let needed = amount.div_ceil(load);
            let worth =
                graph.problem().fleet().iter().map(|it| room(it).div_ceil(load).min(needed));
            let cut = (needed, worth.collect::<Vec<u32>>());
            if !cuts.iter().any(|kept| implies(kept, &cut)) {
                cuts.retain(|kept| !implies(&cut, kept));
                cuts.push(cut);
            }
        }
    }
    for ((needed, worth), variant) in cuts.into_iter().zip(1..) {
        let leaving = legs.iter().filter(|leg| set[leg.from] && !set[leg.to]);
        let terms = leaving.map(|leg| (worth[leg.kind].into(), leg.trips));
        program.row(format!("leave_{number}_{variant}"), terms, Sense::AtLeast, needed.into());
    }
}

/// A cut is what is needed, and what a trip of each type is worth.
fn implies(a: &(u32, Vec<u32>), b: &(u32, Vec<u32>)) -> bool {
    let scaled = |worth: u32, needed: u32| u64::from(worth) * u64::from(needed);
    a.1.iter().zip(&b.1).all(|(&in_a, &in_b)| scaled(in_a, b.0) <= scaled(in_b, a.0))
}

/// Sets of stations, each as a flag for every site: groups of neighbours, from single sites up,
/// while the terms last. A group that holds the depot stands for the stations outside it.
fn sets(graph: &Graph) -> BTreeSet<Vec<bool>> {
    let (places, problem) = (&graph.nodes.places, graph.problem());
    let sites = places.len();
    let set_of =
        |members: &[usize]| (0..sites).map(|site| members.contains(&site)).collect::<Vec<_>>();
    let by_distance = |site: usize| {
        let trip = |to: usize| {
            problem.distance(places[site], places[to]) + problem.distance(places[to], places[site])
        };
        let mut others: Vec<usize> = (0..sites).filter(|&other| other != site).collect();
        others.sort_by(|&a, &b| trip(a).total_cmp(&trip(b)));
        others
    };
    let neighbours: Vec<Vec<usize>> = (0..sites).map(by_distance).collect();
    let mut sets = BTreeSet::new();
    let mut terms = 0;
    let mut groups: BTreeSet<Vec<usize>> = (0..sites).map(|site| vec![site]).collect();
    for size in 1..sites {
        terms += groups.len() * size * (sites - size) * graph.kinds().count();
        if size > 1 && terms > MAX_TERMS {
            break;
        }
        for group in &groups {
            let set = set_of(group);
            sets.insert(if set[0] { set.iter().map(|is_in| !is_in).collect() } else { set });
        }
        let grown = groups.iter().flat_map(|group| {
            let next =
                group.iter().flat_map(|&site| &neighbours[site][..NEIGHBOURS.min(sites - 1)]);
            let nearest = group
                .iter()
                .filter_map(|&site| neighbours[site].iter().find(|it| !group.contains(it)));
            next.chain(nearest).filter(|site| !group.contains(site)).map(|&site| {
                let mut larger = group.clone();
                larger.insert(group.partition_point(|&member| member < site), site);
                larger
            })
        });
        groups = grown.collect();
    }
    sets
}
