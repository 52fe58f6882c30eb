//! Zip and gzip files, and the limits of XLS and ODS workbooks.

use denge_files::File;

use crate::support::*;

fn zip(name: &str, bytes: impl Into<Vec<u8>>) -> Vec<u8> {
    archive(&[(name.into(), bytes.into())])
}

#[test]
fn packed_files_read_as_if_unpacked() {
    let clutter = [
        ("__MACOSX/._city.csv", "\0"),
        ("README.txt", "Hello"),
        ("logo.png", "\0"),
        ("a/city.csv", TABLE),
    ];
    let cluttered = archive(&clutter.map(|(name, text)| (name.into(), text.into())));
    let workbook = archive(&workbook_parts(&[("A", sheet_data(TABLE))]));
    for bytes in [
        gzip(TABLE.as_bytes()),
        cluttered,
        zip("city.xlsx", workbook),
        gzip(&zip("city.csv.gz", gzip(TABLE.as_bytes()))),
    ] {
        assert_eq!(read(&[File::new("city.csv.gz", bytes)]).ok(), read(&[file(TABLE)]).ok());
    }
}

#[test]
fn an_archive_past_a_limit_is_refused_by_that_limit() {
    let deep = (0..4).fold(TABLE.as_bytes().to_vec(), |bytes, _| gzip(&bytes));
    read(&[file(deep)]).says("more than 3 deep").refusal();
    let mut large = zip("city.csv", TABLE);
    let entry = large.windows(4).position(|it| it == b"PK\x01\x02").unwrap();
    large[entry + 24..entry + 28].copy_from_slice(&101_000_000_u32.to_le_bytes());
    read(&[file(large)]).says("100 MB a file").refusal();
    let many: Vec<_> = (0..51).map(|n| (format!("{n}.csv"), Vec::new())).collect();
    read(&[file(archive(&many))]).says("51 files").refusal();
    read(&[file(zip("stations.shp", "\0"))]).says("shapefile").refusal();
    read(&[file(&gzip(TABLE.as_bytes())[..40])]).says("damaged, cut short").refusal();
}

#[test]
fn an_ods_workbook_cannot_repeat_its_way_past_the_limits() {
    let workbook = |rows: u32, columns: u32, text: &str| {
        let content = format!(
            r#"<table:table table:name="A"><table:table-row table:number-rows-repeated="{rows}">
            <table:table-cell table:number-columns-repeated="{columns}" office:value-type="string">
            <text:p>{text}</text:p></table:table-cell></table:table-row></table:table>"#
        );
        let kind = "application/vnd.oasis.opendocument.spreadsheet";
        [file(archive(&[("mimetype".into(), kind.into()), ("content.xml".into(), content.into())]))]
    };
    read(&workbook(1_000_000, 90, "a")).says("more than 4,000,000 cells").refusal();
    read(&workbook(1000, 1000, &"a".repeat(1000))).says("more than 200 MB").refusal();
}

#[test]
fn an_xls_record_whose_columns_run_backwards_is_refused() {
    let mut bytes = include_bytes!("../cases/xls-workbook/stations.xls").to_vec();
    // A MULRK record of two numbers: its type and length, its row, then its first column.
    let record = bytes.windows(4).position(|it| it == [0xbd, 0, 18, 0]).unwrap();
    bytes[record + 6] = 200;
    read(&[file(bytes)]).says("damaged").refusal();
}
