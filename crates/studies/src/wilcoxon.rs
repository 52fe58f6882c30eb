//! The one-sided Wilcoxon signed-rank test.
//!
//! Zeros are left out, as Wilcoxon did, and tied sizes share their mean rank.

/// Up to this many differences the p-value is exact, with ties or without.
const MAX_EXACT: usize = 50;

/// The outcome of [`signed_rank`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SignedRank {
    /// The differences other than zero.
    pub pairs: usize,
    /// The sum of the positive differences' ranks.
    pub statistic: f64,
    /// The chance of so large a sum if each sign were a coin's toss.
    pub p: f64,
    /// If not, `p` is the normal approximation, corrected for ties but not for continuity.
    pub exact: bool,
}

/// Tests whether paired differences tend to be above zero. There is no test if all are zero.
/// A difference that is not a number is left out.
pub fn signed_rank(differences: &[f64]) -> Option<SignedRank> {
    let differences: Vec<f64> = differences.iter().copied().filter(|it| it.abs() > 0.0).collect();
    let ranks = doubled_ranks(&differences);
    let positive = ranks.iter().zip(&differences).filter(|(_, difference)| **difference > 0.0);
    let sum: usize = positive.map(|(rank, _)| rank).sum();
    let exact = ranks.len() <= MAX_EXACT;
    let p = if exact { exact_tail(&ranks, sum) } else { normal_tail(&ranks, sum) };
    (!ranks.is_empty()).then_some(SignedRank {
        pairs: ranks.len(),
        statistic: sum as f64 / 2.0,
        p,
        exact,
    })
}

/// Twice each size's mean rank, which is a whole number.
fn doubled_ranks(differences: &[f64]) -> Vec<usize> {
    let rank = |own: &f64| {
        let below = differences.iter().filter(|other| other.abs() < own.abs()).count();
        let through = differences.iter().filter(|other| other.abs() <= own.abs()).count();
        below + 1 + through
    };
    differences.iter().map(rank).collect()
}

/// Counts, for each sum, the ways of signing the ranks that give it.
fn exact_tail(ranks: &[usize], observed: usize) -> f64 {
    let mut ways = vec![0_u64; ranks.iter().sum::<usize>() + 1];
    ways[0] = 1;
    for &rank in ranks {
        for sum in (rank..ways.len()).rev() {
            ways[sum] += ways[sum - rank];
        }
    }
    ways[observed..].iter().sum::<u64>() as f64 / (1_u64 << ranks.len()) as f64
}

/// Taking the variance from the ranks themselves is the usual correction for ties.
fn normal_tail(ranks: &[usize], observed: usize) -> f64 {
    let mean: f64 = ranks.iter().map(|&rank| rank as f64 / 2.0).sum();
    let variance: f64 = ranks.iter().map(|&rank| (rank as f64 / 2.0).powi(2)).sum();
    libm::erfc((observed as f64 - mean) / (2.0 * variance).sqrt()) / 2.0
}
