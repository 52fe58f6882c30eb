//! One way to drive every method.
