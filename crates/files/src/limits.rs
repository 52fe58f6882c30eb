//! The largest files that the readers take. A scenario's own limits are in
//! [`denge_core::limits`].

pub use denge_core::limits::MAX_FILE_BYTES;

/// Files in one import.
pub const MAX_FILES: usize = 50;
/// Rows of a table, or stations of a feed, before an area is chosen.
pub const MAX_ROWS: usize = 50_000;
/// Rows of a history, or of a matrix with a row for each pair.
pub const MAX_LONG_ROWS: usize = 500_000;
/// Columns of a table or matrix.
pub const MAX_COLUMNS: usize = 16_384;
/// Cells of a table or matrix.
pub const MAX_CELLS: usize = 26_000_000;
/// Cells of an XLS or ODS workbook, with the empty ones among them.
pub const MAX_DENSE_CELLS: usize = 4_000_000;
/// Values in a JSON or XML list of stations.
pub const MAX_VALUES: usize = 3_000_000;
/// Archives within each other.
pub const MAX_ARCHIVE_DEPTH: usize = 3;
/// Levels of a JSON or XML file.
pub const MAX_NESTING: usize = 64;
/// Items of one list, or fields of one object, in a JSON file.
pub const MAX_ITEMS: usize = 1_000_000;
/// Bytes that a workbook, or all archives together, unpack to.
pub const MAX_UNPACKED_BYTES: usize = 200_000_000;
/// Bikes, docks or swaps at one station.
pub const MAX_COUNT: u32 = 1_000_000;
