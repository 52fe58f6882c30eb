//! Averages and paired comparisons of outcomes.

use crate::wilcoxon::{SignedRank, signed_rank};
use crate::{Outcome, Trial};

/// Values that differ by less than this share are equal: the same tours, summed in another order.
const EQUAL: f64 = 1e-9;

/// The outcomes of one solver on one task: at most one for each instance.
pub struct Sample<'a>(Vec<&'a Outcome>);

impl<'a> Sample<'a> {
    /// The outcomes of the trials that `wanted` picks.
    pub fn of(outcomes: &'a [Outcome], wanted: &dyn Fn(&Trial) -> bool) -> Self {
        Self(outcomes.iter().filter(|outcome| wanted(&outcome.trial)).collect())
    }

    /// Its outcomes, in the order of their instances.
    pub fn outcomes(&self) -> &[&'a Outcome] {
        &self.0
    }

    /// How many instances got a plan.
    pub fn solved(&self) -> usize {
        self.0.iter().filter(|outcome| !outcome.plans.is_empty()).count()
    }

    /// How many instances got a proof.
    pub fn proven(&self) -> usize {
        self.0.iter().filter(|outcome| outcome.proven).count()
    }

    /// The mean of a measure, over the instances that have it.
    pub fn mean(&self, measure: &dyn Fn(&Outcome) -> Option<f64>) -> Option<f64> {
        let values: Vec<f64> = self.0.iter().filter_map(|outcome| measure(outcome)).collect();
        (!values.is_empty()).then(|| values.iter().sum::<f64>() / values.len() as f64)
    }

    /// The mean share by which its values lie above those of `other` on the same instances.
    pub fn mean_above(&self, other: &Self) -> Option<f64> {
        self.mean(&|own| Some(own.value()? / other.beside(own)?.value()? - 1.0))
    }

    /// Tests whether a measure tends to be higher here than in `other`, on the instances where
    /// both have it and differ.
    pub fn test_above(
        &self,
        other: &Self,
        measure: fn(&Outcome) -> Option<f64>,
    ) -> Option<SignedRank> {
        let difference = |own: &&Outcome| {
            let (own, other) = (measure(own)?, measure(other.beside(own)?)?);
            Some(own - other).filter(|difference| difference.abs() > EQUAL * own.abs())
        };
        signed_rank(&self.0.iter().filter_map(difference).collect::<Vec<_>>())
    }

    /// Its outcome on the same instance as `other`.
    pub fn beside(&self, other: &Outcome) -> Option<&'a Outcome> {
        self.0.iter().copied().find(|own| own.trial.instance == other.trial.instance)
    }
}
