//! Groups routes that lie side by side, differently each time.

use super::rng::Rng;
use crate::{Problem, Route, sorting};

/// A direction across the city, which needs no positions: nearer to one place than to another.
pub struct Axis([usize; 2]);

impl Axis {
    pub fn draw(problem: &Problem, routes: &[Route], rng: &mut Rng) -> Self {
        Self([(); 2].map(|()| {
            let visits = routes.get(rng.below(routes.len())).map_or(&[][..], |route| &route.visits);
            visits
                .get(rng.below(visits.len()))
                .map_or_else(|| rng.below(problem.places()), |it| it.place)
        }))
    }

    pub fn position(&self, problem: &Problem, place: usize) -> f64 {
        problem.distance(self.0[0], place) - problem.distance(self.0[1], place)
    }

    pub fn centre(&self, problem: &Problem, route: &Route) -> f64 {
        let positions = route.visits.iter().map(|visit| self.position(problem, visit.place));
        positions.sum::<f64>() / route.visits.len().max(1) as f64
    }

    /// `count` groups of about as many routes, in order along the axis.
    pub fn group(
        &self,
        problem: &Problem,
        mut routes: Vec<Route>,
        count: usize,
    ) -> Vec<Vec<Route>> {
        sorting::by_key(&mut routes, |route| self.centre(problem, route));
        (1..=count).rev().map(|left| routes.drain(..routes.len() / left).collect()).collect()
    }
}

/// For each group, the vehicles of each type that it uses, and its share of the unused ones.
pub fn share_fleet(problem: &Problem, groups: &[Vec<Route>], rng: &mut Rng) -> Vec<Vec<u32>> {
    let mut shares = vec![vec![0; problem.fleet().len()]; groups.len()];
    for (share, routes) in shares.iter_mut().zip(groups) {
        routes.iter().for_each(|route| share[route.vehicle] += 1);
    }
    for (vehicle, kind) in problem.fleet().iter().enumerate() {
        let (used, first) =
            (shares.iter().map(|share| share[vehicle]).sum::<u32>(), rng.below(groups.len()));
        (first..first + (kind.count - used) as usize)
            .for_each(|turn| shares[turn % groups.len()][vehicle] += 1);
    }
    shares
}
