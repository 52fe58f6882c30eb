//! Proves a plan optimal within a time limit, or else says how far from optimal it can be.
//!
//! A [`Proof`] searches for a plan, and then closes a bound on it with the strongest method that
//! takes the scenario. The crate stands apart from `denge-core` because it holds an LP solver.
//!
//! ```
//! use std::sync::Arc;
//! use std::time::Instant;
//!
//! use denge_core::run::{Budget, Method, Request};
//! use denge_core::{Objective, Problem, generate};
//! use denge_proofs::Proof;
//!
//! let problem = Arc::new(Problem::new(generate::campus(6, 1))?);
//! let mut request = Request::new(Method::Exact, Objective::Cost);
//! request.budget = Budget::Seconds(50.0);
//! let (mut proof, began) = (Proof::new(problem, request)?, Instant::now());
//! while !proof.advance(&|| began.elapsed().as_secs_f64(), f64::INFINITY).finished {}
//! assert_eq!(proof.finish()?.proven_optimal, Some(true));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
#![warn(missing_docs)]

mod proof;
mod tours;

pub use proof::{Proof, Standing};
#[doc(hidden)]
pub use tours::Prover;
