//! The readers and writers, through the crate's public interface.

mod exports;
mod feeds;
mod files;
mod matrices;
mod mutation;
mod nights;
mod properties;
mod real_data;
mod support;
mod tables;
mod workbooks;
