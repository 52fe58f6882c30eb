//! Lower bounds for several vehicles, from those for one: the best way to visit a set of
//! stations at least once each and to make a number of swaps, whatever the quantities.

use std::rc::Rc;

use super::fleet::Mix;
use super::job::{Job, Set};

/// More swaps than this count as this many.
const MAX_SWAPS: usize = 4;

/// The least value of one tour, by the swaps that it makes and the stations that it visits.
pub(super) struct Tours(Vec<Vec<f64>>);

impl Tours {
    /// No tour at all.
    pub fn new(job: &Job, most_swaps: u32) -> Self {
        let levels = (most_swaps as usize).min(MAX_SWAPS) + 1;
        Self(vec![vec![f64::INFINITY; 1 << job.tracked]; levels])
    }

    pub fn offer(&mut self, swaps: u32, stations: Set, value: f64) {
        for table in self.0.iter_mut().take(swaps as usize + 1) {
            table[stations] = table[stations].min(value);
        }
    }

    /// Lets each tour stand for every subset of its stations.
    fn close(&mut self) {
        for table in &mut self.0 {
            for bit in 0..table.len().trailing_zeros() {
                for block in table.chunks_exact_mut(2 << bit) {
                    let (without, with) = block.split_at_mut(1 << bit);
                    without.iter_mut().zip(with).for_each(|(a, b)| *a = a.min(*b));
                }
            }
        }
    }
}

/// The least sum of values over the tours of a mix. Tables are filled when first asked for.
pub(super) struct Cover<'a> {
    job: &'a Job<'a>,
    tours: Vec<Tours>,
    tables: Vec<[Option<Rc<[f64]>>; MAX_SWAPS + 1]>,
}

impl<'a> Cover<'a> {
    /// `tours` has an entry for each vehicle type.
    pub fn new(job: &'a Job, mut tours: Vec<Tours>) -> Self {
        tours.iter_mut().for_each(Tours::close);
        Self { job, tours, tables: vec![Default::default(); job.fleet.mixes()] }
    }

    /// The bound for each set of stations.
    pub fn table(&mut self, mix: Mix, swaps: u32) -> &Rc<[f64]> {
        let swaps = (swaps as usize).min(MAX_SWAPS);
        let table = self.tables[mix][swaps].take().unwrap_or_else(|| self.fill(mix, swaps).into());
        self.tables[mix][swaps].insert(table)
    }

    /// Vehicles are taken in the fleet's order: the first one stays at home or drives.
    fn fill(&mut self, mix: Mix, swaps: usize) -> Vec<f64> {
        let Some((kind, rest)) = self.job.fleet.choices(mix).next() else {
            let mut nobody = vec![f64::INFINITY; 1 << self.job.tracked];
            nobody[0] = if swaps == 0 { 0.0 } else { f64::INFINITY };
            return nobody;
        };
        let mut table = self.table(rest, swaps as u32).to_vec();
        for own in 0..self.tours[kind].0.len().min(swaps + 1) {
            let others = Rc::clone(self.table(rest, (swaps - own) as u32));
            combine(&self.tours[kind].0[own], &others, &mut table);
        }
        table
    }
}

/// Lowers `best[s]` to `a[t] + b[s \ t]` for every subset `t` of `s`. Values grow with their
/// sets, so a block that starts with infinity holds nothing else.
fn combine(a: &[f64], b: &[f64], best: &mut [f64]) {
    if a[0] == f64::INFINITY || b[0] == f64::INFINITY {
        return;
    }
    if a.len() <= 8 {
        for (set, best) in best.iter_mut().enumerate() {
            for part in subsets(set) {
                let sum = a[part] + b[set ^ part];
                *best = if sum < *best { sum } else { *best };
            }
        }
        return;
    }
    let half = a.len() / 2;
    let (without, with) = best.split_at_mut(half);
    combine(&a[..half], &b[..half], without);
    combine(&a[half..], &b[..half], with);
    combine(&a[..half], &b[half..], with);
}

/// Every subset, from `set` itself down to the empty one.
pub(super) fn subsets(set: Set) -> impl Iterator<Item = Set> {
    std::iter::successors(Some(set), move |&part| part.checked_sub(1).map(|less| less & set))
}
