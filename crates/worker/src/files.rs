//! The messages of the worker that reads and writes files.
