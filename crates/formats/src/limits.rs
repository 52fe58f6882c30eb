//! The largest files that the readers take. A scenario's own limits are in
//! [`denge_solver::limits`].

pub use denge_files::limits::{
    MAX_CELLS, MAX_COLUMNS, MAX_COUNT, MAX_FILE_BYTES, MAX_FILES, MAX_ITEMS, MAX_NESTING, MAX_ROWS,
    MAX_UNPACKED_BYTES,
};
