//! An amount of work.

use denge_core::Station;

/// Work at a place, as a station's imbalance, swaps and broken bikes count it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Work {
    pub bikes: i64,
    pub swaps: i64,
    pub broken: i64,
}

impl Work {
    pub fn of(station: &Station) -> Self {
        let Station { imbalance, swaps, broken, .. } = *station;
        Self { bikes: imbalance.into(), swaps: swaps.into(), broken: broken.into() }
    }

    pub fn is_none(self) -> bool {
        self == Self::default()
    }
}
