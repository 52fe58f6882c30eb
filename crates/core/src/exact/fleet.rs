//! The vehicles that are still at the depot, as one number.

use crate::Problem;

/// How many vehicles of each type are left, in mixed radix. 0 is none at all.
pub(super) type Mix = usize;

/// What the vehicles of a mix have together.
#[derive(Clone, Copy, Default)]
pub(super) struct Room {
    pub vehicles: usize,
    pub bikes: i64,
    pub batteries: u64,
}

/// Every mix of a fleet.
pub(super) struct Fleet {
    counts: Vec<usize>,
    strides: Vec<usize>,
    rooms: Vec<Room>,
}

/// The steps of work that the whole job has.
pub(super) fn most_steps(problem: &Problem) -> u64 {
    let stops = |place: usize| {
        if problem.rules().split_visits { problem.station(place).work().max(1) } else { 1 }
    };
    problem.places_to_visit().map(stops).sum()
}

/// The vehicles of each type that a plan could put to use: each needs something to do.
pub(super) fn useful_counts(problem: &Problem) -> impl Iterator<Item = usize> {
    let most = most_steps(problem);
    problem.fleet().iter().map(move |kind| u64::from(kind.count).min(most) as usize)
}

impl Fleet {
    pub fn new(problem: &Problem) -> Self {
        let counts: Vec<usize> = useful_counts(problem).collect();
        let (mut strides, mut rooms) = (Vec::new(), vec![Room::default()]);
        for (kind, count) in problem.fleet().iter().zip(&counts) {
            let stride = rooms.len();
            strides.push(stride);
            for one_fewer in 0..stride * count {
                let room = rooms[one_fewer];
                rooms.push(Room {
                    vehicles: room.vehicles + 1,
                    bikes: room.bikes + i64::from(kind.bikes),
                    batteries: room.batteries + u64::from(kind.batteries),
                });
            }
        }
        Self { counts, strides, rooms }
    }

    pub fn mixes(&self) -> usize {
        self.rooms.len()
    }

    pub fn whole(&self) -> Mix {
        self.rooms.len() - 1
    }

    pub fn room(&self, mix: Mix) -> Room {
        self.rooms[mix]
    }

    /// Each type that can drive next, with the mix that it leaves behind.
    pub fn choices(&self, mix: Mix) -> impl Iterator<Item = (usize, Mix)> {
        (0..self.counts.len())
            .filter(move |&kind| !(mix / self.strides[kind]).is_multiple_of(self.counts[kind] + 1))
            .map(move |kind| (kind, mix - self.strides[kind]))
    }
}
