//! Reads JSON that is laid out as a table already: a list for each row, or for each column.

use csv::StringRecord;
use denge_text::Message;

use super::Node;
use crate::DecimalMark;
use crate::table::Grid;
use crate::table::columns::{self, has_places};

/// Where the rows and their headers stand: in pandas, CKAN, Socrata and Google Sheets.
const ROWS: [&str; 4] = ["data", "rows", "records", "values"];
const HEADERS: [&str; 4] = ["columns", "fields", "headers", "header"];

pub(super) fn table(root: &Node) -> Result<Option<Grid>, Message> {
    let node = root.get("result").unwrap_or(root);
    let rows = ROWS.iter().find_map(|key| node.get(key)).unwrap_or(node).items();
    if rows.is_empty() || rows.iter().any(|row| row.items().is_empty()) {
        return by_columns(node);
    }
    let described = node.get("meta").and_then(|meta| meta.get("view")).unwrap_or(node);
    let headers = HEADERS.iter().find_map(|key| described.get(key)).map_or(&[][..], Node::items);
    let header = |it: &'_ Node| cell(it.get("name").or(it.get("id")).unwrap_or(it)).to_owned();
    let mut grid = Grid::default();
    grid.usual_mark = Some(DecimalMark::Point);
    grid.push(0, headers.iter().map(header).collect())?;
    for (row, number) in rows.iter().zip(1..) {
        grid.push(number, row.items().iter().map(cell).collect())?;
    }
    Ok(Some(grid))
}

/// `{"lat": [1, 2], "lon": [3, 4]}`, or with `{"0": 1, "1": 2}` for each list.
fn by_columns(node: &Node) -> Result<Option<Grid>, Message> {
    fn cells(column: &Node) -> Option<Vec<&str>> {
        let indexed = column.fields().iter().map(|(_, value)| value);
        column.items().iter().chain(indexed).map(Node::text).collect()
    }
    let columns: Option<Vec<Vec<&str>>> = node.fields().iter().map(|(_, it)| cells(it)).collect();
    let columns = columns.unwrap_or_default();
    let length = columns.first().map_or(0, Vec::len);
    if length == 0 || columns.iter().any(|column| column.len() != length) {
        return Ok(None);
    }
    let mut grid = Grid::headed(Some(DecimalMark::Point));
    for at in 0..length {
        grid.push(at + 1, columns.iter().map(|column| column[at]).collect())?;
    }
    grid.put_header(node.fields().iter().map(|(key, _)| key).collect::<StringRecord>());
    Ok(has_places(&columns::header(&grid).1).then_some(grid))
}

fn cell(node: &Node) -> &str {
    node.text().unwrap_or_default()
}
