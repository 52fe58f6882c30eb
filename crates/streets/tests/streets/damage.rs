//! Bad input is refused with its cause, and never with a panic.

use denge_streets::{MAX_EXTRACT_BYTES, Mode, Router, StreetMap, check_size, extract, is_extract};
use denge_text::{Message, msg};
use proptest::prelude::*;

use crate::grid::{at, map, osm};

const STREETS: [&str; 4] = [
    "w1: 0 10: highway=primary",
    "w2: 10 20 22: highway=primary",
    "w3: 22 12 10: highway=primary oneway=yes",
    "r1: from=w1 via=w2 to=w3: type=restriction restriction=only_left_turn",
];

fn read(bytes: &[u8]) -> Result<StreetMap, Message> {
    extract::read(bytes, &[[0.0; 2]], &mut |_| ())
}

fn route(map: StreetMap) {
    let router = Router::new(map.into(), Mode::Van);
    let spots = [at(0.5, 0.0), at(2.0, 1.0)].map(|place| router.snap(place).ok());
    let trip = router.table(&spots, &spots, &mut |_| ())[0][1];
    if let [Some(from), Some(to)] = spots {
        assert_eq!(router.path_finder().path(from, to).is_some(), trip.is_some());
    }
}

/// A field of a protocol buffer that holds up to 127 bytes.
fn field(number: u8, parts: &[&[u8]]) -> Vec<u8> {
    let bytes = parts.concat();
    [&[number << 3 | 2, bytes.len().try_into().unwrap()], &bytes[..]].concat()
}

/// One street and one relation. It is not compressed, so no checksum hides damage from the reader.
fn pbf(member_type: u8) -> Vec<u8> {
    let block = |kind: &[u8], content: &[&[u8]]| {
        let blob = field(1, content);
        let header = [field(1, &[kind]), vec![3 << 3, blob.len() as u8]].concat();
        [&[0, 0, 0, header.len() as u8], &header[..], &blob].concat()
    };
    let list = |number, values: &[u8]| field(number, &[values]);
    let words = ["", "highway", "primary", "type", "restriction", "from"];
    let words = field(1, &[&words.map(|word| list(1, word.as_bytes())).concat()]);
    let far = [0, 0xa0, 0x9c, 0x01];
    let nodes = field(2, &[&list(1, &[2, 2]), &list(8, &far), &list(9, &far)]);
    let way = field(3, &[&[8, 1], &list(2, &[1]), &list(3, &[2]), &list(8, &[2, 2])]);
    let member = [list(8, &[5]), list(9, &[2]), list(10, &[member_type])].concat();
    let relation = field(4, &[&[8, 1], &list(2, &[3]), &list(3, &[4]), &member]);
    let groups = [nodes, way, relation].map(|group| list(2, &group)).concat();
    [block(b"OSMHeader", &[&list(4, b"DenseNodes")]), block(b"OSMData", &[&words, &groups])]
        .concat()
}

#[test]
fn a_pbf_with_a_member_of_no_known_type_is_refused() {
    assert_eq!(read(&pbf(1)).unwrap().nodes(), 2);
    assert_eq!(read(&pbf(9)).unwrap_err().key, "extract-damaged-block");
}

#[test]
fn each_fault_is_named() {
    let whole = osm(&STREETS);
    let fault = |text: &str| read(text.as_bytes()).unwrap_err();
    assert_eq!(fault(&whole[..whole.len() / 2]).key, "extract-cut-off");
    assert_eq!(
        fault(&whole.replace("<nd ref='20'", "<nd ref='x'")),
        msg!("extract-damaged-line", line = 3)
    );
    assert_eq!(
        fault("<osm><remark> runtime error: timed out </remark></osm>").key,
        "extract-cut-off"
    );
    assert_eq!(fault(&osm(&["w1: 0 10: building=yes"])).key, "extract-no-streets");
    assert_eq!(fault("BZh91AY").key, "extract-packed");
    assert_eq!(fault("id,lat,lon").key, "extract-unknown");
    let oslo = extract::read(whole.as_bytes(), &[[10.75, 59.91]], &mut |_| ());
    assert_eq!(
        oslo,
        Err(msg!("extract-elsewhere", extract = "0.01, 0.01", places = "59.91, 10.75"))
    );
    assert!(check_size(MAX_EXTRACT_BYTES).is_ok() && check_size(MAX_EXTRACT_BYTES + 1).is_err());
}

#[test]
fn an_extract_is_known_by_name_or_content() {
    assert!(
        is_extract("City.OSM.PBF", b"")
            && is_extract("map", b"<?xml version='1.0'?>\n<osm version=")
    );
    assert!(
        !is_extract("stations.xml", b"<stations><osm_id>") && !is_extract("a.csv", b"id,<osm >")
    );
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn a_changed_extract_is_routed_or_refused(at in 0..700_usize, byte: u8) {
        let mut bytes = osm(&STREETS).into_bytes();
        bytes[at] = byte;
        read(&bytes).into_iter().for_each(route);
    }

    #[test]
    fn a_changed_pbf_is_routed_or_refused(changes: [(prop::sample::Index, u8); 2]) {
        let mut bytes = pbf(1);
        changes.iter().for_each(|(at, byte)| *at.get_mut(&mut bytes) = *byte);
        read(&bytes).into_iter().for_each(route);
    }

    #[test]
    fn a_changed_saved_map_is_routed_or_refused(at: prop::sample::Index, byte: u8) {
        let mut bytes = map(&STREETS).to_bytes();
        *at.get_mut(&mut bytes) = byte;
        StreetMap::from_bytes(&bytes).into_iter().for_each(route);
    }
}
