//! The test against `scipy.stats.wilcoxon(d, alternative="greater", method=…)` of SciPy 1.17.1.

use denge_studies::wilcoxon::signed_rank;

#[track_caller]
fn assert_gives(differences: &[f64], statistic: f64, p: f64) {
    let test = signed_rank(differences).unwrap();
    assert_eq!(test.statistic, statistic);
    assert!((test.p / p - 1.0).abs() < 1e-10, "{} is not {p}", test.p);
}

/// `method="exact"`
#[test]
fn exact_without_ties() {
    assert_gives(
        &[6.0, 8.0, 14.0, 16.0, 23.0, 24.0, 28.0, 29.0, 41.0, -48.0, 49.0, 56.0, 60.0, -67.0, 75.0],
        96.0,
        0.0206298828125,
    );
    assert_gives(&[1.0, 2.0, 3.0, 4.0, 5.0], 15.0, 0.03125);
    assert_gives(&[-1.0, -2.0, -3.0], 0.0, 1.0);
    assert_gives(&[2.5], 1.0, 0.5);
    let fifty: Vec<f64> = (1..=50).map(|n| f64::from(if n % 3 == 0 { -n } else { n })).collect();
    assert_gives(&fifty, 867.0, 0.01308348408559823);
}

/// `method=PermutationMethod(n_resamples=inf)`
#[test]
fn exact_with_ties_and_zeros() {
    assert_gives(
        &[1.0, 1.0, -1.0, 2.0, 2.0, 0.0, 0.0, 3.0, -3.0, 4.0, 5.0, 5.0],
        46.5,
        0.0302734375,
    );
    assert_gives(&[2.0, 2.0, 2.0, 2.0, -2.0, 2.0], 17.5, 0.109375);
    assert_gives(&[0.0, -1.5, 1.5, 0.0, -4.0, 2.0, -2.0, -2.0], 5.5, 0.890625);
}

/// `method="asymptotic"`
#[test]
fn approximate_for_large_samples() {
    let tied: Vec<f64> = (0..78).map(|n| f64::from(n * 7 % 11 - 4)).collect();
    assert_gives(&tied, 1704.5, 0.007062789066341395);
    let one_sided: Vec<f64> = (1..=78).map(f64::from).collect();
    assert_gives(&one_sided, 3081.0, 8.410875224353286e-15);
    assert!(!signed_rank(&tied).unwrap().exact);
}

#[test]
fn nothing_but_zeros_gives_no_test() {
    assert_eq!(signed_rank(&[0.0, -0.0, f64::NAN]), None);
    assert_eq!(signed_rank(&[]), None);
}
