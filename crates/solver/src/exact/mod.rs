//! Both optima and the whole Pareto front, proven.
