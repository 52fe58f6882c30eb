//! Generated towns, on which the hierarchy is held against plain searches.

use denge_streets::{Coordinates, Mode, Router, StreetMap, Surface, Town, extract};

fn metres(map: StreetMap, mode: Mode, ends: [Coordinates; 2]) -> f64 {
    let router = Router::new(map.into(), mode);
    let spots = ends.map(|place| router.snap(place).ok());
    router.table(&spots, &spots, &mut |_| ())[0][1].unwrap().metres()
}

#[test]
fn the_table_has_the_trips_that_the_paths_take() {
    // The last is large enough to leave a core.
    for (seed, mode, blocks) in [(1, Mode::Van, 22), (2, Mode::Van, 26), (3, Mode::Bicycle, 50)] {
        let (town, mut random) = (Town::new([blocks; 2], seed), fastrand::Rng::with_seed(seed));
        let router = Router::new(town.map().into(), mode);
        let mut spot = |_| router.snap([(); 2].map(|()| random.f64() * 2400.0 - 1200.0)).ok();
        let spots: Vec<_> = (0..20).map(&mut spot).filter(Option::is_some).collect();
        assert!(spots.len() > 15);
        let mut finder = router.path_finder();
        for (row, from) in router.table(&spots, &spots, &mut |_| ()).iter().zip(&spots) {
            for (cell, to) in row.iter().zip(&spots) {
                let (trip, line) = finder.path(from.unwrap(), to.unwrap()).unwrap();
                assert!((cell.unwrap().seconds() - trip.seconds()).abs() < 0.01);
                let points: Vec<_> = line.points(Surface::Plane).collect();
                let length: f64 = points
                    .windows(2)
                    .map(|it| (it[0][0] - it[1][0]).hypot(it[0][1] - it[1][1]))
                    .sum();
                assert!((length - trip.metres()).abs() < 0.5, "{length} against {trip:?}");
            }
        }
    }
}

#[test]
fn vans_go_round_by_a_bridge_where_bicycles_cross() {
    let banks = [[0.0, 420.0], [0.0, -420.0]];
    let [van, bicycle] =
        [Mode::Van, Mode::Bicycle].map(|mode| metres(Town::new([16, 12], 1).map(), mode, banks));
    assert!(van > 1.6 * bicycle, "{van} against {bicycle}");
}

#[test]
fn a_town_is_the_same_as_an_extract_and_as_bytes() {
    let (town, ends) = (Town::new([16, 12], 4), [[-500.0, 500.0], [600.0, -400.0]]);
    let degrees = ends.map(Town::degrees);
    let read = extract::read(town.to_osm().as_bytes(), &degrees, &mut |_| ()).unwrap();
    assert_eq!(StreetMap::from_bytes(&read.to_bytes()).as_ref(), Some(&read));
    assert!((metres(read, Mode::Van, degrees) - metres(town.map(), Mode::Van, ends)).abs() < 2.0);
}
