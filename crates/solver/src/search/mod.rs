//! The metaheuristic.
