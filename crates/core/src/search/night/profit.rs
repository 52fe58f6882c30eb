//! The best profit of part of a tour, for each load that it leaves or needs.
//!
//! Worths never rise, so that profit is concave in the load and a list of falling slopes holds it.
//! A stop merges its own slopes in, which is the dynamic programme for the min-cost flow along a
//! fixed route. With the profits before and after a gap at hand, an insertion there is priced
//! together with the best change of every other stop's quantity.

/// Equal steps in the load.
#[derive(Clone, Copy, Debug)]
pub struct Slope {
    /// What each adds to the profit.
    pub gain: f32,
    /// What each adds to the time of handling.
    pub seconds: f32,
    pub count: u32,
}

/// A profit, with the time of handling that earns it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Earning {
    pub gain: f64,
    pub seconds: f64,
}

impl Earning {
    #[inline]
    pub fn add(&mut self, slope: &Slope, count: u32) {
        self.gain += f64::from(slope.gain) * f64::from(count);
        self.seconds += f64::from(slope.seconds) * f64::from(count);
    }
}

#[derive(Clone, Debug, Default)]
pub struct Profit {
    at_no_load: Earning,
    /// Falling. No load past their total count can be had.
    slopes: Vec<Slope>,
}

impl Profit {
    /// Becomes `before`, followed by a stop that may add bikes to the load at these falling
    /// slopes, with at most `room` on board.
    #[inline]
    pub fn set_to_adding(&mut self, before: &Self, offer: &[Slope], room: u32) {
        self.at_no_load = before.at_no_load;
        self.merge(&before.slopes, offer.iter().copied(), 0, room);
    }

    /// The same for a stop that may take bikes from the load: as if it took them all, and could
    /// then give each back.
    #[inline]
    pub fn set_to_taking(&mut self, before: &Self, offer: &[Slope], room: u32) {
        self.at_no_load = before.at_no_load;
        offer.iter().for_each(|slope| self.at_no_load.add(slope, slope.count));
        let undone =
            offer.iter().rev().map(|it| Slope { gain: -it.gain, seconds: -it.seconds, ..*it });
        self.merge(&before.slopes, undone, offer.iter().map(|it| it.count).sum(), room);
    }

    /// The first `owed` steps of the merged slopes only bring the load up to 0.
    #[inline]
    fn merge(
        &mut self,
        old: &[Slope],
        mut new: impl Iterator<Item = Slope>,
        mut owed: u32,
        mut room: u32,
    ) {
        self.slopes.clear();
        let (mut at, mut next_new) = (0, new.next());
        while owed > 0 || room > 0 {
            let mut slope = match (old.get(at), next_new) {
                (Some(old), Some(slope)) if slope.gain > old.gain => {
                    next_new = new.next();
                    slope
                }
                (Some(&slope), _) => {
                    at += 1;
                    slope
                }
                (None, Some(slope)) => {
                    next_new = new.next();
                    slope
                }
                (None, None) => return,
            };
            if owed > 0 {
                let paid = owed.min(slope.count);
                self.at_no_load.add(&slope, paid);
                (owed, slope.count) = (owed - paid, slope.count - paid);
            }
            slope.count = slope.count.min(room);
            room -= slope.count;
            match self.slopes.last_mut() {
                Some(last) if (last.gain, last.seconds) == (slope.gain, slope.seconds) => {
                    last.count += slope.count;
                }
                _ if slope.count > 0 => self.slopes.push(slope),
                _ => {}
            }
        }
    }

    /// The best that this and the rest of the tour earn together, and the load between them.
    #[inline]
    pub fn joined(&self, rest: &Self) -> (Earning, u32) {
        let mut earning = Earning {
            gain: self.at_no_load.gain + rest.at_no_load.gain,
            seconds: self.at_no_load.seconds + rest.at_no_load.seconds,
        };
        let load = pair_up(self.slopes.iter().copied(), rest.slopes.iter().copied(), &mut earning);
        (earning, load)
    }

    /// How many bikes a stop should add to `load`, with this profit still to come.
    pub fn bikes_to_add(&self, load: u32, offer: &[Slope]) -> u32 {
        let mut below = load;
        let above = self.slopes.iter().filter_map(|slope| {
            let skipped = below.min(slope.count);
            below -= skipped;
            (skipped < slope.count).then_some(Slope { count: slope.count - skipped, ..*slope })
        });
        pair_up(offer.iter().copied(), above, &mut Earning::default())
    }

    /// How many bikes a stop should take from `load`, with this profit still to come.
    pub fn bikes_to_take(&self, load: u32, offer: &[Slope]) -> u32 {
        let most: u32 = self.slopes.iter().map(|slope| slope.count).sum();
        let forced = Slope { gain: f32::INFINITY, seconds: 0.0, count: load.saturating_sub(most) };
        let mut above = most.saturating_sub(load);
        let below = self.slopes.iter().rev().filter_map(|slope| {
            let skipped = above.min(slope.count);
            above -= skipped;
            (skipped < slope.count).then_some(Slope {
                gain: -slope.gain,
                count: slope.count - skipped,
                ..*slope
            })
        });
        let steps = [forced].into_iter().filter(|it| it.count > 0).chain(below);
        pair_up(offer.iter().copied(), steps, &mut Earning::default())
    }
}

/// Takes a step on both falling lists for as long as the two gain together. Returns how many.
#[inline]
fn pair_up(
    mut ones: impl Iterator<Item = Slope>,
    mut others: impl Iterator<Item = Slope>,
    earning: &mut Earning,
) -> u32 {
    let (mut one, mut other, mut steps) = (ones.next(), others.next(), 0);
    while let (Some(a), Some(b)) = (&mut one, &mut other) {
        let both = Slope {
            gain: a.gain + b.gain,
            seconds: a.seconds + b.seconds,
            count: a.count.min(b.count),
        };
        if both.gain <= 0.0 {
            break;
        }
        earning.add(&both, both.count);
        (steps, a.count, b.count) =
            (steps + both.count, a.count - both.count, b.count - both.count);
        let (is_one_spent, is_other_spent) = (a.count == 0, b.count == 0);
        if is_one_spent {
            one = ones.next();
        }
        if is_other_spent {
            other = others.next();
        }
    }
    steps
}
