//! What holds for every table, feed and matrix.

use denge_core::Position;
use denge_files::Unit;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::*;

fn seeded() -> ProptestConfig {
    ProptestConfig {
        cases: 100,
        rng_seed: RngSeed::Fixed(5),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_table_reads_back_however_it_is_saved(
        rows in vec(("[A-ZÇŞ][a-zğü ,;\"'|]{0,12}[a-z]x", 0..2000, 0..2000, -30..30), 1..20),
        order in Just(vec![0, 1, 2, 3]).prop_shuffle(),
        separator in prop::sample::select(vec![",", ";", "\t", "|"]),
        mark in prop::sample::select(vec![".", ","]),
        ending in prop::sample::select(vec!["\n", "\r\n", "\r", "\n\n"]),
        title in prop::sample::select(vec!["", "Tonight\n", "\u{feff}"]),
    ) {
        let degrees = |base: i32, step: i32| f64::from(base * 10_000 + step) / 1e4;
        let line = |cells: [String; 4]| {
            let quote = |cell: &String| match cell.contains(separator) || cell.contains('"') {
                true => format!("\"{}\"", cell.replace('"', "\"\"")),
                false => cell.clone(),
            };
            order.iter().map(|&at| quote(&cells[at])).collect::<Vec<_>>().join(separator) + ending
        };
        let mut text = title.to_owned() + &line(["Name", "LAT", "lon", "Imbalance"].map(String::from));
        let rows: Vec<(String, i32, i32, i32)> = rows;
        for (name, north, east, bikes) in &rows {
            let [lat, lon] = [degrees(-34, *north), degrees(151, *east)].map(|it| it.to_string().replace('.', mark));
            text += &line([name.clone(), lat, lon, bikes.to_string()]);
        }
        let preview = read(&[file(text)]);
        let found = preview.ok().stations.iter().map(|it| (it.label(), it.position.unwrap(), it.imbalance));
        let expected = rows.iter().map(|(name, north, east, bikes)| {
            (name.as_str(), Position::Degrees { lat: degrees(-34, *north), lon: degrees(151, *east) }, *bikes)
        });
        prop_assert_eq!(found.collect::<Vec<_>>(), expected.collect::<Vec<_>>());
    }

    #[test]
    fn a_feed_is_shared_fairly_and_its_fleet_can_do_the_job(
        stations in vec((0..60, 1..50_u32), 1..30),
        tolerance in 0..4_u32,
        swap_share in 0.0..1.0,
    ) {
        let (places, mut states): (Vec<_>, Vec<_>) =
            stations.iter().zip(0..).map(|(&(bikes, docks), n)| (place(n, n, docks), state(n, bikes))).unzip();
        states.reverse();
        let preview = read_with(&feed(&places, &states), |it| (it.tolerance, it.swap_share) = (tolerance, swap_share));
        let imbalances: Vec<i32> = preview.ok().stations.iter().map(|it| it.imbalance).collect();
        prop_assert_eq!((imbalances.len(), imbalances.iter().sum::<i32>()), (stations.len(), 0));
        let (bikes, docks) = stations.iter().fold((0, 0), |sum, it| (sum.0 + it.0, sum.1 + it.1));
        for (&(own, capacity), imbalance) in stations.iter().zip(imbalances) {
            let fair = f64::from(bikes) * f64::from(capacity) / f64::from(docks);
            prop_assert!(tolerance > 0 || fair > f64::from(capacity) || (f64::from(own - imbalance) - fair).abs() < 1.0);
            prop_assert!(own - imbalance <= own.max(capacity as i32));
            prop_assert!(imbalance == 0 || imbalance.unsigned_abs() > tolerance);
        }
        solve(preview.ok());
    }

    #[test]
    fn a_labelled_matrix_reads_back_in_any_order(
        cells in vec(1.0..9000.0, 25),
        rows in Just(vec![0, 1, 2, 3, 4]).prop_shuffle(),
        columns in Just(vec![0, 1, 2, 3, 4]).prop_shuffle(),
    ) {
        let metres = |from: usize, to: usize| if from == to { 0.0 } else { cells[from * 5 + to] };
        let mut text: String = columns.iter().map(|to| format!(",{to}")).collect();
        for &from in &rows {
            text += &format!("\n{from}");
            text.extend(columns.iter().map(|&to| format!(",{}", metres(from, to))));
        }
        let files = [file(text), file("id,imbalance\n1,1\n2,1\n3,-1\n4,-1\n")];
        let preview = read_with(&files, |it| it.matrix_unit = Some(Unit::Metres));
        let expected: Vec<Vec<f64>> = (0..5).map(|from| (0..5).map(|to| metres(from, to)).collect()).collect();
        prop_assert_eq!(preview.ok().distances.as_deref(), Some(&expected));
    }
}
