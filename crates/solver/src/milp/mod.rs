//! The paper's mixed-integer models.
