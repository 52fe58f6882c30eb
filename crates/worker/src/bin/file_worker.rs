//! Reads and writes files off the main thread.

fn main() {}
