//! Reads bike-share feeds, station tables and road matrices; writes plans for drivers and maps.
//!
//! Nothing here touches a disk or a network: callers hand over bytes and get values back.
//!
//! This is the interface of format version 1. It only converts types and calls [`denge_files`],
//! which reads and writes version 2 as well.
//!
//! ```
//! use denge_formats::{File, Options, import};
//!
//! let table = "name;lat;lon;imbalance\nPier;41,02;28,97;3\nPark;41,03;28,98;-3\n";
//! let preview = import(&[File::new("stations.csv", table)], &Options::default());
//! assert_eq!(preview.scenario.unwrap().stations[1].imbalance, -3);
//! ```
#![warn(missing_docs)]

pub mod export;
mod file;
mod import;
pub mod limits;

pub use denge_files::{
    Area, AreaChoice, Choice, Column, Coordinates, DEFAULT_DETOUR_FACTOR, DecimalMark, Depot,
    FeedLink, Note, Options, Refusal, Remark, Report, Role, RowName, TableView, Unit, template,
};
pub use file::File;
pub use import::{Preview, feed_links, import};
