//! Tells bikes, free docks and capacity apart by how their values go together.

use denge_text::msg;

use super::Evidence;
use crate::Role;
use crate::table::sample::Counts;

/// Every three of these are tried as a sum.
const MOST_CANDIDATES: usize = 16;

impl Evidence<'_> {
    pub(super) fn find_counts(&mut self) {
        self.settle_electric();
        if self.has(Role::Imbalance) {
            return;
        }
        if !self.has(Role::Target) {
            self.find_sum();
            self.doubt_capacity();
            self.find_headless_pair();
        }
        self.doubt_bikes();
    }

    fn counts(&self, role: Role) -> Option<Counts> {
        self.sample.counts(self.column(role)?)
    }

    /// A column of e-bikes is either part of the bikes, or stands beside the others.
    fn settle_electric(&mut self) {
        let Some(electric) = self.column(Role::ElectricBikes) else { return };
        let Some(bikes) = self.column(Role::Bikes) else {
            if self.is_open(Role::Bikes) {
                self.view.columns.remove(&Role::ElectricBikes);
                self.view.columns.insert(Role::Bikes, electric);
            }
            return;
        };
        let is_apart = self.header(bikes).means("mechanical") && !self.is_chosen(Role::Bikes);
        if self.is_chosen(Role::ElectricBikes) || is_apart || self.is_electric_extra() == Some(true)
        {
            let (bikes, electric) = (self.name(bikes), self.name(electric));
            let message = msg!("table-bikes-added", bikes = bikes, electric = electric);
            self.report.note(crate::Choice::Columns, message);
        } else {
            self.view.columns.remove(&Role::ElectricBikes);
        }
    }

    fn is_electric_extra(&self) -> Option<bool> {
        let (bikes, electric) = (self.counts(Role::Bikes)?, self.counts(Role::ElectricBikes)?);
        let exact = |bikes: &Counts| {
            let sum = bikes.plus(&self.counts(Role::FreeDocks)?);
            Some(sum.share(&self.counts(Role::Capacity)?, |sum, capacity| sum == capacity))
        };
        let exceeds = electric.share(&bikes, |electric, bikes| electric > bikes) > 0.1;
        Some(exceeds || exact(&bikes.plus(&electric)) > exact(&bikes))
    }

    /// Bikes and free docks make the capacity, whatever the three are called.
    fn find_sum(&mut self) {
        const ROLES: [Role; 3] = [Role::Bikes, Role::FreeDocks, Role::Capacity];
        if self.has(Role::Bikes) && (self.has(Role::FreeDocks) || self.has(Role::Capacity))
            || ROLES.iter().any(|role| !self.has(*role) && self.is_chosen(*role))
        {
            return;
        }
        let is_vague = |at: &usize| {
            let header = self.header(*at);
            !["percent", "other", "broken", "electric", "mechanical"]
                .iter()
                .any(|it| header.means(it))
        };
        let counted = |at: usize| Some((at, self.sample.counts(at)?));
        let spare = self.spare().into_iter().filter(is_vague).filter_map(counted);
        let spare: Vec<(usize, Counts)> = spare.take(MOST_CANDIDATES).collect();
        let [bikes, free, capacity] = ROLES.map(|role| match self.column(role) {
            Some(at) => Vec::from_iter(counted(at)),
            None => spare.clone(),
        });
        let parts = bikes.iter().flat_map(|bikes| free.iter().map(move |free| (bikes, free)));
        let found =
            parts.filter(|(a, b)| a.0 != b.0 && a.1.varies() && b.1.varies()).find_map(|(a, b)| {
                let sum = a.1.plus(&b.1);
                let total =
                    capacity.iter().find(|it| it.0 != a.0 && it.0 != b.0 && sum.makes(&it.1))?;
                Some([a.0, b.0, total.0])
            });
        for (role, column) in ROLES.into_iter().zip(found.into_iter().flatten()) {
            self.assume(role, column);
        }
    }

    /// A "capacity" that is often below the count is not one.
    fn doubt_capacity(&mut self) {
        let Some(column) = self.column(Role::Capacity) else { return };
        let Some((bikes, docks)) = self.counts(Role::Bikes).zip(self.counts(Role::Capacity)) else {
            return;
        };
        if self.is_chosen(Role::Capacity) {
            return;
        }
        let overfull = bikes.share(&docks, |bikes, docks| bikes > docks);
        // Free docks fall as bikes rise; a capacity does not.
        let correlation = bikes.correlation(&docks);
        let counts_free = match self.header(column).is_bare_docks() {
            true => overfull >= 0.4 || overfull >= 0.1 && correlation < 0.0,
            false => overfull >= 0.3 && correlation < -0.5,
        };
        let (name, percent) = (self.name(column), (overfull * 100.0).round());
        let total =
            self.find_total(&bikes.plus(&docks)).filter(|_| bikes.varies() && docks.varies());
        if (counts_free || total.is_some()) && self.is_open(Role::FreeDocks) {
            self.view.columns.remove(&Role::Capacity);
            self.view.columns.insert(Role::FreeDocks, column);
            match total {
                Some(total) => {
                    self.warn(msg!("table-assumed", column = name, role = Role::FreeDocks.label()));
                    self.assume(Role::Capacity, total);
                }
                None => self.warn(msg!("table-capacity-is-free", column = name, percent = percent)),
            }
        } else if overfull >= 0.3 {
            self.warn(msg!("table-capacity-doubtful", column = name, percent = percent));
        } else if self.header(column).is_bare_docks() && correlation < -0.7 && docks.varies() {
            self.warn(msg!("table-capacity-may-be-free", column = name));
        }
    }

    fn find_total(&self, sum: &Counts) -> Option<usize> {
        let is_total = |at: &usize| self.sample.counts(*at).is_some_and(|total| sum.makes(&total));
        self.spare().into_iter().find(is_total)
    }

    /// Of two counts without headers, one never above the other, the lesser is the bikes.
    fn find_headless_pair(&mut self) {
        if !self.is_headless() || self.has(Role::Bikes) || self.has(Role::Capacity) {
            return;
        }
        let counted = |at: usize| Some((at, self.sample.counts(at)?));
        let spare: Vec<_> = self.spare().into_iter().filter_map(counted).take(3).collect();
        let [first, second] = &spare[..] else { return };
        let fits =
            |(a, b): &(&(usize, Counts), &(usize, Counts))| a.1.share(&b.1, |a, b| a <= b) >= 0.95;
        if let Some((bikes, capacity)) = [(first, second), (second, first)].into_iter().find(fits) {
            self.assume(Role::Bikes, bikes.0);
            self.assume(Role::Capacity, capacity.0);
        }
    }

    /// Says so where the header of the bikes leaves room for doubt, or only a percentage is given.
    fn doubt_bikes(&mut self) {
        let Some(column) = self.column(Role::Bikes) else {
            let is_share = |at: &usize| self.header(*at).means("percent");
            if self.has(Role::Capacity) && self.has(Role::FreeDocks) {
                self.warn(msg!("table-bikes-by-difference"));
            } else if let Some(at) = self.spare().into_iter().find(is_share) {
                self.warn(msg!("table-percentage", column = self.name(at)));
            }
            return;
        };
        let header = self.header(column);
        let is_part = header.means("mechanical") && !self.has(Role::ElectricBikes);
        let is_rival = |at: &usize| {
            self.header(*at).score(Role::Bikes) * 2 > header.score(Role::Bikes)
                && self.sample.counts(*at).is_some()
        };
        let has_rival = header.unknown > 0 && self.spare().iter().any(is_rival);
        if (is_part || has_rival) && !self.is_chosen(Role::Bikes) && header.score(Role::Bikes) > 0 {
            self.warn(msg!("table-bikes-doubtful", column = self.name(column)));
        }
    }
}
