//! How files name a place.

/// A station or a depot, by its id. The two kinds may share an id.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PlaceId {
    /// A station.
    Station(String),
    /// A depot.
    Depot(String),
}

impl PlaceId {
    /// The id, of whichever kind.
    pub fn as_str(&self) -> &str {
        let (Self::Station(id) | Self::Depot(id)) = self;
        id
    }
}
