//! Stands in for the streets where a place is not on them.

use denge_core::Position;
use denge_streets::{Router, Snap};

/// Places whose trips among each other show what is typical.
const SAMPLE: usize = 30;

/// How trips on a map compare with straight lines, at the median.
pub(crate) struct Typical {
    detour: f64,
    seconds_per_metre: f64,
}

impl Typical {
    pub fn measure(router: &Router, spots: &[Option<Snap>], positions: &[Position]) -> Self {
        let on_streets: Vec<_> = spots.iter().zip(positions).filter(|it| it.0.is_some()).collect();
        let step = on_streets.len().div_ceil(SAMPLE).max(1);
        let (spots, positions): (Vec<Option<Snap>>, Vec<Position>) =
            on_streets.into_iter().step_by(step).unzip();
        let (mut detours, mut paces) = (Vec::new(), Vec::new());
        for (row, from) in router.table(&spots, &spots, &mut |_| ()).iter().zip(&positions) {
            for (trip, &to) in row.iter().zip(&positions) {
                if let Some(trip) = trip.filter(|it| it.metres() > 0.0) {
                    detours.push(trip.metres() / from.metres_to(to));
                    paces.push(trip.seconds() / trip.metres());
                }
            }
        }
        // With one place on the streets there is nothing to measure: a town's usual detour, at 18 km/h.
        Self {
            detour: median(detours).unwrap_or(1.3).max(1.0),
            seconds_per_metre: median(paces).unwrap_or(0.2),
        }
    }

    /// Metres and seconds.
    pub fn trip(&self, from: Position, to: Position) -> [f64; 2] {
        let metres = from.metres_to(to) * self.detour;
        [metres, metres * self.seconds_per_metre]
    }
}

fn median(mut values: Vec<f64>) -> Option<f64> {
    values.sort_by(f64::total_cmp);
    values.get(values.len() / 2).copied()
}
