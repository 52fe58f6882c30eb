//! Road distances, with the faults that real ones have.

use denge_files::{Choice, Depot, File, Preview, Unit};
use serde_json::json;

use crate::support::*;

/// The depot, A, B and C of the table.
const METRES: [[f64; 4]; 4] = [
    [0.0, 900.0, 1800.0, 1750.0],
    [950.0, 0.0, 1700.0, 2600.0],
    [1850.0, 1650.0, 0.0, 2250.0],
    [1700.0, 2500.0, 2125.0, 0.0],
];
const PLAIN: &str = "0,900,1800,1750\n950,0,1700,2600\n1850,1650,0,2250\n1700,2500,2125,0\n";
const LOCATIONS: [[f64; 2]; 4] =
    [[28.97, 41.02], [28.975, 41.025], [28.96, 41.03], [28.955, 41.015]];

fn both(matrix: impl ToString) -> [File; 2] {
    [file(matrix.to_string()), file(TABLE)]
}

#[track_caller]
fn distances(preview: &Preview) -> Vec<Vec<f64>> {
    preview.ok().distances.as_deref().unwrap().clone()
}

#[test]
fn csv_matrices_read_alike_with_and_without_ids() {
    for matrix in [
        PLAIN,
        &PLAIN.replace(',', " "),
        &format!("Distances\n\n{}", PLAIN.replace(',', ";").replace("900", "900,0")),
        &format!("depot,A,B,C\n{PLAIN}"),
        ",900,1800,1750\n950,,1700,2600\n1850,1650,,2250\n1700,2500,2125,\n",
        "depot,0,900,1800,1750\nA,950,0,1700,2600\nB,1850,1650,0,2250\nC,1700,2500,2125,0\n",
        "from/to,C,A,B,depot\nB,2250,1650,0,1850\ndepot,1750,900,1800,0\nA,2600,-,1700,950\nC,0,2500,2125,1700\n",
        "km;0;A;B;C\n0;0;0,9;1,8;1,75\nA;0,95;0;1,7;2,6\nB;1,85;1,65;0;2,25\nC;1,7;2,5;2,125;0\n",
        "DEPO,a,b,c\nDepo,0,900,1800,1750\nA,950,0,1700,2600\nB,1850,1650,0,2250\nC,1700,2500,2125,0\n",
    ] {
        assert_eq!(distances(&read(&both(matrix))), METRES, "{matrix}");
    }
}

#[test]
fn router_replies_read_alike() {
    let km = METRES.map(|row| row.map(|metres| metres / 1000.0));
    let sources = LOCATIONS.map(|location| json!({"location": location}));
    let verbose = km.map(|row| row.map(|distance| json!({"distance": distance, "time": 1})));
    for reply in [
        json!({"code": "Ok", "distances": METRES, "sources": sources, "destinations": sources}),
        json!({"sources_to_targets": verbose, "units": "kilometers"}),
        json!({"sources_to_targets": {"distances": km}, "units": "kilometers"}),
        json!({"distances": km, "sources": sources, "metadata": {"query": {"units": "km"}}}),
        json!({"distances": METRES, "metadata": {}}),
        json!(METRES),
    ] {
        assert_eq!(distances(&read(&both(&reply))), METRES, "{reply}");
    }
    let miles = json!({"sources_to_targets": {"distances": km}, "units": "miles"});
    assert_eq!(distances(&read(&both(miles)))[0][1], 0.9 * 1609.344);
    read(&both(json!({"code": "Ok", "durations": METRES})))
        .says("Travel times are read in seconds");
    read(&both(json!({"code": "NoTable", "message": "No table found"}))).says("No table found");
}

#[test]
fn a_reply_in_another_order_is_matched_by_its_locations() {
    let order = [2, 0, 3, 1];
    let rows = order.map(|from| order.map(|to| METRES[from][to]));
    let sources = order.map(|at| json!({"location": LOCATIONS[at]}));
    let preview = read(&both(json!({"code": "Ok", "distances": rows, "sources": sources})));
    assert_eq!(distances(preview.says("by its coordinates")), METRES);
}

#[test]
fn kilometres_under_one_are_asked_about_and_not_rounded() {
    let km = METRES.map(|row| row.map(|metres| metres / 1024.0));
    let files = both(json!({"distances": km, "metadata": {}}));
    assert_eq!(read(&files).refusal().question, Some(Choice::MatrixUnit));
    assert_eq!(
        distances(&read_with(&files, |it| it.matrix_unit = Some(Unit::Kilometres)))[0][1],
        878.906_25
    );
    read_with(&files, |it| it.matrix_unit = Some(Unit::Metres)).says("Check its unit");
}

#[test]
fn unusable_cells_are_named_and_straight_lines_offered() {
    let stations = read(&[file(TABLE)]).ok().stations.clone();
    let straight = stations[0].position.unwrap().metres_to(stations[2].position.unwrap());
    for cell in ["", "null", "-1", "0", "2147483647", "1e9", "#N/A"] {
        let files = both(PLAIN.replace("2600", cell));
        let asked = read(&files);
        assert_eq!(
            asked.says(r#"from station "A" to station "C""#).refusal().question,
            Some(Choice::FillGaps)
        );
        let mut expected = METRES;
        expected[1][3] = straight * 1.3;
        assert_eq!(distances(&read_with(&files, |it| it.fill_gaps = true)), expected, "{cell}");
    }
    let mut rows = json!(METRES);
    rows[2] = json!([null, null, 0, null]);
    read(&both(json!({"code": "Ok", "distances": rows}))).says(r#"to or from station "B""#);
    read(&both("0,0,0,0\n".repeat(4))).says("refused: Some cells of the matrix (12)");
}

#[test]
fn a_broken_triangle_inequality_gives_a_valid_plan_with_exact_totals() {
    let table = file("id,imbalance\nA,1\nB,-1\n");
    let preview = read(&[table, file("0,100,9000\n9000,0,200.5\n300,9000,0\n")]);
    let (problem, plan) = solve(preview.ok());
    let van = &problem.fleet()[problem.vehicle_of(&plan.tours[0].vehicle).unwrap()];
    assert!((plan.cost - (van.fixed_cost + 0.6005 * van.cost_per_km)).abs() < 1e-9);
}

#[test]
fn a_skipped_row_keeps_its_place_in_the_matrix() {
    let preview = read(&[file(PLAIN), file(TABLE.replace("41.03,28.96", "0,0"))]);
    assert_eq!(distances(&preview), [0, 1, 3].map(|from| [0, 1, 3].map(|to| METRES[from][to])));
}

#[test]
fn a_depot_with_no_position_keeps_its_distances() {
    let preview = read(&[file(PLAIN), file(TABLE.replace("41.02,28.97,", ",,"))]);
    assert_eq!(distances(preview.says("The depot's position cannot be used (row 2")), METRES);
}

#[test]
fn a_matrix_without_a_depot_puts_it_at_a_station() {
    let files = [file(PLAIN), file(TABLE.replace("depot,Garage", "Z,Garage"))];
    assert_eq!(distances(read(&files).says("most central station, Garage"))[0][1..], METRES[0]);
    let chosen = read_with(&files, |it| it.depot = Some(Depot::Station("B".into())));
    assert_eq!(distances(&chosen)[0][1..], METRES[2]);
}

#[test]
fn a_matrix_that_does_not_fit_is_refused_by_name() {
    read(&both("0,1000\n1000,0\n")).says("has 2 rows and no ids, but there are 3 stations");
    read(&both(PLAIN.replace(",2250", ""))).says("its row 3 has 3 values");
    read(&both(PLAIN.replace("2250", "far"))).says(r#"Row 3, column 4 of the matrix holds "far""#);
    read(&both(",p,q\np,0,500\nq,500,0\n")).says("match none of the stations");
    read(&[file(PLAIN)]).says("needs its stations");
}

const PLANE: &str = "id,x,y,imbalance\ndepot,0,0,\nA,1000,0,2\nB,0,1000,-2\n";

#[test]
fn a_long_matrix_may_have_any_headers_and_half_its_pairs() {
    let rows = "depot,A,1.2\ndepot,B,1.3\nA,B,1.9\n";
    let back = "A,depot,1.2\nB,depot,1.3\nB,A,1.9\n";
    for text in [
        format!("InputID,TargetID,Distance (km)\n{rows}"),
        format!("von,nach,km\n{rows}{back}"),
        format!("from,to,km\n{}{back}", rows.replacen("depot,A", "Depot.,Ａ", 1)),
        format!("i,j,km\n{rows}{back}"),
    ] {
        let preview = read(&[file(PLANE), file(text)]);
        assert_eq!(preview.ok().distances.as_ref().unwrap()[2], [1300.0, 1900.0, 0.0]);
    }
    read(&[file(PLANE), file(format!("from,to,km\n{rows}"))]).says("listed one way only");
}

#[test]
fn a_matrix_of_times_gives_durations() {
    let times = |corner: &str| file(format!("{corner},depot,A,B\ndepot,0,3,4\nA,3,0,5\nB,4,5,0"));
    for corner in ["minutes", "Fahrzeit"] {
        let preview = read(&[file(PLANE), times(corner)]);
        let scenario = preview.says("read in minutes").ok();
        assert_eq!(
            (&scenario.durations.as_ref().unwrap()[1][..], &scenario.distances),
            (&[180.0, 0.0, 300.0][..], &None)
        );
    }
    let both = read(&[times("min"), file(PLANE), times("km")]);
    assert_eq!(
        [&both.ok().distances, &both.ok().durations].map(|it| it.as_ref().unwrap()[0][1]),
        [3000.0, 180.0]
    );
}

#[test]
fn a_routers_times_are_kept_in_a_night_only() {
    let reply = r#"{"code":"Ok","distances":[[0,1200,1300],[1200,0,1900],[1300,1900,0]],
        "durations":[[0,240,260],[240,0,null],[260,380,0]]}"#;
    let files = [file(PLANE), file(reply)];
    assert_eq!(read(&files).says("travel times are left out").ok().version(), 1);
    let night = crate::nights::night(&files, |_| {});
    assert_eq!(
        night.says("are estimated").ok().durations.as_ref().unwrap()[1],
        [240.0, 0.0, 380.0]
    );
}
