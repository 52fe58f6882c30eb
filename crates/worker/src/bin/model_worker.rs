//! Builds the paper's models off the main thread.

fn main() {}
