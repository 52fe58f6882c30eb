//! Scenario and plan files: old ones stay readable, and bad ones get a message that says where.

mod common;

use common::samples::{PLAN, ROADS_PLAN, ROADS_SCENARIO, SCENARIO};
use common::{MEDIUM, any_rules, assert_passes, feasible};
use denge_core::limits::MAX_STATIONS;
use denge_core::{Objective, Plan, Position, Problem, Rules, Scenario, Station, savings};
use denge_text::{Catalogue, Language};

/// Replaces the first `old` of a sample, and expects an error that holds all of `words`.
#[track_caller]
fn assert_refused(sample: &str, old: &str, new: &str, words: &[&str]) {
    assert!(sample.contains(old), "the sample has no {old}");
    let error = Scenario::from_json(&sample.replacen(old, new, 1)).expect_err(new);
    let text = error.to_string();
    assert!(words.iter().all(|word| text.contains(word)), "{new}: {text}");
    let turkish = Catalogue::new(Language::Turkish, &[]).render(&error);
    assert!(turkish != text && turkish != error.key && !turkish.contains("{$"), "{turkish}");
}

#[test]
fn whole_numbers_may_be_written_with_a_point() {
    fn with_points(value: &mut serde_json::Value) {
        match value {
            serde_json::Value::Number(number) => *value = number.as_f64().into(),
            serde_json::Value::Array(items) => items.iter_mut().for_each(with_points),
            serde_json::Value::Object(fields) => fields.values_mut().for_each(with_points),
            _ => {}
        }
    }
    let [scenario_text, plan_text] = [ROADS_SCENARIO, ROADS_PLAN].map(|sample| {
        let mut value = serde_json::from_str(sample).unwrap();
        with_points(&mut value);
        value.to_string()
    });
    assert!(scenario_text.contains(r#""version":1.0"#));
    let scenario = Scenario::from_json(&scenario_text).unwrap();
    assert_eq!(scenario, Scenario::from_json(ROADS_SCENARIO).unwrap());
    assert_eq!(Plan::from_json(&plan_text, &scenario), Plan::from_json(ROADS_PLAN, &scenario));
    assert_refused(SCENARIO, "-2", "-1e30", &["\"imbalance\"", "\"B\"", "whole number"]);
}

#[test]
fn version_1_files_keep_their_meaning() {
    for (scenario, plan) in [(SCENARIO, PLAN), (ROADS_SCENARIO, ROADS_PLAN)] {
        let scenario = Scenario::from_json(scenario).unwrap();
        assert_passes(&scenario, &Plan::from_json(plan, &scenario).unwrap());
    }
    let plain = Scenario::from_json(SCENARIO).unwrap();
    assert_eq!((plain.rules, plain.detour_factor), (Rules::default(), 1.0));
    let roads = Scenario::from_json(ROADS_SCENARIO).unwrap();
    assert_eq!(roads.depots[0].position, Some(Position::Degrees { lat: 39.92, lon: 32.85 }));
    assert_eq!((roads.stations[1].work(), roads.fleet[0].batteries), (0, 0));
    let plan = Plan::from_json(ROADS_PLAN, &roads).unwrap();
    assert_eq!((plan.proven_optimal, plan.lower_bound), (Some(true), Some(16.0)));
}

#[test]
fn what_is_written_reads_back_the_same() {
    for mut scenario in feasible(any_rules, MEDIUM, 200) {
        scenario.stations[0].name = Some("\"Şişli\", {a: [1]}\\\n</script>\\".into());
        assert_eq!(Scenario::from_json(&scenario.to_json()).as_ref(), Ok(&scenario));
        if let Ok(plan) = savings::solve(&Problem::new(scenario.clone()).unwrap(), Objective::Cost)
        {
            assert_eq!(Plan::from_json(&plan.to_json(), &scenario), Ok(plan));
        }
    }
}

#[test]
fn a_byte_order_mark_is_ignored() {
    assert_eq!(Scenario::from_json(&format!("\u{feff}{SCENARIO}")), Scenario::from_json(SCENARIO));
}

#[test]
fn broken_json_is_located() {
    assert_refused(SCENARIO, "\"Two streets\",", "\"Two streets\"", &["not valid JSON", "line 4"]);
    assert_refused(SCENARIO, "45\n}", "45\n} and more", &["not valid JSON"]);
    assert_refused(SCENARIO, SCENARIO, "", &["empty or cut short"]);
    assert_refused(SCENARIO, SCENARIO, "[1]", &["no fields"]);
    assert_refused(SCENARIO, SCENARIO, &"[".repeat(100_000), &["JSON"]);
}

#[test]
fn a_file_cut_anywhere_is_an_error() {
    let text = ROADS_SCENARIO.trim_end();
    assert!(text.char_indices().all(|(end, _)| Scenario::from_json(&text[..end]).is_err()));
}

#[test]
fn the_version_is_judged_before_the_fields() {
    let version = "\"version\": 1,";
    assert_refused(SCENARIO, version, "\"ferries\": [], \"version\": 3,", &["is 3", "update"]);
    assert_refused(SCENARIO, version, "\"version\": 0,", &["\"version\" is 0"]);
    assert_refused(SCENARIO, version, "\"version\": \"one\",", &["\"version\" is \"one\""]);
    assert_refused(SCENARIO, version, "", &["\"version\" is missing"]);
}

#[test]
fn a_wrong_field_is_named_with_its_owner() {
    assert_refused(
        SCENARIO,
        "imbalance\": -2",
        "inbalance\": -2",
        &["\"B\"", "mean \"imbalance\""],
    );
    assert_refused(SCENARIO, "speed_kmh", "speed_kph", &["\"van\"", "mean \"speed_kmh\""]);
    assert_refused(SCENARIO, "\"swaps\"", "\"colour\"", &["\"colour\"", "\"A\"", "imbalance"]);
    assert_refused(ROADS_SCENARIO, "split_visits", "split_visit", &["rules", "split_visits"]);
    assert_refused(SCENARIO, "\"count\": 2,", "", &["\"count\" is missing", "\"van\""]);
    assert_refused(SCENARIO, "\"id\": \"B\",", "", &["\"id\" is missing", "station number 2"]);
    assert_refused(SCENARIO, "\"x\": 900", "\"x\": 9, \"x\": 9", &["\"x\" stands twice", "\"B\""]);
}

#[test]
fn a_wrong_value_is_named_with_its_owner() {
    assert_refused(SCENARIO, "\"swaps\": 1", "\"swaps\": -1", &["\"swaps\"", "\"A\"", "0 or more"]);
    assert_refused(SCENARIO, "-2", "-2.5", &["\"imbalance\"", "\"B\"", "whole number"]);
    assert_refused(SCENARIO, "-2", "\"two\"", &["\"imbalance\"", "\"B\""]);
    assert_refused(
        SCENARIO,
        "\"speed_kmh\": 18",
        "\"speed_kmh\": 0",
        &["speed_kmh", "van", "above"],
    );
    assert_refused(SCENARIO, "1.5", "-1.5", &["cost_per_km", "van"]);
    assert_refused(SCENARIO, "bike\": 45", "bike\": -45", &["seconds_per_bike"]);
    assert_refused(ROADS_SCENARIO, "3600", "0", &["shift_seconds", "above 0"]);
    assert_refused(ROADS_SCENARIO, "1.4", "-1", &["detour_factor"]);
    assert_refused(ROADS_SCENARIO, "39.91,", "139.91,", &["\"lat\"", "\"2\""]);
}

#[test]
fn a_number_that_is_not_finite_is_named_with_its_owner() {
    for number in ["1e999", "-1e999", "NaN", "Infinity", "-Infinity"] {
        assert_refused(SCENARIO, "900", number, &["\"x\"", "\"B\"", "finite"]);
    }
    let mut scenario = Scenario::from_json(SCENARIO).unwrap();
    scenario.fleet[0].fixed_cost = f64::NAN;
    assert!(
        scenario.validate().unwrap_err().to_string().contains("\"fixed_cost\" of vehicle type")
    );
}

#[test]
fn names_must_tell_things_apart() {
    assert_refused(SCENARIO, "\"B\"", "\"A\"", &["1 and 2", "\"id\" \"A\""]);
    assert_refused(SCENARIO, "\"B\"", "\" \"", &["number 2", "empty"]);
    assert_refused(ROADS_SCENARIO, "trike", "van", &["\"name\" \"van\""]);
}

#[test]
fn positions_must_be_whole_and_of_one_kind() {
    let position = "\"x\": 900, \"y\": 400,";
    assert_refused(SCENARIO, position, "\"x\": 900,", &["\"B\"", "incomplete"]);
    assert_refused(SCENARIO, position, "", &["no position", "\"B\""]);
    assert_refused(SCENARIO, position, "\"lat\": 1, \"lon\": 2,", &["\"B\"", "another kind"]);
    assert_refused(SCENARIO, "\"depot\": {\"x\": 0, \"y\": 0},", "", &["no position", "depot"]);
}

#[test]
fn a_fault_in_the_matrix_is_named_by_its_stations() {
    assert_refused(ROADS_SCENARIO, ", 1000]", "]", &["distances", "\"1\"", "2 values", "needs 3"]);
    assert_refused(ROADS_SCENARIO, ", [1500, 1200, 1e9]", "", &["2 rows", "needs 3"]);
    assert_refused(ROADS_SCENARIO, "1200", "-1200", &["from station \"2\" to station \"1\""]);
    assert_refused(ROADS_SCENARIO, "9000", "null", &["from the depot to station \"2\""]);
}

#[test]
fn sizes_past_the_limits_are_refused() {
    assert_refused(SCENARIO, "-2", "-2147483648", &["limit is 200,000"]);
    assert_refused(SCENARIO, "\"count\": 2", "\"count\": 4294967295", &["limit is 1,000"]);
    let stations = vec![Station::default(); MAX_STATIONS + 1];
    let error = Scenario::new(None, stations, Vec::new()).validate().unwrap_err();
    assert_eq!(error.key, "scenario-too-many-stations");
}

#[test]
fn a_plan_may_leave_out_its_totals_but_not_misspell_a_stop() {
    let scenario = Scenario::from_json(SCENARIO).unwrap();
    let plan = Plan::from_json(&PLAN.replace("\"cost\": 23.127,", ""), &scenario).unwrap();
    assert!((plan.cost - 23.127).abs() < 1e-3);
    let error = Plan::from_json(&PLAN.replace("bikes\": -2", "bike\": -2"), &scenario).unwrap_err();
    assert!(error.to_string().contains("tours[0].stops[1]"), "{error}");
    let newer = Plan::from_json(&PLAN.replace("version\": 1", "version\": 3"), &scenario);
    assert_eq!(newer.unwrap_err().key, "json-newer-version");
}
