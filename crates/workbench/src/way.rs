//! A tour as a line on the map: along streets where they are known, and otherwise straight.

use denge_core::schedule::TimedTour;

use crate::{Point, Scene, between, gap};

/// The legs of one tour, each from the point of one place to that of the next.
#[derive(Clone, Debug, PartialEq)]
pub struct Way {
    pub legs: Vec<Vec<Point>>,
}

/// A spot on a line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spot {
    pub point: Point,
    /// The next corner, which gives the heading.
    pub ahead: Point,
    /// How many of the line's points lie behind it.
    pub passed: usize,
}

impl Way {
    /// `path` gives the streets between two places. It is joined to both, which may stand off them.
    pub fn new(
        scene: &Scene,
        tour: &TimedTour,
        path: impl Fn(usize, usize) -> Option<Vec<Point>>,
    ) -> Self {
        let leg = |(from, to): (usize, usize)| {
            let mut points = vec![scene.points[from]];
            points.extend(path(from, to).unwrap_or_default());
            points.dedup();
            if points.len() == 1 || points.last() != Some(&scene.points[to]) {
                points.push(scene.points[to]);
            }
            points
        };
        Self { legs: tour.places().zip(tour.places().skip(1)).map(leg).collect() }
    }
}

pub fn length(line: &[Point]) -> f64 {
    line.windows(2).map(|pair| gap(pair[0], pair[1])).sum()
}

/// The spot at a `share` of the length of a line of two points or more.
pub fn along(line: &[Point], share: f64) -> Spot {
    let (mut left, mut passed) = (share * length(line), 1);
    loop {
        let (behind, ahead) = (line[passed - 1], line[passed]);
        let step = gap(behind, ahead);
        if left < step || passed + 1 == line.len() {
            let point = between(behind, ahead, (left / step.max(f64::EPSILON)).min(1.0));
            return Spot { point, ahead, passed };
        }
        (left, passed) = (left - step, passed + 1);
    }
}
