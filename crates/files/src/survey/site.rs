//! A station as its file has it, before its target is known.

use denge_core::Position;
use denge_text::{Message, msg};

use crate::limits::MAX_COUNT;
use crate::{Report, RowName};

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Site {
    pub row: RowName,
    /// A second id, which some trip histories use.
    pub short_name: Option<String>,
    pub position: Option<Position>,
    pub need: Need,
    pub swaps: u32,
    /// Working bikes there now.
    pub stock: Option<u32>,
    /// Those of them that have a battery, if the file tells.
    pub electric: Option<u32>,
    /// Bikes that are out of order.
    pub broken: u32,
    /// All its docks, working or not.
    pub capacity: Option<u32>,
    /// Docks that are free now.
    pub free: Option<u32>,
    /// Docks that are broken, or hold something other than a working bike.
    pub blocked: u32,
    /// Places that can hold a working bike. It follows from the other counts.
    pub docks: Option<u32>,
    /// Whether staff take in any number of bikes.
    pub is_unlimited: bool,
    /// Whether its docks charge the bikes.
    pub charges: bool,
    /// Multiplies the worth of its work.
    pub priority: Option<f64>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Need {
    #[default]
    Unknown,
    Imbalance(i32),
    /// Its target follows from its capacity.
    Share,
}

impl Site {
    /// A place with no counts.
    pub fn at(row: RowName, position: Option<Position>) -> Self {
        Self { row, position, ..Self::default() }
    }

    /// The bikes there whose battery could need a swap, if bikes are counted.
    pub fn batteries(&self) -> Option<u32> {
        let bikes = self.stock?;
        Some(if self.charges { 0 } else { self.electric.map_or(bikes, |it| it.min(bikes)) })
    }
}

/// A count from a file. A negative one is doubted and taken as 0.
pub(crate) fn count(
    number: f64,
    field: &str,
    row: &RowName,
    report: &mut Report,
) -> Result<u32, Message> {
    let whole = whole(number, field)?;
    if whole < 0 {
        report.doubt(row, msg!("row-negative", field = field, value = number));
    }
    Ok(whole.max(0).unsigned_abs())
}

/// A whole number of a size that a station can have. A computed one may be off in its last digits.
pub(crate) fn whole(number: f64, field: &str) -> Result<i32, Message> {
    if (number - number.round()).abs() > 1e-9 || number.abs() > MAX_COUNT.into() {
        return Err(msg!("row-not-whole", field = field, value = number, limit = MAX_COUNT));
    }
    Ok(number.round() as i32)
}
