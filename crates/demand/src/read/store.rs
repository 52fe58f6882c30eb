//! A table's trips, in about 16 bytes each.

use super::clock::Stamp;
use super::trips::Trip;

/// Trips are kept in blocks, since a growing vector needs its room twice over.
const BLOCK_BYTES: usize = 1 << 18;
const MOST_TRIP_BYTES: usize = 30;

/// The start as a step from the last trip's, the end as a step from the start, and the places.
/// Small numbers take few bytes.
type Packed = ([i64; 2], [u32; 2]);

#[derive(Default, PartialEq)]
pub(super) struct TripStore {
    blocks: Vec<Vec<u8>>,
    count: usize,
    last_start: i64,
}

impl TripStore {
    pub fn len(&self) -> usize {
        self.count
    }

    pub fn push(&mut self, Trip { stamps: [Stamp(start), Stamp(end)], places }: Trip) {
        let packed: Packed =
            ([start.wrapping_sub(self.last_start), end.wrapping_sub(start)], places);
        let block = self.blocks.pop_if(|last| last.len() + MOST_TRIP_BYTES <= BLOCK_BYTES);
        let block = block.unwrap_or_else(|| Vec::with_capacity(BLOCK_BYTES));
        self.blocks.push(postcard::to_extend(&packed, block).expect("a vector takes any length"));
        (self.count, self.last_start) = (self.count + 1, start);
    }

    /// Frees each block once it is read.
    pub fn into_trips(self) -> impl Iterator<Item = Trip> {
        let unpack = |block: Vec<u8>| {
            let mut done = 0;
            std::iter::from_fn(move || {
                let (packed, rest) = postcard::take_from_bytes::<Packed>(&block[done..]).ok()?;
                done = block.len() - rest.len();
                Some(packed)
            })
        };
        self.blocks.into_iter().flat_map(unpack).scan(0_i64, |start, ([step, length], places)| {
            *start = start.wrapping_add(step);
            Some(Trip { stamps: [Stamp(*start), Stamp(start.wrapping_add(length))], places })
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn trips_come_back_across_blocks() {
        let random = &mut fastrand::Rng::with_seed(1);
        let mut trip = |_| Trip {
            stamps: [i64::MIN, random.i64(..)].map(|it| Stamp(it >> random.u8(..64))),
            places: [u32::MAX, random.u32(..300)],
        };
        let (trips, mut store): (Vec<Trip>, _) =
            ((0..40_000).map(&mut trip).collect(), TripStore::default());
        trips.iter().for_each(|&trip| store.push(trip));
        assert!(store.blocks.len() > 2 && store.len() == trips.len());
        assert!(store.into_trips().eq(trips));
    }
}
