//! The readers and writers, through the crate's public interface.

mod archives;
mod cases;
mod exports;
mod feeds;
mod files;
mod matrices;
mod meanings;
mod mutation;
mod nights;
mod properties;
mod real_data;
mod shapes;
mod support;
mod tables;
mod workbooks;
