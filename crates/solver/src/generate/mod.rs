//! Seeded scenarios.
