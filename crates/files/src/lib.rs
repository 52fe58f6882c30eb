//! Reads bike-share feeds, station tables and road matrices; writes plans for drivers and maps.
//!
//! Nothing here touches a disk or a network: callers hand over bytes and get values back.
//!
//! ```
//! use denge_files::{File, Options, import};
//!
//! let table = "name;lat;lon;imbalance\nPier;41,02;28,97;3\nPark;41,03;28,98;-3\n";
//! let preview = import(&[File::new("stations.csv", table)], &Options::default());
//! assert_eq!(preview.scenario.unwrap().stations[1].imbalance, -3);
//! ```
#![warn(missing_docs)]

mod benchmark;
mod city;
mod content;
mod decode;
pub mod export;
mod file;
mod gbfs;
mod geometry;
mod import;
mod json;
pub mod limits;
mod matrix;
mod night;
mod options;
mod preview;
mod records;
mod survey;
mod table;
mod unpack;

pub use file::File;
pub use gbfs::discovery::{FeedLink, feed_links, feed_systems};
pub use import::import;
pub use options::{
    AreaChoice, Column, Coordinates, DEFAULT_DETOUR_FACTOR, DecimalMark, Depot, Night, Options,
    Purpose, Role, Unit,
};
pub use preview::{Area, Choice, Note, Preview, Refusal, Remark, Report, RowName, TableView};
pub use table::template;
