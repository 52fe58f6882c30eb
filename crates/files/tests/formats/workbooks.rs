//! XLSX workbooks.

use crate::support::*;

fn workbook(sheets: &[(&str, String)]) -> [denge_files::File; 1] {
    [file(archive(&workbook_parts(sheets)))]
}

#[test]
fn the_sheet_of_stations_is_found_among_others() {
    let files = workbook(&[
        ("Notes", sheet_data("Read me first")),
        ("Tonight", sheet_data(&format!("Stations\n\n{TABLE}"))),
        ("Plane", sheet_data("x,y,imbalance\n1.234,2500,0")),
    ]);
    assert_eq!(read(&files).says(r#""Tonight" is read"#).ok(), read(&[file(TABLE)]).ok());
    let plane = read_with(&files, |it| it.sheet = Some("Plane".into()));
    assert_eq!(
        plane.ok().stations[0].position,
        Some(denge_core::Position::Plane { x: 1.234, y: 2500.0 })
    );
    read_with(&files, |it| it.sheet = Some("None".into())).says("Notes, Tonight, Plane");
}

#[test]
fn a_sheet_may_hold_the_matrix() {
    let matrix = ",depot,A,B,C\ndepot,0,1,2,3\nA,1.5,0,2,3\nB,2,2,0,3\nC,3,3,3,0";
    let preview = read(&workbook(&[("Stations", sheet_data(TABLE)), ("km", sheet_data(matrix))]));
    assert_eq!(preview.ok().distances.as_ref().unwrap()[1], [1500.0, 0.0, 2000.0, 3000.0]);
}

#[test]
fn a_cell_in_the_far_corner_costs_no_memory() {
    let far = r#"<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>"#;
    let preview = read(&workbook(&[("A", sheet_data(TABLE) + far)]));
    assert_eq!(preview.says("skipped row 1,048,576").needs(), "A:3 B:-2 C:-1");
}

#[test]
fn a_workbook_that_unpacks_to_too_much_is_refused() {
    let mut bytes = archive(&workbook_parts(&[("A", sheet_data(TABLE))]));
    let entry = bytes.windows(4).position(|it| it == b"PK\x01\x02").unwrap();
    bytes[entry + 24..entry + 28].copy_from_slice(&300_000_000_u32.to_le_bytes());
    read(&[file(bytes)]).says("unpacks to more than 200 MB");

    let cell = |n| format!(r#"<row r="{n}"><c r="A{n}" t="s"><v>0</v></c></row>"#);
    let mut parts = workbook_parts(&[("A", (1..=300).map(cell).collect())]);
    parts.last_mut().unwrap().1 =
        format!("<sst><si><t>{}</t></si></sst>", "a".repeat(1_000_000)).into();
    read(&[file(archive(&parts))]).says("unpacks to more than 200 MB");
}

#[test]
fn other_archives_are_named_for_what_they_are() {
    read(&[file(archive(&[("_rels/.rels".into(), vec![1])]))]).says("not an XLSX, XLS or ODS");
    read(&[file(*b"\xd0\xcf\x11\xe0\xa1\xb1")]).says("password-protected");
}
