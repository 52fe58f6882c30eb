//! Packing, dates, clocks, joins and faults.

use denge_demand::{DateOrder, Demand, Question, ReadOptions, starts_like_trips};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::{events, gzip, read, read_with, refusal, system, words, zip};

const HEADER: &str = "start_station,start_time,end_station,end_time\n";
const MARCH: &str = "start_station,start_time,end_station,end_time
Pier,2024-03-14 08:05,Café Park,2024-03-14 08:20
";

#[test]
fn packing_and_encoding_change_nothing() {
    let plain = MARCH.as_bytes();
    let utf16: Vec<u8> =
        format!("\u{feff}{MARCH}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let windows = encoding_rs::WINDOWS_1252.encode(&MARCH.replace('\n', "\r\n")).0.into_owned();
    let cluttered =
        zip(&[("__MACOSX/._a.csv", b"\0\x05"), ("README.txt", b"Enjoy"), ("a.csv", plain)]);
    let expected = read(plain).unwrap().0;
    for file in [gzip(plain), cluttered, utf16, windows] {
        assert!(starts_like_trips(&file));
        assert_eq!(read(&file).unwrap().0, expected);
    }
    let nested = zip(&[("2024/march.zip", &zip(&[("a.csv.gz", &gzip(plain))]))]);
    assert_eq!(read(nested).unwrap().0, expected);
}

#[test]
fn months_add_up_without_the_gap_between_them_and_count_once() {
    let june = MARCH.replace("-03-", "-06-");
    let files = [MARCH.as_bytes(), june.as_bytes(), &gzip(MARCH.as_bytes())];
    let (demand, report) = read_with(&system(), &ReadOptions::default(), &files).unwrap();
    assert_eq!(demand.calendar(), ["2024-03-14".parse().unwrap(), "2024-06-14".parse().unwrap()]);
    assert_eq!(report.trips, 2);
    assert_eq!(words(&report.warnings[0]), "file3 holds the same trips as file1, and is left out.");
}

#[test]
fn the_order_of_dates_is_asked_for_only_where_none_tells() {
    let file = format!("{HEADER}7,03/04/2024 23:55,8,03/05/2024 00:10\n");
    let refused = read(&file).unwrap_err();
    assert_eq!(refused.question, Some(Question::DateOrder));
    assert!(words(&refused.message).contains("2024-04-03 (day first) or 2024-03-04"));

    let expected = ["Pier -2024-03-04 23:55", "Café Park +2024-03-05 00:10"];
    let mut options = ReadOptions::default();
    options.date_order = Some(DateOrder::MonthFirst);
    assert_eq!(events(&read_with(&system(), &options, &[file.as_bytes()]).unwrap().0), expected);
    let one_date = b"from,to,day,out,in\n7,8,03/04/2024,23:55,00:10\n";
    assert_eq!(events(&read_with(&system(), &options, &[one_date]).unwrap().0), expected);

    let telling = format!("{file}9,03/13/2024 10:00,9,03/13/2024 10:30\n");
    assert_eq!(events(&read(&telling).unwrap().0)[..2], expected);
    let mixed = format!("{telling}9,14/03/2024 10:00,9,14/03/2024 10:30\n");
    assert!(
        refusal(read(mixed)).starts_with("file1: Row 4 has the day before the month, and row 3")
    );
}

#[test]
fn utc_follows_the_summer_time_at_the_stations() {
    let file = format!("{HEADER}7,2024-03-31T00:50:00Z,8,2024-03-31T01:10:00Z\n");
    let local = ["Pier -2024-03-31 01:50", "Café Park +2024-03-31 03:10"];
    assert_eq!(events(&read(&file).unwrap().0), local);

    let mut options = ReadOptions::default();
    (options.utc, options.time_zone) = (true, Some("Europe/Istanbul".into()));
    let unmarked = file.replace('Z', "");
    let (demand, _) = read_with(&system(), &options, &[unmarked.as_bytes()]).unwrap();
    assert_eq!(events(&demand)[0], "Pier -2024-03-31 03:50");

    let mut nowhere = system();
    nowhere.stations.iter_mut().for_each(|station| station.position = None);
    let refused = read_with(&nowhere, &ReadOptions::default(), &[file.as_bytes()]).unwrap_err();
    assert_eq!(refused.question, Some(Question::TimeZone));
}

#[test]
fn odd_trips_are_counted_and_told() {
    let (demand, report) = read(format!(
        "{HEADER}7,2024-03-14 08:00,,\n8,2024-03-14 09:00:00,8,2024-03-14 09:00:40\n\
         7,2024-03-14 10:00,99,2024-03-14 10:10\n,,,\n{HEADER}7,soon,8,later\n\
         9,2024-03-14 11:00,9,2024-03-14 11:30\n"
    ))
    .unwrap();
    let counts =
        [report.trips, report.joined, report.half_joined, report.no_end, report.false_starts];
    assert_eq!(counts, [4, 2, 2, 1, 1]);
    assert_eq!(events(&demand).len(), 6);
    let warning = "file1: The time in row 7 cannot be read, and is left out: “soon”.";
    assert_eq!(report.warnings.iter().map(words).collect::<Vec<_>>(), [warning]);
    let fit = demand.fit_station(&system().stations[1], demand.calendar()).unwrap();
    assert_eq!(fit.events, 0, "a false start is no demand");
}

#[test]
fn ids_of_another_list_give_way_to_names() {
    let file = "start id,start name,start time,end id,end name,end time\n\
                9,Pier,2024-03-14 08:05,7,Café Park,2024-03-14 08:20\n";
    assert_eq!(events(&read(file).unwrap().0), events(&read(MARCH).unwrap().0));
}

#[test]
fn faults_name_their_cause() {
    let strangers = MARCH.replace("Pier", "A1").replace("Café Park", "B2");
    let packed = gzip(MARCH.repeat(50).as_bytes());
    let open_quote = format!("{MARCH}\"{}", MARCH.repeat(40));
    for (file, cause) in [
        (strangers.as_bytes(), "The trips have A1, B2; the stations have 7, 8, 9."),
        (HEADER.as_bytes(), "file1: It has no rows of trips."),
        (b"from,to,km,riders\n7,8,2,5\n", "start time"),
        (b"a,b,c,d\n2024-03-14 08:05,2024-03-14 08:20,x,y\n", "start and end station"),
        (b"\x89PNG\0\0", "no table of trips"),
        (&packed[..packed.len() / 2], "damaged or cut short"),
        (open_quote.as_bytes(), "Row 3 runs on"),
    ] {
        let message = refusal(read(file));
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_stored_demand_comes_back_and_holds_nothing_of_riders() {
    let file = "user,from,to,start,end\nAda Lovelace,7,8,2024-03-14 08:05,2024-03-14 08:20\n";
    let demand = read(file).unwrap().0;
    let bytes = demand.to_bytes();
    assert!(!bytes.windows(3).any(|it| it == b"Ada"));
    assert_eq!(Demand::from_bytes(&bytes), Ok(demand));
    assert!(Demand::from_bytes(&bytes[..bytes.len() - 1]).is_err());
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 400, ..Default::default() })]

    #[test]
    fn no_damage_makes_reading_or_fitting_panic(
        edits in prop::collection::vec((any::<prop::sample::Index>(), prop::sample::select(b"0139-/:., \"\nZ+\xff".to_vec())), 1..6),
    ) {
        let mut file = format!("{MARCH}7,3/4/24 8:05 PM,9,2024-03-15T08:20:00.5Z\n").into_bytes();
        for (at, byte) in edits {
            *at.get_mut(&mut file) = byte;
        }
        let mut options = ReadOptions::default();
        options.date_order = Some(DateOrder::MonthFirst);
        match read_with(&system(), &options, &[&file]) {
            Ok((demand, report)) => {
                prop_assert!(report.trips <= 3);
                _ = demand.fit(&mut system());
            }
            Err(refused) => prop_assert_ne!(words(&refused.message), refused.message.key),
        }
    }
}
