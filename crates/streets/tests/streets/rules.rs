//! Each rule of the road changes a trip as it should.

use denge_streets::{Mode, OffStreet, Router};

use crate::grid::{at, map, metres};

const BOTH: [Mode; 2] = [Mode::Van, Mode::Bicycle];

/// From west to east on way 1, 2 and 3: 200 m through way 2, or 600 m round the north of it.
fn eastwards(middle: &str, more: &[&str]) -> [f64; 2] {
    let middle = format!("w2: 10 20: {middle}");
    let streets = [
        "w1: 0 10: highway=residential",
        &middle,
        "w3: 20 30: highway=residential",
        "w4: 10 11 12: highway=residential",
        "w5: 12 22 21 20: highway=residential",
    ];
    BOTH.map(|mode| metres(&[&streets, more].concat(), mode, [at(0.5, 0.0), at(2.5, 0.0)]))
}

#[test]
fn access_and_one_ways() {
    for (tags, expected) in [
        ("highway=residential", [200.0, 200.0]),
        ("highway=residential oneway=yes", [200.0, 200.0]),
        ("highway=residential oneway=-1", [600.0, 600.0]),
        ("highway=residential oneway=-1 oneway:bicycle=no", [600.0, 200.0]),
        ("highway=residential oneway=-1 cycleway=opposite_lane", [600.0, 200.0]),
        ("highway=residential oneway=reversible", [600.0, 600.0]),
        ("highway=residential access=no", [600.0, 600.0]),
        ("highway=residential access=no motorcar=yes", [200.0, 600.0]),
        ("highway=residential motor_vehicle=psv;yes", [200.0, 200.0]),
        ("highway=residential motor_vehicle:forward=no", [600.0, 200.0]),
        ("highway=residential motor_vehicle:backward=no", [200.0, 200.0]),
        ("highway=residential access=destination", [600.0, 200.0]),
        ("highway=residential maxheight=1.8", [600.0, 200.0]),
        ("highway=residential maxheight=12&apos;6", [200.0, 200.0]),
        ("highway=residential maxspeed=5", [600.0, 200.0]),
        ("highway=cycleway", [600.0, 200.0]),
        ("highway=motorway", [200.0, 600.0]),
        ("highway=steps", [600.0, 600.0]),
        ("highway=construction", [600.0, 600.0]),
    ] {
        assert_eq!(eastwards(tags, &[]), expected, "{tags}");
    }
}

#[test]
fn barriers_and_gaps() {
    let trip = |nodes: &str, node: &str| {
        let (through, node) =
            (format!("w1: {nodes}: highway=residential"), format!("n30:: {node}"));
        let streets = [&through, "w2: 10 12 52 50: highway=residential", &node];
        BOTH.map(|mode| metres(&streets, mode, [at(0.5, 0.0), at(5.5, 0.0)]))
    };
    let whole = "0 10 20 30 40 50 60";
    assert_eq!(trip(whole, "barrier=bollard"), [900.0, 500.0]);
    assert_eq!(trip(whole, "barrier=bollard motorcar=yes"), [500.0, 500.0]);
    assert_eq!(trip(whole, "barrier=cattle_grid"), [500.0, 500.0]);
    assert_eq!(trip(whole, "barrier=fence"), [900.0, 900.0]);
    assert_eq!(trip("0 10 20 777 40 50 60", ""), [900.0, 900.0], "the extract lacks a node");
}

#[test]
fn turn_restrictions() {
    for (relation, expected) in [
        ("from=w1 via=n10 to=w2: restriction=no_straight_on", [600.0, 600.0]),
        ("from=w1 via=n10 to=w4: restriction=only_left_turn", [600.0, 600.0]),
        ("from=w1 via=n10 to=w2: restriction=only_straight_on", [200.0, 200.0]),
        ("from=w1 via=n10 to=w2: restriction=no_straight_on except=psv;bicycle", [600.0, 200.0]),
        ("from=w1 via=n10 to=w2: restriction:bicycle=no_straight_on", [200.0, 600.0]),
        ("from=w1 via=n10 to=w2: restriction=no_right_turn_on_red", [200.0, 200.0]),
        ("from=w2 via=n10 to=w1: restriction=no_straight_on", [200.0, 200.0]),
        // A bicycle can turn round in the side street.
        ("from=w1 via=w2 to=w3: restriction=no_straight_on", [600.0, 400.0]),
        ("from=w4 via=w2 to=w3: restriction=no_straight_on", [200.0, 200.0]),
        ("from=w1 via=w5 via=w4 to=w3: restriction=only_left_turn", [600.0, 600.0]),
        ("from=w1 via=n10 to=w99: restriction=only_left_turn", [200.0, 200.0]),
    ] {
        let relation = format!("r1: {relation} type=restriction");
        assert_eq!(eastwards("highway=residential", &[&relation]), expected, "{relation}");
    }
}

#[test]
fn a_spot_behind_on_a_one_way_street_is_reached_round_the_block() {
    let ring = ["w1: 0 20 22 2 0: highway=residential junction=roundabout"];
    assert_eq!(metres(&ring, Mode::Van, [at(0.5, 0.0), at(1.5, 0.0)]), 100.0);
    assert_eq!(metres(&ring, Mode::Van, [at(1.5, 0.0), at(0.5, 0.0)]), 700.0);
}

#[test]
fn speed_limits_come_in_several_spellings() {
    for (limit, kmh) in
        [("50", 40.0), ("25mph", 32.0), ("FR:urban", 40.0), ("DE:zone30", 24.0), ("signals", 25.0)]
    {
        let street = format!("w1: 0 90: highway=residential maxspeed={limit}");
        let router = Router::new(map(&[&street]).into(), Mode::Van);
        let spots = [at(0.0, 0.0), at(9.0, 0.0)].map(|place| router.snap(place).ok());
        let trip = router.table(&spots, &spots, &mut |_| ())[0][1].unwrap();
        assert_eq!((trip.metres() / trip.seconds() * 3.6).round(), kmh, "{limit}");
    }
}

#[test]
fn a_place_off_the_streets_has_a_cause() {
    let streets = [
        "w1: 0 10: highway=residential",
        "w2: 10 20: highway=residential",
        "w3: 20 25: highway=residential oneway=yes",
        "w4: 88 99: highway=residential",
    ];
    let router = Router::new(map(&streets).into(), Mode::Van);
    let causes = [at(2.0, 1.0), at(2.0, 5.0), at(9.0, 9.0), at(8.0, 1.0), at(20.0, 0.0)];
    let expected = [
        None,
        Some(OffStreet::Island),
        Some(OffStreet::Island),
        Some(OffStreet::Far),
        Some(OffStreet::Outside),
    ];
    assert_eq!(causes.map(|place| router.snap(place).err()), expected);
}
