//! The most that the trip reader takes. A month of New York is 5 million trips in 1 GB of text.

/// Trips in all files together.
pub const MAX_TRIPS: usize = 12_000_000;
/// Bytes of text that one table unpacks to.
pub const MAX_TABLE_BYTES: u64 = 4_000_000_000;
/// Bytes of one row.
pub const MAX_ROW_BYTES: u64 = 1_000_000;
/// Bytes of what cannot be streamed: a zip or workbook within an archive, or a workbook's texts.
pub const MAX_HELD_BYTES: u64 = 250_000_000;
/// Archives within archives.
pub const MAX_NESTING: usize = 3;
/// Different places where trips start or end.
pub const MAX_PLACES: usize = 200_000;
/// Docks of a station that is fitted or replayed.
pub const MAX_DOCKS: u32 = 10_000;
