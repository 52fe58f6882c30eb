//! How far a tour is from keeping its load in bounds.
//!
//! A tour's *load violation* is the fewest bikes that must appear or vanish on the way for the load to
//! stay within 0 and the capacity. It is 0 exactly when the tour can be driven, and unlike the
//! highest overload it adds up along a tour, so each fault of a long tour is felt on its own.
//! It is the load's counterpart of time warp (Vidal, Crainic, Gendreau and Prins, 2013).

/// The loads, ends included, that cost no further load violation at some point of a tour.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Loads {
    pub least: i32,
    pub most: i32,
}

impl Loads {
    #[inline]
    pub fn up_to(most: i32) -> Self {
        Self { least: 0, most }
    }

    #[inline]
    pub fn plus(self, bikes: i32) -> Self {
        Self { least: self.least + bikes, most: self.most + bikes }
    }

    /// The bikes that lie between these loads and the others.
    #[inline]
    pub fn gap_to(self, other: Self) -> i32 {
        (other.least - self.most).max(self.least - other.most).max(0)
    }

    /// The nearest loads within `bounds`, and the load violation of getting there.
    #[inline]
    pub fn within(self, bounds: Self) -> (Self, i32) {
        let clamp = |load: i32| load.max(bounds.least).min(bounds.most);
        (Self { least: clamp(self.least), most: clamp(self.most) }, self.gap_to(bounds))
    }
}
