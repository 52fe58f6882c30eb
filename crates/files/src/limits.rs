//! The largest files that the readers take. A scenario's own limits are in
//! [`denge_core::limits`].

pub use denge_core::limits::MAX_FILE_BYTES;

/// Files in one import.
pub const MAX_FILES: usize = 50;
/// Rows of a table, or stations of a feed, before an area is chosen.
pub const MAX_ROWS: usize = 50_000;
/// Columns of a table or matrix.
pub const MAX_COLUMNS: usize = 16_384;
/// Cells of a table or matrix.
pub const MAX_CELLS: usize = 26_000_000;
/// Levels of brackets in a JSON file.
pub const MAX_NESTING: usize = 64;
/// Items of one list, or fields of one object, in a JSON file.
pub const MAX_ITEMS: usize = 1_000_000;
/// Bytes that a workbook unpacks to.
pub const MAX_UNPACKED_BYTES: usize = 200_000_000;
/// Bikes, docks or swaps at one station.
pub const MAX_COUNT: u32 = 1_000_000;
