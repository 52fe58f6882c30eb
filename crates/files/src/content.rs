//! Tells what a file holds by looking at it.

use denge_text::msg;

use crate::decode::Decoded;
use crate::gbfs::Part;
use crate::json::{Fields, Json};
use crate::matrix::{self, Matrix};
use crate::records::{self, Node};
use crate::table::pairs::{self, Pairs};
use crate::table::{self, Grid};
use crate::{Choice, File, Options, Refusal, Report, benchmark};

/// A file once it is recognised. `'a` is the life of its text.
pub(crate) enum Content<'a> {
    Scenario(&'a str),
    Benchmark(&'a str),
    Feed(Vec<Part<'a>>),
    /// The sheets of a workbook that hold no matrix, or the one grid of a text file.
    Table(Vec<Grid>),
    Matrix(Matrix),
}

type Contents<'a> = Result<Vec<Content<'a>>, Refusal>;

struct Recogniser<'r> {
    file: &'r File,
    options: &'r Options,
    report: &'r mut Report,
}

/// `decoded` is the file's text, or none for a workbook, which may hold stations and matrices.
pub(crate) fn recognise<'a>(
    file: &File,
    decoded: Option<&'a Decoded>,
    options: &Options,
    report: &mut Report,
) -> Contents<'a> {
    let Some(Decoded { text, doubt }) = decoded else {
        return Recogniser { file, options, report }.grids(table::workbook::read(file.bytes())?);
    };
    report.choices.extend(options.encoding.as_ref().map(|_| Choice::Encoding));
    if let Some(doubt) = doubt {
        report.warn(Choice::Encoding, Refusal::from(doubt.clone()).in_file(file.name()).message);
    }
    let mut recogniser = Recogniser { file, options, report };
    match text.trim_start().chars().next() {
        None => Err(msg!("import-empty-file").into()),
        Some('<') if is_web_page(text) => Err(msg!("import-markup").into()),
        Some('<') => {
            let found = recogniser.tree(&records::xml::read(text)?)?;
            found.ok_or_else(|| msg!("xml-no-stations").into())
        }
        Some('{' | '[') => recogniser.json(text),
        // JSON under a comment, or in a code fence, is broken JSON rather than a table.
        Some('/' | '#' | '`') if text.lines().take(10).any(|line| line.starts_with(['{', '['])) => {
            recogniser.json(text)
        }
        _ if benchmark::is_one(text) => Ok(vec![Content::Benchmark(text)]),
        _ => recogniser.grids(vec![table::delimited::read(text)?]),
    }
}

fn is_web_page(text: &str) -> bool {
    text.trim_start().get(..14).is_some_and(|start| start.eq_ignore_ascii_case("<!doctype html"))
}

/// A scenario with a fault is still one, so that its own reader can name the fault.
fn is_scenario(top: &Fields) -> bool {
    let is_versioned = matches!(top.get("version").map(Json::value), Some(it) if it.is_u64());
    let has_work = || top.items("stations").first().is_some_and(|it| it.fields().has("imbalance"));
    let has_depot = ["depot", "depots", "rules"].iter().any(|key| top.has(key));
    top.has("fleet") || top.has("stations") && (has_depot || is_versioned && has_work())
}

impl Recogniser<'_> {
    fn json<'a>(&mut self, text: &'a str) -> Contents<'a> {
        let json = match Json::parse(text) {
            // The scenario's own reader can say which station a fault is in.
            Err(fault) if fault.key == "json-broken" && text.contains("\"fleet\"") => {
                return Ok(vec![Content::Scenario(text)]);
            }
            // It may have a value on each line, or NaN for empty cells.
            Err(fault) if fault.key == "json-broken" => {
                // A feed's file with a fault must not pass for a table.
                let is_feed = text.contains("\"data\"") && text.contains("\"station_id\"");
                let found = if is_feed { None } else { self.tree(&records::json::read(text)?)? };
                return found.ok_or_else(|| fault.into());
            }
            parsed => parsed?,
        };
        let top = json.fields();
        let parts = Part::of(&top.fields("data"), self.file.title());
        let is_feed = top.has("data") && (top.has("ttl") && !top.fields("data").has("stations"));
        if is_scenario(&top) {
            Ok(vec![Content::Scenario(text)])
        } else if top.has("tours") || top.has("plans") {
            Err(msg!("import-is-plan").into())
        } else if !parts.is_empty() || is_feed {
            Ok(vec![Content::Feed(parts)])
        } else if let Some(matrices) = matrix::reply::read(json, &top, self.report) {
            Ok(matrices?.into_iter().map(Content::Matrix).collect())
        } else if let Some(contents) = self.tree(&records::json::read(text)?)? {
            Ok(contents)
        } else if let Some(error) = matrix::reply::router_error(&top) {
            Err(error.into())
        } else if top.has("data") {
            Ok(vec![Content::Feed(parts)])
        } else if top.has("version") {
            Ok(vec![Content::Scenario(text)])
        } else {
            Err(msg!("import-unknown-json").into())
        }
    }

    fn tree<'a>(&mut self, root: &Node) -> Result<Option<Vec<Content<'a>>>, Refusal> {
        records::table(root, self.report)?.map(|grid| self.grids(vec![grid])).transpose()
    }

    fn grids<'a>(&mut self, grids: Vec<Grid>) -> Contents<'a> {
        let Self { file, options, report } = self;
        let (mut matrices, mut tables, is_alone) = (Vec::new(), Vec::new(), grids.len() == 1);
        for grid in grids {
            match pairs::recognise(&grid) {
                Some(Pairs::Trips) if is_alone => return Err(msg!("import-is-trips").into()),
                Some(Pairs::Trips) => {}
                Some(Pairs::Roads(roads)) => {
                    matrices.extend(matrix::long::read(
                        &roads,
                        &grid,
                        file.title(),
                        options,
                        report,
                    )?);
                }
                None => match matrix::grid::read(&grid, file.title(), options, report) {
                    Some(matrix) => matrices.push(matrix?),
                    None => tables.push(grid),
                },
            }
        }
        let table = (!tables.is_empty() || matrices.is_empty()).then_some(Content::Table(tables));
        Ok(matrices.into_iter().map(Content::Matrix).chain(table).collect())
    }
}
