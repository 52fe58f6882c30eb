//! Reads the files that planners have, and writes the ones that they need.
