//! The quick s-CWT makes the same tours as a plain one that keeps every unit node apart and
//! drives each candidate tour from end to end.

mod common;

use common::{MEDIUM, SMALL, feasible, paper_rules};
use denge_core::{Objective, Problem, Route, Visit, savings};

const DEPOT: usize = 0;

struct Plain<'a> {
    problem: &'a Problem,
    free: Vec<Visit>,
    /// One visit for each unit node. An empty route is a vacant slot.
    tours: Vec<Route>,
}

impl Plain<'_> {
    fn can_drive(&self, vehicle: usize, nodes: &[Visit]) -> bool {
        let (kind, mut load) = (&self.problem.fleet()[vehicle], 0);
        nodes.iter().map(|node| node.swaps).sum::<u32>() <= kind.batteries
            && nodes.iter().all(|node| {
                load += node.bikes;
                (0..=kind.bikes as i32).contains(&load)
            })
    }

    fn cheapest(&self, types: Vec<usize>, nodes: &[Visit]) -> Option<Route> {
        let rank = |route: &Route| {
            let kind = &self.problem.fleet()[route.vehicle];
            (route.cost(self.problem), -f64::from(kind.bikes), -kind.speed_kmh)
        };
        (types.into_iter().filter(|&vehicle| self.can_drive(vehicle, nodes)))
            .map(|vehicle| Route::new(vehicle, nodes.to_vec()))
            .min_by(|a, b| rank(a).partial_cmp(&rank(b)).unwrap())
    }

    fn at(&self, place: usize) -> Vec<usize> {
        (0..self.free.len()).filter(|&node| self.free[node].place == place).collect()
    }

    fn starts_at(&self, tour: usize, place: usize) -> bool {
        self.tours[tour].visits.first().is_some_and(|node| node.place == place)
    }

    fn ends_at(&self, tour: usize, place: usize) -> bool {
        self.tours[tour].visits.last().is_some_and(|node| node.place == place)
    }

    fn open(&mut self, nodes: &[usize]) -> Option<usize> {
        let used = |vehicle| {
            self.tours.iter().filter(|it| it.vehicle == vehicle && !it.visits.is_empty()).count()
        };
        let fleet = self.problem.fleet();
        let spare = (0..fleet.len()).filter(|&it| used(it) < fleet[it].count as usize).collect();
        let visits: Vec<Visit> = nodes.iter().map(|&node| self.free[node]).collect();
        let route = self.cheapest(spare, &visits)?;
        for visit in visits {
            self.free.remove(self.free.iter().position(|&node| node == visit).unwrap());
        }
        let slot = self.tours.iter().position(|tour| tour.visits.is_empty());
        match slot {
            Some(slot) => self.tours[slot] = route,
            None => self.tours.push(route),
        }
        slot.or(Some(self.tours.len() - 1))
    }

    fn insert(&mut self, tour: usize, position: usize, node: usize) -> bool {
        let mut longer = self.tours[tour].clone();
        longer.visits.insert(position, self.free[node]);
        let fits = self.can_drive(longer.vehicle, &longer.visits);
        if fits {
            self.tours[tour] = longer;
            self.free.remove(node);
        }
        fits
    }

    fn extend(&mut self, tour: usize, at_front: bool, place: usize, repeat: bool) -> bool {
        let position = if at_front { 0 } else { self.tours[tour].visits.len() };
        let extended = self.at(place).into_iter().any(|node| self.insert(tour, position, node));
        if extended && repeat {
            self.extend(tour, at_front, place, repeat);
        }
        extended
    }

    fn join(&mut self, head: usize, tail: usize) -> bool {
        let (first, second) = (&self.tours[head], &self.tours[tail]);
        let nodes = [first.visits.clone(), second.visits.clone()].concat();
        let Some(route) = self.cheapest(vec![first.vehicle, second.vehicle], &nodes) else {
            return false;
        };
        let head_stays = first.merged().visits.len() >= second.merged().visits.len();
        self.tours[if head_stays { tail } else { head }].visits.clear();
        self.tours[if head_stays { head } else { tail }] = route;
        true
    }

    fn open_pair(&mut self, i: usize, j: usize) -> Option<usize> {
        let (firsts, seconds) = (self.at(i), self.at(j));
        let surplus = firsts.into_iter().find(|&node| self.free[node].bikes > 0)?;
        seconds.into_iter().filter(|&it| it != surplus).find_map(|it| self.open(&[surplus, it]))
    }

    fn apply(&mut self, i: usize, j: usize) -> bool {
        let (mut changed, tours) = (false, 0..self.tours.len());
        let heads: Vec<usize> = tours.clone().filter(|&tour| self.ends_at(tour, i)).collect();
        for head in heads {
            changed |= self.ends_at(head, i)
                && (tours.clone())
                    .any(|tail| tail != head && self.starts_at(tail, j) && self.join(head, tail));
        }
        for tour in tours.clone() {
            changed |= self.ends_at(tour, i) && self.extend(tour, false, j, i == j);
        }
        for tour in tours {
            changed |= self.starts_at(tour, j) && self.extend(tour, true, i, i == j);
        }
        while let Some(tour) = self.open_pair(i, j) {
            if i == j {
                self.extend(tour, false, j, true);
            }
            changed = true;
        }
        changed
    }

    fn repair(&mut self, node: usize) -> bool {
        (0..self.tours.len()).any(|tour| {
            let nodes = self.tours[tour].visits.clone();
            let between_stops = |&at: &usize| {
                at == 0 || at == nodes.len() || nodes[at - 1].place != nodes[at].place
            };
            !nodes.is_empty()
                && (0..=nodes.len()).filter(between_stops).any(|at| self.insert(tour, at, node))
        })
    }
}

fn plain_savings(problem: &Problem) -> Vec<Route> {
    let c = |from, to| problem.distance(from, to);
    let mut places: Vec<usize> = problem.places_to_visit().collect();
    let mut plain = Plain { problem, free: Vec::new(), tours: Vec::new() };
    let mut pairs = Vec::new();
    for &place in &places {
        let station = problem.station(place);
        let bike = Visit::new(place, station.imbalance.signum(), 0);
        plain.free.extend(vec![bike; station.imbalance.unsigned_abs() as usize]);
        plain.free.extend(vec![Visit::new(place, 0, 1); station.swaps as usize]);
        pairs.extend(
            places.iter().filter(|&&j| j != place || station.work() > 1).map(|&j| (place, j)),
        );
    }
    let saving = |&(i, j): &(usize, usize)| c(i, DEPOT) + c(DEPOT, j) - c(i, j);
    pairs.sort_by(|a, b| saving(b).total_cmp(&saving(a)));
    for (i, j) in pairs {
        while plain.apply(i, j) {}
    }

    let mut walk = vec![DEPOT];
    while let Some(&from) = walk.last()
        && let Some(&next) = places.iter().min_by(|&&a, &&b| c(from, a).total_cmp(&c(from, b)))
    {
        places.retain(|&place| place != next);
        walk.push(next);
    }
    let turn = |node: &Visit| [1, -1, 0].iter().position(|&sign| sign == node.bikes);
    plain.free.sort_by_key(|node| (turn(node), walk.iter().position(|&it| it == node.place)));
    while !plain.free.is_empty() {
        let (before, mut node) = (plain.free.len(), 0);
        while node < plain.free.len() {
            node += usize::from(!plain.repair(node));
        }
        if plain.free.len() == before {
            (0..before).find_map(|node| plain.open(&[node])).expect("a plan exists");
        }
    }
    plain.tours.iter().filter(|tour| !tour.visits.is_empty()).map(Route::merged).collect()
}

#[test]
fn station_pairs_give_the_tours_of_unit_nodes() {
    for scenario in feasible(paper_rules, SMALL, 600).chain(feasible(paper_rules, MEDIUM, 200)) {
        let problem = Problem::new(scenario).unwrap();
        let quick = savings::routes(&problem, Objective::Cost).unwrap();
        assert_eq!(quick, plain_savings(&problem), "{}", problem.scenario().to_json());
    }
}
