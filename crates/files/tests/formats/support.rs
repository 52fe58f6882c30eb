//! Small files, and short ways to look at a preview.

use std::io::{Cursor, Write};

use denge_core::{Objective, Plan, Problem, Scenario, checker, savings};
use denge_files::{File, Options, Preview, Refusal, import};
use serde_json::{Value, json};
use zip::write::{SimpleFileOptions, ZipWriter};

pub const TABLE: &str = "id,name,lat,lon,imbalance,swaps
depot,Garage,41.02,28.97,,
A,Şişli İskele,41.025,28.975,3,1
B,Çağlayan,41.03,28.96,-2,0
C,Park,41.015,28.955,-1,2
";

pub fn file(text: impl Into<Vec<u8>>) -> File {
    File::new("city", text)
}

pub fn read(files: &[File]) -> Preview {
    import(files, &Options::default())
}

pub fn read_with(files: &[File], choose: impl FnOnce(&mut Options)) -> Preview {
    let mut options = Options::default();
    choose(&mut options);
    import(files, &options)
}

pub fn gbfs(key: &str, records: Value) -> File {
    file(json!({"data": {key: records}}).to_string())
}

/// A record of station_information; stations lie about 100 m apart by `number`.
pub fn place(id: impl Into<Value>, number: u32, capacity: u32) -> Value {
    let lat = 59.9 + f64::from(number) / 1000.0;
    json!({"station_id": id.into(), "name": format!("S{number}"), "lat": lat, "lon": 10.7, "capacity": capacity})
}

pub fn state(id: impl Into<Value>, bikes: i32) -> Value {
    json!({"station_id": id.into(), "num_bikes_available": bikes, "is_installed": true})
}

pub fn feed(places: &[Value], states: &[Value]) -> Vec<File> {
    vec![gbfs("stations", states.into()), gbfs("stations", places.into())]
}

pub trait Look {
    fn ok(&self) -> &Scenario;
    fn refusal(&self) -> &Refusal;
    /// Each station's id and imbalance: `A:3 B:-3`.
    fn needs(&self) -> String;
    /// The refusal, the notes and the rows, in English.
    fn words(&self) -> String;

    #[track_caller]
    fn says(&self, text: &str) -> &Self {
        assert!(self.words().contains(text), "{text:?} is not in:\n{}", self.words());
        self
    }
}

impl Look for Preview {
    #[track_caller]
    fn ok(&self) -> &Scenario {
        assert!(self.scenario.is_ok(), "{}", self.words());
        self.scenario.as_ref().unwrap()
    }

    #[track_caller]
    fn refusal(&self) -> &Refusal {
        self.scenario.as_ref().expect_err("it should be refused")
    }

    #[track_caller]
    fn needs(&self) -> String {
        let needs = self.ok().stations.iter().map(|it| format!("{}:{}", it.id, it.imbalance));
        needs.collect::<Vec<_>>().join(" ")
    }

    fn words(&self) -> String {
        let refusal = self.scenario.as_ref().err().map(|it| format!("refused: {}\n", it.message));
        let notes = self.report.notes.iter().map(|note| format!("{}\n", note.message));
        let rows = self.report.rows.iter().map(|it| {
            let fate = if it.skipped { "skipped" } else { "doubtful" };
            format!("{fate} {}: {}\n", it.row.label(), it.reason)
        });
        refusal.into_iter().chain(notes).chain(rows).collect()
    }
}

/// s-CWT's cheapest plan, which must keep every rule.
pub fn solve(scenario: &Scenario) -> (Problem, Plan) {
    let problem = Problem::new(scenario.clone()).unwrap();
    let plan = savings::solve(&problem, Objective::Cost).unwrap();
    assert_eq!(checker::check(scenario, &plan).violations, []);
    (problem, plan)
}

/// The `sheetData` of comma-separated lines. What reads as a number is stored as one.
pub fn sheet_data(text: &str) -> String {
    let row = |(line, row): (&str, usize)| {
        let cell = |(cell, column): (&str, char)| match cell.parse::<f64>() {
            Ok(_) => format!(r#"<c r="{column}{row}"><v>{cell}</v></c>"#),
            Err(_) => format!(r#"<c r="{column}{row}" t="inlineStr"><is><t>{cell}</t></is></c>"#),
        };
        let cells = line.split(',').zip('A'..).filter(|it| !it.0.is_empty()).map(cell);
        format!(r#"<row r="{row}">{}</row>"#, cells.collect::<String>())
    };
    text.lines().zip(1..).map(row).collect()
}

/// The files of a workbook with these sheets, each given as its name and its `sheetData`.
pub fn workbook_parts(sheets: &[(&str, String)]) -> Vec<(String, Vec<u8>)> {
    const KIND: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let (mut listed, mut links, mut parts) = (String::new(), String::new(), Vec::new());
    for ((name, data), n) in sheets.iter().zip(1..) {
        listed += &format!(r#"<sheet name="{name}" sheetId="{n}" r:id="r{n}"/>"#);
        links += &format!(
            r#"<Relationship Id="r{n}" Type="{KIND}/worksheet" Target="worksheets/{n}.xml"/>"#
        );
        let sheet = format!(
            r#"<worksheet><dimension ref="A1:F5"/><sheetData>{data}</sheetData></worksheet>"#
        );
        parts.push((format!("xl/worksheets/{n}.xml"), sheet));
    }
    let root =
        format!(r#"<Relationship Id="r" Type="{KIND}/officeDocument" Target="xl/workbook.xml"/>"#);
    parts.extend([
        ("_rels/.rels".into(), format!("<Relationships>{root}</Relationships>")),
        (
            "xl/workbook.xml".into(),
            format!(r#"<workbook xmlns:r="{KIND}"><sheets>{listed}</sheets></workbook>"#),
        ),
        ("xl/_rels/workbook.xml.rels".into(), format!("<Relationships>{links}</Relationships>")),
        ("xl/sharedStrings.xml".into(), "<sst><si><t>Shared</t></si></sst>".into()),
    ]);
    parts.into_iter().map(|(name, text)| (name, text.into_bytes())).collect()
}

pub fn archive(parts: &[(String, Vec<u8>)]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in parts {
        archive.start_file(name, SimpleFileOptions::default()).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}
