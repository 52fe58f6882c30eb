//! The statistics of the paper's studies.
#![warn(missing_docs)]

pub mod wilcoxon;
