//! One station's day. A rental at an empty station, or a return at a full one, fails and leaves
//! the stock as it is.

use std::iter::Sum;

use crate::event::Event;

/// Riders who were turned away.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Failures {
    /// Those who found no bike.
    pub rentals: u64,
    /// Those who found no free dock.
    pub returns: u64,
}

impl Failures {
    /// Both kinds together.
    pub fn total(self) -> u64 {
        self.rentals + self.returns
    }
}

impl Sum for Failures {
    fn sum<I: Iterator<Item = Self>>(all: I) -> Self {
        all.fold(Self::default(), |sum, it| Self {
            rentals: sum.rentals + it.rentals,
            returns: sum.returns + it.returns,
        })
    }
}

/// What one rider met at a station.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// Since midnight.
    pub second: u32,
    /// Bikes there afterwards.
    pub stock: u32,
    /// Whether the rider came for a bike, rather than with one.
    pub is_rental: bool,
    /// Whether the rider was turned away.
    pub failed: bool,
}

pub(crate) fn play(events: &[Event], start: u32, docks: u32) -> impl Iterator<Item = Step> {
    events.iter().scan(start.min(docks), move |stock, event| {
        let is_rental = event.is_rental();
        let failed = *stock == if is_rental { 0 } else { docks };
        if !failed {
            *stock = if is_rental { *stock - 1 } else { *stock + 1 };
        }
        Some(Step { second: event.second(), stock: *stock, is_rental, failed })
    })
}

/// The failures of all `days` together, for each starting stock from 0 to `docks`.
///
/// One pass serves every stock. Two runs that start a bike apart stay so until the lower one
/// fails a rental, or the higher one a return, and are one run from then on. So the runs that
/// still differ are those from `low` to `high`, each moved by `shift`.
pub(crate) fn by_starting_stock(
    days: impl Iterator<Item = impl Iterator<Item = Event>>,
    docks: u32,
) -> Vec<Failures> {
    // Rentals that fail from this stock and every lower one; returns, and every higher one.
    let mut table = vec![Failures::default(); docks as usize + 1];
    let top = i64::from(docks);
    for events in days {
        let (mut low, mut high, mut shift) = (0, top, 0);
        for event in events {
            if event.is_rental() {
                if low + shift == 0 {
                    table[if low == high { top } else { low } as usize].rentals += 1;
                    if low == high {
                        continue;
                    }
                    low += 1;
                }
                shift -= 1;
            } else {
                if high + shift == top {
                    table[if low == high { 0 } else { high } as usize].returns += 1;
                    if low == high {
                        continue;
                    }
                    high -= 1;
                }
                shift += 1;
            }
        }
    }
    let last = table.len() - 1;
    for stock in 1..=last {
        table[stock].returns += table[stock - 1].returns;
        table[last - stock].rentals += table[last - stock + 1].rentals;
    }
    table
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn one_pass_equals_playing_each_stock(
            days in vec(vec(any::<bool>(), 0..60), 1..4),
            docks in 0..12_u32,
        ) {
            let events = |day: &Vec<bool>| day.iter().map(|&it| Event::new(0, it, false)).collect();
            let days: Vec<Vec<Event>> = days.iter().map(events).collect();
            let table = by_starting_stock(days.iter().map(|day| day.iter().copied()), docks);
            for stock in 0..=docks {
                let steps = days.iter().flat_map(|day| play(day, stock, docks));
                let played = steps.filter(|step| step.failed).map(|step| Failures {
                    rentals: step.is_rental.into(),
                    returns: (!step.is_rental).into(),
                });
                prop_assert_eq!(table[stock as usize], played.sum::<Failures>());
            }
            let is_convex = |it: &[Failures]| it[0].total() + it[2].total() >= 2 * it[1].total();
            prop_assert!(table.windows(3).all(is_convex));
        }
    }
}
